// Package shaper shapes a stream of telegrams on all cores, keeping their order,
// and checks shaped ones against the coding conditions.
package shaper

import (
	"errors"
	"fmt"

	"evcgw/bench/source"
	"evcgw/cmd/evcgw/internal/inorder"
	"evcgw/drivers/btm/airgap"
)

// Result is what became of one item.
type Result struct {
	Item   *source.Item
	Format airgap.Format
	User   []byte
	Shaped []byte
	Broken airgap.Conditions // set by Check
	Err    error
}

var errNoTelegram = errors.New("this is not a balise telegram")

// Shape fills an item's user bits with ones and shapes them, in the long format if
// they need it or long is set.
func Shape(it *source.Item, long bool) Result {
	r := Result{Item: it, Err: it.Err}
	switch {
	case r.Err != nil:
	case it.Kind != source.Balise:
		r.Err = errNoTelegram
	case !it.Complete():
		r.Err = fmt.Errorf("%d bits are neither the 210 or 830 user bits of a telegram, nor do they end with packet 255", it.Bits)
	default:
		if long || it.Bits > airgap.Short.UserBits() {
			r.Format = airgap.Long
		}
		if r.User, r.Err = airgap.Fill(nil, r.Format, it.Data, it.Bits); r.Err == nil {
			r.Shaped, r.Err = airgap.Shape(nil, r.Format, r.User)
		}
	}
	return r
}

// Check tests every coding condition on an item's shaped bits as they stand.
func Check(it *source.Item) Result {
	r := Result{Item: it, Shaped: it.Shaped, User: it.Data, Err: it.Err}
	switch len(it.Shaped) {
	case airgap.Long.Bytes():
		r.Format = airgap.Long
	case airgap.Short.Bytes():
	default:
		if r.Err == nil {
			r.Err = errors.New("the coding conditions concern one shaped telegram of 43 or 128 bytes, which this is not")
		}
		return r
	}
	if r.Broken = airgap.Check(r.Format, it.Shaped); r.Broken == 0 {
		return r
	}
	r.Err = fmt.Errorf("fails %v", r.Broken)
	if it.AirGap != nil {
		r.Err = fmt.Errorf("%w; a receiver reads it all the same (%s)", r.Err, it.Form())
	}
	if errors.Is(it.Err, source.ErrMismatch) {
		r.Err = fmt.Errorf("%w; %w", r.Err, it.Err)
	}
	return r
}

// NewPool applies work to items on several goroutines, and delivers the results in order.
func NewPool(threads int, work func(*source.Item) Result, deliver func(*Result)) *inorder.Pool[[]Result] {
	return inorder.NewPool(threads, func(items []*source.Item, results *[]Result) {
		*results = (*results)[:0]
		for _, it := range items {
			*results = append(*results, work(it))
		}
	}, func(_ []*source.Item, results *[]Result) {
		for i := range *results {
			deliver(&(*results)[i])
		}
	})
}
