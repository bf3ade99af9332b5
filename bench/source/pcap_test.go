package source_test

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"math/rand/v2"
	"net"
	"runtime"
	"slices"
	"testing"
	"time"

	"github.com/gopacket/gopacket"
	"github.com/gopacket/gopacket/layers"
	"github.com/gopacket/gopacket/pcapgo"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/bench/source"
)

// Messages 32, 16 and 155.
var (
	versionMessage = unhex("2002C00000FA02A0002800")
	stopMessage    = unhex("1002800000FA02A00022")
	callMessage    = unhex("9B02800000FA000499C0")
)

// overIP returns a packet from host 10.0.0.from to the other of hosts 1 and 2.
func overIP(from byte, transport gopacket.SerializableLayer, payload []byte) []byte {
	ip := &layers.IPv4{Version: 4, TTL: 9, SrcIP: net.IP{10, 0, 0, from}, DstIP: net.IP{10, 0, 0, 3 - from}, Protocol: layers.IPProtocolTCP}
	if _, udp := transport.(*layers.UDP); udp {
		ip.Protocol = layers.IPProtocolUDP
	}
	buf := gopacket.NewSerializeBuffer()
	if err := gopacket.SerializeLayers(buf, gopacket.SerializeOptions{FixLengths: true}, ip, transport, gopacket.Payload(payload)); err != nil {
		panic(err)
	}
	return buf.Bytes()
}

func segment(from byte, sequence, acknowledged uint32, payload []byte) []byte {
	return overIP(from, &layers.TCP{SrcPort: 5000, DstPort: 5000, Seq: sequence, Ack: acknowledged, ACK: acknowledged != 0}, payload)
}

func datagram(from byte, payload []byte) []byte {
	return overIP(from, &layers.UDP{SrcPort: 5000, DstPort: 5000}, payload)
}

// pcap returns a classic capture with one packet a second.
func pcap(link layers.LinkType, packets ...[]byte) string {
	var file bytes.Buffer
	w := pcapgo.NewWriterNanos(&file)
	_ = w.WriteFileHeader(1<<16, link) // into memory
	for i, p := range packets {
		_ = w.WritePacket(gopacket.CaptureInfo{Timestamp: time.Unix(int64(1e9+i), 0), CaptureLength: len(p), Length: len(p)}, p)
	}
	return file.String()
}

// pcapng is [pcap] in the newer format.
func pcapng(link layers.LinkType, packets ...[]byte) string {
	var file bytes.Buffer
	w, _ := pcapgo.NewNgWriterInterface(&file, pcapgo.NgInterface{Name: "vcan3", LinkType: link}, pcapgo.NgWriterOptions{}) // into memory
	for i, p := range packets {
		_ = w.WritePacket(gopacket.CaptureInfo{Timestamp: time.Unix(int64(1e9+i), 0), CaptureLength: len(p), Length: len(p)}, p)
	}
	_ = w.Flush()
	return file.String()
}

// messagesOf returns each item as its frame, time, label and number or fault, and then the notices.
func messagesOf(t *testing.T, file string) (lines []string) {
	t.Helper()
	var notices []string
	items, err := read(file, source.Options{Notice: func(notice string) { notices = append(notices, notice) }})
	require.NoError(t, err)
	for _, it := range items {
		if it.Err != nil {
			lines = append(lines, fmt.Sprintf("%s: %v", it.Where(), it.Err))
		} else {
			lines = append(lines, fmt.Sprintf("%s %v %s: %d", it.Where(), *it.Time, it.Label, it.Data[0]))
		}
	}
	return append(lines, notices...)
}

func TestBareMessagesInEveryKindOfCapture(t *testing.T) {
	packets := [][]byte{datagram(1, callMessage), datagram(2, slices.Concat(versionMessage, stopMessage)), datagram(2, stopMessage[:9])}
	want := []string{
		"frame 1 0s to RBC 10.0.0.2:5000: 155", "frame 2 1s from RBC 10.0.0.2:5000: 32", "frame 2 1s from RBC 10.0.0.2:5000: 16",
		"frame 3: the datagram does not end with a whole message",
	}
	for link, header := range map[layers.LinkType][]byte{
		layers.LinkTypeRaw: nil, layers.LinkTypeIPv4: nil, layers.LinkTypeNull: {2, 0, 0, 0},
		layers.LinkTypeEthernet:  unhex("020000000001020000000002" + "81000005" + "0800"), // with a VLAN tag
		layers.LinkTypeLinuxSLL:  unhex("00000001000602000000000200000800"),
		layers.LinkTypeLinuxSLL2: unhex("0800000000000002000100060200000000020000"),
	} {
		var framed [][]byte
		for _, p := range packets {
			framed = append(framed, slices.Concat(header, p))
		}
		assert.Equal(t, want, messagesOf(t, pcap(link, framed...)), link)
		assert.Equal(t, want, messagesOf(t, pcapng(link, framed...)), link)
	}
	assert.Contains(t, messagesOf(t, pcap(230, packets...)), "packets of link type 230 cannot be read")
	for _, file := range []string{pcap(layers.LinkTypeRaw, packets...), pcapng(layers.LinkTypeRaw, packets...)} {
		for _, cut := range []int{1, len(packets[2]), len(packets[2]) + 3} {
			assert.Equal(t, append(want[:3:3], "the capture stops short; it is read up to its last complete packet, number 2"), messagesOf(t, file[:len(file)-cut]))
		}
	}
}

