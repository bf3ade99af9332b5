package main

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/bench/result"
	"evcgw/hal/capture"
)

var fourInterfaces = []string{"SIM", "TIU-1", "TIU-2", "JRI"}

// fromNoPower returns a scenario that begins by powering the unit up, as step 1.
func fromNoPower(name, steps string) string {
	return fmt.Sprintf("case: %s\napplies: {levels: L0, modes: NP}\ngiven: {untouched: true}\nsteps: [{onboard: power-on}, %s]\n", name, steps)
}

func runsOf(t *testing.T, got outcome) (runs []result.Run) {
	t.Helper()
	for line := range strings.Lines(got.stdout) {
		runs = append(runs, result.Run{})
		require.NoError(t, json.Unmarshal([]byte(line), &runs[len(runs)-1]), line)
	}
	require.NotEmpty(t, runs, got.stderr)
	return runs
}

// failedStep returns the number of the first step that did not pass, or 0.
func failedStep(run *result.Run) int {
	return 1 + slices.IndexFunc(run.Steps, func(s result.Step) bool { return s.Verdict != result.Passed })
}

// atOnce runs subtests that mostly wait, more of them than the machine has cores.
func atOnce[T any](t *testing.T, cases map[string]T, test func(*testing.T, T)) {
	var running sync.WaitGroup
	defer running.Wait()
	for name, c := range cases {
		running.Go(func() { t.Run(name, func(t *testing.T) { test(t, c) }) })
	}
}

