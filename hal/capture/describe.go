package capture

import (
	"fmt"

	"evcgw/hal"
	"evcgw/hal/text"
	"evcgw/kernel"
	"evcgw/kernel/jru"
	"evcgw/kernel/language"
)

// String describes the record, without its time, in one line that is safe on a terminal.
func (r *Record) String() string { return text.Line(r.describe()) }

func (r *Record) describe() string {
	switch r.Kind {
	case Started:
		return "start"
	case Ticked:
		return "tick"
	case Stopped:
		return "stop"
	case Received:
		return describeTraffic(&r.Traffic) + " from " + r.Link
	case Sent:
		return describeTraffic(&r.Traffic) + " to " + r.Link
	case Entered, RadioIndicated:
		if driver, ok := r.Input.(kernel.Driver); ok {
			return fmt.Sprintf("the driver presses %q", driver.Key.Name)
		}
		return fmt.Sprintf("%T%+[1]v", r.Input)
	case RadioRequested:
		return describeRequest(&r.Request)
	case Recorded:
		e := jru.Explain(r.Data, nil)
		s := fmt.Sprintf("JRU record %d (%v)", e.Kind, e.Kind)
		if detail := e.Detail(); detail != "" {
			s += ": " + detail
		}
		return s
	}
	if r.Cause != "" {
		return r.Text + ": " + r.Cause
	}
	return r.Text
}

func describeTraffic(t *hal.Traffic) string {
	switch t.Kind {
	case hal.Bytes:
		return fmt.Sprintf("bytes %X", t.Data)
	case hal.Frame:
		return "frame " + t.Frame.Text()
	case hal.Pin:
		if t.High {
			return fmt.Sprintf("line %d high", t.Line)
		}
		return fmt.Sprintf("line %d low", t.Line)
	}
	if t.Reason != "" {
		return fmt.Sprintf("%v (%s)", t.Kind, t.Reason)
	}
	return t.Kind.String()
}

func describeRequest(r *kernel.RadioRequest) string {
	switch {
	case r.Kind == kernel.RadioRegister:
		return fmt.Sprintf("registration to network %X", r.Network)
	case r.Kind == kernel.RadioConnect:
		return fmt.Sprintf("call to RBC %v", r.RBC)
	case r.Kind == kernel.RadioSend && len(r.Message) > 0:
		return fmt.Sprintf("message %d (%v) to RBC %v: %X", r.Message[0], language.MessageID(r.Message[0]), r.RBC, r.Message)
	}
	return fmt.Sprintf("release of RBC %v", r.RBC)
}

// Difference is a place at which a replay's outputs are not the captured ones.
type Difference struct {
	Input Record // what the gateway was handling
	// Captured and Replayed are the two outputs; either is nil where there was none.
	Captured, Replayed *Record
}

// String describes the difference in one line.
func (d *Difference) String() string {
	side := func(r *Record) string {
		if r == nil {
			return "nothing"
		}
		return r.String()
	}
	s := fmt.Sprintf("at %.3f s, on %v: captured %s; replayed %s", d.Input.Time.Seconds(), &d.Input, side(d.Captured), side(d.Replayed))
	if d.Captured == nil || d.Replayed == nil || d.Captured.Kind != Recorded || d.Replayed.Kind != Recorded {
		return s
	}
	was, is := jru.Explain(d.Captured.Data, nil), jru.Explain(d.Replayed.Data, nil)
	for i := range min(len(was.Fields), len(is.Fields)) {
		if a, b := was.Fields[i], is.Fields[i]; was.Kind == is.Kind && (a.Value != b.Value || a.High != b.High) {
			return text.Line(fmt.Sprintf("%s; %v became %v", s, a, b))
		}
	}
	return s
}
