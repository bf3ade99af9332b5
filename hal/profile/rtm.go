package profile

import (
	"cmp"
	"errors"
	"fmt"
	"net"
	"slices"
	"strconv"
	"time"

	"evcgw/kernel/etcs"
)

// Bearer is the transport below Euroradio.
type Bearer string

// The bearers.
const (
	BearerDTLS Bearer = "dtls" // SCTP over DTLS with a pre-shared key
	BearerTCP  Bearer = "tcp"  // plain TCP, as Subset-037 prescribes
)

// RTM describes the radio.
type RTM struct {
	Bearer     Bearer        `yaml:"bearer" enum:"dtls,tcp" doc:"The transport below Euroradio; dtls by default."`
	Silence    time.Duration `yaml:"silence" doc:"How long a peer may be mute before its connection counts as lost; 14s by default."`
	ALEVersion uint8         `yaml:"ale_version" doc:"The version octet of the ALE packets that are sent; 1 by default. That of received ones is ignored."`
	Listen     string        `yaml:"listen" doc:"host:port on which the on-board takes calls from RBCs, with the section's bearer; without it no socket is opened for them."`
	RBCs       []RBC         `yaml:"rbcs" doc:"The real RBCs. Without any, the radio is simulated."`
}

// RBC says how to reach one RBC.
type RBC struct {
	ID          etcs.RBCID `yaml:"id,required" doc:"NID_C/NID_RBC, or riu:NID_C/NID_RIU for a radio infill unit."`
	Address     string     `yaml:"address,required" doc:"host:port; the standard port is 7911."`
	Bearer      Bearer     `yaml:"bearer" enum:"dtls,tcp" doc:"Overrides the section's bearer."`
	ShortNumber bool       `yaml:"short_number" doc:"This RBC answers the short number."`
	KMAC        Secret     `yaml:"kmac,required" doc:"The Euroradio key, 48 hex digits."`
	PSK         Secret     `yaml:"psk" doc:"The DTLS key, 32 to 128 hex digits."`
}

// BearerOf returns the bearer for one RBC; the zero RBC stands for simulated ones.
func (r RTM) BearerOf(rbc RBC) Bearer { return cmp.Or(rbc.Bearer, r.Bearer, BearerDTLS) }

// SilenceLimit returns Silence or its default, the time that Subset-037's
// recommended TCP settings give.
func (r RTM) SilenceLimit() time.Duration { return cmp.Or(r.Silence, 14*time.Second) }

// Find returns the RBC that a call to id reaches.
func (r RTM) Find(id etcs.RBCID) (RBC, bool) {
	for _, rbc := range r.RBCs {
		if rbc.ID == id || rbc.ShortNumber && !id.IsRIU() && id.Number() == etcs.UnknownRBC.Number() {
			return rbc, true
		}
	}
	return RBC{}, false
}

// Validate returns every fault, each beginning with its key.
func (r RTM) Validate() error {
	faults := []error{r.Bearer.validate("bearer")}
	if r.Silence != 0 && (r.Silence < time.Second || r.Silence > 10*time.Minute) {
		faults = append(faults, keyErrorf("silence", "must be 1s to 10m"))
	}
	if r.Listen != "" {
		faults = append(faults, keyAddress("listen", r.Listen, 0))
	}
	listed := map[etcs.RBCID]bool{}
	firstShort := slices.IndexFunc(r.RBCs, func(rbc RBC) bool { return rbc.ShortNumber })
	for i, rbc := range r.RBCs {
		key := fmt.Sprintf("rbcs[%d].", i)
		faults = append(faults, rbc.Bearer.validate(key+"bearer"),
			keyAddress(key+"address", rbc.Address, 1), rbc.KMAC.validate(key+"kmac"))
		if r.BearerOf(rbc) == BearerDTLS {
			faults = append(faults, rbc.PSK.validate(key+"psk"))
		}
		if rbc.ID.Number() == etcs.UnknownRBC.Number() {
			faults = append(faults, keyErrorf(key+"id", "16383 means an unknown RBC: give its real identity and short_number: true"))
		}
		if rbc.ID.IsRIU() && rbc.ShortNumber {
			faults = append(faults, keyErrorf(key+"short_number", "a radio infill unit does not answer it"))
		}
		if listed[rbc.ID] {
			faults = append(faults, keyErrorf(key+"id", "RBC %v is listed twice", rbc.ID))
		}
		listed[rbc.ID] = true
		if rbc.ShortNumber && i > firstShort {
			faults = append(faults, keyErrorf(key+"short_number", "RBC %v answers it already", r.RBCs[firstShort].ID))
		}
	}
	return errors.Join(faults...)
}

func (b Bearer) validate(key string) error {
	return keyChoice(key, string(cmp.Or(b, BearerDTLS)), string(BearerDTLS), string(BearerTCP))
}

// keyAddress checks a host:port whose port is at least lowestPort.
func keyAddress(key, address string, lowestPort uint64) error {
	host, port, err := net.SplitHostPort(address)
	number, errPort := strconv.ParseUint(port, 10, 16)
	if err != nil || errPort != nil || host == "" || number < lowestPort {
		return keyErrorf(key, "%q is not host:port", address)
	}
	return nil
}
