package bench

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"evcgw/bench/result"
	"evcgw/bench/scenario"
	"evcgw/hal/profile"
)

func TestFailureThatLeftoversMayExplainIsBlocked(t *testing.T) {
	const ofSuite = "bench/srs/3.8/case.yaml"
	sim := []profile.AdaptorLink{{Interfaces: []profile.Interface{profile.InterfaceSIM}}}
	for name, c := range map[string]struct {
		adaptor *profile.Adaptor
		file    string
		second  result.Verdict
	}{
		"no adaptor":          {nil, ofSuite, result.Blocked},
		"nothing erased":      {&profile.Adaptor{Links: sim}, ofSuite, result.Blocked},
		"erased":              {&profile.Adaptor{Links: sim, EraseOnStart: true}, ofSuite, result.Failed},
		"a user's own script": {nil, "mine.yaml", result.Failed},
	} {
		r := &Runner{Profile: &profile.Profile{Adaptor: c.adaptor}}
		s := new(scenario.Scenario)
		s.Pos.File = c.file
		for _, want := range []result.Verdict{result.Failed, c.second} {
			run := &result.Run{Verdict: result.Failed, Failure: new(result.Failure)}
			run.Failure.Verdict = result.Failed
			r.doubtLeftovers(&execution{run: run, job: Job{Scenario: s}})
			assert.Equal(t, want, run.Verdict, name)
			assert.Equal(t, want, run.Failure.Verdict, name)
			assert.Equal(t, want == result.Blocked, strings.Contains(run.Reason, "adaptor.erase_on_start"), name)
		}
	}
}
