package bench

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/bench/result"
	"evcgw/bench/scenario"
	"evcgw/bench/world"
	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

func TestScenariosAsUsersFirstWroteThemPass(t *testing.T) {
	r := &Runner{Library: must(scenario.Load(nil, "testdata/language")), Profile: must(loopback())}
	require.Len(t, r.Library.Cases, 6)
	for _, run := range runAll(t, r, Jobs(r.Library.Cases), 1) {
		if run.Case == "ces" && run.Mode == etcs.OS { // its step 3 reads the planning area, which OS does not have
			assert.Equal(t, result.NotApplicable, run.Verdict)
			assert.Regexp(t, `^4\.7\.2: `, run.Reason)
		} else {
			assert.Equal(t, result.Passed, run.Verdict, "%s %s", run.Name(), run.Explain())
		}
	}
}

func TestNoPlanningAreaFailsWhereFSWasWithinReach(t *testing.T) {
	const end = "{expect: {dmi: {authority_end: 5km}}}"
	for modes, steps := range map[string]string{
		"[OS, FS]": "{authority: {end: 5km, mode: OS}}, " + end, // as an on-board looks that wrongly stays in OS
		"[SR, FS]": "{rbc: {message: 3, packets: {packet: 15, L_ENDSECTION: 5000}}}, " + end,
		"[LS, FS]": "{rbc: {message: 16}}, {wait: 1s}, " + end,
		"[FS, OS]": "{driver: {press: Toggle planning}}, " + end,
		"[OS]":     end,
		"[PT, FS]": "{expect: {mode: FS, dmi: {authority_end: 5km}}}",
	} {
		run := runOne(t, "case: t\napplies: {levels: L2, modes: "+modes+"}\nsteps: ["+steps+"]")
		assert.Equal(t, result.Failed, run.Verdict, modes)
		assert.Contains(t, run.Reason, "no planning area", modes)
	}
}

// sentBy runs items in L2/FS, and returns the messages and telegrams that they put on the wires.
func sentBy(t *testing.T, items ...string) (sent []*observation) {
	t.Helper()
	r := newRunner(t, "case: t\napplies: {levels: L2, modes: FS}\ngiven: {speed: 20km/h}\nsteps:\n  - do:\n    - "+strings.Join(items, "\n    - "))
	var x *execution
	r.probe = func(e *execution) { x = e }
	run := runAll(t, r, Jobs(r.Library.Cases), 1)[0]
	require.Equal(t, result.Passed, run.Verdict, run.Explain())
	for _, o := range x.seen {
		if o.step == 1 && (o.Kind == world.Sent || o.Kind == world.Passed) {
			sent = append(sent, o)
		}
	}
	require.NotEmpty(t, sent)
	return sent
}

var everyVersion = []language.Version{language.V11, language.V20, language.V21, language.V22, language.V23, language.V30}

func TestEveryMessageCanBeSent(t *testing.T) {
	required := map[language.MessageID]string{3: "{packet: 15}", 4: "{packet: 15}, {packet: 21}, {packet: 27}", 9: "{packet: 15}", 33: "{packet: 15}", 37: "{packet: 136}, {packet: 12}"}
	count := 0
	for _, v := range everyVersion {
		for id := range language.MessageID(128) {
			if language.MessageVariables(id, v) == nil {
				continue
			}
			count++
			sent := sentBy(t, fmt.Sprintf(`rbc: {system_version: "%v", message: %d, packets: [%s]}`, v, id, required[id]))
			read := language.ExplainMessage(sent[0].Data, v, nil)
			require.NoError(t, read.Err, "message %d of version %v", id, v)
			assert.EqualValues(t, id, read.Fields[0].Value)
		}
	}
	assert.GreaterOrEqual(t, count, 20*len(everyVersion))
}

