// Package control is the HTTP API of a running gateway: its state, its events, and
// scenario items to work it with. openapi.yaml describes it.
package control

import (
	"context"
	_ "embed" // for the description
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"net/http"
	"sync"
	"time"

	"evcgw/bench"
	"evcgw/bench/world"
	"evcgw/drivers/dmi"
	"evcgw/hal"
	"evcgw/hal/yamlfile"
)

//go:embed openapi.yaml
var description []byte

// patience is the time for a client to send a request, or to take a part of an answer.
const patience = 5 * time.Second

// Server serves the API. The world's goroutine does the work between two steps, and
// no client can hold it up.
type Server struct {
	address string
	http    *http.Server
	ctx     context.Context
	stop    context.CancelFunc
	serving sync.WaitGroup

	// Calls for the world's goroutine: looks at any time, and steps one at a time.
	looks, steps chan func()
	events       subscribers

	// What only the world's goroutine uses.
	world   *world.World
	gateway *hal.Gateway
	session *bench.Session
	busy    bool
}

// Listen serves a gateway that has not started, and its world, until ctx ends. The
// address and the token follow the rules of [dmi.Listen].
func Listen(ctx context.Context, address, token string, w *world.World, g *hal.Gateway) (*Server, error) {
	s := &Server{looks: make(chan func()), steps: make(chan func()), world: w, gateway: g}
	routes := http.NewServeMux()
	for pattern, handler := range s.routes() {
		routes.HandleFunc(pattern, handler)
	}
	listener, guarded, err := dmi.ListenGuarded(address, token, routes)
	if err != nil {
		return nil, err
	}
	s.ctx, s.stop = context.WithCancel(ctx)
	s.address, s.session = listener.Addr().String(), bench.NewSession(w)
	s.http = &http.Server{
		Handler: guarded, ReadHeaderTimeout: patience, IdleTimeout: time.Minute, MaxHeaderBytes: 32 << 10,
		ErrorLog: slog.NewLogLogger(slog.DiscardHandler, slog.LevelError),
	}
	g.Observe(hal.Observer{Event: s.events.publish})
	w.Watch(world.Watcher{Step: s.work})
	s.serving.Go(func() { _ = s.http.Serve(listener) }) // it ends with Close
	return s, nil
}

func (s *Server) routes() map[string]http.HandlerFunc {
	return map[string]http.HandlerFunc{
		"GET /v1/state":        s.serveState,
		"GET /v1/events":       s.serveEvents,
		"POST /v1/steps":       s.serveSteps,
		"GET /v1/openapi.yaml": serveDescription,
	}
}

// Address returns HOST:PORT as it is listened on.
func (s *Server) Address() string { return s.address }

// Close gives the last answers and events a moment to leave, and ends every connection.
func (s *Server) Close() error {
	s.stop()
	s.events.end()
	ctx, cancel := context.WithTimeout(context.Background(), time.Second)
	defer cancel()
	_ = s.http.Shutdown(ctx) // Close ends what is left
	err := s.http.Close()
	s.serving.Wait()
	return err
}

// work runs on the world's goroutine. Steps let time pass, and so come back here.
func (s *Server) work() {
	const mostLooks = 64
	for looks := 0; looks < mostLooks && callWaiting(s.looks); {
		looks++
	}
	if !s.busy {
		s.busy = true
		callWaiting(s.steps)
		s.busy = false
	}
}

func callWaiting(calls chan func()) bool {
	select {
	case call := <-calls:
		call()
		return true
	default:
		return false
	}
}

// inWorld has the world's goroutine call f, and reports whether it ran undisturbed.
// If not, the client has gone or has been told that the gateway is stopping.
func (s *Server) inWorld(w http.ResponseWriter, r *http.Request, calls chan func(), f func(context.Context)) bool {
	ctx, cancel := context.WithCancel(s.ctx)
	defer cancel()
	defer context.AfterFunc(r.Context(), cancel)()
	done := make(chan struct{})
	select {
	case calls <- func() { defer close(done); f(ctx) }:
		<-done
	case <-ctx.Done():
	}
	if ctx.Err() != nil {
		refuse(w, http.StatusServiceUnavailable, errors.New("the gateway is stopping"))
	}
	return ctx.Err() == nil
}

func (s *Server) serveState(w http.ResponseWriter, r *http.Request) {
	var now state
	if s.inWorld(w, r, s.looks, func(context.Context) { now = stateOf(s.gateway, s.world) }) {
		answer(w, http.StatusOK, now)
	}
}

func (s *Server) serveSteps(w http.ResponseWriter, r *http.Request) {
	connection := http.NewResponseController(w)
	_ = connection.SetReadDeadline(time.Now().Add(patience)) // fails only on a connection that has ended
	body, err := io.ReadAll(http.MaxBytesReader(w, r.Body, yamlfile.MaxSize))
	if _, tooLong := errors.AsType[*http.MaxBytesError](err); tooLong {
		refuse(w, http.StatusRequestEntityTooLarge, fmt.Errorf("a request has at most %d bytes", yamlfile.MaxSize))
		return
	}
	var steps *bench.Steps
	if err == nil {
		_ = connection.SetReadDeadline(time.Time{}) // the steps may take any time
		steps, err = bench.ParseSteps("request", body)
	}
	if err != nil {
		refuse(w, http.StatusBadRequest, err)
		return
	}
	var outcome bench.Outcome
	if s.inWorld(w, r, s.steps, func(ctx context.Context) { outcome = s.session.Run(ctx, steps) }) {
		answer(w, http.StatusOK, verdictOf(&outcome))
	}
}

func serveDescription(w http.ResponseWriter, _ *http.Request) {
	w.Header().Set("Content-Type", "application/yaml")
	allowTime(w)
	_, _ = w.Write(description) // a client that has gone needs no answer
}

// allowTime bounds the next write.
func allowTime(w http.ResponseWriter) {
	_ = http.NewResponseController(w).SetWriteDeadline(time.Now().Add(patience)) // fails only on a connection that has ended
}

func answer[T state | verdict | refusal](w http.ResponseWriter, status int, body T) {
	w.Header().Set("Content-Type", "application/json")
	allowTime(w)
	w.WriteHeader(status)
	_ = json.NewEncoder(w).Encode(body) // a client that has gone needs no answer
}

func refuse(w http.ResponseWriter, status int, err error) { answer(w, status, refusal{err.Error()}) }
