package bench

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"reflect"
	"slices"
	"strings"
	"time"

	"evcgw/bench/internal/expr"
	"evcgw/bench/scenario"
	"evcgw/kernel/dmi"
)

// This file judges the [scenario.Details] of the display.

// details is the whole display at one moment.
type details struct {
	dmi.Model
	// origin is the place on the line from which the planning area counts.
	origin float64
	// clockRuns stands in for the time of day, which the bench does not know.
	clockRuns bool
}

// clockWatch follows the local time on the display.
type clockWatch struct {
	shown dmi.TimeOfDay
	// due is when a clock that runs must have shown its next second.
	due time.Duration
}

// runs notes what the clock shows, and reports whether it has lately gone on by one second.
func (c *clockWatch) runs(now time.Duration, shown dmi.TimeOfDay) bool {
	const day, slowestTick = 24 * 60 * 60, 1500 * time.Millisecond
	if shown == (c.shown+1)%day {
		c.due = now + slowestTick
	} else if shown != c.shown {
		c.due = 0
	}
	c.shown = shown
	return now < c.due
}

// detailsNow returns the display, as the same pointer for as long as only the time of day changes.
func (x *execution) detailsNow(origin float64) *details {
	now := details{Model: *x.w.Display(), origin: origin}
	now.clockRuns = x.clock.runs(x.w.Now(), now.Clock) && now.On
	now.Clock = 0
	if x.latest != nil && reflect.DeepEqual(&now, x.latest.details) {
		return x.latest.details
	}
	now.Model = now.Clone()
	return &now
}

// detail adds the condition that a part of the display reads as wanted.
func (c *compiler) detail(name, want string, read func(*details) string) {
	c.add(reads(name+" "+want, func(s *state) string { return name + " " + read(s.shown()) }), nil)
}

// shown returns the details, or a dark display for a time at which they were not followed.
func (s *state) shown() *details {
	if s.details == nil {
		return new(details)
	}
	return s.details
}

// exactly adds a condition if the pattern has the key.
func exactly[T int | bool](c *compiler, name string, want *T, read func(*details) T) {
	if want != nil {
		c.detail(name, fmt.Sprint(*want), func(d *details) string { return fmt.Sprint(read(d)) })
	}
}

// chosen adds a condition if the pattern has the key. An empty reading is "none".
func chosen[Want, Seen ~string](c *compiler, name string, want Want, read func(*details) Seen) {
	if want != "" {
		c.detail(name, string(want), func(d *details) string { return cmp.Or(string(read(d)), scenario.None) })
	}
}

func (c *compiler) text(w *scenario.Word) string {
	text, err := c.f.scope.Text(w)
	c.errs = append(c.errs, err)
	return text
}

// listed adds the condition that a list holds just these words, in this order.
func (c *compiler) listed(name string, want *scenario.List[scenario.Word], read func(*details) []string) {
	if want != nil {
		texts := pick(*want, func(w scenario.Word) (string, bool) { return c.text(&w), true })
		c.detail(name, fmt.Sprintf("%q", texts), func(d *details) string { return fmt.Sprintf("%q", read(d)) })
	}
}

// pick returns the names of the items that count.
func pick[T any](items []T, name func(T) (string, bool)) (names []string) {
	for _, item := range items {
		if text, counts := name(item); counts {
			names = append(names, text)
		}
	}
	return names
}

func (c *compiler) details(p *scenario.Details) {
	c.buttons(p)
	c.fields(p)
	c.messages(p)
	if p.Gauge != nil {
		c.gauge(p.Gauge)
	}
	if p.Planning != nil {
		c.planning(p.Planning)
	}
}

