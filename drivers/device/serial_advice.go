package device

import (
	"errors"
	"fmt"
	"io/fs"
	"syscall"

	"go.bug.st/serial"
)

var errBusy = errors.New("another program has the port open; stop it, or name another port")

// explainSerial says how to mend a port that does not open on the operating system goos.
// The group is that of the port's device file.
func explainSerial(err error, goos, group string) error {
	code := serial.PortErrorCode(-1)
	if fault, ok := errors.AsType[*serial.PortError](err); ok {
		code = fault.Code()
	}
	absent := errors.Is(err, fs.ErrNotExist) || code == serial.PortNotFound
	denied := errors.Is(err, fs.ErrPermission) || code == serial.PermissionDenied
	switch {
	case absent && goos == "windows":
		return errors.New(`there is no such serial port; plug it in, or see the names, such as COM3, under "Ports" in the Device Manager`)
	case absent && goos == "darwin":
		return errors.New("there is no such serial port; plug it in, or see the names with `ls /dev/cu.*`")
	case absent:
		return errors.New("there is no such serial port; plug it in, or see the names under /dev/serial/by-id")
	case code == serial.PortBusy, denied && goos == "windows": // Windows denies access to a port that is in use
		return errBusy
	case denied && goos == "darwin":
		return errors.New("permission denied; name the port's /dev/cu.* file, and see its owner with `ls -l`")
	case denied && group == "root":
		return errors.New("permission denied; only root may use the port, so give it the group dialout by a udev rule")
	case denied:
		return fmt.Errorf("permission denied; join the port's group, as in `sudo usermod -aG %s $USER`, and log in again", group)
	case code == serial.InvalidSerialPort, code == serial.InvalidSpeed:
		return hopeless("this is no serial port, or it cannot take the profile's settings (%w)", err)
	case errors.Is(err, syscall.EIO) && goos == "linux":
		return fmt.Errorf("%w; no working hardware is behind this name, and `dmesg` may say why", err)
	}
	return err
}
