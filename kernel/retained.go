package kernel

import (
	"cmp"
	"errors"
	"slices"
	"time"

	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/position"
	"evcgw/kernel/internal/radio"
	"evcgw/kernel/internal/room/balise"
	"evcgw/kernel/internal/room/loop"
	"evcgw/kernel/internal/situation"
	"evcgw/kernel/internal/tables"
)

// Retained is what an on-board keeps through No Power (4.10, 4.11). [Kernel.Retained]
// returns it. As an input, to an on-board without power, it takes the place of all that
// is kept, [Config.Stored] included. What is nil or empty is not known.
//
// Level, position and RBC count as invalid until the vehicle confirms at the power-up
// that it has not moved. Doubted says that not even that can validate them (4.11.1.3).
type Retained struct {
	Level *RetainedLevel `json:"level,omitempty"`
	// Levels is trackside's table of priority (5.10.2.8).
	Levels   []dmi.Level       `json:"levels,omitempty"`
	Position *RetainedPosition `json:"position,omitempty"`
	RBC      *RetainedRBC      `json:"rbc,omitempty"`
	Network  uint32            `json:"nid_mn"`
	// Version is the operated system version, as M_VERSION; 0 is the highest.
	Version         uint8             `json:"m_version"`
	National        *RetainedNational `json:"national,omitempty"`
	Covers          []RetainedCover   `json:"covers,omitempty"`
	GenericLSMarker bool              `json:"generic_ls_marker,omitempty"`
	Loop            *RetainedLoop     `json:"loop,omitempty"`
}

func (Retained) isInput() {}

// RetainedLevel is the level.
type RetainedLevel struct {
	Level   etcs.Level `json:"level"`
	NTC     uint8      `json:"nid_ntc"`
	Doubted bool       `json:"doubted"`
}

// RetainedRBC is the RBC to call.
type RetainedRBC struct {
	RBC     etcs.RBCID `json:"rbc"`
	Number  uint64     `json:"nid_radio,string"`
	Doubted bool       `json:"doubted"`
}

// RetainedPosition is the train's position. Its senses are 1 in the direction of the
// train's orientation, -1 against it, and 0 if not known.
type RetainedPosition struct {
	LRBG     etcs.GroupID `json:"nid_lrbg"`
	Previous etcs.GroupID `json:"nid_prvlrbg"`
	// Nominal is the LRBG's nominal direction, Crossed the sense in which the train ran
	// over it, and Running that of the latest movement.
	Nominal int8 `json:"nominal"`
	Crossed int8 `json:"crossed"`
	Running int8 `json:"running"`
	CabA    bool `json:"cab_a_leads"`
	// Antenna is the distance from the LRBG, and Path what was run since, in either direction.
	Antenna  etcs.Distance `json:"antenna_m"`
	Path     etcs.Distance `json:"path_m"`
	Accuracy etcs.Distance `json:"accuracy_m"`
	Linked   bool          `json:"accuracy_from_linking"`
	// Doubted is also set while the train moves, since it cannot then stay where it is.
	Doubted bool `json:"doubted"`
}

// RetainedNational is the national values.
type RetainedNational struct {
	Values etcs.NationalValues `json:"values"`
	// Countries holds the NID_C in which the values apply: those of version 1.0, those
	// for the braking curves, and those that version 2 added (6.6.3.2.3).
	Countries [3][]uint16 `json:"nid_c"`
}

// RetainedLoop is the Euroloop that the last marker announced. Nominal is a sense, as in
// [RetainedPosition].
type RetainedLoop struct {
	Country uint16 `json:"nid_c"`
	Loop    uint16 `json:"nid_loop"`
	Nominal int8   `json:"nominal"`
}

// RetainedCover is a virtual balise cover (3.15.9.5).
type RetainedCover struct {
	Country uint16    `json:"nid_c"`
	Marker  uint8     `json:"nid_vbcmk"`
	Days    uint8     `json:"t_vbc"`
	Until   time.Time `json:"until"`
}

