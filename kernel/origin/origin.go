// Package origin says where the on-board got something from. Each stored item
// keeps its origin, and so does each brake command, trip, rejection and change of
// mode or level that it leads to.
package origin

import (
	"encoding/json"
	"fmt"
	"strings"

	"evcgw/kernel/etcs"
)

// Source is the kind of place that something came from.
type Source uint8

// The sources. The zero value is no origin at all.
const (
	Balise         Source = iota + 1 // a balise's telegram
	RBC                              // a radio message, also that of a radio infill unit
	Driver                           // a selection or an entry on the DMI
	TrainData                        // the train's own maximum speed
	TrainInterface                   // a signal of the vehicle
	Odometry                         // the train's movement
	Default                          // a default national value (A.3.2)
	Stored                           // what was kept without power
	OnBoard                          // the equipment: its supply, its clock, a link or a fault
	Loop                             // a Euroloop's message
)

var sourceNames = [...]struct{ key, words string }{
	Balise:         {"balise", "a balise"},
	RBC:            {"rbc", "the RBC"},
	Driver:         {"driver", "the driver"},
	TrainData:      {"train_data", "the train data"},
	TrainInterface: {"train_interface", "the train interface"},
	Odometry:       {"odometry", "the odometry"},
	Default:        {"default", "the default national values"},
	Stored:         {"stored", "the retained data"},
	OnBoard:        {"on_board", "the on-board equipment"},
	Loop:           {"loop", "a loop"},
}

// String returns the source as JSON names it, such as "train_data".
func (s Source) String() string {
	if int(s) >= len(sourceNames) {
		return fmt.Sprintf("Source(%d)", uint8(s))
	}
	return sourceNames[s].key
}

// Origin names an input, the balise group or radio message, and the packet.
type Origin struct {
	// Input is the number of the telegram or radio message. The kernel counts each
	// balise and each received message that it is given, together, from 1 and in every
	// mode. It is 0 for the other sources.
	Input uint64
	// Line is that input's line in a file. The kernel leaves it 0, for whoever reads
	// the file to fill in.
	Line int

	Group etcs.GroupID // of a balise, or a loop's identity; etcs.UnknownGroup if it was not decoded
	RBC   etcs.RBCID   // the sender of a radio message

	Source    Source
	Message   uint8 // NID_MESSAGE; 0 if the radio message was not decoded
	Packet    uint8 // NID_PACKET, if HasPacket
	HasPacket bool
}

// Known reports whether there is an origin.
func (o Origin) Known() bool { return o.Source != 0 }

// WithPacket returns the origin of one packet in the same telegram or message.
func (o Origin) WithPacket(number uint8) Origin {
	o.Packet, o.HasPacket = number, true
	return o
}

// String says the origin in words, as in "packet 27 of balise group 84/1, line 6".
func (o Origin) String() string {
	if int(o.Source) >= len(sourceNames) {
		return o.Source.String()
	}
	var words strings.Builder
	if o.HasPacket {
		fmt.Fprintf(&words, "packet %d of ", o.Packet)
	}
	switch {
	case o.Source == Balise && o.Group != etcs.UnknownGroup:
		fmt.Fprintf(&words, "balise group %v", o.Group)
	case o.Source == Loop && o.Group != etcs.UnknownGroup:
		fmt.Fprintf(&words, "loop %v", o.Group)
	case o.Source == RBC && o.Message != 0:
		fmt.Fprintf(&words, "message %d from %s", o.Message, o.RBC.Describe())
	case o.Source == RBC:
		fmt.Fprintf(&words, "a message from %s", o.RBC.Describe())
	default:
		words.WriteString(sourceNames[o.Source].words)
	}
	if o.Line > 0 {
		fmt.Fprintf(&words, ", line %d", o.Line)
	}
	return words.String()
}

type originJSON struct {
	Line    int         `json:"line,omitempty"`
	Packet  *uint8      `json:"packet,omitempty"`
	Source  string      `json:"source"`
	Input   uint64      `json:"input,omitempty"`
	Country *uint16     `json:"nid_c,omitempty"`
	Group   *uint16     `json:"nid_bg,omitempty"`
	Loop    *uint16     `json:"nid_loop,omitempty"`
	RBC     *etcs.RBCID `json:"rbc,omitempty"`
	Message uint8       `json:"message,omitempty"`
	Text    string      `json:"text"`
}

// MarshalJSON writes the object that events carry as "origin".
func (o Origin) MarshalJSON() ([]byte, error) {
	j := originJSON{Line: o.Line, Source: o.Source.String(), Input: o.Input, Message: o.Message, Text: o.String()}
	if o.HasPacket {
		j.Packet = &o.Packet
	}
	if o.Source == Balise && o.Group != etcs.UnknownGroup {
		j.Country, j.Group = new(o.Group.Country()), new(o.Group.Number())
	}
	if o.Source == Loop && o.Group != etcs.UnknownGroup {
		j.Country, j.Loop = new(o.Group.Country()), new(o.Group.Number())
	}
	if o.Source == RBC {
		j.RBC = &o.RBC
	}
	return json.Marshal(j)
}
