package doctor

import (
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
	"go.uber.org/goleak"

	"evcgw/drivers/device"
	"evcgw/drivers/internal/haltest"
	"evcgw/hal/signals"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

// examine looks at a profile in which PORT is a serial port. Once that is open, it
// sends the bytes. It returns the findings as text, and what the port was sent.
func examine(t *testing.T, keys, sent string, o Options) (findings string, received []byte) {
	master, path, err := device.PseudoTerminal()
	require.NoError(t, err)
	defer master.Close() //nolint:errcheck // the test is over
	o.Listen = time.Second
	require.NoError(t, Examine(t.Context(), haltest.Loopback(t, strings.ReplaceAll(keys, "PORT", path)), o, func(f Finding) {
		if findings += f.String() + "\n"; f.Subject == "profile" {
			_, err := master.WriteString(sent)
			require.NoError(t, err)
		}
	}))
	require.NoError(t, master.SetReadDeadline(time.Now().Add(time.Second)))
	received = make([]byte, 4096)
	n, _ := master.Read(received) // fails when nothing was sent
	return findings, received[:n]
}

func TestEachFaultHasItsRemedy(t *testing.T) {
	const plain = "btm: {device: PORT, heartbeat: ~, types: ~, stamp: ~, sequence_bytes: 0, bits: user, framing: {kind: hex-lines, start: ~, end: ~, escape: ~, escape_xor: ~, checksum: xor8}}"
	const withStatus = `btm: {device: PORT, timeout: 1m, types: ~, framing: {kind: hex-lines, checksum: xor8},
  messages: [{is: telegram, layout: 01 telegram}, {is: heartbeat, layout: 02 status}],
  status: {bytes: 1, faults: [{name: hot, mask: 1, effect: warning}, {name: no antenna, mask: 2}]}}`
	for want, c := range map[string][2]string{
		`warning +btm .*1 alarm\(s\): the BTM reports: hot`:                 {withStatus, "020103\n"},
		`failed +btm .*the BTM reports: no antenna; its frames are sound`:   {withStatus, "020200\n"},
		`failed +btm .*nothing comes; check the sender's power.*\(test:1\)`: {"btm: {device: PORT}", ""},
		`failed +btm .*outside any frame; compare baud`:                     {"btm: {device: PORT, heartbeat: 1ms}", "\xFF\xFE"},
		`failed +btm .*no such serial port`:                                 {"btm: {device: ABSENT}", ""},
		`failed +btm .*no telegram is sound; frame has a wrong checksum`:    {plain, "0102\n"},
		`warning +btm .*silent until a balise passes`:                       {plain, ""},
		`input +balise +(90){27}\n(.*\n)*ok +btm`:                           {plain, strings.Repeat("90", 28) + "\n"},
	} {
		t.Run(want, func(t *testing.T) {
			t.Parallel()
			findings, _ := examine(t, strings.ReplaceAll(c[0], "ABSENT", t.TempDir()+"/absent"), c[1], Options{})
			require.Regexp(t, want, findings)
		})
	}
}

func TestNoOutputIsDrivenUnlessAsked(t *testing.T) {
	const adaptor = "{tiu: ~, adaptor: {links: [{interfaces: [TIU-2], device: PORT}]}}"
	_, received := examine(t, adaptor, "", Options{})
	require.Empty(t, received)
	_, received = examine(t, adaptor, "", Options{Drive: map[signals.Signal]float64{signals.ServiceBrake: 1}})
	require.Contains(t, string(received), "\x02160035", "TIU-2-O-1 with both brakes applied")
}
