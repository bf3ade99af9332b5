// Package explain says what the items of a file mean: as a tree for people, as
// JSON for programs, and as the differences between two.
package explain

import (
	"errors"
	"fmt"

	"evcgw/bench/source"
	"evcgw/drivers/btm/airgap"
	"evcgw/drivers/bus"
	"evcgw/hal/profile"
	"evcgw/hal/signals"
	"evcgw/kernel/language"
)

// Result is one item with its meaning.
type Result struct {
	*source.Item
	language.Explanation
	Signals []Signal // of a CAN frame
	// Refusal says why the item is refused: for its form in the file, its coding or its content.
	Refusal error
}

// Signal is one value of a CAN frame.
type Signal struct {
	Signal signals.Signal
	Value  float64
}

// Explainer explains the items of one file, in order.
type Explainer struct {
	bus    *bus.Reader
	given  language.Version // by the user
	agreed language.Version // by the latest message 32
	likely language.Version // by the latest telegram
	fields []language.Field
}

// New returns an explainer that reads CAN frames through p. A radio message does
// not state its system version; if version is 0, the file's earlier items decide.
func New(p *profile.Profile, version language.Version) *Explainer {
	return &Explainer{bus: bus.NewReader(p), given: version, likely: language.V20}
}

// Explain returns a result whose fields hold until the next call.
func (e *Explainer) Explain(it *source.Item) Result {
	r := Result{Item: it, Refusal: it.Err}
	switch {
	case it.Kind == source.CAN && it.Err == nil:
		e.frame(&r)
		return r
	case it.Data == nil:
		return r
	case it.Kind == source.Radio:
		r.Explanation = e.message(it)
	default:
		r.Explanation = e.telegram(it)
	}
	e.fields = r.Fields[:0]
	if content := r.Explanation.Err; content != nil && it.Err != nil {
		r.Refusal = fmt.Errorf("%w; and %w", it.Err, content)
	} else if content != nil {
		r.Refusal = content
	}
	return r
}

func (e *Explainer) telegram(it *source.Item) language.Explanation {
	x := language.ExplainTelegram(it.Data, e.fields)
	if x.Err != nil {
		return x
	}
	if last := x.Fields[len(x.Fields)-1]; x.Bits > it.Bits {
		x.Err = fmt.Errorf("%s at bit %d: the telegram's %d user bits end before packet 255 does", last.Name, last.Offset, it.Bits)
	} else if x.Bits > language.HeaderBits && !it.OnlyFillingAfter(x.Bits) {
		x.Notes = append(x.Notes, fmt.Sprintf("the bits after packet 255, from bit %d on, are not plain filling; an on-board ignores them", x.Bits))
	}
	e.likely = x.Version
	return x
}

func (e *Explainer) message(it *source.Item) language.Explanation {
	version, err := language.ParseVersion(it.StatedVersion)
	firm := true
	switch {
	case e.given != 0:
		version = e.given
	case err == nil:
	case e.agreed != 0:
		version = e.agreed
	default:
		version, firm = e.likely, false
	}
	x := language.ExplainRecorded(it.Data, version, firm, e.fields)
	if x.Err == nil && language.MessageID(it.Data[0]) == language.MsgSystemVersion {
		e.agreed = language.Version(x.Fields[len(x.Fields)-1].Value)
	}
	return x
}

func (e *Explainer) frame(r *Result) {
	m, taken, err := e.bus.Read(&r.Frame)
	r.Summary = fmt.Sprintf("%s %03X#%X", r.Interface, r.Frame.ID, r.Frame.Data[:r.Frame.Length])
	switch {
	case m == nil:
		r.Notes = []string{"the profile has no message with this identifier"}
		return
	case !taken:
		r.Refusal = err
		return
	case err != nil:
		r.Notes = []string{err.Error()}
	}
	for _, f := range m.Signals {
		r.Signals = append(r.Signals, Signal{f.Signal, e.bus.Values[f.Signal]})
	}
}

// size returns the word for the length to which a telegram is filled.
func (r *Result) size() string {
	switch r.Item.Bits {
	case airgap.Short.UserBits():
		return "short"
	case airgap.Long.UserBits():
		return "long"
	}
	return "unfilled"
}

// fault returns the place of a fault in the content, if that is what refuses the item.
func (r *Result) fault() *language.Error {
	fault, _ := errors.AsType[*language.Error](r.Refusal)
	return fault
}
