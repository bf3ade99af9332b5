package kernel

import (
	"errors"
	"slices"

	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/accept"
	"evcgw/kernel/internal/room/trackside"
	"evcgw/kernel/language"
)

// storeDisplay is offered every accepted packet.
func (k *Kernel) storeDisplay(m *message, p packet) {
	switch p := p.(type) {
	case *language.TrackConditions:
		k.storeConditions(m, p)
	case *language.StationPlatforms:
		at, areas := m.at, []trackside.Area(nil)
		for _, e := range p.Platforms {
			at += e.Distance
			areas = append(areas, trackside.Area{
				Kind: trackside.Platform, Start: at, End: at + e.Length, Value: uint16(e.Height), Detail: uint16(e.Side),
			})
		}
		k.replaceConditions(1<<trackside.Platform, profileStart(m, p.Reset, areas), areas...)
	case *language.TractionChange: // 3.7.3.1 e
		at := m.at + p.Distance
		k.replaceConditions(1<<trackside.TractionChange, -etcs.Infinite, trackside.Area{
			Kind: trackside.TractionChange, Start: at, End: at, Value: uint16(p.System.Voltage), Detail: p.System.System,
		})
	case *language.CurrentChange:
		const amperesPerStep, unlimited = 10, 1023 // M_CURRENT
		at, current := m.at+p.Distance, uint16(unlimited)
		if p.Amperes != language.UnlimitedCurrent {
			current = uint16(p.Amperes / amperesPerStep)
		}
		k.replaceConditions(1<<trackside.CurrentChange, -etcs.Infinite,
			trackside.Area{Kind: trackside.CurrentChange, Start: at, End: at, Value: current})
	case *language.PlainText:
		k.storeText(m, &p.TextDisplay, trackside.Text{Text: p.Text, Plain: true})
	case *language.FixedText:
		k.storeText(m, &p.TextDisplay, trackside.Text{Text: p.Text(), Code: p.Code})
	case *language.GeographicalPosition:
		references := make([]trackside.Reference, len(p.References))
		for i, r := range p.References {
			references[i] = trackside.Reference{
				Group: r.Group, Offset: r.Offset, Value: r.Kilometre, Stop: r.Kilometre == language.Unknown, Same: r.CountsUp,
			}
		}
		k.disp.trackside.geography.Store(references, k.placeOfGroup)
	}
}

// profileStart returns the location from which a packet replaces what is stored
// (3.7.3.1 g, 3.7.3.2 c).
func profileStart(m *message, reset language.Reset, areas []trackside.Area) etcs.Distance {
	if len(areas) == 0 {
		return m.at + reset.ResetAt
	}
	return areas[0].Start
}

func (k *Kernel) storeConditions(m *message, p *language.TrackConditions) {
	at, areas := m.at, []trackside.Area(nil)
	for _, e := range p.Conditions {
		at += e.Distance // 3.6.3.2.4
		areas = append(areas, trackside.Area{Kind: trackside.Kind(e.Kind), Start: at, End: at + e.Length})
	}
	from := profileStart(m, p.Reset, areas)
	if !accept.InMode(accept.DriverTrackConditions, k.mode) { // 4.8.4
		areas = slices.DeleteFunc(areas, func(a trackside.Area) bool { return trackside.ForDriver.Has(a.Kind) })
	}
	k.replaceConditions(trackside.Profiles, from, areas...)
}

func (k *Kernel) replaceConditions(kinds trackside.Kinds, from etcs.Distance, areas ...trackside.Area) {
	if err := k.disp.trackside.conditions.Replace(kinds, from, areas...); err != nil {
		k.reject(err.Error(), "3.12.1")
	}
}

// storeText completes t with its conditions.
func (k *Kernel) storeText(m *message, d *language.TextDisplay, t trackside.Text) {
	events := func(e language.TextEvent) trackside.Events {
		return trackside.Events{
			UsesMode: e.Mode != language.AnyMode, Mode: e.Mode,
			UsesLevel: e.Level != language.AnyLevel, Level: dmi.Level{Level: e.Level, NTC: e.NTC},
		}
	}
	t.Important, t.AllEvents, t.Start, t.End = d.Important, d.AllEvents, events(d.Start), events(d.End)
	if t.At, t.Length, t.Duration = d.Distance, d.Length, d.Time; t.At < etcs.Infinite {
		t.At += m.at
	}
	t.Confirm = trackside.Confirm(d.Confirm)
	t.AckEnds = !d.ConfirmAndEnd || major(k.data.version) == version1 // 6.6.2.1.1
	if d.Report != nil {
		t.Report = trackside.Report{Wanted: true, ID: d.Report.ID, RBC: d.Report.RBC}
	}
	switch err := k.disp.trackside.texts.Add(t); {
	case errors.Is(err, trackside.ErrTextRepeated):
		k.reject(err.Error(), "3.12.3.5.3")
	case err != nil:
		k.reject(err.Error(), "3.12.3")
	}
}
