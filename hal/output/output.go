// Package output is the one way in which evcgw comes by a file to write. A [Claim]
// keeps every other evcgw, and every other claim, from a name until it is released
// or the process ends, and touches nothing under that name before it is written.
package output

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"sync/atomic"
)

// ErrClaimed is the error for a name that another claim holds.
var ErrClaimed = errors.New("another evcgw is writing this file; choose another name")

var held atomic.Int64

// Pending reports whether this process holds a claim, and so may have a file to finish.
func Pending() bool { return held.Load() > 0 }

// Claim is the sole right to write a file. It is not safe for concurrent use.
type Claim struct {
	path    string // as the user gave it
	target  string // with links followed
	replace bool
	stream  bool // a pipe or a device, which has no content to lose
	lock    *os.File
}

// Take claims a name. Unless overwrite is set, a file that exists is refused with an
// error that matches [fs.ErrExist].
func Take(path string, overwrite bool) (*Claim, error) {
	c := &Claim{path: path, target: Resolve(path), replace: overwrite}
	switch info, err := os.Stat(path); {
	case err == nil && info.IsDir():
		return nil, fmt.Errorf("%s is a folder", path)
	case err == nil && !info.Mode().IsRegular():
		c.stream = true
		return c, nil
	case err != nil && !errors.Is(err, fs.ErrNotExist):
		return nil, err
	}
	if _, err := os.Stat(filepath.Dir(c.target)); err != nil {
		return nil, fmt.Errorf("there is no folder %s", filepath.Dir(path))
	}
	var err error
	c.lock, err = lockFile(c.beside("claim"), os.O_CREATE)
	if err != nil && !errors.Is(err, ErrClaimed) && c.exists() { // a file may be writable in a folder that is not
		c.lock, err = lockFile(c.target, 0)
	}
	if err != nil {
		return nil, c.failure(err)
	}
	held.Add(1)
	if !overwrite && c.exists() {
		c.Release()
		return nil, Exists(path)
	}
	return c, nil
}

// Exists is the error for a file that would be overwritten. It matches [fs.ErrExist].
func Exists(path string) error {
	return fmt.Errorf("%s: %w; choose another name, or ask for it to be overwritten", path, fs.ErrExist)
}

// Resolve returns one spelling for all paths that lead to a file, which need not exist.
func Resolve(path string) string {
	const mostLinks = 40
	for range mostLinks {
		folder, name := filepath.Split(path)
		if resolved, err := filepath.EvalSymlinks(folder + "."); err == nil {
			folder = resolved
		}
		path = filepath.Join(folder, name)
		target, err := os.Readlink(path)
		if err != nil {
			break
		}
		if !filepath.IsAbs(target) {
			target = folder + string(filepath.Separator) + target
		}
		path = target
	}
	whole, _ := filepath.Abs(path) // fails only without a working directory
	return whole
}

// Release gives the name up. It may be called again, and on nil.
func (c *Claim) Release() {
	if c == nil || c.lock == nil {
		return
	}
	unlockFile(c.lock, c.lock.Name() != c.target)
	c.lock = nil
	held.Add(-1)
}

// beside returns the name of a hidden file that serves the claim.
func (c *Claim) beside(purpose string) string {
	const longest = 200 // of a file system's 255 bytes
	folder, name := filepath.Split(c.target)
	return filepath.Join(folder, "."+name[max(0, len(name)-longest):]+"."+purpose)
}

func (c *Claim) exists() bool {
	_, err := os.Stat(c.target)
	return err == nil
}

// failure names the user's file, not a hidden one.
func (c *Claim) failure(err error) error {
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		return &fs.PathError{Op: pathError.Op, Path: c.path, Err: pathError.Err}
	}
	return fmt.Errorf("%s: %w", c.path, err)
}

// lockFile returns the file at path, locked.
func lockFile(path string, flags int) (*os.File, error) {
	for {
		file, err := os.OpenFile(path, os.O_RDWR|noFollow|flags, 0o666)
		if err != nil {
			return nil, err
		}
		if !tryLock(file) {
			_ = file.Close() // nothing was written
			return nil, ErrClaimed
		}
		// The last holder may have removed the file between the open and the lock.
		held, errHeld := file.Stat()
		named, err := os.Stat(path)
		if errHeld != nil || err == nil && os.SameFile(held, named) {
			return file, nil
		}
		_ = file.Close() // nothing was written
	}
}
