package main

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"evcgw/bench/source"
	"evcgw/drivers/rtm"
	"evcgw/hal/profile"
	"evcgw/kernel/etcs"
)

// trafficFlags say how a CAN log or another tool's capture is read.
type trafficFlags struct {
	bus   string
	kmacs []string
}

func (t *trafficFlags) add(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.StringVar(&t.bus, "bus", "", "the bus of a CAN log to read, such as can0, or the channel's number")
	flags.StringArrayVar(&t.kmacs, "kmac", nil, "`FILE` with the key that checks the MACs of a pcap; 84/1=FILE for one RBC (default: the profile's keys)")
}

// apply sets the options that the flags and the profile give.
func (t *trafficFlags) apply(options *source.Options, p *profile.Profile) error {
	options.Buses.Name = t.bus
	for _, bus := range p.AllBuses() {
		if can, ok := bus.Section.(*profile.CAN); ok {
			options.Buses.Together = append(options.Buses.Together, can.Device)
		}
	}
	files, forAll := map[etcs.RBCID]string{}, ""
	for _, flag := range t.kmacs {
		name, file, named := strings.Cut(flag, "=")
		rbc, err := etcs.ParseRBCID(name)
		if named && err == nil {
			files[rbc] = file
		} else {
			file, forAll = flag, flag
		}
		if _, err := rtm.LoadKMAC(rbc, profile.Secret{File: file}, ""); err != nil {
			return fmt.Errorf("--kmac: %w", err)
		}
	}
	options.Keys = func(rbc etcs.RBCID) (rtm.Keys, error) {
		if file := cmp.Or(files[rbc], forAll); file != "" {
			return rtm.LoadKMAC(rbc, profile.Secret{File: file}, "")
		}
		if i := slices.IndexFunc(p.RTM.RBCs, func(listed profile.RBC) bool { return listed.ID == rbc }); i >= 0 {
			return rtm.LoadKMAC(rbc, p.RTM.RBCs[i].KMAC, p.Dir)
		}
		return rtm.Keys{}, nil
	}
	return nil
}
