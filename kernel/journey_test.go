package kernel_test

import (
	"encoding/binary"
	"flag"
	"fmt"
	"hash"
	"hash/fnv"
	"math/rand/v2"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/kernel"
	"evcgw/kernel/braking"
	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

var journeyCount = flag.Uint64("journeys", 80, "number of random journeys")

// journey is a train on a random line, whose driver goes too fast and passes the
// end of authority if allowed. The train brakes no better than the on-board
// assumes, and its odometer errs as much as Subset-041 allows.
type journey struct {
	*rig
	random *rand.Rand
	line   *randomLine
	level  etcs.Level

	// The train's brakes, and how its sensors err.
	emergency, service         etcs.Steps[etcs.Speed]
	emergencyTime, serviceTime float64
	distanceError, speedError  float64

	antenna etcs.Distance // its true place
	v       etcs.Speed
	// effort is the traction or the driver's braking, and wish where it is going.
	effort, wish             float64
	emergencyFor, serviceFor float64 // seconds for which each brake has been commanded

	nextGroup int
	lrbg      etcs.Distance
	svl       etcs.Distance
	closest   etcs.Distance // to the SvL, in the whole journey
	outputs   hash.Hash64
}

func randomTrain(random *rand.Rand) func(*kernel.Config) {
	return func(c *kernel.Config) {
		t := &c.Train
		t.Length, t.TractionCutOff = etcs.Distance(50+random.IntN(650)), between(random, 0, 2)
		t.BrakePercentage, t.MaxSpeed = 80+random.IntN(120), kmh(200)
		if random.IntN(2) == 0 {
			a := between(random, 0.7, 1.3)
			t.MaxSpeed, t.Gamma = kmh(250), &etcs.GammaBrakes{Models: []etcs.BrakeModel{{
				Emergency: etcs.Steps[etcs.Speed]{{Value: a}, {Above: kmh(120), Value: 0.8 * a}}, EmergencyTime: between(random, 2, 6),
				Service: etcs.Constant[etcs.Speed](0.7 * a), ServiceTime: between(random, 2, 8),
			}}}
		}
		c.Brakes = etcs.BrakeInterfaces{ServiceBrake: random.IntN(3) > 0, TractionCutOff: random.IntN(2) == 0}
	}
}

func newJourney(t *testing.T, seed uint64) *journey {
	t.Helper()
	random := rand.New(rand.NewPCG(seed, 26))
	j := &journey{random: random, level: []etcs.Level{etcs.L1, etcs.L2, etcs.L3}[random.IntN(3)], outputs: fnv.New64a()}
	j.line, j.rig = newRandomLine(random), rigIn(t, j.level, etcs.SR, randomTrain(random))
	j.antenna, j.svl, j.closest = -40, etcs.Infinite, etcs.Infinite
	j.distanceError, j.speedError = extreme(random, 0.047), extreme(random, 1)

	// Read the modelled brakes off the curves of a level line.
	var (
		level    braking.Line
		svl, eoa braking.Target
	)
	nv := etcs.DefaultNationalValues()
	level.Lay(braking.NewModel(&j.cfg.Train, &nv, braking.Vehicle{Interfaces: etcs.BrakeInterfaces{ServiceBrake: true}}), &braking.Track{})
	svl.Aim(&level, braking.SupervisedLocation, 0, 0)
	eoa.Aim(&level, braking.EndOfAuthority, 0, 0)
	for speed := range 260 {
		low, high := kmh(float64(speed)), kmh(float64(speed+1))
		step := func(c *braking.Curve) etcs.Step[etcs.Speed] {
			return etcs.Step[etcs.Speed]{Above: low, Value: float64(high*high-low*low) / 2 / float64(c.At(low)-c.At(high))}
		}
		j.emergency, j.service = append(j.emergency, step(&svl.Curve)), append(j.service, step(&eoa.Curve))
	}
	l := svl.Limits(&braking.Motion{Speed: 1})
	j.emergencyTime, j.serviceTime = float64(svl.Curve.At(1)-l.EBI), float64(l.EBI-l.SBI)
	return j
}

// acceleration lets the driver and the brakes act for one cycle.
func (j *journey) acceleration() float64 {
	const jerk = 0.3 // m/s³
	dt := cycle.Seconds()
	count := func(seconds *float64, on bool) {
		if *seconds += dt; !on {
			*seconds = 0
		}
	}
	count(&j.emergencyFor, j.train.EmergencyBrake)
	count(&j.serviceFor, j.train.ServiceBrake)
	if j.random.IntN(150) == 0 || j.v == 0 {
		j.wish = between(j.random, -0.2, 0.8)
	}
	wish := j.wish
	if state := j.state(); j.mode() == etcs.SR && state.Speed > kmh(20) || state.Speed > state.Permitted-kmh(1) && j.wish < 0.5 {
		wish = -0.4 // keeping to the limit, for the moment
	}
	if j.braking() || j.train.TractionCutOff {
		wish = min(wish, j.effort)
	}
	j.effort += max(-jerk*dt, min(wish-j.effort, jerk*dt))
	if max(j.emergencyFor, j.serviceFor) > j.cfg.Train.TractionCutOff || j.train.TractionCutOff {
		j.effort = min(j.effort, 0)
	}
	front := j.antenna + j.cfg.AntennaOffset
	a := j.effort
	if j.emergencyFor > j.emergencyTime {
		a = -j.emergency.At(j.v)
	} else if j.serviceFor > j.serviceTime {
		a = -j.service.At(j.v)
	}
	return a - 9.81*j.line.meanGradient(front-j.cfg.Train.Length, front)/1080
}

// move runs one cycle.
func (j *journey) move() {
	a := j.acceleration()
	v := max(j.v+etcs.Speed(a*cycle.Seconds()), 0)
	run := etcs.Distance(float64(j.v+v) / 2 * cycle.Seconds())
	j.antenna, j.position, j.v, j.now = j.antenna+run, j.position+run*etcs.Distance(1+j.distanceError), v, j.now+cycle
	j.speed = v + etcs.Speed(j.speedError)*min(j.cfg.Accuracy.SpeedError(v*0.98), v/2)
	j.step(kernel.Odometry{Position: j.position, Speed: j.speed, Acceleration: etcs.Acceleration(a)})
	j.deliver()
	if j.nextGroup < len(j.line.groups) && j.antenna > j.line.groups[j.nextGroup].actual+1 {
		j.passGroup()
	}
}

func (j *journey) passGroup() {
	id := func(i int) etcs.GroupID { return j.groupAhead(uint16(i)) }
	g := j.line.groups[j.nextGroup]
	var packets [2][]language.Packet
	if g.svl > 0 && j.mode().In(etcs.SR, etcs.FS) {
		packets[0], packets[1] = j.line.authority(j.nextGroup, j.level, id)
		j.svl = g.svl
	}
	for i := range 2 {
		t := language.Telegram{Version: language.V20, Position: uint8(i), Last: 1, Counter: language.CounterFitsAll, Group: id(j.nextGroup), Linked: true}
		if j.level == etcs.L1 {
			t.Packets = packets[i]
		}
		bits, err := t.Encode(language.Long)
		require.NoError(j.t, err)
		behind := j.antenna - g.actual - etcs.Distance(i)
		j.step(kernel.Balise{Telegram: bits, At: j.position - behind*etcs.Distance(1+j.distanceError)})
	}
	if j.level != etcs.L1 && packets[0] != nil {
		j.radio(language.MsgMA, append(packets[0], packets[1]...)...)
	}
	if j.state().LRBG == id(j.nextGroup) {
		j.lrbg = g.at
	}
	j.nextGroup, j.distanceError = j.nextGroup+1, extreme(j.random, 0.047)
}

// check holds the invariants, and digests the outputs of the cycle.
func (j *journey) check() {
	state, front := j.state(), j.antenna+j.cfg.AntennaOffset
	j.closest = min(j.closest, j.svl-front)
	switch {
	case state.Mode.In(etcs.TR, etcs.SF) && !j.train.EmergencyBrake:
		require.Fail(j.t, "no emergency brake in "+state.Mode.String())
	case front > j.svl:
		require.Failf(j.t, "the train passed its SvL", "at %.1f km/h", j.v.KMH())
	case j.nextGroup > 0 && state.Mode != etcs.SF && (front-j.lrbg < state.Front.MinSafe || front-j.lrbg > state.Front.MaxSafe):
		require.Failf(j.t, "the train is outside its confidence interval", "%.1f m is not in %+v", front-j.lrbg, state.Front)
	}
	digest := binary.AppendUvarint(nil, uint64(j.display().Gauge.Permitted.Value*1e9))
	for _, record := range j.records {
		digest = append(digest, record...)
	}
	if len(j.events)+len(j.requests) > 0 {
		digest = fmt.Append(digest, j.events, j.requests, j.train, *j.display())
	}
	j.outputs.Write(digest)
	j.records, j.requests, j.events = j.records[:0], nil, nil
}

// over reports whether the train stands and may not go on. The driver does not
// start against a permitted speed of zero: the SRS releases the brake at each
// standstill (3.13.10.4.12), so that a train could be inched past anything.
func (j *journey) over() bool { return j.speed < kmh(0.1) && j.state().Permitted < kmh(1) }

// travel runs until the journey is over, or for half an hour.
func (j *journey) travel() {
	mishap := time.Duration(between(j.random, 30, 3000)) * time.Second
	for end := j.now + 30*time.Minute; j.now < end && !j.over(); j.check() {
		if j.move(); j.now < mishap {
			continue
		}
		if mishap = etcs.Forever; j.level.UsesRadio() && j.random.IntN(2) == 0 {
			j.receive(homeRBC, language.Message{ID: language.MsgUnconditionalStop})
		} else if j.now < 5*time.Minute {
			j.step(kernel.Fault{Source: "journey", Reason: "injected"})
		}
	}
}

func TestRandomJourneysHoldTheInvariants(t *testing.T) {
	if testing.Short() {
		t.Skip("simulates many hours in one goroutine")
	}
	endings, closest, simulated := map[etcs.Mode]int{}, etcs.Infinite, time.Duration(0)
	for seed := range *journeyCount {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			j := newJourney(t, seed)
			j.travel()
			require.Less(t, j.svl, etcs.Infinite, "the train got no MA")
			endings[j.mode()]++
			closest, simulated = min(closest, j.closest), simulated+j.now
			if seed%4 == 0 {
				again := newJourney(t, seed)
				again.travel()
				require.Equal(t, j.outputs.Sum64(), again.outputs.Sum64(), "the same inputs gave other outputs")
			}
		})
	}
	t.Logf("%.0f hours; journeys ended in %v; the closest came within %.1f m of its SvL", simulated.Hours(), endings, closest)
	assert.Positive(t, endings[etcs.TR], "no journey shows a trip")
	assert.Positive(t, endings[etcs.SF], "no journey shows a failure")
	assert.Less(t, closest, etcs.Distance(20), "no journey comes near its SvL")
}
