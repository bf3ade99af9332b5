package dmi

import "evcgw/kernel/etcs"

// dialogue is the place in the dialogue sequences (DMI 11.7).
type dialogue struct {
	title Title
	page  int // of a view

	// topic is the title of the entry window to which entry belongs.
	topic      Title
	entry      entry
	validation entry

	// startUp holds from step S1 of the start up sequence until the Main window opens.
	startUp startUpStep
	// endsStartUp says that an hour glass now is still part of that sequence (DMI 11.7.2 A31).
	endsStartUp bool
	// started says that Start was the last button of a menu to be pressed.
	started bool
	// contactAfterTrip opens the RBC contact window once a trip is acknowledged
	// (DMI 11.7.3.3 D5).
	contactAfterTrip bool

	fixedLayout bool   // the layout last used in switchable entry (DMI 11.3.9.7.1)
	trainType   string // of the train data last validated; "" after flexible entry
}

type startUpStep uint8

const (
	notStartingUp startUpStep = iota
	askingDriverID
	askingLevel // and the RBC's contact data
)

func (t Title) layout() Layout {
	switch t {
	case DefaultWindow:
		return LayoutDefault
	case MainWindow, OverrideWindow, SpecialWindow, SettingsWindow, RBCContactWindow:
		return LayoutMenu
	case TrainDataWindow, RBCDataWindow, SRWindow, SetVBCWindow, RemoveVBCWindow:
		return LayoutFullEntry
	case ValidateTrainDataWindow, ValidateSetVBCWindow, ValidateRemoveVBCWindow:
		return LayoutValidation
	case DataViewWindow, SystemVersionWindow:
		return LayoutView
	case "":
		return ""
	}
	return LayoutHalfEntry
}

// active returns the entry that the keyboard works on, or nil.
func (d *dialogue) active() *entry {
	switch d.title.layout() {
	case LayoutHalfEntry, LayoutFullEntry:
		return &d.entry
	case LayoutValidation:
		return &d.validation
	}
	return nil
}

// open shows a window, and starts its data entry afresh.
func (c *Controller) open(title Title) {
	d := &c.dialogue
	d.title, d.page, c.stale = title, 0, true
	if d.active() != nil {
		d.topic, d.entry = title, entry{inputs: c.inputs(title)}
	}
	if d.startUp != notStartingUp && (title == MainWindow || title == DefaultWindow) {
		d.startUp, d.endsStartUp = notStartingUp, title == MainWindow
	}
}

// follow takes the steps that a change of the on-board's state calls for.
func (c *Controller) follow(before *State) {
	s, d := &c.state, &c.dialogue
	if s.Mode != before.Mode {
		c.toggles.speeds = false // DMI 8.2.2.4.5
		if !s.in(attended) {
			c.board = board{}
		}
	}
	if !s.Attended() {
		*d = dialogue{fixedLayout: d.fixedLayout, trainType: d.trainType}
		c.darken()
		return
	}
	if d.title == "" || d.startUp != notStartingUp && !s.StartOfMission {
		c.open(DefaultWindow)
	}
	switch {
	case s.Waiting:
		c.open(MainWindow)
	case s.StartOfMission && (!before.StartOfMission || !before.Attended()): // DMI 11.7.2 S1
		c.open(DriverIDWindow)
		d.startUp, d.started = askingDriverID, false
	case before.Waiting:
		c.endWait(before)
	case s.ReenterTrainData && !before.ReenterTrainData:
		c.open(TrainDataWindow)
	case before.Registering && !s.Registering && !s.Registered && d.title == RBCContactWindow:
		c.open(MainWindow) // DMI 11.7.2 A29, 11.7.3 A5
	case s.Mode == etcs.TR && before.Mode != etcs.TR:
		d.contactAfterTrip = d.title == RBCContactWindow
		c.open(DefaultWindow)
	case s.Mode == etcs.PT && d.contactAfterTrip:
		d.contactAfterTrip = false
		c.open(RBCContactWindow)
	}
	// DMI 11.7.1.7
	if parent, button := origin(d.title); button != "" && d.startUp == notStartingUp && !s.enables(button, len(c.covers)) {
		c.open(parent)
	}
	if d.title == LevelWindow || d.title == NetworkWindow { // the trackside can change their keys (DMI 11.3.2.7)
		d.entry.offer(c.inputs(d.title)[0])
	}
}

