package source_test

import (
	"bytes"
	"compress/gzip"
	"encoding/base64"
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/bench/source"
	"evcgw/drivers/btm"
	"evcgw/drivers/btm/airgap"
	"evcgw/hal"
)

var formats = []airgap.Format{airgap.Short, airgap.Long}

func TestEverySpellingGivesTheSameUserBits(t *testing.T) {
	for _, f := range formats {
		user, shaped := forms(t, f, first)
		for bits, data := range map[int][]byte{f.UserBits(): user, f.Bits(): shaped} {
			spaced := fmt.Sprintf("% x", data)
			var packed bytes.Buffer
			z := gzip.NewWriter(&packed)
			fmt.Fprintln(z, spaced)
			require.NoError(t, z.Close())
			for name, file := range map[string]string{
				"upper":         upper(data),
				"spaced":        "  " + spaced + " \r\n",
				"colons":        strings.ReplaceAll(spaced, " ", ":"),
				"dashes":        strings.ReplaceAll(spaced, " ", "-"),
				"tabs":          strings.ReplaceAll(spaced, " ", "\t"),
				"semicolons":    strings.ReplaceAll(spaced, " ", ";"),
				"0x":            fmt.Sprintf("%#x", data),
				"0x each":       fmt.Sprintf("% #X", data),
				"array":         strings.TrimPrefix(fmt.Sprintf("%#v", data), "[]byte"),
				"escapes":       `\x` + strings.ReplaceAll(spaced, " ", `\x`),
				"quoted":        `"` + upper(data) + `";`,
				"comments":      "# one\n\n// two\n;;\n" + upper(data) + " # three\n",
				"title":         "Telegrams of the east line\n\n" + upper(data),
				"column":        "Export\nHEX\n" + upper(data),
				"named":         "BG 12: " + spaced,
				"name cell":     "BG12;" + upper(data),
				"16 a line":     wrapped(data, 16),
				"10 a line":     wrapped(data, 10),
				"base64":        base64.StdEncoding.EncodeToString(data),
				"base64 URL":    base64.RawURLEncoding.EncodeToString(data),
				"bits":          bitString(data, bits),
				"bits, bytes":   strings.Trim(fmt.Sprintf("%08b", data), "[]"),
				"bits, 0b":      "0b" + bitString(data, bits),
				"binary":        string(data),
				"gzip":          packed.String(),
				"JSON":          `{"Hex": "` + upper(data) + `"}`,
				"pretty JSON":   "[\n  {\n    \"hex\": \"" + upper(data) + "\"\n  }\n]\n",
				"UTF-16":        "\xFF\xFE" + strings.Join(strings.Split(spaced+"\r\n", ""), "\x00") + "\x00",
				"trailing NULs": upper(data) + "\n\x00\x00\x00\x00\x00\x00\x00\x00",
			} {
				assert.Equal(t, []string{"balise " + upper(user)}, brief(t, file), "%d bits, %s", bits, name)
			}
		}
	}
}

func TestRotatedInvertedAndRepeatedTelegrams(t *testing.T) {
	for _, c := range []struct {
		f           airgap.Format
		start, bits int
		form        string
	}{
		{airgap.Long, 23, 1023, "long, shaped, starts at bit 1000, inversion bit set"},
		{airgap.Short, 0, 1024, "short, shaped, found in 128 bytes, inversion bit set"},
		{airgap.Short, 1, 470, "short, shaped, found in 59 bytes, starts at bit 340, inversion bit set"},
		{airgap.Long, 0, 2048, "long, shaped, found in 256 bytes, inversion bit set"},
	} {
		user, shaped := forms(t, c.f, first)
		stream := strings.Repeat(bitString(shaped, c.f.Bits()), 5)[c.start:][:c.bits]
		items, err := read(strings.NewReplacer("0", "1", "1", "0").Replace(stream), source.Options{})
		require.NoError(t, err)
		require.Len(t, items, 1, c.form)
		assert.Equal(t, user, items[0].Data)
		assert.Equal(t, c.form, items[0].Form())
	}
}

func TestKindFollowsContentUnlessGiven(t *testing.T) {
	zeros := strings.Repeat("0", 54)
	assert.Equal(t, []string{"balise " + first, "radio " + message, "balise " + second, "radio " + message[:18], "balise " + zeros},
		brief(t, strings.Join([]string{first, message, second, message[:18], zeros}, "\n")))
	items, err := read(first, source.Options{Kind: source.Radio})
	require.NoError(t, err)
	assert.Equal(t, source.Radio, items[0].Kind)
}

