package profile

import "time"

// The values of [BTM.Bits].
const (
	BitsShaped = "shaped" // as read from the air gap, at any offset and polarity
	BitsUser   = "user"   // already checked and deshaped by the BTM
	BitsBoth   = "both"   // shaped bits, then user bits that must agree with them
)

// The values of [BTMStamp.Kind].
const (
	StampAge   = "age"   // the time from detection to sending
	StampClock = "clock" // the BTM's own clock at detection; in a heartbeat, at sending
)

// BTM describes the messages of a balise transmission module. Unless Messages gives
// their layouts, a message is type, sequence number, stamp, skipped bytes and
// telegram, in that order; all but the telegram are optional.
type BTM struct {
	Framing           Framing       `yaml:"framing,required" doc:"How messages are cut from the byte stream."`
	Bits              string        `yaml:"bits,required" enum:"shaped,user,both" doc:"Air-gap bits, user bits, or the one followed by the other."`
	Types             *BTMTypes     `yaml:"types" doc:"The first byte of each message. Without it every message is a balise."`
	SequenceBytes     int           `yaml:"sequence_bytes" doc:"Width of a counter that shows lost and repeated messages: 0 to 4."`
	HeartbeatsCounted bool          `yaml:"heartbeats_counted" doc:"A heartbeat takes a new sequence number instead of repeating the last."`
	Stamp             *BTMStamp     `yaml:"stamp" doc:"Dates each detection."`
	SkipBytes         int           `yaml:"skip_bytes" doc:"Bytes before the telegram that are ignored."`
	Heartbeat         time.Duration `yaml:"heartbeat" doc:"The longest time for which the BTM is silent; no limit by default."`
	Timeout           time.Duration `yaml:"timeout" doc:"The silence that counts as a lost link; three heartbeats by default."`
	Latency           time.Duration `yaml:"latency" doc:"The fixed delay of a message beyond what its stamp shows."`
	Messages          []BTMMessage  `yaml:"messages" doc:"The layout of each message, in place of types and skip_bytes. The first that fits a frame counts."`
	Status            *BTMStatus    `yaml:"status" doc:"The status word in those layouts."`
	Dialogue          *BTMDialogue  `yaml:"dialogue" doc:"What the gateway sends to the BTM; nothing by default."`
}

// BTMTypes holds the first byte of each message that the BTM has.
type BTMTypes struct {
	Telegram  *int `yaml:"telegram,required" doc:"A balise with its telegram."`
	Undecoded *int `yaml:"undecoded" doc:"A balise detected but not decoded."`
	Heartbeat *int `yaml:"heartbeat" doc:"A sign of life."`
	AlarmOn   *int `yaml:"alarm_on" doc:"The integrity alarm begins."`
	AlarmOff  *int `yaml:"alarm_off" doc:"The integrity alarm ends."`
}

// BTMStamp describes the detection stamp.
type BTMStamp struct {
	Kind  string        `yaml:"kind,required" enum:"age,clock" doc:"The time since detection, or the BTM's own clock."`
	Bytes int           `yaml:"bytes,required" doc:"Width of the stamp: 1 to 4."`
	Unit  time.Duration `yaml:"unit,required" doc:"The time of one count."`
}

// Silence returns the time without a message after which the link counts as
// lost, or 0 when the BTM has no heartbeat.
func (b BTM) Silence() time.Duration {
	if b.Timeout > 0 {
		return b.Timeout
	}
	return 3 * b.Heartbeat
}

// Validate returns the first fault as a [*KeyError].
func (b BTM) Validate() error {
	for _, err := range []error{
		b.Framing.Validate(),
		keyChoice("bits", b.Bits, BitsShaped, BitsUser, BitsBoth),
		b.Types.validate(),
		b.Stamp.validate(b.Silence()),
	} {
		if err != nil {
			return err
		}
	}
	header := b.SequenceBytes + b.SkipBytes
	if b.Types != nil {
		header++
	}
	if b.Stamp != nil {
		header += b.Stamp.Bytes
	}
	switch {
	case b.SequenceBytes < 0 || b.SequenceBytes > 4:
		return keyErrorf("sequence_bytes", "must be 0 to 4")
	case b.HeartbeatsCounted && b.SequenceBytes == 0:
		return keyErrorf("heartbeats_counted", "needs sequence_bytes")
	case b.SkipBytes < 0 || b.SkipBytes > 64:
		return keyErrorf("skip_bytes", "must be 0 to 64")
	case b.Framing.HeaderBytes > header && len(b.Messages) == 0:
		return keyErrorf("framing.header_bytes", "is more than the %d bytes that stand before the telegram", header)
	case b.Latency < 0 || b.Latency > time.Second:
		return keyErrorf("latency", "must be 0s to 1s")
	case b.Heartbeat < 0 || b.Heartbeat > time.Minute || b.Heartbeat > 0 && b.Heartbeat < time.Millisecond:
		return keyErrorf("heartbeat", "must be 1ms to 1m, or left out")
	case b.Heartbeat > 0 && !b.hasHeartbeat():
		return keyErrorf("heartbeat", "needs types.heartbeat, the first byte of that message, or its layout under messages")
	case b.Timeout != 0 && (b.Heartbeat == 0 || b.Timeout <= b.Heartbeat):
		return keyErrorf("timeout", "needs a heartbeat that is shorter than it")
	case b.Bits == BitsUser && b.Framing.Checksum == "none":
		return keyErrorf("framing.checksum", "user bits have no check of their own, so their frames need one")
	}
	if err := b.validateMessages(); err != nil {
		return err
	}
	return b.validateDialogue()
}

func (t *BTMTypes) validate() error {
	switch {
	case t == nil:
		return nil
	case t.Telegram == nil:
		return keyErrorf("types.telegram", "is missing")
	case (t.AlarmOn == nil) != (t.AlarmOff == nil):
		return keyErrorf("types", "alarm_on and alarm_off go together")
	}
	names := []string{"telegram", "undecoded", "heartbeat", "alarm_on", "alarm_off"}
	taken := map[int]string{}
	for i, code := range []*int{t.Telegram, t.Undecoded, t.Heartbeat, t.AlarmOn, t.AlarmOff} {
		if code == nil {
			continue
		}
		if err := keyBytes("types."+names[i], 1, *code); err != nil {
			return err
		}
		if other, ok := taken[*code]; ok {
			return keyErrorf("types."+names[i], "0x%02X is also the type of %s", *code, other)
		}
		taken[*code] = names[i]
	}
	return nil
}

func (s *BTMStamp) validate(silence time.Duration) error {
	if s == nil {
		return nil
	}
	if err := keyChoice("stamp.kind", s.Kind, StampAge, StampClock); err != nil {
		return err
	}
	switch {
	case s.Bytes < 1 || s.Bytes > 4:
		return keyErrorf("stamp.bytes", "must be 1 to 4")
	case s.Unit < time.Microsecond || s.Unit > 100*time.Millisecond:
		return keyErrorf("stamp.unit", "must be 1us to 100ms")
	case s.Kind == StampClock && silence == 0:
		return keyErrorf("stamp.kind", "a clock stamp needs a heartbeat, to compare the two clocks")
	case s.Kind == StampClock && s.Unit<<(8*s.Bytes) < 2*silence:
		return keyErrorf("stamp.bytes", "the clock wraps after %v, less than twice the time-out", s.Unit<<(8*s.Bytes))
	}
	return nil
}
