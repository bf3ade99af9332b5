package bench

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"evcgw/bench/result"
)

func TestAlternativesAndUnfinishedItems(t *testing.T) {
	const stop = "steps: [{rbc: {message: 16, NID_EM: 3}}, "
	for rest, want := range map[string]result.Verdict{
		stop + "{expect: {one_of: [{mode: SR}, {mode: TR}]}}]":                                                      result.Passed,
		stop + "{expect: {one_of: [{mode: SR}, {mode: PT}]}}]":                                                      result.Failed,
		stop + "{expect: {one_of: [{jru: {NID_MESSAGE_JRU: 21, bit: 1}}, {jru: {NID_MESSAGE_JRU: 21, bit: 19}}]}}]": result.Passed,
		stop + "{expect: {one_of: [{jru: {NID_MESSAGE_JRU: 21, bit: 1}}, {jru: {NID_MESSAGE_JRU: 21, bit: 2}}]}}]":  result.Failed,
		stop + "{expect: {rtm: {message: 147, NID_EM: {one_of: [2, 3]}}}}]":                                         result.Passed,
		stop + "{expect: {rtm: {message: 147, NID_EM: {one_of: [2, 4], optional: true}}}}]":                         result.Failed,
		stop + "{expect: {rtm: {message: 147, NID_EM: {one_of: 3, occurrence: 2}}}}]":                               result.Failed,
		stop + "{expect: {rtm: {message: 147, L_TRAININT: {one_of: 1, optional: true}}}}]":                          result.Passed,
		"steps: [{expect: {dmi: {speeds: true, no_window: Main}}}]":                                                 result.Passed,
		"steps: [{expect: {dmi: {speeds: false}}}]":                                                                 result.Failed,
		"steps: [{expect: {dmi: {no_window: Default}}}]":                                                            result.Failed,
		"steps: [{wait: 1s}]\nfinally: {mode: SR, unless: {levels: L2}}":                                            result.Passed,
		"steps: [{wait: 1s}]\nfinally: {mode: SR, when: {levels: L2}}":                                              result.Failed,
		"steps: [{blocked: to do}]":                                                                                 result.Blocked,
		"steps: [{expect: {mode: SR}}, {do: [{blocked: to do}]}]":                                                   result.Blocked,
		"steps: [{expect: {mode: SR}}, {do: [{wait: 1s}, {blocked: to do, when: {modes: OS}}]}]":                    result.Failed,
	} {
		run := runOne(t, "case: t\napplies: {levels: L2, modes: FS}\n"+rest)
		assert.Equal(t, want, run.Verdict, "%s\n%s", rest, run.Reason)
		if want == result.Blocked {
			assert.Contains(t, run.Reason, "to do")
		}
	}
}
