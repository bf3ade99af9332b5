package document

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"path"
	"strings"
)

const (
	// maxMarkup bounds the unpacked XML of a Word file, which is far longer than its text.
	maxMarkup = 48 << 20
	maxDepth  = 200
)

// exportWord turns a Word file into the text export.
func exportWord(data []byte) ([]byte, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, fmt.Errorf("the .docx file is damaged: %w", err)
	}
	for _, part := range archive.File {
		if main, _ := path.Match("word/document*.xml", part.Name); !main {
			continue
		}
		if part.UncompressedSize64 > maxMarkup { // package zip reads no more than this says
			return nil, fmt.Errorf("the .docx file is too large: it unpacks to more than %d MiB", maxMarkup>>20)
		}
		var e exporter
		markup, err := part.Open()
		if err == nil {
			err = e.read(markup)
		}
		if err != nil {
			return nil, fmt.Errorf("the .docx file is damaged or too large: %w", err)
		}
		return e.out.Bytes(), nil
	}
	return nil, errors.New("the archive has no word/document.xml, so it is no .docx file")
}

// exporter writes what Word shows, with all tracked changes accepted. A cell that spans
// columns is one cell, and a table within a cell is further paragraphs of that cell.
type exporter struct {
	out bytes.Buffer
	// open holds the elements around the present token, and hidden the depth of one to leave out.
	open   []string
	hidden int
	tables int
	// paragraphs counts those of the present cell, and rowStart is where the present row begins in out.
	paragraphs, rowStart int
	rowDeleted           bool
}

func (e *exporter) read(markup io.Reader) error {
	decoder := xml.NewDecoder(markup)
	for {
		token, err := decoder.RawToken()
		switch {
		case errors.Is(err, io.EOF) && len(e.open) > 0:
			return io.ErrUnexpectedEOF
		case errors.Is(err, io.EOF):
			return nil
		case err != nil:
			return err
		case len(e.open) > maxDepth || e.out.Len() > MaxSize:
			return fmt.Errorf("it has more than %d MiB of text, or more than %d elements inside one another", MaxSize>>20, maxDepth)
		}
		switch t := token.(type) {
		case xml.StartElement:
			if e.hidden == 0 {
				e.start(&t)
			}
			e.open = append(e.open, t.Name.Local)
		case xml.EndElement:
			if e.parent() != t.Name.Local {
				return fmt.Errorf("the element %.40q ends where it has not begun", t.Name.Local)
			}
			e.end(t.Name.Local)
		case xml.CharData:
			if e.hidden == 0 && e.parent() == "t" {
				e.out.WriteString(oneLine.Replace(string(t)))
			}
		}
	}
}

var oneLine = strings.NewReplacer("\n\n", "\n\n", "\n", " ", "\r", " ", "\t", " ")

func (e *exporter) parent() string {
	if len(e.open) == 0 {
		return ""
	}
	return e.open[len(e.open)-1]
}

// symbolFont holds the signs that Word takes from the font Symbol.
var symbolFont = map[string]string{"F0B9": "≠", "F0A3": "≤", "F0B3": "≥", "F03C": "<", "F03E": ">", "F03D": "=", "F02D": "-", "F0B7": "•"}

func (e *exporter) start(t *xml.StartElement) {
	switch t.Name.Local {
	case "del", "moveFrom", "pPr", "rPr", "drawing", "pict", "object", "Fallback":
		e.hidden = len(e.open) + 1
		e.rowDeleted = e.rowDeleted || e.parent() == "trPr" && e.tables == 1
	case "tbl":
		e.tables++
	case "tr":
		if e.tables == 1 {
			e.rowStart, e.rowDeleted = e.out.Len(), false
		}
	case "tc":
		if e.tables == 1 {
			e.out.WriteByte('\t')
			e.paragraphs = 0
		}
	case "p":
		if e.paragraphs++; e.tables > 0 && e.paragraphs > 1 {
			e.out.WriteString("\n\n")
		}
	case "br", "cr":
		e.out.WriteString("\n\n")
	case "tab":
		e.out.WriteByte(' ')
	case "noBreakHyphen":
		e.out.WriteByte('-')
	case "sym":
		sign := "\uFFFD"
		for _, a := range t.Attr {
			if known, ok := symbolFont[strings.ToUpper(a.Value)]; ok && a.Name.Local == "char" {
				sign = known
			}
		}
		e.out.WriteString(sign)
	}
}

func (e *exporter) end(name string) {
	hidden := e.hidden != 0
	if e.hidden == len(e.open) {
		e.hidden = 0
	}
	e.open = e.open[:len(e.open)-1]
	switch {
	case hidden:
	case name == "tbl":
		if e.tables--; e.tables == 0 {
			e.out.WriteByte('\n')
		}
	case name == "tr" && e.tables == 1 && e.rowDeleted:
		e.out.Truncate(min(e.rowStart, e.out.Len()))
	case name == "tc" && e.tables == 1:
		e.endLine() // empty paragraphs at the end of a cell would end its row
	case name == "tr" && e.tables == 1:
		e.out.WriteByte('\n')
	case name == "p" && e.tables == 0 && e.out.Len() > 0 && !bytes.HasSuffix(e.out.Bytes(), []byte("\n")):
		e.endLine()
	}
}

func (e *exporter) endLine() {
	e.out.Truncate(len(bytes.TrimRight(e.out.Bytes(), "\n ")))
	e.out.WriteByte('\n')
}
