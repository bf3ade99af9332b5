package output

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// Save claims a name, writes the whole file and gives the name up.
func Save(path string, content []byte, overwrite bool) error {
	c, err := Take(path, overwrite)
	if err != nil {
		return err
	}
	defer c.Release()
	return c.Save(content)
}

// Save replaces the whole file in one step, and syncs it to the medium: a failure or a
// power cut leaves the old content or the new. It may be called again and again.
//
// If another program has meanwhile made a file that may not be overwritten, the
// content is saved beside it, and the error says where.
func (c *Claim) Save(content []byte) error {
	if c.stream {
		return os.WriteFile(c.path, content, 0o666)
	}
	old, err := os.Stat(c.target)
	if err == nil && !c.replace {
		return c.saveAside(content)
	}
	c.replace = true
	if old != nil {
		if err := writable(c.target); err != nil {
			return c.failure(err)
		}
	}
	draft := c.beside("new")
	_ = os.Remove(draft) // only a killed process leaves one
	file, err := os.OpenFile(draft, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return c.saveInPlace(content)
	}
	defer os.Remove(draft) //nolint:errcheck // gone once it is renamed
	if old != nil {
		_ = file.Chmod(old.Mode().Perm()) // not every file system has modes
	}
	if err := fill(file, content); err != nil {
		return c.failure(err)
	}
	if err := os.Rename(draft, c.target); err != nil {
		return c.saveInPlace(content)
	}
	syncFolder(c.target)
	return nil
}

// writable fails for a file that its owner has protected, which a rename would not heed.
func writable(path string) error {
	file, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	return file.Close()
}

// saveInPlace serves a file that cannot be renamed onto, such as one that is mounted
// into a container.
func (c *Claim) saveInPlace(content []byte) error {
	file, err := c.Create(true)
	if err != nil {
		return err
	}
	return fill(file, content)
}

func (c *Claim) saveAside(content []byte) error {
	folder, name := filepath.Split(c.target)
	ext := filepath.Ext(name)
	file, err := os.CreateTemp(folder, strings.TrimSuffix(name, ext)+".*"+ext)
	if err == nil {
		err = fill(file, content)
	}
	if err != nil {
		return errors.Join(Exists(c.path), err)
	}
	return fmt.Errorf("%s: %w, made by another program meanwhile; this one is saved as %s", c.path, fs.ErrExist, file.Name())
}

// Create opens the file, empty, for a recording that grows. With durable set, its
// name is on the medium when Create returns; [Sync] does that for what is written.
func (c *Claim) Create(durable bool) (*os.File, error) {
	flags := os.O_WRONLY | os.O_CREATE | os.O_EXCL
	switch {
	case c.stream:
		return os.OpenFile(c.path, os.O_WRONLY, 0)
	case c.replace:
		flags = os.O_WRONLY | os.O_CREATE | os.O_TRUNC
	}
	file, err := os.OpenFile(c.target, flags, 0o666)
	if errors.Is(err, fs.ErrExist) {
		return nil, Exists(c.path)
	} else if err != nil {
		return nil, c.failure(err)
	}
	if durable {
		syncFolder(c.target)
	}
	return file, nil
}

// Sync puts what was written to a file on the medium. A pipe or a device has none.
func Sync(file *os.File) error {
	if info, err := file.Stat(); err == nil && !info.Mode().IsRegular() {
		return nil
	}
	return file.Sync()
}

func fill(file *os.File, content []byte) error {
	_, err := file.Write(content)
	if err == nil {
		err = Sync(file)
	}
	return errors.Join(err, file.Close())
}

// syncFolder puts a file's name on the medium, where the system can.
func syncFolder(path string) {
	if folder, err := os.Open(filepath.Dir(path)); err == nil {
		_ = folder.Sync()
		_ = folder.Close()
	}
}
