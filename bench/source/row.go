package source

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"evcgw/bench/internal/lazy"
	"evcgw/kernel/etcs"
)

// The largest values that a trace may hold.
const (
	maxPosition = 1e8 // m
	maxSpeed    = 600 // km/h, the range of V_TRAIN
)

// emitRow emits the item of one row.
func (s *Source) emitRow(line int, r *row) {
	r.tidy()
	it := Item{Line: line, StatedVersion: r[versionColumn], Label: r[labelColumn]}
	recorder := s.header != nil && s.header.recorder
	if it.Kind, it.Err = parseKind(r[kindColumn]); it.Err != nil && recorder { // it names the record
		it.Err, r[recordColumn] = nil, cmp.Or(r[recordColumn], r[kindColumn])
	}
	it.Err = cmp.Or(it.Err, s.place(&it, r))
	values := rowValues(&it, r)
	if len(values) == 1 && it.Err == nil && (recorder || it.Kind == "") && values[0].isRecord() {
		s.emitRecord(it, values[0], r)
		return
	}
	if recorder && len(values) == 1 && s.records.whole {
		it.Err, values = cmp.Or(it.Err, notARecord(values[0])), nil
	} else if recorder {
		it.Err = cmp.Or(it.Err, s.partialRecord(&it, r))
	}
	switch {
	case len(values) == 2:
		s.emitPair(it, values[0], values[1])
		return
	case len(values) == 1 && it.Kind != Odometry:
		it.Kind = cmp.Or(it.Kind, s.options.Kind)
		s.emit(interpret(it, values[0]))
		return
	case it.Err != nil:
	case it.Kind == Balise || it.Kind == Radio:
		it.Err = fmt.Errorf("a %s row needs its hex", it.Kind)
	case it.Time == nil && it.Position == nil && it.Speed == nil:
		it.Err = errors.New("the row has none of hex, time_s, position_m and speed_kmh")
	default:
		it.Kind = Odometry
	}
	s.emit(it)
}

// rowValues returns a row's hex, or its shaped and user bits. It leaves a fault in the item.
func rowValues(it *Item, r *row) []value {
	texts := []string{r[hexColumn]}
	if texts[0] == "" {
		texts = []string{r[shapedColumn], r[userColumn]}
	}
	var values []value
	for _, text := range texts {
		if text == "" || it.Kind == Odometry {
			continue
		}
		if v, err := parseValue(text); err == nil {
			values = append(values, v)
		} else if it.Err == nil {
			it.Err = err
		}
	}
	return values
}

// tidy trims the cells, and empties those that say "no value".
func (r *row) tidy() {
	for i, cell := range r {
		if cell == "" {
			continue
		}
		if r[i] = trim(cell); missing(r[i]) {
			r[i] = ""
		}
	}
	for _, c := range [...]column{levelColumn, modeColumn, emergencyColumn, serviceColumn, countryColumn, groupColumn, orientationColumn, sideColumn} {
		if r[c] != "" && r[c][0] <= '9' {
			r[c] = wholeNumber(r[c])
		}
	}
}

// wholeNumber undoes what a spreadsheet makes of a code, such as 1.0.
func wholeNumber(cell string) string {
	v, err := strconv.ParseFloat(strings.Replace(cell, ",", ".", 1), 64)
	if err != nil || v != math.Trunc(v) || math.Abs(v) > 1<<32 {
		return cell
	}
	return strconv.Itoa(int(v))
}

// missing reports whether a cell is one of the ways of writing "no value".
func missing(cell string) bool {
	if len(cell) > len("null") {
		return false
	}
	switch strings.ToLower(cell) {
	case "-", "na", "n/a", "#n/a", "nan", "null", "none":
		return true
	}
	return false
}

// fullDate matches a date whose day and month cannot be mistaken for each other.
var fullDate = lazy.MustCompile(`^(?:\d{4}-\d\d?-\d\d?|\d\d?\.\d\d?\.\d{2,4})$`)

// place reads a row's time, position and speed.
func (s *Source) place(it *Item, r *row) error {
	if text := r[timeColumn]; text != "" {
		if date, _, _ := strings.Cut(r[dateColumn], " "); fullDate.MatchString(date) && clockCell.MatchString(date+" "+text) {
			text = date + " " + text
		}
		t, err := s.time(text)
		if err != nil {
			return fmt.Errorf("time_s: %w", err)
		}
		it.Time = &t
	}
	for _, c := range [...]column{positionColumn, kmColumn} {
		if r[c] == "" || it.Position != nil {
			continue
		}
		place, err := s.position(r[c], c == kmColumn)
		if err != nil {
			return fmt.Errorf("%s: %w", vocabulary[c].name, err)
		}
		it.Position = &place
	}
	if text := r[speedColumn]; text != "" {
		kmh, err := s.number(strings.TrimSuffix(text, "km/h"), maxSpeed)
		if err != nil {
			return fmt.Errorf("speed_kmh: %w", err)
		}
		it.Speed = new(etcs.Speed(kmh) * etcs.KMH)
	}
	return nil
}
