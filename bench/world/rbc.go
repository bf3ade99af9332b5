package world

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"time"

	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

// RBC is one radio block centre. Left to itself it opens and ends sessions, accepts
// trains and their data, grants shunting, recognises the exit from trip, and
// answers a start with an authorisation for staff responsible.
type RBC struct {
	Name  string
	ID    etcs.RBCID
	Phone string
	Conduct

	w       *World
	session bool
	// The on-board's clock as last heard, and this RBC's last message.
	heard, stamped  language.Timestamp
	heardAt, sentAt time.Duration
	asked           [256]language.Timestamp // the stamp of the last message of each kind
	mode            etcs.Mode               // as last reported
	stopping        bool                    // an unconditional emergency stop stands
}

// Conduct is how an RBC behaves.
type Conduct struct {
	Version      language.Version
	RefusesCalls bool
	// Silent leaves every answer to the RBC's user.
	Silent bool
	// EndsAfterSleep ends the session of an engine that reports SB after SL. A scenario
	// does that itself, when it wants to.
	EndsAfterSleep bool
	// KeepAlive, if not 0, is the longest time without a message in a session (3.16.3.4.7).
	KeepAlive time.Duration
	// OnMessage, if set, sees each message first, and reports whether it has dealt with it.
	OnMessage func(*RBC, *language.Message) bool
}

// Connected reports whether the safe connection is up.
func (r *RBC) Connected() bool {
	radio := r.w.ports.Radio
	return radio != nil && radio.IsConnected(r.ID)
}

// InSession reports whether there is a session with its safe connection.
func (r *RBC) InSession() bool { return r.session && r.Connected() }

// Heard returns the time stamp of the on-board's latest message, or 0 before the first.
func (r *RBC) Heard() language.Timestamp { return r.heard }

// Stamp returns the time stamp for the next message: the on-board's time as the
// RBC estimates it, and later than any before (3.16.3.3).
func (r *RBC) Stamp() language.Timestamp {
	r.stamped = max(r.stamped+1, r.heard+language.TimestampOf(r.w.Now()-r.heardAt))
	return r.stamped
}

// Restamp returns a copy of a message with the next time stamp in place of its own.
func (r *RBC) Restamp(message []byte) []byte {
	const first, width = 18, 32 // the bits of T_TRAIN (8.4.4.6.1)
	message = bytes.Clone(message)
	if len(message) >= 8 {
		const shift = 64 - first - width
		word := binary.BigEndian.Uint64(message) &^ ((1<<width - 1) << shift)
		binary.BigEndian.PutUint64(message, word|uint64(r.Stamp())<<shift)
	}
	return message
}

// Reply returns a message with its time stamp, its LRBG and, if it is an answer,
// the time stamp of the question.
func (r *RBC) Reply(id language.MessageID, packets ...language.Packet) *language.Message {
	m := &language.Message{ID: id, Time: r.Stamp(), LRBG: r.w.radio.lrbg, Version: r.Version, Packets: packets}
	switch id {
	case language.MsgTrainDataAck:
		m.Answers = r.asked[language.MsgTrainData]
	case language.MsgSHAuthorised, language.MsgSHRefused:
		m.Answers = r.asked[language.MsgSHRequest]
	case language.MsgSystemVersion:
		m.LRBG = etcs.UnknownGroup
	case language.MsgSRAuthorisation:
		m.Distance = etcs.Infinite
	}
	return m
}

// Send sends the message that [RBC.Reply] makes.
func (r *RBC) Send(id language.MessageID, packets ...language.Packet) error {
	r.stopping = r.stopping || id == language.MsgUnconditionalStop
	return r.SendMessage(r.Reply(id, packets...))
}

// SendMessage sends a message as it is.
func (r *RBC) SendMessage(m *language.Message) error {
	data, err := m.Encode(r.Version)
	if err != nil {
		return err
	}
	return r.SendBytes(data)
}

// SendBytes sends any bytes as a message.
func (r *RBC) SendBytes(data []byte) error {
	radio, err := r.w.playedRadio()
	if err != nil {
		return err
	}
	if err := radio.Send(r.ID, data); err != nil {
		return fmt.Errorf("RBC %s cannot send: %w", r.Name, err)
	}
	r.sentAt = r.w.Now()
	r.w.emit(Event{Kind: Sent, RBC: r, Data: data})
	return nil
}

