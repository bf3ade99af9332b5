//go:build browser

package demo_test

import (
	"fmt"
	"maps"
	"slices"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"github.com/stretchr/testify/assert"

	"evcgw/bench/browsertest"
	"evcgw/bench/demo"
	"evcgw/drivers/dmi"
	model "evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
)

func control(c dmi.Control) string { return fmt.Sprintf("#desk [name=%q]:enabled", c) }

// hurry takes the journey forward, and waits until the page has caught up.
func (c *cab) hurry(f func()) {
	var now time.Duration
	c.with(func() {
		f()
		c.held, now = false, c.World.Now()
	})
	c.Await(fmt.Sprintf(`Number(%s.textContent.match(/(\d+) s$/)[1]) >= %d && !document.body.matches(".lost")`,
		browsertest.Element("#state"), int(now.Seconds())))
}

func (c *cab) reveal(selector string) {
	c.Await(browsertest.Element(selector))
	browsertest.Eval[bool](c.Page, browsertest.Element(selector)+`.scrollIntoView({block: "nearest"}), true`)
}

// toggle clicks a switch, waits until the desk has it, and gives the on-board some seconds.
func (c *cab) toggle(name dmi.Control) {
	before := c.position(name)
	c.reveal(control(name))
	c.Click(control(name))
	c.awaitPosition(name, 1-before)
	c.hurry(func() { c.wait(4 * time.Second) })
}

func (c *cab) position(name dmi.Control) (value int) {
	c.with(func() { value = positions(c.t, c.journey)[name] })
	return value
}

func (c *cab) awaitPosition(name dmi.Control, value int) {
	c.t.Helper()
	assert.Eventually(c.t, func() bool { return c.position(name) == value }, 30*time.Second, 20*time.Millisecond, "%s at %d", name, value)
}

func (c *cab) awaitWords(selector, words string) {
	c.Await(fmt.Sprintf("%s.textContent.includes(%q)", browsertest.Element(selector), words))
}

func (c *cab) awaitMode(mode etcs.Mode) { c.awaitWords("#state", " "+mode.String()+" ") }

// resume follows the hints to a moving train, and stops it again.
func (c *cab) resume() {
	c.hurry(func() {
		c.followOnward(1)
		c.stop()
	})
}

func TestBrowserEverySwitchInLevels1And2(t *testing.T) {
	for level, from := range map[etcs.Level]etcs.Distance{etcs.L1: demo.Level1Border, etcs.L2: demo.Level2Border} {
		t.Run(level.String(), func(t *testing.T) {
			c := openCab(t, "")
			names := browsertest.Eval[[]dmi.Control](c.Page, `[...document.querySelectorAll("#desk [name]")].map((e) => e.name)`)
			assert.ElementsMatch(t, slices.Collect(maps.Keys(dmi.Ranges())), names)
			c.skipToPlace(from)
			c.takeOver()
			c.reveal("#more summary")
			c.Click("#more summary")
			for _, way := range []struct {
				switches []dmi.Control
				hold     string
				mode     etcs.Mode
			}{
				{[]dmi.Control{dmi.Open, dmi.Sleeping}, "", etcs.SL},
				{[]dmi.Control{dmi.NonLeading}, model.KeyNonLeading, etcs.NL},
				{[]dmi.Control{dmi.PassiveShunting}, model.KeyShunting, etcs.PS},
				{[]dmi.Control{dmi.Power}, "", etcs.NP},
				{[]dmi.Control{dmi.Isolation}, "", etcs.IS},
				{[]dmi.Control{dmi.Failure}, "", etcs.SF},
				{[]dmi.Control{dmi.Open, dmi.OpenB}, "", etcs.SB},
			} {
				c.hurry(func() { c.followToMission(level) })
				for _, name := range way.switches {
					c.toggle(name)
				}
				if way.hold != "" {
					c.hurry(func() {
						c.push(model.KeyMain, way.hold)
						c.wait(4 * time.Second)
					})
				}
				if way.mode == etcs.PS {
					c.hurry(func() { c.push(model.KeyMain, model.KeyMaintainShunting) })
					c.toggle(dmi.Open)
				}
				c.awaitMode(way.mode)
				if way.mode == etcs.SL { // the RBC must end the session that reported SL
					c.toggle(dmi.Sleeping)
					c.toggle(dmi.Open)
					c.window("Driver ID")
				}
			}
			c.resume()
			c.workOtherInputs()
			c.resume()
			c.awaitWords("#state", level.String()+" FS")
		})
	}
}

