package dmi

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"maps"

	model "evcgw/kernel/dmi"
)

// The limits on what a screen sends.
const (
	MaxCommandSize = 512 // bytes
	MaxCommands    = 256 // waiting for the gateway
)

// Command is one thing that the user does; exactly one field is set.
type Command struct {
	Key  *model.Key `json:"key,omitempty"`
	Desk *Operation `json:"desk,omitempty"`
}

// Control names a control of the desk.
type Control string

// The controls. A switch has the values 0 and 1.
const (
	Power     Control = "power"
	Isolation Control = "isolation"
	Open      Control = "open"
	Sleeping  Control = "sleeping"
	Automatic Control = "automatic" // the train drives itself
	Direction Control = "direction" // a [kernel.Direction]
	Traction  Control = "traction"  // per cent
	Brake     Control = "brake"     // per cent
)

// The controls of the other inputs of the train interface.
const (
	OpenB                 Control = "open_b" // the desk at the other end
	PassiveShunting       Control = "passive_shunting"
	NonLeading            Control = "non_leading"
	Failure               Control = "failure"
	RegenerativeBrake     Control = "regenerative_brake"
	EddyCurrentBrake      Control = "eddy_current_brake"
	MagneticShoeBrake     Control = "magnetic_shoe_brake"
	ElectroPneumaticBrake Control = "electro_pneumatic_brake"
	AdditionalBrake       Control = "additional_brake"
	Integrity             Control = "integrity"      // a [kernel.Status]
	ColdMovement          Control = "cold_movement"  // a [kernel.Status]
	EntryType             Control = "entry_type"     // a [kernel.EntryType]
	TrainType             Control = "train_type"     // from 1, or 0 for none
	BrakePressure         Control = "brake_pressure" // tenths of a bar, plus 1; 0 is not available
)

// The buttons that ask the demonstration's line for something to see.
const (
	ShowTrip               Control = "show_trip"
	ShowOnSight            Control = "show_os"
	ShowLimitedSupervision Control = "show_ls"
	ShowReversing          Control = "show_rv"
	ShowTrackAheadFree     Control = "show_taf"
	ShowText               Control = "show_text"
)

// Ranges returns every control with its highest value. The lowest is 0.
func Ranges() map[Control]int { return maps.Clone(highest) }

var highest = map[Control]int{
	Power: 1, Isolation: 1, Open: 1, Sleeping: 1, Automatic: 1, Direction: 2, Traction: 100, Brake: 100,
	OpenB: 1, PassiveShunting: 1, NonLeading: 1, Failure: 1,
	RegenerativeBrake: 1, EddyCurrentBrake: 1, MagneticShoeBrake: 1, ElectroPneumaticBrake: 1, AdditionalBrake: 1,
	Integrity: 2, ColdMovement: 2, EntryType: 3, TrainType: 31, BrakePressure: 61,
	ShowTrip: 1, ShowOnSight: 1, ShowLimitedSupervision: 1, ShowReversing: 1, ShowTrackAheadFree: 1, ShowText: 1,
}

// Operation moves a control to a value.
type Operation struct {
	Control Control `json:"control"`
	Value   int     `json:"value"`
}

// Controls is the state of a desk, in the values of [Control].
type Controls struct {
	Power     bool `json:"power"`
	Isolation bool `json:"isolation"`
	Open      bool `json:"open"`
	Sleeping  bool `json:"sleeping"`
	Automatic bool `json:"automatic"`
	Direction int  `json:"direction"`
	Traction  int  `json:"traction"`
	Brake     int  `json:"brake"`
	// Hint tells a newcomer what to do next.
	Hint string `json:"hint"`

	OpenB                 bool `json:"open_b"`
	PassiveShunting       bool `json:"passive_shunting"`
	NonLeading            bool `json:"non_leading"`
	Failure               bool `json:"failure"`
	RegenerativeBrake     bool `json:"regenerative_brake"`
	EddyCurrentBrake      bool `json:"eddy_current_brake"`
	MagneticShoeBrake     bool `json:"magnetic_shoe_brake"`
	ElectroPneumaticBrake bool `json:"electro_pneumatic_brake"`
	AdditionalBrake       bool `json:"additional_brake"`
	Integrity             int  `json:"integrity"`
	ColdMovement          int  `json:"cold_movement"`
	EntryType             int  `json:"entry_type"`
	TrainType             int  `json:"train_type"`
	BrakePressure         int  `json:"brake_pressure"`
	// News says what the line, or the file that is played, is doing.
	News string `json:"news"`
}

func (o *Operation) check() error {
	most, known := highest[o.Control]
	if !known {
		return fmt.Errorf("the desk has no control %q", o.Control)
	}
	if o.Value < 0 || o.Value > most {
		return fmt.Errorf("%s takes 0 to %d, not %d", o.Control, most, o.Value)
	}
	return nil
}

// parseCommand reads what a screen sends.
func parseCommand(data []byte) (c Command, err error) {
	if len(data) > MaxCommandSize {
		return c, fmt.Errorf("a command has at most %d bytes", MaxCommandSize)
	}
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.DisallowUnknownFields()
	switch err = decoder.Decode(&c); {
	case err != nil:
		return c, fmt.Errorf("unreadable command: %w", err)
	case (c.Key == nil) == (c.Desk == nil):
		return c, errors.New(`a command has either "key" or "desk"`)
	case c.Desk != nil:
		return c, c.Desk.check()
	}
	return c, nil
}

// commandQueue holds commands for the gateway. Any goroutine may use it.
type commandQueue chan Command

// receive reads a command and queues it, or says why not.
func (q commandQueue) receive(data []byte) error {
	c, err := parseCommand(data)
	if err != nil {
		return err
	}
	select {
	case q <- c:
		return nil
	default:
		return fmt.Errorf("%d commands wait for the gateway: this one is lost", MaxCommands)
	}
}

// Next returns the oldest command that waits.
func (q commandQueue) Next() (Command, bool) {
	select {
	case c := <-q:
		return c, true
	default:
		return Command{}, false
	}
}
