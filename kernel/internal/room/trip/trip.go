// Package trip is Trip and Post Trip (4.4.13, 4.4.14, 5.11).
package trip

import (
	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/accept"
	"evcgw/kernel/internal/brake"
	"evcgw/kernel/internal/info"
	"evcgw/kernel/internal/journal"
	"evcgw/kernel/internal/modes"
	"evcgw/kernel/internal/result"
	"evcgw/kernel/internal/situation"
	"evcgw/kernel/language"
)

// Room is the latest trip.
type Room struct {
	now situation.View
	out result.Outbox

	reason modes.Condition
	// exitRecognised says that the RBC knows of the exit from TR (5.11.2.2 S120).
	exitRecognised bool
	// from is where PT was entered, and stoppedAt where the brake for a distance run
	// backwards was last released. Both are distances travelled.
	from, stoppedAt etcs.Distance
}

// New returns the room of a train that has not been tripped.
func New(now situation.View, out result.Outbox) *Room { return &Room{now: now, out: out} }

// Enter follows each mode transition.
func (r *Room) Enter(t result.Transition) {
	if t.To == etcs.TR {
		r.reason = t.Condition
	}
	r.exitRecognised, r.from, r.stoppedAt = false, r.now.Travelled(), etcs.Infinite
	r.out.Release(brake.PostTrip)
}

// TakeMessage takes the recognition of the exit from TR.
func (r *Room) TakeMessage(m *info.Message) {
	r.exitRecognised = r.exitRecognised || m.Is(language.MsgTripExitRecognised)
}

// Inform tells the filters of 4.8 of that recognition.
func (r *Room) Inform(s *accept.Situation, _ language.Packet, _ *info.Message) {
	s.TripExitRecognised = r.exitRecognised
}

// Update brakes a train that has run too far backwards in PT, and again whenever it runs
// further (4.4.14.1.3.2).
func (r *Room) Update() {
	at := r.now.Travelled()
	if r.now.Mode() == etcs.PT && at < r.stoppedAt && r.from-at > r.now.National().PostTripDistance {
		r.out.Hold(brake.PostTrip, brake.Service, journal.Why{
			Reason: "the train ran too far backwards after a trip", Clause: "4.4.14.1.3", Origin: r.now.NationalOrigin(),
		})
	}
}

// AcknowledgeBrake releases that brake (3.14.1.7.4).
func (r *Room) AcknowledgeBrake() {
	if r.now.Braking(brake.PostTrip) {
		r.stoppedAt = r.now.Travelled()
		r.out.Release(brake.PostTrip)
	}
}

// Describe tells the driver the reason of a trip (4.4.13.1.3), and whether PT may be left.
func (r *Room) Describe(f *dmi.Facts) {
	f.TripExitPending = r.now.Mode() == etcs.PT && !r.exitRecognised
	if r.now.Mode() == etcs.TR {
		f.Status.Set(statusOf(r.reason), true)
	}
}

// statusOf is Table 68 of the DMI specification.
func statusOf(reason modes.Condition) dmi.Status {
	switch reason {
	case modes.LinkingError, modes.WrongDirection:
		return dmi.BaliseReadError
	case modes.RadioTimeOut:
		return dmi.CommunicationError
	case modes.VersionTooHigh:
		return dmi.TracksideNotCompatible
	case modes.NoMAAtTransition, modes.TripOrderAtBorder:
		return dmi.NoMAAtLevelTransition
	case modes.PassedSRDistance:
		return dmi.SRDistanceExceeded
	case modes.StopIfInShunting, modes.NotInShuntingList:
		return dmi.SHStopOrder
	case modes.StopIfInSR, modes.NotInSRList:
		return dmi.SRStopOrder
	case modes.EmergencyStop:
		return dmi.EmergencyStop
	case modes.NoTrackDescription:
		return dmi.NoTrackDescription
	}
	return dmi.UnauthorizedPassing
}
