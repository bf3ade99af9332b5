package vars

import "slices"

// The values of M_VERSION from which a definition may change. Version 2.1 is that
// of SRS 3.6.0; the others are those of SRS 4.0.0, with its exceptions in 6.5.2.3.
const (
	v21 = 0x21
	v22 = 0x22
	v23 = 0x23
	v30 = 0x30
)

const (
	automaticDriving    = "automatic driving"
	supervisedManoeuvre = "supervised manoeuvre"
)

var odometerErrors = []string{"odometer accuracy is impaired", "odometer accuracy is beyond its safety threshold"}

// The values of Q_NETWORKTYPE that announce a GSM-R network.
const (
	BothNetworks = 1
	OnlyGSMR     = 2
)

// The variables that SRS 4.0.0 adds.
var (
	MLineaxleloadcat = usually(1, refusing(func(raw uint64) bool { return raw == 0 },
		Bitset("M_LINEAXLELOADCAT", 16, "Axle load categories that the line permits", MAxleloadcat.Names...)))
	QDesk              = flag("Q_DESK", "Desks", "closed", "one is open")
	QNetworktype       = usually(OnlyGSMR, Enum("Q_NETWORKTYPE", 2, "Type of the radio network", "FRMCS", "FRMCS and GSM-R", "GSM-R"))
	QSafeconsistlength = yesNo("Q_SAFECONSISTLENGTH", "The safe consist length follows")
	VSm                = Speed("V_SM", "Speed limit in supervised manoeuvre")

	// ConsistLengths are in wire order.
	ConsistLengths = [...]Def{
		Quantity("L_CONSISTFRONTENGINENOM", 12, 1, 1, "m", "Nominal length of the consist in front of the engine"),
		Quantity("L_CONSISTFRONTENGINEMIN", 12, 1, 1, "m", "Least length of the consist in front of the engine"),
		Quantity("L_CONSISTFRONTENGINEMAX", 12, 1, 1, "m", "Greatest length of the consist in front of the engine"),
		Quantity("L_CONSISTREARENGINENOM", 12, 1, 1, "m", "Nominal length of the consist in rear of the engine"),
		Quantity("L_CONSISTREARENGINEMIN", 12, 1, 1, "m", "Least length of the consist in rear of the engine"),
		Quantity("L_CONSISTREARENGINEMAX", 12, 1, 1, "m", "Greatest length of the consist in rear of the engine"),
	}
)

// revision is what one system version changes in a definition.
type revision struct {
	since   uint8
	changes []func(Def)
}

func from(version uint8, changes ...func(Def)) revision { return revision{version, changes} }

// revised gives v its later definitions. Each starts from the one before.
func revised(v Def, revisions ...revision) Def {
	last := v
	for _, r := range revisions {
		next := *last
		next.Since, next.Names, next.Specials = r.since, slices.Clone(last.Names), slices.Clone(last.Specials)
		for _, change := range r.changes {
			change(&next)
		}
		last.Revised = &next
		last = &next
	}
	return v
}

// named gives new meanings to the values from first on. An empty one makes a value spare.
func named(first int, names ...string) func(Def) {
	return func(v Def) {
		for len(v.Names) < first+len(names) {
			v.Names = append(v.Names, "")
		}
		copy(v.Names[first:], names)
	}
}

// topped gives meanings to the highest values.
func topped(meanings ...string) func(Def) { return func(v Def) { Top(v, meanings...) } }

func noSpecials(v Def) { v.Specials, v.Max = nil, 0 }

func reducedAdhesion(name, title string) Def {
	return revised(Quantity(name, 6, 1, 20, "m/s²", title), from(v21, topped(
		"no maximum deceleration, target information is displayed",
		"no maximum deceleration, the time to indication is displayed",
		"no maximum deceleration, no additional display")))
}
