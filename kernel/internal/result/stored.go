package result

import (
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/info"
	"evcgw/kernel/internal/memory"
	"evcgw/kernel/internal/tables"
	"evcgw/kernel/origin"
)

// ForStores is a result that brings, changes or deletes stored information.
type ForStores interface {
	Result
	forStores()
}

type stores struct{}

func (stores) result()    {}
func (stores) forStores() {}

// Received is a radio message, or a set of information out of a transition buffer
// (4.8.5.5), that is ready for the filters of 4.8.
type Received struct {
	stores
	Message *info.Message
}

// Forget gives one item a fate, where a clause names it by itself.
type Forget struct {
	stores
	Item tables.Item
	Fate tables.Fate
}

// StartAbandoned says that the desk was closed during a start of mission (A.3.4.1.2 k).
type StartAbandoned struct{ stores }

// Shortened says that the authority now ends sooner (A.3.4).
type Shortened struct {
	stores
	memory.Shortening
}

// EndAtTrain ends the authority and the track description at the train (A.3.4.1.3 [10], [11]).
type EndAtTrain struct {
	stores
	Origin origin.Origin
}

// AuthorityReceived says that an MA or an SR authorisation has been accepted.
type AuthorityReceived struct{ stores }

// Replan says that something has changed that the MRSP or the targets depend on
// (3.13.7.3, 3.13.8.2.2).
type Replan struct{ stores }

// TrackFreed says that the track description far behind the train is gone (A.3.6).
type TrackFreed struct{ stores }

// NationalValuesChanged says that another set is in force.
type NationalValuesChanged struct{ stores }

// TrainDataChanged follows each validation of the train data. Before is nil if there
// were no valid ones.
type TrainDataChanged struct {
	stores
	Before *etcs.TrainData
	// OtherKind says that category, axle load, loading gauge or traction differ (3.18.3.7).
	OtherKind bool
}

// LevelSwitched says that the level has changed, and that the mode has yet to follow.
type LevelSwitched struct {
	stores
	From   etcs.Level
	Origin origin.Origin
}
