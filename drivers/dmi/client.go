package dmi

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net"
	"net/http"
	"net/url"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/coder/websocket"
	"github.com/coder/websocket/wsjson"

	model "evcgw/kernel/dmi"
)

const (
	// MaxViewSize is the most bytes in a view that a [Client] takes.
	MaxViewSize = 4 << 20
	// redial is the time between two attempts of a [Client] to connect.
	redial = 200 * time.Millisecond
)

// Sight is what a [Client] last saw.
type Sight struct {
	// Display is nil while there is no connection, and Trouble then says why.
	Display *model.Model `json:"display"`
	// Keys counts the keys that the display has answered; nil if the server does not say.
	Keys *uint64 `json:"keys"`
	// Refused says why a key was not taken.
	Refused string `json:"refused"`

	Trouble error     `json:"-"`
	At      time.Time `json:"-"` // when the view came
}

// Client is the page's end of the protocol, for a program that works a display. It
// takes only the display from a view, and reconnects by itself. It is safe for
// concurrent use.
type Client struct {
	url     string
	options websocket.DialOptions
	keys    chan model.Key
	stop    context.CancelFunc
	running sync.WaitGroup

	mu    sync.Mutex
	sight Sight
}

// Dial starts to connect to PORT, HOST:PORT or a URL. The host is 127.0.0.1 and the
// path /live unless given.
func Dial(address, token string) (*Client, error) {
	target, err := liveURL(address)
	if err != nil {
		return nil, err
	}
	c := &Client{url: target, keys: make(chan model.Key, MaxCommands), sight: Sight{Trouble: errors.New("no view has come")}}
	c.options.HTTPClient = &http.Client{
		Transport:     &http.Transport{DisableKeepAlives: true},
		CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
	}
	if token != "" {
		c.options.HTTPHeader = http.Header{"Authorization": {"Bearer " + token}}
	}
	ctx, stop := context.WithCancel(context.Background())
	c.stop = stop
	c.running.Go(func() { c.run(ctx) })
	return c, nil
}

func liveURL(address string) (string, error) {
	full := address
	if !strings.Contains(full, ":") {
		full = ":" + full
	}
	if !strings.Contains(full, "://") {
		full = "ws://" + full
	}
	u, err := url.Parse(full)
	if err == nil && !strings.Contains(address, "://") {
		_, err = strconv.ParseUint(u.Port(), 10, 16)
	}
	if err != nil || u.Host == "" || u.User != nil || u.RawQuery != "" || !strings.Contains(" ws wss http https ", " "+u.Scheme+" ") {
		return "", errors.New("write HOST:PORT or a URL without a token, such as 127.0.0.1:8080")
	}
	if u.Hostname() == "" {
		u.Host = net.JoinHostPort("127.0.0.1", u.Port())
	}
	u.Path = cmp.Or(strings.TrimSuffix(u.Path, "/"), "/live")
	return u.String(), nil
}

// Sight returns the latest view. Nobody changes what it points to.
func (c *Client) Sight() Sight {
	c.mu.Lock()
	defer c.mu.Unlock()
	sight := c.sight
	c.sight.Refused = ""
	return sight
}

// Press sends a key, unless [MaxCommands] wait already.
func (c *Client) Press(key model.Key) {
	select {
	case c.keys <- key:
	default:
	}
}

// Close ends the connection and waits for the client's goroutines.
func (c *Client) Close() error {
	c.stop()
	c.running.Wait()
	return nil
}

func (c *Client) see(sight Sight) {
	c.mu.Lock()
	defer c.mu.Unlock()
	sight.Refused = cmp.Or(sight.Refused, c.sight.Refused)
	c.sight = sight
}

func (c *Client) run(ctx context.Context) {
	for {
		c.see(Sight{Trouble: c.converse(ctx)})
		select {
		case <-ctx.Done():
			return
		case <-time.After(redial):
		}
	}
}

// converse serves one connection, and returns why it ended.
func (c *Client) converse(ctx context.Context) error {
	dialling, dialled := context.WithTimeout(ctx, patience)
	conn, response, err := websocket.Dial(dialling, c.url, &c.options)
	dialled()
	if err != nil && response != nil {
		return fmt.Errorf("%s answers %s", c.url, response.Status)
	} else if cause, ok := errors.AsType[*net.OpError](err); ok {
		return cause
	} else if err != nil {
		return err
	}
	conn.SetReadLimit(MaxViewSize)
	for len(c.keys) > 0 { // they were meant for a display that has gone
		<-c.keys
	}
	ctx, hangUp := context.WithCancel(ctx)
	var writing sync.WaitGroup
	writing.Go(func() { c.sendKeys(ctx, conn) })
	err = c.readViews(ctx, conn)
	hangUp()
	_ = conn.CloseNow() // err says why
	writing.Wait()
	return err
}

func (c *Client) sendKeys(ctx context.Context, conn *websocket.Conn) {
	for {
		select {
		case <-ctx.Done():
			return
		case key := <-c.keys:
			if wsjson.Write(ctx, conn, Command{Key: &key}) != nil {
				return // the connection is closed, which the reader reports
			}
		}
	}
}

func (c *Client) readViews(ctx context.Context, conn *websocket.Conn) error {
	for {
		_, data, err := conn.Read(ctx)
		if err != nil {
			return err
		}
		sight, err := parseSight(data)
		if err != nil {
			return err
		}
		sight.At = time.Now()
		c.see(sight)
	}
}

func parseSight(data []byte) (sight Sight, err error) {
	if err := json.Unmarshal(data, &sight); err != nil {
		return sight, fmt.Errorf("a view cannot be read: %w", err)
	}
	if sight.Display == nil {
		return sight, errors.New(`a view has no "display"`)
	}
	return sight, checkWindow(&sight.Display.Window)
}

// checkWindow refuses a window in which no key could be found.
func checkWindow(w *model.Window) error {
	const mostPages = 100
	for _, f := range w.Fields {
		switch {
		case min(f.Page, w.Page) < 0 || max(f.Page, w.Page) >= mostPages:
			return fmt.Errorf("a view's pages count from 0 to at most %d", mostPages-1)
		case f.Selected && len(f.Choices) > 0 && len(w.Keyboard) == 0:
			return fmt.Errorf("a view has choices for %.40q but no keyboard", f.Label)
		}
	}
	return nil
}
