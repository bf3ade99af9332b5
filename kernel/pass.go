package kernel

import (
	"evcgw/kernel/internal/modes"
	"evcgw/kernel/internal/result"
	"evcgw/kernel/internal/tables"
)

// pass hands each result that has been posted to the rooms that it is for. What they post
// in turn is passed on before the next result is.
func (k *Kernel) pass() {
	if !k.results.Empty() {
		k.passAll()
	}
}

func (k *Kernel) passAll() {
	k.settled = false
	for posted := range k.results.Drain() {
		switch r := posted.(type) {
		case result.ForControl:
			k.passControl(r)
		case result.ForStores:
			k.passStores(r)
		case result.ForPosition:
			k.passPosition(r)
		case result.ForRadio:
			k.passRadio(r)
		}
		k.pass()
	}
}

func (k *Kernel) passControl(posted result.ForControl) {
	switch r := posted.(type) {
	case result.Brake:
		k.brakes.Demand(r)
	case result.Release:
		k.brakes.Release(r.For)
	case result.Notice:
		k.display.Notify(r.Status)
	case result.Trip:
		k.mode.Trip(r)
	case result.StopOrder:
		k.mode.Trip(result.Trip(r))
		k.override.End()
	case result.Happened:
		k.mode.Note(r.What)
	case result.Fault:
		k.mode.Fail(r)
	case result.Proposal:
		k.mode.Propose(r.Mode)
	case result.NoProposal:
		k.mode.Withdraw()
	case result.OverrideSelected:
		k.staff.ResetLimits()
		k.mode.Note(modes.SelectsOverride)
	}
}

func (k *Kernel) passStores(posted result.ForStores) {
	switch r := posted.(type) {
	case result.Received:
		k.evaluate(r.Message)
		k.level.ExecuteImmediate() // the next message is judged in the level that this one orders
	case result.Forget:
		k.forget(r.Item.Only(r.Fate))
	case result.StartAbandoned:
		k.forget(tables.Item.OnAbandonedStart) // A.3.4.1.2 k
		k.sessions.StartAbandoned()
	case result.Shortened:
		k.monitor.Replan()
		if k.memory.Shorten(r.Shortening) && r.Ask {
			k.reports.RequestMA(result.TrackDeleted) // 3.8.2.7.3
		}
	case result.EndAtTrain:
		k.authority.EndAtTrain(r.Origin)
	case result.AuthorityReceived:
		k.reports.AuthorityReceived()
		k.mission.AuthorityReceived()
	case result.Replan:
		k.monitor.Replan()
	case result.TrackFreed:
		k.monitor.TrackFreed()
	case result.NationalValuesChanged:
		k.monitor.Remodel()
		k.track.NationalValuesChanged()
		k.position.NationalValuesChanged()
	case result.TrainDataChanged:
		if r.OtherKind {
			k.level.DropRoute()
			k.sessions.DropRoute()
		}
		k.monitor.Remodel()
		k.track.TrainDataChanged(r)
		k.sessions.ReportTrainData()
	case result.LevelSwitched:
		k.mode.LevelSwitched(r.Origin)
		k.sessions.LevelSwitched(r.From)
		k.forget(func(item tables.Item) tables.Fate { return item.OnEnteringLevel(k.now.Level()) }) // 4.9
		k.version.Follow(k.versionRule())                                                           // before the buffer is read (6.6.3.2.2)
	}
}

func (k *Kernel) passPosition(posted result.ForPosition) {
	switch r := posted.(type) {
	case result.GroupRead:
		k.loop.GroupRead(r.Group)
	case result.GroupMissed:
		k.loop.GroupMissed(r.Group)
		k.sessions.SignalPassed(r.Group)
	case result.GroupPassed:
		k.position.Pass(r)
		if r.Linked {
			k.reports.NewLRBG()
		}
	case result.Relocated:
		for _, room := range k.relocators {
			room.Relocate(r.Relocation)
		}
		k.monitor.Replan()
	case result.LRBGReported:
		k.position.Reported()
	case result.Turned:
		for _, room := range k.turners {
			room.Turn()
		}
	}
}

func (k *Kernel) passRadio(posted result.ForRadio) {
	switch r := posted.(type) {
	case result.Message:
		k.sessions.Send(r.Message)
	case result.Answer:
		k.sessions.SendTo(r.To, r.Message)
	case result.ReportPosition:
		k.sessions.ReportPosition()
	case result.ReportBaliseError:
		k.sessions.ReportBaliseError(r.Code)
	case result.ReportFault:
		k.sessions.ReportFault()
	case result.ReportRunningNumber:
		k.sessions.ReportRunningNumber()
	case result.EndOfMission:
		k.sessions.EndMission()
	case result.RequestShunting:
		k.sessions.RequestShunting()
	case result.RequestMA:
		k.reports.RequestMA(r.Reason)
	case result.MAArrived:
		k.reports.MAArrived()
	case result.Call:
		k.sessions.Call(r)
		k.mission.Called()
	case result.Register:
		k.sessions.Register(r.Network)
	case result.EndSessions:
		k.sessions.TerminateAll()
	case result.UnitContacted:
		k.version.Raise(r.Version, k.versionRule()) // 3.17.2.3
	case result.SessionEnded:
		k.level.SessionEnded(r.RBC)
		k.track.SessionEnded(r.RBC)
		if r.Current {
			k.reports.SessionEnded()
		}
	case result.RBCBorderPassed:
		k.track.AcceptTSRs()
	case result.RadioHole:
		k.sessions.SetRadioHole(r.Inside)
	case result.LevelChanged:
		k.reports.LevelChanged(r)
		k.sessions.LevelChanged(r)
	}
}
