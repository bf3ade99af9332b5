package main

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestEachKindOfFaultIsPlantedWhereItCompiles(t *testing.T) {
	sources, err := loadSources("./testdata/sample")
	require.NoError(t, err)
	var hosts []string
	for _, f := range draw(sources, 100, 1) {
		hosts = append(hosts, f.faultyHost())
		assert.Equal(t, []string{"3.13.10.2"}, f.clauses)
		if strings.HasPrefix(f.faultyHost(), "Over(") {
			assert.True(t, f.statement, "a truth that nobody takes is no condition")
		}
	}
	assert.ElementsMatch(t, []string{
		"count <= 2", "count >= 2", "speed <= 1.5",
		"!(count > 2 && speed > 1.5)", "count > 2 || speed > 1.5",
		"count > ((2) + 1)", "speed > ((1.5) * 2)", "over = !(true)",
		"Over(((7) + 1), speed)", "", "",
	}, hosts, "255 + 1 does not fit its type")
	assert.Equal(t, draw(sources, 4, 7), draw(sources, 4, 7))
}

func TestFaultsInsideOneAnotherKeepTheirSwitches(t *testing.T) {
	s := &source{text: []byte("x = a < b")}
	outer := &fault{file: s, host: extent{0, 9}, piece: extent{0, 9}, statement: true, line: 1}
	inner := &fault{file: s, host: extent{4, 9}, piece: extent{6, 7}, replacement: ">=", line: 2}
	names := map[*fault]string{outer: "one", inner: "two"}
	assert.Equal(t, "if one {  } else { x = (two && (a >= b) || !two && (a < b)) }",
		s.render(extent{0, 9}, []*fault{outer, inner}, func(f *fault) string { return names[f] }))
}
