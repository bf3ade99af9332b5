package result

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
)

// Part is the outcome of one shard, with the name of its file.
type Part struct {
	File string
	*Report
}

// place returns i and n of the part's shard; a whole is 1 of 1.
func (p Part) place() (index, count int, err error) {
	left, right, _ := strings.Cut(cmp.Or(p.Shard, "1/1"), "/")
	index, errIndex := strconv.Atoi(left)
	count, errCount := strconv.Atoi(right)
	if errIndex != nil || errCount != nil || index < 1 || index > count {
		return 0, 0, fmt.Errorf("%s: %.20q is no shard", p.File, p.Shard)
	}
	dealt := 0
	if index <= p.Plan.Runs {
		dealt = (p.Plan.Runs-index)/count + 1
	}
	if len(p.Runs) != dealt {
		return 0, 0, fmt.Errorf("%s: shard %d/%d of %d runs has %d of them, but the file holds %d", p.File, index, count, p.Plan.Runs, dealt, len(p.Runs))
	}
	return index, count, nil
}

// agree checks that two parts are shards of one command.
func agree(a, b Part) error {
	shards := func(p Part) string {
		_, count, _ := strings.Cut(cmp.Or(p.Shard, "1/1"), "/")
		return count
	}
	for _, fact := range []struct{ name, a, b string }{
		{"the number of shards", shards(a), shards(b)},
		{"the unit", a.Unit.String(), b.Unit.String()},
		{"the version of evcgw", a.Version, b.Version},
		{"the hash of evcgw", a.ToolSHA256, b.ToolSHA256},
		{"the profile", a.Profile, b.Profile},
		{"the hash of the profile", a.ProfileSHA256, b.ProfileSHA256},
		{"the wire", a.Wire, b.Wire},
		{"the seed", strconv.FormatUint(a.Seed, 10), strconv.FormatUint(b.Seed, 10)},
		{"the number of selected runs", strconv.Itoa(a.Plan.Runs), strconv.Itoa(b.Plan.Runs)},
		{"the hash of the selected scenarios", a.Plan.SHA256, b.Plan.SHA256},
	} {
		if fact.a != fact.b {
			return fmt.Errorf("%s and %s are not shards of one command: %s is %.64q in one and %.64q in the other", a.File, b.File, fact.name, fact.a, fact.b)
		}
	}
	return nil
}

// Merge joins the shards of one command, with the runs in the order that the whole has.
// A shard that is missing or doubled becomes one of the result's Gaps; of a doubled one the first counts.
func Merge(parts ...Part) (*Report, error) {
	if len(parts) == 0 {
		return nil, errors.New("there is nothing to merge")
	}
	whole := *parts[0].Report
	whole.Runs, whole.Gaps = nil, nil
	byIndex, count := map[int]Part{}, 0
	var operators []string
	for _, p := range parts {
		index, n, err := p.place()
		if err = cmp.Or(err, agree(parts[0], p)); err != nil {
			return nil, err
		}
		count = n
		if first, doubled := byIndex[index]; doubled {
			whole.Gaps = append(whole.Gaps, fmt.Sprintf("shard %d/%d is doubled: %s counts, and %s is left out", index, count, first.File, p.File))
			continue
		}
		byIndex[index] = p
		if p.Operator != "" && !slices.Contains(operators, p.Operator) {
			operators = append(operators, p.Operator)
		}
		if p.Began.Before(whole.Began) {
			whole.Began = p.Began
		}
		if p.Ended.After(whole.Ended) {
			whole.Ended = p.Ended
		}
	}
	indexes := slices.Sorted(maps.Keys(byIndex))
	for turn := range len(byIndex[indexes[0]].Runs) { // the runs were dealt like cards
		for _, index := range indexes {
			if runs := byIndex[index].Runs; turn < len(runs) {
				whole.Runs = append(whole.Runs, runs[turn])
			}
		}
	}
	whole.Gaps = append(whole.Gaps, missing(indexes, count)...)
	whole.Operator, whole.Shard = strings.Join(operators, ", "), fmt.Sprintf("%d of %d merged", len(indexes), count)
	return &whole, nil
}

// missing names the shards up to count that are not among the rising indexes.
func missing(indexes []int, count int) (gaps []string) {
	name := func(first, last int) {
		if first == last {
			gaps = append(gaps, fmt.Sprintf("shard %d/%d is missing", first, count))
		} else if first < last {
			gaps = append(gaps, fmt.Sprintf("shards %d/%d to %d/%[2]d are missing", first, count, last))
		}
	}
	before := 0
	for _, index := range indexes {
		name(before+1, index-1)
		before = index
	}
	name(before+1, count)
	return gaps
}
