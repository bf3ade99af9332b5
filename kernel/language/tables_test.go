package language

import (
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/bench/sharedtest"
	"evcgw/kernel/internal/vars"
)

// row is one line of a published table. Its width is 0 where the table gives none.
type row struct {
	name string
	bits int
}

func newRow(name, width string) row {
	r := row{name: strings.TrimSpace(strings.Split(name, "(")[0])}
	for part := range strings.SplitSeq(width, "+") {
		n, _ := strconv.Atoi(strings.TrimSpace(part))
		r.bits += n
	}
	return r
}

// agrees holds a table against paths through a layout. A table lists every
// branch and one iteration, so a path fits when it is the table with rows left
// out. Each row must lie on a path that fits; with whole, every path must fit.
func agrees(t *testing.T, what string, table []row, whole bool, explore func(func(vars.Def) uint64) []Field) {
	t.Helper()
	valid := anyValid(rand.New(rand.NewPCG(3, 3)))
	covered := make([]bool, len(table))
	for round := range 400 {
		path := explore(func(v vars.Def) uint64 {
			if v == vars.NIter || v == vars.LText {
				return 1
			}
			return valid(v)
		})
		var used []int
		for i, r := range table {
			if n := len(used); n < len(path) && path[n].Name == r.name && (r.bits == 0 || r.bits == path[n].Bits) {
				used = append(used, i)
			}
		}
		if len(used) < len(path) {
			if f := path[len(used)]; whole {
				t.Errorf("%s: the table has no %s of %d bits where the layout has (round %d)", what, f.Name, f.Bits, round)
				return
			}
			continue
		}
		for _, i := range used {
			covered[i] = true
		}
	}
	if i := slices.Index(covered, false); i >= 0 {
		t.Errorf("%s: the layout has no %s of %d bits as row %d of %v", what, table[i].name, table[i].bits, i+1, table)
	}
}

func packetAgrees(t *testing.T, source string, set *packetSet, number int, v Version, table []row, whole bool) {
	t.Helper()
	agrees(t, fmt.Sprintf("%s, %s packet %d", source, set.name(), number), table, whole,
		func(choose func(vars.Def) uint64) []Field { return explorePacket(set, uint8(number), v, choose) })
}

// sections cuts text at each heading, whose group is a number, and reads the rows below it.
func sections(text, heading, line string, mend *strings.Replacer) (numbers []int, tables [][]row) {
	headings, lines := regexp.MustCompile(heading), regexp.MustCompile(line)
	for l := range strings.Lines(mend.Replace(text)) {
		if m := headings.FindStringSubmatch(l); m != nil {
			n, _ := strconv.Atoi(m[1])
			numbers, tables = append(numbers, n), append(tables, nil)
		} else if m := lines.FindStringSubmatch(l); m != nil && tables != nil {
			tables[len(tables)-1] = append(tables[len(tables)-1], newRow(m[1], m[len(m)-1]))
		}
	}
	return numbers, tables
}

// between returns the text from the last from to the first to after it.
func between(t *testing.T, file, from, to string) string {
	t.Helper()
	text := string(sharedtest.Read(t, "spec/"+file))
	at := strings.LastIndex(text, from)
	require.GreaterOrEqual(t, at, 0, from)
	text, _, _ = strings.Cut(text[at:], to)
	return text
}

const (
	transcribedRow = `^(?:\[\S+\])?\s+([A-Z]+_[A-Z_0-9]+) ?(?:\(.*?\))?\s+\[([0-9 +]+)\]`
	wordRow        = `^(?:\|[^|]*)?\|\s*([A-Z]+_[A-Z_0-9]+) ?(?:\(.*?\))?\s*\|\s*([0-9 +]+)\|`
	pdfRow         = `^\s+([A-Z]+_[A-Z_0-9]+) ?(?:\(.*?\))?\s{2,}(\d+(?: ?\+ ?\d+)?)\s`
)

