package main

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestAKeyInTheWrongPlaceIsNeverEchoed(t *testing.T) {
	t.Parallel()
	const key = "5a69c3d2e1f0a1b2c3d4e5f60718293a4b5c6d7e8f90abcd"
	const head = "version: 1\nextends: loopback\nrtm:\n  rbcs:\n    - id: 1/1\n      address: 127.0.0.1:1\n"
	colons := key[:2]
	for i := 2; i < len(key); i += 2 {
		colons += ":" + key[i:i+2]
	}
	check := func(text, says string, args ...string) {
		got := evcgw(t, "", append(args, "--profile", savedIn(t, t.TempDir(), "p.yaml", text))...)
		assert.Equal(t, exitUsage, got.status, text)
		assert.Regexp(t, says, got.stderr, text)
		assert.NotRegexp(t, `(?i)5a:?69|c3:?d4|90:?ab|WmnD|2Pk`, got.stdout+got.stderr, text)
	}
	for _, secret := range []string{"kmac", "psk"} {
		other := "      " + map[string]string{"kmac": "psk", "psk": "kmac"}[secret] + ": {env: OTHER}\n      " + secret
		for _, spelling := range []string{key, strings.ToUpper(key), "0x" + key, `"` + colons + `"`, key[:20] + "g" + key[21:]} {
			for _, form := range []string{": KEY", ": {file: KEY}", ": {env: KEY}", ": {KEY}", ": [KEY]", ": {hex: KEY}", ": {file: [KEY]}", ": {file:KEY}", ": *KEY", ": !KEY x", " KEY: 1"} {
				for _, command := range []string{"run", "doctor"} {
					check(head+other+strings.Replace(form, "KEY", spelling, 1)+"\n", `p\.yaml:8: `, command, "--for", "1ms")
				}
			}
		}
		for _, form := range []string{": {file: keys/" + key + "/rbc-one.kmac}", ": {env: WmnD0uHwobLD1OX2Pk/4YKTpLXG1+j5CrzQ==}"} {
			check(head+other+form+"\n", `p\.yaml:\d: (?s:.*)could be a key`, "run", "--for", "1ms")
		}
	}
	check("version: 1\nextends: loopback\n", "--dmi-token-file", "run", "--dmi", ":0", "--dmi-token-file", key)

	dir := t.TempDir()
	savedIn(t, dir, key, key)
	named := savedIn(t, dir, "p.yaml", head+"      bearer: tcp\n      kmac: {file: "+key+"}\n")
	assert.Equal(t, exitGood, evcgw(t, "", "run", "--for", "1ms", "--profile", named).status, "a file may have such a name")
}
