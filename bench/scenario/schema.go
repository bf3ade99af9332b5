package scenario

import (
	"encoding"
	"encoding/json"
	"reflect"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"evcgw/hal/profile"
	"evcgw/hal/signals"
	"evcgw/hal/yamlfile"
	"evcgw/kernel/etcs"
	"evcgw/kernel/jru"
	"evcgw/kernel/language"
)

// schema is one node of a JSON Schema, draft 7.
type schema struct {
	Schema      string                     `json:"$schema,omitempty"`
	Ref         string                     `json:"$ref,omitempty"`
	Title       string                     `json:"title,omitempty"`
	Description string                     `json:"description,omitempty"`
	Type        []string                   `json:"type,omitempty"`
	Pattern     string                     `json:"pattern,omitempty"`
	Const       int                        `json:"const,omitempty"`
	Enum        []string                   `json:"enum,omitempty"`
	AllOf       []*schema                  `json:"allOf,omitempty"`
	AnyOf       []*schema                  `json:"anyOf,omitempty"`
	Items       *schema                    `json:"items,omitempty"`
	Properties  map[string]*schema         `json:"properties,omitempty"`
	Names       *schema                    `json:"propertyNames,omitempty"`
	Required    []string                   `json:"required,omitempty"`
	Additional  json.RawMessage            `json:"additionalProperties,omitempty"`
	Definitions map[string]json.RawMessage `json:"definitions,omitempty"`
}

func (s *schema) json() json.RawMessage {
	data, _ := json.Marshal(s) // nothing in it can fail to encode
	return data
}

func ofType(types ...string) *schema   { return &schema{Type: types} }
func anyOf(choices ...*schema) *schema { return &schema{AnyOf: choices} }
func arrayOf(item *schema) *schema     { return &schema{Type: []string{"array"}, Items: item} }
func reference(name string) *schema    { return &schema{Ref: "#/definitions/" + name} }

// single is a word or an expression. YAML takes some of those for numbers.
func single() *schema { return ofType("string", "number") }

// Schema returns the JSON Schema of a scenario, for editors. It has the keys, their types and
// the names of the ETCS variables; the rules between keys are [NewLibrary]'s alone.
func Schema() []byte {
	d := definitions{}
	s := d.object(reflect.TypeFor[Scenario]())
	s.Schema, s.Title, s.Definitions = "http://json-schema.org/draft-07/schema#", "evcgw scenario", d
	s.Properties["version"].Const = Version
	s.AnyOf = []*schema{{Required: []string{"case", "steps"}}, {Required: []string{"setup"}}}
	data, _ := json.MarshalIndent(s, "", " ") // as in schema.json
	return append(data, '\n')
}

// definitions holds the schemas that are referred to by name.
type definitions map[string]json.RawMessage

// define builds a named schema once. Types may refer to themselves.
func (d definitions) define(name string, build func() *schema) *schema {
	if _, known := d[name]; !known {
		d[name] = nil
		d[name] = build().json()
	}
	return reference(name)
}

// special describes the types that read themselves, and returns nil for any other.
func (d definitions) special(t reflect.Type) *schema {
	named := func(value *schema) *schema {
		return &schema{Type: []string{"object"}, Names: &schema{Pattern: valueName.String()}, Additional: value.json()}
	}
	switch t {
	case reflect.TypeFor[Term](), reflect.TypeFor[Word]():
		return single()
	case reflect.TypeFor[Bindings]():
		return named(anyOf(single(), d.of(reflect.TypeFor[seeded]())))
	case reflect.TypeFor[Table]():
		return named(anyOf(arrayOf(single()), d.of(reflect.TypeFor[span]())))
	case reflect.TypeFor[Form]():
		return &schema{Type: []string{"object"}, Additional: single().json()}
	case reflect.TypeFor[InputSignals](), reflect.TypeFor[OutputSignals](), reflect.TypeFor[OutputNumbers]():
		return &schema{Type: []string{"object"}, Names: &schema{Enum: signals.Names()}, Additional: ofType("string", "number", "boolean").json()}
	case reflect.TypeFor[Place]():
		return anyOf(single(), d.define("place", func() *schema { return d.object(t) }))
	case reflect.TypeFor[Vehicle]():
		return d.borrow("Vehicle")
	case reflect.TypeFor[etcs.Level]():
		return &schema{Enum: namesUpTo(etcs.L3)}
	case reflect.TypeFor[etcs.Mode]():
		return &schema{Enum: namesUpTo(etcs.NP)}
	}
	return nil
}

func (d definitions) of(t reflect.Type) *schema {
	if t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	if s := d.special(t); s != nil {
		return s
	}
	switch value := reflect.New(t).Interface().(type) {
	case interface{ Choices() []string }:
		return &schema{Enum: value.Choices()}
	case encoding.TextUnmarshaler:
		return single()
	case yamlfile.Unmarshaler:
		if strings.HasPrefix(t.Name(), "List[") {
			return anyOf(d.of(t.Elem()), arrayOf(d.of(t.Elem())))
		} else if t.Kind() != reflect.Struct {
			return &schema{} // only its reader knows its shape
		}
	}
	switch t.Kind() {
	case reflect.Struct:
		return d.define(strings.ToLower(t.Name()), func() *schema { return d.object(t) })
	case reflect.Slice:
		return arrayOf(d.of(t.Elem()))
	case reflect.Map:
		return &schema{Type: []string{"object"}, Additional: d.of(t.Elem()).json()}
	case reflect.String:
		return single()
	case reflect.Bool:
		return ofType("boolean")
	case reflect.Float64:
		return ofType("number")
	}
	return ofType("integer")
}

