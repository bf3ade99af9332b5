package rack

import (
	"encoding/hex"
	"fmt"
	"math"

	"evcgw/bench/world"
	"evcgw/hal"
	"evcgw/hal/signals"
	"evcgw/hal/text"
)

const watchdogName = "watchdog"

// Event is something that the far end sees. Its kind is the name of a two-state
// output, or watchdog, link, alarm, balise or radio.
type Event struct {
	Time     float64 `json:"t"`
	Position float64 `json:"position_m"`
	Kind     string  `json:"event"`
	Link     string  `json:"link,omitempty"`
	RBC      string  `json:"rbc,omitempty"`
	On       *bool   `json:"on,omitempty"`
	Reason   string  `json:"reason,omitempty"`
	Hex      string  `json:"hex,omitempty"`
}

// String returns the event as one line that is safe on a terminal.
func (e Event) String() string {
	line := fmt.Sprintf("%9.2f s %10.1f m  %s", e.Time, e.Position, e.Kind)
	state := ""
	if e.On != nil {
		state = signals.Power.Format(signals.Flag(*e.On))
	}
	for _, part := range []string{e.Link, e.RBC, state, e.Reason, e.Hex} {
		if part != "" {
			line += " " + part
		}
	}
	return text.Line(line)
}

// Watch has report told of each change of the outputs, and of the devices, balises
// and radio at the far end. It takes the world's OnEvent.
func (c *Console) Watch(report func(Event)) {
	w, far := c.world, c.world.Rig.Far
	emit := func(e Event) {
		e.Time, e.Position = math.Round(w.Now().Seconds()*1e3)/1e3, math.Round(float64(w.Train.Front)*1e3)/1e3
		report(e)
	}
	far.OnLink = func(port string, t hal.Traffic) {
		if t.Kind == hal.Alarm {
			emit(Event{Kind: "alarm", Link: port, Reason: t.Reason})
		} else {
			emit(Event{Kind: "link", Link: port, On: new(t.Kind == hal.Up), Reason: t.Reason})
		}
	}
	radio := map[world.EventKind]string{
		world.Connected: "connected", world.Received: "received", world.Sent: "sent",
		world.Released: "released", world.Lost: "lost: ", world.Refused: "refused: ",
	}
	w.OnEvent = func(e world.Event) {
		if e.Kind == world.Passed {
			emit(Event{Kind: "balise", Hex: hex.EncodeToString(e.Data)})
		} else if what, ok := radio[e.Kind]; ok {
			emit(Event{Kind: "radio", RBC: e.RBC.ID.String(), Reason: what + e.Text, Hex: hex.EncodeToString(e.Data)})
		}
	}
	shown := signals.Values{signals.EmergencyBrake: -1} // so that its first state is told, whichever it is
	var toggling bool
	var doubt string
	c.EachCycle = append(c.EachCycle, func() {
		var outputs signals.Values
		outputs.SetOutputs(far.Outputs())
		if now := far.Doubt(); now != doubt {
			doubt = now
			emit(Event{Kind: "link", Link: "outputs", On: new(doubt == ""), Reason: doubt})
		}
		for s := signals.EmergencyBrake; s.Class() == signals.Output; s++ {
			if s.IsFlag() && far.Reaches(s) && outputs[s] != shown[s] {
				emit(Event{Kind: s.String(), On: new(outputs[s] != 0)})
			}
		}
		shown = outputs
		if far.Watchdog() != toggling {
			toggling = !toggling
			emit(Event{Kind: watchdogName, On: new(toggling)})
		}
	})
}
