package translate

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"sync"

	"evcgw/bench/internal/document"
	"evcgw/bench/internal/lazy"
	"evcgw/kernel/language"
)

// value is what a document says of a variable. The zero value leaves it open.
type value struct {
	// numbers holds the raw values of which any will do.
	numbers []uint64
	// relation, if set, is how the variable compares with the one number.
	relation string
	// metres is set for a number that is a distance, whatever Q_SCALE is.
	metres bool
	text   string
	// term is an expression of the scenario, in place of all the above.
	term *node
}

func (v value) exact() bool {
	return v.term != nil || v.text != "" || v.numbers != nil && v.relation == ""
}

// field is a variable of a message, telegram or record.
type field struct {
	name string
	value
	// repeated is set for a name with an index, and conditional for a row whose comment starts with "if".
	repeated, conditional bool
	comment               string
}

// widths holds the bits of the variables.
var widths = sync.OnceValue(func() map[string]int {
	all := map[string]int{"M_DRIVERACTIONS": 8, "M_MODE": 4, "M_LEVEL": 3, "M_ERROR": 8, "Q_MARQSTREASON": 5, "Q_EMERGENCYSTOP": 2,
		"M_DIRECTION_CONTROLLER": 2, "Q_STATUS": 2, "M_DUP": 2, "N_PIG": 3, "N_TOTAL": 3}
	for number := range uint8(math.MaxUint8) {
		fields, _ := language.WalkPacket(number, language.V20, func(string) (uint64, bool) { return 1, true }) // most numbers are no packet
		for _, f := range fields {
			all[f.Name] = f.Bits
		}
	}
	return all
})

var (
	openValue    = lazy.MustCompile(`(?i)^(finite|any|valid)( values?)?\b[^=\d]*$|^finite value\b|^(-|n/a|x+|)$`)
	relation     = lazy.MustCompile(`^(!=|<=|>=|<|>|=) ?`)
	alternatives = lazy.MustCompile(`(?i) ?(?:/ |\||,| or | /) ?|\b/\b`)
	bracketed    = lazy.MustCompile(`\([^()]*\)`)
	number       = lazy.MustCompile(`(?i)^(0x[0-9a-f]+|[01]{1,4}(?: [01]{4})+|-?\d+(?:\.\d+)?)(?: ?(kmh|km|m|s)\b)?(?:[ =:]+"?[a-z][a-z "'-]*)?$`)
	variableName = lazy.MustCompile(`^([A-Za-z][A-Za-z0-9_]*) ?(\([\w, +]*\))?$`)
)

// newField reads a variable's name and the words for its value. A width of 0 is the usual one.
func newField(name, words string, width int) (field, error) {
	m := variableName.FindStringSubmatch(strings.ReplaceAll(strings.ReplaceAll(name, " _", "_"), "_ ", "_"))
	if m == nil {
		return field{}, fmt.Errorf("%.60q is no variable", name)
	}
	f := field{name: strings.ToUpper(m[1]), repeated: m[2] != ""}
	if strings.HasPrefix(f.name, "M_DRIVER") {
		f.name = "M_DRIVERACTIONS" // Subset-027 spells it in two ways
	}
	if width == 0 {
		width = widths()[f.name]
	}
	words = normal(strings.Replace(words, "-", "−", 1))
	words = strings.Replace(words, "−", "-", 1) // normal would take a sign for a bullet
	if text := strings.Trim(words, `"'`); f.name == "X_TEXT" && (text != words || !openValue.MatchString(words) && !number.MatchString(words)) {
		f.text = text
		return f, nil
	}
	if m := relation.FindStringSubmatch(words); m != nil {
		if words = words[len(m[0]):]; m[1] != "=" {
			f.relation = m[1]
		}
	}
	if openValue.MatchString(words) && f.relation == "" {
		return f, nil
	}
	for _, word := range alternatives.Split(strings.TrimSpace(bracketed.ReplaceAllString(strings.ReplaceAll(words, "km/h", "kmh"), "")), -1) {
		n, ok := f.readNumber(strings.TrimSpace(word), width)
		if !ok || f.relation != "" && f.numbers != nil {
			return f, fmt.Errorf("%.60q is no value of %s", words, f.name)
		}
		f.numbers = append(f.numbers, n)
	}
	return f, nil
}

