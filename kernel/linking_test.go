package kernel_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/kernel"
	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

// announce links the groups to come, from the nth on, at these distances apart.
func (r *rig) announce(nth uint16, reaction language.LinkReaction, distances ...etcs.Distance) *language.Linking {
	p := &language.Linking{}
	for i, d := range distances {
		p.Links = append(p.Links, language.Link{
			Distance: d, Group: r.groupAhead(nth + uint16(i)), Orientation: language.Nominal, Reaction: reaction, Accuracy: 2,
		})
	}
	return p
}

// linkedLine returns a train in L1/FS that is a metre past a group which
// announces three more, 400 m apart.
func linkedLine(t *testing.T, reaction language.LinkReaction) *rig {
	t.Helper()
	r := rolling(t, etcs.L1, etcs.FS)
	r.authorise(3000, r.announce(1, reaction, 400, 400, 400))
	r.mark()
	return r
}

// The first window of linkedLine, as the odometer measures it: the doubt is
// 12 m + 5 m + 5 %, and the group's own accuracy 2 m.
const (
	windowOpens  = (400 - 2 - 17) / 1.05
	windowCloses = (400 + 2 + 17) / 0.95
)

func TestExpectationWindow(t *testing.T) {
	for at, clause := range map[etcs.Distance]string{
		windowOpens - 0.5: "3.16.2.3.1 a)", windowOpens + 0.5: "", windowCloses - 0.5: "", windowCloses + 0.5: "3.16.2.3.1 b)",
	} {
		r := linkedLine(t, language.LinkServiceBrake)
		r.run(at - 1)
		id := r.group()
		assert.Equal(t, clause == "", r.state().LRBG == id, "at %.1f m", at)
		assert.Equal(t, clause != "", r.train.ServiceBrake, "at %.1f m", at)
		if clause != "" {
			assert.Equal(t, clause, r.clauses(kernel.EventRejected)[0])
			assert.Equal(t, []language.ErrorCode{language.ErrorLinking}, r.baliseErrors())
		}
	}
}

func TestLinkingReactions(t *testing.T) {
	for _, reaction := range []language.LinkReaction{language.LinkTrip, language.LinkServiceBrake, language.LinkNoReaction} {
		r := linkedLine(t, reaction)
		r.run(windowCloses - 2)
		require.Empty(t, r.baliseErrors())
		r.run(5)
		assert.Equal(t, []language.ErrorCode{language.ErrorLinking}, r.baliseErrors())
		assert.Equal(t, reaction == language.LinkTrip, r.mode() == etcs.TR)
		assert.Equal(t, reaction == language.LinkServiceBrake, r.train.ServiceBrake)
	}
}

func TestInconsistentAnnouncedGroupTakesTheLinkingReaction(t *testing.T) {
	r := linkedLine(t, language.LinkTrip)
	r.run(399)
	r.balises(r.newGroup(2)[0])
	r.run(20)
	r.expect(etcs.L1, etcs.TR)
	assert.Equal(t, []language.ErrorCode{language.ErrorLinkedGroup}, r.baliseErrors())
}

func TestGroupPassedTheWrongWayTrips(t *testing.T) {
	r := linkedLine(t, language.LinkNoReaction)
	r.run(399)
	r.balises(r.newGroup(2).reversed()...)
	r.expect(etcs.L1, etcs.TR)
	assert.Equal(t, []string{"3.16.2.3.2"}, r.clauses(kernel.EventRejected))
}

func TestTwoMissedGroupsBrakeWhateverTheReaction(t *testing.T) {
	r := linkedLine(t, language.LinkNoReaction)
	r.run(850)
	require.False(t, r.braking())
	r.run(20)
	assert.True(t, r.train.ServiceBrake)
	assert.Equal(t, []language.ErrorCode{language.ErrorLinking, language.ErrorLinking, language.ErrorDoubleLinking}, r.baliseErrors())
}

