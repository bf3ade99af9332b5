package trackside

import (
	"errors"
	"fmt"
	"slices"
	"time"

	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/limit"
	"evcgw/kernel/origin"
)

// Confirm says what a text asks of the driver; the values are those of Q_TEXTCONFIRM.
type Confirm uint8

// The kinds of confirmation. A brake follows when the end condition comes first (3.12.3.4.7).
const (
	NoConfirmation Confirm = iota
	Confirmation
	ConfirmationOrServiceBrake
	ConfirmationOrEmergencyBrake
)

// Events are the mode and the level of a start or an end condition.
type Events struct {
	UsesMode, UsesLevel bool
	Mode                etcs.Mode
	Level               dmi.Level
}

// Text is a text message with its conditions (3.12.3.1.9).
type Text struct {
	Text             string
	Code             uint8 // Q_TEXT, of a fixed text
	Plain, Important bool

	// AllEvents asks for every event of a condition, rather than one (3.12.3.4.3.1).
	AllEvents bool
	// At is where the display starts and Length how far it lasts; each may be
	// [etcs.Infinite] for no such event, as Duration may be [etcs.Forever].
	At, Length etcs.Distance
	Duration   time.Duration
	Start, End Events

	Confirm Confirm
	// AckEnds lets the acknowledgement end the display by itself (3.12.3.4.3.2 a).
	AckEnds bool
	Report  Report
	Origin  origin.Origin

	id                        uint32
	shown, over, acknowledged bool
	since                     time.Duration
	endsAt                    etcs.Distance
}

// Report asks that an acknowledgement be reported to an RBC (3.12.3.5).
type Report struct {
	Wanted bool
	ID     uint8 // NID_TEXTMESSAGE
	RBC    etcs.RBCID
}

// Situation is what the conditions of texts are compared with.
type Situation struct {
	Now   time.Duration
	Front etcs.Distance // estimated
	Mode  etcs.Mode
	Level dmi.Level
}

// MaxTexts is the most text messages that are stored at once.
const MaxTexts = 32

// ErrTextRepeated rejects a text as 3.12.3.5.3 prescribes.
var ErrTextRepeated = errors.New("a text with the same identifier is not yet acknowledged")

// Texts holds the stored text messages. The zero value holds none.
type Texts struct {
	list   []Text
	lastID uint32
}

// Len returns the number of stored texts.
func (ts *Texts) Len() int { return len(ts.list) }

// Add stores a text. With [MaxTexts] stored, the oldest that awaits no
// acknowledgement makes room, or else the new one is lost; the error says which.
func (ts *Texts) Add(t Text) (err error) {
	if t.Report.Wanted && slices.ContainsFunc(ts.list, func(old Text) bool {
		return old.Report.Wanted && old.Report.ID == t.Report.ID && !old.acknowledged
	}) {
		return ErrTextRepeated
	}
	if len(ts.list) == MaxTexts {
		oldest := slices.IndexFunc(ts.list, func(old Text) bool { return !old.awaitsAck() })
		if oldest < 0 {
			return fmt.Errorf("%d texts await their acknowledgement: the new one is not stored", MaxTexts)
		}
		ts.list = slices.Delete(ts.list, oldest, oldest+1)
		err = fmt.Errorf("more than %d texts: the oldest is deleted", MaxTexts)
	}
	ts.lastID++
	t.id = ts.lastID
	ts.list = append(ts.list, t)
	return err
}

// Delete deletes the texts (4.10).
func (ts *Texts) Delete() { ts.list = nil }

// Shorten deletes the texts whose display would start beyond a location (A.3.4 [8], [13]).
func (ts *Texts) Shorten(at etcs.Distance) {
	ts.list = slices.DeleteFunc(ts.list, func(t Text) bool { return t.waitsBeyond(at) })
}

func (t *Text) waitsBeyond(at etcs.Distance) bool {
	return !t.shown && t.At < etcs.Infinite && limit.Beyond(t.At, at)
}

// overdue returns a text with this confirmation whose end condition has come first, or nil.
func (ts *Texts) overdue(c Confirm) *Text {
	for i := range ts.list {
		if t := &ts.list[i]; t.over && t.Confirm == c {
			return t
		}
	}
	return nil
}

// Turn follows a change of orientation, after which location x is called -x.
// The locations ahead are then behind: a text that waits for one is deleted.
func (ts *Texts) Turn() {
	ts.Shorten(-etcs.Infinite)
	for i := range ts.list {
		if t := &ts.list[i]; t.shown && t.endsAt < etcs.Infinite {
			t.endsAt = -t.endsAt
		}
	}
}

// Acknowledge takes the driver's acknowledgement of a [dmi.Message], and returns
// the report that is due.
func (ts *Texts) Acknowledge(id uint32) Report {
	for i := range ts.list {
		if t := &ts.list[i]; t.id == id && t.shown && t.awaitsAck() {
			t.acknowledged = true
			return t.Report
		}
	}
	return Report{}
}

// Update starts and ends displays. It appends the texts on display to shown.
func (ts *Texts) Update(s *Situation, shown []dmi.Message) []dmi.Message {
	ts.list = slices.DeleteFunc(ts.list, func(t Text) bool { return t.acknowledged && t.AckEnds })
	kept := ts.list[:0]
	for i := range ts.list {
		t := &ts.list[i]
		if !t.follow(s) {
			continue
		}
		if t.shown {
			shown = append(shown, dmi.Message{
				ID: t.id, Text: t.Text, Code: t.Code, Important: t.Important, Plain: t.Plain, NeedsAck: t.awaitsAck(), Since: t.since,
			})
		}
		kept = append(kept, *t)
	}
	ts.list = kept
	return shown
}

func (t *Text) awaitsAck() bool { return t.Confirm != NoConfirmation && !t.acknowledged }

// follow evaluates the conditions, and reports whether the text is still needed.
func (t *Text) follow(s *Situation) bool {
	if !t.shown {
		if !t.starts(s) {
			return true
		}
		from := t.At // 3.12.3.4.6
		if from == etcs.Infinite {
			from = s.Front
		}
		t.shown, t.since, t.endsAt = true, s.Now, from+t.Length
		return !t.ends(s) // 3.12.3.4.4
	}
	t.over = t.over || t.ends(s)
	return !t.over || t.awaitsAck() // 3.12.3.4.5, 3.12.3.4.7.1
}

// tally counts the events of a condition that are used, and those that are fulfilled.
type tally struct{ used, fulfilled int }

func (n *tally) add(used, fulfilled bool) {
	if used {
		n.used++
	}
	if used && fulfilled {
		n.fulfilled++
	}
}

func (n tally) holds(all bool) bool { return n.fulfilled > 0 && (!all || n.fulfilled == n.used) }

// starts is 3.12.3.4.2; a text without start events starts at once.
func (t *Text) starts(s *Situation) bool {
	var n tally
	n.add(t.At < etcs.Infinite, s.Front >= t.At)
	n.add(t.Start.UsesMode, s.Mode == t.Start.Mode)
	n.add(t.Start.UsesLevel, s.Level == t.Start.Level)
	return n.used == 0 || n.holds(t.AllEvents)
}

// ends is 3.12.3.4.3; a text without end events never ends by itself.
func (t *Text) ends(s *Situation) bool {
	var n tally
	n.add(t.endsAt < etcs.Infinite, s.Front >= t.endsAt)
	n.add(t.Duration < etcs.Forever, s.Now-t.since >= t.Duration)
	n.add(t.End.UsesMode, s.Mode != t.End.Mode)
	n.add(t.End.UsesLevel, s.Level != t.End.Level)
	return n.holds(t.AllEvents)
}
