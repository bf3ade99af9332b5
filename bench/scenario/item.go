package scenario

import (
	"errors"
	"slices"
	"strconv"

	"evcgw/hal/yamlfile"
)

// Item is a step, or one part of a step. It has exactly one of the keys from Do to Recorded.
type Item struct {
	Pos yamlfile.Pos
	// Step is the number in the source document; left out, it follows the one before.
	Step int    `yaml:"step"`
	Text string `yaml:"text"`
	// Note says where the item departs from the source document.
	Note string `yaml:"note"`

	When   *Filter `yaml:"when"`
	Unless *Filter `yaml:"unless"`
	// Because names the clause that makes a step not applicable where it is left out.
	Because string `yaml:"because"`

	// Repeat and ForEach make the item a loop.
	Repeat  *Term `yaml:"repeat"`
	ForEach Table `yaml:"for_each"`
	// Lead holds the items without a number that stand before a step, where no number was free for them.
	Lead []Item

	Do   []Item   `yaml:"do"`
	Use  string   `yaml:"use"`
	With Bindings `yaml:"with"`
	Let  Bindings `yaml:"let"`
	Wait *Term    `yaml:"wait"`
	// Blocked stands for what is still to be written, and says what that is.
	Blocked string `yaml:"blocked"`

	TIU       *Inputs    `yaml:"tiu"`
	Move      *Move      `yaml:"move"`
	Balise    *Balise    `yaml:"balise"`
	Euroloop  *Euroloop  `yaml:"euroloop"`
	RBC       *RBC       `yaml:"rbc"`
	Authority *Authority `yaml:"authority"`
	Driver    *Driver    `yaml:"driver"`
	Onboard   Equipment  `yaml:"onboard"`
	Fault     *Fault     `yaml:"fault"`

	Expect *Pattern `yaml:"expect"`
	Never  *Pattern `yaml:"never"`
	Always *Pattern `yaml:"always"`
	// Recorded expects the juridical record of the message or telegrams of that step.
	Recorded int `yaml:"recorded"`

	// Since opens the window at an earlier step.
	Since *StepRef `yaml:"since"`
	// Again lets the event that met the expectation before meet this one too.
	Again bool `yaml:"again"`
	// After and Within bound the time of an expected output, and At its place.
	After  *Term  `yaml:"after"`
	Within *Term  `yaml:"within"`
	At     *Place `yaml:"at"`
	// For and Until close the window of Never and Always.
	For   *Term  `yaml:"for"`
	Until *Place `yaml:"until"`
}

// Runs reports whether the item is part of a combination's run in a variant.
func (it *Item) Runs(c Combination, variant string) bool {
	return (it.When == nil || it.When.Selects(c, variant)) && (it.Unless == nil || !it.Unless.Selects(c, variant))
}

// Acts reports whether the item runs and, if it has parts, whether any of them acts.
func (it *Item) Acts(c Combination, variant string) bool {
	return it.Runs(c, variant) && (len(it.Do) == 0 || slices.ContainsFunc(it.Do, func(part Item) bool { return part.Acts(c, variant) }))
}

// Judges reports whether the item is an expectation.
func (it *Item) Judges() bool {
	return it.Expect != nil || it.Never != nil || it.Always != nil || it.Recorded != 0
}

// StepRef is the number of an earlier step, or 0 for the start of the scenario.
type StepRef int

// UnmarshalText reads a number or "start".
func (r *StepRef) UnmarshalText(text []byte) error {
	n, err := strconv.Atoi(string(text))
	if *r = StepRef(n); string(text) != "start" && (err != nil || n < 1) {
		return errors.New(`expected the number of a step, or "start"`)
	}
	return nil
}

// Place is where one end of the train is on the line. It has exactly one of its
// first four keys: the true front, or an end as an on-board has to reckon it (3.6.4.4).
type Place struct {
	Pos      yamlfile.Pos
	Front    *Term `yaml:"front"`
	MaxFront *Term `yaml:"max_front"`
	MinFront *Term `yaml:"min_front"`
	MinRear  *Term `yaml:"min_rear"`
	// Early and Late replace the tolerances of an expectation.
	Early *Term `yaml:"early"`
	Late  *Term `yaml:"late"`
}

// UnmarshalNode reads the keys, or a place alone as that of the true front.
func (p *Place) UnmarshalNode(n *yamlfile.Node) error {
	if n.Kind == yamlfile.Scalar {
		p.Pos = n.Pos
		return n.Decode(&p.Front)
	}
	type plain Place
	return n.Decode((*plain)(p))
}

// End returns the key that the place has, with its value.
func (p *Place) End() (key string, location *Term) {
	switch {
	case p.MaxFront != nil:
		return "max_front", p.MaxFront
	case p.MinFront != nil:
		return "min_front", p.MinFront
	case p.MinRear != nil:
		return "min_rear", p.MinRear
	}
	return "front", p.Front
}
