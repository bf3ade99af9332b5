package bench

import (
	"slices"
	"strconv"
	"strings"

	"evcgw/bench/internal/expr"
	"evcgw/bench/scenario"
	"evcgw/kernel/dmi"
)

// detailForge collects a leaf for each key of the display's details.
type detailForge struct {
	scope *scenario.Scope
	all   []leaf
}

func (f *detailForge) add(change func(d *details, holds bool)) {
	f.all = append(f.all, func(s *state, holds bool) {
		changed := *s.shown()
		changed.Model = changed.Clone()
		s.details = &changed
		change(s.details, holds)
	})
}

func (f *detailForge) number(want *int, set func(*details, int)) {
	if want != nil {
		f.add(func(d *details, holds bool) { set(d, *want+int(other(holds))) })
	}
}

func (f *detailForge) flag(want *bool, set func(*details, bool)) {
	if want != nil {
		f.add(func(d *details, holds bool) { set(d, holds == *want) })
	}
}

func (f *detailForge) word(want string, set func(*details, string)) {
	if want != "" {
		f.add(func(d *details, holds bool) { set(d, strings.TrimPrefix(want, scenario.None)+"x"[:other(holds)]) })
	}
}

func (f *detailForge) text(w *scenario.Word) string {
	if w == nil {
		return ""
	}
	return must(f.scope.Text(w))
}

// list empties a list and adds each word to it. An untrue list starts with one word more.
func (f *detailForge) list(want *scenario.List[scenario.Word], empty func(*details), add func(*details, string)) {
	if want == nil {
		return
	}
	f.add(func(d *details, holds bool) {
		if empty(d); !holds {
			add(d, "MO01")
		}
		for _, w := range *want {
			add(d, f.text(&w))
		}
	})
}

func (f *detailForge) amount(want *scenario.Amount, unit expr.Unit, set func(*details, dmi.Metres)) {
	switch {
	case want == nil:
	case want.Text == scenario.None || want.Text == scenario.Shown:
		f.flag(new(want.Text == scenario.Shown), func(d *details, shown bool) { set(d, dmi.Metres{Shown: shown}) })
	default:
		value, off := must(f.scope.In(want, unit)).Float(), map[expr.Unit]float64{expr.KMH: 1, expr.Metres: 50}[unit]
		f.add(func(d *details, holds bool) {
			set(d, dmi.Metres{Shown: true, Value: value + off*float64(other(holds))})
		})
	}
}

func detailLeaves(scope *scenario.Scope, p *scenario.Details) []leaf {
	f := &detailForge{scope: scope}
	f.buttons(p)
	f.fields(p)
	f.messages(p)
	if p.Gauge != nil {
		f.gauge(p.Gauge)
	}
	if p.Planning != nil {
		f.planning(p.Planning)
	}
	return f.all
}

func (f *detailForge) buttons(p *scenario.Details) {
	f.word(string(p.Layout), func(d *details, v string) { d.Window.Layout = dmi.Layout(v) })
	f.number(p.Page, func(d *details, v int) { d.Window.Page = v - 1 })
	f.number(p.Pages, func(d *details, v int) { d.Window.Pages = v })
	put := func(d *details, b dmi.Button) { d.Window.Buttons = slices.Insert(d.Window.Buttons, 0, b) }
	for _, name := range p.NoButton {
		f.add(func(d *details, holds bool) {
			if d.Window.Buttons = nil; !holds {
				put(d, dmi.Button{Name: name})
			}
		})
	}
	for i, name := range slices.Concat(p.Delayed, p.NotDelayed) {
		f.flag(new(i < len(p.Delayed)), func(d *details, v bool) { put(d, dmi.Button{Name: name, Delayed: v}) })
	}
	for _, item := range p.Button {
		f.word(f.text(&item.Value), func(d *details, v string) { put(d, dmi.Button{Name: item.Label, Label: v}) })
	}
	f.list(p.Keyboard, func(d *details) { d.Window.Keyboard = nil },
		func(d *details, v string) { d.Window.Keyboard = append(d.Window.Keyboard, dmi.Button{Label: v}) })
	for _, item := range p.Place {
		f.number(new(must(strconv.Atoi(f.text(&item.Value)))), func(d *details, place int) {
			keys := make([]dmi.Button, max(place, len(d.Window.Keyboard)))
			for i, key := range d.Window.Keyboard {
				if key.Label != item.Label {
					keys[i] = key
				}
			}
			keys[place-1].Label = item.Label
			d.Window.Keyboard = keys
		})
	}
	f.list(p.Choices, func(d *details) { d.Window.Fields = []dmi.Field{{Selected: true}} },
		func(d *details, v string) { d.Window.Fields[0].Choices = append(d.Window.Fields[0].Choices, v) })
}

