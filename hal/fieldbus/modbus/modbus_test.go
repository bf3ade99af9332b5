package modbus_test

import (
	"encoding/hex"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"evcgw/hal"
	"evcgw/hal/fieldbus"
	"evcgw/hal/profile"
)

// endpoint is a link on modbus-rack's section, with a log of what it does.
type endpoint struct {
	link fieldbus.Link
	now  time.Duration
	log  []string
}

func (e *endpoint) Send(t hal.Traffic) { e.log = append(e.log, fmt.Sprintf("%X", t.Data)) }

func load(t testing.TB, keys string) fieldbus.Section {
	p, err := profile.Parse("rack.yaml", []byte("version: 1\nextends: modbus-rack\n"+keys))
	require.NoError(t, err)
	return p.TIU.Modbus
}

func newEndpoint(section fieldbus.Section, side fieldbus.Side) *endpoint {
	e := &endpoint{}
	e.link = section.Link(fieldbus.End{
		Side: side, Wire: e,
		Reject: func(reason string) { e.log = append(e.log, reason) },
		Deliver: func(_ time.Duration, message int, data []byte) bool {
			e.log = append(e.log, fmt.Sprintf("block %d is %X", message, data))
			return true
		},
	})
	e.link.Receive(0, hal.Traffic{Kind: hal.Up})
	return e
}

func (e *endpoint) take() string {
	log := strings.Join(e.log, "; ")
	e.log = nil
	return log
}

// hear hands over bytes one by one, and returns what they lead to.
func (e *endpoint) hear(text string) string {
	data, err := hex.DecodeString(strings.ReplaceAll(text, " ", ""))
	if err != nil {
		panic(err)
	}
	for i := range data {
		e.link.Receive(e.now, hal.Traffic{Kind: hal.Bytes, Data: data[i : i+1]})
	}
	return e.take()
}

func (e *endpoint) pass(d time.Duration) string {
	e.now += d
	e.link.Tick(e.now)
	return e.take()
}

func (e *endpoint) send(message int, data ...byte) string {
	e.link.Send(e.now, message, data)
	return e.take()
}

func TestClientSetsTheWatchdogAndThenAsksOneThingAtATime(t *testing.T) {
	e := newEndpoint(load(t, "tiu: {modbus: {setup: [{register: 0x1121, value: 0xBECF}]}}"), fieldbus.Gateway)
	require.Equal(t, "00010000000601061121BECF", e.take())
	require.Empty(t, e.send(0, 0))
	require.Empty(t, e.pass(0))
	require.Equal(t, "000200000006010610000005", e.hear("0001 0000 0006 01 06 1121 BECF"))
	require.Equal(t, "000300000006010310000001", e.hear("0002 0000 0006 01 06 1000 0005"))
	require.Equal(t, "the module is not set up yet", e.link.Doubt())
	require.Equal(t, "000400000008010F000000080100", e.hear("0003 0000 0005 01 03 02 0005"))
	require.Equal(t, "the module has not confirmed the writing of coils 0 to 7 yet", e.link.Doubt())
	require.Equal(t, "000500000006010200000010", e.hear("0004 0000 0006 01 0F 0000 0008"))
	require.Empty(t, e.link.Doubt())
	require.Equal(t, "block 0 is 2102; 000600000006010400000001", e.hear("0005 0000 0005 01 02 02 2102"))
	require.Equal(t, "000700000008010F000000080107", e.send(0, 7), "a new brake command does not wait for the reply")
	require.Equal(t, "block 1 is 8813", e.hear("0006 0000 0005 01 04 02 1388"))

	require.Contains(t, e.pass(time.Second), "does not answer the writing of coils 0 to 7 within")
	require.Equal(t, "the module has not confirmed the writing of coils 0 to 7 for 500ms", e.link.Doubt())
	require.Contains(t, e.hear("0007 0000 0006 01 0F 0000 0008"), "transaction 7 is late")
	require.Equal(t, "the module refuses the writing of coils 0 to 7 with exception 4: it has failed, or its watchdog has run out; 00090000000601061121BECF",
		e.hear("0008 0000 0003 01 8F 04"))
}

