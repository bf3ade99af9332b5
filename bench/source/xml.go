package source

import (
	"bufio"
	"bytes"
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"evcgw/bench/internal/lazy"
	"evcgw/hal/text"
)

// XML is the format of a list of telegrams in XML, of any schema.
const XML Format = "XML"

const (
	maxDepth = 64 // elements within each other
	// maxPending is how many telegrams wait for the end of the element around them, which
	// may still give their name and position.
	maxPending = 16
)

var (
	xmlStart   = lazy.MustCompile(`^\s*<(?:\?xml|!--|!DOCTYPE|[\pL_][^<>]*>)`)
	errLongXML = fmt.Errorf("an element's text or tag is longer than the limit of %d MiB", MaxLine>>20)
	errDeepXML = fmt.Errorf("the elements lie more than %d deep", maxDepth)
)

func isXML(_ *Source, head []byte) bool {
	decoded, _ := io.ReadAll(text.NewReader(bytes.NewReader(head[:min(len(head), 1024)]))) // it may end within a letter
	return xmlStart.Match(decoded)
}

// tokens reads XML within limits. It expands no entity that a file declares.
type tokens struct {
	*xml.Decoder
	r     *bufio.Reader
	run   int // bytes of the token being read
	depth int
}

func newTokens(r io.Reader) *tokens {
	t := &tokens{r: bufio.NewReader(r)}
	t.Decoder = xml.NewDecoder(t)
	t.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	return t
}

// ReadByte is what the decoder reads with.
func (t *tokens) ReadByte() (byte, error) {
	if t.run++; t.run > MaxLine {
		return 0, errLongXML
	}
	return t.r.ReadByte()
}

func (t *tokens) Read(p []byte) (int, error) { return t.r.Read(p) }

func (t *tokens) next() (xml.Token, error) {
	t.run = 0
	token, err := t.Token()
	switch token.(type) {
	case xml.StartElement:
		if t.depth++; t.depth > maxDepth {
			return nil, errDeepXML
		}
	case xml.EndElement:
		t.depth--
	}
	return token, err
}

func attribute(e *xml.StartElement, name string) string {
	if i := slices.IndexFunc(e.Attr, func(a xml.Attr) bool { return strings.EqualFold(a.Name.Local, name) }); i >= 0 {
		return e.Attr[i].Value
	}
	return ""
}

// element is an open element, with what its attributes and children have said.
type element struct {
	name, unit string
	line       int
	text       []byte
	parent     bool // of other elements
	row        row
	pending    []xmlItem
}

type xmlItem struct {
	line int
	row  row
}

// xmlFile is the state of reading XML. A telegram takes its name and place from its own
// element, or else from the nearest one around it that has them.
type xmlFile struct {
	*Source
	open  []*element
	found bool
	// vague is a name for a position that does not state its unit, once the file has used one.
	vague string
}

func (s *Source) readXML() {
	f := xmlFile{Source: s, open: []*element{{}}}
	in := newTokens(text.NewReader(s.raw))
	for !s.stopped {
		line, _ := in.InputPos()
		token, err := in.next()
		if err != nil {
			f.end(line, err)
			return
		}
		switch token := token.(type) {
		case xml.StartElement:
			f.enter(line, &token)
		case xml.CharData:
			if e := f.open[len(f.open)-1]; !e.parent && len(e.text) <= MaxLine {
				e.text = append(e.text, token...)
			}
		case xml.EndElement:
			f.leave()
		}
	}
}

func (f *xmlFile) end(line int, err error) {
	for len(f.open) > 0 {
		f.flush(0)
		f.open = f.open[:len(f.open)-1]
	}
	var syntax *xml.SyntaxError
	switch {
	case errors.As(err, &syntax):
		f.err = fmt.Errorf("line %d: the XML is not well formed: %s", syntax.Line, syntax.Msg)
	case !errors.Is(err, io.EOF):
		f.err = fmt.Errorf("line %d: %w", line, err)
	case !f.found:
		f.err = errors.New("no element or attribute of the XML holds a telegram or message; --column hex=NAME says which does")
	}
}

