package kernel

import (
	"cmp"
	"math"

	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/journal"
	"evcgw/kernel/internal/room/level"
	"evcgw/kernel/internal/room/sessions"
	"evcgw/kernel/internal/room/trackside"
	"evcgw/kernel/internal/room/traindata"
	"evcgw/kernel/internal/situation"
)

// The rooms know nothing of this package. This file says its types in their terms, and theirs in its.

func displayConfig(c *Config) dmi.Config {
	limits := func(low, high float64) dmi.Range {
		return dmi.Range{Min: uint64(math.Round(low)), Max: uint64(math.Round(cmp.Or(high, math.MaxUint32)))}
	}
	r := c.Ranges
	d := dmi.Config{Preset: c.Train, Epoch: c.Epoch, Operational: dmi.Ranges{
		Length:          limits(float64(r.MinLength), float64(r.MaxLength)),
		BrakePercentage: limits(float64(r.MinBrakePercentage), float64(r.MaxBrakePercentage)),
		MaxSpeed:        limits(r.MinSpeed.KMH(), r.MaxSpeed.KMH()),
	}}
	for _, t := range c.TrainTypes {
		d.Types = append(d.Types, dmi.TrainType(t))
	}
	for _, s := range c.NationalSystems {
		d.NationalSystems = append(d.NationalSystems, dmi.NationalSystem(s))
	}
	for _, l := range c.Levels {
		if l != etcs.LNTC {
			d.Levels = append(d.Levels, dmi.Level{Level: l})
			continue
		}
		for _, s := range c.NationalSystems {
			d.Levels = append(d.Levels, dmi.Level{Level: l, NTC: s.ID})
		}
	}
	d.NoLevel = len(c.Levels) > 0 && len(d.Levels) == 0 // level NTC alone, without a national system
	for _, id := range c.Networks {
		d.Networks = append(d.Networks, dmi.NamedNetwork(id))
	}
	return d
}

func nationalSystems(c *Config) (ids []uint8) {
	for _, system := range c.NationalSystems {
		ids = append(ids, system.ID)
	}
	return ids
}

func trainDataOf(c *Config) traindata.Vehicle {
	v := traindata.Vehicle{NationalSystems: nationalSystems(c), Brakes: c.Brakes, ValidateType: c.ValidateTrainType}
	for _, t := range c.TrainTypes {
		v.Types = append(v.Types, t.Data)
	}
	return v
}

func fittedLevels(c *Config) level.Fitted {
	fitted := level.Fitted{NationalSystems: nationalSystems(c)}
	if c.Mobiles > 0 {
		fitted.Radio = c.Levels
	}
	return fitted
}

func manualConditions(a Automatic) (manual trackside.Kinds) {
	unless := func(automatic bool, kinds ...trackside.Kind) {
		for _, kind := range kinds {
			if !automatic {
				manual |= 1 << kind
			}
		}
	}
	unless(a.Pantograph, trackside.LowerPantograph)
	unless(a.MainSwitch, trackside.MainSwitchOff)
	unless(a.AirTightness, trackside.AirTightness)
	unless(a.TractionChange, trackside.TractionChange)
	unless(a.SpecialBrakes, trackside.NoRegenerativeBrake, trackside.NoMagneticShoeBrake,
		trackside.NoEddyCurrentServiceBrake, trackside.NoEddyCurrentEmergencyBrake)
	return manual
}

// pipePressure returns the real or fictive pressure of the main brake pipe, in bar.
func pipePressure(input float64, c *Config) float64 {
	const released = 5
	if c.CylinderK1 == 0 {
		return input
	}
	return released - input/c.CylinderK1 // A.3.10.3
}

func signalsOf(in *TrainInputs, c *Config) situation.Signals {
	s := situation.Signals{
		CabA: in.CabA, CabB: in.CabB, Sleeping: in.Sleeping, PassiveShunting: in.PassiveShunting, NonLeading: in.NonLeading,
		Controller: situation.Controller(in.Direction), Traction: in.Traction,
		Integrity: situation.Optional(in.Integrity), ColdMovement: situation.Optional(in.ColdMovement),
		EntrySignal: uint8(in.EntryType), Entry: entryOf(in.EntryType, c), AdditionalBrake: in.AdditionalBrake,
		PressureKnown: in.BrakePressureKnown, PressureBar: pipePressure(in.BrakePressureBar, c), TrainType: in.TrainType,
	}
	for bit, on := range [...]bool{in.RegenerativeBrake, in.EddyCurrentBrake, in.MagneticShoeBrake, in.ElectroPneumaticBrake} {
		if on {
			s.SpecialBrakes |= 1 << bit
		}
	}
	return s
}

