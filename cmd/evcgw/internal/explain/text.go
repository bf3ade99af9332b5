package explain

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"evcgw/hal/text"
	"evcgw/kernel/language"
)

// AppendSummary appends the result as one line.
func (r *Result) AppendSummary(dst []byte) []byte {
	dst = r.appendHeadline(dst)
	if r.Refusal != nil {
		if r.Summary != "" {
			dst = append(dst, "; "...)
		}
		dst = append(append(dst, "refused: "...), text.Line(r.Refusal.Error())...)
	}
	return append(dst, '\n')
}

func (r *Result) appendHeadline(dst []byte) []byte {
	dst = append(dst, r.Where()...)
	if r.Label != "" {
		dst = append(append(dst, ", "...), text.Line(r.Label)...)
	}
	if r.Time != nil {
		dst = fmt.Appendf(dst, ", %.3f s", r.Time.Seconds())
	}
	if r.Position != nil {
		dst = fmt.Appendf(dst, ", %.1f m", float64(*r.Position))
	}
	return append(append(dst, ": "...), text.Line(r.Summary)...)
}

// AppendTree appends the result as indented fields, followed by an empty line.
// Everything but the kind and the raw values is a comment, so the text can be
// edited and encoded again.
func (r *Result) AppendTree(dst []byte) []byte {
	dst = append(dst, "# "...)
	if r.Summary == "" {
		return append(r.AppendSummary(dst), '\n')
	}
	dst = append(r.appendHeadline(dst), '\n')
	if form := r.Form(); form != "" {
		dst = appendComment(dst, "given as: ", form)
	}
	if r.Data != nil {
		dst = append(appendHex(append(dst, "# bits: "...), r.Data), '\n')
	}
	if len(r.Fields) > 0 {
		dst = language.AppendTree(r.AppendHeading(dst, language.Size(r.Item.Bits)), r.Fields)
	}
	for _, s := range r.Signals {
		if math.IsNaN(s.Value) {
			dst = fmt.Appendf(dst, "  %v = not available\n", s.Signal)
			continue
		}
		dst = appendNumber(fmt.Appendf(dst, "  %v = ", s.Signal), s.Value)
		if unit := s.Signal.Unit(); unit != "" {
			dst = append(append(dst, ' '), unit...)
		}
		dst = append(dst, '\n')
	}
	for _, note := range r.Notes {
		dst = appendComment(dst, "note: ", note)
	}
	if r.Refusal != nil {
		dst = appendComment(dst, "refused: ", r.Refusal.Error())
	}
	return append(dst, '\n')
}

func appendComment(dst []byte, label, comment string) []byte {
	return append(append(append(append(dst, "# "...), label...), text.Line(comment)...), '\n')
}

// appendNumber leaves out the noise that scaling adds.
func appendNumber(dst []byte, v float64) []byte {
	return strconv.AppendFloat(dst, math.Round(v*1e6)/1e6, 'f', -1, 64)
}

func appendHex(dst, data []byte) []byte {
	const digits = "0123456789ABCDEF"
	start := len(dst)
	dst = slices.Grow(dst, 2*len(data))[:start+2*len(data)]
	pairs := dst[start:]
	for i, b := range data {
		pairs[2*i], pairs[2*i+1] = digits[b>>4], digits[b&15]
	}
	return dst
}
