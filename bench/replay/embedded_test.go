package replay_test

import (
	"bytes"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/bench"
	"evcgw/bench/replay"
	"evcgw/bench/scenario"
	"evcgw/bench/source"
	"evcgw/drivers/rig"
	"evcgw/hal"
	"evcgw/kernel/etcs"
	"evcgw/kernel/jru"
)

// compare replays a recording by itself.
func compare(tb testing.TB, file []byte) (o outcome, c replay.Comparison) {
	tb.Helper()
	options := o.options(tb, "L1/SR")
	options.Comparison = &c
	s, err := source.Open(bytes.NewReader(file), source.Options{})
	require.NoError(tb, err)
	o.Summary, err = replay.Journey(tb.Context(), s.Items(), options)
	require.NoError(tb, err)
	require.Empty(tb, o.refused)
	return o, c
}

func load(t *testing.T, suite scenario.Suite) *scenario.Library {
	t.Helper()
	library, err := scenario.LoadSuite(suite)
	require.NoError(t, err)
	return library
}

// eachRecording runs cases of a library, and gives the juridical records of each run and variant.
func eachRecording(t *testing.T, library *scenario.Library, cases []*scenario.Scenario, each func(name string, records [][]byte)) {
	t.Helper()
	runner := &bench.Runner{Library: library, Profile: loopback(t)}
	runner.Watch = func(r *rig.Rig, job bench.Job, variant string) (func() error, error) {
		var records [][]byte
		r.Gateway.Observe(hal.Observer{Record: func(_ time.Duration, record []byte) { records = append(records, bytes.Clone(record)) }})
		return func() error {
			each(strings.TrimSpace(fmt.Sprintf("%s %v/%v %s", job.Scenario.Case, job.Level, job.Mode, variant)), records)
			return nil
		}, nil
	}
	for _, job := range bench.Jobs(cases) {
		_, err := runner.Run(t.Context(), job)
		require.NoError(t, err)
	}
}

// changes lists each change of level, mode and brakes in records. It knows nothing of the comparer.
func changes(t *testing.T, records [][]byte) (all map[replay.Subject][]string) {
	t.Helper()
	all = map[replay.Subject][]string{}
	note := func(subject replay.Subject, value fmt.Stringer) {
		if list := all[subject]; len(list) == 0 || list[len(list)-1] != value.String() {
			all[subject] = append(list, value.String())
		}
	}
	for _, data := range records {
		r, err := jru.Decode(data)
		require.NoError(t, err)
		note(replay.Level, r.Level)
		note(replay.Mode, r.Mode)
		if subject, is := brakeRecords[r.Kind]; is {
			all[subject] = append(all[subject], fmt.Sprint(r.On))
		}
	}
	return all
}

var brakeRecords = map[jru.Kind]replay.Subject{jru.EmergencyBrake: replay.EmergencyBrake, jru.ServiceBrake: replay.ServiceBrake}

// The reasons that several cases share.
const (
	unrecordedWatch        = "no record says whether the on-board watches its service brake, which this train does not answer"
	unrecordedFraction     = "the brake command turns on a fraction of 1 km/h"
	unrecordedAcceleration = "the brake command turns on the acceleration of the moment"
	unrecordedWindow       = "the opening of the SR data window has no record"
	unrecordedRun          = "without a balise group, whole km/h cannot show a run of just over 2 m"
	unrecordedTurn         = "the train turns back between two records, so the farthest place has none"
	unrecordedPressure     = "the brake pressure has no record"
	unrecordedCreep        = "the brake command turns on a movement of less than the 0.1 m and 1 km/h of a record"
	unrecordedPriority     = "no record says that a message came as high priority data"
	unrecordedGroup        = "a group of which no balise is decoded has no record that says where it lay"
	unrecordedSource       = "train data from the vehicle are recorded only once they are in use, after the brake that they cause"
)

