package hal

import (
	"encoding/binary"
	"fmt"
)

// The longest payloads of CAN frames, in bytes.
const (
	MaxCANPayload   = 8
	MaxCANFDPayload = 64
)

// CANFrame is a CAN data frame, classic or FD. [CANFrame.SetPayload] and
// [CANFrame.AppendPayload] serve both.
type CANFrame struct {
	ID       uint32
	Extended bool
	Length   uint8   // of the bytes in Data, so at most 8
	Data     [8]byte // the payload's first bytes
	FD       bool    // it is a CAN FD frame
	Fast     bool    // its payload goes at the data bit rate of CAN FD (BRS)
	Rest     string  // the payload's bytes after the eighth
}

// SetPayload copies a payload of up to 64 bytes. More than eight make the frame CAN FD.
func (f *CANFrame) SetPayload(payload []byte) {
	if len(payload) == MaxCANPayload { // as most are
		f.Data, f.Length, f.Rest = [MaxCANPayload]byte(payload), MaxCANPayload, ""
		return
	}
	f.Data = [8]byte{}
	f.Length = uint8(copy(f.Data[:], payload))
	f.Rest = ""
	if len(payload) > MaxCANPayload {
		f.Rest, f.FD = string(payload[MaxCANPayload:min(len(payload), MaxCANFDPayload)]), true
	}
}

// AppendPayload appends the whole payload to dst.
func (f *CANFrame) AppendPayload(dst []byte) []byte {
	if f.Length == MaxCANPayload && f.Rest == "" {
		return binary.LittleEndian.AppendUint64(dst, binary.LittleEndian.Uint64(f.Data[:]))
	}
	dst = append(dst, f.Data[:min(f.Length, MaxCANPayload)]...)
	return append(dst, f.Rest...)
}

// Text returns the frame as candump writes it, such as 123#0102 or, for CAN FD, 123##10102.
func (f *CANFrame) Text() string {
	separator := "#"
	if f.FD && f.Fast {
		separator = "##1"
	} else if f.FD {
		separator = "##0"
	}
	digits := 3
	if f.Extended {
		digits = 8
	}
	return fmt.Sprintf("%0*X%s%X", digits, f.ID, separator, f.AppendPayload(nil))
}

// CANFDLength returns the shortest length of a CAN FD payload that holds n bytes, up to 64.
func CANFDLength(n int) int {
	switch {
	case n <= MaxCANPayload:
		return n
	case n <= 24:
		return (n + 3) / 4 * 4
	}
	return (n + 15) / 16 * 16
}
