package kernel

import (
	"evcgw/kernel/etcs"
	"evcgw/kernel/origin"
)

// EventKind names an event as the command line prints it.
type EventKind string

// The kinds of event, each with the fields of [Event] that it sets.
const (
	EventMode           EventKind = "mode"            // Mode
	EventLevel          EventKind = "level"           // Level
	EventEmergencyBrake EventKind = "emergency_brake" // On
	EventServiceBrake   EventKind = "service_brake"   // On
	EventSymbol         EventKind = "symbol"          // Symbol, On
	EventBaliseGroup    EventKind = "balise_group"    // Group
	EventRejected       EventKind = "rejected"        // Cause alone
)

// Event is a change that an engineer would look for in a log.
type Event struct {
	Kind   EventKind
	Mode   etcs.Mode
	Level  etcs.Level
	On     bool
	Symbol string // as the DMI specification names it, such as "TC19"
	Group  etcs.GroupID
	Cause  Cause
}

// Cause explains a brake command, a mode or level change, or a rejection.
type Cause struct {
	Reason string     // in words
	Clause string     // of Subset-026
	Input  string     // the input that the kernel was handling
	Speed  etcs.Speed // of the train at that moment
	Limit  etcs.Speed // the permitted speed at that moment
	// Origin is where the stored item behind it came from, or else the input itself.
	Origin origin.Origin
	// Target is the limit behind a brake command of speed and distance monitoring.
	Target Target
}

// Target is a speed limit or a stop, with its place.
type Target struct {
	Known bool
	Speed etcs.Speed // 0 for a stop
	// Distance is from the estimated front end to where the limit starts. It is 0 for a
	// limit that is in force already.
	Distance etcs.Distance
}
