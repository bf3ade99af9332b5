package profile

import (
	"reflect"
	"testing"

	"github.com/stretchr/testify/require"

	"evcgw/hal/fieldbus"
	"evcgw/hal/yamlfile"
)

func TestFaultsOfBuses(t *testing.T) {
	const (
		traction = "period: 1s, signals: [{signal: traction, start: 8}]"
		brake    = "period: 100ms, signals: [{signal: emergency_brake, start: 0, active: low}]"
		database = "BO_ 1 M: 8 V\n SG_ P M : 0|2@1+ (1,0)\n SG_ S m1 : 8|2@1+ (1,0)\n SG_ Bad : 16|x\nVAL_ 1 S 0 \"Off\" 1 \"On\";\n" +
			"BO_ 3221225472 VECTOR__INDEPENDENT_SIG_MSG: 0 X\n"
	)
	can := func(keys string) string { return "can: {dbc: a.dbc, receive: [{" + keys + "}]}" }
	field := func(keys string) string { return can("id: 1, period: 1s, signals: [{" + keys + "}]") }
	block := func(keys string) string { return "can: ~, modbus: {receive: [{address: 0, " + keys + "}]}" }
	for keys, want := range map[string]string{
		can("id: 1, length: 65, " + traction):                                                     "length: must be 1 to 64",
		can("id: 1, length: 12, fd: false, " + traction):                                          "12 bytes need fd: true",
		can("pgn: 0xEF01, " + traction):                                                           "ends in 0x00 if the group has a destination",
		can("pgn: 0xFEF1, destination: 3, " + traction):                                           "is for all nodes",
		can("id: 1, source: 3, " + traction):                                                      "J1939 needs an extended identifier",
		"can: {send: [{pgn: 0xFF00, " + brake + "}]}":                                             "needs source",
		can("name: VECTOR__INDEPENDENT_SIG_MSG, " + traction):                                     "a.dbc:6: no frame carries",
		can("name: M, period: 1s, signals: [{signal: traction, name: Bad}]"):                      `a.dbc:4: SG_: expected the number of bits, found "x"`,
		can("name: M, counter: {name: S}, " + traction):                                           "S is multiplexed",
		can("name: M, period: 1s, signals: [{signal: traction, name: S, values: {Of: 0}}]"):       `unknown value name "Of": did you mean "Off"?`,
		can("name: M, period: 1s, signals: [{signal: traction, name: S, values: {On: 1, 1: 0}}]"): "the code 1 is given twice",
		field("signal: traction, start: 0, values: {Off: 0}"):                                     "no DBC file names this signal's values",
		field("signal: traction, start: 0, values: {0: maybe}"):                                   "use one of off, on",
		field("signal: brake_pressure, start: 0, bits: 16, float: true"):                          "a float has 32 or 64 bits",
		field("signal: brake_pressure, start: 0, bits: 8, min: 5, max: 1"):                        "leave the field no values",
		field("signal: direction, start: 0, bits: 2, active: low"):                                "is for a signal of one bit",
		field("signal: traction, start: 0, when: [{start: 0, bits: 2, is: 1}]"):                   "traction overlaps the multiplexer",
		field("signal: traction, start: 8, when: [{start: 0, bits: 2, is: 4}]"):                   "4 does not fit into 2 bits",

		"buses: {a: {}}": "tiu.buses.a: needs exactly one of can, udp, trdp, modbus",
		"buses: {A b: {can: {send: [{id: 1, " + brake + "}]}}}": "a bus's name is",
		"buses: {can: {can: {send: [{id: 1, " + brake + "}]}}}": "the port name tiu-can is used twice",

		"udp: {device: 127.0.0.1:5, send: [{" + brake + "}]}":                                "needs listen",
		"udp: {device: 127.0.0.1, listen: ':5', send: [{" + brake + "}]}":                    "is not an IPv4 address with a port",
		"udp: {send: [{" + brake + "}, {" + brake + "}]}":                                    "cannot be told from tiu.udp.send[0]",
		"trdp: {device: 239.1.1.1, send: [{com_id: 1, " + brake + "}]}":                      "put a multicast group under send_to",
		"trdp: {device: 0.0.0.0, send: [{com_id: 1, " + brake + "}]}":                        "names no host to send to",
		"trdp: {device: 127.0.0.2, stimulus: 127.0.0.2, send: [{com_id: 1, " + brake + "}]}": "needs the gateway's address",
		"trdp: {send: [{com_id: 1, " + brake + "}, {com_id: 1, " + brake + "}]}":             "ComId 1 at tiu.trdp.send is used twice",
		"trdp: {send: [{com_id: 1, length: 1433, " + brake + "}]}":                           "must be 1 to 1432",

		"modbus: {send: [{table: coils, address: 0, count: 1, " + brake + "}]}":                                                                       "needs a watchdog",
		"modbus: {watchdog: {time: 150ms}, send: [{table: coils, address: 0, count: 1, " + brake + "}]}":                                              "must be at least 200ms",
		"modbus: {send: [{table: discrete-inputs, address: 0, count: 1, " + brake + "}]}":                                                             "cannot be written",
		"modbus: {watchdog: {time: 1s}, send: [{table: coils, address: 0, count: 1, period: 100ms, signals: [{signal: emergency_brake, start: 0}]}]}": "must be active low",
		"modbus: {watchdog: {time: 1s, step: 300ms}, send: [{table: coils, address: 0, count: 1, " + brake + "}]}":                                    "a whole number of times",
		"modbus: {device: 'tcp://a:1'}":                                                                                           "must be HOST or HOST:PORT",
		block("table: input-registers, count: 126, " + traction):                                                                  "must be 1 to 125",
		block("table: discrete-inputs, count: 3, period: 1s, signals: [{signal: traction, start: 3}]"):                            "lies beyond the block's 3 items",
		block("table: input-registers, count: 2, period: 1s, signals: [{signal: traction, start: 7, bits: 16, byte_order: big}]"): "multiples of 16",
	} {
		_, err := Load(folder(t, "rack.yaml", "version: 1\nextends: loopback\ntiu: {"+keys+"}", "a.dbc", database))
		require.ErrorContains(t, err, want, keys)
		require.ErrorContains(t, err, "rack.yaml:3: ", keys)
	}
}

