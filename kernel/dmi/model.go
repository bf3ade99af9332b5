package dmi

import (
	"slices"
)

// Model is everything on the display. It holds only what the driver can see.
// The controller reuses its slices: keep a [Model.Clone], not a copy.
type Model struct {
	// On is false while the display is dark: no power, or no open desk.
	On bool `json:"on"`
	// Symbols, Status and Sounds are what the juridical recorder is told.
	Symbols Symbols  `json:"symbols"`
	Status  Statuses `json:"status"`
	Sounds  Sounds   `json:"sounds"`
	// Orders are the track condition and level crossing symbols in B3, B4 and B5.
	Orders [3]Symbol `json:"orders"`
	// NTC and AnnouncedNTC name the national systems in the level symbols.
	NTC          string `json:"ntc"`
	AnnouncedNTC string `json:"announced_ntc"`

	Gauge    Gauge       `json:"gauge"`
	Planning Planning    `json:"planning"`
	Texts    []Text      `json:"texts"` // top first; one to be acknowledged stands alone
	Ack      Ack         `json:"ack"`   // the acknowledgement on offer, with its flashing frame
	Window   Window      `json:"window"`
	Tunnel   Metres      `json:"tunnel"`       // to the announced tunnel stopping area
	Geo      Metres      `json:"geo_position"` // along the line's kilometre posts
	Settings Preferences `json:"settings"`
	Clock    TimeOfDay   `json:"clock"` // local time (DMI 8.4.3)
}

// Clone returns a copy that shares nothing which the controller will change.
func (m *Model) Clone() Model {
	c := *m // a Window's slices are never changed once it is shown
	c.Texts = slices.Clone(m.Texts)
	c.Planning.Speeds = slices.Clone(m.Planning.Speeds)
	c.Planning.Gradients = slices.Clone(m.Planning.Gradients)
	c.Planning.Orders = slices.Clone(m.Planning.Orders)
	return c
}

// HasText reports whether a text message or system status message is in the list.
func (m *Model) HasText(text string) bool {
	return slices.ContainsFunc(m.Texts, func(t Text) bool { return t.Text == text })
}

// TimeOfDay is the local time in seconds since midnight.
type TimeOfDay int32

// Metres is a distance that may be absent.
type Metres struct {
	Shown bool    `json:"shown"`
	Value float64 `json:"value"`
}

// KMH is a speed that may be absent.
type KMH struct {
	Shown bool    `json:"shown"`
	Value float64 `json:"value"`
}

// Colour is a colour of DMI 5.2.1 by its name.
type Colour string

// The colours that carry a meaning.
const (
	Grey   Colour = "grey"
	White  Colour = "white"
	Yellow Colour = "yellow"
	Orange Colour = "orange"
	Red    Colour = "red"
)

// Gauge is the speed and distance information of areas A and B (DMI 8.2.1, 8.2.2).
type Gauge struct {
	Dial    int     `json:"dial"` // top of the scale: 140, 180, 250 or 400 km/h
	Speed   float64 `json:"speed"`
	Pointer Colour  `json:"pointer"`

	Monitoring Monitoring  `json:"monitoring"`
	Status     Supervision `json:"status"`
	// Circular draws the speeds as the circular gauge; otherwise they are hooks.
	Circular     bool   `json:"circular"`
	Permitted    KMH    `json:"permitted"`
	Target       KMH    `json:"target"`
	Intervention KMH    `json:"intervention"`
	Release      KMH    `json:"release"`
	LSSMA        KMH    `json:"lssma"`
	Distance     Metres `json:"distance"` // to the target
	DistanceBar  bool   `json:"distance_bar"`
}

// Monitoring is the kind of speed and distance monitoring (3.13.10).
type Monitoring string

// The kinds of monitoring; the empty one is none.
const (
	CSM Monitoring = "CSM" // ceiling speed
	PIM Monitoring = "PIM" // the first part of target speed monitoring, before the indication (DMI 7.3)
	TSM Monitoring = "TSM" // target speed
	RSM Monitoring = "RSM" // release speed
)

// Supervision is the supervision status (3.13.10).
type Supervision string

// The supervision statuses.
const (
	Normal       Supervision = "NoS"
	Indication   Supervision = "IndS"
	Overspeed    Supervision = "OvS"
	Warning      Supervision = "WaS"
	Intervention Supervision = "IntS"
)

// Planning is the planning area (DMI 8.3). Distances are metres ahead, ascending; each
// counts from the front end that supervises it (3.15.10.2).
type Planning struct {
	Shown bool `json:"shown"`
	Range int  `json:"range"` // metres at the top of the scale
	// Speeds starts with the ceiling at the front end and ends with the end of
	// the authority or the first target at zero speed.
	Speeds []Step `json:"speeds"`
	// Gradients are in per mille, uphill positive; each holds up to the next, and
	// the last up to the last of Speeds.
	Gradients  []Step  `json:"gradients"`
	Orders     []Order `json:"orders"`
	Indication Metres  `json:"indication"`
}

// Step is a value that holds from a place on.
type Step struct {
	At    float64 `json:"at"`
	Value float64 `json:"value"`
}

// Order is a forthcoming track condition, by the symbol that B3 to B5 will show.
type Order struct {
	At     float64 `json:"at"`
	Symbol Symbol  `json:"symbol"`
}

// Preferences are the driver's settings (DMI 11.3.6 to 11.3.8).
type Preferences struct {
	Volume     int `json:"volume"` // per cent
	Brightness int `json:"brightness"`
	FirstLine  int `json:"first_line"` // the line at the top of the scrolled list of texts
}
