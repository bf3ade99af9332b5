package rack

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"

	"evcgw/bench"
	"evcgw/bench/world"
	"evcgw/hal/text"
	"evcgw/hal/yamlfile"
	"evcgw/kernel/etcs"
)

// The limits on commands.
const (
	MaxLine     = 4096    // bytes
	MaxCommands = 100_000 // of one script
)

// Console carries out commands in a world, and lets its time pass.
type Console struct {
	// EachCycle is called, in order, after each cycle of the world.
	EachCycle []func()
	// OnMishap, if set, takes what goes wrong in the simulation between two commands,
	// which otherwise ends the console's work.
	OnMishap func(error)

	world   *world.World
	session *bench.Session // from the first command on
	free    etcs.Distance  // the first place beyond what has been laid
}

// NewConsole returns the console of a world.
func NewConsole(w *world.World) *Console {
	c := &Console{world: w, free: w.Ahead()}
	w.Watch(world.Watcher{Step: func() {
		for _, f := range c.EachCycle {
			f()
		}
	}})
	return c
}

func (c *Console) steps() *bench.Session {
	if c.session == nil {
		c.session = bench.NewSession(c.world)
	}
	return c.session
}

// place returns where the next few balises go: ahead, and behind those laid before.
func (c *Console) place(balises etcs.Distance) etcs.Distance {
	at := max(c.free, c.world.Ahead())
	c.free = at + balises*world.BaliseSpacing
	return at
}

// idle lets one cycle pass.
func (c *Console) idle(ctx context.Context) error {
	err := c.world.Step(ctx)
	if err == nil || c.OnMishap == nil || errors.As(err, new(world.UnitError)) {
		return err
	}
	c.OnMishap(err)
	return nil
}

// Idle lets time pass until ctx ends or the rig fails.
func (c *Console) Idle(ctx context.Context) error {
	for {
		if err := c.idle(ctx); err != nil {
			return err
		}
	}
}

// Script is a file of commands.
type Script []command

type command struct {
	yamlfile.Pos
	run action
}

// eachLine parses the lines of r until each returns false.
func eachLine(name string, r io.Reader, each func(command, error) bool) {
	lines, at := bufio.NewScanner(r), yamlfile.Pos{File: name}
	lines.Buffer(nil, MaxLine)
	for at.Line = 1; lines.Scan(); at.Line++ {
		run, err := parse(lines.Text())
		if err != nil {
			err = at.Errorf("%w", err)
		}
		if (run != nil || err != nil) && !each(command{at, run}, err) {
			return
		}
	}
	if err := lines.Err(); errors.Is(err, bufio.ErrTooLong) {
		each(command{}, at.Errorf("the line is longer than the limit of %d bytes", MaxLine))
	} else if err != nil {
		each(command{}, at.Errorf("%w", err))
	}
}

// ReadScript reads a whole script, so that a slip is found before any wire is touched.
func ReadScript(name string, r io.Reader) (script Script, err error) {
	const mostFaults = 20
	var faults []error
	eachLine(name, text.NewReader(r), func(c command, err error) bool {
		if len(script) == MaxCommands {
			faults = append(faults, fmt.Errorf("%s has more commands than the limit of %d", name, MaxCommands))
			return false
		}
		if script = append(script, c); err != nil {
			faults = append(faults, err)
		}
		return len(faults) < mostFaults
	})
	return script, errors.Join(faults...)
}

// Run carries out a script, up to its end or its first failure.
func (c *Console) Run(ctx context.Context, script Script) error {
	for i, command := range script {
		if err := command.run(ctx, c); errors.Is(err, errQuit) {
			break
		} else if errors.Is(err, context.Canceled) && i < len(script)-1 {
			return command.Errorf("%w: the script was interrupted here", ErrUnmet)
		} else if err != nil {
			return command.Errorf("%w", err)
		}
	}
	return c.world.Step(ctx) // so that the last command takes effect
}

// Serve carries out the commands of r as they come, and tells complain of those that
// fail. It goes on after the end of r, until quit or the end of ctx; a read of r
// that is in progress then is abandoned.
func (c *Console) Serve(ctx context.Context, name string, r io.Reader, complain func(error)) error {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	type typed struct {
		command
		err error
	}
	queue := make(chan typed, 1)
	go eachLine(name, r, func(c command, err error) bool {
		select {
		case queue <- typed{c, err}:
			return true
		case <-ctx.Done():
			return false
		}
	})
	for {
		if err := c.idle(ctx); err != nil {
			return err
		}
		if len(queue) == 0 {
			continue
		}
		if next := <-queue; next.err != nil {
			complain(next.err)
		} else if err := next.run(ctx, c); errors.Is(err, errQuit) {
			return nil
		} else if err != nil && ctx.Err() == nil {
			complain(next.Errorf("%w", err))
		}
	}
}