func (f *detailForge) fields(p *scenario.Details) {
	f.list(p.Fields, func(d *details) { d.Window.Fields = nil }, func(d *details, v string) {
		d.Window.Fields = append(d.Window.Fields, dmi.Field{Label: v, Page: d.Window.Page})
	})
	f.list(p.Echoes, func(d *details) { d.Window.Echoes = nil }, func(d *details, v string) {
		d.Window.Echoes = append(d.Window.Echoes, dmi.Echo{Label: v, Page: d.Window.Page})
	})
	f.list(p.Topics, func(d *details) {
		d.Window.Echoes = slices.Clone(d.Window.Echoes)
		for i := range d.Window.Echoes {
			d.Window.Echoes[i].Gap = false
		}
	}, func(d *details, v string) {
		echoes := &d.Window.Echoes
		if i := slices.IndexFunc(*echoes, func(e dmi.Echo) bool { return e.Label == v }); i >= 0 {
			(*echoes)[i].Gap, (*echoes)[i].Page = true, d.Window.Page
		} else {
			*echoes = append(*echoes, dmi.Echo{Label: v, Page: d.Window.Page, Gap: true})
		}
	})
	put := func(d *details, field dmi.Field) { d.Window.Fields = slices.Insert(d.Window.Fields, 0, field) }
	for _, item := range p.Field {
		f.word(f.text(&item.Value), func(d *details, v string) { put(d, dmi.Field{Label: item.Label, Value: v}) })
	}
	for _, label := range p.Empty {
		f.word(scenario.None, func(d *details, v string) { put(d, dmi.Field{Label: label, Value: v}) })
	}
	for i, label := range slices.Concat(p.Accepted, p.NotAccepted) {
		f.flag(new(i < len(p.Accepted)), func(d *details, v bool) { put(d, dmi.Field{Label: label, Accepted: v}) })
	}
	f.word(p.Selected, func(d *details, v string) { put(d, dmi.Field{Label: v, Selected: true}) })
	f.flag(p.Typing, func(d *details, v bool) { put(d, dmi.Field{Typing: v, Selected: true}) })
}

func (f *detailForge) messages(p *scenario.Details) {
	noTexts := func(d *details) { d.Texts = nil }
	addText := func(d *details, v string) { d.Texts = append(d.Texts, dmi.Text{Text: v, Important: true}) }
	f.list(p.Texts, noTexts, addText)
	f.list(p.Important, noTexts, addText)
	f.number(p.Scrolled, func(d *details, v int) { d.Settings.FirstLine = v })
	f.list(p.Orders, func(d *details) { clear(d.Orders[:]) }, func(d *details, v string) {
		if free := slices.Index(d.Orders[:], 0); free >= 0 {
			d.Orders[free] = must(dmi.ParseSymbol(v))
		}
	})
	f.word(f.text(p.NTC), func(d *details, v string) { d.NTC = v })
	f.word(f.text(p.AnnouncedNTC), func(d *details, v string) { d.AnnouncedNTC = v })
	f.amount(p.Tunnel, expr.Metres, func(d *details, v dmi.Metres) { d.Tunnel = v })
	for i, sound := range slices.Concat(p.Sound, p.NoSound) {
		f.flag(new(i < len(p.Sound)), func(d *details, playing bool) {
			if d.Sounds &^= sound.Bit(); playing {
				d.Sounds |= sound.Bit()
			}
		})
	}
	f.flag(p.Clock, func(d *details, v bool) { d.clockRuns = v })
	f.number(p.Volume, func(d *details, v int) { d.Settings.Volume = v })
	f.number(p.Brightness, func(d *details, v int) { d.Settings.Brightness = v })
}

