package profile

import (
	"fmt"
	"log"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"evcgw/hal/fieldbus"
	"evcgw/hal/signals"
	"evcgw/hal/yamlfile"
	"evcgw/kernel"
	"evcgw/kernel/etcs"
)

// folder writes files, given as name and content in turn, and returns the first one's path.
func folder(t *testing.T, files ...string) string {
	dir := t.TempDir()
	for i := 0; i < len(files); i += 2 {
		path := filepath.Join(dir, files[i])
		require.NoError(t, os.MkdirAll(filepath.Dir(path), 0o700))
		require.NoError(t, os.WriteFile(path, []byte(files[i+1]), 0o600))
	}
	return filepath.Join(dir, files[0])
}

func read(t testing.TB, path string) string {
	data, err := os.ReadFile(path)
	require.NoError(t, err)
	return string(data)
}

func TestEveryBuiltInLoadsAndPacks(t *testing.T) {
	require.Equal(t, []string{
		"can-fd-rack", "can-rack", "loopback", "loopback-one-mobile", "modbus-rack", "polled-btm-rack", "serial-gpio-rack", "subset094", "trdp-rack",
	}, Names())
	for _, name := range Names() {
		p, err := Load(name)
		require.NoError(t, err, name)
		require.Equal(t, strings.HasSuffix(name, "-rack"), p.HasDevices(), name)
		p, err = p.Amend("scenario", []byte("vehicle: {engine: 77}"))
		require.NoError(t, err, name)
		again, err := Unpack(p.Pack())
		require.NoError(t, err, name)
		require.Equal(t, p, again, name)
		require.Equal(t, etcs.EngineID(77), again.KernelConfig().Engine)
	}
}

func TestLoopbackIsTheDefaultTrainWithEverySignal(t *testing.T) {
	p, err := Load("loopback")
	require.NoError(t, err)
	got, want := p.KernelConfig(), kernel.DefaultConfig()
	require.InDelta(t, 160, got.Train.MaxSpeed.KMH(), 1e-9)
	require.InDelta(t, 12, got.Accuracy.HighSpeed.KMH(), 1e-9)
	require.True(t, got.Train.Length == 200 && got.Train.BrakePercentage == 150 && got.Brakes.ServiceBrake)
	require.Equal(t, want.Accuracy.Proportional, got.Accuracy.Proportional)
	require.Equal(t, want.Automatic, got.Automatic)
	for s := range signals.Distance {
		require.Equal(t, s != signals.Forward && s != signals.Backward, p.Wired()[s], s.String())
	}
}

// The sample stays as it is for as long as version 1 is read.
func TestVersion1Sample(t *testing.T) {
	p, err := Load("testdata/v1/rack.yaml")
	require.NoError(t, err)
	m := p.TIU.CAN.Receive[0]
	require.Equal(t, uint32(0x18FF0001), *m.ID)
	require.True(t, m.Extended)
	require.Equal(t, SignalField{Signal: signals.BrakePressure, Field: Field{Name: "Pipe", Start: new(15), Bits: 10, ByteOrder: "big"}, Scale: 0.01, Unit: "bar", Coding: fieldbus.Coding{Min: new(0.0), Max: new(10.0)}}, m.Signals[0])
	require.Equal(t, 20*time.Millisecond, p.TIU.GPIO.Inputs[0].Debounce)
	require.Equal(t, "/dev/serial/by-id/btm", p.BTM.Device)
	cfg := p.KernelConfig()
	require.Equal(t, etcs.FreightInG, cfg.Train.Categories)
	require.Equal(t, etcs.Distance(700), cfg.Train.Length)
	require.Equal(t, 0.02, cfg.Accuracy.Proportional)
	require.Equal(t, kernel.EntryFixed, cfg.Entry)
}

