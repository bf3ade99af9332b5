package profile

import (
	"fmt"
	"slices"
)

// The values of [BTMMessage.Is].
const (
	MessageTelegram        = "telegram"
	MessageUndecoded       = "undecoded"
	MessageHeartbeat       = "heartbeat"
	MessageAlarmOn         = "alarm_on"
	MessageAlarmOff        = "alarm_off"
	MessageAcknowledgement = "acknowledgement" // of a frame from the gateway
	MessageRefusal         = "refusal"         // of a frame from the gateway
	MessageIgnored         = "ignored"         // known, and of no interest
)

// BTMMessage is one kind of frame that a BTM sends.
type BTMMessage struct {
	Is     string    `yaml:"is,required" enum:"telegram,undecoded,heartbeat,alarm_on,alarm_off,acknowledgement,refusal,ignored" doc:"What the message means."`
	Layout BTMLayout `yaml:"layout,required" doc:"Hex bytes, with x for a free digit, and the fields sequence, acknowledged, stamp, status, telegram and rest."`
}

// The values of [BTMFault.Effect].
const (
	EffectFailure = "failure"         // the link cannot be trusted
	EffectAlarm   = "integrity-alarm" // the alarm of Subset-026 3.15.7
	EffectWarning = "warning"         // only reported
)

// BTMStatus describes the status word of a BTM.
type BTMStatus struct {
	Bytes  int        `yaml:"bytes,required" doc:"Width of the word: 1 to 4."`
	Normal uint32     `yaml:"normal" doc:"The word of a sound BTM, which the fake sends; 0 by default."`
	Faults []BTMFault `yaml:"faults" doc:"What the word can report."`
}

// BTMFault is one thing that a status word reports.
type BTMFault struct {
	Name   string  `yaml:"name,required" doc:"The words in which it is reported."`
	Mask   uint32  `yaml:"mask,required" doc:"The bits that show it."`
	Value  *uint32 `yaml:"value" doc:"What those bits are while it lasts. By default any of them is set."`
	Effect string  `yaml:"effect" enum:"failure,integrity-alarm,warning" doc:"failure by default."`
}

// ShownBy reports whether a status word shows the fault.
func (f BTMFault) ShownBy(word uint32) bool {
	if f.Value == nil {
		return word&f.Mask != 0
	}
	return word&f.Mask == *f.Value
}

// has reports whether the BTM has a message of one kind with all the fields.
func (b BTM) has(is string, fields ...BTMField) bool {
	return slices.ContainsFunc(b.Messages, func(m BTMMessage) bool {
		return m.Is == is && !slices.ContainsFunc(fields, func(f BTMField) bool { return !m.Layout.Has(f) })
	})
}

func (b BTM) hasHeartbeat() bool {
	return b.Types != nil && b.Types.Heartbeat != nil || b.has(MessageHeartbeat)
}

func (b BTM) validateMessages() error {
	const maxMessages = 32
	switch {
	case len(b.Messages) == 0 && b.Status != nil:
		return keyErrorf("status", "needs messages, whose layouts say where the word stands")
	case len(b.Messages) == 0:
		return nil
	case b.Types != nil:
		return keyErrorf("messages", "take the place of types; remove that key, or if it is inherited write `types:` without a value")
	case b.SkipBytes != 0:
		return keyErrorf("skip_bytes", "does not go with messages; write xx for each ignored byte of a layout")
	case len(b.Messages) > maxMessages:
		return keyErrorf("messages", "has %d entries; the limit is %d", len(b.Messages), maxMessages)
	case !b.has(MessageTelegram):
		return keyErrorf("messages", "none is a telegram")
	case b.has(MessageAlarmOn) != b.has(MessageAlarmOff):
		return keyErrorf("messages", "alarm_on and alarm_off go together")
	case b.Stamp != nil && b.Stamp.Kind == StampClock && !b.has(MessageHeartbeat, BTMStampField):
		return keyErrorf("stamp.kind", "a clock stamp needs a heartbeat that has stamp, to compare the two clocks")
	case b.Status != nil && !slices.ContainsFunc(b.Messages, func(m BTMMessage) bool { return m.Layout.Has(BTMStatusField) }):
		return keyErrorf("status", "no layout under messages has status")
	}
	for i := range b.Messages {
		if err := b.validateMessage(i); err != nil {
			return err
		}
	}
	return b.Status.validate()
}

