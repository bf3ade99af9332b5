package kernel_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/kernel"
	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/jru"
	"evcgw/kernel/language"
)

// symbolChanges returns the symbol events as "+TC19" and "-TC19".
func (r *rig) symbolChanges() (changes []string) {
	for _, e := range r.eventsOf(kernel.EventSymbol) {
		changes = append(changes, map[bool]string{true: "+", false: "-"}[e.On]+e.Symbol)
	}
	return changes
}

// viewed opens Data view, and returns the items that have a value.
func (r *rig) viewed() map[string]string {
	r.t.Helper()
	r.choose(dmi.KeyDataView)
	items := map[string]string{}
	for _, e := range r.display().Window.Echoes {
		if e.Value != "" {
			items[e.Label] = e.Value
		}
	}
	r.must(r.driver.Home())
	return items
}

func (r *rig) recordedCodes(kind jru.Kind) (codes []int) {
	for _, record := range r.recorded(kind) {
		codes = append(codes, int(record.Code))
	}
	return codes
}

func TestEachModeHasItsSymbol(t *testing.T) {
	for mode, symbols := range map[etcs.Mode]string{
		etcs.SB: "LE03 MO13", etcs.SH: "LE03 MO01", etcs.FS: "LE03 MO11", etcs.OS: "LE03 MO07", etcs.SR: "LE03 MO09",
		etcs.NL: "LE03 MO12", etcs.TR: "LE03 MO04 MO05 ST01", etcs.PT: "LE03 MO06", etcs.RV: "LE03 MO14", etcs.LS: "LE03 MO21 LS01",
		etcs.UN: "LE01 MO16", etcs.SN: "LE02 MO19", etcs.SF: "MO18", etcs.SL: "", etcs.PS: "", etcs.NP: "", etcs.IS: "",
	} {
		level := etcs.L1
		switch mode {
		case etcs.UN:
			level = etcs.L0
		case etcs.SN:
			level = etcs.LNTC
		}
		r := rigIn(t, level, mode)
		r.wait(2 * time.Second)
		assert.Equal(t, symbols, r.display().Symbols.String(), mode)
		assert.Equal(t, symbols != "", r.display().On, mode)
	}
}

func TestSymbolChangesAreEventsAndRecords(t *testing.T) {
	r := rigIn(t, etcs.L1, etcs.SR)
	r.wait(time.Minute)
	assert.Empty(t, r.symbolChanges())
	assert.Empty(t, r.recorded(jru.Symbols))

	r.mark()
	r.authorise(maLength)
	assert.Equal(t, []string{"-MO09", "+MO11"}, r.symbolChanges())
	require.Len(t, r.recorded(jru.Symbols), 1)
	assert.Equal(t, "LE03 MO11", r.recorded(jru.Symbols)[0].Symbols.String())
	require.Len(t, r.recorded(jru.SystemStatus), 1)
	assert.True(t, r.recorded(jru.SystemStatus)[0].Statuses.Has(dmi.EnteringFS))
	assert.Equal(t, []int{1}, r.recordedCodes(jru.Sounds), "Sinfo, once")
}

func TestDriversActionsAreRecorded(t *testing.T) {
	r := newRig(t)
	r.reach(etcs.L1, etcs.SR)
	r.must(r.driver.Press(dmi.KeyToggleSpeeds, dmi.KeyToggleSpeeds))
	r.choose(dmi.KeyIntegrity)
	r.choose(dmi.KeyEOA)
	r.choose(dmi.KeyLanguage)
	r.must(r.driver.Enter("", ""))
	r.choose(dmi.KeyShunting)
	r.choose(dmi.KeyExitShunting)
	assert.Equal(t, []int{35, 20, 21, 19, 3, 27, 25, 26, 14, 29, 11, 17}, r.recordedCodes(jru.DriverAction))
}

func TestStartOfMissionBeginsAgainAfterAPowerCut(t *testing.T) {
	r := rigIn(t, etcs.L1, etcs.SB)
	r.step(kernel.Power{})
	r.step(kernel.Power{On: true})
	r.wait(time.Second)
	assert.Equal(t, dmi.DriverIDWindow, r.display().Window.Title)
}

