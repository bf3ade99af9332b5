package kernel_test

import (
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/kernel"
	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/jru"
	"evcgw/kernel/language"
)

// asked returns the RBC of each request of one kind.
func (r *rig) asked(kind kernel.RadioRequestKind) (rbcs []etcs.RBCID) {
	for _, request := range r.requests {
		if request.Kind == kind {
			rbcs = append(rbcs, request.RBC)
		}
	}
	return rbcs
}

// errorsReported returns the M_ERROR of each packet 4.
func (r *rig) errorsReported() (codes []language.ErrorCode) {
	for _, m := range r.sent {
		if p := language.Find[*language.ErrorReport](m.Packets); p != nil {
			codes = append(codes, p.Code)
		}
	}
	return codes
}

// secondsApart returns the whole seconds between messages.
func secondsApart(messages []sentMessage) (gaps []int) {
	for i := 1; i < len(messages); i++ {
		gaps = append(gaps, int((messages[i].At - messages[i-1].At).Round(time.Second).Seconds()))
	}
	return gaps
}

func (r *rig) connectionShown() string {
	switch symbols := r.display().Symbols; {
	case symbols.Has(dmi.ST03):
		return "up"
	case symbols.Has(dmi.ST04):
		return "lost"
	}
	return "none"
}

func TestSessionOrderedByBalise(t *testing.T) {
	r := rolling(t, etcs.L1, etcs.FS, func(c *kernel.Config) { c.Engine, c.PhoneNumbers = 77, []uint64{0x123FFFFFFFFFFFFF} })
	r.group(sessionOrder(homeRBC, true))
	assert.Equal(t, kernel.RadioRequest{Kind: kernel.RadioConnect, RBC: homeRBC, Number: 0x4930123FFFFFFFFF}, r.requests[0])
	r.settle()
	require.Equal(t, []int{155, 159, 129, 136}, r.sentIDs())
	assert.Equal(t, []string{"123"}, language.Find[*language.PhoneNumbers](r.sent[1].Packets).Phones)
	assert.Equal(t, etcs.Distance(200), language.Find[*language.TrainData](r.sent[2].Packets).Train.Length)
	assert.Equal(t, "123", language.Find[*language.RunningNumber](r.sent[3].Packets).Digits)
	for i, m := range r.sent {
		assert.Equal(t, etcs.EngineID(77), m.Engine)
		assert.True(t, i == 0 || m.Time > r.sent[i-1].Time, "3.16.3.3.2")
	}
	assert.Len(t, r.recorded(jru.ToRBC), 4)
	assert.Len(t, r.recorded(jru.FromRBC), 2)
	assert.Equal(t, homeRBC, r.recorded(jru.FromRBC)[0].Peer)
	assert.Equal(t, "up", r.connectionShown())

	r.run(50)
	r.group(sessionOrder(homeRBC, true))
	assert.Len(t, r.asked(kernel.RadioConnect), 1, "3.5.3.4.1")

	r.run(50)
	r.mark()
	r.group(sessionOrder(homeRBC, false))
	r.settle()
	assert.Equal(t, []int{156}, r.sentIDs())
	assert.Equal(t, []etcs.RBCID{homeRBC}, r.asked(kernel.RadioDisconnect))
	assert.Equal(t, "none", r.connectionShown())
}

func TestOrderForAnotherRBCReplacesTheSession(t *testing.T) {
	r := rolling(t, etcs.L2, etcs.SR)
	r.group(sessionOrder(otherRBC, true))
	r.settle()
	assert.Equal(t, homeRBC, r.lastSent(language.MsgTermination).To)
	assert.Equal(t, otherRBC, r.lastSent(language.MsgSessionEstablished).To)
}

func TestSpecialValuesOfASessionOrder(t *testing.T) {
	lastKnown := sessionOrder(etcs.NewRBCID(country, language.LastKnownRBC), true)
	r := rolling(t, etcs.L1, etcs.SR)
	r.group(lastKnown)
	assert.Equal(t, []string{"3.5.3.13.1"}, r.clauses(kernel.EventRejected))

	r.group(&language.SessionManagement{Establish: true, RBC: otherRBC})
	r.settle()
	r.group(sessionOrder(otherRBC, false))
	r.settle()
	r.mark()
	r.group(lastKnown)
	assert.Equal(t, kernel.RadioRequest{Kind: kernel.RadioConnect, RBC: otherRBC, Number: 1<<64 - 1}, r.requests[0], "the stored short number")
}

