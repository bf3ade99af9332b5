package source

import (
	"fmt"
	"math"
	"strings"

	"evcgw/bench/internal/lazy"
	"evcgw/kernel/etcs"
)

var (
	// kilometrePoint matches kilometres plus metres, as in "PK 12+100" and "km 12,1+03".
	kilometrePoint = lazy.MustCompile(`(?i)^(?:km|pk|kp|k)?\.?\s*(-?)(\d+(?:[.,]\d+)?)\s*\+\s*(\d+)([.,]\d+)?\s*m?$`)
	// withKilometres matches a number that says that it is kilometres.
	withKilometres = lazy.MustCompile(`(?i)^(?:km|pk|kp)\.?\s*(.+)$|^(.+?)\s*km$`)
)

// position reads a place on the line. A cell that shows its unit overrules its column.
func (s *Source) position(cell string, inKilometres bool) (etcs.Distance, error) {
	if strings.ContainsAny(cell, "+kK") {
		if m := kilometrePoint.FindStringSubmatch(cell); m != nil {
			return readKilometrePoint(cell, m[1] == "-", m[2], m[3], m[4])
		}
		if m := withKilometres.FindStringSubmatch(cell); m != nil {
			return kilometres(m[1] + m[2])
		}
	}
	metres, hasUnit := strings.CutSuffix(cell, "m")
	if inKilometres && !hasUnit {
		return kilometres(cell)
	}
	m, err := s.number(metres, maxPosition)
	return etcs.Distance(m), err
}

// kilometres reads a number whose only mark is always decimal: no line has a
// kilometre 12,100, and engineers give three places.
func kilometres(cell string) (etcs.Distance, error) {
	text := bareNumber(cell)
	mark := decimalMark(text)
	if at := strings.IndexAny(text, ".,"); mark == 0 && at >= 0 {
		mark = text[at]
	}
	km, err := parseNumber(cell, mark, maxPosition/1000)
	return etcs.Distance(math.Round(km*1e6) / 1000), err
}

func readKilometrePoint(cell string, negative bool, km, metres, fraction string) (etcs.Distance, error) {
	// 12+34 may be hundreds of metres or of feet.
	if !strings.ContainsAny(km, ".,") && len(metres) < 3 {
		return 0, fmt.Errorf("%s needs three digits of metres to be a kilometre point, such as 12+034", excerpt(cell))
	}
	post, err := kilometres(km)
	if err != nil {
		return 0, err
	}
	beyond, err := parseNumber(metres+strings.Replace(fraction, ",", ".", 1), '.', 9999)
	place := post + etcs.Distance(beyond)
	if negative {
		place = -place
	}
	return place, err
}
