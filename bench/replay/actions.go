package replay

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"time"

	"evcgw/bench/source"
	"evcgw/hal/signals"
	"evcgw/kernel"
	"evcgw/kernel/dmi"
	"evcgw/kernel/dmi/operator"
	"evcgw/kernel/etcs"
	"evcgw/kernel/jru"
	"evcgw/kernel/language"
)

const (
	// actionPatience is how long the driver tries to do what the recorded one did.
	actionPatience = 3 * time.Second
	// maxActionNotices is how many actions that fail are told of one by one.
	maxActionNotices = 20
)

var errNotYet = errors.New("the on-board does not follow")

// recordedDriver repeats a recorded driver's actions at the display, in their order. A
// record gives the action and not the keys, and leaves out some dialogues.
type recordedDriver struct {
	*recording
	keys    operator.Operator
	pending []action
	since   time.Duration // from when the first of them has been tried
	failed  int

	additional jru.Additional // as last recorded
	validated  bool           // train data have been, and their record is still to come
}

// action is tried in each cycle until it succeeds.
type action struct {
	item *source.Item
	what string
	try  func() error
}

func isAction(c *cue, code uint8) bool { return ofKind(jru.DriverAction)(c) && c.Recorded.Code == code }

func decimal(v float64) string { return strconv.Itoa(int(math.Round(v))) }

func (d *recordedDriver) begin() {
	d.keys = operator.Operator{Display: d.world.Display, Send: func(key dmi.Key) {
		d.Transcript.key(key)
		d.world.Driver.Send(key)
	}}
}

func (d *recordedDriver) busy() bool { return len(d.pending) > 0 }

func (d *recordedDriver) queue(c *cue, what string, try func() error) {
	if len(d.pending) == 0 {
		d.since = d.world.Now()
	}
	if len(d.pending) < Window {
		d.pending = append(d.pending, action{c.Item, what, try})
	}
}

func (d *recordedDriver) await(c *cue, what string, done func() bool) {
	d.queue(c, what, func() error {
		if done() {
			return nil
		}
		return errNotYet
	})
}

// act tries the next action, and reports whether that is over and done with.
func (d *recordedDriver) act() bool {
	if !d.busy() {
		return false
	}
	next := d.pending[0]
	err := next.try()
	if err != nil && d.world.Now()-d.since < actionPatience {
		return false
	}
	d.pending, d.since = d.pending[1:], d.world.Now()
	if err == nil {
		return true
	}
	if d.failed++; d.failed <= maxActionNotices {
		d.notice("%s: %s cannot be repeated in %v: %v", next.item.Where(), next.what, d.onBoard().Mode, err)
	} else {
		d.tell("more of the driver's actions cannot be repeated")
	}
	_ = d.keys.Home() // a window that cannot be closed is dealt with before the next action
	return true
}

func (d *recordedDriver) window() *dmi.Window { return &d.world.Display().Window }

// do queues something that is done at the display, after the dialogues that stand in its way.
func (d *recordedDriver) do(c *cue, what string, wanted dmi.Title, keys func() error) {
	record := c.Recorded
	d.queue(c, what, func() error {
		if err := d.answerDialogues(record, wanted); err != nil {
			return err
		}
		return keys()
	})
}

// answerDialogues gives the entries that the display insists on, up to the wanted window.
// Another maker's on-board may not have asked for them, or not have recorded them.
func (d *recordedDriver) answerDialogues(record *source.Recorded, wanted dmi.Title) (err error) {
	for _, title := range []dmi.Title{dmi.DriverIDWindow, dmi.LevelWindow, dmi.RBCContactWindow, dmi.RunningNumberWindow} {
		switch {
		case err != nil || d.window().Title == wanted:
			return err
		case d.window().Title != title:
		case title == dmi.DriverIDWindow:
			err = d.enterDriverID(record)
		case title == dmi.LevelWindow:
			err = d.keys.Level(record.Level)
		case title == dmi.RunningNumberWindow:
			err = d.keys.RunningNumber(cmp.Or(d.additional.RunningNumber, d.world.Setup.RunningNumber))
		case !d.window().Enabled(dmi.KeyClose):
			err = d.call(d.world.RBC("A").ID)
		}
	}
	return err
}

func (d *recordedDriver) enterDriverID(record *source.Recorded) error {
	if record.DriverID != "" && d.keys.DriverID(record.DriverID) == nil {
		return nil
	}
	return d.keys.DriverID(d.world.Setup.DriverID) // the keyboard lacks one of its signs
}

func (d *recordedDriver) call(rbc etcs.RBCID) error {
	return d.keys.RBC(rbc, cmp.Or(d.additional.Phone, d.world.RBC("A").Phone))
}

