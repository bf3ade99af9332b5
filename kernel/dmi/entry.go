package dmi

import (
	"slices"
	"strconv"
	"strings"
	"time"
)

const (
	fieldsPerPage = 4               // DMI 10.3.5.1
	letterDelay   = 2 * time.Second // DMI 10.3.2.5
)

// input is an input field with its rules.
type input struct {
	label    string
	value    string // the data value
	accepted bool

	choices  []string // of a dedicated keyboard
	disabled []string // choices that are shown but cannot be pressed
	digits   int      // the most characters that any other keyboard takes
	letters  bool

	operational Range // the technical one goes by the label: see [Limits]
}

func (in *input) number() uint64 {
	n, _ := strconv.ParseUint(in.value, 10, 64) // at most 16 digits
	return n
}

// check returns the colour of [OutOfRange] for the data value, or "" (DMI 10.3.4).
func (in *input) check() Colour {
	technical, resolution := Limits(in.label)
	switch n := in.number(); {
	case !technical.holds(n), n%resolution != 0:
		return Red
	case !in.operational.holds(n):
		return Yellow
	}
	return ""
}

// entry is one data entry process: the fields of a topic, and the state of the
// selected one (DMI Figure 97).
type entry struct {
	inputs   []input
	selected int

	typing bool   // the selected field shows typed in place of its data value
	typed  string // the value of the pressed keys
	fault  Colour // of the check that the selected field failed
	group  int    // of the choices, turned by KeyMore

	lastKey   byte // of the alphanumeric keyboard, which a repeat turns into a letter
	lastKeyAt time.Duration
}

func (e *entry) current() *input { return &e.inputs[e.selected] }
func (e *entry) page() int       { return e.selected / fieldsPerPage }
func (e *entry) turnTo(page int) { e.move(page * fieldsPerPage) }

// offer gives the selected field the keys of another, and keeps what has been entered.
func (e *entry) offer(keys input) {
	in := e.current()
	if !slices.Equal(in.choices, keys.choices) {
		e.group = 0
	}
	in.choices, in.disabled = keys.choices, keys.disabled
}

// shown returns the text in the selected field.
func (e *entry) shown() string {
	if e.typing {
		return e.typed
	}
	return e.current().value
}

// complete reports whether every field shows a data value that passed its checks
// (DMI 10.3.5.9).
func (e *entry) complete() bool {
	return !e.typing && e.fault == "" && !slices.ContainsFunc(e.inputs, func(in input) bool {
		return in.value == "" || in.check() == Red
	})
}

// canEnter reports whether the Enter button is enabled (DMI 10.3.4.2.4).
func (e *entry) canEnter() bool {
	return e.shown() != "" && (e.typing || e.fault != Red) && !slices.Contains(e.current().disabled, e.shown())
}

// canLeave reports whether the navigation buttons are enabled (DMI 10.3.4.2.4, 10.3.4.5.4).
func (e *entry) canLeave() bool { return e.fault == "" || e.typing }

// move selects another field; what was typed and not accepted is lost (DMI 10.3.1.20).
func (e *entry) move(to int) {
	if e.typing {
		e.current().value, e.current().accepted = "", false
	}
	*e = entry{inputs: e.inputs, selected: to}
}

// enter accepts the selected field's value if it passes the checks.
func (e *entry) enter() {
	in := e.current()
	overruled := e.fault == Yellow && !e.typing // DMI 10.3.4.5.6
	in.value, e.typing = e.shown(), false
	if e.fault = in.check(); e.fault != "" && !overruled {
		in.accepted = false
		return
	}
	if technical, _ := Limits(in.label); technical != (Range{}) {
		in.value = decimal(in.number())
	}
	in.accepted = true
	e.move((e.selected + 1) % len(e.inputs)) // DMI 10.3.1.24, 10.3.1.25
}

// edit handles the keys that stay within the entry, and reports whether name was one.
func (e *entry) edit(now time.Duration, name string) bool {
	kind, rest, _ := strings.Cut(name, ":")
	switch in := e.current(); {
	case name == KeyNext:
		e.turnTo(e.page() + 1)
	case name == KeyPrevious:
		e.turnTo(e.page() - 1)
	case name == KeyMore:
		e.group = (e.group + 1) % keyGroups(len(in.choices))
	case name == KeyDelete:
		text := e.shown()
		e.typing, e.typed, e.lastKey = true, text[:max(len(text)-1, 0)], 0
	case kind+":" == fieldPrefix:
		if to := slices.IndexFunc(e.inputs, func(in input) bool { return in.label == rest }); to != e.selected {
			e.move(to)
		}
	case kind+":" == dataPrefix && len(in.choices) > 0:
		e.typing, e.typed = true, rest
	case kind+":" == dataPrefix:
		e.tap(now, rest[0])
	case kind+":" == charPrefix:
		e.add(strings.ToLower(rest)[0])
	default:
		return false
	}
	return true
}

