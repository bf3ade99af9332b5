package modbus

import (
	"encoding/binary"
	"fmt"
	"time"
)

// function is a function code of the Modbus application protocol.
type function uint8

const (
	readCoils            function = 1
	readDiscreteInputs   function = 2
	readHoldingRegisters function = 3
	readInputRegisters   function = 4
	writeCoil            function = 5
	writeRegister        function = 6
	writeCoils           function = 15
	writeRegisters       function = 16

	exceptionFlag = 0x80 // in the function code of a refusal
)

// most returns the number of items that one request may name.
func (f function) most() int {
	switch f {
	case readCoils, readDiscreteInputs:
		return 2000
	case readHoldingRegisters, readInputRegisters:
		return 125
	case writeCoils:
		return 1968
	case writeRegisters:
		return 123
	}
	return 1
}

// table returns the table that a function works on; it is empty for an unknown function.
func (f function) table() Table {
	switch f {
	case readCoils, writeCoil, writeCoils:
		return Coils
	case readDiscreteInputs:
		return DiscreteInputs
	case readHoldingRegisters, writeRegister, writeRegisters:
		return HoldingRegisters
	case readInputRegisters:
		return InputRegisters
	}
	return ""
}

func (t Table) reader() function {
	switch t {
	case Coils:
		return readCoils
	case DiscreteInputs:
		return readDiscreteInputs
	case HoldingRegisters:
		return readHoldingRegisters
	}
	return readInputRegisters
}

// writer returns 0 for a table that cannot be written.
func (t Table) writer() function {
	switch t {
	case Coils:
		return writeCoils
	case HoldingRegisters:
		return writeRegisters
	}
	return 0
}

// exception is the reason for which a module refuses a request.
type exception uint8

const (
	illegalFunction exception = 1
	illegalAddress  exception = 2
	illegalValue    exception = 3
	deviceFailure   exception = 4
	noSuchUnit      exception = 11
)

func (e exception) String() string {
	meaning := map[exception]string{
		illegalFunction: "it does not have this function",
		illegalAddress:  "it has no such address; addresses count from 0",
		illegalValue:    "the count or value is not allowed",
		deviceFailure:   "it has failed, or its watchdog has run out",
		6:               "it is busy",
		10:              "a gateway has no path to the unit",
		noSuchUnit:      "the unit does not answer",
	}[e]
	if meaning == "" {
		return fmt.Sprintf("exception %d", uint8(e))
	}
	return fmt.Sprintf("exception %d: %s", uint8(e), meaning)
}

// frame is a request or a reply.
type frame struct {
	transaction uint16
	unit        uint8
	function    function
	data        []byte
}

const (
	prefixSize = 6   // transaction, protocol and length
	maxLength  = 254 // of what follows the prefix
)

func (f *frame) appendTo(dst []byte) []byte {
	const protocol = 0
	dst = appendWords(dst, f.transaction, protocol, uint16(2+len(f.data)))
	return append(append(dst, f.unit, byte(f.function)), f.data...)
}

func appendWords(dst []byte, values ...uint16) []byte {
	for _, v := range values {
		dst = binary.BigEndian.AppendUint16(dst, v)
	}
	return dst
}

// word returns the i-th 16-bit number in data.
func word(data []byte, i int) uint16 { return binary.BigEndian.Uint16(data[2*i:]) }

// stream cuts frames from TCP. It has no mark by which to find a frame again, so what is
// not a frame, or stays incomplete for too long, is dropped with all that is held.
type stream struct {
	held     []byte
	taken    int           // of held
	since    time.Duration // when the oldest byte came
	patience time.Duration
}

func (s *stream) reset() { s.held, s.taken = s.held[:0], 0 }

func (s *stream) add(now time.Duration, data []byte) (err error) {
	s.held, s.taken = append(s.held[:0], s.held[s.taken:]...), 0
	if len(s.held) > 0 && now-s.since > s.patience {
		err = fmt.Errorf("the bytes %.16X never became a Modbus/TCP frame", s.held)
		s.reset()
	}
	if len(s.held) == 0 {
		s.since = now
	}
	s.held = append(s.held, data...)
	return err
}

// next returns the next whole frame, whose data holds until the next add.
func (s *stream) next(now time.Duration) (f frame, found bool, err error) {
	rest := s.held[s.taken:]
	if len(rest) < prefixSize {
		return frame{}, false, nil
	}
	length := int(word(rest, 2))
	if word(rest, 1) != 0 || length < 2 || length > maxLength {
		err = fmt.Errorf("the bytes %.16X are no Modbus/TCP frame", rest)
		s.reset()
		return frame{}, false, err
	}
	if len(rest) < prefixSize+length {
		return frame{}, false, nil
	}
	s.taken, s.since = s.taken+prefixSize+length, now
	return frame{word(rest, 0), rest[prefixSize], function(rest[prefixSize+1]), rest[prefixSize+2 : prefixSize+length]}, true, nil
}
