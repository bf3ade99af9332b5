package world

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"evcgw/kernel/dmi"
	"evcgw/kernel/dmi/operator"
	"evcgw/kernel/etcs"
)

// Mission is the driver's way through a start of mission (5.4), and out of a trip. It
// goes by what the display shows, so it can be taken up at any point. The bench, the
// console's driver and the desk's advice all follow it.
type Mission struct {
	Level etcs.Level
	// ShortNumber has the driver call the short number instead of entering RBC A's data.
	ShortNumber bool
	// Insists has the driver go through a window again until it has had its effect, since a
	// person at the same display may have chosen otherwise.
	Insists bool

	w    *World
	seen windowsSeen
}

// windowsSeen says which parts of a start of mission have been gone through.
type windowsSeen struct{ level, trainData, runningNumber bool }

// Mission returns a plan for missions in a level.
func (d *Driver) Mission(level etcs.Level) *Mission { return &Mission{Level: level, w: d.w} }

// Move is the next thing to do on the display: to fill a field, to press a button or,
// with neither, to wait.
type Move struct {
	// Advice says it to a newcomer.
	Advice string
	// Fills is set for a Value in a Field. An empty Field is the selected one, and an
	// empty Value accepts what it proposes.
	Fills        bool
	Field, Value string
	Button       string
}

func fill(field, value, advice string) Move {
	return Move{Advice: advice, Fills: true, Field: field, Value: value}
}

func press(button, advice string) Move { return Move{Advice: advice, Button: button} }

// Waits reports whether there is nothing to do yet.
func (m Move) Waits() bool { return !m.Fills && m.Button == "" }

// Keys returns the presses that make the move in a window.
func (m Move) Keys(window *dmi.Window) ([]dmi.Key, error) {
	if m.Fills {
		return window.Fill(m.Field, m.Value)
	}
	key, err := window.Press(m.Button)
	if err != nil {
		return nil, err
	}
	return []dmi.Key{key}, nil
}

// Next returns the move that the display calls for.
func (m *Mission) Next() Move {
	display := m.w.Display()
	window, starting := &display.Window, display.On && m.w.Mode().In(etcs.SB, etcs.PT)
	if !starting {
		m.seen = windowsSeen{}
	}
	switch {
	case window.Enabled(dmi.KeyAck) && display.Ack == dmi.AckSR:
		return press(dmi.KeyAck, "Hold the flashing symbol for two seconds to accept Staff Responsible.")
	case window.Enabled(dmi.KeyAck):
		return press(dmi.KeyAck, "Press inside the flashing frame to acknowledge.")
	case display.Symbols.Has(dmi.ST05):
		return Move{Advice: "The on-board is waiting for the RBC."}
	case !starting || display.Ack != 0:
		return Move{}
	}
	return m.inWindow(window)
}

func (m *Mission) inWindow(window *dmi.Window) Move {
	setup := &m.w.Setup
	switch window.Title {
	case dmi.DriverIDWindow:
		return fill("", setup.DriverID, "Type any driver ID, then press the field itself to accept it.")
	case dmi.LevelWindow:
		m.seen.level = true
		label := operator.LevelLabel(window, m.Level)
		return fill("", label, "Choose "+label+", then press the field.")
	case dmi.RBCContactWindow:
		if m.ShortNumber {
			return pressOnceEnabled(window, dmi.KeyShortNumber)
		}
		return pressOnceEnabled(window, dmi.KeyRBCData)
	case dmi.RBCDataWindow:
		return form(window, m.w.RBC("A").contact(), nil)
	case dmi.TrainDataWindow:
		m.seen.trainData = false
		return m.trainData(window)
	case dmi.ValidateTrainDataWindow:
		m.seen.trainData = true
		return fill("", "Yes", "Press the field that says Yes.")
	case dmi.RunningNumberWindow:
		m.seen.runningNumber = true
		return fill("", setup.RunningNumber, "Type any train running number, then press the field.")
	case dmi.DefaultWindow:
		return pressOnceEnabled(window, dmi.KeyMain)
	case dmi.MainWindow:
		return m.inMainWindow(window)
	}
	return press(dmi.KeyClose, "Close this window to go on.")
}

func (m *Mission) inMainWindow(window *dmi.Window) Move {
	levelFits := m.w.Level() == m.Level && (!m.Level.UsesRadio() || m.w.RBC("A").Connected() || window.Enabled(dmi.KeyStart))
	if m.Insists {
		levelFits = m.w.Level() == m.Level && (!m.Level.UsesRadio() || slices.ContainsFunc(m.w.RBCs(), (*RBC).InSession))
		m.seen.level = false
		if m.seen.trainData && m.seen.runningNumber && !window.Enabled(dmi.KeyStart) {
			m.seen = windowsSeen{}
		}
	}
	switch {
	case m.w.Mode() == etcs.PT:
	case !m.seen.level && !levelFits:
		return pressOnceEnabled(window, dmi.KeyLevel)
	case window.Enabled(dmi.KeyStart):
	case !m.seen.trainData:
		return pressOnceEnabled(window, dmi.KeyTrainData)
	case !m.seen.runningNumber:
		return pressOnceEnabled(window, dmi.KeyRunningNumber)
	}
	return pressOnceEnabled(window, dmi.KeyStart)
}

