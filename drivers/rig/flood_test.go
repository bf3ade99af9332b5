package rig

import (
	"bytes"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/hal"
	"evcgw/kernel"
	"evcgw/kernel/etcs"
)

// Every wire of every profile is flooded at once through the operating system, with
// noise of its own kind. The radio's input and the brake command still get through.
func TestFloodsOnEveryMediumHoldUpNeitherAnInputNorTheBrake(t *testing.T) {
	for name, p := range contractProfiles(t) {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			f := newFixture(t, p, Options{Wiring: OS})
			events, floods, kinds := map[string]int{}, map[string]int{}, map[string]hal.TrafficKind{}
			f.Gateway.Observe(hal.Observer{
				Event: func(e *hal.Event) {
					if events[e.Link]++; strings.HasPrefix(e.Cause.Reason, "flooded: ") {
						floods[e.Link]++
					}
				},
				Tap: func(s *hal.Step) {
					if s.Kind == hal.Received && s.Traffic.Kind <= hal.Pin {
						kinds[f.ports[s.Link].name] = s.Traffic.Kind
					}
				},
			})
			f.powerUp()
			wires := slices.DeleteFunc(f.Ports(), func(port string) bool { return port == PortRTM })
			frames, began := map[string]uint64{}, f.Now()
			f.OnCycle = func(time.Duration) {
				for _, port := range wires {
					f.flood(port, kinds[port], frames)
				}
			}
			f.run(time.Second)
			f.until("a flood alarm", func() bool { return len(floods) > 0 })

			f.kernel.requests = []kernel.RadioRequest{{Kind: kernel.RadioConnect, RBC: etcs.NewRBCID(1, 2)}}
			f.until("the radio connection", func() bool { return len(f.kernel.radio) > 0 })
			require.Equal(t, kernel.RadioConnected, f.kernel.radio[0].Kind)
			f.kernel.wanted = kernel.Restrictive()
			f.until("the brake", func() bool { return f.Far.Outputs().EmergencyBrake })

			seconds := int((f.Now()-began)/time.Second) + 2
			for _, port := range wires {
				assert.LessOrEqual(t, events[port], (hal.MaxComplaints+2)*seconds, port)
			}
		})
	}
}

// flood sends one cycle's noise, at three quarters of the rate at which a link is read.
func (f *fixture) flood(port string, kind hal.TrafficKind, sent map[string]uint64) {
	load := int(0.75 * hal.MaxRate * f.Profile.Cycle.Seconds())
	switch kind {
	case hal.Frame, hal.Pin: // a machine too busy to read them is waited for
		for limit := f.link(port).Received + 2000; load > 0 && sent[port] < limit; load -= 20 {
			sent[port]++
			f.Faults(port).Send(hal.Traffic{Kind: kind, Frame: hal.CANFrame{ID: 0x7FF}, High: sent[port]%2 == 0})
		}
	default:
		noise := bytes.Repeat([]byte{0xEE, 0x00, 0x30, '\n'}, 256)
		for ; load > 0; load -= len(noise) {
			f.Faults(port).Send(hal.Traffic{Kind: hal.Bytes, Data: noise})
		}
	}
}
