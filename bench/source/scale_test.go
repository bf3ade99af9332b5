package source_test

import (
	"fmt"
	"os"
	"runtime"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"evcgw/bench/source"
)

// BenchmarkEngineersFiles shows time and memory for a file of each format, and for one
// ten times as long.
func BenchmarkEngineersFiles(b *testing.B) {
	record, export := bareRecords(b)[32], strings.Split(sample(b, "jru-export.csv"), "\n")
	for format, write := range map[string]func(n int) string{
		"records": func(n int) string { return "HEADER" + strings.Repeat(record, n) },
		"export":  func(n int) string { return export[0] + "\n" + strings.Repeat(export[33]+"\n", n) },
		"xml": func(n int) string {
			return "<l>" + strings.Repeat(`<b name="A" km="1.5"><telegram>`+first+"</telegram></b>", n) + "</l>"
		},
		"xlsx": func(n int) string {
			var rows strings.Builder
			for i := range n {
				fmt.Fprintf(&rows, `<row><c t="s"><v>%d</v></c></row>`, i)
			}
			return workbookOf(b, rows.String(), strings.Repeat("<si><t>"+first+"</t></si>", n))
		},
	} {
		for _, n := range []int{10_000, 100_000} {
			b.Run(fmt.Sprint(format, "-", n), func(b *testing.B) {
				path := b.TempDir() + "/file"
				require.NoError(b, os.WriteFile(path, []byte(write(n)), 0o600))
				var live runtime.MemStats
				for b.Loop() {
					f, err := os.Open(path)
					require.NoError(b, err)
					s, err := source.Open(f, source.Options{})
					require.NoError(b, err)
					count := 0
					for it := range s.Items() {
						if count++; count == n-1 && it.Err == nil {
							runtime.GC()
							runtime.ReadMemStats(&live)
						}
					}
					require.Equal(b, n, count)
					require.NoError(b, f.Close())
				}
				b.ReportMetric(float64(live.HeapAlloc)/1e6, "live-MB")
			})
		}
	}
}
