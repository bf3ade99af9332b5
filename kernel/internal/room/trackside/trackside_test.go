package trackside

import (
	"fmt"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
)

// run is a 100 m train at 10 m/s whose safe ends lie 10 m either side, and whose
// service brake needs 200 m from the SBI and 250 m from the Permitted limit.
type run struct {
	Conditions
	train Train
	out   Indications
}

func newRun(manual Kinds, areas ...Area) *run {
	r := &run{train: Train{
		Length: 100, Speed: 10, Active: true, Manual: manual,
		ServiceStop: func(foot etcs.Distance) (etcs.Distance, etcs.Distance) { return foot - 200, foot - 250 },
	}}
	_ = r.Replace(All, 0, areas...)
	return r
}

func (r *run) at(x int) {
	r.train.Now = time.Duration(x) * 100 * time.Millisecond
	r.train.Front = etcs.Span{MinSafe: etcs.Distance(x - 10), Estimated: etcs.Distance(x), MaxSafe: etcs.Distance(x + 10)}
	r.Update(&r.train, &r.out)
}

// changes lists each estimated front end at which show gives something new.
func (r *run) changes(show func() any) (list []string) {
	r.at(0)
	last := fmt.Sprint(show())
	for x := 1; x < 3000; x++ {
		r.at(x)
		if now := fmt.Sprint(show()); now != last {
			list, last = append(list, fmt.Sprint(x, " ", now)), now
		}
	}
	return list
}

func (r *run) orders() any { return r.out.Orders }

func TestIndicationsOfEachKind(t *testing.T) {
	for _, c := range []struct {
		kind              Kind
		automatic, manual []string
	}{
		{LowerPantograph,
			[]string{"890 [TC02]", "990 [TC01]", "1510 [TC04]", "1660 []"}, []string{"890 [TC03]", "990 [TC01]", "1510 [TC05]", "1660 []"}},
		{MainSwitchOff,
			[]string{"890 [TC06]", "1510 [TC08]", "1660 []"}, []string{"890 [TC07]", "990 [TC06]", "1510 [TC09]", "1660 []"}},
		{AirTightness,
			[]string{"890 [TC19]", "1610 [TC20]", "1660 []"}, []string{"890 [TC21]", "990 [TC19]", "1610 [TC22]", "1660 []"}},
		{NoRegenerativeBrake, []string{"890 [TC17]", "1610 []"}, []string{"890 [TC18]", "990 [TC17]", "1610 []"}},
		{NoEddyCurrentServiceBrake, []string{"890 [TC15]", "1610 []"}, []string{"890 [TC16]", "990 [TC15]", "1610 []"}},
		{NoEddyCurrentEmergencyBrake, []string{"890 [TC15]", "1610 []"}, []string{"890 [TC16]", "990 [TC15]", "1610 []"}},
		{NoMagneticShoeBrake, []string{"890 [TC13]", "1610 []"}, []string{"890 [TC14]", "990 [TC13]", "1610 []"}},
		{RadioHole, []string{"990 [TC12]", "1610 []"}, nil},
		{SoundHorn, []string{"960 [TC35]", "1500 []"}, nil},
		{NonStopping, []string{"790 [TC11]", "990 [TC10]", "1410 []"}, nil},
		{Platform, nil, nil},
	} {
		area := Area{Kind: c.kind, Start: 1000, End: 1500}
		r := newRun(0, area)
		assert.Equal(t, c.automatic, r.changes(r.orders), "kind %d", c.kind)
		assert.Empty(t, r.Areas(), "a passed area is deleted")
		if r = newRun(All, area); c.manual != nil {
			assert.Equal(t, c.manual, r.changes(r.orders), "kind %d by hand", c.kind)
		}
	}
}

func TestChangeOfTractionSystem(t *testing.T) {
	r := newRun(All, Area{Kind: TractionChange, Start: 1000, End: 1000, Value: 2})
	assert.Equal(t, []string{"890 [TC28]", "990 [TC27]", "1160 []"}, r.changes(r.orders))
}

func TestTunnelStoppingAreaIsTheNextThatCanBeReached(t *testing.T) {
	r := newRun(0, Area{Kind: TunnelStopping, Start: 1000, End: 1500}, Area{Kind: TunnelStopping, Start: 2000, End: 2100})
	assert.Equal(t, []string{"1000 TC36", "1250 TC37", "1850 "}, r.changes(func() any { return r.out.Tunnel }))
	r = newRun(0, Area{Kind: TunnelStopping, Start: 1000, End: 1500})
	r.at(400)
	assert.EqualValues(t, 600, r.out.ToTunnel)
}

func TestFrontLeavesTheRadioHoleBeforeItsSymbolGoes(t *testing.T) {
	r := newRun(0, Area{Kind: RadioHole, Start: 1000, End: 1500})
	assert.Equal(t, []string{"990 true", "1500 false"}, r.changes(func() any { return r.out.FrontInRadioHole }))
}

