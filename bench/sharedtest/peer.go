package sharedtest

import (
	"bytes"
	"os"
	"os/exec"
	"strings"
	"testing"
)

// Peer checks that another party's program runs with the probe's arguments. If not, it
// skips the test, or fails it when EVCGW_REQUIRE_SHARED is set. The function that it
// returns runs the program on an input, and gives its standard output.
func Peer(tb testing.TB, program string, probe ...string) func(input string, args ...string) string {
	tb.Helper()
	if err := exec.CommandContext(tb.Context(), program, probe...).Run(); err != nil {
		if os.Getenv("EVCGW_REQUIRE_SHARED") != "" {
			tb.Fatalf("%s %q is required: %v", program, probe, err)
		}
		tb.Skipf("needs %s %q", program, probe)
	}
	return func(input string, args ...string) string {
		tb.Helper()
		var complaints bytes.Buffer
		cmd := exec.CommandContext(tb.Context(), program, args...)
		cmd.Stdin, cmd.Stderr = strings.NewReader(input), &complaints
		out, err := cmd.Output()
		if err != nil {
			tb.Fatalf("%s: %v\n%s", program, err, &complaints)
		}
		return string(out)
	}
}
