package source

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func FuzzMembersAreThoseOfTheStandardLibrary(f *testing.F) {
	for _, object := range []string{
		`{}`, `{ "a" : 1 , "b":[1,{"c":"}"}] }`, `{"a":"x\\","a":"\",:"}`, `{"\u0068ex":"\u0041\n","":null}`, "{\"\xFF\":\"\xFE\"}", `{"a":}`, `{"a":1}}`,
	} {
		f.Add(object)
	}
	f.Fuzz(func(t *testing.T, object string) {
		if !strings.HasPrefix(object, "{") {
			return
		}
		var want map[string]json.RawMessage
		got, err := membersOf([]byte(object))
		require.Equal(t, json.Unmarshal([]byte(object), &want), err)
		require.Len(t, got, len(want))
		for key, value := range want {
			require.Equal(t, string(value), got[key])
			var text string
			if value[0] == '"' && assert.NoError(t, json.Unmarshal(value, &text)) {
				assert.Equal(t, text, plainJSON(got[key]))
			}
		}
	})
}
