package check_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/bench/check"
	"evcgw/bench/sharedtest"
	"evcgw/bench/source"
	"evcgw/drivers/btm/airgap"
	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

func itemsOf(tb testing.TB, data []byte) []*source.Item {
	file, err := source.Open(bytes.NewReader(data), source.Options{})
	require.NoError(tb, err)
	return slices.Collect(file.Items())
}

func checkFile(tb testing.TB, path string, version language.Version) *check.Result {
	data, err := os.ReadFile(path)
	require.NoError(tb, err)
	return checkItems(tb, itemsOf(tb, data), version, 0)
}

// brief tells each finding as its severity, rule, group and lines.
func brief(findings []check.Finding) (lines []string) {
	for _, f := range findings {
		lines = append(lines, fmt.Sprintf("%s %s %v %s", f.Severity, strings.TrimPrefix(f.Rule, "Subset-"), f.Group, f.Where()))
	}
	return lines
}

func gapsOf(r *check.Result) (rules []string) {
	for _, gap := range r.NotChecked {
		rules = append(rules, gap.Rule)
	}
	return rules
}

func TestASoundLineHasNoFinding(t *testing.T) {
	result := checkFile(t, "testdata/sound.csv", 0)
	assert.Empty(t, told(result.Findings))
	assert.Equal(t, 40, result.Groups)
}

func TestTenErrorsAreFoundInOneRun(t *testing.T) {
	assert.Equal(t, []string{
		"error 026 3.16.2.4.7 84/5 lines 10, 11",
		"error 026 3.16.2.3.2 84/9 lines 19, 20, 21",
		"error 026 3.16.2.3.1 84/14 lines 29, 30",
		"error 026 3.7.2.3 84/18 line 36",
		"error 040 4.1.1.2 84/22 lines 44, 45",
		"error 040 4.3.4.2 84/25 line 51",
		"error 026 3.16.2.4.8 84/28 lines 56, 57",
		"error 026 3.4.4.2.1 84/31 lines 60, 61, 63",
		"error 026 7.4.2 84/34 line 68",
		"error 026 3.18.4.4.2 84/3 lines 6, 7, 71, 73, 74, 75",
	}, brief(checkFile(t, "testdata/ten-errors.csv", 0).Findings))
}

// docs/check.md explains each of these.
func TestAmsterdamUtrechtFindings(t *testing.T) {
	assert.Equal(t, []string{
		"error 026 3.16.2.3.2 426/360 lines 10, 25, 26",
		"error 026 3.7.2.3 426/364 lines 33, 38",
		"error 026 3.16.2.3.2 426/368 lines 38, 45, 46",
		"error 026 3.16.2.3.2 426/369 lines 38, 47, 48",
		"warning 026 3.16.2.3.2 426/371 line 58",
		"error 026 3.16.2.3.2 426/398 lines 58, 125, 126",
		"error 026 3.16.2.3.2 426/384 lines 88, 89, 90",
		"warning 026 5.10.1.4 426/416 line 176",
		"error 026 3.16.2.3.2 426/431 line 217",
		"error 026 3.16.2.3.2 426/434 lines 217, 220, 221",
	}, brief(checkFile(t, sharedtest.Path(t, "data/runs/amsterdam-utrecht.jsonl"), language.V10).Findings))
}

func TestTheOrderOfRowsDoesNotMatter(t *testing.T) {
	data, err := os.ReadFile("testdata/ten-errors.csv")
	require.NoError(t, err)
	items := itemsOf(t, data)
	want := brief(checkItems(t, items, 0, 0).Findings)
	rand.New(rand.NewPCG(1, 2)).Shuffle(len(items), func(i, j int) { items[i], items[j] = items[j], items[i] })
	findings := checkItems(t, items, 0, 0).Findings
	for _, f := range findings {
		slices.SortFunc(f.Places, func(a, b check.Place) int { return a.Line - b.Line })
	}
	assert.ElementsMatch(t, want, brief(findings))
}

