package hal

import (
	"encoding/json"
	"fmt"
	"io"
	"math"
	"time"

	"evcgw/hal/text"
	"evcgw/kernel"
	"evcgw/kernel/etcs"
	"evcgw/kernel/origin"
)

// The kinds of event that a gateway adds to the kernel's, each with the fields of
// [Event] that it sets.
const (
	EventListening kernel.EventKind = "listening" // Link: the interface; Address
	EventLink      kernel.EventKind = "link"      // Link; On: it is healthy; else Cause.Reason
	EventAlarm     kernel.EventKind = "alarm"     // Link, Cause.Reason
)

// Event is a change with its time and the odometer's position.
type Event struct {
	kernel.Event
	Time     time.Duration
	Position etcs.Distance
	Link     string // also set on a driver's rejection
	Address  string
	// OriginAt is the place of the cause's origin in a replayed file, such as "record 33",
	// where a line alone does not say it; or that the origin is the bench's own.
	OriginAt string
	// Invented is set on a brake command or trip of a replay whose cause the bench made up.
	// It says what that is, and what the file lacks.
	Invented string
}

// Intervenes reports whether the event is a brake command or a trip.
func (e Event) Intervenes() bool {
	braking := e.Kind == kernel.EventEmergencyBrake || e.Kind == kernel.EventServiceBrake
	return braking && e.On || e.Kind == kernel.EventMode && e.Mode == etcs.TR
}

// Summary says what happened, without time, place or cause.
func (e Event) Summary() string {
	state := func(on, off string) string {
		if e.On {
			return on
		}
		return off
	}
	switch e.Kind {
	case kernel.EventMode:
		return "mode " + e.Mode.String()
	case kernel.EventLevel:
		return "level " + e.Level.String()
	case kernel.EventEmergencyBrake:
		return "emergency brake " + state("commanded", "released")
	case kernel.EventServiceBrake:
		return "service brake " + state("commanded", "released")
	case kernel.EventSymbol:
		return "symbol " + e.Symbol + state(" on", " off")
	case kernel.EventBaliseGroup:
		return "balise group " + e.Group.String()
	case EventListening:
		return e.Link + " listening on " + e.Address
	case EventLink:
		return "link " + e.Link + state(" healthy", " in doubt")
	}
	if e.Link != "" {
		return string(e.Kind) + " on " + e.Link
	}
	return string(e.Kind)
}

// String returns the event as one line that is safe on a terminal.
func (e Event) String() string {
	line := fmt.Sprintf("%9.2f s %10.1f m  %s", e.Time.Seconds(), rounded(float64(e.Position), 10), e.Summary())
	if e.Cause.Reason != "" {
		line += ": "
	}
	return text.Line(line) + e.Explanation()
}

// OriginWords says where the cause came from, with its place in a replayed file.
func (e Event) OriginWords() string {
	from := e.Cause.Origin
	if e.OriginAt == "" {
		return from.String()
	}
	from.Line = 0
	return from.String() + ", " + e.OriginAt
}

// Explanation returns the event's cause in words that are safe on a terminal.
func (e Event) Explanation() string {
	c := e.Cause
	line := c.Reason
	if c.Clause != "" {
		line += " [" + c.Clause + "]"
	}
	if c.Origin.Known() && !repeatsInput(c) {
		line += ", from " + e.OriginWords()
	}
	if c.Input != "" {
		line += fmt.Sprintf(" (on %s, at %.1f km/h", c.Input, c.Speed.KMH())
		if limit, ok := printedLimit(c.Limit); ok && limit > 0 {
			line += fmt.Sprintf(", permitted %.1f km/h", limit)
		}
		line += ")"
	}
	if e.Invented != "" {
		line += "; NOT FROM THE FILE: " + e.Invented
	}
	return text.Line(line)
}

