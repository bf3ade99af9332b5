// Package situation is what holds now: time, mode, level, position, speed, national
// values, train data and a few more. Each part of the [Board] is written by the one
// room that is given a pointer to it. All rooms read it through a [View].
package situation

import (
	"time"

	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/brake"
	"evcgw/kernel/internal/position"
	"evcgw/kernel/internal/radio"
	"evcgw/kernel/internal/tables"
	"evcgw/kernel/origin"
)

// Board holds the situation. Only the cycle has the whole of it.
type Board struct {
	Step      Step
	Signals   Signals
	Mode      Mode
	Level     Entry[dmi.Level]
	Position  Position
	National  National
	Train     Entry[etcs.TrainData]
	Identity  Identity
	Radio     Radio
	Version   uint8 // the operated M_VERSION (3.17.2)
	Limits    Limits
	Brakes    Brakes
	Recording bool // the mode provides juridical data, or did when the step began
}

// View returns the board for reading.
func (b *Board) View() View { return View{board: b} }

// Step is the step that the cycle is taking.
type Step struct {
	Now    time.Duration
	Input  string // names the input being handled
	Origin origin.Origin
}

// Mode is the mode, and whether a fault has been seen since the power-up.
type Mode struct {
	Current etcs.Mode
	Faulty  bool
}

// Position is where the train is, and whether it is complete.
type Position struct {
	Train        *position.Train
	Integrity    position.Integrity
	EngineLength etcs.Distance
}

// National is the national values in force.
type National struct {
	Values etcs.NationalValues
	// Origin is that of the values of version 1.0, and LimitedSupervision that of
	// V_NVLIMSUPERV, which may come from another set (6.6.3.2.3).
	Origin, LimitedSupervision origin.Origin
}

// Identity says who drives which train (3.18.4.1, 3.18.4.5).
type Identity struct {
	DriverID      Entry[string]
	RunningNumber Entry[uint32] // NID_OPERATIONAL
}

// Radio is the sessions, with the RBC and the network to call.
type Radio struct {
	Sessions *radio.Sessions
	RBC      Entry[radio.Contact]
	Network  uint32 // NID_MN
}

// Limits are the supervised speeds. Both are 0 while no speed is supervised.
type Limits struct{ Permitted, Intervention etcs.Speed }

// Brakes holds the functions that ask for each brake.
type Brakes struct{ Service, Emergency brake.Set }

// Entry is stored data with its status (5.4.2.1).
type Entry[T any] struct {
	Value  T
	Status dmi.Validity
	// Doubted says that it was invalid before the power was lost, so that the cold
	// movement detector cannot validate it (4.11.1.3).
	Doubted bool
}

// Set stores a valid value.
func (e *Entry[T]) Set(value T) { *e = Entry[T]{Value: value, Status: dmi.Valid} }

// Valid reports whether the data may be used.
func (e Entry[T]) Valid() bool { return e.Status == dmi.Valid }

// Known reports whether there is any data, valid or not.
func (e Entry[T]) Known() bool { return e.Status != dmi.Unknown }

// Unpowered returns the entry as No Power leaves it, given the present mode.
func (e Entry[T]) Unpowered(mode etcs.Mode) Entry[T] {
	if mode != etcs.NP {
		e.Apply(tables.Revalidate)
	}
	return e
}

// Apply gives the data its fate.
func (e *Entry[T]) Apply(fate tables.Fate) {
	switch fate {
	case tables.Revalidate:
		e.Doubted = e.Status == dmi.Invalid
		e.Status = min(e.Status, dmi.Invalid)
	case tables.Validated:
		if e.Status == dmi.Invalid && !e.Doubted {
			e.Status = dmi.Valid
		}
	case tables.Deleted:
		*e = Entry[T]{}
	}
}
