// Package floodgate keeps the clients of an HTTP server from taking the processor time
// that the gateway needs. Beyond its rates they wait.
package floodgate

import (
	"fmt"
	"net"
	"net/http"
	"sync/atomic"
	"time"

	"evcgw/hal"
)

// The rates, for each second. A second's worth may come at once.
const (
	MaxRequests    = 100      // of all clients together
	MaxConnections = 200      // new ones
	MaxBytes       = 32 << 10 // read from one connection
	leastBytes     = 64       // for which a shorter read counts
)

// Gate guards one server.
type Gate struct {
	requests, connections *hal.Throttle
	held                  atomic.Uint64 // times that a client had to wait

	// These belong to News.
	flooded      bool
	seen, before uint64 // held at the last look, and when the flood began
	since, last  time.Duration
}

// New returns a gate.
func New() *Gate {
	return &Gate{requests: hal.NewThrottle(MaxRequests, MaxRequests), connections: hal.NewThrottle(MaxConnections, MaxConnections)}
}

func (g *Gate) pass(t *hal.Throttle, units int) {
	if t.Take(units) {
		g.held.Add(1)
	}
}

// Handler holds requests to their rate.
func (g *Gate) Handler(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		g.pass(g.requests, 1)
		next.ServeHTTP(w, r)
	})
}

// Listener holds new connections, and what is read from each, to their rates.
func (g *Gate) Listener(l net.Listener) net.Listener { return listener{l, g} }

type listener struct {
	net.Listener
	gate *Gate
}

func (l listener) Accept() (net.Conn, error) {
	l.gate.pass(l.gate.connections, 1)
	conn, err := l.Listener.Accept()
	if err != nil {
		return nil, err
	}
	return connection{conn, l.gate, hal.NewThrottle(MaxBytes, MaxBytes)}, nil
}

type connection struct {
	net.Conn
	gate  *Gate
	bytes *hal.Throttle
}

func (c connection) Read(p []byte) (int, error) {
	n, err := c.Conn.Read(p[:min(len(p), 4096)]) // so that one wait is short
	if n > 0 {
		c.gate.pass(c.bytes, max(n, leastBytes))
	}
	return n, err
}

// News returns a sentence when a flood has begun or ended since the last call, and
// otherwise nothing. Call it now and then, from one goroutine.
func (g *Gate) News(now time.Duration) string {
	held, seen := g.held.Load(), g.seen
	g.seen = held
	if held != seen {
		g.last = now
	}
	switch {
	case held != seen && !g.flooded:
		g.flooded, g.since, g.before = true, now, seen
		return fmt.Sprintf("flooded: clients ask for more than %d requests, %d connections or %d bytes a second, and must wait", MaxRequests, MaxConnections, MaxBytes)
	case g.flooded && now-g.last > time.Second:
		g.flooded = false
		return fmt.Sprintf("the flood is over: clients were held back %d times in %.1f s", held-g.before, (g.last - g.since).Seconds())
	}
	return ""
}
