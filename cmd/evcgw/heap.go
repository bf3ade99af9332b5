package main

import (
	"os"
	"runtime"
	"runtime/debug"
)

// putOffFirstCollection lets the heap grow as far before the first collection as it does
// between any later two, about 10 MB. A short command then needs none. Even the first has
// to scan 5 MB of tables that the pcap library keeps in global variables.
func putOffFirstCollection() {
	const usualPercent = 100
	if os.Getenv("GOGC") != "" {
		return
	}
	debug.SetGCPercent(2 * usualPercent)
	garbage := new(*byte)
	runtime.AddCleanup(garbage, func(percent int) { debug.SetGCPercent(percent) }, usualPercent)
}

// heapRoom returns a block for a command to keep alive while it makes much garbage. The
// command's own live heap is a few megabytes, so the collector would run all the time. It
// counts the block as live, and so waits for that much more garbage. Unlike the room that
// a higher GOGC gives, this does not grow with the input.
func heapRoom() []byte { return make([]byte, 16<<20) }
