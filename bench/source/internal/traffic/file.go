// Package traffic reads pcap and pcapng files that other tools wrote. It finds CAN frames,
// and ETCS radio messages: in Euroradio over TCP, or bare over TCP or UDP.
package traffic

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"slices"
	"time"

	"github.com/gopacket/gopacket"
	"github.com/gopacket/gopacket/layers"
	"github.com/gopacket/gopacket/pcapgo"

	"evcgw/bench/source/internal/canlog"
	"evcgw/drivers/rtm"
	"evcgw/hal/capture"
	"evcgw/kernel/etcs"
)

// maxPacket is the longest packet, as in Wireshark.
const maxPacket = 1 << 18

// Place says where in a capture something was found.
type Place struct {
	Packet int           // counts from 1, as Wireshark's frames do
	Time   time.Duration // from the first packet
}

// Message is a radio message, or the report of bytes that should have been one.
type Message struct {
	Place
	Data []byte // may be kept
	// Peer names the trackside end: by RBC, if Euroradio gave that, and otherwise by its address.
	Peer string
	RBC  *etcs.RBCID
	Err  error
}

// Listener is told what a capture holds, in order.
type Listener struct {
	Frame   func(Place, canlog.Entry, error)
	Message func(Message)
	Notice  func(format string, args ...any)
	// Keys gives the key of an RBC, or says why there is none. It may be nil.
	Keys func(etcs.RBCID) (rtm.Keys, error)
	// Stopped ends the reading when it returns true.
	Stopped func() bool
}

// IsPcap reports whether a file starts as the classic format does, with times in micro- or nanoseconds.
func IsPcap(head []byte) bool {
	return len(head) >= 4 && slices.Contains([]string{"\xD4\xC3\xB2\xA1", "\xA1\xB2\xC3\xD4", "\x4D\x3C\xB2\xA1", "\xA1\xB2\x3C\x4D"}, string(head[:4]))
}

// packet is one packet of either format. Its data holds until the next is read.
type packet struct {
	data     []byte
	info     gopacket.CaptureInfo
	linkType layers.LinkType
	device   string // the interface's name
}

// Read goes through a capture. One that is cut short is read up to its last whole packet, with a notice.
func Read(file *bufio.Reader, l Listener) error {
	counted := &counter{r: file}
	next, whole, err := open(counted, file)
	if err != nil {
		return fmt.Errorf("the header of the capture cannot be read: %w", err)
	}
	n := newNetwork(l)
	var first time.Time
	for number := 1; !l.Stopped(); number++ {
		p, err := next()
		if err != nil {
			n.finish()
			switch ended := errors.Is(err, io.EOF); {
			case errors.Is(err, io.ErrUnexpectedEOF), ended && !whole():
				l.Notice("the capture stops short; it is read up to its last complete packet, number %d", number-1)
			case !ended:
				return fmt.Errorf("packet %d: %w", number, err)
			}
			break
		}
		if number == 1 {
			first = p.info.Timestamp
		}
		place := Place{number, p.info.Timestamp.Sub(first)}
		if entry, isCAN, err := canFrame(&p); isCAN {
			l.Frame(place, entry, err)
		} else {
			n.take(place, &p)
		}
	}
	return nil
}

// open returns a function that reads the next packet, and one that reports at the end whether no part of one was left over.
func open(in *counter, file *bufio.Reader) (next func() (packet, error), whole func() bool, err error) {
	if head, _ := file.Peek(4); IsPcap(head) {
		r, err := pcapgo.NewReader(in)
		if err != nil {
			return nil, nil, err
		}
		r.SetSnaplen(maxPacket)
		pending := false // a packet's header has been read without its data
		return func() (packet, error) {
			data, info, err := r.ZeroCopyReadPacketData()
			pending = err != nil && info.CaptureLength > 0
			return packet{data, info, r.LinkType(), "can0"}, err
		}, func() bool { return !pending }, nil
	}
	blocks := &counter{r: capture.WholeBlocks(in)}
	r, err := pcapgo.NewNgReader(blocks, pcapgo.NgReaderOptions{WantMixedLinkType: true})
	return func() (p packet, err error) {
		if p.data, p.info, err = r.ReadPacketData(); err != nil {
			return p, err
		}
		where, err := r.Interface(p.info.InterfaceIndex)
		if p.linkType, p.device = where.LinkType, where.Name; p.device == "" {
			p.device = fmt.Sprint("interface", p.info.InterfaceIndex)
		}
		return p, err
	}, func() bool { return blocks.bytes == in.bytes }, err
}

type counter struct {
	r     io.Reader
	bytes int64
}

func (c *counter) Read(p []byte) (int, error) {
	n, err := c.r.Read(p)
	c.bytes += int64(n)
	return n, err
}
