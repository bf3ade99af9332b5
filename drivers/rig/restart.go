package rig

import (
	"fmt"

	"evcgw/hal/statefile"
	"evcgw/kernel"
)

// Restart replaces the kernel, which must be without power, by a new one that knows only
// what a state file holds of the old one. It does nothing in a rig without a kernel.
func (r *Rig) Restart() error {
	if r.Kernel == nil {
		return nil
	}
	content, err := statefile.Encode(new(r.Kernel.Retained()))
	if err != nil {
		return fmt.Errorf("writing the state: %w", err)
	}
	kept, err := statefile.Decode(content)
	if err != nil {
		return fmt.Errorf("reading the state: %w", err)
	}
	next := kernel.New(r.Config)
	if err := r.Gateway.Restart(r.Now(), next, kept); err != nil {
		return err
	}
	r.Kernel = next
	return nil
}
