package check_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/bench/check"
	"evcgw/bench/source"
	"evcgw/drivers/btm/airgap"
	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

// pair is a line that breaks a rule when over is 1, and one that just keeps it when over is 0.
type pair struct {
	rule     string // without "Subset-"
	severity check.Severity
	group    int // to blame
	build    func(t *track, over int)
}

func metres(n int) etcs.Distance { return etcs.Distance(n) }

// pick returns the sound value or the broken one.
func pick[T any](over int, sound, broken T) T {
	if over == 1 {
		return broken
	}
	return sound
}

func times[T any](n int, element T) []T { return slices.Repeat([]T{element}, n) }

// numbered returns n packets with the identities from first on.
func numbered(n, first int, build func(id uint8) language.Packet) (packets []language.Packet) {
	for i := range n {
		packets = append(packets, build(uint8(first+i)))
	}
	return packets
}

func tsr(id uint8) language.Packet {
	return &language.TSR{Header: nominal, ID: id, Distance: 5000, Length: 100, Speed: 40 * etcs.KMH}
}

func crossing(id uint8) language.Packet {
	return &language.LevelCrossing{Header: nominal, ID: id, Distance: 3000 + 50*etcs.Distance(id), Length: 10}
}

func cover(id uint8) language.Packet {
	return &language.CoverOrder{Header: nominal, Set: true, Marker: id, Days: 1}
}

func condition(kind language.ConditionKind, distance, length int) *language.TrackConditions {
	return &language.TrackConditions{Header: nominal, Conditions: []language.Condition{{Area: language.Area{Distance: metres(distance), Length: metres(length)}, Kind: kind}}}
}

func modeProfile(mode etcs.Mode, distances ...int) *language.ModeProfile {
	p := &language.ModeProfile{Header: nominal}
	for _, d := range distances {
		p.Areas = append(p.Areas, language.ModeArea{Distance: metres(d), Mode: mode, Length: 100, StartIsSvL: true})
	}
	return p
}

func transition(distance etcs.Distance, level etcs.Level) *language.LevelTransition {
	return &language.LevelTransition{Header: nominal, Distance: distance, Levels: []language.LevelChoice{{Level: level}}}
}

func conditional() language.Packet {
	return &language.ConditionalLevelTransition{Header: nominal, Levels: []language.LevelChoice{{Level: etcs.L1}}}
}

func infill(number int) language.Packet {
	return &language.InfillReference{Header: nominal, Group: id(number)}
}

func text(change func(*language.TextDisplay)) language.Packet {
	p := &language.PlainText{Header: nominal, Text: "x", TextDisplay: language.TextDisplay{Distance: etcs.Infinite, Length: etcs.Infinite}}
	change(&p.TextDisplay)
	return p
}

func unlink(t *track, number int) { t.each(number, func(r *row) { r.telegram.Linked = false }) }

// extra adds a group 500 m after group 4 that no linking announces.
func extra(t *track, size int, packets ...language.Packet) {
	t.group(99, 4500, size)
	t.balise(99, 0).Packets = packets
	unlink(t, 99)
}

func level1(t *track, number int) *language.Level1MA { return packet[*language.Level1MA](t, number) }

var installationPairs = []pair{
	{"040 4.1.1.2", check.Error, 4, func(t *track, over int) { t.row(4, 1).at = 4012 + 0.1*metres(over) }},
	{"040 4.1.1.4", check.Error, 4, func(t *track, over int) { level1(t, 3).EndSection.Length = 1005 - metres(over) }}, // 3 m + 1.3 m + 0.69 m
	{"040 4.1.1.6", check.Error, 98, func(t *track, over int) { // 180 km/h is 40 m in 0.8 s
		t.group(99, 4500, 7)
		t.group(98, 4538-metres(over), 2)
	}},
	{"040 4.1.1.12", check.Error, 99, func(t *track, over int) {
		level1(t, 4).EndSection.Length = pick[etcs.Distance](over, 1050, 950)
		extra(t, 2, infill(5), &language.Level1MA{Header: nominal, MainSpeed: 50 * etcs.KMH, Authority: authority(1500)})
	}},
}

