package result

import (
	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/brake"
	"evcgw/kernel/internal/journal"
	"evcgw/kernel/internal/modes"
	"evcgw/kernel/origin"
)

// ForControl is a result for the brakes, the mode or the driver.
type ForControl interface {
	Result
	forControl()
}

type control struct{}

func (control) result()     {}
func (control) forControl() {}

// Brake is a function's command.
type Brake struct {
	control
	For     brake.Function
	Command brake.Command
	Why     journal.Why
}

// Release ends a function's command.
type Release struct {
	control
	For brake.Function
}

// Notice is a system status message for the driver.
type Notice struct {
	control
	Status dmi.Status
}

// Trip is a cause for a trip. The table of 4.6.2 decides whether it counts in this
// mode and level, and under override.
type Trip struct {
	control
	Condition modes.Condition
	Origin    origin.Origin
}

// StopOrder is a [Trip] that uses up the override which prevents it (5.8.4.1 c, d, g).
type StopOrder Trip

// Happened is something of this moment that a condition of 4.6.3 speaks of.
type Happened struct {
	control
	What modes.Happening
}

// Fault is a failure that affects safety (4.4.5).
type Fault struct {
	control
	Source, Reason string
	Origin         origin.Origin
}

// Proposal asks the driver to acknowledge a mode that leads out of SB or PT.
type Proposal struct {
	control
	Mode etcs.Mode
}

// NoProposal withdraws the [Proposal].
type NoProposal struct{ control }

// OverrideSelected says that the driver has selected override (5.8.3).
type OverrideSelected struct{ control }

// Transition is a change of mode. The cycle tells each room of it, after the deletions
// of 4.10.
type Transition struct {
	From, To  etcs.Mode
	Condition modes.Condition
	Cause     journal.Cause
}
