package bench

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/bench/result"
	"evcgw/bench/scenario"
	"evcgw/hal/profile"
)

// inFS is a case for a train at 36 km/h, 10 m/s, in L2/FS; each argument is a step.
func inFS(steps ...string) string {
	return "case: t\napplies: {levels: L2, modes: FS}\ngiven: {speed: 36km/h}\nsteps:\n  - " + strings.Join(steps, "\n  - ") + "\n"
}

const (
	emergencyStop = "rbc: {message: 16}"
	// reportAtTheMark has the train report 200 m ahead.
	reportAtTheMark = "do: [{let: {mark: round($max_front) + 200m}}, " +
		"{rbc: {message: 24, packets: {packet: 58, T_CYCLOC: 255, D_CYCLOC: 32767, M_LOC: 2, D_LOC: $mark - $lrbg, Q_LGTLOC: 1}}}]"
)

func TestChecksThatHold(t *testing.T) {
	for name, steps := range map[string][]string{
		"place":      {reportAtTheMark, "{expect: {rtm: {message: 136, where: $lrbg + D_LRBG + L_DOUBTUNDER >= $mark}}, at: {max_front: $mark}}"},
		"until":      {reportAtTheMark, "{never: {rtm: {message: 136}}, until: {max_front: $mark - 5m}}", "expect: {rtm: {message: 136}}"},
		"only once":  {emergencyStop, "expect: {rtm: {message: 147}}", "{never: {rtm: {message: 147}}, for: 1s}"},
		"since":      {emergencyStop, "wait: 2s", "tiu: {direction: neutral}", "{since: 1, within: 1s, expect: {rtm: {message: 147}}}"},
		"after":      {emergencyStop, "{expect: {standstill: true}, after: 7s, within: 9s}"},
		"balise":     {"balise: {balises: 3, NID_BG: 77, packets: {packet: 72, L_TEXT: 2, X_TEXT: 72, X_TEXT(1): 105}}", "recorded: 1", "expect: {dmi: {text: Hi}}"},
		"authority":  {"authority: {end: 1500m, speed: 60km/h}", "recorded: 1", "expect: {dmi: {permitted: 60km/h, authority_end: 1500m}}"},
		"bad length": {"rbc: {message: 24, packets: {packet: 58, L_PACKET: 99}}", "expect: {rtm: {message: 136, M_ERROR: 3}}"},
		"restamp":    {"rbc: {hex: 10 02 80 00 00 00 1F FF FF E0, restamp: true}", "expect: {jru: {NID_MESSAGE_JRU: 9, NID_MESSAGE: 16, where: T_TRAIN > 0}}"},
		"national":   {"rbc: {message: 24, packets: {packet: 3, T_NVCONTACT: 5, M_NVCONTACT: 0}}", "{expect: {mode: TR}, after: 4s, within: 6s}"},
		"keep alive": {"rbc: {keep_alive: 2s, message: 24, packets: {packet: 3, T_NVCONTACT: 5, M_NVCONTACT: 0}}", "{always: {mode: FS}, for: 20s}"},
		"power":      {"onboard: power-off", "expect: {mode: NP, tiu: {emergency_brake: true}}", "onboard: power-on", "expect: {mode: SB}"},
		"long power": {"onboard: long-power-off", "expect: {mode: NP}", "onboard: power-on", "expect: {mode: SB, level: L2}"},
		"isolation":  {"onboard: isolate", "expect: {mode: IS, tiu: {isolated: true, emergency_brake: false}}"},
		"no calls":   {"rbc: {takes_calls: false, connection: drop}", "{never: {session: A}, for: 9s}", "rbc: {takes_calls: true}", "expect: {session: A}"},
		"radio cut":  {"fault: {wire: rtm, cut: true}", "expect: {no_session: A}", "fault: {wire: rtm, restore: true}", "expect: {session: A}"},
		"radio delay": {
			"fault: {wire: rtm, delay: 2s, way: to-gateway}", emergencyStop, "{expect: {mode: TR}, after: 2s, within: 2.5s}",
		},
		"btm cut":       {"fault: {wire: btm, cut: true}", "expect: {mode: SF, tiu: {emergency_brake: true}}"},
		"odometry lost": {"fault: {wire: odometry, drop: 1}", "expect: {mode: SF, tiu: {emergency_brake: true}}"},
		"can corrupt":   {"fault: {wire: tiu-can, corrupt: 1, way: to-gateway}", "expect: {mode: SF, tiu: {emergency_brake: true}}"},
		"pins lost":     {"fault: {wire: tiu-gpio, drop: 1, way: to-gateway}", "tiu: {cab: none}", "{always: {mode: FS}, for: 3s}"},
	} {
		run := runOne(t, inFS(steps...))
		assert.Equal(t, result.Passed, run.Verdict, "%s: %s", name, run.Explain())
	}
}

