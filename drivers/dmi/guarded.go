package dmi

import (
	"fmt"
	"net"
	"net/http"

	"golang.org/x/net/netutil"
)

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
	return netutil.LimitListener(listener, maxConnections), &guard{token: token, cookie: cookie, next: routes}, nil
}
