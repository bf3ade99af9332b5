package device

import (
	"io"
	"io/fs"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"
	"unsafe"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/hal"
	"evcgw/hal/profile"
)

func TestSerialServerIsCalledAgainAfterItHangsUp(t *testing.T) {
	server, err := net.Listen("tcp", "127.0.0.1:0")
	require.NoError(t, err)
	in := newInbox()
	d := closing(t, Serial("tcp://"+server.Addr().String(), profile.Serial{}, in.deliver))
	for range 2 {
		conn, err := server.Accept()
		require.NoError(t, err)
		in.awaitUp(t)
		d.Send(hal.Traffic{Kind: hal.Bytes, Data: []byte{0xFF}})
		_, err = io.CopyN(conn, conn, 1)
		require.NoError(t, err)
		require.Equal(t, []byte{0xFF}, in.next(t, hal.Bytes).Data)
		require.NoError(t, conn.Close())
		require.Contains(t, in.next(t, hal.Down).Reason, "the serial server hung up")
	}
	require.NoError(t, server.Close())
}

func TestEchoIsRemovedHoweverItIsCut(t *testing.T) {
	const line = "<late>" + "<one>" + "<two>" + "<only>"
	for size := 1; size <= len(line); size++ {
		s := &echoless{expected: []echo{{data: []byte("<one>")}, {data: []byte("<two>")}}}
		var got []byte
		for i := 0; i < len(line); i += size {
			s.sift([]byte(line[i:min(i+size, len(line))]), func(traffic hal.Traffic) {
				assert.Equal(t, hal.Bytes, traffic.Kind)
				got = append(got, traffic.Data...)
			})
		}
		require.Equal(t, "<late><only>", string(got), "in pieces of %d", size)
	}
}

func TestMissingEchoIsReportedAndCostsNoByte(t *testing.T) {
	link, master := plugged(t)
	in := newInbox()
	d := closing(t, Serial(link, profile.Serial{RS485: &profile.RS485{Echo: true}}, in.deliver))
	in.next(t, hal.Up)
	d.Send(hal.Traffic{Kind: hal.Bytes, Data: []byte("<poll>")})
	_, err := io.ReadFull(master, make([]byte, 6))
	require.NoError(t, err)
	_, err = master.WriteString("<")
	require.NoError(t, err)
	require.Contains(t, in.next(t, hal.Alarm).Reason, "did not come back")
	require.Equal(t, "<", string(in.next(t, hal.Bytes).Data))
}

func TestPairWithAnEchoCarriesOnlyWhatTheOtherEndSent(t *testing.T) {
	toNear, toFar := newInbox(), newInbox()
	near, far, err := SerialPair(profile.Serial{RS485: &profile.RS485{Direction: profile.DirectionRTSHigh, Echo: true}}, toNear.deliver, toFar.deliver)
	require.NoError(t, err)
	closing(t, near)
	closing(t, far)
	toNear.next(t, hal.Up)
	toFar.next(t, hal.Up)
	near.Send(hal.Traffic{Kind: hal.Bytes, Data: []byte("?")})
	require.Equal(t, "?", string(toFar.next(t, hal.Bytes).Data))
	far.Send(hal.Traffic{Kind: hal.Bytes, Data: []byte("!")})
	require.Equal(t, "!", string(toNear.next(t, hal.Bytes).Data))
}

func TestRS485ByRTS(t *testing.T) {
	require.EqualValues(t, 32, unsafe.Sizeof(rs485Settings{}))
	require.Equal(t, rs485Settings{flags: 0x03, afterMS: 2}, newRS485Settings(&profile.RS485{Direction: profile.DirectionRTSHigh, After: 2 * time.Millisecond}))
	require.Equal(t, rs485Settings{flags: 0x15}, newRS485Settings(&profile.RS485{Direction: profile.DirectionRTSLow, Echo: true}))

	link, _ := plugged(t)
	err := closing(t, Serial(link, profile.Serial{RS485: &profile.RS485{Direction: profile.DirectionRTSHigh}}, newInbox().deliver)).Err()
	require.ErrorAs(t, err, new(Hopeless))
	require.ErrorContains(t, err, "cannot switch an RS-485 transmitter")
}

func TestLatencyTimerIsLoweredOrReported(t *testing.T) {
	file := filepath.Join(t.TempDir(), "latency_timer")
	set := func(text string) { require.NoError(t, os.WriteFile(file, []byte(text), 0o600)) }
	require.Empty(t, lowerTimer(file, func() { t.Error("a port without the timer is left alone") }))
	set("16\n")
	require.Contains(t, lowerTimer(file, func() {}), "up to 16 ms, which delays and misplaces balises; run `echo 1 | sudo tee "+file)
	require.Empty(t, lowerTimer(file, func() { set("1\n") }))
}

func TestChildProcessInheritsNoPort(t *testing.T) {
	descriptors := func() int {
		list, err := exec.CommandContext(t.Context(), "ls", "/proc/self/fd").Output()
		require.NoError(t, err)
		return len(strings.Fields(string(list)))
	}
	link, _ := plugged(t)
	before := descriptors()
	require.NoError(t, closing(t, Serial(link, profile.Serial{}, newInbox().deliver)).Err())
	require.Equal(t, before, descriptors())
}

func TestAdviceFitsTheOperatingSystem(t *testing.T) {
	for goos, want := range map[string][2]string{
		"linux":   {"/dev/serial/by-id", "usermod -aG uucp"},
		"darwin":  {"ls /dev/cu.*", "/dev/cu.*"},
		"windows": {"Device Manager", "another program"},
	} {
		assert.ErrorContains(t, explainSerial(fs.ErrNotExist, goos, "uucp"), want[0])
		assert.ErrorContains(t, explainSerial(fs.ErrPermission, goos, "uucp"), want[1])
	}
}
