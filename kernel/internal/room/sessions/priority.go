package sessions

import (
	"evcgw/kernel/internal/radio"
	"evcgw/kernel/language"
)

// takeHighPriority takes an emergency message that came as high priority data (3.10.1.1). The
// rules of 3.16.3.2 to 3.16.3.5 do not apply to it (3.16.3.1.4): its time stamp is not
// checked or kept, it does not restart T_NVCONTACT, and message 146 is not sent for it.
func (r *Room) takeHighPriority(s *radio.Session, m *language.Message) {
	switch {
	case m.ID != language.MsgConditionalStop && m.ID != language.MsgUnconditionalStop:
		r.rejectMessage(s.RBC, m, "it is not specified for high priority data", "3.16.3.1.3.1")
	case !s.Established():
		r.rejectMessage(s.RBC, m, "the session is not established", "3.5.3.8")
	default:
		r.route(s, r.locate(s, m, r.now.Time()))
	}
}
