package bench

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"evcgw/bench/result"
)

func TestAHauledTrainShowsAFailedServiceBrakeAndARecordedOneDoesNot(t *testing.T) {
	const head = "version: 1\ncase: c\ntitle: t\napplies: {levels: L1, modes: SR}\ngiven: {speed: 40km/h}\nsteps:\n"
	const braked = "  - {expect: {tiu: {service_brake: true}}, within: 20s}\n"
	for _, steps := range []string{
		"  - {move: {speed: 46.5km/h, hauled: true}}\n" + braked + "  - {expect: {tiu: {emergency_brake: true}}, after: 5s, within: 20s}\n",
		"  - {move: {follow: [[0, 0, 46.5], [60, 775, 46.5]]}}\n" + braked + "  - {never: {tiu: {emergency_brake: true}}, for: 40s}\n",
	} {
		run := runOne(t, head+steps)
		assert.Equal(t, result.Passed, run.Verdict, run.Reason)
	}
}
