package kernel

import (
	"fmt"
	"slices"
	"time"

	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/radio"
	"evcgw/kernel/language"
)

// takeMessage checks a message from an RBC (3.16.3) and passes it on.
func (k *Kernel) takeMessage(s *radio.Session, data []byte) {
	k.recordFromRBC(s.RBC, data)
	m, err := decodeFromRBC(data, sessionVersion(s))
	if err != nil {
		k.radioError(s, language.ErrorRadioMessage, err.Error(), "3.16.3.1.1")
		return
	}
	if s.Phase() == radio.Terminating && m.ID != language.MsgTerminationAck {
		k.rejectMessage(s.RBC, m, "the session is being terminated", "3.5.5.6")
		return
	}
	stamp, inSequence := s.Sequence(uint32(m.Time), k.now, s.Phase() == radio.Opening)
	if !inSequence {
		k.radioError(s, language.ErrorRadioSequence, fmt.Sprintf("message %d is not newer than the one before", m.ID), "3.16.3.3.3")
		return
	}
	if s == k.radio.sessions.Supervising() {
		k.heard(s)
	}
	used := k.manageSession(s, m)
	if m.Ack && s.Established() { // 3.16.3.5.1
		k.transmit(s, &language.Message{ID: language.MsgAck, Answers: m.Time})
	}
	if !used && m.ID.Known() { // 3.17.3.11 b)
		if located := k.locate(s, m, stamp); located != nil {
			k.route(s, located)
		}
	}
}

func decodeFromRBC(data []byte, v language.Version) (*language.Message, error) {
	m, err := language.DecodeMessage(data, v)
	switch {
	case err != nil:
		return nil, err
	case m.ID.FromTrain():
		return nil, fmt.Errorf("message %d goes from train to track", m.ID)
	}
	return &m, m.Check(v)
}

// radioError rejects an inconsistent message and tells its sender (3.16.3.1.1.2).
func (k *Kernel) radioError(s *radio.Session, code language.ErrorCode, reason, clause string) {
	k.reject(fmt.Sprintf("RBC %v: %s", s.RBC, reason), clause)
	k.recordRadioError(s.RBC, uint8(code))
	k.reportError(s, code)
}

func (k *Kernel) rejectMessage(rbc etcs.RBCID, m *language.Message, reason, clause string) {
	k.reject(fmt.Sprintf("message %d from RBC %v: %s", m.ID, rbc, reason), clause)
}

// manageSession takes the messages that open and close a session, and reports
// whether nothing more is to be done with this one.
func (k *Kernel) manageSession(s *radio.Session, m *language.Message) bool {
	sessions, opening := k.sessions(), s.Phase() == radio.Opening
	switch {
	case m.ID == language.MsgTerminationAck:
		sessions.Terminated(s)
	case m.ID == language.MsgSystemVersion && opening:
		sessions.Version(s, uint8(m.Version), compatible(m.Version))
		if !compatible(m.Version) {
			k.rejectMessage(s.RBC, m, "system version "+m.Version.String()+" is not supported", "3.5.3.8 b)")
			if k.mode != etcs.SL { // 4.4.6.1.13
				k.notify(dmi.TracksideNotCompatible)
			}
		}
	case m.ID == language.MsgRBCInitiation && opening:
		sessions.Initiated(s, k.data.version)
	case opening:
		k.rejectMessage(s.RBC, m, "the session is not established yet", "3.5.3.8")
	case m.ID == language.MsgSystemVersion, m.ID == language.MsgRBCInitiation:
		k.rejectMessage(s.RBC, m, "the session is established already", "3.5.3.4.1")
	default:
		return false
	}
	if opening && s.Established() && s == sessions.Supervising() {
		k.data.rbc.set(contact{rbc: s.RBC, number: s.Number}) // 5.4.3.3, 3.18.4.3.4
	}
	return true
}

