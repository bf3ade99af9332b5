package tiu_test

import (
	"fmt"
	"log"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	. "evcgw/drivers/internal/haltest" //nolint:revive // the vocabulary of these tests
	"evcgw/drivers/tiu"
	"evcgw/hal"
	"evcgw/hal/profile"
	"evcgw/hal/signals"
	"evcgw/kernel"
)

const ms = time.Millisecond

// onLines returns a driver with these inputs, whose brakes are on lines 16 and 17.
func onLines(t *testing.T, inputs string, more ...string) (*tiu.Driver, *Recorder) {
	p := Loopback(t, append([]string{`tiu: {can: ~, gpio: {inputs: [` + inputs + `], outputs: [
		{signal: service_brake, line: 17, active: high}, {signal: emergency_brake, line: 16, active: low}]}}`}, more...)...)
	r := &Recorder{}
	return tiu.NewGPIO(p.TIU.GPIO, tiu.NewVehicle(p.Wired()), r, r), r
}

func TestPolarityAndDebounce(t *testing.T) {
	d, r := onLines(t, `{signal: cab_a, line: 0, active: low, debounce: 20ms}, {signal: traction, line: 1, active: high}`)
	d.Receive(0, Pin(0, true))
	require.NotEmpty(t, d.Doubt(), "one line is still unread")
	d.Receive(0, Pin(1, true))
	require.Empty(t, d.Doubt())
	require.Equal(t, kernel.TrainInputs{Traction: true, Direction: kernel.NoController}, r.Train)

	for at := 100 * ms; at <= 160*ms; at += 15 * ms { // bounces, and ends low
		d.Receive(at, Pin(0, at/(15*ms)%2 == 1))
		d.Tick(at + 10*ms)
	}
	d.Tick(179 * ms)
	require.False(t, r.Train.CabA)
	d.Tick(180 * ms)
	require.True(t, r.Train.CabA)
}

func TestPulseLongerThanTheDebounceCountsBetweenTicks(t *testing.T) {
	d, r := onLines(t, `{signal: failure, line: 0, active: high, debounce: 10ms}`)
	for i, high := range []bool{false, true, false} {
		d.Receive(time.Duration(i)*30*ms, Pin(0, high))
	}
	require.Contains(t, r.Inputs, kernel.Fault{Source: "tiu", Reason: "the failure input is active"})
}

func TestFaultComesBeforeTheSignalsOfTheSameReading(t *testing.T) {
	d, r := onLines(t, `{signal: sleeping, line: 0, active: high, debounce: 10ms}, {signal: failure, line: 1, active: high, debounce: 10ms}`)
	d.Receive(0, Pin(0, false))
	d.Receive(0, Pin(1, false))
	d.Tick(100 * ms)
	r.Inputs = nil
	d.Receive(200*ms, Pin(0, true))
	d.Receive(200*ms, Pin(1, true))
	d.Tick(300 * ms)
	require.True(t, r.Train.Sleeping)
	require.NotEmpty(t, r.Inputs)
	require.IsType(t, kernel.Fault{}, r.Inputs[0], "SF has priority over SL (4.6.2)")
	require.Len(t, r.Inputs, 2)
}

func TestTwoChannelsMustAgreeInTime(t *testing.T) {
	d, r := onLines(t, `{signal: sleeping, line: 0, active: low, second: {line: 1, active: high}, discrepancy: 100ms}`)
	d.Receive(0, Pin(0, true))
	d.Receive(0, Pin(1, false))
	d.Receive(1000*ms, Pin(0, false))
	d.Tick(1100 * ms)
	require.Empty(t, d.Doubt())
	require.False(t, r.Train.Sleeping, "one channel alone changes nothing")
	d.Tick(1101 * ms)
	require.Equal(t, "lines 0 and 1 disagree about sleeping for more than 100ms", d.Doubt())
	d.Receive(1200*ms, Pin(1, true))
	require.Empty(t, d.Doubt())
	require.True(t, r.Train.Sleeping)
}

func TestNumbersOnSeveralLines(t *testing.T) {
	d, r := onLines(t, `{signal: direction, line: 0, active: high}, {signal: direction, bit: 1, line: 1, active: high},
		{signal: brake_pressure, bit: 5, line: 2, active: high}, {signal: brake_pressure, bit: 1, line: 3, active: high}`)
	for line, high := range []bool{false, true, true, true} {
		d.Receive(0, Pin(line, high))
	}
	require.Equal(t, kernel.Backward, r.Train.Direction)
	require.InDelta(t, 3.4, r.Train.BrakePressureBar, 1e-9)
	d.Receive(0, Pin(0, true))
	require.Equal(t, kernel.Neutral, r.Train.Direction, "Subset-094's 11 is not relevant")
}

func TestOneBrakeComesOnBeforeTheOtherGoesOffAndReopeningRepeatsThem(t *testing.T) {
	d, r := onLines(t, ``)
	d.Command(0, new(kernel.Restrictive()))
	require.Equal(t, []hal.Traffic{Pin(16, false), Pin(17, false)}, r.Take())
	d.Command(0, &kernel.TrainOutputs{ServiceBrake: true})
	require.Equal(t, []hal.Traffic{Pin(17, true), Pin(16, true)}, r.Take())
	d.Command(0, &kernel.TrainOutputs{ServiceBrake: true})
	require.Empty(t, r.Take())
	d.Receive(0, hal.Traffic{Kind: hal.Down, Reason: "unplugged"})
	require.Equal(t, "unplugged", d.Doubt())
	d.Receive(0, hal.Traffic{Kind: hal.Up})
	require.ElementsMatch(t, []hal.Traffic{Pin(17, true), Pin(16, true)}, r.Take())
}

