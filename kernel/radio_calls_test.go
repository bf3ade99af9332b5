package kernel_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"evcgw/kernel"
	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

func answeringCalls(c *kernel.Config) { c.AnswersCalls = true }

func (r *rig) call(from etcs.RBCID) {
	r.mark()
	r.names[from] = from
	r.step(kernel.RadioEvent{Kind: kernel.RadioCalled, RBC: from})
}

func (r *rig) initiate(from etcs.RBCID) {
	r.receive(from, language.Message{ID: language.MsgRBCInitiation, Time: language.UnknownTime, LRBG: etcs.UnknownGroup})
}

func hangUp(rbc etcs.RBCID) []kernel.RadioRequest {
	return []kernel.RadioRequest{{Kind: kernel.RadioDisconnect, RBC: rbc}}
}

func TestACallThatCannotBeTakenIsReleased(t *testing.T) {
	for name, c := range map[string]struct {
		from   etcs.RBCID
		change func(*kernel.Config)
	}{
		"not fitted":     {otherRBC, func(*kernel.Config) {}},
		"no free mobile": {otherRBC, func(c *kernel.Config) { c.AnswersCalls, c.Mobiles = true, 1 }},
		"from a unit":    {infillUnit, answeringCalls},
	} {
		r := rigIn(t, etcs.L2, etcs.SR, c.change)
		r.call(c.from)
		assert.Equal(t, hangUp(c.from), r.requests, name)
	}
}

func TestACallerThatStaysSilentIsNotCalledBack(t *testing.T) {
	r := rigIn(t, etcs.L2, etcs.SR, answeringCalls)
	r.call(otherRBC)
	r.wait(14 * time.Second)
	assert.Empty(t, r.requests)
	r.wait(10 * time.Second)
	assert.Equal(t, hangUp(otherRBC), r.requests)
}

func TestACallerDoesNotDisplaceTheSupervisingRBC(t *testing.T) {
	r := rigIn(t, etcs.L2, etcs.SR, answeringCalls)
	r.call(otherRBC)
	r.initiate(otherRBC)
	assert.Equal(t, otherRBC, r.lastSent(language.MsgSessionEstablished).To)
	r.receive(otherRBC, language.Message{ID: language.MsgUnconditionalStop})
	r.expect(etcs.L2, etcs.SR)
	assert.Equal(t, homeRBC, r.k.Retained().RBC.RBC)
}

func TestHighPriorityDataLeavesTheTimeStampsAlone(t *testing.T) {
	r := rigIn(t, etcs.L2, etcs.FS)
	stop := language.Message{
		ID: language.MsgConditionalStop, Time: language.TimestampOf(r.now + time.Hour), Ack: true,
		LRBG: r.state().LRBG, Dir: language.Both, Distance: 500,
	}
	data, err := stop.Encode(language.V20)
	r.must(err)
	r.step(kernel.RadioEvent{Kind: kernel.RadioReceived, RBC: homeRBC, Message: data, HighPriority: true})
	assert.Len(t, r.sentOf(language.MsgStopAck), 1)
	assert.Empty(t, r.sentOf(language.MsgAck))
	r.radio(language.MsgGeneral)
	assert.Empty(t, r.clauses(kernel.EventRejected))
}

func TestAnInitiationOnTheTrainsOwnCallIsFilteredToo(t *testing.T) {
	for level, accepted := range map[etcs.Level]bool{etcs.L1: false, etcs.L2: true} {
		r := rolling(t, level, etcs.SR)
		r.group(sessionOrder(otherRBC, true))
		r.mark()
		r.names[otherRBC] = otherRBC
		r.step(kernel.RadioEvent{Kind: kernel.RadioConnected, RBC: otherRBC, Responder: otherRBC})
		r.initiate(otherRBC)
		assert.Equal(t, accepted, len(r.sentOf(language.MsgSessionEstablished)) > 0, "4.8.3, %v", level)
	}
}
