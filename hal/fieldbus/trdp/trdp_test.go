package trdp

import (
	"encoding/binary"
	"encoding/hex"
	"fmt"
	"hash/crc32"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"evcgw/hal"
	"evcgw/hal/fieldbus"
)

// endpoint is a link with what it has sent, delivered and refused.
type endpoint struct {
	fieldbus.Link
	log []string
}

func (e *endpoint) Send(t hal.Traffic) { e.log = append(e.log, hex.EncodeToString(t.Data)) }

func newEndpoint(s *Section, comID uint32) *endpoint {
	s.Receive = []Telegram{{comID, fieldbus.Message{Period: 100 * time.Millisecond}}}
	s.Send = s.Receive
	e := &endpoint{}
	e.Link = s.Link(fieldbus.End{
		Wire:   e,
		Reject: func(reason string) { e.log = append(e.log, reason) },
		Deliver: func(_ time.Duration, _ int, data []byte) bool {
			e.log = append(e.log, fmt.Sprintf("took %X", data))
			return true
		},
	})
	return e
}

// hear returns what a datagram leads to.
func (e *endpoint) hear(now time.Duration, data []byte) []string {
	e.log = nil
	e.Receive(now, hal.Traffic{Kind: hal.Bytes, Data: data})
	return e.log
}

// The frames are the first two that TCNOpen's TRDP library (2.2) sends when it is asked to
// publish the same data under the same ComId and topography counters.
func TestFramesAreThoseOfTCNOpen(t *testing.T) {
	for _, c := range []struct {
		section Section
		comID   uint32
		data    []byte
		frames  []string
	}{
		{Section{}, 1001, []byte{1, 2, 3, 4}, []string{
			"0000000001005064000003e9000000000000000000000004000000000000000000000000385d391901020304",
			"0000000101005064000003e9000000000000000000000004000000000000000000000000cbcdcb2f01020304",
		}},
		{Section{ETBTopology: 0x11223344, TrainTopology: 0x55667788}, 0xA0B0C0D0, []byte{1, 2, 3, 4, 5}, []string{
			"0000000001005064a0b0c0d01122334455667788000000050000000000000000000000006485bfc20102030405000000",
			"0000000101005064a0b0c0d011223344556677880000000500000000000000000000000097154df40102030405000000",
		}},
	} {
		e := newEndpoint(&c.section, c.comID)
		e.Link.Send(0, 0, c.data)
		e.Link.Send(0, 0, c.data)
		require.Equal(t, c.frames, e.log)
		for _, frame := range c.frames {
			data, err := hex.DecodeString(frame)
			require.NoError(t, err)
			require.Equal(t, []string{fmt.Sprintf("took %X", c.data)}, e.hear(0, data))
		}
	}
}

func numbered(count uint32) []byte {
	return (&packet{sequence: count, kind: processData, comID: 7, dataset: []byte{0xAB}}).appendTo(nil)
}

func TestSequenceCounter(t *testing.T) {
	e := newEndpoint(&Section{}, 7)
	for _, c := range []struct {
		ms    time.Duration
		count uint32
		want  string
	}{
		{0, 0xFFFFFFFE, "[took AB]"},
		{10, 0xFFFFFFFE, "[ComId 7 repeats the sequence counter 4294967294]"},
		{20, 1, "[ComId 7: 2 lost before sequence counter 1 took AB]"},
		{30, 0xFFFFFFFF, "[ComId 7 has the sequence counter 4294967295, which is older than 1]"},
		{40, 2, "[took AB]"},
		{50, 0, "[took AB]"},
		{60, 900, "[ComId 7: 899 lost before sequence counter 900 took AB]"},
		{500, 900, "[ComId 7 repeats the sequence counter 900]"},
		{510, 5, "[took AB]"},
	} {
		require.Equal(t, c.want, fmt.Sprint(e.hear(c.ms*time.Millisecond, numbered(c.count))))
	}
}

func TestHeaderFaults(t *testing.T) {
	changed := func(at int, value byte) []byte {
		data := numbered(1)
		data[at] = value
		binary.LittleEndian.PutUint32(data[checked:], crc32.ChecksumIEEE(data[:checked]))
		return data
	}
	for want, data := range map[string][]byte{
		"shorter than a TRDP header":     numbered(1)[:39],
		"TRDP version 2.0":               changed(4, 2),
		"announces 9 bytes of data":      changed(23, 9),
		"etb_topo_count 3 and op_trn":    changed(15, 3),
		"op_trn_topo_count 3, which are": changed(19, 3),
	} {
		log := newEndpoint(&Section{}, 7).hear(0, data)
		require.Len(t, log, 1)
		require.Contains(t, log[0], want)
	}
	require.Empty(t, newEndpoint(&Section{}, 7).hear(0, changed(11, 8)), "another ComId")
	require.Empty(t, newEndpoint(&Section{}, 7).hear(0, changed(7, 'r')), "a pull request")
	require.Equal(t, []string{"took AB"}, newEndpoint(&Section{}, 7).hear(0, changed(5, 1)), "version 1.1")
	for bit := range 8 * headerSize {
		data := numbered(1)
		data[bit/8] ^= 1 << (bit % 8)
		require.Equal(t, []string{"a datagram has a wrong TRDP header check sequence"}, newEndpoint(&Section{}, 7).hear(0, data))
	}
}

func FuzzPacket(f *testing.F) {
	f.Add(numbered(1))
	f.Fuzz(func(t *testing.T, data []byte) {
		if len(data) >= headerSize {
			data = append([]byte(nil), data...)
			binary.LittleEndian.PutUint32(data[checked:], crc32.ChecksumIEEE(data[:checked]))
		}
		if p, err := parsePacket(data); err == nil {
			again, err := parsePacket(p.appendTo(nil))
			require.NoError(t, err)
			require.Equal(t, p, again)
		}
	})
}