func TestAnnouncementStaysWhenTheTrainSlows(t *testing.T) {
	r := newRun(All, Area{Kind: AirTightness, Start: 1000, End: 1500})
	r.at(900)
	r.train.Speed = 0
	r.at(900)
	assert.Equal(t, []dmi.Symbol{dmi.TC21}, r.out.Orders)
	require.NoError(t, r.Replace(Profiles, 1000.5, Area{Kind: AirTightness, Start: 1000.5, End: 1500.5}))
	r.at(900)
	assert.Equal(t, []dmi.Symbol{dmi.TC21}, r.out.Orders, "and when the area is sent again")
	assert.Len(t, r.Areas(), 1)
}

func TestAdjoiningAreasNeverOpenTheIntake(t *testing.T) {
	r := newRun(0, Area{Kind: AirTightness, Start: 1000, End: 1200}, Area{Kind: AirTightness, Start: 1200, End: 1500})
	assert.Equal(t, []string{"890 [TC19]", "1610 [TC20]", "1660 []"}, r.changes(r.orders))
}

// 5.18.2.5
func TestRaiseIsShownUntilTheTrainIsInTheNextArea(t *testing.T) {
	r := newRun(0, Area{Kind: LowerPantograph, Start: 1000, End: 1200}, Area{Kind: LowerPantograph, Start: 1280, End: 1500})
	assert.Equal(t, []string{
		"890 [TC02]", "990 [TC01]", "1170 [TC01 TC02]", "1210 [TC04 TC02]", "1270 [TC01]", "1510 [TC04]", "1660 []",
	}, r.changes(r.orders))
}

func TestAreaBehindTheTrainShowsNothing(t *testing.T) {
	r := newRun(0, Area{Kind: AirTightness, Start: 100, End: 200})
	r.at(900)
	assert.Empty(t, r.out.Orders)
}

func TestReplacementStartsAtTheFirstNewElement(t *testing.T) {
	r := newRun(0, Area{Kind: RadioHole, Start: 100, End: 900}, Area{Kind: SoundHorn, Start: 600, End: 700},
		Area{Kind: Platform, Start: 800, End: 900})
	require.NoError(t, r.Replace(Profiles, 500, Area{Kind: AirTightness, Start: 500, End: 550}))
	assert.Equal(t, []Area{
		{Kind: RadioHole, Start: 100, End: 500}, {Kind: AirTightness, Start: 500, End: 550}, {Kind: Platform, Start: 800, End: 900},
	}, r.Areas())
}

func TestTooManyAreasAreReported(t *testing.T) {
	var c Conditions
	areas := make([]Area, MaxAreas+2)
	for i := range areas {
		areas[i] = Area{Start: etcs.Distance(10 * i), End: etcs.Distance(10*i + 5)}
	}
	assert.ErrorContains(t, c.Replace(Profiles, 0, areas...), "the furthest 2")
	assert.Len(t, c.Areas(), MaxAreas)
}

func TestRemainingDistancesAndPlanning(t *testing.T) {
	r := newRun(1<<AirTightness, Area{Kind: AirTightness, Start: 1000, End: 1500}, Area{Kind: LowerPantograph, Start: 1200, End: 1300},
		Area{Kind: RadioHole, Start: 2000, End: 2100}, Area{Kind: SoundHorn, Start: 9000, End: 9100})
	r.at(100)
	assert.Equal(t, Approach{Known: true, ToStart: 890, ToEnd: 1510}, r.out.Next[AirTightness])
	assert.Equal(t, Approach{Known: true, ToStart: 1090, ToEnd: 1210}, r.out.Next[LowerPantograph])
	assert.Equal(t, []dmi.Order{
		{At: 790, Symbol: dmi.TC21}, {At: 990, Symbol: dmi.TC02}, {At: 1210, Symbol: dmi.TC04},
		{At: 1510, Symbol: dmi.TC22}, {At: 1890, Symbol: dmi.TC12},
	}, r.Plan(nil, &r.train, 5000))
}

func text(change func(*Text)) Text {
	t := Text{Text: "t", At: etcs.Infinite, Length: etcs.Infinite, Duration: etcs.Forever}
	change(&t)
	return t
}

