// Package mission is the start and the end of a mission (5.4, 5.5), with the driver's
// identity and the train running number.
package mission

import (
	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/digits"
	"evcgw/kernel/internal/info"
	"evcgw/kernel/internal/memory"
	"evcgw/kernel/internal/result"
	"evcgw/kernel/internal/situation"
	"evcgw/kernel/internal/tables"
	"evcgw/kernel/language"
)

// Room is the mission.
type Room struct {
	now situation.View
	out result.Outbox

	identity      *situation.Identity
	runningDigits digits.Cache
	underWay      bool // 5.4.6
	start         start
}

// New returns the room that writes identity.
func New(now situation.View, out result.Outbox, identity *situation.Identity) *Room {
	return &Room{now: now, out: out, identity: identity}
}

// EnterRunningNumber takes the number that the driver entered (3.18.4.5.4).
func (r *Room) EnterRunningNumber(text string) {
	r.identity.RunningNumber.Set(uint32(digits.RunningNumber.Pack(text)))
	r.out.Post(result.ReportRunningNumber{})
}

// Take stores the RBC's train running number, which is not sent back (3.18.4.5.4.1).
func (r *Room) Take(offered language.Packet, _ *info.Message) {
	if p, ok := offered.(*language.RunningNumberFromRBC); ok && p.Digits != "" {
		r.identity.RunningNumber.Set(uint32(digits.RunningNumber.Pack(p.Digits)))
	}
}

// Enter ends the start of mission (5.4.3.2.1), and starts or ends the mission (5.4.6.1, 5.5.2).
func (r *Room) Enter(t result.Transition) {
	if t.From == etcs.SB && r.start.step != notStarting && r.now.Working() {
		if !r.now.DeskOpen() {
			r.abandonStart()
		} else if t.To != etcs.TR {
			r.dropInvalidPosition()
		}
	}
	r.start = start{}
	switch {
	case r.underWay && t.To.In(etcs.SB, etcs.SH):
		r.underWay = false
		r.out.Post(result.EndOfMission{}) // 5.5.3
	case t.To.In(etcs.FS, etcs.LS, etcs.SR, etcs.OS, etcs.NL, etcs.UN, etcs.SN):
		r.underWay = true
	case t.To == etcs.NP:
		r.underWay = false
	}
}

// Stores lists what the tables may delete.
func (r *Room) Stores() []memory.Store {
	return []memory.Store{
		{Item: tables.DriverID, Apply: r.identity.DriverID.Apply},
		{Item: tables.RunningNumber, Apply: r.identity.RunningNumber.Apply},
	}
}

// Describe tells the display how far the start of mission has come, and with what data.
func (r *Room) Describe(f *dmi.Facts) {
	f.StartOfMission, f.Waiting, f.Registering = r.start.step > awaitingSessionEnd, r.waiting(), r.start.registering
	f.DriverID, f.DriverIDStatus = r.identity.DriverID.Value, r.identity.DriverID.Status
	number := r.identity.RunningNumber
	f.RunningNumber, f.RunningNumberStatus = "", number.Status
	if number.Known() {
		f.RunningNumber = r.runningDigits.Unpack(uint64(number.Value), digits.RunningNumber)
	}
}
