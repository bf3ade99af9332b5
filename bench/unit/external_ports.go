package unit

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"evcgw/drivers/rig"
	"evcgw/hal"
	"evcgw/hal/profile"
	"evcgw/hal/signals"
	"evcgw/kernel/etcs"
)

// externalTrain is the train interface of an external unit.
type externalTrain struct {
	*rig.Far
	unit     *External
	hadPower bool // in this run
	unstated signals.Set
	// place is what the odometer shows, and origin what it showed as the run began.
	place, origin etcs.Distance
}

func (t *externalTrain) Powered() bool { return t.Inputs().Power }

func (t *externalTrain) SetInputs(in signals.Inputs) {
	if facility := t.unit.facility; facility != nil && t.Inputs().Failure && !in.Failure {
		facility.EndFailure(t.unit.rig.Now())
	}
	t.hadPower = t.hadPower || in.Power
	t.Far.SetInputs(in)
}

func (t *externalTrain) Move(to Motion) {
	to.Position += t.origin
	t.place = to.Position
	t.Far.Move(to)
}

// stand keeps the odometer going between two runs.
func (t *externalTrain) stand() { t.Far.Move(Motion{Position: t.place}) }

// restart begins a run. ODO-1 counts from the start of each test, but a sensor cannot jump.
func (t *externalTrain) restart() {
	if t.unit.links.carry(profile.InterfaceODO) {
		t.place = 0
	}
	t.origin, t.hadPower = t.place, false
}

func (t *externalTrain) Unstated() *signals.Set {
	u := t.unit
	byAdaptor, doubted := u.links.carry(profile.InterfaceTIU1, profile.InterfaceTIU2, profile.InterfaceTIU4), t.Doubt() != ""
	for s := signals.EmergencyBrake; s.Class() == signals.Output; s++ {
		switch {
		case !t.Reaches(s):
			t.unstated[s] = true
		case byAdaptor && s < signals.PantographAhead:
			t.unstated[s] = !u.facility.Stated[s]
		case byAdaptor: // a track condition is sent only once there is one
			t.unstated[s] = !u.everHeard
		default:
			t.unstated[s] = doubted
		}
	}
	return &t.unstated
}

// shiftedBalises turns the times of a run into those of the rig.
type shiftedBalises struct {
	btm   Balises
	began *time.Duration
}

func (b shiftedBalises) Pass(now, detected time.Duration, user []byte) error {
	return b.btm.Pass(*b.began+now, *b.began+detected, user)
}

func (b shiftedBalises) PassRaw(now, detected time.Duration, bits []byte) {
	b.btm.PassRaw(*b.began+now, *b.began+detected, bits)
}

func (b shiftedBalises) PassUndecoded(now, detected time.Duration) {
	b.btm.PassUndecoded(*b.began+now, *b.began+detected)
}

func (b shiftedBalises) Alarm(now time.Duration, on bool) error {
	return b.btm.Alarm(*b.began+now, on)
}

// links follows the devices and sockets at the bench's end.
type links struct {
	all     []link
	adaptor profile.Adaptor // with the links that are in use
	// givenUp is set once they have been waited for in vain.
	givenUp bool
}

type link struct {
	name string
	down string // why, or "" while it is up
}

func newLinks(r *rig.Rig) (l links) {
	for _, port := range r.Describe() {
		if port.Stimulus == "" || port.Name == rig.PortRTM {
			continue
		}
		l.all = append(l.all, link{name: port.Name})
		if r.Profile.Adaptor == nil {
			continue
		}
		sections := r.Profile.Adaptor.Links
		if i := slices.IndexFunc(sections, func(s profile.AdaptorLink) bool { return s.Name() == port.Name }); i >= 0 {
			l.adaptor.Links = append(l.adaptor.Links, sections[i])
			l.all[len(l.all)-1].down = "no connection on " + port.Stimulus
		}
	}
	return l
}

// carry reports whether a link of the test adaptor has any of the interfaces.
func (l *links) carry(names ...profile.Interface) bool {
	return slices.ContainsFunc(names, l.adaptor.Carries)
}

// note takes what a port's device reports, and returns true if that is the loss of its link.
func (l *links) note(port string, t hal.Traffic) (lost bool) {
	i := slices.IndexFunc(l.all, func(k link) bool { return k.name == port })
	if i < 0 || t.Kind == hal.Alarm {
		return false
	}
	wasUp := l.all[i].down == ""
	l.all[i].down = ""
	if t.Kind == hal.Down {
		l.all[i].down = lossReason(t)
	}
	return wasUp && t.Kind == hal.Down
}

// lossReason says why a device is down, as seen from the bench's end.
func lossReason(t hal.Traffic) string {
	return cmp.Or(strings.NewReplacer(": EOF", ": the unit hung up", "the facility", "the unit").Replace(t.Reason), "it is lost")
}

// down names each link that is down, with the reason.
func (l *links) down() (all []string) {
	for _, k := range l.all {
		if k.down != "" {
			all = append(all, fmt.Sprintf("the link %s is down (%s)", k.name, k.down))
		}
	}
	return all
}
