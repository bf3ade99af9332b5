package trackside

import (
	"slices"

	"evcgw/kernel/braking"
	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/brake"
	"evcgw/kernel/internal/journal"
	"evcgw/kernel/internal/memory"
	"evcgw/kernel/internal/position"
	"evcgw/kernel/internal/result"
	"evcgw/kernel/internal/situation"
	"evcgw/kernel/internal/tables"
	"evcgw/kernel/jru"
	"evcgw/kernel/language"
)

// Room is what the track tells the driver and the vehicle.
type Room struct {
	now situation.View
	log *journal.Journal
	out result.Outbox

	conditions  Conditions
	train       Train
	indications Indications
	indicating  bool // the indications are not those of the initial states
	inhibitions []braking.Inhibition

	texts            Texts
	shown, lastShown []dmi.Message

	geography Geography
	kilometre dmi.Metres
}

// New returns the room of a vehicle whose driver handles the manual track conditions.
// serviceStop reads the braking curves, as [Train] describes.
func New(now situation.View, log *journal.Journal, out result.Outbox, manual Kinds,
	serviceStop func(foot etcs.Distance) (sbi, permitted etcs.Distance),
) *Room {
	return &Room{now: now, log: log, out: out, train: Train{Manual: manual, ServiceStop: serviceStop}}
}

// Update runs after the monitoring, in every mode. It reports whether the track conditions
// have anything to tell the vehicle, or had in the step before.
func (r *Room) Update() (forVehicle bool) {
	stored := len(r.conditions.Areas()) > 0
	forVehicle, r.indicating = stored || r.indicating, stored
	if forVehicle {
		r.updateConditions()
	}
	if r.texts.Len() > 0 || len(r.shown) > 0 {
		r.updateTexts()
	}
	r.kilometre = dmi.Metres{}
	if r.geography.Known() {
		r.geography.Locate(r.now.PlaceOfGroup)
		at, known := r.geography.Position(r.now.Front().Estimated)
		r.kilometre = dmi.Metres{Shown: known, Value: float64(int64(at))} // 3.6.6.2
	}
	return forVehicle
}

func (r *Room) updateConditions() {
	t := &r.train
	t.Now, t.Front, t.Speed = r.now.Time(), r.now.Front(), r.now.Speed()
	t.Length, t.Active = t.Front.Estimated-r.now.Rear().Estimated, tables.TrackConditions.Has(r.now.Mode())
	for i := range r.conditions.areas {
		a := &r.conditions.areas[i]
		a.excess = r.now.Excess(a.Origin)
	}
	wasInHole := r.indications.FrontInRadioHole
	r.conditions.Update(t, &r.indications)
	if inHole := r.indications.FrontInRadioHole; inHole != wasInHole {
		r.out.Post(result.RadioHole{Inside: inHole})
	}
}

// ForVehicle returns the nearest area of a kind (3.12.1.5 b), and whether the vehicle is to
// act on it now by itself.
func (r *Room) ForVehicle(kind Kind) (Approach, bool) {
	return r.indications.Next[kind], (r.indications.InForce &^ r.train.Manual).Has(kind)
}

// BrakeInhibitions returns where the track takes special brakes away (3.13.2.3.4,
// 3.13.5.1). The slice holds until the next call.
func (r *Room) BrakeInhibitions() []braking.Inhibition {
	r.inhibitions = r.inhibitions[:0]
	for i := range r.conditions.areas {
		a := &r.conditions.areas[i]
		without := braking.Inhibition{From: a.Start}
		switch a.Kind {
		case NoRegenerativeBrake, LowerPantograph, MainSwitchOff: // 3.12.1.3.3
			without.Emergency, without.Service = etcs.RegenerativeBrake, etcs.RegenerativeBrake
		case NoMagneticShoeBrake:
			without.Emergency, without.Service = etcs.MagneticShoeBrake, etcs.MagneticShoeBrake
		case NoEddyCurrentServiceBrake:
			without.Service = etcs.EddyCurrentBrake
		case NoEddyCurrentEmergencyBrake:
			without.Emergency = etcs.EddyCurrentBrake
		default:
			continue
		}
		r.inhibitions = append(r.inhibitions, without)
	}
	return r.inhibitions
}

