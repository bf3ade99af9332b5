package dmi_test

import (
	"encoding/json"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
)

func TestStartUpDialogue(t *testing.T) {
	c := newCab(t, etcs.SB)
	c.StartOfMission, c.Acks = true, 1<<dmi.AckBrake
	assert.Equal(t, dmi.DriverIDWindow, c.wait(0).Window.Title)
	assert.False(t, c.window().Enabled(dmi.KeyClose), "DMI 11.7.2.2")
	c.must(c.Press(dmi.KeySettings, dmi.KeyClose))
	c.must(c.RunningNumber("77"))
	assert.Equal(t, dmi.DriverIDWindow, c.window().Title, "DMI 11.7.2 S1-1, S1-2")

	c.must(c.DriverID("9"))
	assert.Equal(t, dmi.LevelWindow, c.window().Title)
	c.Facts.Level.Level = etcs.L2
	c.must(c.Level(etcs.L2))
	assert.False(t, c.window().Enabled(dmi.KeyLastRBC), "none is stored")
	assert.Zero(t, c.wait(time.Minute).Ack, "DMI 11.7.1.8")
	c.must(c.RBC(etcs.NewRBCID(1, 2), "0049"))
	assert.Equal(t, dmi.Request{Kind: dmi.EnterRBC, RBC: 1<<14 + 2, Text: "0049"}, c.asked())

	c.Waiting = true
	assert.True(t, c.wait(0).Symbols.Has(dmi.ST05))
	assert.False(t, c.window().Enabled(dmi.KeyClose) || c.window().Enabled(dmi.KeyTrainData))
	assert.Zero(t, c.wait(time.Minute).Ack, "the sequence lasts until the RBC has answered")
	c.Waiting = false
	assert.Zero(t, c.wait(0).Ack)
	assert.Equal(t, dmi.AckBrake, c.wait(time.Second).Ack)
}

func TestMainWindowByMode(t *testing.T) {
	const id, data, level, number = dmi.KeyDriverID, dmi.KeyTrainData, dmi.KeyLevel, dmi.KeyRunningNumber
	for mode, want := range map[etcs.Mode][]string{
		etcs.SB: {dmi.KeyStart, id, data, level, number, dmi.KeyShunting},
		etcs.FS: {id, data, level, number, dmi.KeyShunting},
		etcs.SH: {id, dmi.KeyExitShunting},
		etcs.NL: {id, level, number},
		etcs.PT: {dmi.KeyStart, dmi.KeyShunting},
		etcs.TR: nil, etcs.RV: nil,
	} {
		assert.Equal(t, want, enabled(t, newCab(t, mode), dmi.KeyMain), mode)
	}
	c := newCab(t, etcs.FS)
	c.Standstill = false
	assert.Equal(t, []string{number}, enabled(t, c, dmi.KeyMain), "while running")
}

func TestOutputsByMode(t *testing.T) {
	for mode, want := range map[etcs.Mode]string{
		etcs.FS: "LE03 LE12 MO11 ST01 ST02 ST03 ST06 TC19 TC35 DR03 DR05 LX01",
		etcs.LS: "LE03 LE12 MO21 ST01 ST02 ST03 ST06 TC19 TC35 DR02 DR03 DR05 LX01 LS01",
		etcs.SR: "LE03 LE12 MO03 MO09 ST01 ST02 ST03 DR02 DR03",
		etcs.NL: "LE03 LE12 MO12 ST03 TC19 DR03",
		etcs.TR: "LE03 LE12 MO04 ST01 ST02 ST03 TC19 DR03",
		etcs.SH: "LE03 MO01 MO03 ST01 ST03",
		etcs.RV: "LE03 MO14 ST01 ST02 ST03",
		etcs.SF: "MO18", etcs.SL: "",
	} {
		c := newCab(t, mode)
		c.Announcing, c.Announced.Level, c.Connection, c.Geo.Shown, c.Speeds.HasLSSMA = true, etcs.L2, dmi.ConnectionUp, true, true
		c.Braking, c.Override, c.Slippery, c.ReversingPermitted, c.CrossingNotProtected, c.TrackAheadFree = true, true, true, true, true, true
		c.Orders, c.Tunnel = []dmi.Symbol{dmi.TC19, dmi.TC35}, dmi.TC37
		assert.Equal(t, want, c.wait(0).Symbols.String(), mode)
	}
}

