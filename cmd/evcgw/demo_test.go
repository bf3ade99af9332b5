package main

import (
	"net"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/drivers/dmi"
)

func lever(control dmi.Control, value int) dmi.Command {
	return dmi.Command{Desk: &dmi.Operation{Control: control, Value: value}}
}

// occupyDemoAddress makes a port of the test's own the demonstration's usual one.
func occupyDemoAddress(t *testing.T) net.Listener {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	require.NoError(t, err)
	usual := demoAddress
	demoAddress = listener.Addr().String()
	t.Cleanup(func() {
		demoAddress = usual
		_ = listener.Close() // the test may have closed it
	})
	return listener
}

func TestDemoKeepsItsAddressUnlessThatIsTaken(t *testing.T) {
	listener := occupyDemoAddress(t)
	assert.NotEqual(t, demoAddress, serving(t, "demo"))
	assert.Equal(t, exitUsage, evcgw(t, "", "demo", "--dmi", demoAddress, "--for", "1s").status)
	require.NoError(t, listener.Close())
	assert.Equal(t, demoAddress, serving(t, "demo"))
}

func TestDemoPlaysAScenarioAndLeavesTheTrainToTheUser(t *testing.T) {
	address := serving(t, "demo", "--dmi", ":0", "--speed", "50", "--case", "4040600.1", "--level", "L2")
	watchDisplay(t, address, nil, func(v *dmi.View) bool {
		return v.Controls != nil && strings.Contains(v.Controls.News, "has ended: passed")
	})
	watchDisplay(t, address, nil, func(v *dmi.View) bool { return v.Mode == "SR" }, lever(dmi.Automatic, 1))
}

func TestDemoLetsTheUserDriveARecordedLine(t *testing.T) {
	file := filepath.Join(t.TempDir(), "line.csv")
	require.NoError(t, os.WriteFile(file, []byte("time_s,position_m,speed_kmh\n0,0,0\n100000,90000,20\n"), 0o600))
	address := serving(t, "demo", file, "--dmi", ":0", "--speed", "20")
	watchDisplay(t, address, nil, func(v *dmi.View) bool { return v.Display.Gauge.Speed > 10 })
	var stoodAt, stoodSince float64
	watchDisplay(t, address, nil, func(v *dmi.View) bool {
		if v.Position != stoodAt {
			stoodAt, stoodSince = v.Position, v.Seconds
		}
		return v.Seconds > stoodSince+30 // a replay would have hauled the train on by now
	}, lever(dmi.Brake, 100))
	watchDisplay(t, address, nil, func(v *dmi.View) bool { return v.Position > stoodAt+20 }, lever(dmi.Brake, 0), lever(dmi.Traction, 50))
}

func TestDemoRefusesWhatItCannotPlay(t *testing.T) {
	for problem, args := range map[string][]string{
		"missing.csv":          {"missing.csv"},
		"missing.yaml":         {"missing.yaml"},
		"need a scenario":      {"--level", "L2"},
		"needs a file":         {"--start", "L2/FS"},
		"is not a level and a": {"line.csv", "--start", "FS"},
	} {
		got := evcgw(t, "", append([]string{"demo", "--dmi", ":0", "--for", "1s"}, args...)...)
		assert.Equal(t, exitUsage, got.status, args)
		assert.Contains(t, got.stderr, problem)
	}
}
