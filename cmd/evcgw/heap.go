package main

// heapRoom returns a block for a command to keep alive while it makes much garbage. The
// command's own live heap is a few megabytes, so the collector would run all the time. It
// counts the block as live, and so waits for that much more garbage. Unlike the room that
// a higher GOGC gives, this does not grow with the input.
func heapRoom() []byte { return make([]byte, 16<<20) }
