package main

import (
	"context"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"evcgw/bench/replay"
	"evcgw/bench/source"
	"evcgw/drivers/rig"
	"evcgw/hal"
	"evcgw/hal/capture"
	"evcgw/hal/profile"
	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

func init() { commands = append(commands, replayCommand) }

// replayer holds the flags of replay.
type replayer struct {
	*console
	format, wire, compare   *choice
	start, profile, version string
	spacing                 float64
	options                 replay.Options
	files                   replayFiles
	columns                 columnMapping
	traffic                 trafficFlags

	name       string // of the file
	comparison replay.Comparison
	end        replay.Moment // the latest
}

func replayCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "replay FILE",
		Short: "Run a capture, juridical recording, trace or telegram list through the drivers and the kernel",
		Long: `Show what an on-board does with a recording, and why. A capture is replayed exactly and
its outputs are compared. A juridical recording gives the movement and the driver's
actions, and what the train did is set against what the kernel does. A trace with times
moves the train as recorded, whatever the brakes do; with positions only, or a bare list
of telegrams, a simulated driver drives.
CAN logs and serial dumps are read through the profile. - is standard input.`,
		Example: `  evcgw replay journey.csv --start L1/SR --html journey.html
  evcgw replay download.jru
  evcgw replay export.csv --column time_s=Zeit --column speed_kmh=Tempo
  evcgw replay incident.pcapng --profile new-brakes.yaml`,
		Args: cobra.ExactArgs(1),
	}
	r := replayer{format: formatFlag(cmd)}
	r.wire = choiceFlag(cmd, "wire", "memory is as fast as can be; os and the profile's devices are paced in real time", "memory", "os", "devices")
	r.compare = choiceFlag(cmd, "compare", "which of a capture's outputs must be the same for status 0; if given, also those of a juridical recording", compareBytes, compareEvents, compareNone)
	flags := cmd.Flags()
	flags.StringVar(&r.start, "start", "L1/SR", "level and mode to which the on-board is taken first")
	flags.StringVar(&r.profile, "profile", "", "built-in profile or file (default loopback, or that of a capture)")
	flags.StringVar(&r.version, "system-version", "", "X.Y of the RBC (default: what the file shows)")
	flags.Float64Var(&r.spacing, "spacing", float64(replay.DefaultSpacing), "metres between the balise groups of a file without positions")
	r.columns.addFlag(cmd)
	r.files.addFlags(cmd)
	r.traffic.add(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		putOffFirstCollection()
		r.console = newConsole(cmd)
		if err := r.configure(); err != nil {
			return err
		}
		return r.finish(r.run(cmd.Context(), args[0]))
	}
	return cmd
}

func (r *replayer) configure() (err error) {
	o := &r.options
	if o.Start, err = replay.ParseStart(r.start); err != nil {
		return fmt.Errorf("--start: %w", err)
	}
	if r.version != "" {
		if o.Version, err = language.ParseVersion(r.version); err != nil {
			return fmt.Errorf("--system-version: %w", err)
		}
	}
	const leastSpacing = 15 // m; the balises within a group may be 12 m apart
	if o.Spacing = etcs.Distance(r.spacing); !(o.Spacing >= leastSpacing && o.Spacing <= replay.MaxGap) {
		return fmt.Errorf("--spacing must be %d to %.0f", leastSpacing, replay.MaxGap)
	}
	if r.profile == "" {
		o.Profile, err = profile.Load("loopback")
	} else {
		o.Profile, err = profile.Load(r.profile)
	}
	if err != nil {
		return err
	}
	o.Rig.Wiring = map[string]rig.Wiring{"memory": rig.Memory, "os": rig.OS, "devices": rig.Stimulus}[r.wire.value]
	o.OnNotice = func(notice string) { r.say("%s", notice) }
	o.KeepStart, o.Comparison = r.cmd.Flags().Changed("start"), &r.comparison
	o.OnItem = func(it *source.Item, refusal error) { r.count(r.name, it, refusal) }
	o.OnMoment = func(m replay.Moment) { r.end = m }
	o.OnEvent = func(e *hal.Event) {
		_ = hal.WriteEvent(r.out, e, r.format.value == formatJSON) // the buffer keeps a failure
		if o.Rig.Wiring != rig.Memory {
			_ = r.flush()
		}
	}
	return nil
}

func (r *replayer) run(ctx context.Context, arg string) error {
	defer func() { r.files.claimed.release() }()
	if err := r.files.prepare(&r.options, arg); err != nil {
		return err
	}
	r.files.listen(r.console, &r.options)
	reading := sourceOptions(r.options.Profile)
	reading.Columns, reading.Buses.One = r.columns, true
	if err := r.traffic.apply(&reading, r.options.Profile); err != nil {
		return err
	}
	f, err := r.open(arg, false, reading)
	if err != nil {
		return err
	}
	defer f.close()
	r.name = f.name
	var summary replay.Summary
	if f.Format == source.Capture {
		summary, err = r.runCapture(ctx, f)
	} else {
		summary, err = r.runJourney(ctx, f)
	}
	if errors.Is(err, replay.ErrEmpty) {
		err = f.refusal(err)
	}
	if summary.Duration == 0 || ctx.Err() != nil || errors.Is(err, source.ErrSeveralBuses) {
		return err
	}
	r.say("replayed %v", summary)
	err = errors.Join(err, r.saveScenario(ctx, f, summary))
	_ = r.flush() // so that the page has the notices; the buffer keeps a failure
	return errors.Join(err, r.files.writeReport(f.name, r.wire.value, summary, err))
}

// saveScenario stages a capture again, since its exact replay has no far end to take down.
func (r *replayer) saveScenario(ctx context.Context, f *sourceFile, exact replay.Summary) error {
	if r.files.scenario == "" {
		return nil
	}
	if f.Format == source.Capture && r.options.Rig.Wiring == rig.Memory {
		reader, err := f.capture()
		if err != nil {
			return err
		}
		defer reader.Close() //nolint:errcheck // only read
		staged, err := replay.Restage(ctx, reader, replay.Options{Profile: r.options.Profile, Transcript: r.options.Transcript})
		if err != nil {
			return err
		}
		if staged.Level != exact.Level || staged.Mode != exact.Mode || staged.Groups != exact.Groups || staged.ServiceBrakes != exact.ServiceBrakes {
			r.say("staged from the far end, as a scenario must be, the capture goes otherwise: %v", staged)
		}
	}
	doubt, err := r.files.writeScenario(ctx, f.name)
	if err == nil && doubt != "" {
		r.say("%s is saved, but does not pass as it stands: %s", r.files.scenario, doubt)
	} else if err == nil {
		r.say("%s is saved and passes; run it with evcgw bench", r.files.scenario)
	}
	return err
}

func (f *sourceFile) onDisk() bool { return f.file != nil && f.size >= 0 && !f.Packed }

// capture opens a file that is a capture. One on disk goes on into its later parts.
func (f *sourceFile) capture() (r *capture.Reader, err error) {
	if f.onDisk() {
		r, err = capture.Open(f.file.Name())
	} else {
		r, err = capture.NewReader(f.Raw())
	}
	return r, f.refusal(err)
}

// warn tells of something that the page shows at its top, though it is no failure.
func (r *replayer) warn(message string) {
	r.say("%s", message)
	if r.files.page != nil {
		r.files.page.Warn(message)
	}
}
