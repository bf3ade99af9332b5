// Package source reads the files that field engineers bring: telegrams in hex,
// base64 or bits, .tgm files, reader logs, tables, traces, candump logs and serial
// dumps. It tells the format by content and streams, so memory stays flat.
package source

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"iter"
	"strings"
	"unicode"

	"evcgw/drivers/rtm"
	"evcgw/hal/profile"
	"evcgw/hal/text"
	"evcgw/kernel/etcs"
)

// The limits of input.
const (
	MaxLine = 1 << 20  // bytes in a line or JSON object; a longer one is a bad item
	MaxFile = 16 << 30 // bytes in a file, after unpacking

	maxSkipped = 16 << 20 // bytes of one line after which the file is given up
	maxTitle   = 200      // lines before the first header or item
	maxHeader  = 64 << 10 // bytes of a line that are searched for column names
	maxName    = 200      // bytes that are kept of an item's label
	maxAhead   = 1000     // lines searched for the meaning of a number's comma or point
)

// ErrTooLarge refuses a file beyond [MaxFile].
var ErrTooLarge = fmt.Errorf("the file is larger than the limit of %d GiB", MaxFile>>30)

// Options settles what a file's content leaves open.
type Options struct {
	// Kind is that of items for which the file states none; by default their
	// content decides.
	Kind Kind
	// BTM describes the frames of a serial dump.
	BTM *profile.BTM
	// Columns names the columns of a table whose own names are not known.
	Columns []Column
	// Buses says which buses of a CAN log are read.
	Buses Buses
	// Keys gives the key that checks the MACs of an RBC in a pcap file, or no key. It may be nil.
	Keys func(etcs.RBCID) (rtm.Keys, error)
	// Notice is told of each assumption about the file. It may be nil.
	Notice func(string)
}

// Source is an open file.
type Source struct {
	Format Format
	Packed bool // with gzip

	options Options
	raw     *bufio.Reader
	lines   *lines
	header  *header
	clock   clock
	records recording
	unused  []string // columns that have been noticed
	blank   bool     // no line of the text shows a format
	yield   func(*Item) bool
	stopped bool
	guessed bool // a label has been in a legacy code page
	err     error
}

// Open reads as little of r as it needs to tell the format.
func Open(r io.Reader, options Options) (*Source, error) {
	s := &Source{options: options, raw: newRaw(r)}
	head, err := s.head()
	if err == nil && bytes.HasPrefix(head, []byte("\x1F\x8B\x08")) {
		var unpacked io.Reader
		if unpacked, err = gzip.NewReader(s.raw); err == nil {
			s.raw, s.Packed = newRaw(unpacked), true
			head, err = s.head()
		}
	}
	if err != nil {
		return nil, err
	}
	if s.Format, err = s.detect(head); err != nil {
		return nil, err
	}
	return s, nil
}

// Raw returns the bytes of a [Capture].
func (s *Source) Raw() io.Reader { return s.raw }

// Items yields the file's items, bad ones too, once. Each may be kept.
func (s *Source) Items() iter.Seq[*Item] {
	return func(yield func(*Item) bool) {
		s.yield = yield
		readerOf(s.Format).read(s)
		s.stopped = true
	}
}

// Err returns what ended the items before the end of the file.
func (s *Source) Err() error {
	if s.err == nil && s.lines != nil {
		return s.lines.err
	}
	return s.err
}

func (s *Source) emit(it Item) {
	if !s.guessed && text.BeyondASCII(it.Label) && s.lines != nil && s.lines.decoder.Guessed() {
		s.guessed = true
		s.notice("line %d: %s", it.Line, text.GuessNotice)
	}
	for _, word := range []*string{&it.Label, &it.StatedVersion, &it.Interface} {
		*word = strings.Clone((*word)[:min(len(*word), maxName)]) // an item must not hold on to its line
	}
	s.stopped = s.stopped || !s.yield(&it)
}

func (s *Source) notice(format string, args ...any) {
	if s.options.Notice != nil {
		s.options.Notice(fmt.Sprintf(format, args...))
	}
}

// head returns the first bytes, waiting for no more than a signature needs.
func (s *Source) head() ([]byte, error) {
	if _, err := s.raw.Peek(8); err != nil && !errors.Is(err, io.EOF) {
		return nil, err
	}
	return s.raw.Peek(s.raw.Buffered())
}

// foreign lists files that are brought by mistake, by their first bytes.
var foreign = []struct{ signature, advice string }{
	{"\xD0\xCF\x11\xE0", "an Office document; save the sheet as CSV"},
	{"%PDF-", "a PDF document; copy the telegrams into a text file"},
	{"\xFD7zXZ", "an xz archive; unpack it"},
	{"\x89PNG", "a picture"},
	{"\x7FELF", "a program"},
}

func (s *Source) detect(head []byte) (Format, error) {
	for _, r := range readers() {
		if r.byHead != nil && r.byHead(s, head) {
			return r.format, nil
		}
	}
	for _, f := range foreign {
		if bytes.HasPrefix(head, []byte(f.signature)) {
			return "", errors.New("this is " + f.advice)
		}
	}
	if s.options.BTM != nil && framed(*s.options.BTM, head) {
		return Serial, nil
	}
	if !binary(head) {
		s.lines = newLines(s.raw)
		return s.detectText()
	}
	const longestTelegram = 128
	if whole, err := s.raw.Peek(longestTelegram + 1); err != nil && (value{whole, 8 * len(whole)}).whole() {
		return Binary, nil
	}
	if s.options.BTM == nil {
		return "", errors.New("this is neither text nor one binary telegram; a serial dump needs the profile of its BTM")
	}
	return Serial, nil
}

func isCapture(_ *Source, head []byte) bool {
	return bytes.HasPrefix(head, []byte("\x0A\x0D\x0D\x0A")) && bytes.IndexByte(head, 0) >= 0
}

func (s *Source) readBinary() {
	data, _ := s.raw.Peek(s.raw.Buffered())
	s.emitValue(Item{Byte: int64(len(data))}, value{bytes.Clone(data), 8 * len(data)})
}

// binary reports whether the head of a file is no text in any encoding.
func binary(head []byte) bool {
	head = head[:min(len(head), 4096)]
	decoded, _ := io.ReadAll(text.NewReader(bytes.NewReader(head)))
	if trimmed := bytes.TrimRight(decoded, "\x00"); len(trimmed) > 0 {
		decoded = trimmed
	}
	controls := 0
	for _, r := range plain(string(decoded)) {
		if r < ' ' && !unicode.IsSpace(r) {
			controls++
		}
	}
	return controls*50 > len(decoded) || bytes.Contains(head, []byte("\xFF\xFF\xFF"))
}

func newRaw(r io.Reader) *bufio.Reader { return bufio.NewReaderSize(&limited{r, MaxFile}, 64<<10) }

// limited fails with ErrTooLarge after left bytes.
type limited struct {
	r    io.Reader
	left int64
}

func (l *limited) Read(p []byte) (int, error) {
	n, err := l.r.Read(p)
	if l.left -= int64(n); l.left < 0 {
		return 0, ErrTooLarge
	}
	return n, err
}
