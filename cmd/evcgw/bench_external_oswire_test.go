//go:build oswire && linux

package main

import (
	"bufio"
	"encoding/binary"
	"encoding/json"
	"fmt"
	"io"
	"net"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/bench"
	"evcgw/bench/result"
	"evcgw/bench/scenario"
	"evcgw/hal/profile"
)

// laboratory is "evcgw run" as a process of its own, with what a bench needs to find
// it: sockets, and a pair of pseudo-terminals for the BTM.
type laboratory struct {
	t   *testing.T
	dir string
	// listening holds the gateway's address for each interface, and rbcs those that the bench serves.
	listening map[string]string
	rbcs      []string
	bearer    string
}

// labProfile allows for a machine that runs many laboratories at once.
const labProfile = `version: 1
extends: subset094
btm: {device: %[1]s/btm, stimulus: %[1]s/btm-far, timeout: 20s}
adaptor: {odometry_timeout: 20s}
unit: {name: evcgw, connect: 60s, answer: 6s, tolerance: 1s}
`

func newLaboratory(t *testing.T, bearer string) *laboratory {
	l := &laboratory{t: t, dir: t.TempDir(), listening: map[string]string{}, bearer: bearer}
	nullModem(t, filepath.Join(l.dir, "btm"), filepath.Join(l.dir, "btm-far"))
	savedIn(t, l.dir, "kmac", strings.Repeat("0123456789abcdef", 3))
	savedIn(t, l.dir, "psk", strings.Repeat("5a", 32))
	savedIn(t, l.dir, "unit.yaml", fmt.Sprintf(labProfile, l.dir))
	address := reservedAddress(t)
	l.rbcs = []string{address, address, address}
	return l
}

func (l *laboratory) radioSection(addresses []string) string {
	section := "rtm:\n  bearer: " + l.bearer + "\n  rbcs:\n"
	for i, address := range addresses {
		section += fmt.Sprintf("    - {id: 84/%d, address: %q, kmac: {file: kmac}, psk: {file: psk}}\n", i+1, address)
	}
	return section
}

// start runs the gateway, which calls the RBCs at the given addresses and has a scenario's vehicle.
func (l *laboratory) start(rbcs []string, vehicles ...scenario.Vehicle) {
	t, base := l.t, "unit.yaml"
	for i, v := range vehicles {
		base = savedIn(t, l.dir, fmt.Sprintf("vehicle%d.yaml", i), "version: 1\nextends: "+base+"\n"+v.Amendment+"\n")
	}
	file := savedIn(t, l.dir, "gateway.yaml", "version: 1\nextends: "+base+"\n"+l.radioSection(rbcs))
	gateway := evcgwProcess(t, "run", "--profile", file, "--dmi", "127.0.0.1:0", "--format", "json")
	output, err := gateway.StdoutPipe()
	require.NoError(t, err)
	require.NoError(t, gateway.Start())
	events := bufio.NewReader(output)
	var log strings.Builder
	var reading sync.WaitGroup
	t.Cleanup(func() {
		_ = gateway.Process.Kill()
		reading.Wait()
		_ = gateway.Wait()
		if t.Failed() {
			t.Logf("the gateway's last events:\n%s", log.String()[max(log.Len()-3000, 0):])
		}
	})
	for l.listening["DMI"] == "" {
		line, err := events.ReadBytes('\n')
		require.NoError(t, err)
		var e struct{ Interface, Address string }
		require.NoError(t, json.Unmarshal(line, &e))
		l.listening[e.Interface] = e.Address
	}
	reading.Go(func() { _, _ = io.Copy(&log, events) })
}

// judge runs "bench --external" as a process, and returns its one run and its exit status.
func (l *laboratory) judge(args ...string) (run result.Run, status int) {
	t, links := l.t, "adaptor:\n  links:\n"
	for _, name := range []string{"SIM", "TIU-1", "TIU-2", "TIU-3", "TIU-4", "TIU-5", "ODO", "CMD", "TDA", "JRI"} {
		links += fmt.Sprintf("    - {interfaces: [%s], listen: %q}\n", name, l.listening[name])
	}
	file := savedIn(t, l.dir, "bench.yaml", "version: 1\nextends: gateway.yaml\n"+links+l.radioSection(l.rbcs))
	process := evcgwProcess(t, append([]string{"bench", "--external", "--profile", file, "--cab", l.listening["DMI"], "--format", "json"}, args...)...)
	var complaints strings.Builder
	process.Stderr = &complaints
	output, _ := process.Output()
	require.NoError(t, json.Unmarshal(output, &run), complaints.String())
	return run, process.ProcessState.ExitCode()
}

// evcgwProcess returns this test binary as the command evcgw.
func evcgwProcess(t *testing.T, args ...string) *exec.Cmd {
	cmd := exec.CommandContext(t.Context(), os.Args[0], append([]string{"-test.run=^TestEvcgwProcess$", "--"}, args...)...)
	cmd.Env = append(os.Environ(), "EVCGW_TEST_PROCESS=1")
	return cmd
}

// shortest returns the combination of a case that takes the least time, with a radio if any has one.
func shortest(t *testing.T, runner *bench.Runner, s *scenario.Scenario) (best result.Run) {
	for _, job := range bench.Jobs([]*scenario.Scenario{s}) {
		run, err := runner.Run(t.Context(), job)
		require.NoError(t, err)
		quicker := run.Level.UsesRadio() == best.Level.UsesRadio() && run.Simulated < best.Simulated
		if run.Verdict == result.Passed && (best.Case == "" || quicker || run.Level.UsesRadio() && !best.Level.UsesRadio()) {
			best = run
		}
	}
	require.NotEmpty(t, best.Case, s.Case)
	return best
}

