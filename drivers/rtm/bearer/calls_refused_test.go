package bearer

import (
	"net"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/drivers/rtm"
	"evcgw/drivers/rtm/internal/ale"
	"evcgw/drivers/rtm/internal/euroradio"
	"evcgw/hal"
	"evcgw/hal/profile"
)

func TestOnBoardRefusesCallsWithAReason(t *testing.T) {
	section := profile.RTM{Bearer: profile.BearerTCP, RBCs: []profile.RBC{{ID: 1}, {ID: 2, Bearer: profile.BearerDTLS}}}
	heard := make(chan hal.Traffic, 32)
	var keys rtm.Keys
	d := NewDialer(section, keys, func(traffic hal.Traffic) { heard <- traffic })
	address, err := d.Answer("127.0.0.1:0")
	require.NoError(t, err)
	defer func() { assert.NoError(t, d.Close()) }()

	call := func(p ale.Packet, want hal.TrafficKind) (reason string) {
		conn, err := net.Dial("tcp", address)
		require.NoError(t, err)
		t.Cleanup(func() { _ = conn.Close() })
		p.PDU = []byte{1}
		_, err = conn.Write(new(ale.Writer).Encode(p))
		require.NoError(t, err)
		for {
			select {
			case traffic := <-heard:
				if traffic.Kind != hal.Bytes {
					require.Equal(t, want, traffic.Kind, traffic.Reason)
					return traffic.Reason
				}
			case <-time.After(30 * time.Second):
				require.FailNow(t, "the call was neither taken nor refused")
			}
		}
	}
	from := func(kind uint8, id uint32) ale.Packet {
		return ale.Packet{Type: ale.ConnectRequest, Sender: ale.NewID(kind, id)}
	}
	rbc := euroradio.TypeOf(1)
	assert.Contains(t, call(from(euroradio.TypeRIU, 1), hal.Alarm), "is no RBC")
	assert.Contains(t, call(from(rbc, 3), hal.Alarm), "is not listed under rtm.rbcs")
	assert.Contains(t, call(from(rbc, 2), hal.Alarm), "has the bearer dtls")
	call(from(rbc, 1), hal.Open)
	assert.Contains(t, call(from(rbc, 1), hal.Alarm), "has a connection already")
}
