package adaptor_test

import (
	"io"
	"net"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/drivers/adaptor"
	"evcgw/hal"
)

type listening struct {
	*adaptor.Server
	t       *testing.T
	traffic chan hal.Traffic
}

func listen(t *testing.T) listening {
	traffic := make(chan hal.Traffic, 16)
	s, err := adaptor.Listen("127.0.0.1:0", func(t hal.Traffic) { traffic <- t })
	require.NoError(t, err)
	t.Cleanup(func() { assert.NoError(t, s.Close()) })
	return listening{s, t, traffic}
}

func (l listening) dial() net.Conn {
	conn, err := net.Dial("tcp", l.Addr())
	require.NoError(l.t, err)
	require.NoError(l.t, conn.SetDeadline(time.Now().Add(time.Minute)))
	l.t.Cleanup(func() { _ = conn.Close() })
	return conn
}

func (l listening) expect(kind hal.TrafficKind, reason string) {
	l.t.Helper()
	select {
	case got := <-l.traffic:
		require.Equal(l.t, kind, got.Kind, got.Reason)
		require.Contains(l.t, got.Reason, reason)
	case <-time.After(time.Minute):
		l.t.Fatalf("no %v", kind)
	}
}

func TestServerServesOneClientAtATime(t *testing.T) {
	s := listen(t)
	first := s.dial()
	s.expect(hal.Up, "")
	second := s.dial()
	s.expect(hal.Alarm, "another client is connected")
	_, err := second.Read(make([]byte, 1))
	require.ErrorIs(t, err, io.EOF)
	require.NoError(t, first.Close())
	s.expect(hal.Down, "the client hung up")
	s.dial()
	s.expect(hal.Up, "")
}

func TestServerSendsWhatIsQueuedBeforeItCloses(t *testing.T) {
	s := listen(t)
	conn := s.dial()
	s.expect(hal.Up, "")
	s.Send(hal.Traffic{Kind: hal.Bytes, Data: []byte("brake")})
	require.NoError(t, s.Close())
	got, err := io.ReadAll(conn)
	require.NoError(t, err)
	assert.Equal(t, "brake", string(got))
	assert.Empty(t, s.traffic)
}

func TestClientThatDoesNotReadIsDroppedWithoutBlocking(t *testing.T) {
	s := listen(t)
	s.dial()
	s.expect(hal.Up, "")
	for range 4 * adaptor.MaxUnsent {
		s.Send(hal.Traffic{Kind: hal.Bytes, Data: make([]byte, 4000)})
	}
	s.expect(hal.Down, "send queue overflow")
}
