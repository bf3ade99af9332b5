package bench

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"evcgw/bench/scenario"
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

func isMode(mode etcs.Mode) condition {
	return reads("mode "+mode.String(), func(s *state) string { return "mode " + s.mode.String() })
}

func isLevel(level etcs.Level) condition {
	return reads("level "+level.String(), func(s *state) string { return "level " + s.level.String() })
}

func (c *compiler) state(p *scenario.Pattern) {
	if p.Mode != nil {
		mode, err := c.f.scope.Mode(p.Mode)
		c.add(isMode(mode), err)
	}
	if p.Level != nil {
		level, err := c.f.scope.Level(p.Level)
		c.add(isLevel(level), err)
	}
	for i, name := range slices.Concat(p.Session, p.NoSession) {
		c.session(&name, i < len(p.Session))
	}
	if p.Standstill != nil {
		c.add(flag(*p.Standstill, func(o *observation) bool { return o.state.standstill }, "standstill", "movement"), nil)
	}
	if out := p.TIU; out != nil {
		for i, wanted := range [len(outputSignals)]*bool{
			out.EmergencyBrake, out.ServiceBrake, out.TractionCutOff, out.Isolated, out.LowerPantograph, out.OpenMainSwitch, out.CloseAirIntake,
		} {
			if signal := outputSignals[i]; wanted != nil {
				is := func(o *observation) bool { return o.state.outputs[i] }
				c.add(flag(*wanted, is, signal.String()+" on", signal.String()+" off"), c.x.w.Readable(signal))
			}
		}
	}
	if p.DMI != nil {
		c.indications(p.DMI)
		c.window(p.DMI)
		c.supervision(p.DMI)
	}
}

func (c *compiler) session(name *scenario.Word, wanted bool) {
	rbc, err := c.x.rbc(c.f, name)
	if err != nil {
		c.errs = append(c.errs, err)
		return
	}
	with, without := "a session with RBC "+rbc.Name, "no connection with RBC "+rbc.Name
	c.add(reads(map[bool]string{true: with, false: without}[wanted], func(s *state) string {
		switch {
		case slices.Contains(s.sessions, rbc):
			return with
		case slices.Contains(s.connections, rbc):
			return "a connection but no session with RBC " + rbc.Name
		}
		return without
	}), c.x.w.NeedRadio())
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
				const rounding = 10 // the coarsest Q_SCALE
				tolerance := rounding + float64(o.Drift-c.x.drift) + float64(o.Speed.Abs())*c.x.w.Latency().Seconds()
				return o.state.authority.Shown && math.Abs(o.state.authority.Value-float64(location)) <= tolerance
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
