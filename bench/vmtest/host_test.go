//go:build vm && linux

package vmtest

import (
	"archive/tar"
	"bytes"
	"context"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
)

const needs = "the test needs Debian on amd64, after `apt-get update && apt-get install qemu-system-x86`; " +
	"EVCGW_VM_KERNEL may name a linux-image package file, which is otherwise downloaded once"

// modules are the drivers that the guest needs, in the order of loading.
var modules = []string{
	"can", "can-raw", "can-dev", "sja1000", "kvaser_pci", "vcan", "hid", "uhid", "hid-cp2112",
	"usb-common", "usbcore", "xhci-hcd", "xhci-pci", "usbserial", "ftdi_sio",
}

func TestVM(t *testing.T) {
	qemu, err := exec.LookPath("qemu-system-x86_64")
	require.NoError(t, err, needs)
	dir := t.TempDir()
	files := kernelFiles(t)
	require.NoError(t, os.WriteFile(filepath.Join(dir, "vmlinuz"), files["vmlinuz"], 0o600))
	delete(files, "vmlinuz")
	files["evcgw"] = compile(t, dir, []string{"build"}, "evcgw/cmd/evcgw")
	files["init"] = compile(t, dir, []string{"test", "-c", "-tags", "vm"}, ".")
	files["rack.yaml"], err = os.ReadFile("testdata/rack.yaml")
	require.NoError(t, err)
	require.NoError(t, os.WriteFile(filepath.Join(dir, "initrd"), archive(files), 0o600))

	// Linux 6.1 now and then corrupts its own memory when a gpiochip goes while its lines are
	// requested. The tests that are left then get a new guest.
	const boots = 3
	var passed []string
	console := runGuest(t, qemu, dir, passed)
	for boot := 1; boot < boots && linuxCrashed(console); boot++ {
		for _, match := range passedTest.FindAllStringSubmatch(console, -1) {
			passed = append(passed, match[1])
		}
		console = runGuest(t, qemu, dir, passed)
	}
	require.True(t, passedTest.MatchString(console) && strings.Contains(console, fmt.Sprintf(verdict, 0)), "the guest's tests failed")
}

var passedTest = regexp.MustCompile(`(?m)^--- PASS: (TestGuest\w+) `)

// linuxCrashed reports whether the guest's kernel had a fault of its own after an unplugging, and no test had one.
func linuxCrashed(console string) bool {
	before, after, unplugged := strings.Cut(console, "REMOVING GPIOCHIP WITH GPIOS STILL REQUESTED")
	return unplugged && strings.Contains(after, "Kernel panic - not syncing: Fatal exception") &&
		!strings.Contains(before+after, "--- FAIL") && !strings.Contains(before+after, "Error Trace:")
}

// runGuest boots a guest that runs all its tests but some, and returns what it printed.
func runGuest(t *testing.T, qemu, dir string, skip []string) string {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), 15*time.Minute)
	defer cancel()
	guest := exec.CommandContext(ctx, qemu, "-accel", "tcg", "-m", "512", "-nodefaults", "-nic", "none", "-display", "none", "-no-reboot",
		// The guest's clock follows its instructions, so a busy host makes it miss no deadline.
		"-icount", "shift=1",
		"-kernel", "vmlinuz", "-initrd", "initrd",
		"-append", "console=ttyS0 quiet oops=panic panic=-1 no_timer_check -- -test.v -test.run=^TestGuest"+os.Getenv("EVCGW_VM_TEST")+
			" -test.skip=^("+strings.Join(skip, "|")+")$",
		"-serial", "stdio",
		// A null-modem cable between ttyS1 and ttyS2.
		"-chardev", "socket,id=near,path=cable,server=on,wait=off", "-serial", "chardev:near",
		"-chardev", "socket,id=far,path=cable", "-device", "isa-serial,chardev=far,index=2,irq=5",
		// An FTDI adapter with nothing behind it.
		"-device", "qemu-xhci", "-chardev", "null,id=nothing", "-device", "usb-serial,chardev=nothing,always-plugged=on",
		// Two controllers on one bus.
		"-object", "can-bus,id=bus", "-device", "kvaser_pci,canbus=bus", "-device", "kvaser_pci,canbus=bus")
	guest.Dir = dir
	output, err := guest.CombinedOutput()
	console := strings.ReplaceAll(string(output), "\r", "")
	t.Log(console)
	require.NoError(t, err)
	return console
}

