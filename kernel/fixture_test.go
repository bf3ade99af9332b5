package kernel_test

import (
	"fmt"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"evcgw/kernel"
	"evcgw/kernel/dmi"
	"evcgw/kernel/dmi/operator"
	"evcgw/kernel/etcs"
	"evcgw/kernel/jru"
)

// cycle is the time between two ticks.
const cycle = 100 * time.Millisecond

// rig is a kernel with a train, a driver, balises and RBCs around it. It acts
// only through the kernel's inputs. The train does as the test says, whatever
// the brakes do, and its odometer is exact.
type rig struct {
	t      testing.TB
	cfg    kernel.Config
	k      *kernel.Kernel
	driver operator.Operator

	now      time.Duration
	position etcs.Distance // of the antenna, towards cab A
	speed    etcs.Speed    // towards cab A
	inputs   kernel.TrainInputs
	given    uint64 // telegrams and radio messages

	// What the kernel has put out; all but train since the last call of mark.
	train    kernel.TrainOutputs
	events   []kernel.Event
	records  [][]byte
	requests []kernel.RadioRequest
	sent     []sentMessage

	track
	network
}

// newRig returns an on-board without power, in the default configuration but for
// the given changes.
func newRig(t testing.TB, changes ...func(*kernel.Config)) *rig {
	t.Helper()
	r := &rig{t: t, cfg: kernel.DefaultConfig(), train: kernel.Restrictive(), track: newTrack(), network: newNetwork()}
	for _, change := range changes {
		change(&r.cfg)
	}
	require.NoError(t, r.cfg.Validate())
	r.k = kernel.New(r.cfg)
	r.driver = operator.Operator{Display: r.k.Display, Send: func(key dmi.Key) { r.step(kernel.Driver{Key: key}) }}
	t.Cleanup(func() {
		if t.Failed() {
			t.Log(r.story())
		}
	})
	return r
}

// step gives the kernel one input now.
func (r *rig) step(in kernel.Input) {
	event, _ := in.(kernel.RadioEvent)
	if _, isBalise := in.(kernel.Balise); isBalise || event.Kind == kernel.RadioReceived {
		r.given++
	}
	out := r.k.Step(r.now, in)
	r.train = out.Train
	r.events = append(r.events, out.Events...)
	for _, record := range out.Records {
		r.records = append(r.records, slices.Clone(record))
	}
	for _, request := range out.Radio {
		request.Message = slices.Clone(request.Message)
		r.requests = append(r.requests, request)
		r.carry(request)
	}
	if r.k.SkipsTick() {
		r.checkSkippedTick()
	}
}

// checkSkippedTick takes the tick that the kernel would skip, and fails if that does anything.
// So each test that moves a train also tests the skipping.
func (r *rig) checkSkippedTick() {
	state, display := r.k.State(), r.k.Display().Clone()
	out := r.k.ForceTick()
	same := out.Train == r.train && r.k.State() == state && reflect.DeepEqual(out.Display.Clone(), display)
	if !same || !r.k.SkipsTick() {
		r.t.Fatalf("at %v the kernel would skip a tick that has an effect: %+v", r.now, *out)
	}
}

// mark forgets the outputs so far.
func (r *rig) mark() { r.events, r.records, r.requests, r.sent = nil, nil, nil, nil }

// set changes signals of the train interface.
func (r *rig) set(change func(*kernel.TrainInputs)) {
	change(&r.inputs)
	r.step(r.inputs)
}

func (r *rig) openDesk() {
	r.set(func(in *kernel.TrainInputs) { in.CabA, in.Direction = true, kernel.Forward })
}

func (r *rig) closeDesk() { r.set(func(in *kernel.TrainInputs) { in.CabA, in.CabB = false, false }) }

// advance lets time pass at the present speed, in one step, and then delivers what
// the RBCs have answered.
func (r *rig) advance(d time.Duration) {
	r.now += d
	r.position += etcs.Distance(float64(r.speed) * d.Seconds())
	r.step(kernel.Odometry{Position: r.position, Speed: r.speed})
	r.deliver()
}

// wait lets time pass at the present speed.
func (r *rig) wait(d time.Duration) {
	for ; d > 0; d -= cycle {
		r.advance(min(d, cycle))
	}
}

// until waits for at most ten minutes for a condition to hold.
func (r *rig) until(what string, holds func() bool) {
	r.t.Helper()
	for limit := r.now + 10*time.Minute; !holds(); r.advance(cycle) {
		require.Less(r.t, r.now, limit, "waiting for %s", what)
	}
}