// Each case changes the sample, and is reported on the line that was changed.
func TestFaultsNameFileAndLine(t *testing.T) {
	sample, database := read(t, "testdata/v1/rack.yaml"), read(t, "testdata/v1/rack.dbc")
	for _, c := range [][3]string{
		{"version: 1", "version: 2", `version "2" is not supported`},
		{"baud:", "buad:", `unknown key "buad": did you mean "baud"?`},
		{"baud: 57600", "parity: mark", `unknown value "mark"`},
		{"baud: 57600", "stop_bits: 1.5", "expected a whole number"},
		{"baud: 57600", "stimulus: /dev/serial/by-id/btm", "the serial port /dev/serial/by-id/btm is used twice"},
		{"checksum: crc32", "checksum: crc32, escape: 1", "only delimited frames are escaped"},
		{"cycle: 20ms", "cycle: 0s", "must be 1ms to 250ms"},
		{"length_m: 700", "length_m: 5000", "at most 4095"},
		{"entry: fixed", "brakes: {traction_cut_off: true}", "tiu has no traction_cut_off signal"},
		{"signal: cab_a", "signal: cab_c", `unknown signal "cab_c": did you mean "cab_a"?`},
		{"signal: cab_a", "signal: isolated", "isolated is an output, not an input"},
		{"signal: cab_a", "bit: 1, signal: cab_a", "cab_a has no bit 1"},
		{"debounce: 20ms", "discrepancy: 20ms", "needs a second channel"},
		{"service_brake, line: 5", "service_brake, line: 0", "line 0 of gpiochip0 is used twice; first at"},
		{"pulse: {line: 6}", "pulse: {line: 4}", "line 4 of gpiochip0 is used twice"},
		{"line: 4, active: low", "line: 4, active: high", "the emergency brake must be active low"},
		{"{signal: sleeping, start: 0}", "{signal: cab_a, start: 0}", "the input cab_a is used twice"},
		{"{signal: sleeping, start: 0}", "{signal: sleeping, start: 22}", "sleeping overlaps brake_pressure at bit 22"},
		{"{signal: sleeping, start: 0}", "{signal: sleeping, start: 32}", "does not fit into the message's 4 bytes"},
		{"{signal: sleeping, start: 0}", "{signal: sleeping, start: -9223372036854775808}", "does not fit"},
		{"{signal: sleeping, start: 0}", "{signal: sleeping, start: 0, signed: true}", "cannot hold both 0 and 1"},
		{"{signal: sleeping, start: 0}", "{signal: sleeping, start: 0, values: {0: 0, 2: 1}}", "the code 2 does not fit into 1 bits"},
		{"{signal: sleeping, start: 0}", "{signal: sleeping}", "needs start"},
		{"name: Pipe", "name: Pype", `unknown signal of Status "Pype": did you mean "Pipe"?`},
		{"name: Pipe", "name: Pipe, unit: km/h", `brake_pressure cannot be given in "km/h"`},
		{"name: Pipe", "name: Pipe, scale: 2", "the DBC file gives signed, scale and offset"},
		{"name: Status", "name: State", `unknown DBC message "State"`},
		{"dbc: rack.dbc", "dbc: absent.dbc", "absent.dbc"},
		{"period: 200ms", "period: 200ms, checksum: {start: 4, kind: xor8}", "a checksum must fill whole bytes"},
		{"id: 0x200", "id: 0x800", "a standard identifier is at most 0x7FF"},
		{"id: 0x200", "id: 0x18FF0001, extended: true", "the extended identifier 0x18FF0001 on can0 is used twice"},
		{"period: 200ms", "period: 10ms", "is shorter than the cycle"},
		{"period: 200ms", "period: 200ms, timeout: 200ms", "must be longer than the period"},
		{"kmac: {env: KMAC}", "kmac: {}", "a real link has no default key"},
	} {
		before, _, found := strings.Cut(sample, c[0])
		require.True(t, found, c[0])
		path := folder(t, "rack.yaml", strings.Replace(sample, c[0], c[1], 1), "rack.dbc", database)
		_, err := Load(path)
		require.ErrorContains(t, err, c[2])
		require.ErrorContains(t, err, fmt.Sprintf("%s:%d: ", filepath.ToSlash(path), 1+strings.Count(before, "\n")), c[1])
	}
}

