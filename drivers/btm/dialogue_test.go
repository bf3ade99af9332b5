package btm_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/drivers/btm"
	"evcgw/drivers/btm/airgap"
	"evcgw/drivers/internal/framing"
	"evcgw/drivers/internal/haltest"
	"evcgw/hal"
	"evcgw/hal/profile"
	"evcgw/kernel"
	"evcgw/kernel/etcs"
)

// The dialogues of the tests, as changes to polled-btm-rack.
var dialogues = map[string]string{
	"polled":                        "{}",
	"polled with an acknowledge":    `{dialogue: {poll: 01 20 sequence, acknowledge: 01 06 acknowledged}}`,
	"antenna in the poll":           `{dialogue: {poll: 01 20 acknowledged antenna, antenna: {command: }}}`,
	"life sign and an acknowledge":  `{heartbeat: 200ms, dialogue: {poll: , life_sign: 01 21 speed, acknowledge: 01 06 acknowledged, retries: 9}}`,
	"acknowledge with no heartbeat": `{heartbeat: , timeout: , dialogue: {poll: , period: , acknowledge: 01 06 acknowledged, retries: 9}}`,
	"frames of another framing":     `{dialogue: {framing: {kind: length-prefixed, start: [0xA5], length_bytes: 1, checksum: crc32}}}`,
}

func polled(tb testing.TB, changes string) profile.BTM {
	tb.Helper()
	p, err := profile.Load("polled-btm-rack")
	require.NoError(tb, err)
	p, err = p.Amend("test", []byte("btm: "+changes))
	require.NoError(tb, err)
	return p.BTM.BTM
}

// talk joins a driver and a fake both ways. Its train runs at one metre a millisecond.
type talk struct {
	line
	cfg            profile.BTM
	toBTM, fromBTM haltest.Recorder
	inputs         kernel.TrainInputs
	speed          etcs.Speed
	// disturb, if set, may change or drop each frame.
	disturb func(frame []byte) []byte
}

func (k *talk) Train() (*kernel.TrainInputs, etcs.Speed) { return &k.inputs, k.speed }

func newTalk(cfg profile.BTM) *talk {
	k := &talk{cfg: cfg, inputs: kernel.TrainInputs{CabA: true}}
	k.fake, k.driver = btm.NewFake(cfg, &k.fromBTM), btm.New(cfg, k, &k.toBTM)
	k.driver.Receive(0, hal.Traffic{Kind: hal.Up})
	return k
}

func (k *talk) run(d time.Duration) {
	carry := func(from *haltest.Recorder, to hal.Driver) {
		for _, t := range from.Take() {
			if k.disturb != nil {
				t.Data = k.disturb(t.Data)
			}
			to.Receive(k.now, t)
		}
	}
	for end := k.now + d; ; {
		for len(k.toBTM.Sent)+len(k.fromBTM.Sent) > 0 {
			carry(&k.toBTM, k.fake)
			carry(&k.fromBTM, k.driver)
		}
		if k.now >= end {
			return
		}
		k.now += 10 * ms
		k.fake.Tick(k.now)
		k.driver.Tick(k.now)
	}
}

// said lets time pass with no fake on the line, and returns the driver's messages.
func (k *talk) said(d time.Duration) (messages []string) {
	for end := k.now + d; k.now < end; {
		k.now += 10 * ms
		k.driver.Tick(k.now)
	}
	codec := framing.New(k.cfg.SentFraming())
	for _, t := range k.toBTM.Take() {
		codec.Feed(t.Data, func(m []byte, _ error) { messages = append(messages, fmt.Sprintf("% X", m)) })
	}
	return messages
}

// answer plays one message of the BTM, and returns what the driver says at once.
func (k *talk) answer(message ...byte) []string {
	k.deliver(framing.New(k.cfg.Framing).Append(nil, message))
	return k.said(0)
}

// The bytes are spelt out, because the driver and its fake share their layouts.
func TestDialogueByteByByte(t *testing.T) {
	k := newTalk(polled(t, "{}"))
	k.speed = -123.4 * etcs.KMH
	require.Equal(t, []string{"01 10 01", "01 10 01"}, k.said(100*ms), "the reset is repeated under its number")
	require.Empty(t, k.answer(0x01, 0x86, 0x07), "that is another frame's number")
	require.Equal(t, []string{"01 11 02 00 00 00 64"}, k.answer(0x01, 0x86, 0x01))
	require.Empty(t, k.answer(0x01, 0x95, 0x02, 0xFF))
	require.Equal(t, []string{"the BTM refused a frame of the gateway"}, k.rejects)
	require.Equal(t, []string{"01 11 02 00 00 00 C8"}, k.said(100*ms))
	require.Equal(t, []string{"01 30 03 01"}, k.answer(0x01, 0x86, 0x02))
	require.NotEmpty(t, k.driver.Doubt())
	require.Equal(t, []string{"01 20 04 00 04 D2 00 00 00 C8"}, k.answer(0x01, 0x86, 0x03))
	require.Empty(t, k.driver.Doubt())

	require.Empty(t, k.said(90*ms), "the line is the BTM's until it has answered")
	require.Equal(t, []string{"01 20 05 09 04 D2 00 00 01 22"}, k.answer(0x01, 0x82, 0x09, 0x80, 0x00, 0x00, 0x03, 0xE8), "a report is followed up at once")
	require.Equal(t, []kernel.Balise{{At: 280}}, k.balises)
	require.Empty(t, k.answer(0x01, 0x80, 0x09, 0x80, 0x00))
	k.answer(0x01, 0xD7, 1, 2, 3)
	require.Len(t, k.rejects, 1, "diagnostics are ignored")
	k.answer(0x02, 0x80)
	k.answer(0x01, 0x10, 0x01)
	require.Equal(t, []string{
		"no layout of the profile fits the 2 bytes of the message 02 80",
		"the gateway's own frame came back; if the line echoes, set rs485: {echo: true}",
	}, k.rejects[1:])
}