func TestPacketsAgreeWithThreeEditionsOfChapter7(t *testing.T) {
	for _, edition := range []struct {
		file, row   string
		mend        *strings.Replacer
		version     Version
		track, back int // how many it has in common with ours
	}{
		// The transcription has slips in packets 11, 70 and 79, which both originals correct.
		{"subset-026/ch7.txt", transcribedRow, strings.NewReplacer("NID PACKET", "NID_PACKET", "M_AXLELOAD ", "M_AXLELOADCAT ",
			"M_AXLELOAD(", "M_AXLELOADCAT(", "M_POSITION  [20]", "M_POSITION  [24]", "M_POSITION(k)  [20]", "M_POSITION(k)  [24]"), V20, 54, 8},
		{"subset-026-crosscheck/v330-ch7.txt", wordRow, strings.NewReplacer(), V20, 52, 8},
		// Version 3.6.0 renames V_LOA and T_LOA. One width has slipped a line.
		{"subset-026-crosscheck/v360-ch7.txt", pdfRow, strings.NewReplacer("V_EMA", "V_LOA", "T_EMA", "T_LOA",
			"NID_CTRACTION(k)                                system", "NID_CTRACTION(k)  10 "), V21, 54, 8},
	} {
		for set, want := range map[*packetSet]int{trackPackets: edition.track, trainPackets: edition.back} {
			text := between(t, edition.file, "PACKETS: TRACK TO TRAIN\n", "PACKETS: TRAIN TO TRACK")
			if set.fromTrain {
				text = between(t, edition.file, "PACKETS: TRAIN TO TRACK\n", "PACKETS: TRACK TO TRAIN")
			}
			numbers, tables := sections(text, `^\s*\[?7\.4[0-9.]+\]?\s+Packet (?:[Nn]umber )?(\d+) ?:`, edition.row, edition.mend)
			checked := 0
			for i, number := range numbers {
				if set.kinds[number].in(edition.version) {
					packetAgrees(t, edition.file, set, number, edition.version, tables[i], true)
					checked++
				}
			}
			assert.Equal(t, want, checked, edition.file)
		}
	}
}

func TestVersion1PacketsAgreeWithChapter6(t *testing.T) {
	text := between(t, "subset-026/ch6.txt", "[6.5.1.5.3]", "[6.5.1.5.26]")
	// The transcription's slips; packet 68 changes only in its variable's values.
	mend := strings.NewReplacer("NID PACKET", "NID_PACKET", "N_NVSTFF", "V_NVSTFF", "Q_SCALE  [1]", "Q_SCALE  [2]")
	numbers, tables := sections(text, `^\[6.*\(Packet Number (\d+):.*shall (?:be replaced|apply)`, transcribedRow, mend)
	require.Equal(t, []int{3, 27, 39, 44, 51, 70, 72, 79, 80, 200, 203, 206, 207, 239, 11}, numbers)
	for i, number := range numbers {
		set := trackPackets
		if number == 11 {
			set = trainPackets
		}
		packetAgrees(t, "chapter 6", set, number, V11, tables[i], true)
	}
}

