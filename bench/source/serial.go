package source

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"
	"time"

	"evcgw/drivers/btm"
	"evcgw/hal"
	"evcgw/hal/profile"
	"evcgw/kernel"
	"evcgw/kernel/etcs"
)

// maxUnframed is the number of bytes without a sound frame after which a serial
// dump is given up.
const maxUnframed = 1 << 20

// dump is the port of a BTM driver that reads a file.
type dump struct {
	driver *btm.Driver
	emit   func(Item)
	read   int64
	faults []string // since the last item
}

func newDump(cfg profile.BTM, emit func(Item)) *dump {
	d := &dump{emit: emit}
	d.driver = btm.New(cfg, d, nil)
	return d
}

func (d *dump) Reject(reason string)                   { d.faults = append(d.faults, reason) }
func (d *dump) OdometerAt(time.Duration) etcs.Distance { return 0 }

func (d *dump) Input(in kernel.Input) {
	b, ok := in.(kernel.Balise)
	switch {
	case !ok:
	case len(b.Telegram) > 0:
		d.flush()
		d.emit(Item{Kind: Balise, Byte: d.read, Data: b.Telegram, Bits: value{b.Telegram, 8 * len(b.Telegram)}.userBits()})
	default:
		if len(d.faults) == 0 {
			d.Reject("balise detected but not decoded")
		}
		d.emit(Item{Kind: Balise, Byte: d.read, Undecoded: true, Err: d.takeFaults()})
	}
}

func (d *dump) takeFaults() error {
	err := errors.New(strings.Join(d.faults, "; "))
	d.faults = nil
	return err
}

func (d *dump) flush() {
	if len(d.faults) > 0 {
		d.emit(Item{Byte: d.read, Err: d.takeFaults()})
	}
}

// feed hands over byte by byte, so that each item knows its place.
func (d *dump) feed(data []byte) {
	for i := range data {
		d.read++
		d.driver.Receive(0, hal.Traffic{Kind: hal.Bytes, Data: data[i : i+1]})
		d.flush()
	}
}

// framed reports whether the head of a file holds frames that can be trusted to
// be frames: without a checksum or start byte, any list of hex lines would do.
func framed(cfg profile.BTM, head []byte) bool {
	if cfg.Framing.Checksum == "none" && len(cfg.Framing.Start) == 0 && cfg.Types == nil {
		return false
	}
	head = head[:min(len(head), 8<<10)]
	if start := cfg.Framing.Start; len(start) > 0 && bytes.IndexByte(head, byte(start[0])) < 0 {
		return false
	}
	bad := 0
	d := newDump(cfg, func(it Item) {
		if it.Err != nil {
			bad++
		}
	})
	d.feed(head)
	good := d.driver.Messages()
	return good > 0 && good >= bad/2
}

func (s *Source) readSerial() {
	var d *dump
	leading := 0
	d = newDump(*s.options.BTM, func(it Item) {
		if d.driver.Messages() == 0 && !it.Undecoded { // a recording may begin inside a frame
			leading++
			return
		}
		s.emit(it)
	})
	buffer := make([]byte, 4096)
	var sound int64 // bytes read when a message last came
	for !s.stopped && s.err == nil && d.read-sound <= maxUnframed {
		n, err := s.raw.Read(buffer)
		before := d.driver.Messages()
		if d.feed(buffer[:n]); d.driver.Messages() > before {
			sound = d.read
		}
		if errors.Is(err, io.EOF) {
			d.driver.Receive(0, hal.Traffic{Kind: hal.Down})
			d.flush()
			break
		}
		s.err = err
	}
	switch {
	case s.err != nil || s.stopped:
	case d.driver.Messages() == 0:
		s.err = errors.New("this is not text, and holds no frame of the profile's BTM; a serial dump needs the profile that describes its framing")
	case d.read-sound > maxUnframed:
		s.err = fmt.Errorf("byte %d: no frame of the profile's BTM in the %d MiB that follow", sound, maxUnframed>>20)
	case leading > 0:
		s.notice("the bytes before the first frame are left out")
	}
}
