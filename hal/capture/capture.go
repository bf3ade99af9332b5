// Package capture records all that goes into and comes out of a gateway as
// pcapng, and replays it.
//
// Each wire is an interface. CAN frames have the SocketCAN link type; everything
// else has the link type USER0 and starts with a byte that gives its [Kind].
//
// A capture holds no key, so the radio's wire traffic cannot be checked again.
// The radio is therefore also recorded where it meets the kernel, and a replay
// takes it from there.
package capture

import (
	"bytes"
	"fmt"
	"path/filepath"
	"strconv"
	"strings"
	"time"

	"evcgw/hal"
	"evcgw/kernel"
)

// The versions of the format. Each can be read.
const (
	Version       = 1 // the first
	LatestVersion = 2 // the one that is written
)

// RadioLink is the name of the gateway's link that carries the radio.
const RadioLink = "rtm"

// Header says what a capture is of.
type Header struct {
	Tool  string `json:"tool"`            // the version of evcgw
	Title string `json:"title,omitempty"` // such as a scenario's name
	// Profile is what [profile.Profile.Pack] gives.
	Profile []byte `json:"profile"`
	// Config is the on-board as it ran. Its Epoch is the capture's time zero.
	Config kernel.Config `json:"config"`

	// The writer fills in the rest.
	// External marks a capture that the bench made at the far end of another on-board's wires.
	External bool     `json:"external,omitempty"`
	Format   int      `json:"format"`
	Links    []string `json:"links"` // indexed by [hal.Link]
	Run      string   `json:"run"`   // the same in all parts of one recording
	Part     int      `json:"part"`  // 0 for the first file
}

// start returns the wall-clock time of time zero.
func (h *Header) start() time.Time {
	if h.Config.Epoch.Before(time.Unix(0, 0)) {
		return time.Unix(0, 0)
	}
	return h.Config.Epoch.Round(0)
}

// Kind says what a [Record] is. The values are stored.
type Kind uint8

// The inputs of the gateway.
const (
	Started  Kind = 1
	Ticked   Kind = 2
	Received Kind = 3 // Link, Traffic
	Entered  Kind = 4 // Input, such as a key press
	Stopped  Kind = 5
)

// What follows from an input.
const (
	Sent           Kind = 6  // Link, Traffic
	RadioIndicated Kind = 7  // Input: a [kernel.RadioEvent] that the radio gave the kernel
	RadioRefused   Kind = 8  // Text: why the radio rejected something
	RadioRequested Kind = 9  // Request: what the kernel asked of the radio
	Recorded       Kind = 10 // Data: a Subset-027 record
	Announced      Kind = 11 // Text: an event; Cause: its reason
)

// The frame around the records, which a [Reader] does not hand out.
const (
	headerMore Kind = 12 // a piece of the header's JSON
	headerLast Kind = 13
	continued  Kind = 14 // in the next part
	ended      Kind = 15
)

// IsInput reports whether a record of this kind is something that the gateway was given.
func (k Kind) IsInput() bool { return k >= Started && k <= Stopped }

// Record is one entry of a capture.
type Record struct {
	Kind        Kind
	Time        time.Duration // since time zero
	Link        string
	Traffic     hal.Traffic
	Input       kernel.Input
	Request     kernel.RadioRequest
	Data        []byte
	Text, Cause string
}

// Is reports whether a file that starts with these bytes is pcapng.
func Is(start []byte) bool { return bytes.HasPrefix(start, []byte("\x0a\x0d\x0d\x0a")) }

// PartName returns the file of a recording's part: run.pcapng, run.1.pcapng and so on.
func PartName(path string, part int) string {
	if part == 0 {
		return path
	}
	ext := filepath.Ext(path)
	return strings.TrimSuffix(path, ext) + "." + strconv.Itoa(part) + ext
}

// partNumber returns the number that [PartName] put into name, or 0.
func partNumber(first, name string) int {
	ext := filepath.Ext(first)
	digits := strings.TrimPrefix(strings.TrimSuffix(name, ext), strings.TrimSuffix(first, ext)+".")
	if part, err := strconv.Atoi(digits); err == nil && PartName(first, part) == name {
		return part
	}
	return 0
}

// firstPart returns the name that [PartName] was given.
func firstPart(path string, part int) string {
	ext := filepath.Ext(path)
	suffix := fmt.Sprintf(".%d", part)
	if part == 0 {
		return path
	}
	if stem, ok := strings.CutSuffix(strings.TrimSuffix(path, ext), suffix); ok {
		return stem + ext
	}
	return strings.TrimSuffix(path, suffix)
}
