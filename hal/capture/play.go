package capture

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"time"

	"evcgw/hal"
	"evcgw/kernel"
)

// maxOutputs bounds the records that follow from one input.
const maxOutputs = 1 << 16

// Result is the outcome of a replay. The outputs are the traffic sent on each
// wire but the radio's, the requests to the radio with their messages, the
// juridical records, and the events.
type Result struct {
	Inputs, Outputs int           // as captured
	Duration        time.Duration // up to the last input
	Cut             bool          // the recording was not ended in order
	// First is the first output that differs, and nil when all are identical.
	First *Difference
	// FirstEvent is the first difference in modes, levels, brakes and other events.
	FirstEvent *Difference
}

// Player applies a capture's inputs to a gateway and compares the outputs. The
// gateway is built with [Player.Radio] in place of its radio driver.
type Player struct {
	// Before, if set, is called before each input; it may wait, to pace the replay.
	Before func(input *Record) error

	reader   *Reader
	result   Result
	captured []Record // what followed the present input
	replayed []Record
	radio    int      // the index in captured up to which the radio has been played
	port     hal.Port // the radio's
}

// NewPlayer returns a player for a capture that has not been read beyond its header.
func NewPlayer(r *Reader) *Player { return &Player{reader: r} }

// Play replays the whole capture on g, which has not yet started.
func (p *Player) Play(ctx context.Context, g *hal.Gateway) (Result, error) {
	if part := p.reader.Header.Part; part > 0 {
		return p.result, fmt.Errorf("this is part %d of a rotated capture, and the on-board's state comes from the parts before it: replay the first", part)
	}
	watch(g, p.collect)
	next, err := p.gather()
	for err == nil {
		input := next
		next, err = p.gather()
		if applyErr := errors.Join(ctx.Err(), p.apply(g, &input)); applyErr != nil {
			return p.result, applyErr
		}
		p.compare(&input, p.reader.Cut() || err != nil && !errors.Is(err, io.EOF))
	}
	if p.result.Cut = p.reader.Cut(); errors.Is(err, io.EOF) {
		return p.result, nil
	}
	return p.result, err
}

// gather reads outputs up to the next input, which it returns.
func (p *Player) gather() (Record, error) {
	p.captured, p.replayed, p.radio = p.captured[:0], p.replayed[:0], 0
	for len(p.captured) < maxOutputs {
		r, err := p.reader.Next()
		if err != nil || r.Kind.IsInput() {
			return r, err
		}
		if compared(&r) {
			p.captured = append(p.captured, r)
		}
	}
	return Record{}, fmt.Errorf("%w: more than %d outputs follow one input", errDamaged, maxOutputs)
}

// compared leaves out the radio's wire, which only the keys could reproduce.
func compared(r *Record) bool { return !r.Kind.IsInput() && (r.Kind != Sent || r.Link != RadioLink) }

func (p *Player) collect(r *Record) {
	if compared(r) {
		kept := *r
		kept.Data, kept.Traffic.Data = slices.Clone(r.Data), slices.Clone(r.Traffic.Data)
		kept.Request.Message = slices.Clone(r.Request.Message)
		p.replayed = append(p.replayed, kept)
	}
}

func (p *Player) apply(g *hal.Gateway, input *Record) error {
	if p.Before != nil {
		if err := p.Before(input); err != nil {
			return err
		}
	}
	step := hal.Step{Kind: hal.StepKind(slices.Index(stepKinds[:], input.Kind)), Time: input.Time, Traffic: input.Traffic, Input: input.Input}
	if input.Kind == Received {
		var found bool
		if step.Link, found = g.Find(input.Link); !found {
			return fmt.Errorf("the capture has traffic on the link %q, which this profile does not have", input.Link)
		}
	}
	p.result.Inputs++
	p.result.Duration = input.Time
	err := g.Apply(&step)
	// A kernel that took another path still hears all that the radio said.
	for i := p.radio; i < len(p.captured) && err == nil; i = max(i+1, p.radio) {
		if r := &p.captured[i]; r.Kind == RadioIndicated {
			p.radio = i + 1
			err = g.Apply(&hal.Step{Kind: hal.Entered, Time: input.Time, Input: r.Input})
		} else if r.Kind == RadioRefused && p.port != nil {
			p.radio = i + 1
			p.port.Reject(r.Text)
		}
	}
	return err
}

// compare holds one input's outputs against the captured ones, of which only the
// first are there when the capture is cut.
func (p *Player) compare(input *Record, cut bool) {
	p.result.Outputs += len(p.captured)
	if p.result.First == nil {
		if d := firstDifference(input, p.captured, p.replayed, cut); d != nil && firstDifference(input, byStream(p.captured), byStream(p.replayed), false) != nil {
			p.result.First = d
		}
	}
	if p.result.First != nil && p.result.FirstEvent == nil {
		other := func(r Record) bool { return r.Kind != Announced }
		p.result.FirstEvent = firstDifference(input, slices.DeleteFunc(p.captured, other), slices.DeleteFunc(p.replayed, other), cut)
	}
}

// byStream sorts outputs by their wire or kind. Each of these must keep its order, but
// which of them is served first is the gateway's business, and has changed.
func byStream(outputs []Record) []Record {
	return slices.SortedStableFunc(slices.Values(outputs), func(a, b Record) int {
		return cmp.Or(cmp.Compare(a.Kind, b.Kind), cmp.Compare(a.Link, b.Link))
	})
}

func firstDifference(input *Record, captured, replayed []Record, cut bool) *Difference {
	i := 0
	for i < len(captured) && i < len(replayed) && same(&captured[i], &replayed[i]) {
		i++
	}
	if i == len(captured) && (cut || i == len(replayed)) {
		return nil
	}
	d := &Difference{Input: *input}
	if i < len(captured) {
		d.Captured = new(captured[i])
	}
	if i < len(replayed) {
		d.Replayed = new(replayed[i])
	}
	return d
}

// same compares two outputs byte by byte. The wording of an event's cause is no output.
func same(a, b *Record) bool {
	if a.Kind != b.Kind || a.Time != b.Time || a.Link != b.Link || a.Traffic.Frame != b.Traffic.Frame {
		return false
	}
	if a.Kind == Announced {
		return a.Text == b.Text
	}
	x, errX := appendPayload(nil, a)
	y, errY := appendPayload(nil, b)
	return errX == nil && errY == nil && bytes.Equal(x, y)
}

// Radio builds the driver that stands in for the radio: it tells the kernel what
// the real one told it, at the same moments.
func (p *Player) Radio(port hal.Port, _ hal.Wire) hal.Driver {
	p.port = port
	return standIn{p}
}

type standIn struct{ *Player }

func (s standIn) Receive(time.Duration, hal.Traffic)         { s.speak() }
func (s standIn) Tick(time.Duration)                         { s.speak() }
func (s standIn) Request(time.Duration, kernel.RadioRequest) { s.speak() }

// speak plays each of the radio's records that is due: as many outputs have been
// replayed as were captured before it. None is skipped if the kernel now says more.
func (s standIn) speak() {
	for s.radio < len(s.captured) && s.radio <= len(s.replayed) {
		r := &s.captured[s.radio]
		s.radio++
		switch r.Kind {
		case RadioIndicated:
			s.port.Input(r.Input)
		case RadioRefused:
			s.port.Reject(r.Text)
		}
	}
}
