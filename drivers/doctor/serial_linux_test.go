package doctor

import (
	"math/rand/v2"
	"os"
	"regexp"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
	"golang.org/x/sys/unix"

	"evcgw/drivers/btm"
	"evcgw/drivers/device"
	"evcgw/drivers/internal/haltest"
	"evcgw/hal"
	"evcgw/hal/profile"
)

// heartbeats returns what the loopback BTM sends with the given keys changed.
func heartbeats(t *testing.T, keys string) (sent string) {
	var wire haltest.Recorder
	fake := btm.NewFake(haltest.Loopback(t, keys).BTM.BTM, &wire)
	for n := range time.Duration(12) {
		fake.Tick(n * time.Second)
		sent += string(wire.Take()[0].Data)
	}
	return sent
}

func TestSuggestedFramingMendsTheProfile(t *testing.T) {
	for _, theirs := range []string{
		"{checksum: crc16-modbus, byte_order: little}",
		"{kind: length-prefixed, start: [0xA5, 0x5A], length_bytes: 1, checksum: crc16-xmodem}",
		"{kind: hex-lines, start: [0x3A], checksum: crc8}",
	} {
		t.Run(theirs, func(t *testing.T) {
			t.Parallel()
			sent := heartbeats(t, "btm: {framing: "+theirs+"}")
			findings, _ := examine(t, "btm: {device: PORT}", sent, Options{})
			require.Regexp(t, `failed +btm .*\nhint +btm +the first bytes were (02 48|A5 5A|3A 34) `, findings)
			suggested := regexp.MustCompile(`they fit (framing: \{.*\})`).FindStringSubmatch(findings)
			require.NotNil(t, suggested, findings)
			findings, _ = examine(t, "btm: {device: PORT, timeout: 1m, "+suggested[1]+"}", sent, Options{})
			require.Regexp(t, `ok +btm `, findings)
		})
	}
}

func TestChecksumsThatFitAlikeAreAllNamed(t *testing.T) {
	l := line{framing: haltest.Loopback(t).BTM.Framing}
	require.Regexp(t, `checksum: sum16.*so would the checksum xor8 or sum8`, l.explain([]byte(heartbeats(t, "btm: {framing: {checksum: sum8}}"))))
}

func TestSevenDataBitsAndTelnetAreRecognised(t *testing.T) {
	const keys = "btm: {framing: {kind: hex-lines, checksum: crc32}}"
	l := line{framing: haltest.Loopback(t, keys).BTM.Framing}
	sample := []byte(heartbeats(t, keys))
	for i, b := range sample {
		for bit := range 7 {
			sample[i] ^= b >> bit & 1 << 7
		}
	}
	require.Equal(t, "they fit data_bits: 7, parity: even", l.explain(sample))
	l.Device = "tcp://server:4001"
	require.Contains(t, l.explain([]byte{0xFF, 0xFB, 0x2C}), "raw TCP mode")
}

// oversampled returns what a UART reads of a sender that is slower by a factor.
func oversampled(sent []byte, factor int) (read []byte) {
	var levels []byte
	for _, b := range sent {
		for i := range 10 * factor {
			levels = append(levels, byte((0x200|int(b)<<1)>>(i/factor)&1))
		}
	}
	for i := 1; i+10 < len(levels); i++ {
		if levels[i-1] == 1 && levels[i] == 0 {
			var b byte
			for bit := range 8 {
				b |= levels[i+1+bit] << bit
			}
			read, i = append(read, b), i+9
		}
	}
	return read
}

func TestSlowerSenderIsToldByItsBits(t *testing.T) {
	sent := make([]byte, 60)
	_, _ = rand.NewChaCha8([32]byte{}).Read(sent) // never fails
	for factor, want := range map[int]int{1: 0, 2: 2, 3: 3, 6: 6, 12: maxSlower} {
		require.Equal(t, want, slowerBy(oversampled(sent, factor)), "factor %d", factor)
		require.Empty(t, (&line{framing: haltest.Loopback(t).BTM.Framing}).explain(oversampled(sent, factor)), "factor %d", factor)
	}
	findings, _ := examine(t, "btm: {device: PORT, heartbeat: }", string(oversampled(sent, 3)), Options{})
	require.Contains(t, findings, "try baud: 38400")
}

// atRate is a pseudo-terminal on which nothing passes unless its other end is set to 19200 baud.
type atRate struct{ master *os.File }

func (a atRate) matches() (ok bool) {
	raw, _ := a.master.SyscallConn() // it is open
	_ = raw.Control(func(fd uintptr) {
		settings, err := unix.IoctlGetTermios(int(fd), unix.TCGETS)
		ok = err == nil && settings.Cflag&unix.CBAUD == unix.B19200
	})
	return ok
}

func (a atRate) Send(t hal.Traffic) { _, _ = a.master.Write(t.Data) } // a loss shows in the findings

func TestPolledBTMIsAskedAndItsBaudRateIsFound(t *testing.T) {
	t.Parallel()
	master, path, err := device.PseudoTerminal()
	require.NoError(t, err)
	held, err := os.OpenFile(path, os.O_RDWR|unix.O_NOCTTY, 0) // so that the line outlasts each opening
	require.NoError(t, err)
	base, err := profile.Load("polled-btm-rack")
	require.NoError(t, err)
	wire := atRate{master}
	var equipment sync.WaitGroup
	equipment.Go(func() {
		fake, buffer := btm.NewFake(base.BTM.BTM, wire), make([]byte, 256)
		for n, err := master.Read(buffer); err == nil; n, err = master.Read(buffer) {
			if wire.matches() {
				fake.Receive(0, hal.Traffic{Kind: hal.Bytes, Data: buffer[:n]})
			}
		}
	})
	defer equipment.Wait()
	defer master.Close() //nolint:errcheck // the test is over
	defer held.Close()   //nolint:errcheck // likewise

	for baud, want := range map[string]string{"19200": `ok +btm `, "57600": `failed +btm .*nothing comes(.*\n)*hint +btm +the frames are sound at baud: 19200`} {
		p, err := base.Amend("test", []byte("btm: {device: "+path+", stimulus: , baud: "+baud+", heartbeat: 400ms, timeout: 1m}"))
		require.NoError(t, err)
		findings := ""
		options := Options{Listen: time.Second, Simulate: []string{"tiu-gpio", "odometry"}}
		require.NoError(t, Examine(t.Context(), p, options, func(f Finding) { findings += f.String() + "\n" }))
		require.Regexp(t, want, findings)
	}
}

func TestPulsesThatAreTooFastAtTopSpeedAreAWarning(t *testing.T) {
	const pulses = "odometry: {can: , pulses: {pulse: {line: 60}, reverse: {line: 61, active: high}, step_m: 0.005}}"
	findings, _ := examine(t, "{vehicle: {train: {max_speed_kmh: 200}}, "+pulses+"}", "", Options{})
	require.Regexp(t, `warning +odometry +pulses can be counted up to 180 km/h`, findings)
}
