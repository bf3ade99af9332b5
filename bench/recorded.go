package bench

import (
	"slices"

	"evcgw/bench/scenario"
)

// followsPoints reports whether the items move the train along recorded points.
func followsPoints(items []scenario.Item) bool {
	return slices.ContainsFunc(items, func(it scenario.Item) bool {
		return it.Move != nil && len(it.Move.Follow) > 0 || followsPoints(it.Do)
	})
}