func (r *Room) updateTexts() {
	now := Situation{Now: r.now.Time(), Front: r.now.Front().Estimated, Mode: r.now.Mode(), Level: r.now.LevelAndSystem()}
	r.lastShown, r.shown = r.shown, r.lastShown[:0]
	r.shown = r.texts.Update(&now, r.shown)
	r.recordTexts(r.lastShown, r.shown, jru.StopFixedText, jru.StopPlainText)
	r.recordTexts(r.shown, r.lastShown, jru.StartFixedText, jru.StartPlainText)
	r.brakeForTexts(ConfirmationOrServiceBrake, brake.TextService, brake.Service)
	r.brakeForTexts(ConfirmationOrEmergencyBrake, brake.TextEmergency, brake.Emergency)
}

// brakeForTexts holds one brake while a text that asks for it is overdue (3.12.3.4.7, 3.14.1.7.5).
func (r *Room) brakeForTexts(c Confirm, f brake.Function, command brake.Command) {
	if t := r.texts.overdue(c); t != nil {
		r.out.Hold(f, command, journal.Why{Reason: "a text message was not acknowledged in time", Clause: "3.12.3.4.7", Origin: t.Origin})
	} else {
		r.out.Release(f)
	}
}

// recordTexts records each of the texts that is not among the others.
func (r *Room) recordTexts(texts, others []dmi.Message, fixed, plain jru.Kind) {
	for _, t := range texts {
		switch {
		case slices.ContainsFunc(others, func(o dmi.Message) bool { return o.ID == t.ID }):
		case t.Plain:
			r.log.Record(&jru.Record{Kind: plain, Text: t.Text})
		default:
			r.log.Record(&jru.Record{Kind: fixed, Code: t.Code})
		}
	}
}

// AcknowledgeText takes the driver's acknowledgement of a [dmi.Message].
func (r *Room) AcknowledgeText(id uint32) {
	if report := r.texts.Acknowledge(id); report.Wanted { // 3.12.3.5.2
		r.out.Post(result.Answer{To: report.RBC, Message: &language.Message{ID: language.MsgTextAck, Text: report.ID}})
	}
}

// Turn follows a change of orientation.
func (r *Room) Turn() {
	r.conditions = Conditions{} // they were given for the other direction
	r.texts.Turn()
	r.geography.Turn()
}

// Relocate moves what a group marked as unlinked gave.
func (r *Room) Relocate(by position.Relocation) {
	for i := range r.conditions.areas {
		a := &r.conditions.areas[i]
		by.Move(a.Origin, &a.Start, &a.End)
	}
	slices.SortStableFunc(r.conditions.areas, byStart)
	for i := range r.texts.list {
		t := &r.texts.list[i]
		by.Move(t.Origin, &t.At, &t.endsAt)
	}
	r.geography.Relocate(by)
}

// Stores lists what the tables may delete.
func (r *Room) Stores() []memory.Store {
	conditions := func(item tables.Item, set Kinds) memory.Store {
		return memory.Description(item, func() { r.conditions.Delete(set) },
			func(at etcs.Distance) bool { return r.conditions.Reset(set, at) })
	}
	texts := func(item tables.Item) memory.Store { // the tables treat both kinds of text alike
		return memory.Located(item, r.texts.Delete, func(by memory.Shortening) { r.texts.Shorten(by.At) })
	}
	return []memory.Store{
		conditions(tables.TrackConditionData, All&^ForDriver), conditions(tables.DriverTrackConditionData, ForDriver),
		texts(tables.PlainText), texts(tables.FixedText),
		memory.Deletable(tables.GeographicalReference, func() { r.geography = Geography{} }),
	}
}

// Show tells the display of the track conditions, the texts and the track kilometre,
// whether or not a driver is there to see them.
func (r *Room) Show(f *dmi.Facts) {
	f.Orders, f.Tunnel, f.ToTunnel = r.indications.Orders, r.indications.Tunnel, r.indications.ToTunnel
	f.Messages, f.Geo = r.shown, r.kilometre
}

// Plan adds the orders up to the end of the planned speeds, which must be there (DMI 8.3.4.2).
func (r *Room) Plan(p *dmi.Planning) {
	p.Orders = r.conditions.Plan(p.Orders, &r.train, etcs.Distance(p.Speeds[len(p.Speeds)-1].At))
}
