// Package version determines the operated system version (3.17.2).
package version

import (
	"evcgw/kernel/dmi"
	"evcgw/kernel/internal/journal"
	"evcgw/kernel/internal/situation"
	"evcgw/kernel/jru"
)

// Room is the operated system version.
type Room struct {
	log      *journal.Journal
	operated *uint8
}

// New returns the room that writes operated. [Room.Restore] gives that its first value.
func New(log *journal.Journal, operated *uint8) *Room { return &Room{log: log, operated: operated} }

// Restore takes the version that was kept without power, or else the highest (3.17.2.9).
func (r *Room) Restore(version uint8) {
	major, kept := situation.Major(version)
	if !kept {
		major = situation.Version2
	}
	*r.operated = major
}

// Rule says whether the version of an RBC takes precedence (3.17.2.8).
type Rule struct {
	RBC   uint8 // the M_VERSION of the RBC that supervises the train, if Holds
	Holds bool
	// Leaving says that an immediate order leads out of levels 2 and 3 (3.17.2.8 d).
	Leaving bool
}

// Raise operates a balise group's version if it is the higher (3.17.2.3).
func (r *Room) Raise(version uint8, rule Rule) {
	r.Operate(max(version, *r.operated), rule)
}

// Operate takes a version from a balise group, unless it is not supported (3.17.2.7) or
// an RBC's takes precedence.
func (r *Room) Operate(version uint8, rule Rule) {
	if !rule.Holds || rule.Leaving {
		r.set(version)
	}
}

// Follow is 3.17.2.8 a to c.
func (r *Room) Follow(rule Rule) {
	if rule.Holds {
		r.set(rule.RBC)
	}
}

func (r *Room) set(version uint8) {
	if major, supported := situation.Major(version); supported && major != *r.operated {
		*r.operated = major
		r.log.Record(&jru.Record{Kind: jru.General})
	}
}

// Describe tells the display of the version.
func (r *Room) Describe(f *dmi.Facts) { f.Version = *r.operated }
