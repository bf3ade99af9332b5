package kernel_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/kernel"
	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/jru"
	"evcgw/kernel/language"
	"evcgw/kernel/origin"
)

func (r *rig) sentTrain() etcs.TrainData {
	r.t.Helper()
	return language.Find[*language.TrainData](r.lastSent(language.MsgTrainData).Packets).Train
}

// changeTrain gives the configured train data, changed, from an external source.
func (r *rig) changeTrain(validate bool, change func(*etcs.TrainData)) {
	in := kernel.TrainDataChange{Data: r.cfg.Train, Validate: validate}
	change(&in.Data)
	r.step(in)
}

func longer(t *etcs.TrainData)  { t.Length = 400 }
func tilting(t *etcs.TrainData) { t.CantDeficiency = etcs.CD275 }

func TestNewTrainDataAreSentAndAwaitTheirAcknowledgement(t *testing.T) {
	r := rigIn(t, etcs.L2, etcs.FS)
	r.ignores[language.MsgTrainData] = true
	r.must(r.driver.TrainData(dmi.FieldValue{Label: dmi.FieldLength, Value: "350"}))
	assert.Equal(t, etcs.Distance(350), r.sentTrain().Length, "3.18.3.4")
	assert.Equal(t, []uint8{1}, r.sentTrain().NationalSystems, "3.18.3.2.2")
	assert.Equal(t, etcs.Distance(350), r.recorded(jru.TrainData)[0].Train.Data.Length)

	r.radio(language.MsgGeneral, plainLine(6000)[0])
	assert.Equal(t, []string{"4.8.3 [3]"}, r.clauses(kernel.EventRejected))
	r.loseConnection(homeRBC)
	r.settle()
	assert.Len(t, r.sentOf(language.MsgTrainData), 2, "3.18.3.4.2")
	r.receive(homeRBC, language.Message{ID: language.MsgTrainDataAck, Answers: r.lastSent(language.MsgTrainData).Time})
	r.radio(language.MsgGeneral, plainLine(6000)[0])
	assert.Len(t, r.clauses(kernel.EventRejected), 1)
}

func TestAnotherTrainCategoryDeletesWhatTheRBCSentAhead(t *testing.T) {
	r := rigIn(t, etcs.L0, etcs.UN)
	r.announceLevel(etcs.L2)
	r.must(r.driver.TrainData(dmi.FieldValue{Label: dmi.FieldAxleLoad, Value: "D4"}))
	r.drive(60, 500)
	r.expect(etcs.L2, etcs.TR) // 3.18.3.7 b
}

func TestMovingDuringDataEntryBrakes(t *testing.T) {
	for _, button := range []string{dmi.KeyTrainData, dmi.KeySR} {
		r := rigIn(t, etcs.L1, etcs.SR)
		r.choose(button)
		r.drive(5, 1)
		assert.True(t, r.train.ServiceBrake, button)
		r.stop()
		assert.True(t, r.train.ServiceBrake, "3.14.1.7.3")
		r.ack(dmi.AckBrake)
		assert.False(t, r.braking())
	}
}

func TestAnExternalChangeCountsAtOnce(t *testing.T) {
	r := rigIn(t, etcs.L2, etcs.FS)
	r.setSpeed(60)
	r.changeTrain(false, longer)
	assert.False(t, r.braking())
	assert.True(t, r.display().Status.Has(dmi.TrainDataChanged), "5.17.2.2 A1")
	assert.Equal(t, etcs.Distance(400), r.sentTrain().Length, "A7")
}

func TestAnExternalChangeOfCategoryStopsTheTrain(t *testing.T) {
	r := rigIn(t, etcs.L2, etcs.FS)
	r.setSpeed(60)
	r.changeTrain(false, tilting)
	assert.Equal(t, []string{"5.17.2.2"}, r.clauses(kernel.EventServiceBrake))
	assert.Zero(t, r.offeredAck())
	r.stop()
	assert.Empty(t, r.sentOf(language.MsgTrainData))
	r.ack(dmi.AckTrainDataChanged)
	assert.Equal(t, etcs.CD275, r.sentTrain().CantDeficiency)
	assert.Zero(t, r.permitted(), "3.18.3.7 a")
}

