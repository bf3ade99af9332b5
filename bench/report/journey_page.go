package report

import (
	"fmt"
	"io"
	"slices"
	"strconv"
	"time"

	"evcgw/bench/replay"
	"evcgw/hal/text"
	"evcgw/kernel/etcs"
	"evcgw/kernel/jru"
)

// journeyPage is a journey, arranged for its template and its script.
type journeyPage struct {
	Samples []sample     `json:"samples"`
	Marks   []markView   `json:"marks"`
	Sources []sourceView `json:"sources,omitempty"`
	Axis    axis         `json:"axis,omitempty"`
	Opening *int         `json:"opening,omitempty"` // the mark of the headline

	Headline    *headline          `json:"-"`
	Warnings    []string           `json:"-"`
	Refused     []string           `json:"-"`
	MoreRefused int                `json:"-"`
	Comparison  *replay.Comparison `json:"-"`
	Notices     []string           `json:"-"`
	Omitted     []string           `json:"-"`
}

// axis says what a chart's places are. They never fall.
type axis string

const (
	axisPosition axis = ""
	axisFalling  axis = "falling" // the position, negated
	axisRun      axis = "run"     // the distance run, for a train that turns back
)

type markView struct {
	Class    class   `json:"class"`
	Time     float64 `json:"t"`
	Place    float64 `json:"x"`
	Position float64 `json:"position"`
	Title    string  `json:"title"`
	Band     string  `json:"band,omitempty"`  // the text of the band that starts here
	Where    string  `json:"where,omitempty"` // in the replayed file
	Cause    string  `json:"cause,omitempty"`
	Invented string  `json:"invented,omitempty"`
	Facts    []Fact  `json:"facts,omitempty"`
	Detail   string  `json:"detail,omitempty"`

	Source *int        `json:"source,omitempty"` // the telegram or message behind the cause
	Packet *uint8      `json:"packet,omitempty"` // in it
	Target *targetView `json:"target,omitempty"`
}

// targetView is a limit ahead of a mark.
type targetView struct {
	Ahead float64 `json:"ahead"`
	Speed float64 `json:"speed"`
}

// WriteHTML writes what has been collected: speed against distance with the
// permitted and intervention speeds, modes, levels, brakes, balise groups and
// messages. Call it on the gateway's goroutine, or after the gateway has stopped.
func (j *Journey) WriteHTML(w io.Writer, title string, facts ...Fact) error {
	page := journeyPage{
		Marks: []markView{}, Axis: j.axis(), Omitted: j.omitted(),
		Warnings: j.warnings, Refused: j.refused, MoreRefused: j.refusedCount - len(j.refused), Notices: j.notices,
	}
	if j.comparison != nil && j.comparison.Records > 0 {
		page.Comparison = j.comparison
	}
	for _, s := range append(slices.Clip(j.samples), j.latest) {
		place, position := j.locate(etcs.Distance(s[1]), etcs.Distance(s[5]))
		page.Samples = append(page.Samples, sample{
			rounded(s[0]+j.timeShift.Seconds(), 100), place, rounded(s[2], 10), rounded(s[3], 10), rounded(s[4], 10), position, rounded(s[6], 10),
		})
	}
	j.addMarks(&page)
	return write(w, "journey", text.Line(title), append(slices.Clip(facts), j.totals()...), &page)
}

func (j *Journey) addMarks(page *journeyPage) {
	sources := map[*input]int{}
	for i := range j.marks {
		m := &j.marks[i]
		v := j.view(m)
		if m.source != nil && m.record == nil {
			if _, listed := sources[m.source]; !listed {
				sources[m.source] = len(page.Sources)
				page.Sources = append(page.Sources, m.source.view())
			}
			v.Source = new(sources[m.source])
		}
		page.Marks = append(page.Marks, v)
	}
	first := j.findHeadline()
	if first < 0 {
		return
	}
	page.Opening, page.Headline = &first, &headline{markView: page.Marks[first], Aftermath: j.aftermath(first)}
	if source := page.Marks[first].Source; source != nil {
		page.Headline.Source = &page.Sources[*source]
	}
}

