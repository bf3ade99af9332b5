package bench

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"evcgw/bench/scenario"
	"evcgw/hal/signals"
	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
)

// reads is the condition that something reads as wanted.
func reads(want string, read func(*state) string) condition {
	return condition{
		want:  want,
		holds: func(o *observation) bool { return read(o.state) == want },
		seen:  func(o *observation) string { return read(o.state) },
	}
}

// told is the condition that something which the records tell reads as wanted.
func told(want string, read func(*state) string) condition {
	return reads(want, func(s *state) string {
		if s.untold {
			return noRecordYet
		}
		return read(s)
	})
}

func isMode(mode etcs.Mode) condition {
	return told("mode "+mode.String(), func(s *state) string { return "mode " + s.mode.String() })
}

func isLevel(level etcs.Level) condition {
	return told("level "+level.String(), func(s *state) string { return "level " + s.level.String() })
}

func (c *compiler) state(p *scenario.Pattern) {
	if p.Mode != nil {
		mode, err := c.f.scope.Mode(p.Mode)
		c.addHeard(isMode(mode), c.x.recordSilence, errors.Join(err, c.x.w.NeedRecords()))
	}
	if p.Level != nil {
		level, err := c.f.scope.Level(p.Level)
		c.addHeard(isLevel(level), c.x.recordSilence, errors.Join(err, c.x.w.NeedRecords()))
	}
	for i, name := range slices.Concat(p.Session, p.NoSession) {
		c.session(&name, i < len(p.Session))
	}
	if p.Standstill != nil {
		c.add(flag(*p.Standstill, func(o *observation) bool { return o.state.standstill }, "standstill", "movement"), nil)
	}
	if p.TIU != nil {
		c.outputs(p.TIU)
	}
	if p.DMI != nil {
		c.display(p.DMI)
	}
}

func (c *compiler) outputs(p *scenario.Outputs) {
	for _, wanted := range p.States() {
		signal := wanted.Signal
		unstated := fmt.Sprintf("no state of %v from the unit", signal)
		read := func(s *state) string {
			if s.unstated[signal] {
				return unstated
			}
			return signal.String() + " " + signals.Power.Format(signals.Flag(s.outputs[signal]))
		}
		silence := func() string {
			if c.x.latest.unstated[signal] {
				return unstated
			}
			return ""
		}
		c.addHeard(reads(signal.String()+" "+signals.Power.Format(wanted.Value), read), silence, c.x.w.Readable(signal))
	}
	if p.Numbers != nil {
		for _, wanted := range *p.Numbers {
			c.number(&wanted)
		}
	}
	if p.Watchdog != nil {
		toggles := func(o *observation) bool { return o.state.watchdog }
		c.addHeard(flag(*p.Watchdog, toggles, "watchdog on", "watchdog off"), c.x.unitSilence, c.x.w.NeedWatchdog())
	}
}

// outputNumber returns the value that an output is expected to have, and how far it may be off.
func (f *frame) outputNumber(t *scenario.SignalTerm) (value, tolerance float64, err error) {
	if t.IsDistance() {
		const roundingAndDetection = 2
		distance, err := f.distance(&t.Value)
		return float64(distance), roundingAndDetection, err
	}
	code, err := f.scope.Raw(&t.Value)
	return float64(code), 0, err
}

func (c *compiler) number(wanted *scenario.SignalTerm) {
	signal := wanted.Signal
	value, tolerance, err := c.f.outputNumber(wanted)
	say := func(v float64) string { return strings.TrimSpace(fmt.Sprintf("%v %.0f %s", signal, v, signal.Unit())) }
	known := func(s *state) bool { return s.numbers != nil && !s.unstated[signal] }
	c.add(condition{
		want: say(value),
		holds: func(o *observation) bool {
			return known(o.state) && math.Abs(o.state.numbers[signal]-value) <= tolerance
		},
		seen: func(o *observation) string {
			if !known(o.state) {
				return fmt.Sprintf("no value of %v at a standstill", signal)
			}
			return say(o.state.numbers[signal])
		},
	}, errors.Join(err, c.x.w.Readable(signal)))
}

func (c *compiler) display(d *scenario.Display) {
	first := len(c.matcher)
	c.indications(d)
	c.window(d)
	c.supervision(d)
	c.details(&d.Details)
	if d.GeoPosition != nil {
		c.geoPosition(d.GeoPosition)
	}
	for i := first; i < len(c.matcher); i++ {
		c.matcher[i].display = true
	}
	c.errs = append(c.errs, c.x.w.NeedCab())
}

func (c *compiler) session(name *scenario.Word, wanted bool) {
	rbc, err := c.x.rbc(c.f, name)
	if err != nil {
		c.errs = append(c.errs, err)
		return
	}
	with, without := "a session with RBC "+rbc.Name, "no connection with RBC "+rbc.Name
	c.addHeard(reads(map[bool]string{true: with, false: without}[wanted], func(s *state) string {
		switch {
		case slices.Contains(s.sessions, rbc):
			return with
		case slices.Contains(s.connections, rbc):
			return "a connection but no session with RBC " + rbc.Name
		}
		return without
	}), c.x.unitSilence, c.x.w.HearRadio())
}

