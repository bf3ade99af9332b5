// Package brake names the functions that may command a brake, and their commands (3.14.1).
package brake

// Function is one of the functions that may command a brake.
type Function uint8

// The functions. Of several that command one brake, the first names the cause.
const (
	Mode            Function = iota // NP, TR and SF
	EmergencyLimit                  // 3.13.10: the EBI or the release speed
	ServiceLimit                    // 3.13.10: the SBI
	RollAway                        // 3.14.2
	ReverseMovement                 // 3.14.3
	Standstill                      // 3.14.4
	Linking                         // 3.16.2.3
	BaliseError                     // 3.16.2.4, 3.16.2.5
	RadioTimeOut                    // 3.16.3.4
	TextService                     // 3.12.3
	TextEmergency                   // 3.12.3
	ModeAck                         // 5.7, 5.9, 5.19
	LevelAck                        // 5.10.4
	DataEntry                       // 3.18.3.3.1, 4.4.11.1.5.1
	TrainDataChange                 // 5.17
	PostTrip                        // 4.4.14.1.3
	Reversing                       // 4.4.18.1.3
	ServiceFailed                   // 3.14.1.2

	// Functions is their number.
	Functions
)

// Set is a set of functions.
type Set uint32

// Has reports whether f is in the set.
func (s Set) Has(f Function) bool { return s>>f&1 == 1 }

// Command is the brake that one function asks for.
type Command uint8

// The commands. The zero value is the safe one.
const (
	Emergency Command = iota
	Service
)
