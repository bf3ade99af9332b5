package vars

import "evcgw/kernel/internal/codec"

// The variables that system version 1 defines otherwise, or alone (6.5.1.5).
var (
	DValidnvV1 = Distance(DValidnv.Name, DValidnv.Title)
	MAxleload  = &codec.Variable{
		Name: "M_AXLELOAD", Title: "Axle load", Bits: 7, Kind: codec.Quantity, Step: 1, Per: 2, Unit: "t", Max: 80,
		Specials: []codec.Special{{Value: 126, Meaning: "above 40 t"}},
	}
	MErrorV1           = Enum(MError.Name, 8, MError.Title, append(errorKinds[:6:6], "failure that is not safety critical", errorKinds[6])...)
	MLoadinggaugeV1    = Number(MLoadinggauge.Name, 8, MLoadinggauge.Title)
	MMamodeV1          = without(MMamode, 2)
	MModeV1            = without(MMode, 15)
	MModetextdisplayV1 = without(MModetextdisplay, 12)
	MPositionV1        = Top(Quantity(MPosition.Name, 20, 1, 1, "m", MPosition.Title), MPosition.Specials[0].Meaning)
	MTrackcondV1       = Enum(MTrackcond.Name, 4, MTrackcond.Title,
		append([]string{"non stopping area, tunnel", "non stopping area, bridge", "non stopping area, other"}, conditions[3:10]...)...)
	MTrackcondbc     = Enum("M_TRACKCONDBC", 4, MTrackcond.Title, conditions...)
	MTraction        = Described("M_TRACTION", 8, "Traction system", describeTraction)
	NCDiffV1         = Enum(NCDiff.Name, 4, NCDiff.Title, append(categoriesV1[:14:14], "category 15")...)
	NCTrainV1        = Bitset(NCTrain.Name, 15, NCTrain.Title, categoriesV1...)
	NIDOperationalV1 = Top(digits(NIDOperational.Name, 32, NIDOperational.Title), "unknown")
	QEmergencystopV1 = Enum(QEmergencystop.Name, 2, QEmergencystop.Title,
		"conditional stop accepted", "conditional stop rejected", "unconditional stop")
	QNvsrbktrg     = yesNo("Q_NVSRBKTRG", QNvsbtsmperm.Title)
	QSuitabilityV1 = usually(1, without(QSuitability, 0)) // 6.5.1.7.6
	QTextconfirmV1 = without(QTextconfirm, 3)
	QTrackdel      = yesNo("Q_TRACKDEL", "Track description was deleted")
)

var categoriesV1 = []string{
	"cant deficiency 275 mm", "cant deficiency 80 mm", "cant deficiency 100 mm", "cant deficiency 130 mm",
	"cant deficiency 150 mm", "cant deficiency 165 mm", "cant deficiency 180 mm", "cant deficiency 225 mm",
	"cant deficiency 300 mm", categories[0], categories[1], categories[2], "cant deficiency 245 mm", "cant deficiency 210 mm",
}

// without returns an enumeration in which one more value is spare.
func without(v Def, value int) Def {
	older := *v
	older.Revised = nil
	older.Names = append([]string(nil), v.Names...)
	older.Names[value] = ""
	return &older
}

// Traction is one row of table 6.6.3.2.3.15.
type Traction struct {
	Code, Voltage uint8  // M_TRACTION, M_VOLTAGE
	System        uint16 // NID_CTRACTION
	country       string
}

// Tractions lists the values of M_TRACTION that have a translation.
var Tractions = [...]Traction{
	{0, 0, 0, ""},
	{1, 3, 10, "Italy"}, {26, 1, 11, "Italy"},
	{2, 1, 12, "France"}, {3, 1, 13, "France"}, {5, 4, 14, "France"},
	{6, 4, 1, "Netherlands"}, {7, 1, 2, "Netherlands"}, {8, 1, 3, "Netherlands"},
	{11, 2, 19, "Germany"}, {12, 2, 20, "Germany"}, {13, 2, 21, "Germany"}, {15, 2, 22, "Germany"},
	{31, 1, 18, "Spain"}, {32, 3, 15, "Spain"}, {33, 3, 16, "Spain"}, {34, 1, 17, "Spain"},
	{41, 2, 4, "Switzerland"}, {42, 2, 5, "Switzerland"}, {43, 2, 6, "Switzerland"},
	{44, 2, 7, "Switzerland"}, {45, 2, 8, "Switzerland"}, {46, 2, 9, "Switzerland"},
}

func describeTraction(raw uint64) string {
	if raw == 0 {
		return MVoltage.Names[0]
	}
	for _, t := range Tractions {
		if uint64(t.Code) == raw {
			return MVoltage.Names[t.Voltage] + ", " + t.country
		}
	}
	return "not interoperable"
}
