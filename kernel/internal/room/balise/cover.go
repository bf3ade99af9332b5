package balise

import (
	"slices"
	"time"
)

// MaxCovers is how many virtual balise covers are stored at most.
const MaxCovers = 64

// Cover is a virtual balise cover (3.15.9.1).
type Cover struct {
	Country uint16 // NID_C
	Marker  uint8  // NID_VBCMK
	Days    uint8  // T_VBC, for the Data view
	Until   time.Duration
}

// Covers holds the virtual balise covers. The zero value holds none.
type Covers struct{ list []Cover }

// Set stores a cover in place of one with the same identity (3.15.9.4). It
// reports whether there was room.
func (c *Covers) Set(cover Cover, now time.Duration) bool {
	c.Remove(cover.Country, cover.Marker)
	if len(c.Valid(now)) == MaxCovers {
		return false
	}
	c.list = append(c.list, cover)
	return true
}

// Remove deletes one cover (3.15.9.5 a, c).
func (c *Covers) Remove(country uint16, marker uint8) {
	c.list = slices.DeleteFunc(c.list, func(v Cover) bool { return v.Country == country && v.Marker == marker })
}

// Enter deletes the covers of other countries, on a consistent message from this
// one (3.15.9.5 d).
func (c *Covers) Enter(country uint16) {
	c.list = slices.DeleteFunc(c.list, func(v Cover) bool { return v.Country != country })
}

// Valid returns the covers whose period has not elapsed (3.15.9.5 b).
func (c *Covers) Valid(now time.Duration) []Cover {
	c.list = slices.DeleteFunc(c.list, func(v Cover) bool { return now >= v.Until })
	return c.list
}

// Hides reports whether a telegram with this marker is to be ignored (3.15.9.3).
func (c *Covers) Hides(country uint16, marker uint8, now time.Duration) bool {
	return slices.ContainsFunc(c.Valid(now), func(v Cover) bool { return v.Country == country && v.Marker == marker })
}
