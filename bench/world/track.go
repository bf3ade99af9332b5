package world

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"time"

	"evcgw/hal/signals"
	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

const (
	// BaliseSpacing is the distance between the balises of a group.
	BaliseSpacing etcs.Distance = 3
	// MaxBalises is the most balises that lie on the line at once.
	MaxBalises = 100_000
	// rememberedGroups is how many of the groups last passed can serve as a reference.
	rememberedGroups = 32
)

// Balise is one balise on the line.
type Balise struct {
	At etcs.Distance
	// Telegram holds the user bits. Without any, the balise is detected and not decoded.
	Telegram []byte
	// Raw says that Telegram is what the BTM reports, and is not to be shaped.
	Raw bool
}

// Reference is a linked balise group that the train has passed.
type Reference struct {
	Group etcs.GroupID
	At    etcs.Distance
}

type track struct {
	balises []Balise // by place
	next    uint16   // NID_BG
	passed  []Reference
	drift   etcs.Distance
}

// Lay puts balises on the line. They answer each time that the antenna passes.
func (w *World) Lay(balises ...Balise) error {
	if w.ports.Balises == nil {
		return noStimulus(port("the BTM"))
	}
	t := &w.track
	if len(t.balises)+len(balises) > MaxBalises {
		return fmt.Errorf("the line holds at most %d balises", MaxBalises)
	}
	for _, b := range balises {
		t.balises = slices.Insert(t.balises, t.beyond(b.At), b)
	}
	return nil
}

// SetBTMAlarm begins or ends the integrity alarm of the BTM.
func (w *World) SetBTMAlarm(on bool) error {
	if w.ports.Balises == nil {
		return noStimulus(port("the BTM"))
	}
	if err := w.ports.Balises.Alarm(w.Now(), on); err != nil {
		return fmt.Errorf("%w: %w", ErrNoStimulus, err)
	}
	return nil
}

// CanPassBalises reports whether the rack can move the train and report balises.
func (w *World) CanPassBalises() bool {
	return w.ports.Balises != nil && w.ports.Train.Reaches(signals.Distance)
}

// Lift takes away the balises in rear of a place.
func (w *World) Lift(before etcs.Distance) {
	w.track.balises = slices.Delete(w.track.balises, 0, w.track.beyond(before))
}

// beyond returns the index of the first balise beyond a place.
func (t *track) beyond(at etcs.Distance) int {
	i, _ := slices.BinarySearchFunc(t.balises, at, func(b Balise, at etcs.Distance) int {
		return cmp.Or(cmp.Compare(b.At, at), -1)
	})
	return i
}

// NextGroup returns an identity that no group has had for a long time.
func (w *World) NextGroup() etcs.GroupID {
	id := etcs.NewGroupID(w.Setup.Country, w.track.next)
	w.track.next = (w.track.next + 1) % etcs.UnknownGroup.Number()
	return id
}

// LayGroup lays a linked group of two balises, nominal towards cab A, with its
// location reference at a place.
func (w *World) LayGroup(at etcs.Distance, packets ...language.Packet) (etcs.GroupID, error) {
	t := language.Telegram{Last: 1, Counter: language.CounterFitsAll, Group: w.NextGroup(), Linked: true, Packets: packets}
	first, err := t.Encode(language.Fit)
	if err != nil {
		return 0, err
	}
	t.Position, t.Packets = 1, nil
	second, err := t.Encode(language.Fit)
	if err != nil {
		return 0, err
	}
	return t.Group, w.Lay(Balise{At: at, Telegram: first}, Balise{At: at + BaliseSpacing, Telegram: second})
}

// Ahead returns the nearest whole metre at which a new group fits in front of the antenna.
func (w *World) Ahead() etcs.Distance { return etcs.Distance(int64(w.Antenna())) + 2 }

// Pass lets time pass until the antenna is beyond a place and the on-board has
// had time to read what lies there.
func (w *World) Pass(ctx context.Context, at etcs.Distance) error {
	ahead := w.Antenna() < at
	passed := func() bool { return w.Antenna() < at != ahead }
	if err := w.Driver.DriveUntil(ctx, time.Hour, fmt.Sprintf("the balise at %.0f m to be passed", at), passed); err != nil {
		return err
	}
	return w.Run(ctx, w.Latency())
}

// passBalises reports the balises between the antenna's place at an earlier time and now.
func (w *World) passBalises(from etcs.Distance, since, now time.Duration) {
	to, t := w.Antenna(), &w.track
	passed := t.balises[t.beyond(min(from, to)):t.beyond(max(from, to))]
	if len(passed) == 0 {
		return
	}
	if passed = slices.Clone(passed); to < from { // a listener may lay or lift
		slices.Reverse(passed)
	}
	for _, b := range passed {
		detected := since + time.Duration(float64(now-since)*float64((b.At-from)/(to-from)))
		w.notice(b)
		w.emit(Event{Kind: Passed, Data: b.Telegram})
		switch btm := w.ports.Balises; {
		case len(b.Telegram) == 0:
			btm.PassUndecoded(now, detected)
		case b.Raw:
			btm.PassRaw(now, detected, b.Telegram)
		default:
			w.Stop(btm.Pass(now, detected, b.Telegram))
		}
	}
}

// notice remembers a balise that is a linked group's location reference.
func (w *World) notice(b Balise) {
	telegram, err := language.DecodeTelegram(b.Telegram)
	if b.Raw || err != nil || !telegram.Linked || telegram.Position != 0 {
		return
	}
	t := &w.track
	if n := len(t.passed); n > 0 {
		between := b.At - t.passed[n-1].At
		t.drift += (w.measured(between) - between).Abs()
	}
	t.passed = append(slices.Delete(t.passed, 0, len(t.passed)/rememberedGroups), Reference{telegram.Group, b.At})
}

// Reported returns the group that the on-board last reported to an RBC as its
// LRBG, to which the RBCs refer. It is not found while the train has reported none
// of the groups that it passed lately.
func (w *World) Reported() (ref Reference, found bool) {
	for _, ref := range slices.Backward(w.track.passed) {
		if ref.Group == w.radio.lrbg {
			return ref, true
		}
	}
	return Reference{Group: w.radio.lrbg}, false
}
