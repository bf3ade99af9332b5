package yamlfile

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/goccy/go-yaml"
	"github.com/goccy/go-yaml/lexer"
	"github.com/goccy/go-yaml/parser"

	"evcgw/hal/text"
)

// The limits on one file.
const (
	MaxSize  = 1 << 20  // bytes
	MaxDepth = 64       // lists and maps inside one another
	MaxNodes = 200_000  // values, counting each use of an alias in full
	MaxKeys  = 2000     // of one map
	MaxText  = 16 << 20 // bytes of all values, counting each use of an alias in full
)

// ErrLimit is matched by the error for a file beyond a limit, whose content is not judged.
var ErrLimit = errors.New("the file is beyond a limit")

type limitError struct{ error }

func (limitError) Is(target error) bool { return target == ErrLimit }

func (p Pos) beyondLimit(format string, args ...any) error {
	return &Error{Pos: p, Err: limitError{fmt.Errorf(format, args...)}}
}

// ReadFile parses the one document of the file at path.
func ReadFile(path string) (*Node, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer f.Close() //nolint:errcheck // only read
	return Read(path, f)
}

// Read parses the one document of r, which errors call name.
func Read(name string, r io.Reader) (*Node, error) {
	data, err := io.ReadAll(io.LimitReader(r, MaxSize+1))
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	return Parse(name, data)
}

// Unmarshal is [Parse] followed by [Node.Decode].
func Unmarshal(name string, data []byte, v any) error {
	n, err := Parse(name, data)
	if err != nil {
		return err
	}
	return n.Decode(v)
}

// Parse reads a file that holds exactly one document.
func Parse(name string, data []byte) (*Node, error) {
	docs, err := ParseAll(name, data)
	switch {
	case err != nil:
		return nil, err
	case len(docs) == 0:
		return nil, Pos{File: name, Line: 1}.Errorf("the file is empty")
	case len(docs) > 1:
		return nil, docs[1].Errorf("a second document starts here; the file may hold only one")
	}
	return docs[0], nil
}

// ParseAll reads every document of a file, leaving out the empty ones.
func ParseAll(name string, data []byte) (docs []*Node, err error) {
	file := Pos{File: name}
	if len(data) > MaxSize {
		return nil, file.beyondLimit("the file is larger than the limit of %d KiB", MaxSize>>10)
	}
	reader := text.NewReader(bytes.NewReader(data))
	decoded, err := io.ReadAll(reader)
	if err != nil {
		return nil, file.Errorf("%w", err)
	}
	source := string(decoded)
	// The library's parser panics on some malformed input instead of refusing it.
	defer func() {
		if r := recover(); r != nil {
			docs, err = nil, file.Errorf("this is not YAML or JSON")
		}
	}()
	b := builder{file: name, anchors: map[string]anchor{}}
	tokens := lexer.Tokenize(source)
	if err := b.checkShape(tokens); err != nil {
		return nil, err
	}
	tree, err := parser.Parse(tokens, 0, parser.AllowDuplicateMapKey())
	if err != nil {
		return nil, b.syntaxError(err, source)
	}
	for _, doc := range tree.Docs {
		n, err := b.build(doc.Body, Pos{File: name, Line: 1}, 0)
		if err != nil {
			return nil, err
		}
		if n.Kind != Null {
			n.guessed = reader.Guessed()
			docs = append(docs, n)
		}
	}
	return docs, nil
}

func (b *builder) syntaxError(err error, source string) error {
	var syntax yaml.Error
	if !errors.As(err, &syntax) {
		return Pos{File: b.file}.Errorf("%w", err)
	}
	pos := b.pos(syntax.GetToken(), Pos{File: b.file, Line: 1})
	if lines := strings.Split(source, "\n"); pos.Line <= len(lines) {
		line := lines[max(pos.Line, 1)-1]
		if strings.HasPrefix(strings.TrimLeft(line, " "), "\t") {
			return pos.Errorf("the line is indented with a tab; YAML needs spaces")
		}
		if strings.ContainsRune(line, '\u00A0') {
			return pos.Errorf("the line has a no-break space, as pasted text may; YAML needs plain spaces")
		}
	}
	return pos.Errorf("%.200s", syntax.GetMessage())
}
