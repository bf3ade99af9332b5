package device

import (
	"encoding/binary"
	"errors"
	"fmt"
	"os"
	"time"
	"unsafe"

	"golang.org/x/sys/unix"
	"periph.io/x/conn/v3/gpio"
)

// The flags of a line, from linux/gpio.h.
const (
	lineInput        = 1 << 2
	lineOutput       = 1 << 3
	lineEdgeRising   = 1 << 4
	lineEdgeFalling  = 1 << 5
	linePullUp       = 1 << 8
	linePullDown     = 1 << 9
	lineBiasDisabled = 1 << 10
)

var (
	pullFlags = map[gpio.Pull]uint64{gpio.PullUp: linePullUp, gpio.PullDown: linePullDown, gpio.Float: lineBiasDisabled}
	edgeFlags = map[gpio.Edge]uint64{gpio.RisingEdge: lineEdgeRising, gpio.BothEdges: lineEdgeRising | lineEdgeFalling}
)

const (
	// heldEdges is the most edges that Linux keeps for a reader.
	heldEdges = 1024
	eventSize = int(unsafe.Sizeof(unix.GPIOV2LineEvent{}))
)

// realLine is one line of a [realChip]. It is taken from Linux at its first use.
type realLine struct {
	chip, offset int

	fd     int
	file   *os.File // of fd; nil until the line is taken
	events []byte
}

func (l *realLine) take(config unix.GPIOV2LineConfig) error {
	request := unix.GPIOV2LineRequest{Config: config, Num_lines: 1, Event_buffer_size: heldEdges}
	request.Offsets[0] = uint32(l.offset)
	copy(request.Consumer[:], fmt.Sprintf("evcgw@%d", os.Getpid()))
	if err := ioctl(l.chip, unix.GPIO_V2_GET_LINE_IOCTL, &request); err != nil {
		return err
	}
	l.fd = int(request.Fd)
	if err := unix.SetNonblock(l.fd, true); err != nil { // for deadlines
		return errors.Join(err, unix.Close(l.fd))
	}
	l.file = os.NewFile(uintptr(l.fd), fmt.Sprintf("line %d", l.offset))
	return nil
}

func (l *realLine) In(pull gpio.Pull, edge gpio.Edge) error {
	return l.take(unix.GPIOV2LineConfig{Flags: lineInput | pullFlags[pull] | edgeFlags[edge]})
}

// Out makes the line an output and gives it its first level in one request, so that
// it never shows the other level.
func (l *realLine) Out(level gpio.Level) error {
	values := unix.GPIOV2LineValues{Mask: 1}
	if level == gpio.High {
		values.Bits = 1
	}
	if l.file != nil {
		return ioctl(l.fd, unix.GPIO_V2_LINE_SET_VALUES_IOCTL, &values)
	}
	config := unix.GPIOV2LineConfig{Flags: lineOutput, Num_attrs: 1}
	config.Attrs[0].Mask = values.Mask
	config.Attrs[0].Attr = unix.GPIOV2LineAttribute{Id: unix.GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES, Flags: values.Bits}
	return l.take(config)
}

func (l *realLine) sense() (gpio.Level, error) {
	values := unix.GPIOV2LineValues{Mask: 1}
	err := ioctl(l.fd, unix.GPIO_V2_LINE_GET_VALUES_IOCTL, &values)
	return values.Bits&1 == 1, err
}

func (l *realLine) awaitEdges(into []edge, timeout time.Duration) ([]edge, error) {
	if l.events == nil {
		l.events = make([]byte, 64*eventSize)
	}
	if err := l.file.SetReadDeadline(time.Now().Add(timeout)); err != nil {
		return into, err
	}
	n, err := l.file.Read(l.events)
	if errors.Is(err, os.ErrDeadlineExceeded) {
		return into, nil
	}
	const numberAt = unsafe.Offsetof(unix.GPIOV2LineEvent{}.Line_seqno)
	for events := l.events[:n]; len(events) >= eventSize; events = events[eventSize:] {
		into = append(into, edge{
			at:     time.Duration(binary.NativeEndian.Uint64(events)),
			number: binary.NativeEndian.Uint32(events[numberAt:]),
		})
	}
	return into, err
}

func (l *realLine) Close() {
	if l.file != nil {
		_ = l.file.Close() // nothing is left to do with a line that fails to close
	}
}
