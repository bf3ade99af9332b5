//go:build oswire && linux

package main

import (
	"fmt"
	"path"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"evcgw/bench/result"
	"evcgw/bench/scenario"
)

func TestOSWireExternalBenchPlaysTheSRSSuite(t *testing.T) {
	t.Parallel()
	type trial struct {
		keys, run string
		verdict   result.Verdict
		reason    string
	}
	const (
		answers = "vehicle: {answers_calls: true}\nrtm: {listen: \"ADDRESS\"}"
		call    = "3.5.3.called-by-the-rbc L2 SR"
	)
	atOnce(t, map[string]trial{
		"call by tcp":   {answers + "\nadaptor: {erase_on_start: true}", call, result.Passed, ""},
		"call by dtls":  {answers, call, result.Passed, ""},
		"no address":    {"vehicle: {answers_calls: true}", "3.5.3.called-outside-levels-2-and-3 L0 UN", result.Blocked, "rtm.listen"},
		"other vehicle": {"", "3.10.1.high-priority-stop L2 FS", result.Blocked, "high_priority_data: true"},
		"network":       {"", "3.5.6.ordered-once-and-remembered L1 FS", result.Blocked, "crosses none of the bench's wires"},
		"loop":          {"euroloop: {device: DIR/loop, stimulus: DIR/loop-far}", "3.9.2.version-too-high L1 FS", result.Passed, ""},
	}, func(t *testing.T, c trial) {
		bearer := "dtls"
		if strings.HasSuffix(path.Base(t.Name()), "tcp") {
			bearer = "tcp"
		}
		l := newLaboratory(t, bearer)
		nullModem(t, filepath.Join(l.dir, "loop"), filepath.Join(l.dir, "loop-far"))
		keys := strings.NewReplacer("ADDRESS", reservedAddress(t), "DIR", l.dir).Replace(c.keys)
		l.start(l.rbcs, scenario.Vehicle{Amendment: keys})
		var name, level, mode string
		_, _ = fmt.Sscan(c.run, &name, &level, &mode)
		run, _ := l.judge("--suite", "srs", "--case", name, "--level", level, "--mode", mode)
		assert.Equal(t, c.verdict, run.Verdict, run.Reason)
		assert.Contains(t, run.Reason, c.reason)
	})
}