// locate refers a message to its LRBG (3.6.2.2.1) and keeps what is valid for the
// train's direction (3.6.3.1.3). It returns nil if that is nothing.
func (k *Kernel) locate(s *radio.Session, in *language.Message, stamp time.Duration) *message {
	g, known := k.pos.train.Find(in.LRBG)
	direction, against := k.facing(g.Sense, g.Crossed)
	m := &message{radio: in, provenance: provenance{
		fromRBC: true, rbc: s.RBC, group: in.LRBG, at: k.front().Estimated, against: against,
		version: s.Version, stamp: stamp, frontThen: k.front(),
	}}
	if known {
		m.shift = g.Sense.Of(in.Shift) // 3.6.3.2.5
		m.at = g.At + m.shift
	}
	reason, clause := "it is not valid for the train's direction", "3.6.3.1.3"
	if !known {
		reason, clause = fmt.Sprintf("its reference, balise group %v, is none that the train has reported", in.LRBG), "3.6.2.2.2"
	}
	valid := slices.DeleteFunc(slices.Clone(in.Packets), func(p language.Packet) bool {
		return !p.Direction().Covers(direction) || !known && needsLocation(p)
	})
	m.packets = language.Translate(sessionVersion(s), valid)
	switch in.ID {
	case language.MsgConditionalStop, language.MsgTAFRequest:
		if known && in.Dir.Covers(direction) {
			return m
		}
	case language.MsgMA, language.MsgShiftedMA, language.MsgShortenMA:
		if known && language.Find[*language.Level23MA](valid) != nil {
			return m
		}
	default:
		if len(valid) < len(in.Packets) && direction == language.UnknownDirection {
			k.rejectMessage(s.RBC, in, "in part: "+reason, clause)
		}
		return m
	}
	k.rejectMessage(s.RBC, in, reason, clause)
	if len(m.packets) == 0 || in.ID == language.MsgShortenMA {
		return nil
	}
	general := *in // what came with the MA may be valid all the same
	general.ID, m.radio = language.MsgGeneral, &general
	return m
}

// needsLocation reports whether a packet means nothing without its LRBG.
func needsLocation(offered language.Packet) bool {
	switch p := offered.(type) {
	case *language.SessionManagement, *language.NetworkRegistration, *language.MARequestParameters,
		*language.RunningNumberFromRBC, *language.SRBalises, *language.ShuntingBalises,
		*language.InhibitTSRs, *language.TSRRevocation, *language.ExternalData,
		*language.BrakingValuesV1, *language.LSSMAToggle:
		return false
	case *language.ReportParameters:
		return len(p.Locations) > 0
	case *language.NationalValues:
		return p.Distance != language.Now && p.Distance != 0
	case *language.LevelTransition:
		return p.Distance != language.Now
	case *language.PlainText:
		return p.Distance != etcs.Infinite
	case *language.FixedText:
		return p.Distance != etcs.Infinite
	}
	return true
}

// route uses a message as far as its sender is in charge (4.8.2.1 c, 3.15.1.3.5).
func (k *Kernel) route(s *radio.Session, m *message) {
	if s == k.radio.sessions.Supervising() || m.radio.ID == language.MsgTrainDataAck {
		k.answerTrackAheadFree(m)
		k.receive(m)
		return
	}
	accepting := s == k.radio.sessions.Accepting()
	order := language.Find[*language.SessionManagement](m.packets)
	if order != nil {
		m.packets = slices.DeleteFunc(m.packets, func(p packet) bool { return p == order })
	}
	switch {
	case m.radio.ID == language.MsgGeneral && len(m.packets) == 0:
	case !accepting:
		k.rejectMessage(s.RBC, m.radio, "this RBC no longer supervises the train", "3.15.1.3.5")
	case m.radio.ID == language.MsgShortenMA, m.radio.ID == language.MsgStopRevocation:
		k.rejectMessage(s.RBC, m.radio, "this RBC does not supervise the train yet", "4.8.2.1 c)")
	default:
		k.hold(m)
	}
	if order != nil && (accepting || !order.Establish) {
		k.receive(&message{provenance: m.provenance, radio: &language.Message{ID: language.MsgGeneral}, packets: []packet{order}})
	}
}

// answerTrackAheadFree ends that MA request with an MA that has yet to wait for
// the level transition.
func (k *Kernel) answerTrackAheadFree(m *message) {
	if m.radio.ID == language.MsgMA || m.radio.ID == language.MsgShiftedMA {
		k.radio.reports.requests.Drop(radio.TrackAheadFree)
	}
}
