package text_test

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"testing"
	"testing/iotest"
	"unicode/utf8"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"evcgw/hal/text"
)

func TestEveryEncodingAndLineEndGivesTheSameText(t *testing.T) {
	want := strings.Repeat("title: Zürich – Genève\n\nspeed: 40\n", 300)
	for name, enc := range map[string]encoding.Encoding{
		"UTF-8":             unicode.UTF8,
		"UTF-8, mark":       unicode.UTF8BOM,
		"UTF-16LE":          unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
		"UTF-16BE":          unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		"UTF-16LE, mark":    unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		"UTF-16BE, mark":    unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		"UTF-32LE":          utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM),
		"UTF-32LE, mark":    utf32.UTF32(utf32.LittleEndian, utf32.UseBOM),
		"UTF-32BE, mark":    utf32.UTF32(utf32.BigEndian, utf32.UseBOM),
		"Windows code page": charmap.Windows1252,
	} {
		for _, end := range []string{"\n", "\r", "\r\n", "\r\r\n"} {
			t.Run(fmt.Sprintf("%s %q", name, end), func(t *testing.T) {
				saved, err := enc.NewEncoder().String(strings.ReplaceAll(want, "\n", end))
				require.NoError(t, err)
				for _, source := range []io.Reader{strings.NewReader(saved), iotest.OneByteReader(strings.NewReader(saved))} {
					r := text.NewReader(source)
					require.NoError(t, iotest.TestReader(r, []byte(want)))
					assert.Equal(t, enc == charmap.Windows1252, r.Guessed())
				}
			})
		}
	}
}

func TestShortAndJoinedFiles(t *testing.T) {
	for saved, want := range map[string]string{
		"": "", "a": "a", "a\x00": "a", "\xFF\xFE": "", "a\r\r": "a\n\n", "\xC3": "Ã",
		"\uFEFFa\r\n\uFEFFb\r\n\x1A": "a\nb\n",
	} {
		got, err := io.ReadAll(text.NewReader(strings.NewReader(saved)))
		require.NoError(t, err)
		assert.Equal(t, want, string(got), "%q", saved)
	}
}

func TestReadErrorIsPassedOn(t *testing.T) {
	broken := errors.New("broken")
	_, err := io.ReadAll(text.NewReader(io.MultiReader(strings.NewReader("a"), iotest.ErrReader(broken))))
	assert.ErrorIs(t, err, broken)
}

func TestForeignTextStaysText(t *testing.T) {
	assert.Equal(t, `a\x1b[2J\n\u202e\xff`, text.Line("a\x1b[2J\n\u202e\xff"))
	assert.Equal(t, "é\n\\t", text.Lines("é\n\t"))
	assert.Equal(t, "' =1+1", text.Cell(" =1+1"))
	assert.Equal(t, "1+1", text.Cell("1+1"))
}

func FuzzReader(f *testing.F) {
	f.Add([]byte("a\r\r\nb\xE9\r"))
	f.Add([]byte("\xFF\xFEa\x00\r\x00"))
	f.Fuzz(func(t *testing.T, saved []byte) {
		got, err := io.ReadAll(text.NewReader(bytes.NewReader(saved)))
		require.NoError(t, err)
		require.True(t, utf8.Valid(got))
		require.NotContains(t, string(got), "\r")
	})
}

func ExampleNewReader() {
	savedByNotepad := "\xFF\xFE9\x000\x00\r\x00\n\x00"
	if _, err := io.Copy(os.Stdout, text.NewReader(strings.NewReader(savedByNotepad))); err != nil {
		fmt.Println(err)
	}
	// Output: 90
}

func TestAByteIsFoundAtEveryPlaceOfALongLine(t *testing.T) {
	for special, want := range map[string]string{"\r": "\n", "\x1A": "", "\xE9": "é", "\t": "\t", "\x7F": "\x7F"} {
		for at := range 20 {
			before, after := strings.Repeat("a", 8+at), strings.Repeat("b", 20-at)
			got, err := io.ReadAll(text.NewReader(strings.NewReader(before + special + after)))
			require.NoError(t, err)
			require.Equal(t, before+want+after, string(got))
			require.Equal(t, special == "\xE9", text.BeyondASCII(before+special+after))
		}
	}
}