func TestAnExternalChangeIsValidated(t *testing.T) {
	r := rigIn(t, etcs.L2, etcs.SR)
	r.setSpeed(20)
	r.changeTrain(true, longer)
	assert.True(t, r.train.ServiceBrake, "S4")
	r.stop()
	r.ack(dmi.AckTrainDataChanged)
	assert.False(t, r.braking(), "A6")
	require.Equal(t, dmi.TrainDataWindow, r.display().Window.Title, "S6")
	r.must(r.driver.TrainData())
	assert.Equal(t, etcs.Distance(400), r.sentTrain().Length)
}

func TestAValidationWaitsForTheEndOfATrip(t *testing.T) {
	r := rigIn(t, etcs.L1, etcs.TR)
	r.changeTrain(true, longer)
	r.ack(dmi.AckTrip)
	assert.NotEqual(t, dmi.TrainDataWindow, r.display().Window.Title, "S1")
	r.start()
	assert.Equal(t, dmi.TrainDataWindow, r.display().Window.Title, "D4")
	r.must(r.driver.Home())
	r.drive(5, 1)
	assert.True(t, r.train.ServiceBrake, "the old train data are not to be run on")
}

func TestAnExternalChangeIsChecked(t *testing.T) {
	r := rigIn(t, etcs.L1, etcs.SR)
	r.changeTrain(false, func(d *etcs.TrainData) { d.Length = 5000 })
	r.choose(dmi.KeyShunting)
	r.changeTrain(false, longer)
	assert.Equal(t, []string{"A.3.11", "5.17.2.2"}, r.clauses(kernel.EventRejected))
	assert.Empty(t, r.recorded(jru.TrainData))
}

func TestTheRunningNumber(t *testing.T) {
	r := rigIn(t, etcs.L2, etcs.FS)
	r.must(r.driver.RunningNumber("4711"))
	assert.Equal(t, "4711", language.Find[*language.RunningNumber](r.lastSent(language.MsgPositionReport).Packets).Digits, "3.18.4.5.4")
	r.mark()
	r.radio(language.MsgGeneral, &language.RunningNumberFromRBC{Digits: "815"})
	assert.Empty(t, r.sent, "3.18.4.5.4.1")
	r.choose(dmi.KeyRunningNumber)
	assert.Equal(t, "815", r.display().Window.Fields[0].Value)
}

func TestATripInterruptsAChangeOfTrainData(t *testing.T) {
	r := rigIn(t, etcs.L1, etcs.FS)
	r.setSpeed(20)
	r.changeTrain(true, longer)
	r.group(tripOrder())
	r.stop()
	assert.True(t, r.train.ServiceBrake, "3.14.1.7.2")
	r.ack(dmi.AckTrainDataChanged) // 4.7.2: it could not be offered in PT
	r.ack(dmi.AckTrip)
	assert.False(t, r.braking(), "the train may be moved back")
	assert.NotEqual(t, dmi.TrainDataWindow, r.display().Window.Title, "5.17.2.2 S1")
	r.start()
	assert.Equal(t, dmi.TrainDataWindow, r.display().Window.Title, "5.17.2.2 S6")
}

func (r *rig) selectType(n uint8) { r.set(func(in *kernel.TrainInputs) { in.TrainType = n }) }

