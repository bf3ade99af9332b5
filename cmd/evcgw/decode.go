package main

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"runtime"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"evcgw/bench/source"
	"evcgw/cmd/evcgw/internal/explain"
	"evcgw/kernel/language"
)

func init() { commands = append(commands, decodeCommand) }

// decoder holds the flags of decode.
type decoder struct {
	*itemReader
	format                  *choice
	summary, diff, exitCode bool
}

func decodeCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "decode [FILE|HEX]...",
		Short: "Explain balise telegrams, radio messages and CAN frames",
		Long: `Explain each item of a file: telegrams and messages in hex, base64 or bits, shaped or
not; .tgm files and reader logs; tables and traces; CAN logs and serial dumps,
through a profile; and captures, also those of other tools. The content tells the format. Without an argument,
standard input is read. The output can be edited and given to encode.`,
		Example: `  evcgw decode A0007F802000BFC0
  evcgw decode --summary balises.csv
  evcgw decode --diff planned.tgm read.txt`,
	}
	d := decoder{format: formatFlag(cmd), itemReader: itemReaderFlags(cmd)}
	flags := cmd.Flags()
	flags.BoolVar(&d.summary, "summary", false, "print one line for each item")
	flags.BoolVar(&d.diff, "diff", false, "show the fields in which two files or telegrams differ")
	flags.BoolVar(&d.exitCode, "exit-code", false, "with --diff, end with status 1 if they differ")
	cmd.MarkFlagsMutuallyExclusive("summary", "diff")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if d.exitCode && !d.diff {
			return errors.New("--exit-code needs --diff")
		}
		if err := d.prepare(cmd); err != nil {
			return err
		}
		defer runtime.KeepAlive(heapRoom())
		if d.diff {
			return d.finish(d.compare(args))
		}
		return d.finish(d.explainAll(joinBytes(args)))
	}
	return cmd
}

// joinBytes joins the bytes of a telegram that was pasted without quotes.
func joinBytes(args []string) []string {
	const longestByte = len("0xFF,")
	switch {
	case len(args) == 0:
		return []string{"-"}
	case len(args) > 2 && !slices.ContainsFunc(args, func(arg string) bool { return len(arg) > longestByte || !source.IsValue(arg) }):
		return []string{strings.Join(args, " ")}
	}
	return args
}

// explainAll goes on after a file that is refused or cannot be read.
func (d *decoder) explainAll(args []string) error {
	var refusals, failures []error
	for _, arg := range args {
		switch err := d.explainOne(arg, len(args) > 1 && d.format.value != formatJSON); {
		case errors.Is(err, context.Canceled):
			return err
		case errors.As(err, new(rejectedError)):
			refusals = append(refusals, err)
		case err != nil:
			failures = append(failures, err)
		}
	}
	if len(failures) == 0 {
		return errors.Join(refusals...)
	}
	for _, refusal := range refusals { // the graver status counts
		d.say("%v", refusal)
	}
	return errors.Join(failures...)
}

// explainOne prints the items of one argument, under its name if that is wanted.
func (d *decoder) explainOne(arg string, heading bool) (err error) {
	format := (*explain.Result).AppendTree
	if d.format.value == formatJSON {
		format = (*explain.Result).AppendJSON
	} else if d.summary {
		format = (*explain.Result).AppendSummary
	}
	const mostThreads = 4 // one goroutine reads and writes, and keeps no more of them busy
	var file string
	pool := explain.New(d.profile, d.version).Pool(min(runtime.GOMAXPROCS(0), mostThreads), format, d.write,
		func(it *source.Item, refusal error) { d.count(file, it, refusal) })
	defer pool.Close()
	d.beforeWait = pool.Flush
	for name, it := range d.items(arg, &err) {
		if heading {
			fmt.Fprintf(d.out, "# %.200q\n", arg)
		}
		file, heading = name, false
		pool.Add(it)
	}
	return err
}

// compare pairs the items of two arguments in their order.
func (d *decoder) compare(args []string) error {
	if len(args) != 2 || args[0] == "-" && args[1] == "-" {
		return errors.New("--diff takes two files or telegrams")
	}
	var errA, errB error
	nextA, stopA := iter.Pull(d.results(args[0], &errA))
	defer stopA()
	nextB, stopB := iter.Pull(d.results(args[1], &errB))
	defer stopB()
	differing := 0
	for item := 1; ; item++ {
		a, _ := nextA()
		b, _ := nextB()
		if errA != nil || errB != nil {
			return errors.Join(errA, errB)
		}
		if a == nil && b == nil {
			break
		}
		if d.printDifferences(item, a, b) {
			differing++
		}
	}
	if differing == 0 && d.bad == 0 && d.format.value == formatText {
		fmt.Fprintln(d.out, "no field differs")
	}
	if differing > 0 && d.exitCode {
		return rejected("%d item(s) differ", differing)
	}
	return nil
}

// printDifferences reports whether there are any. An item without a partner is nil.
func (d *decoder) printDifferences(item int, a, b *explain.Result) bool {
	var fields [2][]language.Field
	summaries := [2]string{"no item\n", "no item\n"}
	for i, r := range []*explain.Result{a, b} {
		if r != nil {
			fields[i], summaries[i] = r.Fields, string(r.AppendSummary(nil))
		}
	}
	differences := explain.Diff(fields[0], fields[1])
	if len(differences) > 0 && d.format.value == formatText {
		fmt.Fprintf(d.out, "--- %s+++ %s", summaries[0], summaries[1])
	}
	for _, difference := range differences {
		if d.format.value == formatJSON {
			d.write(difference.AppendJSON(d.out.AvailableBuffer(), item))
		} else {
			fmt.Fprintln(d.out, difference)
		}
	}
	return len(differences) > 0
}
