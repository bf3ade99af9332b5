package kernel

import (
	"slices"

	"evcgw/kernel/braking"
	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/room/trackside"
	"evcgw/kernel/internal/tables"
	"evcgw/kernel/jru"
	"evcgw/kernel/language"
)

// tracksideState is what the track tells the driver and the vehicle.
type tracksideState struct {
	conditions  trackside.Conditions
	train       trackside.Train
	indications trackside.Indications
	indicating  bool // the outputs are not those of the initial states
	inhibitions []braking.Inhibition

	texts     trackside.Texts
	lastShown []dmi.Message

	geography trackside.Geography
}

func manualConditions(a Automatic) (manual trackside.Kinds) {
	const specialBrakes = 1<<trackside.NoRegenerativeBrake | 1<<trackside.NoMagneticShoeBrake |
		1<<trackside.NoEddyCurrentServiceBrake | 1<<trackside.NoEddyCurrentEmergencyBrake
	unless := func(automatic bool, kinds trackside.Kinds) {
		if !automatic {
			manual |= kinds
		}
	}
	unless(a.Pantograph, 1<<trackside.LowerPantograph)
	unless(a.MainSwitch, 1<<trackside.MainSwitchOff)
	unless(a.AirTightness, 1<<trackside.AirTightness)
	unless(a.TractionChange, 1<<trackside.TractionChange)
	unless(a.SpecialBrakes, specialBrakes)
	return manual
}

// forgetDisplay is offered every item that 4.10 deletes or resets.
func (k *Kernel) forgetDisplay(item tables.Item) {
	switch t := &k.disp.trackside; item {
	case tables.TrackConditionData:
		t.conditions.Reset(trackside.All&^trackside.ForDriver, -etcs.Infinite)
	case tables.DriverTrackConditionData:
		t.conditions.Reset(trackside.ForDriver, -etcs.Infinite)
	case tables.PlainText, tables.FixedText:
		t.texts.Delete(item == tables.PlainText)
	case tables.GeographicalReference:
		t.geography = trackside.Geography{}
	}
}

// shortenDisplay ends the track conditions and the located texts at a location (A.3.4).
func (k *Kernel) shortenDisplay(at etcs.Distance) {
	k.disp.trackside.conditions.Reset(trackside.All, at)
	k.disp.trackside.texts.Shorten(at)
}

// turnDisplay follows a change of orientation, after which location x of the track
// axis is called pivot-x.
func (k *Kernel) turnDisplay(pivot etcs.Distance) {
	t := &k.disp.trackside
	t.conditions.Reset(trackside.All, -etcs.Infinite) // they were given for the other direction
	t.texts.Turn(pivot)
	t.geography.Turn(pivot)
}

// updateTrackside runs after supervise, in every mode: track conditions with
// their outputs, text messages and the geographical position.
func (k *Kernel) updateTrackside() {
	t, f := &k.disp.trackside, &k.disp.facts
	if stored := len(t.conditions.Areas()) > 0; stored || t.indicating {
		t.indicating = stored
		k.updateConditions()
	}
	if t.texts.Len() > 0 || len(f.Messages) > 0 {
		k.updateTexts()
	}
	if f.Geo = (dmi.Metres{}); t.geography.Known() {
		if slices.ContainsFunc(k.out.Events, func(e Event) bool { return e.Kind == EventBaliseGroup }) {
			t.geography.Locate(k.placeOfGroup)
		}
		position, known := t.geography.Position(k.front().Estimated)
		f.Geo = dmi.Metres{Shown: known, Value: float64(int64(position))} // 3.6.6.2
	}
}

func (k *Kernel) updateConditions() {
	t, f := &k.disp.trackside, &k.disp.facts
	t.train.Now, t.train.Front, t.train.Speed, t.train.Active = k.now, k.front(), k.speed(), 0
	t.train.Length = t.train.Front.Estimated - k.rear().Estimated
	if tables.TrackConditions.Has(k.mode) {
		t.train.Active |= trackside.All &^ trackside.ForDriver
	}
	if tables.DriverTrackConditions.Has(k.mode) {
		t.train.Active |= trackside.ForDriver
	}
	in := &t.indications
	t.conditions.Update(&t.train, in)
	f.Orders, f.Tunnel, f.ToTunnel = in.Orders, in.Tunnel, in.ToTunnel
	k.setRadioHole(in.FrontInRadioHole)
	commandVehicle(&k.out.Train, in, in.InForce&^t.train.Manual)
}

