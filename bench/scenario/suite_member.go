package scenario

import "strings"

// InSRSSuite reports whether the scenario is one of the embedded suite [SRS]. Those begin
// with an on-board that has stored nothing yet.
func (s *Scenario) InSRSSuite() bool { return strings.HasPrefix(s.Pos.File, "bench/srs/") }
