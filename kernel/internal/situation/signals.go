package situation

import (
	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
)

// Controller is the position of the direction controller, seen from the active cab.
type Controller uint8

// The positions, with the values of kernel.Direction.
const (
	Neutral Controller = iota
	Forward
	Backward
	NoController
)

// Optional is a two-state signal that a vehicle need not provide.
type Optional uint8

// The states, with the values of kernel.Status.
const (
	NotAvailable Optional = iota
	No
	Yes
)

// Signals are the inputs of the train interface (Subset-034).
type Signals struct {
	CabA, CabB                            bool
	Sleeping, PassiveShunting, NonLeading bool
	Controller                            Controller
	Traction                              bool
	Integrity, ColdMovement               Optional

	// EntrySignal is the vehicle's word on train data entry, and Entry the kind that
	// follows from it and from the configuration.
	EntrySignal uint8
	Entry       dmi.Entry
	TrainType   uint8 // counted from 1; 0 while the vehicle does not say

	SpecialBrakes   etcs.SpecialBrakes // those that are active
	AdditionalBrake bool

	PressureKnown bool
	PressureBar   float64
}

// DeskOpen reports whether either desk is open.
func (s Signals) DeskOpen() bool { return s.CabA || s.CabB }
