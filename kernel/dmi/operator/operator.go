// Package operator works a DMI as a driver does, by pressing only what the
// display offers. Benches, tests and the demonstration share it.
package operator

import (
	"errors"
	"fmt"

	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
)

// Operator presses keys on one display. Each method fails, naming the window and
// what it lacks, where a driver could not go on. Only Send and Look let time pass.
type Operator struct {
	// Display returns the display as it is now.
	Display func() *dmi.Model
	// Send delivers a key, and returns once the display has answered it.
	Send func(dmi.Key)
	// Look, if set, may wait for a display that lags until shown reports true.
	Look func(shown func() bool)
}

func (o Operator) look(shown func() bool) {
	if o.Look != nil {
		o.Look(shown)
	}
}

func (o Operator) window() *dmi.Window { return &o.Display().Window }

// Press presses buttons by their names, one after the other.
func (o Operator) Press(names ...string) error {
	for _, name := range names {
		o.look(func() bool { return o.window().Enabled(name) })
		if !o.Display().On {
			return fmt.Errorf("cannot press %q: the display is dark", name)
		}
		key, err := o.window().Press(name)
		if err != nil {
			return err
		}
		o.Send(key)
	}
	return nil
}

// Enter types a value into a field of the open window and accepts it. An empty
// label is the selected field, and an empty value accepts what the field proposes.
// A value that fails a check is no error: the display shows it.
func (o Operator) Enter(label, value string) error {
	o.look(func() bool { return len(o.window().Fields) > 0 })
	keys, err := o.window().Fill(label, value)
	for _, key := range keys {
		o.Send(key)
	}
	return err
}

// Home closes windows until the default window is shown.
func (o Operator) Home() error {
	const deepest = 20 // more than any way through the windows
	for closed := 0; o.window().Title != dmi.DefaultWindow; closed++ {
		if closed == deepest {
			return fmt.Errorf("the %q window does not close", o.window().Title)
		}
		if err := o.Press(dmi.KeyClose); err != nil {
			return err
		}
	}
	return nil
}

// Select presses a button of the Main, Override, Special or Settings window, or of
// the default window, from wherever the display is.
func (o Operator) Select(name string) error {
	if _, here := o.window().Button(name); here {
		return o.Press(name)
	}
	if err := o.Home(); err != nil {
		return err
	}
	if menu := dmi.MenuOf(name); menu != "" {
		return o.Press(string(menu), name)
	}
	return o.Press(name)
}

// open shows the window of a menu's button, unless it is shown.
func (o Operator) open(title dmi.Title) error {
	if o.window().Title == title {
		return nil
	}
	return o.Select(string(title))
}

func (o Operator) enterIn(title dmi.Title, value string) error {
	if err := o.open(title); err != nil {
		return err
	}
	if err := o.Enter("", value); err != nil {
		return err
	}
	if o.window().Title == title {
		return fmt.Errorf("the %q window did not take %q", title, value)
	}
	return nil
}

// DriverID enters the driver ID.
func (o Operator) DriverID(id string) error { return o.enterIn(dmi.DriverIDWindow, id) }

// RunningNumber enters the train running number.
func (o Operator) RunningNumber(digits string) error {
	return o.enterIn(dmi.RunningNumberWindow, digits)
}

// Level selects a level; for level NTC, the first national system on offer.
func (o Operator) Level(l etcs.Level) error {
	if err := o.open(dmi.LevelWindow); err != nil {
		return err
	}
	label := LevelLabel(o.window(), l)
	if label == noSystem {
		return errors.New("the Level window offers no national system")
	}
	return o.enterIn(dmi.LevelWindow, label)
}

// noSystem is the label for level NTC in a window that offers no national system.
const noSystem = "Level NTC"

// LevelLabel returns a level's choice in the Level window; for level NTC, the first
// national system on offer.
func LevelLabel(window *dmi.Window, l etcs.Level) string {
	if l != etcs.LNTC {
		return "Level " + l.String()[1:]
	}
	for i, key := range window.Keyboard {
		if i >= dmi.FirstNTCKey && key.Enabled {
			return key.Label
		}
	}
	return noSystem
}

// RBC enters an RBC's identity and phone number, from the RBC contact window.
func (o Operator) RBC(id etcs.RBCID, phone string) error {
	if err := o.Press(dmi.KeyRBCData); err != nil {
		return err
	}
	return o.Form(dmi.FieldValue{Label: dmi.FieldRBCID, Value: fmt.Sprint(uint32(id))},
		dmi.FieldValue{Label: dmi.FieldRBCPhone, Value: phone})
}

// TrainData opens train data entry, changes the given fields and validates. With no
// values it confirms what is proposed; [dmi.TrainFields] gives those of a whole train.
func (o Operator) TrainData(values ...dmi.FieldValue) error {
	if err := o.open(dmi.TrainDataWindow); err != nil {
		return err
	}
	return o.Form(values...)
}

// Form fills fields of the open window, declares the entry complete and, if asked
// to, validates it.
func (o Operator) Form(values ...dmi.FieldValue) error {
	for _, v := range values {
		if err := o.Enter(v.Label, v.Value); err != nil {
			return err
		}
		if echo, _ := o.window().Echo(v.Label); echo.Value == dmi.OutOfRange {
			return fmt.Errorf("%q did not take %q", v.Label, v.Value)
		}
	}
	if err := o.Press(dmi.KeyComplete); err != nil || o.window().Layout != dmi.LayoutValidation {
		return err
	}
	return o.Enter("", "Yes")
}

// Acknowledge gives the acknowledgement on offer. The display offers none within
// a second of the last one.
func (o Operator) Acknowledge() error {
	o.look(func() bool { return o.Display().Ack != 0 })
	if o.Display().Ack == 0 {
		return errors.New("the display asks for no acknowledgement")
	}
	return o.Press(dmi.KeyAck)
}