var dataPairs = []pair{
	{"040 4.2.2.1", check.Error, 4, func(t *track, over int) {
		bits := 500*8 - 75 - 32 + over
		t.radio(4, language.MsgGeneral, &language.ExternalData{Header: nominal, Data: language.Opaque{Data: make([]byte, 500), Bits: bits}})
	}},
	{"040 4.2.4.1", check.Error, 99, func(t *track, over int) {
		extra(t, 2, tsr(1), &language.InhibitConsistencyReaction{Header: pick(over, reverse, nominal)})
	}},
	{"040 4.2.4.1", check.Warning, 4, func(t *track, over int) {
		t.send(4, &language.InhibitConsistencyReaction{Header: pick(over, reverse, nominal)})
	}},
	{"040 4.2.4.3", check.Error, 4, func(t *track, over int) {
		t.send(4, modeProfile(pick(over, etcs.SH, etcs.OS), 500), &language.ShuntingBalises{Header: nominal})
	}},
	{"040 4.2.4.4", check.Error, 0, func(t *track, over int) {
		packets := pick(over, []language.Packet{infill(5), tsr(1)}, []language.Packet{tsr(1), infill(5)})
		t.rows = append(t.rows, &row{at: 4500, telegram: &language.Telegram{Loop: true, Group: id(900), Packets: packets}})
	}},
	{"040 4.2.4.5.1", check.Error, 4, func(t *track, over int) {
		t.send(4, infill(5), pick[language.Packet](over, tsr(1), &language.DefaultGradient{Header: nominal}))
	}},
	{"040 4.2.4.5.2", check.Error, 4, func(t *track, over int) {
		t.send(4, infill(5), transition(pick(over, 0, language.Now), etcs.L1))
		t.send(5, transition(language.Now, etcs.L1))
	}},
	{"040 4.2.4.6.1", check.Error, 4, func(t *track, over int) { t.send(4, modeProfile(etcs.OS, 500, 100-over)) }},
	{"040 4.2.4.6.2", check.Error, 4, func(t *track, over int) {
		level1(t, 4).MainSpeed = 0
		t.send(4, modeProfile(etcs.OS, over))
	}},
	{"040 4.2.4.7.1", check.Error, 4, func(t *track, over int) { t.send(4, condition(language.LowerPantograph, 850-over, 50)) }},
	{"040 4.2.4.7.1", check.Error, 4, func(t *track, over int) { t.send(4, condition(language.MainSwitchOff, 550-over, 50)) }},
	{"040 4.2.4.7.1", check.Error, 4, func(t *track, over int) {
		t.send(4, &language.TractionChange{Header: nominal, Distance: 850 - metres(over)})
	}},
	{"040 4.2.4.7.1", check.Error, 4, func(t *track, over int) { // a repetition may come late
		t.send(3, condition(pick(over, language.LowerPantograph, language.RadioHole), 1100, 50))
		t.send(4, condition(language.LowerPantograph, 100, 50))
	}},
	{"040 4.2.4.7.2", check.Error, 4, func(t *track, over int) { t.send(4, condition(language.AirTightness, 500-over, 50)) }},
	{"040 4.2.4.8.1", check.Error, 4, func(t *track, over int) { t.each(4, func(r *row) { r.telegram.Linked = over == 0 }) }},
	{"040 4.2.4.8.2", check.Error, 99, func(t *track, over int) {
		beyond := &language.Linking{Header: nominal, Links: []language.Link{link(500, 5)}}
		extra(t, 2, pick(over, []language.Packet{infill(5), linksAfter(5, 1)}, []language.Packet{beyond})...)
	}},
	{"040 4.2.4.10", check.Error, 4, func(t *track, over int) {
		t.send(4, text(func(d *language.TextDisplay) { d.Distance, d.Length = pick(over, 0, etcs.Infinite), 100 }))
	}},
	{"040 4.2.4.11", check.Error, 4, func(t *track, over int) {
		t.send(4, &language.RBCTransition{Header: nominal, RBC: etcs.NewRBCID(country, uint16(16382+over))})
	}},
	{"040 4.2.4.13", check.Error, 4, func(t *track, over int) {
		t.send(3, &language.LevelCrossing{Header: nominal, ID: 1, Distance: 1500, Length: 10})
		t.send(4, &language.LevelCrossing{Header: nominal, ID: 2, Distance: 510 - metres(over), Length: 10})
	}},
	{"040 4.2.4.14", check.Error, 4, func(t *track, over int) {
		t.send(4, text(func(d *language.TextDisplay) {
			d.Confirm, d.Report = language.Confirm, &language.TextReport{RBC: etcs.NewRBCID(country, uint16(16382+over))}
		}))
	}},
}

