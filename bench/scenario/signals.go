package scenario

import (
	"errors"

	"evcgw/hal/signals"
	"evcgw/hal/yamlfile"
)

// SignalValue is a signal of the train interface, by its name in profiles, with a value.
type SignalValue struct {
	Signal signals.Signal
	Value  float64
}

// InputSignals gives inputs their values, in the file's order.
type InputSignals []SignalValue

// UnmarshalNode reads names and values.
func (s *InputSignals) UnmarshalNode(n *yamlfile.Node) (err error) {
	*s, err = readSignals(n, signals.Input)
	return err
}

// OutputSignals holds the states, 0 or 1, of two-state outputs.
type OutputSignals []SignalValue

// UnmarshalNode reads names, each with on or off.
func (s *OutputSignals) UnmarshalNode(n *yamlfile.Node) (err error) {
	*s, err = readSignals(n, signals.Output)
	return err
}

// SignalTerm is an output that is a distance or a code, with what it is expected to be.
type SignalTerm struct {
	Signal signals.Signal
	Value  Term
}

// IsDistance reports whether the output counts metres.
func (t *SignalTerm) IsDistance() bool { return t.Signal.Unit() == "m" }

// OutputNumbers holds outputs that have more than two states.
type OutputNumbers []SignalTerm

// UnmarshalNode reads names, each with its value.
func (s *OutputNumbers) UnmarshalNode(n *yamlfile.Node) error {
	err := eachEntry(n, func(e yamlfile.Entry) error {
		var t SignalTerm
		if err := t.Signal.UnmarshalText([]byte(e.Key)); err != nil {
			return e.Errorf("%w", err)
		}
		if t.Signal.Class() != signals.Output || t.Signal.IsFlag() {
			return e.Errorf("%v is not an output that is a number", t.Signal)
		}
		*s = append(*s, t)
		return e.Value.Decode(&(*s)[len(*s)-1].Value)
	})
	if err == nil && len(*s) == 0 {
		err = errors.New("expected at least one signal with its value")
	}
	return err
}

func readSignals(n *yamlfile.Node, class signals.Class) (all []SignalValue, err error) {
	err = eachEntry(n, func(e yamlfile.Entry) (err error) {
		var v SignalValue
		switch err := v.Signal.UnmarshalText([]byte(e.Key)); {
		case err != nil:
			return e.Errorf("%w", err)
		case v.Signal.Class() != class:
			return e.Errorf("%v is %v, not %v", v.Signal, v.Signal.Class(), class)
		case class == signals.Output && !v.Signal.IsFlag():
			return e.Errorf("%v is a number, and only outputs with two states can be expected here: write it under numbers", v.Signal)
		}
		if v.Value, err = v.Signal.Parse(e.Value.Text); err != nil {
			return e.Errorf("%w", err)
		}
		all = append(all, v)
		return nil
	})
	if err == nil && len(all) == 0 {
		err = errors.New("expected at least one signal with its value")
	}
	return all, err
}

// States returns each output that the pattern names, but the watchdog.
func (o *Outputs) States() (states []SignalValue) {
	named := [...]*bool{o.EmergencyBrake, o.ServiceBrake, o.TractionCutOff, o.Isolated, o.LowerPantograph, o.OpenMainSwitch, o.CloseAirIntake}
	for i, on := range named { // in the order of their signals
		if on != nil {
			states = append(states, SignalValue{signals.EmergencyBrake + signals.Signal(i), signals.Flag(*on)})
		}
	}
	if o.Signals != nil {
		states = append(states, *o.Signals...)
	}
	return states
}
