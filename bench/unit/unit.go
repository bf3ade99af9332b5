// Package unit is the seam between the bench and the on-board that it judges. The
// world and the runner know a [Unit], and never a kernel or a gateway.
//
// [Own] is our gateway in the bench's process, and [External] any maker's equipment
// at the far end of real wires.
package unit

import (
	"context"
	"time"

	"evcgw/drivers/fault"
	"evcgw/drivers/rtm"
	"evcgw/hal/signals"
	"evcgw/kernel"
	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
)

// Unit is an on-board as a laboratory has it: ports, and facts that its maker
// declares. Its methods, and all callbacks, run on one goroutine.
type Unit interface {
	// Facts and Ports do not change.
	Facts() *Facts
	Ports() *Ports
	// Listen replaces the listener.
	Listen(Listener)
	// Now returns the time since the run began.
	Now() time.Duration
	// Step lets one cycle pass.
	Step(ctx context.Context) error
	// Heard reports whether the unit has given any sign of life in this run.
	Heard() bool
	// Doubts names the links that are known to be unsound, each with the reason.
	Doubts() []string
}

// Equipment is a unit that outlasts a run.
type Equipment interface {
	Unit
	// Begin switches the unit off and forgets the run before. It fails if the unit
	// cannot be reached.
	Begin(ctx context.Context) error
	// End switches the unit off and sets the time to zero. It fails if the unit has
	// given no sign of life in the run, or gives none any more.
	End(ctx context.Context) error
}

// The values that cross the seam.
type (
	// Vehicle is what is fixed when an on-board is installed.
	Vehicle = kernel.Config
	// Outputs are the outputs of the train interface.
	Outputs = kernel.TrainOutputs
	// Motion is what the odometer measures.
	Motion = kernel.Odometry
)

// Values of the train interface's inputs.
const (
	Forward  = kernel.Forward
	Backward = kernel.Backward
	Yes      = kernel.Yes
)

// Facts are what a profile declares about a unit.
type Facts struct {
	Vehicle *Vehicle
	// RBCs are those that the unit has addresses and keys for; none means any.
	RBCs []etcs.RBCID
	// Remote is set for a unit with a clock of its own, of which nothing is known
	// until it has said so.
	Remote bool

	// ShortNumberAnswered is set if one of the RBCs answers the short number.
	ShortNumberAnswered bool

	// PressureStep, if not 0, is the resolution in bar of the wire that carries the brake pressure.
	PressureStep float64

	// Cycle is the time of one step.
	Cycle time.Duration
	// Latency is the time within which an input reaches the unit and its answer comes
	// back, on every wire but the radio.
	Latency time.Duration
	// Answer is the time for an output for which a scenario sets no limit.
	Answer time.Duration
	// Tolerance widens each time limit, for the delay between the unit and the bench.
	Tolerance time.Duration
	// StartUp is the time from power-up to the first outputs, and PowerDown that
	// from the loss of power to the last.
	StartUp, PowerDown time.Duration
	// RecordGap, if not 0, is the longest time between two juridical records.
	RecordGap time.Duration
}

// Ports are the interfaces that the bench has of a unit. All but Train and Wires
// are nil or false where it has none.
type Ports struct {
	Train    Train
	Wires    Wires
	Balises  Balises
	Radio    Radio
	Euroloop Euroloop
	// Network is the radio network to which the unit registers.
	Network *rtm.Network
	// Records says whether the juridical records reach the listener.
	Records bool
	// At most one of Cab and Operator is set.
	Cab      Cab
	Operator Operator
}

// Train is the train interface with the odometer.
type Train interface {
	// Reaches reports whether an input can be set or an output read, and for
	// [signals.Distance] whether the train can be moved.
	Reaches(signals.Signal) bool
	Inputs() signals.Inputs
	SetInputs(signals.Inputs)
	// Powered reports whether the unit is switched on, by the bench or by others.
	Powered() bool
	// Outputs holds until the next step.
	Outputs() *Outputs
	// Unstated returns the outputs whose state the unit has not given, or nil for none.
	Unstated() *signals.Set
	ReachesWatchdog() bool
	Watchdog() bool
	Move(Motion)
}

// Wires are the unit's cables and sockets.
type Wires interface {
	// Ports returns their names.
	Ports() []string
	// Faults returns the means to disturb one, or nil.
	Faults(name string) *fault.Injector
}

// Balises reports balises to the unit, each with the time of its detection.
type Balises interface {
	// Pass takes user bits, and PassRaw what the BTM is to report.
	Pass(now, detected time.Duration, user []byte) error
	PassRaw(now, detected time.Duration, bits []byte)
	PassUndecoded(now, detected time.Duration)
	// Alarm begins or ends the integrity alarm. It fails if the BTM has no way to report one.
	Alarm(now time.Duration, on bool) error
}

// Euroloop reports the user bits of loop messages to the unit.
type Euroloop interface {
	Send(user []byte) error
}

// Radio is the safety layer between the unit and the RBCs.
type Radio interface {
	IsConnected(etcs.RBCID) bool
}

// PlayedRadio is a [Radio] whose RBCs the bench plays. The RBCs of any other are
// real, and only overheard.
type PlayedRadio interface {
	Radio
	Send(from etcs.RBCID, message []byte) error
	Release(etcs.RBCID)
	Drop(etcs.RBCID)
}

// CallingRadio is a [PlayedRadio] whose RBCs can call the unit.
type CallingRadio interface {
	Call(now time.Duration, from etcs.RBCID) error
}

// PriorityRadio is a [PlayedRadio] whose RBCs can send high priority data.
type PriorityRadio interface {
	SendHighPriority(from etcs.RBCID, message []byte) error
}

// Cab is a display that the bench reads and presses.
type Cab interface {
	// Display holds until the next step or key.
	Display() *dmi.Model
	Press(dmi.Key)
	// Busy reports whether the display has yet to answer the last key.
	Busy() bool
}

// Operator is a person at a display that the bench can neither read nor press.
type Operator interface {
	// Tell gives a notice that needs no answer.
	Tell(notice string)
	// Ask puts a question that is answered with yes or no, and does not wait.
	Ask(question string)
	// Answer returns the answer, once there is one.
	Answer() (Answer, bool)
}

// Answer is what an operator says.
type Answer struct {
	Yes bool
	// Remark is what the operator added.
	Remark string
	// Absent says that there will never be an answer.
	Absent bool
}

// Listener hears a unit. All its functions must be set.
type Listener struct {
	// Cycle is called in each step, before the unit's inputs are sent.
	Cycle func(now time.Duration)
	// Change is called when an output may have changed within a step.
	Change func()
	// Record gets each juridical record, and must not keep it.
	Record func(record []byte)
	// Radio gets what an RBC notices, and RBCSent what a real one sends.
	Radio   func(rtm.FakeEvent)
	RBCSent func(from etcs.RBCID, message []byte)
	// TakesCall says whether a played RBC answers, and ShortNumber is the RBC that
	// a call to an unknown one reaches.
	TakesCall   func(etcs.RBCID) bool
	ShortNumber etcs.RBCID
}
