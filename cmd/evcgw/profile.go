package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	firmware "evcgw/firmware-profiles"
	"evcgw/hal/output"
	"evcgw/hal/profile"
	"evcgw/hal/yamlfile"
)

func init() { commands = append(commands, profileCommand) }

const schemaFile = "profile.schema.json"

func profileCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:       "profile [NAME]",
		Short:     "List the built-in firmware profiles, or copy one to edit",
		Example:   "  evcgw profile\n  evcgw profile loopback\n  evcgw profile can-rack --into lab",
		Args:      cobra.MaximumNArgs(1),
		ValidArgs: profile.Names(),
	}
	into := cmd.Flags().String("into", "", "write the profile, its DBC file and the JSON Schema into this `folder`")
	schema := cmd.Flags().Bool("schema", false, "print the JSON Schema of a profile")
	cmd.MarkFlagsMutuallyExclusive("into", "schema")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		out := cmd.OutOrStdout()
		switch {
		case *schema:
			_, err := out.Write(profile.Schema())
			return err
		case len(args) == 0 && *into != "":
			return errors.New("--into needs the name of a profile")
		case len(args) == 0:
			return listProfiles(out)
		case !slices.Contains(profile.Names(), args[0]):
			return yamlfile.Unknown("built-in profile", args[0], profile.Names())
		case *into != "":
			return copyProfile(out, args[0], *into)
		}
		data, errRead := firmware.Files.ReadFile(args[0] + ".yaml")
		_, err := out.Write(data)
		return errors.Join(errRead, err)
	}
	return cmd
}

func listProfiles(out io.Writer) error {
	for _, name := range profile.Names() {
		p, err := profile.Load(name)
		if err != nil {
			return err
		}
		fmt.Fprintf(out, "%-20s %s\n", name, p.Description)
	}
	return nil
}

// copyProfile replaces no file but the schema, which is never the user's work.
func copyProfile(out io.Writer, name, folder string) error {
	files, err := fs.Glob(firmware.Files, name+".*")
	if err = errors.Join(err, os.MkdirAll(folder, 0o777)); err != nil {
		return err
	}
	for _, file := range files {
		if _, err := os.Lstat(filepath.Join(folder, file)); err == nil {
			return fmt.Errorf("%s: %w", filepath.Join(folder, file), fs.ErrExist)
		}
	}
	for _, file := range append(files, schemaFile) {
		data, err := profile.Schema(), error(nil)
		if strings.HasPrefix(file, name+".") {
			data, err = firmware.Files.ReadFile(file)
		}
		path := filepath.Join(folder, file)
		if err = errors.Join(err, output.Save(path, data, file == schemaFile)); err != nil {
			return err
		}
		fmt.Fprintln(out, path)
	}
	return nil
}
