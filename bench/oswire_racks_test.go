//go:build oswire

package bench

import (
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/require"

	"evcgw/bench/result"
	"evcgw/drivers/rig"
	"evcgw/hal/profile"
	"evcgw/kernel/etcs"
)

// The runs mostly wait, so they all start at once, however few processors there are.
func TestOSWirePassesACaseOnEveryRack(t *testing.T) {
	var running sync.WaitGroup
	defer running.Wait()
	for _, name := range profile.Names() {
		if !strings.HasSuffix(name, "-rack") {
			continue
		}
		running.Go(func() {
			t.Run(name, func(t *testing.T) {
				p, err := profile.Load(name)
				require.NoError(t, err)
				r := newRunner(t)
				r.Profile, r.Rig.Wiring = p, rig.OS
				jobs := slices.DeleteFunc(Jobs(r.Library.Cases), func(j Job) bool { return j.Scenario.Case != "4040600.3" || j.Level != etcs.L1 })
				require.Len(t, jobs, 1)
				run := runAll(t, r, jobs, 1)[0]
				require.Equal(t, result.Passed, run.Verdict, run.Explain())
			})
		})
	}
}
