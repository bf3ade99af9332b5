package kernel_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"evcgw/kernel"
	"evcgw/kernel/etcs"
	"evcgw/kernel/jru"
	"evcgw/kernel/language"
)

// infillUnit has the number of homeRBC, from which it must be told apart.
var infillUnit = homeRBC.AsRIU()

func withRadioInfill(c *kernel.Config) { c.RadioInfill = true }

func infillOrder(distance etcs.Distance, signal etcs.GroupID) language.Packet {
	return &language.RadioInfillArea{
		RIUOrder: language.RIUOrder{Establish: true, RIU: uint32(homeRBC), Phone: rbcPhone}, Distance: distance, MainSignal: signal,
	}
}

func inInfillArea(t *testing.T) *rig {
	r := rigIn(t, etcs.L1, etcs.FS, withRadioInfill)
	r.group(infillOrder(0, r.groupAhead(1)))
	r.wait(2 * time.Second)
	return r
}

func TestAUnitIsNoRBC(t *testing.T) {
	r := inInfillArea(t)
	assert.Equal(t, []int{155, 159, 153}, r.sentIDs())
	assert.Equal(t, infillUnit, r.lastSent(language.MsgInfillRequest).To)
	assert.Len(t, r.recorded(jru.ToRIU), 3)
	assert.Len(t, r.recorded(jru.FromRIU), 1)
	assert.Empty(t, r.recorded(jru.ToRBC))
	assert.Nil(t, r.k.Retained().RBC)

	r.mark()
	r.receive(infillUnit, language.Message{ID: language.MsgUnconditionalStop})
	r.receive(infillUnit, language.Message{ID: language.MsgGeneral, Packets: plainLine(100)})
	assert.Equal(t, []string{"3.16.3.1.1", "3.16.3.1.1"}, r.clauses(kernel.EventRejected))
	r.expect(etcs.L1, etcs.FS)
}

func TestAUnitAndAnRBCShareTheMobiles(t *testing.T) {
	r := inInfillArea(t)
	r.mark()
	r.group(sessionOrder(homeRBC, true))
	r.wait(2 * time.Second)
	assert.Equal(t, homeRBC, r.lastSent(language.MsgSessionEstablished).To)
	assert.True(t, r.lastSent(language.MsgInfillRequest).LeaveInfill)
	assert.Empty(t, r.sentOf(language.MsgTermination))
}

func TestAnInfillOrderGoesWithTheAuthorityThatItLiesIn(t *testing.T) {
	for length, calls := range map[etcs.Distance]int{100: 0, 2000: 1} {
		r := rigIn(t, etcs.L1, etcs.FS, withRadioInfill)
		r.group(infillOrder(300, r.groupAhead(9)))
		r.authorise(length)
		r.authorise(2000)
		r.drive(30, 400)
		assert.Len(t, r.sentOf(language.MsgInitiation), calls)
	}
}

func TestATickInAnInfillAreaDoesNotAllocate(t *testing.T) {
	r := inInfillArea(t)
	r.group(infillOrder(500, r.groupAhead(9)))
	r.wait(time.Second)
	now := r.now
	assert.Zero(t, testing.AllocsPerRun(20, func() {
		now += 10 * time.Millisecond
		r.k.Step(now, kernel.Tick{})
	}))
}