func (c *compiler) buttons(p *scenario.Details) {
	chosen(c, "layout", p.Layout, func(d *details) dmi.Layout { return d.Window.Layout })
	exactly(c, "page", p.Page, func(d *details) int { return d.Window.Page + 1 })
	exactly(c, "pages", p.Pages, func(d *details) int { return max(d.Window.Pages, 1) })
	button := func(name, want string, read func(dmi.Button) string) {
		c.detail(fmt.Sprintf("button %q", name), want, func(d *details) string {
			if b, present := d.Window.Button(name); present {
				return read(b)
			}
			return "absent"
		})
	}
	for _, name := range p.NoButton {
		button(name, "absent", func(dmi.Button) string { return "present" })
	}
	kinds := map[bool]string{true: "to be held", false: "not to be held"}
	for i, name := range slices.Concat(p.Delayed, p.NotDelayed) {
		button(name, kinds[i < len(p.Delayed)], func(b dmi.Button) string { return kinds[b.Delayed] })
	}
	for _, item := range p.Button {
		button(item.Label, "labelled "+c.text(&item.Value), func(b dmi.Button) string { return "labelled " + b.Label })
	}
	c.listed("keys", p.Keyboard, func(d *details) []string {
		return pick(d.Window.Keyboard, func(b dmi.Button) (string, bool) { return b.Label, b.Label != "" })
	})
	for _, item := range p.Place {
		c.detail(fmt.Sprintf("key %q", item.Label), "in place "+c.text(&item.Value), func(d *details) string {
			if i := slices.IndexFunc(d.Window.Keyboard, func(b dmi.Button) bool { return b.Label == item.Label }); i >= 0 {
				return fmt.Sprint("in place ", i+1)
			}
			return "absent"
		})
	}
	c.listed("choices", p.Choices, func(d *details) []string {
		return pick(d.selected().Choices, func(label string) (string, bool) { return label, label != "" })
	})
}

func (d *details) selected() dmi.Field {
	if i := slices.IndexFunc(d.Window.Fields, func(f dmi.Field) bool { return f.Selected }); i >= 0 {
		return d.Window.Fields[i]
	}
	return dmi.Field{}
}

func (c *compiler) fields(p *scenario.Details) {
	c.listed("fields", p.Fields, func(d *details) []string {
		return pick(d.Window.Fields, func(f dmi.Field) (string, bool) { return f.Label, f.Page == d.Window.Page })
	})
	c.listed("echo texts", p.Echoes, func(d *details) []string {
		return pick(d.Window.Echoes, func(e dmi.Echo) (string, bool) {
			return e.Label, e.Page == d.Window.Page || d.Window.Layout != dmi.LayoutView
		})
	})
	c.listed("items after an empty line", p.Topics, func(d *details) []string {
		return pick(d.Window.Echoes, func(e dmi.Echo) (string, bool) { return e.Label, e.Gap && e.Page == d.Window.Page })
	})
	field := func(label, want string, read func(dmi.Field) string) {
		c.detail(fmt.Sprintf("field %q", label), want, func(d *details) string {
			if i := slices.IndexFunc(d.Window.Fields, func(f dmi.Field) bool { return f.Label == label }); i >= 0 {
				return read(d.Window.Fields[i])
			}
			return "absent"
		})
	}
	value := func(f dmi.Field) string { return fmt.Sprintf("with %q", f.Value) }
	for _, item := range p.Field {
		field(item.Label, value(dmi.Field{Value: c.text(&item.Value)}), value)
	}
	for _, label := range p.Empty {
		field(label, value(dmi.Field{}), value)
	}
	states := map[bool]string{true: "accepted", false: "not accepted"}
	for i, label := range slices.Concat(p.Accepted, p.NotAccepted) {
		field(label, states[i < len(p.Accepted)], func(f dmi.Field) string { return states[f.Accepted] })
	}
	chosen(c, "selected field", p.Selected, func(d *details) string { return d.selected().Label })
	exactly(c, "typing", p.Typing, func(d *details) bool { return d.selected().Typing })
}

