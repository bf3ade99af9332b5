package kernel_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/kernel"
	"evcgw/kernel/etcs"
	"evcgw/kernel/jru"
	"evcgw/kernel/language"
)

func withLoop(c *kernel.Config) { c.Euroloop = true }

func loopMarker() language.Packet { return &language.LoopMarker{Loop: 7, SameDirection: true} }

// loop gives the train a message of the loop that loopMarker announces.
func (r *rig) loop(packets ...language.Packet) {
	message := language.Telegram{Loop: true, Group: etcs.NewGroupID(country, 7), Packets: bothWays(packets)}
	bits, err := message.Encode(language.Fit)
	r.must(err)
	r.mark()
	r.step(kernel.LoopMessage{Message: bits})
}

func TestALoopNeedsAReceiverAndAMarker(t *testing.T) {
	r := rigIn(t, etcs.L1, etcs.FS)
	r.group(loopMarker())
	r.loop()
	assert.Equal(t, []string{"3.9.1.3"}, r.clauses(kernel.EventRejected))
	assert.Nil(t, r.k.Retained().Loop)

	r = rigIn(t, etcs.L1, etcs.FS, withLoop)
	r.loop()
	assert.Equal(t, []string{"3.9.2.6"}, r.clauses(kernel.EventRejected))
	assert.Len(t, r.recorded(jru.FromLoop), 1)
	r.group(loopMarker())
	r.loop()
	assert.Empty(t, r.clauses(kernel.EventRejected))
}

func TestWhatALoopMayNotSayIsRejected(t *testing.T) {
	r := rigIn(t, etcs.L1, etcs.FS, withLoop)
	r.group(loopMarker())
	for clause, p := range map[string]language.Packet{
		"3.6.2.4.1": tripOrder(),
		"3.16.1.1":  loopMarker(),
		"4.8.4":     &language.LoopSRDistance{Distances: []language.SRDistance{{Group: r.state().LRBG}}},
	} {
		r.loop(p)
		require.Equal(t, []string{clause}, r.clauses(kernel.EventRejected))
		assert.Contains(t, r.eventsOf(kernel.EventRejected)[0].Cause.Origin.String(), "of loop ")
	}
	r.expect(etcs.L1, etcs.FS)
}

func TestTheMarkerOutlastsThePowerOnlyIfTheTrainHasNotMoved(t *testing.T) {
	for moved, kept := range map[kernel.Status]bool{kernel.No: true, kernel.Yes: false, kernel.NotAvailable: false} {
		r := rigIn(t, etcs.L1, etcs.SR, withLoop)
		r.group(loopMarker())
		r.stop()
		r.step(kernel.Power{})
		stored := r.k.Retained()
		require.Equal(t, &kernel.RetainedLoop{Country: country, Loop: 7, Nominal: 1}, stored.Loop)

		r = newRig(t, withLoop)
		r.step(stored)
		r.set(func(in *kernel.TrainInputs) { in.ColdMovement = moved })
		r.powerUp()
		assert.Equal(t, kept, r.k.Retained().Loop != nil)
	}
}
