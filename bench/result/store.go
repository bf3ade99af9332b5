package result

import (
	"bufio"
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"
	"time"

	"evcgw/hal/text"
)

// StoreVersion is the version of the file that [Report.Store] writes.
const StoreVersion = 1

const storeName = "evcgw bench results"

// storedHead is the first line of a results file. One line for each run follows.
type storedHead struct {
	Format        string    `json:"format"`
	Version       int       `json:"version"`
	Runs          int       `json:"runs"`
	Tool          string    `json:"tool"`
	ToolSHA256    string    `json:"tool_sha256"`
	Profile       string    `json:"profile"`
	ProfileSHA256 string    `json:"profile_sha256"`
	Wire          string    `json:"wire"`
	Seed          uint64    `json:"seed"`
	Shard         string    `json:"shard"`
	Plan          Plan      `json:"plan"`
	Unit          Unit      `json:"unit"`
	Operator      string    `json:"operator"`
	Began         time.Time `json:"began"`
	Ended         time.Time `json:"ended"`
}

// storedRun adds what the short JSON of a run leaves out.
type storedRun struct {
	Run
	Title        string          `json:"title"`
	File         string          `json:"file"`
	Sources      []Source        `json:"sources,omitempty"`
	Captures     []Capture       `json:"captures,omitempty"`
	Requirements []string        `json:"requirements,omitempty"`
	Start        []storedCheck   `json:"start,omitempty"`
	Steps        []storedStep    `json:"steps"`
	End          []storedCheck   `json:"end,omitempty"`
	Failure      *storedFailure  `json:"failure,omitempty"`
	Sequence     []storedMessage `json:"sequence,omitempty"`
}

type storedStep struct {
	Step
	Text   string        `json:"text,omitempty"`
	Checks []storedCheck `json:"checks,omitempty"`
}

type storedCheck struct {
	Variant    string  `json:"variant,omitempty"`
	Time       float64 `json:"t"`
	Expected   string  `json:"expected"`
	Observed   string  `json:"observed"`
	Verdict    Verdict `json:"verdict"`
	Seen       float64 `json:"seen"`
	Frame      int     `json:"frame,omitempty"`
	ByOperator bool    `json:"by_operator,omitempty"`
}

type storedFailure struct {
	storedCheck
	Where  string          `json:"where"`
	Source string          `json:"source"`
	Last   []storedMessage `json:"last,omitempty"`
}

type storedMessage struct {
	Variant  string  `json:"variant,omitempty"`
	Time     float64 `json:"t"`
	Position float64 `json:"position_m"`
	Step     int     `json:"step"`
	From     string  `json:"from"`
	To       string  `json:"to"`
	Label    string  `json:"label"`
	Detail   string  `json:"detail,omitempty"`
}

func each[From, To any](all []From, convert func(From) To) (converted []To) {
	for _, one := range all {
		converted = append(converted, convert(one))
	}
	return converted
}

func storeCheck(c Check) storedCheck       { return storedCheck(c) }
func loadCheck(c storedCheck) Check        { return Check(c) }
func storeMessage(m Message) storedMessage { return storedMessage(m) }
func loadMessage(m storedMessage) Message  { return Message(m) }

func storeRun(r *Run) storedRun {
	s := storedRun{
		Run: *r, Title: r.Title, File: r.File, Sources: r.Sources, Captures: r.Captures, Requirements: r.Requirements,
		Start: each(r.Start, storeCheck), End: each(r.End, storeCheck), Sequence: each(r.Sequence, storeMessage),
		Steps: each(r.Steps, func(step Step) storedStep { return storedStep{step, step.Text, each(step.Checks, storeCheck)} }),
	}
	if f := r.Failure; f != nil {
		s.Failure = &storedFailure{storedCheck(f.Check), f.Where, f.Source, each(f.Last, storeMessage)}
	}
	return s
}

func (s *storedRun) load() Run {
	r := s.Run
	r.Title, r.File, r.Sources, r.Captures, r.Requirements = s.Title, s.File, s.Sources, s.Captures, s.Requirements
	r.Start, r.End, r.Sequence = each(s.Start, loadCheck), each(s.End, loadCheck), each(s.Sequence, loadMessage)
	r.Steps = each(s.Steps, func(stored storedStep) Step {
		step := stored.Step
		step.Text, step.Checks = stored.Text, each(stored.Checks, loadCheck)
		return step
	})
	if f := s.Failure; f != nil {
		r.Failure = &Failure{Check(f.storedCheck), f.Where, f.Source, each(f.Last, loadMessage)}
	}
	return r
}

// IsStored reports whether a file starts as one of [Report.Store] does.
func IsStored(start []byte) bool {
	return bytes.HasPrefix(start, []byte(`{"format":"`+storeName+`"`))
}

// Store writes the whole outcome of one bench command as JSON Lines, for [Load].
func (r *Report) Store(w io.Writer) error {
	out := bufio.NewWriter(w)
	lines := json.NewEncoder(text.Escaping(out))
	err := lines.Encode(storedHead{
		Format: storeName, Version: StoreVersion, Runs: len(r.Runs), Tool: r.Version, ToolSHA256: r.ToolSHA256,
		Profile: r.Profile, ProfileSHA256: r.ProfileSHA256, Wire: r.Wire, Seed: r.Seed, Shard: r.Shard, Plan: r.Plan,
		Unit: r.Unit, Operator: r.Operator, Began: r.Began, Ended: r.Ended,
	})
	for i := 0; i < len(r.Runs) && err == nil; i++ {
		err = lines.Encode(storeRun(&r.Runs[i]))
	}
	return errors.Join(err, out.Flush())
}

// Load reads what [Report.Store] wrote. It refuses a file that has lost or gained a run.
func Load(in io.Reader) (*Report, error) {
	lines := json.NewDecoder(in)
	var head storedHead
	switch err := lines.Decode(&head); {
	case head.Format != storeName:
		return nil, errors.New(`this is no results file; "evcgw bench --results FILE" writes one`)
	case head.Version != StoreVersion:
		return nil, fmt.Errorf("the results have version %d; this evcgw reads version %d", head.Version, StoreVersion)
	case err != nil:
		return nil, fmt.Errorf("the heading is damaged: %w", err)
	}
	r := &Report{
		Version: head.Tool, ToolSHA256: head.ToolSHA256, Profile: head.Profile, ProfileSHA256: head.ProfileSHA256,
		Wire: head.Wire, Seed: head.Seed, Shard: head.Shard, Plan: head.Plan,
		Unit: head.Unit, Operator: head.Operator, Began: head.Began, Ended: head.Ended,
	}
	for {
		var run storedRun
		err := lines.Decode(&run)
		if errors.Is(err, io.EOF) {
			break
		}
		if err == nil && !slices.Contains([]Verdict{Passed, Failed, Blocked, NotApplicable}, run.Verdict) {
			err = fmt.Errorf("%.20q is no verdict", run.Verdict)
		}
		if err != nil {
			return nil, fmt.Errorf("run %d of %d is damaged: %w", len(r.Runs)+1, head.Runs, err)
		}
		r.Runs = append(r.Runs, run.load())
	}
	if len(r.Runs) != head.Runs {
		return nil, fmt.Errorf("the heading promises %d runs, but the file holds %d", head.Runs, len(r.Runs))
	}
	return r, nil
}