func TestAWatchdogThatCannotBeSetIsALastingDoubt(t *testing.T) {
	for replies, want := range map[string]string{
		"0001 0000 0003 01 86 02":                                     "the module refuses the writing of register 4096 with exception 2: it has no such address; addresses count from 0",
		"0001 0000 0006 01 06 1000 0004":                              "the reply 0610000004 does not fit the writing of register 4096",
		"0001 0000 0006 01 06 1000 0005 0002 0000 0005 01 03 02 0000": "the reading of the watchdog's register 4096 gives 0, although 5 was written",
	} {
		e := newEndpoint(load(t, ""), fieldbus.Gateway)
		require.Contains(t, e.hear(replies), want)
		require.Equal(t, want, e.link.Doubt())
		require.Contains(t, e.pass(time.Second), "010610000005", "it is tried again")
	}
}

func TestReadOnlyClientWritesNothing(t *testing.T) {
	e := newEndpoint(fieldbus.ReadOnly(load(t, "tiu: {modbus: {setup: [{register: 1, value: 2}]}}")), fieldbus.Gateway)
	require.Equal(t, "000100000006010310000001", e.take())
	require.Empty(t, e.send(0, 7))
	require.Empty(t, e.hear("0001 0000 0005 01 03 02 0000"))
	require.Equal(t, "000200000006010200000010", e.pass(0))
	require.Empty(t, e.link.Doubt())
}

func TestModuleAnswersAndItsWatchdogRunsOnceItIsSet(t *testing.T) {
	e := newEndpoint(load(t, ""), fieldbus.Vehicle)
	require.Empty(t, e.hear("0001 0000 0006 01 02 0005 0005"), "no input has a value yet")
	require.Empty(t, e.send(0, 0x21, 0x02))
	require.Equal(t, "00010000000401020111", e.send(1, 0x88, 0x13))
	for request, want := range map[string]string{
		"0006 01 04 0000 0001":         "00050104021388",
		"0006 01 04 0000 0002":         "0003018402",
		"0006 01 01 0000 0000":         "0003018103",
		"0002 01 2B":                   "000301AB01",
		"0006 09 04 0000 0001":         "000309840B",
		"0006 01 05 0000 1234":         "0003018503",
		"0009 01 0F 0000 0008 02 FFFF": "0003018F03",
	} {
		require.True(t, strings.HasSuffix(e.hear("0002 0000"+request), "00020000"+want), request)
	}
	require.Equal(t, "block 0 is 01; 00030000000601050000FF00", e.hear("0003 0000 0006 01 05 0000 FF00"))
	require.Empty(t, e.pass(time.Minute))
	e.hear("0004 0000 0006 01 06 1000 0005 0005 0000 0008 01 0F 0000 0008 01 07")
	require.Empty(t, e.pass(500*time.Millisecond))
	require.Equal(t, "block 0 is 00", e.pass(time.Millisecond))
}

// Whatever came before, either end finds its frames again after a pause.
func FuzzStream(f *testing.F) {
	section := load(f, "")
	f.Add([]byte("\x00\x01\x00\x00\x00\x06\x01\x06\x10\x00\x00\x05\x00\x02\x00\x00\x00\x08\x01\x0F\x00\x00\x00\x08\x01\x07"))
	f.Fuzz(func(t *testing.T, data []byte) {
		client, module := newEndpoint(section, fieldbus.Gateway), newEndpoint(section, fieldbus.Vehicle)
		module.send(0, 0, 0)
		module.send(1, 0x88, 0x13)
		for _, e := range []*endpoint{client, module} {
			e.pass(0)
			e.link.Receive(0, hal.Traffic{Kind: hal.Bytes, Data: data})
			e.pass(time.Second)
		}
		require.Contains(t, client.hear("FFFF 0000 0003 01 84 02"), "transaction 65535 is late")
		require.Contains(t, module.hear("0009 0000 0006 01 04 0000 0001"), "0009000000050104021388")
	})
}
