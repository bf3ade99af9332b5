package report

import (
	"fmt"
	"slices"
	"strings"

	"evcgw/hal/text"
	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

// sourceView is a decoded telegram or message, which marks refer to by its index.
type sourceView struct {
	Title string `json:"title"`
	Tree  string `json:"tree"`
}

// place says where an input stands in the file, or that it is the bench's.
func (in *input) place() string {
	switch {
	case in.bench:
		return "the bench's own, not in the file"
	case in.label != "" && !in.radio:
		return text.Line(in.where + " (" + in.label + ")")
	}
	return text.Line(in.where)
}

func (in *input) view() sourceView {
	e := language.Explanation{Summary: "a balise that was detected but not decoded"}
	if in.radio {
		e = language.ExplainRecorded(in.data, language.V20, false, nil)
	} else if len(in.data) > 0 {
		e = language.ExplainTelegram(in.data, nil)
	}
	v := sourceView{Title: text.Line(e.Summary), Tree: explained(&e)}
	if place := in.place(); place != "" {
		v.Title = place + ": " + v.Title
	}
	return v
}

func explained(e *language.Explanation) string {
	tree := string(language.AppendTree(nil, e.Fields))
	if e.Err != nil {
		tree += "refused: " + e.Err.Error() + "\n"
	}
	return tree
}

// describeCause adds to a mark all that the terminal says of its cause, and the limit's place.
func (j *Journey) describeCause(v *markView, m *mark) {
	e, cause := &m.event, &m.event.Cause
	v.Cause, v.Invented = text.Line(cause.Reason), text.Line(e.Invented)
	if cause.Target.Known {
		v.Facts = append(v.Facts, Fact{"Limit", j.describeTarget(v, m)})
	}
	if cause.Origin.Known() {
		v.Facts = append(v.Facts, Fact{"From", text.Line(e.OriginWords())})
	}
	if m.source != nil && !m.source.bench {
		v.Where = m.source.place()
	}
	if cause.Origin.HasPacket {
		v.Packet = new(cause.Origin.Packet)
	}
	if cause.Input != "" {
		v.Facts = append(v.Facts, Fact{"Speed", fmt.Sprintf("%.1f km/h", cause.Speed.KMH())})
	}
	if limit := cause.Limit.KMH(); limit > 0 && limit <= 600 {
		v.Facts = append(v.Facts, Fact{"Permitted", fmt.Sprintf("%.1f km/h", limit)})
	}
	if cause.Input != "" {
		v.Facts = append(v.Facts, Fact{"Input", text.Line(cause.Input)})
	}
	if cause.Clause != "" {
		v.Facts = append(v.Facts, Fact{"Clause", cause.Clause})
	}
}

// describeTarget says the limit behind a brake command, and where it begins.
func (j *Journey) describeTarget(v *markView, m *mark) string {
	target := m.event.Cause.Target
	limit := fmt.Sprintf("%.0f km/h", target.Speed.KMH())
	if target.Speed == 0 {
		limit = "stop"
	}
	if target.Distance <= 0 {
		return fmt.Sprintf("%s, in force at %.1f m", limit, v.Position)
	}
	if j.vehicle == nil {
		return fmt.Sprintf("%s, %.0f m ahead", limit, target.Distance)
	}
	// A position is the antenna's, and a limit applies to the front end.
	ahead := target.Distance + j.vehicle.AntennaOffset
	if m.cabB {
		ahead = target.Distance + j.vehicle.EngineLength - j.vehicle.AntennaOffset
	}
	v.Target = &targetView{Ahead: rounded(float64(ahead), 10), Speed: rounded(target.Speed.KMH(), 10)}
	if m.falling {
		ahead = -ahead
	}
	return fmt.Sprintf("%s at %.0f m, %.0f m ahead", limit, etcs.Distance(v.Position)+ahead, target.Distance)
}

// describeGroup adds a group's telegrams, and their places in the file.
func describeGroup(v *markView, m *mark) {
	var trees, places []string
	for _, in := range m.telegrams {
		// Telegrams of a group that the kernel did not report may still be waiting.
		if t, _ := language.DecodeTelegram(in.data); t.Group != m.event.Group {
			continue
		}
		source := in.view()
		trees = append(trees, source.Title+"\n"+source.Tree)
		if place := in.place(); place != "" {
			places = append(places, place)
		}
	}
	v.Detail, v.Where = strings.Join(trees, "\n"), strings.Join(places, ", ")
}

// headline is the first brake command or trip, with which a page opens.
type headline struct {
	markView
	Source *sourceView
	// Aftermath says why the train goes on in spite of it.
	Aftermath string
}

// findHeadline returns the index of the first brake command or trip, or -1.
func (j *Journey) findHeadline() int {
	return slices.IndexFunc(j.marks, func(m mark) bool { return m.event.Intervenes() && !m.unpowered })
}

func (j *Journey) aftermath(first int) string {
	hauled := slices.IndexFunc(j.marks[first:], func(m mark) bool { return m.class == classHauled && m.event.On })
	switch {
	case hauled >= 0:
		return fmt.Sprintf("From %.1f m the bench hauls the train on against its brakes, to play the rest of the file. No real train ran so.",
			j.marks[first+hauled].position)
	case j.moment != nil && j.moment.Recorded:
		return "The train moves as the file says, and does not answer the brakes that the kernel commands."
	}
	return ""
}
