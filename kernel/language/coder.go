package language

import (
	"slices"

	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/codec"
	"evcgw/kernel/internal/vars"
)

// coder is one pass over a telegram or message, with what its packets need to
// know of their surroundings.
type coder struct {
	*codec.Coder
	version Version // as stated; Layouts says whose layouts are used
	reader  reader
	home    uint16     // the country of the telegram or of the LRBG
	country uint16     // the country of the last group named in this packet
	length  codec.Mark // this packet's L_PACKET
	skipped bool       // a message or packet had no layout
}

// reader says what a coder makes of a system version above 2.0.
type reader uint8

const (
	// anyEdition uses the version's own layouts, and those of 2.0 where it has none.
	anyEdition reader = iota
	// confirmedOnly uses the version's own layouts, and shows the content as unknown where it has none.
	confirmedOnly
	// edition340 uses the layouts of 2.0, as the kernel must.
	edition340
)

func (c *coder) setVersion(v Version) {
	c.version, c.Version1, c.Layouts = v, v.X() == 1, uint8(v.layouts())
	if c.reader == edition340 {
		c.Layouts = min(c.Layouts, uint8(V20))
	}
}

// layouts returns the version whose layouts are in force.
func (c *coder) layouts() Version { return Version(c.Layouts) }

// since reports whether the layouts in force are those of v or a later version.
func (c *coder) since(v Version) bool { return c.layouts() >= v }

// knows reports whether the coder has a layout for a packet or message that exists
// in some versions. A composer takes both forms in which a newer version may be
// shown: as unknown data, and with the variables of 2.0. To tell them apart it looks
// at the input after the header; one named end belongs to the next packet.
func (c *coder) knows(exists versions, end string, header ...vars.Def) bool {
	switch {
	case c.version <= V20 || c.reader == edition340:
		return exists.in(c.layouts())
	case c.Reading():
		return exists.in(c.layouts()) && (c.version.defined() || c.reader == anyEdition)
	case exists.in(c.layouts()) && c.version.defined():
		return true
	}
	next := c.NextAfter(header...)
	empty := next == "" || next == end
	return exists.in(V20) && next != vars.OtherData.Name && (!empty || c.Fills())
}

// either returns the variable's definition for the version in force.
func (c *coder) either(current, version1 vars.Def) vars.Def {
	if c.Version1 {
		return version1
	}
	return current
}

func raw[T codec.Unsigned](c *coder, v vars.Def, p *T) { codec.Uint(c.Coder, v, p) }

func store[T any](c *coder, p *T, x T) { codec.Store(c.Coder, p, x) }

// mapped passes a variable whose raw value is the index of *p in values.
func mapped[T comparable](c *coder, v vars.Def, p *T, values ...T) {
	i := slices.Index(values, *p)
	if i < 0 && c.Writing() {
		c.Fail(codec.Range, v.Name, c.Pos(), "cannot state %v in system version %v", *p, c.version)
	}
	if x := c.Raw(v, uint64(max(i, 0))); x < uint64(len(values)) {
		store(c, p, values[x])
	}
}

// list passes N_ITER and that many elements (7.3.3.6).
func list[T any](c *coder, p *[]T, layout func(*T, *coder)) {
	codec.List(c.Coder, vars.NIter, p, func(e *T, _ *codec.Coder) { layout(e, c) })
}

// list1 passes one element, then N_ITER and that many more.
func list1[T any](c *coder, p *[]T, layout func(*T, *coder)) {
	codec.List1(c.Coder, vars.NIter, p, func(e *T, _ *codec.Coder) { layout(e, c) })
}

// optional passes a qualifier and the value that it announces (7.3.3.9).
func optional[T any](c *coder, qualifier vars.Def, p **T, layout func(*T, *coder)) {
	codec.Optional(c.Coder, qualifier, p, func(e *T, _ *codec.Coder) { layout(e, c) })
}

// identity passes NID_C and a 14-bit number as one identity.
func identity[T ~uint32](c *coder, number vars.Def, p *T) {
	codec.Identity(c.Coder, vars.NIDC, number, p)
}

// groupRef passes a balise group whose country is sent only when it changes (7.5.1.121).
func groupRef(g *etcs.GroupID, c *coder) {
	if c.Flag(vars.QNewcountry, g.Country() != c.country) {
		c.country = uint16(c.Raw(vars.NIDC, uint64(g.Country())))
	}
	store(c, g, etcs.NewGroupID(c.country, uint16(c.Raw(vars.NIDBg, uint64(g.Number())))))
}

// level passes a level and, for level NTC, its national system.
func level(c *coder, v vars.Def, l *etcs.Level, ntc *uint8) {
	raw(c, v, l)
	if *l == etcs.LNTC {
		raw(c, vars.NIDNtc, ntc)
	}
}

// slope passes Q_GDIR and a gradient as signed per mille, uphill positive.
func slope(c *coder, v vars.Def, permille *int) {
	uphill := c.Flag(vars.QGdir, *permille >= 0)
	g := int(c.Raw(v, uint64(max(*permille, -*permille))))
	if !uphill {
		g = -g
	}
	store(c, permille, g)
}

// factor passes a quantity in its variable's own unit.
func factor[T ~float64](c *coder, v vars.Def, p *T, specials ...T) {
	codec.Factor(c.Coder, v, p, specials...)
}
