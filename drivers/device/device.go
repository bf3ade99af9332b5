// Package device is the I/O half of the drivers: serial ports, CAN sockets and GPIO
// lines, each as a [hal.Device] that never blocks its sender and that reopens with
// back-off when it is absent, unplugged or stuck.
package device

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"runtime"
	"sync"
	"sync/atomic"
	"time"

	"evcgw/drivers/internal/outbox"
	"evcgw/hal"
)

const (
	// MaxUnsent bounds the traffic that waits to be written. What would be lost beyond
	// it may be a brake command, so the device then counts as lost and is reopened.
	MaxUnsent = 4096
	maxUrgent = 256
	// StuckAfter is the time for one write after which the device counts as lost.
	StuckAfter = time.Second

	firstRetry, lastRetry = 50 * time.Millisecond, 2 * time.Second
	// poll bounds every wait that the libraries cannot safely interrupt.
	poll = 50 * time.Millisecond
	// closeLimit bounds each of the two waits in Close.
	closeLimit = time.Second
)

// Deliver takes traffic from a device's goroutines. It may hold them back for a moment,
// as [hal.Loop.PacedInlet] does, but must not block.
type Deliver = func(hal.Traffic)

// session is one opening of a device. One goroutine reads and one writes; close
// comes after both have returned, and nothing is called after it.
type session interface {
	// read delivers Up and then what arrives, until ctx ends or the device fails.
	read(ctx context.Context, deliver Deliver) error
	write(t hal.Traffic) error
	// interrupt does what it can to end a read or write in progress.
	interrupt()
	close()
}

// Hopeless is a failure to open that waiting cannot mend.
type Hopeless struct{ error }

// Unwrap returns the failure.
func (h Hopeless) Unwrap() error { return h.error }

func hopeless(format string, args ...any) error { return Hopeless{fmt.Errorf(format, args...)} }

// Device is a [hal.Device]. It reports each opening as [hal.Up] and each loss as
// [hal.Down]; what is sent in between the two is dropped, and drivers repeat their
// state on Up.
type Device struct {
	name  string
	open  func() (session, error)
	first error
	stop  context.CancelFunc
	done  chan struct{}

	// reporting is held during a delivery, which may take a moment and must not hold up Send.
	reporting sync.Mutex

	mu      sync.Mutex
	deliver Deliver // nil once closed, which takes both locks
	current *opening
}

// opening is a session with its queue.
type opening struct {
	session
	queue  chan hal.Traffic // closed to have it written out and the session ended
	urgent chan hal.Traffic // written before what waits in queue
	ctx    context.Context
	fail   context.CancelCauseFunc
	edges  atomic.Uint64 // beginnings and ends of writes; odd during one
}

// start opens a device, and keeps it open from then on.
func start(name string, open func() (session, error), deliver Deliver) *Device {
	ctx, stop := context.WithCancel(context.Background())
	d := &Device{name: name, open: open, deliver: deliver, stop: stop, done: make(chan struct{})}
	o, err := d.attempt(ctx)
	told := ""
	if d.first = err; err != nil {
		told = err.Error()
		deliver(hal.Traffic{Kind: hal.Down, Reason: told})
	}
	go d.run(ctx, o, told)
	return d
}

// Err returns why the first attempt to open the device failed, if it did.
func (d *Device) Err() error { return d.first }

func (d *Device) attempt(ctx context.Context) (*opening, error) {
	s, err := d.open()
	if err != nil {
		return nil, fmt.Errorf("%s: %w", d.name, err)
	}
	o := &opening{session: s, queue: make(chan hal.Traffic, MaxUnsent), urgent: make(chan hal.Traffic, maxUrgent)}
	o.ctx, o.fail = context.WithCancelCause(ctx)
	d.mu.Lock()
	defer d.mu.Unlock()
	d.current = o
	return o, nil
}

