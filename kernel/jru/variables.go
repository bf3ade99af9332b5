package jru

import (
	"strconv"
	"strings"

	"evcgw/kernel/dmi"
	"evcgw/kernel/internal/codec"
	"evcgw/kernel/internal/vars"
)

// The header (4.2.3). Subset-076 adds _JRU to the names that a carried message has too.
var (
	nidMessage = vars.Described("NID_MESSAGE_JRU", 8, "Record", func(raw uint64) string { return Kind(raw).String() })
	lMessage   = vars.Quantity("L_MESSAGE_JRU", 11, 1, 1, "bytes", "Length of the record")
	year       = clock("YEAR", 7, 99)
	month      = func() vars.Def {
		v := clock("MONTH", 4, 12)
		v.Refuse = func(raw uint64) bool { return raw == 0 }
		return v
	}()
	day      = &codec.Variable{Name: "DAY", Title: "Date", Bits: 5, Specials: []codec.Special{{Value: 0, Meaning: "unknown"}}}
	hour     = clock("HOUR", 5, 23)
	minutes  = clock("MINUTES", 6, 59)
	seconds  = clock("SECONDS", 6, 59)
	tts      = vars.Top(vars.UpTo(19, vars.Quantity("TTS", 5, 50, 1, "ms", "Time")), "unknown")
	vTrain   = vars.Top(speed("V_TRAIN", "Speed of the train"), "standstill")
	driverID = &codec.Variable{Name: "DRIVER_ID", Title: "Driver", Bits: 128, DescribeWide: func(high, low uint64) string {
		if id := unpackDriver(high, low); id != "" {
			return strconv.Quote(id)
		}
		return "unknown"
	}}
)

// states holds the variable of each record that is one state.
var states = [256]vars.Def{
	EmergencyBrake:        brakeCommand,
	ServiceBrake:          brakeCommand,
	Sleeping:              vars.Enum("M_SLEEPING", 1, "Sleeping input", "not requested", "requested"),
	PassiveShunting:       vars.Enum("M_PASSIVE_SHUNTING", 1, "Passive shunting input", "not permitted", "permitted"),
	NonLeading:            vars.Enum("M_NON_LEADING", 1, "Non leading input", "not permitted", "permitted"),
	RegenerativeBrake:     active("M_RB_STATUS", "Regenerative brake"),
	EddyCurrentBrake:      active("M_ECB_STATUS", "Eddy current brake"),
	ElectroPneumaticBrake: active("M_EP_STATUS", "Electro pneumatic brake"),
	AdditionalBrake:       active("M_AB_STATUS", "Additional brake"),
	Traction:              vars.Enum("M_TRACTION_STATUS", 1, "Traction", "off", "on"),
	TractionCutOff:        vars.Enum("M_TCO_COMMAND_STATE", 1, "Traction cut off", "not commanded", "commanded"),
}

// codes holds the variable of each record that is one raw value.
var codes = [256]vars.Def{
	DriverAction:        vars.Enum("M_DRIVERACTIONS", 8, "Driver's action", actions...),
	ColdMovement:        vars.Enum("M_COLD_MVT", 2, "Cold movement", "none", "detected", "no information"),
	StartFixedText:      vars.QText,
	StopFixedText:       vars.QText,
	Sounds:              vars.Bitset("DMI_SOUND_STATUS", 3, "Sounds", "Sinfo", "S1", "S2"),
	NTCSelected:         vars.NIDNtc,
	DirectionController: vars.Enum("M_DIRECTION_CONTROLLER", 2, "Direction controller", "neutral", "backward", "forward"),
	TrainDataEntry:      vars.Enum("M_TRAIN_DATA_ENTRY", 2, "Type of train data entry", "fixed", "flexible", "switchable"),
}