// Retained returns what would be kept if the power were lost now.
func (k *Kernel) Retained() Retained {
	kept := Retained{Network: k.now.Network(), Version: k.now.Version(), GenericLSMarker: k.monitor.GenericLSMarker()}
	current, priorities := k.level.Retained()
	if current.Known() {
		kept.Level = &RetainedLevel{Level: current.Value.Level, NTC: current.Value.NTC, Doubted: current.Doubted}
	}
	kept.Levels = slices.Clone(priorities)
	if p, known, doubted := k.position.Retained(); known {
		kept.Position = &RetainedPosition{
			LRBG: p.LRBG, Previous: p.Previous, Nominal: int8(p.Nominal), Crossed: int8(p.Crossed), Running: int8(p.Running),
			CabA: p.CabA, Antenna: p.Antenna, Path: p.Path, Accuracy: p.Accuracy, Linked: p.Announced, Doubted: doubted,
		}
	}
	if rbc := k.now.RBC().Unpowered(k.now.Mode()); rbc.Known() {
		kept.RBC = &RetainedRBC{RBC: rbc.Value.RBC, Number: rbc.Value.Number, Doubted: rbc.Doubted}
	}
	if countries, given := k.national.Countries(); given {
		kept.National = &RetainedNational{Values: k.now.National(), Countries: countries}
	}
	if m, stored := k.loop.Marker(); stored {
		kept.Loop = &RetainedLoop{Country: m.Loop.Country(), Loop: m.Loop.Number(), Nominal: int8(m.Nominal)}
	}
	for _, c := range k.balises.Covers() {
		until := k.cfg.Epoch.Add(c.Until).UTC()
		kept.Covers = append(kept.Covers, RetainedCover{Country: c.Country, Marker: c.Marker, Days: c.Days, Until: until})
	}
	return kept
}

// retained returns what a configuration gives of it.
func (s Stored) retained() *Retained {
	kept := &Retained{Network: s.Network}
	if s.LevelKnown {
		kept.Level = &RetainedLevel{Level: s.Level, NTC: s.NTC}
	}
	if s.RBCKnown {
		kept.RBC = &RetainedRBC{RBC: s.RBC, Number: s.Number}
	}
	return kept
}

func (k *Kernel) takeRetained(kept *Retained) {
	err := kept.Validate()
	if k.now.Mode() != etcs.NP {
		err = errors.New("it counts only without power")
	}
	if err != nil {
		k.log.Reject("retained data: "+err.Error(), "4.11", k.now.Origin())
		return
	}
	k.restore(kept)
}

// restore gives each room its part.
func (k *Kernel) restore(kept *Retained) {
	var current situation.Entry[dmi.Level]
	if l := kept.Level; l != nil {
		current = situation.Entry[dmi.Level]{Value: dmi.Level{Level: l.Level, NTC: l.NTC}, Status: dmi.Invalid, Doubted: l.Doubted}
	}
	k.level.Restore(current, slices.Clone(kept.Levels))
	var rbc situation.Entry[radio.Contact]
	if c := kept.RBC; c != nil {
		rbc = situation.Entry[radio.Contact]{Value: radio.Contact{RBC: c.RBC, Number: c.Number}, Status: dmi.Invalid, Doubted: c.Doubted}
	}
	k.sessions.Restore(kept.Network, rbc)
	k.forget(tables.TrainPosition.Only(tables.Deleted))
	if p := kept.Position; p != nil {
		k.position.Restore(position.Kept{
			LRBG: p.LRBG, Previous: p.Previous, Nominal: position.Sense(p.Nominal), Crossed: position.Sense(p.Crossed),
			Running: position.Sense(p.Running), CabA: p.CabA, Antenna: p.Antenna, Path: p.Path, Accuracy: p.Accuracy, Announced: p.Linked,
		}, p.Doubted)
	}
	values := cmp.Or(kept.National, &RetainedNational{})
	k.national.Restore(&values.Values, values.Countries)
	var covers []balise.Cover
	for _, c := range kept.Covers {
		covers = append(covers, balise.Cover{Country: c.Country, Marker: c.Marker, Days: c.Days, Until: c.Until.Sub(k.cfg.Epoch)})
	}
	k.balises.RestoreCovers(covers)
	marker := cmp.Or(kept.Loop, &RetainedLoop{})
	k.loop.Restore(loop.Marker{Loop: etcs.NewGroupID(marker.Country, marker.Loop), Nominal: position.Sense(marker.Nominal)}, kept.Loop != nil)
	k.version.Restore(kept.Version)
	k.monitor.RestoreGenericLSMarker(kept.GenericLSMarker)
	k.pass()
}
