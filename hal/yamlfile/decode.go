package yamlfile

import (
	"encoding"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"sync"
)

// Unmarshaler is a type that reads itself from a node of any kind.
type Unmarshaler interface{ UnmarshalNode(n *Node) error }

// Defaulter is a type that sets its defaults. [Node.Decode] calls it on a zero
// value before it reads that value's keys.
type Defaulter interface{ SetDefaults() }

// maxErrors bounds the faults reported for one file.
const maxErrors = 20

// Decode fills the value that v points to, keeping what the file leaves out. It
// reports every unknown key, missing key and unfit value, each as an [*Error].
//
// A struct's keys are those of [Fields]. Besides the basic types, pointers, slices
// and maps it reads [time.Duration] ("100ms"), [encoding.TextUnmarshaler],
// [Unmarshaler], and *Node for a part to be read later. Integers may be written in
// hex (0x) or binary (0b); a leading zero does not mean octal.
func (n *Node) Decode(v any) error {
	var d decoder
	d.value(n, reflect.ValueOf(v).Elem(), "")
	return errors.Join(d.errs...)
}

type decoder struct{ errs []error }

// fail records err, giving it a place and a key unless it has a place.
func (d *decoder) fail(pos Pos, key string, err error) {
	if err == nil || len(d.errs) >= maxErrors {
		return
	}
	if !errors.As(err, new(*Error)) {
		if key != "" {
			err = fmt.Errorf("%.60s: %w", key, err)
		}
		err = &Error{Pos: pos, Err: err}
	}
	d.errs = append(d.errs, err)
}

func expected(what string, n *Node) error {
	return fmt.Errorf("expected %s, found %s", what, n.describe())
}

func (d *decoder) value(n *Node, v reflect.Value, key string) {
	if len(d.errs) >= maxErrors {
		return
	}
	if target, ok := v.Addr().Interface().(**Node); ok {
		*target = n
		return
	}
	if def, ok := v.Addr().Interface().(Defaulter); ok && v.IsZero() {
		def.SetDefaults()
	}
	switch target := v.Addr().Interface().(type) {
	case *Node:
		*target = *n
		return
	case Unmarshaler:
		d.fail(n.Pos, key, target.UnmarshalNode(n))
		return
	case encoding.TextUnmarshaler:
		if n.Kind != Scalar {
			d.fail(n.Pos, key, expected("a single value", n))
			return
		}
		d.fail(n.Pos, key, target.UnmarshalText([]byte(n.Text)))
		return
	}
	switch v.Kind() {
	case reflect.Pointer:
		if v.IsNil() {
			v.Set(reflect.New(v.Type().Elem()))
		}
		d.value(n, v.Elem(), key)
	case reflect.Struct, reflect.Map:
		if n.Kind != Map && n.Kind != Null {
			d.fail(n.Pos, key, expected("keys and values", n))
		} else if v.Kind() == reflect.Struct {
			d.structure(n, v, key)
		} else {
			d.mapping(n, v, key)
		}
	case reflect.Slice:
		d.list(n, v, key)
	default:
		d.fail(n.Pos, key, setScalar(n, v))
	}
}

func (d *decoder) list(n *Node, v reflect.Value, key string) {
	if n.Kind != List && n.Kind != Null {
		d.fail(n.Pos, key, expected("a list, such as [a, b]", n))
		return
	}
	v.Set(reflect.MakeSlice(v.Type(), len(n.Items), len(n.Items)))
	for i, item := range n.Items {
		d.value(item, v.Index(i), key)
	}
}

