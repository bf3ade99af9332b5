package world

import (
	"errors"
	"fmt"
	"slices"

	"evcgw/bench/unit"
	"evcgw/hal/signals"
)

// ErrNoStimulus is wrapped by the error for something that the rack has no device for.
var ErrNoStimulus = errors.New("the rack has no stimulus device")

func noStimulus(what fmt.Stringer) error { return fmt.Errorf("%w for %v", ErrNoStimulus, what) }

type port string

func (p port) String() string { return string(p) }

// Lack is an [ErrNoStimulus] in other words: it says what a unit cannot be given or
// cannot show.
type Lack string

func (l Lack) Error() string { return string(l) }

// Is reports whether target is [ErrNoStimulus].
func (Lack) Is(target error) bool { return target == ErrNoStimulus }

const (
	errNoRecords Lack = "the profile has no JRI link, so the unit's records, mode and level cannot be seen"
	errNoCab     Lack = "nobody works the unit's display, for which bench --external takes --cab"
	errNoReading Lack = "the bench cannot read the unit's display: give --cab with an address"
)

// Readable fails if the rack cannot read an output.
func (w *World) Readable(output signals.Signal) error {
	if !w.ports.Train.Reaches(output) {
		return noStimulus(output)
	}
	return nil
}

// NeedWatchdog fails if the rack cannot read a watchdog line.
func (w *World) NeedWatchdog() error {
	if !w.ports.Train.ReachesWatchdog() {
		return noStimulus(port("the watchdog"))
	}
	return nil
}

// NeedRecords fails if the juridical records do not reach the bench.
func (w *World) NeedRecords() error {
	if !w.ports.Records {
		return errNoRecords
	}
	return nil
}

// NeedCab fails if neither the bench nor an operator works the display.
func (w *World) NeedCab() error {
	if w.ports.Cab == nil && w.ports.Operator == nil {
		return errNoCab
	}
	return nil
}

// NeedDisplay fails if the bench cannot read the display itself.
func (w *World) NeedDisplay() error {
	if w.ports.Cab == nil {
		return errNoReading
	}
	return nil
}

// NeedRBC fails for an RBC that a remote unit cannot call, because the bench does not serve it.
func (w *World) NeedRBC(rbc *RBC) error {
	if listed := w.facts.RBCs; w.facts.Remote && len(listed) > 0 && !slices.Contains(listed, rbc.ID) {
		return Lack(fmt.Sprintf("the profile lists no RBC to be RBC %s: add one under rtm.rbcs", rbc.Name))
	}
	return nil
}

// NeedShortNumber fails if a remote unit's profile lists RBCs, and none of them answers the short number.
func (w *World) NeedShortNumber() error {
	if w.facts.Remote && len(w.facts.RBCs) > 0 && !w.facts.ShortNumberAnswered {
		return Lack("no RBC of the profile answers the short number: give the first under rtm.rbcs short_number: true")
	}
	return nil
}

// HasRealRBCs reports whether the RBCs are overheard and not played.
func (w *World) HasRealRBCs() bool { return w.HearRadio() == nil && w.NeedRadio() != nil }

// HearRadio fails if the bench neither plays nor overhears the RBCs.
func (w *World) HearRadio() error {
	if w.ports.Radio == nil {
		return noStimulus(port("the radio"))
	}
	return nil
}

// NeedRadio fails if the rack has no far end for the radio.
func (w *World) NeedRadio() error {
	_, err := w.playedRadio()
	return err
}

func (w *World) playedRadio() (unit.PlayedRadio, error) {
	if radio, ok := w.ports.Radio.(unit.PlayedRadio); ok {
		return radio, nil
	}
	if w.ports.Radio != nil {
		return nil, noStimulus(port("the radio, whose RBCs are real"))
	}
	return nil, noStimulus(port("the radio"))
}
