package jru

import (
	"slices"
	"strconv"

	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/codec"
	"evcgw/kernel/internal/vars"
)

var affects = []string{"no interface", "affects the emergency brake", "affects the service brake", "affects both brakes"}

// The variables of the train data record (4.2.4.2).
var (
	tTractionCutOff = vars.Quantity("T_TRACTION_CUT_OFF", 12, 1, 100, "s", "Time to cut off traction")
	mBrakePosition  = vars.Enum("M_BRAKE_POSITION", 2, "Brake position", "passenger train in P", "freight train in P", "freight train in G")
	mNomRotMass     = &codec.Variable{
		Name: "M_NOM_ROT_MASS", Title: "Nominal rotating mass", Bits: 5, Kind: codec.Quantity, Step: 1, Per: 1, Unit: "%",
		Max: 15, Specials: []codec.Special{{Value: 16, Meaning: "unknown"}},
	}
	mRegenerative     = vars.Enum("M_REGENERATIVEBRAKE", 2, "Regenerative brake", affects...)
	mEddyCurrent      = vars.Enum("M_EDDYCURRENTBRAKE", 2, "Eddy current brake", affects...)
	mMagneticShoe     = vars.Enum("M_MAGNETICSHOEBRAKE", 2, "Magnetic shoe brake", affects[:2]...)
	mElectroPneumatic = vars.Enum("M_ELECTROPNEUMATICBRAKE", 2, "Electro pneumatic brake", affects[0], affects[2], affects[3])
	qCutOffInterface  = implemented("Q_TRACTIONCUTOFFINTERFACE", "Traction cut off command")
	qServiceInterface = implemented("Q_SERVICEBRAKEINTERFACE", "Service brake command")
	qServiceFeedback  = implemented("Q_SERVICEBRAKEFEEDBACK", "Service brake feedback")
	qBrakeCaptType    = vars.Enum("Q_BRAKE_CAPT_TYPE", 1, "Form of the brake data", "lambda", "gamma")
	mBrakePercentage  = vars.UpTo(250, vars.Quantity("M_BRAKE_PERCENTAGE", 8, 1, 1, "%", "Brake percentage"))
	// Four bits hold 1 to 16 only with an offset of one.
	nBrakeConf = vars.Described("N_BRAKE_CONF", 4, "Combinations of special brakes",
		func(raw uint64) string { return strconv.Itoa(int(raw)+1) + " in all" })
	mLambdaConf     = vars.Bitset("M_BRAKE_LAMBDA_CONF", 3, "Special brakes", "regenerative", "eddy current", "electro pneumatic")
	mGammaConf      = vars.Bitset("M_BRAKE_GAMMA_CONF", 4, "Special brakes", "regenerative", "eddy current", "magnetic shoe", "electro pneumatic")
	tBrakeService   = vars.Quantity("T_BRAKE_SERVICE", 12, 1, 20, "s", "Build-up time of the service brake")
	tBrakeEmergency = vars.Quantity("T_BRAKE_EMERGENCY", 12, 1, 20, "s", "Build-up time of the emergency brake")
	nBrakeSections  = vars.Number("N_BRAKE_SECTIONS", 3, "Number of speed sections")
	vEmergency      = speed("V_BRAKE_EMERGENCY_COMP", "Start of the speed section")
	aEmergency      = vars.Quantity("A_BRAKE_EMERGENCY_COMP", 8, 1, 100, "m/s²", "Emergency deceleration")
	mKdry           = vars.Quantity("M_KDRY_RST", 5, 1, 20, "", "Correction factor on dry rail")
	mKwet           = vars.Quantity("M_KWET_RST", 5, 1, 20, "", "Correction factor on wet rail")
	vService        = speed("V_BRAKE_SERVICE_COMP", "Start of the speed section")
	aService        = vars.Quantity("A_BRAKE_SERVICE_COMP", 8, 1, 100, "m/s²", "Service deceleration")
)

func implemented(name, title string) vars.Def {
	return vars.Enum(name, 1, title, "not implemented", "implemented")
}

func (t *Train) layout(c *codec.Coder) {
	if t == nil {
		c.Fail(codec.Structure, vars.VMaxtrain.Name, c.Pos(), "the record has no train data")
		return
	}
	d := &t.Data
	c.Speed(vars.VMaxtrain, &d.MaxSpeed)
	codec.Uint(c, vars.NCCdtrain, &d.CantDeficiency)
	codec.Uint(c, vars.NCTrain, &d.Categories)
	measured(c, vars.LTrain, &d.Length)
	measured(c, tTractionCutOff, &d.TractionCutOff)
	positions := []etcs.BrakePosition{etcs.PassengerP, etcs.FreightP, etcs.FreightG, etcs.PassengerP}
	codec.Store(c, &d.BrakePosition, positions[c.Raw(mBrakePosition, uint64(slices.Index(positions, d.BrakePosition)))])
	mass := d.RotatingMass
	if mass == 0 {
		mass = None
	}
	measured(c, mNomRotMass, &mass)
	codec.Store(c, &d.RotatingMass, max(mass, 0))
	t.interfaces(c)
	if c.Flag(qBrakeCaptType, d.Gamma != nil && !t.Converted) {
		t.gamma(c)
	} else {
		t.lambda(c)
	}
	codec.Uint(c, vars.MLoadinggauge, &d.LoadingGauge)
	codec.Uint(c, vars.NAxle, &d.Axles)
	codec.Uint(c, vars.MAxleloadcat, &d.AxleLoad)
	codec.List(c, vars.NIter, &d.TractionSystems, func(s *etcs.TractionSystem, c *codec.Coder) {
		if codec.Uint(c, vars.MVoltage, &s.Voltage); s.Voltage != 0 {
			codec.Uint(c, vars.NIDCtraction, &s.System)
		}
	})
	codec.List(c, vars.NIter, &d.NationalSystems, func(n *uint8, c *codec.Coder) { codec.Uint(c, vars.NIDNtc, n) })
	c.Bool(vars.MAirtight, &d.Airtight)
}

