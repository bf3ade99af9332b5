package main

import (
	"bytes"
	"encoding/binary"
	"encoding/hex"
	"net"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/gopacket/gopacket"
	"github.com/gopacket/gopacket/layers"
	"github.com/gopacket/gopacket/pcapgo"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/bench/sharedtest"
	"evcgw/bench/source"
	"evcgw/drivers/rig"
	"evcgw/drivers/rtm"
	"evcgw/hal"
	"evcgw/hal/capture"
	"evcgw/kernel/etcs"
)

// tcpCapture is what a tap between a train and its RBCs would record.
type tcpCapture struct {
	bytes.Buffer
	sent map[[2]byte]uint32
}

// add writes the bytes of one side in segments of at most 16.
func (c *tcpCapture) add(t *testing.T, at time.Duration, rbc byte, fromTrain bool, data []byte) {
	t.Helper()
	w := pcapgo.NewWriter(c)
	if c.sent == nil {
		c.sent = map[[2]byte]uint32{}
		require.NoError(t, w.WriteFileHeader(1<<16, layers.LinkTypeRaw))
	}
	const train = 99
	from, to, ports := rbc, byte(train), [2]layers.TCPPort{7911, 40000}
	if fromTrain {
		from, to, ports = to, from, [2]layers.TCPPort{ports[1], ports[0]}
	}
	for part := range slices.Chunk(data, 16) {
		buf := gopacket.NewSerializeBuffer()
		require.NoError(t, gopacket.SerializeLayers(buf, gopacket.SerializeOptions{FixLengths: true},
			&layers.IPv4{Version: 4, TTL: 9, Protocol: layers.IPProtocolTCP, SrcIP: net.IP{10, 0, 0, from}, DstIP: net.IP{10, 0, 0, to}},
			&layers.TCP{SrcPort: ports[0], DstPort: ports[1], Seq: c.sent[[2]byte{from, to}], Ack: c.sent[[2]byte{to, from}], ACK: true, Window: 9000},
			gopacket.Payload(part)))
		c.sent[[2]byte{from, to}] += uint32(len(part))
		size := len(buf.Bytes())
		require.NoError(t, w.WritePacket(gopacket.CaptureInfo{Timestamp: time.Unix(1e9, 0).Add(at), CaptureLength: size, Length: size}, buf.Bytes()))
	}
}

// tappedHandover returns the gateway's capture of a handover, and its radio traffic as a tap would record it.
func tappedHandover(t *testing.T) (own string, tapped []byte) {
	t.Helper()
	dir := t.TempDir()
	require.Equal(t, exitGood, evcgw(t, "", "bench", "--case", "3150100.1", "--capture", dir).status)
	own = filepath.Join(dir, "3150100.1-L2-FS.pcapng")
	reader, err := capture.Open(own)
	require.NoError(t, err)
	var tap tcpCapture
	for r, err := reader.Next(); err == nil; r, err = reader.Next() {
		if r.Link == rig.PortRTM && r.Traffic.Kind == hal.Bytes {
			tap.add(t, r.Time, byte(r.Traffic.Peer), r.Kind == capture.Sent, r.Traffic.Data)
		}
	}
	require.NoError(t, reader.Close())
	return own, tap.Bytes()
}

func TestEuroradioOverTCPGivesTheMessagesOfBothRBCs(t *testing.T) {
	own, tapped := tappedHandover(t)
	messages := func(file string) (lines []string) {
		got := evcgw(t, "", "decode", "--summary", file)
		require.Equal(t, exitGood, got.status, got.stderr)
		for line := range strings.Lines(got.stdout) {
			if _, rest, _ := strings.Cut(line, ", "); strings.Contains(rest, " RBC 84/") {
				lines = append(lines, rest[:len("from RBC 84/1")]+rest[strings.Index(rest, " s: "):])
			}
		}
		return lines
	}
	want := messages(own)
	require.Contains(t, strings.Join(want, ""), "from RBC 84/2")
	file := saved(t, "tap.pcap", string(tapped))
	assert.ElementsMatch(t, want, messages(file))
	assert.Contains(t, evcgw(t, "", "decode", file).stderr, "the MACs of RBC 84/2 are not checked")

	t.Run("in Wireshark", func(t *testing.T) {
		otherPort := strings.NewReplacer("\x1E\xE7\x9C\x40", "\x9C\x41\x9C\x40", "\x9C\x40\x1E\xE7", "\x9C\x40\x9C\x41") // 40001 for 7911
		assert.Equal(t, shownByDecode(t, file), shownByTshark(t, file))
		assert.Equal(t, shownByDecode(t, file), shownByTshark(t, saved(t, "other-port.pcap", otherPort.Replace(string(tapped)))))
	})
}

func TestAChangedMessageHasAWrongMAC(t *testing.T) {
	_, tapped := tappedHandover(t)
	refused := func(file []byte) (faults []string, notices string) {
		s, err := source.Open(bytes.NewReader(file), source.Options{
			Keys:   func(etcs.RBCID) (rtm.Keys, error) { return rtm.SimulatedKeys(0), nil },
			Notice: func(notice string) { notices += notice + "\n" },
		})
		require.NoError(t, err)
		for it := range s.Items() {
			if it.Err != nil {
				faults = append(faults, it.Err.Error())
			}
		}
		return faults, notices
	}
	faults, notices := refused(tapped)
	assert.Empty(t, faults)
	assert.Equal(t, "the MACs of RBC 84/1 are checked\nthe MACs of RBC 84/2 are checked\n", notices)

	const dataFromRBCAndMessage32 = "\x0B\x20\x02"
	tapped[bytes.Index(tapped, []byte(dataFromRBCAndMessage32))+4] ^= 1
	faults, _ = refused(tapped)
	assert.Equal(t, []string{"wrong MAC (Euroradio reason 4/1)"}, faults)
}

