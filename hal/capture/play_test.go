package capture_test

import (
	"context"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/bench/world"
	"evcgw/drivers/fault"
	"evcgw/drivers/rig"
	"evcgw/hal"
	"evcgw/hal/capture"
	"evcgw/hal/profile"
	"evcgw/kernel"
	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}

// One second of an on-board is recorded and replayed.
func Example() {
	dir := must(os.MkdirTemp("", "capture"))
	defer os.RemoveAll(dir) //nolint:errcheck // temporary
	path, ctx := filepath.Join(dir, "run.pcapng"), context.Background()

	p := must(profile.Load("loopback"))
	live := must(rig.New(p, rig.Options{}))
	writer := must(capture.Create(path, live.Gateway, capture.Header{Profile: p.Pack(), Config: live.Config}, capture.Options{Wait: true}))
	live.Enter(kernel.Power{On: true})
	fmt.Println(live.Advance(ctx, time.Second), live.Close(), writer.Close())

	reader := must(capture.Open(path))
	player := capture.NewPlayer(reader)
	detached := must(rig.New(must(profile.Unpack(reader.Header.Profile)), rig.Options{Wiring: rig.Detached, Radio: player.Radio}))
	result := must(player.Play(ctx, detached.Gateway))
	fmt.Println(result.Duration, "identical:", result.First == nil, reader.Close())
	// Output:
	// <nil> <nil> <nil>
	// 1s identical: true <nil>
}

func TestAMissionReplaysToIdenticalOutputs(t *testing.T) {
	path := record(t, "", rig.Memory, capture.Options{}).trip(t).close(t)
	result := requireIdentical(t, open(t, path))
	assert.False(t, result.Cut)

	records, err := readAll(open(t, path))
	require.NoError(t, err)
	kinds, links := map[capture.Kind]int{}, map[string]bool{}
	for _, r := range records {
		kinds[r.Kind]++
		links[r.Link] = true
	}
	for _, kind := range []capture.Kind{capture.Started, capture.Ticked, capture.Received, capture.Entered, capture.Stopped,
		capture.Sent, capture.RadioIndicated, capture.RadioRequested, capture.Recorded, capture.Announced} {
		assert.NotZero(t, kinds[kind], "records of kind %d", kind)
	}
	for _, link := range open(t, path).Header.Links {
		assert.True(t, links[link], "traffic on %s", link)
	}
	assert.Equal(t, kinds[capture.Started]+kinds[capture.Ticked]+kinds[capture.Received]+kinds[capture.Entered]+kinds[capture.Stopped], result.Inputs)
}

func TestFaultyWiresReplayToIdenticalOutputs(t *testing.T) {
	for _, port := range []string{rig.PortRTM, rig.PortBTM, rig.PortCAN, rig.PortOdometry} {
		t.Run(port, func(t *testing.T) {
			r := record(t, "", rig.Memory, capture.Options{})
			require.NoError(t, r.Reach(t.Context(), world.Start{Level: etcs.L2, Mode: etcs.FS, Speed: 60 * etcs.KMH}))
			r.Rig.Faults(port).Set(fault.Spec{Corrupt: 0.3, Drop: 0.1, Duplicate: 0.1})
			for range 10 {
				_ = r.RBC("A").Send(language.MsgGeneral) // fails while the connection is lost
				_, err := r.LayGroup(r.Antenna() + 20)
				require.NoError(t, err)
				require.NoError(t, r.Run(t.Context(), 3*time.Second))
			}
			r.Rig.Faults(port).Cut()
			require.NoError(t, r.Run(t.Context(), 50*time.Second))
			rejected := uint64(0)
			for _, link := range r.Rig.Gateway.Status().Links {
				rejected += link.Rejected
			}
			require.NotZero(t, rejected)
			requireIdentical(t, open(t, r.close(t)))
		})
	}
}

func TestARealTimeRunOnTheOSWireReplays(t *testing.T) {
	r := record(t, "", rig.OS, capture.Options{})
	require.NoError(t, r.Reach(t.Context(), world.Start{Level: etcs.L2, Mode: etcs.SB, Session: new(true)}))
	require.True(t, r.RBC("A").InSession())
	assert.Greater(t, requireIdentical(t, open(t, r.close(t))).Outputs, 20)
}

