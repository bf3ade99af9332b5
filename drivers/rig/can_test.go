package rig

import (
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"evcgw/drivers/fault"
	"evcgw/drivers/internal/haltest"
	"evcgw/hal"
	"evcgw/hal/signals"
	"evcgw/kernel"
)

// byHand is a rig whose fakes on some ports are cut off, so that a test sends their frames.
type byHand struct {
	*fixture
	rejected []string
}

func newByHand(t *testing.T, file string, amendments ...string) *byHand {
	h := &byHand{fixture: newFixture(t, load(t, file, amendments...), Options{})}
	for _, port := range []string{PortCAN, PortOdometry} {
		h.Faults(port).Set(fault.Spec{Drop: 1})
	}
	h.Gateway.Observe(hal.Observer{Event: func(e *hal.Event) {
		if e.Kind == kernel.EventRejected {
			h.rejected = append(h.rejected, e.Cause.Reason)
		}
	}})
	h.run(0)
	return h
}

func (h *byHand) put(port string, id uint32, data ...byte) {
	t := haltest.Frame(id)
	t.Frame.Extended = id > 0x7FF
	t.Frame.SetPayload(append(data, make([]byte, max(0, 8-len(data)))...))
	link, _ := h.Gateway.Find(port)
	h.Gateway.Receive(h.Now(), link, t)
}

func TestOneFieldFeedsTwoCabs(t *testing.T) {
	const file = "testdata/one-can-field-two-cabs.yaml"
	h := newByHand(t, file)
	f := newFixture(t, load(t, file), Options{})
	for code, want := range []kernel.TrainInputs{{}, {CabA: true}, {CabB: true}} {
		want.Direction = kernel.NoController
		h.put(PortCAN, 256, byte(code))
		require.Equal(t, want, h.kernel.train)
		f.Far.SetInputs(signals.Inputs{TrainInputs: want})
		f.run(time.Second)
		require.Equal(t, want, f.kernel.train, "from the fake")
	}
	h.put(PortCAN, 256, 3)
	require.Equal(t, []string{"CAN message 0x100 (Status) has the invalid code 3 for cab_a"}, h.rejected)
}

// The file calls 1 "Reverse" and 2 "Forward", and has the null address in place of the sender's.
func TestUnsignedJ1939SpeedTakesTheControllersDirection(t *testing.T) {
	const neutral, reverse, forward = 0, 1 << 2, 2 << 2
	h := newByHand(t, "testdata/j1939-speed.yaml")
	for _, c := range []struct {
		controller byte
		id         uint32
		direction  kernel.Direction
		kmh        float64
	}{
		{forward, 0x18FEF100, kernel.Forward, 36}, {reverse, 0x0CFEF100, kernel.Backward, -36}, {neutral, 0x18FEF100, kernel.Neutral, -36},
	} {
		h.put(PortCAN, 256, c.controller)
		h.put(PortOdometry, c.id, 0, 0, 36)
		require.Equal(t, c.direction, h.kernel.train.Direction)
		require.InDelta(t, c.kmh, h.kernel.odometry.Speed.KMH(), 1e-9)
	}
	h.put(PortOdometry, 0x18FEF200, 0, 0, 50)
	h.put(PortOdometry, 0x18FEF10B, 0, 0, 60)
	h.put(PortOdometry, 0x18FEF10B, 0, 0, 60)
	h.put(PortCAN, 256, 3<<2)
	require.InDelta(t, -36, h.kernel.odometry.Speed.KMH(), 1e-9)
	require.Equal(t, []string{
		"PGN 65265 (CCVS1) comes from 0x00, which is used, and also from 0x0B; choose one with source",
		`CAN message 0x100 (Status) has no direction: it is not available, as the raw value 0x3 ("Error") says so`,
	}, h.rejected)

	h = newByHand(t, "testdata/j1939-speed.yaml", "tiu: {gpio: {inputs: [{signal: cab_b, line: 1, active: low}]}}")
	h.Far.SetInputs(signals.Inputs{TrainInputs: kernel.TrainInputs{CabB: true}})
	h.run(100 * time.Millisecond)
	h.put(PortCAN, 256, forward)
	h.put(PortOdometry, 0x18FEF1FE, 0, 0, 36)
	require.InDelta(t, -36, h.kernel.odometry.Speed.KMH(), 1e-9, "forward from cab B is away from cab A")
}

