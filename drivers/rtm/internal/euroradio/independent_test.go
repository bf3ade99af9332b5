package euroradio

import (
	"testing"

	"github.com/stretchr/testify/require"
)

// The figures are those of a handshake in the tests of heng222/RsspII. Its responder
// is of ETCS ID type 6, which is no RBC, so the steps are taken one by one.
func TestHandshakeOfAnIndependentImplementation(t *testing.T) {
	const responder, initiator = 0x8AC001, 0x8AC002
	key := Key(unhex("A345346898012ABFCDBE345678BFEA3212AE342145789850"))
	ra, rb := Nonce(unhex("1FD3A1CE7B87E9B0")), Nonce(unhex("0F95EF4A6625A90D"))
	au2 := append(hello(0xC5, responder, ra), unhex("A6863393B93B510D")...)

	onboard, _ := Call(initiator, responder, holding(key), rb)
	onboard.peerType = 0xC5 >> 5
	_, met := onboard.meet(au2, &onboard.ra)
	require.True(t, met)
	au3 := onboard.answerAU2(au2).Reply
	require.Equal(t, unhex("06"+"2E93894797EC2874"), au3)

	trackside := Answer(responder, holding(key), ra)
	trackside.Handle(hello(TypeEngine<<5|typeAU1, initiator, rb))
	require.True(t, trackside.Handle(au3).Connected)
}
