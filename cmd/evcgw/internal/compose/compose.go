// Package compose turns what decode prints, as a text tree or as JSON, back into bits.
package compose

import (
	"bufio"
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"iter"
	"slices"
	"strings"

	"evcgw/hal/text"
	"evcgw/hal/yamlfile"
	"evcgw/kernel/language"
)

// The limits of the input.
const (
	MaxLine   = 1 << 20 // bytes in a line or a JSON object
	MaxFields = 8192    // in one item; no message has room for more
)

// Options says how to read the input.
type Options struct {
	// Version is that of radio messages, whatever they state. When it is 0 and they
	// state none, 2.0 is used, or another for JSON whose fields fit only that.
	Version language.Version
	// Size, when it is not nil, is that of telegrams, whatever they state.
	Size *language.Size
	// Defaults allows any variable to be left out.
	Defaults bool
	// KeepLengths writes each L_PACKET and L_MESSAGE as given.
	KeepLengths bool
}

// Result is one telegram or message.
type Result struct {
	Line  int // where the item starts or, with Err, where the fault is
	Radio bool
	Data  []byte
	Notes []string
	Err   error
}

// item is one telegram or message as it was written.
type item struct {
	line    int
	kind    string // "balise", "radio", or empty
	size    language.Size
	version language.Version
	inputs  []language.Input
	lines   []int // of each input
	begun   bool  // a line after the heading has been read
	refused bool  // by decode
	json    bool
	err     error
}

func (it *item) fail(line int, err error) {
	if it.err == nil && err != nil {
		it.line, it.err = line, err
	}
}

func (it *item) add(line int, in language.Input) {
	if len(it.inputs) == MaxFields {
		it.fail(line, fmt.Errorf("the item has more than %d fields", MaxFields))
	}
	if it.err == nil {
		it.inputs, it.lines = append(it.inputs, in), append(it.lines, line)
	}
}

// Reader reads items one after another. The first that is no comment tells JSON from text.
type Reader struct {
	options Options
	lines   *bufio.Scanner
	line    int
	known   []string // every variable's name, once one was misspelt
}

// NewReader returns a reader of text in any usual encoding.
func NewReader(in io.Reader, o Options) *Reader {
	r := &Reader{options: o, lines: bufio.NewScanner(text.NewReader(in))}
	r.lines.Buffer(nil, MaxLine)
	return r
}

// Err returns what stopped the reading early.
func (r *Reader) Err() error {
	if errors.Is(r.lines.Err(), bufio.ErrTooLong) {
		return fmt.Errorf("line %d is longer than the limit of %d bytes", r.line+1, MaxLine)
	}
	return r.lines.Err()
}

// syntax collects lines into items. Each method returns those that it completes.
type syntax interface {
	take(line int, text []byte) []*item
	end() []*item
}

// isComment reports whether a trimmed line is empty or a comment.
func isComment(line []byte) bool {
	return len(line) == 0 || line[0] == '#' || bytes.HasPrefix(line, []byte("//"))
}

// All yields a result for each item; a faulty item does not stop the others.
func (r *Reader) All() iter.Seq[Result] {
	return func(yield func(Result) bool) {
		stopped := func(items []*item) bool {
			return slices.ContainsFunc(items, func(it *item) bool { return !yield(r.compose(it)) })
		}
		var s syntax
		for r.lines.Scan() {
			r.line++
			switch first := bytes.TrimSpace(r.lines.Bytes()); {
			case s != nil:
				// A bad first line must not take the JSON lines after it for its fields.
				if _, tree := s.(*treeSyntax); tree && bytes.HasPrefix(first, []byte(`{"`)) {
					if stopped(s.end()) {
						return
					}
					s = new(jsonSyntax)
				}
			case isComment(first):
				continue
			case first[0] == '{' || first[0] == '[':
				s = new(jsonSyntax)
			default:
				s = new(treeSyntax)
			}
			if stopped(s.take(r.line, r.lines.Bytes())) {
				return
			}
		}
		if s != nil && r.lines.Err() == nil {
			stopped(s.end())
		}
	}
}

const (
	firstOfTelegram = "Q_UPDOWN"
	firstOfMessage  = "NID_MESSAGE"
)

func isLength(name string) bool { return name == "L_PACKET" || name == "L_MESSAGE" }

