package traffic

import (
	"encoding/binary"
	"errors"
	"fmt"

	"github.com/gopacket/gopacket/layers"

	"evcgw/bench/source/internal/canlog"
	"evcgw/hal"
)

const (
	linkTypeSocketCAN layers.LinkType = 227
	// The protocols of a Linux cooked capture, which "tcpdump -i any" writes.
	protocolCAN, protocolCANFD = 0x0C, 0x0D
)

// canFrame reads a packet if it is a frame of SocketCAN.
func canFrame(p *packet) (e canlog.Entry, isCAN bool, err error) {
	const cooked, cooked2 = 16, 20 // the sizes of their headers
	carriesCAN := func(header, protocolAt int) bool {
		return len(p.data) >= header && p.data[protocolAt] == 0 && (p.data[protocolAt+1] == protocolCAN || p.data[protocolAt+1] == protocolCANFD)
	}
	switch {
	case p.linkType == linkTypeSocketCAN:
		e, err = socketCAN(p.data, binary.BigEndian)
	case p.linkType == layers.LinkTypeLinuxSLL && carriesCAN(cooked, cooked-2):
		e, err = socketCAN(p.data[cooked:], binary.LittleEndian)
	case p.linkType == layers.LinkTypeLinuxSLL2 && carriesCAN(cooked2, 0):
		e, err = socketCAN(p.data[cooked2:], binary.LittleEndian)
		p.device = fmt.Sprint("interface", binary.BigEndian.Uint32(p.data[4:]))
	default:
		return e, false, nil
	}
	e.Bus = p.device
	return e, true, err
}

func socketCAN(data []byte, order binary.ByteOrder) (e canlog.Entry, err error) {
	const (
		header                          = 8 // identifier, length, flags and two spare bytes
		extended, remote, errorFrame    = 1 << 31, 1 << 30, 1 << 29
		fast, flexible, extraLong       = 0x01, 0x04, 0x80
		standardRange, flexibleWithData = 1 << 11, header + hal.MaxCANFDPayload
	)
	if len(data) < header {
		return e, errors.New("the packet is too short for a CAN frame")
	}
	id, length := order.Uint32(data), int(data[4])
	switch {
	case id&(remote|errorFrame) != 0 || length&extraLong != 0:
		e.Content = canlog.OtherFrame
		return e, nil
	case length > len(data)-header || length > hal.MaxCANFDPayload:
		return e, fmt.Errorf("the length is %d, but %d bytes follow", length, len(data)-header)
	case id&extended == 0 && id >= standardRange:
		return e, fmt.Errorf("identifier %X is out of range", id)
	}
	e.Content, e.Frame.ID, e.Frame.Extended = canlog.DataFrame, id&^extended, id&extended != 0
	e.Frame.FD = data[5]&flexible != 0 || len(data) == flexibleWithData
	e.Frame.SetPayload(data[header:][:length])
	e.Frame.Fast = e.Frame.FD && data[5]&fast != 0
	return e, nil
}
