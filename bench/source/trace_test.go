package source_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/bench/source"
	"evcgw/drivers/btm/airgap"
)

// traces are one journey as people save it; <T> and <M> stand for a telegram and a message.
var traces = map[string]string{
	"clean":          "time_s,position_m,speed_kmh,kind,hex\n0,1200,0,odometry,\n12.5,1234.567,40.5,balise,<T>\n70,2000,80,radio,<M>\n",
	"German":         "sep=;\nFahrt 7;;;;\n\nTIME_S;Position_M;Speed_kmh;Kind;Hex\n0;1.200;0;Odometry;\n;;;;\n12,5;1.234,567;40,5;BALISE;<T>\n70;2.000;80;radio;<M>",
	"French":         "time_s\tposition_m\tspeed_kmh\thex\n0\t1\u00A0200\t0\n12,500\t1 234,567\t40,5\t<T>\n70\t2 000\t80\t<M>",
	"quoted":         "\"hex\",\"note\",\"Time (s)\",\"Position [m]\",\"Speed km/h\"\n,\"a, b\nc\",0,\"1,200\",0\n\"<T>\",,12.5,\"1,234.567\",40.5\n<M>,x,70,2e3,80,,\n",
	"units":          "time, position, speed, hex\n0 s, 1200 m, 0 km/h, -\n# halt\n12.5s, 1234.567m, 40.5, <T>\ntime, position, speed, hex\n+70, 2000, 80, <M>\n",
	"commented":      "```csv\n# time_s,position_m,speed_kmh,hex\n0,1200,0,\n１２．５,1234.567,40.5,\x1B[1m<T>\x1B[0m\n70,2000,80,<M>\n```",
	"units row":      "time_s,position_m,speed_kmh,hex\n[s],[m],[km/h],\n0,1200,0,\n12.5,1234.567,40.5,<T>\n70,2000,80,<M>\n",
	"blanks":         "time_s position_m speed_kmh hex\n0   1200 0\n12.5 1234.567 40.5 <T>\n70 2000 80 <M>\n",
	"Unix time":      "time_s,position_m,speed_kmh,hex\n1700000000.1,1200,0,\n1700000012.6,1234.567,40.5,<T>\n1700000070.1,2000,80,<M>\n",
	"ISO time":       "time_s,position_m,speed_kmh,hex\n2024-03-31T01:59:50+01:00,1200,0,\n2024-03-31T03:00:02.5+02:00,1234.567,40.5,<T>\n2024-03-31 01:01:00Z,2000,80,<M>\n",
	"past midnight":  "time_s;position_m;speed_kmh;hex\n23:59:50;1200;0;\n00:00:02,5;1234,567;40,5;<T>\n0:01:00;2000;80;<M>\n",
	"day first":      "time_s,position_m,speed_kmh,hex\n01/02/2024 23:59:50,1200,0,\n02/02/2024 00:00:02.5,1234.567,40.5,<T>\n02/02/2024 00:01:00,2000,80,<M>\n",
	"month first":    "time_s,position_m,speed_kmh,hex\n1/2/2024 11:59:50 PM,1200,0,\n1/3/2024 12:00:02.5 AM,1234.567,40.5,<T>\n1/3/2024 12:01:00 AM,2000,80,<M>\n",
	"JSON Lines":     `{"time_s":0,"position_m":1200,"speed_kmh":0,"hex":null}` + "\n\n# x\n" + `{"Time_S":"12.5","position_m":1234.567,"speed_kmh":40.5,"hex":"<T>","x":{"hex":"}"}}` + "\n" + `{"time_s":70,"position_m":2e3,"speed_kmh":80,"kind":"radio","hex":"<M>"}`,
	"one JSON array": `[{"time_s":0,"position_m":1200,"speed_kmh":0}, {"time_s":12.5,"position_m":1234.567,"speed_kmh":40.5,"hex":"<T>"}, {"time_s":70,"position_m":2000,"speed_kmh":80,"hex":"<M>"}]`,
}

var withBits = strings.NewReplacer("<T>", first, "<M>", message)

func TestTraceAsPeopleSaveIt(t *testing.T) {
	want := []string{"0s 1200m 0.0km/h odometry", "12.5s 1234.567m 40.5km/h balise " + first, "1m10s 2000m 80.0km/h radio " + message}
	for name, file := range traces {
		for _, end := range []string{"\n", "\r\n", "\r"} {
			assert.Equal(t, want, brief(t, "\uFEFF"+strings.ReplaceAll(withBits.Replace(file), "\n", end)), name)
		}
	}
}

