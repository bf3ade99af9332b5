package scenario_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/bench/scenario"
)

func TestAProfileThatBeginsWithAnIndexDrawsANotice(t *testing.T) {
	for first, notices := range map[string]int{"": 1, "V_STATIC: 20,": 0} {
		library, err := scenario.Load(strings.NewReader(`version: 1
case: a
title: a
applies: {levels: L2, modes: FS}
steps:
  - rbc: {message: 24, packets: {packet: 27, `+first+` D_STATIC(1): 4000, V_STATIC(1): 127}}
  - expect: {mode: FS}
`), "-")
		require.NoError(t, err)
		require.Len(t, library.Notices, notices)
		for _, notice := range library.Notices {
			assert.Contains(t, notice, ":6: D_STATIC(1) fills the first element")
		}
	}
}
