//go:build vm && linux

package vmtest

import (
	"os"
	"path/filepath"
	"sync/atomic"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"evcgw/drivers/device"
	"evcgw/hal"
)

// variant returns the flag for the guest's profile with some keys changed.
func variant(t *testing.T, keys string) string {
	t.Helper()
	file := filepath.Join("/tmp", t.Name()+".yaml")
	require.NoError(t, os.WriteFile(file, []byte("version: 1\nextends: /rack.yaml\n"+keys), 0o644))
	return "--profile=" + file
}

// Raspberry Pi OS links gpiochip4 to gpiochip0.
func TestGuestLinkedChipAnswersToItsLabelAndRackKeepsItsInput(t *testing.T) {
	guestOnly(t)
	lines := (&ribbon{}).plug(t, "/dev/gpiochip400")
	require.Len(t, chips(), 2)
	rack := start(t, "rack", variant(t, "tiu: {gpio: {stimulus: cp2112_gpio}}"))
	rack.await(rackIsReady)
	rack.tell("wait 1s", "set cab_a on", "wait 1s", "quit")
	require.Zero(t, rack.wait())
	history := lines.history(0)
	require.Equal(t, []bool{high, low}, history[len(history)-2:])
}

func TestGuestActiveHighBrakeOpensBraking(t *testing.T) {
	lines := wire(t)
	lines.Lock()
	lines.levels = 0xFF // this chip's driver makes a line an output before it sets the level
	lines.Unlock()
	profile := variant(t, `tiu: {gpio: {outputs: [
  {signal: emergency_brake, line: 2, stimulus_line: 2, active: high}, {signal: service_brake, line: 3, stimulus_line: 3, active: low}]}}`)
	rack, gateway := start(t, "rack", profile), start(t, "run", profile)
	gateway.await(mode("SB"))
	rack.await(released)
	require.Zero(t, gateway.stop(syscall.SIGTERM))
	require.Equal(t, []bool{high, low, high}, lines.history(brakeLine))
}

func TestGuestCountsPulsesByLinuxsNumbers(t *testing.T) {
	const pulseLine = 5
	lines := wire(t)
	var up atomic.Bool
	var pulses atomic.Int32
	sensor := device.GPIO(rackChip, []device.Line{{Offset: pulseLine, Counted: true}}, func(traffic hal.Traffic) {
		switch traffic.Kind {
		case hal.Up:
			up.Store(true)
		case hal.Pin:
			pulses.Add(1)
		default:
			t.Error(traffic.Reason)
		}
	})
	defer sensor.Close() //nolint:errcheck // it has no outputs
	require.Eventually(t, up.Load, patience, 20*time.Millisecond)
	time.Sleep(time.Second) // the driver takes the level that it finds for a first edge
	before := pulses.Load()
	for range 5 {
		for _, outputs := range []byte{1 << pulseLine, 0} {
			lines.set([]byte{reportConfig, outputs})
			time.Sleep(300 * time.Millisecond) // Linux polls this chip
		}
	}
	require.EqualValues(t, 5, pulses.Load()-before)
}

func TestGuestPolledBTMGivesAnAuthority(t *testing.T) {
	wire(t)
	profile := variant(t, `btm:
  types:
  messages:
    - {is: heartbeat, layout: 01 80 sequence}
    - {is: telegram, layout: 01 81 sequence stamp telegram}
    - {is: acknowledgement, layout: 01 86 acknowledged}
  dialogue:
    start: [01 10 sequence]
    poll: 01 20 sequence acknowledged
    period: 200ms
    retry_after: 1s
    antenna: {command: 01 30 sequence antenna, cab_a: 1, cab_b: 2, no_cab: 0}`)
	rack, gateway := start(t, "rack", profile), start(t, "run", profile, "--driver", "L1")
	rack.tell("set cab_a on", "set direction forward")
	gateway.await(mode("SR"))
	rack.tell("authority 500", "speed 20")
	gateway.await(mode("FS"))
}

func TestGuestFTDILatencyIsLoweredWithoutRoot(t *testing.T) {
	guestOnly(t)
	const port, timer = "/dev/ttyUSB0", "/sys/class/tty/ttyUSB0/device/latency_timer"
	require.Eventually(t, func() bool { return os.Chmod(port, 0o666) == nil }, patience, 100*time.Millisecond)
	require.NoError(t, os.WriteFile(timer, []byte("16"), 0))
	doctor := startAs(t, 1000, "doctor", variant(t, "btm: {device: "+port+", stimulus: }"), "--simulate", "tiu-gpio,tiu-can,odometry", "--for", "1s")
	doctor.await("nothing comes")
	doctor.wait()
	require.NotContains(t, doctor.output.String(), "holds bytes back")
	left, err := os.ReadFile(timer)
	require.NoError(t, err)
	require.Equal(t, "1\n", string(left))
}

func TestGuestUARTWithoutRS485SaysSo(t *testing.T) {
	guestOnly(t)
	gateway := start(t, "run", variant(t, "btm: {rs485: {direction: rts-high}}"), "--simulate", "tiu-gpio")
	gateway.await("cannot switch an RS-485 transmitter")
	require.Equal(t, 2, gateway.wait())
}
