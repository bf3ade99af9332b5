package framing

import (
	"bytes"
	"cmp"
	"iter"
	"maps"
	"slices"

	"evcgw/hal/profile"
)

// Sound returns how many frames of a sample are sound, and how many of its bytes they take.
func Sound(cfg profile.Framing, sample []byte) (frames, size int) {
	t := count(cfg, sample)
	return t.frames, t.size
}

// tally is what a framing makes of a sample.
type tally struct {
	frames, size int
	breaks       int // places between two sound frames at which something else stands
}

func count(cfg profile.Framing, sample []byte) (t tally) {
	receiver, sender := New(cfg), New(cfg)
	var frame []byte
	broken := false
	handle := func(message []byte, err error) {
		if err != nil || len(message) == 0 {
			broken = t.frames > 0
			return
		}
		frame = sender.Append(frame[:0], message)
		t.frames++
		t.size += len(frame)
		if broken {
			t.breaks++
		}
		broken = false
	}
	receiver.Feed(sample, handle)
	receiver.Flush(handle)
	return t
}

// Rivals returns the other checksums under which as many frames of a sample are sound.
// Short frames that are all alike can have several.
func Rivals(cfg profile.Framing, sample []byte) []string {
	frames, _ := Sound(cfg, sample)
	return slices.DeleteFunc(profile.Checksums()[1:], func(checksum string) bool {
		rival := cfg
		rival.Checksum = checksum
		as, _ := Sound(rival, sample)
		return checksum == cfg.Checksum || as < frames
	})
}

// Guess looks for a framing under which most of a sample of a line is sound frames. It
// prefers one that cuts frames as like does. If it finds frames but no checksum that it
// knows, the framing's checksum is "none".
func Guess(sample []byte, like profile.Framing) (profile.Framing, bool) {
	const most = 2048
	g := guesser{sample: sample[:min(len(sample), most)]}
	if g.tryChecksums(like); g.score > 0 {
		return g.best, true
	}
	for _, cuts := range []iter.Seq[profile.Framing]{g.lines, g.delimited, g.prefixed} {
		for cut := range cuts {
			g.tryChecksums(cut)
		}
	}
	if g.score > 0 {
		return g.best, true
	}
	// Without a checksum only a pattern that random bytes do not have can vouch for a cut.
	for _, cut := range append([]profile.Framing{like}, slices.Collect(g.lines)...) {
		cut.Checksum, cut.ChecksumCoversStart = "none", false
		t := count(cut, g.sample)
		distinct := cut.Kind != profile.FramingDelimited || !slices.Equal(cut.Start, cut.End)
		if distinct && t.frames >= 3 && t.breaks == 0 && 10*t.size >= 8*len(g.sample) {
			return cut, true
		}
	}
	return profile.Framing{}, false
}

type guesser struct {
	sample []byte
	best   profile.Framing
	score  int
}

func (g *guesser) tryChecksums(cut profile.Framing) {
	for _, cut.Checksum = range profile.Checksums()[1:] {
		for _, cut.ByteOrder = range []string{"", "little"} {
			for _, cut.ChecksumCoversStart = range []bool{false, true} {
				g.try(cut)
			}
		}
	}
}

// try keeps a framing that explains more of the sample than the best so far, or as much
// with a wider checksum or longer markers.
func (g *guesser) try(f profile.Framing) {
	const leastCheckBytes = 4 // in all frames together, against a fit by chance
	if f.Validate() != nil {
		return
	}
	t, width := count(f, g.sample), checksums[f.Checksum].size
	if t.frames < 2 || t.frames*width < leastCheckBytes || 2*t.size < len(g.sample) || 8*t.breaks > t.frames*width {
		return
	}
	if score := t.size<<8 + width<<4 + len(f.Start) + len(f.End); score > g.score {
		g.best, g.score = f, score
	}
}

// lines offers hex lines, with what the last whole line has before its digits.
func (g *guesser) lines(yield func(profile.Framing) bool) {
	lines := bytes.FieldsFunc(g.sample, func(r rune) bool { return r == '\r' || r == '\n' })
	if len(lines) < 2 {
		return
	}
	line := lines[max(1, len(lines)-2)]
	cut := profile.Framing{Kind: profile.FramingHexLines, Start: numbers(bytes.TrimRight(line, "0123456789ABCDEFabcdef \t")), Checksum: "none"}
	if cut.Validate() == nil {
		yield(cut)
	}
}

// delimited offers each common pair of neighbours as the end of one frame and the start
// of the next, and each common byte as both.
func (g *guesser) delimited(yield func(profile.Framing) bool) {
	pairs := append(g.common(2), "\x03\x02")
	for _, b := range append(g.common(1), "\x7E") {
		pairs = append(pairs, b+b)
	}
	escapes := [][2]int{{0x10, 0x20}, {0x7D, 0x20}, {0x10, 0}, {0x1B, 0}, {0x1B, 0x20}, {0x10, 0x40}, {0x10, 0x80}, {0x1B, 0x80}}
	for _, pair := range pairs {
		for _, escape := range escapes {
			cut := profile.Framing{Kind: profile.FramingDelimited, Start: []int{int(pair[1])}, End: []int{int(pair[0])}, Escape: escape[0], EscapeXOR: escape[1]}
			if !yield(cut) {
				return
			}
		}
	}
}

// prefixed offers each common run of bytes as the start, where a length after it leads
// to the next start.
func (g *guesser) prefixed(yield func(profile.Framing) bool) {
	const maxHeader = 4
	for _, start := range slices.Concat(g.common(1), g.common(2)) {
		for header := range maxHeader + 1 {
			for lengthBytes := 1; lengthBytes <= 2; lengthBytes++ {
				cut := profile.Framing{Kind: profile.FramingLengthPrefixed, Start: numbers([]byte(start)), HeaderBytes: header, LengthBytes: lengthBytes}
				for _, cut.End = range g.ends(cut) {
					if !yield(cut) {
						return
					}
				}
			}
		}
	}
}

// ends returns the end bytes that a length-prefixed cut may have, none among them. It
// returns nothing if its length never leads near another start.
func (g *guesser) ends(cut profile.Framing) [][]int {
	const maxTrailer = 4 + 2 // checksum and end
	for _, cut.ByteOrder = range []string{"big", "little"} {
		c := New(cut)
		body := len(c.start) + cut.HeaderBytes + cut.LengthBytes
		for rest := g.sample; len(rest) > body; rest = rest[1:] {
			end := body + int(c.Uint(rest[body-cut.LengthBytes:body]))
			if !bytes.HasPrefix(rest, c.start) || end >= len(rest) || end == body {
				continue
			}
			if next := bytes.Index(rest[end:], c.start); next >= 1 && next <= maxTrailer {
				before := rest[:end+next]
				return [][]int{nil, numbers(before[len(before)-1:]), numbers(before[len(before)-2:])}
			}
		}
	}
	return nil
}

// common returns the runs of a length that the sample has most often, and the one that
// it begins with.
func (g *guesser) common(length int) []string {
	const most = 8
	counts := map[string]int{}
	for i := 0; i+length <= len(g.sample); i++ {
		counts[string(g.sample[i:i+length])]++
	}
	runs := slices.SortedFunc(maps.Keys(counts), func(a, b string) int { return cmp.Or(counts[b]-counts[a], cmp.Compare(a, b)) })
	if len(runs) <= most {
		return runs
	}
	return append(runs[:most], string(g.sample[:length]))
}

func numbers(data []byte) (values []int) {
	for _, b := range data {
		values = append(values, int(b))
	}
	return values
}
