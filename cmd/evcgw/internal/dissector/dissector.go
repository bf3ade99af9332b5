// Package dissector makes the Wireshark plugin. The tables of the ETCS language come
// from its one declaration; the Lua files here read bits by those tables, and find
// the telegrams and messages in captures and in Euroradio over TCP.
package dissector

import (
	_ "embed" // the Lua files
	"fmt"
	"slices"
	"strings"

	"evcgw/hal/capture"
	"evcgw/kernel/jru"
	"evcgw/kernel/language"
)

var (
	//go:embed read.lua
	readLua string
	//go:embed show.lua
	showLua string
	//go:embed carriers.lua
	carriersLua string
)

const heading = `-- ETCS for Wireshark, written by "evcgw dissector". Do not edit it: write it again.
-- Save it as etcs.lua in the folder that Help > About > Folders calls "Personal Lua Plugins",
-- or run: tshark -X lua_script:etcs.lua -V -r FILE
`

// Plugin returns the plugin's source.
func Plugin() (string, error) {
	records, err := recordTable()
	if err != nil {
		return "", err
	}
	tables := fmt.Sprintf("local language = %s\n\nlocal records = %s\n\nlocal kinds = {received = %d, sent = %d, recorded = %d, announced = %d}\n",
		language.LuaTable(), records, capture.Received, capture.Sent, capture.Recorded, capture.Announced)
	return strings.Join([]string{heading, tables, readLua, showLua, carriersLua}, "\n"), nil
}

// recordTable gives, for each juridical record that carries a telegram or message, the
// bit offsets of that, of the operated version and of the RBC's identity.
func recordTable() (string, error) {
	var rows []string
	for _, kind := range []jru.Kind{jru.FromBalise, jru.FromLoop, jru.FromRBC, jru.ToRBC} {
		data, err := new(jru.Encoder).Append(nil, &jru.Record{Kind: kind, Header: jru.Header{Version: language.V20}, Data: []byte{0}})
		if err != nil {
			return "", err
		}
		e := jru.Explain(data, nil)
		own := e.Fields[:e.Carried]
		last := own[len(own)-1]
		version := own[slices.IndexFunc(own, func(f language.Field) bool { return f.Name == "M_VERSION" })]
		row := fmt.Sprintf("[%d] = {content = %d, version = %d", kind, last.Offset+last.Bits, version.Offset)
		if kind == jru.FromRBC || kind == jru.ToRBC {
			row += fmt.Sprintf(", rbc = %d", own[e.Body].Offset)
		}
		rows = append(rows, row+"}")
	}
	return "{" + strings.Join(rows, ", ") + "}", nil
}