func TestAStreamIsReadHoweverItIsCutRepeatedAndShuffled(t *testing.T) {
	stream := bytes.Repeat(slices.Concat(versionMessage, stopMessage), 20)
	for seed := range uint64(50) {
		rng := rand.New(rand.NewPCG(seed, 1))
		const first = 1<<32 - 100 // the sequence numbers wrap
		packets := [][]byte{overIP(2, &layers.TCP{SrcPort: 5000, DstPort: 5000, SYN: true, Seq: first - 1}, nil)}
		for at := 0; at < len(stream); {
			from, end := max(0, at-rng.IntN(2)*rng.IntN(9)), min(len(stream), at+1+rng.IntN(30))
			packets, at = append(packets, segment(2, first+uint32(from), 0, stream[from:end])), end
			if n := len(packets); n > 2 && rng.IntN(3) == 0 {
				packets[n-1], packets[n-2] = packets[n-2], packets[n-1]
			}
		}
		items, err := read(pcap(layers.LinkTypeRaw, packets...), source.Options{})
		require.NoError(t, err)
		var joined []byte
		for i, it := range items {
			require.NoError(t, it.Err)
			require.GreaterOrEqual(t, *it.Time, *items[max(0, i-1)].Time)
			joined = append(joined, it.Data...)
		}
		require.Len(t, items, 40)
		require.Equal(t, stream, joined)
	}
}

func TestWhatACaptureMissedIsReported(t *testing.T) {
	assert.Equal(t, []string{
		"frame 2 1s from RBC 10.0.0.2:5000: 32",
		"frame 4: the capture lacks 6 bytes that 10.0.0.2:5000 sent before this",
		"frame 4 3s from RBC 10.0.0.2:5000: 16",
		"frame 5 4s to RBC 10.0.0.2:5000: 155",
		"frame 6: the connection's last 4 bytes are no whole message",
		"1 packet(s) are left out: they hold other protocols, or are encrypted or fragmented",
	}, messagesOf(t, pcap(layers.LinkTypeRaw,
		segment(2, 95, 0, stopMessage[5:]), // the capture starts inside a message
		segment(2, 100, 0, versionMessage), segment(2, 111, 0, stopMessage[:4]), segment(2, 121, 0, stopMessage),
		segment(1, 1, 131, callMessage), segment(2, 131, 0, stopMessage[:4]))))
}

func TestOtherTrafficGivesNoMessage(t *testing.T) {
	rng := rand.New(rand.NewPCG(7, 7))
	var packets [][]byte
	for sequence := uint32(0); len(packets) < 40_000; {
		noise := make([]byte, 1+rng.IntN(200))
		for i := range noise {
			noise[i] = byte(rng.Uint32())
		}
		packets = append(packets, segment(1, sequence, 0, noise), datagram(2, noise))
		sequence += uint32(len(noise))
	}
	assert.Equal(t, []string{"40000 packet(s) are left out: they hold other protocols, or are encrypted or fragmented"}, messagesOf(t, pcap(layers.LinkTypeRaw, packets...)))
}

func TestSocketCANInCaptures(t *testing.T) {
	const socketCAN = 227
	packets := [][]byte{unhex("00000080" + "02000000" + "1122000000000000"), unhex("40000080" + "00000000"), unhex("80000005" + "0C050000" + "0102030405060708090A0B0C")}
	assert.Equal(t, []string{"0s vcan3 080#1122", "2s vcan3 00000005##10102030405060708090A0B0C", leftOutOne}, framesOf(pcapng(socketCAN, packets...), source.Buses{}))
	cooked := unhex("0001011800000000000000000000000C" + "80000000" + "02000000" + "1122000000000000")
	assert.Equal(t, []string{"0s can0 080#1122"}, framesOf(pcap(layers.LinkTypeLinuxSLL, cooked), source.Buses{}))
}

