// Package trdp is the process data of the Train Real-time Data Protocol (IEC 61375-2-3,
// annex A), in the push pattern: each publisher sends its data sets cyclically.
package trdp

import (
	"fmt"

	"evcgw/hal"
	"evcgw/hal/fieldbus"
)

// usualPort is the UDP port of process data.
const usualPort = 17224

// Section describes TRDP process data.
type Section struct {
	fieldbus.Network `yaml:",inline"`
	ETBTopology      uint32     `yaml:"etb_topo_count" doc:"etbTopoCnt; 0, the default, inside one consist."`
	TrainTopology    uint32     `yaml:"op_trn_topo_count" doc:"opTrnTopoCnt; 0, the default, inside one consist."`
	Receive          []Telegram `yaml:"receive" doc:"The telegrams to which the gateway subscribes."`
	Send             []Telegram `yaml:"send" doc:"The telegrams that the gateway publishes, on each change and cyclically."`
}

// Telegram is one data set with its identifier.
type Telegram struct {
	ComID            uint32 `yaml:"com_id,required" doc:"The ComId."`
	fieldbus.Message `yaml:",inline"`
}

func (t *Telegram) title() string { return fmt.Sprintf("ComId %d", t.ComID) }

func (s *Section) to(side fieldbus.Side) []Telegram {
	if side == fieldbus.Gateway {
		return s.Receive
	}
	return s.Send
}

// Check implements [fieldbus.Section].
func (s *Section) Check(c *fieldbus.Checker, key string) {
	s.Complete(c, key, "TRDP", usualPort, len(s.Send) > 0)
	fieldbus.EachMessage(c, key, s.Receive, s.Send, func(at string, t *Telegram, to fieldbus.Side) {
		c.Require(t.ComID != 0, at+".com_id", "must not be 0")
		c.Take(at+".com_id", fmt.Sprintf("%s at %s", t.title(), s.Place(key, to)))
		c.Message(at, &t.Message, to, maxDataset)
	})
}

// Wiring implements [fieldbus.Section].
func (s *Section) Wiring() fieldbus.Wiring {
	w := s.Network.Wiring()
	w.IfForeign = "compare com_id"
	return w
}

// Messages implements [fieldbus.Section].
func (s *Section) Messages(to fieldbus.Side) (entries []fieldbus.Entry) {
	for i := range s.to(to) {
		t := &s.to(to)[i]
		entries = append(entries, fieldbus.Entry{Message: &t.Message, Name: t.title()})
	}
	return entries
}

// Identify implements [fieldbus.Section].
func (*Section) Identify(t *hal.Traffic) string {
	p, err := parsePacket(t.Data)
	if err != nil {
		return ""
	}
	return fmt.Sprintf("ComId %d (%d bytes)", p.comID, len(p.dataset))
}
