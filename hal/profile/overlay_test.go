package profile

import (
	"bytes"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestFramingOfAnotherKindReplacesTheInheritedOne(t *testing.T) {
	want := Framing{Kind: FramingLengthPrefixed, Start: []int{0xA5, 0x5A}, LengthBytes: 2, Checksum: "crc16-ccitt"}
	for _, file := range []string{"testdata/extends-framing-merges.yaml", "testdata/extends-inherits-end-byte.yaml"} {
		p, err := Load(file)
		require.NoError(t, err)
		require.Equal(t, want, p.BTM.Framing, file)
		unpacked, err := Unpack(p.Pack())
		require.NoError(t, err)
		require.Equal(t, want, unpacked.BTM.Framing, file)
	}
}

func TestFramingsThatReliedOnMergingStillMerge(t *testing.T) {
	inherited := Framing{Kind: FramingDelimited, Start: []int{2}, End: []int{3}, Escape: 0x10, EscapeXOR: 0x20, Checksum: "crc8"}
	for keys, want := range map[string]Framing{
		"{kind: delimited, checksum: crc8}":                inherited,
		"{checksum: crc8}":                                 inherited,
		"{kind: hex-lines, end: , escape: , escape_xor: }": {Kind: FramingHexLines, Start: []int{2}, Checksum: "crc32"},
	} {
		p, err := Parse("rack.yaml", []byte("version: 1\nextends: loopback\nbtm: {framing: "+keys+"}"))
		require.NoError(t, err, keys)
		require.Equal(t, want, p.BTM.Framing, keys)
		unpacked, err := Unpack(p.Pack())
		require.NoError(t, err, keys)
		require.Equal(t, want, unpacked.BTM.Framing, keys)
	}
	_, err := Parse("rack.yaml", []byte("version: 1\nextends: loopback\nbtm: {framing: {kind: hex-lines}}"))
	require.ErrorContains(t, err, `rack.yaml:3: framing: the key "checksum" is missing`)
}

func TestOldCaptureKeepsTheFramingOfItsTraffic(t *testing.T) {
	p, err := Load("testdata/extends-inherits-end-byte.yaml")
	require.NoError(t, err)
	old, err := Unpack(bytes.Replace(p.Pack(), []byte(`,"framing_replaced":true`), nil, 1))
	require.NoError(t, err)
	require.Equal(t, []int{3}, old.BTM.Framing.End)
}
