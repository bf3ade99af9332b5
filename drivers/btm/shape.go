package btm

import (
	"evcgw/drivers/internal/framing"
	"evcgw/hal/profile"
)

// fields holds the numbers of one frame, by field.
type fields [profile.BTMAntennaField + 1]uint32

// shape is a layout with the widths of its fields. It reads and writes one kind of frame.
type shape struct {
	layout *profile.BTMLayout
	codec  *framing.Codec // for its byte order
	widths []int          // of each part
	size   int            // without the field of any length
	open   bool           // it has such a field
}

// newShape returns nil for a layout that the profile leaves out.
func newShape(cfg *profile.BTM, codec *framing.Codec, layout *profile.BTMLayout) *shape {
	if layout == nil {
		return nil
	}
	s := &shape{layout: layout, codec: codec, open: layout.Has(profile.BTMTelegram) || layout.Has(profile.BTMRest)}
	for _, part := range layout.Parts {
		s.widths = append(s.widths, cfg.Width(part.Field))
		s.size += cfg.Width(part.Field)
	}
	return s
}

func (s *shape) has(f profile.BTMField) bool { return s != nil && s.layout.Has(f) }

func anyLength(f profile.BTMField) bool { return f == profile.BTMTelegram || f == profile.BTMRest }

// begins reports whether data has the shape's fixed bits, as far as it goes and up to
// the field of any length.
func (s *shape) begins(data []byte) bool {
	for i, part := range s.layout.Parts {
		if len(data) == 0 || anyLength(part.Field) {
			break
		}
		if data[0]&part.Mask != part.Value {
			return false
		}
		data = data[min(s.widths[i], len(data)):]
	}
	return true
}

// read returns the numbers of a frame that fits, and its field of any length. Nothing
// fits a nil shape.
func (s *shape) read(data []byte) (values fields, payload []byte, fits bool) {
	if s == nil || len(data) < s.size || len(data) > s.size && !s.open {
		return values, nil, false
	}
	spare := len(data) - s.size
	for i, part := range s.layout.Parts {
		width := s.widths[i]
		switch {
		case anyLength(part.Field):
			width, payload = spare, data[:spare]
		case part.Field != profile.BTMByte:
			values[part.Field] = s.codec.Uint(data[:width])
		case data[0]&part.Mask != part.Value:
			return values, nil, false
		}
		data = data[width:]
	}
	return values, payload, true
}

// append writes a frame's content. Free bits are zero.
func (s *shape) append(dst []byte, values *fields, payload []byte) []byte {
	for i, part := range s.layout.Parts {
		switch {
		case anyLength(part.Field):
			dst = append(dst, payload...)
		case part.Field == profile.BTMByte:
			dst = append(dst, part.Value)
		default:
			dst = s.codec.AppendUint(dst, values[part.Field], s.widths[i])
		}
	}
	return dst
}
