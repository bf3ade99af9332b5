package world

import "fmt"

const (
	errNoNetwork       Lack = "the unit's registration to a radio network crosses none of the bench's wires"
	errNetworkUnplayed Lack = `orders to register are seen only after an item "rbc: {registers: true}" or "rbc: {registers: false}"`
)

// PlayNetwork says whether the radio network registers the unit's mobiles. From the first
// call on, each order to register is an event.
func (w *World) PlayNetwork(registers bool) error {
	network := w.ports.Network
	if network == nil {
		return errNoNetwork
	}
	network.Absent = !registers
	network.OnOrder = func(id uint32) { w.emit(Event{Kind: Registering, Text: NetworkName(uint64(id))}) }
	return nil
}

// HearNetwork fails if orders to register are no events.
func (w *World) HearNetwork() error {
	switch network := w.ports.Network; {
	case network == nil:
		return errNoNetwork
	case network.OnOrder == nil:
		return errNetworkUnplayed
	}
	return nil
}

// NetworkName writes an NID_MN as a scenario does.
func NetworkName(id uint64) string { return fmt.Sprintf("0x%06X", id) }
