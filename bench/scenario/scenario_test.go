package scenario_test

import (
	"fmt"
	"io/fs"
	"log"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/bench/scenario"
	"evcgw/bench/scenarios"
)

func Example() {
	own, err := scenario.Parse("wake.yaml", []byte(`
case: my.1
applies: {levels: [L1, L2], modes: SL}
steps:
  - tiu: {cab: A}
  - expect: {jru: {NID_MESSAGE_JRU: 38, M_CAB_A_STATE: 1}}
`))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(own[0].Combinations())
	_, err = scenario.NewLibrary(own...)
	fmt.Println(err)
	// Output:
	// [{L1 SL} {L2 SL}]
	// wake.yaml:6: unknown variable "M_CAB_A_STATE": did you mean "M_CAB_A_STATUS"?
}

func load(text string) (*scenario.Library, error) {
	own, err := scenario.Parse("s.yaml", []byte(text))
	if err != nil {
		return nil, err
	}
	return scenario.NewLibrary(own...)
}

const head = "case: t\napplies: {levels: [L1, L2], modes: FS}\nvalues: {border: 600m}\nsteps:\n  - {step: 1, wait: 1s}\n"

func TestFaultInAStepHasFileLineAndSuggestion(t *testing.T) {
	for step, want := range map[string]string{
		"{expcet: {mode: FS}}":                                       `did you mean "expect"?`,
		"{tiu: {sleping: true}}":                                     `did you mean "sleeping"?`,
		"{tiu: {direction: forwards}}":                               `did you mean "forward"?`,
		"{tiu: {}}":                                                  "changes no input",
		"{move: {distance: $bordr}}":                                 `did you mean "$border"?`,
		"{move: {speed: 10m}}":                                       "expected a value in km/h, found one in m",
		"{move: {until: {front: 1m, min_rear: 2m}}}":                 `"front" and "min_rear" cannot stand together`,
		"{wait: -1s}":                                                "a time must be 0s to 24h",
		"expect: {tiu: {numbers: {isolated: 1}}}":                    "isolated is not an output that is a number",
		"expect: {tiu: {numbers: {}}}":                               "at least one signal",
		"expect: {tiu: {numbers: {platform_start: 5s}}}":             "expected a value in m",
		"{wait: 1s, onboard: fail}":                                  `"wait" and "onboard" cannot stand together`,
		"{text: nothing}":                                            "one of these keys is missing: do, use",
		"{step: 1, wait: 1s}":                                        "step 1 follows step 1",
		"{do: [{step: 2, wait: 1s}]}":                                `only the items directly under "steps"`,
		"{wait: 1s, when: {levels: L2}}":                             `step 2 is left out in L1/FS, so it needs "because"`,
		"{wait: 1s, when: {variants: x}, because: y}":                `unknown variant "x"`,
		"{let: {front: 1m}}":                                         "the bench gives $front",
		"{let: {x: {nominal: 1, from: 5, to: 2}}}":                   `needs "from" up to "to"`,
		"{rbc: {from: D, message: 24}}":                              `unknown RBC "D"`,
		"{rbc: {message: 136}}":                                      "no track-to-train message 136",
		"{rbc: {message: 24, M_AKC: 1}}":                             `did you mean "M_ACK"?`,
		"{rbc: {message: 24, M_ACK: 2}}":                             "M_ACK",
		"{rbc: {message: 24, packets: {packet: 7}}}":                 "no track-to-train packet 7",
		"{rbc: {message: 24, packets: {packet: 131, D_RBCTX: 1}}}":   `did you mean "D_RBCTR"?`,
		"{rbc: {message: 24, packets: {packet: 65, V_TSR: 40km/h}}}": "divide by its step",
		"{rbc: {hex: 1G}}":                                           "hexadecimal digits",
		"{balise: {Q_LNK: 0}}":                                       `did you mean "Q_LINK"?`,
		"{balise: {balises: 9}}":                                     "1 to 8 balises",
		"{balise: {packets: {packet: 12, D_OL: 5}}}":                 "D_OL has no place here in packet 12. Give the qualifier",
		"{rbc: {message: 3}}":                                        "message 3 needs packet 15; add it",
		"{rbc: {message: 99}}":                                       `no track-to-train message 99; to send it all the same, give its "data"`,
		"{rbc: {message: 24, data: FF}}":                             `"data" goes only with a message that`,
		"{rbc: {message: 33, D_REF: -40000}}":                        "does not fit in the 16 bits",
		"{balise: {packets: {packet: 65, data: FF}}}":                `"data" goes only with packet 44`,
		"{balise: {packets: {packet: 44, data: FF, data_bits: 9}}}":  `"data" has 1 bytes`,
		"{balise: {packets: {packet: 65, text: Hi}}}":                `"text" goes only with a plain text packet`,
		"{balise: {packets: {packet: 72, text: Łódź}}}":              "ISO 8859-1",
		"{balise: {telegrams: [{missing: true}]}}":                   "every balise of the group is missing",
		"{balise: {telegrams: [{}], packets: {packet: 254}}}":        `"packets" goes only with a group without "telegrams"`,
		"{repeat: 0, wait: 1s}":                                      "a whole number from 1 to 10000",
		"{repeat: 2, for_each: {a: [1]}, wait: 1s}":                  "cannot stand together",
		"{for_each: {a: [1, 2], b: [3]}, wait: 1s}":                  "$b has 1 values, but the loop has 2 rounds",
		"{for_each: {a: []}, wait: 1s}":                              "a needs a list of values",
		"{for_each: {a: {from: 5, to: 1}}, wait: 1s}":                `needs a "step" that leads from 5 to 1`,
		"{for_each: {mode: [FS]}, wait: 1s}":                         "the bench gives $mode",
		"{for_each: {m: [FS, XX]}, expect: {mode: $m}}":              `unknown mode "XX"`,
		"{use: running}":                                             `is a set-up: name it under "extends"`,
		"{authority: {end: 1km, mode: SR}}":                          "not for SR",
		"{fault: {wire: bmt, cut: true}}":                            `did you mean "btm"?`,
		"{fault: {wire: btm, drop: 20}}":                             "a chance must be 0 to 1",
		"{use: 3050500.6}":                                           `did you mean "3050500.5"?`,
		"{use: 3050500.5, with: {rcb: B}}":                           `did you mean "rbc"?`,
		"{never: {mode: SB}}":                                        "one of these keys is missing: for, until",
		"{expect: {mode: SB}, for: 1s}":                              `"for" goes only with "never" and "always"`,
		"{always: {rtm: {event: called}}, for: 1s}":                  "takes a state",
		"{expect: {mode: SB}, since: 2}":                             "no step 2 before this one",
		"{recorded: 1}":                                              "no step 1 with a message",
		"{expect: {}}":                                               "one of these keys is missing: rtm, jru",
		"{expect: {mode: XX}}":                                       `unknown mode "XX"`,
		"{expect: {dmi: {}}}":                                        "names nothing",
		"{expect: {dmi: {gauge: {}}}}":                               `"gauge" names nothing`,
		"{expect: {dmi: {gauge: {target: 5m}}}}":                     "expected a value in km/h",
		"{expect: {dmi: {planning: {orders: {is: TC99}}}}}":          `unknown symbol "TC99"`,
		"{expect: {dmi: {selected: Lngth (m)}}}":                     `did you mean "Length (m)"?`,
		"{expect: {dmi: {symbol: MO99}}}":                            `unknown symbol "MO99"`,
		"{expect: {dmi: {window: Data veiw}}}":                       `did you mean "Data view"?`,
		"{never: {dmi: {text: Entering FSS}}, for: 1s}":              `did you mean "Entering FS"?`,
		"{expect: {dmi: {no_echo: Lengt (m)}}}":                      `did you mean "Length (m)"?`,
		"{expect: {rtm: {message: 24}}}":                             "no train-to-track message 24",
		"{expect: {rtm: {message: 136, M_EROR: 5}}}":                 `did you mean "M_ERROR"?`,
		"{expect: {rtm: {message: 136, where: D_LRGB > 5m}}}":        `did you mean "D_LRBG"?`,
		"{expect: {rtm: {message: 136, where: D_LRBG + 5m}}}":        "compares nothing",
		"{expect: {jru: {NID_MESAGE_JRU: 1}}}":                       `did you mean "NID_MESSAGE_JRU"?`,
		"{expect: {jru: {NID_MESSAGE_JRU: 99}}}":                     "a record of Subset-027",
		"{expect: {jru: {NID_MESSAGE_JRU: 3, M_SLEEPING: 1}}}":       `unknown variable "M_SLEEPING"`,
		"{expect: {jru: {NID_MESSAGE_JRU: 3, bit: 1}}}":              "only with the records 21, 22 and 23",
		"{expect: {jru: {NID_MESSAGE_JRU: 21, bit: 88}}}":            "the bits count from 1 to 87",
	} {
		_, err := load(head + "  - " + step + "\n")
		if assert.ErrorContains(t, err, want, step) {
			assert.Regexp(t, `^s.yaml:6: `, err.Error(), step)
		}
	}
}

