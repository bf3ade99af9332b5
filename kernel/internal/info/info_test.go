package info

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"evcgw/kernel/language"
	"evcgw/kernel/origin"
)

func TestVersionIsKnownFromTheFirstByte(t *testing.T) {
	for first := range 256 {
		for _, length := range []int{1, 27} {
			data := make([]byte, length)
			data[0] = byte(first)
			read := ReadTelegram(data, language.MediumBalise, origin.Origin{})
			assert.Equal(t, language.Version(first&0x7F), read.Version, "%x", data)
		}
	}
}

func TestTranslatedPacketsKeepTheirTelegrams(t *testing.T) {
	var c Content
	c.Begin(language.Nominal)
	for input := range uint64(2) {
		p := &language.TrackConditionsV1{Header: language.Header{Dir: language.Both}}
		c.Add([]language.Packet{p}, language.V11, origin.Origin{Input: input})
	}
	m := c.Message(Reference{})
	c.Begin(language.Nominal)
	c.Add([]language.Packet{&language.DefaultInformation{Header: language.Header{Dir: language.Both}}}, language.V20, origin.Origin{})

	for input := range uint64(2) {
		assert.Equal(t, origin.Origin{Input: input}.WithPacket(206), m.OriginOf(m.Packets[input]))
	}
}