// notInTheRecords holds the embedded cases that depend on something which Subset-027 does not record.
var notInTheRecords = map[string]string{
	"3.7.3.adhesion-and-inhibition-outlast-a-shortening": unrecordedCreep,
	"3.8.2.7.3.withdrawn-to-the-train":                   unrecordedCreep,
	"3.10.1.high-priority-is-no-contact":                 unrecordedPriority,
	"3.10.1.high-priority-stop":                          unrecordedPriority,
	"3.12.2.new-type-while-running":                      unrecordedSource,
	"3.12.2.traction-changes-while-running":              unrecordedSource,
	"3.13.2.2.6.magnetic-shoe-status":                    unrecordedWatch,
	"3.13.3.3.brake-percentage":                          unrecordedWatch,
	"3.13.4.gradient":                                    unrecordedWatch,
	"3.13.6.2.rolling-stock-factors":                     unrecordedWatch,
	"3.13.8.2.status-without-an-interface":               unrecordedWatch,
	"3.13.9.2.margins":                                   unrecordedFraction,
	"3.13.9.3.2.accelerating":                            unrecordedAcceleration,
	"3.13.9.3.2.long-build-up":                           unrecordedAcceleration,
	"3.13.9.3.2.steady-acceleration":                     unrecordedAcceleration,
	"3.13.9.3.3.cylinder-constants-far-apart":            unrecordedPressure,
	"3.13.9.3.3.feedback-from-a-cylinder":                unrecordedPressure,
	"3.13.9.3.3.nearly-steady-pressure":                  unrecordedPressure,
	"3.13.9.3.3.pressure-at-the-limits":                  unrecordedPressure,
	"3.13.9.3.3.reference-pressure":                      unrecordedPressure,
	"3.13.9.3.3.service-brake-feedback":                  unrecordedPressure,
	"3.13.10.2.ceiling-without-service-brake":            unrecordedFraction,
	"3.13.10.2.trip-by-the-antenna":                      unrecordedFraction,
	"3.13.10.3.emergency-released-early":                 unrecordedFraction,
	"3.13.10.4.feedback-raises-nothing-shown":            unrecordedPressure,
	"3.13.10.4.indication-ends-the-pre-indication":       unrecordedAcceleration,
	"3.13.10.4.margins-under-a-higher-ceiling":           unrecordedFraction,
	"3.13.10.5.too-fast":                                 unrecordedFraction,
	"3.14.1.moving-during-entry":                         unrecordedWindow,
	"3.14.1.train-data-changed":                          unrecordedSource,
	"3.14.2.against-the-controller":                      unrecordedTurn,
	"3.14.2.from-cab-b":                                  unrecordedTurn,
	"3.14.4.stand-by":                                    unrecordedRun,
	"3.15.1.new-train-data-before-the-border":            unrecordedCreep,
	"3.16.2.1.rejected-at-the-last-balise":               unrecordedGroup,
	"3.16.2.2.nothing-readable":                          unrecordedGroup,
	"3.16.2.2.unreadable-balise-before-a-group":          unrecordedGroup,
	"3.16.4.silence-reported-at-once":                    unrecordedCreep,
	"3.18.3.movement-during-an-entry":                    unrecordedCreep + "; in one variant, " + unrecordedWindow,
	"3.18.3.moving-off-during-an-entry":                  unrecordedCreep + "; in one variant, " + unrecordedWindow,
	"3.20.brake-for-changed-data":                        unrecordedSource,
	"3.20.header-unknown":                                "before the first balise group, no record shows that the train moves against the direction controller",
	"4.4.7.1.5-standstill":                               unrecordedRun,
	"4.4.11.1.5.1-movement-during-the-entry":             unrecordedWindow,
	"4.4.14.1.3-distance":                                unrecordedCreep,
	"4.4.14.distance-overrun-twice":                      unrecordedCreep,
	"4.4.18.1.3.b-distance":                              unrecordedCreep,
	"4.4.18.distance-overrun":                            unrecordedCreep,
	"4.7.2.changed-train-data-acknowledged":              unrecordedSource,
	"4.8.4.lssma-with-the-profile":                       unrecordedAcceleration,
	"5.4.5.entry-ends-when-the-train-moves":              unrecordedWindow,
	"5.10.2.priority":                                    "the levels and mobiles that the vehicle lacks have no record",
	"5.17.2.authority-behind-a-border":                   unrecordedSource,
	"5.17.2.axle-load-after-a-trip":                      unrecordedSource,
	"5.17.2.brake-over-a-change-of-mode":                 unrecordedSource,
	"5.17.2.brake-over-a-new-start":                      unrecordedSource,
	"5.17.2.change-taken-back":                           unrecordedSource,
	"5.17.2.movement-before-the-validation":              unrecordedSource,
	"5.17.2.outdated-value-not-proposed":                 unrecordedSource,
	"5.17.2.route-data-while-running":                    unrecordedSource,
	"5.17.2.trip-before-the-validation":                  unrecordedSource,
	"5.17.2.tripped-while-braking-for-new-data":          unrecordedSource,
	"5.17.2.validation-while-running":                    unrecordedSource,
	"5.17.2.window-waits-for-the-trip":                   unrecordedSource,
}

// beginsWith reports whether the kernel made the recorded changes, in their order. It runs on
// for a moment after the last record, and may make more then.
func beginsWith(computed, recorded map[replay.Subject][]string) bool {
	for subject, want := range recorded {
		if got := computed[subject]; len(got) < len(want) || !slices.Equal(got[:len(want)], want) {
			return false
		}
	}
	return true
}

// parting returns the first difference in a level, a mode or a brake, or nil.
func parting(c *replay.Comparison) *replay.Row {
	i := slices.IndexFunc(c.Rows, func(r replay.Row) bool { return r.Verdict == replay.Differs && r.Subject != replay.PermittedSpeed })
	if i < 0 {
		return nil
	}
	return &c.Rows[i]
}

// tally counts over the cases of a suite, which run in parallel.
type tally struct{ cases, runs, excepted, otherSpeeds atomic.Int64 }