// TestOSWireExternalBenchPassesEveryCase has a gateway and a bench for each case, all at
// once. A variant with a vehicle of its own gets a pair of its own.
func TestOSWireExternalBenchPassesEveryCase(t *testing.T) {
	t.Parallel()
	library, err := scenario.Load(nil)
	require.NoError(t, err)
	require.Len(t, library.Cases, 21)
	loopback, err := profile.Load("loopback")
	require.NoError(t, err)
	var combinations []result.Run
	for _, s := range library.Cases {
		combinations = append(combinations, shortest(t, &bench.Runner{Library: library, Profile: loopback}, s))
	}
	var pairs sync.WaitGroup
	defer pairs.Wait()
	for i, s := range library.Cases {
		variants := []scenario.Variant{{}}
		if slices.ContainsFunc(s.Variants, func(v scenario.Variant) bool { return v.Vehicle.Amendment != "" }) {
			variants = s.Variants
		}
		for _, variant := range variants {
			pairs.Go(func() {
				t.Run(strings.TrimSpace(s.Case+" "+variant.Name), func(t *testing.T) {
					l := newLaboratory(t, "dtls")
					l.start(l.rbcs, s.Vehicle, variant.Vehicle)
					run, status := l.judge("--case", s.Case, "--level", combinations[i].Level.String(), "--mode", combinations[i].Mode.String())
					assert.Equal(t, result.Passed, run.Verdict, "%s: %s", run.Name(), run.Reason)
					assert.Equal(t, exitGood, status)
					for _, v := range run.Variants {
						assert.Equal(t, variant.Name == "" || v.Name == variant.Name, v.Ran, v.Name)
					}
					t.Logf("%s %s in %.0f s", run.Name(), run.Verdict, run.Simulated)
				})
			})
		}
	}
}

// relay passes one TCP link on, message by message. Each way has a function that cuts
// a message from the stream, and one that returns what is passed on in its place.
type relay struct {
	cut                func(*bufio.Reader) ([]byte, error)
	toServer, toClient func([]byte) []byte
}

func unchanged(message []byte) []byte { return message }

func cutALEPacket(in *bufio.Reader) ([]byte, error) {
	header, err := in.Peek(2)
	if err != nil {
		return nil, err
	}
	packet := make([]byte, 2+binary.BigEndian.Uint16(header))
	_, err = io.ReadFull(in, packet)
	return packet, err
}

// before returns the address of the relay, in front of a server.
func (r relay) before(t *testing.T, server string) string {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	require.NoError(t, err)
	t.Cleanup(func() { _ = listener.Close() })
	pass := func(from, to net.Conn, change func([]byte) []byte) {
		for in := bufio.NewReader(from); ; {
			message, err := r.cut(in)
			if err != nil {
				_ = to.Close()
				return
			}
			_, _ = to.Write(change(message))
		}
	}
	go func() {
		for client, err := listener.Accept(); err == nil; client, err = listener.Accept() {
			if upstream, err := net.Dial("tcp", server); err != nil {
				_ = client.Close()
			} else {
				go pass(client, upstream, r.toServer)
				go pass(upstream, client, r.toClient)
			}
		}
	}()
	return listener.Addr().String()
}

const emergencyStop = `version: 1
case: stop
applies: {levels: L2, modes: SR}
given: {located: false}
steps:
  - {step: 1, rbc: {from: A, message: 16, NID_EM: 3}}
  - {step: 2, recorded: 1}
  - {step: 3, expect: {tiu: {emergency_brake: true}}, within: 3s}
  - {step: 4, expect: {rtm: {to: A, message: 147, NID_EM: 3}}}
  - {step: 5, expect: {mode: TR, dmi: {symbol: MO04}}}
`

// The relays pass everything until the RBC sends its emergency stop.
func TestOSWireExternalBenchFailsAtTheStepThatARelaySpoils(t *testing.T) {
	t.Parallel()
	const numberAt = 11 // NID_MESSAGE follows the headers of ALE and Euroradio
	atOnce(t, map[string]int{"nothing": 0, "JRI": 2, "TIU-2": 3, "radio": 4}, func(t *testing.T, step int) {
		spoilt := path.Base(t.Name())
		var stopped atomic.Bool
		l := newLaboratory(t, "tcp")
		radio := relay{
			cut: cutALEPacket,
			toClient: func(packet []byte) []byte {
				if len(packet) > numberAt && packet[7] == 3 && packet[numberAt] == 16 { // type 3 carries data
					stopped.Store(true)
				}
				return packet
			},
			toServer: func(packet []byte) []byte {
				if spoilt == "radio" && stopped.Load() && len(packet) > numberAt+10 && packet[numberAt] == 147 {
					packet[numberAt+9] ^= 0x04 // in NID_EM
				}
				return packet
			},
		}.before(t, l.rbcs[0])
		l.start([]string{radio, radio, radio})
		for _, name := range []string{"JRI", "TIU-2"} {
			l.listening[name] = relay{cut: cutTestMessage, toServer: unchanged, toClient: func(message []byte) []byte {
				if spoilt == name && stopped.Load() {
					return nil
				}
				return message
			}}.before(t, l.listening[name])
		}
		run, status := l.judge(savedIn(t, l.dir, "stop.yaml", emergencyStop))
		assert.Equal(t, step, failedStep(&run), run.Reason)
		assert.Equal(t, min(step, exitRejected), status, run.Reason)
		t.Log(run.Reason)
	})
}