func (r *Reader) compose(it *item) Result {
	result := Result{Line: it.line, Err: it.err}
	if it.err == nil && len(it.inputs) == 0 {
		result.Err = errors.New("the item has no fields")
	}
	if result.Err != nil {
		return result
	}
	result.Radio = it.kind == "radio" || it.kind == "" && it.inputs[0].Name == firstOfMessage
	for i := range it.inputs {
		if in := &it.inputs[i]; r.options.KeepLengths && isLength(in.Name) && !in.Auto {
			in.Force = true
		}
	}
	gaps, version := language.Omission(r.options.Defaults), cmp.Or(r.options.Version, it.version)
	if r.options.Size != nil {
		it.size = *r.options.Size
	}
	var read language.Explanation
	if result.Radio {
		result.Data, result.Err = language.ComposeMessage(it.inputs, version, gaps)
		if result.Err != nil && version == 0 && it.json {
			version = inOtherVersion(it, gaps, &result)
		}
		read = language.ExplainRecorded(result.Data, version, true, nil)
	} else {
		result.Data, result.Err = language.ComposeTelegram(it.inputs, it.size, gaps)
		read = language.ExplainTelegram(result.Data, nil)
	}
	if result.Err != nil {
		result.Line, result.Err = r.locate(it, result.Err)
	} else {
		result.Notes = append(result.Notes, notes(it, &read)...)
	}
	return result
}

// inOtherVersion mends the result of a message that fits the layouts of another version, as
// decode does for bits. It returns that version, or 0.
func inOtherVersion(it *item, gaps language.Omission, result *Result) language.Version {
	for _, version := range []language.Version{language.V10, language.V21, language.V22, language.V23, language.V30} {
		if data, err := language.ComposeMessage(it.inputs, version, gaps); err == nil {
			note := fmt.Sprintf("written as system version %v, since it is no message of %v (%v)", version, language.V20, result.Err)
			result.Data, result.Notes, result.Err = data, []string{note}, nil
			return version
		}
	}
	return 0
}

// locate returns the line of a fault, and a better error where a name is misspelt.
func (r *Reader) locate(it *item, err error) (int, error) {
	var fault *language.Error
	if !errors.As(err, &fault) {
		return it.line, err
	}
	at := min(fault.Input, len(it.inputs)-1)
	if r.known == nil {
		r.known = language.Variables()
	}
	if name := it.inputs[at].Name; !slices.Contains(r.known, name) {
		if yamlfile.Suggest(name, []string{fault.Variable}) != "" && name != fault.Variable {
			return it.lines[at], yamlfile.Unknown("variable", name, []string{fault.Variable})
		}
		return it.lines[at], yamlfile.Unknown("variable", name, r.known)
	}
	return it.lines[at], err
}

// notes says what the bits hold that their author may not expect.
func notes(it *item, read *language.Explanation) (notes []string) {
	if it.refused {
		notes = append(notes, "decode refused this item, so its fields may stop at the fault")
	}
	if read.Err == nil && it.inputs[0].Name == firstOfTelegram && read.Version.X() == 0 {
		notes = append(notes, "decode shows only the header of system version 0, so any packets of the original are lost")
	}
	fields := read.Fields
	for _, in := range it.inputs {
		i := slices.IndexFunc(fields, func(f language.Field) bool { return f.Name == in.Name })
		if i < 0 {
			break
		}
		if got := fields[i].Value; isLength(in.Name) && !in.Auto && got != in.Value {
			notes = append(notes, fmt.Sprintf("%s is written as %d, not %d; force it to keep a wrong length", in.Name, got, in.Value))
		}
		fields = fields[i+1:]
	}
	if read.Err != nil {
		notes = append(notes, "written as given, though a receiver refuses it: "+read.Err.Error())
	}
	return notes
}

// ParseSize reads "short", "long", "unfilled" or "fit".
func ParseSize(word string) (language.Size, error) {
	words := []string{"short", "long", "unfilled", "fit"}
	if i := slices.Index(words, strings.ToLower(word)); i >= 0 {
		return [...]language.Size{language.Short, language.Long, language.Unfilled, language.Fit}[i], nil
	}
	return 0, yamlfile.Unknown("telegram size", word, words)
}