// replayCase replays each recording of a case. The srs suite probes the braking curves more
// finely than a record shows the movement, so the permitted speed is held to the records in
// the Subset-076 suite alone.
func replayCase(t *testing.T, suite scenario.Suite, library *scenario.Library, s *scenario.Scenario, count *tally) {
	t.Helper()
	listed, differed := notInTheRecords[s.Case] != "", false
	eachRecording(t, library, []*scenario.Scenario{s}, func(name string, records [][]byte) {
		count.runs.Add(1)
		o, c := compare(t, slices.Concat(records...))
		recorded, computed := changes(t, records), changes(t, o.records)
		switch differs := parting(&c) != nil || !beginsWith(computed, recorded); {
		case differs && listed:
			differed = true
			count.excepted.Add(1)
		case differs:
			t.Errorf("%s: %+v\nrecorded %v\ncomputed %v\n%v", name, parting(&c), recorded, computed, o.notices)
		case suite == scenario.Subset076:
			assert.Nil(t, c.First, "%s: %s", name, c.Conclusion())
			assert.NotContains(t, strings.Join(o.notices, "\n"), "cannot be repeated", name)
		case c.First != nil:
			count.otherSpeeds.Add(1)
		}
	})
	assert.True(t, differed || !listed, "%s is listed as an exception, but replays", s.Case)
	count.cases.Add(1)
}

// Each case is a subtest, such as srs/3.13.4.gradient.
func TestEveryEmbeddedRunReplaysFromItsRecordsAlone(t *testing.T) {
	t.Parallel()
	suites := []scenario.Suite{scenario.Subset076, scenario.SRS}
	if testing.Short() {
		suites = suites[:1]
	}
	unknown := maps.Clone(notInTheRecords)
	for _, suite := range suites {
		library, count := load(t, suite), new(tally)
		for _, s := range library.Cases {
			delete(unknown, s.Case)
			t.Run(fmt.Sprintf("%s/%s", suite, s.Case), func(t *testing.T) {
				t.Parallel()
				replayCase(t, suite, library, s, count)
			})
		}
		t.Cleanup(func() {
			if count.cases.Load() == int64(len(library.Cases)) { // -run has left none out
				assert.Greater(t, count.runs.Load(), int64(241))
			}
			t.Logf("%s: %d recordings; %d are exceptions, and %d differ only in the permitted speed",
				suite, count.runs.Load(), count.excepted.Load(), count.otherSpeeds.Load())
		})
	}
	if !testing.Short() {
		assert.Empty(t, unknown, "these are listed as exceptions, but are no cases")
	}
}

// alter changes one record of a recording.
func alter(t *testing.T, records [][]byte, i int, change func(*jru.Record)) []byte {
	t.Helper()
	r, err := jru.Decode(records[i])
	require.NoError(t, err)
	change(&r)
	altered, err := new(jru.Encoder).Append(nil, &r)
	require.NoError(t, err)
	return slices.Concat(slices.Concat(records[:i]...), altered, slices.Concat(records[i+1:]...))
}

func TestComparisonPointsAtAnAlteredRecord(t *testing.T) {
	if testing.Short() {
		t.Skip("replays hundreds of recordings")
	}
	t.Parallel()
	random, runs := rand.New(rand.NewPCG(27, 1)), 0
	tried := map[replay.Subject]int{}
	library := load(t, scenario.Subset076)
	eachRecording(t, library, library.Cases, func(name string, records [][]byte) {
		subject := replay.Subject(runs % int(replay.PermittedSpeed+1))
		runs++
		var fitting []int
		for i, data := range records[1:] {
			r, _ := jru.Decode(data)
			own, isBrake := brakeRecords[r.Kind]
			shown := r.Kind == jru.Monitoring && r.Monitoring.Permitted != jru.None
			if subject <= replay.Mode || isBrake && own == subject || shown && subject == replay.PermittedSpeed {
				fitting = append(fitting, i+1)
			}
		}
		if id, _, _ := strings.Cut(name, " "); len(fitting) == 0 || notInTheRecords[id] != "" {
			return
		}
		i, seen := fitting[random.IntN(len(fitting))], changes(t, records)
		mode, level := etcs.LS, etcs.L3
		if slices.Contains(seen[replay.Mode], mode.String()) {
			mode = etcs.RV
		}
		if slices.Contains(seen[replay.Level], level.String()) {
			level = etcs.LNTC
		}
		_, c := compare(t, alter(t, records, i, func(r *jru.Record) {
			switch subject {
			case replay.Level:
				r.Level = level
			case replay.Mode:
				r.Mode = mode
			case replay.PermittedSpeed:
				r.Monitoring.Permitted += 200 * etcs.KMH
			default:
				r.On = !r.On
			}
		}))
		tried[subject]++
		if assert.NotNil(t, c.First, "%s: %v of record %d", name, subject, i+1) {
			assert.Equal(t, []any{subject, i + 1}, []any{c.First.Subject, c.First.Record}, "%s: %s", name, c.Conclusion())
		}
	})
	assert.Len(t, tried, int(replay.PermittedSpeed+1))
	t.Log(tried)
}
