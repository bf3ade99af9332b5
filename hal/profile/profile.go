// Package profile reads firmware profiles: the YAML files that say how a vehicle
// is built and how its rack is wired. A port that names no device is simulated.
package profile

import (
	"slices"
	"time"

	"evcgw/hal/fieldbus"
	"evcgw/hal/signals"
	"evcgw/hal/yamlfile"
	"evcgw/kernel"
)

// Version is the version of the profile format that this package reads.
const Version = 1

// Profile is one vehicle with its rack. Get one from [Load] or [Unpack]. Nothing
// that is built from it changes it, so many gateways may share one.
type Profile struct {
	Version     int           `yaml:"version,required" doc:"The version of the format: 1."`
	Description string        `yaml:"description" doc:"One line for people."`
	Extends     string        `yaml:"extends" doc:"A built-in profile or a file whose keys this one changes. An empty value removes a key; a list is replaced whole."`
	Cycle       time.Duration `yaml:"cycle" doc:"The time between two ticks of the gateway; 50ms by default."`
	Vehicle     Vehicle       `yaml:"vehicle" doc:"What is fixed when an on-board is installed."`
	BTM         *BTMPort      `yaml:"btm" doc:"The balise transmission module."`
	Euroloop    *Euroloop     `yaml:"euroloop" doc:"The loop receiver."`
	TIU         TIU           `yaml:"tiu" doc:"The train interface."`
	Odometry    Odometry      `yaml:"odometry" doc:"The odometer."`
	RTM         RTM           `yaml:"rtm" doc:"The radio."`
	Adaptor     *Adaptor      `yaml:"adaptor" doc:"The Subset-094 test adaptor, in place of tiu and odometry."`
	Unit        Unit          `yaml:"unit" doc:"The on-board that bench --external judges, and its timing allowances."`

	// Name is the built-in name or the path that the profile was loaded by.
	Name string
	// Dir is the folder that key files are relative to.
	Dir string

	root *yamlfile.Node
	// parsed holds the tree of each file, for Amend.
	parsed map[string]*yamlfile.Node
	// external is set for a profile from [LoadExternal].
	external bool

	// What Pack needs to make the profile again.
	files      map[string][]byte
	main       string
	amendments []amendment
	layering   layering
}

// BTMPort is a [BTM] on a serial line.
type BTMPort struct {
	Serial `yaml:",inline"`
	BTM    `yaml:",inline"`
}

// KernelConfig returns the on-board that the profile describes.
func (p *Profile) KernelConfig() kernel.Config {
	cfg := p.Vehicle.config()
	cfg.Euroloop = p.LoopReceiver() != nil
	cfg.Accuracy = p.Odometry.Accuracy.config()
	return cfg
}

// Wired returns the signals that the train interface carries.
func (p *Profile) Wired() *signals.Set {
	var set signals.Set
	if p.TIU.GPIO != nil {
		set.Add(p.TIU.GPIO.Signals())
	}
	for _, b := range p.TIU.AllBuses() {
		set.Add(fieldbus.Carried(b))
	}
	if p.Adaptor != nil {
		set.Add(p.Adaptor.Signals())
	}
	return &set
}

// At returns the file and line of a key such as "tiu.gpio.chip".
func (p *Profile) At(key string) yamlfile.Pos {
	if p.root == nil {
		return yamlfile.Pos{File: p.Name}
	}
	return p.root.At(key)
}

// HasDevices reports whether any port names a serial port, a gpiochip, the device
// of a bus or a real RBC.
func (p *Profile) HasDevices() bool {
	t, o := &p.TIU, &p.Odometry
	return p.BTM != nil && p.BTM.Device != "" || p.Euroloop != nil && p.Euroloop.Device != "" || t.GPIO != nil && t.GPIO.Device != "" ||
		slices.ContainsFunc(p.AllBuses(), func(b Bus) bool { return b.Wiring().Device != "" }) ||
		o.Serial != nil && o.Serial.Device != "" || o.Pulses != nil && o.Pulses.Device != "" ||
		p.Adaptor != nil && slices.ContainsFunc(p.Adaptor.Links, AdaptorLink.IsSerial) || len(p.RTM.RBCs) > 0
}
