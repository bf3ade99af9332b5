// Package fault disturbs a wire on purpose: it corrupts, drops, delays and
// duplicates traffic, and cuts and restores the link. The same seed and the same
// traffic give the same faults.
package fault

import (
	"bytes"
	"errors"
	"math/rand/v2"
	"slices"
	"time"

	"evcgw/hal"
	"evcgw/kernel/etcs"
)

// Spec says how a link is disturbed. The zero value leaves it alone.
type Spec struct {
	// The chance, from 0 to 1, that each piece of traffic has one bit turned, is
	// lost, or comes twice.
	Corrupt, Drop, Duplicate float64
	// Delay holds traffic back, in order, until the first tick after that time.
	Delay time.Duration
	// Way limits the disturbance to one direction.
	Way Way
}

// Way is a direction on a link.
type Way uint8

// The directions.
const (
	BothWays Way = iota
	ToGateway
	FromGateway
)

// MaxDelay is the longest delay.
const MaxDelay = 10 * time.Minute

// Validate reports a chance or a delay that is out of range.
func (s Spec) Validate() error {
	for _, chance := range []float64{s.Corrupt, s.Drop, s.Duplicate} {
		if !(chance >= 0 && chance <= 1) {
			return errors.New("a chance must be 0 to 1")
		}
	}
	if s.Delay < 0 || s.Delay > MaxDelay {
		return errors.New("a delay must be 0s to 10m")
	}
	return nil
}

// Counts says what an [Injector] has done. Dropped includes what met a cut link,
// and what came while [hal.MaxQueued] pieces were being delayed.
type Counts struct{ Corrupted, Dropped, Duplicated, Delayed int }

// Config places an [Injector] at the far end of a link.
type Config struct {
	Seed  uint64
	Clock hal.Clock
	Radio bool         // the link carries connections
	Wire  hal.Wire     // towards the gateway
	Far   hal.Receiver // the fake
	// Plug, if set, tells the gateway that its device is gone or back. Without it a
	// cut is mere silence.
	Plug hal.Wire
}

// Injector stands between a fake and its wire: it is the fake's [hal.Wire], and
// a [hal.Driver] towards the wire.
type Injector struct {
	Counts
	cfg    Config
	spec   Spec
	random *rand.Rand
	calm   bool // spec is the zero value
	cut    bool
	held   [FromGateway + 1][]delayed // by way
	peers  []etcs.RBCID               // that have been called
}

type delayed struct {
	hal.Traffic
	due time.Duration
}

// New returns an injector that lets everything through.
func New(cfg Config) *Injector {
	return &Injector{cfg: cfg, calm: true, random: rand.New(rand.NewPCG(cfg.Seed, 0))}
}

// Set replaces the disturbance. What is being delayed keeps its time.
func (in *Injector) Set(spec Spec) { in.spec, in.calm = spec, spec == Spec{} }

// Cut loses all traffic until Restore. Radio connections end, and calls fail.
func (in *Injector) Cut() {
	if in.cut {
		return
	}
	in.cut = true
	in.Dropped += len(in.held[ToGateway]) + len(in.held[FromGateway])
	clear(in.held[:])
	down := hal.Traffic{Kind: hal.Down, Reason: "the link is cut"}
	if !in.cfg.Radio && in.cfg.Plug != nil {
		in.cfg.Plug.Send(down)
	}
	for _, down.Peer = range in.peers {
		in.deliver(ToGateway, &down)
		in.deliver(FromGateway, &down)
	}
	in.peers = in.peers[:0]
}

// Restore ends a cut and every other disturbance.
func (in *Injector) Restore() {
	wasCut := in.cut
	in.cut = false
	in.Set(Spec{})
	if !wasCut || in.cfg.Radio {
		return
	}
	in.deliver(FromGateway, &hal.Traffic{Kind: hal.Up})
	if in.cfg.Plug != nil {
		in.cfg.Plug.Send(hal.Traffic{Kind: hal.Up})
	}
}