func TestItemsThatLostTheirLineEnds(t *testing.T) {
	shortUser, shortShaped := forms(t, airgap.Short, first)
	longUser, longShaped := forms(t, airgap.Long, second)
	short, long := "balise "+upper(shortUser), "balise "+upper(longUser)
	assert.Equal(t, []string{long, short, "radio " + message, short, long, long},
		brief(t, upper(longShaped)+upper(shortShaped)+message+upper(shortUser)+upper(longUser)+upper(longShaped)))
	assert.Equal(t, []string{short, short, short}, brief(t, strings.Repeat(upper(shortUser), 3)))
	assert.Equal(t, []string{"balise " + first, "radio " + message}, brief(t, `{"hex":"`+first+`"}{"hex":"`+message+`"}`))
}

func TestPairsAreCheckedAgainstEachOther(t *testing.T) {
	user, shaped := forms(t, airgap.Long, first)
	shortUser, _ := forms(t, airgap.Short, first)
	other, _ := forms(t, airgap.Long, second)
	good, bad := "balise "+upper(user), source.ErrMismatch.Error()
	in64 := base64.StdEncoding.EncodeToString(shaped)
	assert.Equal(t, []string{good, good, good, good, "line 5: " + bad}, brief(t, fmt.Sprintf(
		"%X;%s;\n%X,%X\n%X\t%X\n%s;%X\n%X;%X;0\n", user, in64, shaped, user, shortUser, shaped, first, shaped, other, shaped)))
	assert.Equal(t, []string{good, "line 3: " + bad, good}, brief(t, fmt.Sprintf(
		"deshaped;shaped;errorcode\n%X;%s;0\n%X;%X;18\n;%X;0\n", user, in64, other, shaped, shaped)))
}

func TestOneBadItemLeavesTheOthers(t *testing.T) {
	user, shaped := forms(t, airgap.Long, first)
	flipped := bytes.Clone(shaped)
	flipped[40] ^= 4
	for bad, want := range map[string]string{
		upper(flipped):                          "wrong check bits",
		strings.TrimSpace(wrapped(flipped, 16)): "wrong check bits",
		upper(shaped[:120]):                     "120 bytes are too many for user bits",
		upper(user)[1:]:                         "207 hex digits are not whole bytes",
		"A0G" + upper(user)[3:]:                 "character 3, 'G', is not a hex digit",
		"notatelegram":                          `"notatelegram" is no telegram or message`,
		"9,0021E+15":                            "rounded by a spreadsheet",
		"1.5,20,40,balise," + first:             "no header above it",
		strings.Repeat("A", source.MaxLine+2):   "longer than the limit of 1 MiB",
	} {
		got := brief(t, first+"\n"+bad+"\n"+second)
		require.Len(t, got, 3, want)
		assert.Equal(t, []string{"balise " + first, "balise " + second}, []string{got[0], got[2]})
		assert.Regexp(t, "^line 2: ", got[1])
		assert.Contains(t, got[1], want)
	}
}

