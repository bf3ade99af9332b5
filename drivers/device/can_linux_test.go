package device

import (
	"encoding/binary"
	"net"
	"syscall"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/require"
	"golang.org/x/sys/unix"

	"evcgw/hal"
	"evcgw/hal/profile"
)

// onBus returns a device that has opened, and a function that puts raw frames on its bus.
func onBus(t *testing.T, wanted []profile.CANMessage) (inbox, func(id uint32, data ...byte)) {
	near, far, err := socketPair()
	require.NoError(t, err)
	t.Cleanup(func() { _ = far.Close() })
	in := newInbox()
	closing(t, start("can", once(newCANSession(near, anyOf(wanted))), in.deliver))
	in.next(t, hal.Up)
	return in, func(id uint32, data ...byte) {
		frame := make([]byte, 16)
		binary.LittleEndian.PutUint32(frame, id)
		frame[4] = byte(copy(frame[8:], data))
		_, err := far.Write(frame)
		require.NoError(t, err)
	}
}

func TestCANDeliversOnlyTheWantedDataFrames(t *testing.T) {
	in, put := onBus(t, []profile.CANMessage{{ID: new(uint32(0x123))}, {ID: new(uint32(0x1ABCDEF0)), Extended: true}})
	put(0x124, 1)
	put(0x123|unix.CAN_EFF_FLAG, 2)
	put(0x123|unix.CAN_RTR_FLAG, 3)
	put(0x123, 4, 5)
	put(0x1ABCDEF0|unix.CAN_EFF_FLAG, 6)
	require.Equal(t, hal.CANFrame{ID: 0x123, Length: 2, Data: [8]byte{4, 5}}, in.next(t, hal.Frame).Frame)
	require.Equal(t, hal.CANFrame{ID: 0x1ABCDEF0, Extended: true, Length: 1, Data: [8]byte{6}}, in.next(t, hal.Frame).Frame)
}

func TestCANErrorFramesAreAlarmsAndBusOffIsALoss(t *testing.T) {
	in, put := onBus(t, nil)
	for range 50 {
		put(unix.CAN_ERR_FLAG | unix.CAN_ERR_ACK)
	}
	put(unix.CAN_ERR_FLAG | unix.CAN_ERR_BUSOFF | unix.CAN_ERR_CRTL)
	require.Contains(t, in.next(t, hal.Alarm).Reason, "NoAck")
	last, alarms := <-in, 1
	for ; last.Kind == hal.Alarm; last = <-in {
		alarms++
	}
	require.Less(t, alarms, 25)
	require.Equal(t, hal.Down, last.Kind)
	require.Contains(t, last.Reason, "bus-off")
}

// congested is a controller whose queue is full for some writes.
type congested struct {
	net.Conn
	refusals int
}

func (c *congested) Write(p []byte) (int, error) {
	if c.refusals--; c.refusals >= 0 {
		return 0, &net.OpError{Op: "write", Err: syscall.ENOBUFS}
	}
	return len(p), nil
}

func TestCANWaitsOutABurstButReportsAQueueThatStaysFull(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		require.NoError(t, newCANSession(&congested{refusals: 20}, nil).write(hal.Traffic{}))
		began := time.Now()
		require.ErrorContains(t, newCANSession(&congested{refusals: 1 << 30}, nil).write(hal.Traffic{}), "send queue is full")
		require.Less(t, time.Since(began), StuckAfter)
	})
}

func TestAbsentCANInterfaceIsWaitedFor(t *testing.T) {
	err := closing(t, CAN("no such name", nil, newInbox().deliver)).Err()
	require.ErrorContains(t, err, "no such CAN interface")
	require.NotErrorAs(t, err, new(Hopeless))
}