// mutations each make one mistake at group n, of a size that random chooses.
var mutations = map[string]func(t *track, n int, random *rand.Rand){
	"counter": func(t *track, n int, r *rand.Rand) {
		t.balise(n, 0).Counter, t.balise(n, 1).Counter = 200, uint8(r.IntN(200))
	},
	"orientation": func(t *track, n int, r *rand.Rand) { t.links(n)[r.IntN(2)].Orientation = language.Reverse },
	"distance": func(t *track, n int, r *rand.Rand) {
		t.links(n)[r.IntN(2)].Distance += metres(r.IntN(2)*2-1) * metres(10+r.IntN(400))
	},
	"link target": func(t *track, n int, r *rand.Rand) { t.links(n)[r.IntN(2)].Group = id(500 + r.IntN(100)) },
	"spacing":     func(t *track, n int, r *rand.Rand) { t.row(n, 1).at += metres(10 + r.IntN(200)) },
	"reference":   func(t *track, n int, r *rand.Rand) { t.row(n, 0).at -= metres(10 + r.IntN(200)) },
	"gradient": func(t *track, n int, r *rand.Rand) {
		t.balise(n, 0).Packets[1] = gradients(0, metres(100+r.IntN(3400)))
	},
	"speed":       func(t *track, n int, r *rand.Rand) { t.balise(n, 0).Packets[2] = speeds(0, metres(100+r.IntN(3400))) },
	"long":        func(t *track, n int, r *rand.Rand) { level1(t, n).EndSection.Length = metres(3901 + r.IntN(9000)) },
	"lost balise": func(t *track, n int, r *rand.Rand) { t.remove(t.row(n, r.IntN(2))) },
	"misnamed":    func(t *track, n int, r *rand.Rand) { t.balise(n, r.IntN(2)).Group = id(500) },
	"unlinked":    func(t *track, n int, _ *rand.Rand) { unlink(t, n) },
	"turned":      func(t *track, n int, _ *rand.Rand) { t.row(n, 0).at, t.row(n, 1).at = t.row(n, 1).at, t.row(n, 0).at },
	"moved": func(t *track, n int, r *rand.Rand) {
		by := metres(r.IntN(2)*2-1) * metres(10+r.IntN(400))
		t.each(n, func(r *row) { r.at += by })
	},
	"lost group": func(t *track, n int, _ *rand.Rand) {
		t.remove(t.row(n, 0))
		t.remove(t.row(n, 1))
	},
}

func TestMutationsAreBlamedOnTheRightGroup(t *testing.T) {
	for name, mutate := range mutations {
		t.Run(name, func(t *testing.T) {
			for seed := range uint64(20) {
				random := rand.New(rand.NewPCG(seed, 16))
				line := soundTrack(14)
				line.mirrored = random.IntN(2) == 0
				n := 3 + random.IntN(10)
				mutate(line, n, random)
				findings := line.check(t).Findings
				require.Len(t, told(findings), 1, "seed %d", seed)
				assert.Equal(t, check.Error, findings[0].Severity)
				assert.Equal(t, new(id(n)), findings[0].Group, "seed %d: %s", seed, findings[0].Message)
			}
		})
	}
}

func TestWhatTheFileLacksIsNotChecked(t *testing.T) {
	line := soundTrack(4)
	line.send(2, condition(language.LowerPantograph, 1, 50))
	line.row(3, 1).at += 50
	line.unplaced = true
	result := line.check(t)
	assert.Empty(t, told(result.Findings))
	assert.Subset(t, gapsOf(result), []string{"Subset-040 4.1.1.2", "Subset-040 4.1.1.6", "Subset-040 4.2.4.7.1", "Subset-026 3.16.2.3.1", "Subset-026 3.16.2.3.2"})

	line = &track{version: language.V20}
	for n := 1; n <= 3; n++ {
		line.group(n, metres(1000*n), 2)
	}
	line.send(2, condition(language.AirTightness, 100, 50))
	result = line.check(t)
	assert.Empty(t, told(result.Findings))
	assert.Contains(t, gapsOf(result), "Subset-040 4.2.4.7.2")
	line.speed = 40 * etcs.KMH
	assert.Equal(t, []string{"error 040 4.2.4.7.2 84/2 line 4"}, brief(line.check(t).Findings))
}

func TestTheEndsOfTheFileAreNoError(t *testing.T) {
	line := soundTrack(6)
	line.remove(line.row(1, 0))
	line.remove(line.row(6, 1))
	result := line.check(t)
	assert.Empty(t, told(result.Findings))
	assert.Subset(t, gapsOf(result), []string{"Subset-026 3.16.2.4.1", "Subset-026 3.4.4.2.1"})
}

