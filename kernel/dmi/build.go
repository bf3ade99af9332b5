package dmi

import (
	"fmt"
	"slices"
)

// usualButtons is room for the buttons of any window but a menu.
const usualButtons = 8

// window builds the open window.
func (c *Controller) window() Window {
	d := &c.dialogue
	w := Window{Title: d.title, Layout: d.title.layout(), Pages: 1, Buttons: make([]Button, 0, usualButtons)}
	add := func(name, label string, enabled bool) {
		w.Buttons = append(w.Buttons, Button{Name: name, Label: label, Enabled: enabled})
	}
	canTurn := true
	switch w.Layout {
	case LayoutDefault:
		for _, name := range []string{KeyMain, KeyOverride, KeyDataView, KeySpecial, KeySettings} {
			add(name, name, true)
		}
	case LayoutMenu:
		usable := !c.hourGlass() && (!c.offers.ackRequired || d.startUp != notStartingUp) // DMI 11.2.1.4
		for _, name := range menu(d.title, c.state.in(sh)) {
			w.Buttons = append(w.Buttons, Button{
				Name: name, Label: name, Enabled: usable && c.state.enables(name, len(c.covers)), Delayed: delayed(name),
			})
		}
	case LayoutView:
		w.Echoes = c.view(d.title)
		w.Pages = w.Echoes[len(w.Echoes)-1].Page + 1
		d.page = min(d.page, w.Pages-1)
		w.Page = d.page
	default:
		c.showEntry(&w)
		canTurn = d.active().canLeave()
	}
	if w.Layout != LayoutDefault {
		add(KeyClose, KeyClose, c.canClose())
	}
	if w.Pages > 1 {
		add(KeyPrevious, KeyPrevious, canTurn && w.Page > 0)
		add(KeyNext, KeyNext, canTurn && w.Page < w.Pages-1)
	}
	w.Buttons = c.offers.appendButtons(w.Buttons, w.Layout)
	return w
}

func (c *Controller) showEntry(w *Window) {
	d := &c.dialogue
	e := d.active()
	w.Page, w.Fields, w.Keyboard = e.page(), e.fields(), e.keyboard()
	w.Pages = w.Fields[len(w.Fields)-1].Page + 1
	w.Buttons = append(w.Buttons, Button{
		Name: KeyEnter, Label: KeyEnter, Enabled: e.canEnter(), Delayed: e.fault == Yellow && !e.typing,
	})
	if w.Layout != LayoutHalfEntry && w.Title != RBCDataWindow { // DMI 11.3.5.1
		w.Echoes = d.entry.echoes()
	}
	if w.Layout == LayoutFullEntry {
		w.Buttons = append(w.Buttons, Button{Name: KeyComplete, Label: yes, Enabled: e.complete()})
	}
	if w.Title == TrainDataWindow && c.entryKind() == Switchable { // DMI 11.3.9.7.4
		label := "Select type"
		if d.fixedLayout {
			label = "Enter data"
		}
		w.Buttons = append(w.Buttons, Button{Name: KeySwitch, Label: label, Enabled: true})
	}
	if w.Title == DriverIDWindow && d.startUp == askingDriverID { // DMI 11.3.3.5
		w.Buttons = append(w.Buttons,
			Button{Name: KeyRunningNumber, Label: "TRN", Enabled: true}, Button{Name: KeySettings, Label: KeySettings, Enabled: true})
	}
}

// viewLines is how many items fit on a page of a view.
const viewLines = 16

// view returns a view's items (DMI Tables 44 to 46); data that is not valid has
// no value (3.18.6.2).
func (c *Controller) view(title Title) []Echo {
	s := &c.state
	if title == SystemVersionWindow {
		return []Echo{{Label: "Operated system version", Value: fmt.Sprintf("%d.%d", s.Version>>4, s.Version&15), Colour: Grey}}
	}
	train := TrainFields(c.baseTrain())
	if c.dialogue.trainType != "" {
		train = slices.Insert(train, 0, FieldValue{FieldTrainType, c.storedType()})
	}
	var covers []FieldValue
	for i, cover := range c.covers {
		covers = append(covers, FieldValue{fmt.Sprintf("VBC #%d set code", i+1), cover.SetCode()})
	}
	first := slices.Concat(
		items(s.DriverIDStatus, FieldValue{string(DriverIDWindow), s.DriverID}),
		afterGap(items(s.RunningNumberStatus, FieldValue{string(RunningNumberWindow), s.RunningNumber})),
		afterGap(items(s.TrainStatus, train...)), // in NL too, which 4.7.2 leaves out and 3.18.6.1 does not
	)
	later := slices.Concat(
		items(s.NetworkStatus, FieldValue{string(NetworkWindow), c.networkName()}),
		items(s.RBCStatus, FieldValue{FieldRBCID, c.rbcID()}, FieldValue{FieldRBCPhone, s.Phone}),
		afterGap(items(Valid, covers...)),
	)
	for i := range later {
		later[i].Page = 1 + i/viewLines
	}
	return append(first, later...)
}

// items returns the items of a view for data of one status.
func items(status Validity, values ...FieldValue) (list []Echo) {
	for _, v := range values {
		if status != Valid {
			v.Value = ""
		}
		list = append(list, Echo{Label: v.Label, Value: v.Value, Colour: Grey})
	}
	return list
}

// afterGap sets a topic apart from the one above it (DMI 10.5.1.6).
func afterGap(topic []Echo) []Echo {
	if len(topic) > 0 {
		topic[0].Gap = true
	}
	return topic
}
