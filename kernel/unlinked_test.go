package kernel_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"evcgw/kernel"
	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

// beforeUnlinked is a train 2000 m beyond its LRBG, whose confidence interval has grown by
// 100 m. The next group is marked as unlinked, and linking expects another 1000 m after it.
func beforeUnlinked(t *testing.T) *supervised {
	t.Helper()
	r := supervisedIn(t, etcs.L1, func(c *kernel.Config) { c.Accuracy.Proportional = 0.05 })
	link := r.linked(3000)
	link.Links[0].Group++
	r.give(authority(7000), link)
	r.driveTo(100, 2003)
	r.setSpeed(20)
	r.unlinked = true
	return r
}

// maxSafeAt and minSafeAt return the estimated front end when a safe one, by the confidence
// interval of the last group laid, is at a place.
func maxSafeAt(place float64) float64 { return (place - 12 + 0.05*3) / 1.05 }
func minSafeAt(place float64) float64 { return (place + 12 - 0.05*3) / 0.95 }

// unlinkedItem is location data, with what shows that the train has reached it.
type unlinkedItem struct {
	lay     func(r *supervised, at etcs.Distance)
	reached func(r *supervised) bool
	front   func(float64) float64
}

func unlinkedItems() map[string]unlinkedItem {
	estimatedAt := func(place float64) float64 { return place }
	return map[string]unlinkedItem{
		"higher static speed": {
			func(r *supervised, at etcs.Distance) { r.lay(speedProfile(true, [2]int{0, 30}, [2]int{int(at), 60})) },
			func(r *supervised) bool { return r.permitted() == 60 }, minSafeAt,
		},
		"lower static speed": {
			func(r *supervised, at etcs.Distance) { r.lay(speedProfile(true, [2]int{0, 60}, [2]int{int(at), 30})) },
			func(r *supervised) bool { return r.permitted() == 30 && r.gauge().Monitoring == dmi.CSM }, maxSafeAt,
		},
		"end of a restriction": {
			func(r *supervised, at etcs.Distance) { r.lay(restriction(1, 0, at, 30)) },
			func(r *supervised) bool { return r.permitted() > 30 }, minSafeAt,
		},
		"limit of authority": {
			func(r *supervised, at etcs.Distance) {
				a := authority(at)
				a.TargetSpeed = kmh(40)
				r.give(a)
			},
			(*supervised).tripped, func(place float64) float64 { return minSafeAt(place + 3) }, // the antenna, in level 1
		},
		"start of an area": {
			func(r *supervised, at etcs.Distance) {
				area := modeArea(etcs.LS, at, 1000)
				area.Areas[0].AckLength = 0
				r.give(authority(5000), area)
			},
			func(r *supervised) bool { return r.mode() == etcs.LS }, maxSafeAt,
		},
		"end of an area": {
			func(r *supervised, at etcs.Distance) {
				r.give(authority(5000), modeArea(etcs.OS, 0, at))
				r.ack(dmi.AckOS)
			},
			func(r *supervised) bool { return r.mode() == etcs.FS }, minSafeAt,
		},
		"track condition": {
			func(r *supervised, at etcs.Distance) { r.lay(trackCondition(language.NoRegenerativeBrake, at, 500)) },
			func(r *supervised) bool { return r.train.NoRegenerativeBrake.ToStart <= 0 }, maxSafeAt,
		},
		"level border": {
			func(r *supervised, at etcs.Distance) { r.lay(levelOrder(at, etcs.L0)) },
			func(r *supervised) bool { return r.state().Level == etcs.L0 }, estimatedAt,
		},
		"text": {
			func(r *supervised, at etcs.Distance) {
				r.lay(&language.PlainText{Text: "here", TextDisplay: shownText(func(d *language.TextDisplay) { d.Distance = at })})
			},
			func(r *supervised) bool { return r.display().HasText("here") }, estimatedAt,
		},
	}
}

func TestWhatAnUnlinkedGroupGivesHasItsConfidenceInterval(t *testing.T) { // 3.6.4.7
	for name, item := range unlinkedItems() {
		t.Run(name, func(t *testing.T) {
			r := beforeUnlinked(t)
			item.lay(r, 600)
			assert.InDelta(t, item.front(600), r.placeWhen(func() bool { return item.reached(r) }), 0.6)
		})
	}
}

func TestWhatAnUnlinkedGroupGaveKeepsItsDistanceWhenLinkingCorrectsThePosition(t *testing.T) { // 3.6.4.3 b
	for name, item := range unlinkedItems() {
		t.Run(name, func(t *testing.T) {
			r := beforeUnlinked(t)
			item.lay(r, 1600)
			r.unlinked = false
			r.driveTo(20, 1003+40) // the linked group turns up 40 m late
			r.lay()
			assert.InDelta(t, item.front(1600-1040), r.placeWhen(func() bool { return item.reached(r) }), 0.6)
		})
	}
}
