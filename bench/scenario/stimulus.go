package scenario

import (
	"encoding/hex"
	"errors"
	"slices"
	"strings"

	"evcgw/bench/internal/lazy"
	"evcgw/drivers/fault"
	"evcgw/drivers/rig"
	"evcgw/hal/yamlfile"
	"evcgw/kernel"
	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

// Inputs changes inputs of the train interface; the others keep their state.
type Inputs struct {
	Cab             Cab        `yaml:"cab"`
	Direction       *Direction `yaml:"direction"`
	Sleeping        *bool      `yaml:"sleeping"`
	NonLeading      *bool      `yaml:"non_leading"`
	PassiveShunting *bool      `yaml:"passive_shunting"`
	Integrity       *bool      `yaml:"integrity"`
	// Signals sets any input by its name in profiles.
	Signals *InputSignals `yaml:"signals"`
}

// Apply makes the changes, but for those of Signals.
func (c *Inputs) Apply(in *kernel.TrainInputs) {
	if c.Cab != "" {
		in.CabA, in.CabB = c.Cab == "A" || c.Cab == "both", c.Cab == "B" || c.Cab == "both"
	}
	if c.Direction != nil {
		in.Direction = kernel.Direction(*c.Direction)
	}
	for signal, to := range map[*bool]*bool{
		&in.Sleeping: c.Sleeping, &in.NonLeading: c.NonLeading, &in.PassiveShunting: c.PassiveShunting,
	} {
		if to != nil {
			*signal = *to
		}
	}
	if c.Integrity != nil {
		if in.Integrity = kernel.No; *c.Integrity {
			in.Integrity = kernel.Yes
		}
	}
}

// choose reads one of a few words, in either case.
func choose[T ~string](to *T, what string, text []byte, words ...string) error {
	i := slices.IndexFunc(words, func(w string) bool { return strings.EqualFold(w, string(text)) })
	if i < 0 {
		return yamlfile.Unknown(what, string(text), words)
	}
	*to = T(words[i])
	return nil
}

// Cab says which desks are open: A, B, both or none.
type Cab string

// Choices lists the words that a file may have.
func (*Cab) Choices() []string {
	return []string{"A", "B", "both", "none"}
}

// UnmarshalText reads one of the four words.
func (c *Cab) UnmarshalText(text []byte) error {
	return choose(c, "cab", text, c.Choices()...)
}

// Direction is a position of the direction controller.
type Direction kernel.Direction

// Choices lists the words that a file may have.
func (*Direction) Choices() []string {
	return []string{kernel.Neutral: "neutral", kernel.Forward: "forward", kernel.Backward: "backward"}
}

// UnmarshalText reads neutral, forward or backward.
func (d *Direction) UnmarshalText(text []byte) error {
	var word string
	words := d.Choices()
	err := choose(&word, "direction", text, words...)
	*d = Direction(max(slices.Index(words, word), 0))
	return err
}

// Move drives the train. It lasts until the train has its speed or, if one of them
// is given, until it has run Distance or has come to Until.
type Move struct {
	Pos yamlfile.Pos
	// Speed is negative for a movement towards cab B. Left out, it stays as it is.
	Speed *Term `yaml:"speed"`
	// Hauled says that something else moves the train, whatever its brakes do.
	Hauled *bool `yaml:"hauled"`
	// Obey keeps the driver below the permitted speed on the display.
	Obey     *bool  `yaml:"obey"`
	Distance *Term  `yaml:"distance"`
	Until    *Place `yaml:"until"`
	// Follow, in place of all else, holds points of seconds from now, metres from
	// here and km/h. The next item follows at once.
	Follow [][]float64 `yaml:"follow"`
	// Wait is false to go on with the next item at once.
	Wait *bool `yaml:"wait"`
}

// Hex is bytes written as hexadecimal digits.
type Hex []byte

// UnmarshalText reads digits, which spaces may separate.
func (h *Hex) UnmarshalText(text []byte) (err error) {
	if *h, err = hex.DecodeString(strings.Join(strings.Fields(string(text)), "")); err != nil || len(*h) == 0 {
		return errors.New("expected pairs of hexadecimal digits")
	}
	return nil
}

// Packet is a packet to send. A variable that it leaves out has its default.
type Packet struct {
	Pos       yamlfile.Pos
	Number    uint8 `yaml:"packet,required"`
	Variables []Variable
	// Text stands for L_TEXT and X_TEXT.
	Text   *Word `yaml:"text"`
	Opaque `yaml:",inline"`
}

// Opaque is the content of packet 44, or of a packet or message that the system version does not have.
type Opaque struct {
	Data Hex `yaml:"data"`
	// Bits is the length of Data, if that ends inside its last byte.
	Bits int `yaml:"data_bits"`
}

// UnmarshalNode reads the packet's number and variables.
func (p *Packet) UnmarshalNode(n *yamlfile.Node) error {
	type plain Packet
	return decodeWithVariables(n, &p.Variables, (*plain)(p))
}

// Balise lays a balise group, and lasts until the train has passed it.
type Balise struct {
	Pos yamlfile.Pos
	// At is the place of the first balise; left out, it is just ahead of the antenna.
	At *Term `yaml:"at"`
	// Count is the number of balises; left out, 2.
	Count   int          `yaml:"balises"`
	Packets List[Packet] `yaml:"packets"`
	// Header holds variables of the telegrams' header, such as Q_LINK.
	Header []Variable
	// Telegrams describes each balise, in place of Count and Packets.
	Telegrams []Telegram `yaml:"telegrams"`
	// Reverse lays the last balise first, so that a train going forward passes the group in its reverse direction.
	Reverse bool `yaml:"reverse"`
	// Hex holds the user bits of each balise, in place of all the above but At and Reverse.
	Hex List[Hex] `yaml:"hex"`
	// Undecoded lays one balise that is detected but not decoded.
	Undecoded bool `yaml:"undecoded"`
	// Wait is false to go on with the next item at once.
	Wait *bool `yaml:"wait"`
}

// UnmarshalNode reads the group's keys and header variables.
func (b *Balise) UnmarshalNode(n *yamlfile.Node) error {
	type plain Balise
	return decodeWithVariables(n, &b.Header, (*plain)(b))
}

// Telegram is one balise of a group.
type Telegram struct {
	Pos     yamlfile.Pos
	Packets List[Packet] `yaml:"packets"`
	// Header holds the variables in which this balise differs from its group.
	Header []Variable
	// Missing leaves the balise off the line, and Undecoded lays one that cannot be read.
	Missing   bool `yaml:"missing"`
	Undecoded bool `yaml:"undecoded"`
}

// UnmarshalNode reads the balise's keys and header variables.
func (t *Telegram) UnmarshalNode(n *yamlfile.Node) error {
	type plain Telegram
	return decodeWithVariables(n, &t.Header, (*plain)(t))
}

// RBC makes an RBC send a message, or changes how it behaves.
type RBC struct {
	Pos yamlfile.Pos
	// From names the RBC. Left out, A sends, and a change of behaviour holds for all.
	From *Word `yaml:"from"`

	Message   *uint8       `yaml:"message"`
	Packets   List[Packet] `yaml:"packets"`
	Variables []Variable
	Opaque    `yaml:",inline"`
	// Incomplete sends a message although it lacks a packet that it must have.
	Incomplete bool `yaml:"incomplete"`
	Hex        Hex  `yaml:"hex"`
	// Restamp gives the message in Hex the present time stamp.
	Restamp bool `yaml:"restamp"`
	// HighPriority sends the message as high priority data.
	HighPriority bool `yaml:"high_priority"`
	// Call sets up a safe connection with the on-board.
	Call bool `yaml:"call"`

	// Answers is false for an RBC that leaves all answers to the scenario.
	Answers    *bool             `yaml:"answers"`
	TakesCalls *bool             `yaml:"takes_calls"`
	Version    *language.Version `yaml:"system_version"`
	// Registers says whether the radio network registers the mobiles. It holds for all RBCs.
	Registers *bool `yaml:"registers"`
	// KeepAlive is the longest time without a message in a session; 0s is no limit.
	KeepAlive *Term `yaml:"keep_alive"`
	// Connection ends the safe connection: "drop" as a failure, "release" in good order.
	Connection Hangup `yaml:"connection"`
}

// UnmarshalNode reads the keys and the message's variables.
func (r *RBC) UnmarshalNode(n *yamlfile.Node) error {
	type plain RBC
	return decodeWithVariables(n, &r.Variables, (*plain)(r))
}

// Acts reports whether the RBC does something that the on-board notices at once.
func (r *RBC) Acts() bool { return r.Message != nil || r.Hex != nil || r.Connection != "" || r.Call }

// Hangup is drop or release.
type Hangup string

// Choices lists the words that a file may have.
func (*Hangup) Choices() []string {
	return []string{"drop", "release"}
}

// UnmarshalText reads one of the two words.
func (h *Hangup) UnmarshalText(text []byte) error {
	return choose(h, "end of a connection", text, h.Choices()...)
}

// Authority gives a movement authority with its speed and gradient profiles: from a
// balise group in level 1, from an RBC in levels 2 and 3.
type Authority struct {
	Pos   yamlfile.Pos
	From  *Word `yaml:"from"`
	End   *Term `yaml:"end,required"`
	Speed *Term `yaml:"speed"`
	// At lays a level 1 authority in a group at that place, and goes on at once.
	At *Term `yaml:"at"`
	// Mode asks for OS, LS or SH all the way.
	Mode    *Word        `yaml:"mode"`
	Packets List[Packet] `yaml:"packets"`
}

// Driver works the display, in the order of the keys below.
type Driver struct {
	Pos yamlfile.Pos
	// Mission goes through a start of mission in that level, up to its first mode.
	Mission *etcs.Level `yaml:"mission"`
	// Acknowledge waits for an acknowledgement to be offered, and gives it.
	Acknowledge bool `yaml:"acknowledge"`
	// Select goes to a button through the menus; Press presses those of the open window.
	Select string       `yaml:"select"`
	Press  List[string] `yaml:"press"`
	Enter  Form         `yaml:"enter"`
	// Keys are sent as they are, whatever the display offers.
	Keys List[Key] `yaml:"keys"`
	// Validate declares the entry complete and confirms it.
	Validate bool `yaml:"validate"`
	// Home closes every window.
	Home bool `yaml:"home"`
	// Attentive says whether the driver gives each later acknowledgement unasked.
	Attentive *bool `yaml:"attentive"`
}

// Acts reports whether the driver presses anything.
func (d *Driver) Acts() bool {
	return d.Mission != nil || d.Acknowledge || d.Select != "" || len(d.Press)+len(d.Enter)+len(d.Keys) > 0 || d.Validate || d.Home
}

// Key is one touch of the display.
type Key struct {
	Name string `yaml:"name,required"`
	Held bool   `yaml:"held"`
}

// Equipment is something done to the on-board itself.
type Equipment string

// What can be done to the on-board.
const (
	Fail     Equipment = "fail" // a safety critical fault
	Isolate  Equipment = "isolate"
	PowerOff Equipment = "power-off"
	PowerOn  Equipment = "power-on"
	// LongPowerOff cuts the power for so long that only what is stored for good is left.
	LongPowerOff Equipment = "long-power-off"
	// BTMAlarmOn starts the balise reader's integrity alarm, as a big metal mass does, and BTMAlarmOff ends it.
	BTMAlarmOn  Equipment = "btm-alarm-on"
	BTMAlarmOff Equipment = "btm-alarm-off"
)

// Choices lists the words that a file may have.
func (*Equipment) Choices() []string {
	return []string{string(Fail), string(Isolate), string(PowerOff), string(PowerOn), string(LongPowerOff), string(BTMAlarmOn), string(BTMAlarmOff)}
}

// UnmarshalText reads one of the words.
func (e *Equipment) UnmarshalText(text []byte) error {
	return choose(e, "action", text, e.Choices()...)
}

// Fault disturbs a wire from now on, in place of any disturbance before.
type Fault struct {
	Pos  yamlfile.Pos
	Wire Wire `yaml:"wire,required"`
	Way  Way  `yaml:"way"`
	// The chance, from 0 to 1, for each piece of traffic.
	Corrupt   float64 `yaml:"corrupt"`
	Drop      float64 `yaml:"drop"`
	Duplicate float64 `yaml:"duplicate"`
	Delay     *Term   `yaml:"delay"`
	// Cut loses all traffic until Restore, which ends every other disturbance too.
	Cut     bool `yaml:"cut"`
	Restore bool `yaml:"restore"`
}

// Spec returns the disturbance without its delay.
func (f *Fault) Spec() fault.Spec {
	way := map[Way]fault.Way{toGateway: fault.ToGateway, fromGateway: fault.FromGateway}[f.Way]
	return fault.Spec{Corrupt: f.Corrupt, Drop: f.Drop, Duplicate: f.Duplicate, Way: way}
}

// Wire is the name of a rig's port.
type Wire string

// UnmarshalText reads a port's name.
func (w *Wire) UnmarshalText(text []byte) error {
	err := choose(w, "wire", text, rig.PortBTM, rig.PortGPIO, rig.PortCAN, rig.PortOdometry, rig.PortRTM, rig.PortEuroloop)
	if err != nil && profileWire.Match(text) {
		*w, err = Wire(text), nil
	}
	return err
}

// profileWire matches the ports that take their names from a profile: a further bus,
// or a link of the test adaptor.
var profileWire = lazy.MustCompile(`^(tiu-[a-z][\w-]*|(\+?(SIM|TIU-[1-5]|ODO|CMD|TDA|JRI))+)$`)

// Way is one direction on a wire; the empty one is both.
type Way string

const toGateway, fromGateway = "to-gateway", "from-gateway"

// Choices lists the words that a file may have.
func (*Way) Choices() []string {
	return []string{toGateway, fromGateway}
}

// UnmarshalText reads one of the two words.
func (w *Way) UnmarshalText(text []byte) error { return choose(w, "way", text, w.Choices()...) }
