package doctor

import (
	"context"
	"errors"
	"fmt"
	"net"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"evcgw/drivers/rig"
	firmware "evcgw/firmware-profiles"
	"evcgw/hal/profile"
	"evcgw/hal/signals"
	"evcgw/kernel"
)

// examineRack plays the equipment of a built-in profile on free ports, and examines it with
// a profile in which some text is replaced.
func examineRack(t *testing.T, name string, changes ...string) (findings string) {
	var ports [3]int
	for i := range ports {
		listener, err := net.Listen("tcp", "127.0.0.1:0")
		require.NoError(t, err)
		ports[i] = listener.Addr().(*net.TCPAddr).Port
		require.NoError(t, listener.Close())
	}
	data, err := firmware.Files.ReadFile(name + ".yaml")
	require.NoError(t, err)
	to := func(i int) string { return fmt.Sprintf(":%d", ports[i]) }
	text := strings.NewReplacer(":17224", to(0), ":15000", to(0), ":17226", to(1), ":15001", to(1), ":1502", to(2), "timeout: 500ms", "timeout: 30s").Replace(string(data))
	played, err := profile.Parse("played.yaml", []byte(text))
	require.NoError(t, err)
	examined, err := profile.Parse("rack.yaml", []byte(strings.NewReplacer(append(changes, "stimulus:", "#")...).Replace(text)))
	require.NoError(t, err)

	rack, err := rig.New(played, rig.Options{Wiring: rig.Rack})
	require.NoError(t, err)
	rack.Far.SetInputs(signals.Inputs{TrainInputs: kernel.TrainInputs{CabB: true}})
	ctx, stop := context.WithCancel(t.Context())
	var running sync.WaitGroup
	running.Go(func() { _ = rack.Advance(ctx, time.Hour) }) // ends with its context
	err = Examine(t.Context(), examined, Options{Listen: 2 * time.Second}, func(f Finding) { findings += f.String() + "\n" })
	stop()
	running.Wait()
	require.NoError(t, errors.Join(err, rack.Close()))
	return findings
}

func TestEachFaultOfAnEthernetBusHasItsRemedy(t *testing.T) {
	for want, c := range map[string][]string{
		`input +cab_b +on\n(.*\n)*ok +odometry.*\nok +tiu-trdp`:                   {"trdp-rack"},
		`input +cab_b +on\n(.*\n)*ok +odometry.*\nok +tiu-modbus`:                 {"modbus-rack"},
		`failed +tiu-trdp .*no ComId 7 yet; the bus carries .*ComId 21001 \(12 b`: {"trdp-rack", "21001", "7"},
		`failed +tiu-trdp .*datagrams from 127.0.0.1 are left out`:                {"trdp-rack", "device: 127.0.0.1", "device: 127.0.0.2"},
		`failed +odometry .*UDP message has 12 bytes, not 16`:                     {"modbus-rack", "length: 12", "length: 16"},
		`failed +tiu-modbus .*discrete-inputs 0 to 16 with exception 2`:           {"modbus-rack", "count: 16", "count: 17"},
		`failed +tiu-modbus .*the watchdog's register 9 with exception 2`:         {"modbus-rack", "0x1000", "9"},
	} {
		t.Run(want, func(t *testing.T) {
			t.Parallel()
			require.Regexp(t, want, examineRack(t, c[0], c[1:]...))
		})
	}
}
