package fieldbus

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strings"

	"evcgw/hal/yamlfile"
)

// scaling brings a field to its signal's unit, and checks that it can say enough.
func (c *Checker) scaling(key string, f *SignalField) {
	s := f.Signal
	f.Scale = cmp.Or(f.Scale, 1)
	if f.Unit != "" {
		factor, ok := unitFactor(f.Unit, s.Unit())
		if !c.Require(ok, key+".unit", "%v cannot be given in %.20q; set a unit such as %q", s, f.Unit, s.Unit()) {
			return
		}
		f.Scale, f.Offset, f.Unit = f.Scale*factor, f.Offset*factor, s.Unit()
		for _, limit := range []*float64{f.Min, f.Max} {
			if limit != nil {
				*limit *= factor
			}
		}
	}
	c.Require(math.Abs(f.Scale) >= 1e-9 && math.Abs(f.Scale) <= 1e6 && math.Abs(f.Offset) <= 1e9, key+".scale", "scale or offset is out of all proportion")
	c.Require(!f.Float || f.Bits == 32 || f.Bits == 64, key+".bits", "a float has 32 or 64 bits")
	for _, raw := range f.NotAvailable {
		c.Require(raw>>f.Bits == 0, key+".not_available", "the code %d does not fit into %d bits", raw, f.Bits)
	}
	if f.Active != "" && c.Require(s.IsFlag() && f.Bits == 1 && f.Codes == nil, key+".active", "is for a signal of one bit that is off or on, and that has no values") && f.Active == "low" {
		f.Values = map[uint32]float64{0: 1, 1: 0}
	}
	if f.Codes != nil {
		c.codes(key+".values", f)
	}
	if f.Values == nil {
		least, most := f.RawRange()
		c.Require(least < most, key, "min and max leave the field no values to tell apart")
		c.Require(!s.IsFlag() || f.Holds(0) && f.Holds(1), key, "the field cannot hold both 0 and 1; check signed, scale and offset, or use values")
	}
}

// Holds reports whether some raw number in the field's range stands for exactly v.
func (f *SignalField) Holds(v float64) bool {
	least, most := f.RawRange()
	raw := (v - f.Offset) / f.Scale
	return (f.Float || raw == math.Trunc(raw)) && raw >= least && raw <= most
}

// codes makes Values from Codes.
func (c *Checker) codes(key string, f *SignalField) {
	if !c.Require(f.Signal.Unit() == "", key, "%v is a measure; use scale", f.Signal) || !c.Require(!f.Float, key, "a float has no codes") {
		return
	}
	before := c.Faults()
	f.Values = map[uint32]float64{}
	for _, code := range slices.Sorted(maps.Keys(f.Codes)) {
		value, err := f.Signal.Parse(strings.TrimSpace(string(f.Codes[code])))
		c.Require(err == nil, key, "%w", err)
		for _, raw := range c.rawCodes(key, code, f.Names) {
			_, twice := f.Values[uint32(raw)]
			c.Require(!twice, key, "the code %d is given twice", raw)
			c.Require(raw>>min(f.Bits, 32) == 0, key, "the code %d does not fit into %d bits", raw, min(f.Bits, 32))
			f.Values[uint32(raw)] = value
		}
	}
	values := slices.Collect(maps.Values(f.Values))
	c.Require(c.Faults() > before || slices.Contains(values, 0) && slices.Contains(values, 1), key, "needs a code for 0 and one for 1")
}

// rawCodes reads a key of `values`: a number, or a name that the DBC file gives to codes.
func (c *Checker) rawCodes(key, code string, names map[uint64]string) (raws []uint64) {
	var number uint64
	if (&yamlfile.Node{Kind: yamlfile.Scalar, Text: code}).Decode(&number) == nil {
		return []uint64{number}
	}
	if !c.Require(len(names) > 0, key, "%.40q is no whole number, and no DBC file names this signal's values", code) {
		return nil
	}
	var known []string
	for _, raw := range slices.Sorted(maps.Keys(names)) {
		known = append(known, names[raw])
		if strings.EqualFold(strings.TrimSpace(names[raw]), code) {
			raws = append(raws, raw)
		}
	}
	if raws == nil {
		c.Failf(key, "%w", yamlfile.Unknown("value name", code, known))
	}
	return raws
}

// unitFactor returns how many of the unit to make one of the unit from.
func unitFactor(from, to string) (float64, bool) {
	factor, ok := map[string]map[string]float64{
		"m":    {"m": 1, "mm": 1e-3, "cm": 1e-2, "dm": 0.1, "km": 1e3},
		"m/s":  {"m/s": 1, "mm/s": 1e-3, "cm/s": 1e-2, "km/h": 1 / 3.6, "km/hr": 1 / 3.6, "kph": 1 / 3.6, "kmh": 1 / 3.6, "kmph": 1 / 3.6, "mph": 0.44704},
		"m/s2": {"m/s2": 1, "m/s^2": 1, "m/s²": 1, "m/s/s": 1, "cm/s2": 1e-2, "mm/s2": 1e-3},
		"bar":  {"bar": 1, "mbar": 1e-3, "hpa": 1e-3, "kpa": 1e-2, "mpa": 10, "psi": 0.0689475729},
	}[to][strings.ToLower(strings.ReplaceAll(from, " ", ""))]
	return factor, ok
}
