package profile

import (
	"bytes"
	"encoding"
	"encoding/json"
	"reflect"
	"regexp"
	"strconv"
	"strings"
	"time"

	"evcgw/hal/yamlfile"
)

// schema is one node of a JSON Schema, draft 7.
type schema struct {
	Schema      string             `json:"$schema,omitempty"`
	Ref         string             `json:"$ref,omitempty"`
	Title       string             `json:"title,omitempty"`
	Description string             `json:"description,omitempty"`
	Type        []string           `json:"type,omitempty"`
	Pattern     string             `json:"pattern,omitempty"`
	Enum        []json.RawMessage  `json:"enum,omitempty"`
	AnyOf       []*schema          `json:"anyOf,omitempty"`
	Items       *schema            `json:"items,omitempty"`
	Properties  map[string]*schema `json:"properties,omitempty"`
	Required    []string           `json:"required,omitempty"`
	Additional  json.RawMessage    `json:"additionalProperties,omitempty"`
	Definitions definitions        `json:"definitions,omitempty"`
}

// definitions holds the schemas that are referred to by name.
type definitions map[string]*schema

func (d definitions) refer(name string, s *schema) *schema {
	d[name] = s
	return &schema{Ref: "#/definitions/" + name}
}

// Schema returns the JSON Schema of a profile, for editors. It has the keys and their
// types; the rules between keys are [Load]'s alone.
func Schema() []byte {
	d := definitions{}
	s := d.object(reflect.TypeFor[Profile](), false)
	s.Definitions = d
	s.Schema, s.Title, s.Type, s.Required = "http://json-schema.org/draft-07/schema#", "evcgw firmware profile", []string{"object"}, []string{"version"}
	s.Properties["version"].Enum = choices([]string{strconv.Itoa(Version)})
	data, _ := json.MarshalIndent(s, "", " ")      // nothing in it can fail to encode
	list := regexp.MustCompile(`\[\n[^\[\]{}]*\]`) // of plain values, which read best on one line
	data = list.ReplaceAllFunc(data, func(values []byte) []byte { return bytes.Join(bytes.Fields(values), nil) })
	return append(data, '\n')
}

// of describes a type. Outside a list a key may be left to the profile that is
// extended, or be emptied to remove it, so only in a list is any key required.
func (d definitions) of(t reflect.Type, words []string, listed bool) *schema {
	if t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	value := reflect.New(t).Interface()
	if named, ok := value.(interface{ Choices() []string }); ok {
		return d.refer(t.Name(), &schema{Enum: choices(named.Choices())})
	}
	if list, ok := value.(interface{ Short() reflect.Type }); ok {
		long := d.of(reflect.SliceOf(t.Elem()), nil, false)
		return d.refer(t.Name(), &schema{AnyOf: []*schema{d.of(list.Short(), nil, true), long}})
	}
	if mixed, ok := value.(interface{ Types() []string }); ok {
		return &schema{Type: mixed.Types()}
	}
	_, isText := value.(encoding.TextUnmarshaler)
	s := &schema{}
	switch kind := t.Kind(); {
	case kind == reflect.Slice:
		s.Type, s.Items = []string{"array"}, d.of(t.Elem(), words, true)
	case words != nil:
		return &schema{Enum: choices(words)}
	case t == reflect.TypeFor[time.Duration]():
		s.Type, s.Pattern = []string{"string"}, `^(0|([0-9.]+ ?(ns|us|µs|ms|s|m|h) ?)+)$`
	case isText, kind == reflect.String:
		s.Type = []string{"string"}
	case kind == reflect.Bool:
		s.Type = []string{"boolean"}
	case kind == reflect.Float64:
		s.Type = []string{"number"}
	case kind == reflect.Map:
		s.Type = []string{"object"}
		s.Additional, _ = json.Marshal(d.of(t.Elem(), nil, listed)) // as in Schema
	case kind == reflect.Struct && listed:
		return d.refer("listed"+definitionName(t), d.object(t, listed))
	case kind == reflect.Struct:
		s = d.object(t, listed)
		s.Type = append(s.Type, "null")
		return d.refer(definitionName(t), s)
	default:
		s.Type = []string{"integer"}
	}
	if !listed {
		s.Type = append(s.Type, "null")
	}
	return s
}

// definitionName keeps apart the types that several packages call alike, such as trdp.Section.
func definitionName(t reflect.Type) string { return strings.TrimPrefix(t.String(), "profile.") }

func (d definitions) object(t reflect.Type, listed bool) *schema {
	s := &schema{Type: []string{"object"}, Properties: map[string]*schema{}, Additional: json.RawMessage("false")}
	for _, f := range yamlfile.Fields(t) {
		s.Properties[f.Key] = d.of(f.Type, f.Choices(), listed)
		s.Properties[f.Key].Description = f.Tag.Get("doc")
		if f.Required && listed {
			s.Required = append(s.Required, f.Key)
		}
	}
	return s
}

// choices writes each word as YAML reads it: as a number if it is one.
func choices(words []string) (values []json.RawMessage) {
	for _, word := range words {
		if _, err := strconv.Atoi(word); err != nil {
			word = strconv.Quote(word)
		}
		values = append(values, json.RawMessage(word))
	}
	return values
}
