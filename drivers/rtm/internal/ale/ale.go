// Package ale is the adaptation layer of Subset-037 and Subset-098, class D over
// one connection: it carries safety PDUs in a byte stream.
package ale

import (
	"cmp"
	"encoding/binary"
	"fmt"
)

// Type is the packet type.
type Type uint8

// The packet types.
const (
	ConnectRequest Type = 1
	ConnectConfirm Type = 2
	Data           Type = 3
	Disconnect     Type = 4
)

const (
	// HeaderSize includes the length field.
	HeaderSize = 10
	// MaxBody is a data PDU with the most user data.
	MaxBody = 1 + 1023 + 8

	defaultVersion = 1
	applicationATP = 0x10 // ERTMS/ETCS level 2 and 3
	normalLink     = 1
	classD         = 3 // Subset-098 6.6.2.1.6
	idSize         = 4
)

// ID is an ETCS identity: its type in the top octet, its value in the others.
type ID uint32

// NewID joins an identity's type and value.
func NewID(kind uint8, value uint32) ID { return ID(kind)<<24 | ID(value) }

// Value returns the identity without its type.
func (id ID) Value() uint32 { return uint32(id) & (1<<24 - 1) }

// Packet is one ALE packet.
type Packet struct {
	Type   Type
	Sender ID // in a connect request or confirm
	Called ID // in a connect request
	PDU    []byte
}

// Cause is the reason and sub-reason that a disconnect packet may carry in place of
// a DI PDU (Subset-098 table 11).
type Cause struct{ Reason, Sub uint8 }

// Busy is the answer of a peer that can take no further connection.
var Busy = Cause{6, 3}

// Error returns the cause in words, with its codes.
func (c Cause) Error() string {
	if c == Busy {
		return "busy (ALE reason 6/3)"
	}
	return fmt.Sprintf("ALE reason %d/%d", c.Reason, c.Sub)
}

// Cause returns what a disconnect packet gives in place of a DI PDU, which is one
// octet longer.
func (p Packet) Cause() (Cause, bool) {
	if p.Type != Disconnect || len(p.PDU) != 2 {
		return Cause{}, false
	}
	return Cause{p.PDU[0], p.PDU[1]}, true
}

// Writer numbers the packets of one direction of one connection.
type Writer struct {
	Version  uint8 // 1 when zero
	sequence uint16
}

// Encode returns the bytes of the next packet.
func (w *Writer) Encode(p Packet) []byte {
	b := make([]byte, HeaderSize, HeaderSize+2*idSize+1+len(p.PDU))
	if p.Type == ConnectRequest || p.Type == ConnectConfirm {
		b = binary.BigEndian.AppendUint32(b, uint32(p.Sender))
	}
	if p.Type == ConnectRequest {
		b = append(binary.BigEndian.AppendUint32(b, uint32(p.Called)), classD)
	}
	b = append(b, p.PDU...)
	putHeader(b, cmp.Or(w.Version, defaultVersion), applicationATP, w.sequence, p.Type)
	w.sequence++
	return b
}

// putHeader fills the first HeaderSize octets of a whole packet.
func putHeader(packet []byte, version, application byte, sequence uint16, t Type) {
	binary.BigEndian.PutUint16(packet, uint16(len(packet)-2))
	packet[2], packet[3] = version, application
	binary.BigEndian.PutUint16(packet[4:], sequence)
	packet[6], packet[7] = normalLink, byte(t)
	binary.BigEndian.PutUint16(packet[8:], checksum(packet[:8]))
}

// checksum is CRC-16 with polynomial 0x1021, starting from all ones.
func checksum(data []byte) uint16 {
	crc := uint16(0xFFFF)
	for _, b := range data {
		crc ^= uint16(b) << 8
		for range 8 {
			crc = crc<<1 ^ 0x1021*(crc>>15)
		}
	}
	return crc
}

// Reader cuts one direction of one connection into packets.
type Reader struct {
	buffer   []byte
	sequence uint16
}

// Feed adds bytes from the stream. The caller then calls Next until it finds no
// packet, so that less than one packet stays buffered.
func (r *Reader) Feed(data []byte) { r.buffer = append(r.buffer, data...) }

// Next returns the next whole packet, if there is one. After an error the stream
// cannot be trusted, and the connection must be closed.
func (r *Reader) Next() (p Packet, ok bool, err error) {
	for len(r.buffer) >= HeaderSize {
		size, err := packetSize(r.buffer)
		if err != nil || len(r.buffer) < size {
			return Packet{}, false, err
		}
		raw := r.buffer[:size:size]
		r.buffer = r.buffer[size:]
		sequence := binary.BigEndian.Uint16(raw[4:])
		switch ahead := int16(sequence - r.sequence); {
		case ahead < 0: // class D drops a duplicate
			continue
		case ahead > 0:
			return Packet{}, false, fmt.Errorf("ALE packet %d is missing: got %d", r.sequence, sequence)
		}
		r.sequence++
		p, err = parse(Type(raw[7]), raw[HeaderSize:])
		return p, err == nil, err
	}
	return Packet{}, false, nil
}

// packetSize checks a header and returns the size of its whole packet. The version is
// a matter of agreement between the two ends, and is ignored (Subset-098 table 6).
func packetSize(header []byte) (int, error) {
	if got, want := binary.BigEndian.Uint16(header[8:]), checksum(header[:8]); got != want {
		return 0, fmt.Errorf("ALE header checksum is %04X, not %04X", got, want)
	}
	size := 2 + int(binary.BigEndian.Uint16(header))
	if size < HeaderSize || size > HeaderSize+MaxBody {
		return 0, fmt.Errorf("ALE packet of %d octets: the range is %d to %d", size, HeaderSize, HeaderSize+MaxBody)
	}
	return size, nil
}

func parse(t Type, body []byte) (Packet, error) {
	switch {
	case t == ConnectRequest && len(body) > 2*idSize:
		sender, called := binary.BigEndian.Uint32(body), binary.BigEndian.Uint32(body[idSize:])
		return Packet{Type: t, Sender: ID(sender), Called: ID(called), PDU: body[2*idSize+1:]}, nil
	case t == ConnectConfirm && len(body) >= idSize:
		return Packet{Type: t, Sender: ID(binary.BigEndian.Uint32(body)), PDU: body[idSize:]}, nil
	case t == Data || t == Disconnect:
		return Packet{Type: t, PDU: body}, nil
	}
	return Packet{}, fmt.Errorf("invalid ALE packet: type %d with a body of %d octets", t, len(body))
}
