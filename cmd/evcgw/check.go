package main

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"evcgw/bench/check"
	pages "evcgw/bench/report"
	"evcgw/hal/text"
	"evcgw/kernel/etcs"
)

func init() { commands = append(commands, checkCommand) }

// checker holds the flags of check.
type checker struct {
	*itemReader
	format               *choice
	listRules            bool
	waivers, junit, html string
	lineSpeed            float64
}

func checkCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "check [FILE]...",
		Short: "Find the engineering errors in a line's telegrams and radio messages",
		Long: `Hold a line against the engineering rules of Subset-040 and Subset-026, in both
directions of travel, and report every finding at once. A file is anything that decode
reads; several files make one line. A rule that lacks a position, a neighbour or a speed
is listed as not checked. The exit status is 1 if there is an error.`,
		Example: `  evcgw check line.csv
  evcgw check line.csv --waivers accepted.yaml --html line.html --junit line.xml
  evcgw check --rules`,
	}
	c := checker{format: formatFlag(cmd), itemReader: itemReaderFlags(cmd)}
	flags := cmd.Flags()
	flags.BoolVar(&c.listRules, "rules", false, "list every rule as checked, or as undecidable with the reason")
	flags.StringVar(&c.waivers, "waivers", "", "YAML `file` of accepted findings, each with its reason")
	flags.StringVar(&c.junit, "junit", "", "write a JUnit `file` with one test for each rule")
	flags.StringVar(&c.html, "html", "", "write a `page` with a diagram of the line and each finding at its place")
	flags.Float64Var(&c.lineSpeed, "line-speed", 0, "line speed in `km/h`, wherever no static speed profile gives it")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if c.listRules && len(args) > 0 {
			return errors.New("--rules takes no file")
		}
		if !(c.lineSpeed >= 0 && c.lineSpeed <= 600) {
			return errors.New("--line-speed: give a speed of up to 600 km/h")
		}
		if err := c.prepare(cmd); err != nil {
			return err
		}
		if c.listRules {
			return c.finish(c.printRules())
		}
		return c.finish(c.run(joinBytes(args)))
	}
	return cmd
}

func (c *checker) run(args []string) error {
	files := claimOutputs(false)
	defer files.release()
	files.input("--waivers", c.waivers)
	for _, arg := range args {
		files.input("the line", arg)
	}
	if err := errors.Join(files.report("--junit", c.junit, check.IsJUnit), files.report("--html", c.html, pages.Is)); err != nil {
		return err
	}
	var waivers []check.Waiver
	if c.waivers != "" {
		var err error
		if waivers, err = check.LoadWaivers(c.waivers); err != nil {
			return err
		}
	}
	line, err := c.readLine(args)
	if err != nil {
		return err
	}
	result := line.Check()
	result.Waive(waivers)
	title := "Check of " + args[0]
	if len(args) > 1 {
		title += fmt.Sprintf(" and %d more", len(args)-1)
	}
	err = errors.Join(c.printResult(result), files.save(c.junit, result.WriteJUnit), files.save(c.html, func(w io.Writer) error {
		return pages.WriteLine(w, result, title, pages.Fact{Name: "Waivers", Value: c.waivers}, pages.Fact{Name: "evcgw", Value: toolVersion()})
	}))
	if n := result.Count(check.Error); err == nil && n > 0 {
		return rejected("the line has %d error(s)", n)
	}
	return err
}

// readLine fails if a file cannot be read to its end, since a part of a line could pass.
func (c *checker) readLine(args []string) (*check.Line, error) {
	c.quiet = true
	line := &check.Line{Speed: etcs.Speed(c.lineSpeed) * etcs.KMH}
	for _, arg := range args {
		var err error
		for r := range c.results(arg, &err) {
			if err := line.Add(arg, r.Item, &r.Explanation, r.Refusal); err != nil {
				return nil, rejected("%s: %w", arg, err)
			}
		}
		if err != nil {
			return nil, err
		}
	}
	if line.Empty() {
		return nil, rejected("%s holds no telegram or message", strings.Join(args, ", "))
	}
	return line, nil
}

// printResult gives JSON readers nothing but findings; the rest then goes to standard error.
func (c *checker) printResult(r *check.Result) error {
	tell := func(line string) { fmt.Fprintln(c.out, text.Line(line)) }
	if c.format.value == formatJSON {
		tell = func(line string) { c.say("%s", line) }
	}
	for _, f := range r.Findings {
		if c.format.value != formatJSON {
			tell(f.String())
		} else if err := writeJSON(c.out, f); err != nil {
			return err
		}
	}
	for _, f := range r.Waived {
		tell(f.String())
	}
	for _, gap := range r.NotChecked {
		tell(fmt.Sprintf("not checked: %s: %v", gap.Rule, gap))
	}
	tell(r.Summary())
	return nil
}

func (c *checker) printRules() error {
	for _, rule := range check.Rules() {
		if c.format.value == formatJSON {
			if err := writeJSON(c.out, rule); err != nil {
				return err
			}
			continue
		}
		fmt.Fprintf(c.out, "%-24s %-12s %s", rule.Rule, rule.Status, rule.Title)
		if rule.ReportedAs != "" {
			fmt.Fprintf(c.out, " (reported as %s)", rule.ReportedAs)
		}
		switch {
		case rule.Status == check.Undecidable:
			fmt.Fprintf(c.out, ". Reason: %s", rule.Reason)
		case rule.Reason != "":
			fmt.Fprintf(c.out, ". Limit: %s", rule.Reason)
		}
		fmt.Fprintln(c.out)
	}
	return nil
}
