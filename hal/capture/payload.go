package capture

import (
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"
	"strings"

	"github.com/gopacket/gopacket/layers"

	"evcgw/hal"
	"evcgw/kernel/etcs"
)

const (
	linkTypeUser0     layers.LinkType = 147
	linkTypeSocketCAN layers.LinkType = 227

	// maxPayload is the longest packet, which is also the most that Wireshark reads.
	maxPayload = 1 << 18

	canExtended    = 1 << 31
	canHeader      = 8          // identifier, length, flags and two spare bytes
	canFast, canFD = 0x01, 0x04 // the flags
	trafficHeader  = 8          // kind, peer, line, level
)

var errShort = errors.New("the packet is too short")

// appendFrame appends a frame as LINKTYPE_CAN_SOCKETCAN has it.
func appendFrame(dst []byte, f *hal.CANFrame) []byte {
	id := f.ID
	if f.Extended {
		id |= canExtended
	}
	flags, room := byte(0), hal.MaxCANPayload
	if f.FD {
		flags, room = canFD, hal.MaxCANFDPayload
	}
	if f.Fast {
		flags |= canFast
	}
	dst = append(binary.BigEndian.AppendUint32(dst, id), f.Length+byte(len(f.Rest)), flags, 0, 0)
	end := len(dst) + room
	dst = f.AppendPayload(dst)
	return append(dst, make([]byte, max(0, end-len(dst)))...)
}

func parseFrame(data []byte) (hal.Traffic, error) {
	room := len(data) - canHeader
	if room != hal.MaxCANPayload && room != hal.MaxCANFDPayload || int(data[4]) > room {
		return hal.Traffic{}, errors.New("the packet is no CAN frame")
	}
	id := binary.BigEndian.Uint32(data)
	frame := hal.CANFrame{ID: id &^ canExtended, Extended: id&canExtended != 0, FD: room == hal.MaxCANFDPayload, Fast: data[5]&canFast != 0}
	frame.SetPayload(data[canHeader:][:data[4]])
	return hal.Traffic{Kind: hal.Frame, Frame: frame}, nil
}

// appendPayload appends a record as its USER0 packet.
func appendPayload(dst []byte, r *Record) ([]byte, error) {
	dst = append(dst, byte(r.Kind))
	switch r.Kind {
	case Received, Sent:
		t := &r.Traffic
		dst = binary.BigEndian.AppendUint32(append(dst, byte(t.Kind)), uint32(t.Peer))
		dst = append(binary.BigEndian.AppendUint16(dst, uint16(t.Line)), 0)
		if t.High {
			dst[len(dst)-1] = 1
		}
		if t.Kind == hal.Bytes {
			return append(dst, t.Data...), nil
		}
		return append(dst, t.Reason...), nil
	case Entered, RadioIndicated:
		return appendInput(dst, r.Input)
	case RadioRequested:
		return appendJSON(dst, r.Request)
	case RadioRefused:
		return append(dst, r.Text...), nil
	case Announced:
		return append(append(append(dst, r.Text...), 0), r.Cause...), nil
	}
	return append(dst, r.Data...), nil
}

func appendJSON[T any](dst []byte, value T) ([]byte, error) {
	text, err := json.Marshal(value)
	return append(dst, text...), err
}

// parsePayload fills r from a USER0 packet, whose bytes it keeps.
func parsePayload(r *Record, data []byte) (err error) {
	if len(data) == 0 {
		return errShort
	}
	r.Kind, data = Kind(data[0]), data[1:]
	switch r.Kind {
	case Received, Sent:
		if len(data) < trafficHeader {
			return errShort
		}
		r.Traffic = hal.Traffic{
			Kind: hal.TrafficKind(data[0]), Peer: etcs.RBCID(binary.BigEndian.Uint32(data[1:])),
			Line: int(binary.BigEndian.Uint16(data[5:])), High: data[7] != 0,
		}
		if r.Traffic.Kind == hal.Bytes {
			r.Traffic.Data = data[trafficHeader:]
		} else {
			r.Traffic.Reason = string(data[trafficHeader:])
		}
	case Entered, RadioIndicated:
		r.Input, err = parseInput(data)
	case RadioRequested:
		err = json.Unmarshal(data, &r.Request)
	case RadioRefused:
		r.Text = string(data)
	case Announced:
		r.Text, r.Cause, _ = strings.Cut(string(data), "\x00")
	case Started, Ticked, Stopped, Recorded, headerMore, headerLast, continued, ended:
		r.Data = data
	default:
		err = fmt.Errorf("%d is no kind of record", r.Kind)
	}
	return err
}
