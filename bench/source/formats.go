package source

import "evcgw/bench/source/internal/canlog"

// Format names a kind of file.
type Format string

// The formats.
const (
	List     Format = "telegram list"
	Keywords Format = ".tgm file or reader log"
	Table    Format = "table"
	JSON     Format = "JSON"
	Candump  Format = "candump log"
	Serial   Format = "serial dump"
	Binary   Format = "binary telegram"
	Capture  Format = "capture" // has no items; hand [Source.Raw] to package capture
)

// reader says how one format is told and read. One with neither byHead nor byLine is
// told by [Source.detect] itself, when no other reader claims the file.
type reader struct {
	format Format
	// byHead tells the format by the file's first bytes, of which there are at least
	// eight if the file has them. It may peek at more of s.raw.
	byHead func(s *Source, head []byte) bool
	// byLine tells a text format by one of its first lines, trimmed.
	byLine func(text string) bool
	// ownTitle leaves the lines above that one to read. Otherwise words above it are
	// skipped, with a notice.
	ownTitle bool
	// read emits the items, from s.lines if byLine told the format and else from s.raw.
	// It returns when s.stopped is set, and leaves in s.err what ended it early.
	read func(s *Source)
}

// readers lists every format, in the order in which they are tried.
func readers() []reader {
	return []reader{
		{format: Pcap, byHead: isPcap, read: (*Source).readPcap},
		{format: BLF, byHead: isBLF, read: (*Source).readBLF},
		{format: Capture, byHead: isCapture, read: func(*Source) {}},
		{format: Workbook, byHead: isWorkbook, read: (*Source).readWorkbook},
		{format: Records, byHead: isRecords, read: (*Source).readRecords},
		{format: XML, byHead: isXML, read: (*Source).readXML},
		{format: JSON, byLine: jsonStart.MatchString, read: (*Source).readJSON},
		{format: Keywords, byLine: keyword.MatchString, ownTitle: true, read: (*Source).readKeywords},
		{format: Candump, byLine: isCandump, read: (*Source).readCandump},
		{format: ASC, byLine: canlog.IsASC, read: (*Source).readASC},
		{format: TRC, byLine: canlog.IsTRC, ownTitle: true, read: (*Source).readTRC},
		{format: Table, read: (*Source).readTable},
		{format: List, read: (*Source).readList},
		{format: Serial, read: (*Source).readSerial},
		{format: Binary, read: (*Source).readBinary},
	}
}

// readerOf returns the reader of a format that has been told.
func readerOf(format Format) reader {
	for _, r := range readers() {
		if r.format == format {
			return r
		}
	}
	return reader{read: func(*Source) {}}
}
