package rtm

import (
	"evcgw/drivers/rtm/internal/ale"
	"evcgw/drivers/rtm/internal/euroradio"
	"evcgw/hal/profile"
	"evcgw/kernel/etcs"
)

// Watcher reads a recording of one connection between an on-board and an RBC: Euroradio
// on its adaptation layer. It sends nothing.
type Watcher struct {
	// Keys is asked when the RBC answers. It may be nil, and it may return no key.
	Keys func(etcs.RBCID) Keys

	safety euroradio.Watcher
}

// LoadKMAC reads the key that a [Watcher] needs for one RBC. A key file is relative to dir.
func LoadKMAC(rbc etcs.RBCID, kmac profile.Secret, dir string) (Keys, error) {
	size := len(euroradio.Key{})
	key, err := readSecret(kmac, dir, size, size)
	if err != nil {
		return Keys{}, err
	}
	return Keys{func(id etcs.RBCID) (keyPair, bool) { return keyPair{kmac: euroradio.Key(key)}, id == rbc }}, nil
}

// Watched is what a [Watcher] made of the start of a stream.
type Watched struct {
	// Size is the number of bytes that it took: 0 if it needs more, and -1 if no packet starts there.
	Size    int
	Message []byte // a part of the stream; nil for a packet that carries none
	Err     error  // such as a wrong MAC, which comes with its message
}

// Watch reads the first packet of either direction's stream.
func (w *Watcher) Watch(stream []byte) Watched {
	p, size, err := ale.Cut(stream)
	if size <= 0 || err != nil || p.Type == ale.Disconnect { // which may give a reason in place of a PDU
		return Watched{Size: size, Err: err}
	}
	message, err := w.safety.Watch(p.PDU, func(rbc uint32) (euroradio.Key, bool) {
		if w.Keys == nil {
			return euroradio.Key{}, false
		}
		return w.Keys(etcs.RBCID(rbc)).kmac(rbc)
	})
	return Watched{Size: size, Message: message, Err: err}
}

// RBC returns the identity with which the RBC answered, if the recording has that.
func (w *Watcher) RBC() (etcs.RBCID, bool) { return etcs.RBCID(w.safety.RBC), w.safety.Named }

// Checks reports whether MACs are checked, which takes the key and the connection's start.
func (w *Watcher) Checks() bool { return w.safety.Checks() }
