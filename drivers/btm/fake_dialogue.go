package btm

import (
	"bytes"
	"slices"
	"time"

	"evcgw/drivers/internal/framing"
	"evcgw/hal/profile"
)

// maxWaiting bounds the reports that the fake keeps for a gateway that does not ask
// for them or acknowledge them. A further one is lost, and leaves a gap in the numbers.
const maxWaiting = 64

// Told is what the gateway has last told a BTM. A value that the profile's dialogue
// lacks is zero.
type Told struct {
	Started   bool // the start frames have all come
	AntennaOn bool // true also without an antenna in the profile
	Antenna   int  // its code
	SpeedKMH  float64
	Time      time.Duration // as far as the field holds it
}

// partner is the BTM's half of a dialogue.
type partner struct {
	script
	fake   *Fake
	handle framing.Handler
	now    time.Duration

	started      int // start frames that have come
	latest       fields
	antennaKnown bool
	addressed    bool // a frame has come
	lastFrame    time.Duration

	waiting   []report // the first is under way once it has tries
	tries     int
	answerDue time.Duration
	lost      uint32 // reports that found no room since the last one that did
}

// report is a message that waits to be sent or acknowledged.
type report struct {
	kind       kind
	detected   time.Duration
	payload    []byte
	number     uint32
	lostBefore uint32
}

func newPartner(f *Fake) *partner {
	p := &partner{script: newScript(&f.cfg), fake: f}
	p.handle = p.frame
	longest := 0
	for _, s := range p.shapes() {
		longest = max(longest, s.size)
	}
	p.codec.Limit(longest) // so that a corrupt length does not deafen the BTM for long
	return p
}

// Told returns what the fake has heard from the gateway.
func (f *Fake) Told() Told {
	p := f.partner
	if p == nil {
		return Told{Started: true, AntennaOn: true}
	}
	told := Told{Started: p.started == len(p.start), AntennaOn: true, Antenna: int(p.latest[profile.BTMAntennaField])}
	if a := p.Antenna; a != nil {
		told.AntennaOn = p.antennaKnown && (told.Antenna == a.CabA || told.Antenna == a.CabB)
	}
	if s := p.Speed; s != nil && s.Signed {
		told.SpeedKMH = float64(difference(p.latest[profile.BTMSpeed], 0, s.Bytes)) * s.Unit
	} else if s != nil {
		told.SpeedKMH = float64(p.latest[profile.BTMSpeed]) * s.Unit
	}
	if p.Time != nil {
		told.Time = time.Duration(p.latest[profile.BTMTime]) * p.Time.Unit
	}
	return told
}

func (p *partner) receive(now time.Duration, data []byte) {
	p.now = now
	p.codec.Feed(data, p.handle)
}

// frame takes a frame in every role that it fits, since one frame may have several.
func (p *partner) frame(raw []byte, err error) {
	if err != nil {
		return // the gateway tries again
	}
	p.addressed, p.lastFrame = true, p.now
	var command *shape
	for i, start := range p.start {
		if i <= p.started && p.take(start, raw) {
			command = start
			if i == p.started {
				p.started++
				break
			}
		}
	}
	if p.started == len(p.start) && p.take(p.antenna, raw) {
		command = p.antenna
	}
	if answer, confirmed := p.fake.confirmation(command); command != nil && confirmed {
		p.fake.send(answer, p.now, p.now, nil)
		return
	}
	if p.started < len(p.start) {
		return
	}
	if p.take(p.acknowledge, raw) && !p.acknowledge.has(profile.BTMAcknowledged) && p.tries > 0 {
		p.finish()
	}
	switch asked := p.take(p.cyclic, raw); {
	case p.Poll == nil:
		p.volunteer(p.now)
	case asked && len(p.waiting) > 0:
		p.sendFirst(p.now)
	case asked:
		p.fake.send(heartbeat, p.now, p.now, nil)
	}
}

// take notes the fields of a frame, if it has that shape.
func (p *partner) take(s *shape, raw []byte) bool {
	values, _, fits := s.read(raw)
	if !fits {
		return false
	}
	for _, part := range s.layout.Parts {
		p.latest[part.Field] = values[part.Field]
	}
	p.antennaKnown = p.antennaKnown || s.has(profile.BTMAntennaField)
	if s.has(profile.BTMAcknowledged) && p.tries > 0 &&
		difference(values[profile.BTMAcknowledged], p.waiting[0].number, p.fake.cfg.SequenceBytes) == 0 {
		p.finish()
	}
	return true
}

func (p *partner) tick(now time.Duration) {
	if p.LifeSign != nil && now-p.lastFrame > p.lifeLimit() {
		p.started, p.antennaKnown = 0, false
	}
	if p.Poll == nil {
		p.volunteer(now)
	}
}

func (p *partner) lifeLimit() time.Duration { return max(3*p.Period, p.fake.cfg.Silence()) }

// speaks reports whether the BTM may send without being asked.
func (p *partner) speaks(now time.Duration) bool {
	alive := p.LifeSign == nil || p.addressed && now-p.lastFrame <= p.lifeLimit()
	return p.Poll == nil && p.started == len(p.start) && alive
}

func (p *partner) add(now time.Duration, r report) {
	if len(p.waiting) == maxWaiting {
		p.lost++
		return
	}
	r.payload, r.lostBefore, p.lost = bytes.Clone(r.payload), p.lost, 0
	p.waiting = append(p.waiting, r)
	p.volunteer(now)
}

// volunteer sends what waits, and repeats what has not been acknowledged in time.
func (p *partner) volunteer(now time.Duration) {
	for p.speaks(now) && len(p.waiting) > 0 && (p.tries == 0 || now >= p.answerDue) {
		if p.tries == p.Tries() {
			p.finish()
		} else {
			p.sendFirst(now)
		}
	}
}

func (p *partner) sendFirst(now time.Duration) {
	r, f := &p.waiting[0], p.fake
	numbered := f.shapeOf(r.kind).has(profile.BTMSequence)
	if p.tries == 0 && numbered {
		f.sequence += 1 + r.lostBefore
		r.number = f.sequence
	}
	f.write(r.kind, r.number, now, r.detected, r.payload)
	p.tries++
	p.answerDue = now + p.Patience()
	if !p.Acknowledges() || !numbered {
		p.finish()
	}
}

// finish is done with the first report.
func (p *partner) finish() {
	p.waiting, p.tries = slices.Delete(p.waiting, 0, 1), 0
	if len(p.waiting) == 0 {
		p.fake.sequence += p.lost
		p.lost = 0
	}
}
