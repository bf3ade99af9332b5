package rack

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"evcgw/bench"
	"evcgw/bench/scenario"
	"evcgw/drivers/btm/airgap"
	"evcgw/drivers/fault"
	"evcgw/hal/signals"
	"evcgw/hal/yamlfile"
	"evcgw/kernel/etcs"
)

// This file turns each short command into the scenario item that it stands for.

// ErrUnmet is wrapped by the error of an await, a hold or an expectation that fails.
var ErrUnmet = errors.New("not met")

// longestItem is the most time in one item, which keeps all that it sees. A longer
// command is several items.
const longestItem = 10 * time.Minute

// term returns a number with its unit.
func term(value float64, unit string) *scenario.Term {
	var t scenario.Term
	_ = t.UnmarshalNode(scalar(strconv.FormatFloat(value, 'f', -1, 64) + unit)) // a finite number always reads
	return &t
}

func scalar(text string) *yamlfile.Node { return &yamlfile.Node{Kind: yamlfile.Scalar, Text: text} }

func seconds(d time.Duration) *scenario.Term     { return term(d.Seconds(), "s") }
func metres(d etcs.Distance) *scenario.Term      { return term(float64(d), "m") }
func kilometresPerHour(v float64) *scenario.Term { return term(v, "km/h") }

func (c *Console) do(ctx context.Context, it scenario.Item) error { return c.steps().Do(ctx, it).Err }

// give returns the action that gives a stimulus.
func give(it scenario.Item) action {
	return func(ctx context.Context, c *Console) error { return c.do(ctx, it) }
}

// parseItems reads a line that is written as in a scenario.
func parseItems(line string) (action, error) {
	const name = "the item"
	steps, err := bench.ParseSteps(name, []byte(line))
	if err != nil {
		return nil, errors.New(strings.ReplaceAll(err.Error(), name+":1: ", ""))
	}
	return func(ctx context.Context, c *Console) error {
		switch outcome := c.steps().Run(ctx, steps); {
		case outcome.Unmet:
			return fmt.Errorf("%w: %s", ErrUnmet, strings.TrimPrefix(outcome.Reason, "step 1: "))
		case outcome.Err != nil && ctx.Err() != nil:
			return fmt.Errorf("%w: interrupted", ErrUnmet)
		default:
			return outcome.Err
		}
	}, nil
}

func parseSet(args []string) (action, error) {
	s, err := parseSignal(args[0], signals.Input)
	if err != nil {
		return nil, err
	}
	value, err := s.Parse(args[1])
	return give(scenario.Item{TIU: &scenario.Inputs{Signals: &scenario.InputSignals{{Signal: s, Value: value}}}}), err
}

func parseSpeed(args []string) (action, error) {
	v, err := speed(args[0], -600)
	return give(scenario.Item{Move: &scenario.Move{Speed: kilometresPerHour(v), Wait: new(false)}}), err
}

func parseHaul(args []string) (action, error) {
	on, err := flag(args[0])
	return give(scenario.Item{Move: &scenario.Move{Hauled: &on, Wait: new(false)}}), err
}

func parseAuthority(args []string) (action, error) {
	length, err := number(args[0], "m", 0, 300_000)
	var limit *scenario.Term
	if err == nil && len(args) > 1 {
		var v float64
		v, err = speed(args[1], 5)
		limit = kilometresPerHour(v)
	}
	return func(ctx context.Context, c *Console) error {
		at := c.place(2)
		return c.do(ctx, scenario.Item{Authority: &scenario.Authority{At: metres(at), End: metres(at + etcs.Distance(length)), Speed: limit}})
	}, err
}

func parseBalise(args []string) (action, error) {
	user, err := hexBytes(args[0])
	if most := airgap.Long.UserBytes(); len(user) > most {
		err = fmt.Errorf("%d bytes are more than the %d of a long telegram's user bits", len(user), most)
	}
	return func(ctx context.Context, c *Console) error {
		return c.do(ctx, scenario.Item{Balise: &scenario.Balise{At: metres(c.place(1)), Hex: []scenario.Hex{user}, Wait: new(false)}})
	}, err
}

func parseMessage(args []string) (action, error) {
	rbc, errRBC := etcs.ParseRBCID(args[0])
	message, err := hexBytes(args[1])
	var from scenario.Word
	errName := from.UnmarshalNode(scalar(rbc.String()))
	return give(scenario.Item{RBC: &scenario.RBC{From: &from, Hex: message}}), errors.Join(errRBC, err, errName)
}