// inTwo sends a long profile in two radio messages after group 4.
func inTwo(t *track, first, second language.Packet) {
	t.radio(4, language.MsgGeneral, first)
	t.radio(4, language.MsgGeneral, second)
}

func areas(n, from int) []language.Area {
	list := times(n, language.Area{Distance: 10, Length: 5})
	list[0].Distance = metres(from)
	return list
}

func conditions(n, from int) language.Packet {
	p := &language.TrackConditions{Header: nominal}
	for _, a := range areas(n, from) {
		p.Conditions = append(p.Conditions, language.Condition{Area: a, Kind: language.SoundHorn})
	}
	return p
}

func platforms(n, from int) language.Packet {
	p := &language.StationPlatforms{Header: nominal}
	for _, a := range areas(n, from) {
		p.Platforms = append(p.Platforms, language.Platform{Area: a})
	}
	return p
}

func axleLoads(n, from, speeds int) language.Packet {
	p := &language.AxleLoadProfile{Header: nominal}
	for _, a := range areas(n, from) {
		p.Areas = append(p.Areas, language.AxleLoadArea{Distance: a.Distance, Length: a.Length, Speeds: times(speeds, language.AxleLoadSpeed{})})
	}
	return p
}

func brakingAreas(n, from int) language.Packet {
	p := &language.BrakingDistanceProfile{Header: nominal}
	for _, a := range areas(n, from) {
		p.Areas = append(p.Areas, language.BrakingDistanceArea{Distance: a.Distance, Length: a.Length})
	}
	return p
}

func manySpeeds(n, from int) language.Packet {
	p := &language.StaticSpeedProfile{Header: nominal, Speeds: times(n, language.StaticSpeed{Distance: 10, Speed: 100 * etcs.KMH})}
	p.Speeds[0].Distance = metres(from)
	return p
}

func manyGradients(n, from int) language.Packet {
	p := &language.GradientProfile{Header: nominal, Gradients: times(n, language.Gradient{Distance: 10})}
	p.Gradients[0].Distance = metres(from)
	return p
}

func linksAfter(number, n int) *language.Linking {
	p := &language.Linking{Header: nominal}
	for i := range n {
		p.Links = append(p.Links, link(1000, number+1+i))
	}
	return p
}

