//go:build unix

package output

import (
	"errors"
	"os"

	"golang.org/x/sys/unix"
)

const noFollow = unix.O_NOFOLLOW

// tryLock reports false if another holds the file. A file system without locks holds none.
func tryLock(file *os.File) bool {
	return !errors.Is(unix.Flock(int(file.Fd()), unix.LOCK_EX|unix.LOCK_NB), unix.EWOULDBLOCK)
}

// unlockFile removes the file while it is still locked, so that nobody else has it.
func unlockFile(file *os.File, remove bool) {
	if remove {
		_ = os.Remove(file.Name()) // one that stays is used again
	}
	// A child between its fork and its exec shares the descriptor, and would keep the lock.
	_ = unix.Flock(int(file.Fd()), unix.LOCK_UN)
	_ = file.Close()
}
