package replay

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"evcgw/bench/source"
	"evcgw/hal"
	"evcgw/kernel"
	"evcgw/kernel/etcs"
	"evcgw/kernel/origin"
)

const (
	// MaxOrigins is how many of a file's latest telegrams and messages an origin can name the line of.
	MaxOrigins = 16_384
	// maxUnderWay is how many may be on the wires at once.
	maxUnderWay = 256
	// benchAuthority is where the authority ends that the bench gives on the way to a start.
	benchAuthority = 10 * etcs.Kilometre
)

// provenance knows which of the kernel's inputs are the file's. It counts them as
// [origin.Origin] does, and knows the file's by their bits.
type provenance struct {
	count, atStart uint64
	underWay       []sentItem
	arrived        []arrival // in rising order
	forgotten      uint64    // the latest that has left arrived
}

type sentItem struct {
	item *source.Item
	bits []byte // with which the kernel's input will begin; none for a balise that is not decoded
}

type arrival struct {
	input uint64
	line  int
	where string // if the line alone does not say it
}

// send notes an item of the file that has been put on a wire.
func (p *provenance) send(it *source.Item, bits []byte) {
	if len(p.underWay) == maxUnderWay {
		p.underWay = p.underWay[1:]
	}
	p.underWay = append(p.underWay, sentItem{it, bits})
}

// arrive counts an input, and returns its item if it is one of the file's.
func (p *provenance) arrive(kind source.Kind, bits []byte) *source.Item {
	p.count++
	i := slices.IndexFunc(p.underWay, func(s sentItem) bool {
		return s.item.Kind == kind && bytes.HasPrefix(bits, s.bits) && (len(bits) == 0) == (len(s.bits) == 0)
	})
	if i < 0 {
		return nil
	}
	it := p.underWay[i].item
	// Each wire keeps its order, so what was sent on it before has been lost.
	earlier := slices.DeleteFunc(p.underWay[:i], func(s sentItem) bool { return s.item.Kind == kind })
	p.underWay = append(earlier, p.underWay[i+1:]...)
	if len(p.arrived) == MaxOrigins {
		p.forgotten, p.arrived = p.arrived[0].input, p.arrived[1:]
	}
	a := arrival{input: p.count, line: it.Line}
	if it.Line == 0 && it.Where() != new(source.Item).Where() || it.Sheet != "" {
		a.where = it.Where()
	}
	p.arrived = append(p.arrived, a)
	return it
}

// find returns the place of an input in the file, or that it is the bench's own.
func (p *provenance) find(input uint64) (a arrival, bench bool) {
	i, found := slices.BinarySearchFunc(p.arrived, input, func(a arrival, input uint64) int { return cmp.Compare(a.input, input) })
	if found {
		return p.arrived[i], false
	}
	return arrival{}, input > 0 && (input <= p.atStart || input > p.forgotten)
}

// countInput sees each input of the kernel, before the events that it causes.
func (j *journey) countInput(_ time.Duration, in kernel.Input, _ *kernel.Outputs) {
	var it *source.Item
	switch in := in.(type) {
	case kernel.Balise:
		it = j.provenance.arrive(source.Balise, in.Telegram)
	case kernel.RadioEvent:
		if in.Kind != kernel.RadioReceived {
			return
		}
		it = j.provenance.arrive(source.Radio, in.Message)
	default:
		return
	}
	if j.OnInput != nil {
		j.OnInput(j.provenance.count, it)
	}
}

// attribute names the place in the file that an event comes from. Of a brake command or
// a trip that comes from the bench instead, it says so.
func (j *journey) attribute(e *hal.Event) {
	a, bench := j.provenance.find(e.Cause.Origin.Input)
	e.Cause.Origin.Line, e.OriginAt = a.line, a.where
	if bench {
		e.OriginAt = "the bench's own"
	}
	if e.Intervenes() {
		e.Invented = cmp.Or(j.inventedData(&e.Cause, bench), j.inventedMovement(&e.Cause))
	}
}

// inventedData says what the bench made up of a cause, and what the file lacks. It is empty
// for a cause that is the file's.
func (j *journey) inventedData(c *kernel.Cause, benchInput bool) string {
	const lacksTrack = "the file begins in mid-journey, and the track data that the train had then " +
		"(movement authority, speed profile and gradient) is missing"
	switch from := c.Origin; {
	case benchInput && from.Input > j.provenance.atStart:
		return "that message is the bench's own: the file lacks what the RBC sent then"
	case benchInput && c.Target.Known && c.Target.Speed > 0:
		return fmt.Sprintf("the limit of %.0f km/h is the bench's own: %s", c.Target.Speed.KMH(), lacksTrack)
	case benchInput:
		return "that authority is the bench's own: " + lacksTrack
	case from.Source == origin.TrainData && !j.hasTrainData:
		return fmt.Sprintf("the train's maximum speed of %.0f km/h is the bench's own, from the profile: the file lacks the train data",
			j.world.Rig.Config.Train.MaxSpeed.KMH())
	case from.Source != origin.Default || j.start == nil:
		return ""
	case j.recording == nil && !j.leftStartMode:
		return fmt.Sprintf("the mode %v and its default limits are the bench's own: the file lacks the mode, the national values and the track data that the train had when it begins",
			j.start.Mode)
	}
	return "the default national values are the bench's own: the file lacks those that the train had when it begins (packet 3)"
}

// inventedMovement is inventedData for a cause that lies in where the train is.
func (j *journey) inventedMovement(c *kernel.Cause) string {
	const linkingWindow = "3.16.2.3.1"
	switch byPlace := c.Input == "odometry" || c.Input == "tick" || strings.HasPrefix(c.Clause, linkingWindow); {
	case !byPlace || !j.begun || j.cues.pacing == timed:
		return ""
	case j.world.Train.Hauled:
		return "the movement is the bench's own, which hauls the train on: the file lacks times, and whatever let the real train go further"
	case j.cues.pacing == listed:
		return "the places of the balise groups are the bench's own: the file lacks positions"
	}
	return ""
}

func (s *Start) needsAuthority() bool { return s.Mode.In(etcs.FS, etcs.OS, etcs.LS, etcs.RV) }

// noticeSupplies says what the way to the start has given the on-board.
func (j *journey) noticeSupplies() {
	supplied := "the default national values"
	if train := &j.world.Rig.Config.Train; !j.startsWithTrainData && j.start.Mode != etcs.SB {
		supplied += fmt.Sprintf(" and the profile's train data (%.0f m, %.0f km/h), from which the braking curves follow", train.Length, train.MaxSpeed.KMH())
	}
	j.notice("the bench supplies %s", supplied)
	if j.start.needsAuthority() {
		j.notice("the track data at the start is missing, so the bench supplies its own: an authority of %.0f km at %.0f km/h on level track",
			benchAuthority/etcs.Kilometre, j.benchLimit.KMH())
	}
}
