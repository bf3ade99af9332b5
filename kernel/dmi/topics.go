package dmi

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"evcgw/kernel/etcs"
)

const (
	slippery    = "Slippery rail"
	nonSlippery = "Non slippery rail"
	english     = "English"

	maxSRDistance = 100000 // A.3.11
)

// inputs returns an entry window's fields, with the stored values proposed (DMI 11.7.1.4).
func (c *Controller) inputs(title Title) []input {
	s := &c.state
	one := input{label: string(title)}
	switch title {
	case DriverIDWindow:
		one.digits, one.letters, one.value = 16, true, stored(s.DriverID, s.DriverIDStatus)
	case RunningNumberWindow:
		one.digits, one.value = 8, stored(s.RunningNumber, s.RunningNumberStatus)
	case LevelWindow:
		for _, l := range c.levelKeys() {
			if one.choices = append(one.choices, c.cfg.LevelLabel(l)); !c.offersLevel(l) {
				one.disabled = append(one.disabled, c.cfg.LevelLabel(l))
			}
		}
		one.value = stored(c.cfg.LevelLabel(s.Level), s.LevelStatus)
	case NetworkWindow:
		for _, n := range c.networks() {
			one.choices = append(one.choices, n.Name)
		}
		one.value = stored(c.networkName(), s.NetworkStatus)
	case LanguageWindow:
		one.choices, one.value = []string{english}, english
	case VolumeWindow:
		one.choices, one.value = percentages(0, 100), percentage(c.model.Settings.Volume)
	case BrightnessWindow:
		one.choices, one.value = percentages(40, 160), percentage(c.model.Settings.Brightness)
	case AdhesionWindow:
		if one.choices, one.value = []string{nonSlippery, slippery}, nonSlippery; s.Slippery {
			one.value = slippery
		}
	case SetVBCWindow, RemoveVBCWindow:
		one = input{label: FieldVBC, digits: 8}
	case RBCDataWindow:
		return []input{
			{label: FieldRBCID, digits: 8, value: stored(c.rbcID(), s.RBCStatus)},
			{label: FieldRBCPhone, digits: 16, value: stored(s.Phone, s.RBCStatus)},
		}
	case SRWindow:
		distance := input{label: FieldSRDistance, digits: 6}
		if s.SRDistance <= maxSRDistance {
			distance.value = decimal(metres(max(s.SRDistance, 0)))
		}
		return []input{{label: FieldSRSpeed, digits: 6, value: decimal(kmh(s.SRSpeed))}, distance}
	case TrainDataWindow:
		return c.trainInputs(true)
	}
	return []input{one}
}

func stored(value string, status Validity) string {
	if status == Unknown {
		return ""
	}
	return value
}

func (c *Controller) rbcID() string {
	if c.state.RBC == etcs.UnknownRBC {
		return ""
	}
	return decimal(uint64(c.state.RBC)) // DMI 11.3.5.3.1
}

func percentage(v int) string { return strconv.Itoa(v) + " %" }

// percentOf reads a label that [percentage] made.
func percentOf(label string) int {
	v, _ := strconv.Atoi(strings.TrimSuffix(label, " %"))
	return v
}

func percentages(from, to int) (labels []string) {
	for v := from; v <= to; v += 20 {
		labels = append(labels, percentage(v))
	}
	return labels
}

// FirstNTCKey is the place on the Level window's keyboard at which the national
// systems start.
const FirstNTCKey = 4

// levelKeys returns the keys of the Level window (DMI 11.3.2.5).
func (c *Controller) levelKeys() []Level {
	keys := etcsLevels()
	for _, l := range slices.Concat(c.cfg.Levels, c.levels, []Level{c.state.Level}) {
		if l.Level == etcs.LNTC && !slices.Contains(keys, l) {
			keys = append(keys, l)
		}
	}
	return keys
}

// offersLevel is DMI 11.3.2.7 and 11.3.2.8.
func (c *Controller) offersLevel(l Level) bool {
	list := c.levels
	if len(list) == 0 {
		list = c.cfg.Levels
	}
	return slices.ContainsFunc(list, func(o Level) bool { return o.Level == l.Level && (l.Level != etcs.LNTC || o.NTC == l.NTC) })
}

