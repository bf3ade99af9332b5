package vars

import (
	"fmt"
	"strconv"

	"evcgw/kernel/internal/codec"
)

// Identities.
var (
	NIDBg          = Top(Number("NID_BG", 14, "Balise group"), "unknown")
	NIDC           = Number("NID_C", 10, "Country or region")
	NIDCtraction   = Number("NID_CTRACTION", 10, "Country code of the traction system")
	NIDEm          = Number("NID_EM", 4, "Emergency stop")
	NIDEngine      = Number("NID_ENGINE", 24, "On-board equipment")
	NIDLoop        = Number("NID_LOOP", 14, "Loop")
	NIDLrbg        = unlimited(group("NID_LRBG", "Last relevant balise group"), "unknown")
	NIDLtrbg       = group("NID_LTRBG", "Balise group at the level 2/3 border")
	NIDLx          = Number("NID_LX", 8, "Level crossing")
	NIDMn          = digits("NID_MN", 24, "Radio network")
	NIDNtc         = Number("NID_NTC", 8, "National system")
	NIDOperational = refusing(func(raw uint64) bool { return raw == 1<<32-1 }, digits("NID_OPERATIONAL", 32, "Train running number"))
	NIDPrvlrbg     = Top(group("NID_PRVLRBG", "Balise group before the LRBG"), "unknown")
	NIDRadio       = unlimited(digits("NID_RADIO", 64, "Radio subscriber number"), "use the short number")
	NIDRbc         = Top(Number("NID_RBC", 14, "RBC"), "contact the last known RBC")
	NIDRiu         = Number("NID_RIU", 14, "Radio infill unit")
	NIDTextmessage = Number("NID_TEXTMESSAGE", 8, "Text message")
	NIDTsr         = Top(Number("NID_TSR", 8, "Temporary speed restriction"), "not revocable")
	NIDVbcmk       = Number("NID_VBCMK", 6, "Virtual balise cover marker")
	NIDXuser       = Number("NID_XUSER", 9, "Application outside ETCS")
)

// The variables of a telegram's header, and others that a function explains.
var (
	MMcount = usually(255, Top(Number("M_MCOUNT", 8, "Message counter"), "fits no message", "fits every message"))
	// 1.2 to 1.15 are not valid; those above 2.0 are valid and reserved.
	MVersion = usually(32, refusing(func(raw uint64) bool { return raw > 17 && raw < 32 },
		Described("M_VERSION", 7, "System version", func(raw uint64) string { return strconv.Itoa(int(raw>>4)) + "." + strconv.Itoa(int(raw&15)) })))
	NPig = Enum("N_PIG", 3, "Position in the group",
		"1st balise", "2nd balise", "3rd balise", "4th balise", "5th balise", "6th balise", "7th balise", "8th balise")
	NTotal = Enum("N_TOTAL", 3, "Size of the group",
		"1 balise", "2 balises", "3 balises", "4 balises", "5 balises", "6 balises", "7 balises", "8 balises")
	XText    = Described("X_TEXT", 8, "Character", func(raw uint64) string { return strconv.QuoteRune(rune(raw)) })
	LNvkrint = &codec.Variable{
		Name: "L_NVKRINT", Title: "Train length from which the Kr step holds", Bits: 5, Unit: "m",
		Describe: func(raw uint64) string { return strconv.Itoa(KrLength(raw)) },
	}
	// OtherData shows, 32 bits at a time, what ETCS carries but does not define.
	OtherData = Described("OTHER_DATA", 32, "Data that ETCS does not define", func(raw uint64) string { return fmt.Sprintf("0x%X", raw) })
)

// KrLength returns the metres that a value of L_NVKRINT stands for.
func KrLength(raw uint64) int {
	switch n := int(raw); {
	case n <= 4:
		return 25 * n
	case n == 5:
		return 150
	default:
		return 100 * (n - 4)
	}
}
