package balise

import (
	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/brake"
	"evcgw/kernel/internal/journal"
	"evcgw/kernel/internal/modes"
	"evcgw/kernel/internal/result"
	"evcgw/kernel/jru"
	"evcgw/kernel/language"
	"evcgw/kernel/origin"
)

// report records and reports a balise group error (3.16.4), and returns it as the reason
// for a reaction.
func (r *Room) report(code language.ErrorCode, id etcs.GroupID, reason, clause string, from origin.Origin) journal.Why {
	why := journal.Why{Reason: about(id, reason), Clause: clause, Origin: from}
	r.log.Reject(why.Reason, clause, from)
	r.log.Record(&jru.Record{Kind: jru.BaliseError, Group: id, Code: uint8(code)})
	r.out.Post(result.ReportBaliseError{Code: code})
	return why
}

// reportAnnounced is report for an announced group, which thereby counts as missed. The
// reaction has its origin in the linking.
func (r *Room) reportAnnounced(code language.ErrorCode, link *Link, reason, clause string, from origin.Origin) journal.Why {
	why := r.report(code, link.ID, reason, clause, from)
	r.out.Post(result.GroupMissed{Group: link.ID})
	why.Origin = link.Origin
	return why
}

// failLink reports a linking error and applies the linking reaction (3.16.2.3.1).
func (r *Room) failLink(link *Link, reason, clause string) {
	r.react(link.Reaction, r.reportAnnounced(language.ErrorLinking, link, reason, clause, link.Origin))
}

// react applies a linking reaction (3.4.4.2.3).
func (r *Room) react(reaction language.LinkReaction, why journal.Why) {
	switch reaction {
	case language.LinkTrip:
		r.trip(modes.LinkingError, why)
	case language.LinkServiceBrake:
		r.brake(brake.Linking, why)
	}
}

// brakeForError reacts to an error that has no linking reaction, unless the mode is exempt
// (4.4.6.1.12, 4.4.14.1.9, 4.4.15.1.10, 4.4.18.1.10, 4.4.20.1.15).
func (r *Room) brakeForError(why journal.Why) {
	if !r.now.Mode().In(etcs.SL, etcs.PT, etcs.NL, etcs.RV, etcs.PS) {
		r.brake(brake.BaliseError, why)
	}
}

func (r *Room) trip(condition modes.Condition, why journal.Why) {
	r.out.Trip(condition, why.Origin)
	r.out.Notify(dmi.BaliseReadError) // 3.16.2.6.1
}

func (r *Room) brake(function brake.Function, why journal.Why) {
	r.brakedFor = why.Origin
	r.out.Brake(function, brake.Service, why)
	r.out.Notify(dmi.BaliseReadError) // 3.16.2.4.4.3, 3.16.2.5.3, 3.16.2.6.1
}

// ReleaseAtStandstill ends the brake commands for errors (3.14.1.6), and the authority
// with them (3.16.2.4.4.2, 3.16.2.5.2, 3.16.2.6.2).
func (r *Room) ReleaseAtStandstill() {
	if r.now.Standstill() && (r.now.Braking(brake.Linking) || r.now.Braking(brake.BaliseError)) {
		r.out.Release(brake.Linking)
		r.out.Release(brake.BaliseError)
		r.out.Post(result.EndAtTrain{Origin: r.brakedFor})
	}
}
