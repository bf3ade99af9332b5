package dmi

import (
	"fmt"
	"net"
	"net/http"

	"golang.org/x/net/netutil"

	"evcgw/hal"
)

// maxRequests bounds the requests of a second, so that they leave the gateway its
// processor time. Further ones wait.
const maxRequests = 500

// ListenGuarded opens an address by the rules of [Listen], and returns routes behind
// the display's checks of the token, the Host and the Origin.
func ListenGuarded(address, token string, routes http.Handler) (net.Listener, http.Handler, error) {
	address, err := listenAddress(address, token)
	if err != nil {
		return nil, nil, err
	}
	listener, err := net.Listen("tcp", address)
	if err != nil {
		return nil, nil, err
	}
	cookie := fmt.Sprint("evcgw-", listener.Addr().(*net.TCPAddr).Port)
	guarded, requests := &guard{token: token, cookie: cookie, next: routes}, hal.NewThrottle(maxRequests, maxRequests)
	return netutil.LimitListener(listener, maxConnections), http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		requests.Take(1)
		guarded.ServeHTTP(w, r)
	}), nil
}
