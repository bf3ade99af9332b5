package main

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"

	htmlreport "evcgw/bench/report"
	"evcgw/hal/output"
)

// outputs claims the files that a command is to write, before it does any work, and
// holds them until release. An empty path is an output that was not asked for.
type outputs struct {
	overwrite bool
	named     map[string]string        // who names each file, by its resolved path
	held      map[string]*output.Claim // by the path as given
}

func claimOutputs(overwrite bool) *outputs {
	return &outputs{overwrite: overwrite, named: map[string]string{}, held: map[string]*output.Claim{}}
}

// release gives up every name. It may be called on nil.
func (o *outputs) release() {
	if o == nil {
		return
	}
	for _, claim := range o.held {
		claim.Release()
	}
	clear(o.held)
}

// input notes a file that the command reads, which no output may replace.
func (o *outputs) input(by, path string) {
	if path != "" {
		o.named[output.Resolve(path)] = by
	}
}

func (o *outputs) claim(by, path string, replace bool) error {
	switch path {
	case "":
		return nil
	case "-":
		return fmt.Errorf("%s needs the name of a file; standard output has the results", by)
	}
	whole := output.Resolve(path)
	if first, twice := o.named[whole]; twice {
		return fmt.Errorf("%s and %s name the same file, %s", first, by, path)
	}
	o.named[whole] = by
	claim, err := output.Take(path, replace)
	switch {
	case errors.Is(err, fs.ErrExist):
		return fmt.Errorf("%s: %w; add --overwrite to replace it", path, fs.ErrExist)
	case err != nil:
		return fmt.Errorf("%s: %w", by, err)
	}
	o.held[path] = claim
	return nil
}

// record claims a file that cannot be made again, so only --overwrite replaces it.
func (o *outputs) record(by, path string) error { return o.claim(by, path, o.overwrite) }

// recording checks the name of a capture or a JRU file, whose writer claims it by itself.
func (o *outputs) recording(by, path string) error {
	if err := o.record(by, path); err != nil {
		return err
	}
	o.held[path].Release()
	delete(o.held, path)
	return nil
}

// report claims a file that a rerun makes again, so an earlier one is replaced unasked.
func (o *outputs) report(by, path string, isReport func(start []byte) bool) error {
	if err := o.claim(by, path, true); err != nil {
		return err
	}
	return o.onlyReport(by, path, isReport)
}

// liveTitle starts the title of the report of a live run, which cannot be made again.
const liveTitle = "Run of "

// onlyReport refuses a file that holds anything but a report, and without --overwrite
// the report of a live run.
func (o *outputs) onlyReport(by, path string, isReport func(start []byte) bool) error {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() || info.Size() == 0 {
		return nil
	}
	file, err := os.Open(path)
	if err != nil {
		return fmt.Errorf("%s: %w", by, err)
	}
	defer file.Close() //nolint:errcheck // only read

	start, _ := io.ReadAll(io.LimitReader(file, 4096)) // what cannot be read is no report
	switch {
	case !isReport(start):
		return fmt.Errorf("%s: %s exists and is no earlier report of this kind; remove it or choose another name", by, path)
	case !o.overwrite && htmlreport.Is(start) && bytes.Contains(start, []byte("<title>"+liveTitle)):
		return fmt.Errorf("%s: %s is the report of a live run, which cannot be made again; choose another name, or add --overwrite", by, path)
	}
	return nil
}

// save writes a claimed file, which it touches only once the content is whole.
func (o *outputs) save(path string, render func(io.Writer) error) error {
	if path == "" {
		return nil
	}
	var content bytes.Buffer
	if err := render(&content); err != nil {
		return err
	}
	claim := o.held[path]
	if claim == nil {
		return output.Save(path, content.Bytes(), o.overwrite)
	}
	return claim.Save(content.Bytes())
}
