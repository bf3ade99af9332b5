package world

// SendLoopMessage lets the on-board's loop receiver report a message.
func (w *World) SendLoopMessage(user []byte) error {
	if w.ports.Euroloop == nil {
		return Lack("the rack has no far end for a loop receiver: it takes vehicle.euroloop, or a stimulus in the section euroloop")
	}
	w.emit(Event{Kind: Passed, Data: user})
	return w.ports.Euroloop.Send(user)
}
