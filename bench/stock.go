package bench

import "sync"

// stock hands out zero values, which it allocates many at a time.
type stock[T any] []T

func (s *stock[T]) next() *T {
	if len(*s) == 0 {
		*s = make([]T, 16)
	}
	first := &(*s)[0]
	*s = (*s)[1:]
	return first
}

// reserve is memory for the history of a usual run. Passed from one run to the next, it
// stays in the processor's cache and makes no garbage.
type reserve struct {
	observations [2048]observation
	states       [1024]state
	seen         [2048]*observation
}

var reserves = sync.Pool{New: func() any { return new(reserve) }}

// borrow gives an empty history a reserve. After giveBack nothing that it has seen may be used.
func (l *history) borrow() (giveBack func()) {
	r, _ := reserves.Get().(*reserve)
	l.observations, l.states, l.seen = r.observations[:], r.states[:], r.seen[:0]
	return func() {
		used := len(l.seen) // every state is in an observation
		clear(r.observations[:min(used, len(r.observations))])
		clear(r.states[:min(used, len(r.states))])
		clear(r.seen[:min(used, len(r.seen))])
		*l = history{}
		reserves.Put(r)
	}
}
