package source

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"evcgw/hal/yamlfile"
)

// column is a key of a trace, of a table of telegrams or of a recorder's table.
type column int

const (
	timeColumn column = iota
	positionColumn
	kmColumn
	speedColumn
	kindColumn
	hexColumn
	userColumn
	shapedColumn
	versionColumn
	labelColumn
	dateColumn
	// Those of a recorder's table, which begin with the on-board's outputs.
	levelColumn
	modeColumn
	emergencyColumn
	serviceColumn
	permittedColumn
	recordColumn
	detailColumn
	countryColumn
	groupColumn
	lrbgDistanceColumn
	orientationColumn
	sideColumn
	rbcColumn
	columns
)

// vocabulary holds each column's name, and what else it may be called, as [normal]
// leaves it. A loose name counts only in a file that lacks a proper one.
var vocabulary = [columns]struct{ name, proper, loose string }{
	timeColumn:         {"time_s", "times", "time timestamp"},
	positionColumn:     {"position_m", "positionm", "position"},
	kmColumn:           {"position_km", "", "positionkm km kp pk kilometre kilometer kilometrepoint kilometerpoint kmpoint chainagekm locationkm trackkm streckenkm"},
	speedColumn:        {"speed_kmh", "speedkmh", "speed vtrain"},
	kindColumn:         {"kind", "kind", ""},
	hexColumn:          {"hex", "hex", "telegram telegrams"},
	userColumn:         {"user_hex", "userhex deshaped", ""},
	shapedColumn:       {"shaped_hex", "shapedhex shaped", ""},
	versionColumn:      {"system_version", "systemversion", ""},
	labelColumn:        {"name", "", "name label balisename"},
	dateColumn:         {"date", "", "date"},
	levelColumn:        {"level", "", "level mlevel etcslevel"},
	modeColumn:         {"mode", "", "mode mmode etcsmode"},
	emergencyColumn:    {"emergency_brake", "", "emergencybrake eb"},
	serviceColumn:      {"service_brake", "", "servicebrake sb"},
	permittedColumn:    {"permitted_kmh", "", "permittedkmh permittedspeed permittedspeedkmh vperm vpermkmh"},
	recordColumn:       {"nid_message", "", "nidmessage nidmessagejru recordtype messagetype"},
	detailColumn:       {"detail", "", "detail details value"},
	countryColumn:      {"nid_c", "", "nidc"},
	groupColumn:        {"nid_bg", "", "nidbg nidlrbg lrbg"},
	lrbgDistanceColumn: {"d_lrbg_m", "", "dlrbgm"},
	orientationColumn:  {"q_dirlrbg", "", "qdirlrbg"},
	sideColumn:         {"q_dlrbg", "", "qdlrbg"},
	rbcColumn:          {"rbc", "", "rbc"},
}

// claim is how well a name fits a column.
type claim uint8

const (
	unknownName claim = iota
	looseName
	properName
	mappedName // by the user
)

type meaning struct {
	column column
	claim  claim
}

var meanings = func() map[string]meaning {
	all := map[string]meaning{}
	for c, v := range vocabulary {
		for _, name := range strings.Fields(v.loose) {
			all[name] = meaning{column(c), looseName}
		}
		for _, name := range strings.Fields(v.proper) {
			all[name] = meaning{column(c), properName}
		}
	}
	return all
}()

// normal drops a name's case and punctuation, so that "Time (s)" is time_s.
func normal(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, name)
}

// Column says which column of a table, key of JSON or name in XML holds something.
type Column struct {
	Name   string // one of [ColumnNames], such as time_s
	Header string // as the file has it; case and punctuation do not count
}

// ColumnNames returns the names of all that can be read from a table.
func ColumnNames() []string {
	var names []string
	for _, v := range vocabulary {
		names = append(names, v.name)
	}
	return names
}

// ParseColumn reads NAME=HEADER, such as time_s=Zeit.
func ParseColumn(text string) (Column, error) {
	name, header, _ := strings.Cut(text, "=")
	c := Column{Name: strings.ToLower(trim(name)), Header: trim(header)}
	if m := meanings[normal(name)]; m.claim != unknownName {
		c.Name = vocabulary[m.column].name
	}
	names := ColumnNames()
	switch meant := yamlfile.Suggest(c.Name, names); {
	case normal(c.Header) == "":
		return c, fmt.Errorf("%s is not NAME=HEADER, such as time_s=Zeit", excerpt(text))
	case slices.Contains(names, c.Name):
		return c, nil
	case meant != "":
		return c, fmt.Errorf("no column is called %s: did you mean %q?", excerpt(name), meant)
	}
	return c, fmt.Errorf("no column is called %s: before the = stands one of %s", excerpt(name), strings.Join(names, ", "))
}

// meaningOf returns what a file's name for something stands for.
func (o *Options) meaningOf(name string) meaning {
	name = normal(name)
	known := meanings[name]
	for _, mapped := range o.Columns {
		c := column(slices.Index(ColumnNames(), mapped.Name))
		switch {
		case c < 0:
		case normal(mapped.Header) == name:
			return meaning{c, mappedName}
		case c == known.column:
			known = meaning{}
		}
	}
	return known
}

// row is the text of each column in one row of a table, JSON object or XML element.
type row [columns]string