func TestOrdersKeepTheirPlaces(t *testing.T) {
	c := newCab(t, etcs.FS)
	c.Orders, c.CrossingNotProtected = []dmi.Symbol{dmi.TC01, dmi.TC12, dmi.TC19}, true
	assert.Equal(t, [3]dmi.Symbol{dmi.TC01, dmi.TC12, dmi.TC19}, c.wait(0).Orders)
	c.Orders = []dmi.Symbol{dmi.TC01, dmi.TC19}
	assert.Equal(t, [3]dmi.Symbol{dmi.TC01, dmi.LX01, dmi.TC19}, c.wait(0).Orders, "DMI 8.2.3.8.3")
}

func TestAcknowledgementsComeOneAtATime(t *testing.T) {
	c := newCab(t, etcs.FS)
	c.must(c.Select(dmi.KeyDriverID))
	c.Acks, c.AckLevel.Level = 1<<dmi.AckLevel, etcs.L0
	assert.Equal(t, dmi.MainWindow, c.wait(0).Window.Title, "DMI 11.7.1.9")
	c.Acks.Set(dmi.AckOS, true)
	assert.Zero(t, c.wait(999*time.Millisecond).Ack)
	assert.True(t, c.wait(time.Millisecond).Symbols.Has(dmi.LE07))
	assert.Equal(t, dmi.SoundInfo, c.Display().Sounds)

	c.must(c.Acknowledge())
	c.Acks.Set(dmi.AckLevel, false)
	assert.Zero(t, c.wait(999*time.Millisecond).Ack)
	assert.Equal(t, dmi.AckOS, c.wait(time.Millisecond).Ack)
}

func TestTextsAreOrderedWrappedAndScrolled(t *testing.T) {
	c := newCab(t, etcs.FS, func(cfg *dmi.Config) { cfg.Epoch = time.Date(2030, 1, 1, 23, 59, 59, 0, time.UTC) })
	c.Messages = []dmi.Message{
		{ID: 1, Text: "old"}, {ID: 2, Text: "new", Since: 2 * time.Second},
		{ID: 3, Text: "No MA received at level transition " + strings.Repeat("ä", 24), Important: true},
	}
	m := c.wait(2 * time.Second)
	require.Len(t, m.Texts, 3)
	assert.Equal(t, []string{"No MA received at level", "transition", strings.Repeat("ä", 23), "ä"}, m.Texts[0].Lines())
	assert.Equal(t, dmi.Text{Text: "new", Since: 2 * time.Second, At: 1}, m.Texts[1])
	c.must(c.Press(dmi.KeyScrollDown))
	assert.Equal(t, 1, m.Settings.FirstLine)
	assert.False(t, c.window().Enabled(dmi.KeyScrollDown), "the sixth line is the last")

	c.Messages[0].NeedsAck = true
	assert.Len(t, c.wait(0).Texts, 1, "one to be acknowledged stands alone")
	assert.Zero(t, m.Settings.FirstLine)
}

func TestNoticesEnd(t *testing.T) {
	c := newCab(t, etcs.FS)
	c.controller.Notify(0, dmi.TracksideMalfunction)
	c.controller.Notify(0, dmi.SHRefused)
	assert.Len(t, c.wait(29*time.Second).Texts, 2)
	assert.True(t, c.wait(time.Second).HasText("SH refused"))
	c.must(c.Select(dmi.KeyDriverID))
	assert.Empty(t, c.Display().Texts)
}

