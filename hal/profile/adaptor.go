package profile

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"
)

// Interface names one interface of the Subset-094 test adaptor.
type Interface string

// The interfaces.
const (
	InterfaceSIM  Interface = "SIM"   // power, failure and isolation
	InterfaceTIU1 Interface = "TIU-1" // mode control and train status
	InterfaceTIU2 Interface = "TIU-2" // brakes
	InterfaceTIU3 Interface = "TIU-3" // the type of train data entry
	InterfaceTIU4 Interface = "TIU-4" // pantograph, main switch, air intake, traction cut-off
	InterfaceTIU5 Interface = "TIU-5" // traction system, platforms, current
	InterfaceODO  Interface = "ODO"   // odometry
	InterfaceCMD  Interface = "CMD"   // cold movement
	InterfaceTDA  Interface = "TDA"   // the type of train data entry
	InterfaceJRI  Interface = "JRI"   // juridical records
)

// Adaptor describes the Subset-094 test adaptor.
type Adaptor struct {
	Links           []AdaptorLink `yaml:"links,required" doc:"The sockets and serial lines."`
	OdometryTimeout time.Duration `yaml:"odometry_timeout" doc:"The pause in ODO-1 messages that counts as a lost odometer; 1s by default."`
	EraseOnStart    bool          `yaml:"erase_on_start" doc:"The start of a test (SIM-1) takes an on-board without power back to the data of its first power-up."`
}

// AdaptorLink is one socket or one serial line.
type AdaptorLink struct {
	Interfaces []Interface `yaml:"interfaces,required" enum:"SIM,TIU-1,TIU-2,TIU-3,TIU-4,TIU-5,ODO,CMD,TDA,JRI" doc:"One for a socket; several may share a serial line."`
	Listen     string      `yaml:"listen" doc:"host:port on which the on-board's adaptor listens; port 0 takes a free one."`
	Dial       string      `yaml:"dial" doc:"host:port that the on-board's adaptor dials, and on which the bench listens."`
	Device     string      `yaml:"device" doc:"The serial device, instead of a socket."`
	Stimulus   string      `yaml:"stimulus" doc:"The serial port at the far end of the cable, for bench and rack."`
	Baud       int         `yaml:"baud" doc:"Of the serial device; 1000000 by default."`
}

// Name returns the name under which events show the link, such as "TIU-1".
func (l AdaptorLink) Name() string {
	names := make([]string, len(l.Interfaces))
	for i, name := range l.Interfaces {
		names[i] = string(name)
	}
	return strings.Join(names, "+")
}

// IsSerial reports whether the link is a serial line.
func (l AdaptorLink) IsSerial() bool { return l.Device != "" || l.Stimulus != "" }

// BaudRate returns Baud or its default.
func (l AdaptorLink) BaudRate() int { return cmp.Or(l.Baud, 1_000_000) }

// Carries reports whether the link has any of the interfaces.
func (l AdaptorLink) Carries(names ...Interface) bool {
	return slices.ContainsFunc(names, func(name Interface) bool { return slices.Contains(l.Interfaces, name) })
}

// Carries reports whether any link has the interface.
func (a Adaptor) Carries(name Interface) bool {
	return slices.ContainsFunc(a.Links, func(l AdaptorLink) bool { return l.Carries(name) })
}

// OdometryLimit returns OdometryTimeout or its default.
func (a Adaptor) OdometryLimit() time.Duration { return cmp.Or(a.OdometryTimeout, time.Second) }

// Validate returns every fault, each beginning with its key.
func (a Adaptor) Validate() error {
	const mostLinks = 64 // more than there are interfaces; each link is held against all others
	if len(a.Links) > mostLinks {
		return keyErrorf("links", "has %d links, and no interface may be on two", len(a.Links))
	}
	var faults []error
	if len(a.Links) == 0 {
		faults = append(faults, keyErrorf("links", "needs at least one link"))
	}
	if limit := a.OdometryLimit(); limit < 50*time.Millisecond || limit > time.Minute {
		faults = append(faults, keyErrorf("odometry_timeout", "must be 50ms to 1m"))
	}
	var seen []Interface
	for i, l := range a.Links {
		key := fmt.Sprintf("links[%d].", i)
		faults = append(faults, l.validate(key))
		for _, name := range l.Interfaces {
			faults = append(faults, keyChoice(key+"interfaces", string(name),
				"SIM", "TIU-1", "TIU-2", "TIU-3", "TIU-4", "TIU-5", "ODO", "CMD", "TDA", "JRI"))
			if slices.Contains(seen, name) {
				faults = append(faults, keyErrorf(key+"interfaces", "%s is listed twice", name))
			}
			seen = append(seen, name)
		}
		for _, earlier := range a.Links[:i] {
			if l.Device != "" && l.Device == earlier.Device {
				faults = append(faults, keyErrorf(key+"device", "%s uses it already; list both on one link", earlier.Name()))
			}
			if l.Listen != "" && l.Listen == earlier.Listen && !strings.HasSuffix(l.Listen, ":0") {
				faults = append(faults, keyErrorf(key+"listen", "%s uses it already", earlier.Name()))
			}
			if l.Dial != "" && l.Dial == earlier.Dial {
				faults = append(faults, keyErrorf(key+"dial", "%s uses it already", earlier.Name()))
			}
		}
	}
	return errors.Join(faults...)
}

func (l AdaptorLink) validate(key string) error {
	switch {
	case len(l.Interfaces) == 0:
		return keyErrorf(key+"interfaces", "needs at least one interface")
	case l.Listen != "" && l.Dial != "", (l.Listen == "" && l.Dial == "") != l.IsSerial():
		return keyErrorf(key+"listen", "a link needs either listen, dial or device")
	case l.Baud < 0:
		return keyErrorf(key+"baud", "must be positive")
	case l.IsSerial():
		return nil
	case l.Baud != 0:
		return keyErrorf(key+"baud", "only a serial device has one")
	case len(l.Interfaces) > 1:
		return keyErrorf(key+"interfaces", "a socket carries one interface")
	case l.Dial != "":
		return keyAddress(key+"dial", l.Dial, 1)
	}
	return keyAddress(key+"listen", l.Listen, 0)
}
