package source

import (
	"evcgw/bench/source/internal/canlog"
	"evcgw/bench/source/internal/traffic"
	"evcgw/hal/capture"
	"evcgw/kernel/language"
)

// Pcap is a capture that another tool wrote, in either format.
const Pcap Format = "pcap or pcapng file"

func isPcap(s *Source, head []byte) bool {
	return traffic.IsPcap(head) || isCapture(s, head) && capture.IsForeign(s.raw.Peek)
}

func (s *Source) readPcap() {
	f := frames{Source: s}
	err := traffic.Read(s.raw, traffic.Listener{
		Frame: func(at traffic.Place, e canlog.Entry, err error) {
			f.take(Item{Packet: at.Packet, Time: &at.Time}, e, err)
		},
		Message: s.emitMessage,
		Notice:  s.notice,
		Keys:    s.options.Keys,
		Stopped: func() bool { return s.stopped },
	})
	if err != nil {
		s.err = err
	}
	f.finish()
}

func (s *Source) emitMessage(m traffic.Message) {
	it := Item{Kind: Radio, Packet: m.Packet, Time: &m.Time, Data: m.Data, Bits: 8 * len(m.Data), Peer: m.Peer, RBC: m.RBC, Err: m.Err}
	switch {
	case m.Data == nil:
		it.Label = "RBC " + m.Peer
	case language.MessageID(m.Data[0]).FromTrain():
		it.Label = "to RBC " + m.Peer
	default:
		it.Label = "from RBC " + m.Peer
	}
	s.emit(it)
}
