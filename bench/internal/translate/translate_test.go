package translate

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/bench/internal/document"
	"evcgw/bench/scenario"
	"evcgw/hal/signals"
	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/jru"
	"evcgw/kernel/language"
)

// meaningOf returns the item of one step, which the scenario checker must accept.
func meaningOf(t *testing.T, way, words string) string {
	t.Helper()
	cell := func(words string) document.Cell { return document.Cell{Line: 2, Paragraphs: []string{words}} }
	c := &document.Case{
		Line: 1, Feature: "1", Number: "1", Applies: []document.Group{{Levels: []etcs.Level{etcs.L2}, Modes: []etcs.Mode{etcs.FS}}},
		Steps: []*document.Step{{Number: 1, Event: cell("Cab active"), Way: "I"}, {Number: 2, Event: cell(words), Way: way}},
	}
	r, err := Translate(c, &Context{File: "d"})
	require.NoError(t, err)
	parsed, err := scenario.Parse("s", []byte(r.YAML()))
	require.NoError(t, err, words)
	_, err = scenario.NewLibrary(parsed...)
	assert.NoError(t, err, words)
	step := r.Tree.Get("steps").Items[1]
	return flow(pick(step, "do", "expect", "never", "tiu", "driver", "move", "wait", "onboard", "rbc", "blocked"))
}

func TestEveryNameOfTheProductIsKnown(t *testing.T) {
	for id := range language.MessageID(math.MaxUint8) {
		way, form := "I", "SA-DATA.Indication with Euroradio Message %q is received"
		if id.FromTrain() {
			way, form = "O", "SA-DATA.Request with Euroradio Message %q is transmitted"
		}
		if more := map[language.MessageID]string{3: "15", 9: "15", 33: "15", 37: "136 and packet 12"}[id]; more != "" {
			form = strings.Replace(form, " is ", " containing packet "+more+" is ", 1)
		}
		if id.Known() {
			assert.Regexp(t, fmt.Sprintf(`message: %d\b`, id), meaningOf(t, way, fmt.Sprintf(form, id.String())))
		}
	}
	for number := range uint8(endOfInformation) {
		var decided []string
		for _, name := range language.PacketVariables(number, false, language.V20) {
			if strings.Contains(" "+strings.Join(decisive, " ")+" ", " "+name+" ") {
				decided = append(decided, name+"=1")
			}
		}
		if language.PacketVariables(number, false, language.V20) != nil {
			words := fmt.Sprintf("Balise Group message containing packet %d (%s) is received", number, strings.Join(decided, "; "))
			assert.Regexp(t, fmt.Sprintf(`packet: %d\b`, number), meaningOf(t, "I", words))
		}
	}
	for kind := range jru.Kind(math.MaxUint8) {
		if kind.Known() {
			assert.Contains(t, meaningOf(t, "O", strings.ToUpper(kind.String())+" is recorded"), fmt.Sprintf("NID_MESSAGE_JRU: %d}", kind))
		}
	}
	named := fmt.Sprint(symbolIndex())
	for symbol := dmi.LE01; symbol <= dmi.LS01; symbol++ {
		assert.Contains(t, named, symbol.String())
		assert.Contains(t, meaningOf(t, "O", "The symbol "+symbol.String()+" is displayed"), "symbol: "+symbol.String())
	}
	for s := dmi.BaliseReadError; s.String() != ""; s++ {
		assert.Contains(t, meaningOf(t, "O", `The system status message "`+s.String()+`" is displayed`), s.String())
	}
	for _, title := range scenario.WindowTitles() {
		assert.Contains(t, meaningOf(t, "O", `The "`+title+`" window is displayed`), "window: "+title+"}")
	}
	for _, name := range buttons {
		assert.Contains(t, meaningOf(t, "I", `The driver presses "`+name+`"`), strings.Replace(name, dmi.KeyOverride, dmi.KeyEOA, 1)+"}")
	}
	for _, name := range signals.Names() {
		var s signals.Signal
		require.NoError(t, s.UnmarshalText([]byte(name)))
		if way := map[signals.Class]string{signals.Input: "I", signals.Output: "O"}[s.Class()]; way != "" && s.IsFlag() {
			assert.Contains(t, meaningOf(t, way, name+" signal is on"), name+": ")
		}
	}
}

