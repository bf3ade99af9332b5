package world

import (
	"cmp"
	"context"
	"fmt"

	"evcgw/bench/unit"
	"evcgw/hal/signals"
	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

// Start is a state to take an on-board to.
type Start struct {
	Level etcs.Level
	Mode  etcs.Mode
	// Session asks for a session with RBC A, or for none. Left nil, there is one in
	// levels 2 and 3 unless the mode ends the mission.
	Session *bool
	// Located has the train pass a linked group even if the mode needs none. A train
	// in SB stays where it is.
	Located bool
	// Authority is the end of the authority, if the way to the mode takes one; 0 is 10 km.
	Authority etcs.Distance
	// Limit is the speed that this authority allows; 0 is [LineSpeed].
	Limit etcs.Speed
	// Speed is what the train runs at on return. In a mode that does not let it, it is hauled.
	Speed etcs.Speed
	// Midway, if set, is called before the last change of mode, in the mode that the
	// mission runs in.
	Midway func() error
}

const (
	// LineSpeed is the static speed of the authority that [World.Reach] gives.
	LineSpeed = 120 * etcs.KMH
	// approach is the speed at which the train passes the groups on the way to a mode.
	approach = 20 * etcs.KMH
)

// RuledOut returns the clause by which a mode does not exist in a level, or "".
func RuledOut(level etcs.Level, mode etcs.Mode) string {
	clause := map[etcs.Mode]string{etcs.FS: "4.4.9.2.1", etcs.SR: "4.4.11.2.1", etcs.OS: "4.4.12.2.1",
		etcs.PT: "4.4.14.2.1", etcs.RV: "4.4.18.2.1", etcs.LS: "4.4.19.2.1"}[mode]
	switch {
	case mode == etcs.UN && level != etcs.L0:
		return "4.4.10.2.1"
	case mode == etcs.SN && level != etcs.LNTC:
		return "4.4.17.2.1"
	case level.In(etcs.L0, etcs.LNTC):
		return clause
	}
	return ""
}

// Reach takes an on-board that has not been powered yet to a level and mode, as a
// laboratory does: by start of mission, balises and radio. The balises that it
// used are lifted.
func (w *World) Reach(ctx context.Context, to Start) error {
	if clause := RuledOut(to.Level, to.Mode); clause != "" {
		return fmt.Errorf("there is no mode %v in level %v (%s)", to.Mode, to.Level, clause)
	}
	s := &sequence{ctx: ctx, w: w}
	s.do(w.NeedRecords)
	if w.NeedCab() == nil {
		s.byMission(&to)
	} else {
		s.withoutCab(&to)
	}
	w.Train.Hauled = to.Speed != 0 && to.Mode.In(etcs.SB, etcs.TR, etcs.PT, etcs.SF)
	s.drive(to.Speed)
	s.settle()
	s.home()
	w.Lift(w.Antenna())
	if s.err != nil {
		return fmt.Errorf("on the way to %v/%v, in %v/%v: %w%s", to.Level, to.Mode, w.Level(), w.Mode(), s.err, w.doubts())
	}
	return nil
}

// withoutCab reaches the modes that the train interface leads to by itself, in the
// level that the unit wakes up in.
func (s *sequence) withoutCab(to *Start) {
	if !to.Mode.In(etcs.SB, etcs.SL, etcs.SF, etcs.IS, etcs.NP) || to.Level.UsesRadio() || to.Midway != nil {
		s.do(s.w.NeedCab)
	}
	s.powerUp()
	if s.w.Level() != to.Level {
		s.do(s.w.NeedCab)
	}
	s.enter(to)
	s.arrangeSession(to)
}

// byMission reaches a level and mode through a start of mission.
func (s *sequence) byMission(to *Start) {
	first := to.Level
	if to.Mode == etcs.TR && !first.UsesRadio() {
		first = etcs.L1 // nothing trips a train within levels 0 and NTC (4.6.2)
	}
	s.powerUp()
	s.enterData(first)
	// Neither UN nor SN leads to NL (4.6.2).
	fromStandBy := to.Mode == etcs.SB || to.Mode == etcs.NL && to.Level.In(etcs.L0, etcs.LNTC)
	if !fromStandBy {
		s.start(first)
		s.run(to, first)
	}
	if to.Midway != nil {
		s.do(to.Midway)
		s.settle()
	}
	s.enter(to)
	if fromStandBy && to.Mode == etcs.NL {
		s.run(to, first)
	}
	s.arrangeSession(to)
}

// doubts names the links that may have kept the unit from starting.
func (w *World) doubts() (text string) {
	for _, doubt := range w.Unit.Doubts() {
		text += "; " + doubt
	}
	return text
}

// home closes the windows of a display that has any.
func (s *sequence) home() {
	w := s.w
	if w.Mode() != etcs.SF && (w.Display().On || w.HasOperator() && !w.Mode().In(etcs.SL, etcs.PS, etcs.IS, etcs.NP)) {
		s.act("close every window", w.Driver.Home)
	}
}

// run takes the train from the start of its mission over the groups that it needs.
func (s *sequence) run(to *Start, level etcs.Level) {
	w := s.w
	supervised := !level.In(etcs.L0, etcs.LNTC)
	authorised := supervised && (to.Mode.In(etcs.FS, etcs.OS, etcs.LS, etcs.TR, etcs.PT, etcs.RV) || to.Mode == etcs.NL && to.Located)
	if !authorised && !to.Located {
		return
	}
	s.do(func() error { return w.Driver.SetSpeed(approach) })
	if level != etcs.L1 || !authorised {
		s.do(func() error { return w.PassGroup(s.ctx) })
	}
	if level.UsesRadio() {
		s.await("a position report", func() bool { _, found := w.Reported(); return found })
	}
	if !authorised {
		return
	}
	a := &Authority{End: to.Authority, Speed: cmp.Or(to.Limit, LineSpeed)}
	if a.End == 0 {
		a.End = 10 * etcs.Kilometre
	}
	switch to.Mode {
	case etcs.OS, etcs.LS:
		a.Mode = to.Mode
	case etcs.RV:
		a.More = []language.Packet{
			&language.ReversingArea{Header: nominal, Length: 2000},
			&language.ReversingSupervision{Header: nominal, Distance: etcs.Infinite, Speed: 30 * etcs.KMH},
		}
	}
	s.do(func() error { return w.Authorise(s.ctx, w.RBC("A"), a) })
	s.awaitMode(a.Mode)
	if a.Mode != etcs.FS {
		s.acknowledge(map[etcs.Mode]dmi.Ack{etcs.OS: dmi.AckOS, etcs.LS: dmi.AckLS}[a.Mode])
	}
}

// enter makes the last change of mode.
func (s *sequence) enter(to *Start) {
	if to.Mode.In(etcs.TR, etcs.PT) {
		s.trip(to)
	}
	if to.Mode.In(etcs.SH, etcs.PS, etcs.SL, etcs.NL, etcs.PT, etcs.RV, etcs.NP) {
		s.drive(0)
	}
	switch to.Mode {
	case etcs.SH, etcs.PS:
		s.choose(dmi.KeyShunting)
		if s.awaitMode(etcs.SH); to.Mode == etcs.PS {
			s.set(func(in *signals.Inputs) { in.PassiveShunting = true })
			s.choose(dmi.KeyMaintainShunting)
			s.set(func(in *signals.Inputs) { in.CabA = false })
		}
	case etcs.SL:
		s.set(func(in *signals.Inputs) { in.CabA = false })
		s.await("the end of the session", func() bool { return !s.w.RBC("A").Connected() })
		s.set(func(in *signals.Inputs) { in.Sleeping = true })
	case etcs.NL:
		s.set(func(in *signals.Inputs) { in.NonLeading = true })
		s.choose(dmi.KeyNonLeading)
	case etcs.PT:
		s.acknowledge(dmi.AckTrip)
	case etcs.RV:
		s.set(func(in *signals.Inputs) { in.Direction = unit.Backward })
		s.acknowledge(dmi.AckRV)
	case etcs.SF, etcs.IS, etcs.NP:
		s.set(func(in *signals.Inputs) {
			in.Failure, in.Isolation, in.Power = to.Mode == etcs.SF, to.Mode == etcs.IS, to.Mode != etcs.NP
		})
	}
	s.awaitMode(to.Mode)
}

// trip trips the train, and takes it over the border to level 0 or NTC while it brakes.
func (s *sequence) trip(to *Start) {
	w := s.w
	if to.Level.UsesRadio() {
		s.do(func() error { return w.RBC("A").Send(language.MsgUnconditionalStop) })
		s.awaitMode(etcs.TR)
		return
	}
	s.drive(approach)
	stop := Authority{End: w.Ahead()}
	s.do(func() error { return w.PassGroup(s.ctx, stop.Packets(stop.End, false)[0]) })
	s.awaitMode(etcs.TR)
	if to.Level == etcs.L1 {
		return
	}
	choice := language.LevelChoice{Level: to.Level}
	if systems := w.facts.Vehicle.NationalSystems; len(systems) > 0 {
		choice.NTC = systems[0].ID
	}
	border := &language.LevelTransition{Header: nominal, Distance: language.Now, Levels: []language.LevelChoice{choice}}
	s.do(func() error { return w.PassGroup(s.ctx, border) })
	s.await("level "+to.Level.String(), func() bool { return w.Level() == to.Level })
}

// arrangeSession leaves the session with RBC A as it is wanted.
func (s *sequence) arrangeSession(to *Start) {
	w, rbc := s.w, s.w.RBC("A")
	natural := to.Level.UsesRadio() && !to.Mode.In(etcs.SH, etcs.PS)
	if to.Mode.In(etcs.SF, etcs.IS, etcs.NP) {
		return
	}
	wanted := natural
	if to.Session != nil {
		wanted = *to.Session
	}
	if natural {
		s.await("a session with RBC A", rbc.InSession)
		s.settle()
	}
	switch {
	case natural && !wanted:
		s.do(func() error { return rbc.Send(language.MsgGeneral, rbc.Order(false)) })
	case wanted && !natural:
		s.do(w.HearRadio)
		s.creepOver(rbc.Order(true))
	}
	if wanted {
		s.await("a session with RBC A", rbc.InSession)
	} else {
		s.await("the end of the session", func() bool { return !rbc.Connected() })
	}
}

// creepOver passes a single unlinked balise within the distance that standstill
// supervision allows by default.
func (s *sequence) creepOver(packet language.Packet) {
	w := s.w
	s.drive(0)
	at := w.Antenna() + 0.3
	telegram := language.Telegram{Counter: language.CounterFitsAll, Group: w.NextGroup(), Packets: []language.Packet{packet}}
	s.do(func() error {
		bits, err := telegram.Encode(language.Fit)
		if err != nil {
			return err
		}
		return w.Lay(Balise{At: at, Telegram: bits})
	})
	s.drive(2 * etcs.KMH)
	s.await("the balise to be passed", func() bool { return w.Antenna() > at })
	s.drive(0)
}
