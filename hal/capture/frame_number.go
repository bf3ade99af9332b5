package capture

// Frame returns the number that Wireshark gives, within its file, to the packet that
// held the record last read.
func (r *Reader) Frame() int { return r.packets }
