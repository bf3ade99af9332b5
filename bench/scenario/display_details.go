package scenario

import (
	"reflect"
	"slices"
	"strconv"

	"evcgw/bench/internal/expr"
	"evcgw/hal/yamlfile"
	"evcgw/kernel/dmi"
)

// Details are the parts of the display that a run follows only if its scenario names one of
// them, because several change in every cycle. A list behind a pointer is the whole list, in order.
type Details struct {
	Layout Layout `yaml:"layout"`
	// Page counts from 1.
	Page  *int `yaml:"page"`
	Pages *int `yaml:"pages"`
	// NoButton names buttons that the window lacks, and Delayed those that must be held.
	NoButton   List[string] `yaml:"no_button"`
	Delayed    List[string] `yaml:"delayed"`
	NotDelayed List[string] `yaml:"not_delayed"`
	// Button holds the labels of buttons by their names.
	Button Form `yaml:"button"`
	// Keyboard holds the labels of the keys that are shown, and Choices those on all pages of a dedicated keyboard.
	Keyboard *List[Word] `yaml:"keyboard"`
	Choices  *List[Word] `yaml:"choices"`
	// Place holds the places of keys on the keyboard, from 1, by their labels.
	Place Form `yaml:"place"`

	// Fields and Echoes hold the labels of the input fields and the echo texts of the page that is shown.
	Fields *List[Word] `yaml:"fields"`
	Echoes *List[Word] `yaml:"echoes"`
	// Topics holds the labels of the items of that page which follow an empty line.
	Topics *List[Word] `yaml:"topics"`
	// Field holds the values in input fields, and Empty the labels of those that have none.
	Field Form         `yaml:"field"`
	Empty List[string] `yaml:"empty"`
	// Selected is the label of the selected field, or "none".
	Selected    string       `yaml:"selected"`
	Accepted    List[string] `yaml:"accepted"`
	NotAccepted List[string] `yaml:"not_accepted"`
	// Typing says whether the selected field shows the pressed keys in place of its value.
	Typing *bool `yaml:"typing"`

	// Texts holds the messages from the top down, and Important those of the first group.
	Texts     *List[Word] `yaml:"texts"`
	Important *List[Word] `yaml:"important"`
	// Scrolled is the number of lines above the first one that is shown.
	Scrolled *int `yaml:"scrolled"`
	// Orders holds the symbols in the areas B3, B4 and B5.
	Orders       *List[Word] `yaml:"orders"`
	NTC          *Word       `yaml:"ntc"`
	AnnouncedNTC *Word       `yaml:"announced_ntc"`
	// Tunnel is the distance to a tunnel stopping area.
	Tunnel  *Amount     `yaml:"tunnel"`
	Sound   List[Sound] `yaml:"sound"`
	NoSound List[Sound] `yaml:"no_sound"`
	// Volume and Brightness are in per cent.
	Volume     *int `yaml:"volume"`
	Brightness *int `yaml:"brightness"`
	// Clock says whether the local time is shown and goes on by the second.
	Clock *bool `yaml:"clock"`

	Gauge    *Gauge    `yaml:"gauge"`
	Planning *Planning `yaml:"planning"`
}

// Gauge is the speed and distance information (DMI 8.2.1, 8.2.2).
type Gauge struct {
	Dial       *int        `yaml:"dial"`
	Speed      *Amount     `yaml:"speed"`
	Pointer    Pointer     `yaml:"pointer"`
	Monitoring Monitoring  `yaml:"monitoring"`
	Status     Supervision `yaml:"status"`
	// Circular tells the circular speed gauge from the hooks alone.
	Circular     *bool   `yaml:"circular"`
	Target       *Amount `yaml:"target"`
	Intervention *Amount `yaml:"intervention"`
	Release      *Amount `yaml:"release"`
	LSSMA        *Amount `yaml:"lssma"`
	// Distance is that to the target.
	Distance    *Amount `yaml:"distance"`
	DistanceBar *bool   `yaml:"distance_bar"`
}

// Planning is the planning area (DMI 8.3). Each list is the whole list, and places are on the line.
type Planning struct {
	Shown *bool `yaml:"shown"`
	// Range is the number of metres at the top of the scale.
	Range      *int            `yaml:"range"`
	Speeds     *List[Landmark] `yaml:"speeds"`
	Gradients  *List[Landmark] `yaml:"gradients"`
	Orders     *List[Landmark] `yaml:"orders"`
	Indication *Amount         `yaml:"indication"`
}

// Landmark is a speed, a gradient in per mille or a symbol in the planning area.
type Landmark struct {
	// At is the place; left out, any will do.
	At *Term `yaml:"at"`
	Is Term  `yaml:"is,required"`
}

// Symbol returns the symbol that an order names.
func (l *Landmark) Symbol() (dmi.Symbol, error) {
	symbol, err := dmi.ParseSymbol(l.Is.Text)
	if err != nil {
		return 0, l.Is.Pos.Errorf("%w", err)
	}
	return symbol, nil
}

// Amount is a speed or a distance, or one of the words "none" and "shown".
type Amount = Term

// The words that an [Amount] or a choice may be.
const (
	None  = "none"
	Shown = "shown"
)

// Layout is the kind of a window (DMI 10).
type Layout string

// Choices lists the words that a file may have.
func (*Layout) Choices() []string {
	return words(dmi.LayoutDefault, dmi.LayoutMenu, dmi.LayoutHalfEntry, dmi.LayoutFullEntry, dmi.LayoutValidation, dmi.LayoutView)
}

// UnmarshalText reads a layout's name.
func (l *Layout) UnmarshalText(text []byte) error { return choose(l, "layout", text, l.Choices()...) }

// Pointer is the colour of the speed pointer.
type Pointer string

