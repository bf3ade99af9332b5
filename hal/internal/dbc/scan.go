package dbc

import (
	"iter"
	"strings"
)

// token is a word, a punctuation mark or the content of a string.
type token struct {
	text   string
	quoted bool
}

// statement is a keyword with the tokens up to the next keyword.
type statement struct {
	keyword string
	line    int
	tokens  []token
}

const punctuation = ":;|@(),[]"

// isKeyword reports whether a word starts a statement where one may start.
func isKeyword(word string) bool {
	switch word {
	case "VERSION", "NS_", "BS_", "BU_", "BO_", "SG_", "EV_", "CM_", "VAL_", "VAL_TABLE_", "BA_", "BA_DEF_", "BA_DEF_DEF_",
		"BA_REL_", "BA_DEF_REL_", "BA_DEF_DEF_REL_", "BO_TX_BU_", "SIG_GROUP_", "SIG_VALTYPE_", "SG_MUL_VAL_", "ENVVAR_DATA_":
		return true
	}
	return false
}

// statements cuts a file at its keywords. A statement needs no semicolon to end, so a
// fault never spreads beyond the next line that starts with a keyword.
func statements(text string) iter.Seq[*statement] {
	return func(yield func(*statement) bool) {
		s := scanner{rest: text, line: 1, fresh: true}
		current := &statement{}
		for {
			t, mayStart, ok := s.next()
			if !ok {
				yield(current)
				return
			}
			// Only these statements end without a semicolon, so that another may follow on their line.
			mayStart = mayStart || current.keyword == "BO_" || current.keyword == "SG_" || current.keyword == "BU_"
			if t.quoted || !mayStart || !isKeyword(t.text) {
				current.tokens = append(current.tokens, t)
				continue
			}
			if !yield(current) {
				return
			}
			*current = statement{keyword: t.text, line: s.line, tokens: current.tokens[:0]}
		}
	}
}

type scanner struct {
	rest  string
	line  int
	fresh bool // at the start of a line, or after a semicolon
}

// next returns the next token, and whether a statement may start with it.
func (s *scanner) next() (t token, mayStart, ok bool) {
	s.skipSpace()
	if s.rest == "" {
		return token{}, false, false
	}
	mayStart, s.fresh = s.fresh, s.rest[0] == ';'
	if s.rest[0] == '"' {
		return token{s.quoted(), true}, mayStart, true
	}
	n := 1
	if strings.IndexByte(punctuation, s.rest[0]) < 0 {
		for n < len(s.rest) && s.rest[n] > ' ' && strings.IndexByte(punctuation+`"`, s.rest[n]) < 0 && !strings.HasPrefix(s.rest[n:], "//") {
			n++
		}
	}
	t.text, s.rest = s.rest[:n], s.rest[n:]
	return t, mayStart, true
}

func (s *scanner) skipSpace() {
	for s.rest != "" {
		switch c := s.rest[0]; {
		case c == '\n' || c == '\r' && !strings.HasPrefix(s.rest, "\r\n"):
			s.line++
			s.rest, s.fresh = s.rest[1:], true
		case c <= ' ':
			s.rest = s.rest[1:]
		case strings.HasPrefix(s.rest, "//"):
			s.rest = s.rest[lineEnd(s.rest):]
		default:
			return
		}
	}
}

func lineEnd(text string) int {
	if i := strings.IndexAny(text, "\r\n"); i >= 0 {
		return i
	}
	return len(text)
}

// quoted reads a string. One that runs over several lines must end its statement; any other
// has lost its closing quote, and ends with its line rather than swallow what follows.
func (s *scanner) quoted() string {
	body := s.rest[1:]
	end, closed := closingQuote(body)
	if !closed || strings.ContainsAny(body[:end], "\r\n") && !endsStatement(body[end+1:]) {
		end = lineEnd(body)
		s.rest = body[end:]
		return body[:end]
	}
	s.line += strings.Count(body[:end], "\n")
	s.rest = body[end+1:]
	return strings.ReplaceAll(body[:end], `\"`, `"`)
}

// closingQuote skips escaped quotes, but for that of a string that ends in a backslash.
func closingQuote(body string) (end int, found bool) {
	for i := range len(body) {
		if body[i] == '"' && (i == 0 || body[i-1] != '\\' || strings.HasPrefix(body[i+1:], ";\n") || strings.HasPrefix(body[i+1:], ";\r")) {
			return i, true
		}
	}
	return 0, false
}

func endsStatement(text string) bool {
	return strings.HasPrefix(strings.TrimLeft(text, " \t\r\n"), ";")
}
