package yamlfile

import (
	"fmt"
	"strings"
)

// To compare two words costs the product of their lengths, so both are bounded, and so
// is the cost of one suggestion.
const (
	longestWord = 100
	maxWork     = 1 << 20
)

// Unknown returns the error for a word that is not among known, such as
// `unknown key "bauds": did you mean "baud"?`. With no near word it lists the
// known ones, if they are few.
func Unknown(what, word string, known []string) error {
	if near := Suggest(word, known); near != "" {
		return fmt.Errorf("unknown %s %.60q: did you mean %q?", what, word, near)
	}
	if len(known) == 0 || len(known) > 40 {
		return fmt.Errorf("unknown %s %.60q", what, word)
	}
	return fmt.Errorf("unknown %s %.60q: use one of %.2000s", what, word, strings.Join(known, ", "))
}

// Suggest returns the known word that word is most likely a slip for, or "".
func Suggest(word string, known []string) string {
	word = strings.ToLower(word)
	if len(word) > longestWord {
		return ""
	}
	best, least, work := "", len(word)/3+2, 0
	for _, k := range known {
		if len(k) > 2*longestWord {
			continue
		}
		if work += len(word) * len(k); work > maxWork {
			break
		}
		lower := strings.ToLower(k)
		d := distance(word, lower)
		if len(word) >= 3 && (strings.HasPrefix(lower, word+"_") || strings.HasPrefix(word, lower+"_")) {
			d = min(d, 2) // the unit was left off or added
		}
		if d < least && d < len(word) {
			best, least = k, d
		}
	}
	return best
}

// distance counts the insertions, deletions, changes and swaps from a to b.
func distance(a, b string) int {
	older, old, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := 1; i <= len(a); i++ {
		older, old, row = old, row, older
		row[0] = i
		for j := 1; j <= len(b); j++ {
			change := old[j-1]
			if a[i-1] != b[j-1] {
				change++
			}
			row[j] = min(change, old[j]+1, row[j-1]+1)
			if i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1] {
				row[j] = min(row[j], older[j-2]+1)
			}
		}
	}
	return row[len(b)]
}