// setSpeed takes a speed at once, in km/h, and puts the direction controller to
// match. A negative speed is backwards as seen from the open desk.
func (r *rig) setSpeed(kmh float64) {
	if want := map[bool]kernel.Direction{true: kernel.Forward, false: kernel.Backward}[kmh > 0]; kmh != 0 && want != r.inputs.Direction {
		r.set(func(in *kernel.TrainInputs) { in.Direction = want })
	}
	if r.speed = etcs.Speed(kmh) * etcs.KMH; r.inputs.CabB {
		r.speed = -r.speed
	}
	r.step(kernel.Odometry{Position: r.position, Speed: r.speed})
}

// drive runs a distance at a speed in km/h, which the train then keeps.
func (r *rig) drive(kmh float64, distance etcs.Distance) {
	r.setSpeed(kmh)
	r.run(distance)
}

// run covers a distance at the present speed.
func (r *rig) run(distance etcs.Distance) {
	r.t.Helper()
	require.NotZero(r.t, r.speed, "the train stands")
	r.wait(time.Duration(math.Round(float64(distance) / float64(r.speed.Abs()) * float64(time.Second))))
}

// stop halts the train at once.
func (r *rig) stop() {
	r.setSpeed(0)
	r.wait(time.Second)
}

// must fails the test when the driver could not do something.
func (r *rig) must(err error) {
	r.t.Helper()
	require.NoError(r.t, err)
}

// choose presses a button in whichever menu holds it.
func (r *rig) choose(button string) {
	r.t.Helper()
	r.must(r.driver.Select(button))
}

// ack gives an acknowledgement, which the display must offer within two seconds.
func (r *rig) ack(want dmi.Ack) {
	r.t.Helper()
	require.Equal(r.t, want.String(), r.offeredAck().String(), "the acknowledgement on offer")
	r.must(r.driver.Acknowledge())
}

// offeredAck waits for the display to offer an acknowledgement, which it does up
// to a second late, and returns 0 if none comes.
func (r *rig) offeredAck() dmi.Ack {
	for limit := r.now + 2*time.Second; r.display().Ack == 0 && r.now < limit; {
		r.advance(cycle)
	}
	return r.display().Ack
}

func (r *rig) display() *dmi.Model { return r.k.Display() }
func (r *rig) state() kernel.State { return r.k.State() }
func (r *rig) mode() etcs.Mode     { return r.k.State().Mode }

// permitted returns the permitted speed to the nearest km/h.
func (r *rig) permitted() int { return int(math.Round(r.state().Permitted.KMH())) }

func (r *rig) braking() bool { return r.train.EmergencyBrake || r.train.ServiceBrake }

// expect fails the test unless the on-board is in this level and mode.
func (r *rig) expect(level etcs.Level, mode etcs.Mode) {
	r.t.Helper()
	require.Equal(r.t, level.String()+"/"+mode.String(), r.state().Level.String()+"/"+r.mode().String())
}

// eventsOf returns the events of one kind.
func (r *rig) eventsOf(kind kernel.EventKind) []kernel.Event {
	return slices.DeleteFunc(slices.Clone(r.events), func(e kernel.Event) bool { return e.Kind != kind })
}

// clauses returns the clause of each event of one kind.
func (r *rig) clauses(kind kernel.EventKind) []string {
	var clauses []string
	for _, e := range r.eventsOf(kind) {
		clauses = append(clauses, e.Cause.Clause)
	}
	return clauses
}

// story tells the last events, for a test that has failed.
func (r *rig) story() string {
	var lines []string
	for _, e := range r.events {
		what := map[kernel.EventKind]fmt.Stringer{kernel.EventMode: e.Mode, kernel.EventLevel: e.Level, kernel.EventBaliseGroup: e.Group}[e.Kind]
		switch {
		case e.Kind == kernel.EventSymbol:
		case what != nil:
			lines = append(lines, fmt.Sprintf("%s %v: %s %s", e.Kind, what, e.Cause.Reason, e.Cause.Clause))
		default:
			lines = append(lines, fmt.Sprintf("%s %v: %s %s", e.Kind, e.On, e.Cause.Reason, e.Cause.Clause))
		}
	}
	return fmt.Sprintf("at %v and %.1f m, in window %q, after messages %v and:\n%s",
		r.now, r.position, r.display().Window.Title, r.sentIDs(), strings.Join(lines[max(len(lines)-12, 0):], "\n"))
}

// recorded returns the juridical records of one kind.
func (r *rig) recorded(kind jru.Kind) []jru.Record {
	r.t.Helper()
	var records []jru.Record
	for _, bits := range r.records {
		record, err := jru.Decode(bits)
		require.NoError(r.t, err)
		if record.Kind == kind {
			records = append(records, record)
		}
	}
	return records
}
