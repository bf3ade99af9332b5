// Package junit writes the JUnit XML that CI servers read.
package junit

import (
	"encoding/xml"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
)

// Form is a dialect of the format.
type Form bool

const (
	// Usual has all that common readers use.
	Usual Form = false
	// Strict passes Jenkins's junit-10.xsd, so it lacks testsuites/@skipped and testcase/@file.
	Strict Form = true
)

// Suite is a group of tests. [Write] counts them.
type Suite struct {
	Name string `xml:"name,attr"`
	counts
	Timestamp  string     `xml:"timestamp,attr,omitempty"`
	Properties []Property `xml:"properties>property"`
	Cases      []Case     `xml:"testcase"`
}

// Property is one fact about a suite.
type Property struct {
	Name  string `xml:"name,attr"`
	Value string `xml:"value,attr"`
}

// Case is one test. It has passed if it has none of the three outcomes.
type Case struct {
	Name    string   `xml:"name,attr"`
	Class   string   `xml:"classname,attr"`
	File    string   `xml:"file,attr,omitempty"`
	Time    Seconds  `xml:"time,attr"`
	Failure *Outcome `xml:"failure"`
	Error   *Outcome `xml:"error"`
	Skipped *Outcome `xml:"skipped"`
	Out     string   `xml:"system-out,omitempty"`
}

// Outcome says why a test did not pass.
type Outcome struct {
	Message string `xml:"message,attr"`
	Text    string `xml:",chardata"`
}

// Seconds is a duration, which the format has with three decimals.
type Seconds float64

// MarshalText writes the three decimals.
func (s Seconds) MarshalText() ([]byte, error) {
	return strconv.AppendFloat(nil, float64(s), 'f', 3, 64), nil
}

type counts struct {
	Tests    int     `xml:"tests,attr"`
	Failures int     `xml:"failures,attr"`
	Errors   int     `xml:"errors,attr"`
	Skipped  *int    `xml:"skipped,attr"`
	Time     Seconds `xml:"time,attr"`
}

func count(cases []Case) counts {
	total := counts{Tests: len(cases), Skipped: new(int)}
	for _, c := range cases {
		total.Time += c.Time
		switch {
		case c.Failure != nil:
			total.Failures++
		case c.Error != nil:
			total.Errors++
		case c.Skipped != nil:
			*total.Skipped++
		}
	}
	return total
}

// Is reports whether a file starts as one that [Write] gave that name.
func Is(start []byte, name string) bool {
	return strings.HasPrefix(string(start), xml.Header+`<testsuites name="`+name+`"`)
}

// Write writes the suites as one file.
func Write(w io.Writer, name string, suites []Suite, form Form) error {
	file := struct {
		XMLName xml.Name `xml:"testsuites"`
		Name    string   `xml:"name,attr"`
		counts
		Suites []Suite `xml:"testsuite"`
	}{Name: name}
	var all []Case
	for _, s := range suites {
		s.counts = count(s.Cases)
		if form == Strict {
			s.Cases = slices.Clone(s.Cases)
			for i := range s.Cases {
				s.Cases[i].File = ""
			}
		}
		file.Suites, all = append(file.Suites, s), append(all, s.Cases...)
	}
	file.counts = count(all)
	if form == Strict {
		file.Skipped = nil
	}
	data, err := xml.MarshalIndent(file, "", "  ")
	if err == nil {
		_, err = fmt.Fprintf(w, "%s%s\n", xml.Header, data)
	}
	return err
}