func (d definitions) object(t reflect.Type) *schema {
	s := &schema{Type: []string{"object"}, Properties: map[string]*schema{}, Additional: json.RawMessage("false")}
	var keys []string
	for _, f := range yamlfile.Fields(t) {
		property := d.of(f.Type)
		if property.Ref != "" { // which hides all beside it
			property = &schema{AllOf: []*schema{property}}
		}
		property.Description = explanations[t.Name()+"."+f.Key]
		s.Properties[f.Key], keys = property, append(keys, f.Key)
		if f.Required {
			s.Required = append(s.Required, f.Key)
		}
	}
	if slices.ContainsFunc(reflect.VisibleFields(t), func(f reflect.StructField) bool { return f.Type == reflect.TypeFor[[]Variable]() }) {
		s.Names = anyOf(&schema{Enum: keys}, d.define("variable", variableNames))
		s.Additional = anyOf(single(), arrayOf(single()), d.of(reflect.TypeFor[Choice]())).json()
	}
	return s
}

// variableNames describes the name of an ETCS or JRU variable, with or without an index.
func variableNames() *schema {
	names := language.Variables()
	for kind := range 256 {
		if jru.Kind(kind).Known() {
			names = append(names, jru.Variables(jru.Kind(kind))...)
		}
	}
	slices.Sort(names)
	names = slices.Compact(names)
	return anyOf(&schema{Enum: names}, &schema{Pattern: `^(` + strings.Join(names, "|") + `)\(.*$`})
}

var referred = regexp.MustCompile(`"#/definitions/([^"]+)"`)

// borrow takes a definition from the schema of a profile, with all that it refers to.
func (d definitions) borrow(name string) *schema {
	var theirs struct{ Definitions definitions }
	_ = json.Unmarshal(profile.Schema(), &theirs) // it is our own JSON
	for names := []string{name}; len(names) > 0; names = names[1:] {
		if d[names[0]] != nil {
			continue
		}
		d[names[0]] = theirs.Definitions[names[0]]
		for _, match := range referred.FindAllSubmatch(d[names[0]], -1) {
			names = append(names, string(match[1]))
		}
	}
	return reference(name)
}

func namesUpTo[T interface {
	~uint8
	String() string
}](last T) (names []string) {
	for v := T(0); v <= last; v++ {
		names = append(names, v.String())
	}
	return names
}

// explanations are what an editor shows for the keys that start a part of a file.
var explanations = map[string]string{
	"Scenario.version":        "The version of the format: " + strconv.Itoa(Version) + ".",
	"Scenario.case":           "The name of a case or sub-scenario.",
	"Scenario.setup":          "The name of a set-up, which other files extend.",
	"Scenario.extends":        "The set-ups that this scenario starts from.",
	"Scenario.requirements":   "The SRS clauses that the case tests.",
	"Scenario.applies":        "The levels and modes to run in. Without it the file is a sub-scenario.",
	"Scenario.not_applicable": "Combinations that a document lists and the SRS rules out.",
	"Scenario.vehicle":        "Changes to the profile's vehicle section.",
	"Scenario.values":         "Names for numbers and words, computed before power-up.",
	"Scenario.variants":       "Further ways to run the case. All must pass.",
	"Scenario.given":          "How the start is reached.",
	"Scenario.prepare":        "Items before the start is judged.",
	"Scenario.initially":      "States that must hold at the start.",
	"Scenario.trigger":        "Items for what has just happened at step 1.",
	"Scenario.steps":          "The numbered items.",
	"Scenario.finally":        "States that must hold at the end.",
	"Scenario.afterwards":     "Items for end conditions that take a stimulus to be seen.",
	"Item.repeat":             "Goes through the item that many times.",
	"Item.for_each":           "Goes through the item once for each value of its names.",
	"Item.do":                 "Several items as one.",
	"Item.use":                "The steps of another scenario.",
	"Item.let":                "Names values, computed now.",
	"Item.wait":               "Lets time pass.",
	"Item.blocked":            "Blocks the run, and says what is still to be written.",
	"Item.tiu":                "Changes inputs of the train interface.",
	"Item.move":               "Drives the train.",
	"Item.euroloop":           "Lets the on-board receive one loop message.",
	"Item.balise":             "Lays a balise group, and lasts until it is passed.",
	"Item.rbc":                "Makes an RBC send a message, or changes how it behaves.",
	"Item.authority":          "Gives a movement authority with its speed and gradient profiles.",
	"Item.driver":             "Works the display.",
	"Item.onboard":            "Switches, isolates or fails the on-board.",
	"Item.fault":              "Disturbs a wire.",
	"Item.expect":             "An output that must come.",
	"Item.never":              "An output that must not come, for a time or until a place.",
	"Item.always":             "A state that must last, for a time or until a place.",
	"Item.recorded":           "The step whose messages and telegrams the juridical record must hold.",
	"Item.since":              `The step to look back to, or "start".`,
	"Item.within":             "The longest time after the stimulus or the last met expectation.",
	"Item.after":              "The shortest such time.",
	"Item.at":                 "Where the output must come.",
}