func TestFaultsOfTheWhole(t *testing.T) {
	for keys, want := range map[string]string{
		"tiu: {gpio: {outputs: [{signal: service_brake, line: 17, active: low}]}}": "rack.yaml:3: tiu: there is no emergency_brake output",
		"odometry: {can: ~}":        "rack.yaml:3: odometry: needs exactly one of",
		"btm: {stimulus: /dev/far}": "rack.yaml:3: btm.stimulus: needs a device",
		"adaptor: {links: [{interfaces: [TIU-1], device: /dev/lab}]}":                                                     "the adaptor is the train interface",
		"odometry: {can: {receive: [{id: 1, period: 1s, signals: [{signal: distance, start: 0, bits: 8}]}]}}":             "the counter wraps after 256 m",
		"tiu: {can: ~}\nodometry: {can: {receive: [{id: 1, period: 1s, signals: [{signal: speed, start: 0, bits: 8}]}]}}": "an unsigned speed has no direction",
		"tiu: {can: {dbc: bad.dbc, receive: [{name: Status, period: 1s, signals: []}]}}":                                  `bad.dbc:2: BO_: expected the identifier, found "x"`,
	} {
		_, err := Load(folder(t, "rack.yaml", "version: 1\nextends: loopback\n"+keys, "bad.dbc", "\nBO_ x Status: 8 V"))
		require.ErrorContains(t, err, want)
	}
	_, err := Load("lopback")
	require.EqualError(t, err, `there is no such file, and it is an unknown built-in profile "lopback": did you mean "loopback"?`)
}

func TestExtendsFindsEachFileBesideTheOneThatNamesIt(t *testing.T) {
	path := folder(t, "mine.yaml", "version: 1\nextends: lab/rack.yaml\nbtm: {device: ~}\nrtm:\n",
		"lab/rack.yaml", read(t, "testdata/v1/rack.yaml"), "lab/rack.dbc", read(t, "testdata/v1/rack.dbc"))
	p, err := Load(path)
	require.NoError(t, err)
	require.Equal(t, Serial{Baud: 57600}, p.BTM.Serial)
	require.Empty(t, p.RTM.RBCs)
	require.NoError(t, os.RemoveAll(filepath.Dir(path)))
	_, err = Unpack(p.Pack())
	require.NoError(t, err, "a packed profile needs no file")

	path = folder(t, "mine.yaml", "version: 1\nextends: lab/rack.yaml\n",
		"lab/rack.yaml", strings.Replace(read(t, "testdata/v1/rack.yaml"), "env: KMAC", "file: a.key", 1), "lab/rack.dbc", read(t, "testdata/v1/rack.dbc"))
	p, err = Load(path)
	require.NoError(t, err)
	require.Equal(t, filepath.Join(filepath.Dir(path), "lab"), p.Dir, "key files lie beside the profile that lists the RBCs")

	_, err = Load(folder(t, "a.yaml", "version: 1\nextends: b.yaml", "b.yaml", "version: 1\nextends: a.yaml"))
	require.ErrorContains(t, err, "extends: the profiles form a circle")
}

func TestShippedSchemaIsCurrent(t *testing.T) {
	require.JSONEq(t, string(Schema()), read(t, "../../firmware-profiles/profile.schema.json"),
		"run: go run ./cmd/evcgw profile --schema > firmware-profiles/profile.schema.json")
}

func TestEverySignalIsDocumented(t *testing.T) {
	page := read(t, "../../docs/profiles.md")
	for s := range signals.TrainType + 1 {
		name := s.String()
		if s >= signals.PantographAhead && s < signals.Distance {
			name = name[:strings.LastIndex(name, "_")]
		}
		require.Contains(t, page, "`"+name)
	}
}

func FuzzProfile(f *testing.F) {
	f.Add([]byte(read(f, "testdata/v1/rack.yaml")), []byte(read(f, "testdata/v1/rack.dbc")))
	f.Fuzz(func(t *testing.T, text, database []byte) {
		l := loader{read: func(string) ([]byte, error) { return nil, os.ErrNotExist }, files: map[string][]byte{"rack.yaml": text, "rack.dbc": database}}
		p, err := l.load("rack.yaml", "rack.yaml")
		if err != nil {
			require.ErrorAs(t, err, new(*yamlfile.Error))
			return
		}
		require.NoError(t, new(p.KernelConfig()).Validate())
	})
}

func ExampleParse() {
	_, err := Parse("rack.yaml", []byte("version: 1\nextends: loopback\nvehicle: {mobiles: 3}\n"))
	fmt.Println(err)
	p, err := Parse("rack.yaml", []byte("version: 1\nextends: loopback\nbtm: {device: /dev/ttyUSB0}\n"))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(p.BTM.Device, p.BTM.Bits, p.Cycle)
	// Output:
	// rack.yaml:3: vehicle.mobiles: must be 0, 1 or 2
	// /dev/ttyUSB0 shaped 100ms
}
