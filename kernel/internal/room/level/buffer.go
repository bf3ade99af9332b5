package level

import (
	"slices"

	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/info"
	"evcgw/kernel/internal/result"
)

// bufferedSets is the size of the transition buffer (4.8.5.1).
const bufferedSets = 3

// Buffer keeps a set of information for the announced level.
func (r *Room) Buffer(set info.Message) {
	if n := len(r.buffer); set.Infill && n > 0 && !r.buffer[n-1].FromRBC && r.buffer[n-1].Stamp == set.Stamp {
		r.buffer[n-1].InfillPart = &set // the two parts of one message
		return
	}
	if len(r.buffer) == bufferedSets {
		r.log.Reject("the transition buffer is full: its oldest set of information is dropped", "4.8.5.3", r.buffer[0].Origin)
		r.buffer = slices.Delete(r.buffer, 0, 1)
	}
	r.buffer = append(r.buffer, set)
}

// release has held information evaluated again, in the order of reception (4.8.5.5).
func (r *Room) release(sets []info.Message) {
	for i := range sets {
		for m := &sets[i]; m != nil; m = m.InfillPart {
			m.Released = true
			r.out.Post(result.Received{Message: m})
		}
	}
}

// SessionEnded deletes what the buffer holds from that RBC (4.8.5.4 c).
func (r *Room) SessionEnded(rbc etcs.RBCID) {
	r.buffer = slices.DeleteFunc(r.buffer, func(m info.Message) bool { return m.FromRBC && m.RBC == rbc })
}

// HoldsRoute reports whether an RBC's MA or track description awaits a level transition.
func (r *Room) HoldsRoute() bool {
	return slices.ContainsFunc(r.buffer, func(m info.Message) bool { return m.FromRBC && m.HasRoute() })
}

// DropRoute deletes those, as they were sent for another kind of train (3.18.3.7 b).
func (r *Room) DropRoute() {
	for i := range r.buffer {
		if m := &r.buffer[i]; m.FromRBC {
			m.DropRoute()
		}
	}
}