func TestTheTrainInterfaceSelectsATrainType(t *testing.T) { // 5.17
	r := rigIn(t, etcs.L2, etcs.FS)
	r.setSpeed(60)
	r.selectType(1)
	assert.Empty(t, r.recorded(jru.TrainData), "it is the one in use")
	r.selectType(2)
	assert.Equal(t, etcs.Distance(400), r.sentTrain().Length)
	assert.True(t, r.display().Status.Has(dmi.TrainDataChanged))
	r.selectType(0)
	r.selectType(2)
	assert.Len(t, r.recorded(jru.TrainData), 1, "a signal that drops out changes nothing")
	assert.False(t, r.braking())

	r.selectType(3)
	r.expect(etcs.L2, etcs.SF)
	assert.Contains(t, r.last(kernel.EventMode).Reason, "train type 3 of 2")
}

func TestASelectedTrainTypeIsValidatedIfTheVehicleIsSoConfigured(t *testing.T) {
	r := rigIn(t, etcs.L1, etcs.FS, func(c *kernel.Config) { c.ValidateTrainType = true })
	r.setSpeed(60)
	r.selectType(2)
	assert.Equal(t, []string{"5.17.2.2"}, r.clauses(kernel.EventServiceBrake))
	assert.Empty(t, r.recorded(jru.TrainData))
}

func TestASelectedTrainTypeIsProposedAtEachStartOfMission(t *testing.T) {
	r := newRig(t)
	r.selectType(2)
	r.reach(etcs.L1, etcs.SB)
	r.restart(kernel.No)
	r.prepare(etcs.L1)
	records := r.recorded(jru.TrainData)
	assert.Equal(t, etcs.Distance(400), records[len(records)-1].Train.Data.Length)
}

func TestASelectedTrainTypeWaitsForAModeThatTakesIt(t *testing.T) {
	r := rigIn(t, etcs.L1, etcs.NL)
	r.selectType(2)
	assert.Empty(t, r.events)
	r.set(func(in *kernel.TrainInputs) { in.NonLeading = false })
	r.wait(time.Second)
	r.prepare(etcs.L1)
	assert.Equal(t, etcs.Distance(400), r.recorded(jru.TrainData)[0].Train.Data.Length)
}

// withSingleTrain returns a train in SR whose driver has entered the type "Single".
func withSingleTrain(t *testing.T, changes ...func(*kernel.Config)) *rig {
	r := rigIn(t, etcs.L1, etcs.SR, changes...)
	r.set(func(in *kernel.TrainInputs) { in.EntryType = kernel.EntryFixed })
	r.must(r.driver.TrainData(dmi.FieldValue{Label: dmi.FieldTrainType, Value: "Single"}))
	r.must(r.driver.Home())
	return r
}

func TestFixedEntryProposesTheTypeThatIsToBeValidated(t *testing.T) { // DMI 11.7.3.3 S3-1
	r := withSingleTrain(t, func(c *kernel.Config) { c.ValidateTrainType = true })
	r.selectType(2)
	require.Equal(t, dmi.TrainDataWindow, r.display().Window.Title)
	assert.Equal(t, "Double", r.display().Window.Fields[0].Value)
}

func TestTheDisplayNamesTheTypeThatTheVehicleSelected(t *testing.T) {
	r := withSingleTrain(t)
	r.selectType(2)
	assert.Equal(t, "Double", r.viewed()[dmi.FieldTrainType])
	r.choose(dmi.KeyTrainData)
	assert.Equal(t, "Double", r.display().Window.Fields[0].Value)

	r.must(r.driver.Home())
	r.changeTrain(false, func(d *etcs.TrainData) { d.Length = 123 })
	r.choose(dmi.KeyTrainData)
	assert.Empty(t, r.display().Window.Fields[0].Value, "no type has these data")
}

func TestAnUnknownTrainTypeIsAFaultOfThePowerUp(t *testing.T) {
	r := newRig(t)
	r.selectType(3)
	r.step(kernel.Power{On: true})
	r.step(kernel.Isolation{})
	require.Equal(t, etcs.SF, r.mode())
	cause := r.last(kernel.EventMode)
	assert.Equal(t, "power", cause.Input)
	assert.Equal(t, origin.TrainInterface, cause.Origin.Source)
}
