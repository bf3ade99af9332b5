package traffic

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"strconv"

	"evcgw/drivers/rtm"
	"evcgw/kernel/language"
)

// carrier is how a connection carries messages. Its content tells, not its ports.
type carrier uint8

const (
	unknown carrier = iota
	bare
	euroradio
)

// connection finds the messages between two addresses.
type connection struct {
	ends
	network *network
	latest  int // packet
	carrier carrier
	watcher rtm.Watcher
	track   int // the side that sent the latest message from the track, or is taken to
	sides   [2]side
}

// side is what one end has sent and is not yet understood.
type side struct {
	stream  stream
	pending []byte
	// inStep says that pending starts with a unit. Until then, sizes holds those of the
	// segments in it, since a unit is only looked for where a segment starts.
	inStep bool
	sizes  []int
	place  Place
}

func newConnection(n *network, key ends) *connection {
	c := &connection{ends: key, network: n, watcher: rtm.Watcher{Keys: n.keys}}
	for i := range c.sides {
		c.sides[i].stream = stream{held: &n.held, deliver: func(data []byte, missing uint32, place Place) { c.receive(i, data, missing, place) }}
	}
	return c
}

func (c *connection) close() {
	for i := range c.sides {
		s := &c.sides[i]
		if s.stream.flush(); s.inStep && len(s.pending) > 0 {
			c.refuse(i, fmt.Errorf("the connection's last %d bytes are no whole message", len(s.pending)))
		}
		c.network.unread += len(s.sizes)
	}
}

// receive takes the next bytes of a TCP stream.
func (c *connection) receive(from int, data []byte, missing uint32, place Place) {
	s := &c.sides[from]
	s.place = place
	if missing > 0 {
		if c.carrier != unknown {
			c.refuse(from, fmt.Errorf("the capture lacks %d bytes that %v sent before this", missing, c.addresses[from]))
		}
		c.network.unread += len(s.sizes)
		s.pending, s.sizes, s.inStep = nil, nil, false
	}
	s.pending = append(s.pending, data...)
	if !s.inStep {
		s.sizes = append(s.sizes, len(data))
		c.findStart(from)
	}
	for s.inStep && len(s.pending) > 0 && c.readUnit(from) { //nolint:revive // the condition does the work
	}
	if len(s.pending) == 0 {
		s.pending = nil
	}
}

// findStart drops segments until one starts with an ALE packet or with bare messages.
func (c *connection) findStart(from int) {
	s := &c.sides[from]
	for len(s.sizes) > 0 {
		size := new(rtm.Watcher).Watch(s.pending).Size
		sound, short := bareMessages(s.pending)
		switch {
		case size > 0 && c.carrier != bare:
			c.carrier = euroradio
		case sound && c.carrier != euroradio:
			c.carrier = bare
		case size == 0 && c.carrier != bare, short && c.carrier != euroradio && !laterStart(s):
			return
		default:
			c.network.unread++
			s.pending, s.sizes = s.pending[s.sizes[0]:], s.sizes[1:]
			continue
		}
		s.inStep, s.sizes = true, nil
	}
}

// laterStart reports whether the latest segment is a start. The bytes before it then only looked like one.
func laterStart(s *side) bool {
	latest := s.pending[len(s.pending)-s.sizes[len(s.sizes)-1]:]
	sound, _ := bareMessages(latest)
	return len(s.sizes) > 1 && (sound || new(rtm.Watcher).Watch(latest).Size > 0)
}

// readUnit reads one ALE packet or bare message, and reports whether it was whole.
func (c *connection) readUnit(from int) bool {
	s := &c.sides[from]
	var unit rtm.Watched
	if c.carrier == euroradio {
		unit = c.watcher.Watch(s.pending)
	} else if unit.Size = messageSize(s.pending); unit.Size > 0 {
		unit.Message = s.pending[:unit.Size]
	}
	switch {
	case unit.Size == 0:
		return false
	case unit.Size < 0:
		c.refuse(from, fmt.Errorf("the %d bytes from %v do not start as a message does, and are left out", len(s.pending), c.addresses[from]))
		s.pending, s.inStep = nil, false
		return false
	case unit.Message != nil || unit.Err != nil:
		c.report(from, unit.Message, unit.Err)
	}
	s.pending = s.pending[unit.Size:]
	return true
}

// datagram takes the messages of one UDP packet.
func (c *connection) datagram(from int, data []byte) {
	c.sides[from].place = c.network.now
	if sound, _ := bareMessages(data); sound {
		c.carrier = bare
	} else if c.carrier == unknown {
		c.network.unread++
		return
	}
	for len(data) > 0 {
		size := messageSize(data)
		if size <= 0 {
			c.refuse(from, errors.New("the datagram does not end with a whole message"))
			return
		}
		c.report(from, data[:size], nil)
		data = data[size:]
	}
}

func (c *connection) refuse(from int, err error) { c.report(from, nil, err) }

func (c *connection) report(from int, data []byte, err error) {
	const engineEnds = 10 // NID_ENGINE takes bits 50 to 73
	if len(data) > 0 && !language.MessageID(data[0]).FromTrain() {
		c.track = from
	} else if len(data) >= engineEnds {
		c.track = 1 - from
		remember(&c.network.engines, strconv.Itoa(int(binary.BigEndian.Uint32(data[6:])>>6&(1<<24-1))))
	}
	m := Message{Place: c.sides[from].place, Data: bytes.Clone(data), Peer: c.addresses[c.track].String(), Err: err}
	rbc, named := c.watcher.RBC()
	if named {
		m.Peer, m.RBC = rbc.String(), &rbc
	}
	if c.carrier == euroradio && data != nil {
		verdict := "are not checked, since the capture lacks the start of the connection"
		if c.watcher.Checks() {
			verdict = "are checked"
		} else if named {
			verdict = "are not checked, which takes its key (--kmac or --profile) and the start of the connection"
		}
		remember(&c.network.verdicts, "the MACs of RBC "+m.Peer+" "+verdict)
	}
	c.network.Message(m)
}

// messageSize returns the L_MESSAGE of the message at the start of data: 0 if more bytes are
// needed, and -1 if that is no message's length.
func messageSize(data []byte) int {
	const shortest = 7 // message 38 of version 2.3
	if len(data) < 3 {
		return 0
	}
	switch size := int(data[1])<<2 | int(data[2])>>6; {
	case size < shortest:
		return -1
	case size <= len(data):
		return size
	}
	return 0
}

// bareMessages reports whether data starts with sound messages: one that fills it, or two.
// Bytes of another protocol hardly ever do. short says that more bytes may yet make it so.
func bareMessages(data []byte) (sound, short bool) {
	for found := 0; found < 2 && (found == 0 || len(data) > 0); found++ {
		size := messageSize(data)
		if size < 0 || len(data) > 0 && !isMessageID[data[0]] {
			return false, false
		}
		if size == 0 {
			return false, true
		}
		e := language.ExplainRecorded(data[:size], language.V20, false, nil)
		if e.Err != nil {
			return false, false
		}
		data = data[size:]
	}
	return true, false
}

// isMessageID leaves out most other traffic by its first byte.
var isMessageID = func() (table [256]bool) {
	const lastFromTrack, firstFromTrain, lastFromTrain = 45, 129, 159
	for id := range table {
		table[id] = id >= 2 && id <= lastFromTrack || id >= firstFromTrain && id <= lastFromTrain
	}
	return table
}()
