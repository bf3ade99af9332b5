package main

import (
	"errors"
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"evcgw/cmd/evcgw/internal/curves"
	"evcgw/hal/yamlfile"
)

func init() { commands = append(commands, curvesCommand) }

func curvesCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "curves FILE",
		Short: "Print the braking curves for one train and one target",
		Long: `Print the kernel's braking curves and supervision limits as CSV: one row for each
km/h, with the distances in metres from the target. FILE is YAML or JSON; - is
standard input.`,
		Example: `  evcgw curves - <<END
  train: {length_m: 700, brake_position: freight-p, brake_percentage: 150}
  national_values: {M_NVKVINT: 0.97, M_NVKRINT: 1, M_NVKTINT: 1}
  gradients: [{from_m: 0, permille: 0}, {from_m: 6000, permille: -5}]
  target: {at_m: 7000, speed_kmh: 0}
  speed_kmh: 160
END`,
		Args: cobra.ExactArgs(1),
	}
	format := formatFlag(cmd, formatCSV)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		study, err := readStudy(cmd, args[0])
		if errors.As(err, new(*yamlfile.Error)) && !errors.Is(err, yamlfile.ErrLimit) {
			return rejected("%w", err)
		} else if err != nil {
			return err
		}
		if study.Extrapolates() {
			fmt.Fprintln(cmd.ErrOrStderr(), "evcgw: a brake percentage is meant for trains up to 200 km/h (3.13.3.2.1); the rows above go on with its last step")
		}
		if format.value == formatJSON {
			return curves.WriteJSON(cmd.OutOrStdout(), study.Rows())
		}
		return curves.WriteCSV(cmd.OutOrStdout(), study.Rows())
	}
	return cmd
}

func readStudy(cmd *cobra.Command, path string) (*curves.Study, error) {
	if path == "-" {
		return curves.Read("standard input", interruptible{cmd.Context(), cmd.InOrStdin()})
	}
	f, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer f.Close() //nolint:errcheck // only read
	return curves.Read(path, f)
}
