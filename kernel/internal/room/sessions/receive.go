package sessions

import (
	"fmt"
	"slices"
	"time"

	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/info"
	"evcgw/kernel/internal/radio"
	"evcgw/kernel/internal/result"
	"evcgw/kernel/jru"
	"evcgw/kernel/language"
	"evcgw/kernel/origin"
)

// takeMessage checks a message from an RBC (3.16.3) and passes it on.
func (r *Room) takeMessage(s *radio.Session, data []byte, highPriority bool) {
	r.recordMessage(s, data, jru.FromRBC, jru.FromRIU)
	m, err := decodeFrom(s, data)
	if err != nil {
		r.radioError(s, language.ErrorRadioMessage, err.Error(), "3.16.3.1.1", info.Blame(r.originOf(s.RBC, m), err))
		return
	}
	if s.Phase() == radio.Terminating && m.ID != language.MsgTerminationAck {
		r.rejectMessage(s.RBC, m, "the session is being terminated", "3.5.5.6")
		return
	}
	if highPriority {
		r.takeHighPriority(s, m)
		return
	}
	initiating := s.Phase() == radio.Opening || s.Called() && m.ID == language.MsgRBCInitiation
	if !s.Sequence(uint32(m.Time), r.now.Time(), initiating) {
		reason := fmt.Sprintf("message %d is not newer than the one before", m.ID)
		r.radioError(s, language.ErrorRadioSequence, reason, "3.16.3.3.3", r.originOf(s.RBC, m))
		return
	}
	if s == r.sessions.Supervising() {
		r.heard(s)
	}
	used := r.manageSession(s, m, initiating)
	if m.Ack && s.Established() { // 3.16.3.5.1
		r.transmit(s, &language.Message{ID: language.MsgAck, Answers: m.Time})
	}
	switch {
	case used, !m.ID.Known(): // 3.17.3.11 b)
	case s.RBC.IsRIU():
		r.takeFromUnit(s, m)
	default:
		r.route(s, r.locate(s, m, s.Heard()))
	}
}

func decodeFrom(s *radio.Session, data []byte) (*language.Message, error) {
	v := sessionVersion(s)
	m, err := language.DecodeMessage(data, v)
	switch {
	case err != nil:
		return nil, err
	case m.ID.FromTrain():
		return nil, fmt.Errorf("message %d goes from train to track", m.ID)
	}
	if err := m.Check(v); err != nil {
		return &m, err
	}
	if s.RBC.IsRIU() {
		return &m, checkFromUnit(&m)
	}
	return &m, language.CheckMedium(language.MediumRBC, m.Packets) // 3.16.1.1 a
}

// radioError rejects an inconsistent message and tells its sender (3.16.3.1.1.2).
func (r *Room) radioError(s *radio.Session, code language.ErrorCode, reason, clause string, from origin.Origin) {
	r.log.Reject(s.RBC.Describe()+": "+reason, clause, from)
	if s.RBC.IsRIU() { // record 13 names only RBCs
		r.reportErrorNow(s, code)
		return
	}
	r.noteRadioError(s.RBC, s, code)
}

func (r *Room) rejectMessage(rbc etcs.RBCID, m *language.Message, reason, clause string) {
	r.log.Reject(fmt.Sprintf("message %d from %s: %s", m.ID, rbc.Describe(), reason), clause, r.originOf(rbc, m))
}

// originOf returns the origin of the message being received, which is nil if it could not
// be decoded.
func (r *Room) originOf(rbc etcs.RBCID, m *language.Message) origin.Origin {
	from := r.now.Origin()
	from.RBC = rbc
	if m != nil {
		from.Message = uint8(m.ID)
	}
	return from
}

