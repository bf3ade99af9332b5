package firmware_test

import (
	"fmt"
	"io/fs"

	firmware "evcgw/firmware-profiles"
)

func Example() {
	names, err := fs.Glob(firmware.Files, "can-rack.*")
	fmt.Println(names, err)
	// Output: [can-rack.dbc can-rack.yaml] <nil>
}
