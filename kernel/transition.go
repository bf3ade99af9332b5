package kernel

import (
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/modes"
	"evcgw/kernel/internal/result"
	"evcgw/kernel/internal/room/mode"
	"evcgw/kernel/internal/situation"
	"evcgw/kernel/internal/tables"
)

// maxTransitions bounds the transitions of one step. The longest chain is a
// power-up into a fault or a change of cab out of shunting.
const maxTransitions = 4

// determineMode takes the transitions of 4.6.2 until none is due, and then the steps of
// the procedures that follow from the mode.
func (k *Kernel) determineMode() {
	if k.mode.IsolationEnds() {
		k.enter(k.mode.EndIsolation())
	}
	for range maxTransitions {
		to, why, due := k.mode.Next(mode.Standing{
			Areas: k.followAreas(), MA: k.authority.Exists(), TrackDescription: k.track.Described(), Override: k.override.Active(),
			ContinueShunting: k.shunting.Continues(), StopShuntingOnDeskOpening: k.shunting.StopOrder().Known(),
		})
		if !due {
			break
		}
		k.enter(k.mode.Change(to, why, modes.Stored{
			Authority: k.authority.End().Origin, Area: k.areas.Origin(k.eoa()), ShuntingStop: k.shunting.StopOrder(),
		}))
		if k.now.Working() {
			k.run(k.level.Update) // 4.4.8.1.5: an order may have waited for the end of shunting
		}
	}
	k.level.Conclude()
	k.pass()
	k.override.Conclude()
	k.mission.FollowDesk()
	k.pass()
	k.areas.Ask()
	k.mode.SuperviseAck()
	k.pass()
	k.version.Follow(k.versionRule())
}

// enter does all that goes with a change of mode.
func (k *Kernel) enter(t result.Transition) {
	k.areas.Leave(t)
	if t.From == etcs.NP && t.To == etcs.SB {
		unmoved := k.now.Signals().ColdMovement == situation.No
		k.forget(func(item tables.Item) tables.Fate { return item.OnPowerUp(unmoved) }) // 4.11
		k.level.PowerUp()
	}
	if t.From == etcs.NP {
		k.run(k.position.PowerUp) // the first record holds the speed (Subset-027 4.2.3)
	}
	k.recorder.ModeChanged(t)
	k.forget(func(item tables.Item) tables.Fate { return item.OnEntering(t.From, t.To) }) // 4.10
	for _, room := range k.followers {
		room.Enter(t)
		k.pass()
	}
}

// forget is the one way in which stored information is deleted, reset or put in doubt.
func (k *Kernel) forget(table func(tables.Item) tables.Fate) {
	k.memory.Forget(table)
	k.pass()
}