// manageSession takes the messages that open and close a session, and reports
// whether nothing more is to be done with this one.
func (r *Room) manageSession(s *radio.Session, m *language.Message, initiating bool) bool {
	sessions, opening := r.sessions, s.Phase() == radio.Opening
	switch {
	case m.ID == language.MsgTerminationAck:
		sessions.Terminated(s)
	case m.ID == language.MsgRBCInitiation && initiating:
		r.takeInitiation(s, m)
	case opening && s.Called():
		r.rejectMessage(s.RBC, m, "the RBC has called, and has not initiated the session", "3.5.3.10 b)")
	case m.ID == language.MsgSystemVersion && opening:
		sessions.Version(s, uint8(m.Version), compatible(m.Version))
		if s.RBC.IsRIU() {
			r.out.Post(result.UnitContacted{Version: uint8(m.Version)})
		}
		if !compatible(m.Version) {
			r.rejectMessage(s.RBC, m, "system version "+m.Version.String()+" is not supported", "3.5.3.8 b)")
			if r.now.Mode() != etcs.SL { // 4.4.6.1.13
				r.out.Notify(dmi.TracksideNotCompatible)
			}
		}
	case opening:
		r.rejectMessage(s.RBC, m, "the session is not established yet", "3.5.3.8")
	case m.ID == language.MsgSystemVersion, m.ID == language.MsgRBCInitiation:
		r.rejectMessage(s.RBC, m, "the session is established already", "3.5.3.4.1")
	default:
		return false
	}
	if opening && s.Established() && s == sessions.Supervising() {
		r.rbc.Set(radio.Contact{RBC: s.RBC, Number: s.Number}) // 5.4.3.3, 3.18.4.3.4
		r.heard(s)                                             // an RBC that has called has only now begun to supervise
	}
	return true
}

// locate refers a message to its LRBG (3.6.2.2.1) and keeps what is valid for the
// train's direction (3.6.3.1.3). Of a message that is not valid itself, only such packets remain.
func (r *Room) locate(s *radio.Session, in *language.Message, stamp time.Duration) *info.Message {
	g, known := r.now.Group(in.LRBG)
	direction, against := info.Facing(r.now.Mode(), g.Sense, g.Crossed)
	m := &info.Message{Radio: in, Reference: info.Reference{
		FromRBC: true, RBC: s.RBC, Group: in.LRBG, At: r.now.Front().Estimated, Against: against,
		Version: s.Version, Stamp: stamp, FrontThen: r.now.Front(), Origin: r.originOf(s.RBC, in),
	}}
	reason, clause := "it is not valid for the train's direction", "3.6.3.1.3"
	if known {
		m.Shift = g.Sense.Of(in.Shift) // 3.6.3.2.5
		m.At = g.At + m.Shift
	} else {
		reason, clause = fmt.Sprintf("its reference, balise group %v, is none that the train has reported", in.LRBG), "3.6.2.2.2"
	}
	valid := slices.DeleteFunc(slices.Clone(in.Packets), func(p language.Packet) bool {
		return !p.Direction().Covers(direction) || !known && needsLocation(p)
	})
	for _, p := range valid {
		m.Sent = append(m.Sent, info.Sent{Packet: p, In: m.Origin})
	}
	m.Packets = language.Translate(sessionVersion(s), valid)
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
			r.rejectMessage(s.RBC, in, "in part: "+reason, clause)
		}
		return m
	}
	r.rejectMessage(s.RBC, in, reason, clause)
	general := *in // what came with an MA may be valid all the same
	general.ID, m.Radio = language.MsgGeneral, &general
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
func (r *Room) route(s *radio.Session, m *info.Message) {
	if s == r.sessions.Supervising() || m.Radio.ID == language.MsgTrainDataAck {
		if m.Is(language.MsgMA) || m.Is(language.MsgShiftedMA) {
			r.out.Post(result.MAArrived{})
		}
		r.out.Post(result.Received{Message: m})
		return
	}
	accepting := s == r.sessions.Accepting()
	order := language.Find[*language.SessionManagement](m.Packets)
	if order != nil {
		m.Packets = slices.DeleteFunc(m.Packets, func(p language.Packet) bool { return p == order })
	}
	switch {
	case m.Radio.ID == language.MsgGeneral && len(m.Packets) == 0:
	case !accepting:
		r.rejectMessage(s.RBC, m.Radio, "this RBC no longer supervises the train", "3.15.1.3.5")
	case m.Radio.ID == language.MsgShortenMA, m.Radio.ID == language.MsgStopRevocation:
		r.rejectMessage(s.RBC, m.Radio, "this RBC does not supervise the train yet", "4.8.2.1 c)")
	default:
		r.hold(m)
	}
	if order != nil && (accepting || !order.Establish) {
		general := &language.Message{ID: language.MsgGeneral}
		r.out.Post(result.Received{Message: &info.Message{Reference: m.Reference, Radio: general, Packets: []language.Packet{order}}})
	}
}
