package scenario

import (
	"cmp"
	"errors"
	"strings"

	"evcgw/bench/internal/expr"
	"evcgw/bench/internal/lazy"
	"evcgw/hal/yamlfile"
)

// List is a list that may be written as its only item.
type List[T any] []T

// UnmarshalNode reads a list or one item.
func (l *List[T]) UnmarshalNode(n *yamlfile.Node) error {
	if n.Kind != yamlfile.List && n.Kind != yamlfile.Null {
		n = &yamlfile.Node{Pos: n.Pos, Kind: yamlfile.List, Items: []*yamlfile.Node{n}}
	}
	return n.Decode((*[]T)(l))
}

// Term is an expression with its place in the file.
type Term struct {
	Pos  yamlfile.Pos
	Text string
	expr *expr.Expr
}

// UnmarshalNode reads an expression.
func (t *Term) UnmarshalNode(n *yamlfile.Node) (err error) {
	if err = n.Decode(&t.Text); err == nil {
		t.Pos = n.Pos
		t.expr, err = expr.Parse(n.Text)
	}
	return err
}

// Eval computes the term; an error names its place.
func (t *Term) Eval(lookup expr.Lookup) (expr.Value, error) {
	v, err := t.expr.Eval(lookup)
	if err != nil {
		return v, t.Pos.Errorf("%w", err)
	}
	return v, nil
}

// Word is text that stands for itself, unless it starts with "$".
type Word struct{ Term }

// UnmarshalNode reads text or an expression.
func (w *Word) UnmarshalNode(n *yamlfile.Node) error {
	if strings.HasPrefix(n.Text, "$") {
		return w.Term.UnmarshalNode(n)
	}
	w.Pos, w.expr = n.Pos, expr.Constant(expr.Value{Word: n.Text})
	if n.Kind == yamlfile.Scalar && n.Text == "" {
		return errors.New("the text is empty")
	}
	return n.Decode(&w.Text)
}

// Binding gives a name its value.
type Binding struct {
	Name  string // with its "$"
	Value Term
	// From and To are set for a value that --seed varies, in steps of Step.
	From, To, Step *Term
}

// Bindings are names and values in the file's order; each may use those before it.
type Bindings []Binding

var (
	valueName = lazy.MustCompile(`^[a-z][a-z0-9_]*$`)
	bareWord  = lazy.MustCompile(`^\pL[^$(]*$`)
)

// UnmarshalNode reads names, each with a value or with a nominal value and a range.
func (b *Bindings) UnmarshalNode(n *yamlfile.Node) error {
	return eachEntry(n, func(e yamlfile.Entry) (err error) {
		if err := checkValueName(e); err != nil {
			return err
		}
		binding := Binding{Name: "$" + e.Key}
		if v := e.Value; v.Kind == yamlfile.Map {
			var r seeded
			err = v.Decode(&r)
			binding.Value, binding.From, binding.To = r.Nominal, r.Span.From, r.Span.To
			binding.Step = cmp.Or(r.Span.Step, &Term{Pos: v.Pos, Text: "1", expr: expr.Constant(expr.Integer(1))})
		} else {
			binding.Value, err = wordOrTerm(v)
		}
		*b = append(*b, binding)
		return err
	})
}

// seeded is how a file writes a value that --seed varies.
type seeded struct {
	Nominal Term `yaml:"nominal,required"`
	Span    span `yaml:",inline"`
}

func checkValueName(e yamlfile.Entry) error {
	if !valueName.MatchString(e.Key) {
		return e.Errorf("%.60q cannot name a value: use lower-case letters, digits and _", e.Key)
	}
	return nil
}

// wordOrTerm reads a value that may be a word, a number or an expression.
func wordOrTerm(n *yamlfile.Node) (Term, error) {
	var w Word
	if bareWord.MatchString(n.Text) || n.Quoted && !strings.Contains(n.Text, "$") {
		err := n.Decode(&w)
		return w.Term, err
	}
	err := n.Decode(&w.Term)
	return w.Term, err
}

// Labelled is a value under its label on the display.
type Labelled struct {
	Label string
	Value Word
}

// Form holds labelled values in the file's order.
type Form []Labelled

// UnmarshalNode reads labels and values.
func (f *Form) UnmarshalNode(n *yamlfile.Node) error {
	*f = Form{}
	return eachEntry(n, func(e yamlfile.Entry) error {
		*f = append(*f, Labelled{Label: e.Key})
		return e.Value.Decode(&(*f)[len(*f)-1].Value)
	})
}

func eachEntry(n *yamlfile.Node, read func(yamlfile.Entry) error) error {
	if n.Kind != yamlfile.Map && n.Kind != yamlfile.Null {
		return errors.New("expected keys and values")
	}
	for _, e := range n.Entries {
		if err := read(e); err != nil {
			return err
		}
	}
	return nil
}

// Variable is an ETCS variable with its value, or with one value for each time
// that it occurs.
type Variable struct {
	Pos  yamlfile.Pos
	Name string
	// Indexed is set for a name that was followed by an index, as in "D_STATIC(1)".
	Indexed bool
	Values  List[Term]
	// Each is set when the values were written as a list.
	Each bool
	// Choice is set, in a pattern, when any one of the values will do.
	Choice *Choice
}

// Choice is how a pattern leaves a variable several values.
type Choice struct {
	OneOf List[Term] `yaml:"one_of,required"`
	// Occurrence counts from 1; left out, it is the first.
	Occurrence uint8 `yaml:"occurrence"`
	// Optional lets the variable be absent too.
	Optional bool `yaml:"optional"`
}

// decodeWithVariables reads the keys that have an upper-case letter as ETCS
// variables, and the others into the struct that rest points to.
func decodeWithVariables(n *yamlfile.Node, variables *[]Variable, rest any) error {
	others := *n
	others.Entries = nil
	for _, e := range n.Entries {
		if e.Key == strings.ToLower(e.Key) {
			others.Entries = append(others.Entries, e)
			continue
		}
		v := Variable{Pos: e.Pos, Each: e.Value.Kind == yamlfile.List}
		v.Name, _, v.Indexed = strings.Cut(e.Key, "(")
		if e.Value.Kind == yamlfile.Map {
			if err := e.Value.Decode(&v.Choice); err != nil {
				return err
			}
			v.Values = v.Choice.OneOf
		} else if err := e.Value.Decode(&v.Values); err != nil {
			return err
		}
		if len(v.Values) == 0 && !v.Each {
			return e.Errorf("%.60s has no value", e.Key)
		}
		*variables = append(*variables, v)
	}
	return others.Decode(rest)
}