func (b BTM) validateMessage(i int) error {
	m, key := &b.Messages[i], fmt.Sprintf("messages[%d].layout", i)
	err := keyChoice(fmt.Sprintf("messages[%d].is", i), m.Is, MessageTelegram, MessageUndecoded, MessageHeartbeat,
		MessageAlarmOn, MessageAlarmOff, MessageAcknowledgement, MessageRefusal, MessageIgnored)
	if err != nil {
		return err
	}
	isBalise := m.Is == MessageTelegram || m.Is == MessageUndecoded
	switch {
	case m.Layout.Has(BTMTelegram) != (m.Is == MessageTelegram):
		return keyErrorf(key, "a telegram message has the field telegram, and no other message has")
	case isBalise && b.has(MessageTelegram, BTMSequence) && !m.Layout.Has(BTMSequence):
		return keyErrorf(key, "lacks sequence, which every report of a balise needs if one has it")
	}
	for j, earlier := range b.Messages[:i] {
		if b.covers(earlier.Layout, m.Layout) {
			return keyErrorf(key, "messages[%d] fits the same frames and comes first; tell them apart by a byte, or change their order", j)
		}
	}
	return b.validateLayout(key, &m.Layout, b.Framing, BTMSequence, BTMAcknowledged, BTMStampField, BTMStatusField, BTMTelegram, BTMRest)
}

// covers reports whether every frame of the layout narrow fits the layout wide.
func (b BTM) covers(wide, narrow BTMLayout) bool {
	wideHead, wideSize, wideOpen := b.pattern(wide)
	narrowHead, narrowSize, narrowOpen := b.pattern(narrow)
	if wide.Has(BTMTelegram) && !narrow.Has(BTMTelegram) {
		wideSize++ // a telegram has at least one byte
	}
	if wideSize > narrowSize || !wideOpen && (narrowOpen || wideSize != narrowSize) {
		return false
	}
	if fixed := func(p BTMPart) bool { return p.Mask != 0 }; wideOpen && slices.ContainsFunc(afterOpenField(wide), fixed) {
		return false
	}
	for i, w := range wideHead {
		var n BTMPart
		if i < len(narrowHead) {
			n = narrowHead[i]
		}
		if w.Mask&^n.Mask != 0 || n.Value&w.Mask != w.Value {
			return false
		}
	}
	return true
}

// pattern returns the bytes of a layout up to its field of any length, its least
// size, and whether it has such a field.
func (b BTM) pattern(l BTMLayout) (head []BTMPart, size int, open bool) {
	for _, part := range l.Parts {
		open = open || part.Field == BTMTelegram || part.Field == BTMRest
		size += b.Width(part.Field)
		if !open {
			head = append(head, slices.Repeat([]BTMPart{part}, b.Width(part.Field))...)
		}
	}
	return head, size, open
}

func afterOpenField(l BTMLayout) []BTMPart {
	return l.Parts[1+slices.IndexFunc(l.Parts, func(p BTMPart) bool { return p.Field == BTMTelegram || p.Field == BTMRest }):]
}

func (s *BTMStatus) validate() error {
	const maxFaults = 64
	switch {
	case s == nil:
		return nil
	case s.Bytes < 1 || s.Bytes > 4:
		return keyErrorf("status.bytes", "must be 1 to 4")
	case uint64(s.Normal)>>(8*s.Bytes) != 0:
		return keyErrorf("status.normal", "does not fit into %d byte(s)", s.Bytes)
	case len(s.Faults) > maxFaults:
		return keyErrorf("status.faults", "has %d entries; the limit is %d", len(s.Faults), maxFaults)
	}
	for i, f := range s.Faults {
		key := fmt.Sprintf("status.faults[%d]", i)
		switch {
		case f.Name == "":
			return keyErrorf(key+".name", "is empty")
		case f.Mask == 0 || uint64(f.Mask)>>(8*s.Bytes) != 0:
			return keyErrorf(key+".mask", "must name bits of the word's %d byte(s)", s.Bytes)
		case f.Value != nil && *f.Value&^f.Mask != 0:
			return keyErrorf(key+".value", "has bits outside the mask")
		case f.ShownBy(s.Normal):
			return keyErrorf(key, "the word 0x%X shows this fault; set status.normal to the word of a sound BTM", s.Normal)
		}
		if err := keyChoice(key+".effect", f.Effect, "", EffectFailure, EffectAlarm, EffectWarning); err != nil {
			return err
		}
	}
	return nil
}
