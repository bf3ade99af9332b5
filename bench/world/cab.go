package world

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"

	"evcgw/bench/unit"
	"evcgw/kernel/dmi"
)

// Act does something at the display: with keys, which uses the driver's methods, or
// else by asking the operator for what the words say, as in "press Start".
func (d *Driver) Act(ctx context.Context, words string, keys func() error) error {
	if err := d.w.NeedCab(); err != nil {
		return err
	}
	if d.w.ports.Cab == nil {
		return d.w.instruct(ctx, words)
	}
	outer := d.acting
	d.acting = ctx
	err := keys()
	d.acting = outer
	return cmp.Or(d.w.takeError(), err)
}

// SetAttentive is a change of Attentive that an operator is told of, and that fails
// if nobody works the display.
func (d *Driver) SetAttentive(attentive bool) error {
	d.Attentive = attentive
	if !attentive {
		d.w.Tell("From now on, acknowledge only when you are asked to.")
		return nil
	}
	d.w.Tell("From now on, give each acknowledgement that the display asks for, but that of a trip.")
	return d.w.NeedCab()
}

// send presses a key, and returns once the display has answered it.
func (d *Driver) send(key dmi.Key) {
	w, cab := d.w, d.w.ports.Cab
	if cab == nil {
		w.Stop(errNoReading)
		return
	}
	w.emit(Event{Kind: Key, Text: key.Name})
	cab.Press(key)
	if cab.Busy() && d.acting != nil && w.err == nil {
		d.pressing = true
		w.Stop(w.Await(d.acting, w.patience(), fmt.Sprintf("the display to answer the key %q", key.Name), func() bool { return !cab.Busy() }))
		d.pressing = false
	}
	w.changed()
}

// look gives a remote display the time to show what the other wires have told already.
func (d *Driver) look(shown func() bool) {
	w := d.w
	if !w.facts.Remote || d.acting == nil {
		return
	}
	for end := w.Now() + w.Latency() + w.facts.Tolerance; !shown() && w.Now() < end && w.err == nil; {
		w.Stop(w.Step(d.acting))
	}
}

// HasOperator reports whether a person works the display.
func (w *World) HasOperator() bool { return w.ports.Operator != nil }

// Tell gives the operator, if there is one, a notice.
func (w *World) Tell(notice string) {
	if w.HasOperator() {
		w.ports.Operator.Tell(notice)
	}
}

// Ask lets time pass until the operator has answered a question. It returns the
// answer, and a sentence that gives it as the operator's.
func (w *World) Ask(ctx context.Context, question string) (yes bool, said string, err error) {
	if !w.HasOperator() {
		return false, "", errNoCab
	}
	w.ports.Operator.Ask(question)
	var answer unit.Answer
	for given := false; !given; answer, given = w.ports.Operator.Answer() {
		if err := w.Step(ctx); err != nil {
			return false, "", err
		}
	}
	if answer.Absent {
		return false, "", Lack("the operator gave no answer to: " + question)
	}
	word := "no"
	if answer.Yes {
		word = "yes"
	}
	said = fmt.Sprintf("the operator's answer %q to: %s", strings.TrimSpace(word+" "+answer.Remark), question)
	w.emit(Event{Kind: Answered, Text: said})
	return answer.Yes, said, nil
}

// instruct has the operator do something.
func (w *World) instruct(ctx context.Context, words string) error {
	done, said, err := w.Ask(ctx, "Please "+words+". Is it done?")
	if err == nil && !done {
		err = errors.New(said)
	}
	return err
}
