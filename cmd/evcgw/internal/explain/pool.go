package explain

import (
	"cmp"

	"evcgw/bench/source"
	"evcgw/cmd/evcgw/internal/inorder"
	"evcgw/kernel/language"
)

// Printed holds the text of a batch's telegrams.
type Printed struct {
	text      []byte
	outcomes  []outcome // one for each item
	explainer Explainer
}

type outcome struct {
	end     int // of the item's text
	refusal error
	likely  language.Version // 0 unless the item changes it
}

// standsAlone reports whether an item's meaning is free of the items before it.
func standsAlone(it *source.Item) bool { return it.Kind == source.Balise }

// Pool returns a pool that explains and formats items as [Explainer.Explain] would one by
// one. Telegrams are spread over the threads. The text goes to write and each item's
// outcome to count, both in the order of the items.
func (e *Explainer) Pool(threads int, format func(*Result, []byte) []byte, write func([]byte), count func(*source.Item, error)) *inorder.Pool[Printed] {
	work := func(items []*source.Item, p *Printed) {
		p.text, p.outcomes = p.text[:0], p.outcomes[:0]
		var r Result
		for _, it := range items {
			r.Refusal, p.explainer.likely = nil, 0
			if standsAlone(it) {
				r = p.explainer.Explain(it)
				p.text = format(&r, p.text)
			}
			p.outcomes = append(p.outcomes, outcome{len(p.text), r.Refusal, p.explainer.likely})
		}
	}
	var text []byte
	deliver := func(items []*source.Item, p *Printed) {
		written := 0
		for i, it := range items {
			o := p.outcomes[i]
			if e.likely = cmp.Or(o.likely, e.likely); !standsAlone(it) {
				r := e.Explain(it)
				text = format(&r, text[:0])
				write(p.text[written:o.end])
				write(text)
				written, o.refusal = o.end, r.Refusal
			}
			count(it, o.refusal)
		}
		write(p.text[written:])
	}
	return inorder.NewPool(threads, work, deliver)
}
