package device

import (
	"bytes"
	"errors"
	"io"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
	"go.bug.st/serial"
	"golang.org/x/sys/unix"

	"evcgw/hal"
	"evcgw/hal/profile"
)

// plug makes link point at a new pseudo-terminal, and returns its master.
func plug(t *testing.T, link string) *os.File {
	t.Helper()
	master, path, err := PseudoTerminal()
	require.NoError(t, err)
	t.Cleanup(func() { _ = master.Close() })
	require.NoError(t, os.Symlink(path, link+".new"))
	require.NoError(t, os.Rename(link+".new", link))
	return master
}

func plugged(t *testing.T) (link string, master *os.File) {
	link = filepath.Join(t.TempDir(), "port")
	return link, plug(t, link)
}

func (in inbox) awaitUp(t *testing.T) {
	t.Helper()
	for deadline := time.After(30 * time.Second); ; {
		select {
		case traffic := <-in:
			if traffic.Kind == hal.Up {
				return
			}
		case <-deadline:
			require.FailNow(t, "the device never opened")
		}
	}
}

func TestSerialAppearsLateIsUnpluggedAndReturnsUnderItsLink(t *testing.T) {
	link, in := filepath.Join(t.TempDir(), "port"), newInbox()
	d := closing(t, Serial(link, profile.Serial{}, in.deliver))
	require.Contains(t, in.next(t, hal.Down).Reason, "no such serial port")
	for range 2 {
		master := plug(t, link)
		in.awaitUp(t)
		time.Sleep(3 * poll) // read time-outs are neither data nor a loss
		_, err := master.Write([]byte{0x02})
		require.NoError(t, err)
		require.Equal(t, []byte{0x02}, in.next(t, hal.Bytes).Data)

		d.Send(hal.Traffic{Kind: hal.Bytes, Data: []byte("\r\n\x03\x11")})
		echo := make([]byte, 4)
		_, err = io.ReadFull(master, echo)
		require.NoError(t, err)
		require.Equal(t, "\r\n\x03\x11", string(echo), "the line is raw")

		require.NoError(t, os.Remove(link))
		require.NoError(t, master.Close())
		in.next(t, hal.Down)
	}
}

func TestSerialCloseIsNotTakenForAHangUp(t *testing.T) {
	link, _ := plugged(t)
	in := newInbox()
	d := Serial(link, profile.Serial{}, in.deliver)
	in.next(t, hal.Up)
	require.NoError(t, d.Close())
	require.Empty(t, in)
}

func TestSerialThatIsNeverReadCountsAsLost(t *testing.T) {
	link, master := plugged(t)
	in := newInbox()
	d := Serial(link, profile.Serial{}, in.deliver)
	in.next(t, hal.Up)
	for range 64 {
		d.Send(hal.Traffic{Kind: hal.Bytes, Data: make([]byte, 4096)})
	}
	require.Contains(t, in.next(t, hal.Down).Reason, "stuck")
	require.NoError(t, master.Close())
	require.NoError(t, d.Close())
}

func TestSerialKeepsOthersOutEvenAsRootAndUnderAnotherName(t *testing.T) {
	link, _ := plugged(t)
	first := Serial(link, profile.Serial{}, newInbox().deliver)
	require.NoError(t, first.Err())
	target, err := os.Readlink(link)
	require.NoError(t, err)
	in := newInbox()
	require.ErrorIs(t, closing(t, Serial(target, profile.Serial{}, in.deliver)).Err(), errBusy)
	require.NoError(t, first.Close())
	in.awaitUp(t)
}

func TestPseudoTerminalIsNotLeftExclusive(t *testing.T) {
	link, _ := plugged(t)
	s, err := openSerial(link, profile.Serial{})
	require.NoError(t, err)
	defer s.close()
	other, err := os.OpenFile(link, os.O_RDWR|unix.O_NOCTTY, 0)
	require.NoError(t, err)
	defer other.Close() //nolint:errcheck // not written
	exclusive, err := unix.IoctlGetInt(int(other.Fd()), unix.TIOCGEXCL)
	if err != nil {
		t.Skip("this kernel cannot tell:", err)
	}
	require.Zero(t, exclusive)
}

func TestWhatIsNoSerialPortIsHopeless(t *testing.T) {
	file := filepath.Join(t.TempDir(), "notes.txt")
	require.NoError(t, os.WriteFile(file, []byte("kept"), 0o600))
	for _, path := range []string{file, filepath.Dir(file)} {
		require.ErrorAs(t, closing(t, Serial(path, profile.Serial{}, newInbox().deliver)).Err(), new(Hopeless))
	}
}

// Neither a pseudo-terminal nor an emulated UART minds the settings, so only their
// translation can be tested.
func TestSerialSettings(t *testing.T) {
	require.Equal(t, &serial.Mode{BaudRate: 115200, DataBits: 8}, mode(profile.Serial{}))
	require.Equal(t, &serial.Mode{BaudRate: 9600, DataBits: 7, Parity: serial.EvenParity, StopBits: serial.TwoStopBits},
		mode(profile.Serial{Baud: 9600, DataBits: 7, Parity: "even", StopBits: 2}))
}

// dribble takes one byte in each write, as the library may.
type dribble struct {
	serialPort
	got bytes.Buffer
}

func (d *dribble) Write(p []byte) (int, error) { return d.got.Write(p[:1]) }

func TestSerialShortWritesAreCompleted(t *testing.T) {
	port := &dribble{}
	require.NoError(t, (&serialSession{port: port}).write(hal.Traffic{Data: []byte("whole")}))
	require.Equal(t, "whole", port.got.String())
}

func TestSerialOnAHighDescriptorFailsWithoutPanic(t *testing.T) {
	link, _ := plugged(t)
	for fd := 0; fd < 1024; {
		f, err := os.Open(os.DevNull)
		if errors.Is(err, unix.EMFILE) {
			t.Skip("the limit on open files is too low")
		}
		require.NoError(t, err)
		t.Cleanup(func() { _ = f.Close() })
		fd = int(f.Fd())
	}
	in := newInbox()
	closing(t, Serial(link, profile.Serial{}, in.deliver))
	in.next(t, hal.Up)
	require.Contains(t, in.next(t, hal.Down).Reason, "too many files open")
}

func TestLockNamesItsHolderAndEnds(t *testing.T) {
	thing := t.TempDir()
	lock, err := Lock(thing)
	require.NoError(t, err)
	_, err = Lock(thing)
	require.ErrorContains(t, err, "is held by another evcgw")
	require.NoError(t, lock.Close())
	lock, err = Lock(thing)
	require.NoError(t, err)
	require.NoError(t, lock.Close())
}
