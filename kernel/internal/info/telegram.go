package info

import (
	"evcgw/kernel/language"
	"evcgw/kernel/origin"
)

// Telegram is a balise's telegram or a loop's message, as far as it could be decoded. Its
// Version is known even if its header is not (3.17.3.3).
type Telegram struct {
	language.Telegram
	Invalid error // what is wrong with it
	Origin  origin.Origin
}

// ReadTelegram decodes what a balise or a loop has sent, and checks that this medium may send
// its packets (3.16.1.1 a). The origin gains the sender's identity, if the header gives one.
// The data must not be empty.
func ReadTelegram(data []byte, medium language.Medium, from origin.Origin) Telegram {
	t, err := language.DecodeTelegram(data)
	t.Version = language.Version(data[0] & 0x7F) // the decoder leaves out a value that is not valid
	if t.HeaderRead && t.Loop == (medium == language.MediumLoop) {
		from.Group = t.Group
	}
	if err == nil {
		err = language.CheckMedium(medium, t.Packets)
	}
	return Telegram{Telegram: t, Invalid: err, Origin: from}
}
