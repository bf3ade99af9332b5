package mission

import (
	"time"

	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/info"
	"evcgw/kernel/internal/radio"
	"evcgw/kernel/internal/result"
	"evcgw/kernel/internal/tables"
	"evcgw/kernel/language"
)

// step is a state of the start of mission procedure (5.4.3.2).
type step uint8

const (
	notStarting        step = iota
	awaitingSessionEnd      // S0
	askingDriverID          // S1
	openingSession          // A31
	awaitingAcceptance      // A34
	ready                   // S2, S3, S10 and all that follows: the driver is to act
)

// radioPatience is how long the display waits for a radio network, or for a call
// whose attempts have no end (3.5.3.7 a). The SRS leaves it open.
const radioPatience = 40 * time.Second

// start is the state of 5.4, with what the driver waits for in any mode.
type start struct {
	step step

	hadSession      bool // as of the step before
	awaitsAuthority bool // S21; 5.11.2.2 S150
	awaitsSession   bool // 5.10.3.15.2
	enteredData     bool // DMI 11.7.3.3 S9
	registering     bool // S3
	patientUntil    time.Duration
}

// FollowDesk follows the desk into the start of mission and out of it.
func (r *Room) FollowDesk() {
	if r.start.step != notStarting && !r.now.DeskOpen() {
		r.abandonStart()
	}
	if r.start.step == notStarting && r.now.Mode() == etcs.SB && r.now.DeskOpen() {
		r.start.step = awaitingSessionEnd
	}
}

// FollowSession takes the steps of 5.4.3.2 that the radio calls for. It runs after the
// reports of this step, among them the SoM position report.
func (r *Room) FollowSession() {
	s := &r.start
	established := r.now.SessionEstablished()
	switch {
	case s.step == awaitingSessionEnd && !r.now.SessionExists():
		s.step = askingDriverID
	case s.step == openingSession && established && r.now.PositionStatus() != dmi.Valid: // D32
		s.step = awaitingAcceptance
	case s.step == openingSession && (established || !r.now.SessionOpening()), // A33, A32
		s.step == awaitingAcceptance && !established: // 5.4.5.1
		s.step = ready
	case s.step == ready && s.hadSession && !established && r.now.Level().UsesRadio():
		r.withdrawAuthorisation()
	}
	s.hadSession, s.awaitsAuthority = established, s.awaitsAuthority && established
	s.enteredData = s.enteredData && r.now.TrainDataPending()
	s.awaitsSession = s.awaitsSession && r.now.SessionOpening() && r.now.Time() < s.patientUntil
	if s.registering && (r.now.Registered() || r.now.Time() >= s.patientUntil) {
		s.registering = false
		if !r.now.Registered() {
			r.FailRegistration()
		}
	}
}

// FailRegistration tells the driver that there is no radio network (A29).
func (r *Room) FailRegistration() { r.out.Notify(dmi.RegistrationFailed) }

// withdrawAuthorisation goes back to S10 when the session ends before the driver has
// acknowledged what the RBC allowed (5.4.5.1).
func (r *Room) withdrawAuthorisation() {
	r.out.Post(result.NoProposal{})
	for _, item := range [...]tables.Item{tables.SRAuthority, tables.MovementAuthority, tables.ModeProfile, tables.ShuntingGroups} {
		r.out.Forget(item, tables.Deleted)
	}
}

// abandonStart follows the closing of the desk during a start of mission.
func (r *Room) abandonStart() {
	engaged := r.start.step != awaitingSessionEnd
	r.start = start{}
	r.out.Post(result.NoProposal{})
	r.out.Post(result.StartAbandoned{})
	if engaged || !r.now.SessionEstablished() { // an end of mission may still await its answer
		r.out.Post(result.EndSessions{}) // 3.5.5.1 d
	}
}

// Calling reports whether a start of mission has asked for the session, so that it
// opens with message 157 and not 136.
func (r *Room) Calling() bool { return r.start.step == openingSession }

// waiting reports whether the driver has to wait for the RBC.
func (r *Room) waiting() bool {
	s := &r.start
	switch {
	case s.step == awaitingSessionEnd, s.step == openingSession, s.step == awaitingAcceptance:
		return true
	case s.step == ready, s.enteredData:
		if r.now.Level().UsesRadio() && r.identity.RunningNumber.Valid() && r.now.TrainDataPending() { // S11
			return true
		}
	}
	return s.awaitsAuthority || s.awaitsSession || r.now.ShuntingRequested()
}

