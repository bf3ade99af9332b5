package demo_test

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/stretchr/testify/require"

	"evcgw/drivers/dmi"
	"evcgw/kernel"
	model "evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
)

// This file is a newcomer, who knows nothing but the words of the hint and what the
// display shows. A hint that cannot be understood or carried out fails the test.

type reaction struct {
	words *regexp.Regexp
	act   func(j *journey, found []string)
}

func on(words string, act func(j *journey, found []string)) reaction {
	return reaction{regexp.MustCompile(words), act}
}

func sets(words string, control dmi.Control, value int) reaction {
	return on(words, func(j *journey, _ []string) { j.set(control, value) })
}

func presses(words, button string) reaction {
	return on(words, func(j *journey, _ []string) { j.push(button) })
}

var reactions = []reaction{
	presses(`^The automatic driver waits`, model.KeyClose),
	on(`^The train drives itself|^The automatic driver is at|Wait for the display|waiting for the RBC|once it is on offer`, func(*journey, []string) {}),
	on(`The RBC does not answer`, func(j *journey, _ []string) { j.t.Fatal("the simulated RBC has left the on-board waiting") }),
	sets(`Switch Isolation off`, dmi.Isolation, 0),
	sets(`switch Failure off`, dmi.Failure, 0),
	sets(`set Train type to none`, dmi.TrainType, 0),
	sets(`switch Desk B open off`, dmi.OpenB, 0),
	sets(`Switch Non-leading off`, dmi.NonLeading, 0),
	sets(`Switch the power on`, dmi.Power, 1),
	sets(`Switch the power off`, dmi.Power, 0),
	sets(`Open the desk`, dmi.Open, 1),
	sets(`Close the desk`, dmi.Open, 0),
	sets(`direction to Forward`, dmi.Direction, int(kernel.Forward)),
	sets(`direction to Backward`, dmi.Direction, int(kernel.Backward)),
	sets(`traction lever to 0`, dmi.Traction, 0),
	sets(`Brake until the train stands`, dmi.Brake, 100),
	presses(`flashing`, model.KeyAck),
	presses(`track ahead is free. Press Yes`, model.KeyTrackAheadFree),
	presses(`then press Yes`, model.KeyComplete),
	presses(`Close this window`, model.KeyClose),
	presses(`Hold Exit Shunting`, model.KeyExitShunting),
	on(`takes \d+ to (\d+)`, func(j *journey, found []string) { j.enter("", found[1]) }),
	on(`Type any`, func(j *journey, _ []string) { j.enter("", "12") }),
	on(`field that says Yes`, func(j *journey, _ []string) { j.enter("", "Yes") }),
	on(`Choose a train type`, func(j *journey, _ []string) { j.enterAnything(model.FieldTrainType) }),
	on(`Choose (.+), then`, func(j *journey, found []string) { j.enter("", found[1]) }),
	on(`Enter (\d+) as (.+), then`, func(j *journey, found []string) { j.enter(found[2], found[1]) }),
	on(`Enter (.+), then`, func(j *journey, found []string) { j.enterAnything(found[1]) }),
	on(`Press ([^.]+)\.$`, func(j *journey, found []string) { j.push(found[1]) }),
	on(`Stay below (\d*)`, func(j *journey, found []string) { j.keepBelow(found[1]) }),
}

func (j *journey) hint() string { return j.Desk.Controls().Hint }

func (j *journey) push(buttons ...string) {
	j.t.Helper()
	require.NoError(j.t, j.World.Driver.Press(buttons...), j.hint())
}

func (j *journey) enter(label, value string) {
	j.t.Helper()
	require.NoError(j.t, j.World.Driver.Enter(label, value), j.hint())
}

func (j *journey) enterAnything(label string) {
	value := "100"
	fields := j.World.Display().Window.Fields
	if i := slices.IndexFunc(fields, func(f model.Field) bool { return f.Label == label }); i >= 0 && len(fields[i].Choices) > 0 {
		value = fields[i].Choices[0]
	}
	j.enter(label, value)
}

// keepBelow works the levers for the speed in the hint, or else that on the dial. It
// leaves a brake lever alone unless the hint mentions it.
func (j *journey) keepBelow(kmh string) {
	limit := j.World.Display().Gauge.Permitted.Value
	if stated, err := strconv.Atoi(kmh); err == nil {
		limit = float64(stated)
	}
	speed := j.World.Train.Speed.Abs().KMH()
	if speed > limit-3 {
		j.set(dmi.Traction, 0)
		j.set(dmi.Brake, 100)
		return
	}
	if strings.Contains(j.hint(), "Release the brake") {
		j.set(dmi.Brake, 0)
	}
	if speed < min(limit*0.7, 70) {
		j.set(dmi.Traction, 75)
	} else {
		j.set(dmi.Traction, 0)
	}
}

// follow does what the hints say until something holds.
func (j *journey) follow(what string, done func() bool) {
	j.t.Helper()
	for limit := j.World.Now() + 20*time.Minute; !done(); j.wait(500 * time.Millisecond) {
		hint := j.hint()
		j.note(hint)
		require.Less(j.t, j.World.Now(), limit, "the hints do not lead to %s: %s", what, hint)
		i := slices.IndexFunc(reactions, func(r reaction) bool { return r.words.MatchString(hint) })
		require.GreaterOrEqual(j.t, i, 0, "the hint %q says nothing to do", hint)
		reactions[i].act(j, reactions[i].words.FindStringSubmatch(hint))
	}
}

// followOnward follows the hints until the train runs in FS, some way further on.
func (j *journey) followOnward(way etcs.Distance) {
	j.t.Helper()
	goal := j.World.Train.Front + way
	j.follow("a moving train", func() bool {
		return j.World.Mode() == etcs.FS && j.World.Train.Speed > 5*etcs.KMH && j.World.Train.Front > goal
	})
}

// note puts something among the events that a failed test prints.
func (j *journey) note(words string) {
	if words != j.noted {
		j.noted = words
		j.World.Rig.Gateway.Announce(noteEvent(words))
	}
}
