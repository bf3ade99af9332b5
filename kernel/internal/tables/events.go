package tables

import "evcgw/kernel/etcs"

// OnEnteringLevel returns what becomes of the item in a transition to a level (4.9).
func (i Item) OnEnteringLevel(to etcs.Level) Fate {
	switch i {
	case MARequestParameters, ReportParameters, TrackAheadFreeRequest:
		if to == etcs.L1 { // 4.9.1.3
			return Deleted
		}
	case TSRInhibition:
		if !to.UsesRadio() { // 4.9.1.3.1
			return Deleted
		}
	}
	return Unchanged
}

// OnPowerUp returns what becomes of the item on leaving NP (4.11), given whether
// the cold movement detector confirms that the train has not moved.
func (i Item) OnPowerUp(unmoved bool) Fate {
	switch i {
	case TrainPosition, Level, RBCContact:
		if unmoved {
			return Validated
		}
	case EndOfLoopMarker, LevelPriorities: // nothing else could validate these
		if unmoved {
			return Validated
		}
		return Deleted
	}
	return Unchanged
}

// OnAbandonedStart returns what becomes of the item when the driver closes the
// desk during a start of mission (A.3.4.1.2 k).
func (i Item) OnAbandonedStart() Fate {
	switch i {
	case NationalValues, StopShuntingOnDeskOpening, MARequestParameters, ReportParameters,
		GeographicalReference, EndOfLoopMarker, TrainPosition, Level, LevelPriorities, RadioNetwork,
		RBCContact, RBCVersion, OperatedVersion, Language, Covers, GenericLSMarker:
		return Unchanged
	case TrainData, DriverID, RunningNumber:
		return Revalidate
	case TrackConditionData, DriverTrackConditionData, BigMetalMassData:
		return Reset
	}
	return Deleted
}

// Shortened reports whether the item loses what lies beyond a new end of authority
// (A.3.4.1.2, all but k).
func (i Item) Shortened() bool {
	switch i {
	case PendingNationalValues, Linking, MovementAuthority, Gradient, SSP, AxleLoadProfile, ShuntingGroups,
		SignallingRestriction, RouteSuitabilityData, PlainText, FixedText, ModeProfile, RBCTransitionOrder,
		RadioInfillArea, TrackConditionData, DriverTrackConditionData, BigMetalMassData, ReversingArea,
		PermittedBrakingDistance:
		return true
	}
	return false
}

// Only returns the table that gives this item a fate and leaves the others, for a
// clause that names the item by itself.
func (i Item) Only(fate Fate) func(Item) Fate {
	return func(other Item) Fate {
		if other == i {
			return fate
		}
		return Unchanged
	}
}