func TestKeywordFiles(t *testing.T) {
	user, shaped := forms(t, airgap.Long, first)
	shortUser, shortShaped := forms(t, airgap.Short, second)
	head := ".FILETYPE Encoded_Telegrams\n.KEYWORD 675360\n.DATE 01/02/03\n"
	tgm := head + ".NROFTGMS 2\n.TGMID A\n.TGML " + wrapped(shaped, 16) + ".TGMID B\n.TGMS\n" + wrapped(shortShaped, 16) + head
	log := "Reader log\nread at 2009\xC4\xEA\n\n.FILETYPE Balise_Telegrams\n.TGML " + wrapped(shaped, 16) +
		"\n.FILETYPE User_Data\n.DATAL " + wrapped(user, 16) + "\nExtracting telegrams\nQ_UPDOWN 1 (1)\nFF: END TELEGRAM\n"
	long, short := "balise "+upper(user), "balise "+upper(shortUser)
	for _, end := range []string{"\n", "\r\n", "\r\r\n", "\r", ""} {
		assert.Equal(t, []string{long, short}, brief(t, strings.ReplaceAll(tgm, "\n", end)), "%q", end)
		assert.Equal(t, []string{long, long}, brief(t, strings.ReplaceAll(log+log, "\n", end)), "%q", end)
	}
	items, err := read(tgm, source.Options{})
	require.NoError(t, err)
	assert.Equal(t, "B", items[1].Label)

	compiled := fmt.Sprintf("[HEADER]\n.FILETYPE=user data\n[0]\n.USERDATA=.DATAL % X\n.CRC16D=BC 93\n.TELEGRAM=.TGML % X\n", user, shaped)
	assert.Equal(t, []string{long, long}, brief(t, compiled+compiled))
	assert.Equal(t, []string{short}, brief(t, ".datas "+wrapped(shortUser, 16)))
	assert.Equal(t, []string{"line 6: .TGML is followed by 32 bytes, not 128", "line 4: .NROFTGMS announces 2 telegram(s), but 1 follow"},
		brief(t, head+".NROFTGMS 2\n.TGMID\n.TGML "+wrapped(shaped[:32], 16)))
	assert.Equal(t, []string{"line 1: 'O' in line 2 is not a hex digit"}, brief(t, ".TGMS "+wrapped(shortShaped[:16], 16)+"O0 "+wrapped(shortShaped[17:], 16)))
	assert.Equal(t, []string{"line 1: " + source.ErrMismatch.Error()}, brief(t, ".TGML "+wrapped(shaped, 16)+".DATAS "+wrapped(shortUser, 16)))
}

// recording is a wire that keeps its bytes.
type recording struct{ bytes.Buffer }

func (r *recording) Send(t hal.Traffic) { r.Write(t.Data) }

func TestSerialDump(t *testing.T) {
	user, _ := forms(t, airgap.Short, first)
	var line recording
	fake := btm.NewFake(lineBTM, &line)
	for range 4 {
		require.NoError(t, fake.Pass(0, 0, user))
	}
	size := line.Len() / 4
	line.Bytes()[2*size+9] ^= 0x80
	assert.Equal(t, []string{"balise " + upper(user), fmt.Sprintf("byte %d: frame has a wrong checksum", 3*size-7), "balise " + upper(user)},
		brief(t, line.String()[7:]))

	_, err := read(line.String(), source.Options{})
	assert.ErrorContains(t, err, "needs the profile")
}

// endless repeats one byte.
type endless byte

func (e endless) Read(p []byte) (int, error) {
	for i := range p {
		p[i] = byte(e)
	}
	return len(p), nil
}

func TestFilesThatAreRefusedAsAWhole(t *testing.T) {
	for want, file := range map[string]io.Reader{
		"line 1: the line is longer than the limit": endless('9'),
		"holds no frame of the profile's BTM":       endless(0),
		"save the sheet as CSV":                     strings.NewReader("PK\x03\x04...."),
		"columns 1 and 3 are both":                  strings.NewReader("hex,kind,HEX\n"),
		"but not its bits":                          strings.NewReader("Reader log\nQ_UPDOWN   1 (1)\nM_VERSION  16 (10)\n"),
		"none of the lines holds":                   strings.NewReader("Dear colleague,\nthe file\nis attached.\n"),
		"this is a table of numbers":                strings.NewReader("Zeit;Weg;Tempo\n0;0;0\n10,5;100;20\n"),
		"does not name two of the columns":          strings.NewReader("time_ms,position_m\n0,0\n"),
		"is in another unit":                        strings.NewReader("position_cm,hex\n"),
		"has lost its line ends":                    strings.NewReader("time_s,kind,hex0,balise," + first + "1,balise," + second),
	} {
		s, err := source.Open(file, source.Options{BTM: &lineBTM})
		if err == nil {
			for range s.Items() {
				t.Error("an item in spite of:", want)
			}
			err = s.Err()
		}
		assert.ErrorContains(t, err, want)
	}
}

func Example() {
	file := "Run 7, east line\nPosition (m);Hex\n1.179,5;a0:00:7f:80:20:00:bf:c0\n1.300;oops\n"
	s, err := source.Open(strings.NewReader(file), source.Options{})
	if err != nil {
		fmt.Println(err)
		return
	}
	for it := range s.Items() {
		fmt.Printf("%s, %v m: %X %v\n", it.Where(), *it.Position, it.Data, it.Err)
	}
	// Output:
	// line 3, 1179.5 m: A0007F802000BFC0 <nil>
	// line 4, 1300 m:  "oops" is no telegram or message in hex, base64 or bits
}
