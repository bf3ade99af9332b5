package unit

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"evcgw/hal/text"
)

// Terminal is an [Operator] who reads questions and types a line for each: y or n,
// and then any remark.
type Terminal struct {
	out    io.Writer
	lines  chan string
	closed chan struct{}
}

// NewTerminal starts to read answers. A read that is in progress at Close is abandoned.
func NewTerminal(in io.Reader, out io.Writer) *Terminal {
	t := &Terminal{out: out, lines: make(chan string), closed: make(chan struct{})}
	go t.read(in)
	return t
}

func (t *Terminal) read(in io.Reader) {
	defer close(t.lines)
	for lines := bufio.NewScanner(in); lines.Scan(); {
		select {
		case t.lines <- lines.Text():
		case <-t.closed:
			return
		}
	}
}

// Tell implements [Operator].
func (t *Terminal) Tell(notice string) { fmt.Fprintln(t.out, text.Line(notice)) }

// Ask implements [Operator].
func (t *Terminal) Ask(question string) { fmt.Fprintln(t.out, text.Line(question), "[y/n]") }

// Answer implements [Operator]. A line that is neither yes nor no is no answer.
func (t *Terminal) Answer() (Answer, bool) {
	select {
	case line, open := <-t.lines:
		if !open {
			return Answer{Absent: true}, true
		}
		answer, understood := parseAnswer(line)
		if !understood {
			t.Tell("Type y or n, and a remark if you like.")
		}
		return answer, understood
	default:
		return Answer{}, false
	}
}

func parseAnswer(line string) (answer Answer, understood bool) {
	const longestRemark = 200
	word, remark, _ := strings.Cut(strings.TrimSpace(line), " ")
	answer.Remark = fmt.Sprintf("%.*s", longestRemark, strings.TrimSpace(remark))
	switch strings.ToLower(strings.TrimRight(word, ",.:")) {
	case "y", "yes":
		answer.Yes = true
		return answer, true
	case "n", "no":
		return answer, true
	}
	return Answer{}, false
}

// Close stops the reading.
func (t *Terminal) Close() error {
	close(t.closed)
	return nil
}
