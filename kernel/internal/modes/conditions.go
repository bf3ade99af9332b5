package modes

import (
	"strconv"

	"evcgw/kernel/etcs"
	"evcgw/kernel/origin"
)

// Condition is a condition's number in 4.6.3.
type Condition uint8

// The conditions that trip the train at a moment, as an order or a fault is
// seen, rather than by a lasting state. They go into [Facts.Trips].
const (
	PassedEOALevel1    Condition = 12
	PassedEOA          Condition = 16
	LinkingError       Condition = 17
	TripOrder          Condition = 18
	EmergencyStop      Condition = 20
	NotInSRList        Condition = 36
	NoMAAtTransition   Condition = 39
	RadioTimeOut       Condition = 41
	PassedSRDistance   Condition = 42
	PassedFormerEOA    Condition = 43
	StopIfInShunting   Condition = 49
	NotInShuntingList  Condition = 52
	StopIfInSR         Condition = 54
	VersionTooHigh     Condition = 65
	WrongDirection     Condition = 66
	TripOrderAtBorder  Condition = 67
	NoTrackDescription Condition = 69
)

// EntersArea reports whether the condition is the train's entry into an area of
// the mode profile, which the driver acknowledges afterwards.
func (c Condition) EntersArea() bool {
	switch c {
	case 34, 40, 51, 61, 71, 72, 73, 74:
		return true
	}
	return false
}

// Causes holds the origins of what has happened.
type Causes struct {
	Trips        [Conditions]origin.Origin // of each cause in [Moment.Trips]
	Level, Fault origin.Origin
}

// Stored holds the origins of the stored items that a condition may speak of.
type Stored struct{ Authority, Area, ShuntingStop origin.Origin }

// Origin returns that of what the condition mainly speaks of. For the driver's doing and
// the supply it is the input being handled.
func (c Condition) Origin(input origin.Origin, causes *Causes, stored *Stored) origin.Origin {
	switch c {
	case 12, 16, 17, 18, 20, 36, 41, 42, 43, 49, 52, 54, 65, 66, 69:
		return causes.Trips[c]
	case TripOrderAtBorder:
		return causes.Trips[TripOrder]
	case 21, 39, 44, 45, 56:
		return causes.Level
	case 13:
		return causes.Fault
	case 10, 25, 31, 32:
		return stored.Authority
	case 22:
		return stored.ShuntingStop
	case 2, 3, 14, 23, 26, 27, 28, 30, 47:
		return origin.Origin{Source: origin.TrainInterface}
	}
	if c.EntersArea() {
		return stored.Area
	}
	return input
}

// Conditions is one more than the highest number of a condition.
const Conditions = 75

// Set is a set of conditions.
type Set [2]uint64

// Add puts c into the set.
func (s *Set) Add(c Condition) { s[c>>6] |= 1 << (c & 63) }

// Has reports whether c is in the set.
func (s *Set) Has(c Condition) bool { return s[c>>6]>>(c&63)&1 == 1 }

// Happening is a set of things that are true for one moment only.
type Happening uint16

// What may happen. All but the first and the last are the driver's doing.
const (
	LevelSwitched Happening = 1 << iota
	SelectsShunting
	ExitsShunting
	SelectsNonLeading
	SelectsOverride
	AcksTrip
	AcksSR
	AcksOS
	AcksLS
	AcksSH
	AcksUN
	AcksSN
	AcksRV
	ShuntingGranted
)

// Moment holds the facts that are true until the next transition is looked for.
type Moment struct {
	Happened Happening
	// Trips holds the trip causes seen. Level and override are judged here.
	Trips Set
}

// Areas is what the conditions ask about the mode profile.
type Areas struct {
	// A mode profile asks for a mode other than FS.
	ModeRequired bool
	// The max safe front end is inside an area of the mode profile.
	InOSArea, InLSArea, InSHArea bool
}

// Facts is everything that the conditions speak of.
type Facts struct {
	Moment
	Areas

	Powered, Isolated, Fault bool
	DeskOpen, Standstill     bool
	Level                    etcs.Level

	SleepingSignal, PassiveShuntingSignal, NonLeadingSignal bool
	ContinueShunting, StopShuntingOnDeskOpening             bool

	TrainDataValid bool
	MAAccepted     bool
	Authority      bool // MA, SSP and gradient are on board
	OverrideActive bool
}

