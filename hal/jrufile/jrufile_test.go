package jrufile_test

import (
	"bytes"
	"errors"
	"flag"
	"fmt"
	"io"
	"io/fs"
	"log"
	"os"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.uber.org/goleak"

	"evcgw/hal/jrufile"
	"evcgw/kernel/etcs"
	"evcgw/kernel/jru"
	"evcgw/kernel/language"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

const sample = "testdata/version2.jru"

func Example() {
	file, err := os.ReadFile("testdata/version1.jru")
	if err != nil {
		log.Fatal(err)
	}
	r, err := jrufile.NewReader(bytes.NewReader(file))
	if err != nil {
		log.Fatal(err)
	}
	for data, err := r.Next(); err == nil; data, err = r.Next() {
		record, _ := jru.Decode(data)
		fmt.Println(record.Time.Format(time.TimeOnly), record.Kind)
	}
	// Output:
	// 12:00:00 General message
	// 12:00:01 Start displaying plain text message
	// 12:00:02 Emergency brake command state
}

func threeRecords(t testing.TB) (records [][]byte) {
	for i, r := range []jru.Record{{Kind: jru.General}, {Kind: jru.StartPlainText, Text: "Slow"}, {Kind: jru.EmergencyBrake, On: true}} {
		r.Header = jru.Header{Time: time.Date(2026, 3, 1, 12, 0, i, 0, time.UTC), Version: language.V20, Level: etcs.L1}
		data, err := new(jru.Encoder).Append(nil, &r)
		require.NoError(t, err)
		records = append(records, data)
	}
	return records
}

func written(t testing.TB) []byte {
	path := filepath.Join(t.TempDir(), "run.jru")
	w, err := jrufile.Create(path, jrufile.Options{})
	require.NoError(t, err)
	for _, record := range threeRecords(t) {
		w.Record(0, record)
	}
	require.NoError(t, w.Close())
	file, err := os.ReadFile(path)
	require.NoError(t, err)
	return file
}

// read returns the records, how many stretches were damaged, and whether the file is cut.
func read(t testing.TB, file []byte) (records [][]byte, damaged int, cut bool) {
	r, err := jrufile.NewReader(bytes.NewReader(file))
	require.NoError(t, err)
	for records = [][]byte{}; ; {
		switch data, err := r.Next(); {
		case errors.Is(err, io.EOF):
			return records, damaged, r.Cut()
		case errors.As(err, new(*jrufile.DamageError)):
			damaged++
		default:
			require.NoError(t, err)
			records = append(records, slices.Clone(data))
		}
	}
}

var update = flag.Bool("update", false, "write the sample")

func TestVersion2IsWrittenAsItsSample(t *testing.T) {
	if *update {
		require.NoError(t, os.WriteFile(sample, written(t), 0o644))
	}
	want, err := os.ReadFile(sample)
	require.NoError(t, err)
	assert.Equal(t, want, written(t))
}

func TestAFileCutAtAnyByteKeepsItsCompleteRecords(t *testing.T) {
	file, all := written(t), threeRecords(t)
	ends := []int{9}
	for _, record := range all {
		ends = append(ends, ends[len(ends)-1]+len(record)+4)
	}
	for n := range len(file) + 1 {
		records, damaged, cut := read(t, file[:n])
		complete, atAnEnd := slices.BinarySearch(ends, n)
		if !atAnEnd {
			complete = max(complete-1, 0)
		}
		require.Equal(t, all[:complete], records, "%d bytes", n)
		require.Zero(t, damaged, "%d bytes", n)
		require.Equal(t, !atAnEnd, cut, "%d bytes", n)
	}
}

func TestDamageCostsOnlyItsRecord(t *testing.T) {
	file, all := written(t), threeRecords(t)
	from := 9 + len(all[0]) + 4
	for bit := range 8 * (len(all[1]) + 4) {
		broken := slices.Clone(file)
		broken[from+bit/8] ^= 1 << (bit % 8)
		records, damaged, cut := read(t, broken)
		require.Equal(t, [][]byte{all[0], all[2]}, records, "bit %d", bit)
		require.True(t, damaged == 1 && !cut)
	}
}

func TestBareRecordsAreRead(t *testing.T) {
	all := threeRecords(t)
	records, damaged, cut := read(t, slices.Concat(all...))
	assert.Equal(t, all, records)
	assert.True(t, damaged == 0 && !cut)
}

func TestOtherFilesAreRefused(t *testing.T) {
	_, err := jrufile.NewReader(bytes.NewReader([]byte("time_s,position_m\n")))
	assert.ErrorIs(t, err, jrufile.ErrFormat)
	_, err = jrufile.NewReader(bytes.NewReader([]byte("EVCGWJRU\x03")))
	assert.EqualError(t, err, "the JRU file has format version 3, and this evcgw reads versions 1 to 2")
}

func TestNothingIsOverwrittenUnasked(t *testing.T) {
	path := filepath.Join(t.TempDir(), "run.jru")
	require.NoError(t, os.WriteFile(path, []byte("a precious recording"), 0o644))
	_, err := jrufile.Create(path, jrufile.Options{})
	assert.ErrorIs(t, err, fs.ErrExist)
	content, _ := os.ReadFile(path)
	assert.Equal(t, "a precious recording", string(content))

	w, err := jrufile.Create(path, jrufile.Options{Overwrite: true})
	require.NoError(t, err)
	require.NoError(t, w.Close())
	content, _ = os.ReadFile(path)
	assert.Equal(t, "EVCGWJRU\x02", string(content))
}

func TestAFullDiskIsReportedAtOnce(t *testing.T) {
	if _, err := os.Stat("/dev/full"); err != nil {
		t.Skip("needs /dev/full")
	}
	reported := make(chan error, 1)
	w, err := jrufile.Create("/dev/full", jrufile.Options{OnError: func(err error) { reported <- err }})
	require.NoError(t, err)
	err = <-reported
	assert.ErrorContains(t, err, "no space left on device")
	w.Record(0, threeRecords(t)[0])
	assert.Equal(t, err, w.Close())
}

func FuzzReader(f *testing.F) {
	f.Add(written(f))
	f.Add(slices.Concat(threeRecords(f)...))
	f.Fuzz(func(t *testing.T, file []byte) {
		if _, err := jrufile.NewReader(bytes.NewReader(file)); err == nil {
			records, _, _ := read(t, file)
			require.LessOrEqual(t, len(slices.Concat(records...)), len(file))
		}
	})
}