func (t *Train) interfaces(c *codec.Coder) {
	const emergency, service = 1, 2
	i := &t.Interfaces
	for _, b := range [...]struct {
		variable vars.Def
		brake    etcs.SpecialBrakes
		codes    [4]uint64 // the raw value by what the brake affects
	}{
		{mRegenerative, etcs.RegenerativeBrake, [4]uint64{0, 1, 2, 3}},
		{mEddyCurrent, etcs.EddyCurrentBrake, [4]uint64{0, 1, 2, 3}},
		{mMagneticShoe, etcs.MagneticShoeBrake, [4]uint64{0, 1, 0, 1}},
		{mElectroPneumatic, etcs.ElectroPneumaticBrake, [4]uint64{0, 2, 1, 2}},
	} {
		affected := 0
		if i.AffectEmergency&b.brake != 0 {
			affected |= emergency
		}
		if i.AffectService&b.brake != 0 {
			affected |= service
		}
		raw := c.Raw(b.variable, b.codes[affected])
		if c.Writing() {
			continue
		}
		if b.brake == etcs.ElectroPneumaticBrake && raw != 0 {
			raw++
		}
		if raw&emergency != 0 {
			i.AffectEmergency |= b.brake
		}
		if raw&service != 0 {
			i.AffectService |= b.brake
		}
	}
	c.Bool(qCutOffInterface, &i.TractionCutOff)
	c.Bool(qServiceInterface, &i.ServiceBrake)
	c.Bool(qServiceFeedback, &i.ServiceBrakeFeedback)
}

// lambda writes one combination, without special brakes, and reads the time of the first.
func (t *Train) lambda(c *codec.Coder) {
	percentage := float64(t.Data.BrakePercentage)
	measured(c, mBrakePercentage, &percentage)
	codec.Store(c, &t.Data.BrakePercentage, int(percentage))
	codec.Store(c, &t.Converted, true)
	for i := range c.Raw(nBrakeConf, 0) + 1 {
		time := t.ServiceTime
		c.Raw(mLambdaConf, 0)
		if measured(c, tBrakeService, &time); i == 0 {
			codec.Store(c, &t.ServiceTime, time)
		}
	}
}

func (t *Train) gamma(c *codec.Coder) {
	codec.Store(c, &t.Data.Gamma, new(etcs.GammaBrakes))
	g := t.Data.Gamma
	n := c.Raw(nBrakeConf, uint64(len(g.Models)-1)) + 1
	codec.Store(c, &g.Models, make([]etcs.BrakeModel, n))
	for i := range g.Models {
		m := &g.Models[i]
		codec.Uint(c, mGammaConf, &m.Needs)
		measured(c, tBrakeEmergency, &m.EmergencyTime)
		sections(c, vEmergency, aEmergency, &m.Emergency, func(above etcs.Speed) {
			for level := range m.Dry {
				correction(c, mKdry, &m.Dry[level], above)
			}
			correction(c, mKwet, &m.Wet, above)
		})
		measured(c, tBrakeService, &m.ServiceTime)
		sections(c, vService, aService, &m.Service, func(etcs.Speed) {})
	}
}

func sections(c *codec.Coder, start, deceleration vars.Def, steps *etcs.Steps[etcs.Speed], more func(above etcs.Speed)) {
	codec.List(c, nBrakeSections, (*[]etcs.Step[etcs.Speed])(steps), func(s *etcs.Step[etcs.Speed], c *codec.Coder) {
		measuredSpeed(c, start, &s.Above)
		measured(c, deceleration, &s.Value)
		more(s.Above)
	})
}

// correction passes a factor's value in the speed section that starts above a speed.
func correction(c *codec.Coder, v vars.Def, steps *etcs.Steps[etcs.Speed], above etcs.Speed) {
	value := 1.0
	if len(*steps) > 0 {
		value = steps.At(above + etcs.KMH/2)
	}
	if measured(c, v, &value); !c.Writing() {
		*steps = append(*steps, etcs.Step[etcs.Speed]{Above: above, Value: value})
	}
}
