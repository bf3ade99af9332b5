package replay

import (
	"encoding/json"
	"fmt"
	"io"
	"math"
	"strings"
	"text/tabwriter"
	"time"

	"evcgw/hal"
	"evcgw/hal/text"
	"evcgw/kernel/etcs"
	"evcgw/kernel/jru"
)

// MaxRows is the most rows that a [Comparison] keeps.
const MaxRows = 2000

// Subject is one of the outputs that are compared.
type Subject uint8

// The subjects.
const (
	Level Subject = iota
	Mode
	EmergencyBrake
	ServiceBrake
	PermittedSpeed
	subjects
)

func (s Subject) String() string {
	return [...]string{"level", "mode", "emergency brake", "service brake", "permitted speed", ""}[min(s, subjects)]
}

// Verdict says how a row's two sides compare in its subject.
type Verdict string

// The verdicts.
const (
	Same      Verdict = "same"       // both made the change
	Differs   Verdict = "differs"    // one made it, and the other did not
	SameAgain Verdict = "same again" // one came to where the other was
)

// Outputs is what an on-board does at one moment.
type Outputs struct {
	Level                        etcs.Level
	Mode                         etcs.Mode
	EmergencyBrake, ServiceBrake bool
	Permitted                    etcs.Speed // or [jru.None]
}

func (o *Outputs) same(other *Outputs, subject Subject) bool {
	return [...]bool{
		o.Level == other.Level, o.Mode == other.Mode, o.EmergencyBrake == other.EmergencyBrake,
		o.ServiceBrake == other.ServiceBrake, o.Permitted == other.Permitted,
	}[subject]
}

// Value says one of the outputs in words.
func (o Outputs) Value(subject Subject) string {
	commanded := func(on bool) string {
		if on {
			return "commanded"
		}
		return "not commanded"
	}
	switch {
	case subject == Level:
		return o.Level.String()
	case subject == Mode:
		return o.Mode.String()
	case subject == EmergencyBrake:
		return commanded(o.EmergencyBrake)
	case subject == ServiceBrake:
		return commanded(o.ServiceBrake)
	case o.Permitted == jru.None:
		return "none"
	}
	return fmt.Sprintf("%.0f km/h", o.Permitted.KMH())
}

// String returns all the outputs, as in "L1/FS, 120 km/h, SB".
func (o Outputs) String() string {
	words := o.Level.String() + "/" + o.Mode.String()
	if o.Permitted != jru.None {
		words += ", " + o.Value(PermittedSpeed)
	}
	if o.ServiceBrake {
		words += ", SB"
	}
	if o.EmergencyBrake {
		words += ", EB"
	}
	return words
}

// Row is one change of the train or of the kernel, with both sides' outputs then.
type Row struct {
	Time     time.Duration
	Position etcs.Distance
	// Where names the record that has the change, or would have had it; Line is 0 in a binary file.
	Where        string
	Line, Record int

	Subject            Subject
	Verdict            Verdict
	Recorded, Computed Outputs
	Lag                time.Duration // of the kernel, where both made the change
	Event              *hal.Event    // the kernel's, if it made the change
}

// Result returns the verdict in words.
func (r *Row) Result() string {
	switch {
	case r.Verdict == Differs:
		return "DIFFERS"
	case r.Lag >= time.Second/2:
		return fmt.Sprintf("same, %.1f s later", r.Lag.Seconds())
	case r.Lag <= -time.Second/2:
		return fmt.Sprintf("same, %.1f s earlier", -r.Lag.Seconds())
	}
	return string(r.Verdict)
}

// Comparison sets a juridical recording against the kernel. Put one into
// [Options.Comparison]; it stays empty for any other file.
type Comparison struct {
	Records int
	// Has holds the subjects that the records tell of; the others are not compared.
	Has [subjects]bool
	// Rows holds the first [MaxRows] of Changes, by time.
	Rows                 []Row
	Changes, Differences int
	// First is where the train and the kernel first part, if they do.
	First *Row
	// Supplied is set if the recording begins in mid-journey, so that the kernel began with
	// what the bench gave it.
	Supplied bool
	// unfounded is set while the kernel's permitted speed is the bench's own, and so not compared.
	unfounded bool
}

func (c *Comparison) add(row Row) {
	if c.Changes++; len(c.Rows) < MaxRows {
		c.Rows = append(c.Rows, row)
	}
	if row.Verdict != Differs {
		return
	}
	if c.Differences++; c.First == nil || row.Time < c.First.Time {
		c.First = &row
	}
}