func (j *Journey) totals() []Fact {
	distance, duration := j.run, j.now
	if j.summary != nil {
		distance, duration = j.summary.Distance, j.summary.Duration
	} else if j.timeAligned {
		duration += j.timeShift - j.first.Time // without the start of mission
	}
	return []Fact{
		{"Distance", fmt.Sprintf("%.3f km", float64(distance)/1000)},
		{"Duration", fmt.Sprintf("%.1f s", duration.Seconds())},
		{"Balise groups", fmt.Sprint(j.counts[classGroup])},
	}
}

// omitted says what the page has no room for.
func (j *Journey) omitted() (sentences []string) {
	for _, c := range []struct {
		class class
		name  string
	}{
		{classMode, "mode changes"}, {classLevel, "level changes"}, {classEmergency, "emergency brake changes"},
		{classService, "service brake changes"}, {classGroup, "balise groups"}, {classFromRBC, "messages from RBCs"},
		{classToRBC, "messages to RBCs"}, {classProblem, "rejections and alarms"}, {classBench, "messages of the bench"},
		{classHauled, "starts and ends of hauling"}, {classOther, "changes of symbols and links"},
	} {
		if n := j.counts[c.class]; n > MaxMarks {
			sentences = append(sentences, fmt.Sprintf("Only the first %d of %d %s are shown.", MaxMarks, n, c.name))
		}
	}
	if j.noticeCount > MaxNotices {
		sentences = append(sentences, fmt.Sprintf("Only the first %d of %d notices are shown.", MaxNotices, j.noticeCount))
	}
	return sentences
}

func (j *Journey) axis() axis {
	const jitter = 0.05 // m, less than a page shows
	switch {
	case j.first != nil || j.fallen < jitter:
		return axisPosition
	case j.risen < jitter:
		return axisFalling
	}
	return axisRun
}

// locate returns a place on the chart's axis, and the position that is shown for it.
func (j *Journey) locate(run, position etcs.Distance) (place, shown float64) {
	if j.first != nil {
		position = run + j.placeShift
	}
	shown = rounded(float64(position), 10)
	switch j.axis() {
	case axisFalling:
		return 0 - shown, shown
	case axisRun:
		return rounded(float64(run), 10), shown
	}
	return shown, shown
}

// shownTime rounds a time as the terminal does.
func shownTime(t time.Duration) float64 {
	seconds, _ := strconv.ParseFloat(fmt.Sprintf("%.2f", t.Seconds()), 64) // it has just been written
	return seconds
}

func (j *Journey) view(m *mark) markView {
	v := markView{Class: m.class, Time: shownTime(m.time + j.timeShift)}
	v.Place, v.Position = j.locate(m.run, m.position)
	e := &m.event
	switch {
	case m.record != nil:
		describeMessage(&v, m)
		return v
	case m.class == classHauled && e.On:
		v.Title, v.Band, v.Cause = "the bench hauls the train", "hauled", "the on-board holds the train, and the rest of the file is still to be played"
		return v
	case m.class == classHauled:
		v.Title = "the bench hands the train back to its driver"
		return v
	case m.class == classGroup:
		describeGroup(&v, m)
	case m.class == classMode:
		v.Band = e.Mode.String()
	case m.class == classLevel:
		v.Band = e.Level.String()
	case m.class == classEmergency && e.On:
		v.Band = "EB"
	case m.class == classService && e.On:
		v.Band = "SB"
	}
	v.Title = text.Line(e.Summary())
	j.describeCause(&v, m)
	return v
}

func describeMessage(v *markView, m *mark) {
	e := jru.Explain(m.record, nil)
	if e.Content == nil {
		return
	}
	v.Title, v.Detail = fmt.Sprintf("%s RBC %v: %s", m.class, e.Peer, e.Content.Summary), explained(e.Content)
	if m.class == classBench {
		v.Title = fmt.Sprintf("from the bench's RBC %v: %s", e.Peer, e.Content.Summary)
	} else if m.source != nil {
		v.Where = m.source.place()
	}
}
