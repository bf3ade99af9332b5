package scenario

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/bench/sharedtest"
	"evcgw/kernel/dmi"
	"evcgw/kernel/jru"
	"evcgw/kernel/language"
)

var rewriteNames = flag.Bool("rewrite", false, "write the tables of docs/scenario-names.md anew")

// namesPage lists the names that the checker takes.
type namesPage struct{ strings.Builder }

func (p *namesPage) table(heading, intro, columns string) {
	fmt.Fprintf(p, "\n## %s\n\n%s\n\n| %s |\n|%s\n", heading, intro, columns, strings.Repeat("---|", strings.Count(columns, "|")+1))
}

func (p *namesPage) row(number int, cells ...string) {
	fmt.Fprintf(p, "| %d | %s |\n", number, strings.Join(cells, " | "))
}

func without(names []string, common ...string) string {
	return strings.Join(slices.DeleteFunc(slices.Clone(names), func(name string) bool { return slices.Contains(common, name) }), " ")
}

func (p *namesPage) messages() {
	p.table("Messages", "Each also has L_MESSAGE and T_TRAIN. One from the track has M_ACK and NID_LRBG, and one from the train (128 and above) has NID_ENGINE.", "Message | Name | Variables")
	for n := range 256 {
		id := language.MessageID(n)
		if names := language.MessageVariables(id, language.V20); names != nil {
			p.row(n, id.String(), without(names, "NID_MESSAGE", "L_MESSAGE", "T_TRAIN", "M_ACK", "NID_LRBG", "NID_ENGINE"))
		}
	}
}

func (p *namesPage) packets(heading string, fromTrain bool) {
	p.table(heading, "The variables stand in the order of the wire, without NID_PACKET, Q_DIR and L_PACKET.", "Packet | Version 2.0 | Version 1.1, where it differs")
	for n := range 255 {
		current, older := language.PacketVariables(uint8(n), fromTrain, language.V20), language.PacketVariables(uint8(n), fromTrain, language.V11)
		say := func(names []string) string {
			if names == nil {
				return "no such packet"
			}
			return without(names, "NID_PACKET", "Q_DIR", "L_PACKET")
		}
		if !slices.Equal(current, older) {
			p.row(n, say(current), say(older))
		} else if current != nil {
			p.row(n, say(current), "")
		}
	}
}

func (p *namesPage) records() {
	common := jru.Variables(jru.General)
	p.table("Juridical records", "Each record has "+strings.Join(common, " ")+". One that holds a message or a telegram also has its variables.", "NID_MESSAGE_JRU | Name | Further variables")
	for n := range 256 {
		if kind := jru.Kind(n); kind.Known() {
			p.row(n, kind.String(), without(jru.Variables(kind), common...))
		}
	}
}

func (p *namesPage) display() {
	p.table("System status messages", "`text` takes the message as written here, and `bit` of record 23 takes its number.", "Bit | Text")
	for s := dmi.BaliseReadError; s.String() != ""; s++ {
		p.row(int(s), s.String())
	}
	var symbols []string
	for s := dmi.LE01; s.String() != ""; s++ {
		symbols = append(symbols, fmt.Sprintf("%v %d", s, s))
	}
	fmt.Fprintf(p, "\n## Symbols\n\nThese are the names of the DMI specification, each with its `bit` in record 21: %s.\n", strings.Join(symbols, ", "))
	fmt.Fprintf(p, "\n## Windows\n\n`%s`\n", strings.Join(windowTitles, "`, `"))
	fmt.Fprintf(p, "\n## Labels\n\nA window with one field has its title for a label. The other labels are `%s`.\n",
		strings.Join(fieldLabels[:len(fieldLabels)-len(windowTitles)], "`, `"))
}

func TestNamesPageIsCurrent(t *testing.T) {
	file := filepath.Join(sharedtest.Root(t), "docs", "scenario-names.md")
	page, err := os.ReadFile(file)
	require.NoError(t, err)
	var want namesPage
	intro, _, _ := strings.Cut(string(page), "\n## ")
	want.WriteString(intro)
	want.messages()
	want.packets("Packets from the track", false)
	want.packets("Packets from the train", true)
	want.records()
	want.display()
	if *rewriteNames {
		require.NoError(t, os.WriteFile(file, []byte(want.String()), 0o666))
		return
	}
	assert.Equal(t, want.String(), string(page), "run: go test ./bench/scenario -run NamesPage -rewrite")
}