func TestFaultInTheHead(t *testing.T) {
	for text, want := range map[string]string{
		"":                                "s.yaml:1: the file is empty",
		"version: 2\nnew_key: 1\n" + head: `s.yaml:1: version "2" is not supported`,
		"vehicle: {mobile: 1}\n" + head:   `s.yaml:1: unknown key "mobile": did you mean "mobiles"?`,
		head + "---\n" + head:             `s.yaml:7: case "t" is also in s.yaml:1`,
		"steps: []":                       `s.yaml:1: the key "case" is missing`,
		"case: t":                         `s.yaml:1: the key "steps" is missing`,
		"setup: s\nsteps: []":             `s.yaml:2: a set-up has no "steps"`,
		"extends: runnin_\n" + head:       `unknown set-up "runnin_": did you mean "running"?`,
		"extends: 3050500.5\n" + head:     "is no set-up",
		"setup: s\nextends: s\n---\nextends: s\n" + head:            `the set-up "s" extends itself`,
		head + "  - {repeat: 1000, do: [{repeat: 1000, wait: 1s}]}": "more than 100000 items",
		"case: t\nsteps: []":                       "at least one step",
		"finally: {rtm: {event: lost}}\n" + head:   "a state, not an event",
		strings.Replace(head, "[L1, L2]", "L0", 1): "there is no mode FS in level L0 (4.4.9.2.1)",
	} {
		_, err := load(text)
		assert.ErrorContains(t, err, want)
	}
}

