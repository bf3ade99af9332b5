// Package language reads and writes the ETCS language: the telegrams, radio
// messages and packets of Subset-026 v3.4.0 chapters 7 and 8, and their system
// version 1 forms of chapter 6.
//
// Each packet is a struct with one layout method, which serves three uses:
//
//   - [DecodeTelegram], [DecodeMessage] and the Encode methods work on typed values.
//   - [ExplainTelegram] and [ExplainMessage] also list every [Field] with its meaning.
//   - [ComposeTelegram] and [ComposeMessage] write bits from named raw values,
//     wrong ones included.
//
// The first serves the kernel, and reads every system version as an on-board of
// v3.4.0 does. The other two also know the layouts of system versions 2.1 to 3.0.
//
// Typed values are in the units of package etcs, with Q_SCALE applied and each
// balise group's country resolved. Distances are as transmitted: an incremental
// distance stays incremental. Values always have their version 2 meaning: the
// layouts translate single variables to and from version 1, and [Translate]
// applies the rules that span several packets.
package language

import (
	"fmt"
	"strconv"
	"strings"
	"time"

	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/codec"
	"evcgw/kernel/internal/vars"
)

type (
	// Field is one variable as it stands in the bits, with its meaning.
	Field = codec.Field
	// Input is one named raw value to compose from.
	Input = codec.Input
	// Error names the variable and the bit offset of a fault. Every error of a
	// decoder, encoder or composer is an *Error.
	Error = codec.Error
	// Fault is the class of an [Error].
	Fault = codec.Fault
	// Opaque is a run of bits that ETCS carries but does not define.
	Opaque = codec.Opaque
)

// The classes of [Error].
const (
	FaultTruncated = codec.Truncated // the bits or the inputs end too early
	FaultSpare     = codec.Spare     // a value that is not assigned
	FaultLength    = codec.Length    // L_PACKET or L_MESSAGE is not the real length
	FaultRange     = codec.Range     // a value that its variable cannot hold
	FaultStructure = codec.Structure // a packet or input that is missing or out of place
)

// The typed forms of special values. Any other special distance (infinite,
// unknown, no limit) is [etcs.Infinite], and any special time is [etcs.Forever].
const (
	Now           etcs.Distance = -1 // D_LEVELTR, D_VALIDNV
	Unknown                     = etcs.Infinite
	NationalSpeed etcs.Speed    = -1 // V_MAMODE, V_RELEASEDP, V_RELEASEOL: use the national value
	OnboardSpeed  etcs.Speed    = -2 // V_RELEASEDP, V_RELEASEOL: calculate it on board
)

// Version is a system version, M_VERSION.
type Version uint8

// The versions that trackside may operate (6.4 of SRS 4.0.0).
const (
	V10 Version = 0x10
	V11 Version = 0x11
	V20 Version = 0x20
	V21 Version = 0x21
	V22 Version = 0x22
	V23 Version = 0x23
	V30 Version = 0x30
)

// X returns the number that tells incompatible versions apart.
func (v Version) X() int { return int(v >> 4) }

// Y returns the number that counts compatible versions.
func (v Version) Y() int { return int(v & 15) }

// String returns "X.Y".
func (v Version) String() string { return strconv.Itoa(v.X()) + "." + strconv.Itoa(v.Y()) }

// ParseVersion reads "X.Y", or "X" for X.0.
func ParseVersion(s string) (Version, error) {
	left, right, dotted := strings.Cut(strings.TrimSpace(s), ".")
	if !dotted {
		right = "0"
	}
	x, errX := strconv.ParseUint(left, 10, 3)
	y, errY := strconv.ParseUint(right, 10, 4)
	if errX != nil || errY != nil || x == 0 || vars.MVersion.Spare(x<<4|y) {
		return 0, fmt.Errorf("%q is no system version: write 1.0, 1.1, 2.0 or a later X.Y up to 7.15", s)
	}
	return Version(x<<4 | y), nil
}

// MarshalText writes "X.Y".
func (v Version) MarshalText() ([]byte, error) { return []byte(v.String()), nil }

// UnmarshalText reads what [ParseVersion] reads.
func (v *Version) UnmarshalText(text []byte) (err error) {
	*v, err = ParseVersion(string(text))
	return err
}

// Direction is a direction relative to a balise group.
type Direction uint8

// The values of Q_DIR, Q_DIRLRBG, Q_DLRBG and Q_DIRTRAIN.
const (
	Reverse          Direction = 0
	Nominal          Direction = 1
	Both             Direction = 2 // in Q_DIR
	UnknownDirection Direction = 2 // in a position report
)

// Covers reports whether data marked d is valid for a train that goes in
// direction travel. When that is unknown, only data for both directions is.
func (d Direction) Covers(travel Direction) bool { return d == Both || d == travel }

// Scale is the unit in which a packet's distances are sent, Q_SCALE. An encoder
// rounds each distance to the nearest unit.
type Scale uint8

// The scales. The zero value is 1 m.
const (
	Scale1m Scale = iota
	Scale10cm
	Scale10m
)

// ScaleFor returns 1 m, or 10 m when longest needs it.
func ScaleFor(longest etcs.Distance) Scale {
	if longest > 32766 {
		return Scale10m
	}
	return Scale1m
}

// Unit returns the scale's step.
func (s Scale) Unit() etcs.Distance { return etcs.Distance(s.decimetres()) / 10 }

func (s Scale) decimetres() int {
	switch s {
	case Scale10cm:
		return 1
	case Scale10m:
		return 100
	default:
		return 10
	}
}

func (s *Scale) layout(c *coder) {
	mapped(c, vars.QScale, s, Scale10cm, Scale1m, Scale10m)
	c.SetScale(s.decimetres())
}

// Timestamp is T_TRAIN: the on-board clock in steps of 10 ms.
type Timestamp uint32

// UnknownTime is the T_TRAIN value for "unknown".
const UnknownTime Timestamp = 1<<32 - 1

const timestampStep = 10 * time.Millisecond

// TimestampOf returns the time stamp of a clock reading, which wraps before [UnknownTime].
func TimestampOf(clock time.Duration) Timestamp {
	return Timestamp(uint64(clock/timestampStep) % uint64(UnknownTime))
}

// Duration returns the clock reading that the stamp stands for.
func (t Timestamp) Duration() time.Duration { return time.Duration(t) * timestampStep }