// takes reports whether the selected field's keyboard has a character.
func (e *entry) takes(char string) bool {
	if in := e.current(); len(char) == 1 && len(in.choices) == 0 {
		c := strings.ToLower(char)[0]
		return '0' <= c && c <= '9' || in.letters && 'a' <= c && c <= 'z'
	}
	return false
}

// add appends a character; the first one replaces the data value (DMI 10.3.1.19).
func (e *entry) add(c byte) bool {
	if e.lastKey = 0; !e.typing {
		e.typing, e.typed = true, ""
	}
	if len(e.typed) >= e.current().digits {
		return false
	}
	e.typed += string(rune(c))
	return true
}

// tap presses a digit's key, which a quick repeat turns to its next letter (DMI 10.3.2.5).
func (e *entry) tap(now time.Duration, digit byte) {
	cycle := string(rune(digit)) + letters(digit)
	if e.current().letters && letters(digit) != "" && e.lastKey == digit && now-e.lastKeyAt < letterDelay {
		last := len(e.typed) - 1
		next := (strings.IndexByte(cycle, e.typed[last]) + 1) % len(cycle)
		e.typed = e.typed[:last] + cycle[next:next+1]
	} else if !e.add(digit) {
		return
	}
	e.lastKey, e.lastKeyAt = digit, now
}

// The numeric and the alphanumeric keyboard.
var digitKeys, letterKeys = typingKeys(false), typingKeys(true)

func typingKeys(withLetters bool) []Button {
	keys := make([]Button, keyPlaces)
	for place, digit := range []byte("123456789 0") {
		if digit == ' ' {
			keys[place] = Button{Name: KeyDelete, Label: "Del", Enabled: true}
			continue
		}
		label := string(rune(digit))
		keys[place] = Button{Name: dataPrefix + label, Label: label, Enabled: true}
		if withLetters {
			keys[place].Label = strings.TrimSpace(label + " " + letters(digit))
		}
	}
	keys[keyPlaces-1] = Button{Name: dataPrefix + ".", Label: "."}
	return keys
}

func letters(digit byte) string {
	return [...]string{"", "", "abc", "def", "ghi", "jkl", "mno", "pqrs", "tuv", "wxyz"}[digit-'0']
}

// keyboard returns the selected field's keys (DMI 10.3.5.15 to 10.3.5.19).
func (e *entry) keyboard() []Button {
	in := e.current()
	if len(in.choices) == 0 {
		if in.letters {
			return slices.Clone(letterKeys)
		}
		return slices.Clone(digitKeys)
	}
	keys := make([]Button, keyPlaces)
	choices, first := in.choices, 0
	if slices.Equal(choices, noYes()) {
		first = 6
	} else if len(choices) > keyPlaces {
		choices = choices[e.group*keysBesideMore : min(len(choices), (e.group+1)*keysBesideMore)]
		keys[keyPlaces-1] = Button{Name: KeyMore, Label: KeyMore, Enabled: true}
	}
	for i, label := range choices {
		keys[first+i] = Button{Name: dataPrefix + label, Label: label, Enabled: !slices.Contains(in.disabled, label)}
	}
	return keys
}

func (e *entry) fields() []Field {
	fields := make([]Field, len(e.inputs))
	for i, in := range e.inputs {
		fields[i] = Field{Label: in.label, Value: in.value, Page: i / fieldsPerPage, Accepted: in.accepted, Choices: in.choices}
	}
	selected := &fields[e.selected]
	selected.Selected, selected.Typing, selected.Value = true, e.typing, e.shown()
	return fields
}

// echoes returns the echo texts (DMI 10.3.3).
func (e *entry) echoes() []Echo {
	echoes := make([]Echo, len(e.inputs))
	for i, in := range e.inputs {
		echoes[i] = Echo{Label: in.label, Value: in.value, Colour: Grey}
		switch {
		case i == e.selected && e.fault != "":
			echoes[i].Value, echoes[i].Colour = OutOfRange, e.fault
		case in.value != "" && in.check() == Red: // a proposal that no driver could enter
			echoes[i].Value, echoes[i].Colour = OutOfRange, Red
		case in.accepted:
			echoes[i].Colour = White
		}
	}
	return echoes
}