// networks returns the configured networks and the stored one.
func (c *Controller) networks() []Network {
	id := c.state.Network
	if slices.ContainsFunc(c.cfg.Networks, func(n Network) bool { return n.ID == id }) ||
		len(c.cfg.Networks) > 0 && c.state.NetworkStatus == Unknown {
		return c.cfg.Networks
	}
	return append(slices.Clip(c.cfg.Networks), NamedNetwork(id))
}

// NamedNetwork names a network by the digits of its NID_MN, which is BCD filled with F.
func NamedNetwork(id uint32) Network {
	return Network{ID: id, Name: "GSM-R " + strings.TrimRight(fmt.Sprintf("%06x", id), "f")}
}

func (c *Controller) networkName() string {
	for _, n := range c.networks() {
		if n.ID == c.state.Network {
			return n.Name
		}
	}
	return ""
}

// entryKind is DMI 11.3.9.6. With no types to choose from, only flexible entry is left.
func (c *Controller) entryKind() Entry {
	if len(c.cfg.Types) == 0 {
		return Flexible
	}
	return c.state.Entry
}

// baseTrain returns the train data that flexible entry modifies.
func (c *Controller) baseTrain() *etcs.TrainData {
	if c.train != nil && c.state.TrainStatus != Unknown {
		return c.train
	}
	return &c.cfg.Preset
}

// trainInputs is DMI 11.7.3.3 S3-1; stored data are not proposed after a switch of layout.
func (c *Controller) trainInputs(proposeStored bool) []input {
	proposeStored = proposeStored && c.train != nil && c.state.TrainStatus != Unknown
	if kind := c.entryKind(); kind == Fixed || kind == Switchable && c.dialogue.fixedLayout {
		in := input{label: FieldTrainType}
		for _, t := range c.cfg.Types {
			in.choices = append(in.choices, t.Name)
		}
		if proposeStored {
			in.value = c.proposedType()
		}
		return []input{in}
	}
	if proposeStored {
		return flexibleInputs(c.train, true, c.cfg.Operational)
	}
	return flexibleInputs(&c.cfg.Preset, c.cfg.Preset.Length > 0, c.cfg.Operational)
}

// proposedType returns the train type that fixed entry proposes. Valid data that the
// driver entered item by item are of no type.
func (c *Controller) proposedType() string {
	if c.dialogue.trainType == "" && c.state.TrainStatus == Valid && !c.state.ReenterTrainData {
		return ""
	}
	return c.storedType()
}

// storedType names the type that has the stored train data, or returns "". The vehicle may
// have changed them since the driver's choice (5.17), which decides only between equal types.
func (c *Controller) storedType() (name string) {
	stored := c.baseTrain()
	for _, t := range c.cfg.Types {
		if t.Data.NationalSystems == nil { // the on-board adds its own (3.18.3.2.2)
			t.Data.NationalSystems = stored.NationalSystems
		}
		if t.Data.Equal(stored) && (name == "" || t.Name == c.dialogue.trainType) {
			name = t.Name
		}
	}
	return name
}

// accept acts on the value of a window with one field and no question (DMI 11.7.1.5).
func (c *Controller) accept(value string) Request {
	d := &c.dialogue
	var r Request
	switch d.title {
	case ValidateTrainDataWindow, ValidateSetVBCWindow, ValidateRemoveVBCWindow:
		return c.validate(value == yes)
	case DriverIDWindow:
		c.afterDriverID()
		return Request{Kind: EnterDriverID, Text: value}
	case LevelWindow:
		return c.acceptLevel(value)
	case RunningNumberWindow:
		r = Request{Kind: EnterRunningNumber, Text: value}
	case NetworkWindow:
		if i := slices.IndexFunc(c.networks(), func(n Network) bool { return n.Name == value }); i >= 0 {
			r = Request{Kind: EnterNetwork, Network: c.networks()[i].ID}
		}
	case AdhesionWindow:
		r = Request{Kind: EnterAdhesion, On: value == slippery}
	case LanguageWindow:
		r = Request{Kind: SelectLanguage}
	case VolumeWindow:
		c.model.Settings.Volume = percentOf(value)
	case BrightnessWindow:
		c.model.Settings.Brightness = percentOf(value)
	}
	c.close()
	return r
}