var dimensionPairs = []pair{
	{"040 4.3.2.1.1 a", check.Error, 4, func(t *track, over int) { level1(t, 4).Sections = times(5+over, language.Section{Length: 10}) }},
	{"040 4.3.2.1.1 b", check.Error, 4, func(t *track, over int) {
		t.radio(4, language.MsgSRAuthorisation, &language.SRBalises{Header: nominal, Groups: times(15+over, id(5))})
	}},
	{"040 4.3.2.1.1 c", check.Error, 4, func(t *track, over int) { t.send(4, modeProfile(etcs.OS, times(3+over, 200)...)) }},
	{"040 4.3.2.1.1 d", check.Warning, 4, func(t *track, over int) { inTwo(t, manySpeeds(30, 200), manySpeeds(19+over, 600)) }},
	{"040 4.3.2.1.1 e", check.Error, 4, func(t *track, over int) { t.radio(4, language.MsgGeneral, numbered(10+over, 0, tsr)...) }},
	{"040 4.3.2.1.1 e", check.Warning, 4, func(t *track, over int) {
		for first := 0; first < 30; first += 10 {
			t.radio(3, language.MsgGeneral, numbered(10, first, tsr)...)
		}
		t.send(4, numbered(over, 30, tsr)...)
	}},
	{"040 4.3.2.1.1 f", check.Warning, 4, func(t *track, over int) { inTwo(t, manyGradients(30, 200), manyGradients(19+over, 600)) }},
	{"040 4.3.2.1.1 g", check.Error, 4, func(t *track, over int) {
		t.radio(4, language.MsgGeneral, &language.ReportParameters{Header: nominal, Locations: times(15+over, language.ReportLocation{Distance: 10})})
	}},
	{"040 4.3.2.1.1 i", check.Error, 4, func(t *track, over int) { t.radio(4, language.MsgGeneral, linksAfter(4, 30+over)) }},
	{"040 4.3.2.1.1 k", check.Error, 4, func(t *track, over int) {
		t.send(4, &language.BigMetalMasses{Header: nominal, Areas: areas(5+over, 200)})
	}},
	{"040 4.3.2.1.1 k", check.Warning, 4, func(t *track, over int) {
		t.send(3, &language.BigMetalMasses{Header: nominal, Areas: areas(3, 1200)})
		t.send(4, &language.BigMetalMasses{Header: nominal, Areas: areas(2+over, 600)})
	}},
	{"040 4.3.2.1.1 l", check.Error, 4, func(t *track, over int) { t.radio(4, language.MsgGeneral, conditions(20+over, 200)) }},
	{"040 4.3.2.1.1 l", check.Warning, 4, func(t *track, over int) { inTwo(t, conditions(15, 200), conditions(5+over, 600)) }},
	{"040 4.3.2.1.1 m", check.Error, 4, func(t *track, over int) {
		t.send(4, &language.RouteSuitability{Header: nominal, Changes: times(3+over, language.Suitability{Kind: language.SuitableAxleLoad})})
	}},
	{"040 4.3.2.1.1 o", check.Error, 4, func(t *track, over int) { t.radio(4, language.MsgGeneral, axleLoads(15+over, 200, 1)) }},
	{"040 4.3.2.1.1 p", check.Error, 4, func(t *track, over int) { t.send(4, axleLoads(1, 200, 3+over)) }},
	{"040 4.3.2.1.1 q", check.Warning, 4, func(t *track, over int) {
		for i := range 10 + over {
			t.radio(4, language.MsgGeneral, &language.Adhesion{Header: nominal, Distance: metres(200 + 20*i), Length: 10})
		}
	}},
	{"040 4.3.2.1.1 s", check.Error, 4, func(t *track, over int) { t.send(4, brakingAreas(3+over, 200)) }},
	{"040 4.3.2.1.1 s", check.Warning, 4, func(t *track, over int) { inTwo(t, brakingAreas(3, 200), brakingAreas(2+over, 600)) }},
	{"040 4.3.2.1.1 t", check.Error, 4, func(t *track, over int) { t.send(4, platforms(5+over, 200)) }},
	{"040 4.3.2.1.1 t", check.Warning, 4, func(t *track, over int) { inTwo(t, platforms(3, 200), platforms(2+over, 600)) }},
	{"040 4.3.2.1.1 v", check.Error, 4, func(t *track, over int) { t.radio(4, language.MsgGeneral, numbered(10+over, 0, crossing)...) }},
	{"040 4.3.2.1.1 w", check.Error, 4, func(t *track, over int) { t.send(4, numbered(10+over, 0, cover)...) }},
	{"040 4.3.2.1.1 w", check.Warning, 4, func(t *track, over int) {
		t.send(3, numbered(10, 0, cover)...)
		t.send(4, cover(uint8(9+over)))
	}},
	{"040 4.3.2.1.1 x", check.Error, 4, func(t *track, over int) {
		data := language.Opaque{Data: make([]byte, 222), Bits: 8*222 - 40 + over}
		t.radio(4, language.MsgGeneral, &language.ExternalData{Header: nominal, User: language.NationalSystemUser, Data: data})
	}},
	{"040 4.3.4.2", check.Error, 4, func(t *track, over int) { t.send(4, tsr(1), tsr(uint8(2-over))) }},
	{"040 4.3.4.2", check.Error, 4, func(t *track, over int) { // across the telegrams of a group
		second := gradients(0, 4000)
		second.Header = pick(over, reverse, nominal)
		t.send(4, second)
	}},
}

