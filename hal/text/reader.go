package text

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"io"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/transform"
)

// Reader reads a text file as UTF-8 with line feeds, however it was saved.
type Reader struct {
	source  io.Reader
	decoded io.Reader
	cleaner cleaner
}

// NewReader returns a reader that decodes r as it streams:
//
//   - UTF-8, UTF-16 and UTF-32, with or without a byte-order mark, which is dropped
//     wherever it stands (files get joined), as is the DOS end-of-file mark;
//   - bytes that are not UTF-8 are taken for Windows-1252, see [Reader.Guessed];
//   - CR, CR LF and the CR CR LF of a file converted twice each become one line feed.
//
// It waits for no more than the first four bytes, so it can follow a pipe.
func NewReader(r io.Reader) *Reader { return &Reader{source: r} }

// Read implements [io.Reader].
func (r *Reader) Read(p []byte) (int, error) {
	if r.decoded == nil {
		buffered := bufio.NewReader(r.source)
		var source io.Reader = buffered
		if _, err := buffered.Peek(4); err != nil {
			source = io.MultiReader(io.LimitReader(buffered, int64(buffered.Buffered())), failing{err})
		}
		head, _ := buffered.Peek(buffered.Buffered())
		if wide := wideEncoding(head); wide != nil {
			source = transform.NewReader(source, wide.NewDecoder())
		}
		r.decoded = transform.NewReader(source, &r.cleaner)
	}
	return r.decoded.Read(p)
}

// Guessed reports whether the text read so far held bytes of a legacy code page.
// A file does not say which one it uses, so its letters beyond ASCII may be wrong.
func (r *Reader) Guessed() bool { return r.cleaner.guessed }

// GuessNotice is what a user is told of text that may be wrong, see [Reader.Guessed].
const GuessNotice = "the file is not Unicode and is read as Windows-1252; if letters come out wrong, save it as UTF-8"

// BeyondASCII reports whether s has a letter that depends on the code page.
func BeyondASCII(s string) bool {
	for len(s) >= wordBytes && binary.LittleEndian.Uint64([]byte(s[:wordBytes]))&highBits == 0 {
		s = s[wordBytes:]
	}
	return strings.ContainsFunc(s, func(r rune) bool { return r >= utf8.RuneSelf })
}

// failing hands on the error that ended a short file.
type failing struct{ err error }

func (f failing) Read([]byte) (int, error) { return 0, f.err }

// wideEncoding tells UTF-16 and UTF-32 from the first bytes of a file: by the mark,
// or by where the zero bytes of ASCII characters fall. It returns nil for others.
func wideEncoding(head []byte) encoding.Encoding {
	var zeros [4]int
	for i, b := range head {
		if b == 0 {
			zeros[i%4]++
		}
	}
	even, odd, quads := zeros[0]+zeros[2], zeros[1]+zeros[3], len(head)/4
	switch {
	case bytes.HasPrefix(head, []byte("\xFF\xFE\x00\x00")), quads > 0 && zeros[3] == quads && zeros[2] >= quads && zeros[0] < quads:
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case quads > 0 && zeros[0] >= quads && zeros[1] >= quads && zeros[3] < quads:
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case bytes.HasPrefix(head, []byte("\xFF\xFE")), odd > quads && even*8 <= odd:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case bytes.HasPrefix(head, []byte("\xFE\xFF")), even > quads && odd*8 <= even:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}

const (
	byteOrderMark = '\uFEFF'
	endOfFileMark = 0x1A
)

// cleaner turns nearly-UTF-8 with any line ends into UTF-8 with line feeds.
type cleaner struct {
	transform.NopResetter
	guessed bool
	afterCR bool // a CR has been written as a line feed; an LF would be part of it
	owed    int  // further CRs, which end lines unless an LF follows them
}

func (c *cleaner) Transform(dst, src []byte, atEOF bool) (nDst, nSrc int, err error) {
	for nSrc < len(src) || atEOF && c.owed > 0 {
		if len(dst)-nDst < utf8.UTFMax {
			return nDst, nSrc, transform.ErrShortDst
		}
		rest := src[nSrc:]
		if c.afterCR {
			written, read := c.endLine(dst[nDst:], rest)
			nDst, nSrc = nDst+written, nSrc+read
			continue
		}
		if n := copyPlain(dst[nDst:], rest); n > 0 {
			nDst, nSrc = nDst+n, nSrc+n
			continue
		}
		if !atEOF && !utf8.FullRune(rest) {
			return nDst, nSrc, transform.ErrShortSrc
		}
		r, n := utf8.DecodeRune(rest)
		nSrc += n
		switch {
		case r == byteOrderMark || r == endOfFileMark:
			continue
		case r == '\r':
			r, c.afterCR = '\n', true
		case r == utf8.RuneError && n == 1:
			r, c.guessed = charmap.Windows1252.DecodeByte(rest[0]), true
		}
		nDst += utf8.EncodeRune(dst[nDst:], r)
	}
	return nDst, nSrc, nil
}

// endLine takes one step through what follows a CR.
func (c *cleaner) endLine(dst, src []byte) (written, read int) {
	switch {
	case len(src) > 0 && src[0] == '\r':
		c.owed++
		return 0, 1
	case len(src) > 0 && src[0] == '\n':
		c.afterCR, c.owed = false, 0
		return 0, 1
	case c.owed > 0:
		c.owed--
		dst[0] = '\n'
		return 1, 0
	}
	c.afterCR = false
	return 0, 0
}

// copyPlain copies the leading bytes of src that need no change.
func copyPlain(dst, src []byte) int {
	src = src[:min(len(src), len(dst))]
	n := 0
	for n < len(src) {
		if len(src)-n >= wordBytes && printable(binary.LittleEndian.Uint64(src[n:])) {
			n += wordBytes
			continue
		}
		if b := src[n]; b >= utf8.RuneSelf || b == '\r' || b == endOfFileMark {
			break
		}
		n++
	}
	return copy(dst, src[:n])
}

// Long lines are searched a word at a time.
const (
	wordBytes = 8
	highBits  = 0x8080808080808080
	spaces    = 0x2020202020202020
)

// printable reports whether each byte of a word is 0x20 to 0x7F. A lower one gets its
// high bit by the subtraction.
func printable(word uint64) bool { return (word|(word-spaces))&highBits == 0 }