// afterDriverID is DMI 11.7.2 D2. From D3 on the on-board needs no driver.
func (c *Controller) afterDriverID() {
	d, s := &c.dialogue, &c.state
	if d.startUp == askingDriverID && (s.PositionStatus != Valid || s.LevelStatus != Valid) {
		c.open(LevelWindow)
		d.startUp = askingLevel
		return
	}
	c.open(MainWindow)
}

// acceptLevel is DMI 11.7.2 S2 and 11.7.3 S4 with D5.
func (c *Controller) acceptLevel(label string) Request {
	s, keys := &c.state, c.levelKeys()
	i := slices.IndexFunc(keys, func(l Level) bool { return c.cfg.LevelLabel(l) == label })
	if i < 0 { // the key went with the table of priority, after it had been pressed
		c.open(LevelWindow)
		return Request{}
	}
	// Before a mission, a level that is entered again leads on to the RBC (5.4.5.3 e, 5.4.3.2 S2).
	ask := s.StartOfMission || !s.Registered || s.RBCStatus != Valid
	if keys[i].Level.UsesRadio() && ask {
		c.open(RBCContactWindow)
	} else {
		c.open(MainWindow)
	}
	return Request{Kind: EnterLevel, Level: keys[i]}
}

// complete answers "... entry complete?" (DMI 11.7.1.6).
func (c *Controller) complete() Request {
	d := &c.dialogue
	in := d.entry.inputs
	switch d.title {
	case RBCDataWindow:
		c.open(MainWindow)
		return Request{Kind: EnterRBC, RBC: etcs.RBCID(in[0].number()), Text: in[1].value}
	case SRWindow:
		c.close()
		return Request{Kind: EnterSR, Speed: etcs.Speed(in[0].number()) * etcs.KMH, Distance: etcs.Distance(in[1].number())}
	case TrainDataWindow:
		d.title = ValidateTrainDataWindow
	case SetVBCWindow:
		d.title = ValidateSetVBCWindow
	case RemoveVBCWindow:
		d.title = ValidateRemoveVBCWindow
	}
	d.validation = entry{inputs: []input{{label: string(d.title), choices: noYes(), value: yes}}}
	return Request{}
}

// validate leaves a validation window (DMI 11.7.3 S3-2, 11.7.7 S6-2 and S7-2).
func (c *Controller) validate(confirmed bool) Request {
	d := &c.dialogue
	if !confirmed {
		d.title = d.topic
		d.entry.move(0)
		return Request{}
	}
	first := d.entry.inputs[0]
	code := first.number()
	switch d.topic {
	case SetVBCWindow: // DMI 11.3.12.5
		c.close()
		return Request{Kind: SetCover, Cover: Cover{Marker: uint8(code & 63), Country: uint16(code >> 6 & 1023), Days: uint8(code >> 16)}}
	case RemoveVBCWindow: // DMI 11.3.13.5
		c.close()
		return Request{Kind: RemoveCover, Cover: Cover{Country: uint16(code & 1023), Marker: uint8(code >> 10 & 63)}}
	}
	r := Request{Kind: EnterTrainData}
	if d.trainType = ""; first.label == FieldTrainType {
		d.trainType, r.Train = first.value, c.cfg.Types[slices.Index(first.choices, first.value)].Data
	} else {
		r.Train = enteredTrain(*c.baseTrain(), d.entry.inputs)
	}
	if c.state.RunningNumberStatus == Valid { // DMI 11.7.3 D6
		c.open(MainWindow)
	} else {
		c.open(RunningNumberWindow)
	}
	return r
}

// SetCode returns the code with which a driver sets the cover (DMI 11.3.12.5).
func (v Cover) SetCode() string {
	return decimal(uint64(v.Days)<<16 | uint64(v.Country)<<6 | uint64(v.Marker))
}

// RemoveCode returns the code with which a driver removes the cover (DMI 11.3.13.5).
func (v Cover) RemoveCode() string { return decimal(uint64(v.Marker)<<10 | uint64(v.Country)) }
