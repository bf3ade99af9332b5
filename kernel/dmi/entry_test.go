package dmi_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
)

func TestTechnicalRangesAndResolution(t *testing.T) {
	for label, values := range map[string]struct{ good, bad []string }{
		dmi.FieldLength:          {[]string{"0", "4095"}, []string{"4096", "999999"}},
		dmi.FieldBrakePercentage: {[]string{"10", "250"}, []string{"9", "251", "0"}},
		dmi.FieldMaxSpeed:        {[]string{"0", "5", "600"}, []string{"605", "161", "1"}},
	} {
		c := newCab(t, etcs.FS)
		c.must(c.Select(dmi.KeyTrainData))
		for _, value := range values.bad {
			c.must(c.Enter(label, value))
			assert.Equal(t, "++++ red", c.echo(label), value)
			for _, button := range []string{dmi.KeyEnter, dmi.KeyNext, dmi.KeyComplete} { // DMI 10.3.4.2.4
				assert.False(t, c.window().Enabled(button), "%s after %s", button, value)
			}
		}
		for _, value := range values.good {
			c.must(c.Enter(label, value))
			assert.Equal(t, value+" white", c.echo(label))
			assert.True(t, c.window().Enabled(dmi.KeyComplete))
		}
	}
}

func TestOperationalRangeCanBeOverruled(t *testing.T) {
	c := newCab(t, etcs.FS, func(cfg *dmi.Config) { cfg.Operational.Length = dmi.Range{Min: 100, Max: 400} })
	c.must(c.Select(dmi.KeyTrainData))
	c.must(c.Enter(dmi.FieldLength, "401"))
	c.Send(dmi.Key{Name: dmi.KeyEnter})
	assert.Equal(t, "++++ yellow", c.echo(dmi.FieldLength), "a short press is not enough")
	c.Send(dmi.Key{Name: dmi.KeyEnter, Held: true})
	assert.Equal(t, "401 white", c.echo(dmi.FieldLength))
}

func TestFlexibleEntryGivesWhatWasEntered(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		want := passenger()
		want.Length = etcs.Distance(rapid.IntRange(0, 4095).Draw(t, "length"))
		want.MaxSpeed = etcs.Speed(5*rapid.IntRange(0, 120).Draw(t, "speed")) * etcs.KMH
		want.BrakePercentage = rapid.IntRange(10, 250).Draw(t, "percentage")
		want.AxleLoad = etcs.AxleLoad(rapid.IntRange(0, int(etcs.AxleE5)).Draw(t, "axle load"))
		want.LoadingGauge = etcs.LoadingGauge(rapid.IntRange(0, int(etcs.GC)).Draw(t, "gauge"))
		want.Airtight = rapid.Bool().Draw(t, "airtight")
		if rapid.Bool().Draw(t, "freight") {
			want.BrakePosition, want.Categories, want.CantDeficiency = etcs.FreightG, etcs.FreightInG, etcs.CD100
		}
		c := newCab(t, etcs.SB)
		c.must(c.TrainData(dmi.TrainFields(&want)...))
		require.Equal(t, dmi.Request{Kind: dmi.EnterTrainData, Train: want}, c.asked())
	})
}

func TestFixedAndSwitchableEntry(t *testing.T) {
	c := newCab(t, etcs.SB)
	c.Entry = dmi.Fixed
	c.wait(0)
	assert.ErrorContains(t, c.TrainData(), "disabled", "no type is proposed")
	c.must(c.TrainData(dmi.FieldValue{Label: dmi.FieldTrainType, Value: "Long"}))
	assert.EqualValues(t, 700, c.asked().Train.Length)
	c.Train = new(c.asked().Train) // as the on-board stores them

	c.Entry = dmi.Switchable
	c.wait(0)
	c.must(c.Select(dmi.KeyTrainData))
	assert.Len(t, c.window().Fields, 7)
	c.must(c.Press(dmi.KeySwitch, dmi.KeyClose, dmi.KeyTrainData))
	require.Len(t, c.window().Fields, 1, "the layout last used (DMI 11.3.9.7.1)")
	assert.Equal(t, "Long", c.window().Fields[0].Value)
}

func TestNothingIsStoredWithoutValidation(t *testing.T) {
	c := newCab(t, etcs.FS)
	c.must(c.Select(dmi.KeyTrainData))
	c.must(c.Enter(dmi.FieldLength, "300"))
	c.must(c.Press(dmi.KeyComplete))
	c.must(c.Enter("", "No"))
	assert.Equal(t, dmi.TrainDataWindow, c.window().Title)
	assert.Equal(t, "300 white", c.echo(dmi.FieldLength), "the entry goes on where it was")

	c.Standstill = false
	assert.Equal(t, dmi.MainWindow, c.wait(0).Window.Title, "movement ends the entry (DMI 11.7.1.7)")
	assert.Equal(t, []dmi.Request{{Kind: dmi.OpenTrainData}}, c.requests)
}

func TestValueThatWasNotAcceptedIsLost(t *testing.T) {
	c := newCab(t, etcs.FS)
	c.must(c.Select(dmi.KeyTrainData))
	for _, key := range []dmi.Key{dmi.FieldKey(dmi.FieldLength), dmi.DataKey("5"), dmi.FieldKey(dmi.FieldMaxSpeed)} {
		c.Send(key)
	}
	assert.Equal(t, " grey", c.echo(dmi.FieldLength), "DMI 10.3.1.20")
	assert.False(t, c.window().Enabled(dmi.KeyComplete))
}