func TestExternalBenchJudgesAForeignUnitByItsWires(t *testing.T) {
	t.Parallel()
	const (
		fails     = "{expect: {mode: SB, level: L1, tiu: {emergency_brake: false}}}, {onboard: fail}, {expect: {tiu: {emergency_brake: true}}, within: 1500ms}"
		staysFree = "{never: {tiu: {emergency_brake: true}}, for: 300ms}"
		sleeps    = "{expect: {mode: SB}}, {tiu: {sleeping: true}}, "
	)
	type trial struct {
		unit       *foreignUnit
		interfaces []string
		scenario   string
		verdict    result.Verdict
		reason     string
	}
	after := func(steps string) string { return fromNoPower("a", steps) }
	in := func(level, mode, rest string) string {
		return fmt.Sprintf("case: a\napplies: {levels: %s, modes: %s}\nsteps: [{wait: 0s}]\n%s", level, mode, rest)
	}
	atOnce(t, map[string]trial{
		"sound":        {&foreignUnit{}, nil, after(fails + ", {expect: {jru: {NID_MESSAGE_JRU: 1, M_MODE: 9}}, since: 3}"), result.Passed, ""},
		"dials":        {&foreignUnit{dials: true}, nil, after(fails), result.Passed, ""},
		"no SIM-4":     {&foreignUnit{noAcks: true}, nil, after(fails), result.Passed, ""},
		"isolates":     {&foreignUnit{}, nil, after("{onboard: isolate}, {expect: {mode: IS, tiu: {isolated: true}}}"), result.Passed, ""},
		"two links":    {&foreignUnit{}, []string{"SIM", "TIU-2"}, after(staysFree), result.Passed, ""},
		"SL, no cab":   {&foreignUnit{}, nil, in("L1", "SL", ""), result.Passed, ""},
		"late brake":   {&foreignUnit{slow: 3 * time.Second}, nil, after(fails), result.Failed, "^step 4: .*within 1.5s, with 200ms for the wires"},
		"no brakes":    {&foreignUnit{noBrakes: true}, nil, after("{expect: {tiu: {emergency_brake: true}}}"), result.Failed, "^step 2: .*saw no state of emergency_brake"},
		"never brakes": {&foreignUnit{noBrakes: true}, nil, after(staysFree), result.Failed, "^step 2: .*saw no state of emergency_brake"},
		"no records":   {&foreignUnit{noRecords: true}, nil, after("{never: {jru: {NID_MESSAGE_JRU: 3}}, for: 0s}"), result.Failed, "^step 2: .*saw no juridical record"},
		"no level":     {&foreignUnit{noRecords: true}, nil, after("{expect: {level: L0}}"), result.Failed, "^step 2: .*saw no juridical record"},
		"silent":       {&foreignUnit{mute: true}, nil, after("{wait: 100ms}"), result.Failed, "^end conditions: .*nothing at all"},
		"hangs": {
			&foreignUnit{onSleeping: func(u *foreignUnit) { u.mute = true }}, nil, after(sleeps + "{wait: 1s}, " + staysFree), result.Failed, "stopped answering",
		},
		"hangs up": {
			&foreignUnit{onSleeping: func(u *foreignUnit) { _ = u.links["TIU-2"].Close() }}, nil, after(sleeps + "{wait: 10s}"), result.Failed, "^step 4: .*TIU-2 was lost",
		},
		"garbage": {
			&foreignUnit{onSleeping: func(u *foreignUnit) { u.send("JRI", []byte("hello")) }}, nil, after(sleeps + "{wait: 10s}"), result.Failed, "^step 4: .*on JRI that cannot be used",
		},
		"stays on": {
			&foreignUnit{ignoresPowerOff: true}, []string{"SIM", "ODO", "JRI"}, after("{expect: {mode: SB}}, {onboard: power-off}, {always: {mode: NP}, for: 10s}"), result.Failed, "^step 4: .*saw mode SB",
		},
		"display":  {&foreignUnit{}, nil, after("{never: {dmi: {symbol: MO18}}, for: 0s}"), result.Blocked, "^step 2: .*takes --cab"},
		"keys":     {&foreignUnit{}, nil, after("{driver: {press: Main}}"), result.Blocked, "^step 2: .*takes --cab"},
		"mission":  {&foreignUnit{}, nil, in("L1", "FS", ""), result.Blocked, "^starting conditions: .*takes --cab"},
		"level":    {&foreignUnit{}, nil, in("L0", "SB", ""), result.Blocked, "^starting conditions: .*takes --cab"},
		"vehicle":  {&foreignUnit{}, nil, in("L1", "SB", "vehicle: {entry: fixed}"), result.Blocked, "with vehicle: {entry: fixed}"},
		"balise":   {&foreignUnit{}, nil, after("{balise: {}}"), result.Blocked, "^step 2: .*the BTM"},
		"movement": {&foreignUnit{}, nil, after("{move: {speed: 5km/h}}"), result.Blocked, "^step 2: .*odometry"},
		"radio":    {&foreignUnit{}, nil, after("{never: {rtm: {event: called}}, for: 0s}"), result.Blocked, "^step 2: .*the radio"},
		"network":  {&foreignUnit{}, nil, after("{rbc: {registers: false}}"), result.Blocked, "^step 2: .*registration .* crosses none"},
		"register": {&foreignUnit{}, nil, after("{never: {rtm: {event: registering}}, for: 0s}"), result.Blocked, "^step 2: .*registration .* crosses none"},
		"no JRI":   {&foreignUnit{}, []string{"SIM", "TIU-2"}, after("{never: {mode: SF}, for: 0s}"), result.Blocked, "^step 2: .*no JRI link"},
		"no SIM":   {&foreignUnit{}, []string{"TIU-2", "JRI"}, after(staysFree), result.Blocked, "^starting conditions: .*no SIM link"},
	}, func(t *testing.T, c trial) {
		if c.interfaces == nil {
			c.interfaces = fourInterfaces
		}
		got := evcgw(t, c.scenario, "bench", "-", "--external", "--profile", c.unit.serve(t, c.interfaces...), "--format", "json")
		run := runsOf(t, got)[0]
		assert.Equal(t, c.verdict, run.Verdict, run.Reason)
		assert.Regexp(t, c.reason, run.Reason)
		assert.Equal(t, c.verdict != result.Passed, got.status == exitRejected)
	})
}

func TestExternalUnitIsPowerCycledBetweenRunsAndNamedInTheReport(t *testing.T) {
	t.Parallel()
	u, page := &foreignUnit{}, t.TempDir()+"/report.html"
	scenarios := fromNoPower("a", "{onboard: fail}, {expect: {mode: SF}}") + "---\n" + fromNoPower("b", "{never: {mode: SF}, for: 300ms}")
	got := evcgw(t, scenarios, "bench", "-", "--external", "--profile", u.serve(t, fourInterfaces...), "--html", page)
	require.Equal(t, exitGood, got.status, got.stdout+got.stderr)
	u.mu.Lock()
	defer u.mu.Unlock()
	assert.Equal(t, []bool{false, true, false, true, false}, slices.Compact(u.power))
	assert.Contains(t, contentOf(t, page), "Other EVC")
}

