package kernel_test

import (
	"testing"

	"evcgw/kernel"
	"evcgw/kernel/etcs"
)

// With both desks opened in one reading, the train stays oriented towards the one last used.
func TestAMissionFromTwoOpenDesksEndsOnlyIfTheTrainTurns(t *testing.T) { // 5.12.2.3
	for leftOpenIsB, want := range map[bool]etcs.Mode{true: etcs.SR, false: etcs.SB} {
		r := newRig(t)
		r.powerUp()
		r.set(func(in *kernel.TrainInputs) { in.CabB = true })
		r.closeDesk()
		r.set(func(in *kernel.TrainInputs) { in.CabA, in.CabB = true, true })
		r.prepare(etcs.L1)
		r.start()
		r.set(func(in *kernel.TrainInputs) { in.CabA, in.CabB = !leftOpenIsB, leftOpenIsB })
		r.expect(etcs.L1, want)
	}
}
