package fieldbus

import (
	"cmp"
	"fmt"
	"net/netip"
	"strings"
)

// Network holds the addresses of a bus on UDP. Each is an IPv4 address with a port.
type Network struct {
	Device    string   `yaml:"device" doc:"The vehicle's ADDRESS:PORT. Only its host's datagrams are taken, or any host's for 0.0.0.0. Without it the port is simulated."`
	Listen    string   `yaml:"listen" doc:"The gateway's own ADDRESS:PORT; :PORT stands for every address. Several buses of one kind may share it."`
	Stimulus  string   `yaml:"stimulus" doc:"The ADDRESS:PORT at which bench and rack play the vehicle; usually the same as device."`
	SendTo    string   `yaml:"send_to" doc:"Where the gateway sends, such as a multicast group; device by default."`
	Groups    []string `yaml:"groups" doc:"The multicast groups that the gateway joins, without a port."`
	Interface string   `yaml:"interface" doc:"The network interface for multicast, such as eth1."`

	sockets [2]Socket
}

// Socket is one side's use of UDP.
type Socket struct {
	Listen, SendTo netip.AddrPort
	From           netip.Addr // the only host that is heard, if it is valid
	Groups         []netip.Addr
	Interface      string
}

// Complete checks the addresses of a bus of the given kind. One without a port gets usualPort, unless that is 0.
func (n *Network) Complete(c *Checker, key, kind string, usualPort uint16, sends bool) {
	c.Stimulus(key, n.Device, n.Stimulus)
	if n.Device == "" && n.Stimulus == "" {
		return
	}
	before := c.Faults()
	parse := func(name, text string) netip.AddrPort {
		address, ok := parseAddress(text, usualPort)
		c.Require(ok || text == "", key+"."+name, "%.60q is not an IPv4 address with a port, such as 10.0.0.2:%d", text, cmp.Or(usualPort, 5000))
		return address
	}
	c.Require(n.Listen != "" || usualPort != 0, key, "needs listen, the address and port at which the gateway receives")
	device, listen := parse("device", n.Device), parse("listen", cmp.Or(n.Listen, fmt.Sprintf(":%d", max(usualPort, 1))))
	stimulus, sendTo := parse("stimulus", n.Stimulus), cmp.Or(parse("send_to", n.SendTo), device)
	var groups []netip.Addr
	for _, text := range n.Groups {
		group, err := netip.ParseAddr(text)
		c.Require(err == nil && group.Is4() && group.IsMulticast(), key+".groups", "%.60q is no IPv4 multicast group, such as 239.1.2.3", text)
		groups = append(groups, group)
	}
	if c.Faults() > before {
		return
	}
	c.Require(!device.Addr().IsMulticast(), key+".device", "is the vehicle's own address; put a multicast group under send_to")
	c.Require(!listen.Addr().IsMulticast(), key+".listen", "is the gateway's own address; put a multicast group under groups")
	c.Require(groups == nil || listen.Addr().IsUnspecified(), key+".listen", "must be :PORT, or multicast is not received")
	c.Require(!sends || !sendTo.Addr().IsUnspecified(), key+".device", "names no host to send to; give one, or send_to")
	c.Require(stimulus != listen, key+".stimulus", "is the address of listen; the two ends need an address or a port each")
	c.Require(!stimulus.IsValid() || groups != nil || !listen.Addr().IsUnspecified(), key+".listen", "needs the gateway's address, to which the stimulus sends")
	c.oneKind(key+".listen", listen, kind)

	gateway := Socket{Listen: listen, SendTo: sendTo, Groups: groups, Interface: n.Interface}
	if !device.Addr().IsUnspecified() {
		gateway.From = device.Addr()
	}
	vehicle := Socket{Listen: stimulus, SendTo: listen, Interface: n.Interface}
	if groups != nil {
		vehicle.SendTo = netip.AddrPortFrom(groups[0], listen.Port())
	}
	if sendTo.Addr().IsMulticast() {
		vehicle.Listen, vehicle.Groups = netip.AddrPortFrom(netip.IPv4Unspecified(), sendTo.Port()), []netip.Addr{sendTo.Addr()}
	}
	n.sockets = [2]Socket{Gateway: gateway, Vehicle: vehicle}
}

func parseAddress(text string, usualPort uint16) (netip.AddrPort, bool) {
	if strings.HasPrefix(text, ":") {
		text = "0.0.0.0" + text
	} else if text != "" && !strings.Contains(text, ":") {
		text = fmt.Sprintf("%s:%d", text, usualPort)
	}
	address, err := netip.ParseAddrPort(text)
	return address, err == nil && address.Addr().Is4() && address.Port() != 0
}

// oneKind keeps two protocols off one socket, where each would misread the other.
func (c *Checker) oneKind(key string, address netip.AddrPort, kind string) {
	if c.kinds == nil {
		c.kinds = map[netip.AddrPort]string{}
	}
	first := cmp.Or(c.kinds[address], kind)
	c.Require(first == kind, key, "%v takes %s already; give %s another port", address, first, kind)
	c.kinds[address] = first
}

// Place names where the messages for one side arrive, for [Checker.Distinct] and
// [Loader.Take]. A simulated bus has a place of its own, named by its key.
func (n *Network) Place(key string, to Side) string {
	address := n.sockets[Gateway].Listen
	if to == Vehicle {
		address = n.sockets[Gateway].SendTo
	}
	if !address.IsValid() {
		return key + [...]string{Gateway: ".receive", Vehicle: ".send"}[to]
	}
	return address.String()
}

// Wiring implements part of [Section].
func (n *Network) Wiring() Wiring {
	return Wiring{
		Medium: UDP, Device: n.Device, Stimulus: n.Stimulus, Sockets: n.sockets,
		IfSilent: fmt.Sprintf("no datagram comes; check that the vehicle sends to %v, and the cable, the addresses, the multicast groups and the firewall", n.sockets[Gateway].Listen),
	}
}