var version1Pairs = []pair{
	{"040 6.1.1.1.1", check.Error, 4, func(t *track, over int) {
		t.send(3, &language.ReversingArea{Header: nominal, Distance: 1200, Length: 100}, &language.ReversingSupervision{Header: nominal, Distance: 100})
		t.send(4, &language.RBCTransition{Header: nominal, Distance: 301 - metres(over), RBC: 1})
	}},
	{"040 6.2.1.1.1", check.Error, 4, func(t *track, over int) {
		t.send(4, infill(5), pick[language.Packet](over, tsr(1), &language.RadioInfillArea{Header: nominal}))
	}},
	{"040 6.2.1.2.1", check.Error, 4, func(t *track, over int) {
		level1(t, 4).MainSpeed = pick(over, 5*etcs.KMH, 0)
		t.send(4, modeProfile(etcs.OS, 0))
	}},
	{"040 6.2.1.3.1", check.Error, 4, func(t *track, over int) {
		t.send(4, transition(language.Now, etcs.L1))
		t.send(5-over, conditional())
	}},
	{"040 6.2.1.3.1", check.Error, 4, func(t *track, over int) {
		t.send(3, transition(2000, etcs.L1))
		t.send(5, conditional())
		t.send(6-2*over, conditional())
	}},
	{"040 6.2.1.4.1", check.Error, 4, func(t *track, over int) { t.send(4, condition(language.LowerPantograph, 850-over, 50)) }},
	{"040 6.2.1.4.1", check.Error, 4, func(t *track, over int) {
		t.send(4, condition(language.LowerPantograph, 900, 100), &language.TractionChangeV1{Header: nominal, Distance: 950 + 10*metres(over)})
	}},
	{"040 6.2.1.4.2", check.Warning, 4, func(t *track, over int) {
		t.send(3, condition(language.RadioHole, 900, 100+over))
		t.send(4, condition(language.NonStopping, 500, 100))
	}},
	{"040 6.2.1.5", check.Error, 4, func(t *track, over int) {
		t.send(4, &language.NationalValues{Header: nominal, Countries: times[uint16](1-over, country), Values: etcs.DefaultNationalValues()})
	}},
	{"040 6.3.1.1", check.Warning, 99, func(t *track, over int) {
		t.send(4, modeProfile(etcs.OS, 600, 150))
		extra(t, 2, infill(5), &language.Level1MA{Header: nominal, MainSpeed: 50 * etcs.KMH, Authority: authority(1500)}, modeProfile(etcs.OS, times(1+over, 200)...))
	}},
}

var groupPairs = []pair{
	{"026 3.4.1.2", check.Error, 4, func(t *track, over int) { t.balise(4, 1).Last = uint8(1 + over) }},
	{"026 3.4.1.2", check.Error, 4, func(t *track, over int) { t.balise(4, 1).Linked = over == 0 }},
	{"026 3.4.1.2", check.Error, 4, func(t *track, over int) { t.balise(4, 1).Position = uint8(1 - over) }},
	{"026 3.4.1.2", check.Error, 4, func(t *track, over int) { t.balise(4, 1).Position = uint8(1 + over) }},
	{"026 3.4.1.2", check.Error, 4, func(t *track, over int) { t.balise(4, 0).Group = id(4 + 70*over) }},
	{"026 3.4.1.3", check.Error, 99, func(t *track, over int) {
		extra(t, 3)
		t.row(99, 1).at += 5 * metres(over)
	}},
	{"026 3.4.3.3", check.Warning, 99, func(t *track, over int) {
		t.group(99, 500, 1)
		t.balise(99, 0).Packets = []language.Packet{&language.NetworkRegistration{Header: pick(over, language.Header{Dir: language.Both}, nominal), Network: "1"}}
	}},
	{"026 3.4.4.3.2", check.Error, 99, func(t *track, over int) { extra(t, 2-over) }},
	{"026 3.16.2.4.1", check.Error, 4, func(t *track, over int) { t.each(4, func(r *row) { r.telegram.Last = uint8(1 + over) }) }},
	{"026 3.16.2.4.1", check.Error, 0, func(t *track, over int) {
		t.row(4, 0).alter = pick(over, nil, func(it *source.Item) { it.Data, it.Err = nil, errors.New("no hex") })
	}},
	{"026 3.16.2.4.7", check.Error, 4, func(t *track, over int) { t.balise(4, 0).Counter, t.balise(4, 1).Counter = 3, uint8(3+over) }},
	{"026 3.16.2.4.7", check.Error, 4, func(t *track, over int) { t.balise(4, 0).Counter = uint8(253 + over) }},
	{"026 3.16.2.4.8", check.Error, 4, func(t *track, over int) { // beside the regular telegram it is sound
		regular := t.row(4, 0)
		failed := *regular.telegram
		failed.Counter, failed.Packets = language.CounterFitsNone, []language.Packet{&language.DefaultInformation{Header: nominal}}
		t.rows = append(t.rows, &row{at: regular.at, telegram: &failed})
		t.remove(pick(over, nil, regular))
	}},
	{"026 3.18.4.4.2", check.Error, 2, func(t *track, over int) { t.each(6, func(r *row) { r.telegram.Group = id(6 - 4*over) }) }},
	{"026 7.5.1.63", check.Error, 99, func(t *track, over int) {
		extra(t, 2, tsr(1))
		t.send(99, tsr(uint8(1+over)))
		t.balise(99, 0).Duplicate, t.balise(99, 1).Duplicate = language.DuplicateOfNext, language.DuplicateOfPrevious
	}},
	{"026 7.5.1.63", check.Error, 99, func(t *track, over int) {
		extra(t, 2, tsr(1))
		t.send(99, tsr(1))
		t.balise(99, 0).Duplicate, t.balise(99, 1).Duplicate = language.DuplicateOfNext, pick(over, language.DuplicateOfPrevious, language.NoDuplicate)
	}},
}

