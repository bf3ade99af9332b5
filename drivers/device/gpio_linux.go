package device

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unsafe"

	"golang.org/x/sys/unix"
)

// realChip is a gpiochip, reached through version 2 of Linux's character device.
type realChip struct {
	file  *os.File
	lines int
}

func findChip(name string) (chip, error) { return openChip(name) }

func openChip(name string) (*realChip, error) {
	paths, _ := filepath.Glob("/dev/gpiochip*") // the pattern is sound
	path, err := chooseChip(name, paths, labelAt)
	if err != nil {
		return nil, err
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	info, err := chipInfo(file)
	if err != nil {
		return nil, errors.Join(err, file.Close())
	}
	return &realChip{file, int(info.Lines)}, nil
}

// chooseChip returns the path of the one chip that has the label, name or path. Paths
// that lead to one device node are one chip: Raspberry Pi OS links gpiochip4 to gpiochip0.
func chooseChip(name string, paths []string, labelAt func(string) (string, error)) (string, error) {
	named, _ := filepath.EvalSymlinks(name) // empty for a label or a name
	var present, matches []string
	var denied error
	for _, path := range paths {
		label, err := labelAt(path)
		if errors.Is(err, fs.ErrPermission) {
			denied = fmt.Errorf("permission denied on %s; join the gpio group, as in `sudo usermod -aG gpio $USER`, or add a udev rule", path)
		}
		node, errLink := filepath.EvalSymlinks(path)
		if err != nil || errLink != nil {
			continue
		}
		present = append(present, fmt.Sprintf("%s (%s)", filepath.Base(path), label))
		if (name == label || name == filepath.Base(path) || named == node) && !slices.Contains(matches, node) {
			matches = append(matches, node)
		}
	}
	switch {
	case len(matches) == 1:
		return matches[0], nil
	case len(matches) > 1:
		return "", hopeless("%s all have this label; name one by its path", strings.Join(matches, ", "))
	case denied != nil:
		return "", denied
	case len(present) == 0:
		return "", errors.New("this machine has no gpiochip; plug it in, or load its driver")
	}
	return "", fmt.Errorf("there is no such gpiochip; plug it in, or name one of %s", strings.Join(present, ", "))
}

func labelAt(path string) (string, error) {
	f, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer f.Close() //nolint:errcheck // only read
	info, err := chipInfo(f)
	return unix.ByteSliceToString(info.Label[:]), err
}

func chipInfo(f *os.File) (info unix.GPIOChipInfo, err error) {
	err = ioctl(int(f.Fd()), unix.GPIO_GET_CHIPINFO_IOCTL, &info)
	return info, err
}

// ioctl makes a request whose argument is a structure.
func ioctl[T any](fd int, request uint, argument *T) error {
	if _, _, errno := unix.Syscall(unix.SYS_IOCTL, uintptr(fd), uintptr(request), uintptr(unsafe.Pointer(argument))); errno != 0 {
		return errno
	}
	return nil
}

// holder returns who holds a line, or nothing if it is free.
func (c *realChip) holder(offset int) (string, error) {
	info := unix.GPIOV2LineInfo{Offset: uint32(offset)}
	if err := ioctl(int(c.file.Fd()), unix.GPIO_V2_GET_LINEINFO_IOCTL, &info); err != nil {
		return "", fmt.Errorf("the chip cannot be read (%w); it needs Linux 5.10 or later", err)
	}
	return unix.ByteSliceToString(info.Consumer[:]), nil
}

func (c *realChip) pin(offset int) (pin, error) {
	if offset >= c.lines {
		return nil, hopeless("the chip has only the lines 0 to %d", c.lines-1)
	}
	if _, err := c.holder(offset); err != nil {
		return nil, err
	}
	return &realLine{chip: int(c.file.Fd()), offset: offset}, nil
}

func (c *realChip) check() error {
	if _, err := chipInfo(c.file); err != nil {
		return fmt.Errorf("the chip is gone (%w)", err)
	}
	return nil
}

func (c *realChip) close() { _ = c.file.Close() } // only read

// DescribeChip returns who holds each line of a gpiochip; a free line has an empty
// name. It touches no line.
func DescribeChip(name string) (holders []string, err error) {
	c, err := openChip(name)
	if err != nil {
		return nil, err
	}
	defer c.close()
	holders = make([]string, c.lines)
	for offset := range holders {
		if holders[offset], err = c.holder(offset); err != nil {
			return nil, err
		}
	}
	return holders, nil
}