func TestChecksThatFailSayWhy(t *testing.T) {
	const report = "{expect: {rtm: {message: 136}}, at: {max_front: $mark %s}}"
	for want, steps := range map[string][]string{
		`saw message 136 after .* at max safe front .*, which is too early`: {reportAtTheMark, fmt.Sprintf(report, "+ 8m")},
		`saw none, until max safe front`:                                    {reportAtTheMark, fmt.Sprintf(report, "- 12m")},
		`saw mode TR after 100ms, which is too early`:                       {emergencyStop, "{expect: {mode: TR}, after: 1s}"},
		`saw standstill .*, which is too late`:                              {emergencyStop, "wait: 20s", "{since: 1, expect: {standstill: true}, within: 3s}"},
		`to RBC B within .*; saw message 147, to RBC A`:                     {emergencyStop, "expect: {rtm: {to: B, message: 147}}"},
		`NID_EM = 4 within .*; saw message 147, NID_EM = 0`:                 {emergencyStop, "expect: {rtm: {message: 147, NID_EM: 4}}"},
		`saw message 147, no packet 4`:                                      {emergencyStop, "expect: {rtm: {message: 147, packets: 4}}"},
		`saw message 147, V_TRAIN = 35 km/h`:                                {emergencyStop, "expect: {rtm: {message: 147, where: V_TRAIN > 50km/h}}"},
		`message 147 within .*; saw none`:                                   {emergencyStop, "expect: {rtm: {message: 147}}", "expect: {rtm: {message: 147}}"},
		`saw connection set up, but out of order`:                           {"rbc: {connection: drop}", "expect: {rtm: {message: 136}}", "expect: {rtm: {event: connected}}"},
		`mode FS within .*; saw mode TR`:                                    {emergencyStop, "expect: {mode: TR}", "expect: {mode: FS}"},
		`never message 147 for 0s; saw message 147`:                         {emergencyStop, "wait: 2s", "{never: {rtm: {message: 147}}, for: 0s}"},
		`saw the train standing at front`:                                   {emergencyStop, "{never: {mode: SB}, until: {front: 5km}}"},
		`always mode FS for 5s; saw mode TR`:                                {emergencyStop, "{always: {mode: FS}, for: 5s}"},
		`holding message 16 .*; saw none`:                                   {"fault: {wire: rtm, drop: 1}", emergencyStop, "recorded: 2"},
		`the train stands at .* m`:                                          {emergencyStop, "move: {distance: 1km}"},
		`the button "Train data" of the "Main" window is disabled`:          {"driver: {select: Train data}"},
		`RBC B cannot send`:                                                 {"rbc: {from: B, message: 24}"},
		`already past the group`:                                            {"balise: {at: 5m}"},
		`test.yaml:5: -\d.* is no number from 0`:                            {"rbc: {message: 2, D_SR: 0 - $front}"},
	} {
		run := runOne(t, inFS(steps...))
		if assert.Equal(t, result.Failed, run.Verdict, want) {
			assert.Regexp(t, fmt.Sprintf("^step %d: .*%s", len(steps), want), run.Reason)
		}
	}
}

func verdicts(run *result.Run) (all []result.Verdict) {
	for _, step := range run.Steps {
		all = append(all, step.Verdict)
	}
	return all
}

func TestFailureShowsStepExpectationAndLastEvents(t *testing.T) {
	run := runOne(t, inFS(emergencyStop, "{text: Still supervised, always: {mode: FS}, for: 2s}", "wait: 1s",
		"{wait: 1s, when: {levels: L1}, because: 1.2.3}"))
	assert.Equal(t, []result.Verdict{result.Passed, result.Failed, result.Blocked, result.NotApplicable}, verdicts(&run))
	for _, part := range []string{
		"step 2: Still supervised", "test.yaml:6", "expected  always mode FS for 2s", "saw       mode TR",
		"RBC A > On-board   message 16 (Unconditional emergency stop)", "On-board > Train   emergency_brake on",
	} {
		assert.Contains(t, run.Explain(), part)
	}
}

