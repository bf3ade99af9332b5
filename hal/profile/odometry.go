package profile

import (
	"cmp"
	"math"
	"time"

	"evcgw/hal/fieldbus"
	"evcgw/kernel"
	"evcgw/kernel/etcs"
)

// Odometry describes the odometer, which has one source.
type Odometry struct {
	Accuracy Accuracy        `yaml:"accuracy" doc:"What the kernel assumes; that of Subset-041 by default."`
	Reversed bool            `yaml:"reversed" doc:"The sensor counts up towards cab B instead of cab A."`
	CAN      *CAN            `yaml:"can" doc:"Readings in one CAN message."`
	Serial   *SerialOdometer `yaml:"serial" doc:"Readings in frames on a serial line."`
	Pulses   *Pulses         `yaml:"pulses" doc:"A pulse for each step of distance, and a direction line."`
	Buses    `yaml:",inline"`
}

// Message returns the odometer's message, or nil if it sends none.
func (o *Odometry) Message() *fieldbus.Message {
	if b, ok := o.Bus(); ok {
		return b.Messages(fieldbus.Gateway)[0].Message
	}
	if o.Serial != nil {
		return o.Serial.Layout()
	}
	return nil
}

// Accuracy bounds the odometer's error.
type Accuracy struct {
	Fixed     float64 `yaml:"fixed_m" doc:"The error of any distance."`
	Percent   float64 `yaml:"percent" doc:"The further error, as a share of the distance."`
	LowSpeed  float64 `yaml:"low_speed_kmh" doc:"The speed error up to 30 km/h."`
	HighSpeed float64 `yaml:"high_speed_kmh" doc:"The speed error at 500 km/h."`
}

// SetDefaults sets the accuracy of [kernel.DefaultConfig], which is that of Subset-041.
func (a *Accuracy) SetDefaults() {
	d := kernel.DefaultConfig().Accuracy
	*a = Accuracy{Fixed: float64(d.Fixed), Percent: 100 * d.Proportional, LowSpeed: math.Round(d.LowSpeed.KMH()), HighSpeed: math.Round(d.HighSpeed.KMH())}
}

func (a Accuracy) config() kernel.Accuracy {
	return kernel.Accuracy{
		Fixed: etcs.Distance(a.Fixed), Proportional: a.Percent / 100,
		LowSpeed: etcs.Speed(a.LowSpeed) * etcs.KMH, HighSpeed: etcs.Speed(a.HighSpeed) * etcs.KMH,
	}
}

// SerialOdometer is an odometer that sends one kind of frame.
type SerialOdometer struct {
	Serial  `yaml:",inline"`
	Framing Framing `yaml:"framing,required" doc:"How messages are cut from the byte stream."`
	Message `yaml:",inline"`
}

// Pulses is a wheel sensor.
type Pulses struct {
	Chip    `yaml:",inline"`
	Pulse   Line          `yaml:"pulse,required" doc:"The line whose rising edges are counted."`
	Reverse Channel       `yaml:"reverse,required" doc:"The line that says that the train moves towards cab B."`
	Step    float64       `yaml:"step_m,required" doc:"The distance of one pulse."`
	Window  time.Duration `yaml:"window" doc:"The time over which speed is measured; 500ms by default."`
}

// SpeedWindow returns Window or its default.
func (p *Pulses) SpeedWindow() time.Duration { return cmp.Or(p.Window, 500*time.Millisecond) }
