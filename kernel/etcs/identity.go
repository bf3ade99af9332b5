package etcs

import (
	"fmt"
	"strconv"
	"strings"
)

// GroupID identifies a balise group: NID_C in the upper 10 of 24 bits and
// NID_BG in the lower 14, as in NID_LRBG.
type GroupID uint32

// UnknownGroup is the NID_LRBG value for "unknown".
const UnknownGroup GroupID = 1<<24 - 1

// NewGroupID joins NID_C and NID_BG.
func NewGroupID(country, group uint16) GroupID { return GroupID(join(country, group)) }

// Country returns NID_C.
func (g GroupID) Country() uint16 { return uint16(g >> numberBits) }

// Number returns NID_BG.
func (g GroupID) Number() uint16 { return uint16(g & numberMask) }

// String returns "NID_C/NID_BG".
func (g GroupID) String() string { return fmt.Sprintf("%d/%d", g.Country(), g.Number()) }

// RBCID is the ETCS identity of an RBC: NID_C in the upper 10 of 24 bits and
// NID_RBC in the lower 14. With one bit more it names a radio infill unit, which the radio
// reaches in the same way: see [RBCID.AsRIU].
type RBCID uint32

// UnknownRBC stands for whichever RBC answers the short number.
const UnknownRBC RBCID = 1<<24 - 1

// NewRBCID joins NID_C and NID_RBC.
func NewRBCID(country, rbc uint16) RBCID { return RBCID(join(country, rbc)) }

// Country returns NID_C.
func (r RBCID) Country() uint16 { return uint16(r.Bare() >> numberBits) }

const (
	riuBit    RBCID = 1 << 24
	riuPrefix       = "riu:"
)

// AsRIU returns the radio infill unit with this NID_C and NID_RIU.
func (r RBCID) AsRIU() RBCID { return r | riuBit }

// IsRIU reports whether it names a radio infill unit.
func (r RBCID) IsRIU() bool { return r&riuBit != 0 }

// Bare returns the 24 bits that messages and records hold.
func (r RBCID) Bare() RBCID { return r &^ riuBit }

// Describe returns "RBC 84/1" or "RIU 84/1".
func (r RBCID) Describe() string {
	if r.IsRIU() {
		return "RIU " + r.Bare().String()
	}
	return "RBC " + r.String()
}

// Number returns NID_RBC.
func (r RBCID) Number() uint16 { return uint16(r & numberMask) }

// String returns "NID_C/NID_RBC" or "riu:NID_C/NID_RIU".
func (r RBCID) String() string {
	if r.IsRIU() {
		return riuPrefix + r.Bare().String()
	}
	return fmt.Sprintf("%d/%d", r.Country(), r.Number())
}

// ParseRBCID reads "NID_C/NID_RBC" or "riu:NID_C/NID_RIU".
func ParseRBCID(s string) (RBCID, error) {
	bare, isRIU := strings.CutPrefix(s, riuPrefix)
	left, right, _ := strings.Cut(bare, "/")
	country, errCountry := strconv.ParseUint(strings.TrimSpace(left), 10, countryBits)
	number, errNumber := strconv.ParseUint(strings.TrimSpace(right), 10, numberBits)
	if errCountry != nil || errNumber != nil {
		return 0, fmt.Errorf("%q is no RBC identity: write NID_C/NID_RBC, at most 1023/16383", s)
	}
	id := NewRBCID(uint16(country), uint16(number))
	if isRIU {
		id = id.AsRIU()
	}
	return id, nil
}

// MarshalText writes "NID_C/NID_RBC".
func (r RBCID) MarshalText() ([]byte, error) { return []byte(r.String()), nil }

// UnmarshalText reads what [ParseRBCID] reads.
func (r *RBCID) UnmarshalText(text []byte) (err error) {
	*r, err = ParseRBCID(string(text))
	return err
}

// EngineID is the ETCS identity of an on-board, NID_ENGINE.
type EngineID uint32

const (
	countryBits = 10
	numberBits  = 14
	numberMask  = 1<<numberBits - 1
)

func join(country, number uint16) uint32 {
	return uint32(country&(1<<countryBits-1))<<numberBits | uint32(number&numberMask)
}