// run serves and reopens. A failure to open is reported unless it is the one last told.
func (d *Device) run(ctx context.Context, o *opening, told string) {
	defer close(d.done)
	for wait := firstRetry; ; wait = min(2*wait, lastRetry) {
		if o != nil {
			began := time.Now()
			d.serve(o)
			if told = ""; time.Since(began) > lastRetry {
				wait = firstRetry
			}
		}
		select {
		case <-ctx.Done():
			return
		case <-time.After(wait):
		}
		var err error
		if o, err = d.attempt(ctx); err != nil && err.Error() != told {
			told = err.Error()
			d.report(hal.Traffic{Kind: hal.Down, Reason: told})
		}
	}
}

// serve runs one opening to its end. The loss is reported before the wait for a
// write that may never return.
func (d *Device) serve(o *opening) {
	var reader, writer sync.WaitGroup
	reader.Go(func() { o.fail(o.read(o.ctx, d.report)) })
	writer.Go(func() { o.fail(o.drain()) })
	o.watch()
	d.mu.Lock()
	d.current = nil
	d.mu.Unlock()
	o.interrupt()
	reader.Wait()
	d.report(hal.Traffic{Kind: hal.Down, Reason: fmt.Sprintf("%s: %v", d.name, context.Cause(o.ctx))})
	writer.Wait()
	o.close()
}

var errStuck = fmt.Errorf("a write has been stuck for %v", StuckAfter)

func (o *opening) drain() error {
	for {
		t, more := outbox.Next(o.ctx.Done(), o.urgent, o.queue)
		if !more || o.ctx.Err() != nil {
			return nil
		}
		o.edges.Add(1)
		if err := o.write(t); err != nil {
			return err
		}
		o.edges.Add(1)
	}
}

// watch returns when the opening has ended, and ends it if a write is stuck. It counts
// its own looks instead of the time, so that a pause of the whole machine is only one.
func (o *opening) watch() {
	const looks = 5
	ticker := time.NewTicker(StuckAfter / looks)
	defer ticker.Stop()
	for last, same := uint64(0), 0; same < looks; {
		select {
		case <-o.ctx.Done():
			return
		case <-ticker.C:
		}
		if edges := o.edges.Load(); edges == last && edges%2 == 1 {
			same++
		} else {
			last, same = edges, 0
		}
	}
	o.fail(errStuck)
}

func (d *Device) report(t hal.Traffic) {
	d.reporting.Lock()
	defer d.reporting.Unlock()
	if d.deliver != nil {
		d.deliver(t)
	}
}

var errOverflow = fmt.Errorf("the send queue is full: more than %d items wait", MaxUnsent)

// Send implements [hal.Wire].
func (d *Device) Send(t hal.Traffic) {
	if t.Kind != hal.Bytes && t.Kind != hal.Frame && t.Kind != hal.Pin {
		return
	}
	t.Data = bytes.Clone(t.Data)
	d.enqueue(t)
	// It may be a brake command: the writer gets this thread, rather than waiting for
	// another to wake or for the sender to finish its records.
	runtime.Gosched()
}

func (d *Device) enqueue(t hal.Traffic) {
	d.mu.Lock()
	defer d.mu.Unlock()
	if o := d.current; o != nil && d.deliver != nil {
		lane := o.queue
		if t.Urgent {
			lane = o.urgent
		}
		select {
		case lane <- t:
		default:
			o.fail(errOverflow)
		}
	}
}

// Close implements [hal.Device]. It fails when queued traffic could not be written.
func (d *Device) Close() (err error) {
	d.reporting.Lock()
	d.mu.Lock()
	o, closed := d.current, d.deliver == nil
	d.deliver = nil
	d.mu.Unlock()
	d.reporting.Unlock()
	if closed {
		return nil
	}
	if o != nil {
		close(o.queue)
		select {
		case <-o.ctx.Done():
		case <-time.After(closeLimit):
			err = fmt.Errorf("%s: the last outputs could not be written", d.name)
		}
	}
	d.stop()
	select {
	case <-d.done:
		return err
	case <-time.After(closeLimit):
		return errors.Join(err, fmt.Errorf("%s is stuck and could not be released", d.name))
	}
}
