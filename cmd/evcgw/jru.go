package main

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"evcgw/cmd/evcgw/internal/records"
	"evcgw/hal/jrufile"
	"evcgw/kernel/etcs"
	"evcgw/kernel/jru"
)

func init() { commands = append(commands, jruCommand) }

// jruFlags holds the filters as they were typed.
type jruFlags struct {
	kinds, modes, levels, where []string
	from, to                    string
}

func jruCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "jru FILE",
		Short: "List and filter juridical records",
		Long: `List the Subset-027 records of a JRU file, of a capture, or of a file that holds bare
records one after another. - is standard input. A record is listed when it passes
every filter. Times are UTC.`,
		Example: `  evcgw jru run.jru --type brake-command,balise
  evcgw jru run.jru --where NID_PACKET=131 --fields
  evcgw jru run.pcapng --mode TR,PT --from 14:05 --format csv`,
		Args: cobra.ExactArgs(1),
	}
	var given jruFlags
	format, flags := formatFlag(cmd, formatCSV), cmd.Flags()
	flags.StringSliceVar(&given.kinds, "type", nil, "only these records, by number or by words of their name")
	flags.StringSliceVar(&given.modes, "mode", nil, "only records made in these modes")
	flags.StringSliceVar(&given.levels, "level", nil, "only records made in these levels")
	flags.StringArrayVar(&given.where, "where", nil, "only records with this `NAME=VALUE`, raw or by meaning; may be repeated")
	flags.StringVar(&given.from, "from", "", "only records from this date or `time` on")
	flags.StringVar(&given.to, "to", "", "only records up to this date or `time`")
	fields := flags.Bool("fields", false, "in text, show every variable below its record")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		filter, err := given.filter()
		if err != nil {
			return err
		}
		c := newConsole(cmd)
		return c.finish(listRecords(c, args[0], &filter, func() records.Printer {
			switch format.value {
			case formatJSON:
				return records.JSON(c.out)
			case formatCSV:
				return records.CSV(c.out)
			}
			return records.Text(c.out, *fields)
		}))
	}
	return cmd
}

// parseEach reads the values of one flag.
func parseEach[T any](flag string, words []string, parse func(string) (T, error), errs *[]error) (values []T) {
	for _, word := range words {
		value, err := parse(strings.TrimSpace(word))
		if err != nil {
			*errs = append(*errs, fmt.Errorf("--%s: %w", flag, err))
		}
		values = append(values, value)
	}
	return values
}

func (g *jruFlags) filter() (f records.Filter, err error) {
	var errs []error
	for _, kinds := range parseEach("type", g.kinds, records.ParseKinds, &errs) {
		f.Kinds = append(f.Kinds, kinds...)
	}
	f.Modes = parseEach("mode", g.modes, etcs.ParseMode, &errs)
	f.Levels = parseEach("level", g.levels, etcs.ParseLevel, &errs)
	f.Where = parseEach("where", g.where, records.ParseCondition, &errs)
	if g.from != "" {
		f.From = parseEach("from", []string{g.from}, records.ParseMoment, &errs)[0]
	}
	if g.to != "" {
		f.To = parseEach("to", []string{g.to}, records.ParseMoment, &errs)[0]
	}
	return f, errors.Join(errs...)
}

func listRecords(c *console, arg string, filter *records.Filter, printer func() records.Printer) error {
	f, err := c.openBytes(arg, false)
	if err != nil {
		return err
	}
	defer f.close()
	path := ""
	if f.file != nil && f.size >= 0 {
		path = arg
	}
	source, err := records.Open(f, path)
	if err != nil {
		return f.refusal(err)
	}
	defer source.Close() //nolint:errcheck // only read
	if notice := source.Framing().Notice(); notice != "" {
		c.say("%s: %s", f.name, notice)
	}
	var e jru.Explanation
	for show := printer(); c.cmd.Context().Err() == nil; {
		data, err := source.Next()
		switch {
		case errors.Is(err, io.EOF):
			if source.Cut() {
				c.say("%s: the recording stops short; all %d complete record(s) were read", f.name, c.good+c.bad)
			}
			return nil
		case errors.As(err, new(*jrufile.DamageError)):
			c.bad++
			c.say("%s: %v", f.name, err)
			continue
		case err != nil:
			return f.refusal(err)
		}
		explain := jru.Explain
		if source.Reversed() { // the listing shows what the file holds
			data, explain = jru.Reverse(data), jru.ExplainReversed
		}
		if e = explain(data, e.Fields[:0]); e.Err != nil {
			c.bad++
			c.say("%s, record %d: %v", f.name, c.good+c.bad, e.Err)
		} else {
			c.good++
		}
		if filter.Match(&e) {
			if err := show(c.good+c.bad, data, &e); err != nil {
				return err
			}
		}
	}
	return c.cmd.Context().Err()
}