// followToMission follows the hints until the train may move, and leaves it standing.
func (c *cab) followToMission(level etcs.Level) {
	c.follow("a mission", func() bool {
		return c.World.Mode().In(etcs.SR, etcs.FS) && c.World.Display().On && !c.Desk.Controls().OpenB
	})
	c.stop()
	assert.Equal(c.t, level, c.World.Level())
}

// workOtherInputs works the controls that change no mode, and sees each arrive at the gateway.
func (c *cab) workOtherInputs() {
	arrived := func(signal string) { c.Await(browsertest.Element(fmt.Sprintf(`.signal.on[data-name=%q]`, signal))) }
	for _, name := range []dmi.Control{dmi.RegenerativeBrake, dmi.EddyCurrentBrake, dmi.MagneticShoeBrake, dmi.ElectroPneumaticBrake, dmi.AdditionalBrake} {
		c.reveal(control(name))
		c.Click(control(name))
		arrived(string(name))
	}
	for _, way := range []struct {
		name        dmi.Control
		key, signal string
	}{
		{dmi.Integrity, kb.End, "integrity"}, {dmi.ColdMovement, kb.End, "cold_movement"}, {dmi.EntryType, kb.End, "entry_type"},
		{dmi.Direction, kb.End, "backward"}, {dmi.TrainType, kb.ArrowRight, "train_type"}, {dmi.BrakePressure, kb.ArrowRight + kb.ArrowRight, "brake_pressure"},
	} {
		c.Do(chromedp.Focus(chromedp.CSS(control(way.name))), chromedp.KeyEvent(way.key))
		arrived(way.signal)
	}
}

func TestBrowserHintsSayWhatHoldsTheTrain(t *testing.T) {
	c := openCab(t, "")
	c.Do(chromedp.KeyEvent(kb.ArrowUp))
	c.AwaitText("#hint", "Move the traction lever to 0.")
	c.hurry(func() {
		c.follow("the train data", func() bool { return c.World.Display().Window.Title == model.TrainDataWindow })
		c.enter(model.FieldMaxSpeed, "142")
	})
	c.AwaitText("#hint", "Max speed (km/h) takes 0 to 600, in steps of 5. Type such a value, then press the field.")
	c.hurry(func() {
		c.enter(model.FieldMaxSpeed, "160")
		c.follow("SR", func() bool { return c.World.Mode() == etcs.SR })
		c.set(dmi.Brake, 5)
	})
	c.awaitWords("#hint", "The brake lever is at 5 %")
	c.press("Override", "EOA")
	c.awaitWords("#hint", "Stay below 30 km/h")

	c.hurry(func() { c.push(model.KeyMain, model.KeyShunting) })
	c.awaitMode(etcs.SH)
	c.Click(control(dmi.Automatic))
	c.awaitWords("#hint", "The automatic driver is at this step")
	c.hurry(func() { c.reach(100) })

	c.hurry(func() { // a mission that starts again at 1.5 km
		c.follow("1.5 km", func() bool {
			speed := float64(c.World.Train.Speed)
			return c.World.Train.Front+etcs.Distance(speed*speed/2) > 1500
		})
		c.stop()
	})
	c.toggle(dmi.Open)
	c.hurry(func() { c.followOnward(3500) })
	c.awaitWords("#state", "L2 FS")

	c.toggle(dmi.Isolation)
	c.awaitMode(etcs.IS)
	c.Click(control(dmi.Automatic))
	c.awaitPosition(dmi.Automatic, 1)
	c.hurry(func() { c.followOnward(1) })
	c.AwaitText("#hint", "The train drives itself. Move any control to take over.")
}