func TestDataViewShowsWhatIsValid(t *testing.T) {
	r := rigIn(t, etcs.L2, etcs.SB)
	cover := dmi.Cover{Marker: 9, Country: country, Days: 2}
	r.choose(dmi.KeySetVBC)
	r.must(r.driver.Form(dmi.FieldValue{Label: dmi.FieldVBC, Value: cover.SetCode()}))
	r.must(r.driver.Home())
	r.advance(30 * time.Hour)
	others := map[string]string{
		"Driver ID": "4711", "Train running number": "123", "Radio network ID": "GSM-R 1",
		dmi.FieldRBCID: "81921", dmi.FieldRBCPhone: rbcPhone, "VBC #1 set code": "131401",
	}
	all := r.viewed()
	for _, field := range dmi.TrainFields(&r.cfg.Train) {
		assert.Equal(t, field.Value, all[field.Label])
		delete(all, field.Label)
	}
	assert.Equal(t, others, all)

	r.choose(dmi.KeyRemoveVBC)
	r.must(r.driver.Form(dmi.FieldValue{Label: dmi.FieldVBC, Value: cover.RemoveCode()}))
	r.choose(dmi.KeyShunting)
	r.settle()
	delete(others, "VBC #1 set code")
	assert.Equal(t, others, r.viewed(), "in SH the train data is invalid")
	require.Len(t, r.recorded(jru.CoverSet), 1)
	assert.Equal(t, jru.Cover(cover), r.recorded(jru.CoverSet)[0].Cover)
	assert.Len(t, r.recorded(jru.CoverRemoved), 1)
}

func trackCondition(kind language.ConditionKind, start, length etcs.Distance) *language.TrackConditions {
	return &language.TrackConditions{Conditions: []language.Condition{{Kind: kind, Area: language.Area{Distance: start, Length: length}}}}
}

func TestTrackConditionsCommandTheVehicle(t *testing.T) {
	type outputs = kernel.TrainOutputs
	for kind, read := range map[language.ConditionKind]func(*outputs) (bool, kernel.Area){
		language.LowerPantograph:     func(o *outputs) (bool, kernel.Area) { return o.LowerPantograph, o.Pantograph },
		language.MainSwitchOff:       func(o *outputs) (bool, kernel.Area) { return o.OpenMainSwitch, o.MainSwitch },
		language.AirTightness:        func(o *outputs) (bool, kernel.Area) { return o.CloseAirIntake, o.AirTightness },
		language.NoRegenerativeBrake: func(o *outputs) (bool, kernel.Area) { return o.InhibitRegenerativeBrake, o.NoRegenerativeBrake },
		language.NoMagneticShoeBrake: func(o *outputs) (bool, kernel.Area) { return o.InhibitMagneticShoeBrake, o.NoMagneticShoeBrake },
		language.NoEddyCurrentServiceBrake: func(o *outputs) (bool, kernel.Area) {
			return o.InhibitEddyCurrentService, o.NoEddyCurrentServiceBrake
		},
		language.NoEddyCurrentEmergencyBrake: func(o *outputs) (bool, kernel.Area) {
			return o.InhibitEddyCurrentEmergencyBrake, o.NoEddyCurrentEmergencyBrake
		},
	} {
		for _, automatic := range []bool{true, false} {
			r := rigIn(t, etcs.L1, etcs.FS, func(c *kernel.Config) {
				if !automatic {
					c.Automatic = kernel.Automatic{}
				}
			})
			r.group(trackCondition(kind, 500, 100))
			ordered, area := read(&r.train)
			assert.False(t, ordered)
			assert.InDelta(t, float64(500-r.state().Front.MaxSafe), float64(area.ToStart), 0.01, "kind %d", kind)
			r.drive(36, 400)
			ordered, area = read(&r.train)
			assert.Equal(t, automatic, ordered, "kind %d", kind)
			assert.True(t, area.Announced)
			assert.NotZero(t, r.display().Orders[0])
			r.run(600)
			assert.Equal(t, outputs{}, r.train, "kind %d is passed", kind)
			assert.Zero(t, r.display().Orders)
		}
	}
}

