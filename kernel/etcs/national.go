package etcs

import (
	"math"
	"time"
)

// Infinite stands for a distance without end. Adding a real distance to it leaves it as it is.
const Infinite Distance = math.MaxFloat32

// Forever stands for a time without end. It can be added to a time stamp
// without overflow.
const Forever time.Duration = math.MaxInt64 / 4

// ContactReaction is what happens when T_NVCONTACT expires; the values are those of M_NVCONTACT.
type ContactReaction uint8

// The reactions.
const (
	ContactTrip ContactReaction = iota
	ContactServiceBrake
	ContactNoReaction
)

// NationalValues is one set of national values (3.A3.2). Copies share their
// slices, which are never changed in place.
type NationalValues struct {
	ShuntingSpeed           Speed // V_NVSHUNT
	StaffResponsibleSpeed   Speed // V_NVSTFF
	OnSightSpeed            Speed // V_NVONSIGHT
	LimitedSupervisionSpeed Speed // V_NVLIMSUPERV
	UnfittedSpeed           Speed // V_NVUNFIT
	ReleaseSpeed            Speed // V_NVREL
	OverrideAllowedSpeed    Speed // V_NVALLOWOVTRP
	OverrideSpeed           Speed // V_NVSUPOVTRP

	RollDistance             Distance // D_NVROLL, or Infinite
	OverrideDistance         Distance // D_NVOVTRP
	PostTripDistance         Distance // D_NVPOTRP
	StaffResponsibleDistance Distance // D_NVSTFF, or Infinite
	LocationAccuracy         Distance // Q_NVLOCACC

	OverrideTime    time.Duration   // T_NVOVTRP
	ContactTime     time.Duration   // T_NVCONTACT, or Forever
	ContactReaction ContactReaction // M_NVCONTACT

	DriverAdhesion         bool // Q_NVDRIVER_ADHES
	DriverIDWhileRunning   bool // M_NVDERUN
	ServiceBrakeToTarget   bool // Q_NVSBTSMPERM
	ReleaseEmergencyEarly  bool // Q_NVEMRRLS: not only at standstill
	GuidanceCurve          bool // Q_NVGUIPERM
	ServiceBrakeFeedback   bool // Q_NVSBFBPERM
	InhibitSpeedInaccuracy bool // Q_NVINHSMICPERM

	ReducedAdhesion   [3]Acceleration // A_NVMAXREDADH1 to 3
	AvailableAdhesion float64         // M_NVAVADH, 0 to 1
	ConfidenceLevel   uint8           // M_NVEBCL

	KvFreight   Steps[Speed] // M_NVKVINT for freight trains
	KvPassenger PassengerKv
	Kr          Steps[Distance] // M_NVKRINT by train length
	Kt          float64         // M_NVKTINT
}

// PassengerKv is Kv_int for conventional passenger trains: A up to a maximum
// emergency deceleration of P12, B from P23 on (3.13.2.3.7.11.4).
type PassengerKv struct {
	A, B     Steps[Speed]
	P12, P23 Acceleration // A_NVP12, A_NVP23
}

// DefaultNationalValues returns the default values of 3.A3.2.
func DefaultNationalValues() NationalValues {
	kv := Constant[Speed](0.7)
	return NationalValues{
		ShuntingSpeed:           30 * KMH,
		StaffResponsibleSpeed:   40 * KMH,
		OnSightSpeed:            30 * KMH,
		LimitedSupervisionSpeed: 100 * KMH,
		UnfittedSpeed:           100 * KMH,
		ReleaseSpeed:            40 * KMH,
		OverrideSpeed:           30 * KMH,

		RollDistance:             2,
		OverrideDistance:         200,
		PostTripDistance:         200,
		StaffResponsibleDistance: Infinite,
		LocationAccuracy:         12,

		OverrideTime:    60 * time.Second,
		ContactTime:     Forever,
		ContactReaction: ContactNoReaction,

		DriverIDWhileRunning: true,
		ServiceBrakeToTarget: true,

		ReducedAdhesion: [3]Acceleration{1, 0.7, 0.7},
		ConfidenceLevel: 9,

		KvFreight:   kv,
		KvPassenger: PassengerKv{A: kv, B: kv},
		Kr:          Constant[Distance](0.9),
		Kt:          1.1,
	}
}