var linkingPairs = []pair{
	{"026 3.4.4.2.1", check.Error, 4, func(t *track, over int) { t.links(4)[0].Group = id(5 + 70*over) }},
	{"026 3.4.4.2.1", check.Error, 4, func(t *track, over int) {
		t.send(4, &language.Linking{Header: reverse, Links: []language.Link{link(pick[etcs.Distance](over, 3500, 500), 77)}})
	}},
	{"026 3.4.4.4.2", check.Warning, 4, func(t *track, over int) {
		packet[*language.Linking](t, 4).Links = pick(over, t.links(4), []language.Link{link(2000, 6)})
	}},
	{"026 3.4.4.4.2.1", check.Error, 4, func(t *track, over int) {
		packet[*language.Linking](t, 3).Links = t.links(3)[:1]
		packet[*language.Linking](t, 4).Links = []language.Link{link(600, language.UnknownGroupNumber)}
		t.group(99, 4500, 2)
		t.send(99, &language.Repositioning{Header: pick(over, nominal, reverse), Length: 3000})
	}},
	{"026 3.6.1.4", check.Error, 99, func(t *track, over int) {
		extra(t, 2)
		t.radio(4, language.MsgGeneral).LRBG = id(pick(over, 4, 99))
	}},
	{"026 3.8.4.6.4", check.Error, 4, func(t *track, over int) { t.send(4, infill(5-2*over), tsr(1)) }},
	{"026 3.16.2.3.1", check.Error, 4, func(t *track, over int) { t.links(4)[0].Distance = 1004 + metres(over) }},
	{"026 3.16.2.3.1", check.Error, 4, func(t *track, over int) { t.each(4, func(r *row) { r.at += 4 + metres(over) }) }},
	{"026 3.16.2.3.2", check.Error, 4, func(t *track, over int) { t.links(4)[1].Orientation = language.Direction(1 - over) }},
	{"026 3.16.2.3.2", check.Error, 4, func(t *track, over int) { t.row(4, 1).at = pick[etcs.Distance](over, 4003, 3997) }},
	{"026 3.16.2.3.2", check.Error, 4, func(t *track, over int) { packet[*language.Linking](t, 4).Header = pick(over, nominal, reverse) }},
}

