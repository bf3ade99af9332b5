package translate

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"evcgw/bench/internal/lazy"
	"evcgw/kernel/etcs"
)

const (
	// usualSpeed lies below the ceiling of every mode.
	usualSpeed = 20
	// quiet is how long a thing must stay away: less than the 5 s that a driver has for an acknowledgement (A.3.1).
	quiet = "3s"
	// long is the wait for an output that comes at a place or time which its step does not give.
	long = "5min"
	// brief is the wait after a movement whose end the step gives. The on-board reckons with other ends of the train.
	brief = "30s"
)

// motion is what a step says of the train's movement.
type motion struct {
	kmh, metres, seconds float64
	backward, forward    bool
}

var (
	motionWord = lazy.MustCompile(`(?i)^(?:(V_TRAIN|speed|V|TIME|T|DISTANCE|D) ?(=|>|!=) ?)?(\d+(?:\.\d+)?) ?(km/h|km|m|min|s|sec|seconds?|metres|meters)?\b|` +
		`^(forwards?|backwards?|in reverse)\b|^(?:[ ;,()]+|(?:at|with|a|speed|constant|of|for|over|distance|again|on|further|and|in|direction|to|V_TRAIN ?= ?FINITE VALUE)\b)`)
	goesBackward   = lazy.MustCompile(`(?i)\b(?:mov\w+|runs?|running|rolls?|rolling) (?:backwards?|in reverse)`)
	commentedSpeed = lazy.MustCompile(`(?i)^(?:V_TRAIN ?= ?(\d+)|(?:the )?train (?:is moving|is running|moves|runs) (?:\w+ )?at (\d+) ?km/h)`)
	tooFast        = lazy.MustCompile(`(?i)\b(?:exceed\w*|overspeed\w*|faster than|(?:above|higher than|greater than) (?:the )?(?:\w+ ){0,3}(?:speed|limit|V_\w+))`)
	goesForward    = lazy.MustCompile(`(?i)\b(?:mov\w+|runs?|running|rolls?|rolling) forwards?`)
)

// readMotion reads words such as "backward (V_TRAIN=40; TIME=60)". A speed is in km/h.
func (t *translator) readMotion(words string) (motion, error) {
	m := motion{kmh: -1, backward: goesBackward.MatchString(t.remarks.text), forward: goesForward.MatchString(t.remarks.text)}
	if speed := commentedSpeed.FindStringSubmatch(t.remarks.text); speed != nil && t.part == inStep {
		words = cmp.Or(speed[1], speed[2]) + " km/h " + words // the step's own speed comes later, and wins
	}
	for words != "" {
		word := motionWord.FindStringSubmatch(words)
		if word == nil {
			return m, fmt.Errorf("the words %.60q are not known of a movement", words)
		}
		words = words[len(word[0]):]
		n, _ := strconv.ParseFloat(word[3], 64) // a word without a number has none
		switch quantity := strings.ToLower(cmp.Or(word[4], word[1])); {
		case word[5] != "":
			m.forward = strings.EqualFold(word[5][:1], "f")
			m.backward = !m.forward
		case word[3] == "":
		case word[2] != "=" && word[2] != "" && n == 0 && quantity != "":
		case word[2] != "=" && word[2] != "" || quantity == "":
			return m, fmt.Errorf("%.40q gives no single speed, distance or time", word[0])
		case slices.Contains([]string{"km/h", "v_train", "speed", "v"}, quantity):
			m.kmh = n
		case quantity == "km":
			m.metres = n * 1000
		case quantity == "min":
			m.seconds = n * 60
		case quantity[0] == 'm' || quantity[0] == 'd':
			m.metres = n
		default:
			m.seconds = n
		}
	}
	return m, nil
}

func measure(n float64, unit string) *node { return plain(strconv.FormatFloat(n, 'f', -1, 64) + unit) }

