package btm

import (
	"evcgw/hal"
	"evcgw/hal/profile"
	"evcgw/kernel"
)

// status follows the BTM's status word.
type status struct {
	cfg     *profile.BTMStatus
	word    uint32
	failure string // what the word shows that makes the link unsound
	alarm   bool
}

// follow takes a word, and reports the warnings and the integrity alarm that are new.
func (s *status) follow(word uint32, port hal.Port) {
	if word == s.word {
		return
	}
	failure, alarm := "", false
	for _, f := range s.cfg.Faults {
		switch {
		case !f.ShownBy(word):
		case f.Effect == profile.EffectAlarm:
			alarm = true
		case f.Effect == profile.EffectWarning:
			if !f.ShownBy(s.word) {
				hal.Notice(port, "the BTM reports: "+f.Name)
			}
		case failure == "":
			failure = "the BTM reports: " + f.Name
		default:
			failure += ", " + f.Name
		}
	}
	if alarm != s.alarm {
		port.Input(kernel.BTMAlarm{On: alarm})
	}
	s.word, s.failure, s.alarm = word, failure, alarm
}
