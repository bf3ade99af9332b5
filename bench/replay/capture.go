package replay

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"iter"
	"time"

	"evcgw/bench/source"
	"evcgw/drivers/btm/airgap"
	"evcgw/drivers/rig"
	"evcgw/hal"
	"evcgw/hal/capture"
	"evcgw/hal/profile"
	"evcgw/kernel"
	"evcgw/kernel/etcs"
	"evcgw/kernel/jru"
)

var errExternal = errors.New(`"bench --external" made this capture outside the on-board, so it cannot be replayed; "jru", "decode" and Wireshark read it`)

// Capture applies a capture's inputs to a new gateway, and compares the outputs.
func Capture(ctx context.Context, r *capture.Reader, o Options) (Summary, capture.Result, error) {
	return exact(ctx, r, o, hal.Observer{})
}

func exact(ctx context.Context, r *capture.Reader, o Options, observer hal.Observer) (s Summary, result capture.Result, err error) {
	if r.Header.External {
		return s, result, errExternal
	}
	p, configure := o.Profile, func(c *kernel.Config) { c.Epoch = r.Header.Config.Epoch }
	if p == nil {
		if p, err = capturedProfile(r); err != nil {
			return s, result, err
		}
		configure = func(c *kernel.Config) { *c = r.Header.Config }
	}
	player := capture.NewPlayer(r)
	assembly, err := o.newRig(p, rig.Options{Wiring: rig.Detached, Radio: player.Radio, Configure: configure})
	if err != nil {
		return s, result, err
	}
	playing, last := true, etcs.Distance(0)
	assembly.Gateway.Observe(observer)
	assembly.Gateway.Observe(hal.Observer{
		Event: func(e *hal.Event) {
			if !playing { // a capture that is cut has no stop
				return
			}
			if s.count(e); o.OnEvent != nil {
				o.OnEvent(e)
			}
		},
		Kernel: func(_ time.Duration, in kernel.Input, _ *kernel.Outputs) {
			if reading, ok := in.(*kernel.Odometry); ok {
				s.Distance, last = s.Distance+(reading.Position-last).Abs(), reading.Position
			}
		},
	})
	result, err = player.Play(ctx, assembly.Gateway)
	playing, s.Duration = false, result.Duration
	return s, result, errors.Join(err, assembly.Close())
}

func capturedProfile(r *capture.Reader) (*profile.Profile, error) {
	p, err := profile.Unpack(r.Header.Profile)
	if err != nil {
		return nil, fmt.Errorf("the profile in the capture: %w", err)
	}
	return p, nil
}

// Restage plays what reached the kernel in a capture as a journey with times: from
// the far end, on any wires, with a radio connection of its own.
func Restage(ctx context.Context, r *capture.Reader, o Options) (s Summary, err error) {
	if r.Header.External {
		return s, errExternal
	}
	if o.Profile == nil {
		if o.Profile, err = capturedProfile(r); err != nil {
			return s, err
		}
		o.Rig.Configure = func(c *kernel.Config) { *c = r.Header.Config }
	}
	var readErr error
	s, err = play(ctx, func(yield func(cue) bool) {
		ctx, cancel := context.WithCancel(ctx)
		defer cancel()
		more := yield(cue{Item: &source.Item{Kind: source.Odometry, Time: new(time.Duration)}, input: kernel.Tick{}})
		_, _, readErr = exact(ctx, r, Options{}, hal.Observer{Kernel: func(now time.Duration, in kernel.Input, _ *kernel.Outputs) {
			if c, ok := cueOf(now, in); ok && more {
				if more = yield(c); !more {
					cancel()
				}
			}
		}})
	}, o)
	if err == nil {
		err = readErr
	}
	return s, err
}

func cueOf(now time.Duration, in kernel.Input) (cue, bool) {
	it := &source.Item{Kind: source.Odometry, Time: &now}
	switch v := in.(type) {
	case kernel.Tick:
		return cue{}, false
	case *kernel.Odometry:
		it.Position, it.Speed = new(v.Position), new(v.Speed)
	case kernel.Balise:
		it.Kind, it.Undecoded = source.Balise, len(v.Telegram) == 0
		if !it.Undecoded {
			it.Data = bytes.Clone(v.Telegram)
			_, it.Bits = airgap.Fit(it.Data)
		}
	case kernel.RadioEvent:
		c := cue{Item: it, rbc: new(v.RBC)}
		if v.RBC.Number() == etcs.UnknownRBC.Number() { // the short number
			c.rbc = nil
		}
		it.Kind, it.Data = source.Radio, bytes.Clone(v.Message)
		return c, v.Kind == kernel.RadioReceived || v.Kind == kernel.RadioDisconnected && c.rbc != nil
	default:
		return cue{Item: it, input: in}, true
	}
	return cue{Item: it}, true
}

// Items yields the telegrams and radio messages of a capture, as its juridical
// records have them. A capture that is damaged ends with an item that says so.
func Items(r *capture.Reader) iter.Seq[*source.Item] {
	return func(yield func(*source.Item) bool) {
		for {
			record, err := r.Next()
			if err != nil {
				if !errors.Is(err, io.EOF) {
					yield(&source.Item{Err: err})
				}
				return
			}
			if it := recordedItem(&record); it != nil && !yield(it) {
				return
			}
		}
	}
}

func recordedItem(record *capture.Record) *source.Item {
	if record.Kind != capture.Recorded {
		return nil
	}
	r, err := jru.Decode(record.Data)
	it := &source.Item{Time: &record.Time, Data: r.Data, Bits: 8 * len(r.Data), Err: err}
	switch r.Kind {
	case jru.FromBalise:
		it.Kind = source.Balise
		_, it.Bits = airgap.Fit(r.Data)
	case jru.FromRBC:
		it.Kind, it.Label, it.StatedVersion = source.Radio, "from RBC "+r.Peer.String(), r.Version.String()
	case jru.ToRBC:
		it.Kind, it.Label, it.StatedVersion = source.Radio, "to RBC "+r.Peer.String(), r.Version.String()
	default:
		return nil
	}
	if it.Kind == source.Radio {
		it.Peer = r.Peer.String()
	}
	return it
}
