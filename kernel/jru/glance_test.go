package jru_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/kernel/etcs"
	"evcgw/kernel/jru"
)

func TestAGlanceReadsEveryLevelAndMode(t *testing.T) {
	var encoder jru.Encoder
	for level := etcs.L0; level <= etcs.L3; level++ {
		for mode := range etcs.NP {
			data, err := encoder.Append(nil, &jru.Record{Kind: jru.ServiceBrake, On: true, Header: jru.Header{Level: level, Mode: mode}})
			require.NoError(t, err)
			gotKind, gotLevel, gotMode, ok := jru.Glance(data)
			assert.Equal(t, []any{jru.ServiceBrake, level, mode, true}, []any{gotKind, gotLevel, gotMode, ok})
			for _, wrong := range [][]byte{nil, data[:len(data)-1], append(data, 0)} {
				_, _, _, ok = jru.Glance(wrong)
				assert.False(t, ok)
			}
		}
	}
}
