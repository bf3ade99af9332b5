package framing

import (
	"bytes"
	"encoding/hex"
	"errors"

	"evcgw/hal/profile"
)

// Handler takes each good message, which holds only during the call, or a fault.
type Handler func(message []byte, err error)

// Feed takes the next bytes of the stream, cut anywhere.
func (c *Codec) Feed(data []byte, handle Handler) {
	switch c.cfg.Kind {
	case profile.FramingDelimited:
		c.feedDelimited(data, handle)
	case profile.FramingHexLines:
		c.feedLines(data, handle)
	default:
		for len(data) > 0 { // in pieces, to keep the buffer bounded
			n := min(len(data), MaxMessage)
			c.buf = append(c.buf, data[:n]...)
			c.fed += int64(n)
			c.scan(false, handle)
			data = data[n:]
		}
	}
}

// Offset returns, during a call of the handler, the count of bytes fed up to the
// end of that frame. It lies in the past for a frame that a corrupt length held back.
func (c *Codec) Offset() int64 { return c.frameEnd }

// Pending reports whether part of a frame is waiting for the rest.
func (c *Codec) Pending() bool {
	if c.cfg.Kind == profile.FramingDelimited {
		return c.inFrame && len(c.buf) > 1
	}
	return len(c.buf) > 0
}

// Flush gives up waiting for the rest of a frame, after silence or a lost
// link. Whole frames that a corrupt length held back are delivered.
func (c *Codec) Flush(handle Handler) {
	if c.cfg.Kind == profile.FramingLengthPrefixed {
		c.scan(true, handle)
	} else if c.Pending() {
		c.deliver(nil, ErrCut, handle)
	}
	c.Reset()
}

// Reset forgets a partial frame.
func (c *Codec) Reset() {
	c.buf, c.inFrame, c.escaped, c.disturbed = c.buf[:0], false, false, false
}

// deliver reports each frame with a wrong checksum, but other faults only when
// they begin a disturbance or are the first broken frame in one.
func (c *Codec) deliver(message []byte, err error, handle Handler) {
	noise := errors.Is(err, ErrNoise)
	if err == nil || errors.Is(err, ErrChecksum) || !c.disturbed || c.onlyNoise && !noise {
		handle(message, err)
	}
	c.disturbed, c.onlyNoise = err != nil, noise && (c.onlyNoise || !c.disturbed)
}

func (c *Codec) feedDelimited(data []byte, handle Handler) {
	start, end, escape, mask := c.start[0], c.end[0], byte(c.cfg.Escape), byte(c.cfg.EscapeXOR)
	most := 1 + c.longest + c.check.size
	for len(data) > 0 {
		if c.inFrame && !c.escaped { // most bytes stand for themselves
			plain, limit := 0, min(len(data)-1, most-len(c.buf))
			for plain < limit && data[plain] != start && data[plain] != end && data[plain] != escape {
				plain++
			}
			c.buf, data = append(c.buf, data[:plain]...), data[plain:]
			c.frameEnd += int64(plain)
		}
		b := data[0]
		data = data[1:]
		c.frameEnd++
		switch {
		case c.escaped && (mask == 0 || b != start && b != end):
			c.buf, c.escaped = append(c.buf, b^mask), false
		case b == end && c.inFrame:
			if len(c.buf) > 1 {
				message, err := c.verify(c.buf)
				c.deliver(message, err, handle)
			}
			c.buf, c.inFrame, c.escaped = c.buf[:1], start == end, false
		case b == start:
			if c.Pending() {
				c.deliver(nil, ErrCut, handle)
			}
			c.buf, c.inFrame, c.escaped = append(c.buf[:0], b), true, false
		case !c.inFrame:
			c.deliver(nil, ErrNoise, handle)
		case b == escape:
			c.escaped = true
		default:
			c.buf = append(c.buf, b)
		}
		if len(c.buf) > most {
			c.buf, c.inFrame, c.escaped = c.buf[:0], false, false
			c.deliver(nil, ErrTooLong, handle)
		}
	}
}

func (c *Codec) feedLines(data []byte, handle Handler) {
	for _, b := range data {
		c.frameEnd++
		switch {
		case b == '\r' || b == '\n':
			if len(c.buf) > 0 && !c.escaped {
				message, err := c.line()
				c.deliver(message, err, handle)
			}
			c.buf, c.escaped = c.buf[:0], false
		case c.escaped: // the rest of a line that is too long
		case len(c.buf) > len(c.start)+3*(c.longest+c.check.size):
			c.buf, c.escaped = c.buf[:0], true
			c.deliver(nil, ErrTooLong, handle)
		default:
			c.buf = append(c.buf, b)
		}
	}
}

func (c *Codec) line() ([]byte, error) {
	at := bytes.Index(c.buf, c.start)
	if at < 0 {
		return nil, ErrNoise
	}
	digits := c.buf[:0]
	for _, b := range c.buf[at+len(c.start):] {
		if b != ' ' && b != '\t' {
			digits = append(digits, b)
		}
	}
	frame, err := hex.AppendDecode(append(c.scratch[:0], c.start...), digits)
	c.scratch = frame
	if err != nil {
		return nil, ErrNotHex
	}
	if len(frame) > len(c.start)+c.longest+c.check.size {
		return nil, ErrTooLong
	}
	return c.verify(frame)
}

// scan takes the length-prefixed frames from the buffer. After a fault it moves
// on by one byte only, since a true frame may start inside a false one.
func (c *Codec) scan(final bool, handle Handler) {
	rest := c.buf
	for len(rest) > 0 {
		message, size, err := c.prefixed(rest)
		if size > len(rest) {
			if !final {
				break
			}
			err = ErrCut
		}
		if err != nil {
			size = 1
		}
		rest = rest[size:]
		c.frameEnd = c.fed - int64(len(rest))
		c.deliver(message, err, handle)
	}
	c.buf = append(c.buf[:0], rest...)
}

// prefixed reads the frame at the head of data; a size beyond it asks for more.
func (c *Codec) prefixed(data []byte) (message []byte, size int, err error) {
	if n := min(len(data), len(c.start)); !bytes.Equal(data[:n], c.start[:n]) {
		return nil, 0, ErrNoise
	}
	header := c.cfg.HeaderBytes
	body := len(c.start) + header + c.cfg.LengthBytes
	if len(data) < body {
		return nil, body, nil
	}
	length := int(c.Uint(data[len(c.start)+header : body]))
	if header+length > c.longest {
		return nil, 0, ErrTooLong
	}
	size = body + length + c.check.size + len(c.end)
	if size > len(data) {
		return nil, size, nil
	}
	if !bytes.HasSuffix(data[:size], c.end) {
		return nil, 0, ErrEnd
	}
	inner, err := c.verify(data[:size-len(c.end)])
	if err != nil {
		return nil, 0, err
	}
	c.scratch = append(append(c.scratch[:0], inner[:header]...), inner[header+c.cfg.LengthBytes:]...)
	return c.scratch, size, nil
}