// EnterDriverID is S1 with D2, D3 and D7.
func (r *Room) EnterDriverID(id string) {
	r.identity.DriverID.Set(id)
	if r.start.step != askingDriverID {
		return
	}
	r.start.step = ready
	switch {
	case r.now.PositionStatus() != dmi.Valid || r.now.LevelStatus() != dmi.Valid:
		r.out.Forget(tables.Level, tables.Revalidate) // 5.4.3.3
		r.out.Forget(tables.RBCContact, tables.Revalidate)
	case !r.now.Level().UsesRadio():
	case !r.now.Registered():
		r.FailRegistration()
	case r.now.RBC().Known():
		r.Call(r.now.RBC().Value)
	}
}

// LevelEntered goes on from the driver's choice of a level: to S10, or to the session
// with the RBC (S3, 5.10.3.15.2).
func (r *Room) LevelEntered() {
	switch {
	case r.start.step != notStarting:
		r.out.Forget(tables.RBCContact, tables.Revalidate) // 5.4.3.3
	case r.now.Level().UsesRadio() && r.now.Registered() && r.now.RBC().Valid():
		r.Call(r.now.RBC().Value)
	}
}

// TrainDataEntered has the driver wait for the RBC's acknowledgement, during a mission too
// (DMI 11.7.3.3 D1, D2, S9).
func (r *Room) TrainDataEntered() { r.start.enteredData = true }

// EnterNetwork takes the radio network that the driver selected (S3).
func (r *Room) EnterNetwork(network uint32) {
	if network != r.now.Network() {
		r.out.Forget(tables.RBCContact, tables.Deleted)
		r.out.Post(result.EndSessions{})
	}
	r.out.Post(result.Register{Network: network})
	r.start.registering, r.start.patientUntil = true, r.now.Time()+radioPatience
}

// Call opens the session that the driver asked for (A31, 5.10.3.15.2).
func (r *Room) Call(c radio.Contact) {
	r.out.Post(result.Call{Contact: c, StartOfMission: r.start.step != notStarting})
}

// Called goes on once that call has been placed.
func (r *Room) Called() {
	switch s := &r.start; {
	case s.step == notStarting:
		s.awaitsSession, s.patientUntil = true, r.now.Time()+radioPatience
	case !r.now.SessionEstablished():
		s.step = openingSession
	}
}

// TakeMessage takes the RBC's answer to the SoM position report (A35, A24, A39).
func (r *Room) TakeMessage(m *info.Message) {
	switch m.Radio.ID {
	case language.MsgSoMConfirmed:
	case language.MsgTrainAccepted:
		r.dropInvalidPosition()
	case language.MsgTrainRejected:
		r.out.Forget(tables.TrainPosition, tables.Deleted)
		r.out.Post(result.EndSessions{})
		r.out.Notify(dmi.TrainRejected) // A40
	default:
		return
	}
	if r.start.step == awaitingAcceptance {
		r.start.step = ready
	}
}

// dropInvalidPosition is S22.2, S23.2, S24.2 and 5.4.5.3.
func (r *Room) dropInvalidPosition() {
	if r.now.PositionStatus() == dmi.Invalid {
		r.out.Forget(tables.TrainPosition, tables.Deleted)
	}
}

// Start is S20 and 5.4.5.3 h; in PT and SR it is 4.4.14.1.6 and 4.4.11.1.6.
func (r *Room) Start() {
	switch level := r.now.Level(); {
	case level == etcs.L0:
		r.out.Post(result.Proposal{Mode: etcs.UN}) // S23
	case level == etcs.LNTC:
		r.out.Post(result.Proposal{Mode: etcs.SN}) // S22
	case level == etcs.L1, r.now.Mode() == etcs.SB && !r.now.SessionEstablished():
		r.out.Post(result.Proposal{Mode: etcs.SR}) // S24
	default:
		r.out.Post(result.RequestMA{Reason: result.StartSelected}) // S21
		r.start.awaitsAuthority = true
	}
}

// AuthorityReceived ends the wait of S21.
func (r *Room) AuthorityReceived() { r.start.awaitsAuthority = false }
