package brakefile

import (
	"errors"
	"reflect"
	"slices"

	"evcgw/hal/yamlfile"
	"evcgw/kernel/etcs"
)

// longestBuildUp bounds a brake build-up time, in seconds.
const longestBuildUp = 200

// SpecialBrakes returns the set that a list of names stands for.
func SpecialBrakes(names []string) (set etcs.SpecialBrakes) {
	for bit, name := range [...]string{"regenerative", "eddy-current", "magnetic-shoe", "electro-pneumatic"} {
		if slices.Contains(names, name) {
			set |= 1 << bit
		}
	}
	return set
}

// Gamma is one braking model, or a list with one for each combination of special brakes.
type Gamma []Model

// Model is the braking of a gamma train with one combination of special brakes.
type Model struct {
	Pos           yamlfile.Pos
	Needs         []string `yaml:"special_brakes" enum:"regenerative,eddy-current,magnetic-shoe,electro-pneumatic" doc:"Those that this model needs; one model needs none."`
	Emergency     Steps    `yaml:"emergency,required" doc:"A_brake_emergency, in m/s²."`
	Service       Steps    `yaml:"service,required" doc:"A_brake_service, in m/s²."`
	EmergencyTime float64  `yaml:"emergency_time_s,required" doc:"T_brake_emergency."`
	ServiceTime   float64  `yaml:"service_time_s,required" doc:"T_brake_service."`
	Dry           Steps    `yaml:"kdry" doc:"Kdry_rst at every confidence level; 1 by default."`
	DryByLevel    []Steps  `yaml:"kdry_by_level" doc:"Kdry_rst for each of the ten values of M_NVEBCL."`
	Wet           Steps    `yaml:"kwet" doc:"Kwet_rst; 1 by default."`
}

// Short returns the type that a file may write in place of the list.
func (*Gamma) Short() reflect.Type { return reflect.TypeFor[Model]() }

// UnmarshalNode reads either form.
func (g *Gamma) UnmarshalNode(n *yamlfile.Node) error {
	list := n
	if n.Kind != yamlfile.List && n.Kind != yamlfile.Null {
		list = &yamlfile.Node{Pos: n.Pos, Kind: yamlfile.List, Items: []*yamlfile.Node{n}}
	}
	if err := list.Decode((*[]Model)(g)); err != nil || len(*g) == 0 {
		return err
	}
	var seen [etcs.ElectroPneumaticBrake << 1]bool
	for _, m := range *g {
		needs := SpecialBrakes(m.Needs)
		if seen[needs] {
			return m.Pos.Errorf("gamma: a second model for the same special_brakes")
		}
		if err := m.check(); err != nil {
			return err
		}
		seen[needs] = true
	}
	if !seen[0] {
		return errors.New("one model must have no special_brakes")
	}
	return nil
}

func (m *Model) check() error {
	if n := len(m.DryByLevel); n > 0 && (n != etcs.ConfidenceLevels || len(m.Dry) > 0) {
		return m.Pos.Errorf("kdry_by_level has %d entries and stands in the place of kdry", etcs.ConfidenceLevels)
	}
	return errors.Join(
		m.Emergency.Check("emergency", Weakest, Strongest),
		m.Service.Check("service", Weakest, Strongest),
		Within(m.Pos, "emergency_time_s", m.EmergencyTime, 0, longestBuildUp),
		Within(m.Pos, "service_time_s", m.ServiceTime, 0, longestBuildUp),
		m.Dry.Check("kdry", LeastFactor, GreatestFactor),
		slices.Concat(m.DryByLevel...).Check("kdry_by_level", LeastFactor, GreatestFactor),
		m.Wet.Check("kwet", LeastFactor, 1),
	)
}

// Brakes returns the models as the kernel takes them, or nil if there are none.
func (g Gamma) Brakes() *etcs.GammaBrakes {
	if len(g) == 0 {
		return nil
	}
	var brakes etcs.GammaBrakes
	for _, f := range g {
		m := etcs.BrakeModel{
			Needs: SpecialBrakes(f.Needs), EmergencyTime: f.EmergencyTime, ServiceTime: f.ServiceTime,
			Emergency: Over(f.Emergency, etcs.KMH), Service: Over(f.Service, etcs.KMH), Wet: Over(f.Wet, etcs.KMH),
		}
		for level := range m.Dry {
			if m.Dry[level] = Over(f.Dry, etcs.KMH); len(f.DryByLevel) > 0 {
				m.Dry[level] = Over(f.DryByLevel[level], etcs.KMH)
			}
		}
		brakes.Models = append(brakes.Models, m)
	}
	return &brakes
}

