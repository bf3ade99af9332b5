package main

import (
	"strings"

	"github.com/spf13/cobra"

	"evcgw/bench/source"
)

// columnMapping is the value of --column.
type columnMapping []source.Column

func (m *columnMapping) addFlag(cmd *cobra.Command) {
	cmd.Flags().Var(m, "column", "which column of a table holds what, such as time_s=Zeit; may be repeated")
}

func (m *columnMapping) Set(text string) error {
	column, err := source.ParseColumn(text)
	*m = append(*m, column)
	return err
}

func (m *columnMapping) String() string {
	var all []string
	for _, c := range *m {
		all = append(all, c.Name+"="+c.Header)
	}
	return strings.Join(all, " ")
}

func (*columnMapping) Type() string { return "NAME=HEADER" }
