package traffic

import (
	"cmp"
	"maps"
	"net/netip"
	"slices"
	"strconv"
	"strings"

	"github.com/gopacket/gopacket"
	"github.com/gopacket/gopacket/layers"

	"evcgw/drivers/rtm"
	"evcgw/kernel/etcs"
)

const (
	// maxConnections is how many are followed at once. Beyond it the quietest are forgotten.
	maxConnections = 4096
	// maxNamed bounds each list in a notice.
	maxNamed = 8
)

// ends names a connection by its two addresses, the lower first.
type ends struct {
	addresses [2]netip.AddrPort
	tcp       bool
}

// network sorts the packets of a capture into connections.
type network struct {
	Listener
	connections map[ends]*connection
	now         Place
	held        int // bytes that wait behind gaps, in all streams

	unread    int      // packets with data in which no message was found
	engines   []string // the on-boards that sent messages
	verdicts  []string // on the MACs of each RBC
	linkTypes []string // that cannot be read
}

func newNetwork(l Listener) *network {
	return &network{Listener: l, connections: map[ends]*connection{}}
}

func (n *network) take(place Place, p *packet) {
	n.now = place
	if p.linkType == layers.LinkTypeIPv4 || p.linkType == layers.LinkTypeIPv6 { // gopacket knows only this for both
		p.linkType = layers.LinkTypeRaw
	}
	decoded := gopacket.NewPacket(p.data, p.linkType, gopacket.DecodeOptions{Lazy: true, NoCopy: true})
	ip := decoded.NetworkLayer()
	if ip == nil {
		if all := decoded.Layers(); len(all) > 0 && all[0].LayerType() == gopacket.LayerTypeDecodeFailure {
			remember(&n.linkTypes, strconv.Itoa(int(p.linkType)))
		}
		n.unread++
		return
	}
	from, _ := netip.AddrFromSlice(ip.NetworkFlow().Src().Raw())
	to, _ := netip.AddrFromSlice(ip.NetworkFlow().Dst().Raw())
	switch t := decoded.TransportLayer().(type) {
	case *layers.TCP:
		if len(t.Contents) > 0 { // else its header is damaged
			n.segment(netip.AddrPortFrom(from, uint16(t.SrcPort)), netip.AddrPortFrom(to, uint16(t.DstPort)), t)
			return
		}
	case *layers.UDP:
		c, side := n.connection(netip.AddrPortFrom(from, uint16(t.SrcPort)), netip.AddrPortFrom(to, uint16(t.DstPort)), false)
		c.datagram(side, t.Payload)
		return
	}
	n.unread++
}

func (n *network) segment(from, to netip.AddrPort, t *layers.TCP) {
	c, side := n.connection(from, to, true)
	if own := &c.sides[side].stream; t.SYN && !t.ACK && own.started && own.first != t.Seq+1 { // the same ports again
		c.close()
		delete(n.connections, c.ends)
		c, side = n.connection(from, to, true)
	}
	if t.ACK {
		c.sides[1-side].stream.acknowledged(t.Ack)
	}
	c.sides[side].stream.segment(t, n.now)
}

// connection returns the connection of a packet, and the index of the side that sent it.
func (n *network) connection(from, to netip.AddrPort, tcp bool) (c *connection, side int) {
	key := ends{[2]netip.AddrPort{from, to}, tcp}
	if from.Compare(to) > 0 {
		key.addresses, side = [2]netip.AddrPort{to, from}, 1
	}
	if c = n.connections[key]; c == nil {
		if len(n.connections) == maxConnections {
			n.forget(maxConnections / 2)
		}
		c = newConnection(n, key)
		n.connections[key] = c
	}
	c.latest = n.now.Packet
	return c, side
}

// forget closes some connections: first those without messages, and of those the quietest.
func (n *network) forget(count int) {
	all := slices.SortedFunc(maps.Values(n.connections), func(a, b *connection) int {
		return cmp.Or(cmp.Compare(min(a.carrier, bare), min(b.carrier, bare)), cmp.Compare(a.latest, b.latest))
	})
	for _, c := range all[:count] {
		c.close()
		delete(n.connections, c.ends)
	}
}

// keys finds an RBC's key, and notes why there is none.
func (n *network) keys(rbc etcs.RBCID) rtm.Keys {
	if n.Keys == nil {
		return rtm.Keys{}
	}
	keys, err := n.Keys(rbc)
	if err != nil {
		remember(&n.verdicts, "the key of RBC "+rbc.String()+" cannot be read: "+err.Error())
	}
	return keys
}

// finish reads what waits behind gaps, and says what was left out or not checked.
func (n *network) finish() {
	n.forget(len(n.connections))
	for _, verdict := range n.verdicts {
		n.Notice("%s", verdict)
	}
	if len(n.engines) > 1 {
		n.Notice("the capture holds the messages of several on-boards (NID_ENGINE %s); to replay one, filter the capture by its address", strings.Join(n.engines, ", "))
	}
	if n.linkTypes != nil {
		n.Notice("packets of link type %s cannot be read", strings.Join(n.linkTypes, ", "))
	}
	if n.unread > 0 {
		n.Notice("%d packet(s) are left out: they hold other protocols, or are encrypted or fragmented", n.unread)
	}
}

func remember(list *[]string, text string) {
	if len(*list) < maxNamed && !slices.Contains(*list, text) {
		*list = append(*list, text)
	}
}
