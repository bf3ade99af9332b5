package main

import (
	"context"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"evcgw/bench/control"
	"evcgw/drivers/dmi"
	"evcgw/hal"
	"evcgw/kernel"
)

// controlTokenVariable names the environment variable that holds the control API's token.
const controlTokenVariable = "EVCGW_CONTROL_TOKEN"

// controlFlags say where the control API is served, and to whom.
type controlFlags struct {
	address, tokenFile string
	server             *control.Server
}

func (f *controlFlags) add(cmd *cobra.Command) {
	cmd.Flags().StringVar(&f.address, "control", "", "serve the control API on this `address`; :8081 is 127.0.0.1:8081, and port 0 any free one")
	cmd.Flags().StringVar(&f.tokenFile, "control-token-file", "", "let only those use it who have the token in this `file` (default $"+controlTokenVariable+", or else the display's)")
}

// serveControl gives a run its control API, if that is asked for.
func (s *runSession) serveControl(ctx context.Context) error {
	f := &s.control
	if f.address == "" {
		return nil
	}
	token, err := readToken(f.tokenFile, controlTokenVariable)
	if err == nil && token == "" {
		token, err = s.display.token()
	}
	if err == nil {
		f.server, err = control.Listen(ctx, f.address, token, s.world, s.rig.Gateway)
	}
	if errors.Is(err, dmi.ErrNeedsToken) {
		err = fmt.Errorf("%w: set %s or give --control-token-file", err, controlTokenVariable)
	}
	if err != nil {
		return fmt.Errorf("--control: %w", err)
	}
	s.console.OnMishap = s.complain // what one client has left behind must not stop the gateway
	s.closers = append(s.closers, f.server)
	return nil
}

// announce gives the event that scripts wait for.
func (f *controlFlags) announce(g *hal.Gateway) {
	if f.server != nil {
		g.Announce(hal.Event{Event: kernel.Event{Kind: hal.EventListening}, Link: "control", Address: f.server.Address()})
	}
}
