package scenario

import (
	"evcgw/hal/yamlfile"
	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

// Euroloop lets the on-board receive one loop message, wherever the train is.
type Euroloop struct {
	Pos     yamlfile.Pos
	Packets List[Packet] `yaml:"packets"`
	// Header holds variables of the message's header, such as NID_LOOP.
	Header []Variable
	// Hex holds the user bits, in place of the above.
	Hex Hex `yaml:"hex"`
}

// UnmarshalNode reads the keys and the header's variables.
func (e *Euroloop) UnmarshalNode(n *yamlfile.Node) error {
	type plain Euroloop
	return decodeWithVariables(n, &e.Header, (*plain)(e))
}

var loopVariables = []string{"Q_UPDOWN", "M_VERSION", "Q_MEDIA", "NID_C", "NID_LOOP"}

// Compose returns the user bits. The loop is number 0 of a country, unless the file says otherwise.
func (e *Euroloop) Compose(s *Scope, country uint16) ([]byte, error) {
	if e.Hex != nil {
		return e.Hex, nil
	}
	base := &language.Telegram{Loop: true, Group: etcs.NewGroupID(country, 0)}
	return (&Telegram{Pos: e.Pos, Packets: e.Packets, Header: e.Header}).compose(s, base, nil)
}

func (r *reading) euroloop(e *Euroloop) {
	r.freeText = r.freeText || e.Hex != nil
	r.onlyWith(e.Pos, e.Hex == nil, `a loop message without "hex"`, key{"packets", len(e.Packets) > 0}, key{"a variable", len(e.Header) > 0})
	_, err := e.Compose(r.scope, 0)
	r.composed(err, e.Header, e.Packets)
}
