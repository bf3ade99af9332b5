package profile

import (
	"slices"

	"evcgw/hal/brakefile"
	"evcgw/kernel"
	"evcgw/kernel/etcs"
)

// Vehicle is what is fixed when an on-board is installed. What a profile leaves
// out is as in [kernel.DefaultConfig].
type Vehicle struct {
	Engine          uint32           `yaml:"engine" doc:"NID_ENGINE."`
	Mobiles         int              `yaml:"mobiles" doc:"Radio connections at once: 0, 1 or 2."`
	PhoneNumbers    []PhoneNumber    `yaml:"phone_numbers" doc:"The on-board's own, which it reports in each new session; none by default."`
	Euroloop        bool             `yaml:"euroloop" doc:"There is a loop receiver. It is simulated, unless the section euroloop describes it."`
	RadioInfill     bool             `yaml:"radio_infill" doc:"The on-board follows orders to contact radio infill units."`
	AnswersCalls    bool             `yaml:"answers_calls" doc:"An RBC may call the on-board. On a real radio that takes rtm.listen."`
	HighPriority    bool             `yaml:"high_priority_data" doc:"The radio takes emergency messages as high priority data, in a coding of our own."`
	EngineLength    float64          `yaml:"engine_length_m" doc:"From the front of cab A to the front of cab B."`
	AntennaOffset   float64          `yaml:"antenna_offset_m" doc:"From the front of cab A back to the balise antenna."`
	Levels          []etcs.Level     `yaml:"levels" enum:"L0,LNTC,L1,L2,L3" doc:"The levels that the on-board can run in."`
	NationalSystems []NationalSystem `yaml:"national_systems" doc:"The national systems on board."`
	Entry           string           `yaml:"entry" enum:"fixed,flexible,switchable" doc:"How train data is entered when the entry_type input does not say."`
	Train           Train            `yaml:"train" doc:"What flexible entry proposes, and what the driver never enters."`
	TrainTypes      []TrainType      `yaml:"train_types" doc:"The choices of fixed entry; by default the train, single and double."`
	ValidateType    bool             `yaml:"validate_train_type" doc:"The driver must validate a train type that the train_type input selects."`
	Ranges          Ranges           `yaml:"ranges" doc:"The operational limits of flexible entry."`
	Brakes          Brakes           `yaml:"brakes" doc:"How the on-board is wired to the brakes."`
	Automatic       Automatic        `yaml:"automatic" doc:"The track conditions that the vehicle handles without the driver."`
	Stored          Stored           `yaml:"stored" doc:"What the on-board remembers at its first power-up."`
}

// NationalSystem names a national system.
type NationalSystem struct {
	ID   uint8  `yaml:"id,required" doc:"NID_NTC."`
	Name string `yaml:"name,required" doc:"As the driver sees it."`
}

// Train is one set of train data.
type Train struct {
	Length          float64             `yaml:"length_m" doc:"L_TRAIN."`
	MaxSpeed        float64             `yaml:"max_speed_kmh" doc:"V_MAXTRAIN."`
	BrakePosition   etcs.BrakePosition  `yaml:"brake_position" enum:"passenger-p,freight-p,freight-g" doc:"Also sets the train category."`
	BrakePercentage int                 `yaml:"brake_percentage" doc:"10 to 250."`
	CantDeficiency  etcs.CantDeficiency `yaml:"cant_deficiency" enum:"80,100,130,150,165,180,210,225,245,275,300" doc:"In millimetres."`
	LoadingGauge    etcs.LoadingGauge   `yaml:"loading_gauge" enum:"out-of-gauge,G1,GA,GB,GC" doc:"M_LOADINGGAUGE."`
	AxleLoad        etcs.AxleLoad       `yaml:"axle_load" enum:"A,HS17,B1,B2,C2,C3,C4,D2,D3,D4,D4XL,E4,E5" doc:"M_AXLELOADCAT."`
	Axles           uint16              `yaml:"axles" doc:"N_AXLE."`
	Airtight        bool                `yaml:"airtight" doc:"The train has an airtight system."`
	TractionCutOff  float64             `yaml:"traction_cut_off_s" doc:"The time that cutting off traction takes."`
	RotatingMass    float64             `yaml:"rotating_mass_percent" doc:"Unknown by default."`
	TractionSystems []TractionSystem    `yaml:"traction_systems" doc:"The traction systems that the engine accepts."`

	Gamma         brakefile.Gamma         `yaml:"gamma" doc:"Braking models, which replace brake_percentage."`
	NormalService brakefile.NormalService `yaml:"normal_service" doc:"The braking behind the guidance curve."`

	PreferConversion bool `yaml:"prefer_conversion_model" doc:"Keeps brake_percentage beside gamma, which then serves only train data outside the conversion model."`
}

