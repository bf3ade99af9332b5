package world

import (
	"slices"
	"strconv"
	"time"

	"evcgw/drivers/fault"
	"evcgw/drivers/rtm"
	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

// RBCNames holds the names of the RBCs that every world has.
const RBCNames = "ABC"

// MaxRBCs is the most RBCs in a world; a call to one more is not taken.
const MaxRBCs = 256

// RadioPort is the name of the radio's wire in a rig.
const RadioPort = "rtm"

type radio struct {
	rbcs  []*RBC
	units []etcs.RBCID // that have the names in RIUNames
	lrbg  etcs.GroupID // as last reported; the RBCs tell one another
}

func (w *World) openRadio() {
	w.radio.lrbg = etcs.UnknownGroup
	w.nameUnits()
	listed := slices.DeleteFunc(slices.Clone(w.facts.RBCs), etcs.RBCID.IsRIU)
	for i, name := range RBCNames {
		id := etcs.NewRBCID(w.Setup.Country, w.Setup.FirstRBC+uint16(i))
		if i < len(listed) { // the only ones that the rack has keys for
			id = listed[i]
		}
		for slices.ContainsFunc(w.radio.rbcs, func(r *RBC) bool { return r.ID == id }) {
			id++
		}
		w.RBCWith(id).Name = string(name)
	}
	if wire := w.ports.Wires.Faults(RadioPort); wire != nil {
		wire.Set(fault.Spec{Delay: w.Setup.RadioDelay})
	}
}

func (w *World) takesCall(id etcs.RBCID) bool {
	rbc := w.RBCWith(id)
	return rbc != nil && !rbc.RefusesCalls
}

// RadioDelay returns the time that a message takes, up to the cycle in which it arrives.
func (w *World) RadioDelay() time.Duration { return w.Setup.RadioDelay + w.facts.Cycle }

// RBCs returns A, B, C and every other RBC that has been called or asked for.
func (w *World) RBCs() []*RBC { return w.radio.rbcs }

// RBC returns the RBC or radio infill unit of that name, or nil.
func (w *World) RBC(name string) *RBC {
	if i := slices.IndexFunc(w.radio.rbcs, func(r *RBC) bool { return r.Name == name }); i >= 0 {
		return w.radio.rbcs[i]
	}
	return w.unitNamed(name)
}

// RBCWith returns the RBC with an identity, or nil beyond [MaxRBCs]. A new one has
// its identity for a name, and behaves as A does at that moment.
func (w *World) RBCWith(id etcs.RBCID) *RBC {
	rbcs := w.radio.rbcs
	if i := slices.IndexFunc(rbcs, func(r *RBC) bool { return r.ID == id }); i >= 0 {
		return rbcs[i]
	}
	if len(rbcs) == MaxRBCs {
		return nil
	}
	rbc := &RBC{Name: w.nameOf(id), ID: id, Phone: "7" + strconv.Itoa(int(id)), Conduct: Conduct{Version: language.V20}, w: w}
	if len(rbcs) > 0 {
		rbc.Conduct = rbcs[0].Conduct
	}
	w.radio.rbcs = append(rbcs, rbc)
	return rbc
}

func (w *World) hear(e rtm.FakeEvent) {
	rbc := w.RBCWith(e.RBC)
	if rbc == nil {
		return
	}
	kind := [...]EventKind{
		rtm.Called: Called, rtm.Connected: Connected, rtm.Received: Received,
		rtm.Refused: Refused, rtm.Released: Released, rtm.Lost: Lost,
	}[e.Kind]
	w.emit(Event{Kind: kind, RBC: rbc, Data: e.Message, Text: e.Reason})
	switch kind {
	case Received:
		rbc.receive(e.Message)
	case Released:
		rbc.session = false
	}
}

// overhear takes a message that a real RBC has sent.
func (w *World) overhear(from etcs.RBCID, data []byte) {
	rbc := w.RBCWith(from)
	if rbc == nil {
		return
	}
	if m, err := language.DecodeMessage(data, rbc.Version); err == nil && m.ID == language.MsgSystemVersion {
		rbc.Version = m.Version
	}
	w.emit(Event{Kind: Sent, RBC: rbc, Data: data})
}
