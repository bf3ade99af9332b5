package main

import (
	"bufio"
	"fmt"
	"io"
	"math/big"
	"math/rand/v2"
	"net"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"evcgw/kernel/etcs"
	"evcgw/kernel/jru"
	"evcgw/kernel/language"
)

// This file is another maker's on-board, as small as can be. It shares no code with
// our test adaptor, and says nothing but what has changed.

var reserved sync.Map

// reservedAddress returns a free port of 127.0.0.1 for a later listener. It lies below
// those that the system hands out by itself, so that no other socket takes it meanwhile.
func reservedAddress(t *testing.T) string {
	for range 1000 {
		address := fmt.Sprint("127.0.0.1:", 10000+rand.IntN(20000))
		if _, taken := reserved.LoadOrStore(address, true); taken {
			continue
		}
		if listener, err := net.Listen("tcp", address); err == nil {
			require.NoError(t, listener.Close())
			return address
		}
	}
	t.Fatal("no port is free")
	return ""
}

// cutTestMessage reads one message of Subset-094.
func cutTestMessage(in *bufio.Reader) ([]byte, error) {
	header, err := in.Peek(3)
	if err != nil {
		return nil, err
	}
	message := make([]byte, int(header[1])<<4|int(header[2])>>4)
	_, err = io.ReadFull(in, message)
	return message, err
}

// packTestMessage takes pairs of a width and a value.
func packTestMessage(number int, fields ...int) []byte {
	bits := 20
	for i := 0; i < len(fields); i += 2 {
		bits += fields[i]
	}
	size, word := (bits+7)/8, new(big.Int)
	fields = append(append([]int{8, number, 12, size}, fields...), 8*size-bits, 1<<(8*size-bits)-1)
	for i := 0; i < len(fields); i += 2 {
		word.Lsh(word, uint(fields[i])).Or(word, big.NewInt(int64(fields[i+1])))
	}
	return word.FillBytes(make([]byte, size))
}

// foreignUnit wakes up in L1/SB, sleeps on request, and brakes when it is made to fail.
type foreignUnit struct {
	// What it leaves out or gets wrong.
	mute, noAcks, noRecords, noBrakes, ignoresPowerOff bool
	// dials makes it the client, and slow delays its brake.
	dials bool
	slow  time.Duration
	// onSleeping, if set, is what it does in place of going to SL.
	onSleeping func(*foreignUnit)

	mu    sync.Mutex
	links map[string]net.Conn
	mode  etcs.Mode
	power []bool // each order that it was given
}

// serve opens the interfaces, each for one connection, and returns a profile for them.
func (u *foreignUnit) serve(t *testing.T, interfaces ...string) string {
	u.links, u.mode = map[string]net.Conn{}, etcs.NP
	text := "version: 1\nunit: {name: Other EVC, version: '7.1', power_down: 200ms, start_up: 2s, latency: 100ms, answer: 2s}\nadaptor:\n  links:\n"
	for _, name := range interfaces {
		if u.dials {
			address := reservedAddress(t)
			text += fmt.Sprintf("    - {interfaces: [%s], dial: %q}\n", name, address)
			go u.dial(t, name, address)
			continue
		}
		listener, err := net.Listen("tcp", "127.0.0.1:0")
		require.NoError(t, err)
		t.Cleanup(func() { _ = listener.Close() })
		text += fmt.Sprintf("    - {interfaces: [%s], listen: %q}\n", name, listener.Addr())
		go func() {
			if conn, err := listener.Accept(); err == nil {
				u.converse(name, conn)
			}
		}()
	}
	return savedIn(t, t.TempDir(), "other.yaml", text)
}

func (u *foreignUnit) dial(t *testing.T, name, address string) {
	for ctx := t.Context(); ctx.Err() == nil; time.Sleep(20 * time.Millisecond) {
		if conn, err := net.Dial("tcp", address); err == nil {
			u.converse(name, conn)
			return
		}
	}
}

func (u *foreignUnit) converse(name string, conn net.Conn) {
	defer conn.Close() //nolint:errcheck // the bench has gone
	u.mu.Lock()
	u.links[name] = conn
	u.mu.Unlock()
	for in := bufio.NewReader(conn); ; {
		message, err := cutTestMessage(in)
		if err != nil {
			return
		}
		u.mu.Lock()
		u.take(message)
		u.mu.Unlock()
	}
}

func (u *foreignUnit) send(name string, message []byte) {
	if conn := u.links[name]; conn != nil && !u.mute {
		_, _ = conn.Write(message)
	}
}

func (u *foreignUnit) take(message []byte) {
	number := int(message[0])
	if number <= 3 && !u.noAcks {
		u.send("SIM", packTestMessage(4, 32, bitsAt(message, 20, 32), 8, number))
	}
	switch {
	case number == 2:
		u.switchPower(bitsAt(message, 52, 2) == 1)
	case number == 3 && bitsAt(message, 52, 2) == 1:
		u.enter(etcs.SF)
		time.Sleep(u.slow)
		u.brake(1)
	case number == 5 && bitsAt(message, 52, 2) == 1:
		u.enter(etcs.IS)
		u.send("TIU-1", packTestMessage(11, 2, 1))
	case number == 10 && bitsAt(message, 20, 2) == 1 && u.onSleeping != nil:
		u.onSleeping(u)
	case number == 10 && bitsAt(message, 20, 2) == 1 && u.mode == etcs.SB:
		u.enter(etcs.SL)
	case number == 60 && u.ignoresPowerOff && u.mode != etcs.NP:
		u.enter(u.mode)
	}
}

func (u *foreignUnit) switchPower(on bool) {
	u.power = append(u.power, on)
	if on {
		u.enter(etcs.SB)
		u.brake(2)
	} else if !u.ignoresPowerOff {
		u.mode = etcs.NP
	}
}

func (u *foreignUnit) brake(command int) {
	if !u.noBrakes {
		u.send("TIU-2", packTestMessage(22, 2, 2, 2, command))
	}
}

func (u *foreignUnit) enter(mode etcs.Mode) {
	u.mode = mode
	record, _ := new(jru.Encoder).Append(nil, &jru.Record{Kind: jru.General, Header: jru.Header{Version: language.V20, Level: etcs.L1, Mode: mode}})
	var fields []int
	for _, b := range record {
		fields = append(fields, 8, int(b))
	}
	if !u.noRecords {
		u.send("JRI", packTestMessage(90, fields...))
	}
}