// disturb returns the action that gives a fault to the port with a name, in either case.
func disturb(name string, f scenario.Fault) action {
	return func(ctx context.Context, c *Console) error {
		ports := c.world.Unit.Ports().Wires.Ports()
		i := slices.IndexFunc(ports, func(port string) bool { return strings.EqualFold(port, name) })
		if i < 0 {
			return yamlfile.Unknown("port", name, ports)
		}
		f.Wire = scenario.Wire(ports[i])
		return c.do(ctx, scenario.Item{Fault: &f})
	}
}

func parseCut(args []string) (action, error) { return disturb(args[0], scenario.Fault{Cut: true}), nil }

func parseRestore(args []string) (action, error) {
	return disturb(args[0], scenario.Fault{Restore: true, Delay: seconds(0)}), nil
}

func parseFault(args []string) (action, error) {
	var spec fault.Spec
	for _, arg := range args[1:] {
		kind, value, _ := strings.Cut(arg, "=")
		err := yamlfile.Unknown("fault", kind, []string{"corrupt", "drop", "duplicate", "delay"})
		if chance := (map[string]*float64{"corrupt": &spec.Corrupt, "drop": &spec.Drop, "duplicate": &spec.Duplicate})[kind]; chance != nil {
			*chance, err = number(value, "", 0, 1)
		} else if kind == "delay" {
			spec.Delay, err = duration(value)
		}
		if err != nil {
			return nil, err
		}
	}
	return disturb(args[0], scenario.Fault{Corrupt: spec.Corrupt, Drop: spec.Drop, Duplicate: spec.Duplicate, Delay: seconds(spec.Delay)}), spec.Validate()
}

// lasting carries out an item for one part of a time after another, until the time
// is over or goesOn reports false of an outcome. It returns the last outcome.
func (c *Console) lasting(ctx context.Context, span time.Duration, item func(*scenario.Term) scenario.Item, goesOn func(bench.Outcome) bool) bench.Outcome {
	for end := c.world.Now() + span; ; {
		outcome := c.steps().Do(ctx, item(seconds(min(end-c.world.Now(), longestItem))))
		if c.world.Now() >= end || !goesOn(outcome) {
			return outcome
		}
	}
}

func passed(o bench.Outcome) bool { return o.Err == nil }
func unmet(o bench.Outcome) bool  { return o.Unmet }

func parseWait(args []string) (action, error) {
	const forever = 100 * 365 * 24 * time.Hour
	span, err := forever, error(nil)
	if len(args) > 0 {
		span, err = duration(args[0])
	}
	return func(ctx context.Context, c *Console) error {
		return c.lasting(ctx, span, func(part *scenario.Term) scenario.Item { return scenario.Item{Wait: part} }, passed).Err
	}, err
}

func parseAwait(args []string) (action, error) {
	item := func(p *scenario.Pattern, part *scenario.Term) scenario.Item {
		return scenario.Item{Expect: p, Within: part}
	}
	return parseExpectation(append(args, "30s"), item, unmet, "%w: %s did not go %s within %v")
}

func parseHold(args []string) (action, error) {
	item := func(p *scenario.Pattern, part *scenario.Term) scenario.Item {
		return scenario.Item{Always: p, For: part}
	}
	return parseExpectation(args, item, passed, "%w: %s did not stay %s for %v")
}

// parseExpectation reads an output, its state and a time.
func parseExpectation(args []string, item func(*scenario.Pattern, *scenario.Term) scenario.Item, goesOn func(bench.Outcome) bool, failure string) (action, error) {
	want, errFlag := flag(args[1])
	limit, errLimit := duration(args[2])
	outputs, errSignal := scenario.Outputs{Watchdog: &want}, error(nil)
	if args[0] != watchdogName {
		var s signals.Signal
		s, errSignal = parseSignal(args[0], signals.Output)
		outputs = scenario.Outputs{Signals: &scenario.OutputSignals{{Signal: s, Value: signals.Flag(want)}}}
	}
	pattern := &scenario.Pattern{TIU: &outputs}
	return func(ctx context.Context, c *Console) error {
		outcome := c.lasting(ctx, limit, func(part *scenario.Term) scenario.Item { return item(pattern, part) }, goesOn)
		switch {
		case errors.Is(outcome.Err, context.Canceled):
			return fmt.Errorf("%w: interrupted", ErrUnmet)
		case outcome.Unmet:
			return fmt.Errorf(failure, ErrUnmet, args[0], args[1], limit)
		}
		return outcome.Err
	}, errors.Join(errSignal, errFlag, errLimit)
}
