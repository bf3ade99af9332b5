package kernel

import (
	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
)

// State is the on-board at a glance, for status lines and charts.
type State struct {
	Mode       etcs.Mode
	Level      etcs.Level
	LevelKnown bool
	NTC        uint8 // NID_NTC, in LNTC

	Speed etcs.Speed
	// Permitted and Intervention are 0 while no speed is supervised.
	Permitted, Intervention etcs.Speed

	// LRBG is [etcs.UnknownGroup] while the position is unknown. Front is the
	// front end's distance from it, in the direction of the train's orientation.
	LRBG  etcs.GroupID
	Front etcs.Span
	// WithinGroup says that more balises of a group may follow those just read.
	WithinGroup bool
	// RBC is the supervising one, or [etcs.UnknownRBC] without a session.
	RBC etcs.RBCID

	EmergencyBrake, ServiceBrake bool
}

// State returns the state after the last step.
func (k *Kernel) State() State {
	current, limits, lrbg := k.now.LevelAndSystem(), k.now.Limits(), k.now.LRBG()
	return State{
		Mode: k.now.Mode(), Level: current.Level, LevelKnown: k.board.Level.Known(), NTC: current.NTC,
		Speed: k.now.Speed(), Permitted: limits.Permitted, Intervention: limits.Intervention,
		LRBG: lrbg.ID, Front: k.now.Front().Shift(-lrbg.At), WithinGroup: k.balises.WithinGroup(), RBC: k.sessions.Supervising(),
		EmergencyBrake: k.out.Train.EmergencyBrake, ServiceBrake: k.out.Train.ServiceBrake,
	}
}

// Display returns the DMI as of the last step. The pointer is always the same;
// keep a [dmi.Model.Clone] beyond the next step.
func (k *Kernel) Display() *dmi.Model { return k.display.Model() }
