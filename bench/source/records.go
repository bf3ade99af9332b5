package source

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"time"

	"evcgw/drivers/btm/airgap"
	"evcgw/hal/jrufile"
	"evcgw/kernel/etcs"
	"evcgw/kernel/jru"
)

// Records is the format of a JRU file, and of bare Subset-027 records.
const Records Format = "juridical recording"

// Recorded is one juridical record, or what a row of a recorder's table has of one.
type Recorded struct {
	// Number counts the file's records from 1.
	Number int
	// Record is whole if Whole is set. Otherwise it has what the table gives of the
	// header and the body, and is of the kind [jru.General] where that is all.
	jru.Record
	Whole bool
	// Outputs is what the record says that the on-board did.
	Outputs Outputs
}

// Outputs holds what one record says of an on-board. What it does not say is nil.
type Outputs struct {
	Level                        *etcs.Level
	Mode                         *etcs.Mode
	EmergencyBrake, ServiceBrake *bool
	// Permitted is [jru.None] while the driver is shown no permitted speed.
	Permitted *etcs.Speed
}

// OutputsOf returns what a whole record says of the on-board. The result points into r.
func OutputsOf(r *jru.Record) Outputs {
	o := Outputs{Level: &r.Level, Mode: &r.Mode}
	switch r.Kind {
	case jru.EmergencyBrake:
		o.EmergencyBrake = &r.On
	case jru.ServiceBrake:
		o.ServiceBrake = &r.On
	case jru.Monitoring:
		o.Permitted = &r.Monitoring.Permitted
	}
	return o
}

// recording is the state of reading records, from any format.
type recording struct {
	count   int
	whole   bool      // the table's hex is whole records
	latest  time.Time // of the last record that had a time
	elapsed time.Duration
	// What has been noticed once.
	setBack, overruled, strangeKind bool
}

func isRecords(_ *Source, head []byte) bool { return jrufile.Is(head) }

func (s *Source) readRecords() {
	r, err := jrufile.NewReader(s.raw)
	if err != nil {
		s.err = err
		return
	}
	if notice := r.Framing().Notice(); notice != "" {
		s.notice("%s", notice)
	}
	for !s.stopped {
		data, err := r.Next()
		it := Item{Byte: r.Offset()}
		switch {
		case errors.Is(err, io.EOF):
			if r.Cut() {
				s.notice("the recording stops short; it is read up to its last complete record")
			}
			return
		case errors.As(err, new(*jrufile.DamageError)):
			it.Err = err
		case err != nil:
			s.err = err
			return
		default:
			record, err := jru.Decode(bytes.Clone(data))
			s.takeRecord(&it, &record, err)
		}
		s.emit(it)
	}
}

// takeRecord fills in the item of a whole record, or of one that could not be decoded.
func (s *Source) takeRecord(it *Item, record *jru.Record, fault error) {
	s.records.count++
	r := &Recorded{Number: s.records.count, Record: *record, Whole: true}
	if it.Recorded, it.Err = r, fault; fault != nil {
		return
	}
	r.Outputs = OutputsOf(&r.Record)
	it.Time, it.Speed = new(s.recordTime(it)), &r.Speed
	it.Kind, it.Data, it.Bits = Odometry, nil, 0
	switch r.Kind {
	case jru.FromBalise:
		it.Kind, it.Data = Balise, r.Data
		_, it.Bits = airgap.Fit(r.Data)
		it.Bits = min(it.Bits, 8*len(r.Data))
	case jru.FromRBC, jru.ToRBC:
		it.Kind, it.Data, it.Bits, it.StatedVersion = Radio, r.Data, 8*len(r.Data), r.Version.String()
		if it.Label = "from RBC " + r.Peer.String(); r.Kind == jru.ToRBC {
			it.Label = "to RBC " + r.Peer.String()
		}
	}
	switch size := len(it.Data); {
	case it.Kind != Odometry && size == 0:
		it.Data, it.Err = nil, errors.New("the record holds no bits")
	case it.Kind == Balise && size > longUser:
		it.Data, it.Bits, it.Err = nil, 0, fmt.Errorf("the record's telegram has %d bytes, and the longest has %d", size, longUser)
	}
}

// recordTime returns the time since the first record. The records are in the order of
// their events, so a clock that is set back lets no time pass.
func (s *Source) recordTime(it *Item) time.Duration {
	c, stamp := &s.records, it.Recorded.Time
	switch {
	case stamp.IsZero():
		return c.elapsed
	case c.latest.IsZero():
	case stamp.Before(c.latest) && !c.setBack:
		c.setBack = true
		s.notice("%s: the recorder's clock goes back by %v; the records keep their order", it.Where(), c.latest.Sub(stamp))
	case stamp.After(c.latest):
		c.elapsed = max(c.elapsed, c.elapsed+stamp.Sub(c.latest))
	}
	c.latest = stamp
	return c.elapsed
}