func (c *compiler) indications(d *scenario.Display) {
	if d.Dark != nil {
		c.add(flag(*d.Dark, func(o *observation) bool { return !o.state.lit }, "a dark display", "a lit display"), nil)
	}
	for i, w := range slices.Concat(d.Symbol, d.NoSymbol) {
		symbol, err := c.f.scope.Symbol(&w)
		shown := func(o *observation) bool { return o.state.symbols.Has(symbol) }
		c.add(flag(i < len(d.Symbol), shown, "symbol "+symbol.String(), "no symbol "+symbol.String()), err)
	}
	for i, w := range slices.Concat(d.Text, d.NoText) {
		text, err := c.f.scope.Text(&w)
		shown := func(o *observation) bool { return slices.Contains(o.state.texts, text) }
		c.add(flag(i < len(d.Text), shown, fmt.Sprintf("text %q", text), fmt.Sprintf("no text %q", text)), err)
	}
	if d.Ack != "" {
		const prefix = "acknowledgement on offer: "
		c.add(reads(prefix+string(d.Ack), func(s *state) string { return prefix + cmp.Or(s.ack.String(), "none") }), nil)
	}
}

func (c *compiler) window(d *scenario.Display) {
	if d.Window != "" {
		c.add(reads(fmt.Sprintf("window %q", d.Window), func(s *state) string { return fmt.Sprintf("window %q", s.window.Title) }), nil)
	}
	if d.NoWindow != "" {
		open := func(o *observation) bool { return string(o.state.window.Title) == d.NoWindow }
		c.add(flag(false, open, fmt.Sprintf("window %q", d.NoWindow), fmt.Sprintf("no window %q", d.NoWindow)), nil)
	}
	for i, name := range slices.Concat(d.Enabled, d.Disabled) {
		say := func(present, enabled bool) string {
			if !present {
				return fmt.Sprintf("no button %q", name)
			}
			return fmt.Sprintf("button %q %s", name, map[bool]string{true: "enabled", false: "disabled"}[enabled])
		}
		c.add(reads(say(true, i < len(d.Enabled)), func(s *state) string {
			button, present := s.window.Button(name)
			if !present {
				button, present = s.window.Button(dmi.DataKey(name).Name)
			}
			return say(present, button.Enabled)
		}), nil)
	}
	echo := func(label, value string, colour dmi.Colour) string {
		if value == "" {
			return fmt.Sprintf("no value for %q", label)
		}
		return strings.TrimSpace(fmt.Sprintf("%s: %q %s", label, value, colour))
	}
	read := func(label string, coloured bool) func(*state) string {
		return func(s *state) string {
			shown, _ := s.window.Echo(label)
			if !coloured {
				shown.Colour = ""
			}
			return echo(label, shown.Value, shown.Colour)
		}
	}
	for _, item := range d.Echo {
		value, err := c.f.scope.Text(&item.Value)
		c.add(reads(echo(item.Label, value, dmi.Colour(d.Colour)), read(item.Label, d.Colour != "")), err)
	}
	for _, label := range d.NoEcho {
		c.add(reads(echo(label, "", ""), read(label, false)), nil)
	}
}

func (c *compiler) supervision(d *scenario.Display) {
	if d.Speeds != nil {
		c.add(flag(*d.Speeds, func(o *observation) bool { return o.state.permitted.Shown }, "a permitted speed", "no permitted speed"), nil)
	}
	if d.Permitted != nil {
		speed, err := c.f.speed(d.Permitted)
		say := func(v dmi.KMH) string {
			if !v.Shown {
				return "no permitted speed"
			}
			return fmt.Sprintf("permitted speed %.0f km/h", v.Value)
		}
		c.add(reads(say(dmi.KMH{Shown: true, Value: speed.KMH()}), func(s *state) string { return say(s.permitted) }), err)
	}
	if d.AuthorityEnd != nil {
		location, err := c.f.distance(d.AuthorityEnd)
		say := func(m dmi.Metres) string {
			if !m.Shown {
				return "no planning area"
			}
			return fmt.Sprintf("end of authority at %.0f m", m.Value)
		}
		c.add(condition{
			want: say(dmi.Metres{Shown: true, Value: float64(location)}),
			holds: func(o *observation) bool {
				return o.state.authority.Shown && math.Abs(o.state.authority.Value-float64(location)) <= c.x.distanceTolerance(o)
			},
			seen: func(o *observation) string {
				if !o.state.authority.Shown && o.state.mode != etcs.FS {
					return "no planning area, which only FS has (4.7.2)"
				}
				return say(o.state.authority)
			},
		}, err)
	}
}

// geoPosition adds the condition that the display shows this geographical position, in whole metres (3.6.6.2).
func (c *compiler) geoPosition(term *scenario.Term) {
	position, err := c.f.distance(term)
	say := func(m dmi.Metres) string {
		if !m.Shown {
			return "no geographical position"
		}
		return fmt.Sprintf("geographical position %.0f m", m.Value)
	}
	c.add(condition{
		want: say(dmi.Metres{Shown: true, Value: float64(position)}),
		holds: func(o *observation) bool {
			const roundingAndDetection = 2
			tolerance := roundingAndDetection + float64(o.Drift-c.x.drift) + float64(o.Speed.Abs())*c.x.w.Latency().Seconds()
			return o.state.geo.Shown && math.Abs(o.state.geo.Value-float64(position)) <= tolerance
		},
		seen: func(o *observation) string { return say(o.state.geo) },
	}, err)
}
