package yamlfile

import "github.com/goccy/go-yaml/token"

const (
	// maxPaths bounds the bytes of the paths, such as $.tiu.pins[2], of which the library's
	// parser makes one for each value. A long key is part of every path below it.
	maxPaths = 64 << 20
	// The parser copies the rest of the file for each document and each value that is left out.
	maxDocuments, maxLeftOut = 10_000, 10_000
)

// shape follows the nesting of a file's tokens.
type shape struct {
	blocks []block            // the lists and maps around here that are made by indentation
	flow   int                // and those in brackets
	inMap  [MaxDepth + 2]bool // whether each bracket is a brace
	// keys has the length of the latest key at each depth. One stays when a list takes its
	// place, since a list may be indented like the key that it belongs to.
	keys               [MaxDepth + 2]int
	word               int // the length of the latest scalar
	values, paths      int
	documents, leftOut int
	marks              int // anchors and colons in a row, each of which the parser nests
}

type block struct{ column, keys int }

// checkShape refuses what would make the parser take time or memory out of proportion
// to the file, before the parser sees it.
func (b *builder) checkShape(tokens token.Tokens) error {
	var s shape
	for _, t := range tokens {
		s.follow(t)
		if s.lacksValue(t) {
			s.leftOut++
		}
		pos := b.pos(t, Pos{File: b.file})
		switch {
		case t.Type == token.MappingKeyType, t.Type == token.TagType:
			return unsupported(pos, t.Value)
		case len(s.blocks) > 0 && s.blocks[len(s.blocks)-1].keys > MaxKeys:
			return tooManyKeys(pos)
		case s.depth() > MaxDepth, s.marks > MaxDepth:
			return tooDeep(pos)
		case s.values > MaxNodes:
			return tooManyValues(pos)
		case s.documents > maxDocuments:
			return pos.beyondLimit("more documents than the limit of %d", maxDocuments)
		case s.leftOut > maxLeftOut:
			return pos.beyondLimit("more keys and dashes without a value than the limit of %d", maxLeftOut)
		case s.paths > maxPaths:
			return pos.beyondLimit("the keys above this place are too long for so many values")
		}
	}
	return nil
}

func (s *shape) depth() int { return s.flow + len(s.blocks) }

func (s *shape) follow(t *token.Token) {
	switch t.Type {
	case token.SequenceStartType, token.MappingStartType:
		s.flow++
		s.inMap[min(s.flow, MaxDepth+1)] = t.Type == token.MappingStartType
		s.marks = 0
	case token.SequenceEndType, token.MappingEndType:
		s.flow = max(s.flow-1, 0)
	case token.CollectEntryType:
		s.marks = 0
	case token.DocumentHeaderType, token.DocumentEndType:
		s.blocks, s.marks = s.blocks[:0], 0
		s.documents++
	case token.SequenceEntryType, token.MappingValueType:
		if s.marks++; s.flow == 0 {
			s.indent(t)
			s.marks = 0
		}
	case token.AnchorType, token.AliasType:
		s.marks++
		return
	case token.CommentType:
		return
	default:
		s.word = len(t.Value)
		return
	}
	depth := min(s.depth(), MaxDepth+1)
	switch {
	case t.Type == token.MappingValueType && s.marks > 1:
		s.keys[depth] += s.word
	case t.Type == token.MappingValueType:
		s.keys[depth] = s.word
	case t.Type == token.SequenceEntryType, t.Type == token.CollectEntryType:
		s.values++
	}
	s.word = 0
	const punctuation = 4 // or an index
	for _, length := range s.keys[:depth+1] {
		s.paths += length + punctuation
	}
}

// lacksValue reports whether the token just followed is a dash or a key with nothing to it.
func (s *shape) lacksValue(t *token.Token) bool {
	next := t.Next
	for next != nil && next.Type == token.CommentType {
		next = next.Next
	}
	switch {
	case next == nil:
		return false
	case s.flow > 0:
		ends := next.Type == token.CollectEntryType || next.Type == token.MappingEndType
		return ends && (t.Type == token.MappingValueType || s.inMap[min(s.flow, MaxDepth+1)] && s.marks == 0 && s.word > 0)
	case t.Type == token.SequenceEntryType, t.Type == token.MappingValueType && next.Type != token.SequenceEntryType:
		return next.Position.Column <= s.blocks[len(s.blocks)-1].column
	case t.Type == token.MappingValueType:
		return next.Position.Column < s.blocks[len(s.blocks)-1].column
	}
	return false
}

// indent places a dash or a colon outside brackets among the blocks.
func (s *shape) indent(t *token.Token) {
	next := block{column: t.Position.Column}
	if t.Type == token.MappingValueType && t.Prev != nil {
		next = block{t.Prev.Position.Column, 1}
	}
	for len(s.blocks) > 0 && s.blocks[len(s.blocks)-1].column >= next.column {
		if last := s.blocks[len(s.blocks)-1]; last.column == next.column {
			next.keys += last.keys
		}
		s.blocks = s.blocks[:len(s.blocks)-1]
	}
	s.blocks = append(s.blocks, next)
}

func tooDeep(pos Pos) error {
	return pos.beyondLimit("nested deeper than the limit of %d levels", MaxDepth)
}

func tooManyKeys(pos Pos) error {
	return pos.beyondLimit("more keys in one map than the limit of %d", MaxKeys)
}

func tooManyValues(pos Pos) error {
	return pos.beyondLimit("more values than the limit of %d, counting each use of an alias", MaxNodes)
}

func unsupported(pos Pos, text string) error {
	return pos.Errorf("YAML tags and complex keys are not supported; put %.60q in quotes if it is text", text)
}
