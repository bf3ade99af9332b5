package check

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"evcgw/bench/check/internal/rules"
	"evcgw/hal/yamlfile"
	"evcgw/kernel/etcs"
)

// WaiverVersion is the version of the waiver file's format.
const WaiverVersion = 1

// StaleWaiver is the rule of the warning for a waiver that matches no finding.
const StaleWaiver = "waiver"

// Waiver accepts the findings of one rule at one group. It names no input line, so
// it still holds when rows are added.
type Waiver struct {
	Rule string `yaml:"rule,required"`
	// Group is written NID_C/NID_BG. It is empty for findings that have none.
	Group string `yaml:"group"`
	// Contains narrows the waiver to findings whose message has this text.
	Contains string `yaml:"contains"`
	Reason   string `yaml:"reason,required"`

	pos yamlfile.Pos
}

// LoadWaivers reads the waiver file at a path.
func LoadWaivers(path string) ([]Waiver, error) {
	root, err := yamlfile.ReadFile(path)
	if err != nil {
		return nil, err
	}
	return decodeWaivers(path, root)
}

// ParseWaivers reads the content of a waiver file. Each error names the file and the line.
func ParseWaivers(name string, data []byte) ([]Waiver, error) {
	root, err := yamlfile.Parse(name, data)
	if err != nil {
		return nil, err
	}
	return decodeWaivers(name, root)
}

func decodeWaivers(name string, root *yamlfile.Node) ([]Waiver, error) {
	var file struct {
		Version int              `yaml:"version,required"`
		Waivers []*yamlfile.Node `yaml:"waivers"`
	}
	if err := root.Decode(&file); err != nil {
		return nil, err
	}
	if file.Version != WaiverVersion {
		return nil, fmt.Errorf("%s: version: this evcgw reads waiver files of version %d, not %d", name, WaiverVersion, file.Version)
	}
	waivers := make([]Waiver, len(file.Waivers))
	for i, node := range file.Waivers {
		if node == nil {
			return nil, fmt.Errorf("%s: waiver %d is empty", name, i+1)
		}
		w := &waivers[i]
		if err := node.Decode(w); err != nil {
			return nil, err
		}
		w.pos = node.Pos
		if err := w.validate(); err != nil {
			return nil, &yamlfile.Error{Pos: node.Pos, Err: err}
		}
	}
	return waivers, nil
}

func (w *Waiver) validate() error {
	var known []string
	for _, r := range rules.All {
		if r.Decidable() && r.By == "" {
			known = append(known, r.Clause)
		}
	}
	if !slices.Contains(known, w.Rule) {
		return yamlfile.Unknown("rule", w.Rule, known)
	}
	if strings.TrimSpace(w.Reason) == "" {
		return errors.New("reason: say why the finding is accepted")
	}
	if w.Group == "" {
		return nil
	}
	left, right, _ := strings.Cut(w.Group, "/")
	country, errCountry := strconv.ParseUint(strings.TrimSpace(left), 10, 10)
	number, errNumber := strconv.ParseUint(strings.TrimSpace(right), 10, 14)
	if errCountry != nil || errNumber != nil {
		return fmt.Errorf("group: %.40q is no balise group; write NID_C/NID_BG, such as 84/22", w.Group)
	}
	w.Group = etcs.NewGroupID(uint16(country), uint16(number)).String()
	return nil
}

// subject is what a waiver and a finding must share.
type subject struct{ rule, group string }

// Waive moves the findings that a waiver matches to [Result.Waived], and adds a
// warning for each waiver that matches none.
func (r *Result) Waive(waivers []Waiver) {
	bySubject := map[subject][]int{}
	for i, w := range waivers {
		s := subject{w.Rule, w.Group}
		bySubject[s] = append(bySubject[s], i)
	}
	used := make([]bool, len(waivers))
	var open []Finding
	for _, f := range r.Findings {
		s := subject{rule: f.Rule}
		if f.Group != nil {
			s.group = f.Group.String()
		}
		for _, i := range bySubject[s] {
			if strings.Contains(f.Message, waivers[i].Contains) {
				f.Waiver, used[i] = waivers[i].Reason, true
			}
		}
		if f.Waiver == "" {
			open = append(open, f)
		} else {
			r.Waived = append(r.Waived, f)
		}
	}
	for i, w := range waivers {
		if !used[i] {
			open = append(open, w.stale())
		}
	}
	r.Findings = open
}

func (w *Waiver) stale() Finding {
	at := " without a group"
	if w.Group != "" {
		at = " at group " + w.Group
	}
	return Finding{
		Severity: Warning, Rule: StaleWaiver,
		Places:  []Place{{File: w.pos.File, Where: "line " + strconv.Itoa(w.pos.Line)}},
		Message: fmt.Sprintf("the waiver for %s%s no longer matches a finding; remove it", w.Rule, at),
	}
}
