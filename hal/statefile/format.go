// Package statefile keeps what an on-board retains without power in a file, so that it
// outlasts the process too.
package statefile

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"hash/crc32"

	"evcgw/kernel"
)

// Version is that of the files that this package writes.
const Version = 1

const format = "evcgw-state"

// envelope is the file. The checksum is over the state, without white space.
type envelope struct {
	Format   string          `json:"format"`
	Version  int             `json:"version"`
	Checksum string          `json:"crc32"`
	State    json.RawMessage `json:"state"`
}

// ErrNewer is the error for a file that a later evcgw has written.
var ErrNewer = errors.New("a newer evcgw wrote it")

func checksum(state []byte) string { return fmt.Sprintf("%08x", crc32.ChecksumIEEE(state)) }

// Encode returns the content of a file.
func Encode(kept *kernel.Retained) ([]byte, error) {
	state, err := json.Marshal(kept)
	if err != nil {
		return nil, err
	}
	content, err := json.MarshalIndent(envelope{Format: format, Version: Version, Checksum: checksum(state), State: state}, "", "  ")
	return append(content, '\n'), err
}

// Decode reads the content of a file. Any error but [ErrNewer] says how it is damaged.
func Decode(content []byte) (kernel.Retained, error) {
	var file envelope
	if err := json.Unmarshal(bytes.TrimPrefix(content, []byte("\uFEFF")), &file); err != nil {
		return kernel.Retained{}, fmt.Errorf("it is not the JSON of a state file: %w", err)
	}
	var state bytes.Buffer
	switch {
	case file.Format != format || file.Version < 1:
		return kernel.Retained{}, errors.New("it does not name the format and a version")
	case file.Version > Version:
		return kernel.Retained{}, fmt.Errorf("%w: it has version %d, and this one reads up to %d", ErrNewer, file.Version, Version)
	case json.Compact(&state, file.State) != nil || checksum(state.Bytes()) != file.Checksum:
		return kernel.Retained{}, errors.New("its checksum does not match")
	}
	var kept kernel.Retained
	if err := errors.Join(json.Unmarshal(state.Bytes(), &kept), kept.Validate()); err != nil {
		return kernel.Retained{}, err
	}
	return kept, nil
}
