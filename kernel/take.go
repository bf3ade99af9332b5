package kernel

import (
	"fmt"

	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/digits"
	"evcgw/kernel/internal/modes"
	"evcgw/kernel/internal/radio"
	"evcgw/kernel/internal/result"
	"evcgw/kernel/internal/room/positioning"
	"evcgw/kernel/internal/situation"
	"evcgw/kernel/jru"
	"evcgw/kernel/origin"
)

// take hands an input to the room that it is for.
func (k *Kernel) take(in Input) {
	k.board.Step.Input, k.board.Step.Origin = k.identify(in)
	switch in := in.(type) {
	case Tick:
	case Odometry:
		k.position.Read(positioning.Reading(in))
	case *Odometry:
		k.position.Read(positioning.Reading(*in))
	case TrainInputs:
		k.takeSignals(signalsOf(&in, &k.cfg))
	case *TrainInputs:
		k.takeSignals(signalsOf(in, &k.cfg))
	case Power:
		k.mode.Power(in.On)
	case Isolation:
		k.mode.Isolate(in.Isolated)
	case Fault:
		k.mode.Fail(result.Fault{Source: in.Source, Reason: in.Reason})
	case Balise:
		k.takeBalise(in)
	case LoopMessage:
		k.takeLoop(in)
	case BTMAlarm:
		k.balises.SetAlarm(in.On)
	case RadioEvent:
		k.takeRadio(&in)
	case TrainDataChange:
		k.trainData.Change(in.Data, in.Validate, k.routeWaits())
	case Retained:
		k.takeRetained(&in)
	case Driver:
		if request, asked := k.display.Press(in.Key); asked {
			k.perform(&request)
		}
	default:
		k.mode.Fail(result.Fault{Source: "gateway", Reason: fmt.Sprintf("%T is no input", in)})
	}
	k.pass()
}

// routine reports whether an input tells only of time and movement.
func routine(in Input) bool {
	switch in.(type) {
	case Tick, Odometry, *Odometry:
		return true
	}
	return false
}

// identify names an input, and numbers a telegram or a radio message.
func (k *Kernel) identify(in Input) (name string, from origin.Origin) {
	from.Source = origin.OnBoard
	switch in := in.(type) {
	case Tick:
		return "tick", from
	case Odometry, *Odometry:
		return "odometry", origin.Origin{Source: origin.Odometry}
	case TrainInputs, *TrainInputs:
		return "train interface", origin.Origin{Source: origin.TrainInterface}
	case Power:
		return "power", from
	case Isolation:
		return "isolation switch", origin.Origin{Source: origin.Driver}
	case Fault:
		return "fault", from
	case Balise:
		k.received++
		return "balise", origin.Origin{Source: origin.Balise, Input: k.received, Group: etcs.UnknownGroup}
	case LoopMessage:
		return "loop", origin.Origin{Source: origin.Loop, Group: etcs.UnknownGroup}
	case BTMAlarm:
		return "BTM alarm", from
	case RadioEvent:
		if in.Kind == RadioReceived {
			k.received++
			from = origin.Origin{Source: origin.RBC, Input: k.received, RBC: in.RBC}
		}
		return "radio", from
	case TrainDataChange:
		return "train data source", origin.Origin{Source: origin.TrainInterface}
	case Retained:
		return "retained data", origin.Origin{Source: origin.Stored}
	case Driver:
		return "driver", origin.Origin{Source: origin.Driver}
	}
	return "unknown", from
}

// takeSignals takes the state of the train interface. When one reading shows the active
// desk closed and the other open, the closing counts first, so that no authority outlives
// a change of orientation (5.12.2.3).
func (k *Kernel) takeSignals(in situation.Signals) {
	read := func(in situation.Signals) {
		before := k.now.Signals()
		k.vehicle.Read(in)
		k.recorder.SignalsRead(before)
	}
	if k.now.Working() && k.vehicle.ChangesDesk(in) {
		closed := in
		closed.CabA, closed.CabB = false, false
		read(closed)
		k.determineMode()
	}
	read(in)
}

func (k *Kernel) takeBalise(in Balise) {
	if !k.now.Working() {
		return
	}
	if !positioning.Measurable(in.At) {
		in.At = k.now.Odometer(0)
	}
	k.balises.Read(in.Telegram, in.At)
	k.pass()
	k.takeGroups()
}