// chain returns scenarios s0 to sn, each of which uses the next a number of times.
func chain(n, times int, last string) string {
	var b strings.Builder
	for i := range n {
		fmt.Fprintf(&b, "case: s%d\nsteps: [%s]\n---\n", i, strings.Repeat(fmt.Sprintf("{use: s%d},", i+1), times))
	}
	return fmt.Sprintf("%scase: s%d\nsteps: [%s]\n", &b, n, last)
}

func TestSubScenariosHaveLimits(t *testing.T) {
	_, err := load(chain(scenario.MaxDepth, 1, "{wait: 1s}"))
	require.NoError(t, err)
	for want, text := range map[string]string{
		"nested more than 8 deep":     chain(scenario.MaxDepth+1, 1, "{wait: 1s}"),
		"in a circle: s0, s1, s2, s0": chain(2, 1, "{use: s0}"),
		"in a circle: s0, s0":         chain(0, 1, "{use: s0}"),
		"more than 100000 items":      chain(8, 30, "{wait: 1s}"),
	} {
		_, err := load(text)
		assert.ErrorContains(t, err, want)
	}
}

func TestVersion1SampleStillLoads(t *testing.T) {
	library, err := scenario.Load(nil, "testdata/version1.yaml")
	require.NoError(t, err)
	require.Len(t, library.Cases, 1)
	s := library.Cases[0]
	assert.Equal(t, "sample.10", s.Case)
	assert.Len(t, s.Combinations(), 5)
	assert.Equal(t, 20, s.Steps[len(s.Steps)-1].Step)
	assert.NotNil(t, library.Find("3050500.5"))
}

