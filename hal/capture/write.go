package capture

import (
	"crypto/rand"
	"encoding/json"
	"fmt"
	"os"
	"runtime"
	"slices"
	"time"

	"github.com/gopacket/gopacket"
	"github.com/gopacket/gopacket/layers"
	"github.com/gopacket/gopacket/pcapgo"

	"evcgw/hal"
	"evcgw/hal/internal/spool"
	"evcgw/hal/output"
)

// gatewayInterface is the name of the interface for what crosses no wire.
const gatewayInterface = "gateway"

// Options says how a capture is written.
type Options struct {
	// Overwrite allows existing files to be replaced. Without it they are refused
	// with an error that matches [fs.ErrExist].
	Overwrite bool
	// RotateBytes, if not 0, starts the next part at the first tick after a file
	// has taken that many bytes of records.
	RotateBytes int64
	// Sync puts the records on the medium as they are written, against a power cut.
	Sync bool
	// Wait makes the gateway wait for the disk. It is for runs in virtual time.
	Wait bool
	// OnError, if set, is called once, from any goroutine, as soon as recording
	// ends early, as on a full disk. It must not block. Close returns the same error.
	OnError func(error)
}

// Writer records one gateway in the background.
type Writer struct {
	path    string
	header  Header
	rotate  int64
	file    *spool.File
	out     *pcapgo.NgWriter
	ifaces  []iface
	written int64
	now     time.Duration
	buf     []byte
	closed  bool
}

type iface struct {
	name     string
	linkType layers.LinkType
}

// Create starts to record g, which has all its links and has not yet started.
func Create(path string, g *hal.Gateway, h Header, o Options) (*Writer, error) {
	return create(path, h, o, func(w *Writer) []string { return watch(g, w.record) })
}

// CreateExternal starts a capture of an on-board that is known only by its links. Its
// records come through [Writer.Add], and it cannot be replayed.
func CreateExternal(path string, links []string, h Header, o Options) (*Writer, error) {
	h.External = true
	return create(path, h, o, func(*Writer) []string { return links })
}

// Add writes a record of an external on-board, whose side Received and Sent are seen from.
func (w *Writer) Add(r *Record) { w.record(r) }

// create opens the file. attach joins the writer to its source, and returns the names of the links.
func create(path string, h Header, o Options, attach func(*Writer) []string) (*Writer, error) {
	if _, err := os.Stat(PartName(path, 1)); err == nil && o.RotateBytes > 0 && !o.Overwrite {
		return nil, output.Exists(PartName(path, 1))
	}
	file, err := spool.Create(path, spool.Options{Overwrite: o.Overwrite, Sync: o.Sync, Wait: o.Wait, OnError: o.OnError})
	if err != nil {
		return nil, err
	}
	w := &Writer{path: path, rotate: o.RotateBytes, file: file}
	h.Format, h.Run, h.Part, h.Links = LatestVersion, rand.Text(), 0, attach(w)
	w.header = h
	w.check(w.begin())
	return w, nil
}

// Close ends the capture; call it on the gateway's goroutine, after the gateway
// has stopped. It returns the failure that ended the recording, if one did.
func (w *Writer) Close() error {
	w.record(&Record{Kind: ended, Time: w.now})
	w.closed = true
	return w.file.Close()
}

func (w *Writer) check(err error) {
	if err != nil {
		w.file.Fail(err)
		w.closed = true
	}
}

// begin writes the start of a part.
func (w *Writer) begin() error {
	header, err := json.Marshal(&w.header)
	if err != nil {
		return err
	}
	w.ifaces = append(w.ifaces[:0], iface{gatewayInterface, linkTypeUser0})
	w.out, err = pcapgo.NewNgWriterInterface(w.file, w.ifaces[0].describe(), pcapgo.NgWriterOptions{SectionInfo: pcapgo.NgSectionInfo{
		Hardware: runtime.GOARCH, OS: runtime.GOOS, Application: "evcgw " + w.header.Tool, Comment: w.header.Title,
	}})
	for kind := headerMore; kind == headerMore && err == nil; {
		n := min(len(header), maxPayload-1)
		if n == len(header) {
			kind = headerLast
		}
		err = w.write(&Record{Kind: kind, Time: w.now, Data: header[:n]})
		header = header[n:]
	}
	w.written = 0
	return err
}

func (i iface) describe() pcapgo.NgInterface {
	return pcapgo.NgInterface{Name: i.name, LinkType: i.linkType, SnapLength: maxPayload, TimestampResolution: 9}
}

func (w *Writer) record(r *Record) {
	if w.closed {
		return
	}
	w.now = r.Time
	if r.Kind == Ticked && w.rotate > 0 && w.written >= w.rotate {
		w.check(w.write(&Record{Kind: continued, Time: w.now}))
		w.header.Part++
		w.file.Continue(PartName(w.path, w.header.Part))
		w.check(w.begin())
	}
	w.check(w.write(r))
}

func (w *Writer) write(r *Record) (err error) {
	where := w.ifaces[0]
	var options pcapgo.NgPacketOptions
	switch r.Kind {
	case Received:
		where.name, options.Flags = r.Link, &inbound
	case Sent:
		where.name, options.Flags = r.Link, &outbound
	case Announced, Entered:
		options.Comments = []string{fmt.Sprintf("%.200s", r)}
	}
	if options.Flags != nil && r.Traffic.Kind == hal.Frame {
		where.linkType, w.buf = linkTypeSocketCAN, appendFrame(w.buf[:0], &r.Traffic.Frame)
	} else if w.buf, err = appendPayload(w.buf[:0], r); err != nil {
		return err
	}
	if len(w.buf) > maxPayload {
		return fmt.Errorf("a record of %d bytes is above the limit of %d", len(w.buf), maxPayload)
	}
	index := slices.Index(w.ifaces, where)
	if index < 0 {
		if index, err = w.out.AddInterface(where.describe()); err != nil {
			return err
		}
		w.ifaces = append(w.ifaces, where)
	}
	info := gopacket.CaptureInfo{Timestamp: w.header.start().Add(r.Time), CaptureLength: len(w.buf), Length: len(w.buf), InterfaceIndex: index}
	if err := w.out.WritePacketWithOptions(info, w.buf, options); err != nil {
		return err
	}
	const blockOverhead = 44
	w.written += int64(len(w.buf) + blockOverhead)
	return w.out.Flush()
}

var (
	inbound  = pcapgo.NgEpbFlags{Direction: pcapgo.NgEpbFlagDirectionInbound}
	outbound = pcapgo.NgEpbFlags{Direction: pcapgo.NgEpbFlagDirectionOutbound}
)
