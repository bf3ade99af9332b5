package expr

import (
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"evcgw/bench/internal/lazy"
)

// MaxLength is the most characters in one expression, which bounds its nesting too.
const MaxLength = 300

// Expr is a parsed expression.
type Expr struct {
	op       string // an operator or a function; empty for a name or a constant
	name     string // "$border", or a variable of a message such as "D_LRBG"
	constant Value
	args     []*Expr
}

var token = lazy.MustCompile(`^\s*(` +
	`(0x[0-9a-fA-F]+|0b[01]+|\d+(?:\.\d+)?)\s*(km/h|[a-z]+)?` + `|\$?[A-Za-z_][\w.]*|[<>=!]=|[-+*/(),<>])`)

// levels holds the binary operators, the loosest first.
var levels = [][]string{{"<", "<=", ">", ">=", "==", "!="}, {"+", "-"}, {"*", "/"}}

// arity is the number of arguments of each function.
var arity = map[string]int{"round": 1, "abs": 1, "min": 2, "max": 2}

// Parse reads an expression.
func Parse(text string) (*Expr, error) {
	if len(text) > MaxLength {
		return nil, fmt.Errorf("an expression has at most %d characters", MaxLength)
	}
	p := parser{rest: text}
	p.advance()
	e := p.binary(0)
	if p.next != nil {
		p.fail("unexpected %q", p.next[1])
	}
	if p.err != nil {
		return nil, fmt.Errorf("in %q: %w", text, p.err)
	}
	return e, nil
}

// Constant returns the expression that always gives v.
func Constant(v Value) *Expr { return &Expr{constant: v} }

type parser struct {
	rest string
	next []string // the submatches of token; nil at the end or after a fault
	err  error
}

func (p *parser) fail(format string, args ...any) {
	if p.next = nil; p.err == nil {
		p.err = fmt.Errorf(format, args...)
	}
}

func (p *parser) advance() {
	if p.next = token.FindStringSubmatch(p.rest); p.next != nil && p.err == nil {
		p.rest = p.rest[len(p.next[0]):]
	} else if rest := strings.TrimSpace(p.rest); rest != "" {
		p.fail("unexpected %q", rest)
	}
}

// take consumes the next token if it is one of words.
func (p *parser) take(words ...string) (string, bool) {
	if p.next == nil || !slices.Contains(words, p.next[1]) {
		return "", false
	}
	word := p.next[1]
	p.advance()
	return word, true
}

func (p *parser) expect(word string) {
	if _, ok := p.take(word); !ok {
		p.fail("%q is missing", word)
	}
}

func (p *parser) binary(level int) *Expr {
	if level == len(levels) {
		return p.operand()
	}
	e := p.binary(level + 1)
	for op, ok := p.take(levels[level]...); ok; op, ok = p.take(levels[level]...) {
		if e.Compares() {
			p.fail("write each comparison by itself")
		}
		e = &Expr{op: op, args: []*Expr{e, p.binary(level + 1)}}
	}
	return e
}

func (p *parser) operand() *Expr {
	t := p.next
	if t == nil {
		p.fail("a value is missing")
		return &Expr{}
	}
	p.advance()
	switch word := t[1]; {
	case t[2] != "":
		v, err := literal(t[2], t[3])
		if err != nil {
			p.fail("%w", err)
		}
		return Constant(v)
	case word == "-":
		return &Expr{op: "-", args: []*Expr{{}, p.operand()}}
	case word == "(":
		defer p.expect(")")
		return p.binary(1)
	case arity[word] > 0:
		return p.call(word)
	case strings.ContainsAny(word, "+*/),<>="):
		p.fail("unexpected %q", word)
	}
	return &Expr{name: t[1]}
}

func (p *parser) call(function string) *Expr {
	e := &Expr{op: function}
	for _, before := range []string{"(", ","}[:arity[function]] {
		p.expect(before)
		e.args = append(e.args, p.binary(1))
	}
	p.expect(")")
	return e
}

func literal(digits, suffix string) (Value, error) {
	n, ok := new(big.Rat).SetString(digits)
	if !ok {
		return Value{}, errors.New("malformed number")
	}
	scale, known := map[string]struct {
		unit     Unit
		num, den int64
	}{
		"": {Plain, 1, 1}, "m": {Metres, 1, 1}, "km": {Metres, 1000, 1}, "km/h": {KMH, 1, 1},
		"s": {Seconds, 1, 1}, "ms": {Seconds, 1, 1000}, "min": {Seconds, 60, 1}, "h": {Seconds, 3600, 1},
	}[suffix]
	if !known {
		return Value{}, fmt.Errorf("unknown unit %q: use m, km, km/h, ms, s, min or h", suffix)
	}
	return Value{Unit: scale.unit, number: n.Mul(n, big.NewRat(scale.num, scale.den))}, nil
}
