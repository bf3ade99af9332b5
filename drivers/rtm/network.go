package rtm

// Network stands in for the mobile network, whose registration crosses no wire. A [Driver] and
// whoever plays its RBCs share one, on one goroutine. The zero value registers at once.
type Network struct {
	// OnOrder, if set, hears each order to register, with its NID_MN.
	OnOrder func(network uint32)
	// Absent leaves the mobiles unregistered. They go on trying with the latest order (3.5.6.3.2).
	Absent bool

	ordered uint32
	waiting bool
}

func (n *Network) order(network uint32) {
	n.ordered, n.waiting = network, true
	if n.OnOrder != nil {
		n.OnOrder(network)
	}
}

// answer returns, once, the network to which the mobiles have registered.
func (n *Network) answer() (network uint32, registered bool) {
	if !n.waiting || n.Absent {
		return 0, false
	}
	n.waiting = false
	return n.ordered, true
}
