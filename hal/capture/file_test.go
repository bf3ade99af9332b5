package capture_test

import (
	"bytes"
	"encoding/binary"
	"flag"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/gopacket/gopacket"
	"github.com/gopacket/gopacket/layers"
	"github.com/gopacket/gopacket/pcapgo"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/drivers/rig"
	"evcgw/hal"
	"evcgw/hal/capture"
	"evcgw/kernel"
	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
)

type span struct{ from, to int }

// packetsOf returns where each packet block of a pcapng file lies.
func packetsOf(file []byte) (packets []span) {
	for at := 0; at < len(file); {
		end := at + int(binary.LittleEndian.Uint32(file[at+4:]))
		if binary.LittleEndian.Uint32(file[at:]) == 6 {
			packets = append(packets, span{at, end})
		}
		at = end
	}
	return packets
}

func readerOf(tb testing.TB, file []byte) *capture.Reader {
	tb.Helper()
	r, err := capture.NewReader(bytes.NewReader(file))
	require.NoError(tb, err)
	return r
}

// answering is a kernel that gives every kind of output.
type answering struct{ out kernel.Outputs }

func (k *answering) Step(_ time.Duration, in kernel.Input) *kernel.Outputs {
	k.out = kernel.Outputs{}
	if _, pressed := in.(kernel.Driver); pressed {
		k.out.Radio = []kernel.RadioRequest{{Kind: kernel.RadioSend, RBC: etcs.NewRBCID(1, 2), Message: []byte{155, 1}}}
		k.out.Records = [][]byte{{11, 2, 3}}
		k.out.Events = []kernel.Event{{Kind: kernel.EventMode, Mode: etcs.SB, Cause: kernel.Cause{Reason: "why"}}}
	}
	return &k.out
}

// echo sends back what it receives, and answers the kernel as a radio would.
type echo struct {
	port hal.Port
	wire hal.Wire
}

func (e echo) Receive(_ time.Duration, t hal.Traffic) { e.wire.Send(t) }
func (echo) Tick(time.Duration)                       {}
func (echo) Send(hal.Traffic)                         {}

func (e echo) Request(_ time.Duration, r kernel.RadioRequest) {
	e.port.Reject("bad MAC")
	e.port.Input(kernel.RadioEvent{Kind: kernel.RadioReceived, RBC: r.RBC, Message: []byte{32}})
}

// small writes a capture with one record of each kind, whatever the kernel and the drivers do.
func small(tb testing.TB, more ...kernel.Input) string {
	tb.Helper()
	path := filepath.Join(tb.TempDir(), "small.pcapng")
	g := hal.NewGateway(new(answering), false)
	for _, name := range []string{"tiu-can", capture.RadioLink} {
		g.Attach(name, echo{}, func(p hal.Port, w hal.Wire) hal.Driver { return echo{p, w} })
	}
	epoch := time.Date(2026, 3, 1, 12, 0, 0, 1, time.UTC)
	w, err := capture.Create(path, g, capture.Header{Tool: "v1.0.0", Profile: []byte("{}"), Config: kernel.Config{Engine: 5, Epoch: epoch}}, capture.Options{})
	require.NoError(tb, err)
	g.Tick(1)
	g.Receive(2, 0, hal.Traffic{Kind: hal.Frame, Frame: hal.CANFrame{ID: 0x123, Length: 2, Data: [8]byte{0xCA, 0xFE}}})
	g.Receive(3, 0, hal.Traffic{Kind: hal.Frame, Frame: hal.CANFrame{ID: 0x18FF0001, Extended: true, Length: 8}})
	g.Receive(4, 0, hal.Traffic{Kind: hal.Pin, Line: 300, High: true})
	g.Receive(5, 1, hal.Traffic{Kind: hal.Bytes, Peer: 9, Data: []byte{1, 2}})
	g.Receive(6, 1, hal.Traffic{Kind: hal.Down, Reason: "gone"})
	g.Enter(time.Second+7, kernel.Driver{Key: dmi.Key{Name: "Start", Held: true}})
	for _, in := range more {
		g.Enter(2*time.Second, in)
	}
	g.Stop(3 * time.Second)
	require.NoError(tb, w.Close())
	return path
}

var update = flag.Bool("update", false, "write the sample of the present format version")