func TestBrowserKeysMeanTheSameWhateverHasTheFocus(t *testing.T) {
	c := openCab(t, "")
	c.awaitWords("#keys", "End says")
	c.Do(chromedp.KeyEvent("12" + kb.Tab + kb.Tab + kb.Tab))
	c.Await(`document.activeElement.matches(".button")`)
	c.Do(chromedp.KeyEvent(kb.Enter))
	c.window("Level")

	c.Click(control(dmi.Brake))
	c.awaitPosition(dmi.Brake, 50)
	c.Do(chromedp.KeyEvent(kb.ArrowUp))
	c.awaitPosition(dmi.Brake, 25)
	c.Do(chromedp.Focus(chromedp.CSS(control(dmi.Brake))), chromedp.KeyEvent(kb.ArrowUp))
	c.awaitPosition(dmi.Brake, 0)

	for name, size := range map[string][2]int64{"tablet": {820, 1180}, "tablet-wide": {1180, 820}} {
		c.Do(chromedp.EmulateViewport(size[0], size[1], chromedp.EmulateTouch))
		for _, lever := range []dmi.Control{dmi.Traction, dmi.Brake} {
			assert.GreaterOrEqual(t, browsertest.Eval[int](c.Page, browsertest.Element(control(lever))+".offsetHeight"), 44)
		}
		c.Await("document.documentElement.scrollWidth <= innerWidth")
		c.picture(name)
	}
}

func TestBrowserShowsEachSight(t *testing.T) {
	c := openCab(t, "")
	c.Await(browsertest.Element(`[name="show_trip"]:disabled`))
	for _, way := range []struct {
		sight  dmi.Control
		symbol model.Symbol
	}{
		{dmi.ShowTrackAheadFree, model.DR02}, {dmi.ShowTrip, model.MO04}, {dmi.ShowOnSight, model.MO07},
		{dmi.ShowLimitedSupervision, model.MO21}, {dmi.ShowReversing, model.MO14},
	} {
		c.hurry(func() {
			c.set(dmi.Automatic, 1)
			c.until("FS", func() bool { return c.World.Mode() == etcs.FS && c.World.Train.Front > demo.Level2Border })
		})
		c.Click(control(way.sight))
		c.Await(browsertest.Element("#news") + ".textContent || " + symbol("MO04"))
		c.skipTo(string(way.sight), func() bool { return c.World.Display().Symbols.Has(way.symbol) })
		c.Await(symbol(way.symbol.String()))
		c.picture(string(way.sight))
	}
	c.hurry(func() {
		c.followOnward(100)
		c.set(dmi.Traction, 0)
	})
	c.Click(control(dmi.ShowText))
	c.awaitWords(`[data-name="texts"]`, "Workers near the track")
	c.awaitWords("#hint", "acknowledge")
}

func TestBrowserRackPanelKeepsAnOpenedMessage(t *testing.T) {
	c := openCab(t, "")
	c.skipToPlace(demo.Level2Border)
	c.takeOver()
	count := func(selector string) int {
		return browsertest.Eval[int](c.Page, fmt.Sprintf("document.querySelectorAll(%q).length", selector))
	}
	const filter, pause, shown = `#rack .list [type="search"]`, "#rack .list .pause", "#traffic > :not([hidden])"
	c.awaitWords("#traffic", "Movement authority")
	c.Click(filter)
	c.Do(chromedp.KeyEvent("(movement AUTHORITY) rbc"))
	c.Await(fmt.Sprintf(`[...document.querySelectorAll(%q)].every((e) => e.textContent.includes("message 3 "))`, shown))
	assert.Positive(t, count(shown))
	assert.Positive(t, count("#traffic > [hidden]"))

	_, place := c.Middle(shown + " summary time")
	c.Click(shown + " summary")
	c.Await(browsertest.Element("#traffic [open]"))
	text := browsertest.Eval[string](c.Page, browsertest.Element("#traffic [open]")+".textContent")
	for range 12 { // more arrivals than the list holds
		c.hurry(func() { c.followOnward(3000) })
	}
	c.awaitWords(".waiting", "200 or more new")
	_, placeNow := c.Middle("#traffic [open] summary time")
	assert.InDelta(t, place, placeNow, 2)
	c.AwaitText("#traffic [open]", text)
	assert.Greater(t, browsertest.Eval[int](c.Page, browsertest.Element("#traffic")+".clientHeight"), 600)
	c.picture("message")

	c.Click(pause)
	c.Click("#traffic [open] summary")
	c.awaitWords(".waiting", "End the pause")
	c.AwaitText(shown, text)
	c.Click(pause)
	c.AwaitText(".waiting", "")
	assert.Equal(t, 200, count("#traffic > *"))
}
