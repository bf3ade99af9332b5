package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"time"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"evcgw/bench/rack"
	"evcgw/bench/world"
	"evcgw/drivers/monitor"
	"evcgw/drivers/rig"
	"evcgw/hal"
	"evcgw/kernel"
	"evcgw/kernel/etcs"
)

func init() { commands = append(commands, runCommand) }

// statusInterval is the time between two updates of the status line and the metrics.
const statusInterval = 200 * time.Millisecond

// runSession is one run of the live gateway.
type runSession struct {
	*liveFlags
	display                   *dmiFlags
	control                   controlFlags
	capture, jru, html        string
	metrics, script, state    string
	driver                    *choice
	rotate                    byteSize
	overwrite, requireDevices bool
	sync                      bool

	files   *outputs
	rig     *rig.Rig
	world   *world.World
	console *rack.Console
	out     *monitor.Printer
	closers []io.Closer // closed after the rig, last first
}

func runCommand() *cobra.Command {
	s := &runSession{}
	cmd := &cobra.Command{
		Use:   "run",
		Short: "Run the gateway on a profile's devices",
		Long: `Run connects the on-board to the devices that a profile names, simulates the other
ports, and prints each event. It waits for a device that is absent and reopens one that
is lost. The emergency brake is commanded until every link is healthy, and at the end.`,
		Example: "  evcgw run --profile rack.yaml --capture today.pcapng\n  evcgw run --profile subset094 --format json",
		Args:    cobra.NoArgs,
		RunE:    func(cmd *cobra.Command, _ []string) error { return s.run(cmd) },
	}
	s.liveFlags = addLiveFlags(cmd, "stop after this `time`")
	s.driver = choiceFlag(cmd, "driver", "have a simulated driver start a mission in this level whenever a desk opens", "none", "L0", "LNTC", "L1", "L2", "L3")
	s.display = addDMIFlags(cmd, "")
	s.control.add(cmd)
	flags := cmd.Flags()
	flags.StringVar(&s.capture, "capture", "", "record all traffic in this pcapng `file`")
	flags.Var(&s.rotate, "rotate", "start a new capture file after this size, such as 100MB")
	flags.StringVar(&s.jru, "jru", "", "write the juridical records to this `file`")
	flags.StringVar(&s.state, "state", "", "keep what outlasts No Power in this `file`: level, position, national values, RBC contact")
	flags.StringVar(&s.html, "html", "", "write a chart of the journey to this `file` at the end")
	flags.BoolVar(&s.overwrite, "overwrite", false, "replace files that exist")
	flags.BoolVar(&s.sync, "sync", false, "sync the capture and the juridical records to the medium as they are written, against a power cut")
	flags.StringVar(&s.metrics, "metrics", "", "serve Prometheus metrics on this `address`; :9100 is 127.0.0.1:9100")
	flags.StringVar(&s.script, "script", "", "work the simulated ports by a `file` of the commands of evcgw rack, and end with it")
	flags.BoolVar(&s.requireDevices, "require-devices", false, "fail if a device is absent, instead of waiting for it")
	return cmd
}

func (s *runSession) run(cmd *cobra.Command) error {
	p, err := s.load()
	if err != nil {
		return err
	}
	s.files = claimOutputs(s.overwrite)
	defer s.files.release()
	script, err := readScript(s.script)
	if err = errors.Join(err, s.checkFiles()); err != nil {
		return err
	}
	s.rig, err = rig.New(p, rig.Options{
		Wiring: rig.Live, Simulate: s.simulate, RequireDevices: s.requireDevices,
		Configure: func(c *kernel.Config) { c.Epoch = time.Now().Round(0) },
	})
	if err != nil {
		return err
	}
	defer s.rig.Close() //nolint:errcheck // commands the brake should anything below panic
	ctx, cancel := lifetime(cmd.Context(), s.limit)
	defer cancel()
	s.out = monitor.NewPrinter(cmd.OutOrStdout(), cmd.ErrOrStderr())
	s.world = world.New(s.rig, world.Nominal())
	s.console = rack.NewConsole(s.world)
	if err = s.attach(ctx, cmd); err == nil {
		err = work(ctx, cmd, s.console, s.script, script, s.complain)
	}
	err = errors.Join(err, s.rig.Close())
	for _, c := range slices.Backward(s.closers) {
		err = errors.Join(err, c.Close())
	}
	return errors.Join(err, s.out.Close())
}

func (s *runSession) complain(err error) { s.out.Notef("%v", err) }

// attach adds all that watches the gateway, and starts it. What can fail without
// leaving a file behind comes first.
func (s *runSession) attach(ctx context.Context, cmd *cobra.Command) error {
	g := s.rig.Gateway
	g.Observe(hal.Observer{Event: func(e *hal.Event) { _ = s.print(s.out, e) }}) // the printer reports failures itself
	metrics, err := s.watch(cmd.ErrOrStderr())
	if err != nil {
		return err
	}
	display, err := s.serveDMI()
	if err != nil {
		return err
	}
	if err := s.serveControl(ctx); err != nil {
		return err
	}
	state, err := s.openState()
	if err != nil {
		return err
	}
	if err := s.record(); err != nil {
		return err
	}
	if s.rig.Start(); metrics != "" {
		g.Announce(hal.Event{Event: kernel.Event{Kind: hal.EventListening}, Link: "metrics", Address: metrics})
	}
	if display != nil {
		announceDMI(g, display)
	}
	s.control.announce(g)
	state.begin(s)
	s.tellSystemd()
	var level etcs.Level
	if level.UnmarshalText([]byte(s.driver.value)) == nil {
		s.console.AddDriver(level, func(err error) { s.out.Notef("the simulated driver cannot go on: %v", err) })
	}
	return nil
}

// watch keeps the metrics and a terminal's status line up to date, and says once what
// a gateway that has no power yet is waiting for. It returns the metrics' address.
func (s *runSession) watch(log io.Writer) (address string, err error) {
	var metrics *monitor.Metrics
	if s.metrics != "" {
		if metrics, err = monitor.ServeMetrics(s.metrics); err != nil {
			return "", fmt.Errorf("--metrics: %w", err)
		}
		s.rig.Gateway.Observe(hal.Observer{Event: metrics.Count})
		metrics.Update(new(s.rig.Gateway.Status()))
		s.closers, address = append(s.closers, metrics), metrics.Addr()
	}
	terminal, _ := log.(*os.File)
	if terminal != nil && !term.IsTerminal(int(terminal.Fd())) {
		terminal = nil
	}
	var due time.Duration
	explained := false
	s.console.EachCycle = append(s.console.EachCycle, func() {
		if s.rig.Now() < due {
			return
		}
		due = s.rig.Now() + statusInterval
		status := s.rig.Gateway.Status()
		if metrics != nil {
			metrics.Update(&status)
			s.rig.Gateway.Alarm("metrics", metrics.News(status.Time))
		}
		if terminal != nil {
			s.out.Status(monitor.StatusLine(&status, terminalWidth(terminal)))
		}
		if !explained && status.Time > 3*time.Second {
			explained = true
			s.explainWait(&status)
		}
	})
	return address, nil
}

func terminalWidth(terminal *os.File) int {
	if width, _, err := term.GetSize(int(terminal.Fd())); err == nil && width > 0 {
		return width
	}
	return 80
}

func (s *runSession) explainWait(status *hal.Status) {
	for _, l := range status.Links {
		if !status.Powered && l.Doubt != "" {
			s.out.Notef("the on-board waits for %s: %s", l.Name, l.Doubt)
		}
	}
}
