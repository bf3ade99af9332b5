package main

import (
	"errors"
	"fmt"
	"time"

	"evcgw/hal/statefile"
	"evcgw/kernel"
)

const (
	// stateInterval is the time between two looks at what the on-board retains.
	stateInterval = 100 * time.Millisecond
	// distanceInterval is the time between two writes for the distance run alone.
	distanceInterval = 10 * time.Second
)

// stateKeeper keeps the file of run --state up to date.
type stateKeeper struct {
	file    *statefile.File
	onBoard *kernel.Kernel
	start   *kernel.Retained // what the on-board is to be given, if anything

	lookAt, distanceAt time.Duration
	written            kernel.RetainedPosition
}

// openState reads the file, and returns nil if none was asked for.
func (s *runSession) openState() (*stateKeeper, error) {
	if s.state == "" {
		return nil, nil
	}
	file, found, err := statefile.Open(s.state, func(err error) { s.out.Notef("%v; supervision goes on", err) })
	if err != nil {
		return nil, fmt.Errorf("--state: %w", err)
	}
	keeper := &stateKeeper{file: file, start: found.Retained}
	if found.Damage != nil {
		s.out.Notef("%s is damaged: %v; it is kept as %s, and the on-board starts with its data unknown", s.state, found.Damage, found.KeptAs)
		keeper.start = &kernel.Retained{Network: s.rig.Config.Stored.Network}
	}
	s.closers = append(s.closers, keeper)
	return keeper, nil
}

// begin gives the on-board what was kept, as an input so that a capture holds it, and
// follows it from then on.
func (k *stateKeeper) begin(s *runSession) {
	if k == nil {
		return
	}
	if k.start != nil {
		s.rig.Enter(*k.start)
	}
	k.onBoard = s.rig.Kernel
	s.console.EachCycle = append(s.console.EachCycle, func() {
		if err := k.follow(s.rig.Now()); err != nil {
			s.complain(err)
		}
	})
}

// follow writes each change at once, but the distance of a position in doubt, such as
// that of a moving train, only now and then.
func (k *stateKeeper) follow(now time.Duration) error {
	if now < k.lookAt {
		return nil
	}
	k.lookAt = now + stateInterval
	kept := k.onBoard.Retained()
	if p := kept.Position; p != nil {
		if p.Doubted && k.written.Doubted && p.LRBG == k.written.LRBG && now < k.distanceAt {
			*p = k.written
		} else {
			k.written, k.distanceAt = *p, now+distanceInterval
		}
	}
	return k.file.Keep(&kept)
}

// Close writes the last state, if the run began.
func (k *stateKeeper) Close() (err error) {
	if k.onBoard != nil {
		err = k.file.Keep(new(k.onBoard.Retained()))
	}
	return errors.Join(err, k.file.Close())
}
