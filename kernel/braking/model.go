package braking

import (
	"math"
	"math/bits"
	"slices"

	"evcgw/kernel/etcs"
)

// Vehicle is what the on-board knows of the brakes besides the train data.
type Vehicle struct {
	Interfaces etcs.BrakeInterfaces
	// Active holds the special brakes whose status is "active".
	Active etcs.SpecialBrakes
	// AdditionalBrake is the status of the brake that is independent of adhesion.
	AdditionalBrake bool
	// SpeedError replaces [SpeedAccuracy] in the limits that are computed in
	// advance. An on-board leaves it nil.
	SpeedError func(etcs.Speed) etcs.Speed
}

// Model is the braking of one train under one set of national values (3.13.6).
type Model struct {
	edges            []etcs.Speed // where each band of speed starts; the first is 0
	bands            []band
	emergencyInUse   etcs.SpecialBrakes
	serviceInUse     etcs.SpecialBrakes
	reducedAdhesion  float64 // A_MAXREDADH
	uphill, downhill float64 // A_gradient for one per mille
	length           etcs.Distance

	stopping, slowing buildUp // for a target speed of zero, and above
	tractionCutOff    float64
	cutsTraction      bool
	serviceBrake      bool // available in target speed monitoring, 3.13.10.4.9
	feedback          bool // 3.A3.10.2
	guidance          bool
	compensates       bool // for the speed measurement's inaccuracy
	speedError        func(etcs.Speed) etcs.Speed
}

// inhibitable holds the special brakes that a track condition can switch off.
const inhibitable = etcs.RegenerativeBrake | etcs.EddyCurrentBrake | etcs.MagneticShoeBrake

// weakestBrake keeps curves finite when a correction factor is zero, in m/s².
const weakestBrake = 1e-6

// band holds the decelerations of one band of speed, by the special brakes in use.
type band struct {
	safe, service, normal [inhibitable + 1]float64
	knUphill, knDownhill  float64
}

// buildUp holds T_be and T_bs.
type buildUp struct{ emergency, service float64 }

// NewModel derives a train's braking. It uses the conversion model when that
// applies or when the train has no braking models (3.13.2.2.1.3).
func NewModel(train *etcs.TrainData, nv *etcs.NationalValues, vehicle Vehicle) *Model {
	wired := vehicle.Interfaces
	m := &Model{
		emergencyInUse:  vehicle.Active | ^wired.AffectEmergency, // 3.13.2.2.6.2
		serviceInUse:    vehicle.Active | ^wired.AffectService | etcs.MagneticShoeBrake,
		reducedAdhesion: float64(reducedAdhesion(train, nv, vehicle)),
		uphill:          gravity / (1000 + 10*rotatingMassMax), // 3.13.4.3.2 a
		downhill:        gravity / (1000 + 10*rotatingMassMin),
		length:          train.Length,
		tractionCutOff:  train.TractionCutOff,
		cutsTraction:    wired.TractionCutOff,
		serviceBrake:    wired.ServiceBrake && nv.ServiceBrakeToTarget,
		feedback:        wired.ServiceBrakeFeedback && nv.ServiceBrakeFeedback,
		guidance:        nv.GuidanceCurve && train.NormalService != nil,
		compensates:     !nv.InhibitSpeedInaccuracy,
		speedError:      vehicle.SpeedError,
	}
	if m.speedError == nil {
		m.speedError = SpeedAccuracy
	}
	if train.RotatingMass > 0 { // 3.13.4.3.2 b
		m.uphill = gravity / (1000 + 10*train.RotatingMass)
		m.downhill = m.uphill
	}
	if train.Gamma != nil && len(train.Gamma.Models) > 0 && CheckConversion(train) != nil {
		m.useGamma(train, nv)
	} else {
		m.useLambda(train, nv)
	}
	if m.guidance {
		m.addNormalService(train)
	}
	return m
}

// ServiceBrakeAvailable reports whether target speed monitoring may command the
// service brake (3.13.10.4.9).
func (m *Model) ServiceBrakeAvailable() bool { return m.serviceBrake }

// FeedbackAvailable reports whether the service brake feedback is in use (3.A3.10.2).
func (m *Model) FeedbackAvailable() bool { return m.feedback }

// ServiceBuildUp returns T_bs for a stop, in seconds (3.13.6.3.2.4).
func (m *Model) ServiceBuildUp() float64 { return m.stopping.service }

// reducedAdhesion returns A_MAXREDADH (3.13.6.2.1.6).
func reducedAdhesion(train *etcs.TrainData, nv *etcs.NationalValues, vehicle Vehicle) etcs.Acceleration {
	switch {
	case train.BrakePosition != etcs.PassengerP:
		return nv.ReducedAdhesion[2]
	case vehicle.Interfaces.AdditionalBrake && vehicle.AdditionalBrake:
		return nv.ReducedAdhesion[0]
	default:
		return nv.ReducedAdhesion[1]
	}
}

