package main

import (
	"strings"

	"github.com/spf13/cobra"
)

// examplesInUsage is the part of cobra's usage that shows the examples.
const examplesInUsage = `{{if .HasExample}}

Examples:
{{.Example}}{{end}}`

// showExamplesFirst moves the examples to the top of every command's help.
func showExamplesFirst(root *cobra.Command) {
	root.SetUsageTemplate(strings.Replace(root.UsageTemplate(), examplesInUsage, "", 1))
	root.SetHelpTemplate("{{if .HasExample}}Examples:\n{{.Example}}\n\n{{end}}" + root.HelpTemplate())
}
