package main

import (
	"context"
	"errors"
	"fmt"
	"net"
	"time"

	"github.com/spf13/cobra"

	"evcgw/bench/demo"
	"evcgw/bench/world"
	"evcgw/drivers/dmi"
	"evcgw/drivers/monitor"
	"evcgw/drivers/rig"
	"evcgw/hal"
	"evcgw/hal/profile"
	"evcgw/kernel"
)

func init() { commands = append(commands, demoCommand) }

// maxDemoSpeed is the most that the demonstration's time can be hastened.
const maxDemoSpeed = 100

// demoAddress is where the demonstration is served while nothing else is.
var demoAddress = "127.0.0.1:8026"

type demoSession struct {
	liveFlags
	display   *dmiFlags
	automatic bool
	speed     int
	file      demoFile

	server *dmi.Server
	where  string // the server is, for a person
	out    *monitor.Printer
	clock  *time.Ticker
}

func demoCommand() *cobra.Command {
	s := &demoSession{}
	cmd := &cobra.Command{
		Use:   "demo [FILE]",
		Short: "Drive a simulated train in the browser",
		Long: `Demo runs the gateway with every port simulated and prints the address of the driver's
display. The built-in line has level 1, then level 2 with an air tightness area and an RBC
handover, and starts again after 9 km. Drive the train yourself, or let it drive itself.

FILE is a scenario, or anything that replay reads. It is played in the cab in place of the
built-in line, and a lever takes the train over.`,
		Example: "  evcgw demo\n  evcgw demo --auto --speed 4 --dmi :8080\n  evcgw demo --case 4040600.1 --level L2\n  evcgw demo journey.csv",
		Args:    cobra.MaximumNArgs(1),
		RunE:    s.run,
	}
	s.format, s.display = formatFlag(cmd), addDMIFlags(cmd, demoAddress)
	s.file.addFlags(cmd)
	flags := cmd.Flags()
	flags.StringVar(&s.profile, "profile", "loopback", "built-in profile or file; its devices are left alone")
	flags.BoolVar(&s.automatic, "auto", false, "let the train drive itself from the start")
	flags.IntVar(&s.speed, "speed", 1, "let time pass this many `times` faster")
	flags.DurationVar(&s.limit, "for", 0, "stop after this `time`")
	return cmd
}

func (s *demoSession) run(cmd *cobra.Command, args []string) (err error) {
	if s.speed < 1 || s.speed > maxDemoSpeed {
		return fmt.Errorf("--speed takes 1 to %d", maxDemoSpeed)
	}
	p, err := s.load()
	if err != nil {
		return err
	}
	play, err := s.file.open(cmd, args, p)
	if err != nil {
		return err
	}
	if err := s.listen(cmd); err != nil {
		return err
	}
	s.out, s.clock = monitor.NewPrinter(cmd.OutOrStdout(), cmd.ErrOrStderr()), time.NewTicker(p.Cycle)
	defer s.clock.Stop()
	defer func() { err = errors.Join(err, s.out.Close(), s.server.Close()) }()
	ctx, cancel := lifetime(cmd.Context(), s.limit)
	defer cancel()
	if play == nil {
		err = s.playBuiltIn(ctx, p)
	} else {
		visit := demo.NewVisit(ctx, s.show)
		err = errors.Join(play(ctx, visit), visit.Err())
	}
	if errors.Is(err, context.Canceled) {
		return nil
	}
	return err
}

// listen takes the usual address if it is free, so that an open page finds a restarted demonstration.
func (s *demoSession) listen(cmd *cobra.Command) (err error) {
	s.server, s.where, err = s.display.listen()
	if _, busy := errors.AsType[*net.OpError](err); busy && !cmd.Flags().Changed("dmi") {
		s.display.address = "127.0.0.1:0"
		s.server, s.where, err = s.display.listen()
	}
	return err
}

func (s *demoSession) playBuiltIn(ctx context.Context, p *profile.Profile) (err error) {
	r, err := rig.New(p, rig.Options{Configure: func(c *kernel.Config) { c.Epoch = time.Now().Round(0) }})
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, r.Close()) }()
	railway, err := demo.New(r)
	if err != nil {
		return err
	}
	eachStep := s.show(railway.World, railway.Desk)
	if s.automatic {
		railway.Desk.Operate(dmi.Operation{Control: dmi.Automatic, Value: 1})
	}
	for {
		if err := railway.Step(ctx); err != nil {
			return err
		}
		eachStep()
	}
}

// show joins a world to the terminal and the browser. What it returns paces the virtual
// time by the clock, so that a busy machine slows the train down and fails no link.
func (s *demoSession) show(w *world.World, desk *demo.Desk) (eachStep func()) {
	gateway := w.Rig.Gateway
	gateway.Observe(hal.Observer{Event: func(e *hal.Event) { _ = s.print(s.out, e) }}) // the printer reports failures itself
	display := dmi.New(gateway, s.server, desk)
	announceDMI(gateway, s.server)
	s.out.Notef("%s (Ctrl-C ends the demonstration)", s.where)
	s.clock.Reset(w.Rig.Profile.Cycle)
	steps := 0
	return func() {
		if steps++; steps%s.speed == 0 {
			display.Cycle(w.Now())
			<-s.clock.C
		}
	}
}
