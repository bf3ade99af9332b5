package hal

import (
	"sync"
	"time"
)

// Throttle holds work to a rate by making those wait who bring it. Any goroutine but
// the gateway's may use it.
type Throttle struct {
	rate  int
	burst time.Duration

	mu   sync.Mutex
	paid time.Time // when the work so far is paid for
}

// NewThrottle returns a throttle that lets burst units pass at once, and then rate a second.
func NewThrottle(rate, burst int) *Throttle {
	return &Throttle{rate: rate, burst: time.Duration(burst) * time.Second / time.Duration(rate)}
}

// Take waits until units may pass, and reports whether it had to.
func (t *Throttle) Take(units int) (waited bool) {
	now := time.Now()
	t.mu.Lock()
	if t.paid.Before(now) {
		t.paid = now
	}
	t.paid = t.paid.Add(time.Duration(units) * time.Second / time.Duration(t.rate))
	wait := t.paid.Sub(now) - t.burst
	t.mu.Unlock()
	if wait < time.Millisecond { // no timer is finer, and the debt is kept
		return false
	}
	time.Sleep(wait)
	return true
}