// Choices lists the words that a file may have.
func (*Pointer) Choices() []string {
	return words(dmi.Grey, dmi.White, dmi.Yellow, dmi.Orange, dmi.Red)
}

// UnmarshalText reads a colour's name.
func (p *Pointer) UnmarshalText(text []byte) error { return choose(p, "colour", text, p.Choices()...) }

// Monitoring is a kind of speed and distance monitoring, or "none".
type Monitoring string

// Choices lists the words that a file may have.
func (*Monitoring) Choices() []string { return words(None, dmi.CSM, dmi.PIM, dmi.TSM, dmi.RSM) }

// UnmarshalText reads the kind's abbreviation.
func (m *Monitoring) UnmarshalText(text []byte) error {
	return choose(m, "monitoring", text, m.Choices()...)
}

// Supervision is a supervision status, or "none".
type Supervision string

// Choices lists the words that a file may have.
func (*Supervision) Choices() []string {
	return words(None, dmi.Normal, dmi.Indication, dmi.Overspeed, dmi.Warning, dmi.Intervention)
}

// UnmarshalText reads the status's abbreviation.
func (s *Supervision) UnmarshalText(text []byte) error {
	return choose(s, "status", text, s.Choices()...)
}

// Sound is one of the sounds of DMI 14.3.
type Sound string

// Choices lists the words that a file may have, in the order of the bits of [dmi.Sounds].
func (*Sound) Choices() []string { return []string{"info", "overspeed", "warning"} }

// UnmarshalText reads a sound's name.
func (s *Sound) UnmarshalText(text []byte) error { return choose(s, "sound", text, s.Choices()...) }

// Bit returns the set that holds this sound alone.
func (s Sound) Bit() dmi.Sounds { return 1 << slices.Index(s.Choices(), string(s)) }

func words[T ~string](values ...T) (all []string) {
	for _, v := range values {
		all = append(all, string(v))
	}
	return all
}

// NamesDetails reports whether a scenario, or one that it uses, names any of the display's [Details].
func (l *Library) NamesDetails(s *Scenario) bool {
	var inItem func(it Item) bool
	inItem = func(it Item) bool {
		if it.Use != "" {
			return slices.ContainsFunc(l.Find(it.Use).Steps, inItem)
		}
		return it.Expect.namesDetails() || it.Never.namesDetails() || it.Always.namesDetails() ||
			slices.ContainsFunc(it.Do, inItem) || slices.ContainsFunc(it.Lead, inItem)
	}
	inItems := func(items []Item) bool { return slices.ContainsFunc(items, inItem) }
	conditions := Pattern{OneOf: slices.Concat(s.Initially, s.Finally)}
	return conditions.namesDetails() || slices.ContainsFunc([][]Item{s.Given.Midway, s.Prepare, s.Trigger, s.Steps, s.Afterwards}, inItems)
}

func (p *Pattern) namesDetails() bool {
	if p == nil {
		return false
	}
	if p.DMI != nil {
		return !reflect.ValueOf(&p.DMI.Details).Elem().IsZero()
	}
	return slices.ContainsFunc(p.OneOf, func(other Pattern) bool { return other.namesDetails() })
}

// Items returns what a list holds, or nothing if it was left out.
func (l *List[T]) Items() []T {
	if l == nil {
		return nil
	}
	return *l
}

func (r *reading) details(pos yamlfile.Pos, d *Details) {
	for _, label := range slices.Concat(d.Empty, d.Accepted, d.NotAccepted) {
		r.label(pos, label)
	}
	if d.Selected != "" && d.Selected != None {
		r.label(pos, d.Selected)
	}
	r.form(d.Field)
	for _, item := range d.Place {
		r.keyPlace(&item.Value)
	}
	for _, w := range slices.Concat(d.Texts.Items(), d.Important.Items()) {
		r.text(&w)
	}
	for _, w := range d.Orders.Items() {
		_, err := r.scope.Symbol(&w)
		r.fail(err)
	}
	r.amounts(expr.Metres, d.Tunnel)
	if g := d.Gauge; g != nil {
		if *g == (Gauge{}) {
			r.fail(pos.Errorf(`"gauge" names nothing on the display`))
		}
		r.amounts(expr.KMH, g.Speed, g.Target, g.Intervention, g.Release, g.LSSMA)
		r.amounts(expr.Metres, g.Distance)
	}
	if d.Planning != nil {
		r.planning(pos, d.Planning)
	}
}

// keyPlace checks that a word is one of a keyboard's twelve places (DMI 10.3.5).
func (r *reading) keyPlace(w *Word) {
	text, err := r.scope.Text(w)
	if place, _ := strconv.Atoi(text); err == nil && (place < 1 || place > 12) {
		err = w.Pos.Errorf("%q is no place of a key: use 1 to 12", text)
	}
	r.fail(err)
}

func (r *reading) planning(pos yamlfile.Pos, p *Planning) {
	if *p == (Planning{}) {
		r.fail(pos.Errorf(`"planning" names nothing on the display`))
	}
	r.amounts(expr.Metres, p.Indication)
	for _, l := range slices.Concat(p.Speeds.Items(), p.Gradients.Items(), p.Orders.Items()) {
		r.term(l.At, expr.Metres)
	}
	for _, l := range p.Speeds.Items() {
		r.term(&l.Is, expr.KMH)
	}
	for _, l := range p.Gradients.Items() {
		r.term(&l.Is, expr.Plain)
	}
	for _, l := range p.Orders.Items() {
		_, err := l.Symbol()
		r.fail(err)
	}
}

func (r *reading) amounts(unit expr.Unit, amounts ...*Amount) {
	for _, a := range amounts {
		if a != nil && a.Text != None && a.Text != Shown {
			r.term(a, unit)
		}
	}
}