// repeat queues what a record says that the driver did.
func (d *recordedDriver) repeat(c *cue) {
	switch record := c.Recorded; record.Kind {
	case jru.DriverAction:
		d.repeatAction(c)
	case jru.AdditionalData:
		d.queue(c, "the entry of data", func() error { return d.enterAdditional(record) })
	case jru.TrainData:
		d.changeTrainData(c)
	case jru.SRLimits:
		d.fillForm(c, dmi.KeySR, dmi.FieldValue{Label: dmi.FieldSRSpeed, Value: decimal(record.SpeedLimit.KMH())},
			dmi.FieldValue{Label: dmi.FieldSRDistance, Value: decimal(float64(record.DistanceLimit))})
	case jru.CoverSet:
		d.fillForm(c, dmi.KeySetVBC, dmi.FieldValue{Label: dmi.FieldVBC, Value: dmi.Cover(record.Cover).SetCode()})
	case jru.CoverRemoved:
		d.fillForm(c, dmi.KeyRemoveVBC, dmi.FieldValue{Label: dmi.FieldVBC, Value: dmi.Cover(record.Cover).RemoveCode()})
	}
	if messageID(c.Item) == language.MsgInitiation && d.mode == etcs.SB {
		rbc := d.world.RBC("A").ID
		if c.rbc != nil {
			rbc = *c.rbc
		}
		d.do(c, "the call to the RBC", dmi.RBCContactWindow, func() error {
			if d.window().Title != dmi.RBCContactWindow {
				return nil
			}
			return d.call(rbc)
		})
	}
}

func (d *recordedDriver) fillForm(c *cue, button string, values ...dmi.FieldValue) {
	d.do(c, fmt.Sprintf("the entry %q", button), "", func() error {
		if err := d.keys.Select(button); err != nil {
			return err
		}
		return d.keys.Form(values...)
	})
}

// The driver's actions that are one button, one acknowledgement or one level.
var (
	buttons = map[uint8]string{
		jru.SelectShunting: dmi.KeyShunting, jru.SelectNonLeading: dmi.KeyNonLeading, jru.SelectOverride: dmi.KeyEOA,
		jru.ContinueShunting: dmi.KeyMaintainShunting, jru.ExitShunting: dmi.KeyExitShunting, jru.SelectStart: dmi.KeyStart,
		jru.ConfirmTrackFree: dmi.KeyTrackAheadFree, jru.ConfirmIntegrity: dmi.KeyIntegrity,
	}
	acknowledgements = map[uint8][]dmi.Ack{
		jru.AckOS: {dmi.AckOS}, jru.AckSH: {dmi.AckSH}, jru.AckTrip: {dmi.AckTrip}, jru.AckSR: {dmi.AckSR}, jru.AckUN: {dmi.AckUN},
		jru.AckRV: {dmi.AckRV}, jru.AckLS: {dmi.AckLS}, jru.AckSN: {dmi.AckSN}, jru.AckPlainText: {dmi.AckPlainText},
		jru.AckFixedText: {dmi.AckFixedText}, jru.AckBrakeRelease: {dmi.AckBrake, dmi.AckTrainDataChanged},
	}
	levelOrder = [...]etcs.Level{etcs.L0, etcs.L1, etcs.L2, etcs.L3, etcs.LNTC}
)

func (d *recordedDriver) repeatAction(c *cue) {
	code, names := c.Recorded.Code, jru.ActionNames()
	if int(code) >= len(names) {
		return
	}
	what := fmt.Sprintf("the driver's action %q", names[code])
	switch {
	case buttons[code] != "":
		d.do(c, what, "", func() error { return d.keys.Select(buttons[code]) })
	case acknowledgements[code] != nil:
		d.queue(c, what, func() error { return d.acknowledge(acknowledgements[code]...) })
	case code >= jru.AckLevel0 && code <= jru.AckLevelNTC:
		d.queue(c, what, func() error { return d.acknowledge(dmi.AckLevel) })
	case code >= jru.SelectLevel0 && code <= jru.SelectLevelNTC:
		d.do(c, what, dmi.LevelWindow, func() error { return d.keys.Level(levelOrder[code-jru.SelectLevel0]) })
	case code == jru.RequestTrainData && d.staysOpen():
		d.do(c, what, "", d.openTrainData)
	case code == jru.ValidateTrainData:
		var train *etcs.TrainData
		if next := d.cues.find(func(c *cue) bool { return ofKind(jru.TrainData)(c) || ofKind(jru.DriverAction)(c) }); next != nil && next.Recorded.Train != nil {
			train, d.validated = &next.Recorded.Train.Data, true
		}
		d.do(c, what, "", func() error { return d.enterTrainData(train) })
	}
}

func (d *recordedDriver) acknowledge(wanted ...dmi.Ack) error {
	if !slices.Contains(wanted, d.world.Display().Ack) {
		return errors.New("the display does not ask for it")
	}
	return d.keys.Acknowledge()
}

// staysOpen reports whether the Train data window is to be opened. No record tells of its
// closing; if the train sets off unbraked, it was closed (3.18.3.3.1).
func (d *recordedDriver) staysOpen() bool {
	next := d.cues.find(func(c *cue) bool { return ofKind(jru.DriverAction)(c) || isRecord(c) && c.Recorded.Speed > 0 })
	if next == nil || next.Recorded.Speed == 0 {
		return true
	}
	until := *next.Time + agreement
	brake := d.cues.find(func(c *cue) bool {
		return isRecord(c) && *c.Time > until || (ofKind(jru.ServiceBrake)(c) || ofKind(jru.EmergencyBrake)(c)) && c.Recorded.On
	})
	return brake != nil && *brake.Time <= until
}

