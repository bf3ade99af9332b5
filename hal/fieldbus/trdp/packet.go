package trdp

import (
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
)

const (
	headerSize = 40
	checked    = 36 // the bytes of the header that its check sequence covers
	maxDataset = 1432

	version     = 0x0100 // 1.0; a receiver compares the first byte alone
	processData = 'P'<<8 | 'd'
)

// packet is a process data packet. The fields of a pull request are always zero in ours.
type packet struct {
	sequence                   uint32
	kind                       uint16
	comID                      uint32
	etbTopology, trainTopology uint32
	dataset                    []byte
}

// appendTo writes the header in network order, but for its check sequence, which is a
// CRC-32 with the low byte first. The data set is padded to a multiple of four bytes.
func (p *packet) appendTo(dst []byte) []byte {
	start, big := len(dst), binary.BigEndian
	dst = big.AppendUint32(dst, p.sequence)
	dst = big.AppendUint16(dst, version)
	dst = big.AppendUint16(dst, p.kind)
	const reserved, replyComID, replyAddress = 0, 0, 0
	for _, word := range [...]uint32{p.comID, p.etbTopology, p.trainTopology, uint32(len(p.dataset)), reserved, replyComID, replyAddress} {
		dst = big.AppendUint32(dst, word)
	}
	dst = binary.LittleEndian.AppendUint32(dst, crc32.ChecksumIEEE(dst[start:]))
	dst = append(dst, p.dataset...)
	return append(dst, make([]byte, -len(p.dataset)&3)...)
}

// parsePacket reads a datagram, whose bytes the packet keeps.
func parsePacket(data []byte) (packet, error) {
	if len(data) < headerSize {
		return packet{}, fmt.Errorf("a datagram of %d bytes is shorter than a TRDP header", len(data))
	}
	if binary.LittleEndian.Uint32(data[checked:]) != crc32.ChecksumIEEE(data[:checked]) {
		return packet{}, errors.New("a datagram has a wrong TRDP header check sequence")
	}
	big := binary.BigEndian
	p := packet{sequence: big.Uint32(data), kind: big.Uint16(data[6:]), comID: big.Uint32(data[8:]), etbTopology: big.Uint32(data[12:]), trainTopology: big.Uint32(data[16:])}
	length := big.Uint32(data[20:])
	switch {
	case data[4] != version>>8:
		return packet{}, fmt.Errorf("ComId %d has the TRDP version %d.%d, not 1", p.comID, data[4], data[5])
	case length > maxDataset || int(length) > len(data)-headerSize:
		return packet{}, fmt.Errorf("ComId %d announces %d bytes of data and has %d; the most is %d", p.comID, length, len(data)-headerSize, maxDataset)
	}
	p.dataset = data[headerSize:][:length]
	return p, nil
}
