package language

import (
	"slices"

	"evcgw/kernel/internal/vars"
)

// definedVersions lists the system versions that have layouts, in rising order.
var definedVersions = []Version{V10, V11, V20, V21, V22, V23, V30}

func (v Version) defined() bool { return slices.Contains(definedVersions, v) }

// layouts returns v if it has layouts, and otherwise the version whose layouts an
// on-board of v3.4.0 would use for it.
func (v Version) layouts() Version {
	switch {
	case v.defined():
		return v
	case v.X() == 1:
		return V11
	}
	return V20
}

// compatible returns the older versions whose layouts a session of version v uses
// when the on-board supports no more (6.5.2.3.3 to 6.5.2.3.8 of SRS 4.0.0).
func (v Version) compatible() []Version {
	switch v {
	case V22:
		return []Version{V21}
	case V23:
		return []Version{V22, V21}
	}
	return nil
}

// versions is the range of system versions in which a packet or message exists.
type versions struct{ first, last Version }

var (
	always   = versions{V10, V30}
	onlyV1   = versions{V10, V11}
	sinceV2  = versions{V20, V30}
	sinceV21 = versions{V21, V30}
	sinceV22 = versions{V22, V30}
	sinceV23 = versions{V23, V30}
)

func (s versions) in(v Version) bool {
	v = v.layouts()
	return s.first <= v && v <= s.last
}

// namedIn reports whether the number gets its name in version v. Up to 2.0, one of
// the other version X keeps its name, which helps to read the refusal.
func (s versions) namedIn(v Version) bool {
	return s.in(v) || v <= V20 && s.first != 0 && s.first <= V20
}

// byVersion defines a variable whose meaning differs in each version from 2.0 on.
func byVersion(define func(Version) vars.Def) vars.Def {
	first := define(V20)
	last := first
	for _, v := range definedVersions {
		if v > V20 {
			last.Revised = define(v)
			last = last.Revised
			last.Since = uint8(v)
		}
	}
	return first
}