// setOff returns the items that set the train going. The keys of more join each move.
func (t *translator) setOff(m motion, more *node) (items []*node) {
	if !m.backward && !m.forward {
		m.backward = t.inputs["direction"] == "backward" || strings.HasPrefix(t.speed, "-") ||
			!slices.ContainsFunc(t.modes, func(mode etcs.Mode) bool { return !mode.In(etcs.RV, etcs.PT) })
	}
	speed, direction := measure(m.kmh, "km/h"), "forward"
	if m.backward {
		speed, direction = measure(-m.kmh, "km/h"), "backward"
	}
	steer := one("tiu", one("direction", plain(direction)))
	move := merge(one("speed", speed), more)
	// A train that starts under the emergency brake moves only if it is hauled. In RV and PT it may only go backward.
	var hauled, reversed []combination
	if !t.modeChanged {
		hauled = t.runsIn(etcs.TR, etcs.SF, etcs.NP)
	}
	if !t.modeChanged && !m.backward && !m.forward {
		reversed = t.runsIn(etcs.RV, etcs.PT)
	}
	if !t.steered && len(without(t.lacking(steer), reversed)) > 0 {
		items = t.restrict(steer, without(t.all, reversed))
	}
	items = append(items, t.restrict(one("move", move), without(t.all, slices.Concat(hauled, reversed)))...)
	if len(hauled) > 0 {
		items = append(items, t.restrict(one("move", set(clone(move), "hauled", plain("true"))), hauled)...)
	}
	if len(reversed) > 0 {
		back := listOf(one("tiu", one("direction", plain("backward"))), one("move", set(clone(move), "speed", measure(-m.kmh, "km/h"))))
		items = slices.Concat(t.restrict(one("do", back), reversed), items)
	}
	t.speed = speed.Text
	return items
}

// getMoving sets a standing train going, for what cannot happen otherwise.
func (t *translator) getMoving() []*node {
	if t.speed != "" {
		return nil
	}
	t.unasked = true
	t.note("The train is set going at %d km/h for this.", usualSpeed)
	more := one("wait", plain("false"))
	if slices.Equal(t.modes, []etcs.Mode{etcs.SB}) { // standstill supervision would stop it short of a group
		set(more, "hauled", plain("true"))
	}
	return t.setOff(motion{kmh: usualSpeed}, more)
}

// move reads that the train moves.
func (t *translator) move(match *match) (meaning, error) {
	m, err := t.readMotion(match.values["any"])
	goal := t.remarks.at
	if where := match.values["any2"]; where != "" {
		if goal = t.trainPlace(where); goal == nil {
			return meaning{}, errors.New("no earlier step has named this place")
		}
	}
	switch {
	case err != nil:
		return meaning{}, err
	case m.kmh == 0:
		return t.standstill(match)
	case t.part == inEnd || t.way == "O" || t.sense != affirmed:
		return meaning{outputs: []output{{one("standstill", plain("false"))}}}, nil
	case m.kmh < 0 && t.part == inStep && tooFast.MatchString(t.remarks.text):
		return meaning{}, &gap{words: t.remarks.text, why: "it is not known how fast that is", keys: "do: [move: {speed: SPEED}]"}
	case m.kmh < 0 && t.speed != "":
		m.kmh, _ = strconv.ParseFloat(strings.TrimSuffix(strings.TrimPrefix(t.speed, "-"), "km/h"), 64) // an overlay's expression gives 0
	}
	if t.unasked = false; m.kmh <= 0 {
		m.kmh = usualSpeed
	}
	more, wait := one("wait", plain("false")), m.seconds
	switch {
	case t.part != inStep && !m.backward && !t.modeChanged && len(t.runsIn(etcs.RV, etcs.PT)) == 0:
		set(t.given, "speed", measure(m.kmh, "km/h"))
		t.speed = textAt(t.given, "speed")
		return meaning{}, nil
	case goal != nil:
		more, t.remarks.at = one("until", &node{Kind: goal.Kind, Entries: goal.Entries[:1]}), nil
	case m.metres > 0:
		more = one("distance", measure(m.metres, "m"))
	case wait == 0 && t.speed != measure(m.kmh, "km/h").Text:
		// The train gains 1 m/s each second. A plain move would fail where the on-board brakes before that.
		wait = float64(int(m.kmh/3.6) + 1)
	}
	items := t.setOff(m, more)
	if wait > 0 {
		items = append(items, one("wait", measure(wait, "s")))
	}
	return meaning{items: items}, nil
}

func stop() *node { return one("move", one("speed", plain("0km/h"))) }

// standstill reads that the train stands.
func (t *translator) standstill(match *match) (meaning, error) {
	m, err := t.readMotion(match.values["any"])
	stands := output{one("standstill", plain("true"))}
	switch {
	case err != nil || m.kmh > 0 || m.metres > 0:
		return meaning{}, cmp.Or(err, errors.New("a train that stands has no speed and runs no distance"))
	case t.part != inStep || t.sense != affirmed:
		return meaning{outputs: []output{stands}}, nil
	}
	items := []*node{stop()}
	if t.way == "O" { // the brakes must do it
		items = []*node{set(one("expect", stands.pattern()), "within", plain(long)), stop()}
	}
	if m.seconds > 0 {
		items = append(items, one("wait", measure(m.seconds, "s")))
	}
	return meaning{items: items}, nil
}
