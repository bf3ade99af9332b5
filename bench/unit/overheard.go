package unit

import (
	"slices"
	"time"

	"evcgw/drivers/rtm"
	"evcgw/kernel"
	"evcgw/kernel/etcs"
)

// overheard is the radio between our gateway and real RBCs, as it crosses the
// on-board's end of the safety layer.
type overheard struct {
	listener *Listener
	calls    []call
}

// call is a safe connection. The two identities differ in a call to the short number.
type call struct{ dialled, answered etcs.RBCID }

func (o *overheard) IsConnected(rbc etcs.RBCID) bool {
	return slices.ContainsFunc(o.calls, func(c call) bool { return c.answered == rbc })
}

// peer returns the RBC that a dialled identity stands for.
func (o *overheard) peer(dialled etcs.RBCID) etcs.RBCID {
	for _, c := range o.calls {
		if c.dialled == dialled {
			return c.answered
		}
	}
	if dialled.Number() == etcs.UnknownRBC.Number() {
		return o.listener.ShortNumber
	}
	return dialled
}

func (o *overheard) hear(_ time.Duration, in kernel.Input, out *kernel.Outputs) {
	if e, ok := in.(kernel.RadioEvent); ok {
		o.incoming(&e)
	}
	for _, r := range out.Radio {
		switch r.Kind {
		case kernel.RadioConnect:
			o.listener.Radio(rtm.FakeEvent{Kind: rtm.Called, RBC: o.peer(r.RBC)})
		case kernel.RadioSend:
			o.listener.Radio(rtm.FakeEvent{Kind: rtm.Received, RBC: o.peer(r.RBC), Message: r.Message})
		case kernel.RadioDisconnect:
			o.end(r.RBC, rtm.Released, "")
		}
	}
}

func (o *overheard) incoming(e *kernel.RadioEvent) {
	switch e.Kind {
	case kernel.RadioConnected:
		o.calls = append(o.calls, call{dialled: e.RBC, answered: e.Responder})
		o.listener.Radio(rtm.FakeEvent{Kind: rtm.Connected, RBC: e.Responder})
	case kernel.RadioReceived:
		o.listener.RBCSent(o.peer(e.RBC), e.Message)
	case kernel.RadioDisconnected:
		o.end(e.RBC, rtm.Lost, e.Reason)
	}
}

func (o *overheard) end(dialled etcs.RBCID, how rtm.FakeEventKind, reason string) {
	rbc := o.peer(dialled)
	o.calls = slices.DeleteFunc(o.calls, func(c call) bool { return c.dialled == dialled })
	o.listener.Radio(rtm.FakeEvent{Kind: how, RBC: rbc, Reason: reason})
}
