package source

import (
	"archive/zip"
	"bufio"
	"bytes"
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path"
	"strconv"
	"strings"

	"evcgw/bench/internal/lazy"
)

// Workbook is the format of an xlsx file. Each of its sheets is read as a text file would be.
const Workbook Format = "xlsx workbook"

// The limits of a workbook.
const (
	// MaxWorkbook is the most bytes of a workbook, and of each of its parts unpacked.
	MaxWorkbook = 1 << 30
	maxParts    = 4096    // sheets, and other parts that the workbook names
	maxStyles   = 1 << 16 // as in Excel
)

var errNoWorkbook = errors.New("this is a ZIP archive but no xlsx workbook; unpack it, or save the sheet as CSV")

func isWorkbook(_ *Source, head []byte) bool { return bytes.HasPrefix(head, []byte("PK\x03\x04")) }

// workbook is an open xlsx file (ECMA-376).
type workbook struct {
	archive *zip.Reader
	sheets  []sheetName
	strings sharedStrings
	isDate  []bool // by a cell's style
	// since1904 says that dates count from 1904 and not from 1900.
	since1904 bool
}

type sheetName struct {
	name, part string
	hidden     bool
}

func (s *Source) readWorkbook() {
	var files scratchFiles
	defer files.remove()
	book, err := openWorkbook(s.raw, &files)
	if err != nil {
		s.err = err
		return
	}
	var firstRefusal error
	read := 0
	for _, name := range book.sheets {
		if s.stopped || s.err != nil {
			return
		}
		refusal := s.readSheet(book, name)
		if refusal == nil {
			read++
		} else if len(book.sheets) > 1 {
			s.notice("sheet %s is left out: %v", excerpt(name.name), refusal)
		}
		firstRefusal = cmp.Or(firstRefusal, refusal)
	}
	if read == 0 {
		s.err = cmp.Or(s.err, firstRefusal, errNoWorkbook)
	}
}

// readSheet emits a sheet's items. It returns why the sheet has none.
func (s *Source) readSheet(book *workbook, name sheetName) error {
	if name.hidden {
		return errors.New("it is hidden")
	}
	part, err := book.open(name.part)
	if err != nil {
		s.err = err
		return nil
	}
	defer part.Close() //nolint:errcheck // only read
	sub := &Source{options: s.options, raw: bufio.NewReader(newSheet(book, part))}
	sub.lines = newLines(sub.raw)
	sub.yield = func(it *Item) bool {
		if len(book.sheets) > 1 {
			it.Sheet = name.name
		}
		s.stopped = s.stopped || !s.yield(it)
		return !s.stopped
	}
	if sub.Format, err = sub.detectText(); err == nil && sub.blank {
		err = errors.New("it holds no telegram, message or trace")
	}
	if err == nil {
		readerOf(sub.Format).read(sub)
	}
	if sub.Err() != nil {
		s.err = fmt.Errorf("sheet %s: %w", excerpt(name.name), sub.Err())
		return nil
	}
	return err
}

// openWorkbook copies the file, since an archive is read from its end.
func openWorkbook(r io.Reader, files *scratchFiles) (*workbook, error) {
	file, err := files.create()
	if err != nil {
		return nil, err
	}
	size, err := io.Copy(file, io.LimitReader(r, MaxWorkbook+1))
	if err != nil {
		return nil, err
	}
	if size > MaxWorkbook {
		return nil, fmt.Errorf("the workbook is larger than the limit of %d GiB", MaxWorkbook>>30)
	}
	book := new(workbook)
	if book.archive, err = zip.NewReader(file, size); err != nil {
		return nil, errors.New("this is a damaged ZIP archive or workbook; save it again, or save the sheet as CSV")
	}
	if err := book.listSheets(); err != nil {
		return nil, err
	}
	if err := book.readStyles(); err != nil {
		return nil, err
	}
	return book, book.strings.read(book, files)
}