func compile(t *testing.T, dir string, command []string, pkg string) []byte {
	t.Helper()
	binary := filepath.Join(dir, "binary")
	cmd := exec.CommandContext(t.Context(), "go", append(command, "-ldflags", "-s -w", "-o", binary, pkg)...)
	cmd.Env = append(os.Environ(), "CGO_ENABLED=0", "GOOS=linux", "GOARCH=amd64")
	out, err := cmd.CombinedOutput()
	require.NoError(t, err, "%s", out)
	data, err := os.ReadFile(binary)
	require.NoError(t, err)
	require.NoError(t, os.Remove(binary))
	return data
}

// kernelPackage returns the file of Debian's current kernel package, which is kept
// in the user's cache.
func kernelPackage(t *testing.T) string {
	t.Helper()
	if file := os.Getenv("EVCGW_VM_KERNEL"); file != "" {
		return file
	}
	cache, err := os.UserCacheDir()
	require.NoError(t, err)
	cache = filepath.Join(cache, "evcgw", "vm")
	require.NoError(t, os.MkdirAll(cache, 0o755))
	pattern := "linux-image-*.deb"
	if files, _ := filepath.Glob(filepath.Join(cache, pattern)); len(files) > 0 {
		return files[0]
	}
	depends, err := exec.CommandContext(t.Context(), "apt-cache", "depends", "linux-image-amd64").Output()
	require.NoError(t, err, needs)
	name := regexp.MustCompile(`linux-image-\d\S+`).Find(depends)
	require.NotNil(t, name, needs)
	// A download that is cut short must not be taken for the package next time.
	partial, err := os.MkdirTemp(cache, "partial")
	require.NoError(t, err)
	defer os.RemoveAll(partial) //nolint:errcheck // only litter is at stake
	download := exec.CommandContext(t.Context(), "apt-get", "download", string(name))
	download.Dir = partial
	out, err := download.CombinedOutput()
	require.NoError(t, err, "%s\n%s", out, needs)
	files, _ := filepath.Glob(filepath.Join(partial, pattern))
	require.Len(t, files, 1)
	file := filepath.Join(cache, filepath.Base(files[0]))
	require.NoError(t, os.Rename(files[0], file))
	return file
}

// kernelFiles returns the kernel as "vmlinuz", and each module under its file name.
func kernelFiles(t *testing.T) map[string][]byte {
	t.Helper()
	unpack := exec.CommandContext(t.Context(), "dpkg-deb", "--fsys-tarfile", kernelPackage(t))
	stream, err := unpack.StdoutPipe()
	require.NoError(t, err)
	require.NoError(t, unpack.Start(), needs)
	files, content := map[string][]byte{}, tar.NewReader(stream)
	for header, err := content.Next(); err == nil; header, err = content.Next() {
		name := path.Base(header.Name)
		if module, _, isModule := strings.Cut(name, ".ko"); strings.HasPrefix(name, "vmlinuz") {
			name = "vmlinuz"
		} else if !isModule || !slices.Contains(modules, module) {
			continue
		}
		files[name], err = io.ReadAll(content)
		require.NoError(t, err)
	}
	_, err = io.Copy(io.Discard, stream)
	require.NoError(t, err)
	require.NoError(t, unpack.Wait())
	require.Len(t, files, len(modules)+1, "the package lacks the kernel or one of the modules %v", modules)
	return files
}

// archive returns the files as an initial RAM disk, in cpio's "newc" format.
func archive(files map[string][]byte) []byte {
	var b bytes.Buffer
	add := func(name string, data []byte) {
		const executable = 0o100755
		b.WriteString("070701")
		for _, field := range []int{b.Len(), executable, 0, 0, 1, 0, len(data), 0, 0, 0, 0, len(name) + 1, 0} {
			fmt.Fprintf(&b, "%08x", field)
		}
		for _, part := range [][]byte{[]byte(name + "\x00"), data} {
			b.Write(part)
			b.Write(make([]byte, -b.Len()&3))
		}
	}
	for name, data := range files {
		add(name, data)
	}
	add("TRAILER!!!", nil)
	return b.Bytes()
}
