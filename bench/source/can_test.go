package source_test

import (
	"bytes"
	"compress/zlib"
	"encoding/binary"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/bench/sharedtest"
	"evcgw/bench/source"
)

// framesOf returns each item as its time, bus and frame, or as its fault; then the notices and what ended the file.
func framesOf(file string, buses source.Buses) (lines []string) {
	var notices []string
	items, err := read(file, source.Options{Buses: buses, Notice: func(notice string) { notices = append(notices, notice) }})
	for _, it := range items {
		switch {
		case it.Err != nil:
			lines = append(lines, fmt.Sprintf("%s: %v", it.Where(), it.Err))
		case it.Time == nil:
			lines = append(lines, it.Interface+" "+it.Frame.Text())
		default:
			lines = append(lines, fmt.Sprint(*it.Time, " ", it.Interface, " ", it.Frame.Text()))
		}
	}
	if err != nil {
		notices = append(notices, "ended: "+err.Error())
	}
	return append(lines, notices...)
}

const leftOutOne = "1 remote, error or CAN XL frame(s) are left out"

func TestEveryFormOfCandump(t *testing.T) {
	const frame = "can0 123#113322"
	for file, want := range map[string][]string{
		"  can0  123   [3]  00010001 00110011 00100010\n":                                                 {frame}, // -i
		"  can0  123   [3]  22`33`11\n":                                                                   {frame}, // -S
		"  can0  123   [3]  00100010`00110011`00010001\n":                                                 {frame},
		"  can0  123   [3]  22`33`11                  `\"3.`\n":                                           {frame},
		"  can0  123   {3}  11 33 22                  '.3\"'\n":                                           {frame}, // -8
		"  can0  123   {E}  01 02 03 04 05 06 07 08\n":                                                    {"can0 123#0102030405060708"},
		"(1.0) can0 123#0102030405060708_E\n":                                                             {"1s can0 123#0102030405060708"},
		"(1.0) can0 123##1000102030405060708090A0B\n":                                                     {"1s can0 123##1000102030405060708090A0B"},
		"  can0  RX B -  123  [02]  11 22\n":                                                              {"can0 123##11122"},
		"  can0  123 [0002] (00|81:00:12345678) 11 22\n  can0 123 [1] 11":                                 {"can0 123#11", leftOutOne},
		"DROPCOUNT: dropped 3 CAN frames on 'can0' socket (total drops 3)\n  can0  123   [3]  11 33 22\n": {frame, "candump says that it lost 3 frame(s)"},
		"  can0  20000004   [8]  00 04 00 00 00 00 00 60   ERRORFRAME\n\tcontroller-problem{rx-error-warning}\n\terror-counter-tx-rx{{0}{96}}\n" +
			"  can0  123   [3]  11 33 22\n\tbus-off\n": {frame, `line 5: "bus-off" is not a line of candump, such as "(1700000000.000000) can0 123#1122"`, leftOutOne},
	} {
		assert.Equal(t, want, framesOf(file, source.Buses{}), file)
	}
}

func TestCandumpTimesAreDeltasUnlessTheyKeepRising(t *testing.T) {
	for stamps, last := range map[string]string{
		"0 0.1 0.1 0.1":                  "300ms",
		"0 0.1 0.0002 0.1 0.0002":        "200.4ms",
		"0.0999 0.1002 0.1 0.0998":       "399.9ms",
		"0 0.1 0.2 0.3":                  "300ms",
		"0 0 0.01 0.01 0.01 0.02 0.02":   "20ms",
		"0 0.1 0.2 0.19 0.3 0.4 0.5 0.6": "600ms",
	} {
		var log strings.Builder
		for stamp := range strings.FieldsSeq(stamps) {
			fmt.Fprintf(&log, " (%s)  can0  123   [0]\n", stamp)
		}
		assert.Equal(t, last+" can0 123#", framesOf(log.String(), source.Buses{})[len(strings.Fields(stamps))-1], stamps)
	}
}

func TestBuses(t *testing.T) {
	const log = "(1.0) can0 001#\n(2.0) can1 002#\n(3.0) can0 003#\n(4.0) can2 004#R\n"
	assert.Equal(t, []string{"1s can0 001#", "3s can0 003#"}, framesOf(log, source.Buses{Name: "can0", One: true}))
	assert.Equal(t, []string{"1s can0 001#", `ended: the log has frames of several buses, "can0" and "can1"; choose one with --bus`},
		framesOf(log, source.Buses{One: true, Together: []string{"can0"}}))
	assert.Len(t, framesOf(log, source.Buses{One: true, Together: []string{"can0", "can1"}}), 4)
	assert.Equal(t, []string{`ended: --bus: the log has no bus "vcan", only "can0" and "can1"`}, framesOf(log, source.Buses{Name: "vcan"}))
	assert.Equal(t, []string{"2s CAN2 002#"}, framesOf("1.0 1 1 Rx d 0\n2.0 2 2 Rx d 0\n", source.Buses{Name: "2"}))
}

