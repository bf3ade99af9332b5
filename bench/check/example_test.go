package check_test

import (
	"fmt"
	"strings"

	"evcgw/bench/check"
	"evcgw/bench/source"
	"evcgw/kernel/language"
)

func Example() {
	file, err := source.Open(strings.NewReader("position_m,hex\n1000,A0027F8A80147FC0\n1014,A0127F8A80147FC0\n"), source.Options{})
	if err != nil {
		panic(err)
	}
	var line check.Line
	for item := range file.Items() {
		read := language.ExplainTelegram(item.Data, nil)
		if err := line.Add("line.csv", item, &read, nil); err != nil {
			panic(err)
		}
	}
	for _, finding := range line.Check().Findings {
		fmt.Println(finding.String())
	}
	// Output: error: group 84/40, lines 2, 3: balises 1 and 2 lie 14 m apart; at most 12 m is allowed [Subset-040 4.1.1.2]
}
