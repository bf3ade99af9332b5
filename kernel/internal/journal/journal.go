// Package journal takes what the rooms write down in one step: events for people, and
// juridical records. A room cannot read it, so nothing in it steers the on-board.
package journal

import (
	"time"

	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/position"
	"evcgw/kernel/internal/situation"
	"evcgw/kernel/jru"
	"evcgw/kernel/language"
	"evcgw/kernel/origin"
)

// Kind is a kind of event.
type Kind uint8

// The kinds, as kernel.EventKind describes them.
const (
	Mode Kind = iota
	Level
	EmergencyBrake
	ServiceBrake
	Symbol
	BaliseGroup
	Rejected
)

// Event is a change that an engineer would look for in a log.
type Event struct {
	Kind   Kind
	Mode   etcs.Mode
	Level  etcs.Level
	On     bool
	Symbol string
	Group  etcs.GroupID
	Cause  Cause
}

// Why is a room's explanation of what it does.
type Why struct {
	Reason, Clause string
	// Origin is that of the stored item behind it. Without one, the input being
	// handled counts.
	Origin origin.Origin
	Target Target
}

// Target is the limit behind a brake command, as kernel.Target describes it.
type Target struct {
	Known    bool
	Speed    etcs.Speed
	Distance etcs.Distance
}

// Cause is an explanation with the circumstances of its moment.
type Cause struct {
	Why
	Input        string
	Speed, Limit etcs.Speed
}

// Pages is what has been written in one step. The cycle owns it.
type Pages struct {
	Events  []Event
	Records [][]byte
	bytes   []byte // backs Records
}

// Clear makes room for the next step.
func (p *Pages) Clear() { p.Events, p.Records, p.bytes = p.Events[:0], p.Records[:0], p.bytes[:0] }

// Journal writes on pages.
type Journal struct {
	now     situation.View
	pages   *Pages
	noted   []jru.Record // in this step, and not yet on the pages
	encoder jru.Encoder
	engine  etcs.EngineID
	epoch   time.Time
}

// New returns the journal of an engine whose time zero is at epoch.
func New(now situation.View, pages *Pages, engine etcs.EngineID, epoch time.Time) *Journal {
	return &Journal{now: now, pages: pages, engine: engine, epoch: epoch}
}

// Cause adds the present circumstances to an explanation.
func (j *Journal) Cause(why Why) Cause {
	if !why.Origin.Known() {
		why.Origin = j.now.Origin()
	}
	return Cause{Why: why, Input: j.now.Input(), Speed: j.now.Speed(), Limit: j.now.Limits().Permitted}
}

// Emit writes an event.
func (j *Journal) Emit(e Event) { j.pages.Events = append(j.pages.Events, e) }

// Reject reports information that the on-board does not use.
func (j *Journal) Reject(reason, clause string, from origin.Origin) {
	j.Emit(Event{Kind: Rejected, Cause: j.Cause(Why{Reason: reason, Clause: clause, Origin: from})})
}

// Record notes one juridical record, with the header of this moment. What the record
// points to must not change before [Journal.WriteRecords].
func (j *Journal) Record(r *jru.Record) {
	if j.now.Recording() && j.now.Mode() != etcs.NP {
		r.Header = j.header()
		j.noted = append(j.noted, *r)
	}
}

// WriteRecords encodes the noted records. It ends a step, so that no brake command waits for that.
func (j *Journal) WriteRecords() {
	for i := range j.noted {
		j.write(&j.noted[i])
	}
	j.noted = j.noted[:0]
}

func (j *Journal) write(r *jru.Record) {
	p := j.pages
	start := len(p.bytes)
	var err error
	if p.bytes, err = j.encoder.Append(p.bytes, r); err != nil {
		j.Reject("juridical record "+r.Kind.String()+": "+err.Error(), "3.20.1.2", origin.Origin{Source: origin.OnBoard})
		return
	}
	p.Records = append(p.Records, p.bytes[start:len(p.bytes):len(p.bytes)])
}

// header is Subset-027 4.1.1.2.
func (j *Journal) header() jru.Header {
	at := position.Nowhere()
	if j.now.PositionStatus() != dmi.Unknown {
		at = j.now.Report()
	}
	h := jru.Header{
		Time: j.epoch.Add(j.now.Time()).UTC(),
		LRBG: at.LRBG, Distance: at.Distance, DoubtOver: at.OverReading, DoubtUnder: at.UnderReading,
		Orientation: language.Direction(at.Orientation), Side: language.Direction(at.Side),
		Speed: j.now.Speed(), DriverID: j.now.Identity().DriverID.Value, Engine: j.engine,
		Version: language.Version(j.now.Version()), Level: j.now.Level(), Mode: j.now.Mode(),
	}
	if at.LRBG == etcs.UnknownGroup {
		h.Distance, h.DoubtOver, h.DoubtUnder = language.Unknown, language.Unknown, language.Unknown
	}
	return h
}
