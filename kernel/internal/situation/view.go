package situation

import (
	"time"

	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/brake"
	"evcgw/kernel/internal/radio"
	"evcgw/kernel/origin"
)

// View reads the situation as it is at the moment of each call. It cannot change it.
type View struct{ board *Board }

// Time is the time since the start.
func (v View) Time() time.Duration { return v.board.Step.Now }

// Input names the input being handled.
func (v View) Input() string { return v.board.Step.Input }

// Origin is that of the input being handled.
func (v View) Origin() origin.Origin { return v.board.Step.Origin }

// Mode is the current mode.
func (v View) Mode() etcs.Mode { return v.board.Mode.Current }

// Working reports whether the on-board is in any mode but NP, SF and IS.
func (v View) Working() bool {
	mode := v.Mode()
	return mode != etcs.NP && mode != etcs.SF && mode != etcs.IS
}

// Faulty reports whether a fault that affects safety has been seen since the power-up.
func (v View) Faulty() bool { return v.board.Mode.Faulty }

// Level is the current level, whatever its status.
func (v View) Level() etcs.Level { return v.board.Level.Value.Level }

// LevelAndSystem is the current level with, in level NTC, its national system.
func (v View) LevelAndSystem() dmi.Level { return v.board.Level.Value }

// LevelStatus says how far the level can be trusted.
func (v View) LevelStatus() dmi.Validity { return v.board.Level.Status }

// Signals are the inputs of the train interface.
func (v View) Signals() Signals { return v.board.Signals }

// DeskOpen reports whether either desk is open.
func (v View) DeskOpen() bool { return v.board.Signals.CabA || v.board.Signals.CabB }

// National is the national values in force.
func (v View) National() etcs.NationalValues { return v.board.National.Values }

// NationalSRDistance is D_NVSTFF. It is read in every step, where a copy of all values costs too much.
func (v View) NationalSRDistance() etcs.Distance {
	return v.board.National.Values.StaffResponsibleDistance
}

// NationalContact is T_NVCONTACT with M_NVCONTACT, which are also read in every step.
func (v View) NationalContact() (time.Duration, etcs.ContactReaction) {
	return v.board.National.Values.ContactTime, v.board.National.Values.ContactReaction
}

// NationalOrigin is where the national values came from.
func (v View) NationalOrigin() origin.Origin { return v.board.National.Origin }

// ModeSpeed is the national value for the speed in SH, SR, OS, LS or UN (3.11.7).
func (v View) ModeSpeed(mode etcs.Mode) (etcs.Speed, origin.Origin) {
	n := &v.board.National
	switch mode {
	case etcs.LS:
		return n.Values.LimitedSupervisionSpeed, n.LimitedSupervision
	case etcs.OS:
		return n.Values.OnSightSpeed, n.Origin
	case etcs.SR:
		return n.Values.StaffResponsibleSpeed, n.Origin
	case etcs.UN:
		return n.Values.UnfittedSpeed, n.Origin
	}
	return n.Values.ShuntingSpeed, n.Origin
}

// Train is the stored train data, whatever their status.
func (v View) Train() etcs.TrainData { return v.board.Train.Value }

// TrainValid reports whether valid train data are stored.
func (v View) TrainValid() bool { return v.board.Train.Status == dmi.Valid }

// Identity is the driver's identity and the train running number.
func (v View) Identity() Identity { return v.board.Identity }

// Version is the operated system version, as M_VERSION with Y set to 0.
func (v View) Version() uint8 { return v.board.Version }

// The system versions that can be operated (6.4.1.1).
const (
	Version1 = 0x10
	Version2 = 0x20
)

// Major returns an M_VERSION with its Y set to 0, and whether that can be operated.
func Major(version uint8) (major uint8, supported bool) {
	major = version &^ 0x0F
	return major, major == Version1 || major == Version2
}

// Limits are the supervised speeds.
func (v View) Limits() Limits { return v.board.Limits }

// Brakes holds the functions that ask for each brake.
func (v View) Brakes() Brakes { return v.board.Brakes }

// Braking reports whether a function asks for either brake.
func (v View) Braking(f brake.Function) bool {
	return (v.board.Brakes.Service | v.board.Brakes.Emergency).Has(f)
}

// Recording reports whether juridical records are written.
func (v View) Recording() bool { return v.board.Recording }

// RBC says how to reach the RBC.
func (v View) RBC() Entry[radio.Contact] { return v.board.Radio.RBC }

// Network is the NID_MN to register to.
func (v View) Network() uint32 { return v.board.Radio.Network }

// Registered reports whether a mobile is registered to a network (3.5.6.7).
func (v View) Registered() bool { return v.board.Radio.Sessions.Registered() }

// SessionExists reports whether there is any session, in any phase (5.4.3.2 S0).
func (v View) SessionExists() bool { return len(v.board.Radio.Sessions.All()) > 0 }

// SessionEstablished speaks of the supervising RBC, as the methods below do.
func (v View) SessionEstablished() bool { return v.supervising().Established() }

// SessionOpening reports whether the session is being established.
func (v View) SessionOpening() bool {
	s := v.supervising()
	return s != nil && s.Phase() == radio.Opening
}

// Reachable reports whether a message sent now would go out.
func (v View) Reachable() bool { return v.supervising().Reachable() }

// TrainDataPending reports whether the train data have yet to be acknowledged.
func (v View) TrainDataPending() bool { return v.supervising().AwaitsTrainDataAck() }

// ShuntingRequested reports whether a request for shunting awaits its answer.
func (v View) ShuntingRequested() bool { return v.supervising().Awaits(radio.AskShunting) }

func (v View) supervising() *radio.Session { return v.board.Radio.Sessions.Supervising() }
