package main

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"sync/atomic"
	"time"

	"evcgw/bench/world"
	"evcgw/drivers/btm"
	"evcgw/drivers/btm/airgap"
	"evcgw/drivers/device"
	"evcgw/drivers/rig"
	"evcgw/hal"
	"evcgw/hal/capture"
	"evcgw/hal/profile"
	"evcgw/hal/signals"
	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

const (
	trips = 150
	// idle comes before each sample, so that both sides start from sleeping threads.
	idle = 3 * time.Millisecond
)

// latency takes turns between a trip by a balise group and a bare echo of its last frame.
func (s *session) latency() (err error) {
	p, err := profile.Load("loopback")
	if err != nil {
		return err
	}
	p.Cycle = 10 * time.Millisecond // shortens only the way back from each trip
	brake := watchBrake(p)
	r, err := rig.New(p, rig.Options{Wiring: rig.OS, Probe: brake.probe})
	if err != nil {
		return err
	}
	recording, err := capture.Create(filepath.Join(s.dir, "latency.pcapng"), r.Gateway, capture.Header{Profile: p.Pack(), Config: r.Config}, capture.Options{})
	if err != nil {
		return errors.Join(err, r.Close())
	}
	defer func() { err = errors.Join(err, r.Close(), recording.Close()) }()
	e, err := newEcho(p)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, e.close()) }()

	w := world.New(r, world.Nominal())
	if err := w.Reach(s.ctx, world.Start{Level: etcs.L1, Mode: etcs.SR}); err != nil {
		return err
	}
	// The display lets a second pass between two acknowledgements. On the way back from
	// a trip every cycle is still run, but most of the sleep between them is left out.
	returning := false
	w.Watch(world.Watcher{Step: func() {
		if returning {
			r.Loop.Skip(p.Cycle - time.Millisecond)
		}
	}})
	var ours, bare []float64
	for range trips {
		group, err := stopGroup(w.NextGroup())
		if err != nil {
			return err
		}
		if err := w.Step(s.ctx); err != nil {
			return err
		}
		took, err := s.trip(w, group, brake)
		returning = true
		err = errors.Join(err, s.restart(w))
		returning = false
		// A processor that has just been busy wakes sooner, so the echo too follows two whole cycles.
		if err = errors.Join(err, w.Step(s.ctx), w.Step(s.ctx)); err != nil {
			return err
		}
		ours, bare = append(ours, took.Seconds()*1e6), append(bare, e.time(group[1]).Seconds()*1e6)
	}
	median, echo, p99 := quantile(ours, 0.5), quantile(bare, 0.5), quantile(ours, 0.99)
	row{"last balise to brake line, median", fmt.Sprintf("%.0f µs", median), fmt.Sprintf("echo %.0f µs", echo),
		times(median / echo), "at most 1.5x", verdict(median <= 1.5*echo)}.print()
	row{"last balise to brake line, p99", fmt.Sprintf("%.0f µs", p99), fmt.Sprintf("echo %.0f µs", quantile(bare, 0.99)),
		"", "under 1 s (Subset-041)", verdict(p99 < 1e6)}.print()
	return nil
}

// stopGroup returns the air-gap bits of two long telegrams that trip a train in SR.
func stopGroup(id etcs.GroupID) (shaped [2][]byte, err error) {
	stop := &language.StopIfInSR{Header: language.Header{Dir: language.Both}, Stop: true}
	for i := range shaped {
		t := language.Telegram{Position: uint8(i), Last: 1, Counter: language.CounterFitsAll, Group: id, Linked: true}
		if i == 1 {
			t.Packets = []language.Packet{stop}
		}
		user, err := t.Encode(language.Long)
		if err != nil {
			return shaped, err
		}
		if shaped[i], err = airgap.Shape(nil, airgap.Long, user); err != nil {
			return shaped, err
		}
	}
	return shaped, nil
}

// brakeLine notes when the emergency brake was last commanded at the far end of its
// line, which is where the echo is timed too.
type brakeLine struct {
	profile.Pin
	commanded atomic.Pointer[time.Time]
}

func watchBrake(p *profile.Profile) *brakeLine {
	pins := p.TIU.GPIO.Outputs
	return &brakeLine{Pin: pins[slices.IndexFunc(pins, func(pin profile.Pin) bool { return pin.Signal == signals.EmergencyBrake })]}
}

func (b *brakeLine) probe(port string, t hal.Traffic) {
	if port == rig.PortGPIO && t.Kind == hal.Pin && t.Line == b.Number && t.High == b.High(true) {
		b.commanded.Store(new(time.Now()))
	}
}

// trip returns the time from the BTM's last frame to the brake command on the line.
func (s *session) trip(w *world.World, group [2][]byte, brake *brakeLine) (time.Duration, error) {
	far := w.Rig.Far
	far.BTM.PassRaw(w.Now(), w.Now(), group[0])
	if err := errors.Join(w.Step(s.ctx), w.Rig.Loop.Wait(s.ctx, w.Now()+idle)); err != nil {
		return 0, err
	}
	braking := func() bool { return far.Outputs().EmergencyBrake }
	if braking() {
		return 0, errors.New("the brake is commanded before the last balise")
	}
	start := time.Now()
	far.BTM.PassRaw(w.Now(), w.Now(), group[1])
	if err := errors.Join(w.Rig.Loop.Wait(s.ctx, w.Now()+idle), w.Await(s.ctx, time.Second, "the brake command", braking)); err != nil {
		return 0, err
	}
	return brake.commanded.Load().Sub(start), nil
}

// restart takes a tripped train back to SR.
func (s *session) restart(w *world.World) error {
	released := func() bool { return w.Mode() == etcs.SR && !w.Rig.Far.Outputs().EmergencyBrake }
	return errors.Join(w.Driver.AwaitAndAcknowledge(s.ctx), w.Driver.Select(dmi.KeyStart), w.Driver.AwaitAndAcknowledge(s.ctx),
		w.Await(s.ctx, time.Second, "SR with the brake released", released))
}

// echo has the same kinds of wire as the os wiring, and nothing between them: the
// last byte of a frame on the pseudo-terminal toggles a pin.
type echo struct {
	devices []*device.Device
	btm     *btm.Fake
	seen    chan time.Time
}

func newEcho(p *profile.Profile) (*echo, error) {
	e := &echo{seen: make(chan time.Time, 1)}
	ignore := func(hal.Traffic) {}
	brake, vehicle := device.GPIOPair([]device.Line{{Output: true}}, []device.Line{{}}, ignore, func(t hal.Traffic) {
		if t.Kind == hal.Pin {
			e.seen <- time.Now()
		}
	})
	<-e.seen // the level at first
	high := false
	near, far, err := device.SerialPair(p.BTM.Serial, func(t hal.Traffic) {
		if n := len(t.Data); n > 0 && int(t.Data[n-1]) == p.BTM.Framing.End[0] {
			high = !high
			brake.Send(hal.Traffic{Kind: hal.Pin, High: high})
		}
	}, ignore)
	if e.devices = []*device.Device{brake, vehicle}; err != nil {
		return nil, errors.Join(err, e.close())
	}
	e.devices, e.btm = append(e.devices, near, far), btm.NewFake(p.BTM.BTM, far)
	return e, nil
}

func (e *echo) time(telegram []byte) time.Duration {
	time.Sleep(idle)
	start := time.Now()
	e.btm.PassRaw(0, 0, telegram)
	return (<-e.seen).Sub(start)
}

func (e *echo) close() (err error) {
	for _, d := range e.devices {
		err = errors.Join(err, d.Close())
	}
	return err
}