func (c *compiler) messages(p *scenario.Details) {
	c.listed("texts", p.Texts, func(d *details) []string {
		return pick(d.Texts, func(t dmi.Text) (string, bool) { return t.Text, true })
	})
	c.listed("important texts", p.Important, func(d *details) []string {
		return pick(d.Texts, func(t dmi.Text) (string, bool) { return t.Text, t.Important })
	})
	exactly(c, "lines scrolled", p.Scrolled, func(d *details) int { return d.Settings.FirstLine })
	c.listed("orders", p.Orders, func(d *details) []string {
		return pick(d.Orders[:], func(s dmi.Symbol) (string, bool) { return s.String(), s != 0 })
	})
	if p.NTC != nil {
		chosen(c, "national system", c.text(p.NTC), func(d *details) string { return d.NTC })
	}
	if p.AnnouncedNTC != nil {
		chosen(c, "announced national system", c.text(p.AnnouncedNTC), func(d *details) string { return d.AnnouncedNTC })
	}
	c.metres("distance to the stopping area", p.Tunnel, func(d *details) dmi.Metres { return d.Tunnel })
	for i, sound := range slices.Concat(p.Sound, p.NoSound) {
		playing := func(o *observation) bool { return o.state.shown().Sounds&sound.Bit() != 0 }
		c.add(flag(i < len(p.Sound), playing, "sound "+string(sound), "no sound "+string(sound)), nil)
	}
	exactly(c, "running clock", p.Clock, func(d *details) bool { return d.clockRuns })
	exactly(c, "volume", p.Volume, func(d *details) int { return d.Settings.Volume })
	exactly(c, "brightness", p.Brightness, func(d *details) int { return d.Settings.Brightness })
}

func (c *compiler) gauge(p *scenario.Gauge) {
	exactly(c, "dial", p.Dial, func(d *details) int { return d.Gauge.Dial })
	c.kmh("speed", p.Speed, func(d *details) dmi.KMH { return dmi.KMH{Shown: d.On, Value: d.Gauge.Speed} })
	chosen(c, "pointer", p.Pointer, func(d *details) dmi.Colour { return d.Gauge.Pointer })
	chosen(c, "monitoring", p.Monitoring, func(d *details) dmi.Monitoring { return d.Gauge.Monitoring })
	chosen(c, "status", p.Status, func(d *details) dmi.Supervision { return d.Gauge.Status })
	exactly(c, "circular gauge", p.Circular, func(d *details) bool { return d.Gauge.Circular })
	c.kmh("target speed", p.Target, func(d *details) dmi.KMH { return d.Gauge.Target })
	c.kmh("intervention speed", p.Intervention, func(d *details) dmi.KMH { return d.Gauge.Intervention })
	c.kmh("release speed", p.Release, func(d *details) dmi.KMH { return d.Gauge.Release })
	c.kmh("lowest supervised speed", p.LSSMA, func(d *details) dmi.KMH { return d.Gauge.LSSMA })
	c.metres("distance to the target", p.Distance, func(d *details) dmi.Metres { return d.Gauge.Distance })
	exactly(c, "distance bar", p.DistanceBar, func(d *details) bool { return d.Gauge.DistanceBar })
}

// kmh adds a condition on a speed. A display may round it either way.
func (c *compiler) kmh(name string, want *scenario.Amount, read func(*details) dmi.KMH) {
	c.amount(name, want, expr.KMH, func(d *details) dmi.Metres { return dmi.Metres(read(d)) }, func(*observation) float64 { return 0.99 })
}

func (c *compiler) metres(name string, want *scenario.Amount, read func(*details) dmi.Metres) {
	c.amount(name, want, expr.Metres, read, c.x.distanceTolerance)
}

// distanceTolerance is how far a distance on the display may be off.
func (x *execution) distanceTolerance(o *observation) float64 {
	const rounding = 10 // the coarsest Q_SCALE, and the step of the distance to a target
	return rounding + float64(o.Drift-x.drift) + float64(o.Speed.Abs())*x.w.Latency().Seconds()
}

