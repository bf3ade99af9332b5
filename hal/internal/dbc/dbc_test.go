package dbc

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

const (
	sound = "BO_ 256 Status: 8 V\n SG_ Pipe : 32|32@1- (0.5,-1) [0|10] \"bar\" G\n"
	notes = "SIG_VALTYPE_ 256 Pipe : 1;\nVAL_ 256 Pipe 3 \"Three\";\n"
)

var clutter = map[string]string{
	"a comment line":            "// BO_ 256 Status: 1 V\n",
	"a hyphen in an attribute":  "BA_DEF_ BO_ \"Gen-Msg-Type\" INT 0 1;\nBA_ \"Gen-Msg-Type\" BO_ 256 1;\n",
	"the pseudo-message":        "BO_ 3221225472 VECTOR__INDEPENDENT_SIG_MSG: 0 Vector__XXX\n SG_ Loose : 0|8@1+ (1,0) [0|0] \"\" Vector__XXX\n",
	"its other identifier":      "BO_ 1073741824 VECTOR__INDEPENDENT_SIG_MSG: 0 Vector__XXX\n SG_ Loose : 0|8@1+ (1,0) [0|0] \"\" Vector__XXX\n",
	"a broken message":          "BO_ x y z\n SG_ Pipe : what\n",
	"a comment over many lines": "CM_ BO_ 256 \"first\nBO_ 256 Status: 1 V\nSIG_VALTYPE_ 256 Pipe : 0;\nlast\";\n",
	"a comment without its end": "CM_ BO_ 256 \"first\n",
	"a comment without a ;":     "CM_ \"text\"\n",
	"quotes in a comment":       "CM_ \"a \\\" b\";\nCM_ \"C:\\\";\n",
	"the list of symbols":       "NS_ :\n\tCM_\n\tBA_\n\tVAL_\n\tSIG_VALTYPE_\n\tSG_MUL_VAL_\n\nBS_:\nBU_: V G\n",
	"notes on what is absent":   "VAL_ 9 Other 1 \"x\";\nVAL_ EnvVar 0 \"off\";\nSG_MUL_VAL_ 9 A B 1-1;\nSIG_VALTYPE_ 256 Gone : 1;\n",
	"junk":                      "\x00\x01 ]] || @ 12\n",
}

func TestASoundSignalIsReadWhateverElseTheFileHolds(t *testing.T) {
	for name, other := range clutter {
		for _, text := range []string{other + sound + notes, sound + other + notes, notes + sound + other} {
			for _, newline := range []string{"\n", "\r\n", "\r"} {
				var found []*Message
				for _, m := range Parse(strings.ReplaceAll(text, "\n", newline)).Messages {
					if m.Name == "Status" {
						found = append(found, m)
					}
				}
				require.Len(t, found, 1, name)
				require.Nil(t, found[0].Fault, name)
				require.Equal(t, 8, found[0].Length, name)
				got := *found[0].Signals[0]
				got.Line = 0
				require.Equal(t, Signal{
					Name: "Pipe", Start: 32, Bits: 32, Signed: true, Float: true, Factor: 0.5, Offset: -1, Max: 10, Unit: "bar", Values: map[uint64]string{3: "Three"},
				}, got, name)
			}
		}
	}
}

func TestIdentifiersNamesAndFormats(t *testing.T) {
	m := Parse(`BO_ 419361024 2nd_Speed : 8 V SG_ 1st:7|8@0 - (1E-1,0) [-1.8e+308|1.8e+308] "" G // trailing
BO_ 2147483649 Short: 8 V
BO_ 5 Wide: 8 V
BA_DEF_ BO_ "VFrameFormat" ENUM "StandardCAN", "StandardCAN_FD", "ExtendedCAN";
BA_ "ProtocolType" "J1939";
BA_ "VFrameFormat" BO_ 5 1; BA_ "VFrameFormat" BO_ 2147483649 2;
BA_ "SystemSignalLongSymbol" SG_ 2566844672 1st "TheFirstOfAll";
VAL_ 419361024 1st -1 "SNA"
  2 "Two";`).Messages
	require.Equal(t, [4]bool{true, true, false, false}, [4]bool{m[0].Extended, m[0].J1939, m[0].FD, m[1].J1939})
	require.Equal(t, [3]bool{true, false, true}, [3]bool{m[1].Extended, m[2].Extended, m[2].FD})
	require.Equal(t, [2]uint32{0x18FEF100, 1}, [2]uint32{m[0].ID, m[1].ID})
	s := m[0].Signals[0]
	require.Nil(t, s.Fault)
	require.True(t, s.BigEndian && s.Signed && s.Factor == 0.1)
	require.Equal(t, "TheFirstOfAll", s.LongName)
	require.Equal(t, map[uint64]string{255: "SNA", 2: "Two"}, s.Values)
}

func TestAFaultStaysWithItsSignal(t *testing.T) {
	const head = "BO_ 1 M: 8 V\n SG_ Good : 0|1@1+ (1,0) [0|1] \"\" G\n"
	for text, want := range map[string]string{
		` SG_ S : 8|8@1+ (0,5,0) [0|1] "" G`:                                          `expected ")", found ","`,
		` SG_ S : 8|8@2+ (1,0) [0|1] "" G`:                                            "byte order and sign",
		` SG_ S : 8|0@1+ (1,0) [0|1] "" G`:                                            "has no bits",
		` SG_ S x3 : 8|8@1+ (1,0) [0|1] "" G`:                                         "multiplexer mark",
		` SG_ S m3 : 8|8@1+ (1,0) [0|1] "" G`:                                         "has 0 multiplexers",
		` SG_ S : 8|32@1+ (1,0) [0|1] "" G` + "\nSIG_VALTYPE_ 1 S : float;":           "expected 0, 1 or 2",
		` SG_ S m1M : 8|8@1+ (1,0) [0|1] "" G` + "\nSG_MUL_VAL_ 1 S S 1-1;":           "form a circle",
		` SG_ S m1 : 8|8@1+ (1,0) [0|1] "" G` + "\nSG_MUL_VAL_ 1 S Gone 1-1;":         "which M does not have",
		` SG_ S m1 : 8|8@1+ (1,0) [0|1] "" G` + "\nSG_MUL_VAL_ 1 S Good 1-1, 3-then;": "a range such as 1-3",
	} {
		m := Parse(head + text).Messages[0]
		require.Nil(t, m.Signals[0].Fault, text)
		fault := m.Signals[1].Fault
		if fault == nil {
			_, fault = m.Multiplexers(m.Signals[1])
		}
		require.NotNil(t, fault, text)
		require.Contains(t, fault.Problem, want)
		require.GreaterOrEqual(t, fault.Line, 3, text)
	}
}

func FuzzParse(f *testing.F) {
	for _, other := range clutter {
		f.Add(sound + " SG_ A M : 0|2@1+ (1,0)\n SG_ B m1M : 2|2@1+ (1,0)\nSG_MUL_VAL_ 256 B A 1-2;\n" + other + notes)
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, m := range Parse(text).Messages {
			require.True(t, m.Fault != nil || m.ID <= maxExtended && (m.Extended || m.ID <= maxStandard))
			for _, s := range m.Signals {
				chain, _ := m.Multiplexers(s)
				for _, c := range chain {
					require.NotEmpty(t, c.Pages)
				}
			}
		}
	})
}
