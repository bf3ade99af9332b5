package main

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"
	"time"

	"github.com/schollz/progressbar/v3"
	"github.com/spf13/cobra"
	"golang.org/x/term"

	"evcgw/bench/source"
	"evcgw/hal/text"
)

// console buffers the results and messages of a command that streams a file, and
// counts its items.
type console struct {
	cmd        *cobra.Command
	out, log   *bufio.Writer
	bar        *progressbar.ProgressBar
	good, bad  int
	beforeWait func() // delivers what is ready before a pipe is waited for
}

func newConsole(cmd *cobra.Command) *console {
	return &console{cmd: cmd, out: bufio.NewWriterSize(cmd.OutOrStdout(), 64<<10), log: bufio.NewWriter(cmd.ErrOrStderr())}
}

// deliver brings out the results of all items so far, where other goroutines work on them.
func (c *console) deliver() {
	if c.beforeWait != nil {
		c.beforeWait()
	}
}

// say writes one line to standard error.
func (c *console) say(format string, args ...any) {
	if c.bar != nil && c.log.Buffered() == 0 {
		_ = c.bar.Clear() // only a matter of looks
	}
	fmt.Fprintln(c.log, "evcgw:", text.Line(fmt.Sprintf(format, args...)))
}

// write adds to the results. A failure is kept, and stops the next read.
func (c *console) write(result []byte) { _, _ = c.out.Write(result) }

// count notes an item, and reports it if it is refused.
func (c *console) count(name string, it *source.Item, refusal error) {
	if refusal == nil {
		c.good++
		return
	}
	c.bad++
	c.say("%s, %s: %v", name, it.Where(), refusal)
}

func (c *console) flush() error {
	err := c.out.Flush()
	_ = c.log.Flush() // there is nowhere left to report it
	return err
}

// finish returns the outcome of the command.
func (c *console) finish(err error) error {
	switch flushErr := c.flush(); {
	case flushErr != nil:
		return flushErr
	case err == nil && c.bad > 0:
		return rejected("%d of %d item(s) refused", c.bad, c.good+c.bad)
	}
	return err
}

// sourceFile is a file, standard input or a telegram on the command line.
type sourceFile struct {
	*source.Source
	name    string
	console *console
	r       io.Reader
	file    *os.File // to close
	size    int64    // -1 for a pipe
	read    int64
}

// open opens what an argument names; with inline set it may be the data itself.
func (c *console) open(arg string, inline bool, options source.Options) (*sourceFile, error) {
	f, err := c.openBytes(arg, inline)
	if err != nil {
		return nil, err
	}
	options.Notice = func(notice string) {
		c.deliver()
		c.say("%s: %s", f.name, notice)
	}
	if err = source.ErrTooLarge; f.size <= source.MaxFile {
		f.Source, err = source.Open(f, options)
	}
	if err != nil {
		f.close()
		return nil, f.refusal(err)
	}
	return f, nil
}

// openBytes is open for a command that reads the bytes itself.
func (c *console) openBytes(arg string, inline bool) (*sourceFile, error) {
	f := &sourceFile{name: arg, console: c, size: -1}
	var err error
	if arg == "-" {
		f.name, f.r = "standard input", c.cmd.InOrStdin()
	} else if f.file, err = os.Open(arg); err == nil {
		f.r = f.file
	} else if inline && !errors.Is(err, fs.ErrPermission) && source.IsValue(arg) {
		f.name, f.r, f.size = "argument", strings.NewReader(arg), int64(len(arg))
	} else {
		return nil, err
	}
	if file, ok := f.r.(*os.File); ok {
		if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
			f.size = info.Size()
		}
	}
	return f, nil
}

// refusal tells a fault of the content, which is rejected data, from one of the system.
func (f *sourceFile) refusal(err error) error {
	if err == nil || errors.As(err, new(*fs.PathError)) || errors.Is(err, context.Canceled) {
		return err
	}
	return rejected("%s: %w", f.name, err)
}

func (f *sourceFile) close() {
	if c := f.console; c.bar != nil {
		_ = c.bar.Clear() // only a matter of looks
		c.bar = nil
	}
	if f.file != nil {
		_ = f.file.Close() // only read
	}
}

// Read shows the results so far and the progress, then reads on.
func (f *sourceFile) Read(p []byte) (int, error) {
	c := f.console
	if f.size < 0 {
		c.deliver()
	}
	if err := errors.Join(c.flush(), c.cmd.Context().Err()); err != nil {
		return 0, err
	}
	const worthABar = 256 << 10
	if c.bar == nil && f.read >= worthABar && isTerminal(c.cmd.ErrOrStderr()) && !isTerminal(c.cmd.OutOrStdout()) {
		c.bar = progressbar.NewOptions64(f.size, progressbar.OptionSetWriter(c.cmd.ErrOrStderr()), progressbar.OptionShowBytes(true),
			progressbar.OptionSetDescription(text.Line(f.name)), progressbar.OptionThrottle(100*time.Millisecond),
			progressbar.OptionSetSpinnerChangeInterval(0), progressbar.OptionSetWidth(20), progressbar.OptionClearOnFinish())
	}
	if c.bar != nil {
		_ = c.bar.Set64(f.read) // fails only when the file has grown
	}
	n, err := f.wait(p)
	f.read += int64(n)
	return n, err
}

// wait reads, but gives a silent pipe up when the command is interrupted.
func (f *sourceFile) wait(p []byte) (int, error) {
	if f.size >= 0 {
		return f.r.Read(p)
	}
	return interruptible{f.console.cmd.Context(), f.r}.Read(p)
}

// interruptible is a pipe or terminal that is not waited for beyond its context.
type interruptible struct {
	ctx context.Context
	r   io.Reader
}

func (i interruptible) Read(p []byte) (int, error) {
	var n int
	own, done := make([]byte, len(p)), make(chan error, 1)
	go func() {
		var err error
		n, err = i.r.Read(own)
		done <- err
	}()
	select {
	case err := <-done:
		return copy(p, own[:n]), err
	case <-i.ctx.Done():
		return 0, i.ctx.Err()
	}
}

func isTerminal(w io.Writer) bool {
	f, ok := w.(*os.File)
	return ok && term.IsTerminal(int(f.Fd()))
}
