package profile

import (
	"testing"

	"github.com/stretchr/testify/require"
)

func TestFaultsOfABTMDialogue(t *testing.T) {
	base, err := Load("polled-btm-rack")
	require.NoError(t, err)
	const telegram = "{is: telegram, layout: 81 sequence status telegram}, {is: heartbeat, layout: 80}"
	for keys, want := range map[string]string{
		"dialogue: {poll: 01 sped}":                                    `unknown field "sped": did you mean "speed"?`,
		"dialogue: {poll: 0120}":                                       "a byte is two hex digits",
		"dialogue: {poll: 01 time time}":                               "has time twice",
		"dialogue: {poll: 01 telegram}":                                "btm.dialogue.poll: this frame cannot have telegram",
		"dialogue: {speed: }":                                          "speed needs the key dialogue.speed",
		"dialogue: {life_sign: 01}":                                    "does not go with poll",
		"dialogue: {period: }":                                         "btm.dialogue.period: must be 1ms to 1m",
		"dialogue: {period: 5ms}":                                      "btm.dialogue.period: is shorter than the cycle",
		"dialogue: {retries: -1}":                                      "must be 0 to 100",
		"dialogue: {antenna: {command: 30}}":                           "needs the field antenna",
		"dialogue: {antenna: {no_cab: 1}}":                             "is also the code of a cab",
		"dialogue: {antenna: {cab_b: 256}}":                            "256 is not a byte",
		"dialogue: {speed: {unit_kmh: 0}}":                             "unit_kmh 0.001 to 100",
		"dialogue: {framing: {kind: delimited, checksum: xor8}}":       "btm.dialogue.framing.start: ",
		"timeout: 100ms":                                               "one lost answer would fail the link",
		"heartbeat: , timeout: ":                                       "needs a heartbeat",
		"types: {telegram: 1}":                                         "write `types:` without a value",
		"status: {normal: 0}":                                          "btm.status.faults[0]: the word 0x0 shows this fault",
		"status: {bytes: 1}":                                           "does not fit into 1 byte(s)",
		"status: {faults: [{name: x, mask: 1, value: 2}]}":             "has bits outside the mask",
		"messages: [{is: heartbeat, layout: 80}]":                      "none is a telegram",
		"messages: [" + telegram + ", {is: undecoded, layout: 82}]":    "messages[2].layout: lacks sequence",
		"messages: [{is: ignored, layout: 8x rest}, " + telegram + "]": "messages[1].layout: messages[0] fits the same frames",
		"messages: [{is: telegram, layout: 81 status telegram}, {is: heartbeat, layout: 80}]": "can acknowledge only messages that have a sequence number",
	} {
		_, err := base.Amend("rack.yaml", []byte("btm: {"+keys+"}"))
		require.ErrorContains(t, err, want, keys)
	}
}

func FuzzBTMLayout(f *testing.F) {
	f.Add("01 8x 0xFF 0b1xxx0001 sequence telegram stamp")
	f.Fuzz(func(t *testing.T, text string) {
		var first, second BTMLayout
		if first.UnmarshalText([]byte(text)) != nil {
			return
		}
		require.NoError(t, second.UnmarshalText([]byte(first.String())))
		require.Equal(t, first, second)
		for _, part := range first.Parts {
			require.Zero(t, part.Value&^part.Mask)
		}
	})
}