func TestDBCFileInOtherCodePages(t *testing.T) {
	const database = "BO_ 9 Odo: 8 V\n SG_ V : 0|16@1- (1,0) [0|0] \"km/h\" G\n SG_ A : 16|16@1- (1,0) [0|0] \"m/s\xB2\" G\n" +
		"CM_ \"Gr\xF6\xDFe\";\nCM_ \"\x95\x5C\";\nCM_ \"\x81\x8D\x90\";\nSIG_VALTYPE_ 9 V : 0;\n"
	p, err := Load(folder(t, "rack.yaml", `version: 1
extends: loopback
odometry: {can: {dbc: a.dbc, receive: [{name: Odo, period: 1s, signals: [{signal: speed, name: V}, {signal: acceleration, name: A}]}]}}`, "a.dbc", database))
	require.NoError(t, err)
	require.Equal(t, "m/s2", p.Odometry.CAN.Receive[0].Signals[1].Unit)
}

// A key that is added to a message on one bus must not be missing on CAN or on a serial line.
func TestMessageMirrorsThatOfFieldbus(t *testing.T) {
	tags := func(of reflect.Type) (tags []reflect.StructTag) {
		for _, f := range yamlfile.Fields(of) {
			tags = append(tags, f.Tag)
		}
		return tags
	}
	require.ElementsMatch(t, tags(reflect.TypeFor[fieldbus.Message]()), tags(reflect.TypeFor[Message]()))
	require.ElementsMatch(t, tags(reflect.TypeFor[fieldbus.SignalField]()), tags(reflect.TypeFor[SignalField]()))
	require.ElementsMatch(t, tags(reflect.TypeFor[fieldbus.Checksum]()), tags(reflect.TypeFor[Checksum]()))
}

func FuzzBuses(f *testing.F) {
	for _, name := range []string{"can-fd-rack", "modbus-rack", "trdp-rack"} {
		f.Add([]byte(read(f, "../../firmware-profiles/"+name+".yaml")))
	}
	f.Fuzz(func(t *testing.T, text []byte) {
		database := []byte(read(t, "../../firmware-profiles/can-fd-rack.dbc"))
		l := loader{read: func(string) ([]byte, error) { return database, nil }, files: map[string][]byte{"rack.yaml": text}}
		if _, err := l.load("rack.yaml", "rack.yaml"); err != nil {
			require.ErrorAs(t, err, new(*yamlfile.Error))
		}
	})
}
