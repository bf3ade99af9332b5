package translate

import (
	"fmt"
	"slices"
	"strconv"

	"evcgw/hal/yamlfile"
)

// node is a part of a scenario under construction. It has no place in a file until stamp gives it one.
type node = yamlfile.Node

func plain(text string) *node  { return &node{Kind: yamlfile.Scalar, Text: text} }
func quoted(text string) *node { return &node{Kind: yamlfile.Scalar, Text: text, Quoted: true} }
func whole(n int) *node        { return plain(strconv.Itoa(n)) }
func listOf(items ...*node) *node {
	return &node{Kind: yamlfile.List, Items: items}
}

// oneOrList returns a list, or its only item.
func oneOrList(items []*node) *node {
	if len(items) == 1 {
		return items[0]
	}
	return listOf(items...)
}

func names[T fmt.Stringer](values []T) *node {
	var items []*node
	for _, v := range values {
		items = append(items, plain(v.String()))
	}
	return oneOrList(items)
}

func newMap() *node                     { return &node{Kind: yamlfile.Map} }
func one(key string, value *node) *node { return set(newMap(), key, value) }

// set gives a map's key a value, and returns the map.
func set(n *node, key string, value *node) *node {
	if i := slices.IndexFunc(n.Entries, func(e yamlfile.Entry) bool { return e.Key == key }); i >= 0 {
		n.Entries[i] = yamlfile.Entry{Key: key, Value: value}
	} else {
		n.Entries = append(n.Entries, yamlfile.Entry{Key: key, Value: value})
	}
	return n
}

// merge adds the keys of from to a map. Lists are joined, maps are merged, and any other value is replaced.
func merge(to, from *node) *node {
	if from == nil {
		return to
	}
	for _, e := range from.Entries {
		switch old := to.Get(e.Key); {
		case old == nil:
			to.Entries = append(to.Entries, yamlfile.Entry{Pos: e.Pos, Key: e.Key, Value: clone(e.Value)})
		case old.Kind == yamlfile.List:
			old.Items = append(old.Items, elements(clone(e.Value))...)
		case old.Kind == yamlfile.Map && e.Value.Kind == yamlfile.Map:
			merge(old, e.Value)
		default:
			*old = *clone(e.Value)
		}
	}
	return to
}

// elements returns the items of a list, or the one value that stands for it.
func elements(n *node) []*node {
	switch {
	case n == nil || n.Kind == yamlfile.Null:
		return nil
	case n.Kind == yamlfile.List:
		return n.Items
	}
	return []*node{n}
}

// textAt returns the text below some keys, or "".
func textAt(n *node, keys ...string) string {
	for _, key := range keys {
		n = n.Get(key)
	}
	if n == nil {
		return ""
	}
	return n.Text
}

func clone(n *node) *node {
	copied := *n
	copied.Items, copied.Entries = slices.Clone(n.Items), slices.Clone(n.Entries)
	for i := range copied.Items {
		copied.Items[i] = clone(copied.Items[i])
	}
	for i := range copied.Entries {
		copied.Entries[i].Value = clone(copied.Entries[i].Value)
	}
	return &copied
}

// walk visits a node and all below it.
func walk(n *node, visit func(*node)) {
	visit(n)
	for _, item := range n.Items {
		walk(item, visit)
	}
	for _, e := range n.Entries {
		walk(e.Value, visit)
	}
}

// stamp gives a place to each node that has none.
func stamp(n *node, pos yamlfile.Pos) *node {
	walk(n, func(n *node) {
		if n.File == "" {
			n.Pos = pos
		}
		for i := range n.Entries {
			if n.Entries[i].File == "" {
				n.Entries[i].Pos = pos
			}
		}
	})
	return n
}
