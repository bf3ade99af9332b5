package source

import (
	"fmt"
	"strconv"
	"strings"
	"time"

	"evcgw/drivers/btm/airgap"
	"evcgw/hal"
	"evcgw/kernel/etcs"
)

// Kind says what an item is.
type Kind string

// The kinds of item. An item that could not be read may have none.
const (
	Balise   Kind = "balise"
	Radio    Kind = "radio"
	Odometry Kind = "odometry" // a row of a trace with nothing but time, position or speed
	CAN      Kind = "can"
)

// Item is one telegram, message, odometer reading or CAN frame of a file.
type Item struct {
	Kind Kind
	// Line is where the item begins. In a binary file it is 0, and Byte counts the
	// bytes up to the item's end. An item of a capture has neither.
	Line int
	Byte int64
	// Packet numbers the frames of a pcap file or binary CAN log, from 1.
	Packet int
	Sheet  string // of a workbook with several; Line is then the row
	Label  string // the name that the file gives the item

	// Time counts from the first row if the file has dates or times of day.
	Time     *time.Duration
	Position *etcs.Distance
	Speed    *etcs.Speed

	// Data holds a telegram's user bits or a radio message, Bits of them.
	Data []byte
	Bits int
	// Shaped holds the air-gap bits as the file gave them, if it did, and AirGap
	// what the receiver made of them, if it accepted them.
	Shaped []byte
	AirGap *airgap.Telegram
	// Undecoded marks a balise that a BTM detected but could not read.
	Undecoded bool
	// StatedVersion is the system version that the file states for the item, as written.
	StatedVersion string

	// Peer names the trackside end of a radio message, if the file does: an RBC or its
	// network address. RBC is that RBC's identity, if it is known.
	Peer string
	RBC  *etcs.RBCID

	Interface string // the CAN interface
	Frame     hal.CANFrame

	// Recorded is set for an item of a juridical recording. A record that holds neither
	// telegram nor message is of the kind [Odometry].
	Recorded *Recorded

	// Err says why the item is refused. What could be read is still set.
	Err error
}

// Where returns the item's place in its file, such as "line 3".
func (it *Item) Where() string {
	switch {
	case it.Sheet != "":
		return fmt.Sprintf("sheet %q, line %d", it.Sheet, it.Line)
	case it.Line == 0 && it.Recorded != nil:
		return "record " + strconv.Itoa(it.Recorded.Number)
	case it.Line > 0:
		return "line " + strconv.Itoa(it.Line)
	case it.Packet > 0:
		return "frame " + strconv.Itoa(it.Packet)
	case it.Byte > 0:
		return "byte " + strconv.FormatInt(it.Byte, 10)
	}
	return "capture"
}

// Filled returns a telegram's user bits filled with ones to the smallest format.
func (it *Item) Filled() (airgap.Format, []byte, error) {
	format := airgap.Short
	if it.Bits > format.UserBits() {
		format = airgap.Long
	}
	user, err := airgap.Fill(nil, format, it.Data, it.Bits)
	return format, user, err
}

// Form says in words how a telegram was given, such as "short, shaped, inverted".
func (it *Item) Form() string {
	t := it.AirGap
	switch {
	case it.Kind != Balise || it.Data == nil:
		return ""
	case t == nil && it.Bits == airgap.Long.UserBits():
		return "long, user bits"
	case t == nil && it.Bits == airgap.Short.UserBits():
		return "short, user bits"
	case t == nil:
		return "unfilled user bits"
	}
	words := []string{t.Format.String(), "shaped"}
	if len(it.Shaped) > t.Format.Bytes() {
		words = append(words, fmt.Sprintf("found in %d bytes", len(it.Shaped)))
	}
	if t.Offset != 0 {
		words = append(words, fmt.Sprintf("starts at bit %d", t.Offset))
	}
	if t.Inverted {
		words = append(words, "inversion bit set")
	}
	return strings.Join(words, ", ")
}

// parseKind reads the kind column of a trace.
func parseKind(word string) (Kind, error) {
	switch k := Kind(strings.ToLower(word)); k {
	case "", Balise, Radio, Odometry:
		return k, nil
	}
	return "", fmt.Errorf("kind %s is not balise, radio or odometry", excerpt(word))
}

// excerpt quotes the beginning of foreign text for a message.
func excerpt(s string) string {
	const most = 40
	if len(s) > most {
		return fmt.Sprintf("%q...", strings.ToValidUTF8(s[:most], ""))
	}
	return fmt.Sprintf("%q", s)
}
