package scenario

import (
	"slices"
	"sync"

	"evcgw/kernel/language"
)

// layoutNames remembers the variables of packets or messages, since listing them
// takes many walks through a layout. Callers must not change a list.
type layoutNames struct{ known sync.Map }

func (l *layoutNames) of(number uint8, v language.Version, list func() []string) []string {
	key := [2]uint8{number, uint8(v)}
	cached, ok := l.known.Load(key)
	if !ok {
		cached, _ = l.known.LoadOrStore(key, slices.Clip(list()))
	}
	names, _ := cached.([]string)
	return names
}

var packetNames, trainPacketNames, messageNames layoutNames

// packetVariables returns the variables of a track-to-train packet, or nil.
func packetVariables(number uint8, v language.Version) []string {
	return packetNames.of(number, v, func() []string { return language.PacketVariables(number, false, v) })
}

// packetVariablesOf is [packetVariables] for either direction.
func packetVariablesOf(number uint8, fromTrain bool, v language.Version) []string {
	if !fromTrain {
		return packetVariables(number, v)
	}
	return trainPacketNames.of(number, v, func() []string { return language.PacketVariables(number, true, v) })
}

// messageVariables returns the variables that a message has before its packets, or nil.
func messageVariables(id language.MessageID, v language.Version) []string {
	return messageNames.of(uint8(id), v, func() []string { return language.MessageVariables(id, v) })
}
