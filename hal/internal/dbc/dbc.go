// Package dbc reads CAN databases in Vector's DBC format, as tools and people really
// write them. It refuses no file: a definition that cannot be read carries its [Fault],
// which matters only to whoever uses that definition.
package dbc

import (
	"fmt"
	"slices"
)

// File holds the messages of a DBC file, in its order.
type File struct{ Messages []*Message }

// Fault says why a definition cannot be used.
type Fault struct {
	Line    int
	Problem string
}

func faultf(line int, format string, args ...any) *Fault {
	return &Fault{line, fmt.Sprintf(format, args...)}
}

// Message is one BO_ definition.
type Message struct {
	Name     string
	LongName string // where Name had to be cut to 32 characters
	ID       uint32
	Extended bool
	Length   int
	FD       bool
	J1939    bool
	Signals  []*Signal
	Fault    *Fault

	format string // the attribute VFrameFormat: a name, or the index of one
	byName map[string]*Signal
}

// Signal is one SG_ definition.
type Signal struct {
	Name, LongName string
	Line           int
	Start, Bits    int
	BigEndian      bool
	Signed, Float  bool
	Factor, Offset float64
	Min, Max       float64
	Unit           string
	Values         map[uint64]string // the names of raw codes; negative ones in two's complement
	Fault          *Fault

	// IsSwitch says that the signal is a multiplexer.
	IsSwitch bool
	// Pages holds the values of its multiplexer at which the message has the signal. It is
	// nil for a signal that is in every frame.
	Pages []Span

	switchName string // from SG_MUL_VAL_
}

// Span is the raw values from First to Last.
type Span struct{ First, Last uint64 }

// Condition is a multiplexer with some of its values.
type Condition struct {
	Switch *Signal
	Pages  []Span
}

// Multiplexers returns the conditions under which the message has s, outermost first.
func (m *Message) Multiplexers(s *Signal) (chain []Condition, fault *Fault) {
	for s.Pages != nil {
		outer, fault := m.switchOf(s)
		switch {
		case fault != nil:
			return nil, fault
		case outer.Fault != nil:
			return nil, outer.Fault
		case slices.ContainsFunc(chain, func(c Condition) bool { return c.Switch == outer }):
			return nil, faultf(s.Line, "the multiplexers of %s form a circle", s.Name)
		}
		chain = append(chain, Condition{outer, s.Pages})
		s = outer
	}
	slices.Reverse(chain)
	return chain, nil
}

func (m *Message) switchOf(s *Signal) (*Signal, *Fault) {
	if s.switchName != "" {
		if outer := m.byName[s.switchName]; outer != nil {
			return outer, nil
		}
		return nil, faultf(s.Line, "%s is multiplexed by %s, which %s does not have", s.Name, s.switchName, m.Name)
	}
	var found []*Signal
	for _, other := range m.Signals {
		if other.IsSwitch && other.Pages == nil {
			found = append(found, other)
		}
	}
	if len(found) != 1 {
		return nil, faultf(s.Line, "%s is multiplexed, but %s has %d multiplexers and no SG_MUL_VAL_ line names one", s.Name, m.Name, len(found))
	}
	return found[0], nil
}