func TestPointerColours(t *testing.T) {
	for _, row := range []struct {
		monitoring dmi.Monitoring
		status     dmi.Supervision
		kmh        etcs.Speed
		want       dmi.Colour
	}{ // DMI Table 8, with a target of 60 km/h and 100 km/h permitted
		{dmi.CSM, dmi.Normal, 90, dmi.Grey}, {dmi.CSM, dmi.Overspeed, 102, dmi.Orange}, {dmi.CSM, dmi.Intervention, 110, dmi.Red},
		{dmi.CSM, dmi.Intervention, 90, dmi.Grey}, {dmi.PIM, dmi.Normal, 50, dmi.Grey}, {dmi.PIM, dmi.Normal, 90, dmi.White},
		{dmi.TSM, dmi.Normal, 90, dmi.White}, {dmi.TSM, dmi.Indication, 90, dmi.Yellow}, {dmi.TSM, dmi.Warning, 105, dmi.Orange},
		{dmi.TSM, dmi.Intervention, 90, dmi.Yellow}, {dmi.RSM, dmi.Indication, 20, dmi.Yellow}, {dmi.RSM, dmi.Intervention, 45, dmi.Red},
	} {
		c := newCab(t, etcs.FS)
		c.Speeds = dmi.Speeds{
			Train: row.kmh * etcs.KMH, Monitoring: row.monitoring, Status: row.status,
			Permitted: 100 * etcs.KMH, Target: 60 * etcs.KMH, Release: 40 * etcs.KMH, HasTarget: true,
		}
		assert.Equal(t, row.want, c.wait(0).Gauge.Pointer, row)
		assert.Equal(t, row.status == dmi.Warning, c.Display().Sounds&dmi.SoundWarning != 0, row)
	}
}

func TestSpeedsOfOnSightAreShownOnRequest(t *testing.T) {
	c := newCab(t, etcs.OS)
	c.Speeds = dmi.Speeds{Monitoring: dmi.TSM, Permitted: 30 * etcs.KMH, HasTarget: true, Distance: 90}
	assert.False(t, c.wait(0).Gauge.Permitted.Shown)
	c.must(c.Press(dmi.KeyToggleSpeeds))
	g := c.Display().Gauge
	assert.True(t, g.Permitted.Shown && g.Distance.Shown && !g.Circular && !g.DistanceBar)
	c.Mode = etcs.SR
	assert.False(t, c.wait(0).Gauge.Permitted.Shown, "DMI 8.2.2.4.5")
}

func TestPlanningIsScaledAndHidden(t *testing.T) {
	c := newCab(t, etcs.FS)
	c.Planning.Speeds, c.Replanned = []dmi.Step{{Value: 80}, {At: 900}}, true
	c.wait(0)
	c.Replanned = false
	c.must(c.Press(dmi.KeyScaleUp, dmi.KeyScaleUp))
	assert.Equal(t, 1000, c.Display().Planning.Range)
	assert.Error(t, c.Press(dmi.KeyScaleUp))
	c.must(c.Press(dmi.KeyTogglePlanning))
	assert.Empty(t, c.Display().Planning.Speeds)
	c.must(c.Press(dmi.KeyTogglePlanning))
	assert.Equal(t, c.Planning.Speeds, c.Display().Planning.Speeds)
}

func TestModelSurvivesJSON(t *testing.T) {
	c := newCab(t, etcs.FS)
	c.Acks, c.Orders = 1<<dmi.AckOS, []dmi.Symbol{dmi.TC22}
	c.Status.Set(dmi.EnteringFS, true)
	data, err := json.Marshal(c.wait(0))
	require.NoError(t, err)
	var again dmi.Model
	require.NoError(t, json.Unmarshal(data, &again))
	assert.Equal(t, c.Display().Clone(), again)
}

func TestNamesAndBitNumbers(t *testing.T) {
	for name, bit := range map[string]int{"LE01": 1, "mo13": 28, "ST03": 40, "TC19": 62, "TC22": 65, "LS01": 87} { // Subset-027 4.2.4.21
		s, err := dmi.ParseSymbol(name)
		require.NoError(t, err)
		assert.EqualValues(t, bit, s, name)
	}
	_, err := dmi.ParseSymbol("TC38")
	assert.ErrorContains(t, err, "TC01-TC37")
	status, err := dmi.ParseStatus("route unsuitable - loading gauge")
	require.NoError(t, err)
	assert.EqualValues(t, 21, status)
}

func BenchmarkSteadyUpdate(b *testing.B) {
	c := newCab(b, etcs.FS)
	c.Speeds = dmi.Speeds{Train: 30, Monitoring: dmi.CSM, Status: dmi.Normal, Permitted: 40}
	b.ReportAllocs()
	for b.Loop() {
		c.wait(100 * time.Millisecond)
	}
}
