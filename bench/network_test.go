package bench

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"evcgw/bench/result"
)

func TestThePlayedRadioNetwork(t *testing.T) {
	const (
		order   = "{balise: {packets: {packet: 45, NID_MN: 0x262FFF}}}, "
		present = "[{rbc: {registers: true}}, " + order
		absent  = "[{rbc: {registers: false}}, {balise: {packets: [{packet: 45, NID_MN: 0x262FFF}, {packet: 42, Q_RBC: 1}]}}, "
	)
	for steps, want := range map[string]result.Verdict{
		present + "{expect: {rtm: {event: registering, network: 0x262FFF}}}]":                                  result.Passed,
		present + "{expect: {rtm: {event: registering, network: 0x263FFF}}}]":                                  result.Failed,
		present + "{never: {rtm: {event: registering}}, for: 1s}]":                                             result.Failed,
		"[" + order + "{never: {rtm: {event: registering}}, for: 1s}]":                                         result.Blocked,
		absent + "{expect: {rtm: {event: called}}}]":                                                           result.Failed,
		absent + "{never: {rtm: {event: called}}, for: 5s}, {rbc: {registers: true}}, {expect: {session: A}}]": result.Passed,
	} {
		run := runOne(t, "case: t\napplies: {levels: L1, modes: FS}\ngiven: {speed: 20km/h}\nsteps: "+steps)
		assert.Equal(t, want, run.Verdict, "%s\n%s", steps, run.Reason)
	}
}

func TestTheVehiclesPhoneNumbersAreReported(t *testing.T) {
	run := runOne(t, `case: t
applies: {levels: L1, modes: FS}
vehicle: {phone_numbers: [0049123, "1234567890123456"]}
given: {speed: 20km/h}
steps:
  - balise: {packets: {packet: 42, Q_RBC: 1}}
  - expect: {rtm: {message: 159, NID_RADIO: [0x0049123FFFFFFFFF, 0x1234567890123456]}}
`)
	assert.Equal(t, result.Passed, run.Verdict, run.Reason)
}