func (m *Model) useLambda(train *etcs.TrainData, nv *etcs.NationalValues) {
	lambda := float64(min(max(train.BrakePercentage, 0), 250))
	emergency, service := basicDeceleration(lambda), basicDeceleration(min(lambda, 135)) // 3.A3.7.1
	kv, kr := integratedKv(train, nv, emergency), nv.Kr.At(train.Length)
	m.cutIntoBands(train, emergency, service, kv)
	for i, edge := range m.edges {
		v := justAbove(edge)
		for c := range m.bands[i].safe {
			m.bands[i].safe[c] = kv.At(v) * kr * emergency.At(v) // 3.13.6.2.1.4
			m.bands[i].service[c] = service.At(v)
		}
	}
	m.stopping = buildUp{
		emergency: nv.Kt * basicEmergencyTime(train.BrakePosition, train.Length), // 3.13.6.2.2.3
		service:   basicServiceTime(train.BrakePosition, train.Length),
	}
	kto := slowingFactor(train.BrakePosition) // 3.A3.8.4, 3.A3.9.4
	m.slowing = buildUp{emergency: kto * m.stopping.emergency, service: kto * m.stopping.service}
}

func (m *Model) useGamma(train *etcs.TrainData, nv *etcs.NationalValues) {
	level := min(nv.ConfidenceLevel, etcs.ConfidenceLevels-1)
	var functions []etcs.Steps[etcs.Speed]
	for i := range train.Gamma.Models {
		g := &train.Gamma.Models[i]
		functions = append(functions, g.Emergency, g.Service, g.Dry[level], g.Wet)
	}
	m.cutIntoBands(train, functions...)
	for c := range inhibitable + 1 {
		emergency := modelFor(train.Gamma, c|m.emergencyInUse&^inhibitable)
		service := modelFor(train.Gamma, c|m.serviceInUse&^inhibitable)
		for i, edge := range m.edges {
			v := justAbove(edge)
			dry, wet := factor(emergency.Dry[level], v), factor(emergency.Wet, v)
			m.bands[i].safe[c] = dry * (wet + nv.AvailableAdhesion*(1-wet)) * emergency.Emergency.At(v) // 3.13.6.2.1.4
			m.bands[i].service[c] = service.Service.At(v)
		}
	}
	m.stopping = buildUp{ // 3.13.6.2.2.3, 3.13.6.3.2.4
		emergency: modelFor(train.Gamma, m.emergencyInUse).EmergencyTime,
		service:   modelFor(train.Gamma, m.serviceInUse).ServiceTime,
	}
	m.slowing = m.stopping
}

// modelFor returns the model that makes most of the brakes in use. When none
// fits, it returns one that does not brake, which is the safe assumption.
func modelFor(gamma *etcs.GammaBrakes, inUse etcs.SpecialBrakes) *etcs.BrakeModel {
	best, most := &etcs.BrakeModel{}, -1
	for i := range gamma.Models {
		model := &gamma.Models[i]
		if n := bits.OnesCount8(uint8(model.Needs)); model.Needs&^inUse == 0 && n > most {
			best, most = model, n
		}
	}
	return best
}

func normalServiceSet(train *etcs.TrainData) *etcs.NormalServiceSet {
	if train.BrakePosition == etcs.FreightG { // 3.13.2.2.3.1.9
		return &train.NormalService.InG
	}
	return &train.NormalService.InP
}

func (m *Model) addNormalService(train *etcs.TrainData) {
	set := normalServiceSet(train)
	for c, atRest := range m.bands[0].service {
		model := set.Models[2] // 3.13.2.2.3.1.10
		if atRest <= float64(set.Pivots[0]) {
			model = set.Models[0]
		} else if atRest <= float64(set.Pivots[1]) {
			model = set.Models[1]
		}
		if len(model) == 0 {
			m.guidance = false
			return
		}
		for i, edge := range m.edges {
			v, b := justAbove(edge), &m.bands[i]
			b.normal[c], b.knUphill, b.knDownhill = model.At(v), train.NormalService.Uphill.At(v), train.NormalService.Downhill.At(v)
		}
	}
}

// cutIntoBands makes one band for each range of speed in which all the
// functions are constant.
func (m *Model) cutIntoBands(train *etcs.TrainData, functions ...etcs.Steps[etcs.Speed]) {
	if m.guidance {
		functions = append(functions, normalServiceSet(train).Models[:]...)
		functions = append(functions, train.NormalService.Uphill, train.NormalService.Downhill)
	}
	m.edges = edgesOf(functions...)
	m.bands = make([]band, len(m.edges))
}

func edgesOf(functions ...etcs.Steps[etcs.Speed]) []etcs.Speed {
	edges := []etcs.Speed{0}
	for _, steps := range functions {
		for _, step := range steps {
			if step.Above > 0 {
				edges = append(edges, step.Above)
			}
		}
	}
	slices.Sort(edges)
	return slices.Compact(edges)
}

func justAbove(v etcs.Speed) etcs.Speed { return etcs.Speed(math.Nextafter(float64(v), math.Inf(1))) }

func factor(steps etcs.Steps[etcs.Speed], v etcs.Speed) float64 {
	if len(steps) == 0 {
		return 1
	}
	return steps.At(v)
}

// expectedError returns V_delta0 for a limit that is computed in advance.
func (m *Model) expectedError(v etcs.Speed) etcs.Speed {
	if !m.compensates {
		return 0
	}
	return m.speedError(v)
}
