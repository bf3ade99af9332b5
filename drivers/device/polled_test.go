package device

import (
	"io"
	"net"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"evcgw/hal"
)

func TestAnUnansweredRequestResetsTheConnection(t *testing.T) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	require.NoError(t, err)
	t.Cleanup(func() { _ = listener.Close() })
	in := newInbox()
	d := closing(t, DialPolled(listener.Addr().String(), 50*time.Millisecond, in.deliver))
	conn, err := listener.Accept()
	require.NoError(t, err)
	t.Cleanup(func() { _ = conn.Close() })
	in.next(t, hal.Up)
	time.Sleep(150 * time.Millisecond)
	require.Empty(t, in, "silence is no fault while nothing is asked")

	d.Send(hal.Traffic{Kind: hal.Bytes, Data: []byte{1}})
	require.Contains(t, in.next(t, hal.Down).Reason, "no answer for 50ms")
	_, err = io.ReadAll(conn)
	require.Error(t, err, "a reset, which drops what is unsent, and no orderly end")
	in.next(t, hal.Up)
}