func TestAlphanumericKeysTurnToLetters(t *testing.T) {
	c := newCab(t, etcs.SB)
	c.must(c.Select(dmi.KeyDriverID))
	for _, press := range []struct {
		after time.Duration
		digit string
	}{{0, "2"}, {time.Second, "2"}, {time.Second, "2"}, {2 * time.Second, "2"}, {0, "7"}, {0, "7"}, {0, "1"}, {0, "1"}} {
		c.wait(press.after)
		c.Send(dmi.DataKey(press.digit))
	}
	c.must(c.Press(dmi.KeyDelete, dmi.KeyEnter))
	assert.Equal(t, dmi.Request{Kind: dmi.EnterDriverID, Text: "b2p1"}, c.asked())
	c.must(c.DriverID("12345678901234567890"))
	assert.Len(t, c.asked().Text, 16)
}

func TestEntriesOfTheOtherWindows(t *testing.T) {
	c := newCab(t, etcs.SR)
	c.AdhesionByDriver, c.SRSpeed, c.SRDistance = true, 40*etcs.KMH, etcs.Infinite
	c.wait(0)
	c.must(c.Select(dmi.KeySR))
	assert.ErrorContains(t, c.Form(dmi.FieldValue{Label: dmi.FieldSRDistance, Value: "100001"}), "did not take")
	c.must(c.Form(dmi.FieldValue{Label: dmi.FieldSRDistance, Value: "800"}))
	assert.Equal(t, dmi.Request{Kind: dmi.EnterSR, Speed: 40 * etcs.KMH, Distance: 800}, c.asked())

	c.must(c.Select(dmi.KeyAdhesion))
	c.must(c.Enter("", "Slippery rail"))
	assert.Equal(t, dmi.Request{Kind: dmi.EnterAdhesion, On: true}, c.asked())

	c.must(c.Select(dmi.KeyBrightness))
	c.must(c.Enter("", "60 %"))
	c.must(c.Select(dmi.KeyVolume))
	c.must(c.Enter("", "0 %"))
	assert.Equal(t, dmi.Preferences{Volume: 0, Brightness: 60}, c.Display().Settings)
}

func TestSettingsStartInTheMiddleOfTheirRanges(t *testing.T) { // DMI 5.2.2.2, 5.2.3.2
	for _, button := range []string{dmi.KeyVolume, dmi.KeyBrightness} {
		c := newCab(t, etcs.FS)
		c.must(c.Select(button))
		field := c.window().Fields[0]
		assert.Equal(t, field.Choices[len(field.Choices)/2], field.Value, button)
	}
}

func TestTracksideTableLimitsTheLevels(t *testing.T) {
	c := newCab(t, etcs.SB)
	c.Levels = []dmi.Level{{Level: etcs.L2}, {Level: etcs.LNTC, NTC: 6}}
	c.wait(0)
	assert.ErrorContains(t, c.Level(etcs.L0), "did not take")
	c.must(c.Level(etcs.LNTC))
	assert.Equal(t, dmi.Request{Kind: dmi.EnterLevel, Level: dmi.Level{Level: etcs.LNTC, NTC: 6}}, c.asked())
}

// Whatever is pressed while whatever changes, the controller keeps a window that can
// be drawn, and asks for no train data outside its ranges.
func TestAnyKeysInAnyState(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c := newCab(t, etcs.SB)
		for range 150 {
			keys := []dmi.Key{{Name: "key:"}, {Name: "char:"}, {Name: "field:"}, dmi.CharKey('é'), dmi.CharKey('9'), {}}
			w := c.window()
			for _, b := range append(append([]dmi.Button{}, w.Buttons...), w.Keyboard...) {
				keys = append(keys, dmi.Key{Name: b.Name, Held: true})
			}
			for _, f := range w.Fields {
				keys = append(keys, dmi.FieldKey(f.Label), dmi.Key{Name: dmi.KeyEnter}, dmi.Key{Name: dmi.KeyComplete})
			}
			c.Send(rapid.SampledFrom(keys).Draw(t, "key"))
			disturb(t, c)
			m := c.wait(300 * time.Millisecond)
			require.Equal(t, c.Attended(), m.Window.Title != "")
			require.True(t, m.Window.Title == "" || m.Window.Page < m.Window.Pages)
		}
		for _, r := range c.requests {
			require.True(t, r.Kind != dmi.EnterTrainData || r.Train.Length <= 4095 && r.Train.BrakePercentage >= 10, r.Train)
		}
	})
}

func disturb(t *rapid.T, c *cab) {
	switch rapid.IntRange(0, 80).Draw(t, "change") {
	case 71:
		c.Mode = etcs.Mode(rapid.IntRange(0, int(etcs.NP)).Draw(t, "mode"))
	case 72:
		c.Entry = (c.Entry + 1) % 3
	case 73:
		c.StartOfMission = !c.StartOfMission
	case 74:
		c.Waiting = !c.Waiting
	case 75:
		c.Acks ^= 1 << dmi.AckLevel
	case 76:
		c.Facts.Level.Level = (c.Facts.Level.Level + 1) % 5
	case 77:
		c.Covers = make([]dmi.Cover, rapid.IntRange(0, 40).Draw(t, "covers"))
	case 78:
		c.TrainStatus = (c.TrainStatus + 1) % 3
	}
}
