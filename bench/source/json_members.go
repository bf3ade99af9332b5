package source

import (
	"encoding/json"
	"strings"
	"unicode/utf8"
)

// membersOf returns the members of a JSON object, each value as it is written. It is twice
// as fast as [json.Unmarshal], which would parse even the values that nobody reads.
func membersOf(object []byte) (map[string]string, error) {
	if !json.Valid(object) {
		return nil, json.Unmarshal(object, new(json.RawMessage)) // which says where
	}
	text, members := string(object), map[string]string{}
	var key string
	depth, from := 0, 1 // the key or value at hand starts at from
	hasKey := false
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
		case c == '"':
			i = closingQuote(text, i)
		case c == '{' || c == '[':
			depth++
		case depth > 1 && (c == '}' || c == ']'):
			depth--
		case depth > 1:
		case c == ':':
			key, hasKey, from = plainJSON(strings.TrimSpace(text[from:i])), true, i+1
		case hasKey && (c == ',' || c == '}'):
			members[key] = strings.TrimSpace(text[from:i])
			hasKey, from = false, i+1
		}
	}
	return members, nil
}

// plainJSON returns the text of a valid JSON string, and any other value as it is written.
func plainJSON(value string) string {
	if value[0] != '"' {
		return value
	}
	if !strings.Contains(value, `\`) && utf8.ValidString(value) {
		return value[1 : len(value)-1]
	}
	var text string
	_ = json.Unmarshal([]byte(value), &text) // it is valid
	return text
}
