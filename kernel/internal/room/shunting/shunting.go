// Package shunting is Shunting and Passive Shunting (4.4.8, 4.4.20, 5.6).
package shunting

import (
	"slices"

	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/info"
	"evcgw/kernel/internal/memory"
	"evcgw/kernel/internal/modes"
	"evcgw/kernel/internal/result"
	"evcgw/kernel/internal/situation"
	"evcgw/kernel/internal/tables"
	"evcgw/kernel/language"
	"evcgw/kernel/origin"
)

// Room is shunting.
type Room struct {
	now situation.View
	out result.Outbox

	groups    info.GroupList
	continues bool          // on desk closure (4.4.20.1.5)
	stopOrder origin.Origin // known once shunting is to stop on desk opening
}

// New returns the room with nothing stored.
func New(now situation.View, out result.Outbox) *Room { return &Room{now: now, out: out} }

// Select is E015 and D020 of 5.6.2.2.
func (r *Room) Select() {
	if r.now.Mode() == etcs.SB && r.now.PositionStatus() == dmi.Invalid {
		r.out.Forget(tables.TrainPosition, tables.Deleted) // 5.4.3.2 S10
	}
	if r.now.Level().UsesRadio() {
		r.out.Post(result.RequestShunting{}) // A045
		return
	}
	r.groups = info.GroupList{} // A050
	r.out.Post(result.Happened{What: modes.SelectsShunting})
}

// Maintain takes the driver's choice to go on shunting when the desk is closed.
func (r *Room) Maintain() { r.continues = true }

// Continues reports whether the driver has made that choice.
func (r *Room) Continues() bool { return r.continues }

// StopOrder returns the origin of the order to stop shunting on desk opening, if any.
func (r *Room) StopOrder() origin.Origin { return r.stopOrder }

func groupsIn(m *info.Message) info.GroupList {
	if p := language.Find[*language.ShuntingBalises](m.Packets); p != nil {
		return info.GroupList{Given: true, Groups: p.Groups, Origin: m.OriginOf(p)}
	}
	return info.GroupList{}
}

// TakeMessage takes the RBC's answer to a request (5.6.2.2 S050).
func (r *Room) TakeMessage(m *info.Message) {
	switch {
	case !r.now.ShuntingRequested(): // 4.6.3 [6]
	case m.Is(language.MsgSHAuthorised):
		r.out.Post(result.Happened{What: modes.ShuntingGranted})
		if r.now.Standstill() {
			r.groups = groupsIn(m)
		}
	case m.Is(language.MsgSHRefused):
		r.out.Notify(dmi.SHRefused) // A220
	}
}

// Take takes the orders to stop.
func (r *Room) Take(offered language.Packet, m *info.Message) {
	switch p := offered.(type) {
	case *language.DangerForShunting:
		if p.Stop {
			r.out.Post(result.StopOrder{Condition: modes.StopIfInShunting, Origin: m.OriginOf(p)})
		}
	case *language.StopShuntingOnDeskOpening:
		r.stopOrder = m.OriginOf(p)
	}
}

// TakeWithMA takes the list that comes with an accepted MA's shunting area (3.12.4.4).
func (r *Room) TakeWithMA(m *info.Message) {
	profile := language.Find[*language.ModeProfile](m.Packets)
	hasArea := profile != nil && slices.ContainsFunc(profile.Areas, func(a language.ModeArea) bool { return a.Mode == etcs.SH })
	if list := groupsIn(m); list.Given || hasArea {
		r.groups = list
	}
}

// CheckGroup trips a train that passes a balise group which it may not pass.
func (r *Room) CheckGroup(g etcs.GroupID) {
	if tables.SuperviseShuntingArea.Has(r.now.Mode()) && r.groups.Forbids(g) {
		r.out.Post(result.StopOrder{Condition: modes.NotInShuntingList, Origin: r.groups.Origin})
	}
}

// Enter follows each mode transition (4.4.20.1.7).
func (r *Room) Enter(result.Transition) { r.continues = false }

// Stores lists what the tables may delete.
func (r *Room) Stores() []memory.Store {
	return []memory.Store{
		memory.Deletable(tables.ShuntingGroups, func() { r.groups = info.GroupList{} }),
		memory.Deletable(tables.StopShuntingOnDeskOpening, func() { r.stopOrder = origin.Origin{} }),
	}
}
