package kernel_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/kernel"
	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

// highestRetained has each value at the upper end of its range.
func highestRetained() *kernel.Retained {
	return &kernel.Retained{
		Level: &kernel.RetainedLevel{Level: etcs.L3}, Levels: make([]dmi.Level, 32),
		Position: &kernel.RetainedPosition{LRBG: etcs.UnknownGroup, Previous: etcs.UnknownGroup, Nominal: 1, Crossed: 1, Running: -1, Accuracy: 63},
		RBC:      &kernel.RetainedRBC{RBC: etcs.UnknownRBC}, Network: 0xFFFFFF, Version: 0x20,
		National: &kernel.RetainedNational{Values: etcs.DefaultNationalValues()},
		Covers:   []kernel.RetainedCover{{Country: 1023, Marker: 63}},
		Loop:     &kernel.RetainedLoop{Country: 1023, Loop: 16383, Nominal: 1},
	}
}

func TestEachImpossibleRetainedValueIsNamed(t *testing.T) {
	require.NoError(t, highestRetained().Validate())
	for field, change := range map[string]func(*kernel.Retained){
		"Level.Level":       func(r *kernel.Retained) { r.Level.Level++ },
		"Levels":            func(r *kernel.Retained) { r.Levels = append(r.Levels, dmi.Level{}) },
		"Levels[3].Level":   func(r *kernel.Retained) { r.Levels[3].Level = etcs.L3 + 1 },
		"Position.LRBG":     func(r *kernel.Retained) { r.Position.LRBG++ },
		"Position.Previous": func(r *kernel.Retained) { r.Position.Previous++ },
		"Position.Nominal":  func(r *kernel.Retained) { r.Position.Nominal++ },
		"Position.Crossed":  func(r *kernel.Retained) { r.Position.Crossed = 0 },
		"Position.Running":  func(r *kernel.Retained) { r.Position.Running = -2 },
		"Position.Antenna":  func(r *kernel.Retained) { r.Position.Antenna = etcs.Distance(math.NaN()) },
		"Position.Path":     func(r *kernel.Retained) { r.Position.Path = -1 },
		"Position.Accuracy": func(r *kernel.Retained) { r.Position.Accuracy++ },
		"RBC.RBC":           func(r *kernel.Retained) { r.RBC.RBC++ },
		"Network":           func(r *kernel.Retained) { r.Network++ },
		"Version":           func(r *kernel.Retained) { r.Version = 0x30 },
		"Covers":            func(r *kernel.Retained) { r.Covers = make([]kernel.RetainedCover, 1000) },
		"Covers[0].Country": func(r *kernel.Retained) { r.Covers[0].Country++ },
		"Covers[0].Marker":  func(r *kernel.Retained) { r.Covers[0].Marker++ },
		"Loop.Country":      func(r *kernel.Retained) { r.Loop.Country++ },
		"Loop.Loop":         func(r *kernel.Retained) { r.Loop.Loop++ },
		"Loop.Nominal":      func(r *kernel.Retained) { r.Loop.Nominal = -2 },

		"National.Values.KvPassenger": func(r *kernel.Retained) { r.National.Values.KvPassenger.B = nil },
	} {
		kept := highestRetained()
		change(kept)
		var refused *kernel.FieldError
		require.ErrorAs(t, kept.Validate(), &refused, field)
		assert.Equal(t, field, refused.Field)
	}
}

func TestAnImpossibleNationalValueIsNamed(t *testing.T) {
	for variable, change := range map[string]func(*etcs.NationalValues){
		"V_NVSHUNT":   func(v *etcs.NationalValues) { v.ShuntingSpeed = kmh(605) },
		"V_NVREL":     func(v *etcs.NationalValues) { v.ReleaseSpeed = -kmh(5) },
		"D_NVROLL":    func(v *etcs.NationalValues) { v.RollDistance = etcs.Distance(math.NaN()) },
		"distances":   func(v *etcs.NationalValues) { v.PostTripDistance = -2 },
		"M_NVCONTACT": func(v *etcs.NationalValues) { v.ContactReaction = 3 },
		"M_NVEBCL":    func(v *etcs.NationalValues) { v.ConfidenceLevel = etcs.ConfidenceLevels },
		"M_NVKVINT":   func(v *etcs.NationalValues) { v.KvFreight = etcs.Constant[etcs.Speed](2.6) },
		"M_NVKTINT":   func(v *etcs.NationalValues) { v.Kt = 1.6 },
	} {
		kept := highestRetained()
		change(&kept.National.Values)
		assert.ErrorContains(t, kept.Validate(), variable)
	}
}

// TestWhateverNationalValuesTracksideGivesMayBeKept flips bits of a telegram of each version.
func TestWhateverNationalValuesTracksideGivesMayBeKept(t *testing.T) {
	random, values, checked := rand.New(rand.NewPCG(1, 2)), etcs.DefaultNationalValues(), 0
	factors := language.Factors{HasKvFreight: true, HasKvPassenger: true}
	general := &language.NationalValues{Countries: []uint16{country}, Values: values, Factors: factors}
	for _, telegram := range []language.Telegram{
		{Version: language.V20, Packets: []language.Packet{general}},
		{Version: language.V11, Packets: []language.Packet{general, &language.BrakingValuesV1{Values: values, Factors: factors}}},
	} {
		for range 5000 {
			data, err := telegram.Encode(language.Unfilled)
			require.NoError(t, err)
			for range 6 {
				data[9+random.IntN(len(data)-10)] ^= 1 << random.IntN(8)
			}
			read, err := language.DecodeTelegram(data)
			if p := language.Find[*language.NationalValues](language.Translate(read.Version, read.Packets)); err == nil && p != nil {
				require.NoError(t, (&kernel.Retained{National: &kernel.RetainedNational{Values: p.Values}}).Validate(), "%X", data)
				checked++
			}
		}
	}
	assert.Greater(t, checked, 1000)
}
