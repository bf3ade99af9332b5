package bus_test

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"evcgw/bench/sharedtest"
	"evcgw/drivers/bus"
	"evcgw/drivers/internal/haltest"
	"evcgw/drivers/tiu"
	"evcgw/hal"
	"evcgw/hal/signals"
	"evcgw/kernel"
	"evcgw/kernel/etcs"
)

const peerKeys = `
tiu:
  can:
    dbc: testdata/peer.dbc
    data_bitrate: 2000000
    send:
      - name: Wide
        period: 1s
        signals:
          - {signal: pantograph_start, name: Always}
          - {signal: pantograph_end, name: Single}
          - {signal: main_switch_start, name: Long}
          - {signal: main_switch_end, name: Double}
          - {signal: air_tightness_start, name: Last}
      - name: Nested
        period: 1s
        signals: [{signal: air_tightness_end, name: Plain}, {signal: platform_start, name: Deep}, {signal: platform_end, name: Deeper}]`

// The frames are those that the driver sends for random values, and random frames of every page.
func TestPythonCANAndCanmatrixAgreeOnFDAndMultiplexedValues(t *testing.T) {
	python := sharedtest.Peer(t, "/usr/bin/python3", "-c", "import can, canmatrix")
	p, wire, random := haltest.Loopback(t, peerKeys), &haltest.Recorder{}, rand.New(rand.NewPCG(1, 2))
	driver := tiu.NewCAN(p.TIU.CAN, tiu.NewVehicle(p.Wired()), wire, wire)
	var frames []hal.CANFrame
	var meant []*signals.Values // nil for a random frame
	for range 30 {
		area := func() kernel.Area {
			return kernel.Area{ToStart: etcs.Distance(random.IntN(4000) - 2000), ToEnd: etcs.Distance(random.IntN(200000) - 100000)}
		}
		out, values := kernel.TrainOutputs{Pantograph: area(), MainSwitch: area(), AirTightness: area(), Platform: kernel.Platform{Area: area()}}, new(signals.Values)
		values.SetOutputs(&out)
		driver.Command(0, &out)
		sent := wire.Take()
		require.Len(t, sent, 5, "one frame for each page")
		for _, traffic := range sent {
			noise, payload := traffic.Frame, traffic.Frame.AppendPayload(nil)
			for i := range payload[1:] {
				payload[1+i] = byte(random.Uint32()) &^ 0x10 // so that no exponent is all ones
			}
			noise.SetPayload(payload)
			frames, meant = append(frames, traffic.Frame, noise), append(meant, values, nil)
		}
	}
	var log strings.Builder
	for _, f := range frames {
		fmt.Fprintf(&log, "(1.000000) can0 %s\n", f.Text())
	}
	decoded := json.NewDecoder(strings.NewReader(python(log.String(), "testdata/peer.py", "testdata/peer.dbc")))
	reader, compared := bus.NewReader(p), 0
	for i, f := range frames {
		var theirs struct {
			FD, Fast bool
			Values   map[string]float64
		}
		require.NoError(t, decoded.Decode(&theirs))
		require.True(t, theirs.FD && theirs.Fast)
		m, taken, err := reader.Read(&f)
		require.NoError(t, err)
		require.True(t, taken)
		for _, field := range m.Signals {
			want, present := theirs.Values[field.Name]
			require.Equal(t, present, slices.Contains(reader.Taken(), field.Signal), "%s in %s", field.Name, f.Text())
			if !present {
				continue
			}
			compared++
			require.InDelta(t, want, reader.Values[field.Signal], 0, "%s in %s", field.Name, f.Text())
			if meant[i] != nil {
				require.InDelta(t, meant[i][field.Signal], want, 0, "%s in %s", field.Name, f.Text())
			}
		}
	}
	require.Equal(t, 2*30*9, compared)
}

func TestTheInterfaceTellsTwoBusesApart(t *testing.T) {
	p := haltest.Loopback(t, `
tiu:
  can: {device: can0, send: [], receive: [{id: 1, period: 1s, signals: [{signal: traction, start: 0}]}]}
  buses: {other: {can: {device: can1, receive: [{id: 1, period: 1s, signals: [{signal: integrity, start: 0}]}]}}}`)
	reader, frame := bus.NewReader(p), haltest.Frame(1, 1).Frame
	for name, want := range map[string]string{"can0": "tiu-can [traction]", "can1": "tiu-other [integrity]"} {
		m, _, err := reader.ReadFrom(name, &frame)
		require.NoError(t, err)
		require.Equal(t, want, fmt.Sprintf("%s %v", reader.Port(m), reader.Taken()))
	}
}

func TestTwoSendersOfOneJ1939GroupAreNotMixed(t *testing.T) {
	reader := bus.NewReader(haltest.Loopback(t, "tiu: {can: {receive: [{pgn: 0xEF00, destination: 0x80, period: 1s, signals: [{signal: traction, start: 0}]}]}}"))
	var outcomes []string
	for _, id := range []uint32{0x18EF8001, 0x18EF8002, 0x18EF8002, 0x18EF8101, 0x0CEF8001} {
		_, taken, err := reader.Read(&hal.CANFrame{ID: id, Extended: true, Length: 8})
		outcomes = append(outcomes, fmt.Sprint(taken, err != nil))
	}
	require.Equal(t, []string{"true false", "false true", "false false", "false false", "true false"}, outcomes)
}
