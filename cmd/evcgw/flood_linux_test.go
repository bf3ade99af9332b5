package main

import (
	"bytes"
	"encoding/hex"
	"io"
	"net"
	"path/filepath"
	"strings"
	"sync"
	"syscall"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// flood writes a message over and over, as fast as the socket takes it, until the
// returned function is called.
func flood(conn net.Conn, message []byte) (stop func()) {
	var flooding sync.WaitGroup
	flooding.Go(func() { _, _ = io.Copy(io.Discard, conn) })
	flooding.Go(func() {
		many := bytes.Repeat(message, 1000)
		for err := error(nil); err == nil; {
			_, err = conn.Write(many)
		}
	})
	return func() {
		_ = conn.Close() // ends both
		flooding.Wait()
	}
}

func TestAFloodedSocketIsReportedOnceAndDoesNotHoldUpTheBrake(t *testing.T) {
	for link, message := range map[string]string{"ODO": "3c00f0000000240000000100002000", "TIU-3": "ee0030", "CMD": "ee0030"} {
		t.Run(link, func(t *testing.T) {
			path := filepath.Join(t.TempDir(), "run.pcapng")
			p, f := releasedGateway(t, "--capture", path)
			data, err := hex.DecodeString(message)
			require.NoError(t, err)
			defer flood(f.sockets[link], data)()
			p.await(`"event":"alarm","link":"` + link + `","reason":"flooded: `)
			f.send("SIM", systemFailure)
			require.Equal(t, brakeOn, f.brakes())
			p.await(`"mode":"SF".*ordered a system failure`)
			p.signal(syscall.SIGTERM)
			require.Equal(t, exitGood, p.awaitEnd())
			p.await(`the flood is over: \d+ bytes`)
			assert.Equal(t, 1, strings.Count(p.output.String(), "flooded: "))
			assert.Less(t, strings.Count(p.output.String(), "\n"), 250)
			assert.Contains(t, evcgw(t, "", "replay", path).stderr, "are identical")
		})
	}
}

func TestAFloodedServerIsReportedAndDoesNotHoldUpTheBrake(t *testing.T) {
	for name, c := range map[string]struct{ flag, path string }{"DMI": {"--dmi", "/"}, "metrics": {"--metrics", "/metrics"}} {
		t.Run(name, func(t *testing.T) {
			p, f := releasedGateway(t, c.flag, "127.0.0.1:0")
			address := p.await(`"interface":"` + name + `","address":"([^"]+)"`)
			for range 4 {
				conn, err := net.Dial("tcp", address)
				require.NoError(t, err)
				defer flood(conn, []byte("GET "+c.path+" HTTP/1.1\r\nHost: "+address+"\r\n\r\n"))()
			}
			p.await(`"event":"alarm","link":"` + name + `","reason":"flooded: `)
			f.send("SIM", systemFailure)
			require.Equal(t, brakeOn, f.brakes())
			p.await(`"mode":"SF".*ordered a system failure`)
		})
	}
}
