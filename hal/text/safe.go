// Package text reads text files as people save them, and keeps foreign text
// harmless on a terminal or in a spreadsheet.
package text

import (
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"
)

// Line returns s with every control character, line break, direction override
// and invalid byte written as an escape, so that a terminal shows it as text.
func Line(s string) string {
	if utf8.ValidString(s) && !strings.ContainsFunc(s, hidden) {
		return s
	}
	var b strings.Builder
	for len(s) > 0 {
		r, n := utf8.DecodeRuneInString(s)
		if hidden(r) || r == utf8.RuneError && n == 1 {
			quoted := strconv.QuoteToASCII(s[:n])
			b.WriteString(quoted[1 : len(quoted)-1])
		} else {
			b.WriteRune(r)
		}
		s = s[n:]
	}
	return b.String()
}

func hidden(r rune) bool { return !unicode.IsGraphic(r) }

// Lines is [Line] for text whose own line feeds are meant.
func Lines(s string) string {
	lines := strings.Split(s, "\n")
	for i, line := range lines {
		lines[i] = Line(line)
	}
	return strings.Join(lines, "\n")
}

// Cell returns s for a CSV cell that no spreadsheet takes for a formula.
func Cell(s string) string {
	s = Line(s)
	if t := strings.TrimSpace(s); t != "" && strings.ContainsRune("=+-@", rune(t[0])) {
		return "'" + s
	}
	return s
}

// AppendEscaped appends encoded JSON or HTML with a \u escape for each character
// that [Line] would not show, but for tabs and line ends. JSON keeps its value.
func AppendEscaped(dst, encoded []byte) []byte {
	for {
		plain := plainPrefix(encoded)
		dst, encoded = append(dst, encoded[:plain]...), encoded[plain:]
		if len(encoded) == 0 {
			return dst
		}
		r, size := utf8.DecodeRune(encoded)
		encoded = encoded[size:]
		if r == '\n' || r == '\r' || r == '\t' || !hidden(r) {
			dst = utf8.AppendRune(dst, r)
			continue
		}
		for _, unit := range utf16.AppendRune(nil, r) {
			dst = fmt.Appendf(dst, `\u%04x`, unit)
		}
	}
}

// plainPrefix returns the number of printable ASCII characters with which data begins.
func plainPrefix(data []byte) int {
	for i, b := range data {
		if b < ' ' || b > '~' {
			return i
		}
	}
	return len(data)
}

// Escaping returns a writer that applies [AppendEscaped]. Each write must hold whole
// characters, as those of a JSON encoder and of a template do.
func Escaping(w io.Writer) io.Writer { return &escaping{w: w} }

type escaping struct {
	w   io.Writer
	buf []byte
}

func (e *escaping) Write(p []byte) (int, error) {
	e.buf = AppendEscaped(e.buf[:0], p)
	if _, err := e.w.Write(e.buf); err != nil {
		return 0, err
	}
	return len(p), nil
}
