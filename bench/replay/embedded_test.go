package replay_test

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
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

// eachRecording runs the scenarios, and gives the juridical records of each run and variant.
func eachRecording(t *testing.T, suite scenario.Suite, each func(name string, records [][]byte)) {
	t.Helper()
	library, err := scenario.LoadSuite(suite)
	require.NoError(t, err)
	runner := &bench.Runner{Library: library, Profile: loopback(t)}
	runner.Watch = func(r *rig.Rig, job bench.Job, variant string) (func() error, error) {
		var records [][]byte
		r.Gateway.Observe(hal.Observer{Record: func(_ time.Duration, record []byte) { records = append(records, bytes.Clone(record)) }})
		return func() error {
			each(strings.TrimSpace(fmt.Sprintf("%s %v/%v %s", job.Scenario.Case, job.Level, job.Mode, variant)), records)
			return nil
		}, nil
	}
	for _, job := range bench.Jobs(library.Cases) {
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

// notInTheRecords holds the embedded cases that depend on something which Subset-027 does not record.
var notInTheRecords = map[string]string{
	"3.16.2.2.nothing-readable": "a group of which no balise is decoded has no record that says where it lay",
}

func TestEveryEmbeddedRunReplaysFromItsRecordsAlone(t *testing.T) {
	t.Parallel()
	runs, differing := 0, map[string]bool{}
	eachRecording(t, scenario.AllSuites, func(name string, records [][]byte) {
		runs++
		o, c := compare(t, slices.Concat(records...))
		if id, _, _ := strings.Cut(name, " "); notInTheRecords[id] != "" {
			differing[id] = differing[id] || c.First != nil
			return
		}
		if assert.Nil(t, c.First, "%s: %s %v", name, c.Conclusion(), o.notices) {
			assert.NotContains(t, strings.Join(o.notices, "\n"), "cannot be repeated", name)
			assert.Equal(t, changes(t, records), changes(t, o.records), name)
		}
	})
	assert.Greater(t, runs, 241)
	for id := range notInTheRecords {
		assert.True(t, differing[id], "%s is listed as an exception, but replays", id)
	}
	t.Logf("%d recordings", runs)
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
	t.Parallel()
	random, runs := rand.New(rand.NewPCG(27, 1)), 0
	tried := map[replay.Subject]int{}
	eachRecording(t, scenario.Subset076, func(name string, records [][]byte) {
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