func TestLaterGroupInTheWindowOfAnEarlierOne(t *testing.T) {
	r := rolling(t, etcs.L1, etcs.FS)
	r.authorise(3000, r.announce(1, language.LinkNoReaction, 400, 20))
	r.nextGroup++
	r.run(419)
	second := r.group()
	assert.Equal(t, []string{"3.16.2.3.1 c)"}, r.clauses(kernel.EventRejected))
	assert.Equal(t, second, r.state().LRBG, "3.4.4.4.6.1")
}

func TestOnlyAnnouncedOrUnlinkedGroupsCount(t *testing.T) {
	r := linkedLine(t, language.LinkTrip)
	before := r.state().LRBG
	r.nextGroup = 100
	r.run(50)
	r.group(callFor("2", language.Both))
	r.run(50)
	r.balises(r.newGroup(2)[0])
	r.run(50)
	r.unlinked = true
	r.group(callFor("3", language.Both))

	assert.Equal(t, []int{3}, r.networksOrdered())
	assert.Equal(t, before, r.state().LRBG)
	assert.Empty(t, r.baliseErrors(), "3.16.2.4.3")
	assert.Len(t, r.eventsOf(kernel.EventBaliseGroup), 3)
}

func TestLinkingGivesASingleBaliseItsDirection(t *testing.T) {
	r := rolling(t, etcs.L1, etcs.FS)
	linking := r.announce(1, language.LinkTrip, 400)
	linking.Links[0].Orientation = language.Reverse
	r.authorise(3000, linking)
	r.run(399)
	r.balises(r.newGroup(1).with(0, callFor("2", language.Nominal), callFor("3", language.Reverse))...)
	assert.Equal(t, []int{3}, r.networksOrdered())
}

// tripsAfter runs until the train is tripped and returns how far that was.
func (r *rig) tripsAfter() float64 {
	from := r.position
	r.setSpeed(10)
	r.until("the trip", func() bool { return r.mode() == etcs.TR })
	return float64(r.position - from)
}

func TestRelocation(t *testing.T) {
	// The EOA is at 500 m, and the odometer finds the group of 400 m at 380 m.
	r := rolling(t, etcs.L1, etcs.FS)
	r.authorise(500, r.announce(1, language.LinkTrip, 400))
	r.run(379)
	r.group()
	assert.InDelta(t, (100+2+5)/0.95-1, r.tripsAfter(), 0.5, "by the linking distance (3.6.4.3 a)")

	r = rolling(t, etcs.L1, etcs.FS)
	r.authorise(500)
	r.run(379)
	r.group()
	assert.InDelta(t, (120+12+5)/0.95-1, r.tripsAfter(), 0.5, "by the travelled distance (3.6.4.3 b)")
}

func TestLateLinkingDoesNotUnpassAGroup(t *testing.T) {
	r := rolling(t, etcs.L2, etcs.FS)
	reference := r.group()
	linking := r.announce(0, language.LinkTrip, 100, 100, 100)
	r.run(94)
	r.group()
	r.run(94)
	second := r.group()
	r.receive(homeRBC, language.Message{ID: language.MsgMA, LRBG: reference, Packets: level2MA(400, linking)})

	assert.Equal(t, second, r.state().LRBG)
	assert.InDelta(t, 2+5.05, float64(r.state().Front.MaxSafe-r.state().Front.Estimated), 0.01, "the accuracy is now that of linking")
	r.run(99)
	third := r.group()
	assert.Equal(t, third, r.state().LRBG)
	assert.Empty(t, r.baliseErrors())
	assert.InDelta(t, (100+2+5-3)/0.95-1, r.tripsAfter(), 0.5, "the MA counts by the linking distances")
}

func TestLateLinkingDoesNotExpectAnIgnoredGroup(t *testing.T) {
	r := rolling(t, etcs.L2, etcs.FS)
	r.group()
	complete := r.announce(0, language.LinkTrip, 100, 300)
	r.radio(language.MsgGeneral, r.announce(1, language.LinkTrip, 400))
	r.run(99)
	r.group()
	r.radio(language.MsgGeneral, complete)
	r.run(299)
	last := r.group()
	assert.Equal(t, last, r.state().LRBG)
	assert.Empty(t, r.baliseErrors())
}