// TractionSystem is one traction system.
type TractionSystem struct {
	Voltage uint8  `yaml:"voltage,required" doc:"M_VOLTAGE."`
	System  uint16 `yaml:"system" doc:"NID_CTRACTION."`
}

// TrainType is one choice of fixed train data entry.
type TrainType struct {
	Name  string `yaml:"name,required" doc:"As the driver sees it."`
	Train `yaml:",inline"`
}

// Ranges limits what the driver may enter.
type Ranges struct {
	Length          Range `yaml:"length_m" doc:"Of the train."`
	MaxSpeed        Range `yaml:"max_speed_kmh" doc:"Of the train."`
	BrakePercentage Range `yaml:"brake_percentage" doc:"Of the train."`
}

// Range includes both its ends. The zero value sets no limit.
type Range struct {
	Min uint16 `yaml:"min" doc:"The least value."`
	Max uint16 `yaml:"max,required" doc:"The greatest value."`
}

// Brakes says how the on-board is wired to the brakes (3.13.2.2.6 to 8).
type Brakes struct {
	ServiceBrake    bool     `yaml:"service_brake" doc:"The on-board can command the service brake."`
	Feedback        bool     `yaml:"service_brake_feedback" doc:"The brake_pressure input shortens the brake build-up time."`
	CylinderK1      float64  `yaml:"cylinder_k1" doc:"Makes brake_pressure that of a brake cylinder, with this k1 of SRS A.3.10.3, normally 2.0 to 2.7; by default it is that of the brake pipe."`
	Watch           bool     `yaml:"watch_service_brake" doc:"Without brake_pressure, a service brake that does not slow the train leads to the emergency brake."`
	TractionCutOff  bool     `yaml:"traction_cut_off" doc:"The on-board can cut off traction."`
	Additional      bool     `yaml:"additional_brake" doc:"A brake that is independent of adhesion may count."`
	AffectEmergency []string `yaml:"affect_emergency" enum:"regenerative,eddy-current,magnetic-shoe,electro-pneumatic" doc:"The special brakes whose status affects the emergency brake model."`
	AffectService   []string `yaml:"affect_service" enum:"regenerative,eddy-current,magnetic-shoe,electro-pneumatic" doc:"The special brakes whose status affects the service brake model."`
}

// Automatic says which track conditions the vehicle handles by itself.
type Automatic struct {
	Pantograph     bool `yaml:"pantograph" doc:"true by default."`
	MainSwitch     bool `yaml:"main_switch" doc:"true by default."`
	AirTightness   bool `yaml:"air_tightness" doc:"true by default."`
	SpecialBrakes  bool `yaml:"special_brakes" doc:"true by default."`
	TractionChange bool `yaml:"traction_change" doc:"true by default."`
}

// Stored is what an on-board keeps without power.
type Stored struct {
	Level *etcs.Level `yaml:"level" enum:"L0,LNTC,L1,L2,L3" doc:"Unknown by default."`
	NTC   uint8       `yaml:"ntc" doc:"NID_NTC, for LNTC."`
	RBC   *etcs.RBCID `yaml:"rbc" doc:"NID_C/NID_RBC; unknown by default."`
}

var entryNames = []string{kernel.EntryFixed: "fixed", kernel.EntryFlexible: "flexible", kernel.EntrySwitchable: "switchable"}

// SetDefaults describes the vehicle of [kernel.DefaultConfig].
func (v *Vehicle) SetDefaults() {
	d := kernel.DefaultConfig()
	*v = Vehicle{
		Engine: uint32(d.Engine), Mobiles: d.Mobiles, EngineLength: float64(d.EngineLength), AntennaOffset: float64(d.AntennaOffset),
		Levels: d.Levels, Entry: entryNames[d.Entry], Brakes: Brakes{ServiceBrake: d.Brakes.ServiceBrake, Watch: d.WatchServiceBrake}, Automatic: Automatic(d.Automatic),
	}
	for _, system := range d.NationalSystems {
		v.NationalSystems = append(v.NationalSystems, NationalSystem(system))
	}
	v.Train.SetDefaults()
}