func (f *Facts) just(h Happening) bool           { return f.Happened&h != 0 }
func (f *Facts) supervised() bool                { return f.Level != etcs.L0 && f.Level != etcs.LNTC }
func (f *Facts) entersETCS() bool                { return f.just(LevelSwitched) && f.supervised() }
func (f *Facts) enters(l etcs.Level) bool        { return f.just(LevelSwitched) && f.Level == l }
func (f *Facts) fullAuthority() bool             { return f.Authority && !f.ModeRequired }
func (f *Facts) endsTrip() bool                  { return f.just(AcksTrip) && f.Standstill }
func (f *Facts) unlessOverride(c Condition) bool { return f.Trips.Has(c) && !f.OverrideActive }

// Holds reports whether the condition is fulfilled.
func (c Condition) Holds(f *Facts) bool { return conditions[c].holds(f) }

// String says the condition in words.
func (c Condition) String() string { return conditions[c].words }

// Clause cites the condition, as in "4.6.3 [12]".
func (c Condition) Clause() string { return "4.6.3 [" + strconv.Itoa(int(c)) + "]" }

// conditions is 4.6.3.
var conditions = [Conditions]struct {
	words string
	holds func(f *Facts) bool
}{
	1: {"the driver isolated the on-board", func(f *Facts) bool { return f.Isolated }},
	2: {"a desk is open", func(f *Facts) bool { return f.DeskOpen }},
	3: {"the sleeping signal is gone, at standstill", func(f *Facts) bool { return !f.SleepingSignal && f.Standstill }},
	4: {"the on-board is powered", func(f *Facts) bool { return f.Powered }},
	5: {"the driver selected shunting", func(f *Facts) bool { return f.Standstill && !f.Level.UsesRadio() && f.just(SelectsShunting) }},
	6: {"the RBC granted shunting", func(f *Facts) bool { return f.Standstill && f.Level.UsesRadio() && f.just(ShuntingGranted) }},
	7: {"the driver acknowledged the trip", func(f *Facts) bool { return f.endsTrip() && f.supervised() }},
	8: {"the driver acknowledged staff responsible", func(f *Facts) bool { return f.just(AcksSR) }},
	10: {"train data, MA, SSP and gradient are on board", func(f *Facts) bool {
		return f.TrainDataValid && f.fullAuthority() && f.supervised() // 4.4.9.2.1
	}},
	12: {"the min safe antenna position passed the end of authority", func(f *Facts) bool { return f.Trips.Has(12) && f.Level == etcs.L1 }},
	13: {"a fault affects safety", func(f *Facts) bool { return f.Fault }},
	14: {"the sleeping signal is received, at standstill with desks closed", func(f *Facts) bool { return f.SleepingSignal && f.Standstill && !f.DeskOpen }},
	15: {"the driver acknowledged on sight", func(f *Facts) bool { return f.just(AcksOS) }},
	16: {"the min safe front end passed the end of authority", func(f *Facts) bool { return f.Trips.Has(16) && f.Level.UsesRadio() }},
	17: {"the linking reaction is a trip", func(f *Facts) bool { return f.Trips.Has(17) }},
	18: {"a balise group ordered a trip", func(f *Facts) bool { return f.unlessOverride(18) }},
	19: {"the driver selected exit shunting", func(f *Facts) bool { return f.just(ExitsShunting) && f.Standstill }},
	20: {"an unconditional emergency stop was accepted", func(f *Facts) bool { return f.Trips.Has(20) }},
	21: {"the level changed to 0", func(f *Facts) bool { return f.enters(etcs.L0) }},
	22: {"a desk is open and shunting is to stop", func(f *Facts) bool { return f.DeskOpen && f.StopShuntingOnDeskOpening }},
	23: {"a desk is open", func(f *Facts) bool { return f.DeskOpen && !f.StopShuntingOnDeskOpening }},
	25: {"the level changed with MA, SSP and gradient on board", func(f *Facts) bool { return f.entersETCS() && f.fullAuthority() }},
	26: {"the desks are closed and shunting continues", func(f *Facts) bool { return !f.DeskOpen && f.ContinueShunting && f.PassiveShuntingSignal }},
	27: {"the desks are closed", func(f *Facts) bool { return !f.DeskOpen && !f.ContinueShunting }},
	28: {"the desks are closed", func(f *Facts) bool { return !f.DeskOpen }},
	29: {"the on-board is not powered", func(f *Facts) bool { return !f.Powered }},
	30: {"the desks are closed with no passive shunting signal", func(f *Facts) bool { return !f.DeskOpen && !f.PassiveShuntingSignal }},
	31: {"MA, SSP and gradient are on board", func(f *Facts) bool { return f.fullAuthority() && f.Level.UsesRadio() }},
	32: {"MA, SSP and gradient are on board", func(f *Facts) bool { return f.fullAuthority() && f.Level == etcs.L1 && !f.Trips.Has(18) }},
	34: {"the level changed inside an on sight area", func(f *Facts) bool { return f.InOSArea && f.entersETCS() }},
	35: {"shunting was selected during a national trip", needsSTM},
	36: {"the balise group is not in the list for staff responsible", func(f *Facts) bool { return f.unlessOverride(36) }},
	37: {"the driver selected override", func(f *Facts) bool { return f.just(SelectsOverride) }},
	38: {"the level changed during a national trip", needsSTM},
	39: {"the level changed with no MA on board", func(f *Facts) bool { return f.entersETCS() && !f.MAAccepted }},
	40: {"the max safe front end is inside an on sight area", func(f *Facts) bool { return f.InOSArea }},
	41: {"T_NVCONTACT ran out and its reaction is a trip", func(f *Facts) bool { return f.Trips.Has(41) }},
	42: {"the train passed the staff responsible distance", func(f *Facts) bool { return f.unlessOverride(42) }},
	43: {"the train passed the former end of authority", func(f *Facts) bool { return f.unlessOverride(43) }},
	44: {"the level changed to 1 under override", func(f *Facts) bool { return f.OverrideActive && f.enters(etcs.L1) }},
	45: {"the level changed to 2 or 3 under override", func(f *Facts) bool {
		return f.OverrideActive && !f.Trips.Has(20) && f.just(LevelSwitched) && f.Level.UsesRadio()
	}},
	46: {"the driver selected non leading", func(f *Facts) bool { return f.just(SelectsNonLeading) && f.Standstill && f.NonLeadingSignal }},
	47: {"the non leading signal is gone, at standstill", func(f *Facts) bool { return !f.NonLeadingSignal && f.Standstill }},
	49: {"a balise group says stop if in shunting", func(f *Facts) bool { return f.unlessOverride(49) }},
	50: {"the driver acknowledged shunting", func(f *Facts) bool { return f.just(AcksSH) }},
	51: {"the max safe front end is inside a shunting area", func(f *Facts) bool { return f.InSHArea }},
	52: {"the balise group is not in the list for shunting", func(f *Facts) bool { return f.unlessOverride(52) }},
	54: {"a balise group says stop if in staff responsible", func(f *Facts) bool { return f.unlessOverride(54) }},
	56: {"the level changed to NTC", func(f *Facts) bool { return f.enters(etcs.LNTC) }},
	58: {"the driver acknowledged the national system", func(f *Facts) bool { return f.Level == etcs.LNTC && f.just(AcksSN) }},
	59: {"the driver acknowledged reversing", func(f *Facts) bool { return f.Standstill && f.just(AcksRV) }},
	60: {"the driver acknowledged unfitted", func(f *Facts) bool { return f.just(AcksUN) }},
	61: {"the level changed inside a shunting area", func(f *Facts) bool { return f.InSHArea && f.entersETCS() }},
	62: {"the driver acknowledged the trip in level 0", func(f *Facts) bool { return f.endsTrip() && f.Level == etcs.L0 && f.TrainDataValid }},
	63: {"the driver acknowledged the trip in level NTC", func(f *Facts) bool { return f.endsTrip() && f.Level == etcs.LNTC && f.TrainDataValid }},
	65: {"a balise has a system version above the on-board's", func(f *Facts) bool { return f.Trips.Has(65) && f.supervised() }},
	66: {"a linked balise group was passed in the wrong direction", func(f *Facts) bool { return f.Trips.Has(66) }},
	67: {"the level changed to 1 with a trip order", func(f *Facts) bool { return f.enters(etcs.L1) && f.unlessOverride(18) }},
	68: {"the driver acknowledged the trip with no valid train data", func(f *Facts) bool { return f.endsTrip() && !f.supervised() && !f.TrainDataValid }},
	69: {"the train is in rear of the start of the SSP or gradient", func(f *Facts) bool { return f.Trips.Has(69) }},
	70: {"the driver acknowledged limited supervision", func(f *Facts) bool { return f.just(AcksLS) }},
	71: {"the level changed inside a limited supervision area", func(f *Facts) bool { return f.InLSArea && f.entersETCS() }},
	72: {"the max safe front end is inside a limited supervision area", func(f *Facts) bool { return f.InLSArea }},
	73: {"the max safe front end is inside an on sight area", func(f *Facts) bool { return f.InOSArea }},
	74: {"the max safe front end is inside a limited supervision area", func(f *Facts) bool { return f.InLSArea }},
}

// needsSTM is a condition that only a national system behind an STM can fulfil.
func needsSTM(*Facts) bool { return false }