func TestEveryBaliseArrivesOnceAndInItsPlaceOverABadLine(t *testing.T) {
	for name, changes := range dialogues {
		t.Run(name, func(t *testing.T) {
			k := newTalk(polled(t, changes))
			k.run(time.Second)
			require.Empty(t, k.driver.Doubt())
			random := rand.New(rand.NewPCG(1, 2))
			k.disturb = func(frame []byte) []byte {
				switch random.IntN(20) {
				case 0:
					return nil
				case 1:
					frame[len(frame)/2] ^= 0x08
				}
				return frame
			}
			var want []kernel.Balise
			for i := range 320 { // the counter wraps
				user := userBits(airgap.Short, uint64(i%7))
				require.NoError(t, k.fake.Pass(k.now, k.now, user))
				want = append(want, kernel.Balise{Telegram: user, At: k.OdometerAt(k.now)})
				if k.run(10 * ms); i%8 == 7 {
					k.run(time.Second)
				}
				require.Empty(t, k.driver.Doubt())
			}
			require.Equal(t, want, k.balises)
			require.NotEmpty(t, k.rejects, "the damage is reported")
		})
	}
}

func TestReportThatIsNeverRepeatedWholeIsABaliseNotDecoded(t *testing.T) {
	for _, name := range []string{"life sign and an acknowledge", "acknowledge with no heartbeat"} {
		k := newTalk(polled(t, dialogues[name]))
		k.run(time.Second)
		k.disturb = func(frame []byte) []byte {
			if len(frame) > 40 {
				frame[20] ^= 1
			}
			return frame
		}
		require.NoError(t, k.fake.Pass(k.now, k.now, short))
		k.run(500 * ms)
		require.Empty(t, k.balises, name)
		k.run(2 * time.Second)
		require.Len(t, k.balises, 1, name)
		require.Empty(t, k.balises[0].Telegram, name)
	}
}

func TestUnansweredCommandFailsTheLinkUntilTheBTMAnswers(t *testing.T) {
	k := newTalk(polled(t, "{}"))
	k.run(time.Second)
	k.inputs = kernel.TrainInputs{CabB: true}
	said := k.said(400 * ms)
	require.Len(t, said, 4)
	require.Equal(t, said[0], said[3])
	require.Empty(t, k.driver.Doubt())
	require.True(t, strings.HasPrefix(k.said(10 * ms)[0], "01 10"), "it starts anew")
	require.Equal(t, `the BTM did not acknowledge "01 30 sequence antenna" in 4 tries`, k.driver.Doubt())
	k.run(time.Second)
	require.Empty(t, k.driver.Doubt())
	require.Equal(t, 2, k.fake.Told().Antenna)
}

func TestRestartedBTMIsStartedAgain(t *testing.T) {
	for _, name := range []string{"polled", "life sign and an acknowledge"} {
		k := newTalk(polled(t, dialogues[name]))
		k.run(time.Second)
		k.fake = btm.NewFake(k.cfg, &k.fromBTM)
		k.run(700 * ms)
		require.False(t, k.fake.Told().Started, name)
		k.run(time.Second)
		require.NoError(t, k.fake.Pass(k.now, k.now, short))
		k.run(100 * ms)
		require.Equal(t, short, k.balises[0].Telegram, name)
	}
}

func TestFakeStopsWithoutItsLifeSign(t *testing.T) {
	k := newTalk(polled(t, dialogues["life sign and an acknowledge"]))
	k.run(time.Second)
	require.True(t, k.fake.Told().Started)
	k.fake.Tick(k.now + 2*time.Second)
	require.False(t, k.fake.Told().Started)
	require.Empty(t, k.fromBTM.Sent)
}

