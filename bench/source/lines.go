package source

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode"

	"golang.org/x/text/width"

	"evcgw/bench/internal/lazy"
	"evcgw/hal/text"
)

var errLongLine = fmt.Errorf("the line is longer than the limit of %d MiB", MaxLine>>20)

var (
	colourCode = lazy.MustCompile("\x1B\\[[0-9;]*m")
	// errorCell is a spreadsheet's error, which begins like a comment.
	errorCell = lazy.MustCompile(`^#(?:N/A|NV\b|[A-Z/0]+[!?]|#{3,}[,;\t])`)
)

// line is one line without its end.
type line struct {
	number  int
	text    string
	tooLong bool // the text is lost
}

// lines reads lines and lets its user look ahead.
type lines struct {
	r       *bufio.Reader
	decoder *text.Reader
	more    func() bool // whether the file has bytes waiting
	number  int
	ahead   []line
	held    int // bytes in ahead
	ended   bool
	err     error
}

func newLines(raw *bufio.Reader) *lines {
	decoder := text.NewReader(raw)
	return &lines{r: bufio.NewReaderSize(decoder, 64<<10), decoder: decoder, more: func() bool { return raw.Buffered() > 0 }}
}

// peek returns the line that follows the next i lines. It gives up rather than
// hold more than a few of the longest lines.
func (l *lines) peek(i int) (line, bool) {
	for len(l.ahead) <= i {
		if l.ended || l.held > 4*MaxLine {
			return line{}, false
		}
		l.read()
	}
	return l.ahead[i], true
}

// ready reports whether a look ahead is unlikely to wait for a pipe.
func (l *lines) ready() bool { return len(l.ahead) > 0 || l.buffered() }

// buffered is ready for the lines beyond those ahead.
func (l *lines) buffered() bool { return l.r.Buffered() > 0 || l.more() }

func (l *lines) skip(n int) {
	for _, gone := range l.ahead[:n] {
		l.held -= len(gone.text)
	}
	clear(l.ahead[:n])
	if n == len(l.ahead) {
		l.ahead = l.ahead[:0] // keeps its memory for the next line
	} else {
		l.ahead = l.ahead[n:]
	}
}

func (l *lines) read() {
	var text strings.Builder
	size, err := 0, bufio.ErrBufferFull
	for errors.Is(err, bufio.ErrBufferFull) {
		var part []byte
		part, err = l.r.ReadSlice('\n')
		if size += len(part); size <= MaxLine+1 {
			text.Write(part)
		} else if size > maxSkipped {
			err = fmt.Errorf("line %d: %w", l.number+1, errLongLine)
		}
	}
	if l.ended = err != nil; l.ended && !errors.Is(err, io.EOF) {
		l.err = err
		return
	}
	if size == 0 {
		return
	}
	l.number++
	next := line{number: l.number, tooLong: size > MaxLine+1}
	if !next.tooLong {
		next.text = plain(strings.TrimRight(text.String(), "\n\x00"))
	}
	l.ahead, l.held = append(l.ahead, next), l.held+len(next.text)
}

// next returns the next line, reporting those that are too long.
func (s *Source) next() (line, bool) {
	for !s.stopped {
		l, ok := s.lines.peek(0)
		if !ok {
			break
		}
		s.lines.skip(1)
		if !l.tooLong {
			return l, true
		}
		s.emit(Item{Line: l.number, Err: errLongLine})
	}
	return line{}, false
}

// plain undoes what terminals and East Asian keyboards do to a line.
func plain(s string) string {
	if text.BeyondASCII(s) || strings.Contains(s, "\x1B") {
		return width.Fold.String(colourCode.ReplaceAllString(s, ""))
	}
	return s
}

// trim removes blanks, also the invisible ones that come with pasted text.
func trim(s string) string { return strings.TrimFunc(s, blank) }

func blank(r rune) bool { return unicode.IsSpace(r) || r == '\u200B' }

// empty reports whether a line holds only separators or a comment.
func empty(text string) bool {
	text = strings.TrimLeftFunc(text, func(r rune) bool { return blank(r) || strings.ContainsRune(`,;|"`, r) })
	if strings.HasPrefix(text, "//") { // or base64 that begins with ones
		_, err := parseValue(text)
		return err != nil
	}
	return text == "" || text[0] == '#' && !errorCell.MatchString(text) || strings.HasPrefix(text, "```") || strings.HasPrefix(text, "sep=")
}
