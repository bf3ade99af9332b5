// Package fieldbus is what all buses have in common: cyclic messages whose bits carry
// signals. A bus is one package below this one. It has the bus's section of a profile
// and its wire format, and it does no I/O. The drivers of the train interface and of the
// odometer, their fakes, capture, fault injection and doctor work on any [Section].
package fieldbus

import (
	"time"

	"evcgw/hal"
	"evcgw/hal/signals"
)

// Section is one bus as a profile describes it. Check comes before any other method.
type Section interface {
	// Check completes the section with its defaults, and reports its faults under key.
	Check(c *Checker, key string)
	// Wiring says what the bus runs on.
	Wiring() Wiring
	// Messages lists the messages that one side receives.
	Messages(to Side) []Entry
	// Link returns the protocol for one end of the wire.
	Link(End) Link
	// Identify says in a few words whose traffic this is, such as "ComId 1001", or nothing.
	Identify(t *hal.Traffic) string
}

// Side is one of the two parties on a bus.
type Side uint8

// The sides.
const (
	Gateway Side = iota
	Vehicle
)

// Other returns the opposite side.
func (s Side) Other() Side { return Vehicle - s }

// Entry is one message of a section.
type Entry struct {
	*Message
	Name string // for people, such as "CAN message 0x80"
}

// Carried returns the signals that a section carries, either way.
func Carried(s Section) *signals.Set {
	var set signals.Set
	for _, side := range []Side{Gateway, Vehicle} {
		for _, m := range s.Messages(side) {
			set.Add(m.Carried())
		}
	}
	return &set
}

// Medium is a kind of wire that the operating system offers.
type Medium uint8

// The media.
const (
	CAN Medium = iota + 1 // SocketCAN frames
	UDP                   // datagrams
	TCP                   // a byte stream; the gateway dials, and the vehicle listens
)

// Wiring says what a bus runs on.
type Wiring struct {
	Medium Medium
	// Device is what the gateway opens, dials or sends to. Without it the bus is simulated.
	Device string
	// Stimulus is what the vehicle's fake opens or listens on.
	Stimulus string

	// Sockets holds each side's use of UDP.
	Sockets [2]Socket

	// FD says that a CAN interface must carry CAN FD.
	FD bool
	// Bitrate and DataBitrate are what a CAN interface should be set to, if they are not 0.
	Bitrate, DataBitrate int
	// Wants reports whether a CAN frame concerns a side.
	Wants func(Side, *hal.CANFrame) bool

	// Patience is set if the gateway hears nothing unless it asks. It is the time without
	// any answer after which the connection counts as lost.
	Patience time.Duration
	// IfSilent and IfForeign are advice for a bus on which nothing comes, and for one on
	// which only other messages come.
	IfSilent, IfForeign string
}

// End is what a [Link] works with.
type End struct {
	Side Side
	Wire hal.Wire
	// ReadOnly forbids whatever would change the other side. Polling is allowed.
	ReadOnly bool
	// Deliver takes the bytes of the message with this index in Messages(Side). They hold
	// only during the call. It reports whether the message was sound and was taken.
	Deliver func(now time.Duration, message int, data []byte) bool
	// Reject reports traffic that is refused or missing.
	Reject func(reason string)
}

// Link moves the bytes of messages over one end of a wire.
type Link interface {
	hal.Driver
	// Send sends the message with this index in the other side's Messages. It keeps no
	// reference to data.
	Send(now time.Duration, message int, data []byte)
	// Doubt says what is wrong beyond missing messages; it is empty while nothing is.
	Doubt() string
}

// Timeless gives a [Link] that only wraps and unwraps messages its other methods.
type Timeless struct{}

// Tick does nothing.
func (Timeless) Tick(time.Duration) {}

// Doubt returns nothing.
func (Timeless) Doubt() string { return "" }

// ReadOnly returns the section with links that listen and poll, but send no message.
func ReadOnly(s Section) Section { return readOnly{s} }

type readOnly struct{ Section }

func (r readOnly) Link(end End) Link {
	end.ReadOnly = true
	return mute{r.Section.Link(end)}
}

type mute struct{ Link }

func (mute) Send(time.Duration, int, []byte) {}
