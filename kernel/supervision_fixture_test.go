package kernel_test

import (
	"math"
	"testing"

	"github.com/stretchr/testify/require"

	"evcgw/kernel"
	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

// supervised is a rig in FS, with places counted from the last group that lay
// passed. The front end is 3 m ahead of the antenna.
type supervised struct {
	*rig
	origin etcs.Distance // the antenna's position at that group
}

// sharpOdometry leaves the 12 m of Q_NVLOCACC as the only doubt about position, so
// that the safe front ends lie 12 m from the estimated one.
func sharpOdometry(c *kernel.Config) { c.Accuracy = kernel.Accuracy{} }

// simpleBrakes stops with 1 m/s² after 3 s, or by service brake 0.8 m/s² after 4 s.
// With sharp odometry, at 72 km/h, these limits lie before a stop with no overlap:
//
//	EBI 272   SBI 352   W 392   P 432   I 532
func simpleBrakes(c *kernel.Config) {
	c.Train.MaxSpeed = kmh(250) // beyond the conversion model
	c.Train.Gamma = &etcs.GammaBrakes{Models: []etcs.BrakeModel{{
		Emergency: etcs.Constant[etcs.Speed](1), EmergencyTime: 3, Service: etcs.Constant[etcs.Speed](0.8), ServiceTime: 4,
	}}}
}

func supervisedIn(t testing.TB, level etcs.Level, changes ...func(*kernel.Config)) *supervised {
	t.Helper()
	changes = append([]func(*kernel.Config){sharpOdometry, simpleBrakes}, changes...)
	r := &supervised{rig: rigIn(t, level, etcs.FS, changes...)}
	r.origin = r.position - 1
	return r
}

// lay passes a group and gives packets that count from it, by the medium of the level.
func (r *supervised) lay(packets ...language.Packet) {
	r.t.Helper()
	r.origin = r.position
	if !r.state().Level.UsesRadio() {
		r.group(packets...)
		return
	}
	r.group()
	id := language.MsgGeneral
	if language.Find[*language.Level23MA](packets) != nil {
		id = language.MsgMA
	}
	r.radio(id, packets...)
}

// give lays an MA with a plain line of 8 km, or with the profiles given in its place.
func (r *supervised) give(a language.Authority, more ...language.Packet) {
	r.t.Helper()
	packets := []language.Packet{&language.Level1MA{MainSpeed: kmh(300), Authority: a}}
	if r.state().Level.UsesRadio() {
		packets[0] = &language.Level23MA{Authority: a}
	}
	if language.Find[*language.GradientProfile](more) == nil {
		packets = append(packets, plainLine(8000)[0])
	}
	if language.Find[*language.StaticSpeedProfile](more) == nil {
		packets = append(packets, plainLine(8000)[1])
	}
	r.lay(append(packets, more...)...)
}

// place returns where the estimated front end is.
func (r *supervised) place() float64 { return float64(r.position + r.cfg.AntennaOffset - r.origin) }

// driveTo takes the estimated front end to a place at a speed, which the train keeps.
func (r *supervised) driveTo(speed float64, place etcs.Distance) {
	r.t.Helper()
	r.drive(speed, place-etcs.Distance(r.place()))
}

// placeWhen runs on until a condition holds, and returns the place to within 0.2 m.
func (r *supervised) placeWhen(holds func() bool) float64 {
	r.t.Helper()
	for limit := r.place() + 10000; !holds(); r.run(0.2) {
		if r.place() > limit {
			require.Fail(r.t, "the condition never holds")
		}
	}
	return r.place()
}

func (r *supervised) gauge() *dmi.Gauge { return &r.display().Gauge }

func (r *supervised) shows(status dmi.Supervision) func() bool {
	return func() bool { return r.gauge().Status == status }
}

func (r *supervised) monitors(kind dmi.Monitoring) func() bool {
	return func() bool { return r.gauge().Monitoring == kind }
}

func (r *supervised) tripped() bool { return r.mode() == etcs.TR }

// brakes returns the commands as "", "SB", "EB" or "SB+EB".
func (r *supervised) brakes() string {
	return map[[2]bool]string{{true, false}: "SB", {false, true}: "EB", {true, true}: "SB+EB"}[[2]bool{r.train.ServiceBrake, r.train.EmergencyBrake}]
}

// profile returns the planning area's speeds as pairs of place and km/h, the first
// with place 0. The last is the end of authority.
func (r *supervised) profile() [][2]int {
	r.t.Helper()
	speed := r.speed
	r.speed = 0 // the planning area is drawn only now and then
	r.wait(3 * cycle)
	r.speed = speed
	var steps [][2]int
	planned, front := r.display().Planning.Speeds, r.state().Front
	for i, s := range planned {
		from := front.MaxSafe // the end that the distance counts from (3.15.10.2)
		switch {
		case i == 0 || s.Value == 0:
			from = front.Estimated
		case i < len(planned)-1 && s.Value > planned[i-1].Value:
			from = front.MinSafe
		}
		place := s.At + r.place() + float64(from-front.Estimated)
		steps = append(steps, [2]int{min(i, 1) * int(math.Round(place)), int(math.Round(s.Value))})
	}
	return steps
}

// end returns the place and the speed of the end of authority.
func (r *supervised) end() [2]int {
	r.t.Helper()
	steps := r.profile()
	require.NotEmpty(r.t, steps)
	return steps[len(steps)-1]
}

// speedProfile is an SSP of pairs of place and km/h, up to 8 km.
func speedProfile(frontOnly bool, steps ...[2]int) *language.StaticSpeedProfile {
	var p language.StaticSpeedProfile
	last := 0
	for _, s := range steps {
		p.Speeds = append(p.Speeds, language.StaticSpeed{Distance: etcs.Distance(s[0] - last), Speed: kmh(float64(s[1])), FrontOnly: frontOnly})
		last = s[0]
	}
	p.Speeds = append(p.Speeds, language.StaticSpeed{Distance: etcs.Distance(8000 - last), End: true})
	return &p
}

func steadyLine(speed int) *language.StaticSpeedProfile { return speedProfile(true, [2]int{0, speed}) }

func withDangerPoint(a language.Authority, distance etcs.Distance, release etcs.Speed) language.Authority {
	a.DangerPoint = &language.DangerPoint{Distance: distance, ReleaseSpeed: release}
	return a
}

func restriction(id uint8, from, length etcs.Distance, speed float64) *language.TSR {
	return &language.TSR{ID: id, Distance: from, Length: length, Speed: kmh(speed), FrontOnly: true}
}
