package capture

import (
	"encoding/binary"
	"io"
)

// WholeBlocks passes on only the complete and plausible blocks of any pcapng stream.
// So a cut file simply ends, and no length in it can ask for much memory.
func WholeBlocks(in io.Reader) io.Reader { return newWholeBlocks(in) }

// IsForeign reports whether the start of a pcapng file shows that no gateway wrote it:
// its first interface is not of the gateway's link type. peek returns the file's first bytes.
func IsForeign(peek func(n int) ([]byte, error)) bool {
	const shortest, interfaceBlock, farthest = 12, 1, 1 << 16
	var order binary.ByteOrder = binary.LittleEndian
	for at := 0; at < farthest; {
		start, _ := peek(at + shortest)
		if len(start) < at+shortest {
			return false
		}
		block := start[at:]
		if at == 0 && block[8] == 0x1A {
			order = binary.BigEndian
		}
		if order.Uint32(block) == interfaceBlock {
			return order.Uint16(block[8:]) != uint16(linkTypeUser0)
		}
		at += int(min(max(order.Uint32(block[4:]), shortest), farthest))
	}
	return false
}
