//go:build unix

package device

import (
	"reflect"
	"syscall"

	"go.bug.st/serial"
)

// openPort opens a port so that no child process inherits it, and so holds it busy. The
// library neither sees to that nor shows its descriptors.
func openPort(path string, m *serial.Mode) (serial.Port, error) {
	syscall.ForkLock.RLock()
	defer syscall.ForkLock.RUnlock()
	port, err := serial.Open(path, m)
	if err != nil {
		return nil, err
	}
	fields := reflect.ValueOf(port).Elem()
	pipe := fields.FieldByName("closeSignal").Elem()
	for _, fd := range []reflect.Value{fields.FieldByName("handle"), pipe.FieldByName("rd"), pipe.FieldByName("wr")} {
		syscall.CloseOnExec(int(fd.Int()))
	}
	return port, nil
}