// NormalService is the braking behind the guidance curve.
type NormalService struct {
	Deceleration Steps `yaml:"deceleration" doc:"A_brake_normal_service, in m/s², where in_p or in_g does not give it."`
	Uphill       Steps `yaml:"kn_uphill" doc:"Kn+, in m/s²; 0 by default."`
	Downhill     Steps `yaml:"kn_downhill" doc:"Kn-, in m/s²; 0 by default."`

	InP *NormalServiceSet `yaml:"in_p" doc:"The models for passenger and freight trains in P."`
	InG *NormalServiceSet `yaml:"in_g" doc:"The models for freight trains in G."`
}

// NormalServiceSet is three models, of which the full service deceleration at zero speed
// chooses one (3.13.2.2.3.1.10).
type NormalServiceSet struct {
	Pos    yamlfile.Pos
	Lower  float64 `yaml:"a_sb01,required" doc:"A_SB01, in m/s²."`
	Upper  float64 `yaml:"a_sb12,required" doc:"A_SB12, in m/s²."`
	Low    Steps   `yaml:"low,required" doc:"A_brake_normal_service for a full service deceleration of up to a_sb01."`
	Middle Steps   `yaml:"middle,required" doc:"The same above a_sb01 and up to a_sb12."`
	High   Steps   `yaml:"high,required" doc:"The same above a_sb12."`
}

func (s *NormalServiceSet) check() error {
	if s == nil {
		return nil
	}
	return errors.Join(
		Within(s.Pos, "a_sb01", s.Lower, 0, Strongest),
		Within(s.Pos, "a_sb12", s.Upper, s.Lower, Strongest),
		s.Low.Check("low", Weakest, Strongest),
		s.Middle.Check("middle", Weakest, Strongest),
		s.High.Check("high", Weakest, Strongest),
	)
}

// or returns the set as the kernel takes it, or without a set one model three times.
func (s *NormalServiceSet) or(only Steps) etcs.NormalServiceSet {
	if s == nil {
		s = &NormalServiceSet{Low: only, Middle: only, High: only}
	}
	return etcs.NormalServiceSet{
		Models: [3]etcs.Steps[etcs.Speed]{Over(s.Low, etcs.KMH), Over(s.Middle, etcs.KMH), Over(s.High, etcs.KMH)},
		Pivots: [2]etcs.Acceleration{etcs.Acceleration(s.Lower), etcs.Acceleration(s.Upper)},
	}
}

// UnmarshalNode reads and checks the keys.
func (s *NormalService) UnmarshalNode(n *yamlfile.Node) error {
	type keys NormalService // without this method
	if n.Kind == yamlfile.Null {
		*s = NormalService{}
		return nil
	}
	if err := n.Decode((*keys)(s)); err != nil {
		return err
	}
	if !s.complete() {
		return errors.New("deceleration is required, unless both in_p and in_g are given")
	}
	return errors.Join(s.Deceleration.Check("deceleration", Weakest, Strongest), s.InP.check(), s.InG.check(),
		s.Uphill.Check("kn_uphill", 0, Strongest), s.Downhill.Check("kn_downhill", 0, Strongest))
}

// complete reports whether every brake position has a model.
func (s *NormalService) complete() bool {
	return len(s.Deceleration) > 0 || s.InP != nil && s.InG != nil
}

// Brake returns the models as the kernel takes them, or nil if the file gave none.
func (s *NormalService) Brake() *etcs.NormalServiceBrake {
	if !s.complete() {
		return nil
	}
	return &etcs.NormalServiceBrake{
		InP: s.InP.or(s.Deceleration), InG: s.InG.or(s.Deceleration),
		Uphill: Over(s.Uphill, etcs.KMH), Downhill: Over(s.Downhill, etcs.KMH),
	}
}
