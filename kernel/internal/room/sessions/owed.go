package sessions

import (
	"math/bits"
	"slices"

	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/radio"
	"evcgw/kernel/internal/result"
	"evcgw/kernel/internal/tables"
	"evcgw/kernel/language"
)

// pending is what the on-board has to tell all RBCs. It goes out at the end of a step, so
// that the mode and level in it fit together (3.6.5.1.8).
type pending struct {
	position bool
	mode     bool // that report tells of the mode for the first time
	// missionEnd is to be reported, and missionJustEnded says that the mode transition
	// under way has ended it.
	missionEnd, missionJustEnded bool
	fault                        bool // waits for a session
}

// ReportPosition sends a position report at the end of this step.
func (r *Room) ReportPosition() { r.pending.position = true }

// reportError sends an error to an RBC as soon as the connection allows (3.16.4.1).
func (r *Room) reportError(s *radio.Session, code language.ErrorCode) {
	if s.Established() {
		s.Errors |= 1 << code
	}
}

// ReportBaliseError tells every RBC of an error (3.16.4, 3.15.1.3.4).
func (r *Room) ReportBaliseError(code language.ErrorCode) {
	if r.now.Level().UsesRadio() {
		for _, s := range r.sessions.All() {
			r.reportError(s, code)
		}
	}
}

// ReportFault tells the RBC of a fault that affects safety (4.4.6.1.6, 4.4.15.1.5).
func (r *Room) ReportFault() {
	if r.now.Level().UsesRadio() {
		r.callStored() // 4.4.6.1.10 c)
	}
	r.pending.fault = r.sessions.Supervising() != nil
}

// reportMode reports a new mode (3.6.5.1.4 b), in a new session if need be.
func (r *Room) reportMode(t result.Transition) {
	missionEnded := r.pending.missionJustEnded
	r.pending.missionJustEnded = false
	if s := r.sessions.Supervising(); s != nil {
		s.Answered(radio.AskShunting)
		s.Answered(radio.PostTripReport)
	}
	if !tables.ReportModeChange.Has(t.To) || t.From == etcs.PS && t.To == etcs.SH {
		return
	}
	r.pending.position, r.pending.mode = true, true
	if r.now.Level().UsesRadio() && !missionEnded {
		r.callStored() // 3.5.3.4 c, g), 4.4.6.1.10 b)
	}
}

// EndMission reports the end of mission to every RBC (5.5.3, 3.15.1.3.4.1).
func (r *Room) EndMission() {
	r.endAllInfill()
	r.sessions.Abandon() // 3.5.3.7 a)
	r.pending.missionEnd, r.pending.missionJustEnded = true, true
}

// ReportTrainData sends the train data to every RBC (3.18.3.4).
func (r *Room) ReportTrainData() {
	for _, s := range r.sessions.All() {
		s.OwesTrainData = s.Established()
	}
}

// ReportRunningNumber sends the train running number to every RBC (3.18.4.5.4).
func (r *Room) ReportRunningNumber() {
	for _, s := range r.sessions.All() {
		s.OwesRunningNumber = s.Established()
	}
}

// RequestShunting asks the RBC for shunting until it answers (5.6.4.1).
func (r *Room) RequestShunting() {
	if s := r.sessions.Supervising(); s.Established() {
		r.sessions.Await(s, radio.AskShunting)
	}
}

// SendOwed sends what the RBCs are owed, once the mode is determined. A new session opens
// with message 157 if a start of mission has asked for it.
func (r *Room) SendOwed(startOfMission bool) {
	p := &r.pending
	if s := r.sessions.Supervising(); p.fault && (s == nil || s.Established()) {
		p.fault = false
		r.reportError(s, language.ErrorSafetyCritical)
	}
	for _, s := range r.sessions.All() {
		if s.Reachable() {
			r.settle(s, startOfMission)
		}
	}
	if p.position {
		r.reportToAll()
	}
	if p.missionEnd {
		for _, s := range slices.Clone(r.sessions.All()) {
			if s.Established() {
				r.sessions.Await(s, radio.EndOfMission) // 5.5.4.1.1
			}
		}
	}
	p.missionEnd, p.mode = false, false
	r.reportExit()
}

// settle sends what one RBC is owed.
func (r *Room) settle(s *radio.Session, startOfMission bool) {
	mode, hasNumber := r.now.Mode(), r.now.Identity().RunningNumber.Valid()
	if s.Fresh {
		s.Fresh, s.OwesTrainData, s.OwesRunningNumber = false, true, true
		if startOfMission {
			r.reportStartOfMission(s) // 5.4.3.2 A33, A34
		} else if tables.ReportNewSession.Has(mode) || !r.now.Working() {
			r.pending.position, r.pending.mode = true, true // 3.6.5.1.4 h)
		}
	}
	for ; s.Errors != 0; s.Errors &= s.Errors - 1 {
		r.reportErrorNow(s, language.ErrorCode(bits.TrailingZeros16(s.Errors)))
	}
	if s.OwesRunningNumber && s.Version>>4 == 1 { // 6.6.3.4.2
		s.OwesTrainData, s.OwesRunningNumber = s.OwesTrainData || hasNumber, false
	}
	if s.OwesTrainData && r.now.TrainValid() && !mode.In(etcs.SL, etcs.NL) { // 3.15.1.3.3
		r.reportTrainData(s)
	}
	s.OwesTrainData, s.OwesRunningNumber = false, s.OwesRunningNumber && hasNumber
	if s.OwesRunningNumber && !r.pending.position {
		r.report(s)
	}
}

// reportToAll sends one position report to each RBC (3.15.1.3.4). A report of SH or PT
// waits for the supervising RBC's answer (5.6.4.2, 5.11.4.1.1).
func (r *Room) reportToAll() {
	for _, s := range r.sessions.All() {
		answerable := r.pending.mode && s == r.sessions.Supervising() && r.now.Level().UsesRadio()
		switch {
		case !s.Established():
		case answerable && r.now.Mode() == etcs.PT:
			r.sessions.Await(s, radio.PostTripReport)
		case answerable && r.now.Mode() == etcs.SH:
			r.sessions.Await(s, radio.ExitReport)
		default:
			r.report(s)
		}
	}
	r.pending.position = false
}