func TestASpeedOutsideItsRangeIsNoSpeed(t *testing.T) {
	h := newByHand(t, "testdata/not-available.yaml")
	h.put(PortOdometry, 0x18FEF100, 0, 0xFF, 0xFA)
	require.InDelta(t, 250.996, h.kernel.odometry.Speed.KMH(), 0.001, "the highest value, which the file rounds down")
	for _, raw := range []uint16{0xFFFF, 0xFB00} {
		h.run(200 * time.Millisecond)
		h.put(PortOdometry, 0x18FEF100, 0, byte(raw), byte(raw>>8))
	}
	require.InDelta(t, 250.996, h.kernel.odometry.Speed.KMH(), 0.001)
	require.Equal(t, []string{
		`CAN message 0x18FEF100 (CCVS) has no speed: it is not available, as the raw value 0xFFFF ("Not available") says so`,
		"CAN message 0x18FEF100 (CCVS) has no speed: it is not available, as the raw value 0xFB00 lies outside the signal's range",
	}, h.rejected)
	require.Contains(t, h.link(PortOdometry).Doubt, "no valid CAN message")
}

func TestMultiplexedFloatAndFDSignalsOfOneFile(t *testing.T) {
	h := newByHand(t, "testdata/j1939-speed.yaml", `
tiu:
  can:
    receive:
      - name: Status
        period: 1s
        signals: [{signal: brake_pressure, name: Pipe}, {signal: direction, name: Dir, values: {Neutral: neutral, Reverse: forward, Forward: backward}}]
      - {name: Mux, period: 100ms, signals: [{signal: sleeping, name: Slp}]}
      - {name: Fd, period: 1s, signals: [{signal: traction, name: Trac}]}`)
	h.put(PortCAN, 256, 1<<2, 0, 0, 0, 0, 0, 0x90, 0x40)
	h.put(PortCAN, 258, append([]byte{1}, make([]byte, 31)...)...)
	h.put(PortCAN, 257, 2, 1)
	require.Equal(t, kernel.TrainInputs{Direction: kernel.Forward, Traction: true, BrakePressureKnown: true, BrakePressureBar: 4.5}, h.kernel.train)
	require.Equal(t, "no CAN message 0x101 (Mux) page 1 yet", h.link(PortCAN).Doubt)
	h.put(PortCAN, 257, 1, 1)
	require.True(t, h.kernel.train.Sleeping)
	require.Empty(t, h.link(PortCAN).Doubt)

	for range 2 { // NaN: the on-board goes on without the pressure, and is told once
		h.put(PortCAN, 256, 2<<2, 0, 0, 0, 0xFF, 0xFF, 0xFF, 0xFF)
	}
	require.Equal(t, kernel.TrainInputs{Direction: kernel.Backward, Traction: true, Sleeping: true}, h.kernel.train)
	require.Len(t, h.rejected, 1)

	for range 4 { // other pages do not keep ours fresh
		h.put(PortCAN, 257, 2, 0)
		h.run(100 * time.Millisecond)
	}
	require.Equal(t, "no valid CAN message 0x101 (Mux) page 1 for 300ms", h.link(PortCAN).Doubt)
}

func TestDistanceCountersOfEveryKindRunThroughZero(t *testing.T) {
	for _, keys := range []string{"bits: 64, unit: mm", "bits: 48, unit: mm", "bits: 64, float: true", "bits: 32, unit: mm, max: 4211081215", "bits: 20, unit: cm, max: 999999"} {
		f := newFixture(t, load(t, "loopback", "odometry: {can: {receive: [{id: 1, period: 100ms, signals: [{signal: distance, start: 0, "+keys+"}]}]}}"), Options{})
		f.powerUp()
		for _, to := range []kernel.Odometry{{Position: -1.25}, {Position: -30}, {Position: 2.5}} {
			f.Far.Move(to)
			f.run(200 * time.Millisecond)
			require.InDelta(t, float64(to.Position), float64(f.kernel.odometry.Position), 1e-6, keys)
		}
		require.Zero(t, f.link(PortOdometry).Rejected, keys)
	}
}

func TestTrainTypeComesOverLinesAndBesideAnOdometersValidFlag(t *testing.T) {
	for _, keys := range []string{
		"{gpio: {inputs: [{signal: train_type, line: 0, active: low}, {signal: train_type, bit: 1, line: 1, active: low}]}}",
		"{buses: {b: {can: {receive: [{id: 5, period: 100ms, signals: [{signal: train_type, start: 0, bits: 2}]}]}}}}",
	} {
		f := newFixture(t, load(t, "can-rack", "tiu: "+keys), Options{})
		f.powerUp()
		require.Zero(t, f.kernel.train.TrainType)
		in := signals.Inputs{Power: true}
		in.Set(signals.TrainType, 2)
		f.Far.SetInputs(in)
		f.until("the train type", func() bool { return f.kernel.train.TrainType == 2 })
	}
}