// open opens a part. The archive's reader keeps it to the size that it states.
func (b *workbook) open(name string) (fs.File, error) {
	part, err := b.archive.Open(name)
	if err != nil {
		return nil, fmt.Errorf("the workbook's part %s cannot be opened", excerpt(name))
	}
	if info, err := part.Stat(); err != nil || info.Size() < 0 || info.Size() > MaxWorkbook {
		return nil, errors.Join(fmt.Errorf("the workbook's part %s is larger than the limit of %d GiB", excerpt(name), MaxWorkbook>>30), part.Close())
	}
	return part, nil
}

// walk visits each element of a part, if the workbook has that.
func (b *workbook) walk(name string, visit func(*tokens, *xml.StartElement) error) error {
	if _, err := fs.Stat(b.archive, name); err != nil {
		return nil //nolint:nilerr // the part is optional
	}
	part, err := b.open(name)
	if err != nil {
		return err
	}
	defer part.Close() //nolint:errcheck // only read
	for in := newTokens(part); ; {
		token, err := in.next()
		if start, ok := token.(xml.StartElement); ok {
			err = visit(in, &start)
		}
		if errors.Is(err, io.EOF) {
			return nil
		}
		if err != nil {
			return fmt.Errorf("the workbook's part %s is damaged: %w", name, err)
		}
	}
}

func (b *workbook) listSheets() error {
	parts := map[string]string{}
	err := b.walk("xl/_rels/workbook.xml.rels", func(_ *tokens, e *xml.StartElement) error {
		target := attribute(e, "Target")
		if absolute, is := strings.CutPrefix(target, "/"); is {
			target = absolute
		} else {
			target = path.Join("xl", target)
		}
		if strings.HasSuffix(attribute(e, "Type"), "/worksheet") && len(parts) < maxParts && len(target) < maxName {
			parts[attribute(e, "Id")] = target
		}
		return nil
	})
	if err != nil {
		return err
	}
	return b.walk("xl/workbook.xml", func(_ *tokens, e *xml.StartElement) error {
		if e.Name.Local == "workbookPr" {
			b.since1904, _ = strconv.ParseBool(attribute(e, "date1904")) // false if absent
		}
		if id := attribute(e, "id"); e.Name.Local == "sheet" && parts[id] != "" {
			name, state := attribute(e, "name"), attribute(e, "state")
			b.sheets = append(b.sheets, sheetName{name: name[:min(len(name), maxName)], part: parts[id], hidden: state != "" && state != "visible"})
			delete(parts, id)
		}
		return nil
	})
}

var (
	// literalText matches what a number format shows as it stands, and its colours and locales.
	literalText = lazy.MustCompile(`"[^"]*"|[\\_*].|\[(?:[^hms\]]|[hms]+[^hms\]])[^\]]*\]|(?i:general)`)
	dateCode    = lazy.MustCompile(`(?i)[dyhs]`)
)

// readStyles finds the styles that show a number as a date or a time.
func (b *workbook) readStyles() error {
	custom, inCellStyles := map[int]bool{}, false
	return b.walk("xl/styles.xml", func(_ *tokens, e *xml.StartElement) error {
		id, _ := strconv.Atoi(attribute(e, "numFmtId")) // 0 is the general format
		switch e.Name.Local {
		case "numFmt":
			if len(custom) < maxStyles {
				custom[id] = dateCode.MatchString(literalText.ReplaceAllString(attribute(e, "formatCode"), ""))
			}
		case "cellXfs", "cellStyleXfs":
			inCellStyles = e.Name.Local == "cellXfs"
		case "xf":
			if inCellStyles && len(b.isDate) < maxStyles {
				b.isDate = append(b.isDate, custom[id] || id >= 14 && id <= 22 || id >= 45 && id <= 47)
			}
		}
		return nil
	})
}

// scratchFiles are temporary files, which keep a large workbook out of memory.
type scratchFiles []*os.File

func (f *scratchFiles) create() (*os.File, error) {
	file, err := os.CreateTemp("", "evcgw-workbook-")
	if err != nil {
		return nil, err
	}
	_ = os.Remove(file.Name()) // where an open file can be removed, even a kill leaves nothing behind
	*f = append(*f, file)
	return file, nil
}

func (f *scratchFiles) remove() {
	for _, file := range *f {
		_ = file.Close() // its content is of no more use
		_ = os.Remove(file.Name())
	}
}
