package translate

import (
	"strconv"
	"strings"

	"evcgw/bench/internal/lazy"
	"evcgw/hal/yamlfile"
)

// needsNoQuotes matches what YAML reads as written, in a block and between brackets.
var needsNoQuotes = lazy.MustCompile(`^(?:[\w$(]|-[\w$])(?:[\w$ ().+*/<>=!-]*[\w)])?$`)

func scalarText(text string, wasQuoted bool) string {
	if !wasQuoted && needsNoQuotes.MatchString(text) && !strings.EqualFold(text, "null") {
		return text
	}
	if strings.Contains(text, `"`) && !strings.ContainsFunc(text, func(r rune) bool { return !strconv.IsPrint(r) }) {
		return "'" + strings.ReplaceAll(text, "'", "''") + "'"
	}
	return strconv.Quote(text)
}

// flow returns a node on one line.
func flow(n *node) string {
	var parts []string
	switch n.Kind {
	case yamlfile.Scalar:
		return scalarText(n.Text, n.Quoted)
	case yamlfile.List:
		for _, item := range n.Items {
			parts = append(parts, flow(item))
		}
		return "[" + strings.Join(parts, ", ") + "]"
	case yamlfile.Map:
		for _, e := range n.Entries {
			parts = append(parts, scalarText(e.Key, false)+": "+flow(e.Value))
		}
		return "{" + strings.Join(parts, ", ") + "}"
	}
	return "null"
}

// block writes a map or a list line by line. The first line starts with first, and the others with indent.
func block(out *strings.Builder, n *node, first, indent string) {
	const width = 120
	fits := func(prefix string, n *node) bool {
		return len(n.Items)+len(n.Entries) == 0 || len(prefix)+len(flow(n)) <= width && n.Get("step") == nil
	}
	for _, item := range n.Items {
		if fits(first+"- ", item) {
			out.WriteString(first + "- " + flow(item) + "\n")
		} else {
			block(out, item, first+"- ", indent+"  ")
		}
		first = indent
	}
	for _, e := range n.Entries {
		prefix := first + scalarText(e.Key, false) + ":"
		listsMaps := len(e.Value.Items) > 0 && e.Value.Items[0].Kind == yamlfile.Map
		if fits(prefix, e.Value) && !listsMaps {
			out.WriteString(prefix + " " + flow(e.Value) + "\n")
		} else {
			out.WriteString(prefix + "\n")
			block(out, e.Value, indent+"  ", indent+"  ")
		}
		first = indent
	}
}
