package canlog

import (
	"bufio"
	"bytes"
	"compress/zlib"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"math"
	"time"

	"evcgw/hal"
)

// A BLF file is a header and then objects. Most lie in compressed containers, which are
// objects themselves, and may go on from one container into the next.
const (
	blfSignature    = "LOGG"
	objectSignature = "LOBJ"
	objectBase      = 16 // signature, size and version of the header, size and type of the object
	containerHeader = 16

	// maxContainer bounds what one container unpacks to. Vector's tools write 128 KiB.
	maxContainer = 64 << 20
	// maxFrameObject is more than any object with a frame takes.
	maxFrameObject = 1024
)

// The types of object.
const (
	canMessage     = 1
	canError       = 2
	logContainer   = 10
	canErrorExt    = 73
	canMessage2    = 86
	canFDMessage   = 100
	canFDMessage64 = 101
	canFDError64   = 104
	canXLFrame     = 139
)

var le = binary.LittleEndian

// IsBLF reports whether a file starts as a Vector BLF log does.
func IsBLF(head []byte) bool {
	return len(head) >= 8 && bytes.HasPrefix(head, []byte(blfSignature)) && le.Uint32(head[4:]) < 1<<16
}

// BLF reads the objects of one Vector BLF log.
type BLF struct{ objects *bufio.Reader }

// NewBLF reads a log's header.
func NewBLF(file *bufio.Reader) (*BLF, error) {
	head, err := file.Peek(8)
	if err == nil {
		_, err = file.Discard(int(le.Uint32(head[4:])))
	}
	if err != nil {
		return nil, fmt.Errorf("the BLF log ends inside its header: %w", err)
	}
	return &BLF{bufio.NewReader(&unpacker{file: file})}, nil
}

// Next returns the next object. After the last it returns [io.EOF], or
// [io.ErrUnexpectedEOF] if the file is cut short. No error is followed by an object.
func (b *BLF) Next() (e Entry, err error) {
	size, kind, err := findObject(b.objects)
	if err != nil {
		return e, err
	}
	switch kind {
	case canMessage, canMessage2, canFDMessage, canFDMessage64:
		object, err := b.objects.Peek(min(size, maxFrameObject))
		if err != nil {
			return e, unexpected(err)
		}
		if !e.readObject(kind, object) {
			return e, fmt.Errorf("the BLF log is damaged: an object of type %d and %d bytes holds no frame", kind, size)
		}
	case canError, canErrorExt, canFDError64, canXLFrame:
		e.Content = OtherFrame
	}
	_, err = b.objects.Discard(size)
	return e, unexpected(err)
}

func unexpected(err error) error {
	if errors.Is(err, io.EOF) {
		return io.ErrUnexpectedEOF
	}
	return err
}

// findObject passes over the padding before the next object, which it leaves unread.
func findObject(r *bufio.Reader) (size int, kind uint32, err error) {
	const mostPadding = 4
	head, err := r.Peek(mostPadding + objectBase)
	at := bytes.Index(head, []byte(objectSignature))
	switch {
	case err != nil && len(bytes.Trim(head, "\x00")) == 0:
		return 0, 0, err
	case err != nil && (at < 0 || len(head) < at+objectBase):
		return 0, 0, unexpected(err)
	case at < 0 || at > mostPadding || le.Uint32(head[at+8:]) < objectBase || le.Uint32(head[at+8:]) > math.MaxInt32:
		return 0, 0, errors.New("the BLF log is damaged: no object starts where one should")
	}
	size, kind = int(le.Uint32(head[at+8:])), le.Uint32(head[at+12:])
	_, err = r.Discard(at)
	return size, kind, err
}

// readObject reports whether the object is long enough for its kind.
func (e *Entry) readObject(kind uint32, object []byte) bool {
	const timedHeader, classicBody, fdBody, fd64Body = 32, 16, 20, 40
	header := int(le.Uint16(object[4:]))
	if header < timedHeader || len(object) < header+classicBody {
		return false
	}
	const tensOfMicroseconds = 1
	if e.Time = time.Duration(le.Uint64(object[24:]) & math.MaxInt64); le.Uint32(object[16:]) == tensOfMicroseconds {
		e.Time = min(e.Time, math.MaxInt64/10_000) * 10_000
	}
	body := object[header:]
	bus, id, remote := le.Uint16(body), le.Uint32(body[4:]), body[2]&0x80 != 0
	var payload [hal.MaxCANFDPayload]byte
	var length int
	switch {
	case kind == canMessage || kind == canMessage2:
		length = copy(payload[:], body[8:8+min(body[3], hal.MaxCANPayload)])
	case kind == canFDMessage && len(body) >= fdBody:
		e.Frame.FD, e.Frame.Fast, length = body[13]&1 != 0, body[13]&2 != 0, int(body[14])
		copy(payload[:], body[fdBody:])
	case kind == canFDMessage64 && len(body) >= fd64Body:
		flags := le.Uint32(body[12:])
		bus, remote, length = uint16(body[0]), flags&vectorRemote != 0, int(body[2])
		e.Frame.FD, e.Frame.Fast = flags&vectorFD != 0, flags&vectorFast != 0
		if extension := int(body[35]); extension >= header+fd64Body && extension < len(object) {
			body = object[header:extension]
		}
		copy(payload[:], body[fd64Body:]) // Vector's tools take bytes that are left out as zeros
	default:
		return false
	}
	if e.Content = DataFrame; remote {
		e.Content = OtherFrame
	}
	e.Bus, e.Frame.ID, e.Frame.Extended = channel(uint64(bus)), id&(1<<extendedBits-1), id>>31 == 1
	e.Frame.SetPayload(payload[:min(length, len(payload))])
	return true
}

// unpacker gives a file's objects with the content of each container in its place.
type unpacker struct {
	file     *bufio.Reader
	stored   io.LimitedReader // what is left of the file's present object
	content  io.Reader        // of that object; nil between two
	unpacked int
	inflater io.ReadCloser
	buffered bufio.Reader
	err      error
}

func (u *unpacker) Read(p []byte) (n int, err error) {
	for n == 0 && u.err == nil && len(p) > 0 {
		if u.content == nil {
			u.err = u.open()
			continue
		}
		n, u.err = u.content.Read(p)
		if u.unpacked += n; u.unpacked > maxContainer {
			u.err = fmt.Errorf("a container of the BLF log unpacks to more than the limit of %d MiB", maxContainer>>20)
		} else if errors.Is(u.err, io.EOF) {
			_, err = u.file.Discard(int(u.stored.N))
			u.content, u.err = nil, unexpected(err)
		}
	}
	return n, u.err
}

func (u *unpacker) open() error {
	const plain, deflated = 0, 2
	size, kind, err := findObject(u.file)
	if err != nil {
		return err
	}
	u.stored, u.content, u.unpacked = io.LimitedReader{R: u.file, N: int64(size)}, &u.stored, 0
	if kind != logContainer {
		return nil
	}
	var header [objectBase + containerHeader]byte
	if _, err = io.ReadFull(&u.stored, header[:]); err != nil {
		return unexpected(err)
	}
	u.buffered.Reset(&u.stored)
	switch method := le.Uint16(header[objectBase:]); {
	case method == plain:
		return nil
	case method != deflated:
		return fmt.Errorf("the BLF log is compressed by method %d, which is not known", method)
	}
	if reusable, ok := u.inflater.(zlib.Resetter); ok {
		err = reusable.Reset(&u.buffered, nil)
	} else {
		u.inflater, err = zlib.NewReader(&u.buffered)
	}
	u.content = u.inflater
	return unexpected(err)
}
