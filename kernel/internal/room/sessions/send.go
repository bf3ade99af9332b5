package sessions

import (
	"fmt"

	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/digits"
	"evcgw/kernel/internal/radio"
	"evcgw/kernel/jru"
	"evcgw/kernel/language"
	"evcgw/kernel/origin"
)

// Send sends a message with a position report to the supervising RBC.
func (r *Room) Send(m *language.Message) { r.send(r.sessions.Supervising(), m) }

// SendTo is the same for any RBC with which there is a session.
func (r *Room) SendTo(rbc etcs.RBCID, m *language.Message) { r.send(r.sessions.With(rbc), m) }

// send puts a position report in front of a message's packets (8.4.4.7.1). Without
// a connection the message counts as sent (3.5.4.5).
func (r *Room) send(s *radio.Session, m *language.Message) {
	if s.Reachable() {
		m.Packets = append([]language.Packet{r.positionPacket()}, m.Packets...)
		r.transmit(s, m)
	}
}

// transmit stamps, encodes, sends and records a message.
func (r *Room) transmit(s *radio.Session, m *language.Message) {
	if !s.Connected() {
		return
	}
	m.Time, m.Engine = language.Timestamp(s.Stamp(r.now.Time())), r.vehicle.Engine
	data, err := m.Encode(sessionVersion(s))
	if err != nil {
		r.log.Reject(fmt.Sprintf("message %d to %s cannot be sent: %v", m.ID, s.RBC.Describe(), err), "8.4.4.7", origin.Origin{Source: origin.OnBoard})
		return
	}
	r.request(Request{Kind: Send, RBC: s.Name, Message: data})
	r.recordMessage(s, data, jru.ToRBC, jru.ToRIU)
}

// recordMessage writes the kind of record that fits the session's other end.
func (r *Room) recordMessage(s *radio.Session, data []byte, kind, forUnit jru.Kind) {
	if s.RBC.IsRIU() {
		kind = forUnit
	}
	r.log.Record(&jru.Record{Kind: kind, Peer: s.RBC.Bare(), Data: data})
}

// sessionVersion is the language of a session. Those messages that come before
// a version is agreed are the same in all (3.5.2.3, 3.5.5.5).
func sessionVersion(s *radio.Session) language.Version {
	if v := language.Version(s.Version); compatible(v) {
		return v
	}
	return language.V20
}

func compatible(v language.Version) bool { return v.X() == 1 || v.X() == 2 }

// signal sends a message of session management.
func (r *Room) signal(s *radio.Session, signal radio.Signal) {
	switch signal {
	case radio.Initiate:
		r.transmit(s, &language.Message{ID: language.MsgInitiation})
	case radio.Confirm: // 3.5.3.8 a)
		own := &language.PhoneNumbers{}
		for _, number := range r.vehicle.PhoneNumbers {
			own.Phones = append(own.Phones, digits.Phone.Unpack(number))
		}
		r.transmit(s, &language.Message{ID: language.MsgSessionEstablished, Packets: []language.Packet{own}})
	case radio.Answer: // 3.5.3.12
		r.transmit(s, &language.Message{ID: language.MsgSessionEstablished})
	case radio.Incompatible:
		r.transmit(s, &language.Message{ID: language.MsgNoCompatibleVersion})
	case radio.Terminate:
		r.transmit(s, &language.Message{ID: language.MsgTermination})
	case radio.EndOfMission:
		r.send(s, &language.Message{ID: language.MsgEndOfMission})
	case radio.AskShunting:
		r.send(s, &language.Message{ID: language.MsgSHRequest})
	case radio.ExitReport, radio.PostTripReport:
		r.report(s)
	}
}

// report sends message 136.
func (r *Room) report(s *radio.Session) {
	r.send(s, &language.Message{ID: language.MsgPositionReport, Packets: r.owedRunningNumber(s)})
}

func (r *Room) owedRunningNumber(s *radio.Session) []language.Packet {
	if !s.OwesRunningNumber || !s.Reachable() || !r.now.Identity().RunningNumber.Valid() || sessionVersion(s).X() == 1 {
		return nil
	}
	s.OwesRunningNumber = false
	return []language.Packet{&language.RunningNumber{Digits: r.runningNumberDigits()}}
}

func (r *Room) runningNumberDigits() string {
	if !r.now.Identity().RunningNumber.Valid() {
		return ""
	}
	return digits.RunningNumber.Unpack(uint64(r.now.Identity().RunningNumber.Value))
}

func (r *Room) reportStartOfMission(s *radio.Session) {
	status := [...]language.PositionStatus{
		dmi.Unknown: language.PositionUnknown, dmi.Invalid: language.PositionInvalid, dmi.Valid: language.PositionValid,
	}
	r.send(s, &language.Message{ID: language.MsgSoMReport, Status: status[r.now.PositionStatus()], Packets: r.owedRunningNumber(s)})
}

func (r *Room) reportErrorNow(s *radio.Session, code language.ErrorCode) {
	r.send(s, &language.Message{ID: language.MsgPositionReport, Packets: []language.Packet{&language.ErrorReport{Code: code}}})
}

func (r *Room) reportTrainData(s *radio.Session) {
	data := &language.TrainData{Train: r.now.Train(), RunningNumber: r.runningNumberDigits()}
	m := &language.Message{ID: language.MsgTrainData, Packets: []language.Packet{data}}
	r.send(s, m)
	s.TrainDataPending, s.TrainDataStamp = true, uint32(m.Time)
}