func TestAntennaFollowsTheCab(t *testing.T) {
	for _, name := range []string{"polled", "antenna in the poll"} {
		k := newTalk(polled(t, dialogues[name]))
		for _, c := range []struct {
			inputs kernel.TrainInputs
			code   int
		}{
			{kernel.TrainInputs{}, 0},
			{kernel.TrainInputs{CabA: true}, 1},
			{kernel.TrainInputs{CabB: true}, 2},
			{kernel.TrainInputs{}, 0},
			{kernel.TrainInputs{Sleeping: true}, 2},
			{kernel.TrainInputs{PassiveShunting: true}, 2},
		} {
			k.inputs, k.balises = c.inputs, nil
			k.run(100 * ms)
			require.NoError(t, k.fake.Pass(k.now, k.now, short))
			k.run(100 * ms)
			assert.Equal(t, c.code, k.fake.Told().Antenna, "%s %+v", name, c.inputs)
			assert.Len(t, k.balises, min(c.code, 1), "%s %+v", name, c.inputs)
		}
	}
}

func TestSpeedAndTimeReachTheBTM(t *testing.T) {
	for field, want := range map[string]float64{"{}": 300, "{signed: true}": -300, "{bytes: 1, unit_kmh: 1}": 255, "{bytes: 1, unit_kmh: 1, signed: true}": -128} {
		k := newTalk(polled(t, "{dialogue: {speed: "+field+"}}"))
		k.speed = -300 * etcs.KMH
		k.run(2 * time.Second)
		assert.InDelta(t, want, k.fake.Told().SpeedKMH, 1e-9, field)
		assert.Equal(t, 2*time.Second, k.fake.Told().Time)
	}
}

func TestStatusWord(t *testing.T) {
	k := newTalk(polled(t, "{}"))
	set := func(fault string, on bool) string {
		require.NoError(t, k.fake.Fault(k.now, fault, on))
		k.run(100 * ms)
		return k.driver.Doubt()
	}
	assert.Empty(t, set("high temperature", true))
	assert.Equal(t, "the BTM reports: antenna fault", set("antenna fault", true))
	assert.Equal(t, "the BTM reports: self-test not passed, antenna fault", set("self-test not passed", true))
	assert.Equal(t, "the BTM reports: self-test not passed", set("antenna fault", false))
	assert.Empty(t, set("self-test not passed", false))
	for _, on := range []bool{true, false} {
		require.NoError(t, k.fake.Alarm(k.now, on))
		k.run(100 * ms)
	}
	assert.Equal(t, []bool{true, false}, k.alarms)
	assert.ErrorContains(t, k.fake.Fault(k.now, "smoke", true), "no fault")
}

func TestTypesAreToldApartByBitsPlaceOrLength(t *testing.T) {
	k := newTalk(polled(t, `{bits: user, dialogue: , status: , heartbeat: , timeout: , messages: [
		{is: heartbeat, layout: xx 0b1xxx0000}, {is: undecoded, layout: xx 0b1xxx0000 stamp},
		{is: telegram, layout: xx 0b0xxx0000 telegram stamp 0xEE}]}`))
	k.now = time.Second
	k.answer(0x55, 0xB0)
	k.answer(0x56, 0xC0, 0x00, 0x00, 0x64)
	k.answer(append(append([]byte{0x57, 0x70}, short...), 0x00, 0x00, 0xC8, 0xEE)...)
	require.Empty(t, k.rejects)
	k.answer(append([]byte{0x58, 0x70}, short...)...)
	require.Len(t, k.rejects, 1)
	require.Equal(t, []kernel.Balise{{At: 999}, {Telegram: short, At: 998}, {At: 1000}}, k.balises)
}

func TestRecordingOfBothHalvesGivesItsTelegrams(t *testing.T) {
	k := newTalk(polled(t, "{}"))
	var recording []byte
	k.disturb = func(frame []byte) []byte { recording = append(recording, frame...); return frame }
	k.run(time.Second)
	require.NoError(t, k.fake.Pass(k.now, k.now, long))
	k.run(time.Second)
	l := newLine(t, k.cfg)
	l.deliver(recording)
	require.Empty(t, l.rejects)
	require.Len(t, l.balises, 1)
	require.Equal(t, long, l.balises[0].Telegram)
}

func FuzzDialogue(f *testing.F) {
	var configs []profile.BTM
	for _, name := range []string{"polled", "life sign and an acknowledge", "acknowledge with no heartbeat"} {
		cfg := polled(f, dialogues[name])
		cfg.Framing.Checksum = "none" // lets the fuzzer reach the messages
		configs = append(configs, cfg)
	}
	f.Add(uint8(0), []byte("\x7E\x01\x82\x09\x80\x00\x00\x00\x64\x7E\x01\x06\x01\x7E"))
	f.Fuzz(func(t *testing.T, which uint8, data []byte) {
		k := newTalk(configs[int(which)%len(configs)])
		k.run(50 * ms)
		k.fake.PassUndecoded(k.now, k.now)
		k.deliver(data)
		k.fake.Receive(k.now, hal.Traffic{Kind: hal.Bytes, Data: data})
		k.run(300 * ms)
		for _, b := range k.balises {
			require.Contains(t, []int{0, 27, 104}, len(b.Telegram))
		}
	})
}