func (d *decoder) mapping(n *Node, v reflect.Value, name string) {
	if v.IsNil() {
		v.Set(reflect.MakeMap(v.Type()))
	}
	seen := map[any]int{}
	for _, e := range n.Entries {
		key, value := reflect.New(v.Type().Key()).Elem(), reflect.New(v.Type().Elem()).Elem()
		before := len(d.errs)
		if d.value(&Node{Pos: e.Pos, Kind: Scalar, Text: e.Key}, key, name); len(d.errs) > before {
			continue
		}
		if line, twice := seen[key.Interface()]; twice {
			d.fail(e.Pos, name, fmt.Errorf("the key %.60q means the same as the one on line %d", e.Key, line))
		}
		seen[key.Interface()] = e.Line
		d.value(e.Value, value, e.Key)
		v.SetMapIndex(key, value)
	}
}

func (d *decoder) structure(n *Node, v reflect.Value, name string) {
	for i := range v.NumField() {
		if f := v.Field(i); f.Type() == reflect.TypeFor[Pos]() && f.CanSet() {
			f.Set(reflect.ValueOf(n.Pos))
		}
	}
	fields := SharedFields(v.Type())
	misspelt := false
	for _, e := range n.Entries {
		if len(d.errs) >= maxErrors {
			return
		}
		i := slices.IndexFunc(fields, func(f Field) bool { return f.Key == e.Key })
		if i >= 0 {
			if d.chosen(e.Value, fields[i]) {
				d.value(e.Value, v.FieldByIndex(fields[i].Index), e.Key)
			}
			continue
		}
		keys := make([]string, len(fields))
		for i, f := range fields {
			keys[i] = f.Key
		}
		d.fail(e.Pos, name, Unknown("key", e.Key, keys))
		misspelt = true
	}
	for _, f := range fields {
		if f.Required && !misspelt && n.entry(f.Key) == nil {
			d.fail(n.Pos, name, fmt.Errorf("the key %q is missing", f.Key))
		}
	}
}

// chosen checks a value, or each of a list, against its field's choices.
func (d *decoder) chosen(n *Node, f Field) bool {
	choices, before := f.Choices(), len(d.errs)
	for _, item := range append([]*Node{n}, n.Items...) {
		if len(d.errs) >= maxErrors {
			return false
		}
		if choices != nil && item.Kind == Scalar && !slices.Contains(choices, item.Text) {
			d.fail(item.Pos, f.Key, Unknown("value", item.Text, choices))
		} else if choices != nil && item.Kind == Null {
			d.fail(item.Pos, f.Key, expected("one of "+strings.Join(choices, ", "), item))
		}
	}
	return len(d.errs) == before
}

// Field is one key of a struct.
type Field struct {
	reflect.StructField
	Key      string
	Required bool
}

// Choices returns the only values that a field with a tag such as `enum:"a,b"` takes.
func (f Field) Choices() []string {
	if tag := f.Tag.Get("enum"); tag != "" {
		return strings.Split(tag, ",")
	}
	return nil
}

// Fields lists the keys of a struct type: its exported fields with a tag such as
// `yaml:"name"` or `yaml:"name,required"`, and the keys of its struct fields
// tagged `yaml:",inline"`.
func Fields(t reflect.Type) []Field {
	var fields []Field
	for i := range t.NumField() {
		f := t.Field(i)
		tag := strings.Split(f.Tag.Get("yaml"), ",")
		switch {
		case slices.Contains(tag[1:], "inline"):
			for _, inner := range Fields(f.Type) {
				inner.Index = append([]int{i}, inner.Index...)
				fields = append(fields, inner)
			}
		case f.IsExported() && tag[0] != "" && tag[0] != "-":
			fields = append(fields, Field{f, tag[0], slices.Contains(tag[1:], "required")})
		}
	}
	return fields
}

// fieldsByType holds the []Field of each reflect.Type that has been decoded.
var fieldsByType sync.Map

// SharedFields is [Fields], made once for each type. The caller must not change them.
func SharedFields(t reflect.Type) []Field {
	known, ok := fieldsByType.Load(t)
	if !ok {
		known, _ = fieldsByType.LoadOrStore(t, Fields(t))
	}
	fields, _ := known.([]Field)
	return fields
}
