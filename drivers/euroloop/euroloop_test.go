package euroloop_test

import (
	"bytes"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/drivers/euroloop"
	"evcgw/drivers/internal/haltest"
	"evcgw/hal"
	"evcgw/hal/profile"
	"evcgw/kernel"
)

var usual = new(profile.Euroloop).Frames()

func frameOf(t testing.TB, message []byte) []byte {
	var wire haltest.Recorder
	require.NoError(t, euroloop.NewFake(usual, &wire).Send(message))
	return wire.Take()[0].Data
}

func TestMessagesArriveHoweverTheyAreCut(t *testing.T) {
	short, long := []byte{0xA0, 2, 3, 0x10, 0xFF, 0x80}, bytes.Repeat([]byte{0x10}, euroloop.MaxMessage)
	var port haltest.Recorder
	driver := euroloop.New(usual, &port)
	for _, b := range append(frameOf(t, short), frameOf(t, long)...) {
		driver.Receive(0, hal.Traffic{Kind: hal.Bytes, Data: []byte{b}})
	}
	assert.Equal(t, []kernel.Input{kernel.LoopMessage{Message: short}, kernel.LoopMessage{Message: long}}, port.Inputs)
	assert.Empty(t, port.Rejected)
}

func TestBrokenFramesAreReportedAndNotPassedOn(t *testing.T) {
	frame := frameOf(t, []byte{0xA0, 0xC0, 0x40, 0x40, 0xFF, 0x80})
	corrupt := bytes.Clone(frame)
	corrupt[2] ^= 1
	for name, data := range map[string][]byte{"checksum": corrupt, "unfinished": frame[:4]} {
		var port haltest.Recorder
		driver := euroloop.New(usual, &port)
		driver.Receive(0, hal.Traffic{Kind: hal.Bytes, Data: data})
		driver.Tick(time.Second)
		assert.Empty(t, port.Inputs, name)
		assert.Len(t, port.Rejected, 1, name)
	}
	assert.ErrorContains(t, euroloop.NewFake(usual, new(haltest.Recorder)).Send([]byte{1}), "1 bytes")
}

func FuzzDriver(f *testing.F) {
	f.Add(frameOf(f, []byte{0xA0, 0xC0, 0x40, 0x40, 0xFF, 0x80}))
	f.Fuzz(func(t *testing.T, data []byte) {
		var port haltest.Recorder
		driver := euroloop.New(usual, &port)
		driver.Receive(0, hal.Traffic{Kind: hal.Bytes, Data: data})
		driver.Tick(time.Second)
		for _, in := range port.Inputs {
			size := len(in.(kernel.LoopMessage).Message)
			assert.True(t, size >= euroloop.MinMessage && size <= euroloop.MaxMessage)
		}
	})
}