func (f *xmlFile) enter(line int, start *xml.StartElement) {
	f.open[len(f.open)-1].parent = true
	e := &element{name: start.Name.Local, line: line, unit: attribute(start, "unit")}
	f.open = append(f.open, e)
	for _, a := range start.Attr {
		if a.Name.Space != "xmlns" && a.Name.Local != "xmlns" {
			f.take(line, a.Name.Local, a.Value, e.unit)
		}
	}
	if e.row[labelColumn] == "" {
		e.row[labelColumn] = attribute(start, "id")
	}
}

func (f *xmlFile) leave() {
	e := f.open[len(f.open)-1]
	content := trim(plain(string(e.text)))
	if e.parent {
		content = ""
	}
	c, known := f.columnOf(e.name, content)
	isBits := known && c >= hexColumn && c <= shapedColumn
	if isBits && content != "" {
		f.take(e.line, e.name, content, "")
	}
	// Telegrams that end with their own element wait for the element around it.
	if parent := f.open[len(f.open)-2]; !e.parent {
		for _, it := range e.pending {
			it.row.fill(&e.row)
			parent.pending = append(parent.pending, it)
		}
	} else {
		f.flush(0)
	}
	f.open = f.open[:len(f.open)-1]
	if !isBits && !e.parent && len(e.pending) == 0 {
		f.take(e.line, e.name, cmp.Or(content, e.row[detailColumn]), e.unit)
	}
	f.flush(maxPending)
}

// columnOf returns what an element or attribute holds, by its name or else by its content.
func (f *xmlFile) columnOf(name, content string) (column, bool) {
	if m := f.options.meaningOf(name); m.claim != unknownName && (m.column <= labelColumn || !dataCell(content)) {
		return m.column, true
	}
	if !dataCell(content) {
		return 0, false
	}
	v, err := parseValue(content)
	return hexColumn, err == nil && v.whole() || strings.Contains(normal(name), "telegram")
}

// take gives a value to the innermost open element.
func (f *xmlFile) take(line int, name, content, unit string) {
	e := f.open[len(f.open)-1]
	c, known := f.columnOf(name, content)
	switch {
	case content == "":
	case !known:
		f.noticeUnused(line, name, content)
	case c >= hexColumn && c <= shapedColumn:
		it := xmlItem{line: line}
		it.row[c] = content
		e.pending = append(e.pending, it)
	case c == timeColumn && len(f.open) == 2 && f.options.meaningOf(name).claim == looseName: // the file's own date
	case c == kindColumn && !isKind(content):
	default:
		if c == positionColumn && f.options.meaningOf(name).claim == looseName {
			f.vague = name
		}
		if e.row[c] != "" { // a flat list goes on to its next telegram
			f.flush(0)
		}
		if (c == positionColumn || c == kmColumn) && !strings.HasSuffix(content, unit) {
			content += " " + unit
		}
		e.row[c] = content
	}
}

// flush emits the telegrams of the innermost open element, but for the last few.
func (f *xmlFile) flush(keep int) {
	e := f.open[len(f.open)-1]
	for len(e.pending) > keep {
		it := e.pending[0]
		e.pending = e.pending[1:]
		if len(e.pending) > 0 && isOtherHalf(&it.row, &e.pending[0].row) {
			it.row.fill(&e.pending[0].row)
			e.pending = e.pending[1:]
		}
		for _, around := range slices.Backward(f.open) {
			it.row.fill(&around.row)
		}
		if f.vague != "" && it.row[positionColumn] != "" && it.row[kmColumn] != "" { // it may be the place in the group
			f.noticeUnused(it.line, f.vague, "")
			it.row[positionColumn] = ""
		}
		f.found = true
		f.emitRow(it.line, &it.row)
	}
}

// isOtherHalf reports whether two telegrams are the user and the shaped bits of one.
func isOtherHalf(a, b *row) bool {
	return a[userColumn] != "" && b[shapedColumn] != "" || a[shapedColumn] != "" && b[userColumn] != ""
}

// fill takes from another row what this one lacks.
func (r *row) fill(from *row) {
	for c, cell := range from {
		r[c] = cmp.Or(r[c], cell)
	}
}

func isKind(word string) bool {
	_, err := parseKind(word)
	return err == nil
}