func TestWordings(t *testing.T) {
	for _, c := range [][3]string{
		{"O", "NOT GENERAL MESSAGE (NID_MESSAGE_JRU=1; M_MODE=9) is recorded", "never: {jru: {NID_MESSAGE_JRU: 1, M_MODE: 9}}"},
		{"O", "General message (M_MODE = TR) is not recorded", "never: {jru: {NID_MESSAGE_JRU: 1, M_MODE: 7}}"},
		{"O", "DMI SYMBOL STATUS (DMI_SYMB_STATUS=<Bit19=1; Bit26=0>; M_MODE=7) is recorded", "M_MODE: 7, bit: [19], no_bit: [26]"},
		{"O", "No GENERAL MESSAGE is recorded", "never: {jru: {NID_MESSAGE_JRU: 1}}"},
		{"O", "CAB STATUS is recorded (M_CAB_A_STATUS=1)", "NID_MESSAGE_JRU: 38, M_CAB_A_STATUS: 1"},
		{"O", "SA-DATA.Request with Euroradio Message (NID_MESSAGE=136) is not transmitted", "never: {rtm: {message: 136}}"},
		{"O", "Message 132 (Q_MARQSTREASON=00001) is sent to the RBC", "message: 132, Q_MARQSTREASON: 1"},
		{"O", "Message 136 (Train Position Report) containing packets 0 and 4 (M_ERROR=3 or 5) is sent", "packets: [0, 4], M_ERROR: {one_of: [3, 5]}"},
		{"O", "Message 136 containing packet 0 (V_TRAIN > 0) is sent", "where: [V_TRAIN > 0km/h]"},
		{"I", "The RBC sends message 24 with packet 65 (V_TSR=60 km/h, L_TSR=1 km, Q_SCALE=2)", "L_TSR: 100, V_TSR: 12"},
		{"I", "Radio message 15 (D_REF=-20) is received", "D_REF: 65516"},
		{"I", "NOT Radio message 8 is received", "never: {rtm: {from: A, message: 8}}"},
		{"O", `The Mode symbol "On Sight" is displayed (MO07)`, "symbol: MO07"},
		{"O", `The Mode acknowledgement symbol "On Sight" is displayed`, "symbol: MO08"},
		{"O", `The Level symbol "Level 2 announcement" in yellow is displayed`, "{symbol: LE13}"},
		{"O", `The Status symbol "Safe radio connection - Connection Lost/Set-Up failed" is displayed`, "symbol: ST04"},
		{"O", `The Track Condition symbol "Lower pantograph" is removed`, "no_symbol: [TC02, TC03]"},
		{"O", `The symbol "Trip" is not removed`, "always: {dmi: {symbol: MO04}}"},
		{"O", `The Level symbol "Level 0 announcement" is displayed with an acknowledgement request`, "{symbol: LE07}"},
		{"O", `The text "Acknowledgement" is displayed with acknowledgement`, "ack: fixed text"},
		{"O", `The "Main" window is closed`, "no_window: Main"},
		{"O", "The driver is requested to acknowledge the Staff Responsible mode", "ack: SR"},
		{"O", "NOT Emergency brake not commanded", "always: {tiu: {emergency_brake: true}}"},
		{"O", "The service brake is released", "expect: {tiu: {service_brake: false}}"},
		{"O", "Do not cut off traction", "expect: {tiu: {traction_cut_off: false}}"},
		{"O", "ETCS not isolated", "never: {tiu: {isolated: true}}"},
		{"O", "Regenerative brake not inhibited", "never: {tiu: {signals: {inhibit_regenerative_brake"},
		{"O", "The on-board switches to Post Trip mode", "mode: PT"},
		{"O", "The on-board equipment switches to level 2", "level: L2"},
		{"I", "Non-leading not permitted", "non_leading: false"},
		{"I", "Additional brakes active", `additional_brake: "on"`},
		{"I", "Traction status off", `traction: "off"`},
		{"I", "The direction controller is in Reverse position", "direction: backward"},
		{"I", "NOT Sleeping requested", "wait: 3s"},
		{"I", "NOT Cab active", "blocked"},
		{"I", "The driver does not acknowledge the level transition", "wait: 3s"},
		{"I", "Ack of On Sight mode", "ack: OS"},
		{"I", "Exit of Shunting selected", "select: Exit Shunting"},
		{"I", "The driver selects level 1", "enter: {Level: Level 1}"},
		{"I", `The driver enters the "Train running number" "4711"`, "enter: {Train running number: 4711}"},
		{"I", `The driver changes the train length to 400 m and validates the train data`, "enter: {Length (m): 400}, validate: true"},
		{"I", "Train is moving backward (V_TRAIN=10; DISTANCE=50)", "speed: -10km/h, distance: 50m"},
		{"I", "Wait for 12 seconds", "wait: 12s"},
		{"I", "The on-board equipment is powered off", "onboard: power-off"},
		{"I", "Balise Group message containing packet 41 is received", "M_LEVELTR decides"},
	} {
		assert.Contains(t, meaningOf(t, c[0], c[1]), c[2], c[1])
	}
}
