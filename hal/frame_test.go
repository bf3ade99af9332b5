package hal_test

import (
	"fmt"

	"evcgw/hal"
)

func ExampleCANFrame_SetPayload() {
	frame := hal.CANFrame{ID: 0x123}
	frame.SetPayload([]byte{1, 2})
	fmt.Println(frame.Text(), frame.FD)
	frame.SetPayload([]byte{1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
	fmt.Println(frame.Text(), frame.FD)
	// Output:
	// 123#0102 false
	// 123##00102030405060708090A0B0C true
}

func ExampleCANFDLength() {
	fmt.Println(hal.CANFDLength(7), hal.CANFDLength(9), hal.CANFDLength(24), hal.CANFDLength(25), hal.CANFDLength(49))
	// Output: 7 12 24 32 64
}