func TestBadRowIsNamedAndTheOthersAreRead(t *testing.T) {
	for row, want := range map[string]string{
		`1,"1,234",odometry,`:                      `position_m: "1,234" may have a decimal comma or a thousands comma`,
		"1,5,20,5,odometry,":                       "the row has 5 cells but the header 4; decimal commas need quotes",
		"soon,20,odometry,":                        `time_s: "soon" is not a number`,
		"1,1e999,odometry,":                        "beyond the limit",
		"#DIV/0!,20,odometry,":                     "is not a number",
		"1,Inf,odometry,":                          "beyond the limit",
		"1,20,radio," + strings.Repeat("18", 1024): "more than the 1023",
		"1,20,loop,":                               `kind "loop" is not balise, radio or odometry`,
		"1,20,balise,":                             "a balise row needs its hex",
		"12:00:00,20,,":                            "this is a time of day, but earlier rows give seconds",
		"25:61:00,20,,":                            "is not seconds",
		"1,20,radio,18 02 8G ":                     "'G', is not a hex digit",
	} {
		got := brief(t, "time_s,position_m,kind,hex\n0,0,,\n"+row+"\n2,40,,\n")
		require.Len(t, got, 3, row)
		assert.Regexp(t, "^line 3: ", got[1])
		assert.Contains(t, got[1], want)
		assert.Equal(t, "2s 40m odometry", got[2])
	}
	for object, want := range map[string]string{
		`{"time_s":1,"hex":"A0`:    "not closed",
		`{"time_s":1,`:             "not closed",
		`{"time_s":01}`:            "not valid JSON",
		`{"time_s":1,"Time_S":2}`:  "two keys",
		`{"time_s":[1]}`:           "is not a number",
		`{"comment":"no reading"}`: "has none of",
		`time_s`:                   "is not a JSON object",
	} {
		got := brief(t, `{"time_s":0}`+"\n"+object+"\n"+`{"time_s":2}`)
		require.Len(t, got, 3, object)
		assert.Regexp(t, "^line 2: .*"+want, got[1])
		assert.Equal(t, "2s odometry", got[2])
	}
}

const candumpLog = "(1700000000.250000) can0 123#1122\n(1700000000.500000) can1 18FF0001#\n(1700000000.600000) can0 123#R\n"

func TestCandump(t *testing.T) {
	want := []string{"0s can0 123 false 1122", "250ms can1 18FF0001 true"}
	for _, file := range []string{
		candumpLog,
		strings.ReplaceAll(candumpLog, "\n", ""),
		strings.ReplaceAll(candumpLog, "\n", " R\r\n"),
		" (2024-01-31 12:00:00.250000)  can0       123   [2]  11 22   '.\"'\n (2024-01-31 12:00:00.500000)  can1  18FF0001   [0] \n",
		" (000.000000)  can0  RX - -  123   [2]  11 22\n (000.250000)  can1  TX - -  18FF0001   [0]\n (000.3)  can0  123   [2]  remote request\n",
	} {
		assert.Equal(t, want, brief(t, file), file)
	}
	assert.Equal(t, []string{
		"can0 123 false 11", "line 2: the length is 2, but 1 bytes follow", "line 3: identifier 923 is out of range", "line 4: the data is not 0 to 8 bytes of hex",
	}, brief(t, "  can0  123   [1]  11\n  can0  123   [2]  11\ncan0 923#11\ncan0 123#112\n"))
}

func fuzzItems(t *testing.T, file string) {
	items, _ := read(file, source.Options{BTM: &lineBTM})
	for _, it := range items {
		require.LessOrEqual(t, it.Bits, 8*len(it.Data))
		if it.Err == nil && it.Kind == source.Balise {
			_, _, err := it.Filled()
			require.NoError(t, err)
			require.NotEmpty(t, it.Form())
		}
		require.True(t, it.Err != nil || it.Kind != "")
	}
}

func FuzzTrace(f *testing.F) {
	for _, file := range traces {
		f.Add(withBits.Replace(file))
	}
	f.Add(candumpLog)
	f.Fuzz(fuzzItems)
}

func FuzzTelegrams(f *testing.F) {
	user, shaped := forms(f, airgap.Short, first)
	for _, file := range []string{
		first + "\n" + message, wrapped(shaped, 16), upper(user) + ";" + upper(shaped), bitString(user, 210), strings.Repeat("1", 831), string(shaped),
		".NROFTGMS 1\n.TGMS " + wrapped(shaped, 16) + ".DATAS " + wrapped(user, 16), "oAB/gCAAv8A=",
	} {
		f.Add(file)
	}
	f.Fuzz(fuzzItems)
}
