// Package memory is the one way in which the tables of 4.9, 4.10, 4.11 and A.3.4 reach
// what the rooms store. Each room lists its stores, one for each row that it keeps.
package memory

import (
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/tables"
	"evcgw/kernel/origin"
)

// Shortening deletes the location based information beyond a place (A.3.4).
type Shortening struct {
	At etcs.Distance
	// Ask says that the RBC is to be asked for any track description that goes (3.8.2.7.3).
	Ask    bool
	Origin origin.Origin
}

// Store is one row of the tables, as the room that keeps it offers it.
type Store struct {
	Item  tables.Item
	Apply func(tables.Fate)
	// Cut is needed where A.3.4 shortens the item. It reports whether track description went.
	Cut func(Shortening) bool
}

// Deletable returns the store of an item that the tables only delete or reset.
func Deletable(item tables.Item, erase func()) Store {
	return Store{Item: item, Apply: func(tables.Fate) { erase() }}
}

// Located is [Deletable] for an item that A.3.4 shortens.
func Located(item tables.Item, erase func(), cut func(Shortening)) Store {
	s := Deletable(item, erase)
	s.Cut = func(by Shortening) bool {
		cut(by)
		return false
	}
	return s
}

// Description is [Located] for a part of the track description (3.7.1.1 c). Its cut
// reports whether anything lay beyond the place.
func Description(item tables.Item, erase func(), cut func(etcs.Distance) bool) Store {
	s := Deletable(item, erase)
	s.Cut = func(by Shortening) bool { return cut(by.At) }
	return s
}

// Memory is the stores of all rooms. The zero value has none.
type Memory struct{ stores [tables.Items]Store }

// Add takes a room's stores.
func (m *Memory) Add(stores []Store) {
	for _, s := range stores {
		m.stores[s.Item] = s
	}
}

// Forget gives each item the fate that a table has for it.
func (m *Memory) Forget(table func(tables.Item) tables.Fate) {
	for item := range tables.Items {
		if fate, s := table(item), &m.stores[item]; fate != tables.Unchanged && s.Apply != nil {
			s.Apply(fate)
		}
	}
}

// Shorten applies the first two columns of A.3.4, and reports whether track description went.
func (m *Memory) Shorten(by Shortening) (described bool) {
	for item := range tables.Items {
		if s := &m.stores[item]; item.Shortened() && s.Cut != nil {
			described = s.Cut(by) || described
		}
	}
	return described
}
