package bench

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"evcgw/bench/scenario"
	"evcgw/bench/world"
	"evcgw/hal/signals"
	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

// stimulate gives a stimulus. It passes if it could be given.
func (x *execution) stimulate(f *frame, it *scenario.Item) error {
	noticed := it.Wait == nil && (it.RBC == nil || it.RBC.Acts()) && (it.Driver == nil || it.Driver.Acts())
	if noticed {
		x.openWindow(f)
	}
	first := len(x.seen)
	what, err := x.give(f, it)
	if noticed || it.Wait != nil {
		x.window.base = x.w.Now()
	}
	if noticed && it.Move == nil && it.Balise == nil && it.Authority == nil {
		x.sample(false) // neither the state before counts, nor that between two keys
		x.window.state = x.stateAt(len(x.seen))
	}
	var given []string
	for _, o := range x.seen[first:] {
		if o.Kind == world.Input || o.Kind == world.Sent && it.Move == nil || o.Kind == world.Passed && it.Move == nil {
			given = append(given, summary(o))
		}
		if o.Kind == world.Sent && (it.RBC != nil || it.Authority != nil && x.w.Level().UsesRadio()) ||
			o.Kind == world.Passed && (it.Balise != nil || it.Euroloop != nil || it.Authority != nil) {
			f.mark.carried = append(f.mark.carried, o)
		}
	}
	x.met = firstGiven(it, x.seen[first:])
	if it.Move != nil {
		given = []string{fmt.Sprintf("%.0f km/h at %.1f m", x.w.Train.Speed.KMH(), x.w.Train.Front)}
	}
	return x.conclude(it.Pos, what, cmp.Or(strings.Join(given, "; "), "done"), err)
}

func (x *execution) give(f *frame, it *scenario.Item) (what string, err error) {
	switch {
	case it.TIU != nil:
		return "inputs of the train interface to change", x.inputs(it.TIU)
	case it.Move != nil:
		return x.move(f, it.Move)
	case it.Balise != nil:
		return "a balise group to be passed", x.balise(f, it.Balise)
	case it.Euroloop != nil:
		return "a loop message to be received", x.euroloop(f, it.Euroloop)
	case it.RBC != nil:
		return "an RBC to act", x.radio(f, it.RBC)
	case it.Authority != nil:
		return "a movement authority to be given", x.authority(f, it.Authority)
	case it.Driver != nil:
		return x.drive(f, it.Driver)
	case it.Onboard == scenario.BTMAlarmOn, it.Onboard == scenario.BTMAlarmOff:
		return "the on-board's input " + string(it.Onboard), x.w.SetBTMAlarm(it.Onboard == scenario.BTMAlarmOn)
	case it.Onboard == scenario.LongPowerOff:
		return "the on-board to be without power", x.w.LongPowerOff(x.ctx)
	case it.Onboard != "":
		if err := x.awaitInputs(it.Onboard); err != nil {
			return "the inputs to reach the unit", err
		}
		return "the on-board's input " + string(it.Onboard), x.w.SetInputs(func(in *signals.Inputs) {
			in.Power = in.Power && it.Onboard != scenario.PowerOff || it.Onboard == scenario.PowerOn
			in.Failure = in.Failure && in.Power || it.Onboard == scenario.Fail
			in.Isolation = in.Isolation && in.Power || it.Onboard == scenario.Isolate
		})
	case it.Fault != nil:
		return "the wire " + string(it.Fault.Wire) + " to be disturbed", x.disturb(f, it.Fault)
	}
	span, err := f.duration(it.Wait, 0)
	if err == nil {
		err = x.w.Run(x.ctx, span)
	}
	return fmt.Sprintf("%v to pass", span), err
}

// awaitInputs keeps the power from overtaking what a remote unit reads as it starts, such
// as cold movement, which comes on another wire.
func (x *execution) awaitInputs(action scenario.Equipment) error {
	if action != scenario.PowerOn || !x.w.Unit.Facts().Remote {
		return nil
	}
	return x.w.Run(x.ctx, x.w.Latency())
}

func (x *execution) inputs(to *scenario.Inputs) error {
	var named []world.Setting
	if to.Signals != nil {
		for _, s := range *to.Signals {
			named = append(named, world.Setting(s))
		}
	}
	return x.w.SetSignals(func(in *signals.Inputs) { to.Apply(&in.TrainInputs) }, named...)
}