// spelledOut writes a packet with every variable on one path through its layout. The
// variables take the values of a cycle, which reach each qualifier's branches.
func spelledOut(number uint8, v language.Version, cycle []uint64) (text string, want []language.Field) {
	turn := 0
	want, err := language.WalkPacket(number, v, func(name string) (uint64, bool) {
		turn++
		if value := cycle[turn%len(cycle)]; value < 2 || slices.Contains([]string{"N_ITER", "Q_SUITABILITY", "Q_DIFF"}, name) {
			return value, true
		}
		return 1, true
	})
	if err != nil {
		return "", nil
	}
	parts, seen := []string{fmt.Sprint("packet: ", number)}, map[string]int{}
	for _, f := range want[1:] {
		name := f.Name
		if seen[f.Name]++; seen[f.Name] > 1 {
			name = fmt.Sprintf("%s(%d)", name, seen[f.Name]-1)
		}
		if name != "L_PACKET" {
			parts = append(parts, fmt.Sprintf("%s: %d", name, f.Value))
		}
	}
	return "{" + strings.Join(parts, ", ") + "}", want
}

func TestEveryPacketCanBeSent(t *testing.T) {
	count := 0
	for _, v := range everyVersion {
		for number := range uint8(255) {
			if language.PacketVariables(number, false, v) == nil {
				continue
			}
			count++
			bare := sentBy(t, fmt.Sprintf("balise: {M_VERSION: %d, packets: {packet: %d}}", v, number))
			require.NoError(t, language.ExplainTelegram(bare[0].Data, nil).Err, "the defaults of packet %d in version %v", number, v)
			assert.Equal(t, []uint64{uint64(number), 255}, valuesOf(bare[0], "NID_PACKET"))

			items, wanted := []string{fmt.Sprintf(`rbc: {system_version: "%v", answers: false}`, v)}, [][]byte{}
			for _, cycle := range [][]uint64{{0}, {1}, {2}, {0, 1, 2}, {1, 0}} {
				text, fields := spelledOut(number, v, cycle)
				require.NotEmpty(t, fields, "packet %d in version %v", number, v)
				items = append(items, "rbc: {message: 24, T_TRAIN: 1, NID_LRBG: 1, packets: "+text+"}")
				header := []language.Input{{Name: "NID_MESSAGE", Value: 24}, {Name: "T_TRAIN", Value: 1}, {Name: "M_ACK"}, {Name: "NID_LRBG", Value: 1}}
				wanted = append(wanted, must(language.ComposeMessage(append(header, language.Inputs(fields)...), v, language.Complete)))
			}
			for i, o := range sentBy(t, items...) {
				assert.Equal(t, wanted[i], o.Data, items[i+1])
			}
		}
	}
	assert.Greater(t, count, 45*len(everyVersion))
}

func TestWhatIsLeftOutOrOutOfOrder(t *testing.T) {
	setup := world.Nominal()
	country, a := setup.Country, setup.FirstRBC
	in := func(packet string) string { return "rbc: {message: 24, packets: " + packet + "}" }
	for item, want := range map[string]string{
		"rbc: {message: 15}":                                        "Q_DIR=[2]",
		"rbc: {message: 34, D_REF: -20m}":                           "Q_DIR=[2] D_REF=[65516]",
		"rbc: {message: 45}":                                        "Q_ORIENTATION=[1]",
		"rbc: {message: 3, incomplete: true}":                       "NID_MESSAGE=[3] NID_PACKET=[]",
		`rbc: {system_version: "7.0", message: 99, data: CAFEF00D}`: "NID_MESSAGE=[99]",
		in("{packet: 42, Q_RBC: 1}"):                                fmt.Sprintf("NID_C=[%d] NID_RBC=[%d]", country, a),
		in("{packet: 131, D_RBCTR: 900}"):                           fmt.Sprintf("NID_C=[%d] NID_RBC=[%d]", country, a+1),
		in("{packet: 131, NID_RBC: 999, D_RBCTR: 900}"):             fmt.Sprintf("NID_C=[%d] NID_RADIO=[%d]", country, uint64(1<<64-1)),
		in("{packet: 6, Q_VBCO: 1}"):                                fmt.Sprintf("NID_C=[%d] T_VBC=[1]", country),
		in("{packet: 12, L_ENDSECTION: 500}"):                       "V_MAIN=[24]",
		in("{packet: 12}"):                                          "V_MAIN=[0]",
		in("{packet: 80, M_MAMODE: 0}"):                             "L_MAMODE=[32767]",
		in("{packet: 5, NID_BG: 7, D_LINK: 100}"):                   "NID_BG=[7] D_LINK=[100]",
		in("{packet: 3, V_NVSTFF: 3, NID_C: 5, NID_C(1): 6}"):       "NID_C=[5 6] V_NVSTFF=[3] V_NVSHUNT=[6]",
		in("{packet: 72, text: Hé, Q_TEXTCLASS: 1}"):                "X_TEXT=[72 233] Q_TEXTCLASS=[1]",
		in("{packet: 44, data: CAFE, data_bits: 12}"):               "OTHER_DATA=[3247] L_PACKET=[44]",
		"balise: {M_VERSION: 47, packets: {packet: 7, data: FF}}":   "NID_PACKET=[7 255] L_PACKET=[31]",
	} {
		sent := sentBy(t, item)[0]
		var got []string
		for part := range strings.SplitSeq(want, "] ") {
			name, _, _ := strings.Cut(part, "=")
			got = append(got, fmt.Sprint(name, "=", valuesOf(sent, name)))
		}
		assert.Equal(t, want, strings.Join(got, " "), item)
	}
}

