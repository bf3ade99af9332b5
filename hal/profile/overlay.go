package profile

import "evcgw/hal/yamlfile"

// layering lays a profile over the one that it extends.
type layering struct {
	merge   bool // framings of different kinds are merged like any other section
	crossed bool // a framing has met an inherited one of another kind
}

func (l layering) replaced() bool { return l.crossed && !l.merge }

// overlay returns base with the keys of top; a key that is empty there is removed.
func (l *layering) overlay(base, top *yamlfile.Node) *yamlfile.Node {
	if base == nil || base.Kind != yamlfile.Map || top.Kind != yamlfile.Map {
		return top
	}
	merged := &yamlfile.Node{Pos: top.Pos, Kind: yamlfile.Map}
	for _, e := range base.Entries {
		if top.Get(e.Key) == nil {
			merged.Entries = append(merged.Entries, e)
		}
	}
	for _, e := range top.Entries {
		if e.Value.Kind == yamlfile.Null {
			continue
		}
		inherited := base.Get(e.Key)
		if e.Key == "framing" && kindsDiffer(inherited, e.Value) {
			l.crossed = true
			if !l.merge {
				inherited = &yamlfile.Node{Kind: yamlfile.Map}
			}
		}
		e.Value = l.overlay(inherited, e.Value)
		merged.Entries = append(merged.Entries, e)
	}
	return merged
}

func kindsDiffer(a, b *yamlfile.Node) bool {
	kindA, kindB := a.Get("kind"), b.Get("kind")
	return kindA != nil && kindB != nil && kindA.Text != kindB.Text
}
