package demo

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"time"

	"evcgw/bench/world"
	"evcgw/drivers/dmi"
	"evcgw/kernel"
	model "evcgw/kernel/dmi"
	"evcgw/kernel/dmi/operator"
	"evcgw/kernel/etcs"
)

// step is the next thing to do on the way to a moving train. A newcomer reads its
// hint, and the automatic driver does the rest.
type step struct {
	hint      string
	operation *dmi.Operation
	move      world.Move
	// heading is 1 to drive forward, -1 to drive backward, and 0 to stand.
	heading int
}

func turn(c dmi.Control, value int, hint string) step {
	return step{hint: hint, operation: &dmi.Operation{Control: c, Value: value}}
}

func onDisplay(move world.Move) step { return step{hint: move.Advice, move: move} }

// because puts a reason in front of the hint.
func (s step) because(reason string) step {
	s.hint = reason + " " + s.hint
	return s
}

// onBoard returns the kernel's state, which is blank where something stands in for it.
func (d *Desk) onBoard() kernel.State {
	if r := d.w.Rig; r != nil && r.Kernel != nil {
		return r.Kernel.State()
	}
	return kernel.State{}
}

// next derives the step from the switches and the on-board's state.
func (d *Desk) next() step {
	in, mode := d.train.Inputs(), d.w.Mode()
	d.watchLevelWindow()
	d.mission.Level = d.level()
	move := d.mission.Next()
	switch {
	case in.Isolation:
		return turn(dmi.Isolation, 0, "The on-board is isolated and supervises nothing. Switch Isolation off.")
	case in.Failure:
		return turn(dmi.Failure, 0, "The on-board has failed. Under More inputs, switch Failure off.")
	case int(in.TrainType) > len(d.w.Unit.Facts().Vehicle.TrainTypes):
		return turn(dmi.TrainType, 0, fmt.Sprintf("The profile has no train type %d. Under More inputs, set Train type to none.", in.TrainType))
	case !in.Power:
		return turn(dmi.Power, 1, "Switch the power on.")
	case mode.In(etcs.SF, etcs.IS):
		return turn(dmi.Power, 0, "Only a restart ends mode "+mode.String()+". Switch the power off.")
	case in.CabB:
		return turn(dmi.OpenB, 0, "The journey is driven from desk A. Under More inputs, switch Desk B open off.")
	case !in.CabA:
		return turn(dmi.Open, 1, "Open the desk to start a mission.")
	case !d.w.Display().On:
		return step{hint: "Wait for the display."}
	case d.lasts(d.trouble.waiting, time.Minute):
		return turn(dmi.Power, 0, "The RBC does not answer. Switch the power off.")
	}
	return d.inMode(mode, move)
}

// level returns the level in which a mission should start here.
func (d *Desk) level() etcs.Level {
	if d.imposed != nil {
		return *d.imposed
	}
	if d.line != nil {
		return levelAt(d.w.Train.Front)
	}
	if state := d.onBoard(); state.LevelKnown {
		return state.Level
	}
	return etcs.L1
}

// watchLevelWindow notes when the trackside's table of levels (3.18.4.2.5) rules out the line's
// level, as after reversing over a border. The next balise group mends that.
func (d *Desk) watchLevelWindow() {
	window := &d.w.Display().Window
	if d.w.Mode().In(etcs.FS, etcs.NP) || window.Title == model.LevelWindow {
		d.imposed = nil
	}
	offered := func(l etcs.Level) bool { return window.Enabled(model.DataKey(operator.LevelLabel(window, l)).Name) }
	if window.Title != model.LevelWindow || offered(d.level()) {
		return
	}
	levels := []etcs.Level{etcs.L1, etcs.L2, etcs.L3, etcs.L0, etcs.LNTC}
	if i := slices.IndexFunc(levels, offered); i >= 0 {
		d.imposed = &levels[i]
	}
}

func (d *Desk) inMode(mode etcs.Mode, move world.Move) step {
	switch reason := d.astray(); {
	case mode == etcs.NL:
		return d.standing(turn(dmi.NonLeading, 0, "Switch Non-leading off.")).because("Another engine leads, and nothing is supervised. For a mission of your own:")
	case mode == etcs.SH:
		return d.standing(d.exitShunting(move)).because("This is Shunting. " + d.limit() + " For a mission:")
	case mode == etcs.TR:
		return d.standing(onDisplay(move)).because("The train is tripped.")
	case mode == etcs.RV && d.line != nil && d.line.stillReversing():
		return d.drive(-1, move)
	case mode == etcs.RV:
		return d.startAgain("Only a new mission ends Reversing.")
	case reason != "":
		return d.startAgain(reason)
	case mode.In(etcs.SB, etcs.PT):
		return d.standing(d.startMission(move))
	case d.line != nil && d.line.offersReversing():
		if d.train.Inputs().Direction != kernel.Backward {
			return d.standing(setDirection(-1))
		}
		return d.standing(onDisplay(move))
	}
	return d.drive(1, move)
}

