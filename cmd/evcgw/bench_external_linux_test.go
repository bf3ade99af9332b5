package main

import (
	"fmt"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"

	"evcgw/bench/result"
)

func TestManualsFirstContactPassesOverOneSerialLine(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	example, err := filepath.Abs("../../docs/examples/evc.yaml")
	assert.NoError(t, err)
	nullModem(t, dir+"/near", dir+"/far")
	profile := func(name, end string) string {
		const text = "version: 1\nextends: %s\nunit: {tolerance: 5s}\nadaptor: {odometry_timeout: 1m, links: [{interfaces: [SIM, TIU-2, ODO, JRI], %s}]}"
		return savedIn(t, dir, name, fmt.Sprintf(text, example, end))
	}
	inBackground(t, "run", "--profile", profile("unit.yaml", "device: "+dir+"/near"), "--dmi", ":0").await(`"interface":"DMI"`)
	got := evcgw(t, "", "bench", "--external", "--profile", profile("bench.yaml", "stimulus: "+dir+"/far"), "--format", "json", "../../docs/examples/first-contact.yaml")
	run := runsOf(t, got)[0]
	assert.Equal(t, result.Passed, run.Verdict, run.Reason)
}
