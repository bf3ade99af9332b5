package scenario

import (
	"evcgw/hal/yamlfile"
	"evcgw/kernel/dmi"
)

// Pattern describes outputs of the on-board: either one event, RTM or JRU, or a state
// in which all the other keys hold at once.
type Pattern struct {
	Pos yamlfile.Pos

	RTM *Radio  `yaml:"rtm"`
	JRU *Record `yaml:"jru"`

	// Mode and Level are as the latest juridical record has them.
	Mode  *Word    `yaml:"mode"`
	Level *Word    `yaml:"level"`
	TIU   *Outputs `yaml:"tiu"`
	DMI   *Display `yaml:"dmi"`
	// Session names RBCs that have a session and its safe connection; NoSession,
	// those that have neither.
	Session   List[Word] `yaml:"session"`
	NoSession List[Word] `yaml:"no_session"`
	// Standstill is about the simulated train, not about the on-board.
	Standstill *bool `yaml:"standstill"`

	// OneOf, in place of all the above, holds states or events of one kind, of which any will do.
	OneOf []Pattern `yaml:"one_of"`
	// When and Unless select the runs of a starting or end condition.
	When   *Filter `yaml:"when"`
	Unless *Filter `yaml:"unless"`
}

// Runs reports whether a starting or end condition is judged in a combination and variant.
func (p *Pattern) Runs(c Combination, variant string) bool {
	return (&Item{When: p.When, Unless: p.Unless}).Runs(c, variant)
}

// IsEvent reports whether the pattern describes an event.
func (p *Pattern) IsEvent() bool {
	return p.RTM != nil || p.JRU != nil || len(p.OneOf) > 0 && p.OneOf[0].IsEvent()
}

// Content describes the variables of a message or record.
type Content struct {
	// Packets must all be there, in any order.
	Packets   List[uint8] `yaml:"packets"`
	Variables []Variable
	// Where holds comparisons in which a bare name is a variable.
	Where List[Term] `yaml:"where"`
}

// Radio is something that an RBC notices.
type Radio struct {
	Pos yamlfile.Pos
	// From names the RBC of a track-to-train message.
	From *Word `yaml:"from"`
	// To names the RBC of anything else; left out, any will do.
	To      *Word      `yaml:"to"`
	Event   RadioEvent `yaml:"event"`
	Message *uint8     `yaml:"message"`
	// Network is the NID_MN of the event Registering.
	Network *Term `yaml:"network"`
	Content `yaml:",inline"`
}

// UnmarshalNode reads the keys and the message's variables.
func (r *Radio) UnmarshalNode(n *yamlfile.Node) error {
	type plain Radio
	return decodeWithVariables(n, &r.Variables, (*plain)(r))
}

// RadioEvent is something that happens to a connection.
type RadioEvent string

// What happens to a connection.
const (
	Called    RadioEvent = "called"    // Sa-CONNECT.request
	Connected RadioEvent = "connected" // Sa-CONNECT.confirm
	Released  RadioEvent = "released"  // Sa-DISCONNECT.request
	Lost      RadioEvent = "lost"
	// Registering is an order to the mobiles to register to a radio network.
	Registering RadioEvent = "registering"
)

// Choices lists the words that a file may have.
func (*RadioEvent) Choices() []string {
	return []string{string(Called), string(Connected), string(Released), string(Lost), string(Registering)}
}

// UnmarshalText reads one of those words.
func (e *RadioEvent) UnmarshalText(text []byte) error {
	return choose(e, "event", text, e.Choices()...)
}

// Record is a juridical record, with the variables of the message or telegram in it.
type Record struct {
	Pos yamlfile.Pos
	// Bit and NoBit are bits of DMI_SYMB_STATUS, DMI_SOUND_STATUS or SYSTEM_STATUS_MESSAGE, counted from 1.
	Bit     List[Term] `yaml:"bit"`
	NoBit   List[Term] `yaml:"no_bit"`
	Content `yaml:",inline"`
}

// UnmarshalNode reads the keys and the record's variables.
func (r *Record) UnmarshalNode(n *yamlfile.Node) error {
	type plain Record
	return decodeWithVariables(n, &r.Variables, (*plain)(r))
}

// Outputs are outputs of the train interface.
type Outputs struct {
	EmergencyBrake  *bool `yaml:"emergency_brake"`
	ServiceBrake    *bool `yaml:"service_brake"`
	TractionCutOff  *bool `yaml:"traction_cut_off"`
	Isolated        *bool `yaml:"isolated"`
	LowerPantograph *bool `yaml:"lower_pantograph"`
	OpenMainSwitch  *bool `yaml:"open_main_switch"`
	CloseAirIntake  *bool `yaml:"close_air_intake"`
	// Watchdog says whether the watchdog line toggles.
	Watchdog *bool `yaml:"watchdog"`
	// Signals holds any two-state output by its name in profiles.
	Signals *OutputSignals `yaml:"signals"`
	// Numbers holds any other output, as it is while the train stands.
	Numbers *OutputNumbers `yaml:"numbers"`
}

// Display is what the driver sees.
type Display struct {
	Pos      yamlfile.Pos
	Dark     *bool      `yaml:"dark"`
	Symbol   List[Word] `yaml:"symbol"`
	NoSymbol List[Word] `yaml:"no_symbol"`
	// Text and NoText are text messages or system status messages.
	Text   List[Word] `yaml:"text"`
	NoText List[Word] `yaml:"no_text"`
	// Ack is the acknowledgement on offer, such as "brake", or "none".
	Ack Ack `yaml:"ack"`

	Window   string       `yaml:"window"`
	NoWindow string       `yaml:"no_window"`
	Enabled  List[string] `yaml:"enabled"`
	Disabled List[string] `yaml:"disabled"`
	// Echo holds echo texts or items of a view, all in Colour if that is given.
	Echo   Form   `yaml:"echo"`
	Colour Colour `yaml:"colour"`
	// NoEcho holds labels under which no value is shown.
	NoEcho List[string] `yaml:"no_echo"`

	Permitted *Term `yaml:"permitted"`
	// Speeds says whether any permitted speed is shown.
	Speeds *bool `yaml:"speeds"`
	// AuthorityEnd is the place on the line where the planning area ends.
	AuthorityEnd *Term `yaml:"authority_end"`
	// GeoPosition is the geographical position that is shown, as a distance from kilometre 0.
	GeoPosition *Term `yaml:"geo_position"`

	Details `yaml:",inline"`
}

// Ack is the name of an acknowledgement, or "none".
type Ack string

// Choices lists the words that a file may have.
func (*Ack) Choices() []string {
	names := []string{"none"}
	for ack := dmi.AckOS; ack.String() != ""; ack++ {
		names = append(names, ack.String())
	}
	return names
}

// UnmarshalText reads a name that [dmi.Ack] has.
func (a *Ack) UnmarshalText(text []byte) error {
	return choose(a, "acknowledgement", text, a.Choices()...)
}

// Colour is the colour of an echo text.
type Colour dmi.Colour

// Choices lists the words that a file may have.
func (*Colour) Choices() []string {
	return []string{string(dmi.Grey), string(dmi.White), string(dmi.Yellow), string(dmi.Red)}
}

// UnmarshalText reads a colour's name.
func (c *Colour) UnmarshalText(text []byte) error {
	return choose(c, "colour", text, c.Choices()...)
}
