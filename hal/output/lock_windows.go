package output

import (
	"errors"
	"os"

	"golang.org/x/sys/windows"
)

const noFollow = 0

// tryLock reports false if another holds the file. It locks a byte far beyond any
// content, since a lock here also bars writing.
func tryLock(file *os.File) bool {
	const flags = windows.LOCKFILE_EXCLUSIVE_LOCK | windows.LOCKFILE_FAIL_IMMEDIATELY
	err := windows.LockFileEx(windows.Handle(file.Fd()), flags, 0, 1, 0, &windows.Overlapped{OffsetHigh: 1 << 30})
	return !errors.Is(err, windows.ERROR_LOCK_VIOLATION)
}

// unlockFile can remove the file only if nobody else has opened it meanwhile.
func unlockFile(file *os.File, remove bool) {
	_ = file.Close() // nothing was written
	if remove {
		_ = os.Remove(file.Name())
	}
}