func TestExternalCaptureHoldsEachStepsPlace(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	scenarios := fromNoPower("a", "{wait: 0s}") + "---\n" + fromNoPower("b", "{expect: {mode: SB}}, {onboard: fail}, {expect: {jru: {NID_MESSAGE_JRU: 1, M_MODE: 9}}}")
	got := evcgw(t, scenarios, "bench", "-", "--external", "--profile", new(foreignUnit).serve(t, fourInterfaces...), "--capture", dir, "--html", dir+"/report.html")
	require.Equal(t, exitGood, got.status, got.stdout+got.stderr)
	path := dir + "/b-L0-NP.pcapng"
	assert.Contains(t, contentOf(t, dir+"/report.html"), "b-L0-NP.pcapng")
	assert.Regexp(t, "(?s)SB.*SF", evcgw(t, "", "jru", path).stdout)
	assert.Contains(t, evcgw(t, "", "replay", path).stderr, "cannot be replayed")

	r, err := capture.Open(path)
	require.NoError(t, err)
	defer func() { assert.NoError(t, r.Close()) }()
	var story []string
	for record, err := r.Next(); err == nil; record, err = r.Next() {
		story = append(story, record.String())
	}
	assert.False(t, r.Cut())
	assert.Regexp(t, "bytes 03007.* from SIM.*bytes 16003[0-9A-F] to TIU-2", strings.Join(story, " "), "the order to fail, and then the brake")
}

func TestRecordsThatStopProveNoAbsence(t *testing.T) {
	t.Parallel()
	path := savedIn(t, t.TempDir(), "p.yaml", "version: 1\nunit: {record_gap: 200ms}\nextends: "+new(foreignUnit).serve(t, fourInterfaces...))
	got := evcgw(t, fromNoPower("a", "{expect: {mode: SB}}, {always: {mode: SB}, for: 1s}"), "bench", "-", "--external", "--profile", path, "--format", "json")
	assert.Regexp(t, "^step 3: .*saw no juridical record for more than 200ms", runsOf(t, got)[0].Reason)
}

// The gateway dials the bench, and its simulated driver does what the operator is asked to.
func TestOperatorIsLedThroughTheStartOfMission(t *testing.T) {
	t.Parallel()
	text := "version: 1\nextends: subset094\nunit: {connect: 60s}\nadaptor:\n  odometry_timeout: 1m\n  links:\n"
	for _, name := range []string{"SIM", "TIU-1", "TIU-2", "ODO", "JRI"} {
		text += fmt.Sprintf("    - {interfaces: [%s], dial: %q}\n", name, reservedAddress(t))
	}
	path := savedIn(t, t.TempDir(), "p.yaml", text)
	inBackground(t, "run", "--profile", path, "--driver", "L1")
	steps := saved(t, "s.yaml", "case: a\napplies: {levels: L1, modes: SR}\nsteps: [{expect: {dmi: {symbol: MO09}}}]")
	run := runsOf(t, evcgw(t, strings.Repeat("y\n", 9), "bench", steps, "--external", "--profile", path, "--cab", "manual", "--format", "json"))[0]
	assert.Equal(t, result.Passed, run.Verdict, run.Reason)
	assert.Regexp(t, `driver ID 4711 and select level 1.*running number 2301.*"Start".*acknowledge SR.*close every window.*step 1: .*symbol MO09`, strings.Join(run.Answers, " "))
}

func TestAbsentUnitIsWaitedForOnce(t *testing.T) {
	t.Parallel()
	address := reservedAddress(t)
	path := savedIn(t, t.TempDir(), "absent.yaml", fmt.Sprintf("version: 1\nunit: {connect: 1s}\nadaptor: {links: [{interfaces: [SIM], listen: %q}]}", address))
	got := evcgw(t, "", "bench", "--external", "--profile", path, "--case", "4040600.3", "--format", "json")
	assert.Equal(t, exitRejected, got.status)
	for _, run := range runsOf(t, got) {
		assert.Equal(t, result.Blocked, run.Verdict)
		assert.Contains(t, run.Reason, "the link SIM is down ("+address)
	}
}

