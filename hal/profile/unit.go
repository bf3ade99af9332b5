package profile

import (
	"cmp"
	"errors"
	"time"
)

// Unit describes an on-board that "bench --external" judges, with its timing allowances.
type Unit struct {
	Name      string         `yaml:"name" doc:"The unit's maker and type, for reports."`
	Version   string         `yaml:"version" doc:"The version of its software, for reports."`
	Connect   time.Duration  `yaml:"connect" doc:"How long the bench waits for the unit's links; 5s by default."`
	PowerDown time.Duration  `yaml:"power_down" doc:"How long the unit stays without power before a run; 1s by default."`
	StartUp   time.Duration  `yaml:"start_up" doc:"The time from power-up to the first record; 10s by default."`
	Latency   time.Duration  `yaml:"latency" doc:"The time within which an input reaches the unit and its answer comes back; 500ms by default."`
	Answer    time.Duration  `yaml:"answer" doc:"The time for an output for which a scenario sets no limit; 3s by default."`
	RecordGap time.Duration  `yaml:"record_gap" doc:"The longest time between two juridical records; not checked by default."`
	Tolerance *time.Duration `yaml:"tolerance" doc:"What each time limit of a scenario is widened by, for the delay of adaptor and wires; 200ms by default."`
}

// WithDefaults returns the section with every allowance set.
func (u Unit) WithDefaults() Unit {
	u.Connect = cmp.Or(u.Connect, 5*time.Second)
	u.PowerDown = cmp.Or(u.PowerDown, time.Second)
	u.StartUp = cmp.Or(u.StartUp, 10*time.Second)
	u.Latency = cmp.Or(u.Latency, 500*time.Millisecond)
	u.Answer = cmp.Or(u.Answer, 3*time.Second)
	u.Tolerance = cmp.Or(u.Tolerance, new(200*time.Millisecond))
	return u
}

// Validate returns every fault, each beginning with its key.
func (u Unit) Validate() error {
	u = u.WithDefaults()
	atMost := func(key string, d, most time.Duration) error {
		if d < 0 || d > most {
			return keyErrorf(key, "must be 0s to %v", most)
		}
		return nil
	}
	return errors.Join(
		atMost("connect", u.Connect, time.Hour), atMost("power_down", u.PowerDown, time.Hour), atMost("start_up", u.StartUp, time.Hour),
		atMost("record_gap", u.RecordGap, time.Hour),
		atMost("latency", u.Latency, time.Minute), atMost("answer", u.Answer, 10*time.Minute), atMost("tolerance", *u.Tolerance, 10*time.Second))
}