func TestEachFormatVersionStaysReadable(t *testing.T) {
	fresh := small(t)
	if *update {
		require.NoError(t, os.WriteFile(fmt.Sprintf("testdata/version%d.pcapng", capture.LatestVersion), must(os.ReadFile(fresh)), 0o644))
	}
	for path, version := range map[string]int{"testdata/version1.pcapng": 1, "testdata/version2.pcapng": 2, fresh: capture.LatestVersion} {
		r := open(t, path)
		assert.Equal(t, version, r.Header.Format)
		assert.Equal(t, "v1.0.0 [tiu-can rtm] 5 {}", fmt.Sprintf("%s %v %d %s", r.Header.Tool, r.Header.Links, r.Header.Config.Engine, r.Header.Profile))
		var lines []string
		for _, record := range must(readAll(r)) {
			lines = append(lines, fmt.Sprintf("%d %.40s", record.Time, record.String()))
		}
		assert.Equal(t, []string{
			"1 start", "1 tick",
			"2 frame 123#CAFE from tiu-can", "2 frame 123#CAFE to tiu-can",
			"3 frame 18FF0001#0000000000000000 from tiu", "3 frame 18FF0001#0000000000000000 to tiu-c",
			"4 line 300 high from tiu-can", "4 line 300 high to tiu-can",
			"5 bytes 0102 from rtm", "5 bytes 0102 to rtm", "6 down (gone) from rtm", "6 down (gone) to rtm",
			`1000000007 the driver presses "Start"`, "1000000007 message 155 (Initiation of a communicati",
			"1000000007 JRU record 11 (Driver's actions)", "1000000007 mode SB: why", "1000000007 bad MAC",
			"1000000007 kernel.RadioEvent{Kind:3 RBC:1/2 Respond", "3000000000 stop", "3000000000 emergency brake commanded: the gateway s",
		}, lines)
		assert.False(t, r.Cut())
	}
}

func TestEveryInputOfTheKernelIsKept(t *testing.T) {
	all := []kernel.Input{
		kernel.Tick{}, kernel.Power{On: true}, kernel.Isolation{Isolated: true}, kernel.Fault{Source: "a", Reason: "b"},
		kernel.Odometry{Position: 0.1 + 0.2, Speed: 1.0 / 3}, kernel.Balise{Telegram: []byte{1}, At: 2}, kernel.BTMAlarm{On: true},
		kernel.TrainInputs{CabB: true, Direction: kernel.Backward}, kernel.TrainDataChange{Data: kernel.DefaultConfig().Train},
		kernel.RadioEvent{Kind: kernel.RadioConnected, RBC: etcs.UnknownRBC}, kernel.Driver{Key: dmi.Key{Name: "é"}},
		kernel.Retained{Level: &kernel.RetainedLevel{Level: etcs.L2}, RBC: &kernel.RetainedRBC{Number: 1<<64 - 1}},
		kernel.LoopMessage{Message: []byte{0xA0, 0xFF}},
	}
	var got []kernel.Input
	for _, r := range must(readAll(open(t, small(t, all...)))) {
		if r.Kind == capture.Entered {
			got = append(got, r.Input)
		}
	}
	assert.Equal(t, all, got[1:])

	declared := 0
	for _, name := range must(filepath.Glob("../../kernel/*.go")) {
		for _, d := range must(parser.ParseFile(token.NewFileSet(), name, nil, parser.SkipObjectResolution)).Decls {
			if f, ok := d.(*ast.FuncDecl); ok && f.Name.Name == "isInput" {
				declared++
			}
		}
	}
	assert.Len(t, all, declared, "a new input needs a stored form")
}

func TestAFileCutAtAnyByteKeepsItsCompleteRecords(t *testing.T) {
	file := must(os.ReadFile(small(t)))
	all, packets := must(readAll(readerOf(t, file))), packetsOf(file)
	for n := range file {
		r, err := capture.NewReader(bytes.NewReader(file[:n]))
		if n < packets[0].to {
			require.ErrorIs(t, err, capture.ErrEmpty, "%d bytes", n)
			continue
		}
		require.NoError(t, err, "%d bytes", n)
		got, err := readAll(r)
		require.NoError(t, err, "%d bytes", n)
		complete := slices.IndexFunc(packets, func(s span) bool { return s.to > n }) - 1
		require.Equal(t, all[:complete], append(all[:0:0], got...), "%d bytes", n)
		require.True(t, r.Cut())
	}
}

func TestACutMissionReplaysAsFarAsItGoes(t *testing.T) {
	file := must(os.ReadFile(record(t, "", rig.Memory, capture.Options{}).trip(t).close(t)))
	records, packets := must(readAll(readerOf(t, file))), packetsOf(file)[1:]
	cuts := 0
	for i, r := range records {
		// The hard places are among the outputs of one input.
		if r.Kind == capture.RadioIndicated || r.Kind == capture.RadioRequested || i%200 == 0 {
			assert.True(t, requireIdentical(t, readerOf(t, file[:packets[i].from+5])).Cut)
			cuts++
		}
	}
	assert.Greater(t, cuts, 20)
}

