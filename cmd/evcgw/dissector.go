package main

import (
	"io"

	"github.com/spf13/cobra"

	"evcgw/cmd/evcgw/internal/dissector"
)

func init() { commands = append(commands, dissectorCommand) }

func dissectorCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "dissector",
		Short: "Print a Wireshark plugin for the ETCS language",
		Long: `Print a Lua plugin with which Wireshark shows each packet and variable, with its meaning,
in this program's captures and in Euroradio over TCP. Each variable is a field that can
be filtered, such as etcs.nid_packet or etcs.m_mode.meaning. To load it at every start,
save it in Wireshark's folder for personal Lua plugins.`,
		Example: `  evcgw dissector > etcs.lua
  tshark -X lua_script:etcs.lua -r run.pcapng -V -Y 'etcs.nid_packet == 131'`,
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			plugin, err := dissector.Plugin()
			if err != nil {
				return err
			}
			_, err = io.WriteString(cmd.OutOrStdout(), plugin)
			return err
		},
	}
}
