package device

import (
	"encoding/hex"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"evcgw/bench/sharedtest"
	"evcgw/hal"
)

// python-can writes the kernel's structures for each line of a candump log.
const structures = `
import sys, can
from can.interfaces.socketcan.socketcan import build_can_frame
for message in can.CanutilsLogReader(sys.stdin): print(build_can_frame(message).hex())`

func TestSocketFramesAreThoseOfPythonCAN(t *testing.T) {
	python := sharedtest.Peer(t, "/usr/bin/python3", "-c", "import can")
	frames := []hal.CANFrame{{ID: 0x123}, {ID: 0x124, FD: true}, {ID: 0x18FF0001, Extended: true, Fast: true}, {ID: 0x7FF}}
	log := ""
	for i, size := range []int{3, 8, 20, 64} {
		frames[i].SetPayload([]byte(strings.Repeat("0123456789ABCDEF", 4)[:size]))
		log += "(1.000000) can0 " + frames[i].Text() + "\n"
	}
	near, far, err := socketPair()
	require.NoError(t, err)
	t.Cleanup(func() { _ = far.Close() })
	in := newInbox()
	d := closing(t, start("can", once(newCANSession(near, nil)), in.deliver))
	in.next(t, hal.Up)
	lines := strings.Fields(python(log, "-c", structures))
	require.Len(t, lines, len(frames))
	for i, line := range lines {
		theirs, err := hex.DecodeString(line)
		require.NoError(t, err)
		_, err = far.Write(theirs)
		require.NoError(t, err)
		require.Equal(t, frames[i], in.next(t, hal.Frame).Frame)

		d.Send(hal.Traffic{Kind: hal.Frame, Frame: frames[i]})
		ours := make([]byte, 100)
		n, err := far.Read(ours)
		require.NoError(t, err)
		if frames[i].FD {
			theirs[5] |= canFD // optional, and only newer versions set it
		}
		require.Equal(t, theirs, ours[:n])
	}
}
