package source_test

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/bench/source"
	"evcgw/kernel/jru"
)

// bareRecords returns the records of the sample, each by itself.
func bareRecords(tb testing.TB) (records []string) {
	tb.Helper()
	for rest := sample(tb, "bare-subset027-with-header.jru")[len("DOWNLOAD UNIT 01"):]; rest != ""; {
		length := jru.Length([3]byte([]byte(rest)))
		records, rest = append(records, rest[:length]), rest[length:]
	}
	return records
}

// story returns the time, the outputs and the bits of each item.
func story(items []*source.Item) (out []string) {
	for _, it := range items {
		o := it.Recorded.Outputs
		line := fmt.Sprintf("%d %v %.0f %v/%v %s %X", it.Recorded.Number, *it.Time, it.Speed.KMH(), *o.Level, *o.Mode, it.Kind, it.Data)
		if o.ServiceBrake != nil {
			line += fmt.Sprint(" service brake ", *o.ServiceBrake)
		}
		if o.Permitted != nil {
			line += fmt.Sprintf(" permitted %.0f", o.Permitted.KMH())
		}
		out = append(out, line)
	}
	return out
}

func TestOneRecordingInEveryForm(t *testing.T) {
	records, export := bareRecords(t), sample(t, "jru-export.csv")
	items, notices := heard(t, strings.Join(records, ""))
	want := story(items)
	require.Len(t, want, len(records))
	assert.Empty(t, notices)
	assert.Contains(t, want, "64 2m13.8s 36 L1/FS odometry  service brake true")
	assert.Equal(t, "record 64", items[63].Where())

	var list strings.Builder
	for _, record := range records {
		fmt.Fprintf(&list, "%X\n", record)
	}
	for name, file := range map[string]string{
		"a header":           sample(t, "bare-subset027-with-header.jru"),
		"a long text header": strings.Repeat("Unit 7, download of Monday\r\n", 400) + strings.Join(records, ""),
		"bytes before each":  "\xAA\x55\x00\x01" + strings.Join(records, "\xAA\x55\x00\x01"),
		"bytes after each":   strings.Join(records, "\x12\x34") + "\x12\x34",
		"a table":            export,
		"a list in hex":      list.String(),
		"columns of no name": "a,b,c,d,e,f,g,h,i,j,k,l,m,n" + export[strings.Index(export, "\n"):],
	} {
		items, _ := heard(t, file)
		assert.Equal(t, want, story(items), name)
	}
}

func TestTableWithoutWholeRecords(t *testing.T) {
	whole, _ := heard(t, sample(t, "jru-export.csv"))
	rows := strings.Split(sample(t, "jru-export.csv"), "\n")
	for i, it := range whole {
		rows[i+1] = regexp.MustCompile(`[0-9A-F]{78,}`).ReplaceAllString(rows[i+1], upper(it.Data))
	}
	items, notices := heard(t, strings.Join(rows, "\n"))
	assert.Equal(t, story(whole), story(items))
	assert.Empty(t, notices)
	assert.Equal(t, []any{jru.DriverAction, uint8(35), false}, []any{items[12].Recorded.Kind, items[12].Recorded.Code, items[12].Recorded.Whole})
	assert.Equal(t, whole[63].Recorded.LRBG, items[63].Recorded.LRBG)

	items, _ = heard(t, "Date;Time;V_TRAIN;M_LEVEL;Mode;SB\n;;;-;;-\n31.01.2024;23:59:59;40;2;Full Supervision;0\n02.02.2024;00:00:00;41;3,0;1.0;applied\n")
	assert.Equal(t, []string{"1 0s 40 L1/FS odometry  service brake false", "2 24h0m1s 41 L2/OS odometry  service brake true"}, story(items))
	assert.Equal(t, `line 3: mode: "XX" is no mode, such as FS or Full Supervision`, brief(t, "time,level,mode\n0,1,FS\n1,1,XX\n")[1])
}

func TestCellsOverruleTheirRecord(t *testing.T) {
	items, notices := heard(t, strings.Replace(sample(t, "jru-export.csv"), "state,L1,FS", "state,L1,OS", 1))
	assert.Contains(t, story(items), "64 2m13.8s 36 L1/OS odometry  service brake true")
	assert.Contains(t, notices, "line 65: the row's cells differ from the record in its hex")
}

func TestDamagedRecordsAreNamedAndTheOthersRead(t *testing.T) {
	records := bareRecords(t)
	got := brief(t, strings.Join(records[:9], "")+"\x00\x00\x00"+strings.Join(records[9:], ""))
	require.Len(t, got, len(records)+1)
	assert.Contains(t, got[9], "3 damaged bytes at offset")

	items, notices := heard(t, strings.Join(records, "")+records[0]+records[30][:20])
	assert.Equal(t, items[len(records)-1].Time, items[len(records)].Time)
	assert.Contains(t, notices, "the recorder's clock goes back")
	assert.Contains(t, notices, "stops short")
}

func TestRecordWithAnOverlongTelegramIsRefused(t *testing.T) {
	record, err := jru.Decode([]byte(bareRecords(t)[0]))
	require.NoError(t, err)
	var file []byte
	for _, size := range []int{104, 105, 104} {
		record.Kind, record.Data = jru.FromBalise, []byte("\xA0\x00\x7F\x80\x20\x00\xBF"+strings.Repeat("\xFF", size-7))
		file, err = new(jru.Encoder).Append(file, &record)
		require.NoError(t, err)
	}
	items, _ := read(string(file), source.Options{})
	require.Len(t, items, 3)
	assert.NoError(t, items[0].Err)
	assert.EqualError(t, items[1].Err, "the record's telegram has 105 bytes, and the longest has 104")
	assert.Nil(t, items[1].Data)
	assert.NoError(t, items[2].Err)
}

func FuzzRecords(f *testing.F) {
	records := bareRecords(f)
	f.Add("head" + strings.Join(records[30:36], "\x01"))
	f.Add(sample(f, "jru-export.csv")[:600])
	f.Add("time,level,mode,nid_message,detail,lrbg,d_lrbg_m,q_dlrbg,rbc,hex\n0,1,FS,11,19,84/1,5,1,84/2,\n1,1,FS,9,,,,,," + message)
	f.Fuzz(fuzzItems)
}
