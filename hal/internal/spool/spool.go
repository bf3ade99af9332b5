// Package spool writes files from a goroutine of its own, so that a slow or full
// disk never holds up the gateway.
package spool

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"sync"
	"time"

	"evcgw/hal/output"
)

const (
	// MaxQueued bounds the bytes that wait for the disk.
	MaxQueued = 8 << 20
	// gather is the pause after a write in which more is collected. It is well
	// inside the 100 ms that a killed process may lose.
	gather = 20 * time.Millisecond
	// eager is the backlog that ends the pause early.
	eager = 256 << 10
	// patience is how long Close waits for a disk that takes nothing.
	patience = 5 * time.Second
)

// Options says how a file is written.
type Options struct {
	// Overwrite allows an existing file to be replaced.
	Overwrite bool
	// Sync puts each write on the medium before the next, so that a power cut loses
	// little more than a killed process does.
	Sync bool
	// Wait makes a writer wait for the disk rather than give up. It is for runs
	// in virtual time, which can outpace any disk.
	Wait bool
	// OnError, if set, is called once, from any goroutine, as soon as recording
	// ends early. It must not block. Close returns the same error.
	OnError func(error)
}

// File is a file that is written in the background. After a failure it drops
// all further bytes, so what is on the disk is always a prefix of what was written.
type File struct {
	options Options

	mu      sync.Mutex
	room    sync.Cond
	path    string
	queue   []byte
	cuts    []cut
	err     error
	closing bool

	wake, hurry, done chan struct{}
}

// cut is a place in the queue at which another file starts.
type cut struct {
	at   int
	path string
}

// Create opens the file at once, so that a wrong path is an error of the caller.
func Create(path string, o Options) (*File, error) {
	out, err := open(path, o)
	if err != nil {
		return nil, err
	}
	return start(out, path, o), nil
}

func start(out *part, path string, o Options) *File {
	f := &File{options: o, path: path, wake: make(chan struct{}, 1), hurry: make(chan struct{}, 1), done: make(chan struct{})}
	f.room.L = &f.mu
	go f.run(out)
	return f
}

// part is one file of a recording, with the claim to its name.
type part struct {
	file  *os.File
	claim *output.Claim
	sync  bool
}

func open(path string, o Options) (*part, error) {
	claim, err := output.Take(path, o.Overwrite)
	if err != nil {
		return nil, err
	}
	file, err := claim.Create(o.Sync)
	if err != nil {
		claim.Release()
		return nil, err
	}
	return &part{file, claim, o.Sync}, nil
}

func (p *part) write(data []byte) error {
	if _, err := p.file.Write(data); err != nil || !p.sync || len(data) == 0 {
		return err
	}
	return output.Sync(p.file)
}

func (p *part) close() error {
	defer p.claim.Release()
	return p.file.Close()
}

// Write queues p. It never fails: a failure goes to OnError and Close.
func (f *File) Write(p []byte) (int, error) {
	f.mu.Lock()
	for f.options.Wait && f.err == nil && len(f.queue) > 0 && len(f.queue)+len(p) > MaxQueued {
		f.room.Wait()
	}
	overflow := f.err == nil && len(f.queue) > 0 && len(f.queue)+len(p) > MaxQueued
	if f.err == nil && !overflow && !f.closing {
		f.queue = append(f.queue, p...)
	}
	backlog := len(f.queue)
	f.mu.Unlock()
	if overflow {
		f.Fail(fmt.Errorf("the disk is more than %d MiB behind", MaxQueued>>20))
	}
	signal(f.wake)
	if backlog >= eager {
		signal(f.hurry)
	}
	return len(p), nil
}

// Continue sends what is written from now on to a new file.
func (f *File) Continue(path string) {
	f.mu.Lock()
	defer f.mu.Unlock()
	if f.err == nil {
		f.cuts = append(f.cuts, cut{len(f.queue), path})
	}
}

// Fail ends the recording for a reason, unless it has ended already. What is
// queued is still written.
func (f *File) Fail(reason error) {
	f.mu.Lock()
	first := f.err == nil
	if first {
		if pathError := (*fs.PathError)(nil); errors.As(reason, &pathError) {
			reason = pathError.Err
		}
		f.err = fmt.Errorf("recording to %s stopped: %w", f.path, reason)
	}
	err := f.err
	f.room.Broadcast()
	f.mu.Unlock()
	if first && f.options.OnError != nil {
		f.options.OnError(err)
	}
}

// Close writes what is queued and returns the failure, if there was one. Later
// calls return the same.
func (f *File) Close() error {
	f.mu.Lock()
	f.closing = true
	f.mu.Unlock()
	signal(f.wake)
	signal(f.hurry)
	var timeout <-chan time.Time
	if !f.options.Wait {
		timeout = time.After(patience)
	}
	select {
	case <-f.done:
	case <-timeout:
		f.Fail(fmt.Errorf("the last records were not taken within %v", patience))
	}
	f.mu.Lock()
	defer f.mu.Unlock()
	return f.err
}

func signal(c chan struct{}) {
	select {
	case c <- struct{}{}:
	default:
	}
}

func (f *File) run(out *part) {
	defer close(f.done)
	var batch []byte
	pause := time.NewTimer(gather)
	for closing := false; !closing; {
		<-f.wake
		f.mu.Lock()
		batch, f.queue = f.queue, batch[:0]
		cuts := f.cuts
		f.cuts, closing = nil, f.closing
		f.room.Broadcast()
		f.mu.Unlock()
		var err error
		if out, err = f.store(out, batch, cuts); err != nil {
			f.Fail(err)
			closing = true
		}
		if !closing {
			pause.Reset(gather)
			select {
			case <-pause.C:
			case <-f.hurry:
			}
		}
	}
	if out != nil {
		if err := out.close(); err != nil {
			f.Fail(err)
		}
	}
}

// store writes a batch and returns the file that is open after it, or nil.
func (f *File) store(out *part, batch []byte, cuts []cut) (*part, error) {
	from := 0
	for _, c := range cuts {
		if err := out.write(batch[from:c.at]); err != nil {
			return out, err
		}
		if err := out.close(); err != nil {
			return nil, err
		}
		f.mu.Lock()
		f.path = c.path
		f.mu.Unlock()
		var err error
		if out, err = open(c.path, f.options); err != nil {
			return nil, err
		}
		from = c.at
	}
	return out, out.write(batch[from:])
}
