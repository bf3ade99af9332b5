package demo

import (
	"fmt"

	"evcgw/drivers/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

// sights holds what the user can ask the line to show.
var sights = []dmi.Control{dmi.ShowTrip, dmi.ShowOnSight, dmi.ShowLimitedSupervision, dmi.ShowReversing, dmi.ShowTrackAheadFree, dmi.ShowText}

const (
	areaLength    etcs.Distance = 300 // of a stretch in OS or LS
	ackLength     etcs.Distance = 200 // in front of it
	reversingRun  etcs.Distance = 50  // after which the hints lead on to a new mission
	reversingRoom etcs.Distance = 300 // in rear of a reversing area
	limitedSpeed                = 60 * etcs.KMH
)

// sight is what the user has asked for. The zero value is nothing.
type sight struct {
	kind     dmi.Control
	given    bool // the balises are laid, or the message is sent
	from, to etcs.Distance
	// asked is set once the RBC has asked whether the track ahead is free.
	asked bool
	// furthest is the furthest place that the front has reached since it was given.
	furthest etcs.Distance
}

func (l *line) hasAuthority() bool { return l.w.Mode().In(etcs.FS, etcs.OS, etcs.LS) }

func (l *line) canShow(kind dmi.Control) bool {
	if kind == dmi.ShowTrackAheadFree { // the RBC must still have the train in the On Sight area
		_, end := l.areaAhead()
		return l.hasAuthority() && l.w.Level().UsesRadio() && levelAt(end) == etcs.L2
	}
	return l.hasAuthority()
}

func (l *line) ask(kind dmi.Control) {
	if l.canShow(kind) {
		l.sight = sight{kind: kind}
	}
}

// areaAhead returns a stretch for which the train can brake in comfort.
func (l *line) areaAhead() (from, to etcs.Distance) {
	const deceleration, reaction, least = 0.6, 8, 100 // m/s², s and m
	speed := float64(l.w.Train.Speed)
	from = l.w.Ahead() + etcs.Distance(int(speed*speed/(2*deceleration)+speed*reaction+least))
	return from, from + areaLength
}

// showSight gives what was asked for when it can, and forgets it when it is over.
func (l *line) showSight() error {
	s, w := &l.sight, l.w
	s.furthest = max(s.furthest, w.Train.Front)
	switch {
	case s.kind == "":
	case s.kind == dmi.ShowReversing && w.Mode() == etcs.RV:
	case !l.hasAuthority(), s.given && w.Train.Front > s.to:
		*s = sight{}
	case !s.given && w.Level().UsesRadio():
		return l.sendSight()
	case !s.given:
		return l.laySight()
	case s.kind == dmi.ShowTrackAheadFree && !s.asked && w.Mode() == etcs.OS && l.isServed():
		s.asked = true
		request := l.serving.Reply(language.MsgTAFRequest)
		ref, _ := w.Reported()
		request.Dir, request.Length = language.Nominal, max(s.to-ref.At, 0)
		return l.serving.SendMessage(request)
	}
	return nil
}

func (l *line) isServed() bool {
	_, located := l.w.Reported()
	return located && l.serving != nil && l.serving.InSession()
}

// placeSight decides where the sight is, and returns the packets that are given only once.
func (l *line) placeSight(reference etcs.Distance) []language.Packet {
	s := &l.sight
	s.given, s.furthest = true, l.w.Train.Front
	s.from, s.to = l.areaAhead()
	switch s.kind {
	case dmi.ShowText:
		s.to = l.w.Train.Front
		words := text("Workers near the track")
		words.Time, words.Confirm = etcs.Forever, language.Confirm
		return []language.Packet{words}
	case dmi.ShowReversing:
		s.from = reference
		return []language.Packet{
			&language.ReversingArea{Header: forward, Length: s.to - s.from},
			&language.ReversingSupervision{Header: forward, Distance: s.to - s.from + reversingRoom, Speed: 30 * etcs.KMH},
		}
	}
	return nil
}

// sendSight is the RBC's way to give the sight.
func (l *line) sendSight() error {
	if !l.isServed() {
		return nil
	}
	ref, _ := l.w.Reported()
	once := l.placeSight(ref.At)
	if l.sight.kind == dmi.ShowTrip {
		return l.serving.Send(language.MsgUnconditionalStop)
	}
	return l.authorise(l.serving, ref, once...)
}

// laySight is the way of level 1: one more group just ahead, well clear of the others.
func (l *line) laySight() error {
	const room = 2 * layAhead
	at := l.w.Ahead()
	if l.w.Train.Speed <= 0 || at > l.next-room || at < l.lastLaid+room || levelAt(at) != etcs.L1 {
		return nil
	}
	once := l.placeSight(at)
	packets := append(l.level1Authority(at), once...)
	if l.sight.kind == dmi.ShowTrip {
		packets = []language.Packet{&language.Level1MA{Header: forward, Authority: authority()}} // V_MAIN 0
	}
	return l.lay(at, packets)
}

// modeProfile returns what each authority has to repeat, with distances from a place.
func (l *line) modeProfile(reference etcs.Distance) []language.Packet {
	s := &l.sight
	start := max(s.from, reference)
	area := language.ModeArea{Distance: start - reference, Mode: etcs.OS, Speed: language.NationalSpeed, Length: s.to - start, AckLength: ackLength}
	switch {
	case !s.given || area.Length <= 0:
		return nil
	case s.kind == dmi.ShowLimitedSupervision:
		area.Mode, area.Speed = etcs.LS, limitedSpeed
	case s.kind != dmi.ShowOnSight && s.kind != dmi.ShowTrackAheadFree:
		return nil
	}
	return []language.Packet{&language.ModeProfile{Header: forward, Areas: []language.ModeArea{area}}}
}

// offersReversing reports whether the train is in the reversing area that was asked for.
func (l *line) offersReversing() bool {
	const inside = 30 // m; the on-board must be sure of it
	s := &l.sight
	return s.kind == dmi.ShowReversing && s.given && l.w.Train.Front > s.from+inside
}

func (l *line) stillReversing() bool {
	return l.sight.kind == dmi.ShowReversing && l.w.Train.Front > l.sight.furthest-reversingRun
}

// news says what comes of the user's wish.
func (l *line) news() string {
	s := &l.sight
	switch ahead := s.from - l.w.Train.Front; {
	case s.kind == "":
		return ""
	case !s.given:
		return "It comes as soon as the train runs on."
	case s.kind == dmi.ShowReversing:
		return "Danger ahead: the train is to stop and run back."
	case s.kind == dmi.ShowTrip, s.kind == dmi.ShowText, ahead <= 0, l.w.Mode() != etcs.FS:
		return ""
	case s.kind == dmi.ShowLimitedSupervision:
		return fmt.Sprintf("Limited Supervision begins at %.0f m.", s.from)
	case s.kind == dmi.ShowTrackAheadFree:
		return fmt.Sprintf("On Sight begins at %.0f m, and the RBC asks there.", s.from)
	}
	return fmt.Sprintf("On Sight begins at %.0f m.", s.from)
}
