package demo

import (
	"math"
	"slices"
	"time"

	"evcgw/bench/world"
	"evcgw/drivers/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

// The places of the line, which starts again after Length.
const (
	Length            etcs.Distance = 9000
	Level2Border      etcs.Distance = 2050
	AirTightnessStart etcs.Distance = 3200
	AirTightnessEnd   etcs.Distance = 3800
	RBCBorder         etcs.Distance = 5050
	Level1Border      etcs.Distance = 7550

	firstGroup   etcs.Distance = 50
	groupSpacing etcs.Distance = 500
	// reach is the length of each authority, and described that of its track description.
	reach     etcs.Distance = 3000
	described               = reach + 300
	// warning is how far ahead of a border it is announced.
	warning etcs.Distance = 1000
	// layAhead is how far ahead of the train a group is laid, so that it says what holds by then.
	layAhead etcs.Distance = 15
)

// stretch is a value that holds from a place on.
type stretch struct {
	from  etcs.Distance
	value int
}

var (
	speeds    = []stretch{{0, 80}, {700, 120}, {2300, 160}, {5900, 100}, {6700, 140}, {8600, 80}} // km/h
	gradients = []stretch{{0, 0}, {900, 5}, {2600, -4}, {4300, 8}, {5500, 0}, {6900, -6}, {8000, 0}}

	conditions = []language.Condition{ // with distances from the start of the line
		{Kind: language.AirTightness, Area: language.Area{Distance: AirTightnessStart, Length: AirTightnessEnd - AirTightnessStart}},
		{Kind: language.MainSwitchOff, Area: language.Area{Distance: 6200, Length: 150}},
		{Kind: language.SoundHorn, Area: language.Area{Distance: 7100, Length: 60}},
	}

	forward = language.Header{Dir: language.Nominal}
)

// line lays the balises ahead of the train, and tells the RBCs what to send.
type line struct {
	w           *world.World
	next        etcs.Distance // the first group not yet laid
	lastLaid    etcs.Distance
	trainLength etcs.Distance // as the train has told the RBCs
	// authorised is the group from which each RBC last gave an authority.
	authorised map[*world.RBC]world.Reference
	serving    *world.RBC // the last to give one
	sight      sight
}

func newLine(w *world.World) *line {
	l := &line{w: w, next: firstGroup, authorised: map[*world.RBC]world.Reference{}}
	for _, rbc := range w.RBCs() {
		rbc.OnMessage = l.hear
	}
	return l
}

// lap returns a place as it is counted from the start of the line.
func lap(at etcs.Distance) etcs.Distance {
	return at - Length*etcs.Distance(math.Floor(float64(at/Length)))
}

// levelAt returns the level that the line has at a place.
func levelAt(at etcs.Distance) etcs.Level {
	if lap(at) >= Level2Border && lap(at) < Level1Border {
		return etcs.L2
	}
	return etcs.L1
}

// extend keeps groups on the line just ahead of the train, and for a lap behind it.
func (l *line) extend() error {
	for ; l.next < l.w.Train.Front+layAhead; l.next += groupSpacing {
		l.w.Lift(l.next - Length)
		if err := l.lay(l.next, l.groupAt(l.next)); err != nil {
			return err
		}
	}
	return nil
}

func (l *line) lay(at etcs.Distance, packets []language.Packet) error {
	l.lastLaid = at
	_, err := l.w.LayGroup(at, packets...)
	return err
}

func (l *line) level1Authority(at etcs.Distance) []language.Packet {
	ma := &language.Level1MA{Header: forward, MainSpeed: 160 * etcs.KMH, Authority: authority()}
	return slices.Concat(describe(lap(at)), []language.Packet{ma}, l.modeProfile(at))
}

// groupAt returns what the balise group at a place says. The level and the call to
// RBC A are repeated, for a mission that starts between the groups.
func (l *line) groupAt(at etcs.Distance) (packets []language.Packet) {
	if levelAt(at) == etcs.L1 {
		packets = l.level1Authority(at)
	}
	a, b := l.w.RBC("A"), l.w.RBC("B")
	switch lap(at) {
	case firstGroup:
		packets = append(packets, text("Level 2 from km 2"))
	case Level2Border - warning, Level2Border - groupSpacing:
		return append(packets, a.Order(true), transition(etcs.L2, Level2Border-lap(at)))
	case Level2Border:
		packets = append(packets, a.Order(true))
	case Level2Border + groupSpacing:
		packets = append(packets, text("Tunnel ahead: air tightness area"))
	case RBCBorder:
		packets = append(packets, handover(b, 0), text("RBC B takes over"))
	case Level1Border - warning, Level1Border - groupSpacing:
		return append(packets, transition(etcs.L1, Level1Border-lap(at)))
	case Level1Border + groupSpacing:
		packets = append(packets, b.Order(false))
	}
	return append(packets, transition(levelAt(at), language.Now))
}

// hear adds the line's part to what an RBC does by itself.
func (l *line) hear(rbc *world.RBC, m *language.Message) (dealtWith bool) {
	if m.ID == language.MsgInitiation {
		delete(l.authorised, rbc)
	}
	if train := language.Find[*language.TrainData](m.Packets); train != nil {
		l.trainLength = train.Train.Length
	}
	ref, found := l.w.Reported()
	report := m.Report()
	if !found || report == nil || m.ID == language.MsgTrainData {
		return false
	}
	if !report.Mode.In(etcs.FS, etcs.SR, etcs.OS, etcs.LS) { // the authority is gone
		delete(l.authorised, rbc)
		return false
	}
	if m.ID == language.MsgTAFGranted && l.sight.kind == dmi.ShowTrackAheadFree {
		l.sight = sight{}
		alarm(l.w, l.authorise(rbc, ref))
		return false
	}
	// A mission that starts beyond the border calls A, which then keeps the train.
	last, served := l.authorised[rbc]
	beyond := lap(ref.At) - RBCBorder
	switch handingOver := served && lap(last.At) < RBCBorder && beyond >= 0; {
	case handingOver && beyond+report.Distance-report.DoubtOver >= l.trainLength: // 3.15.1.2.7
		alarm(l.w, rbc.Send(language.MsgGeneral, rbc.Order(false)))
	case handingOver, last == ref, rbc.Name == "B" && beyond < 0 && l.w.RBC("A").InSession():
	case lap(ref.At) >= Level2Border-warning && lap(ref.At) < Level1Border:
		alarm(l.w, l.authorise(rbc, ref))
	}
	return false
}

// authorise extends the authority from the group that the train has reported.
func (l *line) authorise(rbc *world.RBC, ref world.Reference, more ...language.Packet) error {
	l.authorised[rbc], l.serving = ref, rbc
	at := lap(ref.At)
	packets := append([]language.Packet{&language.Level23MA{Header: forward, Authority: authority()}}, describe(at)...)
	if toBorder := RBCBorder - at; toBorder > 0 && toBorder <= warning && rbc.Name != "B" {
		packets = append(packets, handover(l.w.RBC("B"), toBorder))
	}
	packets = append(packets, &language.GeographicalPosition{Header: forward,
		References: []language.KilometreReference{{Group: ref.Group, CountsUp: true, Kilometre: at}}})
	return rbc.Send(language.MsgMA, slices.Concat(packets, l.modeProfile(ref.At), more)...)
}

func authority() language.Authority {
	return language.Authority{TargetTime: etcs.Forever, EndSection: language.Section{Length: reach}}
}

// describe returns the track description from a place on.
func describe(from etcs.Distance) []language.Packet {
	ssp, slopes := &language.StaticSpeedProfile{Header: forward}, &language.GradientProfile{Header: forward}
	rest := changes(speeds, from, func(step etcs.Distance, kmh int) {
		ssp.Speeds = append(ssp.Speeds, language.StaticSpeed{Distance: step, Speed: etcs.Speed(kmh) * etcs.KMH})
	})
	ssp.Speeds = append(ssp.Speeds, language.StaticSpeed{Distance: rest, End: true})
	rest = changes(gradients, from, func(step etcs.Distance, permille int) {
		slopes.Gradients = append(slopes.Gradients, language.Gradient{Distance: step, Permille: permille})
	})
	slopes.Gradients = append(slopes.Gradients, language.Gradient{Distance: rest, End: true})

	ahead, last := &language.TrackConditions{Header: forward}, from
	for _, c := range conditions {
		if start := c.Distance; start >= from && start < from+reach {
			c.Distance, last = start-last, start
			ahead.Conditions = append(ahead.Conditions, c)
		}
	}
	if len(ahead.Conditions) == 0 {
		return []language.Packet{ssp, slopes}
	}
	return []language.Packet{ssp, slopes, ahead}
}

// changes gives the value at a place and each change within the described length,
// each with its distance from the one before. It returns the length of the last.
func changes(table []stretch, from etcs.Distance, add func(step etcs.Distance, value int)) (rest etcs.Distance) {
	i := slices.IndexFunc(table, func(s stretch) bool { return s.from > from })
	if i < 0 {
		i = len(table)
	}
	add(0, table[i-1].value)
	for last := from; ; i++ {
		s := table[i%len(table)]
		if s.from += Length * etcs.Distance(i/len(table)); s.from >= from+described {
			return from + described - last
		}
		add(s.from-last, s.value)
		last = s.from
	}
}

func transition(to etcs.Level, distance etcs.Distance) language.Packet {
	return &language.LevelTransition{Header: forward, Distance: distance, Levels: []language.LevelChoice{{Level: to}}}
}

func handover(to *world.RBC, distance etcs.Distance) language.Packet {
	return &language.RBCTransition{Header: forward, Distance: distance, RBC: to.ID, Phone: to.Phone}
}

func text(words string) *language.PlainText {
	always := language.TextEvent{Mode: language.AnyMode, Level: language.AnyLevel}
	return &language.PlainText{Header: forward, Text: words, TextDisplay: language.TextDisplay{
		Distance: etcs.Infinite, Length: etcs.Infinite, Time: 30 * time.Second, Start: always, End: always,
	}}
}
