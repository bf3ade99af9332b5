package srstables

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/goccy/go-yaml"
)

// transition is a filled cell of 4.6.2.
type transition struct {
	clause, from, to, priority string
	conditions                 []string
}

func readTransitions() ([]transition, error) {
	content, err := files.ReadFile("tables/transitions.txt")
	if err != nil {
		return nil, err
	}
	var all []transition
	for i, line := range strings.Split(string(content), "\n") {
		fields := strings.Fields(line)
		switch {
		case len(fields) == 0 || fields[0] == "#" || fields[0] == "cell":
		case len(fields) < 5:
			return nil, fmt.Errorf("transitions.txt:%d: the row needs a number, two modes, a priority and a condition", i+1)
		default:
			all = append(all, transition{clause: "4.6.2." + fields[0], from: fields[1], to: fields[2], priority: fields[3], conditions: fields[4:]})
		}
	}
	return all, nil
}

// stimulus is a lure or a contest. tables/lures.yaml explains the keys.
type stimulus struct {
	Name       string   `yaml:"name"`
	Title      string   `yaml:"title"`
	To         string   `yaml:"to"`
	Conditions []string `yaml:"conditions"`
	Group      string   `yaml:"group"`
	Steps      []string `yaml:"steps"`
	Level      string   `yaml:"level"`
	Session    bool     `yaml:"session"`
	Except     []string `yaml:"except"`
}

type stimuli struct {
	Lures    []stimulus `yaml:"lures"`
	Contests []stimulus `yaml:"contests"`
}

func readStimuli() (stimuli, error) {
	var s stimuli
	content, err := files.ReadFile("tables/lures.yaml")
	if err != nil {
		return s, err
	}
	if err := yaml.UnmarshalWithOptions(content, &s, yaml.Strict()); err != nil {
		return s, fmt.Errorf("lures.yaml: %w", err)
	}
	return s, nil
}

// powered are the modes of 4.6.2 but NP.
var powered = strings.Fields("SB PS SH FS LS SR OS SL NL UN TR PT SF IS SN RV")

func (s stimulus) place(mode string) place {
	return place{cmp.Or(map[string]string{"UN": "L0", "SN": "LNTC"}[mode], s.Level, "L1"), mode}
}

// items spells the stimulus for a mode. In PT and RV the train may run only backward.
func (s stimulus) items(mode string) (items []string) {
	switch {
	case s.Group == "":
	case among("PT RV", mode):
		items = []string{"{balise: {at: $front - 8m, wait: false, " + s.Group + "}}", "roll-back"}
	default:
		items = []string{"roll", "{balise: {" + s.Group + "}}", "halt"}
	}
	for _, step := range s.Steps {
		items = append(items, "{"+step+"}")
	}
	return items
}

func (m *model) filled(from, to string) bool {
	return slices.ContainsFunc(m.transitions, func(t transition) bool { return t.from == from && t.to == to })
}

// lureTrial goes along the empty cells of a row of 4.6.2, and notes them by their two modes.
func (m *model) lureTrial(s stimulus, shown map[shownCell]bool) trial {
	t := trial{name: "4.6.2.not-" + s.To + "-by-" + s.Name, title: s.Title + " does not lead to " + s.To + " from a mode that has no such transition"}
	for _, mode := range powered {
		if mode == s.To || m.filled(mode, s.To) || slices.Contains(s.Except, mode) {
			continue
		}
		shown[shownCell{s.To, mode}] = true
		t.add(journey{at: s.place(mode), steps: append(s.items(mode), "{since: start, never: {mode: "+s.To+"}, for: 2s}")}, "4.6.2")
	}
	return t
}

// contestTrial expects the transition of the higher priority, in each mode that has both conditions.
func (m *model) contestTrial(s stimulus) trial {
	t := trial{name: "4.6.1.4." + s.Name, title: s.Title + " come at once, and the higher priority wins"}
	if s.Session {
		t.given = "{session: true}"
	}
	for _, mode := range powered {
		rivals := slices.DeleteFunc(slices.Clone(m.transitions), func(tr transition) bool {
			return tr.from != mode || !slices.ContainsFunc(s.Conditions, func(c string) bool { return slices.Contains(tr.conditions, c) })
		})
		if len(rivals) != 2 || rivals[0].priority == rivals[1].priority {
			continue
		}
		slices.SortFunc(rivals, func(a, b transition) int { return cmp.Compare(a.priority, b.priority) })
		winner, loser := rivals[0], rivals[1]
		steps := append(s.items(mode), "{since: start, expect: {mode: "+winner.to+"}, within: 30s}", "{since: start, never: {mode: "+loser.to+"}, for: 1s}")
		t.add(journey{at: s.place(mode), steps: steps}, "4.6.1.4", winner.clause)
	}
	return t
}

// transitionAccount lists the empty cells of 4.6.2 in which no lure is tried.
func (m *model) transitionAccount(shown map[shownCell]bool) string {
	var lines strings.Builder
	empty, tried := 0, 0
	all := append([]string{"NP"}, powered...)
	for _, to := range all {
		var left []string
		for _, from := range all {
			if from == to || m.filled(from, to) {
				continue
			}
			empty++
			if shown[shownCell{to, from}] {
				tried++
			} else {
				left = append(left, from)
			}
		}
		if left != nil {
			fmt.Fprintf(&lines, "| %s | %s |\n", to, strings.Join(left, " "))
		}
	}
	return fmt.Sprintf(transitionHeading, len(m.transitions), tried, empty) + lines.String()
}

const transitionHeading = `
## 4.6.2

Each of the %d filled cells has a written case. In %d of the %d empty cells a generated case does what leads to that mode from
others, and expects no such change. That is one or two stimuli for a cell, not all that there are. These are the other empty cells.
In NP the on-board takes no input. PT is entered only by acknowledging a trip, which no other mode offers. SR is tried by radio,
for which PS, SH, SF and IS have no lasting session. An isolated on-board shows nothing of its power.

| To | From |
|---|---|
`
