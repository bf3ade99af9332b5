package btm

import "slices"

// sequence follows the BTM's message counter.
type sequence struct {
	bytes   int
	started bool
	last    uint32
	// recent holds checksums of the latest counted messages. An old number alone
	// does not show a repetition: the BTM may have restarted.
	recent [16]uint32
}

// jump returns by how much a number is beyond the expected one.
func (s *sequence) jump(number uint32, counted bool) int64 {
	if !s.started {
		return 0
	}
	expected := s.last
	if counted {
		expected++
	}
	return difference(number, expected, s.bytes)
}

// follow returns whether the message with this checksum is a repetition, and
// otherwise its jump.
func (s *sequence) follow(number uint32, counted bool, sum uint32) (repeated bool, jump int64) {
	jump = s.jump(number, counted)
	if counted {
		if jump < 0 && slices.Contains(s.recent[:], sum) {
			return true, 0
		}
		s.recent[number%uint32(len(s.recent))] = sum
	}
	s.started, s.last = true, number
	return false, jump
}
