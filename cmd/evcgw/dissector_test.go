package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/gopacket/gopacket"
	"github.com/gopacket/gopacket/pcapgo"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/bench/sharedtest"
	"evcgw/hal/capture"
	"evcgw/kernel/jru"
	"evcgw/kernel/language"
)

// tshark reads a file with the plugin and none of the user's settings.
func tshark(t *testing.T, file string, args ...string) string {
	t.Helper()
	dir := t.TempDir()
	t.Setenv("HOME", dir)
	t.Setenv("XDG_CONFIG_HOME", dir)
	t.Setenv("LC_ALL", "C.UTF-8")
	run := sharedtest.Peer(t, "tshark", "--version")
	plugin := evcgw(t, "", "dissector")
	require.Equal(t, exitGood, plugin.status)
	script := filepath.Join(dir, "etcs.lua")
	require.NoError(t, os.WriteFile(script, []byte(plugin.stdout), 0o600))
	out := run("", append([]string{"-n", "-X", "lua_script:" + script, "-r", file}, args...)...)
	require.Empty(t, regexp.MustCompile("Lua Error.*").FindString(out))
	return out
}

var shownVariable = regexp.MustCompile(`(?m)^ +([A-Z]+_[A-Z_0-9]+): (\d.*)$`)

// shownByTshark returns each variable of tshark -V as "NAME = value (meaning)".
func shownByTshark(t *testing.T, file string, args ...string) (variables []string) {
	t.Helper()
	for _, m := range shownVariable.FindAllStringSubmatch(tshark(t, file, append(args, "-V", "-Y", "etcs")...), -1) {
		variables = append(variables, m[1]+" = "+m[2])
	}
	return variables
}

// shownByDecode returns each variable of decode in the form of [shownByTshark].
func shownByDecode(t *testing.T, file string) (variables []string) {
	t.Helper()
	got := evcgw(t, "", "decode", "--format", "json", file)
	require.Equal(t, exitGood, got.status, got.stderr)
	for line := range strings.Lines(got.stdout) {
		var item struct {
			Fields []struct {
				Name, Meaning, Unit string
				Value               json.Number
			}
		}
		require.NoError(t, json.Unmarshal([]byte(line), &item))
		for _, f := range item.Fields {
			shown := fmt.Sprintf("%s = %s (%s)", f.Name, f.Value, strings.TrimSpace(f.Meaning+" "+f.Unit))
			variables = append(variables, strings.TrimSuffix(shown, " ()"))
		}
	}
	return variables
}

func TestWiresharkShowsAHandoverAsDecodeDoes(t *testing.T) {
	dir := t.TempDir()
	require.Equal(t, exitGood, evcgw(t, "", "bench", "--case", "3150100.1", "--capture", dir).status)
	file := filepath.Join(dir, "3150100.1-L2-FS.pcapng")
	want := shownByDecode(t, file)
	require.Contains(t, want, "NID_PACKET = 131 (RBC transition order)")
	assert.Equal(t, want, shownByTshark(t, file))

	filtered := tshark(t, file, "-Y", `etcs.nid_packet == 131 && etcs.q_dir.meaning != "reverse"`, "-T", "fields", "-e", "evcgw.rbc", "-e", "etcs.nid_rbc")
	assert.Equal(t, "84/1\t2\n\t2\n", filtered, "the RBC gives the order, and then the balise at the border")
}

// noise returns bits of which a quarter are ones, so that most values are valid and lists are short.
func noise(rng *rand.Rand) []byte {
	data := make([]byte, 400)
	for i := range data {
		data[i] = byte(rng.Uint32() & rng.Uint32() & (rng.Uint32() | rng.Uint32()))
	}
	return data
}

// withBits overwrites the bits of data from an offset on.
func withBits(data []byte, offset, bits int, value uint64) []byte {
	for i := range bits {
		at := offset + i
		data[at/8] = data[at/8]&^(0x80>>(at%8)) | byte(value>>(bits-1-i)&1)<<(7-at%8)
	}
	return data
}

// someTelegrams returns each packet number of a version with random content: as it
// comes, which ends in a fault, and with its length put right.
func someTelegrams(t *testing.T, rng *rand.Rand, v language.Version) (telegrams [][]byte) {
	t.Helper()
	for number := range uint8(255) {
		tries := 1
		if language.PacketVariables(number, false, v) != nil {
			tries = 6
		}
		for range tries {
			data := withBits(withBits(noise(rng), 0, 16, 0x8000|uint64(v)<<8), language.HeaderBits, 14, uint64(number)<<6|1<<4)
			sound, err := language.ComposeTelegram(language.Inputs(language.ExplainTelegram(data, nil).Fields), language.Unfilled, language.Defaults)
			if telegrams = append(telegrams, data); err == nil && tries > 1 {
				telegrams = append(telegrams, sound)
			}
		}
	}
	return telegrams
}