// The key, nonces and MACs are from the tests of heng222/RsspII, an independent implementation.
func TestMACsOfAForeignHandshakeAreCheckedWithTheKeyGiven(t *testing.T) {
	const key = "A345346898012ABFCDBE345678BFEA3212AE342145789850"
	ale := func(kind byte, body string) []byte {
		data, err := hex.DecodeString(body)
		require.NoError(t, err)
		packet := append(binary.BigEndian.AppendUint16(nil, uint16(8+len(data))), 2, 0x1A, 0, 7, 1, kind)
		crc := uint16(0xFFFF)
		for bit := range 64 {
			crc = crc<<1 ^ 0x1021*(crc>>15^uint16(packet[bit/8]>>(7-bit%8)&1))
		}
		return append(binary.BigEndian.AppendUint16(packet, crc), data...)
	}
	var tap tcpCapture
	tap.add(t, 0, 1, true, ale(1, "068AC002"+"068AC001"+"03"+"C2"+"8AC002"+"01"+"0F95EF4A6625A90D"))
	tap.add(t, 0, 1, false, ale(2, "068AC001"+"C5"+"8AC001"+"01"+"1FD3A1CE7B87E9B0"+"A6863393B93B510D"))
	tap.add(t, 0, 1, true, ale(3, "06"+"2E93894797EC2874"))
	tap.add(t, 0, 1, false, ale(3, "0B"+"1002800000FA02A00022"+"0000000000000000"))
	file := saved(t, "tap.pcap", tap.String())
	right, wrong := saved(t, "right.key", key), saved(t, "wrong.key", "F"+key[1:])
	rack := saved(t, "rack.yaml", "version: 1\nextends: loopback\nrtm:\n  bearer: tcp\n  rbcs:\n"+
		"    - {id: 555/1, address: '127.0.0.1:7911', kmac: {file: '"+right+"'}}\n")

	assert.Equal(t, exitGood, evcgw(t, "", "decode", file).status, "without a key nothing is checked")
	for _, args := range [][]string{{"--kmac", right}, {"--kmac", wrong, "--kmac", "555/1=" + right}, {"--profile", rack}} {
		got := evcgw(t, "", append([]string{"decode", "--summary", file}, args...)...)
		assert.Equal(t, exitRejected, got.status, got.stderr)
		assert.Equal(t, "frame 9, from RBC 555/1, 0.000 s: message 16 (Unconditional emergency stop); refused: wrong MAC (Euroradio reason 4/1)\n", got.stdout)
	}
	assert.Contains(t, evcgw(t, "", "decode", file, "--kmac", wrong).stderr, "the two ends hold different keys")
	assert.Equal(t, exitUsage, evcgw(t, "", "decode", file, "--kmac", "missing.key").status)
}

func TestOneJourneyInEveryFormOfCANLog(t *testing.T) {
	dir := sharedtest.Path(t, "findings/field")
	replay := func(file string, args ...string) outcome {
		return evcgw(t, "", append([]string{"replay", "--profile", filepath.Join(dir, "can-odo.yaml"), filepath.Join(dir, file)}, args...)...)
	}
	reference := replay("candump-reference.log")
	require.Contains(t, reference.stderr, "131 m")
	require.Regexp(t, `12\.70 s .* service brake commanded(?s).*13\.20 s .* emergency brake commanded`, reference.stdout)
	brakes := func(got outcome) (times []string) {
		assert.Equal(t, exitGood, got.status, got.stderr)
		for line := range strings.Lines(got.stdout) {
			if before, _, found := strings.Cut(line, " brake commanded"); found {
				times = append(times, before)
			}
		}
		return times
	}
	assert.Equal(t, brakes(reference), brakes(replay("candump-delta.log")))
	assert.Equal(t, brakes(reference), brakes(replay("odometry-socketcan.pcap")))
	assert.Equal(t, brakes(reference), brakes(replay("candump-two-buses.log", "--bus", "can0")))

	both := replay("candump-two-buses.log")
	assert.Equal(t, exitRejected, both.status)
	assert.Contains(t, both.stderr, `"can0" and "can1"; choose one with --bus`)
	assert.NotContains(t, both.stderr, "replayed")
}

func TestDecodeOfFieldFilesOfOtherToolsAndNewerTrains(t *testing.T) {
	for file, want := range map[string]string{
		"bare-messages-over-tcp.pcap": `(?s)NID_MESSAGE = 32 .*NID_MESSAGE = 3 .*NID_MESSAGE = 16 `,
		"bare-messages-over-udp.pcap": `(?s)NID_MESSAGE = 32 .*NID_MESSAGE = 3 .*NID_MESSAGE = 16 `,
		"b3r2-159-alone.txt":          `(?s)radio 2\.1\n.*NID_PACKET = 2 +# On-board supported`,
		"b3r2-nvmaxredadh-63.txt":     `A_NVMAXREDADH1 = 63 +# no maximum deceleration`,
		"b4-v34-position-report.txt":  `(?s)radio 2\.2\n.*M_LEVEL = 3 +# level 2`,
		"b4-v3-radio-network.txt":     `Q_NETWORKTYPE = \d.*\n +NID_MN = `,
	} {
		got := evcgw(t, "", "decode", sharedtest.Path(t, "findings/field/"+file))
		assert.Equal(t, exitGood, got.status, got.stderr)
		assert.Regexp(t, want, got.stdout)
		again := evcgw(t, got.stdout, "encode")
		for line := range strings.Lines(again.stdout) {
			assert.Contains(t, got.stdout, "# bits: "+line)
		}
		assert.Equal(t, exitGood, again.status, again.stderr)
	}
}
