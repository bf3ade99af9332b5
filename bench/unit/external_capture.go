package unit

import (
	"evcgw/hal"
	"evcgw/hal/capture"
)

// Capture records the next run: the traffic of each wire as it is at the bench's end,
// the juridical records, the keys, and the display's windows, symbols and texts. It
// fills in the header's profile and time, and returns the function that ends the capture.
func (u *External) Capture(path string, h capture.Header, o capture.Options) (done func() error, err error) {
	h.Profile, h.Config = u.rig.Profile.Pack(), u.rig.Config
	h.Config.Epoch = u.epoch
	w, err := capture.CreateExternal(path, u.rig.Ports(), h, o)
	if err != nil {
		return nil, err
	}
	u.capture = w
	if u.cab != nil {
		u.cab.shown = "" // so that each capture has the display's first state
	}
	return func() error {
		u.capture = nil
		return w.Close()
	}, nil
}

func (u *External) keep(r capture.Record) {
	if u.capture != nil {
		r.Time = u.Now()
		u.capture.Add(&r)
	}
}

// keepTraffic names the ways as the unit has them, like a capture of our own gateway.
func (u *External) keepTraffic(port string, t hal.Traffic, outgoing bool) {
	kind := capture.Sent
	if outgoing {
		kind = capture.Received
	}
	u.keep(capture.Record{Kind: kind, Link: port, Traffic: t})
}