func TestEachBaliseOfAGroupCanBeDescribed(t *testing.T) {
	var got []string
	for _, o := range sentBy(t, "balise: {reverse: true, M_MCOUNT: 4, telegrams: [{}, {missing: true}, {undecoded: true}, {M_MCOUNT: 5, packets: {packet: 254}}]}") {
		got = append(got, fmt.Sprint(valuesOf(o, "N_PIG"), valuesOf(o, "N_TOTAL"), valuesOf(o, "M_MCOUNT"), valuesOf(o, "NID_PACKET")))
	}
	assert.Equal(t, []string{"[3] [3] [5] [254 255]", "[] [] [] []", "[0] [3] [4] [255]"}, got[:3])
}

func TestLoops(t *testing.T) {
	var stops []uint64
	for _, o := range sentBy(t,
		"{repeat: 2, rbc: {message: 18, NID_EM: 1}}",
		"{for_each: {n: {from: 6, to: 2, step: -2}, more: [0, 1, 2]}, do: [{repeat: 1 + $more, rbc: {message: 18, NID_EM: $n}}]}",
	) {
		stops = append(stops, valuesOf(o, "NID_EM")...)
	}
	assert.Equal(t, []uint64{1, 1, 6, 4, 4, 2, 2, 2}, stops)

	run := runOne(t, "case: t\napplies: {levels: L1, modes: FS}\nsteps: [{for_each: {m: [FS, OS, FS]}, expect: {mode: $m}}]")
	assert.Regexp(t, `^step 1: expected mode OS within .* \(round 2 of 3, \$m = OS\); saw mode FS$`, run.Reason)
	assert.Len(t, run.Steps[0].Checks, 2)
}

func TestItemsWithoutANumber(t *testing.T) {
	run := runOne(t, `
case: t
applies: {levels: L1, modes: FS}
steps:
  - wait: 10s
  - let: {m: FS}
  - {step: 1, expect: {mode: $m}}
  - wait: 1s
  - {step: 5, wait: 1s}
  - expect: {mode: OS}
  - {step: 6, wait: 1s, when: {levels: L2}, because: x}`)
	var got []string
	for _, s := range run.Steps {
		got = append(got, fmt.Sprint(s.Step, " ", s.Verdict, " ", len(s.Checks)))
	}
	assert.Equal(t, []string{"1 passed 2", "2 passed 1", "5 passed 1", "6 failed 1"}, got)
}

func TestSetUpsAreMerged(t *testing.T) {
	run := runOne(t,
		"setup: base\napplies: {levels: L1, modes: FS}\nvalues: {v: 10km/h, twice: 2 * $v}\ngiven: {speed: $twice}\nprepare: [{wait: 1s}]",
		"setup: more\nextends: base\nprepare: [{wait: 2s}]\nfinally: {standstill: true}",
		"case: t\nextends: [base, more]\nvalues: {v: 15km/h}\nprepare: [{wait: 3s}]\nsteps: [{move: {distance: 1m}}]")
	var waits []string
	for _, c := range run.Start[1:4] {
		waits = append(waits, c.Expected)
	}
	assert.Equal(t, []string{"1s to pass", "2s to pass", "3s to pass"}, waits)
	assert.Contains(t, run.Steps[0].Checks[0].Observed, "30 km/h")
	assert.Equal(t, "end conditions: expected standstill; saw movement", run.Reason)
}