func (f *detailForge) gauge(p *scenario.Gauge) {
	f.number(p.Dial, func(d *details, v int) { d.Gauge.Dial = v })
	f.amount(p.Speed, expr.KMH, func(d *details, v dmi.Metres) { d.On, d.Gauge.Speed = v.Shown, v.Value })
	f.word(string(p.Pointer), func(d *details, v string) { d.Gauge.Pointer = dmi.Colour(v) })
	f.word(string(p.Monitoring), func(d *details, v string) { d.Gauge.Monitoring = dmi.Monitoring(v) })
	f.word(string(p.Status), func(d *details, v string) { d.Gauge.Status = dmi.Supervision(v) })
	f.flag(p.Circular, func(d *details, v bool) { d.Gauge.Circular = v })
	f.amount(p.Target, expr.KMH, func(d *details, v dmi.Metres) { d.Gauge.Target = dmi.KMH(v) })
	f.amount(p.Intervention, expr.KMH, func(d *details, v dmi.Metres) { d.Gauge.Intervention = dmi.KMH(v) })
	f.amount(p.Release, expr.KMH, func(d *details, v dmi.Metres) { d.Gauge.Release = dmi.KMH(v) })
	f.amount(p.LSSMA, expr.KMH, func(d *details, v dmi.Metres) { d.Gauge.LSSMA = dmi.KMH(v) })
	f.amount(p.Distance, expr.Metres, func(d *details, v dmi.Metres) { d.Gauge.Distance = v })
	f.flag(p.DistanceBar, func(d *details, v bool) { d.Gauge.DistanceBar = v })
}

func (f *detailForge) planning(p *scenario.Planning) {
	f.flag(p.Shown, func(d *details, v bool) { d.Planning.Shown = v })
	f.number(p.Range, func(d *details, v int) { d.Planning.Range = v })
	f.steps(p.Speeds, expr.KMH, func(d *details, v []dmi.Step) { d.Planning.Speeds = v })
	f.steps(p.Gradients, expr.Plain, func(d *details, v []dmi.Step) { d.Planning.Gradients = v })
	if p.Orders != nil {
		f.add(func(d *details, holds bool) {
			d.Planning.Orders = make([]dmi.Order, other(holds))
			for _, l := range *p.Orders {
				d.Planning.Orders = append(d.Planning.Orders, dmi.Order{At: f.ahead(d, &l), Symbol: must(l.Symbol())})
			}
		})
	}
	f.amount(p.Indication, expr.Metres, func(d *details, v dmi.Metres) {
		d.Planning.Indication = dmi.Metres{Shown: v.Shown, Value: v.Value - d.origin}
	})
}

func (f *detailForge) ahead(d *details, l *scenario.Landmark) float64 {
	if l.At == nil {
		return 0
	}
	return must(f.scope.In(l.At, expr.Metres)).Float() - d.origin
}

// steps makes a list untrue by moving its last step, or by adding one where the last has no place.
func (f *detailForge) steps(want *scenario.List[scenario.Landmark], unit expr.Unit, set func(*details, []dmi.Step)) {
	if want == nil {
		return
	}
	f.add(func(d *details, holds bool) {
		var steps []dmi.Step
		for _, l := range *want {
			steps = append(steps, dmi.Step{At: f.ahead(d, &l), Value: must(f.scope.In(&l.Is, unit)).Float()})
		}
		switch last := len(steps) - 1; {
		case holds:
		case last >= 0 && (*want)[last].At != nil:
			steps[last].At += 50
		default:
			steps = append(steps, dmi.Step{})
		}
		set(d, steps)
	})
}
