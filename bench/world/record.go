package world

import (
	"fmt"
	"time"

	"evcgw/kernel/etcs"
	"evcgw/kernel/jru"
)

// recorded is what the juridical records have told of the on-board.
type recorded struct {
	mode   etcs.Mode
	level  etcs.Level
	length etcs.Distance

	powered  bool
	switched time.Duration // when the power last came or went
	last     time.Duration // when the latest record came
	// awaited is set from a power-up to its first record.
	awaited bool
	// runsOn is set when records go on although the power has long been off.
	runsOn bool
}

// Mode returns the mode in the latest juridical record, or NP while the power is off.
func (w *World) Mode() etcs.Mode {
	if !w.ports.Train.Powered() && w.recorded.mode != etcs.IS && !w.recorded.runsOn {
		return etcs.NP
	}
	return w.recorded.mode
}

// Level returns the level in the latest juridical record.
func (w *World) Level() etcs.Level { return w.recorded.level }

// AwaitsRecord reports whether a remote unit has sent no record since its power-up,
// so that its mode and level are not known.
func (w *World) AwaitsRecord() bool { return w.facts.Remote && w.recorded.awaited }

// RecordsOverdue reports whether a unit with power has left a longer gap in its records than it declares.
func (w *World) RecordsOverdue() bool {
	return w.facts.RecordGap > 0 && w.recorded.powered && w.Now()-w.recorded.last > w.facts.RecordGap
}

// Starting returns how much longer a unit that has just got its power may stay silent.
func (w *World) Starting() time.Duration {
	if !w.recorded.awaited {
		return 0
	}
	return max(w.recorded.switched+w.facts.StartUp-w.Now(), 0)
}

// followPower keeps the records from before a power cycle from counting after it.
func (w *World) followPower() {
	r := &w.recorded
	if w.ports.Train.Powered() == r.powered {
		return
	}
	r.powered, r.switched, r.runsOn = !r.powered, w.Now(), false
	r.awaited = r.awaited || r.powered
	if r.powered && r.mode != etcs.IS {
		r.mode = etcs.NP
	}
}

func (w *World) record(data []byte) {
	told := &w.recorded
	kind, level, mode, whole := jru.Glance(data)
	// Only a kernel in this process has a display without being remote. Its encoder has
	// checked the record, which has crossed no wire since.
	checked := whole && !w.facts.Remote && w.ports.Cab != nil
	if !checked || kind == jru.TrainData {
		r, err := jru.Decode(data)
		if err != nil {
			w.Stop(fmt.Errorf("a juridical record cannot be read: %w", err))
			return
		}
		if level, mode = r.Level, r.Mode; r.Kind == jru.TrainData {
			told.length = r.Train.Data.Length
		}
	}
	w.followPower()
	told.mode, told.level, told.awaited, told.last = mode, level, false, w.Now()
	told.runsOn = w.facts.Remote && !told.powered && w.Now() > told.switched+w.facts.PowerDown
	w.emit(Event{Kind: Recorded, Data: data})
}
