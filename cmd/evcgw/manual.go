package main

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"evcgw/hal/output"
)

func init() { commands = append(commands, manualCommand) }

func manualCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "manual FOLDER",
		Short:   "Write a manual page for each command",
		Example: "  evcgw manual /usr/local/share/man/man1",
		Hidden:  true, // it serves make install and make dist
		Args:    cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := os.MkdirAll(args[0], 0o755); err != nil {
				return err
			}
			for _, described := range append(listedCommands(cmd.Root()), cmd.Root()) {
				if err := output.Save(filepath.Join(args[0], pageName(described)+".1"), []byte(manualPage(described)), true); err != nil {
					return err
				}
			}
			return nil
		},
	}
}

func listedCommands(parent *cobra.Command) (listed []*cobra.Command) {
	for _, cmd := range parent.Commands() {
		if cmd.IsAvailableCommand() {
			listed = append(listed, cmd)
		}
	}
	return listed
}

func pageName(cmd *cobra.Command) string { return strings.ReplaceAll(cmd.CommandPath(), " ", "-") }

// manualPage returns a command's help in the man macros of roff.
func manualPage(cmd *cobra.Command) string {
	var page strings.Builder
	write := func(format string, texts ...string) {
		for _, text := range texts {
			before, after, _ := strings.Cut(format, "%s")
			page.WriteString(before + roffText(text))
			format = after
		}
		page.WriteString(format + "\n")
	}
	write(`.TH %s 1 "" "evcgw %s" "evcgw manual"`, strings.ToUpper(pageName(cmd)), cmd.Root().Version)
	write(".SH NAME\n%s \\- %s", pageName(cmd), cmd.Short)
	if cmd.Runnable() {
		write(".SH SYNOPSIS\n%s", cmd.UseLine())
	} else {
		write(".SH SYNOPSIS\n%s COMMAND [flags]", cmd.CommandPath())
	}
	write(".SH DESCRIPTION")
	for paragraph := range strings.SplitSeq(strings.TrimSpace(cmp.Or(cmd.Long, cmd.Short+".")), "\n\n") {
		if strings.Contains(paragraph, "  ") { // a table or an example
			write(".PP\n.nf\n%s\n.fi", paragraph)
		} else {
			write(".PP\n%s", paragraph)
		}
	}
	if listed := listedCommands(cmd); len(listed) > 0 {
		write(".SH COMMANDS")
		for _, sub := range listed {
			write(".TP\n.B %s\n%s", sub.Name(), sub.Short)
		}
	}
	if cmd.HasAvailableLocalFlags() {
		write(".SH OPTIONS")
	}
	cmd.LocalFlags().VisitAll(func(f *pflag.Flag) {
		if value, usage := pflag.UnquoteUsage(f); !f.Hidden {
			write(".TP\n\\fB%s\\fR \\fI%s\\fR\n%s", flagNames(f), value, usage+flagDefault(f))
		}
	})
	if cmd.Example != "" {
		write(".SH EXAMPLES\n.nf\n%s\n.fi", cmd.Example)
	}
	write(".SH EXIT STATUS\n0 when all is well; 1 for a failed verdict or rejected data; 2 for a wrong usage, profile or device.")
	write(".SH SEE ALSO")
	if cmd.HasParent() {
		write(".BR evcgw (1),\nand the pages in /usr/share/doc/evcgw.")
	} else {
		write("Each command has a page, such as\n.BR evcgw\\-bench (1).\nThe full manual is in /usr/share/doc/evcgw.")
	}
	return page.String()
}

func flagNames(f *pflag.Flag) string {
	if f.Shorthand != "" {
		return fmt.Sprintf("-%s, --%s", f.Shorthand, f.Name)
	}
	return "--" + f.Name
}

func flagDefault(f *pflag.Flag) string {
	switch f.DefValue {
	case "", "false", "0", "0s", "[]":
		return ""
	}
	return " (default " + f.DefValue + ")"
}

// roffText keeps roff from taking any of a text for markup.
func roffText(text string) string {
	var escaped strings.Builder
	for i, r := range text {
		switch {
		case r == '.' && (i == 0 || text[i-1] == '\n'):
			escaped.WriteString(`\&.`)
		case r == '-':
			escaped.WriteString(`\-`)
		case r > '~' || strings.ContainsRune("\\'\"`", r):
			escaped.WriteString(cmp.Or(roffGlyphs[r], fmt.Sprintf(`\[u%04X]`, r)))
		default:
			escaped.WriteRune(r)
		}
	}
	return escaped.String()
}

var roffGlyphs = map[rune]string{'\\': `\e`, '\'': `\(aq`, '"': `\(dq`, '`': `\(ga`}
