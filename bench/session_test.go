package bench

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/bench/result"
	"evcgw/bench/world"
	"evcgw/drivers/rig"
)

func TestIdleSessionForgetsAndStillJudges(t *testing.T) {
	r := must(rig.New(must(loopback()), rig.Options{}))
	defer func() { assert.NoError(t, r.Close()) }()
	w := world.New(r, world.Nominal())
	s := NewSession(w)
	run := func(items string) Outcome { return s.Run(t.Context(), must(ParseSteps("test", []byte(items)))) }
	require.Empty(t, run("[{onboard: power-on}, {tiu: {signals: {cab_a: on}}}, {driver: {mission: L2}}, {expect: {mode: SR, session: A}}]").Reason)
	require.Empty(t, run("{rbc: {keep_alive: 100ms}}").Reason)
	require.NoError(t, w.Run(t.Context(), 10*time.Minute))
	assert.LessOrEqual(t, len(s.x.seen), 2*remembered)

	assert.Empty(t, run("[{rbc: {message: 16}}, {recorded: 1}, {expect: {tiu: {signals: {emergency_brake: on}}}}]").Reason)
	unmet := run("{expect: {mode: FS}}")
	assert.True(t, unmet.Unmet)
	notGiven := run("{driver: {press: Start}}")
	assert.Equal(t, result.Failed, notGiven.Verdict)
	assert.False(t, notGiven.Unmet)
}

func FuzzParseSteps(f *testing.F) {
	f.Add(`[{"tiu":{"cab":"A","signals":{"traction":true}}}, {"expect":{"mode":"SR"},"within":"10s"}]`)
	f.Add(`{expect: {rtm: {from: A, message: 32}}}`)
	f.Fuzz(func(t *testing.T, items string) {
		if steps, err := ParseSteps("fuzz", []byte(items)); err == nil {
			require.NotEmpty(t, steps.scenario.Steps)
		}
	})
}
