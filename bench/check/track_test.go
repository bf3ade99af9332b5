package check_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"evcgw/bench/check"
	"evcgw/bench/source"
	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

const country = 84

func id(number int) etcs.GroupID { return etcs.NewGroupID(country, uint16(number)) }

var (
	nominal = language.Header{Dir: language.Nominal}
	reverse = language.Header{Dir: language.Reverse}
)

// row is one row of a line's file.
type row struct {
	at       etcs.Distance
	telegram *language.Telegram
	message  *language.Message
	// alter changes the item once it is encoded.
	alter func(*source.Item)
}

// track is a line that a test builds and then spoils.
type track struct {
	rows     []*row
	version  language.Version
	unplaced bool
	mirrored bool // positions fall
	speed    etcs.Speed
}

func authority(length etcs.Distance) language.Authority {
	return language.Authority{TargetTime: etcs.Forever, EndSection: language.Section{Length: length},
		DangerPoint: &language.DangerPoint{Distance: 100, ReleaseSpeed: 25 * etcs.KMH}}
}

func gradients(from, to etcs.Distance) *language.GradientProfile {
	return &language.GradientProfile{Header: nominal, Gradients: []language.Gradient{{Distance: from}, {Distance: to - from, End: true}}}
}

func speeds(from, to etcs.Distance) *language.StaticSpeedProfile {
	return &language.StaticSpeedProfile{Header: nominal, Speeds: []language.StaticSpeed{{Distance: from, Speed: 180 * etcs.KMH}, {Distance: to - from, End: true}}}
}

func link(distance etcs.Distance, number int) language.Link {
	return language.Link{Distance: distance, Group: id(number), Orientation: language.Nominal, Accuracy: 2}
}

// soundTrack is a level 1 line at 180 km/h. Group n lies at n km, gives an authority
// of 3.5 km, and links the next two groups.
func soundTrack(groups int) *track {
	t := &track{version: language.V20}
	for n := 1; n <= groups; n++ {
		t.group(n, etcs.Distance(1000*n), 2)
		t.balise(n, 0).Packets = []language.Packet{
			&language.Level1MA{Header: nominal, MainSpeed: 180 * etcs.KMH, Authority: authority(3500)}, gradients(0, 4000), speeds(0, 4000),
		}
		t.balise(n, 1).Packets = []language.Packet{&language.Linking{Header: nominal, Links: []language.Link{link(1000, n+1), link(1000, n+2)}}}
	}
	return t
}

// group adds a linked group without packets, its balises 3 m apart.
func (t *track) group(number int, at etcs.Distance, size int) {
	for i := range size {
		t.rows = append(t.rows, &row{at: at + etcs.Distance(3*i), telegram: &language.Telegram{
			Position: uint8(i), Last: uint8(size - 1), Counter: language.CounterFitsAll, Group: id(number), Linked: true}})
	}
}

func (t *track) row(number, position int) *row {
	for _, r := range slices.Backward(t.rows) {
		if r.telegram != nil && r.telegram.Group == id(number) && int(r.telegram.Position) == position {
			return r
		}
	}
	panic("the track has no such balise")
}

func (t *track) balise(number, position int) *language.Telegram {
	return t.row(number, position).telegram
}

// each calls change for every balise of a group.
func (t *track) each(number int, change func(*row)) {
	for _, r := range t.rows {
		if r.telegram != nil && r.telegram.Group == id(number) {
			change(r)
		}
	}
}

func (t *track) remove(r *row) {
	t.rows = slices.DeleteFunc(t.rows, func(other *row) bool { return other == r })
}

// send adds packets to a group's second balise.
func (t *track) send(number int, packets ...language.Packet) {
	b := t.balise(number, 1)
	b.Packets = append(b.Packets, packets...)
}

// radio adds a message that a train gets 100 m after a group.
func (t *track) radio(number int, kind language.MessageID, packets ...language.Packet) *language.Message {
	m := &language.Message{ID: kind, LRBG: id(number), Packets: packets}
	t.rows = append(t.rows, &row{at: etcs.Distance(1000*number + 100), message: m})
	return m
}

func packet[P language.Packet](t *track, number int) P {
	return language.Find[P](slices.Concat(t.balise(number, 0).Packets, t.balise(number, 1).Packets))
}

func (t *track) links(number int) []language.Link { return packet[*language.Linking](t, number).Links }

func (t *track) items(tb testing.TB) []*source.Item {
	rows := slices.SortedStableFunc(slices.Values(t.rows), func(a, b *row) int { return int(a.at - b.at) })
	items := make([]*source.Item, len(rows))
	for i, r := range rows {
		it := &source.Item{Line: i + 1, Position: new(r.at)}
		if t.mirrored {
			*it.Position = 50_000 - r.at
		}
		if t.unplaced {
			it.Position = nil
		}
		var err error
		if r.telegram != nil {
			if r.telegram.Version == 0 {
				r.telegram.Version = t.version
			}
			it.Kind, it.Bits = source.Balise, int(language.Long)
			it.Data, err = r.telegram.Encode(language.Long)
		} else {
			it.Kind = source.Radio
			it.Data, err = r.message.Encode(t.version)
		}
		require.NoError(tb, err)
		if r.alter != nil {
			r.alter(it)
		}
		items[i] = it
	}
	return items
}

func (t *track) check(tb testing.TB) *check.Result {
	return checkItems(tb, t.items(tb), t.version, t.speed)
}

func checkItems(tb testing.TB, items []*source.Item, version language.Version, speed etcs.Speed) *check.Result {
	line := check.Line{Speed: speed}
	for _, it := range items {
		var read language.Explanation
		if it.Kind == source.Radio {
			read = language.ExplainMessage(it.Data, version, nil)
		} else if it.Data != nil {
			read = language.ExplainTelegram(it.Data, nil)
		}
		require.NoError(tb, line.Add("line.csv", it, &read, nil))
	}
	return line.Check()
}

func told(findings []check.Finding) (lines []string) {
	for _, f := range findings {
		lines = append(lines, f.String())
	}
	return lines
}
