package monitor

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"evcgw/kernel/braking"
)

// A.3.10.4.8 and A.3.10.4.9 include their limits, whatever the reference.
func TestPressureLimitsAreInclusive(t *testing.T) {
	for reference := 400; reference <= 550; reference++ {
		after := func(drop int) (braking.Feedback, bool) {
			var p Pressure
			p.Read(0, float64(reference+20)/100, true)
			p.Read(3*time.Second, float64(reference)/100, true)
			p.Read(3*time.Second, float64(reference-drop)/100, true)
			return p.feedback(braking.Feedback{}, true), p.Released()
		}
		f, released := after(29)
		assert.True(t, !f.Started && released, "29 kPa under %d", reference)
		f, released = after(30)
		assert.True(t, f.Started && !released, "30 kPa under %d", reference)
		f, _ = after(59)
		assert.False(t, f.Locked, "59 kPa under %d", reference)
		f, _ = after(60)
		assert.True(t, f.Locked, "60 kPa under %d", reference)
	}
}
