package scenario

import (
	"errors"
	"fmt"
	"math"
	"strings"

	"evcgw/bench/internal/expr"
	"evcgw/hal/yamlfile"
)

// MaxRounds is the most rounds of one loop.
const MaxRounds = 10_000

// Table holds the names that a loop sets. All have the same number of values.
type Table []Column

// Column is a name with its value in each round: those of Values, or From to To in steps of Step.
type Column struct {
	Pos            yamlfile.Pos
	Name           string // with its "$"
	Values         []Term
	From, To, Step *Term
}

// span is how a file writes a column that counts.
type span struct {
	From *Term `yaml:"from,required"`
	To   *Term `yaml:"to,required"`
	Step *Term `yaml:"step"`
}

// UnmarshalNode reads names, each with a list of values or with a span.
func (t *Table) UnmarshalNode(n *yamlfile.Node) error {
	if len(n.Entries) == 0 {
		return errors.New("expected a name with its values, as in {speed: [40km/h, 60km/h]}")
	}
	return eachEntry(n, func(e yamlfile.Entry) error {
		if err := checkValueName(e); err != nil {
			return err
		}
		column := Column{Pos: e.Pos, Name: "$" + e.Key}
		switch {
		case e.Value.Kind == yamlfile.Map:
			var s span
			if err := e.Value.Decode(&s); err != nil {
				return err
			}
			column.From, column.To, column.Step = s.From, s.To, s.Step
		case len(e.Value.Items) == 0:
			return e.Errorf("%s needs a list of values, or {from, to, step}", e.Key)
		}
		for _, item := range e.Value.Items {
			value, err := wordOrTerm(item)
			if err != nil {
				return err
			}
			column.Values = append(column.Values, value)
		}
		*t = append(*t, column)
		return nil
	})
}

// values computes the column.
func (c *Column) values(s *Scope) (values []expr.Value, err error) {
	for i := range c.Values {
		v, err := c.Values[i].Eval(s.Lookup)
		if err != nil {
			return nil, err
		}
		values = append(values, v)
	}
	if c.From == nil {
		return values, nil
	}
	from, err := c.From.Eval(s.Lookup)
	if err == nil {
		from, err = s.In(c.From, from.Unit)
	}
	if err != nil {
		return nil, err
	}
	to, err := s.In(c.To, from.Unit)
	step := expr.Integer(1)
	if err == nil && c.Step != nil {
		step, err = s.In(c.Step, from.Unit)
	}
	if err != nil {
		return nil, err
	}
	const rounding = 1e-9 // so that 0.3 is three steps of 0.1
	steps := math.Floor((to.Float()-from.Float())/step.Float() + rounding)
	if !(steps >= 0 && steps < MaxRounds) {
		return nil, c.Pos.Errorf("%w", &RangeError{fmt.Errorf(`%s needs a "step" that leads from %v to %v in at most %d rounds`, c.Name, from, to, MaxRounds)})
	}
	for i := range int(steps) + 1 {
		values = append(values, expr.Number(from.Float()+float64(i)*step.Float(), from.Unit))
	}
	return values, nil
}

// Round is one pass through a loop.
type Round struct {
	number, of int
	table      Table
	values     []expr.Value // one for each column
}

// Enter gives the loop's names their values.
func (r Round) Enter(s *Scope) {
	for i, v := range r.values {
		s.set(r.table[i].Name, v)
	}
}

// String returns the round's number and values, as in "round 2 of 3, $speed = 60 km/h".
func (r Round) String() string {
	parts := []string{fmt.Sprintf("round %d of %d", r.number, r.of)}
	for i, v := range r.values {
		parts = append(parts, r.table[i].Name+" = "+v.String())
	}
	return strings.Join(parts, ", ")
}

// Loops reports whether the item is a loop.
func (it *Item) Loops() bool { return it.Repeat != nil || it.ForEach != nil }

// Body returns the item without its loop.
func (it *Item) Body() *Item {
	body := *it
	body.Repeat, body.ForEach = nil, nil
	return &body
}

// Rounds computes the rounds of a loop. There is at least one, so that no loop passes unjudged.
func (it *Item) Rounds(s *Scope) ([]Round, error) {
	var rounds []Round
	if it.Repeat != nil {
		count, err := s.In(it.Repeat, expr.Plain)
		if err != nil {
			return nil, err
		}
		n := count.Float()
		if n < 1 || n > MaxRounds || n != math.Floor(n) {
			return nil, it.Repeat.Pos.Errorf("%w", &RangeError{fmt.Errorf(`"repeat" takes a whole number from 1 to %d, not %v`, MaxRounds, count)})
		}
		rounds = make([]Round, int(n))
	}
	for _, column := range it.ForEach {
		values, err := column.values(s)
		if err != nil {
			return nil, err
		}
		if rounds == nil {
			rounds = make([]Round, len(values))
		}
		if len(values) != len(rounds) {
			return nil, column.Pos.Errorf("%w", &RangeError{fmt.Errorf("%s has %d values, but the loop has %d rounds", column.Name, len(values), len(rounds))})
		}
		for i, v := range values {
			rounds[i].values = append(rounds[i].values, v)
		}
	}
	for i := range rounds {
		rounds[i].number, rounds[i].of, rounds[i].table = i+1, len(rounds), it.ForEach
	}
	return rounds, nil
}

// loop checks a loop's body in each round of a table, and once for a plain count.
func (r *reading) loop(it *Item) {
	r.exactlyOne(it.Pos, key{"repeat", it.Repeat != nil}, key{"for_each", it.ForEach != nil})
	for _, column := range it.ForEach {
		r.ownName(column.Pos, column.Name)
	}
	rounds, err := it.Rounds(r.scope)
	if err != nil {
		if !errors.As(err, new(*RangeError)) || !it.countsOnValues() {
			r.fail(err)
		}
		rounds = []Round{r.sampleRound(it.ForEach)}
	}
	body := it.Body()
	for i, round := range rounds {
		if r.size.items > MaxItems {
			return
		}
		before := r.size.items
		round.Enter(r.scope)
		r.item(body)
		if it.ForEach == nil {
			r.size.items = min(before+(r.size.items-before)*(len(rounds)-i), MaxItems+1)
			return
		}
	}
}

// countsOnValues reports whether the number of rounds may be another in a run than with samples.
func (it *Item) countsOnValues() bool {
	terms := []*Term{it.Repeat}
	for _, column := range it.ForEach {
		terms = append(terms, column.From, column.To, column.Step)
	}
	for _, t := range terms {
		if t != nil && strings.Contains(t.Text, "$") {
			return true
		}
	}
	return false
}

// sampleRound has each column's first value, for a loop whose rounds cannot be computed.
func (r *reading) sampleRound(table Table) Round {
	round := Round{table: table}
	for _, column := range table {
		first := column.From
		if first == nil {
			first = &column.Values[0]
		}
		v, _ := first.Eval(r.scope.Lookup) // a fault has been reported with the rounds
		round.values = append(round.values, v)
	}
	return round
}
