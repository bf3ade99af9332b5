package result

import (
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/position"
)

// ForPosition is a result about where the train is.
type ForPosition interface {
	Result
	forPosition()
}

type place struct{}

func (place) result()      {}
func (place) forPosition() {}

// GroupRead says that a telegram of a group was decoded, whatever becomes of it.
type GroupRead struct {
	place
	Group etcs.GroupID
}

// GroupMissed says that an announced group was not found as linking has it (3.16.2.3).
type GroupMissed struct {
	place
	Group etcs.GroupID
}

// GroupPassed is the passage of an accepted group. One that is Linked becomes the LRBG.
type GroupPassed struct {
	place
	Passage position.Passage
	Linked  bool
}

// Relocated moves what groups marked as unlinked have given.
type Relocated struct {
	place
	position.Relocation
}

// LRBGReported says that an RBC has been told of the LRBG (3.6.2.2.2 c).
type LRBGReported struct{ place }

// Turned says that the orientation has changed, which mirrors the track axis.
type Turned struct{ place }
