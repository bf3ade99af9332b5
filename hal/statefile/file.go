package statefile

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"time"

	"evcgw/hal/output"
	"evcgw/kernel"
)

const (
	// maxSize is far above any state file, so a larger file was named by mistake.
	maxSize = 1 << 20
	// retryAfter is the pause after a write that failed.
	retryAfter = 5 * time.Second
)

// Found is what a file held when it was opened.
type Found struct {
	// Retained is nil if there was no file, or a damaged one.
	Retained *kernel.Retained
	// Damage says what was wrong, and KeptAs where the damaged content now is.
	Damage error
	KeptAs string
}

// File is a state file that this process alone writes.
type File struct {
	path    string
	claim   *output.Claim
	onError func(error)

	latest  []byte      // the content last given to Keep
	pending chan []byte // holds the content that is yet to be written, if any
	done    chan error
}

// Open claims a file and reads it. A damaged one is copied to a name beside it, since the
// next write replaces it. onError is told, on another goroutine, when writes begin to fail.
func Open(path string, onError func(error)) (*File, Found, error) {
	claim, err := output.Take(path, true)
	if err != nil {
		return nil, Found{}, err
	}
	found, err := read(path)
	if err != nil {
		claim.Release()
		return nil, Found{}, err
	}
	f := &File{path: path, claim: claim, onError: onError, pending: make(chan []byte, 1), done: make(chan error, 1)}
	go f.write()
	return f, found, nil
}

func read(path string) (Found, error) {
	switch info, err := os.Stat(path); {
	case errors.Is(err, fs.ErrNotExist):
		return Found{}, nil
	case err != nil:
		return Found{}, err
	case !info.Mode().IsRegular() || info.Size() > maxSize:
		return Found{}, fmt.Errorf("%s is no state file; choose another name", path)
	}
	content, err := os.ReadFile(path)
	if err != nil {
		return Found{}, err
	}
	kept, damage := Decode(content)
	switch {
	case damage == nil:
		return Found{Retained: &kept}, nil
	case errors.Is(damage, ErrNewer):
		return Found{}, fmt.Errorf("%s: %w", path, damage)
	}
	for n, aside := 2, path+".damaged"; ; n, aside = n+1, fmt.Sprint(path, ".damaged-", n) {
		switch err := output.Save(aside, content, false); {
		case err == nil:
			return Found{Damage: damage, KeptAs: aside}, nil
		case !errors.Is(err, fs.ErrExist):
			return Found{}, fmt.Errorf("%s is damaged and cannot be kept: %w", path, err)
		}
	}
}

// Keep has the file replaced if the state has changed. It does not wait for that. Keep
// and Close are for one goroutine.
func (f *File) Keep(kept *kernel.Retained) error {
	content, err := Encode(kept)
	if err != nil || bytes.Equal(content, f.latest) {
		return err
	}
	f.latest = content
	select {
	case <-f.pending: // only the latest counts
	default:
	}
	f.pending <- content
	return nil
}

// write saves each content, and tries again while that fails.
func (f *File) write() {
	var (
		content []byte
		failure error
		retry   <-chan time.Time
	)
	for {
		select {
		case <-retry:
		case next, open := <-f.pending:
			if !open {
				if failure != nil {
					failure = f.claim.Save(content)
				}
				f.done <- failure
				return
			}
			content = next
		}
		err := f.claim.Save(content)
		if err != nil && failure == nil {
			f.onError(fmt.Errorf("the state is not kept: %w", err))
		}
		failure, retry = err, nil
		if err != nil {
			retry = time.After(retryAfter)
		}
	}
}

// Close waits for the last write, reports whether that failed, and gives the name up.
func (f *File) Close() error {
	close(f.pending)
	err := <-f.done
	f.claim.Release()
	if err != nil {
		return fmt.Errorf("%s does not hold the latest state: %w", f.path, err)
	}
	return nil
}
