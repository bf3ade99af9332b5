package position_test

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/position"
)

func newTrain() *position.Train {
	t := position.New(position.Config{AntennaToCabA: 3, AntennaToCabB: 17, FixedError: 5, RelativeError: 0.05})
	t.Move(0, 0, 0)
	return t
}

// pass runs over a group at an odometer reading, with cab A leading.
func pass(t *position.Train, id etcs.GroupID, at etcs.Distance, sense position.Sense) {
	t.Move(at, etcs.Speed(position.SenseOf(at-t.Odometer())), 0)
	t.Pass(position.Passage{ID: id, Odometer: at, At: t.Antenna().Estimated, Accuracy: 2, Sense: sense, Crossed: t.Running()})
}

func TestIntervalGrowsWithThePathInEitherDirection(t *testing.T) {
	train := newTrain()
	pass(train, 1, 100, position.Along)
	train.Move(300, 10, 0)
	assert.Equal(t, etcs.Span{MinSafe: 286, Estimated: 303, MaxSafe: 320}, train.Front())
	train.Move(100, -10, 0)
	assert.Equal(t, etcs.Span{MinSafe: 76, Estimated: 103, MaxSafe: 130}, train.Front())
}

func TestTruePositionStaysInsideTheInterval(t *testing.T) {
	for seed := range uint64(200) {
		random := rand.New(rand.NewPCG(seed, 0))
		between := func(low, high float64) etcs.Distance { return etcs.Distance(low + random.Float64()*(high-low)) }
		train := newTrain()
		var antenna, odometer, group etcs.Distance // towards cab A; group is the LRBG's nominal place
		for step := range 300 {
			measured := between(-20, 60)
			odometer += measured
			antenna += measured * between(0.95, 1.05)
			train.Move(odometer, etcs.Speed(measured), 0)
			if step == 0 || random.IntN(25) == 0 {
				group = antenna + between(-2, 2)
				train.Pass(position.Passage{ID: etcs.GroupID(step), Odometer: odometer, At: between(-1e4, 1e4), Accuracy: 2, Sense: position.Along})
			}
			if random.IntN(40) == 0 {
				train.Orient(random.IntN(2) == 0)
			}
			truth := antenna + 3 - group
			if !train.CabALeads() {
				truth = group - (antenna - 17)
			}
			lrbg, _ := train.LRBG()
			front := train.Front().Shift(-lrbg.At)
			require.True(t, front.MinSafe <= truth && truth <= front.MaxSafe, "seed %d step %d: %v outside %+v", seed, step, truth, front)
		}
	}
}

func TestPreviousGroupOfASingleBalise(t *testing.T) {
	train := newTrain()
	pass(train, 1, 100, 0)
	assert.Equal(t, etcs.UnknownGroup, train.Report().Previous, "3.4.2.3.3.3")
	assert.Equal(t, position.Undetermined, train.Report().Orientation)

	pass(train, 2, 200, 0)
	assert.Equal(t, etcs.GroupID(1), train.Report().Previous, "3.4.2.3.3.2")
	assert.Equal(t, position.Nominal, train.Report().Running)

	train.Move(250, 1, 0)
	pass(train, 2, 200, 0)
	assert.Equal(t, etcs.GroupID(1), train.Report().Previous, "3.4.2.3.3.5")
	assert.Equal(t, position.Reverse, train.Report().Running)
}

func TestPreviousGroupIsUnknownAfterReversing(t *testing.T) {
	train := newTrain()
	pass(train, 2, 200, 0)
	pass(train, 1, 100, 0)
	assert.Equal(t, etcs.UnknownGroup, train.Report().Previous, "3.4.2.3.3.4")
}

func TestAmbiguousAssignmentIsRefused(t *testing.T) {
	train := newTrain()
	for i, id := range []etcs.GroupID{1, 9, 2, 9} {
		pass(train, id, etcs.Distance(100*(i+1)), 0)
		train.MarkReported()
	}
	assert.ErrorContains(t, train.Assign(9, true), "after different groups", "reported after 1 and after 2")
	assert.ErrorContains(t, train.Assign(3, true), "unknown")
	assert.NoError(t, train.Assign(2, false))
	g, _ := train.Find(2)
	assert.Equal(t, position.Against, g.Sense)
}

func TestEightReportedGroupsOutliveManyUnreportedOnes(t *testing.T) {
	train := newTrain()
	for id := range etcs.GroupID(100) {
		pass(train, id, etcs.Distance(100*(id+1)), position.Along)
		if id < 9 {
			train.MarkReported()
		}
	}
	for id := range etcs.GroupID(100) {
		_, found := train.Find(id)
		assert.Equal(t, id >= 1 && id <= 8 || id >= 91, found, "group %d", id)
	}
}