func TestAnotherOnBoardShowsTheFirstDifference(t *testing.T) {
	path := record(t, "", rig.Memory, capture.Options{}).trip(t).close(t)

	result, err := play(t, open(t, path), func(c *kernel.Config) { c.Engine++ })
	require.NoError(t, err)
	require.NotNil(t, result.First)
	assert.Contains(t, result.First.String(), "NID_ENGINE = 1 became NID_ENGINE = 2")
	assert.Nil(t, result.FirstEvent, "the journey is the same")

	result, err = play(t, open(t, path), func(c *kernel.Config) { c.Levels = []etcs.Level{etcs.L0, etcs.L1} })
	require.NoError(t, err)
	require.NotNil(t, result.FirstEvent)
	assert.Contains(t, result.FirstEvent.String(), "captured level L2")
	assert.Contains(t, result.FirstEvent.String(), "the driver presses")
}

// Each compared output, changed or taken away in turn, must be noticed.
func TestEveryKindOfOutputIsCompared(t *testing.T) {
	path := record(t, "", rig.Memory, capture.Options{}).trip(t).close(t)
	file := must(os.ReadFile(path))
	records := must(readAll(open(t, path)))
	packets := packetsOf(file)[1:] // after the header
	tried := map[string]bool{}
	for i, r := range records {
		key := fmt.Sprint(r.Kind, r.Link, r.Traffic.Kind)
		if r.Kind.IsInput() || r.Link == capture.RadioLink || r.Kind == capture.RadioIndicated || tried[key] {
			continue
		}
		tried[key] = true
		without := append(file[:packets[i].from:packets[i].from], file[packets[i].to:]...)
		result, err := play(t, readerOf(t, without), nil)
		require.NoError(t, err)
		require.NotNil(t, result.First, "without %v", &r)
		assert.Equal(t, r.Time, result.First.Input.Time)
	}
	assert.GreaterOrEqual(t, len(tried), 5)
}

func TestARotatedCaptureReplaysAsOne(t *testing.T) {
	whole := requireIdentical(t, open(t, record(t, "", rig.Memory, capture.Options{}).trip(t).close(t)))
	path := record(t, "", rig.Memory, capture.Options{RotateBytes: 20_000}).trip(t).close(t)
	assert.Equal(t, whole, requireIdentical(t, open(t, path)))

	second := capture.PartName(path, 1)
	assert.Equal(t, "run.1.pcapng", filepath.Base(second))
	later := open(t, second)
	assert.NotEmpty(t, must(readAll(later)))
	assert.False(t, later.Cut(), "reading goes on from any part to the end")
	_, err := play(t, open(t, second), nil)
	assert.ErrorContains(t, err, "this is part 1 of a rotated capture")

	third := capture.PartName(path, 2)
	require.NoError(t, os.Remove(third))
	_, err = play(t, open(t, path), nil)
	assert.ErrorContains(t, err, "run.2.pcapng, is missing")

	stranger := record(t, "", rig.Memory, capture.Options{RotateBytes: 20_000}).trip(t).close(t)
	require.NoError(t, os.Rename(capture.PartName(stranger, 2), third))
	_, err = play(t, open(t, path), nil)
	assert.ErrorContains(t, err, "is not the next part of this recording")
}

func BenchmarkRecordedTick(b *testing.B) {
	r := record(b, os.DevNull, rig.Memory, capture.Options{})
	require.NoError(b, r.Reach(b.Context(), world.Start{Level: etcs.L1, Mode: etcs.FS}))
	b.ReportAllocs()
	for b.Loop() {
		require.NoError(b, r.Step(b.Context()))
	}
	r.close(b)
}

// talkative is [answering] with further records, as a later kernel may be.
type talkative struct {
	answering
	records, heard int
}

func (k *talkative) Step(now time.Duration, in kernel.Input) *kernel.Outputs {
	out := k.answering.Step(now, in)
	if _, radio := in.(kernel.RadioEvent); radio {
		k.heard++
	}
	if len(out.Records) > 0 {
		out.Records = slices.Repeat(out.Records, k.records)
	}
	return out
}

func TestAKernelThatSaysMoreOrLessStillHearsAllOfTheRadio(t *testing.T) {
	for _, records := range []int{0, 2, 5} {
		k := &talkative{records: records}
		player, g := capture.NewPlayer(open(t, small(t))), hal.NewGateway(k, false)
		g.Attach("tiu-can", echo{}, func(p hal.Port, w hal.Wire) hal.Driver { return bare{echo{p, w}} })
		radio := g.Attach(capture.RadioLink, echo{}, player.Radio)
		result, err := player.Play(t.Context(), g)
		require.NoError(t, err)
		assert.NotNil(t, result.First, records)
		assert.Nil(t, result.FirstEvent, records)
		assert.Equal(t, 1, k.heard, records)
		assert.EqualValues(t, 1, g.Status().Links[radio].Rejected, records)
	}
}

// bare is a driver that is no radio.
type bare struct{ hal.Driver }
