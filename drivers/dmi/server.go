package dmi

import (
	"context"
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"log/slog"
	"net/http"
	"path"
	"sync"
	"sync/atomic"
	"time"

	"github.com/coder/websocket"
	"github.com/coder/websocket/wsjson"

	"evcgw/drivers/internal/floodgate"
)

//go:embed page
var page embed.FS

// The limits of a [Server].
const (
	MaxViewers     = 16
	maxConnections = 128
	patience       = 5 * time.Second // for a browser to send a request or to take a frame
)

// ErrNeedsToken is why an address beyond this machine is refused.
var ErrNeedsToken = errors.New("needs a token")

// Server is a [Screen] in the browser. Each viewer is sent the latest frame when it
// is ready for one, so a slow viewer misses frames and delays nobody.
type Server struct {
	commandQueue
	address string
	http    *http.Server
	gate    *floodgate.Gate
	ctx     context.Context
	stop    context.CancelFunc
	running sync.WaitGroup

	frame   atomic.Pointer[Frame]
	mu      sync.Mutex
	viewers map[chan struct{}]bool // each is woken for a new frame
}

// Listen serves the page on PORT or HOST:PORT; the host is 127.0.0.1 unless given.
// With a token, which any address but a loopback one needs, every request must bear it.
func Listen(address, token string) (*Server, error) {
	routes := http.NewServeMux()
	listener, guarded, err := ListenGuarded(address, token, routes)
	if err != nil {
		return nil, err
	}
	s := &Server{commandQueue: make(commandQueue, MaxCommands), address: listener.Addr().String(), viewers: map[chan struct{}]bool{}}
	s.gate = floodgate.New()
	s.ctx, s.stop = context.WithCancel(context.Background())
	routes.HandleFunc("GET /", serveFile)
	routes.HandleFunc("GET /live", s.serveViewer)
	s.http = &http.Server{
		Handler:           s.gate.Handler(guarded),
		ReadHeaderTimeout: patience, ReadTimeout: patience, WriteTimeout: patience, IdleTimeout: patience, MaxHeaderBytes: 32 << 10,
		ErrorLog: slog.NewLogLogger(slog.DiscardHandler, slog.LevelError),
	}
	s.running.Go(func() { _ = s.http.Serve(s.gate.Listener(listener)) }) // it ends with Close
	return s, nil
}

// Address returns HOST:PORT as it is listened on.
func (s *Server) Address() string { return s.address }

// Close ends every connection and waits for the server's goroutines.
func (s *Server) Close() error {
	s.mu.Lock()
	s.stop()
	s.mu.Unlock()
	err := s.http.Close()
	s.running.Wait()
	return err
}

// Watched reports whether a browser is connected.
func (s *Server) Watched() bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	return len(s.viewers) > 0
}

// Show offers a frame to every viewer.
func (s *Server) Show(f *Frame) {
	s.frame.Store(f)
	s.mu.Lock()
	defer s.mu.Unlock()
	for wake := range s.viewers {
		select {
		case wake <- struct{}{}:
		default:
		}
	}
}

func serveFile(w http.ResponseWriter, r *http.Request) {
	name := r.URL.Path
	if name == "/" {
		name = "/index.html"
	}
	data, err := fs.ReadFile(page, "page"+name)
	if err != nil {
		http.NotFound(w, r)
		return
	}
	// The types are not looked up, since a system's table may call a script plain text.
	w.Header().Set("Content-Type", map[string]string{
		".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml",
	}[path.Ext(name)]+"; charset=utf-8")
	_, _ = w.Write(data) // a browser that has gone needs no answer
}

// join registers a viewer, and returns nil when there is no room.
func (s *Server) join() chan struct{} {
	s.mu.Lock()
	defer s.mu.Unlock()
	if len(s.viewers) == MaxViewers || s.ctx.Err() != nil {
		return nil
	}
	wake := make(chan struct{}, 1)
	s.viewers[wake] = true
	s.running.Add(1)
	return wake
}

func (s *Server) leave(wake chan struct{}) {
	s.mu.Lock()
	defer s.mu.Unlock()
	delete(s.viewers, wake)
	s.running.Done()
}

func (s *Server) serveViewer(w http.ResponseWriter, r *http.Request) {
	wake := s.join()
	if wake == nil {
		http.Error(w, fmt.Sprintf("At most %d browsers can watch at once.", MaxViewers), http.StatusServiceUnavailable)
		return
	}
	defer s.leave(wake)
	conn, err := websocket.Accept(w, r, nil)
	if err != nil {
		return // Accept has answered
	}
	conn.SetReadLimit(MaxCommandSize)
	ctx, hangUp := context.WithCancel(s.ctx)
	var refused atomic.Pointer[error]
	var reading sync.WaitGroup
	reading.Go(func() {
		defer hangUp()
		s.readCommands(ctx, conn, &refused)
	})
	s.sendFrames(ctx, conn, wake, &refused)
	hangUp()
	_ = conn.CloseNow() // the page reconnects whatever the reason was
	reading.Wait()
}

func (s *Server) readCommands(ctx context.Context, conn *websocket.Conn, refused *atomic.Pointer[error]) {
	for {
		_, data, err := conn.Read(ctx)
		if err != nil {
			return
		}
		if err := s.receive(data); err != nil {
			refused.Store(&err)
		}
	}
}

func (s *Server) sendFrames(ctx context.Context, conn *websocket.Conn, wake <-chan struct{}, refused *atomic.Pointer[error]) {
	var v viewer
	for {
		select {
		case <-ctx.Done():
			return
		case <-wake:
		}
		view := v.view(s.frame.Load())
		if err := refused.Swap(nil); err != nil {
			view.Refused = (*err).Error()
		}
		sending, done := context.WithTimeout(ctx, patience)
		err := wsjson.Write(sending, conn, view)
		done()
		if err != nil {
			return
		}
	}
}
