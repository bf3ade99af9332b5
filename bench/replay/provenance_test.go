package replay_test

import (
	"encoding/json"
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/bench/world"
	"evcgw/hal"
	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

func TestBrakeNamesTheLineAndPacketOfItsLimit(t *testing.T) {
	trace := lateBraking(t)
	brake := trace.first(t, "service brake commanded")
	assert.Equal(t, []int{6, 27}, []int{brake.Cause.Origin.Line, int(brake.Cause.Origin.Packet)})
	assert.Regexp(t, `from packet 27 of balise group \S+, line 6`, brake.String())
	assert.Empty(t, brake.Invented)

	got, _ := compare(t, slices.Concat(trace.records...))
	brake = got.first(t, "service brake commanded")
	assert.Regexp(t, `from packet 27 of balise group \S+, record \d+`, brake.String())
	assert.Empty(t, brake.Invented)
}

func TestTripNamesTheMessageThatAnnouncedTheGroup(t *testing.T) {
	got := playItems(t, "LNTC/SN", amsterdamUtrecht(t))
	trip := got.first(t, "mode TR")
	assert.Equal(t, []int{10, 5}, []int{trip.Cause.Origin.Line, int(trip.Cause.Origin.Packet)})
	assert.Empty(t, trip.Invented)
}

func TestLineIsRightAfterBalisesThatAreLostOrDamaged(t *testing.T) {
	const damaged = "0B18112B79B3FCC0D4D388ADFE90DE9BEA881076D653B8469CC1615C4C7B0A1A5174724FC7939714B15C40"
	got := play(t, "L1/SR", "position_m,hex", "100,"+damaged, "200,nonsense", "300,"+balise(t, 1, 0, 1), "303,"+balise(t, 1, 1, 1, authority(2000, false)...))
	assert.Equal(t, 5, got.first(t, "mode FS").Cause.Origin.Line)
}

func TestBrakeFromWhatTheBenchSuppliedSaysSo(t *testing.T) {
	const header = "time_s,speed_kmh,hex\n"
	fast := (&world.Authority{End: 20 * etcs.Kilometre, Speed: 250 * etcs.KMH}).Packets(0, false)
	linking := &language.Linking{Header: language.Header{Dir: language.Nominal}, Scale: language.ScaleFor(300), Links: []language.Link{
		{Distance: 300, Group: etcs.NewGroupID(1, 2), Orientation: language.Nominal, Reaction: 1, Accuracy: 5},
	}}
	for _, c := range []struct{ start, file, event, want string }{
		{"L1/FS", string(readFile(t, "testdata/excerpt-mid-journey.csv")), "emergency brake commanded", "the limit of 120 km/h is the bench's own: .*track data.* is missing"},
		{"L2/FS", header + "0,130,\n5,130,", "service brake commanded", "the limit of 120 km/h is the bench's own"},
		{"L1/FS", header + "0,110,\n400,110,", "service brake commanded", "that authority is the bench's own"},
		{"L1/FS", header + "0,110,\n400,110,", "mode TR", "that authority is the bench's own"},
		{"L1/SR", header + "0,60,\n5,60,", "service brake commanded", "the mode SR and its default limits are the bench's own: the file lacks"},
		{"L1/SR", header + "0,30,\n1,30," + balise(t, 1, 0, 1, fast...) + "\n1.3,30," + balise(t, 1, 1, 1) + "\n80,180,",
			"service brake commanded", "maximum speed of 160 km/h is the bench's own.*lacks the train data"},
		{"L1/SR", fmt.Sprintf("%s\n%s\n%s", balise(t, 1, 0, 1, authority(2000, false)...), balise(t, 1, 1, 1, linking), balise(t, 2, 0, 1)),
			"service brake commanded", "the places of the balise groups are the bench's own"},
	} {
		got := play(t, c.start, c.file)
		e := got.first(t, c.event)
		assert.Regexp(t, c.want, e.Invented)
		assert.Contains(t, e.String(), "NOT FROM THE FILE: "+e.Invented)
		var object struct{ Invented string }
		data, err := json.Marshal(e)
		require.NoError(t, err)
		require.NoError(t, json.Unmarshal(data, &object))
		assert.Equal(t, e.Invented, object.Invented)
		assert.False(t, slices.ContainsFunc(got.events, func(e hal.Event) bool { return e.Invented != "" && !e.Intervenes() }))
	}
}

func TestReplaySaysWhereANewerVersionMatters(t *testing.T) {
	got := play(t, "L1/SR", string(readFile(t, "testdata/b3r2-nvmaxredadh-63.txt")))
	assert.Regexp(t, `line 1: A_NVMAXREDADH.*3\.4\.0`, fmt.Sprint(got.notices))
}
