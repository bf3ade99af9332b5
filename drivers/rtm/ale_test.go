package rtm_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/drivers/rtm"
	"evcgw/drivers/rtm/internal/ale"
	"evcgw/hal"
	"evcgw/kernel"
)

// calling returns a radio whose connect request has just left.
func calling(t *testing.T, version uint8) (r *radio, request []byte) {
	r = &radio{}
	r.driver = rtm.New(rtm.Config{Engine: 77, Keys: rtm.SimulatedKeys(1), ALEVersion: version}, r, &r.up)
	r.driver.Request(0, kernel.RadioRequest{Kind: kernel.RadioConnect, RBC: rbcA})
	r.driver.Receive(0, hal.Traffic{Kind: hal.Up, Peer: rbcA})
	require.Len(t, r.up, 2)
	return r, r.up[1].Data
}

func TestConnectRequestHasTheAgreedVersionAndAsksForClassD(t *testing.T) {
	for configured, want := range map[uint8]byte{0: 1, 3: 3} {
		_, request := calling(t, configured)
		assert.Equal(t, want, request[2])
		assert.Equal(t, byte(3), request[ale.HeaderSize+8], "the class of service")
	}
}

func TestRBCMayHaveAnyVersionOctet(t *testing.T) {
	for _, version := range []uint8{2, 255} {
		r := newRadio(1, rtm.SimulatedKeys(1))
		r.fake = rtm.NewFake(rtm.Config{Keys: rtm.SimulatedKeys(1), ALEVersion: version}, &r.down)
		r.request(kernel.RadioConnect, rbcA)
		require.NoError(t, r.fake.Send(rbcA, []byte{32}))
		require.Equal(t, version, r.down[0].Data[2])
		r.settle()
		assert.Equal(t, []byte{32}, r.last().Message)
		assert.Empty(t, r.rejected)
	}
}

func TestDisconnectWithoutADIGivesItsOwnReason(t *testing.T) {
	for body, want := range map[string]string{
		"\x06\x03":         "released by the RBC: busy (ALE reason 6/3)",
		"\x11\x01":         "released by the RBC: ALE reason 17/1",
		"":                 "released by the RBC: no transport service (Euroradio reason 1/6)",
		"\x06\x03\x00\x00": "released by the RBC: no transport service (Euroradio reason 1/6)",
		"\x11\x03\x02":     "released by the RBC: no authentication key for this peer (Euroradio reason 3/2)",
	} {
		r, _ := calling(t, 0)
		r.up = nil
		var rbc ale.Writer
		r.driver.Receive(time.Second, hal.Traffic{Kind: hal.Bytes, Peer: rbcA, Data: rbc.Encode(ale.Packet{Type: ale.Disconnect, PDU: []byte(body)})})
		assert.Equal(t, []kernel.RadioEvent{{Kind: kernel.RadioDisconnected, RBC: rbcA, Reason: want}}, r.inputs)
		assert.Equal(t, queue{{Kind: hal.Close, Peer: rbcA}}, r.up, "a disconnect gets no answer")
		assert.Empty(t, r.rejected)
	}
}
