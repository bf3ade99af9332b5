package explain_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/bench/source"
	"evcgw/cmd/evcgw/internal/explain"
	"evcgw/hal/profile"
	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

func inputs(fields string) (in []language.Input) {
	for word := range strings.FieldsSeq(fields) {
		name, number, _ := strings.Cut(word, "=")
		input := language.Input{Name: name}
		if _, err := fmt.Sscan(number, &input.Value); err != nil {
			panic(err)
		}
		in = append(in, input)
	}
	return in
}

func telegram(tb testing.TB, fields string) string {
	tb.Helper()
	data, err := language.ComposeTelegram(inputs("Q_UPDOWN=1 "+fields), language.Fit, language.Defaults)
	require.NoError(tb, err)
	return fmt.Sprintf("%X\n", data)
}

func message(tb testing.TB, m language.Message, v language.Version) string {
	tb.Helper()
	data, err := m.Encode(v)
	require.NoError(tb, err)
	return fmt.Sprintf("%X\n", data)
}

// explained returns the results of a file, each with fields of its own.
func explained(tb testing.TB, file string, version language.Version) (results []explain.Result) {
	tb.Helper()
	p, err := profile.Load("loopback")
	require.NoError(tb, err)
	s, err := source.Open(strings.NewReader(file), source.Options{})
	require.NoError(tb, err)
	e := explain.New(p, version)
	for it := range s.Items() {
		r := e.Explain(it)
		r.Fields = append([]language.Field(nil), r.Fields...)
		results = append(results, r)
	}
	return results
}

func TestVersionOfAMessageComesFromTheFile(t *testing.T) {
	stop := language.Message{ID: language.MsgConditionalStop, LRBG: etcs.NewGroupID(1, 1), Distance: 100}
	old := message(t, stop, language.V10)
	agreed := message(t, language.Message{ID: language.MsgSystemVersion, Version: language.V20}, 0)

	alone := explained(t, old, 0)[0]
	require.NoError(t, alone.Refusal)
	assert.Equal(t, language.V10, alone.Version)
	assert.Contains(t, alone.Notes[0], "read as system version 1.0, since it is no message of 2.0")

	afterTelegram := explained(t, telegram(t, "M_VERSION=17")+old, 0)[1]
	assert.Equal(t, language.V11, afterTelegram.Version)
	assert.Empty(t, afterTelegram.Notes)

	assert.Error(t, explained(t, agreed+old, 0)[1].Refusal)
	assert.Error(t, explained(t, old, language.V20)[0].Refusal)
}

func TestNotes(t *testing.T) {
	assert.Contains(t, explained(t, telegram(t, "M_VERSION=64"), 0)[0].Notes[0], "4.0 is not defined")
	assert.Contains(t, explained(t, "A0007F802000BFC012", 0)[0].Notes[0], "from bit 58 on, are not plain filling")
	assert.Contains(t, explained(t, "A0007F80200080", 0)[0].Notes[0], "a header alone")
	assert.Empty(t, explained(t, telegram(t, ""), 0)[0].Notes)
}

func TestJSONKeepsWideValuesAndForeignTextExact(t *testing.T) {
	file := "a \"name\" \x1b;" + telegram(t, "NID_PACKET=42 Q_RBC=1 NID_RADIO=18446744073709551615")
	r := explained(t, file, 0)[0]
	line := r.AppendJSON(nil)
	var got struct{ Label string }
	require.NoError(t, json.Unmarshal(line, &got))
	assert.Equal(t, "a \"name\" \x1b", got.Label)
	assert.Contains(t, string(line), `{"name":"NID_RADIO","value":"18446744073709551615","bits":64`)
	assert.Contains(t, string(line), `{"name":"NID_PACKET","value":42,"bits":8`)
	assert.NotContains(t, string(r.AppendTree(nil)), "\x1b")
}

func TestCANFramesAreReadThroughTheProfile(t *testing.T) {
	crc8 := func(data []byte) (crc byte) {
		for _, b := range data {
			crc ^= b
			for range 8 {
				crc = crc<<1 ^ crc>>7*7
			}
		}
		return crc
	}
	data := []byte{0xD2, 0x04, 0, 0, 0, 0, 0}
	got := explained(t, fmt.Sprintf("can0 080#%X%02X\ncan0 080#%[1]X00\ncan0 7FF#\n", data, crc8(data)), 0)
	assert.Contains(t, string(got[0].AppendTree(nil)), "  distance = 1.234 m\n")
	assert.Contains(t, string(got[0].AppendJSON(nil)), `{"name":"distance","value":1.234,"unit":"m"}`)
	assert.EqualError(t, got[1].Refusal, "CAN message 0x80 has a wrong checksum")
	assert.Equal(t, []string{"the profile has no message with this identifier"}, got[2].Notes)
}