// repeatsInput reports whether a cause's origin says no more than its input does.
func repeatsInput(c kernel.Cause) bool {
	switch c.Origin.Source {
	case origin.Driver:
		return c.Input == "driver"
	case origin.TrainInterface:
		return c.Input == "train interface"
	case origin.Odometry, origin.OnBoard:
		return true
	}
	return false
}

// printedLimit returns a speed for printing, unless it stands for "no limit".
func printedLimit(v etcs.Speed) (float64, bool) { return rounded(v.KMH(), 100), v.Abs() < 1000 }

// rounded keeps noise, negative zero and what JSON cannot hold out of the output.
func rounded(v, steps float64) float64 {
	if v = math.Round(v*steps) / steps; v == 0 || math.IsNaN(v) || math.IsInf(v, 0) {
		return 0
	}
	return v
}

type eventJSON struct {
	T         float64          `json:"t"`
	Position  float64          `json:"position_m"`
	Event     kernel.EventKind `json:"event"`
	Mode      *etcs.Mode       `json:"mode,omitempty"`
	Level     *etcs.Level      `json:"level,omitempty"`
	Symbol    string           `json:"symbol,omitempty"`
	Country   *uint16          `json:"nid_c,omitempty"`
	Group     *uint16          `json:"nid_bg,omitempty"`
	Interface string           `json:"interface,omitempty"`
	Address   string           `json:"address,omitempty"`
	Link      string           `json:"link,omitempty"`
	On        *bool            `json:"on,omitempty"`
	Reason    string           `json:"reason,omitempty"`
	Clause    string           `json:"clause,omitempty"`
	Input     string           `json:"input,omitempty"`
	Speed     *float64         `json:"speed_kmh,omitempty"`
	Limit     *float64         `json:"limit_kmh,omitempty"`
	Origin    origin.Origin    `json:"origin,omitzero"`
	OriginAt  string           `json:"origin_at,omitempty"`
	Invented  string           `json:"invented,omitempty"`
	Target    *targetJSON      `json:"target,omitempty"`
}

type targetJSON struct {
	Speed    float64 `json:"speed_kmh"`
	Distance float64 `json:"distance_m"`
}

// MarshalJSON writes the object that --format json prints.
func (e Event) MarshalJSON() ([]byte, error) { return json.Marshal(e.asJSON()) }

func (e *Event) asJSON() *eventJSON {
	j := &eventJSON{
		T: rounded(e.Time.Seconds(), 1e6), Position: rounded(float64(e.Position), 1e3), Event: e.Kind,
		Link: e.Link, Reason: e.Cause.Reason, Clause: e.Cause.Clause, Input: e.Cause.Input, Origin: e.Cause.Origin,
		OriginAt: e.OriginAt, Invented: e.Invented,
	}
	if target := e.Cause.Target; target.Known {
		j.Target = &targetJSON{Speed: rounded(target.Speed.KMH(), 100), Distance: rounded(float64(target.Distance), 10)}
	}
	switch e.Kind {
	case kernel.EventMode:
		j.Mode = &e.Mode
	case kernel.EventLevel:
		j.Level = &e.Level
	case kernel.EventEmergencyBrake, kernel.EventServiceBrake, kernel.EventSymbol, EventLink:
		j.On, j.Symbol = &e.On, e.Symbol
	case kernel.EventBaliseGroup:
		j.Country, j.Group = new(e.Group.Country()), new(e.Group.Number())
	case EventListening:
		j.Interface, j.Address, j.Link = e.Link, e.Address, ""
	}
	if e.Cause.Input != "" {
		j.Speed = new(rounded(e.Cause.Speed.KMH(), 100))
		if limit, ok := printedLimit(e.Cause.Limit); ok {
			j.Limit = &limit
		}
	}
	return j
}

// WriteEvent writes e as one line of text or of JSON.
func WriteEvent(w io.Writer, e *Event, asJSON bool) error {
	if asJSON {
		return json.NewEncoder(w).Encode(e.asJSON())
	}
	_, err := fmt.Fprintln(w, e.String())
	return err
}