func pressOnceEnabled(window *dmi.Window, button string) Move {
	if !window.Enabled(button) {
		return Move{Advice: "Press " + button + " once it is on offer."}
	}
	return press(button, "Press "+button+".")
}

// contact returns what a driver enters to call the RBC.
func (r *RBC) contact() []dmi.FieldValue {
	return []dmi.FieldValue{{Label: dmi.FieldRBCID, Value: strconv.Itoa(int(r.ID))}, {Label: dmi.FieldRBCPhone, Value: r.Phone}}
}

func (m *Mission) trainData(window *dmi.Window) Move {
	if fields := window.Fields; len(fields) > 0 && fields[0].Label == dmi.FieldTrainType && len(fields[0].Choices) > 0 && !window.Enabled(dmi.KeyComplete) {
		return fill(dmi.FieldTrainType, fields[0].Choices[0], "Choose a train type, then press the field.")
	}
	return form(window, m.w.trainChanges(), dmi.TrainFields(&m.w.facts.Vehicle.Train))
}

// trainChanges returns what the driver enters in place of the train data that is proposed.
func (w *World) trainChanges() []dmi.FieldValue {
	length, limits := w.Setup.TrainLength, &w.facts.Vehicle.Ranges
	if length == 0 || limits.MaxLength > 0 && (length < limits.MinLength || length > limits.MaxLength) {
		return nil
	}
	return []dmi.FieldValue{{Label: dmi.FieldLength, Value: strconv.Itoa(int(length))}}
}

// form returns the next move in a window with several fields. The wanted values are
// entered in any case, and the defaults only as long as the entry cannot be completed.
func form(window *dmi.Window, wanted, defaults []dmi.FieldValue) Move {
	if move, needed := finishField(window, slices.Concat(wanted, defaults)); needed {
		return move
	}
	complete := window.Enabled(dmi.KeyComplete)
	for _, field := range window.Fields {
		value, isWanted := valueOf(wanted, field.Label)
		if !isWanted {
			value, _ = valueOf(defaults, field.Label)
		}
		differs := isWanted && strings.ReplaceAll(field.Value, " ", "") != value
		if differs || !complete && !field.Accepted {
			return fill(field.Label, value, "Enter "+field.Label+", then press the field.")
		}
	}
	return press(dmi.KeyComplete, "Change what you like, accepting each field, then press Yes.")
}

func valueOf(values []dmi.FieldValue, label string) (string, bool) {
	if i := slices.IndexFunc(values, func(v dmi.FieldValue) bool { return v.Label == label }); i >= 0 {
		return values[i].Value, true
	}
	return "", false
}

// Proceed makes the moves that the display allows now.
func (m *Mission) Proceed(ctx context.Context) error {
	return m.proceed(ctx, func(Move) bool { return false })
}

// proceed makes moves until it has to wait, or until stops reports true of the next one.
func (m *Mission) proceed(ctx context.Context, stops func(Move) bool) error {
	const mostMoves = 100
	d := &m.w.Driver
	var last Move
	for range mostMoves {
		move, title := m.Next(), m.w.Display().Window.Title
		switch {
		case move.Waits() || stops(move):
			return nil
		case move == last && move.Fills:
			return fmt.Errorf("the %q window did not take %q", title, move.Value)
		case move == last: // the answer to a button may take time
			return nil
		}
		if err := d.Act(ctx, move.Advice, func() error { return d.make(move) }); err != nil {
			return err
		}
		last = move
	}
	return fmt.Errorf("the start of mission goes round in circles, last in the %q window", m.w.Display().Window.Title)
}

func (d *Driver) make(move Move) error {
	if move.Fills {
		return d.Enter(move.Field, move.Value)
	}
	return d.Press(move.Button)
}

// follow makes moves and lets time pass until done reports true of the next move.
func (m *Mission) follow(ctx context.Context, what string, done func(Move) bool) error {
	w := m.w
	var failure error
	err := w.Await(ctx, w.patience()+keyedEntry(w), what, func() bool {
		failure = m.proceed(ctx, done)
		return failure != nil || done(m.Next())
	})
	if err != nil && ctx.Err() == nil {
		return fmt.Errorf("%w; %s", err, w.describeDisplay())
	}
	return cmp.Or(failure, err)
}

// keyedEntry returns the time that the keys of a start of mission may take.
func keyedEntry(w *World) time.Duration {
	const keys = 60
	if w.facts.Remote {
		return keys * w.Latency()
	}
	return 0
}

func (w *World) describeDisplay() string {
	if display := w.Display(); display.On {
		return fmt.Sprintf("the display shows the %q window", display.Window.Title)
	}
	return "the display is dark"
}

// StartMission takes a unit whose desk is open from SB to the first mode of a mission.
func (d *Driver) StartMission(ctx context.Context, level etcs.Level) error {
	s := &sequence{ctx: ctx, w: d.w}
	s.do(d.w.NeedRecords)
	s.awaitMode(etcs.SB)
	s.enterData(level)
	s.start(level)
	return s.err
}
