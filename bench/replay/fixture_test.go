package replay_test

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"evcgw/bench/replay"
	"evcgw/bench/source"
	"evcgw/bench/world"
	"evcgw/drivers/rig"
	"evcgw/hal"
	"evcgw/hal/profile"
	"evcgw/kernel"
	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

func loopback(tb testing.TB) *profile.Profile {
	tb.Helper()
	p, err := profile.Load("loopback")
	require.NoError(tb, err)
	return p
}

// balise returns the hex of a balise in a linked group of one country.
func balise(tb testing.TB, group uint16, position, last uint8, packets ...language.Packet) string {
	tb.Helper()
	t := language.Telegram{Position: position, Last: last, Counter: language.CounterFitsAll, Group: etcs.NewGroupID(1, group), Linked: true, Packets: packets}
	data, err := t.Encode(language.Unfilled)
	require.NoError(tb, err)
	return fmt.Sprintf("%X", data)
}

// authority returns the packets of an authority at 80 km/h.
func authority(length etcs.Distance, byRadio bool) []language.Packet {
	return (&world.Authority{End: length, Speed: 80 * etcs.KMH}).Packets(0, byRadio)
}

func message(tb testing.TB, m language.Message) string {
	tb.Helper()
	data, err := m.Encode(language.V20)
	require.NoError(tb, err)
	return fmt.Sprintf("%X", data)
}

// outcome is all that a replay told.
type outcome struct {
	replay.Summary
	events           []hal.Event
	notices, refused []string
	records          [][]byte // of the replay's own on-board
}

func (o *outcome) options(tb testing.TB, start string) replay.Options {
	tb.Helper()
	s, err := replay.ParseStart(start)
	require.NoError(tb, err)
	return replay.Options{
		Profile: loopback(tb), Start: s,
		OnRig: func(r *rig.Rig) error {
			r.Gateway.Observe(hal.Observer{Record: func(_ time.Duration, record []byte) { o.records = append(o.records, bytes.Clone(record)) }})
			return nil
		},
		OnEvent:  func(e *hal.Event) { o.events = append(o.events, *e) },
		OnNotice: func(notice string) { o.notices = append(o.notices, notice) },
		OnItem: func(it *source.Item, err error) {
			if err != nil {
				o.refused = append(o.refused, fmt.Sprintf("%s: %v", it.Where(), err))
			}
		},
	}
}

// play replays the lines of a file.
func play(tb testing.TB, start string, lines ...string) (o outcome) {
	tb.Helper()
	options := o.options(tb, start)
	s, err := source.Open(strings.NewReader(strings.Join(lines, "\n")), source.Options{BTM: &options.Profile.BTM.BTM})
	require.NoError(tb, err)
	o.Summary, err = replay.Journey(tb.Context(), s.Items(), options)
	require.NoError(tb, err)
	return o
}

// summaries returns what happened, for the events of some kinds.
func (o *outcome) summaries(kinds ...kernel.EventKind) (all []string) {
	for _, e := range o.events {
		if slices.Contains(kinds, e.Kind) {
			all = append(all, e.Summary())
		}
	}
	return all
}

// first returns the first event with a summary.
func (o *outcome) first(tb testing.TB, summary string) hal.Event {
	tb.Helper()
	i := slices.IndexFunc(o.events, func(e hal.Event) bool { return strings.HasPrefix(e.Summary(), summary) })
	require.GreaterOrEqual(tb, i, 0, "no %q among %v", summary, o.events)
	return o.events[i]
}
