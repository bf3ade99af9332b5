// Package accept decides which trackside information the on-board uses
// (Subset-026 4.8): first by level and medium, then by mode.
//
// Three exceptions of 4.8.3 need the content of what is stored, and are judged
// where it is kept: [4] with the track description, [10] with the position
// reports and [12] with the text messages.
package accept

import (
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/info"
	"evcgw/kernel/internal/situation"
	"evcgw/kernel/language"
	"evcgw/kernel/origin"
)

// Situation is everything that the tables and their exceptions speak of.
type Situation struct {
	Level etcs.Level
	Mode  etcs.Mode

	FromRBC, Infill bool
	// Source tells a balise group from the other senders that share its columns (4.8.3.1.1).
	Source origin.Source
	// Immediate says that a level or RBC transition order is for here and now.
	Immediate bool
	// Revocable says that a temporary speed restriction can be revoked.
	Revocable bool
	// WithLevelOrder says that the message holds a level transition order, and
	// WithEntryOrder that it is an immediate one to level 1, 2 or 3.
	WithLevelOrder, WithEntryOrder bool
	// InLSArea says that the message holds a mode profile with a limited
	// supervision area in which the max safe front end is.
	InLSArea bool

	// Announced is the level of the stored level transition order, while Announcing.
	Announced  etcs.Level
	Announcing bool
	// Switching says that the order came with this message and changes the level at once.
	Switching bool

	CabActive, TrainDataValid, TrainDataPending bool
	EmergencyStop, TSRsInhibited, Override      bool
	TripExitRecognised                          bool
}

// NewSituation returns what the situation and the message say about a packet, or with
// nil about the radio message itself. The rooms add what they hold.
func NewSituation(now situation.View, offered language.Packet, m *info.Message) Situation {
	s := Situation{
		Level: now.Level(), Mode: now.Mode(), FromRBC: m.FromRBC, Infill: m.Infill, Source: m.Origin.Source,
		CabActive: now.DeskOpen(), TrainDataValid: now.TrainValid(),
	}
	switch p := offered.(type) {
	case *language.RBCTransition:
		s.Immediate = p.Distance == 0
	case *language.TSR:
		s.Revocable = p.ID != language.NonRevocable
	}
	return s
}

// Action is what becomes of information.
type Action uint8

// The actions.
const (
	Reject Action = iota
	Use
	Buffer // until the level transition (4.8.5)
)

// Verdict is an action with, for a rejection, its reason and clause.
type Verdict struct {
	Action         Action
	Reason, Clause string
}

func rejected(reason, clause string) Verdict { return Verdict{Reason: reason, Clause: clause} }

// Judge applies the filters of 4.8.3 and 4.8.4 in turn.
func Judge(info Info, s *Situation) Verdict {
	if v := byLevel(info, s); v.Action != Use {
		return v
	}
	return byMode(info, s)
}

// InMode reports whether 4.8.4 accepts information in a mode, exceptions aside.
func InMode(info Info, mode etcs.Mode) bool { return modeCell(info, mode).accepted }

func byLevel(info Info, s *Situation) Verdict {
	c := levelCell(info, s.Level, s.FromRBC)
	toRadio := s.Announcing && s.Announced.UsesRadio()
	switch {
	case c.has(1) && s.Announcing && s.Announced == etcs.L1, c.has(2) && toRadio:
		return Verdict{Action: Buffer}
	case s.Switching && (c.has(1) || c.has(2)): // 4.8.1.3.1
		return Verdict{Action: Buffer}
	case !c.accepted && s.FromRBC:
		return rejected("not accepted from an RBC in "+s.Level.String(), "4.8.3")
	case !c.accepted && s.Source == origin.Loop:
		return rejected("not accepted from a loop in "+s.Level.String(), "4.8.3")
	case !c.accepted && s.Source == origin.RBC:
		return rejected("not accepted from a radio infill unit in "+s.Level.String(), "4.8.3")
	case !c.accepted:
		return rejected("not accepted from a balise group in "+s.Level.String(), "4.8.3")
	case c.has(3) && s.TrainDataPending:
		return rejected("the RBC has not acknowledged the train data", "4.8.3 [3]")
	case c.has(5) && s.EmergencyStop:
		return rejected("an emergency stop is not revoked", "4.8.3 [5]")
	case c.has(8) && s.Revocable && s.TSRsInhibited:
		return rejected("the RBC has inhibited revocable TSRs from balises", "4.8.3 [8]")
	case c.has(9) && !toRadio:
		return rejected("no transition to level 2 or 3 is ordered", "4.8.3 [9]")
	case c.has(11) && (s.WithLevelOrder || s.Announcing):
		return rejected("a level transition order takes precedence", "4.8.3 [11]")
	case c.has(13) && !s.WithEntryOrder:
		return rejected("it came without an immediate order to level 1, 2 or 3", "4.8.3 [13]")
	}
	return Verdict{Action: Use}
}

func byMode(info Info, s *Situation) Verdict {
	c := modeCell(info, s.Mode)
	switch {
	case s.Infill && !s.Mode.In(etcs.FS, etcs.LS):
		return rejected("infill is not accepted in "+s.Mode.String(), "4.8.4.1.1")
	case !c.accepted:
		return rejected("not accepted in "+s.Mode.String(), "4.8.4")
	case c.has(1) && !s.Level.UsesRadio():
		return rejected("not accepted in PT in level 1", "4.8.4 [1]")
	case c.has(1) && !s.TripExitRecognised:
		return rejected("the RBC has not recognised the exit from TR", "4.8.4 [1]")
	case c.has(2) && !s.CabActive:
		return rejected("no cab is active", "4.8.4 [2]")
	case c.has(4) && !s.TrainDataValid:
		return rejected("no valid train data are stored", "4.8.4 [4]")
	case c.has(5) && s.Immediate:
		return rejected("only an announcement is accepted in PT", "4.8.4 [5]")
	case c.has(6) && s.Override:
		return rejected("override is active", "4.8.4 [6]")
	case c.has(7) && !s.Immediate:
		return rejected("an announcement is not accepted while shunting", "4.8.4 [7]")
	case c.has(8) && !s.Immediate:
		return rejected("an announcement is not accepted while shunting", "4.8.4 [8]")
	case c.has(9) && !s.InLSArea:
		return rejected("the train is not inside a limited supervision area of the same message", "4.8.4 [9]")
	}
	return Verdict{Action: Use}
}
