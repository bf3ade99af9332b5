package device

import (
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"syscall"
	"time"

	"go.einride.tech/can/pkg/socketcan"

	"evcgw/hal"
	"evcgw/hal/profile"
)

const (
	// fullLimit is how long a controller's queue may stay full. It holds ten frames
	// by default, so a burst fills it for a moment on a healthy bus.
	fullLimit = 250 * time.Millisecond
	// alarmGap is the least time between two alarms about error frames.
	alarmGap = time.Second
)

// The layout of Linux's struct can_frame and struct canfd_frame. The CAN library has
// only the first, so this file reads and writes both.
const (
	canHeader    = 8 // identifier, length, flags and two spare bytes
	canFrameSize = canHeader + hal.MaxCANPayload
	canFDSize    = canHeader + hal.MaxCANFDPayload

	canExtended, canRemote, canError = 1 << 31, 1 << 30, 1 << 29 // in the identifier
	canIdentifier                    = 1<<29 - 1
	canFast, canFD                   = 0x01, 0x04 // in the flags
)

// CANOptions says how a CAN interface is used.
type CANOptions struct {
	// Wants, if set, chooses the frames that are delivered. It runs on the device's goroutine.
	Wants func(*hal.CANFrame) bool
	// FD requires an interface that carries CAN FD. Such frames are delivered in any case.
	FD bool
}

// CAN opens a SocketCAN interface. It delivers the frames of the wanted messages,
// or every data frame if wanted is nil.
func CAN(name string, wanted []profile.CANMessage, deliver Deliver) *Device {
	return CANWith(name, CANOptions{Wants: anyOf(wanted)}, deliver)
}

func anyOf(wanted []profile.CANMessage) func(*hal.CANFrame) bool {
	if wanted == nil {
		return nil
	}
	return func(f *hal.CANFrame) bool {
		for i := range wanted {
			if wanted[i].Is(f) {
				return true
			}
		}
		return false
	}
}

// CANWith opens a SocketCAN interface.
func CANWith(name string, o CANOptions, deliver Deliver) *Device {
	return start(name, func() (session, error) {
		conn, err := openCAN(name, o.FD)
		return newCANSession(conn, o.Wants), err
	}, deliver)
}

// Bitrate returns the bit rate of a CAN interface, or 0 if it has none, as a virtual one.
func Bitrate(name string) int {
	rate, _ := Bitrates(name)
	return rate
}

type canSession struct {
	streamSession
	wants      func(*hal.CANFrame) bool
	alarmed    time.Time
	unreported int
	outgoing   [canFDSize]byte
}

func newCANSession(conn connection, wants func(*hal.CANFrame) bool) *canSession {
	return &canSession{streamSession: streamSession{conn}, wants: wants}
}

var errBusOff = errors.New("bus-off; check bit rate, wiring and termination, and set restart-ms with `ip link`")

func (s *canSession) read(_ context.Context, deliver Deliver) error {
	deliver(hal.Traffic{Kind: hal.Up})
	raw, frame := make([]byte, canFDSize), new(hal.CANFrame)
	for {
		n, err := s.conn.Read(raw)
		if err != nil {
			return err
		}
		switch id := binary.NativeEndian.Uint32(raw); {
		case n != canFrameSize && n != canFDSize:
			return fmt.Errorf("%d bytes are no CAN frame", n)
		case id&canError != 0 && socketcan.ErrorClass(id)&socketcan.ErrorClassBusOff != 0:
			return errBusOff
		case id&canError != 0:
			s.alarm(id, raw[canHeader:], deliver)
		case id&canRemote == 0:
			*frame = hal.CANFrame{ID: id & canIdentifier, Extended: id&canExtended != 0, FD: n == canFDSize, Fast: n == canFDSize && raw[5]&canFast != 0}
			if s.wants == nil || s.wants(frame) {
				frame.SetPayload(raw[canHeader:min(n, canHeader+int(raw[4]))])
				deliver(hal.Traffic{Kind: hal.Frame, Frame: *frame})
			}
		}
	}
}

// alarm reports error frames, of which a faulty bus makes thousands a second.
func (s *canSession) alarm(id uint32, data []byte, deliver Deliver) {
	if s.unreported++; time.Since(s.alarmed) < alarmGap {
		return
	}
	fault := &socketcan.ErrorFrame{
		ErrorClass: socketcan.ErrorClass(id & canIdentifier), LostArbitrationBit: data[0], ControllerError: socketcan.ControllerError(data[1]),
		ProtocolError: socketcan.ProtocolViolationError(data[2]), ProtocolViolationErrorLocation: socketcan.ProtocolViolationErrorLocation(data[3]),
		TransceiverError: socketcan.TransceiverError(data[4]), ControllerSpecificInformation: [3]byte(data[5:8]),
	}
	deliver(hal.Traffic{Kind: hal.Alarm, Reason: fmt.Sprintf("%d CAN error frame(s), the last: %v", s.unreported, fault)})
	s.alarmed, s.unreported = time.Now(), 0
}

func (s *canSession) write(t hal.Traffic) error {
	raw := s.pack(&t.Frame)
	for began := time.Now(); ; time.Sleep(time.Millisecond) {
		_, err := s.conn.Write(raw)
		if !errors.Is(err, syscall.ENOBUFS) {
			return err
		}
		if time.Since(began) > fullLimit {
			return errors.New("the controller's send queue is full; check that another node is on the bus, at the same bit rate")
		}
	}
}

func (s *canSession) pack(f *hal.CANFrame) []byte {
	s.outgoing = [canFDSize]byte{}
	raw, id := s.outgoing[:canFrameSize], f.ID
	if f.Extended {
		id |= canExtended
	}
	if f.FD {
		raw = s.outgoing[:]
		raw[5] = canFD
	}
	if f.FD && f.Fast {
		raw[5] |= canFast
	}
	binary.NativeEndian.PutUint32(raw, id)
	raw[4] = byte(len(f.AppendPayload(raw[canHeader:canHeader])))
	return raw
}
