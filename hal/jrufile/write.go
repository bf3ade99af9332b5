// Package jrufile stores Subset-027 records in a file.
//
// A file is the eight bytes "EVCGWJRU" and a version byte, then the records as
// the on-board gave them, each followed by its CRC-32 (IEEE, big endian). Version 1
// differs from 2 only in the coding of two variables: see [jru.Reverse].
package jrufile

import (
	"encoding/binary"
	"hash/crc32"
	"time"

	"evcgw/hal/internal/spool"
)

const (
	magic   = "EVCGWJRU"
	version = 2
)

// Options says whether a file may be overwritten and who hears of a failure.
type Options = spool.Options

// Writer records to a file in the background. It implements [hal.Recorder].
type Writer struct {
	file *spool.File
	buf  []byte
}

// Create starts a file. An existing one is refused with an error that matches
// [fs.ErrExist], unless o allows it.
func Create(path string, o Options) (*Writer, error) {
	file, err := spool.Create(path, o)
	if err != nil {
		return nil, err
	}
	_, _ = file.Write(append([]byte(magic), version)) // a spool reports through OnError
	return &Writer{file: file}, nil
}

// Record queues one record, without blocking or keeping the slice.
func (w *Writer) Record(_ time.Duration, record []byte) {
	w.buf = binary.BigEndian.AppendUint32(append(w.buf[:0], record...), crc32.ChecksumIEEE(record))
	_, _ = w.file.Write(w.buf) // a spool reports through OnError
}

// Close writes what is queued. It returns the failure that ended the recording, if one did.
func (w *Writer) Close() error { return w.file.Close() }
