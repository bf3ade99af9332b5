package dmi

import (
	"encoding/hex"
	"math"
	"strings"

	"evcgw/hal"
	"evcgw/hal/signals"
	model "evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

// Frame is the gateway at one moment, as cheap to make as it can be.
type Frame struct {
	display  model.Model
	status   hal.Status
	controls *Controls
	disabled []Control
	events   []numbered[hal.Event]
	traffic  []numbered[traffic]
	keys     uint64
}

// View is what a screen is sent for a frame, as JSON.
type View struct {
	Display  model.Model `json:"display"`
	Controls *Controls   `json:"controls"` // nil without a simulated train
	Seconds  float64     `json:"t"`
	Position float64     `json:"position_m"`
	Mode     string      `json:"mode"`
	Level    string      `json:"level"`
	Links    []Link      `json:"links"`
	Inputs   []Signal    `json:"inputs"`
	Outputs  []Signal    `json:"outputs"`
	// Events and Traffic hold what this screen has not been sent, oldest first.
	Events  []Event   `json:"events"`
	Traffic []Traffic `json:"traffic"`
	// Disabled lists the controls that do nothing now.
	Disabled []Control `json:"disabled,omitempty"`
	// Keys counts the keys, of all screens, that Display has answered.
	Keys uint64 `json:"keys"`
	// Refused says why a command of this screen was not taken.
	Refused string `json:"refused,omitempty"`
}

// Link is the health of a link.
type Link struct {
	Name     string `json:"name"`
	Doubt    string `json:"doubt"`
	Received uint64 `json:"received"`
	Sent     uint64 `json:"sent"`
	Rejected uint64 `json:"rejected"`
	Faults   uint64 `json:"faults"`
}

// Signal is a signal of the train interface, by its name in profiles.
type Signal struct {
	Name  string  `json:"name"`
	Flag  bool    `json:"flag"` // it has two states
	Value float64 `json:"value"`
	Unit  string  `json:"unit"`
}

// Event is a line of the event list.
type Event struct {
	Seconds float64 `json:"t"`
	Kind    string  `json:"kind"`
	Summary string  `json:"summary"`
	Reason  string  `json:"reason"`
	Clause  string  `json:"clause"`
}

// TrafficKind says where a telegram or message went.
type TrafficKind string

// The kinds of traffic.
const (
	Telegram TrafficKind = "balise"
	FromRBC  TrafficKind = "from RBC"
	ToRBC    TrafficKind = "to RBC"
)

// Traffic is a telegram or radio message, decoded.
type Traffic struct {
	Seconds float64     `json:"t"`
	Kind    TrafficKind `json:"kind"`
	RBC     string      `json:"rbc"`
	Summary string      `json:"summary"`
	Error   string      `json:"error"`
	Hex     string      `json:"hex"`
	Tree    string      `json:"tree"` // one indented line for each variable
}

// viewer makes the views for one screen.
type viewer struct{ seen uint64 }

func (v *viewer) view(f *Frame) *View {
	s := &f.status
	view := &View{
		Display: f.display, Controls: f.controls, Seconds: s.Time.Seconds(), Position: finite(float64(s.Odometry.Position)),
		Mode: s.Mode.String(), Level: s.Level.String(), Keys: f.keys, Disabled: f.disabled,
	}
	if s.Mode.In(etcs.NP, etcs.SB) && !f.display.Symbols.Has(model.LE01+model.Symbol(s.Level)) {
		view.Level = "" // it is not known, or not yet confirmed
	}
	for _, l := range s.Links {
		view.Links = append(view.Links, Link{l.Name, l.Doubt, l.Received, l.Sent, l.Rejected, l.Faults})
	}
	view.Inputs, view.Outputs = listSignals(s)
	latest := v.seen
	for _, n := range f.events {
		if e := &n.item; n.number > v.seen {
			view.Events = append(view.Events, Event{e.Time.Seconds(), string(e.Kind), e.Summary(), e.Cause.Reason, e.Cause.Clause})
			latest = max(latest, n.number)
		}
	}
	for _, n := range f.traffic {
		if n.number > v.seen {
			view.Traffic = append(view.Traffic, n.item.explain())
			latest = max(latest, n.number)
		}
	}
	v.seen = latest
	return view
}

// finite rounds to a decimal, and keeps out what JSON cannot hold.
func finite(v float64) float64 {
	if math.IsNaN(v) || math.IsInf(v, 0) {
		return 0
	}
	return math.Round(v*10) / 10
}

// listSignals lists the signals that every train has, and any other that is not zero.
func listSignals(s *hal.Status) (inputs, outputs []Signal) {
	var values signals.Values
	values.SetInputs(&signals.Inputs{TrainInputs: s.Inputs, Power: s.Powered})
	values.SetOutputs(&s.Outputs)
	for signal := range signals.TrainInterface {
		item := Signal{signal.String(), signal.IsFlag(), finite(values[signal.Slot()]), signal.Unit()}
		switch signal {
		case signals.Direction: // shown as forward and backward
		case signals.Power, signals.CabA, signals.CabB, signals.Sleeping, signals.PassiveShunting, signals.NonLeading,
			signals.Forward, signals.Backward, signals.Traction:
			inputs = append(inputs, item)
		case signals.EmergencyBrake, signals.ServiceBrake, signals.TractionCutOff, signals.Isolated,
			signals.LowerPantograph, signals.OpenMainSwitch, signals.CloseAirIntake:
			outputs = append(outputs, item)
		default:
			if signal == signals.ColdMovement && values[signals.ColdMovementKnown] == 0 || item.Value == 0 {
				continue
			}
			if signal.Class() == signals.Input {
				inputs = append(inputs, item)
			} else {
				outputs = append(outputs, item)
			}
		}
	}
	return inputs, outputs
}

func (t *traffic) explain() Traffic {
	out := Traffic{Seconds: t.time.Seconds(), Kind: t.kind, Hex: strings.ToUpper(hex.EncodeToString(t.data))}
	var e language.Explanation
	switch {
	case t.kind != Telegram:
		e, out.RBC = language.ExplainMessage(t.data, t.version, nil), t.rbc.String()
	case len(t.data) == 0:
		out.Error = "a balise was detected but not decoded"
	default:
		e = language.ExplainTelegram(t.data, nil)
	}
	if out.Summary = e.Summary; e.Err != nil {
		out.Error = e.Err.Error()
	}
	out.Tree = string(language.AppendTree(nil, e.Fields))
	return out
}
