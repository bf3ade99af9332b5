package ale

import "encoding/binary"

// Cut reads the packet at the start of a stream that others exchanged. Unlike a [Reader],
// it takes any version, sequence number and packet type. It returns the packet's size:
// 0 if more bytes are needed, and -1 if no packet starts here.
func Cut(stream []byte) (p Packet, size int, err error) {
	if len(stream) < HeaderSize {
		return p, 0, nil
	}
	size = 2 + int(binary.BigEndian.Uint16(stream))
	if size < HeaderSize || size > HeaderSize+MaxBody || binary.BigEndian.Uint16(stream[8:]) != checksum(stream[:8]) {
		return p, -1, nil
	}
	if len(stream) < size {
		return p, 0, nil
	}
	if p.Type = Type(stream[7]); p.Type >= ConnectRequest && p.Type <= Disconnect {
		p, err = parse(p.Type, stream[HeaderSize:size])
	}
	return p, size, err
}