// endWait leaves the Main window when the RBC granted what was asked (DMI 11.7.3
// S7, 11.7.4 S1), and stays in it otherwise.
func (c *Controller) endWait(before *State) {
	s, d := &c.state, &c.dialogue
	if s.Mode != before.Mode || d.started && s.Session {
		c.open(DefaultWindow)
	}
	d.started, d.endsStartUp = false, false
}

// pressWindow handles an enabled key of the open window.
func (c *Controller) pressWindow(name string) Request {
	d := &c.dialogue
	e := d.active()
	switch {
	case name == KeyClose:
		c.close()
	case e != nil && e.edit(c.now, name):
	case name == KeyEnter:
		e.enter()
		if d.title.layout() != LayoutFullEntry { // no other has a field whose check can fail
			return c.accept(e.current().value)
		}
	case name == KeyComplete:
		return c.complete()
	case name == KeySwitch:
		d.fixedLayout = !d.fixedLayout
		d.entry = entry{inputs: c.trainInputs(false)}
	case name == KeyNext:
		d.page++
	case name == KeyPrevious:
		d.page--
	default:
		return c.pressMenu(name)
	}
	return Request{}
}

func (c *Controller) close() {
	parent, _ := origin(c.dialogue.title)
	if c.dialogue.startUp == askingDriverID && parent != SettingsWindow { // DMI 11.6.1.2
		parent = DriverIDWindow
	}
	c.open(parent)
}

// canClose is DMI 11.7.2.2 and 11.7.3.2.
func (c *Controller) canClose() bool {
	d := &c.dialogue
	if c.hourGlass() {
		return false
	}
	return d.startUp == notStartingUp || d.title != DriverIDWindow && d.title != LevelWindow && d.title != RBCContactWindow
}

func (c *Controller) hourGlass() bool {
	title := c.dialogue.title
	return title == MainWindow && c.state.Waiting || title == RBCContactWindow && c.state.Registering
}

// pressMenu handles a button that opens a window or asks for something at once.
func (c *Controller) pressMenu(name string) Request {
	d := &c.dialogue
	d.started, d.endsStartUp = name == KeyStart, false
	if d.title == MainWindow {
		c.board.mainButtonPressed()
	}
	leave := func(kind RequestKind, next Title) Request {
		c.open(next)
		return Request{Kind: kind}
	}
	switch name {
	case KeyStart:
		return leave(Start, DefaultWindow)
	case KeyShunting:
		return leave(Shunting, DefaultWindow)
	case KeyExitShunting:
		return leave(ExitShunting, DefaultWindow)
	case KeyNonLeading:
		return leave(NonLeading, DefaultWindow)
	case KeyMaintainShunting:
		return leave(MaintainShunting, DefaultWindow)
	case KeyEOA:
		return leave(Override, DefaultWindow)
	case KeyIntegrity:
		return leave(ConfirmIntegrity, DefaultWindow)
	case KeyLastRBC:
		return leave(ContactLastRBC, MainWindow)
	case KeyShortNumber:
		return leave(UseShortNumber, MainWindow)
	case KeyTrainData:
		return leave(OpenTrainData, TrainDataWindow)
	case KeyRBCData:
		c.open(RBCDataWindow)
	case KeyNetwork:
		if c.state.NoMobile { // 5.4.3.2 S3
			return leave(FindNoNetwork, MainWindow)
		}
		c.open(NetworkWindow)
	default: // every other button bears the title of its window
		c.open(Title(name))
	}
	return Request{}
}
