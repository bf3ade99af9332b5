package rig

import (
	"maps"
	"sync"
	"time"
)

// driving holds the rigs whose gateway drives real devices. A signal concerns the
// whole process, and so does this.
var driving = struct {
	sync.Mutex
	rigs map[*Rig]chan struct{} // each is closed once the rig has released its devices
}{rigs: map[*Rig]chan struct{}{}}

const (
	// answerLimit is how long Suspend waits for a gateway that is stuck.
	answerLimit = 2 * time.Second
	// leaveTime is the time that the devices get to write the brake command.
	leaveTime = 200 * time.Millisecond
)

// watchProcess makes a gateway on real devices heed pauses and [Suspend]. Call it
// before any device is opened, so that it ends after the last is closed.
func (r *Rig) watchProcess() {
	if r.Gateway == nil || r.options.Wiring < Live {
		return
	}
	r.Loop.OnPause = r.Gateway.Paused
	driving.Lock()
	defer driving.Unlock()
	driving.rigs[r] = make(chan struct{})
	r.closers = append(r.closers, drivingRig{r})
}

type drivingRig struct{ *Rig }

func (d drivingRig) Close() error {
	driving.Lock()
	defer driving.Unlock()
	close(driving.rigs[d.Rig])
	delete(driving.rigs, d.Rig)
	return nil
}

// Suspend commands the emergency brake of every gateway in this process that drives
// real devices, and returns when the process may stand still or end. It is a fault to
// each of them. Call resume if the process goes on. Any goroutine but a rig's may call it.
func Suspend() (resume func()) {
	driving.Lock()
	rigs := maps.Clone(driving.rigs)
	driving.Unlock()
	var answers sync.WaitGroup
	for r, released := range rigs {
		answers.Go(func() {
			if r.call(released, r.Gateway.Suspend) {
				time.Sleep(leaveTime)
			}
		})
	}
	answers.Wait()
	return func() {
		for r := range rigs {
			r.Loop.Do(r.Gateway.Resume) // if the loop has no room for it, the brake stays on
		}
	}
}

// call has the rig's goroutine call f, and reports whether it did in time.
func (r *Rig) call(released <-chan struct{}, f func(now time.Duration)) bool {
	done, limit := make(chan struct{}), time.After(answerLimit)
	for queued := false; ; {
		queued = queued || r.Loop.Do(func(now time.Duration) {
			f(now)
			close(done)
		})
		select {
		case <-done:
			return true
		case <-released:
			return false
		case <-limit:
			return false
		case <-time.After(10 * time.Millisecond):
		}
	}
}
