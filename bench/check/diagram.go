package check

import (
	"fmt"
	"strings"

	"evcgw/bench/check/internal/line"
	"evcgw/kernel/etcs"
)

// Diagram is what can be drawn of a line: all that the file places.
type Diagram struct {
	Groups    []DrawnGroup `json:"groups"`
	Stretches []Stretch    `json:"stretches"`
}

// DrawnGroup is one balise group.
type DrawnGroup struct {
	Name string `json:"name"`
	// Position is nil if the file gives none.
	Position *etcs.Distance `json:"x"`
	// Nominal is 1 if the nominal direction points to rising positions, -1 if to
	// falling ones, and 0 if that is unknown.
	Nominal int    `json:"nominal"`
	Linked  bool   `json:"linked"`
	Where   string `json:"where"`
}

// Lane says what a [Stretch] shows.
type Lane string

// The lanes.
const (
	LinkLane      Lane = "link"
	AuthorityLane Lane = "authority"
	SpeedLane     Lane = "speed"
	GradientLane  Lane = "gradient"
)

// Stretch is a link, an authority or a profile between two positions.
type Stretch struct {
	Lane   Lane          `json:"lane"`
	Rising bool          `json:"rising"` // for trains that run towards rising positions
	From   etcs.Distance `json:"from"`
	To     etcs.Distance `json:"to"`
	Text   string        `json:"text"`
}

// endless is how far a profile without an end is drawn.
const endless = 100 * etcs.Kilometre

// Diagram arranges the line for drawing.
func (r *Result) Diagram() Diagram {
	d := Diagram{Groups: []DrawnGroup{}, Stretches: []Stretch{}}
	for _, g := range r.model.Groups {
		drawn := DrawnGroup{Name: g.ID.String(), Nominal: int(g.Nominal), Linked: g.Linked}
		if g.Placed {
			drawn.Position = &g.At
		}
		if g.Turned {
			drawn.Nominal = -drawn.Nominal // as it lies, not as it was meant
		}
		var places []string
		for _, e := range g.Entries() {
			places = append(places, e.Where())
		}
		drawn.Where = strings.Join(places, ", ")
		d.Groups = append(d.Groups, drawn)
	}
	for _, w := range line.Ways {
		for _, part := range r.model.Route(w).Parts {
			d.addPart(part)
		}
	}
	return d
}

func (d *Diagram) addPart(part *line.Part) {
	add := func(lane Lane, from, to etcs.Distance, e *line.Entry, what string) {
		to = min(to, from+endless)
		d.Stretches = append(d.Stretches, Stretch{lane, part.Way == line.Rising, part.Way.Along(from), part.Way.Along(to), e.Where() + ": " + what})
	}
	for _, link := range part.Links {
		to := part.Origin + link.Total
		add(LinkLane, to-link.Distance, to, link.Entry, fmt.Sprintf("link to group %v after %.0f m", link.Group, link.Distance))
	}
	if ma, e := part.Authority(); ma != nil {
		add(AuthorityLane, part.Origin, part.Origin+line.SupervisedLength(ma), e,
			fmt.Sprintf("authority of %.0f m, supervised up to %.0f m", ma.Length(), line.SupervisedLength(ma)))
	}
	if s, given := part.SpeedSpan(); given {
		add(SpeedLane, s.From, s.To, s.Entry, "static speed profile")
	}
	if s, given := part.GradientSpan(); given {
		add(GradientLane, s.From, s.To, s.Entry, "gradient profile")
	}
}