func TestWatchdogTogglesOnlyWithTheTicks(t *testing.T) {
	d, r := onLines(t, ``, `tiu: {gpio: {watchdog: {line: 9, toggle: 200ms}}}`)
	for at := 200 * ms; at < 800*ms; at += 100 * ms {
		d.Tick(at + at/100)
	}
	require.Equal(t, []hal.Traffic{Pin(9, true), Pin(9, false), Pin(9, true)}, r.Take())
}

func busProfile(t testing.TB) *profile.Profile {
	return Loopback(t, `
tiu:
  gpio:
  can:
    receive:
      - id: 0x100
        period: 100ms
        counter: {start: 48, bits: 2}
        checksum: {start: 56, kind: xor8}
        signals:
          - {signal: sleeping, start: 0, bits: 2, values: {1: 1, 2: 0}}
          - {signal: brake_pressure, start: 15, bits: 16, byte_order: big, unit: kPa}
    send:
      - {id: 0x1234567, extended: true, length: 3, period: 200ms, counter: {start: 8, bits: 8}, checksum: {start: 16, kind: sum8},
         signals: [{signal: emergency_brake, start: 0, scale: -1, offset: 1}, {signal: service_brake, start: 7}]}`)
}

func onBus(t testing.TB) (*tiu.Driver, *Recorder) { return busDriver(busProfile(t)) }

func busDriver(p *profile.Profile) (*tiu.Driver, *Recorder) {
	r := &Recorder{}
	return tiu.NewCAN(p.TIU.CAN, tiu.NewVehicle(p.Wired()), r, r), r
}

// status returns a frame with 500 kPa in the brake pipe.
func status(sleeping, counter byte) hal.Traffic {
	return Frame(0x100, sleeping, 0x01, 0xF4, 0, 0, 0, counter, sleeping^0x01^0xF4^counter)
}

func TestFramesAreCheckedBeforeAnySignalIsUsed(t *testing.T) {
	d, r := onBus(t)
	require.Equal(t, "no CAN message 0x100 yet", d.Doubt())
	d.Receive(0, status(1, 3))
	asleep := kernel.TrainInputs{Sleeping: true, BrakePressureKnown: true, BrakePressureBar: 5, Direction: kernel.NoController}
	require.Equal(t, asleep, r.Train)

	corrupt, short, foreign := status(2, 0), status(2, 0), status(2, 0)
	corrupt.Frame.Data[3], short.Frame.Length, foreign.Frame.Extended = 1, 7, true
	for _, frame := range []hal.Traffic{corrupt, short, foreign, status(2, 3), status(3, 0)} {
		d.Receive(200*ms, frame)
	}
	require.Equal(t, asleep, r.Train)
	d.Tick(300 * ms)
	require.Empty(t, d.Doubt())
	d.Tick(301 * ms)
	require.Equal(t, "no valid CAN message 0x100 for 300ms", d.Doubt(), "refused frames are no sign of life")

	d.Receive(400*ms, status(2, 3))
	require.False(t, r.Train.Sleeping)
	require.Empty(t, d.Doubt())
	require.Equal(t, []string{
		"CAN message 0x100 has a wrong checksum", "CAN message 0x100 has 7 bytes, not 8", "CAN message 0x100 repeats the alive counter 3",
		"CAN message 0x100 has the invalid code 3 for sleeping", "CAN message 0x100: 2 lost before alive counter 3",
	}, r.Rejected)
}

func TestOutputsGoOnChangeAndCyclically(t *testing.T) {
	d, r := onBus(t)
	d.Command(0, new(kernel.Restrictive()))
	d.Tick(100 * ms)
	d.Tick(200 * ms)
	d.Command(250*ms, &kernel.TrainOutputs{ServiceBrake: true})
	d.Command(260*ms, &kernel.TrainOutputs{ServiceBrake: true, LowerPantograph: true})
	var frames []hal.CANFrame
	for _, sent := range r.Take() {
		frames = append(frames, sent.Frame)
	}
	frame := func(data ...byte) hal.CANFrame {
		return hal.CANFrame{ID: 0x1234567, Extended: true, Length: 3, Data: Frame(0, data...).Frame.Data}
	}
	require.Equal(t, []hal.CANFrame{frame(0, 0, 0), frame(0, 1, 1), frame(0x81, 2, 0x83)}, frames)
}

func FuzzFrames(f *testing.F) {
	f.Add([]byte{1, 0x01, 0xF4, 0, 0, 0, 0, 0xF4})
	p := busProfile(f)
	f.Fuzz(func(t *testing.T, data []byte) {
		d, r := busDriver(p)
		frame := Frame(0x100, data...)
		frame.Frame.Length = uint8(len(data))
		d.Receive(0, frame)
		require.Equal(t, 1, len(r.Inputs)+len(r.Rejected), "a frame is either used or counted")
		require.True(t, signals.BrakePressure.Allows(r.Train.BrakePressureBar))
	})
}

func ExampleNewGPIO() {
	p, err := profile.Load("loopback")
	if err != nil {
		log.Fatal(err)
	}
	wire := &Recorder{}
	driver := tiu.NewGPIO(p.TIU.GPIO, tiu.NewVehicle(p.Wired()), wire, wire)
	driver.Command(0, new(kernel.Restrictive()))
	fmt.Println("line", wire.Sent[0].Line, "high:", wire.Sent[0].High)
	// Output: line 16 high: false
}
