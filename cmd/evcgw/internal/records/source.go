package records

import (
	"bufio"
	"io"

	"evcgw/hal/capture"
	"evcgw/hal/jrufile"
)

// Source gives the records of a JRU file or a capture.
type Source interface {
	// Next returns the next record or [io.EOF]. Reading may go on after a [*jrufile.DamageError].
	Next() ([]byte, error)
	// Cut reports, at the end, that the recording stops short.
	Cut() bool
	// Reversed reports whether the records were stored in the coding of version 1.
	Reversed() bool
	// Framing returns what is skipped around bare records.
	Framing() jrufile.Framing
	Close() error
}

// Open tells a JRU file from a capture by its content. path, if not empty, is the
// file that in reads; the later parts of a rotated capture are found by it.
func Open(in io.Reader, path string) (Source, error) {
	buffered := bufio.NewReader(in)
	if start, _ := buffered.Peek(4); !capture.Is(start) {
		r, err := jrufile.NewReader(buffered)
		return fileSource{r}, err
	}
	if path != "" {
		r, err := capture.Open(path)
		return captureSource{r}, err
	}
	r, err := capture.NewReader(buffered)
	return captureSource{r}, err
}

type fileSource struct{ *jrufile.Reader }

func (fileSource) Close() error { return nil }

type captureSource struct{ *capture.Reader }

func (captureSource) Framing() jrufile.Framing { return jrufile.Framing{} }

func (s captureSource) Next() ([]byte, error) {
	for {
		if r, err := s.Reader.Next(); err != nil || r.Kind == capture.Recorded {
			return r.Data, err
		}
	}
}
