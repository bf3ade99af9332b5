// Package bus reads recorded CAN frames through a profile, outside any gateway.
package bus

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"evcgw/drivers/internal/layout"
	"evcgw/drivers/odometry"
	"evcgw/hal"
	"evcgw/hal/profile"
	"evcgw/hal/signals"
)

// Reader follows the CAN messages that a profile's train interface and odometer send
// and receive. It makes the drivers' checks: length, checksum, counter, codes and range.
type Reader struct {
	// Values holds the latest sound value of each signal. It is NaN for an optional
	// signal that the sender marks as not available.
	Values signals.Values

	profile  *profile.Profile
	messages []message
	devices  []string
	faults   []string
	taken    []signals.Signal
	payload  []byte
}

type message struct {
	*profile.CANMessage
	device   string
	port     string // empty for a message that the gateway sends
	receiver layout.Receiver
	senders  []uint8 // of a J1939 message that may come from any; the first is followed
}

// NewReader returns a reader for a loaded profile.
func NewReader(p *profile.Profile) *Reader {
	r := &Reader{profile: p}
	for _, bus := range p.AllBuses() {
		if can, ok := bus.Section.(*profile.CAN); ok {
			r.add(can.Receive, can.Device, bus.Port)
			r.add(can.Send, can.Device, "")
			r.devices = append(r.devices, can.Device)
		}
	}
	return r
}

func (r *Reader) add(messages []profile.CANMessage, device, port string) {
	reject := func(reason string) { r.faults = append(r.faults, reason) }
	for i := range messages {
		m := &messages[i]
		r.messages = append(r.messages, message{CANMessage: m, device: device, port: port, receiver: layout.Compile(m.Title(), m.Layout()).NewReceiver(reject)})
	}
}

// Read takes the next frame. It returns the frame's message, which is nil if the
// profile does not have it, and whether Values took its signals. An error with
// taken signals tells of frames lost before this one, or of a signal that is not available.
func (r *Reader) Read(f *hal.CANFrame) (m *profile.CANMessage, taken bool, err error) {
	return r.ReadFrom("", f)
}

// ReadFrom is [Reader.Read] for a frame that was recorded on a named interface. If the
// profile has a bus of that name, only that bus's messages are looked at. A page of a
// multiplexed message that has none of the profile's signals counts as another message.
func (r *Reader) ReadFrom(name string, f *hal.CANFrame) (m *profile.CANMessage, taken bool, err error) {
	r.faults, r.taken = r.faults[:0], nil
	known := name != "" && slices.Contains(r.devices, name)
	for i := range r.messages {
		m := &r.messages[i]
		if !m.Is(f) || known && m.device != name && m.device != "" {
			continue
		}
		if followed, err := m.follows(uint8(f.ID)); err != nil {
			return m.CANMessage, false, err
		} else if !followed {
			continue
		}
		r.payload = f.AppendPayload(r.payload[:0])
		if taken = m.receiver.Accept(0, r.payload, &r.Values); len(r.faults) > 0 {
			err = errors.New(strings.Join(r.faults, "; "))
		}
		if taken || err != nil {
			r.taken = m.receiver.Taken()
			return m.CANMessage, taken, err
		}
	}
	return nil, false, nil
}

// follows reports whether a frame's sender is the message's first, as the driver asks too.
// Each other sender gives one error.
func (m *message) follows(source uint8) (bool, error) {
	if m.PGN == nil || m.Source != nil {
		return true, nil
	}
	if slices.Contains(m.senders, source) {
		return source == m.senders[0], nil
	}
	if m.senders = append(m.senders, source); len(m.senders) > 1 {
		return false, fmt.Errorf("%s comes from 0x%02X, which is used, and also from 0x%02X; choose one with source", m.Title(), m.senders[0], source)
	}
	return true, nil
}

// Taken returns the signals that Values took from the last frame, which for a multiplexed
// message are only some of its own. They hold until the next frame.
func (r *Reader) Taken() []signals.Signal { return r.taken }

// Port returns the name of the port on which the gateway receives a message that Read
// returned. It is empty for a message that the gateway sends.
func (r *Reader) Port(m *profile.CANMessage) string {
	for i := range r.messages {
		if r.messages[i].CANMessage == m {
			return r.messages[i].port
		}
	}
	return ""
}

// Odometer returns the driver of the profile's odometer, or nil unless that is on CAN. An
// unsigned speed takes its direction from the frames that the reader has read so far.
func (r *Reader) Odometer(port hal.Port) odometry.Driver {
	if r.profile.Odometry.CAN == nil {
		return nil
	}
	return odometry.NewWith(&r.profile.Odometry, port, odometry.Options{Train: &r.Values})
}
