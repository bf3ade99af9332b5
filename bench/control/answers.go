package control

import (
	"math"

	"evcgw/bench"
	"evcgw/bench/result"
	"evcgw/bench/world"
	"evcgw/hal"
	"evcgw/hal/signals"
	"evcgw/kernel/dmi"
)

// state is the gateway at one moment.
type state struct {
	Seconds        float64 `json:"t"`
	Mode           string  `json:"mode"`
	Level          string  `json:"level"`
	Speed          float64 `json:"speed_kmh"`
	Position       float64 `json:"position_m"`
	EmergencyBrake bool    `json:"emergency_brake"`
	ServiceBrake   bool    `json:"service_brake"`
	Powered        bool    `json:"powered"`
	// Signals holds each signal of the train interface that is not zero.
	Signals []signal  `json:"signals"`
	Links   []link    `json:"links"`
	Display dmi.Model `json:"display"`
}

type signal struct {
	Name  string  `json:"name"`
	Value float64 `json:"value"`
}

type link struct {
	Name  string `json:"name"`
	Doubt string `json:"doubt"`
}

func stateOf(g *hal.Gateway, w *world.World) state {
	status := g.Status()
	s := state{
		Seconds: rounded(status.Time.Seconds()), Mode: status.Mode.String(), Powered: status.Powered,
		Speed: rounded(status.Odometry.Speed.KMH()), Position: rounded(float64(status.Odometry.Position)),
		EmergencyBrake: status.Outputs.EmergencyBrake, ServiceBrake: status.Outputs.ServiceBrake,
		Signals: []signal{}, Links: []link{}, Display: w.Display().Clone(),
	}
	if status.LevelKnown {
		s.Level = status.Level.String()
	}
	var values signals.Values
	values.SetInputs(&signals.Inputs{TrainInputs: status.Inputs, Power: status.Powered})
	values.SetOutputs(&status.Outputs)
	for name := range signals.TrainInterface {
		unknown := name == signals.ColdMovement && values[signals.ColdMovementKnown] == 0
		if value := rounded(values[name.Slot()]); value != 0 && !unknown {
			s.Signals = append(s.Signals, signal{name.String(), value})
		}
	}
	for _, l := range status.Links {
		s.Links = append(s.Links, link{l.Name, l.Doubt})
	}
	return s
}

// rounded keeps three decimals, and keeps out negative zero and what JSON cannot hold.
func rounded(v float64) float64 {
	v = math.Round(v*1e3) / 1e3
	if v == 0 || math.IsNaN(v) || math.IsInf(v, 0) {
		return 0
	}
	return v
}

// verdict is what came of the steps of a request.
type verdict struct {
	Verdict result.Verdict `json:"verdict"`
	Reason  string         `json:"reason"`
	Steps   []step         `json:"steps"`
}

type step struct {
	Step    int            `json:"step"`
	Verdict result.Verdict `json:"verdict"`
	Reason  string         `json:"reason,omitempty"`
	Checks  []check        `json:"checks"`
}

type check struct {
	Seconds  float64        `json:"t"`
	Expected string         `json:"expected"`
	Observed string         `json:"observed"`
	Verdict  result.Verdict `json:"verdict"`
}

func verdictOf(outcome *bench.Outcome) verdict {
	v := verdict{Verdict: outcome.Verdict, Reason: outcome.Reason}
	for _, s := range outcome.Steps {
		checks := []check{}
		for _, c := range s.Checks {
			checks = append(checks, check{rounded(c.Seen), c.Expected, c.Observed, c.Verdict})
		}
		v.Steps = append(v.Steps, step{s.Step, s.Verdict, s.Reason, checks})
	}
	return v
}

// refusal says why a request was not taken.
type refusal struct {
	Error string `json:"error"`
}