func TestDiffIsNotShiftedByAnAddedPacketOrIteration(t *testing.T) {
	const danger = " NID_PACKET=132 Q_ASPECT=1"
	got := explained(t, telegram(t, "NID_BG=7 NID_PACKET=21 G_A=3 D_GRADIENT=50 G_A=4"+danger)+
		telegram(t, "NID_BG=7 NID_PACKET=254 NID_PACKET=21 G_A=3 D_GRADIENT=50 G_A=5 D_GRADIENT=9 G_A=0"+danger), 0)
	var lines []string
	for _, d := range explain.Diff(got[0].Fields, got[1].Fields) {
		if d.Name != "Q_DIR" && d.Name != "L_PACKET" && d.Name != "Q_GDIR(2)" {
			lines = append(lines, d.String())
		}
		require.True(t, json.Valid(d.AppendJSON(nil, 1)))
	}
	assert.Equal(t, []string{
		"packet 254 NID_PACKET: absent -> 254 (" + got[1].Fields[10].Explained() + ")",
		"packet 21 N_ITER: 1 -> 2",
		"packet 21 G_A(1): 4 (4 ‰) -> 5 (5 ‰)",
		"packet 21 D_GRADIENT(2): absent -> 9 (9 m)",
		"packet 21 G_A(2): absent -> 0 (0 ‰)",
	}, lines)
	assert.Empty(t, explain.Diff(got[1].Fields, got[1].Fields))
}

func FuzzExplain(f *testing.F) {
	f.Add(telegram(f, "NID_PACKET=21 G_A=3 D_GRADIENT=50 G_A=4") + "180280000C8000080020\n")
	f.Add("(1.5) can0 080#0000000000000000")
	p, err := profile.Load("loopback")
	require.NoError(f, err)
	f.Fuzz(func(t *testing.T, file string) {
		s, err := source.Open(strings.NewReader(file), source.Options{})
		if err != nil {
			return
		}
		e := explain.New(p, 0)
		for it := range s.Items() {
			r := e.Explain(it)
			require.True(t, json.Valid(r.AppendJSON(nil)))
			require.Equal(t, 1, bytes.Count(r.AppendSummary(nil), []byte("\n")))
			require.NotContains(t, string(r.AppendTree(nil)), "\x1b")
			require.Empty(t, explain.Diff(r.Fields, r.Fields))
		}
	})
}

func Example() {
	p, err := profile.Load("loopback")
	if err != nil {
		panic(err)
	}
	s, err := source.Open(strings.NewReader("A0007F802000BFC0\n180280000C8000080020\n"), source.Options{})
	if err != nil {
		panic(err)
	}
	e := explain.New(p, 0)
	for it := range s.Items() {
		r := e.Explain(it)
		fmt.Printf("%s", r.AppendSummary(nil))
	}
	// Output:
	// line 1: balise 1 of 1 in group 1/1, version 2.0
	// line 2: message 24 (General message)
}

func TestAPoolPrintsWhatExplainingOneByOneDoes(t *testing.T) {
	old := message(t, language.Message{ID: language.MsgConditionalStop, LRBG: etcs.NewGroupID(1, 1), Distance: 100}, language.V10)
	var file strings.Builder
	for i := range 300 { // a message takes the version of the telegram before it, which another goroutine may have read
		file.WriteString(telegram(t, fmt.Sprintf("M_VERSION=%d NID_BG=%d NID_PACKET=16 Q_SCALE=%d L_SECTION=5", 16+i/7%2*16, i, i%4)))
		if i%5 == 0 {
			file.WriteString(old)
		}
	}
	var want, got []byte
	var wantRefused, gotRefused []int
	for _, r := range explained(t, file.String(), 0) {
		if want = r.AppendJSON(want); r.Refusal != nil {
			wantRefused = append(wantRefused, r.Line)
		}
	}
	s, err := source.Open(strings.NewReader(file.String()), source.Options{})
	require.NoError(t, err)
	pool := explain.New(nil, 0).Pool(3, (*explain.Result).AppendJSON, func(text []byte) { got = append(got, text...) }, func(it *source.Item, refusal error) {
		if refusal != nil {
			gotRefused = append(gotRefused, it.Line)
		}
	})
	for it := range s.Items() {
		pool.Add(it)
	}
	pool.Close()
	assert.Equal(t, string(want), string(got))
	assert.Equal(t, wantRefused, gotRefused)
	assert.Len(t, gotRefused, 75)
	for _, meaning := range []string{"0.5", "5", "50"} {
		assert.Contains(t, string(got), `{"name":"L_SECTION","value":5,"bits":15,"meaning":"`+meaning+`","unit":"m"}`)
	}
}