// Conclusion says in a sentence whether the two agree, or where they first part.
func (c *Comparison) Conclusion() string {
	r := c.First
	if r == nil {
		var compared []string
		for subject := range subjects {
			if c.Has[subject] && (subject != PermittedSpeed || !c.unfounded) {
				compared = append(compared, subject.String())
			}
		}
		return fmt.Sprintf("the train and the kernel agree through all %d record(s), in: %s", c.Records, strings.Join(compared, ", "))
	}
	words := fmt.Sprintf("the first difference is at %s (%.2f s, %.1f m): %v recorded %s, computed %s", r.Where,
		r.Time.Seconds(), rounded(float64(r.Position), 10), r.Subject, r.Recorded.Value(r.Subject), r.Computed.Value(r.Subject))
	if r.Event != nil && r.Event.Cause.Reason != "" {
		words += "; the kernel's cause: " + r.Event.Explanation()
	}
	if c.Supplied && (r.Event == nil || r.Event.Invented == "") {
		words += "; the recording begins in mid-journey, so the kernel may lack data that the train had"
	}
	return text.Line(words)
}

// WriteText writes the rows as a table, and the conclusion below it.
func (c *Comparison) WriteText(w io.Writer) error {
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "\nrecorded against computed (SB and EB are the brakes):")
	fmt.Fprintln(table, "       time     position\tat\tchange of\trecorded\tcomputed\tresult")
	for i := range c.Rows {
		r := &c.Rows[i]
		fmt.Fprintf(table, "%9.2f s %10.1f m\t%s\t%v\t%v\t%v\t%s\n",
			r.Time.Seconds(), rounded(float64(r.Position), 10), text.Line(r.Where), r.Subject, r.Recorded, r.Computed, r.Result())
	}
	if c.Changes > len(c.Rows) {
		fmt.Fprintf(table, "only the first %d of %d rows are shown\n", len(c.Rows), c.Changes)
	}
	fmt.Fprintln(table, c.Conclusion())
	return table.Flush()
}

func rounded(v, steps float64) float64 { return math.Round(v*steps)/steps + 0 }

type outputsJSON struct {
	Level          etcs.Level `json:"level"`
	Mode           etcs.Mode  `json:"mode"`
	EmergencyBrake bool       `json:"emergency_brake"`
	ServiceBrake   bool       `json:"service_brake"`
	Permitted      *float64   `json:"permitted_kmh,omitempty"`
}

// MarshalJSON writes one side of a row.
func (o Outputs) MarshalJSON() ([]byte, error) {
	j := outputsJSON{Level: o.Level, Mode: o.Mode, EmergencyBrake: o.EmergencyBrake, ServiceBrake: o.ServiceBrake}
	if o.Permitted != jru.None {
		j.Permitted = new(rounded(o.Permitted.KMH(), 10))
	}
	return json.Marshal(j)
}

type rowJSON struct {
	T        float64    `json:"t"`
	Position float64    `json:"position_m"`
	Record   int        `json:"record"`
	Line     int        `json:"line,omitempty"`
	Subject  string     `json:"subject"`
	Verdict  Verdict    `json:"verdict"`
	Recorded Outputs    `json:"recorded"`
	Computed Outputs    `json:"computed"`
	Lag      float64    `json:"lag_s,omitempty"`
	Cause    *hal.Event `json:"cause,omitempty"`
}

// MarshalJSON writes a row. Only a difference repeats the kernel's event.
func (r Row) MarshalJSON() ([]byte, error) {
	j := rowJSON{
		T: rounded(r.Time.Seconds(), 1e3), Position: rounded(float64(r.Position), 1e3), Record: r.Record, Line: r.Line,
		Subject: strings.ReplaceAll(r.Subject.String(), " ", "_"), Verdict: r.Verdict,
		Recorded: r.Recorded, Computed: r.Computed, Lag: rounded(r.Lag.Seconds(), 1e3),
	}
	if r.Verdict == Differs {
		j.Cause = r.Event
	}
	return json.Marshal(j)
}

// WriteJSON writes the comparison as one last event, with the time and position of the replay's end.
func (c *Comparison) WriteJSON(w io.Writer, end Moment) error {
	return json.NewEncoder(text.Escaping(w)).Encode(struct {
		T           float64 `json:"t"`
		Position    float64 `json:"position_m"`
		Event       string  `json:"event"`
		Agree       bool    `json:"agree"`
		Conclusion  string  `json:"conclusion"`
		First       *Row    `json:"first_difference,omitempty"`
		Records     int     `json:"records"`
		Changes     int     `json:"changes"`
		Differences int     `json:"differences"`
		Rows        []Row   `json:"rows"`
	}{
		rounded(end.Time.Seconds(), 1e6), rounded(float64(end.Position), 1e3), "comparison", c.First == nil, c.Conclusion(), c.First,
		c.Records, c.Changes, c.Differences, append([]Row{}, c.Rows...),
	})
}