func (k *Kernel) takeLoop(in LoopMessage) {
	if !k.now.Working() {
		return
	}
	m := k.loop.Read(in.Message)
	if m == nil {
		return
	}
	if k.national.Mismatch(m.Group.Country()) {
		k.version.Operate(m.Version, k.versionRule()) // 3.17.2.6
	}
	k.version.Raise(m.Version, k.versionRule())
	k.evaluate(m)
	if m.InfillPart != nil {
		k.evaluate(m.InfillPart)
	}
}

func (k *Kernel) takeRadio(in *RadioEvent) {
	switch in.Kind {
	case RadioRegistered:
		k.sessions.Registered(in.Network)
	case RadioConnected:
		k.sessions.Connected(in.RBC, in.Responder)
	case RadioDisconnected:
		k.sessions.Disconnected(in.RBC)
	case RadioReceived:
		k.sessions.Received(in.RBC, in.Message, in.HighPriority)
	case RadioCalled:
		k.sessions.Called(in.RBC)
	}
}

// perform carries out what the driver asked for. The display yields a request only while
// the conditions of its button hold (5.3.2.4).
func (k *Kernel) perform(r *dmi.Request) {
	switch r.Kind {
	case dmi.Start:
		k.mission.Start()
	case dmi.Shunting:
		k.shunting.Select()
	case dmi.ExitShunting:
		k.mode.Note(modes.ExitsShunting)
	case dmi.MaintainShunting:
		k.shunting.Maintain()
	case dmi.NonLeading:
		k.mode.Note(modes.SelectsNonLeading)
	case dmi.Override:
		k.override.Select(k.eoa(), k.staff.TravelEnd().At)
	case dmi.Acknowledge:
		k.acknowledge(r)
	case dmi.ConfirmTrackAheadFree:
		k.authority.ConfirmTrackAheadFree()
	case dmi.ConfirmIntegrity:
		k.position.ConfirmIntegrity()
	case dmi.EnterLevel:
		k.level.Select(r.Level)
		k.pass()
		k.mission.LevelEntered()
	case dmi.EnterTrainData:
		k.trainData.Validate(r.Train)
		k.mission.TrainDataEntered()
	case dmi.EnterSR:
		k.staff.EnterLimits(r.Speed, r.Distance)
	case dmi.SetCover:
		k.balises.SetCover(r.Cover, k.now.Origin())
		k.log.Record(&jru.Record{Kind: jru.CoverSet, Cover: jru.Cover(r.Cover)})
	case dmi.RemoveCover:
		k.balises.RemoveCover(r.Cover)
		k.log.Record(&jru.Record{Kind: jru.CoverRemoved, Cover: jru.Cover(r.Cover)})
	default:
		k.enterAdditionalData(r)
	}
}

// enterAdditionalData takes an entry of the data of 3.18.4, and records it.
func (k *Kernel) enterAdditionalData(r *dmi.Request) {
	switch r.Kind {
	case dmi.EnterDriverID:
		k.mission.EnterDriverID(r.Text)
	case dmi.EnterRunningNumber:
		k.mission.EnterRunningNumber(r.Text)
	case dmi.EnterNetwork:
		k.mission.EnterNetwork(r.Network)
	case dmi.FindNoNetwork:
		k.mission.FailRegistration()
	case dmi.EnterRBC:
		k.mission.Call(radio.Contact{RBC: r.RBC, Number: digits.Phone.Pack(r.Text)})
	case dmi.ContactLastRBC:
		k.mission.Call(k.now.RBC().Value)
	case dmi.UseShortNumber:
		k.mission.Call(radio.Contact{RBC: etcs.UnknownRBC, Number: radio.ShortNumber})
	case dmi.EnterAdhesion:
		k.track.SetSlippery(r.On)
	default: // the others change only the display
		return
	}
	k.pass()
	k.recorder.AdditionalData(r.Kind, k.track.Slippery())
}

func (k *Kernel) acknowledge(r *dmi.Request) {
	switch {
	case r.Message != 0:
		k.trackside.AcknowledgeText(r.Message)
	case r.Ack == dmi.AckLevel:
		k.level.Acknowledge()
	case r.Ack == dmi.AckTrainDataChanged:
		k.trainData.AcknowledgeChange()
	case r.Ack != dmi.AckBrake:
		if k.mode.Acknowledge(r.Ack, k.modesOnOffer()) {
			k.areas.Acknowledge(k.eoa())
		}
	case k.now.Standstill():
		k.run(k.trainData.AcknowledgeBrake, k.trip.AcknowledgeBrake, k.reversing.AcknowledgeBrake, k.movement.AcknowledgeBrake)
	}
}
