package world

import "evcgw/kernel/dmi"

// Select presses a button of a menu, once the display no longer waits for the RBC.
func (d *Driver) Select(name string) error {
	if err := d.awaitHourGlass(); err != nil {
		return err
	}
	return d.Operator.Select(name)
}

// Home closes the windows, once the display no longer waits for the RBC.
func (d *Driver) Home() error {
	if err := d.awaitHourGlass(); err != nil {
		return err
	}
	return d.Operator.Home()
}

// awaitHourGlass lets time pass while no button works. It can do so only within an act.
func (d *Driver) awaitHourGlass() error {
	gone := func() bool { return !d.Display().Symbols.Has(dmi.ST05) }
	if d.acting == nil || gone() {
		return nil
	}
	return d.w.Await(d.acting, d.w.patience(), "the end of the hour glass", gone)
}
