package jrufile

import (
	"bufio"
	"cmp"
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"strings"

	"evcgw/kernel/jru"
)

// ErrFormat is the error for a file that holds no juridical records.
var ErrFormat = errors.New("this is neither a JRU file nor a series of Subset-027 records")

// DamageError reports bytes that were skipped. Reading may go on after it.
type DamageError struct{ Offset, Length int64 }

func (e *DamageError) Error() string {
	return fmt.Sprintf("%d damaged bytes at offset %d were skipped", e.Length, e.Offset)
}

// Reader reads a JRU file, or bare Subset-027 records: with nothing between them, as a
// laboratory's recorder gets them, or in a maker's [Framing].
type Reader struct {
	in       *bufio.Reader
	offset   int64
	trailer  int // the bytes of checksum after each record
	framing  Framing
	pending  int // bytes of the framing that lie before the next record
	reversed bool
	cut      bool
	err      error
}

// NewReader reads the start of a file. One that is cut there has no records.
func NewReader(in io.Reader) (*Reader, error) {
	r := &Reader{in: bufio.NewReaderSize(in, 64<<10), trailer: crc32.Size}
	start := r.peek(len(magic) + 1)
	switch {
	case r.err != nil:
		return nil, r.err
	case len(start) <= len(magic) && strings.HasPrefix(magic, string(start)):
		r.cut = true
	case !strings.HasPrefix(string(start), magic):
		r.trailer = 0
		return r.openBare()
	case start[len(magic)] == 1:
		r.reversed = true
	case start[len(magic)] != version:
		return nil, fmt.Errorf("the JRU file has format version %d, and this evcgw reads versions 1 to %d", start[len(magic)], version)
	}
	r.skip(len(start))
	return r, nil
}

// openBare finds the framing of bare records. It waits for more of a pipe only if that
// does not begin with a record.
func (r *Reader) openBare() (*Reader, error) {
	length := r.in.Size()
	if record, _ := r.candidate(); record != nil {
		length = r.in.Buffered()
	}
	framing, found := findFraming(r.peek(length))
	if !found {
		return nil, cmp.Or(r.err, ErrFormat)
	}
	r.framing, r.pending = framing, framing.Header
	return r, nil
}

// Framing returns what is skipped around bare records.
func (r *Reader) Framing() Framing { return r.framing }

// Offset returns the number of bytes up to the end of the record last read.
func (r *Reader) Offset() int64 { return r.offset }

// Next returns the next complete record, which holds until the next call. It
// returns a [*DamageError] for a stretch of damage, and [io.EOF] at the end.
func (r *Reader) Next() ([]byte, error) {
	r.skip(len(r.peek(r.pending)))
	r.pending = 0
	from := r.offset
	unfinished := false // the bytes at from are the start of a record that the file does not hold
	for len(r.peek(1)) > 0 {
		record, short := r.candidate()
		if record == nil {
			unfinished = unfinished || short && r.offset == from
			r.skip(1)
			continue
		}
		if r.offset > from {
			return nil, &DamageError{from, r.offset - from}
		}
		r.skip(len(record) + r.trailer)
		r.pending = r.framing.Gap
		if r.reversed {
			record = jru.Reverse(record)
		}
		return record, nil
	}
	switch {
	case r.err != nil:
		return nil, r.err
	case unfinished:
		r.cut = true
	case r.offset > from:
		return nil, &DamageError{from, r.offset - from}
	}
	return nil, io.EOF
}

// Reversed reports whether the file is of version 1, whose records Next passes through
// [jru.Reverse], so that they keep their meaning.
func (r *Reader) Reversed() bool { return r.reversed }

// Cut reports whether the file has ended inside a record.
func (r *Reader) Cut() bool { return r.cut }

// candidate returns the sound record that starts here. Otherwise short says that
// the file ends before one could.
func (r *Reader) candidate() (record []byte, short bool) {
	start := r.peek(3)
	if len(start) < 3 {
		return nil, true
	}
	length := jru.Length([3]byte(start))
	if length < jru.MinLength || !jru.Kind(start[0]).Known() {
		return nil, false
	}
	data := r.peek(length + r.trailer)
	if len(data) < length+r.trailer {
		return nil, true
	}
	if record = data[:length]; r.trailer == 0 {
		if _, err := jru.Decode(record); err != nil {
			return nil, false
		}
	} else if crc32.ChecksumIEEE(record) != binary.BigEndian.Uint32(data[length:]) {
		return nil, false
	}
	return record, false
}

func (r *Reader) peek(n int) []byte {
	data, err := r.in.Peek(n)
	if err != nil && !errors.Is(err, io.EOF) {
		r.err = err
	}
	return data
}

func (r *Reader) skip(n int) {
	skipped, _ := r.in.Discard(n) // they were peeked
	r.offset += int64(skipped)
}
