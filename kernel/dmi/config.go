package dmi

import (
	"cmp"
	"strconv"
	"time"

	"evcgw/kernel/etcs"
)

// Config is what an on-board's display is built with. The zero value works.
type Config struct {
	// Dial is the top of the speed scale: 140, 180, 250 or 400 km/h. Zero takes
	// the smallest that exceeds the preset train's maximum speed.
	Dial int
	// Preset is proposed in flexible entry while no train data is stored, unless
	// its length is zero, and supplies all that the driver does not enter.
	Preset etcs.TrainData
	// Types are the trains of fixed entry. None offers Preset as "type 1".
	Types []TrainType
	// Levels is the default list of levels. None offers 0 to 3 and each of
	// Preset.NationalSystems.
	Levels []Level
	// NoLevel makes an empty Levels offer none.
	NoLevel bool
	// NationalSystems names the national systems; any other is "NTC n".
	NationalSystems []NationalSystem
	// Networks are the radio networks on offer. None offers the stored one.
	Networks []Network
	// Operational holds the ranges that the driver may overrule (DMI 10.3.4.5).
	Operational Ranges
	// Epoch is the local time at the kernel's time zero.
	Epoch time.Time

	sinceMidnight time.Duration // of Epoch
}

func (cfg *Config) clock(now time.Duration) TimeOfDay {
	return TimeOfDay((cfg.sinceMidnight + now) % (24 * time.Hour) / time.Second)
}

// TrainType is a named set of train data.
type TrainType struct {
	Name string
	Data etcs.TrainData
}

// NationalSystem is the abbreviation of a NID_NTC.
type NationalSystem struct {
	ID   uint8
	Name string
}

// Network is the name of a NID_MN.
type Network struct {
	ID   uint32
	Name string
}

// Ranges holds a range for each numeric item of the train data.
type Ranges struct{ Length, BrakePercentage, MaxSpeed Range }

// Range includes both its ends. The zero Range holds every value.
type Range struct{ Min, Max uint64 }

func (r Range) holds(v uint64) bool { return r == Range{} || r.Min <= v && v <= r.Max }

// withDefaults fills in what the zero values stand for.
func (cfg Config) withDefaults() Config {
	hour, minute, second := cfg.Epoch.Clock()
	cfg.sinceMidnight = time.Duration((hour*60+minute)*60+second)*time.Second + time.Duration(cfg.Epoch.Nanosecond())
	cfg.Dial = cmp.Or(cfg.Dial, dialFor(cfg.Preset.MaxSpeed))
	if len(cfg.Types) == 0 && cfg.Preset.Length > 0 {
		cfg.Types = []TrainType{{Name: "type 1", Data: cfg.Preset}}
	}
	if len(cfg.Levels) == 0 && !cfg.NoLevel {
		cfg.Levels = etcsLevels()
		for _, id := range cfg.Preset.NationalSystems {
			cfg.Levels = append(cfg.Levels, Level{Level: etcs.LNTC, NTC: id})
		}
	}
	return cfg
}

// dialFor returns the smallest speed scale that exceeds a maximum speed, or else the largest (DMI 8.2.1.1.3).
func dialFor(maximum etcs.Speed) int {
	for _, top := range []int{140, 180, 250} {
		if maximum > 0 && kmh(maximum) < uint64(top) {
			return top
		}
	}
	return 400
}

// etcsLevels returns the levels that need no national system, in the order of their keys (DMI 11.3.2.5).
func etcsLevels() []Level {
	return []Level{{Level: etcs.L1}, {Level: etcs.L2}, {Level: etcs.L3}, {Level: etcs.L0}}
}

// LevelLabel returns the label of a level's key: "Level 1", or the national
// system's name.
func (cfg *Config) LevelLabel(l Level) string {
	if l.Level != etcs.LNTC {
		return "Level " + l.Level.String()[1:]
	}
	for _, system := range cfg.NationalSystems {
		if system.ID == l.NTC {
			return system.Name
		}
	}
	return "NTC " + strconv.Itoa(int(l.NTC))
}