// Send takes traffic from the fake.
func (in *Injector) Send(t hal.Traffic) {
	if t.Kind == hal.Open && !slices.Contains(in.peers, t.Peer) {
		in.peers = append(in.peers, t.Peer)
	}
	if in.leavesAlone(ToGateway) {
		in.cfg.Wire.Send(t)
	} else {
		in.disturb(ToGateway, t)
	}
}

// Receive takes traffic from the gateway.
func (in *Injector) Receive(_ time.Duration, t hal.Traffic) {
	if t.Kind == hal.Open && in.cut {
		in.deliver(ToGateway, &hal.Traffic{Kind: hal.Down, Peer: t.Peer, Reason: "the link is cut"})
	} else if t.Kind == hal.Open && !slices.Contains(in.peers, t.Peer) {
		in.peers = append(in.peers, t.Peer)
	}
	if in.leavesAlone(FromGateway) {
		in.cfg.Far(in.cfg.Clock.Now(), t)
	} else {
		in.disturb(FromGateway, t)
	}
}

// Tick lets go of the traffic whose delay is over.
func (in *Injector) Tick(now time.Duration) {
	if len(in.held[ToGateway])+len(in.held[FromGateway]) > 0 {
		in.release(now)
	}
}

func (in *Injector) release(now time.Duration) {
	for way := ToGateway; way <= FromGateway; way++ {
		for held := &in.held[way]; len(*held) > 0 && (*held)[0].due <= now; {
			next := (*held)[0]
			if len(*held) == 1 {
				*held = (*held)[:0] // keeps its memory
			} else {
				*held = (*held)[1:]
			}
			in.deliver(way, &next.Traffic)
		}
	}
}

func (in *Injector) leavesAlone(way Way) bool { return in.calm && !in.cut && len(in.held[way]) == 0 }

func (in *Injector) disturb(way Way, t hal.Traffic) {
	spec := in.spec
	if spec.Way != BothWays && spec.Way != way {
		spec = Spec{}
	}
	data := t.Kind == hal.Bytes || t.Kind == hal.Frame || t.Kind == hal.Pin
	switch {
	case in.cut || data && in.happens(spec.Drop):
		in.Dropped++
		return
	case data && in.happens(spec.Corrupt):
		in.corrupt(&t)
	}
	in.forward(way, t, spec.Delay)
	if data && in.happens(spec.Duplicate) {
		in.Duplicated++
		in.forward(way, t, spec.Delay)
	}
}

func (in *Injector) happens(chance float64) bool { return chance > 0 && in.random.Float64() < chance }

func (in *Injector) corrupt(t *hal.Traffic) {
	turn := func(data []byte) {
		if len(data) > 0 {
			data[in.random.IntN(len(data))] ^= 1 << in.random.IntN(8)
		}
	}
	in.Corrupted++
	switch t.Kind {
	case hal.Bytes:
		t.Data = bytes.Clone(t.Data)
		turn(t.Data)
	case hal.Frame:
		payload := t.Frame.AppendPayload(nil)
		turn(payload)
		t.Frame.SetPayload(payload)
	default:
		t.High = !t.High
	}
}

func (in *Injector) forward(way Way, t hal.Traffic, delay time.Duration) {
	switch held := in.held[way]; {
	case delay == 0 && len(held) == 0:
		in.deliver(way, &t)
	case len(held) == hal.MaxQueued:
		in.Dropped++
	default:
		in.Delayed++
		t.Data = bytes.Clone(t.Data)
		in.held[way] = append(held, delayed{t, in.cfg.Clock.Now() + delay})
	}
}

func (in *Injector) deliver(way Way, t *hal.Traffic) {
	if way == ToGateway {
		in.cfg.Wire.Send(*t)
	} else {
		in.cfg.Far(in.cfg.Clock.Now(), *t)
	}
}