func FuzzPcap(f *testing.F) {
	// The header is a published example of ALE, for a data packet of 44 bytes.
	ale := slices.Concat(unhex("002A011A00020103C6E0"), []byte{0x0B}, make([]byte, 33))
	packets := [][]byte{segment(1, 1, 1, ale), segment(2, 5, 45, stopMessage), segment(2, 30, 0, versionMessage), datagram(1, callMessage)}
	f.Add(pcap(layers.LinkTypeRaw, packets...))
	f.Add(pcapng(layers.LinkTypeRaw, packets...))
	f.Add(pcapng(227, unhex("00000080020000001122000000000000")))
	f.Fuzz(fuzzItems)
}

func BenchmarkTenfoldPcap(b *testing.B) {
	capture := func(write func(layers.LinkType, ...[]byte) string, link layers.LinkType, packet func(i int) []byte) func(int) []byte {
		return func(items int) []byte {
			packets := make([][]byte, items)
			for i := range packets {
				packets[i] = packet(i)
			}
			return []byte(write(link, packets...))
		}
	}
	b.Run("one stream", func(b *testing.B) {
		tenfoldTraffic(b, capture(pcap, layers.LinkTypeRaw, func(i int) []byte { return segment(2, uint32(i*len(stopMessage)), 0, stopMessage) }))
	})
	b.Run("a connection each", func(b *testing.B) {
		tenfoldTraffic(b, capture(pcapng, layers.LinkTypeRaw, func(i int) []byte {
			p := segment(2, 0, 0, stopMessage)
			binary.BigEndian.PutUint32(p[12:], uint32(i)) // the sender's address
			return p
		}))
	})
	b.Run("SocketCAN", func(b *testing.B) {
		tenfoldTraffic(b, capture(pcapng, 227, func(int) []byte { return unhex("00000080020000001122000000000000") }))
	})
}

// tenfoldTraffic reports how much longer ten times the items take, and how much memory is in use at the last item of each.
func tenfoldTraffic(b *testing.B, file func(items int) []byte) {
	b.Helper()
	const usual = 20_000
	inUse := func() float64 {
		var stats runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&stats)
		return float64(stats.HeapAlloc) / 1024
	}
	files := [2][]byte{file(usual), file(10 * usual)}
	var took [2]time.Duration
	var held [2]float64
	for b.Loop() {
		for i, items := range []int{usual, 10 * usual} {
			before, start, count := inUse(), time.Now(), 0
			s, err := source.Open(bytes.NewReader(files[i]), source.Options{})
			require.NoError(b, err)
			for it := range s.Items() {
				if count++; it.Err != nil {
					b.Fatal(it.Err)
				} else if count == items {
					took[i] += time.Since(start)
					held[i] = inUse() - before
				}
			}
			require.Equal(b, items, count)
		}
	}
	b.ReportMetric(float64(took[1])/float64(took[0]), "time-ratio")
	b.ReportMetric(held[0], "KiB-1x")
	b.ReportMetric(held[1], "KiB-10x")
}

// Each length, option and time resolution in turn takes the values that break careless readers.
func TestNoChangedByteOfACaptureOrLogPanics(t *testing.T) {
	var rich bytes.Buffer
	w, err := pcapgo.NewNgWriterInterface(&rich, pcapgo.NgInterface{Name: "eth0", Filter: "tcp", LinkType: layers.LinkTypeRaw, TimestampOffset: 1}, pcapgo.DefaultNgWriterOptions)
	require.NoError(t, err)
	p := segment(2, 1, 1, stopMessage)
	info := gopacket.CaptureInfo{Timestamp: time.Unix(1e9, 0), CaptureLength: len(p), Length: len(p)}
	require.NoError(t, w.WritePacketWithOptions(info, p, pcapgo.NgPacketOptions{Comments: []string{"x"}, Flags: &pcapgo.NgEpbFlags{}, DropCount: new(uint64(1))}))
	require.NoError(t, w.WriteInterfaceStats(0, pcapgo.NgInterfaceStatistics{LastUpdate: info.Timestamp, StartTime: info.Timestamp, PacketsReceived: 1}))
	require.NoError(t, w.Flush())
	for _, file := range []string{rich.String(), pcap(layers.LinkTypeRaw, p), string(blfLog(2, 1000))} {
		for at := range len(file) {
			for _, b := range []byte{0, 1, 2, 3, 4, 6, 9, 10, 14, 0x40, 0x7F, 0xC0, 0xFF} {
				changed := []byte(file)
				changed[at] = b
				require.NotPanics(t, func() { fuzzItems(t, string(changed)) }, "byte %d = %#x of %.4q", at, b, file)
			}
		}
	}
}
