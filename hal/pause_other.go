//go:build !linux

package hal

import "time"

// suspended is not known here, so only a pause that the monotonic clock shows is found.
func suspended() time.Duration { return 0 }
