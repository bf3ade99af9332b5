package kernel

// Retained returns what an on-board keeps before its first power-up. As an input, it erases
// all that the on-board has stored since.
func (s Stored) Retained() Retained { return *s.retained() }
