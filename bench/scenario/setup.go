package scenario

import (
	"cmp"
	"fmt"
	"slices"

	"evcgw/hal/yamlfile"
)

func (s *Scenario) name() string { return cmp.Or(s.Setup, s.Case) }

// checkKind checks that a document has the keys of a scenario, or those of a set-up.
func (s *Scenario) checkKind(doc *yamlfile.Node) error {
	for _, key := range []string{"case", "steps"} {
		switch has := doc.Get(key) != nil; {
		case s.Setup == "" && !has:
			return doc.Errorf("the key %q is missing", key)
		case s.Setup != "" && has:
			return doc.At(key).Errorf(`a set-up has no %q; what it does goes under "prepare"`, key)
		}
	}
	if s.Setup != "" && doc.Get("requirements") != nil {
		return doc.At("requirements").Errorf(`a set-up has no "requirements": each case names the clauses that it tests`)
	}
	return nil
}

// extend returns a scenario merged with the set-ups that it extends.
func (c *checker) extend(s *Scenario) *Scenario {
	if len(s.Extends) == 0 {
		return s
	}
	var bases []*Scenario
	c.fail(c.collect(s, nil, &bases))
	merged := new(Scenario)
	for _, next := range append(slices.Clip(bases), s) {
		merged = next.over(merged)
	}
	merged.bases = bases
	return merged
}

// collect appends the set-ups that s extends, each once and after those that it extends itself.
func (c *checker) collect(s *Scenario, within []string, bases *[]*Scenario) error {
	for _, name := range s.Extends {
		base, err := c.find(kindSetup, name)
		switch {
		case err != nil:
		case base.Setup == "":
			err = fmt.Errorf(`%.60q is no set-up: call its steps with "use"`, name)
		case slices.Contains(within, name):
			err = fmt.Errorf("the set-up %.60q extends itself", name)
		case len(within) == MaxDepth:
			err = fmt.Errorf("set-ups are nested more than %d deep", MaxDepth)
		}
		if err != nil {
			return s.Pos.Errorf("%w", err)
		}
		if slices.Contains(*bases, base) {
			continue
		}
		if err := c.collect(base, append(slices.Clip(within), name), bases); err != nil {
			return err
		}
		*bases = append(*bases, base)
	}
	return nil
}

// over returns a copy of s that starts from base.
func (s *Scenario) over(base *Scenario) *Scenario {
	merged := *s
	if len(s.Applies) == 0 {
		merged.Applies = base.Applies
	}
	if len(s.Variants) == 0 {
		merged.Variants = base.Variants
	}
	merged.Vehicle = cmp.Or(s.Vehicle, base.Vehicle)
	merged.Values = base.Bindings(&Variant{Values: s.Values})
	merged.Given = s.Given.over(&base.Given)
	merged.Notes = slices.Concat(base.Notes, s.Notes)
	merged.NotApplicable = slices.Concat(base.NotApplicable, s.NotApplicable)
	merged.Prepare = slices.Concat(base.Prepare, s.Prepare)
	merged.Initially = slices.Concat(base.Initially, s.Initially)
	merged.Trigger = slices.Concat(base.Trigger, s.Trigger)
	merged.Finally = slices.Concat(base.Finally, s.Finally)
	merged.Afterwards = slices.Concat(base.Afterwards, s.Afterwards)
	return &merged
}

func (g *Given) over(base *Given) Given {
	return Given{
		Pos:       cmp.Or(g.Pos, base.Pos),
		Level:     cmp.Or(g.Level, base.Level),
		Mode:      cmp.Or(g.Mode, base.Mode),
		Session:   cmp.Or(g.Session, base.Session),
		Located:   cmp.Or(g.Located, base.Located),
		Speed:     cmp.Or(g.Speed, base.Speed),
		Version:   cmp.Or(g.Version, base.Version),
		Untouched: g.Untouched || base.Untouched,
		Midway:    slices.Concat(base.Midway, g.Midway),
	}
}
