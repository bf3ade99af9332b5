package ale

import (
	"encoding/hex"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestPublishedHeaders(t *testing.T) {
	for _, c := range []struct {
		size     int
		sequence uint16
		kind     Type
		want     string
	}{
		{0x1E, 0, ConnectRequest, "001e011a000001011089"},
		{0x21, 0, ConnectConfirm, "0021011a00000102f38e"},
		{0x11, 1, Data, "0011011a000101038d12"},
		{0x2A, 2, Data, "002a011a00020103c6e0"},
		{0x0B, 3, Disconnect, "000b011a0003010457a0"},
	} {
		packet := make([]byte, 2+c.size)
		putHeader(packet, defaultVersion, 0x1A, c.sequence, c.kind)
		assert.Equal(t, c.want, hex.EncodeToString(packet[:HeaderSize]))
	}
}

var conversation = []Packet{
	{Type: ConnectRequest, Sender: NewID(2, 0x123456), Called: NewID(1, 0x6A8001), PDU: make([]byte, 13)},
	{Type: ConnectConfirm, Sender: NewID(1, 0x6A8001), PDU: make([]byte, 21)},
	{Type: Data, PDU: make([]byte, MaxBody)},
	{Type: Disconnect, PDU: []byte{0x10, 0, 0}},
}

func encodeAll() (packets [][]byte) {
	var w Writer
	for _, p := range conversation {
		packets = append(packets, w.Encode(p))
	}
	return packets
}

func readAll(stream []byte, piece int) (packets []Packet, err error) {
	var r Reader
	for part := range slices.Chunk(stream, piece) {
		r.Feed(part)
		for {
			p, ok, err := r.Next()
			if err != nil {
				return packets, err
			}
			if !ok {
				break
			}
			packets = append(packets, p)
		}
	}
	return packets, nil
}

func TestStreamMayBeCutAnywhere(t *testing.T) {
	raw := encodeAll()
	assert.Equal(t, "02123456"+"016a8001"+"03", hex.EncodeToString(raw[0][HeaderSize:][:9]))
	for _, piece := range []int{1, 7, 4096} {
		got, err := readAll(slices.Concat(raw...), piece)
		require.NoError(t, err)
		assert.Equal(t, conversation, got)
	}
}

func TestDuplicateIsDroppedAndGapIsAnError(t *testing.T) {
	raw := encodeAll()
	got, err := readAll(slices.Concat(raw[0], raw[1], raw[1], raw[0], raw[2]), 64)
	require.NoError(t, err)
	assert.Equal(t, conversation[:3], got)

	_, err = readAll(slices.Concat(raw[0], raw[2]), 64)
	assert.EqualError(t, err, "ALE packet 1 is missing: got 2")
}

func TestSequenceNumberWraps(t *testing.T) {
	w, r := Writer{sequence: 0xFFFF}, Reader{sequence: 0xFFFF}
	for range 2 {
		r.Feed(w.Encode(conversation[3]))
		_, ok, err := r.Next()
		require.NoError(t, err)
		assert.True(t, ok)
	}
}

func TestBadHeadersAreErrors(t *testing.T) {
	for bit := range 8 * HeaderSize {
		raw := encodeAll()[0]
		raw[bit/8] ^= 1 << (bit % 8)
		_, err := readAll(raw, 64)
		assert.ErrorContains(t, err, "checksum")
	}
	huge := make([]byte, HeaderSize+MaxBody+1)
	putHeader(huge, defaultVersion, applicationATP, 0, Data)
	_, err := readAll(huge[:HeaderSize], 64)
	assert.ErrorContains(t, err, "1043 octets", "refused before the body arrives")
}

func FuzzReader(f *testing.F) {
	f.Add(slices.Concat(encodeAll()...), uint8(3), uint8(1), []byte{1})
	f.Fuzz(func(t *testing.T, stream []byte, piece, kind uint8, body []byte) {
		// A sound header goes first, since the fuzzer would rarely find a checksum.
		first := append(make([]byte, HeaderSize), body...)
		putHeader(first, defaultVersion, applicationATP, 0, Type(kind))
		stream = append(first, stream...)
		whole, errWhole := readAll(stream, len(stream))
		cut, errCut := readAll(stream, 1+int(piece))
		require.Equal(t, whole, cut)
		require.Equal(t, errWhole, errCut)
	})
}