func TestTextConditions(t *testing.T) {
	inOS := Events{UsesMode: true, Mode: etcs.OS}
	inL2 := Events{UsesLevel: true, Level: dmi.Level{Level: etcs.L2}}
	// The train runs 1 m/s, in OS from 30 m to 60 m and in level 2 from 40 m to 80 m.
	for name, c := range map[string]struct {
		text     Text
		from, to int
	}{
		"no events":           {text(func(*Text) {}), 0, 100},
		"location and length": {text(func(t *Text) { t.At, t.Length = 10, 15 }), 10, 25},
		"time":                {text(func(t *Text) { t.At, t.Duration = 10, 7*time.Second }), 10, 17},
		"mode":                {text(func(t *Text) { t.Start, t.End = inOS, inOS }), 30, 60},
		"level":               {text(func(t *Text) { t.Start, t.End = inL2, inL2 }), 40, 80},
		"one event":           {text(func(t *Text) { t.At, t.Start, t.Length, t.Duration = 50, inOS, 40, 5*time.Second }), 30, 35},
		"all events": {text(func(t *Text) {
			t.AllEvents, t.At, t.Start, t.Length, t.Duration = true, 20, inOS, 40, 5*time.Second
		}), 30, 60},
		"over at once": {text(func(t *Text) { t.AllEvents, t.At, t.Start, t.Length = true, 10, inOS, 5 }), 0, 0},
	} {
		var ts Texts
		require.NoError(t, ts.Add(c.text))
		for x := range 100 {
			s := Situation{Now: time.Duration(x) * time.Second, Front: etcs.Distance(x)}
			if x >= 30 && x < 60 {
				s.Mode = etcs.OS
			}
			if x >= 40 && x < 80 {
				s.Level = inL2.Level
			}
			shown := ts.Update(&s, nil)
			require.Equal(t, x >= c.from && x < c.to, len(shown) == 1, "%s at %d m", name, x)
		}
	}
}

func TestTextAcknowledgement(t *testing.T) {
	report := Report{Wanted: true, ID: 7, RBC: 9}
	start := func(ackEnds bool) (*Texts, func(seconds int) ([]dmi.Message, bool)) {
		ts := &Texts{}
		require.NoError(t, ts.Add(text(func(t *Text) {
			t.Duration, t.Confirm, t.AckEnds, t.Report = 10*time.Second, ConfirmationOrServiceBrake, ackEnds, report
		})))
		at := func(seconds int) ([]dmi.Message, bool) {
			shown := ts.Update(&Situation{Now: time.Duration(seconds) * time.Second}, nil)
			return shown, ts.overdue(ConfirmationOrServiceBrake) != nil
		}
		at(0)
		return ts, at
	}

	ts, at := start(false)
	assert.ErrorIs(t, ts.Add(text(func(t *Text) { t.Report = report })), ErrTextRepeated)
	assert.Equal(t, report, ts.Acknowledge(1))
	assert.Zero(t, ts.Acknowledge(1), "one report only")
	shown, _ := at(9)
	require.Len(t, shown, 1)
	assert.False(t, shown[0].NeedsAck)
	shown, overdue := at(10)
	assert.Empty(t, shown)
	assert.False(t, overdue)

	ts, at = start(true)
	ts.Acknowledge(1)
	shown, _ = at(1)
	assert.Empty(t, shown, "the acknowledgement ends it")

	ts, at = start(false)
	shown, overdue = at(10)
	assert.Len(t, shown, 1, "it stays until acknowledged")
	assert.True(t, overdue)
	ts.Acknowledge(1)
	shown, overdue = at(11)
	assert.Empty(t, shown)
	assert.False(t, overdue)
}

func TestTextsAreBoundedAndShortened(t *testing.T) {
	var ts Texts
	for i := range MaxTexts {
		require.NoError(t, ts.Add(text(func(t *Text) { t.At, t.Confirm = etcs.Distance(100*i), Confirm(min(i, 1)) })))
	}
	assert.ErrorContains(t, ts.Add(text(func(t *Text) { t.Confirm = Confirmation })), "oldest is deleted")
	assert.ErrorContains(t, ts.Add(text(func(*Text) {})), "not stored")
	ts.Shorten(250)
	assert.Equal(t, 3, ts.Len(), "those at 100 m and 200 m, and the one without a location")
}

func TestGeographicalPosition(t *testing.T) {
	passed := map[etcs.GroupID]etcs.Distance{1: 0, 2: 100}
	find := func(id etcs.GroupID) (etcs.Distance, bool, bool) { at, ok := passed[id]; return at, id != 3, ok }
	var g Geography
	position := func(front etcs.Distance) etcs.Distance {
		if p, ok := g.Position(front); ok {
			return p
		}
		return -1
	}
	g.Store([]Reference{
		{Group: 1, Value: 1, Same: true}, {Group: 2, Offset: 50, Value: 7000, Same: true},
		{Group: 3, Value: 400, Same: true}, {Group: 4, Offset: 10, Stop: true},
	}, find)
	assert.EqualValues(t, -1, position(149), "only the latest group counts, from its offset on")
	assert.EqualValues(t, 7010, position(160))
	passed[3] = 500
	g.Locate(find)
	assert.EqualValues(t, 300, position(600), "a group passed in reverse counts down")
	turned := g
	turned.Turn()
	p, _ := turned.Position(-550)
	assert.EqualValues(t, 350, p)
	assert.EqualValues(t, -1, position(901), "below zero")
	assert.EqualValues(t, -1, position(600), "the reference is deleted")

	g.Store([]Reference{{Group: 3, Value: 900}, {Group: 4, Offset: 10, Stop: true}}, find)
	assert.EqualValues(t, 1000, position(600))
	passed[4] = 700
	g.Locate(find)
	assert.EqualValues(t, 1109, position(709))
	assert.EqualValues(t, -1, position(710), "told to stop")
}
