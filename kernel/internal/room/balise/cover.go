package balise

import (
	"slices"
	"time"

	"evcgw/kernel/dmi"
	"evcgw/kernel/language"
	"evcgw/kernel/origin"
)

// MaxCovers is how many virtual balise covers are stored at most.
const MaxCovers = 64

const day = 24 * time.Hour

// Cover is a virtual balise cover (3.15.9.1).
type Cover struct {
	Country uint16 // NID_C
	Marker  uint8  // NID_VBCMK
	Days    uint8  // T_VBC, for the Data view
	Until   time.Duration
}

// named matches the cover with an identity.
func named(country uint16, marker uint8) func(Cover) bool {
	return func(c Cover) bool { return c.Country == country && c.Marker == marker }
}

// SetCover stores a virtual balise cover (3.15.9.1).
func (r *Room) SetCover(c dmi.Cover, from origin.Origin) {
	r.storeCover(Cover{Country: c.Country, Marker: c.Marker, Days: c.Days, Until: r.inDays(c.Days)}, from)
}

// RestoreCovers takes those that were kept without power (3.15.9.5). None lasts longer than
// its period, whatever has become of the clock.
func (r *Room) RestoreCovers(covers []Cover) {
	r.covers = nil
	for _, c := range covers {
		c.Until = min(c.Until, r.inDays(c.Days))
		r.storeCover(c, r.now.Origin())
	}
}

func (r *Room) inDays(days uint8) time.Duration { return r.now.Time() + time.Duration(days)*day }

// storeCover puts a cover in place of one with the same identity (3.15.9.4).
func (r *Room) storeCover(c Cover, from origin.Origin) {
	others := slices.DeleteFunc(r.Covers(), named(c.Country, c.Marker))
	r.covers = limited(r.log, append(others, c), MaxCovers, "virtual balise covers", "3.15.9", from)
}

// RemoveCover deletes one (3.15.9.5 a, c).
func (r *Room) RemoveCover(c dmi.Cover) {
	r.covers = slices.DeleteFunc(r.covers, named(c.Country, c.Marker))
}

// enterCountry deletes the covers of other countries, on a consistent message from this
// one (3.15.9.5 d).
func (r *Room) enterCountry(country uint16) {
	r.covers = slices.DeleteFunc(r.covers, func(c Cover) bool { return c.Country != country })
}

// Covers returns the covers whose period has not elapsed (3.15.9.5 b). The slice holds until
// they change.
func (r *Room) Covers() []Cover {
	r.covers = slices.DeleteFunc(r.covers, func(c Cover) bool { return r.now.Time() >= c.Until })
	return r.covers
}

// covered reports whether a telegram's marker (8.4.2.3) is that of a cover (3.15.9.3).
func (r *Room) covered(t *language.Telegram) bool {
	for _, p := range t.Packets {
		switch p := p.(type) {
		case *language.CoverMarker:
			return slices.ContainsFunc(r.Covers(), named(t.Group.Country(), p.Marker))
		case *language.CoverMarkerV1:
			return slices.ContainsFunc(r.Covers(), named(t.Group.Country(), p.Marker))
		}
	}
	return false
}

// Describe tells the display of the covers in force.
func (r *Room) Describe(f *dmi.Facts) {
	f.Covers = f.Covers[:0]
	for _, c := range r.Covers() {
		f.Covers = append(f.Covers, dmi.Cover{Marker: c.Marker, Country: c.Country, Days: c.Days})
	}
	f.CoversFull = len(f.Covers) == MaxCovers
}
