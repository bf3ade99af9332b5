package main

import (
	"fmt"
	"io"
	"net/http"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/bench/sharedtest"
)

// TestEvcgwProcess is the command evcgw, with the arguments that follow "--".
func TestEvcgwProcess(t *testing.T) {
	if os.Getenv("EVCGW_TEST_PROCESS") == "" {
		t.Skip("other tests run this as a process of its own")
	}
	os.Args = os.Args[slices.Index(os.Args, "--"):]
	main()
	os.Exit(exitGood)
}

func TestPytestExampleDrivesTheGateway(t *testing.T) {
	python := sharedtest.Peer(t, "/usr/bin/python3", "-m", "pytest", "--version")
	t.Setenv("EVCGW_TEST_PROCESS", "1")
	t.Setenv("EVCGW", fmt.Sprintf("%q -test.run=^TestEvcgwProcess$ --", os.Args[0]))
	assert.Contains(t, python("", "-B", "-m", "pytest", "-p", "no:cacheprovider", "../../docs/examples/test_gateway.py"), "1 passed")
}

func TestControlBeyondLoopbackNeedsAToken(t *testing.T) {
	got := evcgw(t, "", "run", "--control", "0.0.0.0:0", "--for", "1ms")
	assert.Equal(t, exitUsage, got.status)
	assert.Contains(t, got.stderr, "needs a token: set EVCGW_CONTROL_TOKEN")
}

func TestControlWorksBesideAScriptAndADriver(t *testing.T) {
	t.Parallel()
	const token = "0123456789abcdef"
	run := inBackground(t, "run", "--control", ":0", "--control-token-file", saved(t, "token", token), "--driver", "L1", "--script", "-")
	url := "http://" + run.await(`"interface":"control","address":"(127\.0\.0\.1:\d+)"`) + "/v1/steps"
	run.tell("wait")
	for bearer, want := range map[string]string{"": "needs its token", token: `{"verdict":"passed","reason":""`} {
		request, err := http.NewRequestWithContext(t.Context(), http.MethodPost, url, strings.NewReader(`[{"tiu":{"cab":"A"}}, {"expect":{"mode":"SR"},"within":"50s"}]`))
		require.NoError(t, err)
		request.Header.Set("Authorization", "Bearer "+bearer)
		request.Close = true
		response, err := http.DefaultClient.Do(request)
		require.NoError(t, err)
		body, err := io.ReadAll(response.Body)
		require.NoError(t, err)
		require.NoError(t, response.Body.Close())
		assert.Contains(t, string(body), want)
	}
	assert.Equal(t, exitGood, run.stop())
}

func TestDriverStartsAMissionWhenTheFacilityOpensADesk(t *testing.T) {
	t.Parallel()
	run := inBackground(t, "run", "--profile", "subset094", "--driver", "L1")
	f := connectFacility(t, run, "SIM", "TIU-1")
	for range 2 {
		f.send("SIM", fmt.Sprintf("%x", packTestMessage(2, 32, 0, 2, 1)))
		f.send("TIU-1", fmt.Sprintf("%x", packTestMessage(10, 2, 2, 2, 2, 2, 2, 3, 2, 3, 2, 2, 2, 2, 2)))
		run.await(`"mode":"SB"`, `"mode":"SR"`)
		f.send("SIM", fmt.Sprintf("%x", packTestMessage(2, 32, 0, 2, 2)))
		run.await(`"mode":"NP"`)
	}
}
