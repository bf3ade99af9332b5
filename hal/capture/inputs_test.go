package capture

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/kernel"
	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
)

func TestStoredTagsKeepTheirMeaning(t *testing.T) {
	for stored, want := range map[string]kernel.Input{
		`Tick {}`:                                 kernel.Tick{},
		`Power {"On":true}`:                       kernel.Power{On: true},
		`Isolation {"Isolated":true}`:             kernel.Isolation{Isolated: true},
		`Fault {"Source":"a","Reason":"b"}`:       kernel.Fault{Source: "a", Reason: "b"},
		`Odometry {"Position":2,"Speed":3}`:       kernel.Odometry{Position: 2, Speed: 3},
		`Balise {"Telegram":"AQ==","At":2}`:       kernel.Balise{Telegram: []byte{1}, At: 2},
		`BTMAlarm {"On":true}`:                    kernel.BTMAlarm{On: true},
		`TrainInputs {"CabB":true}`:               kernel.TrainInputs{CabB: true},
		`TrainDataChange {"Data":{"Length":200}}`: kernel.TrainDataChange{Data: etcs.TrainData{Length: 200}},
		`RadioEvent {"Reason":"c"}`:               kernel.RadioEvent{Reason: "c"},
		`Driver {"Key":{"Name":"Start"}}`:         kernel.Driver{Key: dmi.Key{Name: "Start"}},
	} {
		got, err := parseInput([]byte(stored))
		require.NoError(t, err)
		assert.Equal(t, want, got)
	}
}
