package hal

import (
	"time"

	"evcgw/kernel/etcs"
)

// TrafficKind says what a piece of [Traffic] is.
type TrafficKind uint8

// The kinds of traffic, each with the fields that it sets. On a radio wire all
// of them set Peer too, and concern the one connection with that RBC.
const (
	Bytes TrafficKind = iota + 1 // Data: part of a byte stream, cut anywhere; on a UDP wire, one datagram
	Frame                        // Frame
	Pin                          // Line, High
	Up                           // the device or connection has opened
	Down                         // Reason: it is lost, or could not be opened
	Open                         // asks a radio wire to connect; Up or Down answers
	Close                        // asks a radio wire to send what it holds and hang up
	Alarm                        // Reason: the device reports trouble, such as bus-off or an overflow
)

// Traffic is one thing that crosses a wire, in either direction.
type Traffic struct {
	Kind   TrafficKind
	Data   []byte // valid only during the call that hands it over
	Frame  CANFrame
	Line   int
	High   bool
	Peer   etcs.RBCID
	Reason string
	// Urgent bytes, such as a brake command, may overtake those that wait to be sent.
	// They keep their order among themselves.
	Urgent bool
}

// Wire is one end of a link: in memory, through the operating system, or on a
// real device.
type Wire interface {
	// Send queues t for the other end. It never blocks, never calls back into the
	// sender and keeps no reference to t.Data. A failure comes back later, as Down
	// or Alarm traffic.
	Send(t Traffic)
}

// Device is a [Wire] with goroutines and descriptors of its own.
type Device interface {
	Wire
	// Close gives queued traffic a short time to leave, then releases the device.
	// Nothing is delivered after it returns, and later calls do nothing.
	Close() error
}

// Receiver takes the traffic that arrives at one end of a wire.
type Receiver func(now time.Duration, t Traffic)

// String returns the kind's name in lower case.
func (k TrafficKind) String() string {
	if k < Bytes || k > Alarm {
		return "unknown"
	}
	return [...]string{"bytes", "frame", "pin", "up", "down", "open", "close", "alarm"}[k-1]
}
