package profile_test

import (
	"fmt"
	"io/fs"
	"runtime"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	firmware "evcgw/firmware-profiles"
	"evcgw/hal/profile"
	"evcgw/hal/yamlfile"
)

// respell writes a tree as YAML in which the list swollen has its first item many times.
func respell(n, swollen *yamlfile.Node) string {
	var parts []string
	for _, e := range n.Entries {
		parts = append(parts, fmt.Sprintf("%q: %s", e.Key, respell(e.Value, swollen)))
	}
	for _, item := range n.Items {
		parts = append(parts, respell(item, swollen))
	}
	switch {
	case n == swollen:
		return "[&again " + parts[0] + strings.Repeat(", *again", min(4000, 100_000/len(parts[0]))) + "]"
	case n.Kind == yamlfile.List:
		return "[" + strings.Join(parts, ", ") + "]"
	case n.Kind == yamlfile.Map:
		return "{" + strings.Join(parts, ", ") + "}"
	case n.Kind == yamlfile.Null:
		return "~"
	}
	return fmt.Sprintf("%q", n.Text)
}

// firstLists notes the first list under each path of keys.
func firstLists(n *yamlfile.Node, path string, found map[string]*yamlfile.Node) {
	if len(n.Items) > 0 && found[path] == nil {
		found[path] = n
	}
	for _, item := range n.Items {
		firstLists(item, path+"[]", found)
	}
	for _, e := range n.Entries {
		firstLists(e.Value, path+"."+e.Key, found)
	}
}

func TestNoListOfAProfileIsCheckedInQuadraticMemory(t *testing.T) {
	if testing.Short() {
		t.Skip("parses hundreds of large files in one goroutine")
	}
	texts := map[string][]byte{
		"radio":   []byte(`{version: 1, extends: loopback, rtm: {bearer: tcp, rbcs: [{id: 1/1, address: "a:1", kmac: {env: A}}]}}`),
		"adaptor": []byte(`{version: 1, extends: subset094, adaptor: {links: [{interfaces: [SIM], listen: "127.0.0.1:1"}]}}`),
	}
	for _, name := range profile.Names() {
		var err error
		texts[name], err = fs.ReadFile(firmware.Files, name+".yaml")
		require.NoError(t, err)
	}
	for name, text := range texts {
		root, err := yamlfile.Parse(name, text)
		require.NoError(t, err)
		lists := map[string]*yamlfile.Node{}
		firstLists(root, "", lists)
		for path, list := range lists {
			swollen := []byte(respell(root, list))
			var before, after runtime.MemStats
			runtime.ReadMemStats(&before)
			_, _ = profile.Parse("built-in:/swollen.yaml", swollen) // most are refused, and some may be sound
			runtime.ReadMemStats(&after)
			assert.Less(t, (after.TotalAlloc-before.TotalAlloc)>>20, uint64(100), "MiB for %s%s", name, path)
		}
	}
}