func TestShortNumberLearnsTheRBC(t *testing.T) {
	r := newRig(t)
	r.powerUp()
	r.openDesk()
	r.must(r.driver.DriverID("1"))
	r.must(r.driver.Level(etcs.L2))
	r.must(r.driver.Press(dmi.KeyShortNumber))
	r.settle()
	assert.Equal(t, []etcs.RBCID{etcs.UnknownRBC}, r.asked(kernel.RadioConnect))
	assert.Equal(t, []int{155, 159, 157}, r.sentIDs())

	r.loseConnection(homeRBC)
	r.wait(time.Second)
	assert.Equal(t, []etcs.RBCID{etcs.UnknownRBC, homeRBC}, r.asked(kernel.RadioConnect), "3.18.4.3.4")
}

func TestSleepingEngineObeysOnlyOrdersMeantForIt(t *testing.T) {
	r := rolling(t, etcs.L1, etcs.SL)
	r.group(&language.SessionManagement{Establish: true, RBC: homeRBC, Phone: rbcPhone})
	assert.Empty(t, r.requests)
	r.group(sessionOrder(homeRBC, true))
	r.settle()
	assert.Equal(t, []int{155, 159, 136}, r.sentIDs())
}

func TestShuntingOnlyStoresTheRBC(t *testing.T) {
	for _, order := range []language.Packet{sessionOrder(otherRBC, true), transitionTo(otherRBC, 0)} {
		r := rigIn(t, etcs.L2, etcs.SH)
		r.group(order)
		assert.Empty(t, r.requests)
		r.choose(dmi.KeyExitShunting)
		assert.Equal(t, []etcs.RBCID{otherRBC}, r.asked(kernel.RadioConnect), "to report the mode (3.5.3.4 c)")
	}
}

func TestNetworkRegistration(t *testing.T) {
	r := newRig(t)
	r.noNetwork = true
	r.reach(etcs.L1, etcs.SR)
	assert.Equal(t, []int{1}, r.networksOrdered(), "3.5.6.1 a)")
	r.group(sessionOrder(homeRBC, true))
	assert.Equal(t, []string{"3.5.6.7"}, r.clauses(kernel.EventRejected))

	r.noNetwork = false
	r.group(callFor("2", language.Both))
	r.group(callFor("2", language.Both))
	r.step(kernel.Power{})
	r.powerUp()
	assert.Equal(t, []int{1, 2, 2}, r.networksOrdered(), "once for the order (3.5.6.5 a), and again at power-up (3.5.6.2)")
}

func TestNetworkAndSessionOrderedTogether(t *testing.T) {
	r := rolling(t, etcs.L1, etcs.SR)
	r.group(callFor("2", language.Both), sessionOrder(homeRBC, true))
	assert.Empty(t, r.asked(kernel.RadioConnect), "not before the registration")
	r.settle()
	assert.Contains(t, r.sentIDs(), 159)
}

func TestRegistrationWaitsForTheOnlyMobile(t *testing.T) {
	r := rigIn(t, etcs.L2, etcs.SR, oneMobile)
	r.radio(language.MsgGeneral, callFor("2", language.Both))
	r.wait(time.Second)
	assert.Empty(t, r.networksOrdered())
	r.radio(language.MsgGeneral, sessionOrder(homeRBC, false))
	r.settle()
	assert.Equal(t, []int{2}, r.networksOrdered(), "3.5.6.6")
}

func TestStartOfMissionTriesThreeTimes(t *testing.T) {
	r := newRig(t)
	r.unreachable = true
	r.powerUp()
	r.openDesk()
	r.identify(etcs.L2)
	r.wait(time.Minute)
	assert.Len(t, r.asked(kernel.RadioConnect), 3)
	assert.Equal(t, "lost", r.connectionShown())
}

// failedSetUp returns a start of mission in level 2 whose three attempts have failed.
func failedSetUp(t *testing.T) *rig {
	t.Helper()
	r := newRig(t, func(c *kernel.Config) { c.Networks = append(c.Networks, 0x2FFFFF) })
	r.unreachable = true
	r.powerUp()
	r.openDesk()
	r.identify(etcs.L2)
	r.wait(time.Minute)
	require.Equal(t, "lost", r.connectionShown(), "3.5.7.5 [1]")
	return r
}

func TestFailedSetUpStaysShownWhenTheLevelChanges(t *testing.T) {
	r := failedSetUp(t)
	r.must(r.driver.Level(etcs.L1))
	r.prepare(etcs.L1)
	r.expect(etcs.L1, etcs.SB)
	assert.Equal(t, "lost", r.connectionShown(), "the start of mission goes on")
	r.start()
	r.expect(etcs.L1, etcs.SR)
	assert.Equal(t, "none", r.connectionShown(), "3.5.7.5 [3]")
}