func TestWithoutPositionsTheTelegramsAreStillJudged(t *testing.T) {
	data, err := os.ReadFile("testdata/ten-errors.csv")
	require.NoError(t, err)
	items := itemsOf(t, data)
	for _, it := range items {
		it.Position = nil
	}
	var groups []string
	for _, f := range checkItems(t, items, 0, 0).Findings {
		groups = append(groups, f.Group.String())
	}
	assert.Equal(t, []string{"84/5", "84/18", "84/25", "84/28", "84/34", "84/3"}, groups)
}

func TestEachMessageOfASwitchableGroupIsJudged(t *testing.T) {
	line := soundTrack(6)
	line.balise(3, 0).Counter = 1
	stop := *line.balise(3, 0)
	stop.Counter = 2
	stop.Packets = []language.Packet{&language.Level1MA{Header: nominal, MainSpeed: 40 * etcs.KMH, Authority: authority(1050)}, gradients(0, 1150), speeds(0, 1150)}
	line.rows = append(line.rows, &row{at: 3000, telegram: &stop})
	assert.Empty(t, told(line.check(t).Findings))
	stop.Packets[1] = gradients(0, 1149)
	assert.Equal(t, []string{"error 026 3.7.2.3 84/3 line 6"}, brief(line.check(t).Findings))
}

func TestSingleBalisesTakeTheirOrientationFromLinking(t *testing.T) {
	line := soundTrack(6)
	single := line.balise(3, 0)
	single.Packets = append(single.Packets, line.balise(3, 1).Packets...)
	line.remove(line.row(3, 1))
	single.Last = 0
	assert.Empty(t, told(line.check(t).Findings))
	line.links(2)[0].Orientation = language.Reverse
	assert.Equal(t, []string{"error 026 3.16.2.3.2 84/2 lines 4, 5"}, brief(line.check(t).Findings))
}

func TestAnOdometersErrorIsOnlyADoubt(t *testing.T) {
	for off, want := range map[etcs.Distance]check.Severity{40: check.Warning, 100: check.Error} {
		line := soundTrack(6)
		line.links(3)[0].Distance += off
		line.rows[0].alter = func(it *source.Item) { it.Time = new(time.Second) }
		findings := line.check(t).Findings
		require.Len(t, findings, 1)
		assert.Equal(t, want, findings[0].Severity)
	}
}

func TestARotatedOrInvertedTelegramIsNoError(t *testing.T) {
	user, err := (&language.Telegram{Group: id(1), Linked: true}).Encode(language.Short)
	require.NoError(t, err)
	shaped, err := airgap.Shape(nil, airgap.Short, user)
	require.NoError(t, err)
	var bits string
	for _, b := range shaped {
		bits += fmt.Sprintf("%08b", b)
	}
	bits = bits[:airgap.Short.Bits()]
	inverted := strings.NewReplacer("0", "1", "1", "0").Replace(bits)
	for given, warnings := range map[string]int{bits: 0, strings.Repeat(bits, 4)[7:1031]: 0, bits[100:] + bits[:100]: 1, inverted: 1} {
		result := checkItems(t, itemsOf(t, []byte(given)), 0, 0)
		assert.Zero(t, result.Count(check.Error))
		assert.Equal(t, warnings, result.Count(check.Warning))
		assert.NotContains(t, gapsOf(result), "Subset-036 4.3.2")
	}
}

func TestPublishedShapesThatBreakAConditionAreFound(t *testing.T) {
	for row := range bytes.Lines(sharedtest.Read(t, "data/telegrams/pairs.jsonl")) {
		var published struct {
			Shaped string   `json:"shaped_hex"`
			Fails  []string `json:"fails"`
		}
		require.NoError(t, json.Unmarshal(row, &published))
		items := itemsOf(t, []byte(published.Shaped))
		if read := items[0].AirGap; read != nil && read.Format.Bytes() < len(items[0].Shaped) {
			published.Fails = nil // a short telegram repeated to 128 bytes fails only if it is taken for a long one
		}
		findings := checkItems(t, items, 0, 0).Findings
		found := slices.ContainsFunc(findings, func(f check.Finding) bool { return f.Rule == "Subset-036 4.3.2" })
		assert.Equal(t, len(published.Fails) > 0, found, "%v %v", published.Fails, told(findings))
	}
}

