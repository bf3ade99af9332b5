package monitor

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestAWindowsConsoleGetsNoEscapeSequence(t *testing.T) {
	var console strings.Builder
	p := &Printer{out: &console, log: &console, shown: "L1/FS 5 µs", plain: true}
	p.print(line{"mode TR\n", true})
	assert.Equal(t, "\r          \rmode TR\nL1/FS 5 µs", console.String())
}
