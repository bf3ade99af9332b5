package jrufile

import (
	"bytes"
	"fmt"
	"slices"

	"evcgw/kernel/jru"
)

// The limits of what a recorder's maker may put around bare records.
const (
	// MaxHeader is the most bytes before the first record.
	MaxHeader = 48 << 10
	// MaxGap is the most bytes between two records.
	MaxGap = 64

	// chain is how many records in a row show a framing.
	chain = 3
)

// Framing is what a recorder's maker puts around bare records. Its content is not read.
type Framing struct {
	Header int // bytes before the first record
	Gap    int // bytes between any two records, such as a counter or a checksum
}

// Notice says what is left out, and is empty for records with nothing around them.
func (f Framing) Notice() string {
	switch {
	case f.Gap > 0:
		return fmt.Sprintf("%d byte(s) before the first record and %d between the records are left out", f.Header, f.Gap)
	case f.Header > 0:
		return fmt.Sprintf("the %d byte(s) before the first record are left out", f.Header)
	}
	return ""
}

// Is reports whether the first bytes of a file are those of a JRU file or of bare
// records, in any framing.
func Is(start []byte) bool {
	if bytes.HasPrefix(start, []byte(magic)) {
		return true
	}
	_, found := findFraming(start)
	return found
}

// findFraming looks for the first place at which records follow each other evenly. A
// lone record counts only at the very start.
func findFraming(start []byte) (Framing, bool) {
	if isText(start) {
		return Framing{}, false
	}
	for header := range min(len(start), MaxHeader+1) {
		rest := start[header:]
		first, sound := soundHeader(framedRecord(rest))
		if !sound {
			continue
		}
		for gap := range MaxGap + 1 {
			if chained(rest, gap, &first) {
				return Framing{Header: header, Gap: gap}, true
			}
		}
		if header == 0 {
			return Framing{}, true
		}
	}
	return Framing{}, false
}

// chained reports whether a few records, or two and the end, lie a gap apart. Other bytes
// can look like a record, but hardly like several of one engine.
func chained(data []byte, gap int, first *jru.Header) bool {
	for i := range chain {
		record := framedRecord(data)
		if h, sound := soundHeader(record); !sound || h.Engine != first.Engine {
			return false
		}
		data = data[min(len(record)+gap, len(data)):]
		if i > 0 && len(data) == 0 {
			return true
		}
	}
	return true
}

// isText reports whether data has no control character but those of text files.
func isText(data []byte) bool {
	const escape = 0x1B
	return !slices.ContainsFunc(data, func(b byte) bool { return b < '\t' || b > '\r' && b < ' ' && b != escape })
}

// framedRecord returns what would be the record at the start of data, or nil.
func framedRecord(data []byte) []byte {
	if len(data) < jru.MinLength || !jru.Kind(data[0]).Known() {
		return nil
	}
	length := jru.Length([3]byte(data))
	if length < jru.MinLength || length > len(data) {
		return nil
	}
	return data[:length]
}

func soundHeader(record []byte) (h jru.Header, sound bool) {
	if isText(record) {
		return h, false
	}
	r, err := jru.Decode(record)
	return r.Header, err == nil
}