const (
	ascLog = "date Wed Jan 31 12:00:00.000 pm 2024\nbase dec  timestamps relative\ninternal events logged\n// version 12.0.0\n" +
		"Begin Triggerblock Wed Jan 31 12:00:00.000 pm 2024\n 0.500000 Start of measurement\n 0.250000 1  291  Rx   d 2 17 255\n" +
		" 0.250000 1  Odometer  Rx   d 1 16  Length = 1 BitCount = 2 ID = 128x\n 0.100000 1  291  TxRq d 1 1\n 0.100000 1  291  Rx   d 2 17\n" +
		" 0.300000 CANFD 2 Tx 5 1 0 9 12 1 2 3 4 5 6 7 8 9 10 11 12 0 0 3000 0 0 0 0 0\n 0.1 1 ErrorFrame\nEnd TriggerBlock\n"
	trcLog = ";$FILEVERSION=2.1\n;$COLUMNS=N,O,T,B,I,d,R,L,D\n; a comment\n1 750.000 DT 1 0123 Rx - 2 11 FF\n2 800.000 ST 1 - Rx - 4 00 00 00 08\n" +
		"3 1500,000 FB 2 0005 Tx - 9 01 02 03 04 05 06 07 08 09 0A 0B 0C\n4 1600.000 DT 1 0123 Rx - 2 11\n5 1700.0 RR 1 0123 Rx - 1\n"
)

func TestASCAndTRC(t *testing.T) {
	const classic, flexible = "750ms CAN1 123#11FF", "1.5s CAN2 005##10102030405060708090A0B0C"
	assert.Equal(t, []string{classic, "1s CAN1 00000080#10", "line 10: the length is 2, but 1 bytes follow", flexible, leftOutOne}, framesOf(ascLog, source.Buses{}))
	assert.Equal(t, []string{classic, flexible, "line 7: the length is 2, but 1 bytes follow", leftOutOne}, framesOf(trcLog, source.Buses{}))
	assert.Equal(t, []string{`ended: line 1: the log cannot be read: TRC version "9.0" is none of 1.0 to 3.0`}, framesOf(";$FILEVERSION=9.0\n", source.Buses{}))
}

// blfLog returns frames 10 ms apart, in containers that cut through them.
func blfLog(frames, container int) []byte {
	le := binary.LittleEndian
	object := func(dst []byte, header uint16, kind uint32, rest []byte) []byte {
		dst = le.AppendUint16(le.AppendUint16(append(dst, "LOBJ"...), header), 1)
		dst = append(le.AppendUint32(le.AppendUint32(dst, uint32(16+len(rest))), kind), rest...)
		return append(dst, make([]byte, len(rest)%4)...)
	}
	var objects []byte
	for i := range frames {
		header := le.AppendUint64(le.AppendUint64(nil, 2), uint64(i)*10e6)
		objects = object(objects, 32, 1, append(header, 1, 0, 0, 1, 0x80, 0, 0, 0, byte(i), 0, 0, 0, 0, 0, 0, 0))
	}
	file := append(le.AppendUint32([]byte("LOGG"), 144), make([]byte, 136)...)
	for part := range slices.Chunk(objects, container) {
		packed := bytes.NewBuffer(append([]byte{2}, make([]byte, 15)...))
		w := zlib.NewWriter(packed)
		_, _ = w.Write(part) // into memory
		_ = w.Close()
		file = object(file, 16, 10, packed.Bytes())
	}
	return file
}

func TestBLFThatIsCutOrDamaged(t *testing.T) {
	file := blfLog(3, 70)
	want := []string{"0s CAN1 080#00", "10ms CAN1 080#01", "20ms CAN1 080#02"}
	require.Equal(t, want, framesOf(string(file), source.Buses{}))
	second := bytes.Index(file[150:], []byte("LOBJ")) + 150
	assert.Equal(t, []string{want[0], "the log stops short; it is read up to its last complete frame, number 1"}, framesOf(string(file[:second+20]), source.Buses{}))
	file[second] = 'X'
	assert.Equal(t, []string{want[0], "ended: after frame 1: the BLF log is damaged: no object starts where one should"}, framesOf(string(file), source.Buses{}))
}

// pythonFrames prints the data frames of each file that is named, as [asPythonPrints] does.
const pythonFrames = `
import can, sys
for name in sys.argv[1:]:
    frames = [m for m in can.LogReader(name) if not (m.is_error_frame or m.is_remote_frame)]
    for m in frames:
        bus = m.channel if name.endswith(".trc") else m.channel + 1
        # Debian's version reads on into the next BLF object where zeros are left out.
        data = m.data.split(b"LOBJ")[0].ljust(m.dlc if m.is_fd else 0, b"\0")
        print("%.3f CAN%d %X %d %s" % (m.timestamp - frames[0].timestamp, bus, m.arbitration_id, m.is_extended_id, data.hex().upper()))
    print("end")
`

