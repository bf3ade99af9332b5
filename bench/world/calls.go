package world

import (
	"context"
	"errors"
	"fmt"

	"evcgw/bench/unit"
	"evcgw/drivers/rtm"
)

// Call asks the on-board for a safe connection, and lets the time pass that its set-up takes.
// An on-board that does not answer is no error.
func (r *RBC) Call(ctx context.Context) error {
	const passages = 6 // the call, its answer, and the four PDUs of the handshake
	if err := r.Dial(); err != nil {
		return err
	}
	return r.w.Run(ctx, passages*r.w.RadioDelay()+r.w.facts.Tolerance)
}

// Dial begins a call to the train, and does not wait for the answer.
func (r *RBC) Dial() error {
	radio, ok := r.w.ports.Radio.(unit.CallingRadio)
	if !ok {
		return noStimulus(port("a call to the train"))
	}
	err := radio.Call(r.w.Now(), r.ID)
	if errors.Is(err, rtm.ErrNoCalls) {
		return Lack(err.Error())
	}
	return err
}

// SendHighPriority sends any bytes as high priority data.
func (r *RBC) SendHighPriority(data []byte) error {
	radio, ok := r.w.ports.Radio.(unit.PriorityRadio)
	if !ok {
		return noStimulus(port("high priority data"))
	}
	if err := radio.SendHighPriority(r.ID, data); err != nil {
		return fmt.Errorf("RBC %s cannot send: %w", r.Name, err)
	}
	r.w.emit(Event{Kind: Sent, RBC: r, Data: data})
	return nil
}