func (x *execution) move(f *frame, m *scenario.Move) (what string, err error) {
	if len(m.Follow) > 0 {
		return "the train to follow its points", x.follow(m.Follow)
	}
	w, d := x.w, &x.w.Driver
	if m.Obey != nil && *m.Obey {
		if err := w.NeedDisplay(); err != nil {
			return "the driver to keep to the display", err
		}
	}
	w.Train.Script = nil
	w.Train.Hauled, d.Obeys = *cmp.Or(m.Hauled, &w.Train.Hauled), *cmp.Or(m.Obey, &d.Obeys)
	speed := d.Speed
	if m.Speed != nil {
		speed, err = f.speed(m.Speed)
	}
	if what = fmt.Sprintf("the train to run at %.0f km/h", speed.KMH()); speed == 0 {
		what = "the train to stand"
	}
	if err == nil {
		err = d.SetSpeed(speed)
	}
	goal, errGoal := x.place(f, m.Until)
	if m.Distance != nil {
		goal = &place{x: x, key: "front", backwards: speed < 0}
		if goal.location, errGoal = f.distance(m.Distance); goal.backwards {
			goal.location = -goal.location
		}
		goal.location += w.Train.Front
	}
	switch err = errors.Join(err, errGoal); {
	case err != nil || m.Wait != nil && !*m.Wait:
		return what, err
	case goal == nil:
		return what, d.Drive(x.ctx, speed)
	}
	return what + " up to " + goal.String(), d.DriveUntil(x.ctx, scenario.MaxTime, "reaching "+goal.String(), func() bool {
		now := w.Moment()
		return goal.reached(&now)
	})
}

func (x *execution) balise(f *frame, b *scenario.Balise) (err error) {
	at := x.w.Ahead()
	if b.At != nil {
		at, err = f.distance(b.At)
	}
	telegrams, errCompose := b.Compose(f.scope, x.w.NextGroup())
	if err = errors.Join(err, errCompose); err != nil {
		return err
	}
	last := at + etcs.Distance(len(telegrams)-1)*world.BaliseSpacing
	for i, bits := range telegrams {
		if err := x.w.Lay(world.Balise{At: at + etcs.Distance(i)*world.BaliseSpacing, Telegram: bits}); err != nil {
			return err
		}
	}
	switch {
	case b.Wait != nil && !*b.Wait:
		return nil
	case x.w.Driver.Speed < 0:
		last = at
	}
	if x.w.Antenna() < last == (x.w.Driver.Speed < 0) {
		return fmt.Errorf("the antenna at %.1f m, already past the group at %.1f m", x.w.Antenna(), at)
	}
	return x.w.Pass(x.ctx, last)
}

func (x *execution) euroloop(f *frame, e *scenario.Euroloop) error {
	user, err := e.Compose(f.scope, x.w.Setup.Country)
	if err == nil {
		err = x.w.SendLoopMessage(user)
	}
	if err != nil {
		return err
	}
	return x.w.Run(x.ctx, x.w.Latency())
}

func (x *execution) radio(f *frame, a *scenario.RBC) error {
	rbc, err := x.rbc(f, a.From)
	keepAlive, errKeepAlive := f.duration(a.KeepAlive, 0)
	if err = errors.Join(err, errKeepAlive); err != nil {
		return err
	}
	if x.w.HearRadio() == nil { // a real RBC behaves as it will
		if err := x.w.NeedRadio(); err != nil {
			return err
		}
	}
	if a.Registers != nil {
		if err := x.w.PlayNetwork(*a.Registers); err != nil {
			return err
		}
	}
	for _, r := range x.w.RBCs() {
		if r == rbc || a.From == nil {
			r.Silent = !*cmp.Or(a.Answers, new(!r.Silent))
			r.RefusesCalls = !*cmp.Or(a.TakesCalls, new(!r.RefusesCalls))
			if r.Version = *cmp.Or(a.Version, &r.Version); a.KeepAlive != nil {
				r.KeepAlive = keepAlive
			}
		}
	}
	send := rbc.SendBytes
	if a.HighPriority {
		send = rbc.SendHighPriority
	}
	switch {
	case a.Call:
		return rbc.Call(x.ctx)
	case a.Connection != "":
		return rbc.HangUp(a.Connection == "release")
	case a.Hex != nil && a.Restamp:
		return send(rbc.Restamp(a.Hex))
	case a.Hex != nil:
		return send(a.Hex)
	case a.Message != nil:
		data, err := a.Compose(f.scope, rbc.Reply(language.MessageID(*a.Message)), rbc.Version)
		if err != nil {
			return err
		}
		return send(data)
	}
	return nil
}

