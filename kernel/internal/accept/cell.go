package accept

import (
	"strconv"
	"strings"

	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/tables"
)

// cell is one cell of a table. The rows write it as A (accepted) or R (rejected)
// followed by the numbers of its exceptions, or as - where the SRS leaves it empty.
type cell struct {
	accepted   bool
	exceptions uint16
}

func (c cell) has(exception int) bool { return c.exceptions>>exception&1 == 1 }

var levelCells, modeCells = parseRows(&levelRows), parseRows(&modeRows)

func parseRows(rows *[Infos]string) (cells [Infos][]cell) {
	for info, row := range rows {
		for _, text := range strings.Fields(row) {
			cells[info] = append(cells[info], parseCell(text))
		}
	}
	return cells
}

func parseCell(text string) cell {
	c := cell{accepted: strings.HasPrefix(text, "A")}
	for digits := range strings.SplitSeq(strings.TrimLeft(text, "AR-"), ",") {
		if number, err := strconv.Atoi(digits); err == nil {
			c.exceptions |= 1 << number
		}
	}
	return c
}

func levelCell(info Info, level etcs.Level, fromRBC bool) cell {
	const levels = etcs.L3 + 1
	if fromRBC {
		level += levels
	}
	return levelCells[info][level]
}

func modeCell(info Info, mode etcs.Mode) cell { return modeCells[info][tables.Column(mode)] }
