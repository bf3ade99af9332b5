package trackside

import (
	"errors"
	"slices"

	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/accept"
	"evcgw/kernel/internal/info"
	"evcgw/kernel/internal/situation"
	"evcgw/kernel/language"
	"evcgw/kernel/origin"
)

// Take stores track conditions, texts and geographical references.
func (r *Room) Take(offered language.Packet, m *info.Message) {
	switch p := offered.(type) {
	case *language.TrackConditions:
		r.storeConditions(m, p)
	case *language.StationPlatforms:
		at, areas := m.At, []Area(nil)
		for _, e := range p.Platforms {
			at += e.Distance
			areas = append(areas, Area{
				Kind: Platform, Start: at, End: at + e.Length, Value: uint16(e.Height), Detail: uint16(e.Side),
			})
		}
		r.replaceConditions(m.OriginOf(p), 1<<Platform, profileStart(m, p.Reset, areas), areas...)
	case *language.TractionChange:
		r.storeChange(m.OriginOf(p), m.At+p.Distance, Area{Kind: TractionChange, Value: uint16(p.System.Voltage), Detail: p.System.System})
	case *language.CurrentChange:
		const amperesPerStep, unlimited = 10, 1023 // M_CURRENT
		current := uint16(unlimited)
		if p.Amperes != language.UnlimitedCurrent {
			current = uint16(p.Amperes / amperesPerStep)
		}
		r.storeChange(m.OriginOf(p), m.At+p.Distance, Area{Kind: CurrentChange, Value: current})
	case *language.PlainText:
		r.storeText(m, &p.TextDisplay, Text{Text: p.Text, Plain: true, Origin: m.OriginOf(p)})
	case *language.FixedText:
		r.storeText(m, &p.TextDisplay, Text{Text: p.Text(), Code: p.Code, Origin: m.OriginOf(p)})
	case *language.GeographicalPosition:
		references := make([]Reference, len(p.References))
		for i, given := range p.References {
			references[i] = Reference{
				Group: given.Group, Offset: given.Offset, Value: given.Kilometre,
				Stop: given.Kilometre == language.Unknown, Same: given.CountsUp,
			}
		}
		r.geography.Store(references, r.now.PlaceOfGroup)
	}
}

// profileStart returns the location from which a packet replaces what is stored
// (3.7.3.1 g, 3.7.3.2 c).
func profileStart(m *info.Message, reset language.Reset, areas []Area) etcs.Distance {
	if len(areas) == 0 {
		return m.At + reset.ResetAt
	}
	return areas[0].Start
}

func (r *Room) storeConditions(m *info.Message, p *language.TrackConditions) {
	at, areas := m.At, []Area(nil)
	for _, e := range p.Conditions {
		at += e.Distance // 3.6.3.2.4
		areas = append(areas, Area{Kind: Kind(e.Kind), Start: at, End: at + e.Length})
	}
	from := profileStart(m, p.Reset, areas)
	if !accept.InMode(accept.DriverTrackConditions, r.now.Mode()) { // 4.8.4
		areas = slices.DeleteFunc(areas, func(a Area) bool { return ForDriver.Has(a.Kind) })
	}
	r.replaceConditions(m.OriginOf(p), Profiles, from, areas...)
}

// storeChange puts a change of traction system or current in the place of any other (3.7.3.1 e).
func (r *Room) storeChange(by origin.Origin, at etcs.Distance, change Area) {
	change.Start, change.End = at, at
	r.replaceConditions(by, 1<<change.Kind, -etcs.Infinite, change)
}

func (r *Room) replaceConditions(by origin.Origin, set Kinds, from etcs.Distance, areas ...Area) {
	for i := range areas {
		areas[i].Origin = by
	}
	if err := r.conditions.Replace(set, from, areas...); err != nil {
		r.log.Reject(err.Error(), "3.12.1", by)
	}
}

// storeText completes t with its conditions.
func (r *Room) storeText(m *info.Message, d *language.TextDisplay, t Text) {
	events := func(e language.TextEvent) Events {
		return Events{
			UsesMode: e.Mode != language.AnyMode, Mode: e.Mode,
			UsesLevel: e.Level != language.AnyLevel, Level: dmi.Level{Level: e.Level, NTC: e.NTC},
		}
	}
	t.Important, t.AllEvents, t.Start, t.End = d.Important, d.AllEvents, events(d.Start), events(d.End)
	t.At, t.Length, t.Duration = m.At+d.Distance, d.Length, d.Time
	t.Confirm = Confirm(d.Confirm)
	t.AckEnds = !d.ConfirmAndEnd || r.now.Version() == situation.Version1 // 6.6.2.1.1
	if d.Report != nil {
		t.Report = Report{Wanted: true, ID: d.Report.ID, RBC: d.Report.RBC}
	}
	switch err := r.texts.Add(t); {
	case errors.Is(err, ErrTextRepeated):
		r.log.Reject(err.Error(), "3.12.3.5.3", t.Origin)
	case err != nil:
		r.log.Reject(err.Error(), "3.12.3", t.Origin)
	}
}