func TestConditionsAreJudged(t *testing.T) {
	for want, more := range map[string]string{
		"starting conditions: expected mode FS, level L2; saw mode TR": "prepare: [{rbc: {message: 16}}, {wait: 1s}]",
		"starting conditions: expected a session with RBC B":           "initially: {session: B}",
		"end conditions: expected a dark display; saw a lit display":   "finally: {dmi: {dark: true}}",
		"end conditions: expected standstill":                          "afterwards: [{expect: {standstill: true}}]",
	} {
		assert.Contains(t, runOne(t, inFS("wait: 1s")+more).Reason, want)
	}
}

func TestEveryVariantMustPass(t *testing.T) {
	run := runOne(t, inFS("expect: {dmi: {permitted: $limit}}", "wait: 1s")+`values: {limit: 120km/h}
variants:
  - {name: fast}
  - {name: slow, vehicle: {train: {max_speed_kmh: 100}}, values: {limit: 100km/h}}
  - {name: wrong, values: {limit: 90km/h}}`)
	assert.Contains(t, run.Reason, "variant wrong, step 1: expected permitted speed 90 km/h")
	assert.Len(t, run.Steps[0].Checks, 3)
	assert.Equal(t, []result.Verdict{result.Failed, result.Blocked}, verdicts(&run))
}

func TestSubScenarioTakesValues(t *testing.T) {
	const sub = "case: stop\nvalues: {rbc: B, id: 1, next: $id + 1}\nsteps:\n" +
		"  - rbc: {from: $rbc, message: 16, NID_EM: $next}\n  - expect: {jru: {NID_MESSAGE_JRU: 9, NID_RBC: $rbc.NID_RBC, NID_EM: 8}}"
	run := runOne(t, inFS("{use: stop, with: {rbc: A, id: 7}}", "use: 3050500.5"), sub)
	assert.Equal(t, result.Passed, run.Verdict, run.Explain())
}

func TestEveryBuiltinHasAValue(t *testing.T) {
	r := newRunner(t, inFS("expect: {mode: FS}"))
	r.probe = func(x *execution) {
		x.judging = func(*judgement) {
			for name, sample := range scenario.Builtins() {
				v, ok, err := x.builtin(name)
				require.True(t, ok, name)
				require.NoError(t, err)
				assert.Equal(t, sample.Unit, v.Unit, name)
				assert.Equal(t, sample.Word != "", v.Word != "", name)
			}
		}
	}
	assertNoneFailed(t, runAll(t, r, Jobs(r.Library.Cases), 1))
}

func TestVehicleRulesRunsOut(t *testing.T) {
	r := newRunner(t, inFS("wait: 1s")+"vehicle: {mobiles: 2}")
	r.Profile = must(profile.Load("loopback-one-mobile"))
	run := runAll(t, r, Jobs(r.Library.Cases), 1)[0]
	assert.Equal(t, result.NotApplicable, run.Verdict)
	assert.Contains(t, run.Reason, "3.15.1.3.2: the case needs 2 radio connections")
}

// Each rack here lacks a wire that one step needs.
func TestStepWithoutAStimulusIsBlocked(t *testing.T) {
	const inSB = "case: t\napplies: {levels: L1, modes: SB}\nsteps: [{wait: 1s}, {%s}, {wait: 1s}]"
	for _, c := range []struct{ change, step, missing string }{
		{"tiu: {can: }", "tiu: {direction: backward}", "direction"},
		{"tiu: {can: }", "never: {tiu: {close_air_intake: true}}, for: 1s", "close_air_intake"},
		{"tiu: {can: }", "fault: {wire: tiu-can, cut: true}", "the wire tiu-can"},
		{"btm: ", "balise: {}", "the BTM"},
	} {
		r := newRunner(t, fmt.Sprintf(inSB, c.step))
		r.Profile = must(r.Profile.Amend("rack", []byte(c.change)))
		run := runAll(t, r, Jobs(r.Library.Cases), 1)[0]
		assert.Equal(t, result.Blocked, run.Verdict, c.step)
		assert.Equal(t, []result.Verdict{result.Passed, result.Blocked, result.Blocked}, verdicts(&run), c.step)
		assert.Contains(t, run.Reason, "step 2")
		assert.Contains(t, run.Reason, "no stimulus device for "+c.missing)
	}
}
