package scenario_test

import (
	"encoding/json"
	"io/fs"
	"os"
	"strings"
	"testing"

	"github.com/goccy/go-yaml"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/bench/scenario"
	"evcgw/bench/scenarios"
	"evcgw/bench/sharedtest"
	"evcgw/bench/srs"
)

// validate prints the name of each document that the schema refuses.
const validate = `
import json, sys, jsonschema
given = json.load(sys.stdin)
jsonschema.Draft7Validator.check_schema(given["Schema"])
validator = jsonschema.Draft7Validator(given["Schema"])
for name, document in given["Documents"]:
    if not validator.is_valid(document):
        print(name)
`

func TestSchemaTakesEveryScenarioAndRefusesSlips(t *testing.T) {
	if testing.Short() {
		t.Skip("gives the whole suite to a peer")
	}
	python := sharedtest.Peer(t, "/usr/bin/python3", "-c", "import jsonschema")
	var documents [][2]json.RawMessage
	add := func(name, text string) {
		for part := range strings.SplitSeq(text, "\n---\n") {
			document, err := yaml.YAMLToJSON([]byte(part))
			require.NoError(t, err, name)
			quoted, err := json.Marshal(name)
			require.NoError(t, err)
			documents = append(documents, [2]json.RawMessage{quoted, document})
		}
	}
	for _, files := range []fs.FS{scenarios.Files, srs.Files, os.DirFS("testdata"), os.DirFS("../testdata/language")} {
		require.NoError(t, fs.WalkDir(files, ".", func(name string, _ fs.DirEntry, err error) error {
			if err != nil || !strings.HasSuffix(name, ".yaml") {
				return err
			}
			data, err := fs.ReadFile(files, name)
			add(name, string(data))
			return err
		}))
	}
	slips := []string{
		"{expcet: {mode: FS}}", "{tiu: {cab: C}}", "{tiu: {sleeping: 3}}", "{rbc: {message: 24, M_AKC: 1}}", "{rbc: {mesage: 24}}",
		"{balise: {packets: {D_TSR: 1}}}", "{authority: {speed: 40km/h}}", "{wait: 1s, when: {modes: XX}}", "{let: {Border: 1m}}",
		"{for_each: {n: {from: 1}}, wait: 1s}", "{wait: 1s}\nvehicle: {mobile: 1}", "{wait: 1s}\nversion: 2",
	}
	for _, slip := range slips {
		add(strings.ReplaceAll(slip, "\n", " "), head+"  - "+slip)
	}
	input, err := json.Marshal(struct {
		Schema    json.RawMessage
		Documents [][2]json.RawMessage
	}{scenario.Schema(), documents})
	require.NoError(t, err)
	refused := python(string(input), "-c", validate)
	assert.Equal(t, strings.ReplaceAll(strings.Join(slips, "|"), "\n", " ")+"|", strings.ReplaceAll(refused, "\n", "|"))
}