// SetDefaults describes the train of [kernel.DefaultConfig].
func (t *Train) SetDefaults() {
	d := kernel.DefaultConfig().Train
	*t = Train{
		Length: float64(d.Length), MaxSpeed: float64(int(d.MaxSpeed.KMH() + 0.5)), BrakePosition: d.BrakePosition, BrakePercentage: d.BrakePercentage,
		CantDeficiency: d.CantDeficiency, LoadingGauge: d.LoadingGauge, AxleLoad: d.AxleLoad, Axles: d.Axles, Airtight: d.Airtight,
	}
}

func (t *Train) data() etcs.TrainData {
	d := kernel.DefaultConfig().Train
	d.Length, d.MaxSpeed = etcs.Distance(t.Length), etcs.Speed(t.MaxSpeed)*etcs.KMH
	d.BrakePosition, d.Categories, d.BrakePercentage = t.BrakePosition, t.BrakePosition.Category(), t.BrakePercentage
	d.CantDeficiency, d.LoadingGauge, d.AxleLoad = t.CantDeficiency, t.LoadingGauge, t.AxleLoad
	d.Axles, d.Airtight, d.TractionCutOff, d.RotatingMass = t.Axles, t.Airtight, t.TractionCutOff, t.RotatingMass
	if d.Gamma, d.NormalService = t.Gamma.Brakes(), t.NormalService.Brake(); d.Gamma != nil && !t.PreferConversion {
		d.BrakePercentage = 0
	}
	if t.TractionSystems != nil {
		d.TractionSystems = nil
	}
	for _, system := range t.TractionSystems {
		d.TractionSystems = append(d.TractionSystems, etcs.TractionSystem(system))
	}
	return d
}

func (v *Vehicle) config() kernel.Config {
	c := kernel.DefaultConfig()
	c.Engine, c.Mobiles, c.Levels = etcs.EngineID(v.Engine), v.Mobiles, append([]etcs.Level(nil), v.Levels...)
	c.EngineLength, c.AntennaOffset = etcs.Distance(v.EngineLength), etcs.Distance(v.AntennaOffset)
	c.NationalSystems = nil
	for _, system := range v.NationalSystems {
		c.NationalSystems = append(c.NationalSystems, kernel.NationalSystem(system))
	}
	c.Entry = kernel.EntryType(max(slices.Index(entryNames, v.Entry), 0))
	c.Train, c.TrainTypes = v.Train.data(), v.trainTypes()
	r := v.Ranges
	c.Ranges = kernel.Ranges{
		MinLength: etcs.Distance(r.Length.Min), MaxLength: etcs.Distance(r.Length.Max),
		MinSpeed: etcs.Speed(r.MaxSpeed.Min) * etcs.KMH, MaxSpeed: etcs.Speed(r.MaxSpeed.Max) * etcs.KMH,
		MinBrakePercentage: int(r.BrakePercentage.Min), MaxBrakePercentage: int(r.BrakePercentage.Max),
	}
	b := v.Brakes
	c.Brakes = etcs.BrakeInterfaces{
		ServiceBrake: b.ServiceBrake, ServiceBrakeFeedback: b.Feedback, TractionCutOff: b.TractionCutOff, AdditionalBrake: b.Additional,
		AffectEmergency: brakefile.SpecialBrakes(b.AffectEmergency), AffectService: brakefile.SpecialBrakes(b.AffectService),
	}
	c.ValidateTrainType, c.WatchServiceBrake, c.CylinderK1 = v.ValidateType, b.Watch, b.CylinderK1
	c.RadioInfill, c.AnswersCalls = v.RadioInfill, v.AnswersCalls
	for _, number := range v.PhoneNumbers {
		c.PhoneNumbers = append(c.PhoneNumbers, uint64(number))
	}
	c.Automatic = kernel.Automatic(v.Automatic)
	if level := v.Stored.Level; level != nil {
		c.Stored.LevelKnown, c.Stored.Level, c.Stored.NTC = true, *level, v.Stored.NTC
	}
	if rbc := v.Stored.RBC; rbc != nil {
		c.Stored.RBCKnown, c.Stored.RBC = true, *rbc
	}
	return c
}

func (v *Vehicle) trainTypes() (types []kernel.TrainType) {
	for _, t := range v.TrainTypes {
		types = append(types, kernel.TrainType{Name: t.Name, Data: t.data()})
	}
	if len(types) == 0 {
		return kernel.DefaultTrainTypes(v.Train.data())
	}
	return types
}
