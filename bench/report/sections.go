package report

import (
	"slices"
	"strings"

	"evcgw/bench/result"
)

// chapter is one row of the map of the SRS.
type chapter struct {
	Name     string
	Sections []section
}

// section is a section of the SRS with those of its clauses that the runs name.
type section struct {
	Number, Title string
	Clauses       []result.Clause
	// Covered counts the clauses with a passed run, and Troubled those with another.
	Covered, Troubled int
}

// srsChapters lists the sections of Subset-026 v3.4.0 that hold requirements, each with a short title.
var srsChapters = []struct{ name, sections string }{
	{"3 Principles", "3.4 Balises and linking|3.5 Radio sessions|3.6 Position|3.7 Completeness of data|3.8 Movement authority|3.9 Infill|" +
		"3.10 Emergency messages|3.11 Speed restrictions|3.12 Other profiles|3.13 Speed monitoring|3.14 Brake commands|3.15 Special functions|" +
		"3.16 Data consistency|3.17 System versions|3.18 System data|3.20 Juridical data|A.3 Appendices"},
	{"4 Modes", "4.4 The modes|4.5 Functions by mode|4.6 Transitions|4.7 Display by mode|4.8 Acceptance|4.9 Data on a new level|" +
		"4.10 Data on a new mode|4.11 Data after No Power"},
	{"5 Procedures", "5.4 Start of mission|5.5 End of mission|5.6 Shunting by the driver|5.7 Shunting by order|5.8 Override|5.9 On sight|" +
		"5.10 Level transitions|5.11 Trip|5.12 Change of orientation|5.13 Reversing|5.14 Joining and splitting|5.15 Handover|" +
		"5.16 Level crossings|5.17 External train data|5.18 Track conditions|5.19 Limited supervision"},
	{"6 Older versions", "6.4 Operated versions|6.5 Trackside|6.6 On-board"},
	{"7, 8 Language", "7.3 Components|7.4 Packets|7.5 Variables|8.4 Rules for messages|8.5 List of messages|8.6 Train to track|8.7 Track to train"},
}

// mapOf sorts clauses into the sections of the SRS. Those of no section come last, as "Other".
func mapOf(clauses []result.Clause) (chapters []chapter) {
	rest := slices.Clone(clauses)
	for _, listed := range srsChapters {
		c := chapter{Name: listed.name}
		for heading := range strings.SplitSeq(listed.sections, "|") {
			number, title, _ := strings.Cut(heading, " ")
			s := section{Number: number, Title: title}
			rest = slices.DeleteFunc(rest, func(clause result.Clause) bool {
				within := sectionOf(clause.Clause) == number
				if within {
					s.add(clause)
				}
				return within
			})
			c.Sections = append(c.Sections, s)
		}
		chapters = append(chapters, c)
	}
	if len(rest) > 0 {
		other := section{Number: "Other", Title: "clauses"}
		for _, clause := range rest {
			other.add(clause)
		}
		chapters = append(chapters, chapter{Name: "Other", Sections: []section{other}})
	}
	return chapters
}

func sectionOf(clause string) string {
	if strings.HasPrefix(clause, "3.A3") || strings.HasPrefix(clause, "A3") { // other spellings of the appendices
		return "A.3"
	}
	parts := strings.SplitN(clause, ".", 3)
	return strings.Join(parts[:min(len(parts), 2)], ".")
}

func (s *section) add(c result.Clause) {
	s.Clauses = append(s.Clauses, c)
	if c.Passed > 0 {
		s.Covered++
	}
	if c.Passed < c.Runs {
		s.Troubled++
	}
}