// commandVehicle gives the vehicle the remaining distances (3.12.1.5 b), and the
// orders for what it does by itself.
func commandVehicle(out *TrainOutputs, in *trackside.Indications, orders trackside.Kinds) {
	area := func(kind trackside.Kind) (Area, bool) {
		next := &in.Next[kind]
		return Area{Announced: next.Known, ToStart: next.ToStart, ToEnd: next.ToEnd}, orders.Has(kind)
	}
	out.Pantograph, out.LowerPantograph = area(trackside.LowerPantograph)
	out.MainSwitch, out.OpenMainSwitch = area(trackside.MainSwitchOff)
	out.AirTightness, out.CloseAirIntake = area(trackside.AirTightness)
	out.NoRegenerativeBrake, out.InhibitRegenerativeBrake = area(trackside.NoRegenerativeBrake)
	out.NoMagneticShoeBrake, out.InhibitMagneticShoeBrake = area(trackside.NoMagneticShoeBrake)
	out.NoEddyCurrentServiceBrake, out.InhibitEddyCurrentService = area(trackside.NoEddyCurrentServiceBrake)
	out.NoEddyCurrentEmergencyBrake, out.InhibitEddyCurrentEmergencyBrake = area(trackside.NoEddyCurrentEmergencyBrake)

	traction, current, platform := &in.Next[trackside.TractionChange], &in.Next[trackside.CurrentChange], &in.Next[trackside.Platform]
	out.TractionChange = TractionChange{traction.Known, traction.ToStart, uint8(traction.Value), traction.Detail}
	out.CurrentChange = CurrentChange{current.Known, current.ToStart, current.Value}
	out.Platform = Platform{Area{platform.Known, platform.ToStart, platform.ToEnd}, uint8(platform.Value), uint8(platform.Detail)}
}

// planConditions adds the orders up to the end of the planned speeds (DMI 8.3.4.2).
func (k *Kernel) planConditions(p *dmi.Planning) {
	if t := &k.disp.trackside; len(p.Speeds) > 0 {
		p.Orders = t.conditions.Plan(p.Orders, &t.train, etcs.Distance(p.Speeds[len(p.Speeds)-1].At))
	}
}

// brakeInhibitions returns where the track takes special brakes away (3.13.2.3.4,
// 3.13.5.1). The slice holds until the next call.
func (k *Kernel) brakeInhibitions() []braking.Inhibition {
	t := &k.disp.trackside
	t.inhibitions = t.inhibitions[:0]
	for _, a := range t.conditions.Areas() {
		without := braking.Inhibition{From: a.Start}
		switch a.Kind {
		case trackside.NoRegenerativeBrake, trackside.LowerPantograph, trackside.MainSwitchOff: // 3.12.1.3.3
			without.Emergency, without.Service = etcs.RegenerativeBrake, etcs.RegenerativeBrake
		case trackside.NoMagneticShoeBrake:
			without.Emergency, without.Service = etcs.MagneticShoeBrake, etcs.MagneticShoeBrake
		case trackside.NoEddyCurrentServiceBrake:
			without.Service = etcs.EddyCurrentBrake
		case trackside.NoEddyCurrentEmergencyBrake:
			without.Emergency = etcs.EddyCurrentBrake
		default:
			continue
		}
		t.inhibitions = append(t.inhibitions, without)
	}
	return t.inhibitions
}

func (k *Kernel) updateTexts() {
	t, f := &k.disp.trackside, &k.disp.facts
	now := trackside.Situation{Now: k.now, Front: k.front().Estimated, Mode: k.mode, Level: dmi.Level{Level: k.level}}
	if k.level == etcs.LNTC {
		now.Level.NTC = k.ntc
	}
	var overdue trackside.Confirm
	t.lastShown, f.Messages = f.Messages, t.lastShown[:0]
	f.Messages, overdue = t.texts.Update(&now, f.Messages)
	k.recordTexts(t.lastShown, f.Messages, jru.StopFixedText, jru.StopPlainText)
	k.recordTexts(f.Messages, t.lastShown, jru.StartFixedText, jru.StartPlainText)

	command := noBrake // 3.14.1.7.5
	switch overdue {   // 3.12.3.4.7
	case trackside.ConfirmationOrServiceBrake:
		command = serviceBrake
	case trackside.ConfirmationOrEmergencyBrake:
		command = emergencyBrake
	}
	k.demandBrake(brakeTextAck, command, "a text message was not acknowledged in time", "3.12.3.4.7")
}

// recordTexts records each of the texts that is not among the others.
func (k *Kernel) recordTexts(texts, others []dmi.Message, fixed, plain jru.Kind) {
	for _, t := range texts {
		switch {
		case slices.ContainsFunc(others, func(o dmi.Message) bool { return o.ID == t.ID }):
		case t.Plain:
			k.record(&jru.Record{Kind: plain, Text: t.Text})
		default:
			k.record(&jru.Record{Kind: fixed, Code: t.Code})
		}
	}
}

func (k *Kernel) acknowledgeText(id uint32) {
	if report := k.disp.trackside.texts.Acknowledge(id); report.Wanted { // 3.12.3.5.2
		k.sendTo(report.RBC, &language.Message{ID: language.MsgTextAck, Text: report.ID})
	}
}
