package rig

import (
	"bufio"
	"fmt"
	"net"
	"os/exec"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"evcgw/bench/sharedtest"
	"evcgw/drivers/fault"
	"evcgw/hal/signals"
	"evcgw/kernel"
)

// moduleKeys has every table, both orders of registers, and time-outs for a busy machine.
const moduleKeys = `
odometry: {udp: {device: ~, stimulus: ~, receive: [{period: 100ms, timeout: 1m, signals: [{signal: speed, start: 0, bits: 16, signed: true}]}]}}
tiu:
  modbus:
    device: ADDRESS
    stimulus: ADDRESS
    unit: 7
    setup: [{register: 101, value: 0xBECF}]
    watchdog: {time: 10s, register: 100, step: 100ms}
    receive:
      - {table: discrete-inputs, address: 3, count: 10, period: 20ms, timeout: 1m, signals: [{signal: cab_a, start: 0}, {signal: traction, start: 9}]}
      - table: input-registers
        address: 20
        count: 3
        period: 20ms
        timeout: 1m
        signals: [{signal: direction, start: 8, bits: 2}, {signal: brake_pressure, start: 16, float: true, byte_order: big}]
    send:
      - table: coils
        address: 5
        count: 10
        period: 100ms
        timeout: 1m
        signals: [{signal: emergency_brake, start: 0, active: low}, {signal: service_brake, start: 9}]
      - table: holding-registers
        address: 30
        count: 4
        period: 100ms
        timeout: 1m
        signals:
          - {signal: air_tightness_start, start: 0, bits: 32, signed: true, byte_order: big}
          - {signal: air_tightness_end, start: 32, bits: 32, signed: true}`

func TestPymodbusIsTheModule(t *testing.T) {
	const python = "/usr/bin/python3"
	sharedtest.Peer(t, python, "-c", "import pymodbus.server")
	cmd := exec.CommandContext(t.Context(), python, "testdata/module.py")
	orders, err := cmd.StdinPipe()
	require.NoError(t, err)
	pipe, err := cmd.StdoutPipe()
	require.NoError(t, err)
	require.NoError(t, cmd.Start())
	t.Cleanup(func() { _ = cmd.Wait() }) // the test's context has killed it
	answers := bufio.NewScanner(pipe)
	require.True(t, answers.Scan())
	address := "127.0.0.1:" + answers.Text()
	module := func(order string) string {
		fmt.Fprintln(orders, order)
		require.True(t, answers.Scan())
		return answers.Text()
	}
	module("2 3 1 0 0 0 0 0 0 0 0 1")
	module("4 20 0x0200 0x4090 0x0000")

	f := newFixture(t, load(t, "modbus-rack", strings.ReplaceAll(moduleKeys, "ADDRESS", address)), Options{Wiring: Live})
	f.kernel.wanted = kernel.TrainOutputs{ServiceBrake: true, AirTightness: kernel.Area{ToStart: -2, ToEnd: 0x12345}}
	f.until("the release of the brake", func() bool { return module("1 4 ? 12") == "0 1 0 0 0 0 0 0 0 0 1 0" })
	require.Equal(t, "100 48847", module("3 100 ? 2"), "the watchdog is set before that")
	require.Equal(t, kernel.TrainInputs{CabA: true, Traction: true, Direction: kernel.Backward, BrakePressureKnown: true, BrakePressureBar: 4.5}, f.kernel.train)
	f.until("the registers", func() bool { return module("3 30 ? 4") == "65535 65534 9029 1" })
	module("2 3 0")
	f.until("the closed desk", func() bool { return !f.kernel.train.CabA })
	f.Gateway.Stop(f.Now())
	f.until("the brake", func() bool { return module("1 5 ? 1") == "0" })
	require.Zero(t, f.link("tiu-modbus").Rejected)
}

// freePort returns an address on 127.0.0.1 that nothing uses now.
func freePort(t *testing.T, network string) string {
	if network == "udp" {
		conn, err := net.ListenPacket(network, "127.0.0.1:0")
		require.NoError(t, err)
		require.NoError(t, conn.Close())
		return conn.LocalAddr().String()
	}
	listener, err := net.Listen(network, "127.0.0.1:0")
	require.NoError(t, err)
	require.NoError(t, listener.Close())
	return listener.Addr().String()
}

func TestMbpollIsTheClientOfTheFake(t *testing.T) {
	sharedtest.Peer(t, "mbpoll", "-V")
	address := freePort(t, "tcp")
	r, err := New(load(t, "modbus-rack", strings.ReplaceAll(moduleKeys, "ADDRESS", address)), Options{Wiring: Rack})
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, r.Close()) })
	r.Far.SetInputs(signals.Inputs{TrainInputs: kernel.TrainInputs{Traction: true, BrakePressureBar: 3.25}})
	mbpoll := func(args string) string {
		_, port, _ := strings.Cut(address, ":")
		done := make(chan []byte, 1)
		go func() {
			out, _ := exec.CommandContext(t.Context(), "mbpoll", strings.Fields("-1 -0 -q -o 10 -a 7 -p "+port+" "+args)...).CombinedOutput() // a failure shows in the output
			done <- out
		}()
		for len(done) == 0 {
			require.NoError(t, r.Step(t.Context()))
		}
		return strings.Join(strings.Fields(string(<-done)), " ")
	}
	require.Contains(t, mbpoll("-t 1 -r 11 -c 2 127.0.0.1"), "[11]: 0 [12]: 1")
	require.Contains(t, mbpoll("-t 3:float -B -r 21 127.0.0.1"), "[21]: 3.25")
	require.Contains(t, mbpoll("-t 3 -r 23 127.0.0.1"), "Illegal data address")
	require.Contains(t, mbpoll("-t 4:int -r 32 127.0.0.1 70000"), "Written 1")
	require.Contains(t, mbpoll("-t 0 -r 5 127.0.0.1 1"), "Written 1")
	require.False(t, r.Far.Outputs().EmergencyBrake)
	require.InDelta(t, 70000, float64(r.Far.Outputs().AirTightness.ToEnd), 0)
}

func TestTheModulesWatchdogBrakesForADeadGateway(t *testing.T) {
	f := newFixture(t, load(t, "modbus-rack"), Options{})
	f.powerUp()
	f.run(time.Second)
	f.Faults("tiu-modbus").Set(fault.Spec{Drop: 1, Way: fault.FromGateway})
	f.run(300 * time.Millisecond)
	require.False(t, f.Far.Outputs().EmergencyBrake)
	f.run(240 * time.Millisecond)
	require.True(t, f.Far.Outputs().EmergencyBrake)
}

// The train interface and the odometer share one socket at each end.
func TestEthernetRacksRunOnTheirOwnAddresses(t *testing.T) {
	network := fmt.Sprintf("{listen: %s, device: %s, stimulus: %[2]s}", freePort(t, "udp"), freePort(t, "udp"))
	for name, keys := range map[string]string{
		"trdp-rack":   fmt.Sprintf("{tiu: {trdp: %s}, odometry: {trdp: %[1]s}}", network),
		"modbus-rack": fmt.Sprintf("{tiu: {modbus: {device: %s, stimulus: %[1]s}}, odometry: {udp: %s}}", freePort(t, "tcp"), network),
	} {
		t.Run(name, func(t *testing.T) {
			f := newFixture(t, load(t, name, keys), Options{Wiring: Stimulus})
			inputsArrive(f)
			movementArrives(f)
			f.Gateway.Stop(f.Now())
			f.until("the brake", func() bool { return f.Far.Outputs().EmergencyBrake })
		})
	}
}
