package profile

import (
	"cmp"
	"time"

	"evcgw/hal/signals"
)

// TIU describes the train interface. Each signal may be on a line or on any bus.
type TIU struct {
	GPIO  *GPIO `yaml:"gpio" doc:"The signals on digital lines."`
	CAN   *CAN  `yaml:"can" doc:"The signals in CAN messages."`
	Buses `yaml:",inline"`
	// Named is a pointer, so that a TIU can be compared.
	Named *map[string]NamedBus `yaml:"buses" doc:"Further buses, each under a name of your choice; the port of the bus x is tiu-x."`
}

// Chip names a gpiochip.
type Chip struct {
	Device   string `yaml:"device" doc:"The gpiochip: its label, its name or its path. Without it the port is simulated."`
	Stimulus string `yaml:"stimulus" doc:"The gpiochip that has the lines named by stimulus_line, for bench and rack."`
}

// GPIO describes signals on digital lines.
type GPIO struct {
	Chip     `yaml:",inline"`
	Inputs   []InputPin `yaml:"inputs" doc:"The lines that the gateway reads."`
	Outputs  []Pin      `yaml:"outputs" doc:"The lines that the gateway drives."`
	Watchdog *Watchdog  `yaml:"watchdog" doc:"A line that toggles for as long as the gateway runs."`
}

// Line is one line of a gpiochip.
type Line struct {
	Number   int    `yaml:"line,required" doc:"The line's offset on the chip."`
	Stimulus *int   `yaml:"stimulus_line" doc:"The line of the stimulus chip that is wired to it."`
	Pull     string `yaml:"pull" enum:"up,down,none" doc:"The bias of an input; unchanged by default."`
}

// Channel is a line with its polarity.
type Channel struct {
	Line   `yaml:",inline"`
	Active string `yaml:"active,required" enum:"low,high" doc:"The level that means yes."`
}

// High returns the level that stands for on.
func (c Channel) High(on bool) bool { return on == (c.Active == "high") }

// Pin is a signal, or one bit of it, on a line.
type Pin struct {
	Signal  signals.Signal `yaml:"signal,required" doc:"What the line means."`
	Bit     uint8          `yaml:"bit" doc:"For a signal with more than two values, the binary digit that this line carries; 0 is the lowest."`
	Channel `yaml:",inline"`
}

// InputPin is a [Pin] that the gateway reads.
type InputPin struct {
	Pin         `yaml:",inline"`
	Debounce    time.Duration `yaml:"debounce" doc:"How long a new level must hold before it counts."`
	Second      *Channel      `yaml:"second" doc:"A second channel that must agree."`
	Discrepancy time.Duration `yaml:"discrepancy" doc:"How long the two channels may disagree; 500ms by default."`
}

// DiscrepancyTime returns Discrepancy or its default.
func (p *InputPin) DiscrepancyTime() time.Duration {
	return cmp.Or(p.Discrepancy, 500*time.Millisecond)
}

// Channels returns the pin's one or two channels.
func (p *InputPin) Channels() []Channel {
	if p.Second == nil {
		return []Channel{p.Channel}
	}
	return []Channel{p.Channel, *p.Second}
}

// Watchdog is an output for a relay that commands the brake when the gateway dies.
type Watchdog struct {
	Line   `yaml:",inline"`
	Toggle time.Duration `yaml:"toggle" doc:"The time between two changes of level; one cycle by default."`
}

// Signals returns the signals on the lines.
func (g *GPIO) Signals() *signals.Set {
	var set signals.Set
	for _, pin := range g.Inputs {
		set[pin.Signal.Slot()] = true
	}
	for _, pin := range g.Outputs {
		set[pin.Signal.Slot()] = true
	}
	return &set
}

// Signals returns the signals that the adaptor's interfaces carry.
func (a Adaptor) Signals() *signals.Set {
	var set signals.Set
	span := func(name Interface, first, last signals.Signal) {
		for s := first; s <= last && a.Carries(name); s++ {
			set[s] = true
		}
	}
	span(InterfaceSIM, signals.Power, signals.Failure)
	span(InterfaceTIU1, signals.CabA, signals.Direction)
	span(InterfaceTIU1, signals.Traction, signals.IntegrityKnown)
	span(InterfaceTIU1, signals.Isolated, signals.Isolated)
	span(InterfaceTIU2, signals.RegenerativeBrake, signals.ServiceBrake)
	span(InterfaceTIU2, signals.InhibitRegenerativeBrake, signals.InhibitEddyCurrentEmergency)
	span(InterfaceTIU2, signals.NoRegenerativeBrakeAhead, signals.PlatformAhead-1)
	span(InterfaceTIU3, signals.EntryType, signals.EntryType)
	span(InterfaceTDA, signals.EntryType, signals.EntryType)
	span(InterfaceTIU4, signals.TractionCutOff, signals.TractionCutOff)
	span(InterfaceTIU4, signals.LowerPantograph, signals.CloseAirIntake)
	span(InterfaceTIU4, signals.PantographAhead, signals.NoRegenerativeBrakeAhead-1)
	span(InterfaceTIU5, signals.PlatformAhead, signals.Distance-1)
	span(InterfaceCMD, signals.ColdMovement, signals.ColdMovementKnown)
	return &set
}