func TestTheCatalogueHasEveryRuleOfSubset040(t *testing.T) {
	document := string(sharedtest.Read(t, "spec/subset-040-engineering.txt"))
	document = document[strings.LastIndex(document, "Installation rules\n"):]
	numbered := regexp.MustCompile(`^\s*([456](?:\.\d+){2,})(?:\s|$)|^\s*([a-x])\) (?:Number|Size)`)
	clause, count := "", 0
	for row := range strings.Lines(document) {
		switch match := numbered.FindStringSubmatch(row); {
		case match != nil && match[1] != "":
			clause = match[1]
		case match != nil:
			clause = clause[:len("4.3.2.1")] + ".1 " + match[2]
		case strings.HasPrefix(strings.TrimSpace(row), "Rule "):
			count++
			assert.True(t, slices.ContainsFunc(check.Rules(), func(r check.Rule) bool { return r.Rule == "Subset-040 "+clause }), clause)
		}
	}
	assert.Greater(t, count, 60)
}

func TestWaivers(t *testing.T) {
	waivers, err := check.LoadWaivers("testdata/waivers-v1.yaml")
	require.NoError(t, err)
	result := checkFile(t, "testdata/ten-errors.csv", 0)
	result.Waive(waivers)
	assert.Equal(t, []string{"error 026 3.16.2.3.1 84/14 lines 29, 30", "error 040 4.1.1.2 84/22 lines 44, 45"}, brief(result.Waived))
	assert.Equal(t, "A bridge joint lies between the balises.", result.Waived[1].Waiver)
	assert.Equal(t, 8, result.Count(check.Error))
	assert.Equal(t, "warning: testdata/waivers-v1.yaml, line 10: the waiver for Subset-026 3.16.2.4.7 at group 84/6 no longer matches a finding; remove it [waiver]",
		result.Findings[len(result.Findings)-1].String())

	waivers[1].Contains = "links group 84/16"
	result = checkFile(t, "testdata/ten-errors.csv", 0)
	result.Waive(waivers)
	assert.Len(t, result.Waived, 1)
}

func TestAFaultyWaiverIsRefusedWithItsLine(t *testing.T) {
	for waiver, want := range map[string]string{
		"{rule: Subset-040 4.1.1.2, group: 84/1}":             `w.yaml:3: `,
		"{rule: Subset-040 4.1.1.2, reason: ' '}":             `w.yaml:3: reason: say why`,
		"{rule: Subset-40 4.1.1.2, reason: x}":                `did you mean "Subset-040 4.1.1.2"?`,
		"{rule: Subset-040 4.1.1.2, group: 22, reason: x}":    `w.yaml:3: group: "22" is no balise group`,
		"{rule: Subset-040 4.1.1.2, gruop: 84/22, reason: x}": `did you mean "group"?`,
	} {
		_, err := check.ParseWaivers("w.yaml", []byte("version: 1\nwaivers:\n- "+waiver))
		assert.ErrorContains(t, err, want)
	}
	_, err := check.ParseWaivers("w.yaml", []byte("version: 2"))
	assert.ErrorContains(t, err, "version 1, not 2")
}

func FuzzWaivers(f *testing.F) {
	sample, err := os.ReadFile("testdata/waivers-v1.yaml")
	require.NoError(f, err)
	f.Add(sample)
	f.Add([]byte("version: 1\nwaivers:\n-\n"))
	f.Fuzz(func(t *testing.T, data []byte) {
		waivers, err := check.ParseWaivers("w.yaml", data)
		if err != nil {
			assert.Contains(t, err.Error(), "w.yaml")
			return
		}
		result := new(check.Line).Check()
		result.Waive(waivers)
		assert.Len(t, result.Findings, len(waivers), "each is stale")
	})
}

// FuzzLine spoils the bits and places of lines that between them use every rule.
func FuzzLine(f *testing.F) {
	all := pairs()
	for i := range all {
		f.Add(uint8(i), []byte{6, 7, 0x20, 7, 200, 3})
	}
	f.Fuzz(func(t *testing.T, which uint8, changes []byte) {
		line := soundTrack(8)
		all[int(which)%len(all)].build(line, 1)
		items := line.items(t)
		for change := range slices.Chunk(changes[:len(changes)/3*3], 3) {
			switch it := items[int(change[0])%len(items)]; {
			case change[1] == 255:
				it.Position = nil
			case change[1] >= 200:
				it.Position = new(etcs.Distance(change[2]) * etcs.Distance(change[1]-200))
			case len(it.Data) > 0:
				it.Data[int(change[1])%len(it.Data)] ^= change[2]
			}
		}
		result := checkItems(t, items, line.version, 0)
		for _, finding := range result.Findings {
			assert.NotEmpty(t, finding.Places)
		}
		_, err := json.Marshal(result.Diagram())
		assert.NoError(t, err)
	})
}