func (c *compiler) amount(name string, want *scenario.Amount, unit expr.Unit, read func(*details) dmi.Metres, tolerance func(*observation) float64) {
	if want == nil {
		return
	}
	if want.Text == scenario.None || want.Text == scenario.Shown {
		shown := func(o *observation) bool { return read(o.state.shown()).Shown }
		c.add(flag(want.Text == scenario.Shown, shown, name+" shown", "no "+name), nil)
		return
	}
	value, err := c.f.scope.In(want, unit)
	c.add(condition{
		want: fmt.Sprintf("%s %v", name, value),
		holds: func(o *observation) bool {
			seen := read(o.state.shown())
			return seen.Shown && math.Abs(seen.Value-value.Float()) <= tolerance(o)
		},
		seen: func(o *observation) string {
			if seen := read(o.state.shown()); seen.Shown {
				return fmt.Sprintf("%s %v", name, expr.Number(math.Round(seen.Value), unit))
			}
			return "no " + name
		},
	}, err)
}

// landmark is something in the planning area, at its place on the line or, with NaN, at any.
type landmark struct {
	what string
	at   float64
}

func (l landmark) String() string {
	if math.IsNaN(l.at) {
		return l.what
	}
	return fmt.Sprintf("%s at %.0f m", l.what, l.at)
}

func (c *compiler) planning(p *scenario.Planning) {
	exactly(c, "planning area", p.Shown, func(d *details) bool { return d.Planning.Shown })
	exactly(c, "planning range", p.Range, func(d *details) int { return d.Planning.Range })
	steps := func(name string, want *scenario.List[scenario.Landmark], unit expr.Unit, read func(*details) []dmi.Step) {
		say := func(v float64) string { return expr.Number(float64(int(math.Round(v))), unit).String() }
		c.landmarks(name, want, func(l *scenario.Landmark) (string, error) {
			v, err := c.f.scope.In(&l.Is, unit)
			return say(v.Float()), err
		}, func(d *details) (all []landmark) {
			for _, step := range read(d) {
				all = append(all, landmark{say(step.Value), d.origin + step.At})
			}
			return all
		})
	}
	steps("planned speeds", p.Speeds, expr.KMH, func(d *details) []dmi.Step { return d.Planning.Speeds })
	steps("planned gradients", p.Gradients, expr.Plain, func(d *details) []dmi.Step { return d.Planning.Gradients })
	c.landmarks("planned orders", p.Orders, func(l *scenario.Landmark) (string, error) {
		symbol, err := l.Symbol()
		return symbol.String(), err
	}, func(d *details) (all []landmark) {
		for _, order := range d.Planning.Orders {
			all = append(all, landmark{order.Symbol.String(), d.origin + order.At})
		}
		return all
	})
	c.metres("indication marker", p.Indication, func(d *details) dmi.Metres {
		return dmi.Metres{Shown: d.Planning.Indication.Shown, Value: d.origin + d.Planning.Indication.Value}
	})
}

func (c *compiler) landmarks(name string, list *scenario.List[scenario.Landmark], what func(*scenario.Landmark) (string, error), read func(*details) []landmark) {
	if list == nil {
		return
	}
	var want []landmark
	var errs error
	for _, l := range *list {
		text, err := what(&l)
		next := landmark{text, math.NaN()}
		if errs = errors.Join(errs, err); l.At != nil {
			at, err := c.f.distance(l.At)
			next.at, errs = float64(at), errors.Join(errs, err)
		}
		want = append(want, next)
	}
	say := func(all []landmark) string {
		return name + " [" + strings.Join(pick(all, func(l landmark) (string, bool) { return l.String(), true }), "; ") + "]"
	}
	c.add(condition{
		want: say(want),
		holds: func(o *observation) bool {
			return slices.EqualFunc(want, read(o.state.shown()), func(want, seen landmark) bool {
				return want.what == seen.what && (math.IsNaN(want.at) || math.Abs(want.at-seen.at) <= c.x.distanceTolerance(o))
			})
		},
		seen: func(o *observation) string { return say(read(o.state.shown())) },
	}, errs)
}