// entryOf is the kind of train data entry: the vehicle's choice, or else the configured one.
func entryOf(entry EntryType, c *Config) dmi.Entry {
	if entry == EntryConfigured {
		entry = c.Entry
	}
	switch {
	case len(c.TrainTypes) == 0:
		return dmi.Flexible
	case entry == EntryFixed:
		return dmi.Fixed
	case entry == EntrySwitchable:
		return dmi.Switchable
	}
	return dmi.Flexible
}

// commandVehicle gives the vehicle the remaining distances (3.12.1.5 b), and the orders
// for what it does by itself.
func commandVehicle(out *TrainOutputs, conditions *trackside.Room) {
	area := func(kind trackside.Kind) (Area, bool) {
		next, ordered := conditions.ForVehicle(kind)
		return Area{Announced: next.Known, ToStart: next.ToStart, ToEnd: next.ToEnd}, ordered
	}
	out.Pantograph, out.LowerPantograph = area(trackside.LowerPantograph)
	out.MainSwitch, out.OpenMainSwitch = area(trackside.MainSwitchOff)
	out.AirTightness, out.CloseAirIntake = area(trackside.AirTightness)
	out.NoRegenerativeBrake, out.InhibitRegenerativeBrake = area(trackside.NoRegenerativeBrake)
	out.NoMagneticShoeBrake, out.InhibitMagneticShoeBrake = area(trackside.NoMagneticShoeBrake)
	out.NoEddyCurrentServiceBrake, out.InhibitEddyCurrentService = area(trackside.NoEddyCurrentServiceBrake)
	out.NoEddyCurrentEmergencyBrake, out.InhibitEddyCurrentEmergencyBrake = area(trackside.NoEddyCurrentEmergencyBrake)

	traction, _ := conditions.ForVehicle(trackside.TractionChange)
	current, _ := conditions.ForVehicle(trackside.CurrentChange)
	platform, _ := conditions.ForVehicle(trackside.Platform)
	out.TractionChange = TractionChange{traction.Known, traction.ToStart, uint8(traction.Value), traction.Detail}
	out.CurrentChange = CurrentChange{current.Known, current.ToStart, current.Value}
	out.Platform = Platform{Area{platform.Known, platform.ToStart, platform.ToEnd}, uint8(platform.Value), uint8(platform.Detail)}
}

var eventKinds = [...]EventKind{
	journal.Mode: EventMode, journal.Level: EventLevel, journal.EmergencyBrake: EventEmergencyBrake,
	journal.ServiceBrake: EventServiceBrake, journal.Symbol: EventSymbol, journal.BaliseGroup: EventBaliseGroup,
	journal.Rejected: EventRejected,
}

// fill takes what a step has written and asked of the radio.
func (o *Outputs) fill(pages *journal.Pages, requests []sessions.Request) {
	o.Records, o.Events, o.Radio = pages.Records, o.Events[:0], o.Radio[:0]
	for i := range pages.Events {
		e, c := &pages.Events[i], &pages.Events[i].Cause
		o.Events = append(o.Events, Event{
			Kind: eventKinds[e.Kind], Mode: e.Mode, Level: e.Level, On: e.On, Symbol: e.Symbol, Group: e.Group,
			Cause: Cause{
				Reason: c.Reason, Clause: c.Clause, Input: c.Input, Speed: c.Speed, Limit: c.Limit, Origin: c.Origin, Target: Target(c.Target),
			},
		})
	}
	for _, r := range requests {
		o.Radio = append(o.Radio, RadioRequest{Kind: RadioRequestKind(r.Kind), RBC: r.RBC, Number: r.Number, Network: r.Network, Message: r.Message})
	}
}
