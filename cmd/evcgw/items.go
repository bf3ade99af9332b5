package main

import (
	"fmt"
	"iter"

	"github.com/spf13/cobra"

	"evcgw/bench/replay"
	"evcgw/bench/source"
	"evcgw/cmd/evcgw/internal/explain"
	"evcgw/hal/capture"
	"evcgw/hal/profile"
	"evcgw/kernel/language"
)

// itemReader reads the telegrams and messages of any file, for decode and check.
type itemReader struct {
	*console
	kind                     *choice
	versionName, profileName string
	traffic                  trafficFlags
	columns                  columnMapping
	quiet                    bool // the command reports refused items itself

	version language.Version
	profile *profile.Profile
}

// itemReaderFlags adds the flags that say how a file is read.
func itemReaderFlags(cmd *cobra.Command) *itemReader {
	d := &itemReader{kind: choiceFlag(cmd, "kind", "what the items are, where the file does not say", "auto", "balise", "radio")}
	flags := cmd.Flags()
	flags.StringVar(&d.versionName, "system-version", "", "X.Y of radio messages (default: what the file's earlier items show, or 2.0)")
	flags.StringVar(&d.profileName, "profile", "loopback", "built-in profile or file that describes serial frames and CAN messages")
	d.columns.addFlag(cmd)
	d.traffic.add(cmd)
	return d
}

// prepare acts on the flags.
func (d *itemReader) prepare(cmd *cobra.Command) (err error) {
	if d.versionName != "" {
		if d.version, err = language.ParseVersion(d.versionName); err != nil {
			return fmt.Errorf("--system-version: %w", err)
		}
	}
	d.console = newConsole(cmd)
	d.profile, err = profile.Load(d.profileName)
	return err
}

// results yields the explained items of one argument, then sets err.
func (d *itemReader) results(arg string, err *error) iter.Seq[*explain.Result] {
	return func(yield func(*explain.Result) bool) {
		explainer := explain.New(d.profile, d.version)
		var r explain.Result
		for name, it := range d.items(arg, err) {
			if r = explainer.Explain(it); !d.quiet {
				d.count(name, it, r.Refusal)
			}
			if !yield(&r) {
				return
			}
		}
	}
}

// items yields the items of one argument, each with the name of its file, then sets err.
func (d *itemReader) items(arg string, err *error) iter.Seq2[string, *source.Item] {
	return func(yield func(string, *source.Item) bool) {
		options := sourceOptions(d.profile)
		options.Columns = d.columns
		if *err = d.traffic.apply(&options, d.profile); *err != nil {
			return
		}
		if d.kind.value != "auto" {
			options.Kind = source.Kind(d.kind.value)
		}
		var f *sourceFile
		if f, *err = d.open(arg, true, options); *err != nil {
			return
		}
		defer f.close()
		found := false
		each := func(it *source.Item) bool {
			if it.Kind == source.Odometry && it.Err == nil {
				return true
			}
			found = true
			return yield(f.name, it)
		}
		items := f.Items()
		var reader *capture.Reader
		if f.Format == source.Capture {
			if reader, *err = f.capture(); *err != nil {
				return
			}
			defer reader.Close() //nolint:errcheck // only read
			items = replay.Items(reader)
		}
		items(each)
		if d.deliver(); reader != nil && reader.Cut() {
			d.say("%s: the recording stops short; it is read up to its last complete record", f.name)
		}
		if *err = f.refusal(f.Err()); *err == nil && !found {
			*err = rejected("%s holds no telegram or message", f.name)
		}
	}
}

// sourceOptions lets serial dumps be read through a profile.
func sourceOptions(p *profile.Profile) source.Options {
	if p.BTM == nil {
		return source.Options{}
	}
	return source.Options{BTM: &p.BTM.BTM}
}
