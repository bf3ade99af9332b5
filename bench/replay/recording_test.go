package replay_test

import (
	"bytes"
	"fmt"
	"math"
	"os"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/bench/replay"
	"evcgw/bench/source"
	"evcgw/kernel"
	"evcgw/kernel/etcs"
	"evcgw/kernel/jru"
)

func readFile(tb testing.TB, path string) []byte {
	tb.Helper()
	data, err := os.ReadFile(path)
	require.NoError(tb, err)
	return data
}

func lateBraking(tb testing.TB) outcome {
	tb.Helper()
	return play(tb, "L1/SR", string(readFile(tb, "../../docs/examples/late-braking.csv")))
}

// rewrite changes each record, or drops it.
func rewrite(tb testing.TB, records [][]byte, keep func(*jru.Record) bool) (file []byte) {
	tb.Helper()
	var encoder jru.Encoder
	for _, data := range records {
		r, err := jru.Decode(data)
		require.NoError(tb, err)
		if keep(&r) {
			file, err = encoder.Append(file, &r)
			require.NoError(tb, err)
		}
	}
	return file
}

func TestRecorderDownloadShowsTheMissedGroup(t *testing.T) {
	for _, name := range []string{"bare-subset027-with-header.jru", "jru-export.csv"} {
		got, c := compare(t, readFile(t, "../source/testdata/"+name))
		assert.Equal(t, []string{"balise group 84/1", "service brake commanded", "balise group 84/2"}, got.summaries(kernel.EventBaliseGroup, kernel.EventServiceBrake))
		brake := got.first(t, "service brake commanded")
		assert.Contains(t, brake.Cause.Reason, "84/2: it was not found")
		assert.InDelta(t, 1226, float64(brake.Position), 1)
		assert.Empty(t, brake.Invented)
		assert.Nil(t, c.First, c.Conclusion())
	}
}

func TestBrakingCurveIsFollowedFromWholeKilometresAnHour(t *testing.T) {
	trace := lateBraking(t)
	for name, change := range map[string]func(*jru.Record){
		"as recorded":                  func(*jru.Record) {},
		"distances in whole metres":    func(r *jru.Record) { r.Distance = etcs.Distance(math.Round(float64(r.Distance))) },
		"an antenna 8 m further back":  func(r *jru.Record) { r.Distance += 8 },
		"a driver ID that has no keys": func(r *jru.Record) { r.DriverID = "Müller-7" },
	} {
		got, c := compare(t, rewrite(t, trace.records, func(r *jru.Record) bool { change(r); return true }))
		assert.Nil(t, c.First, "%s: %s", name, c.Conclusion())
		assert.InDelta(t, float64(trace.first(t, "service brake commanded").Position), float64(got.first(t, "service brake commanded").Position), 25, name)
	}
}

func TestRecordingWithoutTheEntriesOfItsStart(t *testing.T) {
	got, c := compare(t, rewrite(t, lateBraking(t).records, func(r *jru.Record) bool {
		return r.Kind != jru.AdditionalData && r.Kind != jru.CabStatus && r.Kind != jru.DirectionController && r.Code != jru.SelectLevel0+1
	}))
	assert.Nil(t, c.First, c.Conclusion(), got.notices)
}

func TestTrainDataComeFromTheRecords(t *testing.T) {
	_, c := compare(t, rewrite(t, lateBraking(t).records, func(r *jru.Record) bool {
		if r.Kind == jru.TrainData {
			r.Train.Data.MaxSpeed = 70 * etcs.KMH
		}
		return true
	}))
	require.NotNil(t, c.First)
	assert.Equal(t, replay.PermittedSpeed, c.First.Subject)
	assert.InDelta(t, 70, c.First.Computed.Permitted.KMH(), 0.1)
}

func TestDownloadOfSeveralDays(t *testing.T) {
	day := lateBraking(t)
	var file []byte
	for n := range 3 {
		file = append(file, rewrite(t, day.records, func(r *jru.Record) bool { r.Time = r.Time.AddDate(0, 0, n); return true })...)
	}
	got, c := compare(t, file)
	require.NotNil(t, c.First)
	// The records of each day forget the level, which the kernel keeps without power.
	for _, row := range c.Rows {
		assert.True(t, row.Verdict != replay.Differs || row.Subject == replay.Level && row.Recorded.Mode == etcs.SB, "%+v", row)
	}
	assert.Equal(t, 3*day.ServiceBrakes, got.ServiceBrakes)
	assert.Equal(t, 3*day.Groups, got.Groups)
	assert.InDelta(t, (48*time.Hour + day.Duration).Seconds(), got.Duration.Seconds(), 5)
}

func TestRecordingOfALevel2Line(t *testing.T) {
	line := playItems(t, "LNTC/SN", mend(t, amsterdamUtrecht(t), true, true))
	got, c := compare(t, slices.Concat(line.records...))
	assert.Nil(t, c.First, c.Conclusion())
	assert.Equal(t, []any{98, line.Level, 0}, []any{got.Groups, got.Level, got.ServiceBrakes + got.EmergencyBrakes})
}

