package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"evcgw/bench/demo"
	"evcgw/drivers/dmi"
	"evcgw/hal"
	"evcgw/hal/signals"
	"evcgw/hal/text"
	"evcgw/kernel"
)

// tokenVariable names the environment variable that holds the display's token.
const tokenVariable = "EVCGW_DMI_TOKEN"

// dmiFlags say where the driver's display is served, and to whom.
type dmiFlags struct{ address, tokenFile string }

func addDMIFlags(cmd *cobra.Command, address string) *dmiFlags {
	f := &dmiFlags{}
	cmd.Flags().StringVar(&f.address, "dmi", address, "serve the driver's display on this `address`; :8080 is 127.0.0.1:8080, and port 0 any free one")
	cmd.Flags().StringVar(&f.tokenFile, "dmi-token-file", "", "let only those see the display who have the token in this `file` (default $"+tokenVariable+")")
	return f
}

// listen opens the server, and returns it with the line that tells a person where it is.
func (f *dmiFlags) listen() (server *dmi.Server, where string, err error) {
	token, err := f.token()
	if err != nil {
		return nil, "", fmt.Errorf("--dmi-token-file: %w", err)
	}
	server, err = dmi.Listen(f.address, token)
	if errors.Is(err, dmi.ErrNeedsToken) {
		err = fmt.Errorf("%w: set %s or give --dmi-token-file", err, tokenVariable)
	}
	if err != nil {
		return nil, "", fmt.Errorf("--dmi: %w", err)
	}
	if where = "the driver's display is at http://" + server.Address() + "/"; token != "" {
		where += "?token=TOKEN"
	}
	return server, where, nil
}

func (f *dmiFlags) token() (string, error) { return readToken(f.tokenFile, tokenVariable) }

// readToken returns the token in a file or, without one, in an environment variable.
func readToken(path, variable string) (string, error) {
	if path == "" {
		return strings.TrimSpace(os.Getenv(variable)), nil
	}
	file, err := os.Open(path)
	if err != nil {
		// The name is left out, since it may be the token, given in the wrong place.
		return "", fmt.Errorf("the file that should hold the token cannot be opened: %w", errors.Unwrap(err))
	}
	defer file.Close() //nolint:errcheck // only read
	const longest = 1024
	content, err := io.ReadAll(io.LimitReader(text.NewReader(file), longest+1))
	token := strings.TrimSpace(string(content))
	if err == nil && (token == "" || len(content) > longest) {
		err = fmt.Errorf("%s must hold one token, of at most %d characters", path, longest)
	}
	return token, err
}

// serveDMI gives a run its display, if that is asked for, with a desk where the
// train is simulated.
func (s *runSession) serveDMI() (*dmi.Server, error) {
	if s.display.address == "" {
		return nil, nil
	}
	server, where, err := s.display.listen()
	if err != nil {
		return nil, err
	}
	s.closers = append(s.closers, server)
	s.out.Notef("%s", where)
	var desk dmi.Desk
	if s.rig.Far.Reaches(signals.CabA) {
		simulated := demo.NewDesk(s.world)
		desk, s.console.EachCycle = simulated, append(s.console.EachCycle, simulated.Cycle)
	}
	display := dmi.New(s.rig.Gateway, server, desk)
	s.console.EachCycle = append(s.console.EachCycle, func() { display.Cycle(s.rig.Now()) })
	return server, nil
}

// announceDMI gives the event that scripts wait for.
func announceDMI(g *hal.Gateway, server *dmi.Server) {
	g.Announce(hal.Event{Event: kernel.Event{Kind: hal.EventListening}, Link: "DMI", Address: server.Address()})
}
