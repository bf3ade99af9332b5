package srstables

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

const (
	heading = "# Written by bench/internal/srstables. Change its tables, not this file.\n"
	prefix  = "modes." // of the names of the moves and probes
)

// Files returns the content of each generated file, by its path below bench/srs.
func Files() (map[string]string, error) {
	m, err := readModel()
	if err != nil {
		return nil, err
	}
	shown := map[shownCell]bool{}
	documents := map[string][]string{}
	for _, k := range m.Kinds {
		p := planner{m, k, shown}
		for folder, trials := range map[string][]trial{"4.8": p.acceptanceTrials(), "4.10": p.entryTrials()} {
			for _, t := range trials {
				if len(t.journeys) > 0 {
					t.vehicle = k.Vehicle
					path := folder + "/cells/" + k.Name + ".yaml"
					documents[path] = append(documents[path], t.scenario())
				}
			}
		}
		documents["setup/modes-giving.yaml"] = append(documents["setup/modes-giving.yaml"], m.givers(k)...)
	}
	stimuli, err := readStimuli()
	if err != nil {
		return nil, err
	}
	lured := map[shownCell]bool{}
	for _, s := range stimuli.Lures {
		documents["4.6/cells/empty.yaml"] = append(documents["4.6/cells/empty.yaml"], m.lureTrial(s, lured).scenario())
	}
	for _, s := range stimuli.Contests {
		documents["4.6/cells/priorities.yaml"] = append(documents["4.6/cells/priorities.yaml"], m.contestTrial(s).scenario())
	}
	result := map[string]string{}
	for path, list := range documents {
		result[path] = heading + strings.Join(list, "---\n")
	}
	account, err := m.account(shown)
	result["ledger/cells.md"] = account + m.transitionAccount(lured)
	return result, err
}

// givers returns the sub-scenarios that give a kind of information to a standing train.
func (m *model) givers(k *kind) (documents []string) {
	if k.OwnGiver {
		return nil
	}
	add := func(name, how string, steps ...string) {
		documents = append(documents, fmt.Sprintf("version: 1\ncase: %s%s\ntitle: %s %s\nsteps:\n  - %s\n",
			prefix, name, k.Title, how, strings.Join(steps, "\n  - ")))
	}
	if _, ok := m.levelRow(k, balise); ok {
		group := cmp.Or(k.Balise, "packets: "+k.Packets)
		add(giving(k, balise), "from a group", "use: modes.roll", "balise: {"+group+"}", "use: modes.halt")
		if k.Anywhere {
			add(giving(k, balise)+"-backward", "from a group behind the train",
				"balise: {at: $front - 8m, wait: false, "+group+"}", "use: modes.roll-back")
		}
		if k.FarBehind {
			add(giving(k, balise)+"-backward", "from a group that the train then leaves well ahead of it",
				"balise: {at: $front - 8m, wait: false, "+group+"}", "use: modes.roll-far-back")
		}
	}
	if _, ok := m.levelRow(k, radio); ok {
		add(giving(k, radio), "from the RBC", "rbc: {"+cmp.Or(k.Radio, "message: 24, packets: "+k.Packets)+"}", "wait: 1s")
	}
	return documents
}

func (t trial) scenario() string {
	var b strings.Builder
	fmt.Fprintf(&b, "version: 1\ncase: %s\ntitle: %s\nrequirements: [%s]\n", t.name, t.title, strings.Join(t.clauses, ", "))
	var all []place
	for _, j := range t.journeys {
		all = append(all, j.at)
	}
	fmt.Fprintf(&b, "applies: [%s]\n", strings.Join(selectors(all), ", "))
	if t.vehicle != "" {
		fmt.Fprintf(&b, "vehicle: %s\n", t.vehicle)
	}
	if t.given != "" {
		fmt.Fprintf(&b, "given: %s\n", t.given)
	}
	b.WriteString("prepare:\n  - driver: {attentive: true}\n")
	t.writeChoices(&b, "  ", func(j journey) []string { return j.prepare })
	b.WriteString("steps:\n  - do:\n")
	t.writeChoices(&b, "      ", func(j journey) []string { return j.steps })
	return b.String()
}

// writeChoices writes one line for the journeys that share a list of sub-scenarios.
func (t trial) writeChoices(b *strings.Builder, indent string, list func(journey) []string) {
	var lines []string
	places := map[string][]place{}
	for _, j := range t.journeys {
		if len(list(j)) == 0 {
			continue
		}
		line := items(list(j))
		if places[line] == nil {
			lines = append(lines, line)
		}
		places[line] = append(places[line], j.at)
	}
	for _, line := range lines {
		if len(places[line]) == len(t.journeys) {
			fmt.Fprintf(b, "%s- do: [%s]\n", indent, line)
			continue
		}
		for _, selector := range selectors(places[line]) {
			fmt.Fprintf(b, "%s- {when: %s, do: [%s]}\n", indent, selector, line)
		}
	}
}

// items spells a list of sub-scenarios' names, among which an item may stand as it is.
func items(names []string) string {
	spelt := slices.Clone(names)
	for i, name := range names {
		if !strings.HasPrefix(name, "{") {
			spelt[i] = "{use: " + prefix + name + "}"
		}
	}
	return strings.Join(spelt, ", ")
}

// selectors spells places as levels with their modes. Levels with the same modes share an entry.
func selectors(places []place) (result []string) {
	var levels, modeLists []string
	modes := map[string][]string{}
	for _, p := range places {
		if modes[p.level] == nil {
			levels = append(levels, p.level)
		}
		modes[p.level] = append(modes[p.level], p.mode)
	}
	sharing := map[string][]string{}
	for _, level := range levels {
		list := oneOrList(modes[level])
		if sharing[list] == nil {
			modeLists = append(modeLists, list)
		}
		sharing[list] = append(sharing[list], level)
	}
	for _, list := range modeLists {
		result = append(result, fmt.Sprintf("{levels: %s, modes: %s}", oneOrList(sharing[list]), list))
	}
	return result
}

func oneOrList(words []string) string {
	if len(words) == 1 {
		return words[0]
	}
	return "[" + strings.Join(words, ", ") + "]"
}