func TestFailedSetUpStaysShownDuringFurtherAttempts(t *testing.T) {
	r := failedSetUp(t)
	r.must(r.driver.Level(etcs.L2))
	r.must(r.driver.Press(dmi.KeyNetwork))
	r.must(r.driver.Enter("", dmi.NamedNetwork(0x2FFFFF).Name))
	r.settle()
	assert.Equal(t, "lost", r.connectionShown(), "in another network")
	r.must(r.driver.RBC(homeRBC, rbcPhone))
	assert.Equal(t, "lost", r.connectionShown(), "while it calls again")
	r.unreachable = false
	r.wait(2 * time.Second)
	assert.Equal(t, "up", r.connectionShown(), "3.5.7.5 [4]")
}

func TestFailedSetUpIsForgottenWhenTheDeskIsClosed(t *testing.T) {
	r := failedSetUp(t)
	r.closeDesk()
	r.wait(time.Second)
	r.openDesk()
	r.wait(time.Second)
	assert.Equal(t, "none", r.connectionShown(), "3.5.7.5 [3]")
}

func TestAMobileFollowsToTheNewNetworkWhenItsSessionExpires(t *testing.T) {
	r := rigIn(t, etcs.L2, etcs.SR)
	r.radio(language.MsgGeneral, callFor("2", language.Both))
	r.unreachable = true
	r.step(kernel.RadioEvent{Kind: kernel.RadioDisconnected, RBC: homeRBC})
	r.wait(4 * time.Minute)
	assert.Equal(t, []int{2}, r.networksOrdered(), "the free mobile (3.5.6.5)")
	r.wait(2 * time.Minute)
	assert.Equal(t, []int{2, 2}, r.networksOrdered(), "3.5.6.6")
}

func TestOrderedSetUpIsRepeatedUntilItIsCalledOff(t *testing.T) {
	r := rigIn(t, etcs.L1, etcs.SR)
	r.unreachable = true
	r.group(sessionOrder(homeRBC, true))
	r.wait(43 * time.Second)
	assert.Equal(t, "none", r.connectionShown())
	r.wait(2 * time.Second)
	assert.Equal(t, "lost", r.connectionShown(), "3.5.7.5 [2]")
	assert.Greater(t, len(r.asked(kernel.RadioConnect)), 50)

	r.group(sessionOrder(homeRBC, false))
	r.mark()
	r.wait(10 * time.Second)
	assert.Empty(t, r.requests)
	assert.Equal(t, "none", r.connectionShown(), "3.5.7.5 [3]")
}

func TestIncompatibleRBC(t *testing.T) {
	r := rigIn(t, etcs.L1, etcs.SR)
	r.rbcVersion = 0x30
	r.group(sessionOrder(homeRBC, true))
	r.settle()
	assert.Equal(t, []int{155, 154, 156}, r.sentIDs())
	assert.True(t, r.display().Status.Has(dmi.TracksideNotCompatible))
}

func TestRBCInitiatesTheSession(t *testing.T) {
	r := rigIn(t, etcs.L2, etcs.SR)
	r.ignores[language.MsgInitiation] = true
	r.group(sessionOrder(otherRBC, true))
	r.mark()
	r.receive(otherRBC, language.Message{ID: language.MsgRBCInitiation, Time: language.UnknownTime, LRBG: etcs.UnknownGroup})
	assert.Equal(t, []int{159, 129, 136}, r.sentIDs())
	assert.Empty(t, r.sent[0].Packets, "3.5.3.12")
}

func TestVersion1RBC(t *testing.T) {
	r := rolling(t, etcs.L1, etcs.FS)
	r.rbcVersion = language.V10
	r.group(sessionOrder(homeRBC, true))
	r.settle()
	require.Equal(t, []int{155, 159, 129, 136}, r.sentIDs())
	assert.Equal(t, "123", language.Find[*language.TrainData](r.sent[2].Packets).RunningNumber)
	assert.Len(t, r.sent[3].Packets, 1, "no packet 5")

	r.radio(language.MsgMA, level2MA(2000, levelOrder(language.Now, etcs.L2))...)
	r.expect(etcs.L2, etcs.FS)
	r.stop()
	r.mark()
	r.must(r.driver.RunningNumber("456"))
	assert.Equal(t, "456", language.Find[*language.TrainData](r.lastSent(language.MsgTrainData).Packets).RunningNumber, "6.6.3.4.2")
}

func TestNewRunningNumberIsSent(t *testing.T) {
	r := rigIn(t, etcs.L2, etcs.FS)
	r.must(r.driver.RunningNumber("456"))
	require.Equal(t, []int{136}, r.sentIDs())
	assert.Equal(t, "456", language.Find[*language.RunningNumber](r.sent[0].Packets).Digits)
}

