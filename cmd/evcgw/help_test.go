package main

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestEachHelpStartsWithAnExample(t *testing.T) {
	for _, build := range commands {
		name := build().Name()
		help := evcgw(t, "", name, "--help").stdout
		assert.Regexp(t, `^Examples:\n  .*evcgw `, help, name)
		assert.Contains(t, help, "evcgw "+name, name)
		assert.Equal(t, 1, strings.Count(help, "Examples:"), name)
	}
}
