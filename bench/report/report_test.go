package report

import (
	"bytes"
	"context"
	"crypto/sha256"
	"encoding/base64"
	"encoding/json"
	"fmt"
	"html"
	"log"
	"math"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/bench/result"
	"evcgw/bench/world"
	"evcgw/drivers/rig"
	"evcgw/hal"
	"evcgw/hal/profile"
	"evcgw/kernel"
	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

const hostile = `</script><img src=x onerror="alert(1)"><!--`

func Example() {
	p, err := profile.Load("loopback")
	if err != nil {
		log.Fatal(err)
	}
	r, err := rig.New(p, rig.Options{})
	if err != nil {
		log.Fatal(err)
	}
	journey := NewJourney(r.Gateway, r.Kernel)
	r.Enter(kernel.Power{On: true})
	var page strings.Builder
	fmt.Println(r.Advance(context.Background(), time.Second), r.Close(), journey.WriteHTML(&page, "Power-up", Fact{"Profile", p.Name}))
	fmt.Println(strings.Contains(page.String(), "mode SB"), strings.Contains(page.String(), "brake commanded"))
	// Output:
	// <nil> <nil> <nil>
	// true false
}

// dataOf checks that a page stands alone and keeps foreign text as text, and returns its data.
func dataOf[T any](t *testing.T, page string) (data T) {
	t.Helper()
	assert.NotContains(t, page, "<img")
	assert.NotRegexp(t, `(src|href)="[^#d]`, page)
	scripts := regexp.MustCompile(`(?s)<script[^>]*>(.*?)</script>`).FindAllStringSubmatch(page, -1)
	require.Len(t, scripts, 2)
	digest := sha256.Sum256([]byte(scripts[1][1]))
	assert.Contains(t, html.UnescapeString(page), "script-src 'sha256-"+base64.StdEncoding.EncodeToString(digest[:])+"'")
	require.NoError(t, json.Unmarshal([]byte(scripts[0][1]), &data))
	return data
}

func TestBenchReport(t *testing.T) {
	check := result.Check{Time: 1.5, Expected: "mode SF " + hostile, Observed: "mode SL", Verdict: result.Failed}
	message := result.Message{Time: math.NaN(), From: result.OnBoard, To: "RBC A", Label: hostile, Detail: "M_ERROR = 6"}
	var page strings.Builder
	require.NoError(t, WriteBench(&page, &result.Report{Version: "v1.2.3", Profile: hostile, Wire: "memory", Runs: []result.Run{
		{Case: "7.1", Title: hostile, Level: etcs.L2, Mode: etcs.SL, Verdict: result.Failed, Reason: hostile, Requirements: []string{"4.4.6", "3.5"},
			Steps:   []result.Step{{Step: 12, Verdict: result.Failed, Note: "a slip", Checks: []result.Check{check}}},
			Failure: &result.Failure{Check: check, Where: "step 12", Last: []result.Message{message}}},
		{Case: "7.1", Level: etcs.L0, Mode: etcs.SL, Verdict: result.NotApplicable},
		{Case: "7.2", Level: etcs.L2, Mode: etcs.FS, Verdict: result.Passed, Requirements: []string{"3.5"}, Sequence: slices.Repeat([]result.Message{message}, MaxArrows+2)},
	}}))
	charts := dataOf[charts](t, page.String())
	assert.Equal(t, []string{result.OnBoard, "RBC A", hostile, "M_ERROR = 6", ""}, charts.Texts)
	assert.Equal(t, []int{1, 0, MaxArrows}, []int{len(charts.Runs[0]), len(charts.Runs[1]), len(charts.Runs[2])})
	assert.Equal(t, []int{0, 0, 2}, charts.Omitted)

	var rows []string
	matrix := regexp.MustCompile(`(?s)<table class="matrix">.*?</table>`).FindString(page.String())
	for _, row := range regexp.MustCompile(`(?s)<tr.*?</tr>`).FindAllString(matrix, -1) {
		cells := regexp.MustCompile(`<[^>]*>`).ReplaceAllString(regexp.MustCompile(`</t[hd]>| <span.*?</span>`).ReplaceAllStringFunc(row, func(s string) string {
			return strings.Repeat("|", strings.Count(s, "</t"))
		}), "")
		rows = append(rows, cells)
	}
	assert.Equal(t, []string{"Case|L0|L2|", "7.1|– SL|✗ SL|", "7.2||✓ FS|"}, rows)
	for _, want := range []string{"v1.2.3", "memory", "mode SF " + hostile, "mode SL", "Note: a slip", "cover 1 of the 2", "1 of 2", "0 of 1"} {
		assert.Contains(t, html.UnescapeString(page.String()), want)
	}
}

func TestEmptyReports(t *testing.T) {
	var page strings.Builder
	require.NoError(t, WriteBench(&page, &result.Report{}))
	assert.Empty(t, dataOf[charts](t, page.String()).Runs)
	page.Reset()
	require.NoError(t, NewJourney(hal.NewGateway(nil, false), nil).WriteHTML(&page, ""))
	assert.Equal(t, journeyPage{Samples: []sample{{}}, Marks: []markView{}}, dataOf[journeyPage](t, page.String()))
}

func TestJourneyReportShowsWhyTheTrainBraked(t *testing.T) {
	p, err := profile.Load("loopback")
	require.NoError(t, err)
	r, err := rig.New(p, rig.Options{})
	require.NoError(t, err)
	journey, w := NewJourney(r.Gateway, r.Kernel), world.New(r, world.Nominal())
	require.NoError(t, w.Reach(t.Context(), world.Start{Level: etcs.L2, Mode: etcs.FS, Speed: 72 * etcs.KMH}))
	require.NoError(t, w.PassGroup(t.Context(), &language.PlainText{Text: hostile[:20]}))
	require.NoError(t, w.RBC("A").Send(language.MsgUnconditionalStop))
	require.NoError(t, w.Run(t.Context(), time.Minute))
	var page bytes.Buffer
	require.NoError(t, r.Close())
	require.NoError(t, journey.WriteHTML(&page, hostile, Fact{"File", hostile}))
	data := dataOf[journeyPage](t, page.String())

	last := func(c class, title string) (found markView) {
		for _, m := range data.Marks {
			if m.Class == c && strings.Contains(m.Title, title) {
				found = m
			}
		}
		require.NotZero(t, found, title)
		return found
	}
	brake, stop := last(classEmergency, "commanded"), last(classFromRBC, "message 16")
	assert.Equal(t, "EB", brake.Band)
	assert.NotEmpty(t, brake.Cause)
	assert.Contains(t, brake.Facts, Fact{"Speed", "72.0 km/h"})
	assert.Equal(t, stop.Place, brake.Place)
	assert.Contains(t, stop.Detail, "NID_EM = 0")
	assert.Equal(t, "TR", last(classMode, "").Band)
	assert.Equal(t, "L2", last(classLevel, "").Band)
	assert.Regexp(t, `(?s)balise 1 of 2.*X_TEXT = 60.*balise 2 of 2`, last(classGroup, "").Detail)
	assert.Contains(t, last(classToRBC, "message 147").Detail, "Q_EMERGENCYSTOP = 2")

	cruising := data.Samples[slices.IndexFunc(data.Samples, func(s sample) bool { return s[2] == 72 })]
	assert.True(t, cruising[2] < cruising[3] && cruising[3] < cruising[4], "speed, permitted and intervention: %v", cruising)
	end := data.Samples[len(data.Samples)-1]
	assert.InDelta(t, float64(w.Train.Front), end[1], 5)
	assert.Zero(t, end[2])
}

func TestALongJourneyKeepsItsPeaksInFlatMemory(t *testing.T) {
	j := NewJourney(hal.NewGateway(nil, false), nil)
	for i := range 30 * MaxSamples {
		speed := 80 + 60*math.Sin(float64(i)/9)
		if i == 1234 {
			speed = 300
		}
		j.sample(sample{float64(i), float64(i), speed})
	}
	assert.Less(t, len(j.samples), MaxSamples)
	assert.True(t, slices.ContainsFunc(j.samples, func(s sample) bool { return s[2] == 300 }))
	assert.True(t, slices.IsSortedFunc(j.samples, func(a, b sample) int { return int(a[0] - b[0]) }))

	for range MaxMarks + 5 {
		j.event(&hal.Event{Event: kernel.Event{Kind: kernel.EventRejected}})
	}
	j.event(&hal.Event{Event: kernel.Event{Kind: kernel.EventEmergencyBrake, On: true}})
	var page strings.Builder
	require.NoError(t, j.WriteHTML(&page, ""))
	assert.Contains(t, page.String(), "Only the first 2000 of 2005 rejections and alarms are shown.")
	assert.Equal(t, "EB", dataOf[journeyPage](t, page.String()).Marks[MaxMarks].Band, "a flood of one class hides no other")
}

func TestAlignCountsAsTheFileDoes(t *testing.T) {
	j := NewJourney(hal.NewGateway(nil, false), nil)
	j.now, j.run = 20*time.Second, 5 // the run-up
	j.Align(&hal.Event{Time: 100 * time.Second, Position: 7000})
	j.now, j.run = 45*time.Second, 130
	j.Align(&hal.Event{Time: 110 * time.Second, Position: 7100})
	j.add(j.now, mark{class: classProblem})
	got := j.view(&j.marks[0])
	assert.Equal(t, []float64{110, 7100}, []float64{got.Time, got.Place})
}
