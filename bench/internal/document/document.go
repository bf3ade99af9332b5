// Package document reads the structure of a Subset-076-5-2 feature, from a Word file or
// from a text export with one table cell on each line. It gives no meaning to the words.
package document

import (
	"bytes"
	"errors"
	"fmt"
	"io"

	"evcgw/hal/text"
	"evcgw/hal/yamlfile"
	"evcgw/kernel/etcs"
)

// The limits of one document.
const (
	// MaxSize is that of the file, and of the text in a Word file.
	MaxSize = 16 << 20
	// MaxCell is the most bytes of text in one cell.
	MaxCell = 20_000
	// MaxRows is the most table rows.
	MaxRows = 200_000
	// MaxCases is the most cases.
	MaxCases = 500
	// MaxSteps is the most steps of one case.
	MaxSteps = 1000
	// MaxVariables is the most rows of a message's table.
	MaxVariables = 1500
	// MaxAllSteps is the most steps and conditions of all cases together.
	MaxAllSteps = 20_000
)

// Document is a feature with its cases.
type Document struct {
	File string
	// Guessed is set for a text that is not Unicode.
	Guessed bool
	Cases   []*Case
}

// Case is one test case.
type Case struct {
	Line int
	// Feature is the feature's number, and Number the case's.
	Feature, Number string
	Deleted         bool
	FeatureTitle    string
	Title           Cell
	Applies         []Group
	Requirements    []string
	Constraints     Cell
	Start, End      []Condition
	Steps           []*Step
	// Strays are tables of variables that belong to no step.
	Strays []*Table
}

// Name returns the case's full name, as in "1234500.2".
func (c *Case) Name() string { return c.Feature + "." + c.Number }

// Group stands for each of its levels with each of its modes.
type Group struct {
	Levels []etcs.Level
	Modes  []etcs.Mode
}

// Condition is a row of the starting or end conditions. One about an internal state has a
// Value, and one about an interface has a Way and an Interface.
type Condition struct {
	Subject, Comment      Cell
	Value, Way, Interface string
}

// State is a pair of the columns "Levels" and "Modes".
type State struct{ Levels, Modes Cell }

// Step is a row of the sequence.
type Step struct {
	Number         int
	Previous, Next State
	Event, Comment Cell
	Way, Interface string
	Tables         []*Table
}

// Table lists the variables of a step's message, or of one of its telegrams.
type Table struct {
	Title     Cell
	Variables []Variable
}

// Variable is a row of a [Table].
type Variable struct {
	Line                         int
	Name, Length, Value, Comment string
}

// Read reads a document, which errors call name. The lines of a Word file are those that
// its text export has.
func Read(name string, data []byte) (*Document, error) {
	whole := yamlfile.Pos{File: name}
	d := &Document{File: name}
	var export []byte
	var err error
	switch {
	case len(data) > MaxSize:
		err = fmt.Errorf("the file is larger than %d MiB", MaxSize>>20)
	case bytes.HasPrefix(data, []byte("PK")):
		export, err = exportWord(data)
	case bytes.HasPrefix(data, []byte("\xD0\xCF\x11\xE0")):
		err = errors.New("this is an old or encrypted Word file; save it as .docx, without a password")
	case bytes.HasPrefix(data, []byte("%PDF")):
		err = errors.New("this is a PDF file; give the .docx file or its text export")
	default:
		reader := text.NewReader(bytes.NewReader(data))
		export, err = io.ReadAll(reader)
		d.Guessed = reader.Guessed()
		if bytes.IndexByte(export, 0) >= 0 {
			err = errors.New("the file is neither text nor a .docx file, or it is damaged")
		}
	}
	if err != nil {
		return nil, whole.Errorf("%w", err)
	}
	rows, err := readRows(name, string(export))
	if err != nil {
		return nil, err
	}
	return d, d.readCases(rows)
}