// HangUp ends the safe connection, in good order or as a failure of the network would.
func (r *RBC) HangUp(orderly bool) error {
	radio, err := r.w.playedRadio()
	if err != nil {
		return err
	}
	if !r.Connected() {
		return fmt.Errorf("RBC %s has no safe connection", r.Name)
	}
	if orderly {
		radio.Release(r.ID)
	} else {
		radio.Drop(r.ID)
	}
	r.w.emit(Event{Kind: Lost, RBC: r, Text: "ended at the RBC"})
	return nil
}

// Order returns the packet that tells an on-board to open or to end its session
// with this RBC, also when it sleeps.
func (r *RBC) Order(establish bool) language.Packet {
	return &language.SessionManagement{Header: bothWays, Establish: establish, RBC: r.ID, Phone: r.Phone, Sleeping: true}
}

func (r *RBC) keepAlive() {
	if r.KeepAlive > 0 && r.w.Now()-r.sentAt >= r.KeepAlive && r.InSession() {
		r.w.Stop(r.Send(language.MsgGeneral))
	}
}

func (r *RBC) receive(data []byte) {
	played := r.w.NeedRadio() == nil
	m, err := language.DecodeMessage(data, r.Version)
	if err != nil {
		if played {
			r.w.Stop(fmt.Errorf("RBC %s cannot read the on-board's message: %w", r.Name, err))
		}
		return
	}
	r.heard, r.heardAt, r.asked[m.ID] = m.Time, r.w.Now(), m.Time
	switch m.ID {
	case language.MsgInitiation:
		r.session, r.mode = false, etcs.NP
	case language.MsgSessionEstablished:
		r.session = true
	case language.MsgTermination:
		r.session = false
	}
	before := r.mode
	if report := m.Report(); report != nil {
		r.w.radio.lrbg, r.mode = report.LRBG, report.Mode
	}
	if !played || r.OnMessage != nil && r.OnMessage(r, &m) || r.Silent {
		return
	}
	if r.mode == etcs.PT && before != etcs.PT {
		r.w.Stop(r.recogniseTripExit())
	}
	if m.ID == language.MsgPositionReport && r.holdsUpMission(before, m.Report()) {
		r.w.Stop(r.Send(language.MsgGeneral, r.Order(false)))
	}
	r.w.Stop(r.answer(&m))
}

// holdsUpMission reports whether the session was opened only to report a change of mode.
// It would hold up the start of mission, which begins once there is none (5.4.3.2 S0).
func (r *RBC) holdsUpMission(before etcs.Mode, report *language.PositionReport) bool {
	return r.mode == etcs.SB && (before == etcs.NP && report.Level.UsesRadio() || before == etcs.SL && r.EndsAfterSleep)
}

// recogniseTripExit is 5.11.2.2.
func (r *RBC) recogniseTripExit() error {
	if err := r.Send(language.MsgTripExitRecognised); err != nil || !r.stopping {
		return err
	}
	r.stopping = false
	return r.Send(language.MsgStopRevocation)
}

func (r *RBC) answer(m *language.Message) error {
	switch m.ID {
	case language.MsgInitiation:
		return r.Send(language.MsgSystemVersion)
	case language.MsgTermination:
		return r.Send(language.MsgTerminationAck)
	case language.MsgTrainData:
		return r.Send(language.MsgTrainDataAck)
	case language.MsgSHRequest:
		return r.Send(language.MsgSHAuthorised)
	case language.MsgEndOfMission:
		return r.Send(language.MsgGeneral, r.Order(false))
	case language.MsgMARequest:
		if r.mode.In(etcs.SB, etcs.PT) {
			return r.Send(language.MsgSRAuthorisation)
		}
	case language.MsgSoMReport: // 5.4.3.2 D22, D33
		if _, known := r.w.Reported(); known && m.Status == language.PositionInvalid {
			return r.Send(language.MsgSoMConfirmed)
		} else if m.Status != language.PositionValid {
			r.w.radio.lrbg = etcs.UnknownGroup
			return r.Send(language.MsgTrainAccepted)
		}
	}
	return nil
}