var contentPairs = []pair{
	{"026 3.7.1.1", check.Error, 4, func(t *track, over int) {
		t.balise(4, 0).Packets = t.balise(4, 0).Packets[over:]
		t.send(4, modeProfile(etcs.OS, 500))
	}},
	{"026 3.7.2.3", check.Error, 4, func(t *track, over int) { t.balise(4, 0).Packets[1] = gradients(0, 3600-metres(over)) }},
	{"026 3.7.2.3", check.Error, 4, func(t *track, over int) { t.balise(4, 0).Packets[2] = speeds(3004+metres(over), 4000) }},
	{"026 3.7.2.3", check.Error, 4, func(t *track, over int) { // the profile of the group before serves
		t.balise(4, 0).Packets = t.balise(4, 0).Packets[:2]
		level1(t, 4).EndSection.Length = 2904 + metres(over)
	}},
	{"026 3.8.1.1", check.Warning, 4, func(t *track, over int) { level1(t, 4).Overlap = &language.Overlap{Distance: 100 - metres(over)} }},
	{"026 3.8.3.4", check.Error, 4, func(t *track, over int) {
		level1(t, 4).EndSection.Timer = &language.Timer{Location: 3500 + metres(over)}
	}},
	{"026 3.8.5.2.3", check.Error, 4, func(t *track, over int) { t.send(4, &language.Repositioning{Header: pick(over, reverse, nominal)}) }},
	{"026 3.11.5.9", check.Warning, 4, func(t *track, over int) {
		t.send(3, tsr(1))
		t.send(4, tsr(uint8(2-over)))
	}},
	{"026 3.15.4.2", check.Error, 4, func(t *track, over int) {
		t.send(4, &language.ReversingArea{Header: nominal}, &language.ReversingSupervision{Header: pick(over, nominal, reverse)})
	}},
	{"026 5.10.1.1", check.Warning, 4, func(t *track, over int) {
		t.send(3, []language.Packet{transition(1000, etcs.L2)}[over:]...)
		t.send(4, transition(language.Now, etcs.L2))
	}},
	{"026 5.10.1.4", check.Warning, 4, func(t *track, over int) {
		t.send(4, transition(1100+metres(over), etcs.L1))
		t.send(5, conditional())
	}},
	{"026 7.3", check.Error, 4, func(t *track, over int) { // Q_DIR 3 is spare
		t.row(4, 0).alter = func(it *source.Item) { it.Data[7] |= byte(over) << 5 }
	}},
	{"026 7.4.2", check.Error, 4, func(t *track, over int) {
		t.balise(4, 0).Packets[0] = pick[language.Packet](over, level1(t, 4), &language.Level23MA{Header: nominal, Authority: authority(3500)})
	}},
	{"026 8.4.1.4.4", check.Error, 99, func(t *track, over int) {
		extra(t, 2, infill(5))
		t.send(99, infill(5+over))
	}},
	{"026 8.4.2.3", check.Error, 4, func(t *track, over int) {
		t.balise(4, 1).Packets = slices.Insert[[]language.Packet, language.Packet](t.balise(4, 1).Packets, over, &language.CoverMarker{})
	}},
	{"026 8.4.4.4", check.Error, 4, func(t *track, over int) {
		t.radio(4, language.MsgGeneral, pick[language.Packet](over, tsr(1), &language.SRBalises{Header: nominal}))
	}},
	{"026 8.4.4.6.3", check.Error, 4, func(t *track, over int) { t.radio(4, language.MsgTerminationAck).Ack = over == 1 }},
	{"036 4.3.2", check.Error, 0, func(t *track, over int) {
		t.row(4, 0).alter = func(it *source.Item) {
			it.Shaped, it.Err = airgap.Shape(nil, airgap.Long, it.Data)
			it.Shaped[9] ^= byte(over)
			it.AirGap = new(airgap.Telegram)
			if it.Err = it.AirGap.Read(it.Shaped, 8*len(it.Shaped)); it.Err != nil {
				it.AirGap, it.Data = nil, nil
			}
		}
	}},
}

func pairs() []pair {
	all := slices.Concat(installationPairs, dataPairs, dimensionPairs, groupPairs, linkingPairs, contentPairs)
	for _, p := range version1Pairs {
		build := p.build
		p.build = func(t *track, over int) {
			t.version = language.V11
			build(t, over)
		}
		all = append(all, p)
	}
	return all
}

func TestEachRuleTellsItsBreachFromANearlyEqualLine(t *testing.T) {
	for _, p := range pairs() {
		for _, mirrored := range []bool{false, true} {
			t.Run(fmt.Sprint(p.rule, " mirrored ", mirrored), func(t *testing.T) {
				result := func(over int) *check.Result {
					line := soundTrack(8)
					line.mirrored = mirrored
					p.build(line, over)
					return line.check(t)
				}
				assert.Empty(t, told(result(0).Findings))
				findings := result(1).Findings
				require.Len(t, told(findings), 1)
				f := findings[0]
				assert.Equal(t, "Subset-"+p.rule, f.Rule, f.Message)
				assert.Equal(t, p.severity, f.Severity, f.Message)
				if p.group == 0 {
					assert.Nil(t, f.Group)
				} else {
					assert.Equal(t, new(id(p.group)), f.Group, f.Message)
				}
			})
		}
	}
}

func TestEveryCheckedRuleHasAPair(t *testing.T) {
	for _, rule := range check.Rules() {
		if rule.Status == check.Undecidable {
			assert.NotEmpty(t, rule.Reason, rule.Rule)
			continue
		}
		paired := slices.ContainsFunc(pairs(), func(p pair) bool {
			return "Subset-"+p.rule == rule.Rule || rule.ReportedAs != "" && strings.HasPrefix("Subset-"+p.rule, rule.ReportedAs)
		})
		assert.True(t, paired, rule.Rule)
	}
}
