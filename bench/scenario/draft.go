package scenario

import (
	"errors"
	"slices"
	"strings"

	"evcgw/hal/yamlfile"
	"evcgw/kernel/language"
)

// entry is an input of a composer, with its place in the file.
type entry struct {
	language.Input
	pos yamlfile.Pos
}

// draft collects what a composer takes.
type draft struct {
	scope *Scope
	// sender is the RBC that sends, or "" for a balise.
	sender  string
	entries []entry
	errs    []error
}

func (d *draft) put(pos yamlfile.Pos, name string, value uint64) {
	d.entries = append(d.entries, entry{language.Input{Name: name, Value: value}, pos})
}

func (d *draft) inputs() []language.Input {
	inputs := make([]language.Input, len(d.entries))
	for i := range d.entries {
		inputs[i] = d.entries[i].Input
	}
	return inputs
}

func isLength(name string) bool { return name == "L_PACKET" || name == "L_MESSAGE" }

// add appends a variable of the file. A length that is given is written as it is.
func (d *draft) add(v *Variable, known []string) {
	var value uint64
	err := knownVariable(v, known)
	if err == nil && (v.Each || v.Choice != nil) {
		err = v.Pos.Errorf("%s has one value; write a further one as %[1]s(1), in the order of the wire", v.Name)
	}
	if err == nil {
		value, err = d.scope.RawOf(v.Name, &v.Values[0])
	}
	d.errs = append(d.errs, err)
	if v.Name == signedVariable && err == nil {
		value = uint64(int16(value)) // a composer takes the number, not its 16 bits
	}
	d.put(v.Pos, v.Name, value)
	d.entries[len(d.entries)-1].Force = isLength(v.Name)
}

func knownVariable(v *Variable, known []string) error {
	if !slices.Contains(known, v.Name) {
		return v.Pos.Errorf("%w", yamlfile.Unknown("variable", v.Name, known))
	}
	return nil
}

// over appends fields, of which those that the file names have its values; the
// file's other variables follow.
func (d *draft) over(pos yamlfile.Pos, fields []language.Field, variables []Variable, known []string) {
	variables = slices.Clone(variables)
	take := func(name string, indexed bool) bool {
		i := slices.IndexFunc(variables, func(v Variable) bool { return v.Name == name && v.Indexed == indexed })
		if i >= 0 {
			d.add(&variables[i], known)
			variables = slices.Delete(variables, i, i+1)
		}
		return i >= 0
	}
	seen := map[string]bool{}
	for _, f := range fields {
		for more := f.Name == "V_NVSHUNT"; more; { // packet 3 lists its further countries before this
			more = take("NID_C", true)
		}
		if !take(f.Name, seen[f.Name]) && !isLength(f.Name) && f.Name != "N_ITER" {
			d.put(pos, f.Name, f.Value)
		}
		seen[f.Name] = true
	}
	for i := range variables {
		d.add(&variables[i], known)
	}
}

const otherData = "OTHER_DATA"

// opaque appends bits whose layout ETCS does not give.
func (d *draft) opaque(pos yamlfile.Pos, o *Opaque) {
	left := 8 * len(o.Data)
	if o.Bits != 0 && (o.Bits > left || o.Bits <= left-8) {
		d.errs = append(d.errs, pos.Errorf(`"data_bits" is %d, but "data" has %d bytes`, o.Bits, len(o.Data)))
	} else if o.Bits != 0 {
		left = o.Bits
	}
	for _, b := range o.Data {
		bits := min(left, 8)
		d.entries = append(d.entries, entry{language.Input{Name: otherData, Value: uint64(b >> (8 - bits)), Bits: bits}, pos})
		left -= bits
	}
}

// finish gives a composer's fault its place in the file.
func (d *draft) finish(compose func([]language.Input) ([]byte, error)) ([]byte, error) {
	if err := errors.Join(d.errs...); err != nil {
		return nil, err
	}
	bits, err := compose(d.inputs())
	var fault *language.Error
	if !errors.As(err, &fault) {
		return bits, err
	}
	at := min(fault.Input, len(d.entries)-1)
	if fault.Fault == language.FaultRange {
		err = &RangeError{err}
	}
	return nil, d.entries[at].pos.Errorf("%w", err)
}

// misplaced explains why a packet cannot take a variable where the file has it.
func misplaced(e entry, number uint8, known []string) error {
	return e.pos.Errorf("%s has no place here in packet %d. Give the qualifier that announces it, such as Q_OVERLAP: 1 for D_OL, "+
		"and write what is repeated in the order of the wire, one element after the other: %s", e.Name, number, strings.Join(known[1:], ", "))
}