func TestLostConnectionIsSetUpAgainWithinTheSession(t *testing.T) {
	r := rigIn(t, etcs.L2, etcs.FS)
	r.ignores[language.MsgTrainData] = true
	r.must(r.driver.TrainData())
	first := r.lastSent(language.MsgTrainData)
	r.wait(time.Second)
	r.mark()
	r.loseConnection(homeRBC)
	assert.Equal(t, []etcs.RBCID{homeRBC}, r.asked(kernel.RadioConnect), "3.5.4.2")
	r.settle()
	assert.Equal(t, []int{136, 129}, r.sentIDs(), "3.18.3.4.2")
	assert.Equal(t, []language.ErrorCode{language.ErrorRadioConnection}, r.errorsReported())

	r.receive(homeRBC, language.Message{ID: language.MsgTrainDataAck, Answers: first.Time})
	r.radio(language.MsgMA, level2MA(2000)...)
	assert.Contains(t, r.clauses(kernel.EventRejected), "4.8.3 [3]", "only the latest train data count")
	r.receive(homeRBC, language.Message{ID: language.MsgTrainDataAck, Answers: r.lastSent(language.MsgTrainData).Time})
	r.mark()
	r.radio(language.MsgMA, level2MA(2000)...)
	assert.Empty(t, r.clauses(kernel.EventRejected))
}

func TestSessionEndsFiveMinutesAfterTheLoss(t *testing.T) {
	for outage, want := range map[time.Duration][]int{299 * time.Second: {136}, 301 * time.Second: {155, 159, 129, 136}} {
		r := rigIn(t, etcs.L2, etcs.FS)
		r.unreachable = true
		r.loseConnection(homeRBC)
		r.wait(44 * time.Second)
		assert.Equal(t, "up", r.connectionShown())
		r.wait(outage - 44*time.Second)
		assert.Equal(t, "lost", r.connectionShown())
		r.unreachable = false
		r.wait(2 * time.Second)
		assert.Equal(t, want, r.sentIDs())
		assert.Equal(t, "up", r.connectionShown())
	}
}

func TestInconsistentMessagesAreReported(t *testing.T) {
	r := rigIn(t, etcs.L2, etcs.FS)
	r.radio(language.MsgGeneral)
	stale := language.Message{ID: language.MsgUnconditionalStop, Time: r.stamps[homeRBC], Ack: true}
	r.receive(homeRBC, stale)
	r.step(kernel.RadioEvent{Kind: kernel.RadioReceived, RBC: homeRBC, Message: []byte{16, 2, 0}})
	r.receive(homeRBC, language.Message{ID: language.MsgGeneral, Ack: true, Packets: level2MA(100)})

	r.expect(etcs.L2, etcs.FS)
	assert.Equal(t, []int{136, 136, 136}, r.sentIDs(), "none is acknowledged")
	assert.Equal(t, []language.ErrorCode{language.ErrorRadioSequence, language.ErrorRadioMessage, language.ErrorRadioMessage}, r.errorsReported())
	assert.Len(t, r.recorded(jru.RadioError), 3)
}

func TestMessageWithoutAKnownLRBGKeepsWhatNeedsNoLocation(t *testing.T) {
	r := rigIn(t, etcs.L2, etcs.SR)
	r.radio(language.MsgGeneral, levelOrder(0, etcs.L1), callFor("2", language.Both), transitionTo(otherRBC, 0))
	r.wait(time.Second)
	r.expect(etcs.L2, etcs.SR)
	assert.Equal(t, []int{2}, r.networksOrdered())
	assert.Empty(t, r.asked(kernel.RadioConnect))
	assert.Equal(t, []string{"3.6.2.2.2"}, r.clauses(kernel.EventRejected))
}

func TestNewerRBCMaySendWhatIsUnknown(t *testing.T) {
	r := rolling(t, etcs.L1, etcs.FS)
	r.rbcVersion = language.V20 + 1
	r.group(sessionOrder(homeRBC, true))
	r.settle()
	r.mark()
	for _, m := range []language.Message{
		{ID: 99},
		{ID: language.MsgGeneral, Packets: []language.Packet{&language.UnknownPacket{ID: 99}, callFor("2", language.Both)}},
	} {
		r.wait(cycle)
		m.Time, m.LRBG = language.TimestampOf(r.now), r.state().LRBG
		bits, err := m.Encode(r.rbcVersion)
		require.NoError(t, err)
		r.step(kernel.RadioEvent{Kind: kernel.RadioReceived, RBC: homeRBC, Message: bits})
	}
	assert.Empty(t, r.errorsReported(), "3.17.3.11")
	assert.Equal(t, []int{2}, r.networksOrdered())
}

