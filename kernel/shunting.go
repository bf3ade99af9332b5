package kernel

import (
	"slices"

	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/modes"
	"evcgw/kernel/internal/tables"
)

// groupList holds the balise groups that may be passed in SH or in SR. Without a
// list all may be passed, and with an empty one none (4.4.8.1.1 b, 4.4.11.1.3 c).
type groupList struct {
	given  bool
	groups []etcs.GroupID
}

func (l *groupList) names(g etcs.GroupID) bool   { return slices.Contains(l.groups, g) }
func (l *groupList) forbids(g etcs.GroupID) bool { return l.given && !l.names(g) }

// shunting is the state of 4.4.8, 4.4.20 and 5.6.
type shunting struct {
	groups            groupList
	speed             etcs.Speed // or nationalSpeed
	continues         bool       // on desk closure (4.4.20.1.5)
	stopOnDeskOpening bool
}

// selectShunting is E015 and D020 of 5.6.2.2.
func (k *Kernel) selectShunting() {
	if k.mode == etcs.SB {
		k.dropInvalidPosition() // 5.4.3.2 S10
	}
	if k.level.UsesRadio() {
		k.requestShunting() // A045
		return
	}
	k.facts.Happened |= modes.SelectsShunting
	k.proc.shunting.groups = groupList{} // A050
}

// shuntingAuthorised takes the RBC's answer to a request (5.6.2.2 S050).
func (k *Kernel) shuntingAuthorised(groups groupList) {
	k.facts.Happened |= modes.ShuntingGranted
	if k.standstill() {
		k.proc.shunting.groups = groups
	}
}

func (k *Kernel) shuntingEnters() { k.proc.shunting.continues = false } // 4.4.20.1.7

// checkGroupLists trips a train that passes a balise group which it may not pass.
func (k *Kernel) checkGroupLists(g etcs.GroupID) {
	switch {
	case tables.SuperviseShuntingArea.Has(k.mode) && k.proc.shunting.groups.forbids(g):
		k.stopOrder(modes.NotInShuntingList)
	case tables.SuperviseSRGroups.Has(k.mode) && k.proc.staff.groups.forbids(g):
		k.stopOrder(modes.NotInSRList)
	}
}
