package main

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"evcgw/bench/importer"
	"evcgw/bench/scenario"
	"evcgw/hal/text"
)

func init() { commands = append(commands, importCommand) }

// documentFlags name the files that go with Subset-076 documents.
type documentFlags struct{ importer.Options }

func (d *documentFlags) addFlags(cmd *cobra.Command) {
	cmd.Flags().StringVar(&d.Overlay, "overlay", "", "a document's overlay, or a folder of overlays (default: NAME"+scenario.OverlaySuffix+" beside the document)")
	cmd.Flags().StringArrayVar(&d.Patterns, "patterns", nil, "a `file` of further patterns for the words of a document")
}

// load reads documents and scenarios, and tells on notices what has become of each document.
func (d *documentFlags) load(stdin io.Reader, notices io.Writer, paths []string) (*scenario.Library, error) {
	var documents, files []string
	for _, path := range paths {
		if !importer.IsDocument(path) {
			files = append(files, path)
		} else if !slices.Contains(documents, path) {
			documents = append(documents, path)
		}
	}
	if documents == nil && (d.Overlay != "" || d.Patterns != nil) {
		return nil, errors.New("--overlay and --patterns go only with a Subset-076 document")
	}
	others, err := scenario.Read(stdin, files...)
	if err != nil {
		return nil, err
	}
	library, features, err := importer.Load(documents, others, d.Options)
	if err == nil {
		describeFeatures(notices, "evcgw: ", features)
	}
	return library, err
}

func describeFeatures(out io.Writer, prefix string, features []*importer.Feature) {
	for _, f := range features {
		say := func(format string, args ...any) {
			fmt.Fprintln(out, text.Line(prefix+f.File+": "+fmt.Sprintf(format, args...)))
		}
		if f.Guessed {
			say("%s", text.GuessNotice)
		}
		for _, name := range f.Deleted {
			say("case %s is deleted, and is skipped", name)
		}
		steps, understood := 0, 0
		for _, c := range f.Cases {
			steps, understood = steps+c.Steps, understood+c.Understood
			for _, gap := range c.Gaps {
				say("case %s, %s", c.Name, gap)
			}
		}
		overlay := "no overlay"
		if f.Overlay != "" {
			overlay = "overlay " + f.Overlay
		}
		say("%d of %d steps understood (%d%%); live cases: %d; %s", understood, steps, 100*understood/max(steps, 1), len(f.Cases), overlay)
	}
}

type importSession struct {
	documentFlags
	into                    string
	overwrite, showPatterns bool
}

func importCommand() *cobra.Command {
	s := &importSession{}
	cmd := &cobra.Command{
		Use:   "import DOCUMENT... --into DIR",
		Short: "Write the cases of a Subset-076 document as scenarios",
		Long: "Reads features of Subset-076-5-2, as .docx or as text, and writes one scenario for each live case.\n" +
			"What is not understood becomes an item \"blocked\", which says what to write.",
		Example: "  evcgw import feature.docx --into scenarios\n  evcgw import --show-patterns",
		RunE:    s.run,
	}
	s.addFlags(cmd)
	cmd.Flags().StringVar(&s.into, "into", "", "the `folder` to write the scenarios into")
	cmd.Flags().BoolVar(&s.overwrite, "overwrite", false, "replace scenarios that have been edited since their import")
	cmd.Flags().BoolVar(&s.showPatterns, "show-patterns", false, "print the built-in table of patterns")
	return cmd
}

func (s *importSession) run(cmd *cobra.Command, documents []string) error {
	if s.showPatterns {
		_, err := cmd.OutOrStdout().Write(importer.StockPatterns())
		return err
	}
	if len(documents) == 0 || s.into == "" {
		return fmt.Errorf("a document and --into are needed; usage: %s", cmd.UseLine())
	}
	library, features, err := importer.Load(documents, nil, s.Options)
	if err != nil {
		return err
	}
	if err := os.MkdirAll(s.into, 0o777); err != nil {
		return fmt.Errorf("--into: %w", err)
	}
	files := claimOutputs(s.overwrite)
	defer files.release()
	for _, path := range library.Files {
		files.input("an input", path)
	}
	var cases []*importer.Case
	for _, f := range features {
		cases = append(cases, f.Cases...)
	}
	for _, c := range cases {
		if err := files.claim("--into", s.pathOf(c), s.overwrite || isAsImported(s.pathOf(c))); err != nil {
			return err
		}
	}
	for _, c := range cases {
		if err := files.save(s.pathOf(c), func(w io.Writer) error { _, err := w.Write(sealed([]byte(c.YAML()))); return err }); err != nil {
			return err
		}
		fmt.Fprintln(cmd.OutOrStdout(), text.Line("wrote "+s.pathOf(c)))
	}
	describeFeatures(cmd.OutOrStdout(), "", features)
	return nil
}

func (s *importSession) pathOf(c *importer.Case) string {
	return filepath.Join(s.into, c.Name+".yaml")
}

// sealed puts a line before a scenario by which a later import sees that nobody has edited it.
func sealed(content []byte) []byte {
	digest := sha256.Sum256(content)
	return append(fmt.Appendf(nil, "# Written by evcgw import (%x). A new import replaces this file unless it has been edited.\n", digest[:6]), content...)
}

func isAsImported(path string) bool {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() || info.Size() > 1<<24 {
		return false
	}
	whole, err := os.ReadFile(path)
	_, content, _ := strings.Cut(string(whole), "\n")
	return err == nil && bytes.Equal(whole, sealed([]byte(content)))
}