// someMessages returns sound messages of a version with random content, among them each packet from the train.
func someMessages(rng *rand.Rand, v language.Version) (messages [][]byte) {
	random := func(names []string) (inputs []language.Input) {
		for _, name := range names[1:] {
			inputs = append(inputs, language.Input{Name: name, Value: rng.Uint64N(2)})
		}
		return inputs
	}
	add := func(inputs []language.Input) {
		data, err := language.ComposeMessage(inputs, v, language.Defaults)
		for fault := new(language.Error); errors.As(err, &fault); {
			inputs = slices.Delete(inputs, fault.Input, fault.Input+1) // its qualifier left it out
			data, err = language.ComposeMessage(inputs, v, language.Defaults)
		}
		if e := language.ExplainRecorded(data, v, true, nil); e.Err == nil && e.Notes == nil {
			messages = append(messages, data)
		}
	}
	packet := func(number uint8, fromTrain bool) []language.Input {
		names := language.PacketVariables(number, fromTrain, v)
		if names == nil {
			return nil
		}
		return append([]language.Input{{Name: names[0], Value: uint64(number)}}, random(names)...)
	}
	for n := range 256 {
		id := language.MessageID(n)
		names := language.MessageVariables(id, v)
		if names == nil || id == language.MsgSystemVersion {
			continue
		}
		lists := [][]uint8{nil, {15}, {15, 21, 27}, {136, 12}}
		if id.FromTrain() {
			lists = [][]uint8{nil, {0}, {1}, {2}, {3}, {0, 4, 5, 44}, {0, 9}, {1, 10, 12}, {0, 10}, {0, 11}}
		}
		for _, numbers := range lists {
			inputs := append([]language.Input{{Name: names[0], Value: uint64(id)}}, random(names)...)
			for _, number := range numbers {
				inputs = append(inputs, packet(number, id.FromTrain())...)
			}
			add(inputs)
		}
	}
	return messages
}

func TestWiresharkReadsEveryLayoutOfEveryVersion(t *testing.T) {
	var file bytes.Buffer
	const user0 = 147
	w := pcapgo.NewWriter(&file)
	require.NoError(t, w.WriteFileHeader(1<<16, user0))
	var want []string
	add := func(r jru.Record, e language.Explanation) {
		data, err := new(jru.Encoder).Append([]byte{byte(capture.Recorded)}, &r)
		require.NoError(t, err)
		require.NoError(t, w.WritePacket(gopacket.CaptureInfo{Timestamp: time.Unix(1, 0), CaptureLength: len(data), Length: len(data)}, data))
		for _, f := range e.Fields {
			want = append(want, f.String())
		}
	}
	rng := rand.New(rand.NewPCG(15, 15))
	for _, v := range []language.Version{language.V11, language.V20, language.V21, language.V22, language.V23, language.V30, 0x40} {
		for _, data := range someTelegrams(t, rng, v) {
			add(jru.Record{Kind: jru.FromBalise, Data: data}, language.ExplainTelegram(data, nil))
		}
		for _, data := range someMessages(rng, v) {
			add(jru.Record{Kind: jru.FromRBC, Header: jru.Header{Version: v}, Data: data}, language.ExplainRecorded(data, v, true, nil))
		}
	}
	path := filepath.Join(t.TempDir(), "all.pcap")
	require.NoError(t, os.WriteFile(path, file.Bytes(), 0o600))
	got := shownByTshark(t, path)
	for i := range min(len(want), len(got)) {
		require.Equal(t, want[i], got[i], "after %q", want[max(0, i-12):i])
	}
	assert.Len(t, got, len(want))
	for _, name := range language.Variables() {
		if !slices.ContainsFunc(want, func(shown string) bool { return strings.HasPrefix(shown, name+" ") }) {
			t.Errorf("no item had %s", name)
		}
	}
}

func TestWiresharkShowsBareMessagesOnAChosenPort(t *testing.T) {
	for name, port := range map[string]string{"bare-messages-over-tcp.pcap": "tcp.port==7911", "bare-messages-over-udp.pcap": "udp.port==50010"} {
		file := sharedtest.Path(t, "findings/field/"+name)
		assert.Equal(t, shownByDecode(t, file), shownByTshark(t, file, "-d", port+",etcs"))
	}
	onTheRBCsPort := sharedtest.Path(t, "findings/field/bare-messages-over-tcp.pcap")
	assert.Equal(t, shownByDecode(t, onTheRBCsPort), shownByTshark(t, onTheRBCsPort))
}