func (d *recordedDriver) openTrainData() error {
	if d.window().Title == dmi.TrainDataWindow {
		return nil
	}
	return d.keys.Select(dmi.KeyTrainData)
}

// enterTrainData enters a train, or with nil confirms the one that is proposed.
func (d *recordedDriver) enterTrainData(train *etcs.TrainData) error {
	if err := d.openTrainData(); err != nil {
		return err
	}
	if train == nil {
		d.tell("the records lack the train data that the driver entered, so the bench supplies the profile's")
		return d.keys.TrainData()
	}
	fields := d.window().Fields
	values := slices.DeleteFunc(dmi.TrainFields(train), func(v dmi.FieldValue) bool {
		return !slices.ContainsFunc(fields, func(f dmi.Field) bool { return f.Label == v.Label && f.Value != v.Value })
	})
	err := d.keys.TrainData(values...)
	d.hasTrainData = d.hasTrainData || err == nil
	return err
}

// changeTrainData takes a train data record that follows no validation by the driver.
func (d *recordedDriver) changeTrainData(c *cue) {
	train := &c.Recorded.Train.Data
	switch {
	case d.validated:
		d.validated = false
	case d.mode == etcs.SB:
		d.do(c, "the entry of train data", "", func() error { return d.enterTrainData(train) })
	default:
		d.queue(c, "the change of train data", func() error {
			d.world.Rig.Enter(kernel.TrainDataChange{Data: *train})
			d.hasTrainData = true
			return nil
		})
	}
}

// enterAdditional makes the entry that a record of additional data follows. The record holds
// all such data, so the open window and the change say which was entered.
func (d *recordedDriver) enterAdditional(record *source.Recorded) (err error) {
	before, now := d.additional, record.Additional
	switch title := d.window().Title; {
	case title == dmi.DriverIDWindow:
		err = d.enterDriverID(record)
	case title == dmi.RBCContactWindow && now.Network != before.Network && before.Network != "":
	case title == dmi.RBCContactWindow && now.Entry == jru.ContactLastRBC:
		err = d.keys.Press(dmi.KeyLastRBC)
	case title == dmi.RBCContactWindow && now.Entry == jru.UseShortNumber:
		err = d.keys.Press(dmi.KeyShortNumber)
	case title == dmi.RBCContactWindow:
		err = d.keys.RBC(now.RBC, cmp.Or(now.Phone, d.world.RBC("A").Phone))
	case now.RunningNumber != "" && (title == dmi.RunningNumberWindow || now.RunningNumber != before.RunningNumber):
		err = d.keys.RunningNumber(now.RunningNumber)
	case now.Slippery != before.Slippery:
		err = d.chooseAdhesion(now.Slippery)
	}
	if err == nil {
		d.additional = now
	}
	return err
}

func (d *recordedDriver) chooseAdhesion(slippery bool) error {
	if err := d.keys.Select(dmi.KeyAdhesion); err != nil {
		return err
	}
	choices := d.window().Fields[0].Choices
	return d.keys.Enter("", choices[int(signals.Flag(slippery))])
}

// guess does what a driver must have done for the mode of the next row.
func (d *recordedDriver) guess(next *cue) {
	if next.Recorded.Outputs.Mode == nil || *next.Recorded.Outputs.Mode == d.mode {
		return
	}
	from, to := d.mode, *next.Recorded.Outputs.Mode
	what := fmt.Sprintf("the change from %v to %v", from, to)
	press := func(button string) { d.do(next, what, "", func() error { return d.keys.Select(button) }) }
	setInputs := func(change func(*signals.Inputs)) {
		d.queue(next, what, func() error { return d.world.SetInputs(change) })
	}
	switch standing := d.world.Train.Speed == 0; {
	case from == etcs.TR && to == etcs.PT:
		d.queue(next, what, func() error { return d.acknowledge(dmi.AckTrip) })
	case from == etcs.SH && to == etcs.SB:
		press(dmi.KeyExitShunting)
	case to == etcs.SB:
		setInputs(func(in *signals.Inputs) { in.CabA, in.NonLeading = false, false })
		d.await(next, what, func() bool { return d.onBoard().Mode == etcs.SB })
		setInputs(func(in *signals.Inputs) { in.CabA = true })
	case to == etcs.SH && standing:
		press(dmi.KeyShunting)
	case to == etcs.NL:
		setInputs(func(in *signals.Inputs) { in.NonLeading = true })
		press(dmi.KeyNonLeading)
	case !to.In(etcs.SR, etcs.UN, etcs.SN, etcs.FS, etcs.OS, etcs.LS):
	case from == etcs.SB:
		d.do(next, what, "", func() error { return d.enterTrainData(nil) })
		press(dmi.KeyStart)
	case from == etcs.PT:
		press(dmi.KeyStart)
	case to == etcs.SR && from.In(etcs.FS, etcs.OS, etcs.LS):
		press(dmi.KeyEOA)
	}
}
