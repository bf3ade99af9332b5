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
	Value  float64 // NaN when the sender marks it as not available
}

// maxPeers is how many sessions have their version kept.
const maxPeers = 4096

// Explainer explains the items of one file, in order.
type Explainer struct {
	profile *profile.Profile
	buses   map[string]*bus.Reader      // each has its own counters
	given   language.Version            // by the user
	agreed  map[string]language.Version // by the latest message 32 of each peer
	likely  language.Version            // by the latest telegram
	fields  []language.Field
}

// New returns an explainer that reads CAN frames through p. A radio message does
// not state its system version; if version is 0, the file's earlier items decide.
func New(p *profile.Profile, version language.Version) *Explainer {
	return &Explainer{
		profile: p, buses: map[string]*bus.Reader{},
		given: version, agreed: map[string]language.Version{}, likely: language.V20,
	}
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
	firm, agreed := true, e.agreed[it.Peer]
	switch {
	case e.given != 0:
		version = e.given
	case agreed != 0 && (err != nil || it.Peer != ""): // a record states the operated version, not its session's
		version = agreed
	case err == nil:
	default:
		version, firm = e.likely, false
	}
	x := language.ExplainRecorded(it.Data, version, firm, e.fields)
	if x.Err == nil && language.MessageID(it.Data[0]) == language.MsgSystemVersion {
		if len(e.agreed) == maxPeers {
			clear(e.agreed)
		}
		e.agreed[it.Peer] = language.Version(x.Fields[len(x.Fields)-1].Value)
	}
	return x
}

func (e *Explainer) frame(r *Result) {
	reader := e.buses[r.Interface]
	if reader == nil {
		reader = bus.NewReader(e.profile)
		e.buses[r.Interface] = reader
	}
	m, taken, err := reader.ReadFrom(r.Interface, &r.Frame)
	r.Summary = r.Interface + " " + r.Frame.Text()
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
	for _, signal := range reader.Taken() {
		r.Signals = append(r.Signals, Signal{signal, reader.Values[signal.Slot()]})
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
