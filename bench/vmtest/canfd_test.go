//go:build vm && linux

package vmtest

import (
	"errors"
	"net"
	"os"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
	"golang.org/x/sys/unix"

	"evcgw/drivers/device"
)

// fdMessages puts the direction and an output far beyond the eight bytes of classic CAN.
const fdMessages = `
    data_bitrate: 2000000
    receive:
      - {id: 0x100, length: 64, period: 500ms, timeout: 8s, signals: [{signal: direction, start: 500, bits: 2}]}
    send:
      - {id: 0x200, length: 48, period: 500ms, timeout: 8s, signals: [{signal: emergency_brake, start: 376}]}`

// addVirtualCAN makes an interface that is up and carries CAN FD. Debian's kernel has no
// driver for the CAN FD controller of QEMU.
func addVirtualCAN(t *testing.T, name string) {
	t.Helper()
	attribute := func(kind uint16, value []byte) []byte {
		return encode(t, uint16(unix.SizeofRtAttr+len(value)), kind, value, make([]byte, -len(value)&3))
	}
	body := encode(t, unix.IfInfomsg{Flags: unix.IFF_UP, Change: unix.IFF_UP},
		attribute(unix.IFLA_IFNAME, []byte(name+"\x00")),
		attribute(unix.IFLA_MTU, encode(t, uint32(72))),
		attribute(unix.IFLA_LINKINFO, attribute(unix.IFLA_INFO_KIND, []byte("vcan"))))
	header := unix.NlMsghdr{Len: uint32(unix.SizeofNlMsghdr + len(body)), Type: unix.RTM_NEWLINK, Flags: unix.NLM_F_REQUEST | unix.NLM_F_CREATE}
	socket, err := unix.Socket(unix.AF_NETLINK, unix.SOCK_RAW|unix.SOCK_CLOEXEC, unix.NETLINK_ROUTE)
	require.NoError(t, err)
	_, err = unix.Write(socket, encode(t, header, body))
	require.NoError(t, errors.Join(err, unix.Close(socket)))
}

// tapCAN returns a socket of the test's own that hears all frames of an interface.
func tapCAN(t *testing.T, name string) *os.File {
	t.Helper()
	link, err := net.InterfaceByName(name)
	require.NoError(t, err)
	socket, err := unix.Socket(unix.AF_CAN, unix.SOCK_RAW|unix.SOCK_NONBLOCK|unix.SOCK_CLOEXEC, unix.CAN_RAW)
	require.NoError(t, err)
	require.NoError(t, unix.SetsockoptInt(socket, unix.SOL_CAN_RAW, unix.CAN_RAW_FD_FRAMES, 1))
	require.NoError(t, unix.Bind(socket, &unix.SockaddrCAN{Ifindex: link.Index}))
	tap := os.NewFile(uintptr(socket), name)
	t.Cleanup(func() { _ = tap.Close() })
	require.NoError(t, tap.SetReadDeadline(time.Now().Add(patience)))
	return tap
}

func TestGuestCarriesCANFD(t *testing.T) {
	wire(t)
	addVirtualCAN(t, "vcan0")
	tap := tapCAN(t, "vcan0")
	profile := variant(t, "tiu:\n  can:\n    device: vcan0\n    stimulus: vcan0"+fdMessages)
	rack := start(t, "rack", profile)
	rack.await(rackIsReady)
	rack.tell("set direction backward")
	doctor := start(t, "doctor", profile, "--drive", "emergency_brake=on")
	require.Zero(t, doctor.wait())
	doctor.await(`"subject":"direction","status":"input","detail":"backward"`)

	// As struct canfd_frame has them: identifier, length, flags, two spare bytes, data.
	const switchesRate = 1
	for seen := map[byte]bool{}; len(seen) < 2; {
		frame := make([]byte, 72)
		n, err := tap.Read(frame)
		require.NoError(t, err)
		require.Equal(t, 72, n, "a classic frame has 16")
		require.EqualValues(t, switchesRate, frame[5]&switchesRate)
		if id, length, data := frame[1], frame[4], frame[8:]; id == 1 && length == 64 && data[62] == 2<<4 || id == 2 && length == 48 && data[47] == 1 {
			seen[id] = true
		}
	}
}

func TestGuestClassicControllerRefusesCANFD(t *testing.T) {
	guestOnly(t)
	rate, dataRate := device.Bitrates("can0")
	require.Equal(t, []int{500_000, 0}, []int{rate, dataRate})
	doctor := start(t, "doctor", variant(t, "tiu:\n  can:"+fdMessages), "--simulate", "tiu-gpio,btm,odometry", "--for", "1s")
	require.Equal(t, 2, doctor.wait())
	doctor.await("the interface is set to classic CAN")
}