func TestAcknowledgementNamesTheMessage(t *testing.T) {
	r := rigIn(t, etcs.L2, etcs.FS)
	r.receive(homeRBC, language.Message{ID: language.MsgGeneral, Ack: true})
	assert.Equal(t, r.stamps[homeRBC], r.lastSent(language.MsgAck).Answers)
}

func TestTimeStampsWrapAround(t *testing.T) {
	r := newRig(t)
	r.now = (1<<32 - 6000) * 10 * time.Millisecond
	r.reach(etcs.L2, etcs.FS)
	r.contactWithin(30*time.Second, etcs.ContactTrip)
	for range 10 {
		r.wait(10 * time.Second)
		r.receive(homeRBC, language.Message{ID: language.MsgGeneral, Time: language.Timestamp(r.now / (10 * time.Millisecond))})
	}
	r.expect(etcs.L2, etcs.FS)
	assert.Empty(t, r.errorsReported())
}

func TestBaliseErrorWaitsForTheConnection(t *testing.T) {
	r := rolling(t, etcs.L2, etcs.SR)
	r.unreachable = true
	r.loseConnection(homeRBC)
	r.balises(r.newGroup(2)[0])
	r.run(50)
	assert.Empty(t, r.sent)
	r.unreachable = false
	r.wait(time.Second)
	assert.Equal(t, []language.ErrorCode{language.ErrorLinkedGroup, language.ErrorRadioConnection}, r.errorsReported())
}

func TestUnansweredMessagesAreRepeatedThreeTimes(t *testing.T) {
	for name, c := range map[string]struct {
		mode    etcs.Mode
		message language.MessageID
		cause   func(*rig)
	}{
		"end of mission":       {etcs.FS, language.MsgEndOfMission, (*rig).closeDesk},
		"request for shunting": {etcs.FS, language.MsgSHRequest, func(r *rig) { r.choose(dmi.KeyShunting) }},
		"report of shunting":   {etcs.SB, language.MsgPositionReport, func(r *rig) { r.choose(dmi.KeyShunting) }},
		"report of post trip":  {etcs.TR, language.MsgPositionReport, func(r *rig) { r.ack(dmi.AckTrip) }},
	} {
		t.Run(name, func(t *testing.T) {
			r := rigIn(t, etcs.L2, c.mode)
			r.ignores[c.message], r.ignores[language.MsgTermination] = true, true
			c.cause(r)
			r.wait(119 * time.Second)
			repeated := slices.Concat(r.sentOf(c.message), r.sentOf(language.MsgTermination))
			assert.Equal(t, []int{15, 15, 15, 15, 15, 15, 15}, secondsApart(repeated), "four of it, then four terminations")
			assert.Empty(t, r.asked(kernel.RadioDisconnect))
			r.wait(3 * time.Second)
			assert.Len(t, r.asked(kernel.RadioDisconnect), 1, "3.5.5.3.2")
		})
	}
}

func TestNothingPassesAfterTheTermination(t *testing.T) {
	r := rolling(t, etcs.L2, etcs.FS)
	r.ignores[language.MsgTermination] = true
	r.radio(language.MsgGeneral, sessionOrder(homeRBC, false))
	r.receive(homeRBC, language.Message{ID: language.MsgUnconditionalStop, Ack: true})
	r.group()
	r.expect(etcs.L2, etcs.FS)
	assert.Equal(t, []int{156}, r.sentIDs())
}

func TestLeavingLevel2IsReportedByTheRearEnd(t *testing.T) {
	r := rolling(t, etcs.L2, etcs.FS)
	r.group()
	r.radio(language.MsgGeneral, levelOrder(100, etcs.L1))
	r.run(110)
	require.Equal(t, etcs.L1, r.lastPosition().Level)
	r.mark()
	r.until("the report", func() bool { return len(r.sent) > 0 })
	report := r.lastPosition()
	assert.InDelta(t, 100.5, float64(report.Distance-report.DoubtOver-200), 0.5)
	r.wait(61 * time.Second)
	assert.Equal(t, []int{136, 136, 136, 136, 156}, r.sentIDs(), "3.5.5.1 e)")
}

func TestPowerLossReleasesTheConnection(t *testing.T) {
	r := rigIn(t, etcs.L2, etcs.FS)
	r.step(kernel.Power{})
	assert.Equal(t, []kernel.RadioRequest{{Kind: kernel.RadioDisconnect, RBC: homeRBC}}, r.requests)
}