// standing puts the levers before a step that needs a standstill.
func (d *Desk) standing(s step) step {
	switch {
	case d.traction > 0:
		return step{hint: "Move the traction lever to 0."}
	case d.w.Train.Speed != 0:
		return step{hint: "Brake until the train stands."}
	case s.hint == "":
		return step{hint: "Wait for the display."}
	}
	return s
}

func (d *Desk) startAgain(reason string) step {
	return d.standing(turn(dmi.Open, 0, "Close the desk, to start a new mission.")).because(reason)
}

func (d *Desk) exitShunting(move world.Move) step {
	switch title := d.w.Display().Window.Title; {
	case !move.Waits():
	case title == model.DefaultWindow:
		move = world.Move{Button: model.KeyMain, Advice: "Press Main."}
	case title == model.MainWindow:
		move = world.Move{Button: model.KeyExitShunting, Advice: "Hold Exit Shunting for two seconds."}
	default:
		move = world.Move{Button: model.KeyClose, Advice: "Close this window to go on."}
	}
	return onDisplay(move)
}

// startMission adds to the mission's move what only the desk knows.
func (d *Desk) startMission(move world.Move) step {
	if move.Button == model.KeyLevel && d.line != nil && d.imposed == nil && d.w.Level() != d.mission.Level {
		return onDisplay(move).because("The line has level " + d.mission.Level.String()[1:] + " here.")
	}
	if move.Button != model.KeyComplete {
		return onDisplay(move)
	}
	for _, field := range d.w.Display().Window.Fields {
		if kmh, err := strconv.Atoi(field.Value); field.Label == model.FieldMaxSpeed && err == nil && etcs.Speed(kmh)*etcs.KMH < crawl {
			usual := fmt.Sprintf("%.0f", d.w.Unit.Facts().Vehicle.Train.MaxSpeed.KMH())
			advice := fmt.Sprintf("The train gets nowhere at %d km/h. Enter %s as %s, then press the field.", kmh, usual, field.Label)
			return onDisplay(world.Move{Fills: true, Field: field.Label, Value: usual, Advice: advice})
		}
	}
	return onDisplay(move)
}

func setDirection(heading int) step {
	if heading < 0 {
		return turn(dmi.Direction, int(kernel.Backward), "Set the direction to Backward.")
	}
	return turn(dmi.Direction, int(kernel.Forward), "Set the direction to Forward.")
}

// drive is the step in a mode that lets the train run.
func (d *Desk) drive(heading int, move world.Move) step {
	direction, present := setDirection(heading), d.train.Inputs().Direction
	if int(present) != direction.operation.Value && present != kernel.NoController {
		return direction
	}
	if d.w.Train.Speed*etcs.Speed(heading) < 0 {
		return d.standing(step{}).because("The train rolls the wrong way.")
	}
	window, state := &d.w.Display().Window, d.onBoard()
	s := step{heading: heading}
	switch refusal := world.Refusal(window); {
	case !move.Waits():
		s.hint, s.move = move.Advice, move
	case window.Enabled(model.KeyTrackAheadFree):
		s.hint, s.move.Button = "The RBC asks whether the track ahead is free. Press Yes.", model.KeyTrackAheadFree
	case refusal != "":
		s.hint = refusal
	case state.EmergencyBrake || state.ServiceBrake:
		s.hint = "The on-board is braking. Wait until it lets go. " + d.limit()
	case d.brake > 0:
		s.hint = fmt.Sprintf("The brake lever is at %d %%, so traction has no effect. Release the brake to drive on. %s", d.brake, d.limit())
	case d.traction == 0 && d.w.Train.Speed.Abs() < crawl:
		s.hint = "Apply traction. " + d.limit()
	default:
		s.hint = "Drive with the levers. " + d.limit()
	}
	return s
}

// limit says how fast the train may run.
func (d *Desk) limit() string {
	permitted := d.onBoard().Permitted
	if permitted == 0 || d.w.Mode() == etcs.FS {
		return "Stay below the permitted speed."
	}
	const rounding = 0.01
	return fmt.Sprintf("Stay below %.0f km/h.", math.Floor(permitted.KMH()+rounding))
}
