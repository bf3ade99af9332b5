package rtm_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/drivers/internal/haltest"
	"evcgw/drivers/rtm"
	"evcgw/kernel"
	"evcgw/kernel/etcs"
)

var caller = etcs.NewRBCID(84, 1)

// placeCall lets an RBC call a driver. It returns a function that carries the traffic until there is none.
func placeCall(t *testing.T, near rtm.Config) (port *haltest.Recorder, fake *rtm.Fake, carry func()) {
	port, farWire := new(haltest.Recorder), new(haltest.Recorder)
	near.Engine = 7
	driver := rtm.New(near, port, port)
	fake = rtm.NewFake(rtm.Config{Engine: 7, Keys: rtm.SimulatedKeys(1), CarriesCalls: true}, farWire)
	carry = func() {
		for sent := farWire.Take(); len(sent) > 0; sent = farWire.Take() {
			for _, traffic := range sent {
				driver.Receive(0, traffic)
			}
			for _, traffic := range port.Take() {
				fake.Receive(0, traffic)
			}
		}
	}
	require.NoError(t, fake.Call(0, caller))
	carry()
	return port, fake, carry
}

func TestACallNeedsTheOptionAndTheKey(t *testing.T) {
	called := kernel.RadioEvent{Kind: kernel.RadioCalled, RBC: caller, Responder: caller}
	port, fake, _ := placeCall(t, rtm.Config{AnswersCalls: true, Keys: rtm.SimulatedKeys(1)})
	assert.Equal(t, []kernel.Input{called}, port.Inputs)
	assert.True(t, fake.IsConnected(caller))

	for _, near := range []rtm.Config{{Keys: rtm.SimulatedKeys(1)}, {AnswersCalls: true, Keys: rtm.SimulatedKeys(2)}} {
		port, fake, _ = placeCall(t, near)
		assert.NotContains(t, port.Inputs, called)
		assert.False(t, fake.IsConnected(caller))
	}
	assert.ErrorIs(t, rtm.NewFake(rtm.Config{}, port).Call(0, caller), rtm.ErrNoCalls)
}

func TestHighPriorityDataNeedsTheOption(t *testing.T) {
	for fitted, kind := range map[bool]kernel.RadioEventKind{true: kernel.RadioReceived, false: kernel.RadioDisconnected} {
		port, fake, carry := placeCall(t, rtm.Config{AnswersCalls: true, HighPriority: fitted, Keys: rtm.SimulatedKeys(1)})
		require.NoError(t, fake.SendHighPriority(caller, []byte{16}))
		carry()
		require.Len(t, port.Inputs, 2)
		event := port.Inputs[1].(kernel.RadioEvent)
		assert.Equal(t, kind, event.Kind)
		assert.Equal(t, fitted, event.HighPriority)
	}
}