func TestOperatorsAnswersAreJudgedAndRecorded(t *testing.T) {
	t.Parallel()
	steps := fromNoPower("a", "{driver: {select: Data view}}, {expect: {mode: SB, dmi: {window: Data view}}}, {never: {dmi: {symbol: MO18}}, for: 100ms}")
	type trial struct {
		typed   string
		verdict result.Verdict
		step    int
		last    string
	}
	atOnce(t, map[string]trial{
		"confirms": {"y\nwhat?\nYes\ny\n", result.Passed, 0, `^step 4: the operator's answer "yes" to: Is it true that this never held .*symbol MO18`},
		"cannot":   {"n it is greyed out\n", result.Failed, 2, `^step 2: the operator's answer "no it is greyed out" to: Please select "Data view"`},
		"denies":   {"y\nn\n", result.Failed, 3, `^step 3: the operator's answer "no" to: Does the display show this: window "Data view"\?`},
		"leaves":   {"y\n", result.Blocked, 3, `^step 2: `},
	}, func(t *testing.T, c trial) {
		path := new(foreignUnit).serve(t, fourInterfaces...)
		got := evcgw(t, c.typed, "bench", savedIn(t, t.TempDir(), "s.yaml", steps), "--external", "--profile", path, "--cab", "manual", "--format", "json")
		run := runsOf(t, got)[0]
		assert.Equal(t, c.verdict, run.Verdict, run.Reason)
		assert.Equal(t, c.step, failedStep(&run))
		require.NotEmpty(t, run.Answers)
		assert.Regexp(t, c.last, run.Answers[len(run.Answers)-1])
		assert.Contains(t, got.stderr, `Please select "Data view". Is it done? [y/n]`)
	})
}

func TestExternalBenchRefusesWhatCannotWork(t *testing.T) {
	path := savedIn(t, t.TempDir(), "p.yaml", fmt.Sprintf("version: 1\nadaptor: {links: [{interfaces: [SIM], listen: %q}]}", reservedAddress(t)))
	for want, args := range map[string][]string{
		"--cab goes only with --external": {"--cab", "manual"},
		"nothing leads to a unit":         {"--external"},
		"port 0 cannot be dialled":        {"--external", "--profile", "subset094"},
		"cannot go with --external":       {"--external", "--profile", path, "--wire", "os"},
		"one run at a time":               {"--external", "--profile", path, "--jobs", "2"},
		"--cab: write manual, or":         {"--external", "--profile", path, "--cab", "robot"},
		"answers from standard input":     {"--external", "--profile", path, "--cab", "manual", "-"},
		"there is no emergency_brake":     {"--profile", path},
	} {
		got := evcgw(t, "", append([]string{"bench"}, args...)...)
		assert.Equal(t, exitUsage, got.status, want)
		assert.Contains(t, got.stderr, want)
	}
}

// The RBC is one that "evcgw rack" plays, and so not the bench.
func TestBenchJudgesARealRBCByItsMessages(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	savedIn(t, dir, "kmac", strings.Repeat("4c", 24))
	path := savedIn(t, dir, "rbc.yaml", fmt.Sprintf("version: 1\nextends: loopback\nrtm: {bearer: tcp, rbcs: [{id: 5/6, address: %q, kmac: {file: kmac}}]}", reservedAddress(t)))
	rack := inBackground(t, "rack", "--profile", path)
	rack.tell("ready?")
	rack.await("unknown command")
	const asks = "applies: {levels: L2, modes: SB}\ninitially: {session: A}\nsteps:\n- driver: {select: Start}\n- expect: {rtm: {to: A, message: 132}}\n"
	got := evcgw(t, "case: a\n"+asks+"- expect: {rtm: {from: A, message: 2, D_SR: 32767}}\n- recorded: 3\n---\n"+
		"case: b\n"+asks+"- {expect: {rtm: {from: A, message: 3}}, within: 1s}\n---\n"+
		"case: c\n"+asks+"- rbc: {message: 16}\n", "bench", "-", "--profile", path, "--format", "json")
	runs := runsOf(t, got)
	assert.Equal(t, result.Passed, runs[0].Verdict, runs[0].Reason)
	assert.Regexp(t, "^step 3: expected message 3, from RBC A within 1s; saw none", runs[1].Reason)
	assert.Equal(t, result.Blocked, runs[2].Verdict)
	assert.Contains(t, runs[2].Reason, "whose RBCs are real")
}