func TestOtherFilesAreRefusedByName(t *testing.T) {
	var foreign bytes.Buffer
	w := must(pcapgo.NewNgWriter(&foreign, layers.LinkTypeEthernet))
	require.NoError(t, w.WritePacket(gopacket.CaptureInfo{CaptureLength: 4, Length: 4}, []byte{1, 2, 3, 4}))
	require.NoError(t, w.Flush())
	file := must(os.ReadFile(small(t)))
	for want, content := range map[string][]byte{
		"no capture that evcgw wrote":            foreign.Bytes(),
		"this is no capture":                     []byte("time_s,position_m\n"),
		"format version 3, from evcgw v1.0.0":    bytes.Replace(file, []byte(`"format":2`), []byte(`"format":3`), 1),
		"the block at byte 0 has a wrong length": append([]byte("\n\r\r\n\xff\xff\xff\x7f"), file[8:]...),
	} {
		_, err := capture.NewReader(bytes.NewReader(content))
		assert.ErrorContains(t, err, want)
	}
	damaged := slices.Clone(file)
	damaged[packetsOf(file)[4].from+4]++
	records, err := readAll(readerOf(t, damaged))
	assert.ErrorContains(t, err, "the capture is damaged")
	assert.Len(t, records, 3)
}

func TestAWrongByteAnywhereIsSurvived(t *testing.T) {
	file := must(os.ReadFile("testdata/version1.pcapng"))
	header, refused := packetsOf(file)[0], 0
	for i, was := range file {
		if i > header.from+40 && i < header.to-8 {
			continue // JSON
		}
		for _, file[i] = range []byte{0, 1, 0x7F, 0xFF} {
			r, err := capture.NewReader(bytes.NewReader(file))
			if err == nil {
				_, err = readAll(r)
			}
			if err != nil {
				refused++
			}
		}
		file[i] = was
	}
	assert.Greater(t, refused, 1000)
}

func TestNothingIsOverwrittenUnasked(t *testing.T) {
	path := filepath.Join(t.TempDir(), "run.pcapng")
	create := func(o capture.Options) error {
		w, err := capture.Create(path, hal.NewGateway(new(answering), false), capture.Header{}, o)
		if err != nil {
			return err
		}
		return w.Close()
	}
	for _, precious := range []string{capture.PartName(path, 1), path} {
		require.NoError(t, os.WriteFile(precious, []byte("precious"), 0o644))
		assert.ErrorIs(t, create(capture.Options{RotateBytes: 1}), fs.ErrExist)
		assert.Equal(t, "precious", string(must(os.ReadFile(precious))))
	}
	require.NoError(t, create(capture.Options{Overwrite: true}))
	assert.Empty(t, must(readAll(open(t, path))))
}

func TestAFullDiskIsReportedAndSupervisionGoesOn(t *testing.T) {
	if _, err := os.Stat("/dev/full"); err != nil {
		t.Skip("needs /dev/full")
	}
	reported := make(chan error, 2)
	r := record(t, "/dev/full", rig.Memory, capture.Options{OnError: func(err error) { reported <- err }})
	err := <-reported // before the gateway has done anything
	assert.EqualError(t, err, "recording to /dev/full stopped: no space left on device")
	assert.True(t, r.trip(t).Rig.Far.Outputs().EmergencyBrake)
	require.NoError(t, r.Rig.Close())
	assert.Equal(t, err, r.writer.Close())
	assert.Empty(t, reported, "it is reported once")
}

func TestTsharkShowsTheCANFrames(t *testing.T) {
	tshark, err := exec.LookPath("tshark")
	if err != nil {
		t.Skip("needs tshark")
	}
	out, err := exec.CommandContext(t.Context(), tshark, "-r", small(t), "-Y", "can", "-T", "fields", "-E", "separator=,",
		"-e", "frame.time_epoch", "-e", "frame.interface_name", "-e", "frame.packet_flags_direction", "-e", "can.id", "-e", "can.len", "-e", "data").Output()
	require.NoError(t, err)
	assert.Equal(t, []string{
		"1772366400.000000003,tiu-can,0x00000001,291,2,cafe", "1772366400.000000003,tiu-can,0x00000002,291,2,cafe",
		"1772366400.000000004,tiu-can,0x00000001,419364865,8,0000000000000000", "1772366400.000000004,tiu-can,0x00000002,419364865,8,0000000000000000",
	}, strings.Fields(string(out)))
}

func FuzzReader(f *testing.F) {
	f.Add(must(os.ReadFile("testdata/version1.pcapng")))
	f.Fuzz(func(t *testing.T, file []byte) {
		r, err := capture.NewReader(bytes.NewReader(file))
		if err != nil {
			return
		}
		records, _ := readAll(r)
		for _, record := range records {
			require.NotContains(t, record.String(), "\n")
		}
	})
}
