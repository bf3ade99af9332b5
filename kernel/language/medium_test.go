package language

import (
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestAPacketOnTheWrongMediumIsShownWithANote(t *testing.T) {
	for text, want := range map[string]string{
		"NID_PACKET=21 NID_PACKET=15": "packet 15 is for an RBC only, not for a balise (7.4.2)",
		"NID_PACKET=13":               "packet 13 is for a loop only, not for a balise (7.4.2)",
		"NID_PACKET=12 NID_PACKET=42": "",
	} {
		e := ExplainTelegram(telegramOf(t, V20, text), nil)
		require.NoError(t, e.Err)
		assert.Equal(t, want, strings.Join(e.Notes, ""))
	}
	assert.EqualError(t, CheckMedium(MediumLoop, packetsOf(t, V20, "NID_PACKET=45")),
		"packet 45 is for a balise, an RBC or a radio infill unit only, not for a loop (7.4.2)")

	fromInfillUnit := ExplainMessage(messageOf(t, V20, "NID_MESSAGE=24 NID_PACKET=143"), V20, nil)
	assert.Empty(t, fromInfillUnit.Notes)
	fromNeither := ExplainMessage(messageOf(t, V20, "NID_MESSAGE=24 NID_PACKET=143 NID_PACKET=57"), V20, nil)
	assert.Equal(t, []string{"packet 143 is for a radio infill unit only, not for an RBC (7.4.2)"}, fromNeither.Notes)
}

// The transcription of v3.4.0 lacks the row, so the editions on either side give it.
func TestMediaAgreeWithChapter7(t *testing.T) {
	heading := regexp.MustCompile(`^\s*7\.4\.([23])[0-9.]*\s+Packet [Nn]umber (\d+)`)
	row := regexp.MustCompile(`^\|? ?Transmitted (?:by|to)\b(.*)`)
	words := map[string]Medium{"balise": MediumBalise, "loop": MediumLoop, "rbc": MediumRBC, "riu": MediumRIU, "any": anyMedium}
	checked := map[*packetKind]bool{}
	for _, file := range []string{"subset-026-crosscheck/v330-ch7.txt", "subset-026-crosscheck/v360-ch7.txt"} {
		var kind *packetKind
		for line := range strings.Lines(between(t, file, "PACKETS: TRACK TO TRAIN\n", "\x00")) {
			if m := heading.FindStringSubmatch(line); m != nil {
				number, _ := strconv.Atoi(m[2])
				kind = &map[string]*packetSet{"2": trackPackets, "3": trainPackets}[m[1]].kinds[number]
			} else if m := row.FindStringSubmatch(line); m != nil && kind != nil {
				var want Medium
				for word, medium := range words {
					if strings.Contains(strings.ToLower(m[1]), word) {
						want |= medium
					}
				}
				if kind.in(V20) {
					assert.Equal(t, want, kind.media, "%s: %s", file, kind.name)
					checked[kind] = true
				}
				kind = nil
			}
		}
	}
	assert.Len(t, checked, 54+8)
}
