package dmi

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"
)

func TestHiddenLinesAreThoseBeyondTheDisplay(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var texts []Text
		for _, words := range rapid.SliceOfN(rapid.SliceOfN(rapid.IntRange(0, 26), 0, 7), 0, 4).Draw(t, "word lengths") {
			text := ""
			for _, length := range words {
				text += strings.Repeat("x", length) + " "
			}
			texts = append(texts, Text{Text: strings.TrimSuffix(text, " ")})
		}
		var lines []string
		for _, text := range texts {
			lines = append(lines, text.Lines()...)
		}
		for _, line := range lines {
			require.LessOrEqual(t, len(line), lineLength)
		}
		require.Equal(t, max(len(lines)-textLines, 0), hiddenLines(texts))
	})
}
