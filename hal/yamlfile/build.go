package yamlfile

import (
	"github.com/goccy/go-yaml/ast"
	"github.com/goccy/go-yaml/token"
)

// builder turns the library's syntax tree into nodes.
type builder struct {
	file                 string
	anchors              map[string]anchor
	nodes, text, deepest int
}

// anchor is a named value, with what each use of it counts against the limits.
type anchor struct {
	node                *Node
	nodes, text, height int
}

func (b *builder) pos(t *token.Token, fallback Pos) Pos {
	if t == nil || t.Position == nil {
		return fallback
	}
	return Pos{File: b.file, Line: t.Position.Line, Column: t.Position.Column}
}

func (b *builder) count(pos Pos, nodes, depth int) error {
	b.nodes += nodes
	b.deepest = max(b.deepest, depth)
	if b.nodes > MaxNodes {
		return tooManyValues(pos)
	}
	if depth > MaxDepth {
		return tooDeep(pos)
	}
	return nil
}

func (b *builder) build(from ast.Node, parent Pos, depth int) (*Node, error) {
	if from == nil {
		return &Node{Pos: parent}, nil
	}
	n := &Node{Pos: b.pos(from.GetToken(), parent)}
	if err := b.count(n.Pos, 1, depth); err != nil {
		return nil, err
	}
	switch from := from.(type) {
	case *ast.NullNode, *ast.CommentGroupNode, *ast.DirectiveNode:
	case *ast.StringNode:
		t := from.Token.Type
		n.Kind, n.Text, n.Quoted = Scalar, from.Value, t == token.SingleQuoteType || t == token.DoubleQuoteType
	case *ast.LiteralNode:
		n.Kind, n.Text, n.Quoted = Scalar, from.Value.Value, true
	case *ast.IntegerNode, *ast.FloatNode, *ast.BoolNode, *ast.InfinityNode, *ast.NanNode:
		n.Kind, n.Text = Scalar, from.GetToken().Value
	case *ast.SequenceNode:
		n.Kind = List
		for _, value := range from.Values {
			item, err := b.build(value, n.Pos, depth+1)
			if err != nil {
				return nil, err
			}
			n.Items = append(n.Items, item)
		}
	case *ast.MappingNode:
		return n, b.fillMap(n, from.Values, depth)
	case *ast.MappingValueNode:
		return n, b.fillMap(n, []*ast.MappingValueNode{from}, depth)
	case *ast.AnchorNode:
		return b.define(from, n.Pos, depth)
	case *ast.AliasNode:
		name := from.Value.GetToken().Value
		a, ok := b.anchors[name]
		if !ok {
			return nil, n.Errorf("the alias *%.60s has no complete anchor above it", name)
		}
		if b.text += a.text; b.text > MaxText {
			return nil, n.beyondLimit("more text than the limit of %d MiB, counting each use of an alias", MaxText>>20)
		}
		return a.node, b.count(n.Pos, a.nodes, depth+a.height)
	default:
		return nil, unsupported(n.Pos, from.GetToken().Value)
	}
	b.text += len(n.Text)
	return n, nil
}

func (b *builder) define(from *ast.AnchorNode, pos Pos, depth int) (*Node, error) {
	nodes, text, deepest := b.nodes, b.text, b.deepest
	b.deepest = depth
	n, err := b.build(from.Value, pos, depth)
	b.anchors[from.Name.GetToken().Value] = anchor{n, b.nodes - nodes, b.text - text, b.deepest - depth}
	b.deepest = max(b.deepest, deepest)
	return n, err
}

func (b *builder) fillMap(n *Node, pairs []*ast.MappingValueNode, depth int) error {
	n.Kind = Map
	if len(pairs) > MaxKeys {
		return tooManyKeys(n.Pos)
	}
	var merged []*Node
	for _, pair := range pairs {
		pos := b.pos(pair.Key.GetToken(), n.Pos)
		value, err := b.build(pair.Value, pos, depth+1)
		if err != nil {
			return err
		}
		if value.Kind == Null {
			value = &Node{Pos: pos}
		}
		if pair.Key.IsMergeKey() {
			if merged = append(merged, value.Items...); value.Kind != List {
				merged = append(merged, value)
			}
			continue
		}
		key, err := b.build(pair.Key, pos, depth+1)
		if err != nil {
			return err
		}
		if key.Kind != Scalar {
			return pos.Errorf("a key must be a word or a number, not %s", key.describe())
		}
		if first := n.entry(key.Text); first != nil {
			return pos.Errorf("the key %.60q is given twice; it is first on line %d", key.Text, first.Line)
		}
		n.Entries = append(n.Entries, Entry{Pos: pos, Key: key.Text, Value: value})
	}
	return n.merge(merged)
}

// merge adds the keys of other maps that n does not have.
func (n *Node) merge(others []*Node) error {
	for _, other := range others {
		if other.Kind != Map {
			return other.Errorf("<< merges keys and values, not %s", other.describe())
		}
		for _, e := range other.Entries {
			if n.entry(e.Key) == nil {
				n.Entries = append(n.Entries, e)
			}
		}
		if len(n.Entries) > MaxKeys {
			return tooManyKeys(n.Pos)
		}
	}
	return nil
}