// readNumber reads one value. Digits are binary if they come in groups, start with 0, or are as many as the variable has bits.
func (f *field) readNumber(word string, width int) (uint64, bool) {
	m := number.FindStringSubmatch(word)
	if m == nil {
		return f.readName(word)
	}
	digits, unit := m[1], strings.ToLower(m[2])
	if version, err := language.ParseVersion(digits); err == nil && f.name == "M_VERSION" && strings.Contains(digits, ".") {
		return uint64(version), true
	}
	if unit != "" {
		return f.readMeasure(digits, unit)
	}
	base, bits := 10, strings.ReplaceAll(digits, " ", "")
	switch {
	case strings.HasPrefix(strings.ToLower(bits), "0x"):
		base, bits = 16, bits[2:]
	case strings.Trim(bits, "01") == "" && (bits != digits || bits[0] == '0' || len(bits) == width):
		base = 2
	case f.name == "D_REF" && bits[0] == '-':
		n, err := strconv.ParseInt(bits, base, 16)
		return uint64(uint16(n)), err == nil
	}
	n, err := strconv.ParseUint(bits, base, 64)
	return n, err == nil
}

// recordedSpeeds are those of Subset-027 that count in steps of 1 km/h.
var recordedSpeeds = []string{"V_PERM", "V_SBI", "V_TARGET", "V_RELEASE", "V_LSSMA", "V_SR"}

func (f *field) readMeasure(digits, unit string) (uint64, bool) {
	n, err := strconv.ParseFloat(digits, 64)
	switch kind := f.name[:1] + " " + unit; {
	case kind == "V kmh" && !slices.Contains(recordedSpeeds, f.name):
		n /= 5
	case kind == "V kmh", kind == "T s" && f.name != "T_TRAIN":
	case kind == "D m", kind == "L m":
		f.metres = true
	case kind == "D km", kind == "L km":
		f.metres, n = true, n*1000
	default:
		return 0, false
	}
	return uint64(n), err == nil && n >= 0 && n < 1<<32 && n == math.Trunc(n)
}

// readName reads a mode or a level for its number.
func (f *field) readName(word string) (uint64, bool) {
	if modes, err := document.ParseModes(word); err == nil && len(modes) == 1 && strings.HasPrefix(f.name, "M_MODE") {
		return uint64(modes[0]), true
	}
	if levels, err := document.ParseLevels(word); err == nil && len(levels) == 1 && strings.HasPrefix(f.name, "M_LEVEL") {
		return uint64(levels[0]), true
	}
	return 0, false
}

// assignment matches "NAME = value" at the start of some words.
var assignment = lazy.MustCompile(`^([A-Za-z]+(?:_[A-Za-z0-9]+)+ ?(?:\([\w,]{1,5}\))?) ?(!=|<=|>=|=|<|>) ?("[^"]*"|<?Bit[^;)]*|(?:[^;,()]|, ?\d|\([^()=]*\))*)`)

var nextAssignment = lazy.MustCompile(` (?:and |& )?[A-Za-z]+_\w+ ?(?:\([\w,]{1,5}\))? ?[!<>=]| and packet`)

// cutAssignment takes "NAME = value" off the start of some words.
func cutAssignment(words string) (name, value, rest string, found bool) {
	m := assignment.FindStringSubmatchIndex(words)
	if m == nil {
		return "", "", words, false
	}
	end := m[7]
	if next := nextAssignment.FindStringIndex(words[m[6]:end]); next != nil && words[m[6]] != '"' {
		end = m[6] + next[0]
	}
	return strings.TrimSpace(words[m[2]:m[3]]), strings.TrimSpace(strings.TrimPrefix(words[m[4]:m[5]], "=") + words[m[6]:end]), words[end:], true
}

// assignments reads words that are a list of "NAME = value". What follows the list is returned.
func assignments(words string) (fields []field, rest string, err error) {
	for {
		words = strings.TrimPrefix(strings.TrimLeft(words, " ;,&"), "and ")
		name, value, after, found := cutAssignment(words)
		if !found {
			return fields, words, nil
		}
		f, err := newField(name, value, 0)
		if err != nil {
			return nil, words, err
		}
		fields, words = append(fields, f), after
	}
}

func numberNode(n uint64) *node {
	if n > math.MaxUint32 {
		return plain(fmt.Sprintf("0x%X", n))
	}
	return plain(strconv.FormatUint(n, 10))
}
