// Package inorder works on a file's items on several goroutines, and delivers the results in the file's order.
package inorder

import (
	"sync"

	"evcgw/bench/source"
)

// batchSize spreads the cost of a channel over enough work.
const batchSize = 32

type batch[R any] struct {
	items   []*source.Item
	results R
	done    chan struct{}
}

// Pool works on batches of items, each of which has its results in one R. An R is used
// again, so it may keep its buffers. Add, Flush and Close belong to one goroutine, on
// which the results are delivered too.
type Pool[R any] struct {
	deliver func([]*source.Item, *R)
	filling *batch[R]
	jobs    chan *batch[R]
	pending []*batch[R] // oldest first; Add waits rather than let it outgrow jobs
	spare   []*batch[R]
	workers sync.WaitGroup
}

// NewPool starts the given number of goroutines, which end with Close.
func NewPool[R any](threads int, work, deliver func([]*source.Item, *R)) *Pool[R] {
	p := &Pool[R]{deliver: deliver, jobs: make(chan *batch[R], 4*threads)}
	for range threads {
		p.workers.Go(func() {
			for b := range p.jobs {
				work(b.items, &b.results)
				b.done <- struct{}{}
			}
		})
	}
	return p
}

// Add queues an item.
func (p *Pool[R]) Add(it *source.Item) {
	if last := len(p.spare) - 1; p.filling == nil && last >= 0 {
		p.filling, p.spare = p.spare[last], p.spare[:last]
	} else if p.filling == nil {
		p.filling = &batch[R]{done: make(chan struct{}, 1)}
	}
	if p.filling.items = append(p.filling.items, it); len(p.filling.items) == batchSize {
		p.dispatch()
	}
}

func (p *Pool[R]) dispatch() {
	p.wait(cap(p.jobs) - 1)
	p.jobs <- p.filling
	p.filling, p.pending = nil, append(p.pending, p.filling)
}

// wait delivers batches until no more than left are pending.
func (p *Pool[R]) wait(left int) {
	for ; len(p.pending) > left; p.pending = p.pending[1:] {
		b := p.pending[0]
		<-b.done
		p.deliver(b.items, &b.results)
		b.items = b.items[:0]
		p.spare = append(p.spare, b)
	}
}

// Flush delivers the results of all items so far.
func (p *Pool[R]) Flush() {
	if p.filling != nil {
		p.dispatch()
	}
	p.wait(0)
}

// Close flushes the pool and ends its goroutines.
func (p *Pool[R]) Close() {
	p.Flush()
	close(p.jobs)
	p.workers.Wait()
}
