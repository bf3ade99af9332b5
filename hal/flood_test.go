package hal

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/kernel"
)

func TestAFloodIsToldOnceAndHidesNeitherAFaultNorTheLinksLastState(t *testing.T) {
	faults := 0
	g := NewGateway(kernelFunc(func(in kernel.Input, _ *kernel.Outputs) {
		if _, ok := in.(kernel.Fault); ok {
			faults++
		}
	}), true)
	tr, link := attach(g, "bus")
	var told []string
	g.Observe(Observer{Event: func(e *Event) { told = append(told, e.Summary()+": "+e.Cause.Reason) }})
	for now := time.Duration(0); now < 3*time.Second; now += time.Millisecond {
		g.Receive(now, link, Traffic{Kind: Frame})
		tr.port.Reject("noise")
	}
	g.Receive(3*time.Second, link, Traffic{Kind: Down, Reason: "unplugged"})
	assert.Equal(t, 1, faults)
	g.Tick(4 * time.Second)
	tr.port.Reject("heard again")

	require.Greater(t, len(told), MaxComplaints)
	assert.Equal(t, []string{
		"alarm on bus: flooded: more than 100 rejections and alarms within a second; further ones are only counted",
		"alarm on bus: the flood is over: 61000 bytes in 4.0 s; 2901 rejections and alarms were not shown",
		"link bus in doubt: unplugged",
		"rejected on bus: heard again",
	}, told[MaxComplaints:])
	assert.EqualValues(t, 3001, g.Status().Links[link].Rejected)
	assert.Equal(t, 1, faults)
}

func TestABrakeForOneTIUsInputReachesTheOthersAtOnce(t *testing.T) {
	g := NewGateway(kernelFunc(func(in kernel.Input, out *kernel.Outputs) { _, out.Train.EmergencyBrake = in.(kernel.Fault) }), true)
	busy, _ := attach(g, "busy")
	other, _ := attach(g, "other")
	g.Tick(time.Second)
	busy.port.Input(kernel.Fault{})
	assert.Equal(t, []bool{true, false}, busy.brakes)
	assert.Equal(t, []bool{true, false, true}, other.brakes)
}