func TestLoadReadsFoldersAndStandardInput(t *testing.T) {
	folder := t.TempDir()
	require.NoError(t, os.MkdirAll(filepath.Join(folder, "deep", ".hidden"), 0o777))
	named := func(name string) string { return strings.Replace(head, "case: t", "case: "+name, 1) }
	for file, text := range map[string]string{
		"a.yaml": named("1.10"), "deep/b.YML": named("1.9"), "deep/.hidden/c.yaml": "?", "notes.txt": "?",
		"d.json": `{"case": "2.1", "applies": {"levels": ["L1"], "modes": ["SB"]}, "steps": [{"wait": "1s"}]}`,
	} {
		require.NoError(t, os.WriteFile(filepath.Join(folder, file), []byte(text), 0o666))
	}
	library, err := scenario.Load(strings.NewReader(named("10")), folder, "-", filepath.Join(folder, "a.yaml"))
	require.NoError(t, err)
	names := func(wanted ...string) (all []string) {
		cases, err := library.Select(wanted...)
		require.NoError(t, err)
		for _, s := range cases {
			all = append(all, s.Case)
		}
		return all
	}
	assert.Equal(t, []string{"1.9", "1.10", "2.1", "10"}, names())
	assert.Equal(t, []string{"1.9", "1.10"}, names("1", "1.9"))
	_, err = library.Select("1.1")
	require.ErrorContains(t, err, `unknown case "1.1"`)
	_, err = scenario.Load(nil, t.TempDir())
	assert.ErrorContains(t, err, "holds no .yaml")
}

func TestRangesAreDrawnInSteps(t *testing.T) {
	own, err := scenario.Parse("s.yaml", []byte("case: t\nsteps: []\nvalues: {v: {nominal: 45km/h, from: 30km/h, to: 42km/h, step: 5}}"))
	require.NoError(t, err)
	draw := func(random *rand.Rand) string {
		var scope scenario.Scope
		require.NoError(t, scope.Bind(own[0].Values, nil, random))
		v, err := scope.Lookup("$v")
		require.NoError(t, err)
		return v.String()
	}
	assert.Equal(t, "45 km/h", draw(nil))
	drawn, random := map[string]bool{}, rand.New(rand.NewPCG(1, 1))
	for range 50 {
		drawn[draw(random)] = true
	}
	assert.Equal(t, map[string]bool{"30 km/h": true, "35 km/h": true, "40 km/h": true}, drawn)
}

func FuzzScenario(f *testing.F) {
	files, err := fs.Glob(scenarios.Files, "[4r]*/*.yaml")
	require.NoError(f, err)
	for _, name := range files {
		data, err := scenarios.Files.ReadFile(name)
		require.NoError(f, err)
		f.Add(string(data))
	}
	sample, err := os.ReadFile("testdata/version1.yaml")
	require.NoError(f, err)
	f.Add(string(sample))
	f.Add("setup: s\nvalues: {n: 2}\n---\nextends: s\n" + head + "  - {for_each: {a: {from: 1, to: $n}, b: [A, B]}, rbc: {from: $b, message: 33, D_REF: -$a, packets: {packet: 15}}}\n" +
		"  - {repeat: $n, balise: {reverse: true, telegrams: [{missing: true}, {packets: [{packet: 72, text: Hi}, {packet: 44, data: FF, data_bits: 3}]}]}}")
	f.Fuzz(func(t *testing.T, text string) {
		if _, err := load(text); err != nil {
			assert.Regexp(t, `^(s|bench/scenarios/.*)\.yaml`, err.Error())
		}
	})
}