func TestTractionCurrentAndPlatformReachTheVehicle(t *testing.T) {
	r := rigIn(t, etcs.L1, etcs.FS)
	r.group(
		&language.TractionChange{Distance: 400, System: etcs.TractionSystem{Voltage: 1, System: 7}},
		&language.CurrentChange{Distance: 500, Amperes: 1200},
		&language.StationPlatforms{Platforms: []language.Platform{{Area: language.Area{Distance: 600, Length: 300}, Height: 5, Side: 1}}})
	front := r.state().Front
	assert.Equal(t, kernel.TractionChange{Announced: true, ToStart: r.train.TractionChange.ToStart, Voltage: 1, System: 7}, r.train.TractionChange)
	assert.InDelta(t, float64(400-front.MaxSafe), float64(r.train.TractionChange.ToStart), 0.01)
	assert.EqualValues(t, 120, r.train.CurrentChange.Current)
	assert.InDelta(t, float64(900+200-front.MinSafe), float64(r.train.Platform.ToEnd), 0.01)
	assert.Equal(t, []uint8{5, 1}, []uint8{r.train.Platform.Height, r.train.Platform.Side})

	r.group(&language.StationPlatforms{Reset: language.Reset{Resets: true}}, &language.CurrentChange{Distance: 900, Amperes: language.UnlimitedCurrent})
	assert.False(t, r.train.Platform.Announced)
	assert.EqualValues(t, 1023, r.train.CurrentChange.Current)
	r.mark()
	r.drive(36, 800)
	assert.Equal(t, []string{"+TC25", "-TC25"}, r.symbolChanges())
}

func TestStoppingAreasFollowTheBrakingCurve(t *testing.T) {
	r := rigIn(t, etcs.L1, etcs.FS)
	r.group(trackCondition(language.NonStopping, 1500, 200))
	r.setSpeed(100)
	r.until("the announcement", func() bool { return r.display().Symbols.Has(dmi.TC11) })
	assert.InDelta(t, 700, float64(1500-r.state().Front.MaxSafe), 250, "about the way to stop from 100 km/h")
	r.until("its end", func() bool { return r.display().Orders[0] == 0 })
	assert.Less(t, r.state().Front.MinSafe, etcs.Distance(1500), "from here the train would stop beyond the area")

	r.stop()
	r.group(trackCondition(language.TunnelStopping, 900, 300))
	assert.True(t, r.display().Symbols.Has(dmi.DR05), "it is off until the driver asks (5.18.8.2)")
	r.must(r.driver.Press(dmi.KeyToggleTunnel))
	assert.True(t, r.display().Symbols.Has(dmi.TC37))
	assert.InDelta(t, float64(900-r.state().Front.Estimated), r.display().Tunnel.Value, 0.01)
	r.setSpeed(160)
	assert.False(t, r.display().Symbols.Has(dmi.TC37), "the train could not stop in it")
}

func TestTrackConditionsEndWithTheModeOrTheAuthority(t *testing.T) {
	r := rigIn(t, etcs.L1, etcs.FS)
	r.group(trackCondition(language.AirTightness, 2000, 500))
	r.wait(time.Second)
	require.Len(t, r.display().Planning.Orders, 2)
	r.authorise(1000)
	assert.False(t, r.train.AirTightness.Announced, "it lay beyond the shortened authority (A.3.4)")

	r.group(trackCondition(language.AirTightness, 0, 500))
	require.True(t, r.train.CloseAirIntake)
	r.choose(dmi.KeyShunting)
	assert.False(t, r.train.CloseAirIntake, "SH resumes the initial state (4.10)")
}

// shownText is a text without conditions, but for the changes.
func shownText(change func(*language.TextDisplay)) language.TextDisplay {
	always := language.TextEvent{Mode: language.AnyMode, Level: language.AnyLevel}
	d := language.TextDisplay{Distance: etcs.Infinite, Length: etcs.Infinite, Time: etcs.Forever, Start: always, End: always}
	change(&d)
	return d
}