func TestLinkingThatComesWithinAGroupAppliesToIt(t *testing.T) {
	r := rolling(t, etcs.L2, etcs.FS)
	r.group()
	linking := r.announce(0, language.LinkTrip, 100, 300)
	r.run(99)
	g := r.newGroup(2)
	r.balises(g[0])
	r.radio(language.MsgGeneral, linking)
	r.run(3)
	r.balises(g[1])
	r.run(200)
	assert.Equal(t, g.id(), r.state().LRBG)
	assert.Empty(t, r.baliseErrors())
}

func TestRepositioningGroup(t *testing.T) {
	r := rolling(t, etcs.L1, etcs.FS)
	linking := r.announce(1, language.LinkTrip, 600)
	linking.Links[0].Group = etcs.NewGroupID(country, language.UnknownGroupNumber)
	r.authorise(1000, linking)
	before := r.state().LRBG

	r.run(50)
	r.group()
	r.run(50)
	r.balises(r.newGroup(2).with(0, &language.Repositioning{Header: language.Header{Dir: language.Both}, Length: 500}).reversed()...)
	assert.Equal(t, before, r.state().LRBG, "neither meets 3.4.4.4.2.1")

	r.run(50)
	found := r.group(&language.Repositioning{Length: 700})
	assert.Equal(t, found, r.state().LRBG)
	assert.Empty(t, r.baliseErrors())

	r.run(50)
	r.group(&language.Repositioning{Length: 700})
	assert.Equal(t, []language.ErrorCode{language.ErrorDoubleRepositioning}, r.baliseErrors())
	assert.True(t, r.train.ServiceBrake)

	r.run(50)
	r.group(&language.Repositioning{Length: 700})
	twice := []language.ErrorCode{language.ErrorDoubleRepositioning, language.ErrorDoubleRepositioning}
	assert.Equal(t, twice, r.baliseErrors(), "a second group is none of the events that end the watch (3.16.2.7.2.1)")
}

func TestRepositioningCountsOnlyWhenAnnounced(t *testing.T) {
	r := rolling(t, etcs.L1, etcs.FS)
	r.authorise(500)
	r.run(99)
	r.group(&language.Repositioning{Length: 700})
	assert.Equal(t, []string{"3.8.5.2.2"}, r.clauses(kernel.EventRejected))
	assert.InDelta(t, (400+12+5)/0.95-1, r.tripsAfter(), 0.5)
}

func TestInfillCountsFromTheAnnouncedGroup(t *testing.T) {
	infill := func(r *rig, signal etcs.GroupID) {
		packets := append([]language.Packet{&language.InfillReference{Group: signal}}, level1MA(300)...)
		r.balises(r.newGroup(2).with(0, bothWays(packets)...).each(func(t *language.Telegram) { t.Linked = false })...)
	}
	r := rolling(t, etcs.L1, etcs.FS)
	r.authorise(420, r.announce(3, language.LinkTrip, 400))
	r.run(99)
	infill(r, etcs.NewGroupID(country, 999))
	assert.Equal(t, []string{"3.6.2.3.1"}, r.clauses(kernel.EventRejected))
	r.run(99)
	infill(r, r.groupAhead(1))
	r.run(199)
	r.group()
	assert.InDelta(t, (300+2+5)/0.95-1, r.tripsAfter(), 0.5)
}

func TestInfillLinkingReplacesWhatFollowsItsReference(t *testing.T) {
	r := rolling(t, etcs.L1, etcs.FS)
	r.authorise(3000, r.announce(1, language.LinkTrip, 100, 300, 100))
	r.run(99)
	r.group(&language.InfillReference{Group: r.groupAhead(1)}, r.announce(2, language.LinkTrip, 500))
	r.run(299)
	r.group()
	r.run(499)
	last := r.group()
	assert.Equal(t, last, r.state().LRBG)
	assert.Empty(t, r.baliseErrors())
}

