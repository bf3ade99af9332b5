package world

import (
	"context"
	"fmt"

	"evcgw/bench/unit"
	"evcgw/hal/signals"
	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
)

// sequence does one thing after another, and nothing more after a failure.
type sequence struct {
	ctx context.Context
	w   *World
	err error
}

func (s *sequence) do(f func() error) {
	if s.err == nil {
		s.err = f()
	}
}

func (s *sequence) await(what string, done func() bool) {
	s.do(func() error { return s.w.Await(s.ctx, s.w.patience(), what, done) })
}

func (s *sequence) awaitMode(mode etcs.Mode) {
	s.await("mode "+mode.String(), func() bool { return s.w.Mode() == mode && !s.w.AwaitsRecord() })
}

// set changes inputs, and gives the on-board time to see them.
func (s *sequence) set(change func(*signals.Inputs)) {
	s.do(func() error { return s.w.SetInputs(change) })
	s.do(func() error { return s.w.Run(s.ctx, s.w.Latency()) })
}

func (s *sequence) act(words string, keys func() error) {
	s.do(func() error { return s.w.Driver.Act(s.ctx, words, keys) })
}

func (s *sequence) choose(button string) {
	s.act(fmt.Sprintf("select %q", button), func() error { return s.w.Driver.Select(button) })
}

func (s *sequence) drive(speed etcs.Speed) {
	s.do(func() error { return s.w.Driver.Drive(s.ctx, speed) })
}

// acknowledge gives the acknowledgements that are asked for, up to a certain one.
func (s *sequence) acknowledge(ack dmi.Ack) {
	w := s.w
	s.act(fmt.Sprintf("acknowledge %v once the display asks for it", ack), func() error {
		for given := dmi.Ack(0); given != ack; {
			err := w.Await(s.ctx, w.patience(), "the request to acknowledge "+ack.String(), func() bool { return w.Display().Ack != 0 })
			if err != nil {
				return err
			}
			given = w.Display().Ack
			if err := w.Driver.Acknowledge(); err != nil {
				return err
			}
		}
		return nil
	})
}

// settle lets what is under way on the radio arrive, and its answer too.
func (s *sequence) settle() {
	wait := s.w.Latency()
	if s.w.RBC("A").Connected() {
		wait += 2 * s.w.RadioDelay()
	}
	s.do(func() error { return s.w.Run(s.ctx, wait) })
}

// powerUp switches the on-board on, with the desk open if the rack can open it.
func (s *sequence) powerUp() {
	train := s.w.ports.Train
	s.set(func(in *signals.Inputs) {
		in.Power = true
		in.CabA = train.Reaches(signals.CabA) || s.w.NeedCab() == nil
		if train.Reaches(signals.Direction) {
			in.Direction = unit.Forward
		}
		// A line that cannot say "unknown" would otherwise say that the train has parted.
		if train.Reaches(signals.Integrity) && !train.Reaches(signals.IntegrityKnown) {
			in.Integrity = unit.Yes
		}
	})
	s.await("the first record after the power-up", func() bool { return s.w.Mode() != etcs.NP })
}

// enterData is the start of mission (5.4) up to the point where the driver may press Start.
func (s *sequence) enterData(level etcs.Level) {
	w, mission, rbc := s.w, s.w.Driver.Mission(level), s.w.RBC("A")
	inMainWindow := func() bool { return w.Display().Window.Title == dmi.MainWindow && !w.Display().Symbols.Has(dmi.ST05) }
	words := fmt.Sprintf("enter the driver ID %s and select level %s", w.Setup.DriverID, level.String()[1:])
	if level.UsesRadio() {
		s.do(w.HearRadio)
		words += fmt.Sprintf(", then enter the RBC ID %d and the phone number %s", rbc.ID, rbc.Phone)
	}
	s.act(words, func() error {
		return mission.follow(s.ctx, "the driver ID and the level to be taken", func(next Move) bool {
			calling := mission.seen.level && w.Display().Symbols.Has(dmi.ST05)
			return calling || inMainWindow() && next.Button != dmi.KeyLevel
		})
	})
	if level.UsesRadio() {
		s.await("a session with RBC A", rbc.InSession)
		s.settle()
	}
	words = "validate the train data"
	for _, change := range w.trainChanges() {
		words += fmt.Sprintf(" with %s as %s", change.Value, change.Label)
	}
	s.act(words+", and enter the train running number "+w.Setup.RunningNumber, func() error {
		return mission.follow(s.ctx, "the train data to be taken", func(next Move) bool {
			return inMainWindow() && (next.Button == dmi.KeyStart || mission.seen.trainData && mission.seen.runningNumber)
		})
	})
	s.settle()
}

// start presses Start, which leads to the level's mode without an authority.
func (s *sequence) start(level etcs.Level) {
	mode, ack := etcs.SR, dmi.AckSR
	switch level {
	case etcs.L0:
		mode, ack = etcs.UN, dmi.AckUN
	case etcs.LNTC:
		mode, ack = etcs.SN, dmi.AckSN
	}
	s.choose(dmi.KeyStart)
	s.acknowledge(ack)
	s.awaitMode(mode)
}
