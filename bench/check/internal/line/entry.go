package line

import (
	"evcgw/bench/source"
	"evcgw/kernel/language"
)

// Entry is one telegram or radio message of a file.
type Entry struct {
	*source.Item
	File  string
	Index int // among all entries

	// Refusal says why a receiver must refuse the entry.
	Refusal error
	Version language.Version
	// Telegram is set if the header of a balise telegram or loop message was read.
	Telegram *language.Telegram
	// Message is set if a radio message was read whole.
	Message *language.Message
	// Unread is set when the packets are not known: the entry is refused, is a
	// header alone, or has a system version whose layouts the rules do not know.
	Unread bool
	// Copies are the entries that repeat this one's packets at the same place.
	Copies []*Entry
}

// NewEntry takes an item with what was read of its bits.
func NewEntry(file string, index int, it *source.Item, read *language.Explanation, refusal error) *Entry {
	e := &Entry{Item: it, File: file, Index: index, Refusal: refusal, Version: read.Version}
	whole := false
	switch {
	case read.Telegram != nil && read.Telegram.HeaderRead:
		e.Telegram, e.Version = read.Telegram, read.Telegram.Version
		whole = read.Telegram.Bits > language.HeaderBits || read.Telegram.Loop
	case read.Message != nil && read.Err == nil:
		e.Message, whole = read.Message, true
	}
	knownLayouts := e.Version.X() == 1 || e.Version.X() == 2
	e.Unread = !whole || refusal != nil || !knownLayouts
	return e
}

// IsBalise reports whether the entry is a balise telegram with a readable header.
func (e *Entry) IsBalise() bool { return e.Telegram != nil && !e.Telegram.Loop }

// IsDefault reports whether the entry is a default telegram (3.16.2.4.8).
func (e *Entry) IsDefault() bool {
	return language.Find[*language.DefaultInformation](e.Packets()) != nil
}

// Packets returns the packets as they were sent, or nil if they are not known.
func (e *Entry) Packets() []language.Packet {
	switch {
	case e.Unread:
		return nil
	case e.Message != nil:
		return e.Message.Packets
	}
	return e.Telegram.Packets
}

// Media returns the media that may have carried the entry. A radio message does
// not say whether an RBC or a radio infill unit sent it.
func (e *Entry) Media() []language.Medium {
	switch {
	case e.Telegram != nil:
		return []language.Medium{e.Telegram.Medium()}
	case e.Message.ID == language.MsgInfillMA:
		return []language.Medium{language.MediumRIU}
	case e.Message.ID == language.MsgGeneral:
		return []language.Medium{language.MediumRBC, language.MediumRIU}
	}
	return []language.Medium{language.MediumRBC}
}

// CheckMedium returns an error unless one of the entry's media may carry all the packets.
func (e *Entry) CheckMedium(packets ...language.Packet) error {
	var first error
	for _, medium := range e.Media() {
		err := language.CheckMedium(medium, packets)
		if err == nil {
			return nil
		}
		if first == nil {
			first = err
		}
	}
	return first
}
