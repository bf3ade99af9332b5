package source

import (
	"bufio"
	"bytes"
	endian "encoding/binary"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"strconv"
	"strings"
	"time"
)

// The size of a sheet, as in Excel.
const (
	maxRows    = 1 << 20
	maxColumns = 1 << 14
)

// sharedStrings holds the texts that a workbook's cells refer to by number.
type sharedStrings struct {
	texts, ends *os.File // the texts in a row, and eight bytes for the end of each
	count       int
}

func (t *sharedStrings) read(book *workbook, files *scratchFiles) (err error) {
	if t.texts, err = files.create(); err != nil {
		return err
	}
	if t.ends, err = files.create(); err != nil {
		return err
	}
	texts, ends := bufio.NewWriter(t.texts), bufio.NewWriter(t.ends)
	var end uint64
	_, _ = ends.Write(make([]byte, 8)) // a buffer keeps its failure for Flush
	err = book.walk("xl/sharedStrings.xml", func(in *tokens, e *xml.StartElement) error {
		if e.Name.Local != "si" {
			return nil
		}
		content, err := cellText(in)
		end += uint64(len(content))
		t.count++
		_, _ = texts.WriteString(content)
		_, _ = ends.Write(endian.BigEndian.AppendUint64(ends.AvailableBuffer(), end))
		return err
	})
	return errors.Join(err, texts.Flush(), ends.Flush())
}

func (t *sharedStrings) at(number string) (string, error) {
	n, err := strconv.Atoi(number)
	if err != nil || n < 0 || n >= t.count {
		return "", fmt.Errorf("a cell refers to text %s, which the workbook lacks", excerpt(number))
	}
	var span [16]byte
	if _, err := t.ends.ReadAt(span[:], 8*int64(n)); err != nil {
		return "", err
	}
	from, to := endian.BigEndian.Uint64(span[:]), endian.BigEndian.Uint64(span[8:])
	content := make([]byte, to-from)
	_, err = t.texts.ReadAt(content, int64(from))
	return string(content), err
}

// cellText reads to the end of a cell or shared string, and returns its value or text
// without formula and phonetic guide.
func cellText(in *tokens) (string, error) {
	var content strings.Builder
	within, phonetic := false, false
	for depth := in.depth; in.depth >= depth; {
		token, err := in.next()
		if err != nil {
			return "", err
		}
		switch token := token.(type) {
		case xml.StartElement:
			phonetic = phonetic || token.Name.Local == "rPh"
			within = !phonetic && (token.Name.Local == "v" || token.Name.Local == "t")
		case xml.EndElement:
			within = false
		case xml.CharData:
			if within {
				content.Write(token)
			}
		}
		if content.Len() > MaxLine {
			return "", errLongXML
		}
	}
	return content.String(), nil
}

// sheet gives a worksheet as text: a line for each row, with tabs between its cells.
type sheet struct {
	book        *workbook
	in          *tokens
	out         bytes.Buffer
	row, column int // the last that were written, from 1
	err         error
}

func newSheet(book *workbook, part io.Reader) *sheet {
	s := &sheet{book: book, in: newTokens(part), row: 1}
	s.out.WriteString("\uFEFF") // the text is UTF-8
	return s
}

func (s *sheet) Read(p []byte) (int, error) {
	for first := s.row == 1 && s.column == 0; s.err == nil && (first || s.out.Len() < len(p)); first = false {
		s.err = s.advance()
	}
	if s.out.Len() == 0 {
		return 0, s.err
	}
	return s.out.Read(p)
}

// advance writes what the next token gives.
func (s *sheet) advance() error {
	token, err := s.in.next()
	switch token := token.(type) {
	case xml.StartElement:
		switch token.Name.Local {
		case "row":
			return s.beginRow(attribute(&token, "r"))
		case "c":
			return s.writeCell(&token)
		}
	case xml.EndElement:
		if token.Name.Local == "row" {
			s.out.WriteByte('\n')
			s.row, s.column = s.row+1, 0
		}
	}
	return err
}

func (s *sheet) beginRow(number string) error {
	n, _ := strconv.Atoi(number) // a row need not state it
	if max(n, s.row) > maxRows {
		return fmt.Errorf("the sheet has more than %d rows", maxRows)
	}
	for ; s.row < n; s.row++ {
		s.out.WriteByte('\n')
	}
	return nil
}

func (s *sheet) writeCell(cell *xml.StartElement) error {
	column := 0
	for _, letter := range strings.TrimRight(attribute(cell, "r"), "0123456789") {
		column = min(26*column+int(letter-'A'+1), maxColumns+1)
	}
	if column = max(column, s.column+1); column > maxColumns {
		return fmt.Errorf("row %d has more than %d cells", s.row, maxColumns)
	}
	content, err := cellText(s.in)
	if err != nil {
		return err
	}
	switch kind := attribute(cell, "t"); {
	case kind == "s" && content != "":
		content, err = s.book.strings.at(content)
	case kind == "" || kind == "n":
		content = s.book.shown(content, attribute(cell, "s"))
	}
	s.out.WriteString(strings.Repeat("\t", column-max(s.column, 1)))
	s.out.WriteString(cellBreaks.Replace(content))
	s.column = column
	return err
}

// cellBreaks keeps a cell's text within its cell.
var cellBreaks = strings.NewReplacer("\t", " ", "\n", " ", "\r", " ", "_x000D_", " ", `"`, "'")

// shown writes a number as a date or a time if its style shows it so. Any other number
// gets a decimal point that cannot be taken for a thousands mark.
func (b *workbook) shown(number, style string) string {
	days, err := strconv.ParseFloat(number, 64)
	n, _ := strconv.Atoi(style) // 0 if absent
	const lastDay = 3e6
	switch {
	case err != nil:
		return number
	case n < 0 || n >= len(b.isDate) || !b.isDate[n] || !(days >= 0 && days < lastDay):
		if oneGroup.MatchString(number) {
			number += "0"
		}
		return number
	}
	epoch := time.Date(1899, time.December, 30, 0, 0, 0, 0, time.UTC)
	if b.since1904 {
		epoch = time.Date(1904, time.January, 1, 0, 0, 0, 0, time.UTC)
	}
	whole, fraction := math.Modf(days)
	t := epoch.AddDate(0, 0, int(whole)).Add(time.Duration(fraction * float64(day)).Round(time.Millisecond))
	if whole == 0 {
		return t.Format("15:04:05.000")
	}
	return t.Format("2006-01-02 15:04:05.000")
}
