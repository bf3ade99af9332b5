package capture_test

import (
	"errors"
	"io"
	"path/filepath"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
	"go.uber.org/goleak"

	"evcgw/bench/world"
	"evcgw/drivers/rig"
	"evcgw/hal/capture"
	"evcgw/hal/profile"
	"evcgw/kernel"
	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

// recording is a rig with a capture of it under way.
type recording struct {
	*world.World
	path   string
	writer *capture.Writer
}

func record(tb testing.TB, path string, wiring rig.Wiring, o capture.Options) recording {
	tb.Helper()
	return recordProfile(tb, "loopback", path, wiring, o)
}

func recordProfile(tb testing.TB, name, path string, wiring rig.Wiring, o capture.Options) recording {
	tb.Helper()
	if path == "" {
		path = filepath.Join(tb.TempDir(), "run.pcapng")
	}
	p, err := profile.Load(name)
	require.NoError(tb, err)
	r, err := rig.New(p, rig.Options{Wiring: wiring, Seed: 7})
	require.NoError(tb, err)
	o.Wait = wiring == rig.Memory && o.OnError == nil
	w, err := capture.Create(path, r.Gateway, capture.Header{Tool: "v0.0.0", Title: "a test", Profile: p.Pack(), Config: r.Config}, o)
	require.NoError(tb, err)
	return recording{world.New(r, world.Nominal()), path, w}
}

// trip starts a mission in level 2 and is stopped by the RBC.
func (r recording) trip(tb testing.TB) recording {
	tb.Helper()
	require.NoError(tb, r.Reach(tb.Context(), world.Start{Level: etcs.L2, Mode: etcs.FS, Speed: 60 * etcs.KMH}))
	require.NoError(tb, r.RBC("A").Send(language.MsgUnconditionalStop))
	require.NoError(tb, r.Run(tb.Context(), 2*time.Second))
	require.Equal(tb, etcs.TR, r.Mode())
	return r
}

func (r recording) close(tb testing.TB) string {
	tb.Helper()
	require.NoError(tb, errors.Join(r.Rig.Close(), r.writer.Close()))
	return r.path
}

func open(tb testing.TB, path string) *capture.Reader {
	tb.Helper()
	r, err := capture.Open(path)
	require.NoError(tb, err)
	tb.Cleanup(func() { require.NoError(tb, r.Close()) })
	return r
}

func readAll(r *capture.Reader) (records []capture.Record, err error) {
	for {
		record, err := r.Next()
		if errors.Is(err, io.EOF) {
			return records, nil
		} else if err != nil {
			return records, err
		}
		records = append(records, record)
	}
}

// play replays a capture under its own profile, with any change to the on-board.
func play(tb testing.TB, r *capture.Reader, change func(*kernel.Config)) (capture.Result, error) {
	tb.Helper()
	p, err := profile.Unpack(r.Header.Profile)
	require.NoError(tb, err)
	player := capture.NewPlayer(r)
	detached, err := rig.New(p, rig.Options{Wiring: rig.Detached, Radio: player.Radio, Configure: func(c *kernel.Config) {
		if *c = r.Header.Config; change != nil {
			change(c)
		}
	}})
	require.NoError(tb, err)
	return player.Play(tb.Context(), detached.Gateway)
}

func requireIdentical(tb testing.TB, r *capture.Reader) capture.Result {
	tb.Helper()
	result, err := play(tb, r, nil)
	require.NoError(tb, err)
	if result.First != nil {
		tb.Fatal(result.First)
	}
	return result
}
