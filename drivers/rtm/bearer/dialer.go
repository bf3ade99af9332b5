package bearer

import (
	"context"
	"fmt"
	"net"

	"evcgw/drivers/rtm"
	"evcgw/drivers/rtm/internal/dtlslink"
	"evcgw/hal"
	"evcgw/hal/profile"
	"evcgw/kernel/etcs"
)

// Dialer is the on-board's radio wire. It calls only the RBCs that the profile
// lists: a number sent by the trackside never becomes an address.
type Dialer struct {
	hub     *hub
	section profile.RTM
	keys    rtm.Keys
	find    func(etcs.RBCID) (profile.RBC, bool)
	// answering takes the calls of RBCs, or is nil.
	answering *Listener
}

// NewDialer returns a wire that hands incoming traffic to deliver, from several
// goroutines.
func NewDialer(section profile.RTM, keys rtm.Keys, deliver func(hal.Traffic)) *Dialer {
	return &Dialer{hub: newHub(deliver), section: section, keys: keys, find: section.Find}
}

// Send implements [hal.Wire].
func (d *Dialer) Send(t hal.Traffic) {
	if t.Kind != hal.Open {
		d.hub.send(t)
		return
	}
	d.hub.start(t.Peer, func(c *connection) {
		s, err := d.dial(c.ctx, c.peer)
		if err != nil {
			d.hub.report(c, hal.Traffic{Kind: hal.Down, Reason: err.Error()})
			return
		}
		d.hub.report(c, hal.Traffic{Kind: hal.Up})
		d.hub.carry(c, s)
	})
}

// Close ends every connection at once. When it returns, deliver is not running
// and is not called again; Send then does nothing.
func (d *Dialer) Close() error {
	if d.answering != nil {
		return d.answering.Close()
	}
	d.hub.close()
	return nil
}

func (d *Dialer) dial(ctx context.Context, peer etcs.RBCID) (stream, error) {
	rbc, ok := d.find(peer)
	if !ok {
		return nil, fmt.Errorf("RBC %v is not listed under rtm.rbcs in the profile", peer)
	}
	ctx, cancel := context.WithTimeout(ctx, setUpLimit)
	defer cancel()
	if d.section.BearerOf(rbc) == profile.BearerTCP {
		c, err := new(net.Dialer).DialContext(ctx, "tcp", rbc.Address)
		if err != nil {
			return nil, err
		}
		return newTCPStream(c, d.section.SilenceLimit())
	}
	psk, ok := d.keys.PSK(rbc.ID)
	if !ok {
		return nil, fmt.Errorf("there is no pre-shared key for RBC %v", rbc.ID)
	}
	return dtlslink.Dial(ctx, rbc.Address, rbc.ID.String(), psk, d.section.SilenceLimit())
}
