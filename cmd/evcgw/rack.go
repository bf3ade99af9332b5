package main

import (
	"errors"
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"evcgw/bench/rack"
	"evcgw/bench/world"
	"evcgw/drivers/monitor"
	"evcgw/drivers/rig"
	"evcgw/hal/signals"
)

func init() { commands = append(commands, rackCommand) }

func rackCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "rack",
		Short: "Play the vehicle, the BTM and the RBCs on a profile's stimulus devices",
		Long: `Rack is the simulated far end as a process of its own, for a gateway that "evcgw run"
runs on the same profile. Its train answers the brakes. It prints what it sees of the
gateway's outputs, and takes these commands from standard input or a script:

` + rack.Help + `

Each is short for an item of a scenario, and a line may hold any such item instead, as in
{expect: {tiu: {service_brake: true}}, within: 5s}.

It ends with its script, on quit, or when interrupted. A failed expectation gives status 1.`,
		Example: "  evcgw rack --profile rack.yaml\n  evcgw rack --profile rack.yaml --script trip.txt",
		Args:    cobra.NoArgs,
	}
	flags := addLiveFlags(cmd, "stop after this `time`")
	script := cmd.Flags().String("script", "-", "`file` of commands")
	seed := cmd.Flags().Uint64("seed", 0, "decides the injected faults")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error { return playRack(cmd, flags, *script, *seed) }
	return cmd
}

func playRack(cmd *cobra.Command, flags *liveFlags, path string, seed uint64) error {
	p, err := flags.load()
	if err != nil {
		return err
	}
	script, err := readScript(path)
	if err != nil {
		return err
	}
	r, err := rig.New(p, rig.Options{Wiring: rig.Rack, Seed: seed, Simulate: flags.simulate})
	if err != nil {
		return err
	}
	if !slices.ContainsFunc(r.Describe(), func(p rig.Port) bool { return p.Stimulus != "" }) {
		return errors.Join(fmt.Errorf("%s names no stimulus device, so a rack has nothing to play on; `evcgw run` simulates such ports itself", p.Name), r.Close())
	}
	ctx, cancel := lifetime(cmd.Context(), flags.limit)
	defer cancel()
	out := monitor.NewPrinter(cmd.OutOrStdout(), cmd.ErrOrStderr())
	console := rack.NewConsole(world.New(r, world.Nominal()))
	console.Watch(func(e rack.Event) { _ = flags.print(out, e) }) // the printer reports failures itself
	r.Far.SetInputs(signals.Inputs{Power: true})
	err = work(ctx, cmd, console, path, script, func(err error) { out.Notef("%v", err) })
	return errors.Join(err, r.Close(), out.Close())
}
