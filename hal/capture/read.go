package capture

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/gopacket/gopacket/pcapgo"

	"evcgw/kernel/jru"
)

// maxHeader bounds the header with its profile.
const maxHeader = 32 << 20

var (
	// ErrForeign is the error for a file that is no capture of a gateway.
	ErrForeign = errors.New("this is no capture that evcgw wrote")
	// ErrEmpty is the error for a capture that is cut before its first record.
	ErrEmpty = errors.New("the capture ends inside its header, before any record")
)

// Reader reads a capture record by record.
type Reader struct {
	Header Header

	path    string // of the first part; empty for a stream
	file    *os.File
	in      *pcapgo.NgReader
	part    int
	packets int
	done    bool
	whole   bool
}

// NewReader reads the header of one capture file.
func NewReader(in io.Reader) (*Reader, error) {
	r := new(Reader)
	header, err := r.begin(in)
	if err != nil {
		return nil, err
	}
	r.Header, r.part = header, header.Part
	return r, nil
}

// Open is [NewReader] for a file, and goes on into the later parts of a rotated capture.
func Open(path string) (*Reader, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	r, err := NewReader(file)
	if err != nil {
		return nil, errors.Join(err, file.Close())
	}
	r.path, r.file = firstPart(path, r.part), file
	return r, nil
}

// Close closes the file that [Open] opened.
func (r *Reader) Close() error {
	if file := r.file; file != nil {
		r.file = nil
		return file.Close()
	}
	return nil
}

// Cut reports, once Next has returned [io.EOF], that the recording was not ended
// in order: the process was killed, the disk was full, or the rest is missing.
func (r *Reader) Cut() bool { return r.done && !r.whole }

// Reversed reports whether the capture is of version 1, whose juridical records Next
// passes through [jru.Reverse], so that they keep their meaning.
func (r *Reader) Reversed() bool { return r.Header.Format == Version }

// Next returns the next complete record, which the caller may keep, or [io.EOF].
func (r *Reader) Next() (Record, error) {
	for !r.done {
		record, err := r.read()
		switch {
		case errors.Is(err, io.EOF):
			r.done = true
		case err != nil:
			return Record{}, err
		case record.Kind == ended:
			r.done, r.whole = true, true
		case record.Kind == continued:
			if err := r.nextPart(); err != nil {
				return Record{}, err
			}
		case record.Kind == Recorded && r.Reversed():
			record.Data = jru.Reverse(record.Data)
			return record, nil
		case record.Kind < headerMore:
			return record, nil
		}
		if r.Cut() {
			if err := r.gap(); err != nil {
				return Record{}, err
			}
		}
	}
	return Record{}, io.EOF
}

// nextPart goes on in the next file, or ends the capture when there is none.
func (r *Reader) nextPart() error {
	r.done = true
	if r.path == "" {
		return nil
	}
	r.part++
	name := PartName(r.path, r.part)
	file, err := os.Open(name)
	if errors.Is(err, os.ErrNotExist) {
		return nil
	} else if err != nil {
		return err
	}
	closeErr := r.Close()
	r.file = file
	header, err := r.begin(file)
	switch {
	case errors.Is(err, ErrEmpty):
		return closeErr
	case err != nil:
		return fmt.Errorf("%s: %w", name, err)
	case header.Run != r.Header.Run || header.Part != r.part:
		return fmt.Errorf("%s is not the next part of this recording", name)
	}
	r.done = false
	return closeErr
}

// gap returns an error if the recording goes on in a later file than the part that
// has just stopped short or was not found.
func (r *Reader) gap() error {
	if r.path == "" {
		return nil
	}
	entries, _ := os.ReadDir(filepath.Dir(r.path)) // a folder that cannot be listed shows no later part
	resumed := 0
	for _, entry := range entries {
		part := partNumber(filepath.Base(r.path), entry.Name())
		if part > r.part && (resumed == 0 || part < resumed) && entry.Type()&fs.ModeNamedPipe == 0 && r.owns(PartName(r.path, part)) {
			resumed = part
		}
	}
	if resumed == 0 {
		return nil
	}
	name, state := PartName(r.path, r.part), "stops short"
	if _, err := os.Stat(name); err != nil {
		state = "is missing"
	}
	return fmt.Errorf("part %d of the recording, %s, %s; the recording goes on in %s", r.part, name, state, PartName(r.path, resumed))
}

// owns reports whether a file is a part of the same recording.
func (r *Reader) owns(path string) bool {
	other, err := Open(path)
	if err != nil {
		return false
	}
	defer other.Close() //nolint:errcheck // only read
	return other.Header.Run == r.Header.Run
}

// LastPart returns, once Next has returned [io.EOF], the file in which the recording
// ended or was to go on. It is empty for a stream.
func (r *Reader) LastPart() string {
	if r.path == "" {
		return ""
	}
	return PartName(r.path, r.part)
}

func (r *Reader) begin(in io.Reader) (h Header, err error) {
	blocks := newWholeBlocks(in)
	if start, _ := blocks.in.Peek(4); len(start) == 4 && !Is(start) {
		return h, ErrForeign
	}
	r.packets = 0
	r.in, err = pcapgo.NewNgReader(blocks, pcapgo.NgReaderOptions{WantMixedLinkType: true})
	var text []byte
	for record := (Record{Kind: headerMore}); err == nil && record.Kind == headerMore; {
		record, err = r.read()
		text = append(text, record.Data...)
		if r.packets > 0 && record.Kind != headerMore && record.Kind != headerLast && !errors.Is(err, io.EOF) || len(text) > maxHeader {
			return h, ErrForeign
		}
	}
	if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
		return h, ErrEmpty
	} else if err != nil {
		return h, err
	}
	// A newer format is named as such, whatever else of its header cannot be read.
	if err = json.Unmarshal(text, &h); h.Format > LatestVersion {
		return h, fmt.Errorf("the capture has format version %d, from evcgw %s; this evcgw reads versions 1 to %d", h.Format, h.Tool, LatestVersion)
	} else if err != nil {
		return h, fmt.Errorf("%w: header: %w", errDamaged, err)
	}
	return h, nil
}

func (r *Reader) read() (Record, error) {
	data, info, options, err := r.in.ReadPacketDataWithOptions()
	if err != nil {
		return Record{}, err
	}
	r.packets++
	where, err := r.in.Interface(info.InterfaceIndex)
	record := Record{Time: info.Timestamp.Sub(r.Header.start())}
	switch {
	case err != nil:
	case where.LinkType == linkTypeUser0:
		err = parsePayload(&record, data)
	case where.LinkType == linkTypeSocketCAN:
		record.Kind = Received
		if options.Flags != nil && options.Flags.Direction == outbound.Direction {
			record.Kind = Sent
		}
		record.Traffic, err = parseFrame(data)
	default:
		err = fmt.Errorf("link type %d is not that of a gateway's wire", where.LinkType)
	}
	if err != nil {
		return Record{}, fmt.Errorf("%w: packet %d: %w", errDamaged, r.packets, err)
	}
	if record.Kind == Received || record.Kind == Sent {
		record.Link = where.Name
	}
	return record, nil
}
