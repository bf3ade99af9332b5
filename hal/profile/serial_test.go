package profile

import (
	"testing"

	"github.com/stretchr/testify/require"
)

func TestSerialWiring(t *testing.T) {
	for keys, want := range map[string]string{
		"device: 'tcp://moxa:4001', rs485: {echo: true}":         "",
		"device: 'tcp://[::1]:4001'":                             "",
		"rs485: {direction: rts-low, delay_after: 2ms}":          "",
		"device: 'tcp://moxa'":                                   "rack.yaml:3: btm.device: a serial server is written tcp://HOST:PORT",
		"device: 'tcp://:4001'":                                  "is written tcp://HOST:PORT",
		"device: COM1, stimulus: 'rfc2217://moxa:4001'":          "btm.stimulus: a serial server is written",
		"device: 'tcp://moxa:4001', rs485: {direction: rts-low}": "switches its own transmitter",
		"rs485: {delay_before: 1ms}":                             "needs the direction",
		"rs485: {direction: rts-high, delay_after: 500us}":       "in whole milliseconds",
	} {
		_, err := Parse("rack.yaml", []byte("version: 1\nextends: loopback\nbtm: {"+keys+"}"))
		if want == "" {
			require.NoError(t, err, keys)
		} else {
			require.ErrorContains(t, err, want, keys)
		}
	}
}

func TestActiveHighBrakeNeedsAWatchdog(t *testing.T) {
	const outputs = "outputs: [{signal: emergency_brake, line: 16, active: high}, {signal: service_brake, line: 17, active: low}]"
	_, err := Parse("rack.yaml", []byte("version: 1\nextends: loopback\ntiu: {gpio: {"+outputs+", watchdog: {line: 40}}}"))
	require.NoError(t, err)
	_, err = Parse("rack.yaml", []byte("version: 1\nextends: loopback\ntiu: {gpio: {"+outputs+", watchdog: }}"))
	require.ErrorContains(t, err, "put a relay or inverter between")
}