func TestPlainTextIsShownAlongItsStretch(t *testing.T) {
	r := rigIn(t, etcs.L1, etcs.FS)
	r.group(&language.PlainText{Text: "Gleis räumen", TextDisplay: shownText(func(d *language.TextDisplay) { d.Distance, d.Length = 300, 100 })})
	r.setSpeed(36)
	for _, at := range []float64{300, 400} {
		r.until("a change", func() bool { return r.display().HasText("Gleis räumen") == (at == 300) })
		assert.InDelta(t, at+0.5, float64(r.state().Front.Estimated), 0.51)
	}
	for _, kind := range []jru.Kind{jru.StartPlainText, jru.StopPlainText} {
		require.Len(t, r.recorded(kind), 1)
		assert.Equal(t, "Gleis räumen", r.recorded(kind)[0].Text)
	}
}

func TestUnacknowledgedTextBrakesAndItsAcknowledgementIsReported(t *testing.T) {
	r := rigIn(t, etcs.L2, etcs.FS)
	text := &language.FixedText{Code: 1, TextDisplay: shownText(func(d *language.TextDisplay) {
		d.Time, d.Confirm, d.Report = 10*time.Second, language.ConfirmOrEmergencyBrake, &language.TextReport{ID: 42, RBC: homeRBC}
	})}
	r.radio(language.MsgGeneral, text)
	r.radio(language.MsgGeneral, text)
	assert.Equal(t, []string{"3.12.3.5.3"}, r.clauses(kernel.EventRejected))
	r.wait(9 * time.Second)
	assert.False(t, r.braking())
	r.wait(time.Second)
	assert.Equal(t, []string{"3.12.3.4.7"}, r.clauses(kernel.EventEmergencyBrake))
	assert.True(t, r.display().HasText("Acknowledgement"))

	r.ack(dmi.AckFixedText)
	r.advance(cycle)
	assert.False(t, r.braking())
	assert.False(t, r.display().HasText("Acknowledgement"))
	assert.EqualValues(t, 42, r.lastSent(language.MsgTextAck).Text)
	assert.Equal(t, []int{24}, r.recordedCodes(jru.DriverAction))
	assert.Equal(t, []int{1}, r.recordedCodes(jru.StopFixedText))
}

func TestGeographicalPositionOnRequest(t *testing.T) {
	r := rigIn(t, etcs.L1, etcs.FS)
	r.group(&language.GeographicalPosition{References: []language.KilometreReference{
		{Group: r.groupAhead(0), Offset: 100, CountsUp: true, Kilometre: 52_000},
		{Group: r.groupAhead(1), Kilometre: 9000},
	}})
	assert.False(t, r.display().Window.Enabled(dmi.KeyToggleGeo), "the offset is not yet run")
	r.drive(36, 200)
	assert.True(t, r.display().Symbols.Has(dmi.DR03))
	r.must(r.driver.Press(dmi.KeyToggleGeo))
	assert.InDelta(t, float64(52_000-100+r.state().Front.Estimated), r.display().Geo.Value, 1)

	r.group()
	r.run(100)
	r.stop()
	inCabA := r.display().Geo.Value
	assert.InDelta(t, float64(9000-r.state().Front.Estimated), inCabA, 1, "the second reference counts down")

	r.closeDesk()
	r.set(func(in *kernel.TrainInputs) { in.CabB = true })
	r.wait(time.Second)
	assert.InDelta(t, inCabA+float64(r.cfg.EngineLength), r.display().Geo.Value, 1, "cab B stands an engine's length back")
}

func TestSteadyStepWithAllThatTheTrackCanShowAllocatesNothing(t *testing.T) {
	showingAll := func(tb testing.TB) *rig {
		r := rigIn(tb, etcs.L1, etcs.FS)
		conditions := &language.TrackConditions{}
		for kind := range language.NoEddyCurrentEmergencyBrake + 1 {
			conditions.Conditions = append(conditions.Conditions, language.Condition{Kind: kind, Area: language.Area{Distance: 1, Length: 3000}})
		}
		r.group(conditions)
		r.group(&language.PlainText{Text: "A text that takes more than one line", TextDisplay: shownText(func(*language.TextDisplay) {})},
			&language.GeographicalPosition{References: []language.KilometreReference{{Group: r.groupAhead(0), CountsUp: true}}})
		r.drive(36, 300)
		return r
	}
	assert.Zero(t, allocations(t, showingAll, 2*100))
}
