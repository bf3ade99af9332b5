package doctor

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"math/bits"
	"slices"
	"strings"
	"time"

	"evcgw/drivers/internal/framing"
	"evcgw/drivers/rig"
	"evcgw/hal/profile"
)

const (
	maxSample  = 4096 // bytes that are kept of a serial line
	shownBytes = 64
)

// line is a serial port with what the profile expects on it.
type line struct {
	profile.Serial
	framing profile.Framing
	btm     *profile.BTM  // nil for an odometer
	gap     time.Duration // the longest time between two frames; 0 if there is none
}

// lineOf returns nil for a port that is no framed serial line.
func (e *examination) lineOf(port rig.Port) *line {
	switch b, o := e.profile.BTM, e.profile.Odometry.Serial; port.Key {
	case "btm":
		return &line{Serial: b.Serial, framing: b.Framing, btm: &b.BTM, gap: b.Heartbeat}
	case "odometry.serial":
		return &line{Serial: o.Serial, framing: o.Framing, gap: o.Period}
	}
	return nil
}

func (l *line) rate() int     { return cmp.Or(l.Baud, 115200) }
func (l *line) isAsked() bool { return l.btm != nil && l.btm.Dialogue != nil }

// fits reports whether sound frames make up a fair part of a sample. Hex lines may be
// written with blanks, and a sample may begin and end inside a frame.
func (l *line) fits(sample []byte) bool {
	frames, size := framing.Sound(l.framing, sample)
	return frames > 0 && 3*size >= len(sample)
}

// remedy says where to look for the fault of a line.
func (l *line) remedy(seen *observed) string {
	advice := ""
	switch {
	case len(seen.sample) == 0 && l.isAsked():
		advice = "nothing comes; check the BTM's power, both directions of the cable, and the frames under dialogue"
	case len(seen.sample) == 0:
		advice = "nothing comes; check the sender's power, the cable, and that its transmit line meets this receive line"
	case l.fits(seen.sample) && seen.complaint != "":
		advice = seen.complaint + "; the framing fits, so compare the messages with the sender's"
	case l.fits(seen.sample):
		advice = "its frames are sound, so look at the sender itself and at the profile's times"
	case seen.complaint != "":
		advice = seen.complaint + "; compare baud, parity, framing and checksum with the sender's"
	default:
		advice = "bytes come, but no whole frame; compare baud and framing with the sender's"
	}
	if seen.alarm != "" {
		advice += "; besides, " + seen.alarm
	}
	return advice
}

// hint shows what came on a line that has failed, and looks for settings that would fit it.
func (e *examination) hint(ctx context.Context, port rig.Port, l *line, seen *observed) {
	say := func(format string, args ...any) { e.find(port.Name, port.Key, Hint, format, args...) }
	sample := seen.sample
	if l.fits(sample) && seen.complaint == "" {
		return
	}
	if len(sample) > 0 {
		say("the first bytes were % X", sample[:min(len(sample), shownBytes)])
	}
	if l.fits(sample) {
		return
	}
	if advice := l.explain(sample); advice != "" {
		say("%s", advice)
		return
	}
	_, isServer := profile.SerialServer(l.Device)
	if !isServer && l.gap > 0 && (len(sample) > 0 || l.isAsked()) {
		say("trying other baud rates")
		if advice := l.tryRates(ctx); advice != "" {
			say("%s", advice)
			return
		}
	}
	switch slower := slowerBy(sample); {
	case slower > 0 && isServer:
		say("the bits come in long runs, as when the server's baud rate is about %d times the sender's", slower)
	case slower >= maxSlower:
		say("the bytes are nearly all zero, as from a sender at %d baud or less, or from swapped wires", nearestRate(l.rate()/maxSlower))
	case slower > 0:
		say("the bits come in long runs, as from a slower sender; try baud: %d", nearestRate(l.rate()/slower))
	case len(sample) > 0:
		say("no known framing fits; check baud and parity, and that the wires A and B of RS-422 or RS-485 are not swapped")
	}
}

// explain returns the settings under which a sample is sound frames, or nothing.
func (l *line) explain(sample []byte) string {
	const telnetCommand, telnetWill, telnetDont = 0xFF, 0xFB, 0xFE
	if _, isServer := profile.SerialServer(l.Device); isServer && len(sample) >= 3 &&
		sample[0] == telnetCommand && sample[1] >= telnetWill && sample[1] <= telnetDont {
		return "the server speaks Telnet or RFC 2217; set it to its raw TCP mode"
	}
	settings := ""
	if parity := parityOf(sample); parity != "" {
		settings = "data_bits: 7, parity: " + parity
		sample = bytes.Clone(sample)
		for i := range sample {
			sample[i] &= 0x7F
		}
		if l.fits(sample) {
			return "they fit " + settings
		}
		settings += ", "
	}
	guess, found := framing.Guess(sample, l.framing)
	switch {
	case !found:
		return ""
	case guess.Checksum == "none":
		return "they are cut as by " + settings + "framing: " + inYAML(guess) + ", but no known checksum fits"
	}
	advice := "they fit " + settings + "framing: " + inYAML(guess)
	if rivals := framing.Rivals(guess, sample); len(rivals) > 0 {
		advice += "; so would the checksum " + strings.Join(rivals, " or ") + ", until longer frames come"
	}
	return advice
}

// parityOf returns the parity that all bytes of a sample have, as those of a line with
// seven data bits do when it is read with eight.
func parityOf(sample []byte) string {
	const leastKinds = 8 // of bytes, against chance
	kinds := slices.Compact(slices.Sorted(slices.Values(sample)))
	odd := 0
	for _, b := range kinds {
		odd += bits.OnesCount8(b) % 2
	}
	switch {
	case len(kinds) < leastKinds:
	case odd == 0:
		return "even"
	case odd == len(kinds):
		return "odd"
	}
	return ""
}

// inYAML returns a framing with every key of its kind, so that it can stand in a profile
// whatever that inherits.
func inYAML(f profile.Framing) string {
	list := func(values []int) string {
		words := make([]string, len(values))
		for i, v := range values {
			words[i] = fmt.Sprintf("0x%02X", v)
		}
		return "[" + strings.Join(words, ", ") + "]"
	}
	keys := fmt.Sprintf("kind: %s, start: %s", f.Kind, list(f.Start))
	switch f.Kind {
	case profile.FramingDelimited:
		keys += fmt.Sprintf(", end: %s, escape: 0x%02X, escape_xor: 0x%02X", list(f.End), f.Escape, f.EscapeXOR)
	case profile.FramingLengthPrefixed:
		keys += fmt.Sprintf(", end: %s, header_bytes: %d, length_bytes: %d", list(f.End), f.HeaderBytes, f.LengthBytes)
	}
	return fmt.Sprintf("{%s, byte_order: %s, checksum: %s, checksum_covers_start: %v}", keys, cmp.Or(f.ByteOrder, "big"), f.Checksum, f.ChecksumCoversStart)
}
