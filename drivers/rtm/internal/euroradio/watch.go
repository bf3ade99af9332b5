package euroradio

import "fmt"

// Watcher follows both directions of a safe connection between two others, the calling
// on-board and the RBC. Its zero value is ready.
type Watcher struct {
	// Engine and RBC are the identities that AU1 and AU2 gave.
	Engine, RBC uint32
	// Named reports that RBC is set.
	Named bool

	called bool
	ra, rb Nonce
	signer *signer // nil while MACs cannot be checked
}

// Checks reports whether MACs are checked, which takes the key and the connection's start.
func (w *Watcher) Checks() bool { return w.signer != nil }

// Watch takes the next PDU of either direction, and returns its user data, if it has
// any. With a wrong MAC it returns both the data and an error.
func (w *Watcher) Watch(pdu []byte, keys Keys) ([]byte, error) {
	if len(pdu) == 0 {
		return nil, nil
	}
	destination, body := w.RBC, len(pdu)-macSize
	if pdu[0]&fromResponder != 0 {
		destination = w.Engine
	}
	switch kind := pdu[0] & typeMask; {
	case kind == typeAU1 && len(pdu) == helloSize:
		*w = Watcher{Engine: readID(pdu[1:]), called: true, rb: Nonce(pdu[5:])}
	case kind == typeAU2 && body == helloSize:
		w.RBC, w.Named, w.ra = readID(pdu[1:]), true, Nonce(pdu[5:])
		if !w.called {
			break
		}
		if kmac, ok := keys(w.RBC); ok {
			w.signer = new(newSigner(sessionKey(kmac, w.ra, w.rb)))
		}
		return nil, w.check(BadMACInAU2, pdu, w.Engine, pdu[:body], w.rb[:], appendID(nil, w.Engine))
	case kind == typeAU3 && body == 1:
		return nil, w.check(BadMACInAU3, pdu, destination, pdu[:1], w.rb[:], w.ra[:])
	case kind == typeAR && body == 1:
		return nil, w.check(BadMACInAR, pdu, destination, pdu[:1])
	case (kind == typeDT || kind == typeHP) && body > 1:
		return pdu[1:body], w.check(BadMAC, pdu, destination, pdu[:body])
	case kind != typeDI:
		return nil, fmt.Errorf("%d octets that begin with %02X are no PDU of Euroradio", len(pdu), pdu[0])
	}
	return nil, nil
}

func (w *Watcher) check(wrong Reason, pdu []byte, destination uint32, m ...[]byte) error {
	if w.signer == nil || w.signer.verifies(pdu, destination, m...) {
		return nil
	}
	return wrong
}