var actions = []string{
	"OS acknowledged", "SH acknowledged", "trip acknowledged", "SR acknowledged", "UN acknowledged", "RV acknowledged",
	"level 0 acknowledged", "level 1 acknowledged", "level 2 acknowledged", "level 3 acknowledged", "level NTC acknowledged",
	"shunting selected", "non leading selected", "LS acknowledged", "override selected", "continue shunting selected",
	"brake release acknowledged", "exit of shunting selected", "isolation selected", "start selected",
	"train data entry requested", "train data validated", "track ahead free confirmed", "plain text acknowledged",
	"fixed text acknowledged", "supervision limits hidden", "train integrity confirmed", "supervision limits shown",
	"SN acknowledged", "language selected", "geographical position shown", "", "", "geographical position hidden",
	"level 0 selected", "level 1 selected", "level 2 selected", "level 3 selected", "level NTC selected",
	"tunnel stopping area shown", "tunnel stopping area hidden", "scrolled up", "scrolled down",
}

// The other variables of 4.2.4.
var (
	brakeCommand = vars.Enum("M_BRAKE_COMMAND_STATE", 1, "Brake", "not commanded", "commanded")
	// Unlike its siblings, 4.2.4.34 has 0 for active.
	mMsbStatus  = vars.Enum("M_MSB_STATUS", 1, "Magnetic shoe brake", "not active", "active")
	mIsolation  = vars.Enum("M_NATIONAL_SYSTEM_ISOLATION", 1, "National system", "isolated", "not isolated")
	mCabA       = active("M_CAB_A_STATUS", "Cab A")
	qCabB       = vars.Enum("Q_CAB_B", 1, "There is a cab B", "no", "yes")
	mCabB       = active("M_CAB_B_STATUS", "Cab B")
	nidErrorbg  = vars.Top(vars.Number("NID_ERRORBG", 14, "Balise group with the error"), "unknown")
	nidStmx     = vars.Top(vars.Number("NID_STMX", 8, "STM"), "all STMs")
	nidStmevent = vars.Enum("NID_STMEVENT", 2, "STM event", "disconnection", "system status message", "STM packet")
	mSdmtype    = vars.Enum("M_SDMTYPE", 2, "Monitoring", "ceiling speed", "pre-indication", "target speed", "release speed")
	mSdmsupstat = vars.Enum("M_SDMSUPSTAT", 3, "Supervision status", "normal", "indication", "overspeed", "warning", "intervention")
	vPerm       = vars.Top(speed("V_PERM", "Permitted speed"), "none")
	vSbi        = vars.Top(speed("V_SBI", "Intervention speed"), "none")
	vTarget     = vars.Top(speed("V_TARGET", "Target speed"), "none")
	dTarget     = vars.Top(vars.Quantity("D_TARGET", 15, 1, 1, "m", "Target distance"), "none")
	vRelease    = vars.Top(speed("V_RELEASE", "Release speed"), "none")
	vLssma      = vars.Top(speed("V_LSSMA", "Lowest supervised speed"), "none")
	dSr         = vars.UpTo(100_000, vars.Quantity("D_SR", 17, 1, 1, "m", "Distance in staff responsible"))
	vSr         = speed("V_SR", "Speed in staff responsible")
	qRbcentry   = vars.Enum("Q_RBCENTRY", 2, "Choice of RBC", "contact the last RBC", "use the short number", "RBC data entered")
	// The table of 4.2.4.21.1 says 66 bits, but the definition has 87 and names each.
	symbolStatus = &codec.Variable{Name: "DMI_SYMB_STATUS", Title: "Symbols", Bits: 87, DescribeWide: func(high, low uint64) string {
		if high|low == 0 {
			return "none"
		}
		return dmi.Symbols{low, high}.String()
	}}
	systemStatus = vars.Bitset("SYSTEM_STATUS_MESSAGE", 23, "System status messages", statusNames()...)
)

func clock(name string, bits int, highest uint64) vars.Def {
	return vars.Top(vars.UpTo(highest, vars.Number(name, bits, strings.ToLower(name))), "unknown")
}

func speed(name, title string) vars.Def {
	return vars.UpTo(600, vars.Quantity(name, 10, 1, 1, "km/h", title))
}

func active(name, title string) vars.Def { return vars.Enum(name, 1, title, "not active", "active") }

func statusNames() []string {
	var names []string
	for s := dmi.BaliseReadError; s <= dmi.RegistrationFailed; s++ {
		names = append(names, s.String())
	}
	return names
}