func TestMessagesAgreeWithChapters8And6(t *testing.T) {
	// The PDF of v3.6.0 wraps three long names.
	wrapped := strings.NewReplacer("Q_MARQSTREAS\n", "Q_MARQSTREASON\n", "Q_EMERGENCY\n", "Q_EMERGENCYSTOP\n", "NID_TEXTMESSA ", "NID_TEXTMESSAGE ")
	for _, source := range []struct {
		text, heading, row string
		version            Version
		count              int
	}{
		{between(t, "subset-026/ch8.txt", "## [8.6]", "\x00"), `^## .* Message (\d+):`, `^\[.*\] \d+; ([A-Z]+_[A-Z_]+);()`, V20, 38},
		{between(t, "subset-026-crosscheck/v330-ch8.txt", "8.6 Definition", "\x00"), `^8\S+ Message (\d+):`, `^\|[^|]*\| ([A-Z]+_[A-Z_]+) \|()`, V20, 38},
		{between(t, "subset-026-crosscheck/v360-ch8.txt", "Definition of Radio Messages from Train", "\x00"), `^\s*8\S+\s+Message (\d+):`, `^\s*\d+\s+([A-Z]+_[A-Z_]+)()`, V21, 37},
		{between(t, "subset-026/ch6.txt", "[6.5.1.6.6.3]", "[6.5.1.6.10]"), `Table .*\(Message (\d+)`, `^\[.*\] \d+; ([A-Z]+_[A-Z_]+);()`, V10, 4},
	} {
		ids, tables := sections(source.text, source.heading, source.row, wrapped)
		assert.Len(t, ids, source.count)
		for i, id := range ids {
			agrees(t, fmt.Sprintf("message %d of version %v", id, source.version), tables[i], true,
				func(choose func(vars.Def) uint64) []Field {
					return exploreMessage(MessageID(id), source.version, choose)
				})
		}
	}
}

// part is the header or one packet of a Subset-076 message table.
type part struct {
	number int // NID_MESSAGE or NID_PACKET
	rows   []row
}

// messageTables reads the tables of one feature, in which a row is a paragraph of cells.
func messageTables(text string) (tables [][]part) {
	variable := regexp.MustCompile(`^[A-Z]+_[A-Z_]+ ?(\(.*\))?$`)
	open := false
	for paragraph := range strings.SplitSeq(strings.ReplaceAll(text, "\r", ""), "\n\n") {
		cells := strings.Split(strings.TrimSpace(paragraph), "\n")
		for i := range cells {
			cells[i] = strings.TrimSpace(cells[i])
		}
		switch {
		case len(cells) > 1 && cells[1] == "Length":
			open, tables = true, append(tables, nil)
		case strings.HasPrefix(cells[0], "Step "), strings.HasPrefix(cells[0], "END CONDITIONS"):
			open = false
		case open && len(cells) > 2 && variable.MatchString(cells[0]):
			table := &tables[len(tables)-1]
			if *table == nil || cells[0] == "NID_PACKET" {
				number, _ := strconv.Atoi(cells[2])
				*table = append(*table, part{number: number})
			}
			last := &(*table)[len(*table)-1]
			last.rows = append(last.rows, newRow(cells[0], cells[1]))
		}
	}
	return tables
}

func TestSubset076TablesAgreeWithTheCodec(t *testing.T) {
	files, err := filepath.Glob(filepath.Join(sharedtest.Path(t, "spec/subset-076"), "*.txt"))
	require.NoError(t, err)
	require.Len(t, files, 5)
	count, checked := 0, map[string]bool{}
	for _, file := range files {
		name := filepath.Base(file)
		for _, table := range messageTables(string(sharedtest.Read(t, "spec/subset-076/"+name))) {
			count++
			head, set := table[0], trackPackets
			if head.rows[0].name == "NID_MESSAGE" {
				set = MessageID(head.number).packetSet()
			}
			// The one slip: a table of message 156 gives NID_ENGINE one bit.
			if i := slices.Index(head.rows, row{"NID_ENGINE", 1}); i >= 0 && head.number == int(MsgTermination) {
				head.rows[i].bits = 24
			}
			for i, p := range table {
				key := fmt.Sprint(set.fromTrain, p)
				switch {
				case checked[key]:
				case i > 0:
					packetAgrees(t, name, set, p.number, V20, p.rows, false)
				case head.rows[0].name == "NID_MESSAGE":
					agrees(t, name, p.rows, true, func(choose func(vars.Def) uint64) []Field { return exploreMessage(MessageID(p.number), V20, choose) })
				default:
					agrees(t, name, p.rows, true, func(func(vars.Def) uint64) []Field { return ExplainTelegram(telegramOf(t, V20, ""), nil).Fields[:10] })
				}
				checked[key] = true
			}
		}
	}
	assert.Equal(t, 80, count)
}
