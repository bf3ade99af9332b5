package btm

import (
	"errors"
	"fmt"
	"slices"

	"evcgw/drivers/btm/airgap"
	"evcgw/drivers/internal/framing"
	"evcgw/hal/profile"
)

// kind is what a message reports.
type kind uint8

const (
	telegram kind = iota
	undecoded
	heartbeat
	alarmOn
	alarmOff
	acknowledgement
	refusal
	ignored
	unknown // of a type that the profile lacks
)

var kindNames = []string{
	profile.MessageTelegram, profile.MessageUndecoded, profile.MessageHeartbeat, profile.MessageAlarmOn, profile.MessageAlarmOff,
	profile.MessageAcknowledgement, profile.MessageRefusal, profile.MessageIgnored,
}

// isReport tells what the BTM must not lose from what it can simply say again.
func (k kind) isReport() bool { return k != heartbeat && k != acknowledgement && k != refusal }

// form is one kind of message with its shape.
type form struct {
	kind kind
	*shape
}

// message is the content of one frame from the BTM.
type message struct {
	form
	values  fields
	payload []byte
}

func (m *message) sequence() uint32 { return m.values[profile.BTMSequence] }
func (m *message) stamp() uint32    { return m.values[profile.BTMStampField] }

// layout reads and writes the messages that a profile describes.
type layout struct {
	cfg   profile.BTM
	codec *framing.Codec
	forms []form // in the order of trying
}

func newLayout(cfg profile.BTM) layout {
	l := layout{cfg: cfg, codec: framing.New(cfg.Framing)}
	for i, m := range cfg.Messages {
		l.forms = append(l.forms, form{kind(slices.Index(kindNames, m.Is)), newShape(&cfg, l.codec, &cfg.Messages[i].Layout)})
	}
	if len(cfg.Messages) == 0 {
		l.addFixedOrder()
	}
	return l
}

// addFixedOrder makes the forms of a profile without layouts: type, sequence number,
// stamp, and all else as the payload, which starts with the skipped bytes.
func (l *layout) addFixedOrder() {
	add := func(k kind, parts ...profile.BTMPart) {
		for _, f := range []profile.BTMField{profile.BTMSequence, profile.BTMStampField} {
			if l.cfg.Width(f) > 0 {
				parts = append(parts, profile.BTMPart{Field: f})
			}
		}
		parts = append(parts, profile.BTMPart{Field: profile.BTMRest})
		l.forms = append(l.forms, form{k, newShape(&l.cfg, l.codec, &profile.BTMLayout{Parts: parts})})
	}
	t := l.cfg.Types
	if t == nil {
		add(telegram)
		return
	}
	for k, code := range []*int{t.Telegram, t.Undecoded, t.Heartbeat, t.AlarmOn, t.AlarmOff} {
		if code != nil {
			add(kind(k), profile.BTMPart{Value: byte(*code), Mask: 0xFF})
		}
	}
	add(unknown, profile.BTMPart{})
}

// shapeOf returns the first shape of a kind of message, or nil if the BTM has none.
func (l *layout) shapeOf(k kind) *shape {
	for _, f := range l.forms {
		if f.kind == k {
			return f.shape
		}
	}
	return nil
}

// longest returns the size of the longest message. Shaped bits alone may be any
// piece of the stream that a frame can hold.
func (l *layout) longest() int {
	header := 1 + l.cfg.SequenceBytes + l.cfg.Width(profile.BTMStampField) + l.cfg.SkipBytes
	for _, m := range l.cfg.Messages {
		if m.Layout.Has(profile.BTMRest) {
			return framing.MaxMessage
		}
	}
	for _, f := range l.forms {
		header = max(header, f.size)
	}
	switch l.cfg.Bits {
	case profile.BitsUser:
		return header + airgap.Long.UserBytes()
	case profile.BitsBoth:
		return header + airgap.Long.Bytes() + airgap.Long.UserBytes()
	}
	return framing.MaxMessage
}

var (
	errShort  = errors.New("message is shorter than its header")
	errMisfit = errors.New("message begins as the report of a balise, but does not fit its layout")
)

// parse reads a message by the first form that it fits. With an error, the form is
// set only if the message's sequence number could be read.
func (l *layout) parse(data []byte) (message, error) {
	for _, f := range l.forms {
		values, payload, fits := f.read(data)
		if !fits || len(payload) == 0 && f.has(profile.BTMTelegram) {
			continue
		}
		m := message{f, values, payload[min(len(payload), l.cfg.SkipBytes):]}
		if f.kind == unknown {
			return m, fmt.Errorf("message type 0x%02X is not in the profile", data[0])
		}
		return m, nil
	}
	if len(l.cfg.Messages) == 0 {
		return message{}, errShort
	}
	if slices.ContainsFunc(l.forms, func(f form) bool { return f.kind <= undecoded && f.begins(data) }) {
		return message{}, errMisfit
	}
	const shown = 16
	return message{}, fmt.Errorf("no layout of the profile fits the %d bytes of the message % X", len(data), data[:min(len(data), shown)])
}

// counted reports whether a message of kind k takes a new sequence number.
func (l *layout) counted(k kind) bool {
	return k.isReport() || k == heartbeat && l.cfg.HeartbeatsCounted
}

// confirmation returns the message by which the BTM acknowledges a command: one for
// that, or else a heartbeat that names the command. It reports false if there is none.
func (l *layout) confirmation(command *shape) (kind, bool) {
	if l.shapeOf(acknowledgement) != nil {
		return acknowledgement, true
	}
	return heartbeat, command.has(profile.BTMSequence) && l.shapeOf(heartbeat).has(profile.BTMAcknowledged)
}

// difference returns a - b for counters of the given width, the short way round.
func difference(a, b uint32, bytes int) int64 {
	unused := 32 - 8*bytes
	return int64(int32((a-b)<<unused) >> unused)
}
