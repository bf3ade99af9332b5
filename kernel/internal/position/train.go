package position

import (
	"cmp"
	"time"

	"evcgw/kernel/etcs"
)

// Sense is a direction on the track axis.
type Sense int8

// The senses. The zero value is "not known".
const (
	Against Sense = -1
	Along   Sense = 1
)

// SenseOf returns the sense of a displacement, or zero for none.
func SenseOf(d etcs.Distance) Sense { return Sense(cmp.Compare(d, 0)) }

// Of returns a distance measured in this sense as a displacement on the axis.
func (s Sense) Of(d etcs.Distance) etcs.Distance { return etcs.Distance(s) * d }

// Config describes the vehicle.
type Config struct {
	// AntennaToCabA and AntennaToCabB are the distances from the balise antenna
	// to the two ends of the engine.
	AntennaToCabA, AntennaToCabB etcs.Distance
	// The odometer errs by at most FixedError plus RelativeError times the
	// measured distance.
	FixedError    etcs.Distance
	RelativeError float64
}

// standstillBelow is the speed under which a reading counts as standstill.
const standstillBelow = 0.1 * etcs.KMH

// Train is the position of one train. Create it with [New].
type Train struct {
	config Config

	cab     Sense // Along while the odometer counts along the axis: cab A leads
	running Sense // of the latest movement
	reading bool  // odometer holds a reading that the next one continues

	odometer     etcs.Distance
	offset       etcs.Distance // the antenna is at cab.Of(odometer) + offset
	path         etcs.Distance // run in either direction
	travelled    etcs.Distance
	velocity     etcs.Speed
	acceleration etcs.Acceleration

	status   Status
	anchor   anchor // the LRBG's
	unlinked anchor
	groups   []Group // oldest first; the last is the LRBG
	loose    []Group // the latest groups marked as unlinked
	// sinceLRBG holds those passed since the LRBG, whose last telegram was lrbgInput.
	sinceLRBG []etcs.GroupID
	lrbgInput uint64
}

// anchor is where a confidence interval starts to grow.
type anchor struct {
	set       bool
	path      etcs.Distance
	accuracy  etcs.Distance
	announced bool // linking gave the accuracy
}

// New returns a train with cab A leading and an unknown position.
func New(config Config) *Train {
	return &Train{config: config, cab: Along, running: Along}
}

// Move takes one odometer reading, counted towards cab A.
func (t *Train) Move(odometer etcs.Distance, v etcs.Speed, a etcs.Acceleration) {
	t.resume(odometer)
	step := t.cab.Of(odometer - t.odometer)
	t.odometer = odometer
	t.path += step.Abs()
	t.travelled += step
	t.velocity = etcs.Speed(t.cab) * v
	t.acceleration = etcs.Acceleration(t.cab) * a
	switch {
	case !t.Standstill():
		t.running = SenseOf(etcs.Distance(t.velocity))
	case step != 0:
		t.running = SenseOf(step)
	}
}

// resume joins the first reading after a gap to the stored position.
func (t *Train) resume(odometer etcs.Distance) {
	if !t.reading {
		t.offset += t.cab.Of(t.odometer - odometer)
		t.odometer, t.reading = odometer, true
	}
}

// Suspend stops measuring, as a loss of power does. The next reading may count
// from another origin; the train is taken not to have moved in between.
func (t *Train) Suspend() { t.reading, t.velocity, t.acceleration = false, 0, 0 }

// Orient makes the active cab the front of the train (3.6.1.5), and reports
// whether that mirrored the axis.
func (t *Train) Orient(cabA bool) bool {
	if cabA == t.CabALeads() {
		return false
	}
	t.cab, t.running, t.offset = -t.cab, -t.running, -t.offset
	t.velocity, t.acceleration = -t.velocity, -t.acceleration
	for i := range t.groups {
		t.groups[i].mirror()
	}
	for i := range t.loose {
		t.loose[i].mirror()
	}
	return true
}

// CabALeads reports whether the train is oriented towards cab A.
func (t *Train) CabALeads() bool { return t.cab == Along }

// Speed returns the estimated speed without a sign.
func (t *Train) Speed() etcs.Speed { return t.velocity.Abs() }

// Velocity returns the speed, negative against the train's orientation.
func (t *Train) Velocity() etcs.Speed { return t.velocity }

// Acceleration returns the acceleration along the train's orientation.
func (t *Train) Acceleration() etcs.Acceleration { return t.acceleration }

// Standstill reports whether the train stands.
func (t *Train) Standstill() bool { return t.Speed() < standstillBelow }

// Running returns the sense of the latest movement.
func (t *Train) Running() Sense { return t.running }

// Travelled returns the measured distance, which falls while the train moves
// against its orientation. Unlike a position it never jumps.
func (t *Train) Travelled() etcs.Distance { return t.travelled }

// Path returns the distance run in either direction.
func (t *Train) Path() etcs.Distance { return t.path }

// Accuracy returns the location accuracy of the LRBG (3.6.4.2.3).
func (t *Train) Accuracy() etcs.Distance { return t.anchor.accuracy }

// SetNationalAccuracy takes a new Q_NVLOCACC, for the groups that linking did not announce.
func (t *Train) SetNationalAccuracy(accuracy etcs.Distance) {
	t.unlinked.accuracy = accuracy
	if t.anchor.set && !t.anchor.announced {
		t.anchor.accuracy = accuracy
	}
}

// Odometer returns the latest reading.
func (t *Train) Odometer() etcs.Distance { return t.odometer }

// OdometerBefore returns the reading a moment ago, at the present speed.
func (t *Train) OdometerBefore(d time.Duration) etcs.Distance {
	return t.odometer - t.cab.Of(etcs.Distance(float64(t.velocity)*d.Seconds()))
}

// Antenna returns the position of the balise antenna.
func (t *Train) Antenna() etcs.Span { return t.span(t.reference(), t.odometer) }

// AntennaAt returns the position that the antenna had at a recent reading.
func (t *Train) AntennaAt(odometer etcs.Distance) etcs.Span {
	if !t.reading { // it may count from another origin
		odometer = t.odometer
	}
	return t.span(t.reference(), odometer)
}

// Front returns the position of the front end (3.6.4.4).
func (t *Train) Front() etcs.Span { return t.Antenna().Shift(t.overhang()) }

func (t *Train) overhang() etcs.Distance {
	if t.CabALeads() {
		return t.config.AntennaToCabA
	}
	return t.config.AntennaToCabB
}

// reference returns where the confidence interval starts. Before the first LRBG all
// that is located comes from groups marked as unlinked, so theirs serves (3.6.4.7.1).
func (t *Train) reference() anchor {
	if t.anchor.set {
		return t.anchor
	}
	return t.unlinked
}

// span applies 3.6.4.2. Without a reference there is nothing to be in doubt of.
func (t *Train) span(from anchor, odometer etcs.Distance) etcs.Span {
	at := t.cab.Of(odometer) + t.offset
	var doubt etcs.Distance
	if from.set {
		run := (t.pathAt(odometer) - from.path).Abs()
		doubt = from.accuracy + t.config.FixedError + run*etcs.Distance(t.config.RelativeError)
	}
	return etcs.Span{MinSafe: at - doubt, Estimated: at, MaxSafe: at + doubt}
}

// pathAt returns the path at a reading taken in the present movement.
func (t *Train) pathAt(odometer etcs.Distance) etcs.Distance {
	return t.path + t.running.Of(t.cab.Of(odometer-t.odometer))
}