func asPythonPrints(t *testing.T, path string) string {
	t.Helper()
	file, err := os.ReadFile(path)
	require.NoError(t, err)
	items, err := read(string(file), source.Options{})
	require.NoError(t, err)
	var out strings.Builder
	for _, it := range items {
		require.NoError(t, it.Err, "%s, %s", path, it.Where())
		extended := map[bool]int{true: 1}[it.Frame.Extended]
		fmt.Fprintf(&out, "%.3f %s %X %d %X\n", (*it.Time - *items[0].Time).Seconds(), it.Interface, it.Frame.ID, extended, it.Frame.AppendPayload(nil))
	}
	return out.String()
}

func TestLogsOfOtherToolsGiveTheFramesThatPythonCANReads(t *testing.T) {
	python := sharedtest.Peer(t, "/usr/bin/python3", "-c", "import can")
	paths, err := filepath.Glob(filepath.Join(sharedtest.Path(t, "data/can-logs"), "*"))
	require.NoError(t, err)
	require.Len(t, paths, 23)
	// Debian's python-can reads only TRC 2.1. The files of the older versions hold the same trace.
	asked := slices.Clone(paths)
	for i, path := range paths {
		if strings.Contains(path, "test_CanMessage_V") {
			asked[i] = filepath.Join(filepath.Dir(path), "test_CanMessage_V2_1.trc")
		}
	}
	want := strings.Split(python("", append([]string{"-c", pythonFrames}, asked...)...), "end\n")
	for i, path := range paths {
		got := asPythonPrints(t, path)
		if strings.Contains(path, "V1_0") { // it has whole milliseconds
			withoutTimes := func(frames string) (rest []string) {
				for line := range strings.Lines(frames) {
					rest = append(rest, line[len("0.00"):][1:])
				}
				return rest
			}
			assert.Equal(t, withoutTimes(want[i]), withoutTimes(got), path)
		} else {
			assert.Equal(t, want[i], got, path)
		}
	}
}

func TestLogsThatPythonCANWrites(t *testing.T) {
	const write = `
import can, random, sys
for name in sys.argv[1:]:
    random.seed(1)
    with can.Logger(name) as log:
        for i in range(3000):
            size = random.choice([0, 1, 8, 8, 12, 64])
            log(can.Message(timestamp=1.7e9 + i / 100, channel=i % 2, arbitration_id=random.getrandbits(11), is_extended_id=i % 3 == 0,
                            is_fd=size > 8, data=random.randbytes(size)))
`
	python := sharedtest.Peer(t, "/usr/bin/python3", "-c", "import can")
	paths := []string{filepath.Join(t.TempDir(), "long.blf"), filepath.Join(t.TempDir(), "long.asc")}
	python("", append([]string{"-c", write}, paths...)...)
	want := strings.Split(python("", append([]string{"-c", pythonFrames}, paths...)...), "end\n")
	for i, path := range paths {
		require.Equal(t, 3000, strings.Count(want[i], "\n"))
		assert.Equal(t, want[i], asPythonPrints(t, path))
	}
}

func FuzzCANLog(f *testing.F) {
	for _, file := range []string{ascLog, trcLog, "1) 17 0100 1 00\n", " (0.1) can0 123 {2} 22`11\n (0.1) can0 123##1\n"} {
		f.Add(file)
	}
	f.Fuzz(fuzzItems)
}

func FuzzBLF(f *testing.F) {
	packed := blfLog(3, 1000)
	objects, err := zlib.NewReader(bytes.NewReader(packed[144+32:]))
	require.NoError(f, err)
	plain := bytes.NewBuffer(slices.Clone(packed[:144]))
	_, err = plain.ReadFrom(objects)
	require.NoError(f, err)
	f.Add(string(packed))
	f.Add(plain.String())
	f.Fuzz(fuzzItems)
}

func BenchmarkTenfoldCANLogs(b *testing.B) {
	lines := func(header, format string) func(int) []byte {
		return func(frames int) []byte {
			file := []byte(header)
			for i := range frames {
				file = fmt.Appendf(file, format, i)
			}
			return file
		}
	}
	b.Run("candump", func(b *testing.B) { tenfoldTraffic(b, lines("", "(%d.000000) can0 080#0102030405060708\n")) })
	b.Run("ASC", func(b *testing.B) {
		tenfoldTraffic(b, lines("base hex\n", "%d.000000 1 80 Rx d 8 01 02 03 04 05 06 07 08\n"))
	})
	b.Run("TRC", func(b *testing.B) {
		tenfoldTraffic(b, lines(";$FILEVERSION=1.1\n", "1) %d.0 Rx 0080 8 01 02 03 04 05 06 07 08\n"))
	})
	b.Run("BLF", func(b *testing.B) { tenfoldTraffic(b, func(frames int) []byte { return blfLog(frames, 128<<10) }) })
}