func TestLinkingCountsOnFromTheRepositioningGroup(t *testing.T) {
	r := rolling(t, etcs.L1, etcs.FS)
	linking := r.announce(1, language.LinkTrip, 600, 500)
	linking.Links[0].Group = etcs.NewGroupID(country, language.UnknownGroupNumber)
	r.authorise(2000, linking)
	r.run(199)
	r.group(&language.Repositioning{Length: 1500})
	r.run(499)
	last := r.group()
	assert.Equal(t, last, r.state().LRBG)
	assert.Empty(t, r.baliseErrors())
}

func TestLinkingIsNotCheckedInStaffResponsible(t *testing.T) {
	r := rolling(t, etcs.L1, etcs.SR)
	r.group(r.announce(5, language.LinkTrip, 100))
	r.run(50)
	other := r.group()
	r.run(200)
	assert.Equal(t, other, r.state().LRBG)
	assert.Empty(t, r.baliseErrors())
}

// 3.16.2.7.2.3: the watch for cross-talk runs beside linking, and takes no group from it.
func TestSecondRepositioningGroupStillCountsForLinking(t *testing.T) {
	r := rolling(t, etcs.L1, etcs.FS)
	unnamed := func(distance etcs.Distance) *language.Linking {
		p := r.announce(1, language.LinkTrip, distance)
		p.Links[0].Group = etcs.NewGroupID(country, language.UnknownGroupNumber)
		return p
	}
	r.authorise(2000, unnamed(600))
	r.run(199)
	r.group(&language.Repositioning{Length: 1500}, unnamed(300))
	r.run(199)
	second := r.group(&language.Repositioning{Length: 1500})
	r.run(200)

	assert.Equal(t, []language.ErrorCode{language.ErrorDoubleRepositioning}, r.baliseErrors())
	assert.Equal(t, second, r.state().LRBG)
	assert.True(t, r.train.ServiceBrake)
	r.expect(etcs.L1, etcs.FS)
}

// 3.6.3.1.4 refuses directional data only while no co-ordinate system has been assigned.
func TestSingleBaliseKeepsItsDirectionWhenPassedAgain(t *testing.T) {
	r := rolling(t, etcs.L1, etcs.FS)
	r.authorise(3000, r.announce(1, language.LinkTrip, 100))
	r.run(99)
	single := r.newGroup(1).with(0, callFor("2", language.Nominal), callFor("3", language.Reverse))
	r.balises(single...)
	r.run(20)
	r.stop()
	r.choose(dmi.KeyShunting)
	r.drive(-10, 20)
	r.balises(single...)
	assert.Equal(t, []int{2, 3}, r.networksOrdered())
}

// 3.6.4.7.1: the position refers to the unlinked group, with a confidence interval.
func TestAuthorityFromAnUnlinkedGroupHasAConfidenceInterval(t *testing.T) {
	r := rolling(t, etcs.L1, etcs.SR)
	r.unlinked = true
	r.authorise(500)
	assert.Equal(t, etcs.UnknownGroup, r.state().LRBG, "3.6.1.4")
	assert.InDelta(t, (500+12+5)/0.95-1, r.tripsAfter(), 0.5)
}

// 4.8.1.6: linking comes before all other locations, whatever the order of the packets.
func TestLateLinkingRelocatesTheLevelTransitionInItsMessage(t *testing.T) {
	r := rolling(t, etcs.L2, etcs.FS)
	reference := r.group()
	linking := r.announce(0, language.LinkTrip, 400)
	r.run(379)
	r.group()
	r.receive(homeRBC, language.Message{ID: language.MsgGeneral, LRBG: reference, Packets: []language.Packet{levelOrder(600, etcs.L1), linking}})
	r.until("the transition", func() bool { return r.state().Level == etcs.L1 })
	assert.InDelta(t, 200.5, float64(r.state().Front.Estimated), 0.5)
}