func TestRecordingThatBeginsInMidJourney(t *testing.T) {
	begun := false
	got, c := compare(t, rewrite(t, lateBraking(t).records, func(r *jru.Record) bool {
		begun = begun || r.Mode == etcs.FS && r.Distance > 100
		return begun
	}))
	assert.Equal(t, []string{"level L1", "mode FS"}, got.summaries(kernel.EventLevel, kernel.EventMode)[:2])
	assert.Contains(t, strings.Join(got.notices, "\n"), "the track data at the start is missing")
	assert.Zero(t, got.ServiceBrakes+got.EmergencyBrakes, "the bench's limit lets the train run as it did")
	require.NotNil(t, c.First)
	assert.Equal(t, replay.ServiceBrake, c.First.Subject, "the restriction was given before the recording begins")
	assert.Contains(t, c.Conclusion(), "begins in mid-journey")

	got, c = compare(t, []byte("time;speed;level;mode;EB;V_PERM\n0;183;2;FS;0;200\n10;183;2;FS;0;190\n"))
	assert.Equal(t, "the train and the kernel agree through all 2 record(s), in: level, mode, emergency brake", c.Conclusion())
	assert.Contains(t, strings.Join(got.notices, "\n"), "an authority of 10 km at 200 km/h")
}

func TestTableOfOutputsWithoutTheDriversActions(t *testing.T) {
	table := "time;speed;level;mode;SB;V_PERM\n0;0;1;SB;0;\n10;0;1;SR;0;40\n20;20;1;SR;0;40\n30;40;1;SR;0;40\n35;50;1;SR;1;40\n40;30;1;SR;0;40\n" +
		"50;0;1;SR;0;40\n60;0;1;SH;0;30\n70;0;1;SB;0;\n"
	got, c := compare(t, []byte(table))
	assert.Nil(t, c.First, c.Conclusion(), got.notices)
	assert.Equal(t, []string{"mode SB", "mode SR", "mode SH", "mode SB"}, got.summaries(kernel.EventMode))
	assert.False(t, c.Has[replay.EmergencyBrake])

	_, c = compare(t, []byte(strings.Replace(table, "20;20;1;SR;0", "20;20;1;SR;1", 1)))
	require.NotNil(t, c.First)
	assert.Equal(t, []any{4, replay.ServiceBrake}, []any{c.First.Line, c.First.Subject})
}

func FuzzRecording(f *testing.F) {
	records := lateBraking(f).records
	f.Add(slices.Concat(records[:45]...))
	f.Add([]byte("time;speed;level;mode;SB\n0;0;1;SB;0\n1;0;2;SR;0\n2;9;1;TR;1\n3;0;1;PT;0\n"))
	f.Fuzz(func(t *testing.T, file []byte) {
		s, err := source.Open(bytes.NewReader(file), source.Options{})
		if err != nil {
			return
		}
		var o outcome
		var c replay.Comparison
		options := o.options(t, "L1/SR")
		options.Comparison = &c
		items := slices.DeleteFunc(slices.Collect(s.Items()), func(it *source.Item) bool { return it.Recorded == nil || it.Time == nil || it.Time.Abs() > time.Minute })
		if _, err := replay.Journey(t.Context(), slices.Values(items), options); err == nil {
			require.Equal(t, c.Differences > 0, c.First != nil)
			require.NoError(t, c.WriteJSON(new(bytes.Buffer), replay.Moment{}))
		}
	})
}

// BenchmarkRecordingLength shows time and memory for a download of 10 days and for one of 100.
func BenchmarkRecordingLength(b *testing.B) {
	day := lateBraking(b)
	for _, days := range []int{10, 100} {
		b.Run(fmt.Sprint(days, "days"), func(b *testing.B) {
			path := b.TempDir() + "/download.jru"
			var file []byte
			for n := range days {
				file = append(file, rewrite(b, day.records, func(r *jru.Record) bool { r.Time = r.Time.AddDate(0, 0, n); return true })...)
			}
			require.NoError(b, os.WriteFile(path, file, 0o600))
			var live runtime.MemStats
			for b.Loop() {
				f, err := os.Open(path)
				require.NoError(b, err)
				s, err := source.Open(f, source.Options{})
				require.NoError(b, err)
				got, err := replay.Journey(b.Context(), s.Items(), replay.Options{Profile: loopback(b), OnItem: func(it *source.Item, _ error) {
					if it.Recorded.Number == days*len(day.records) {
						runtime.GC()
						runtime.ReadMemStats(&live)
					}
				}})
				require.NoError(b, err)
				require.NoError(b, f.Close())
				require.Equal(b, days*day.Groups, got.Groups)
			}
			b.ReportMetric(float64(live.HeapAlloc)/1e6, "live-MB")
		})
	}
}