func (x *execution) authority(f *frame, a *scenario.Authority) error {
	rbc, err := x.rbc(f, a.From)
	ma, errs := world.Authority{Speed: world.LineSpeed}, [5]error{err}
	ma.End, errs[1] = f.distance(a.End)
	ma.Mode, errs[2] = a.ForMode(f.scope)
	if ma.More, errs[3] = a.Compose(f.scope); a.Speed != nil {
		ma.Speed, errs[4] = f.speed(a.Speed)
	}
	if err := errors.Join(errs[:]...); err != nil {
		return err
	}
	if a.At == nil {
		return x.w.Authorise(x.ctx, rbc, &ma)
	}
	at, err := f.distance(a.At)
	if err == nil {
		_, err = x.w.LayGroup(at, ma.Packets(at, false)...)
	}
	return err
}

// deed is one thing that a driver does at the display.
type deed struct {
	words string
	keys  func() error
}

func (x *execution) drive(f *frame, a *scenario.Driver) (what string, err error) {
	d := &x.w.Driver
	deeds, err := x.deeds(f, a)
	if a.Select == dmi.KeyShortNumber || slices.Contains(a.Press, dmi.KeyShortNumber) {
		err = cmp.Or(err, x.w.NeedShortNumber())
	}
	var words, all []string
	for _, deed := range deeds {
		words = append(words, deed.words)
	}
	if a.Attentive != nil {
		all, err = append(all, "change attention"), cmp.Or(err, d.SetAttentive(*a.Attentive))
	}
	if a.Mission != nil {
		if all = append(all, "start a mission in level "+a.Mission.String()); err == nil {
			err = d.StartMission(x.ctx, *a.Mission)
		}
	}
	if err == nil && len(deeds) > 0 {
		err = d.Act(x.ctx, strings.Join(words, ", then "), func() (err error) {
			for i := 0; i < len(deeds) && err == nil; i++ {
				err = deeds[i].keys()
			}
			return err
		})
	}
	return "the driver to " + strings.Join(slices.Compact(append(all, words...)), ", "), err
}

// deeds lists what a driver's item asks for at the display, in order.
func (x *execution) deeds(f *frame, a *scenario.Driver) (deeds []deed, err error) {
	d := &x.w.Driver
	add := func(wanted bool, words string, keys func() error) {
		if wanted {
			deeds = append(deeds, deed{words, keys})
		}
	}
	add(a.Acknowledge, "acknowledge", func() error { return d.AwaitAndAcknowledge(x.ctx) })
	add(a.Select != "", fmt.Sprintf("select %q", a.Select), func() error { return d.Select(a.Select) })
	for _, name := range a.Press {
		add(true, fmt.Sprintf("press %q", name), func() error { return d.Press(name) })
	}
	for _, field := range a.Enter {
		value, errValue := f.scope.Text(&field.Value)
		err = errors.Join(err, errValue)
		add(true, fmt.Sprintf("enter %q as %s", value, field.Label), func() error { return d.Enter(field.Label, value) })
	}
	for _, key := range a.Keys {
		add(true, fmt.Sprintf("touch %q", key.Name), func() error { d.Send(dmi.Key(key)); return nil })
	}
	add(a.Validate, "validate", func() error { return d.Form() })
	add(a.Home, "close the windows", d.Home)
	return deeds, err
}

func (x *execution) disturb(f *frame, a *scenario.Fault) (err error) {
	spec, usual := a.Spec(), time.Duration(0)
	if string(a.Wire) == world.RadioPort {
		usual = x.w.Setup.RadioDelay
	}
	if spec.Delay, err = f.duration(a.Delay, usual); err == nil {
		err = spec.Validate()
	}
	wire := x.w.Unit.Ports().Wires.Faults(string(a.Wire))
	switch {
	case err != nil:
		return err
	case wire == nil:
		return fmt.Errorf("%w for the wire %s", world.ErrNoStimulus, a.Wire)
	case a.Restore:
		wire.Restore()
	case a.Cut:
		wire.Cut()
	}
	wire.Set(spec)
	return nil
}
