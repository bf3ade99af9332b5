package device

import (
	"encoding/binary"
	"errors"
	"fmt"
	"net"
	"os"
	"strings"
	"syscall"

	"golang.org/x/sys/unix"
)

// openCAN returns a raw socket on an interface. It receives error frames and CAN FD frames too.
func openCAN(name string, needsFD bool) (connection, error) {
	link, err := net.InterfaceByName(name)
	if err != nil {
		return nil, errors.New("there is no such CAN interface; plug it in, or see the names with `ip link`")
	}
	if err := checkInterface(link, needsFD); err != nil {
		return nil, err
	}
	socket, err := unix.Socket(unix.AF_CAN, unix.SOCK_RAW|unix.SOCK_NONBLOCK|unix.SOCK_CLOEXEC, unix.CAN_RAW)
	if errors.Is(err, unix.EAFNOSUPPORT) || errors.Is(err, unix.EPROTONOSUPPORT) {
		return nil, errors.New("the kernel has no raw CAN sockets; run `sudo modprobe can-raw`")
	} else if err != nil {
		return nil, err
	}
	err = errors.Join(
		unix.SetsockoptInt(socket, unix.SOL_CAN_RAW, unix.CAN_RAW_ERR_FILTER, unix.CAN_ERR_MASK),
		unix.SetsockoptInt(socket, unix.SOL_CAN_RAW, unix.CAN_RAW_FD_FRAMES, 1),
		unix.Bind(socket, &unix.SockaddrCAN{Ifindex: link.Index}))
	if err != nil {
		return nil, errors.Join(err, unix.Close(socket))
	}
	return os.NewFile(uintptr(socket), name), nil
}

func checkInterface(link *net.Interface, needsFD bool) error {
	const typeCAN = "280" // ARPHRD_CAN
	name := link.Name
	switch kind, err := os.ReadFile("/sys/class/net/" + name + "/type"); {
	case err == nil && strings.TrimSpace(string(kind)) != typeCAN:
		return hopeless("this is no CAN interface; see the names with `ip link show type can`")
	case needsFD && link.MTU < canFDSize:
		return fmt.Errorf("the profile has CAN FD messages, but the interface is set to classic CAN; take it down and run "+
			"`sudo ip link set %s up type can bitrate RATE dbitrate RATE fd on restart-ms 100`, or give a virtual one `mtu 72`", name)
	case link.Flags&net.FlagUp == 0:
		return fmt.Errorf("the interface is down; run `sudo ip link set %s up type can bitrate RATE restart-ms 100`", name)
	case link.Flags&net.FlagRunning == 0:
		return errBusOff
	}
	return nil
}

// Bitrates returns the bit rate of a CAN interface and that of its CAN FD payloads. Each
// is 0 if it has none, as a virtual interface. The CAN library reads only the first.
func Bitrates(name string) (rate, dataRate int) {
	link, errLink := net.InterfaceByName(name)
	dump, errDump := syscall.NetlinkRIB(unix.RTM_GETLINK, unix.AF_UNSPEC)
	messages, errParse := syscall.ParseNetlinkMessage(dump)
	if errors.Join(errLink, errDump, errParse) != nil {
		return 0, 0
	}
	for _, m := range messages {
		if m.Header.Type != unix.RTM_NEWLINK || len(m.Data) < unix.SizeofIfInfomsg || firstNumber(m.Data[4:]) != link.Index {
			continue
		}
		info := attribute(m.Data[unix.SizeofIfInfomsg:], unix.IFLA_LINKINFO)
		if string(attribute(info, unix.IFLA_INFO_KIND)) == "can\x00" {
			settings := attribute(info, unix.IFLA_INFO_DATA)
			return firstNumber(attribute(settings, unix.IFLA_CAN_BITTIMING)), firstNumber(attribute(settings, unix.IFLA_CAN_DATA_BITTIMING))
		}
	}
	return 0, 0
}

// attribute returns the value of one in a list of netlink attributes, or nil.
func attribute(list []byte, kind uint16) []byte {
	for len(list) >= unix.SizeofRtAttr {
		size := int(binary.NativeEndian.Uint16(list))
		if size < unix.SizeofRtAttr || size > len(list) {
			break
		}
		if binary.NativeEndian.Uint16(list[2:])&^unix.NLA_F_NESTED == kind {
			return list[unix.SizeofRtAttr:size]
		}
		list = list[min((size+3)&^3, len(list)):]
	}
	return nil
}

// firstNumber returns the first field of a C structure, such as the bit rate of a bit timing.
func firstNumber(structure []byte) int {
	if len(structure) < 4 {
		return 0
	}
	return int(binary.NativeEndian.Uint32(structure))
}
