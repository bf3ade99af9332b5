package vars

var (
	levels     = []string{"level 0", "level NTC", "level 1", "level 2", "level 3"}
	reactions  = []string{"train trip", "service brake", "no reaction"}
	directions = []string{"reverse", "nominal", "unknown"}
	categories = []string{"freight train in P", "freight train in G", "passenger train"}
	cants      = []string{"80 mm", "100 mm", "130 mm", "150 mm", "165 mm", "180 mm", "210 mm", "225 mm", "245 mm", "275 mm", "300 mm"}
	modes      = []string{
		"full supervision", "on sight", "staff responsible", "shunting", "unfitted", "sleeping", "stand by", "trip", "post trip",
		"system failure", "isolation", "non leading", "limited supervision", "national system", "reversing", "passive shunting",
	}
	conditions = []string{
		"non stopping area", "tunnel stopping area", "sound horn", "powerless section, lower pantograph", "radio hole",
		"air tightness", "no regenerative brake", "no eddy current brake for service braking", "no magnetic shoe brake",
		"powerless section, main switch off", "no eddy current brake for emergency braking",
	}
	errorKinds = []string{
		"linking error", "message error in a linked group", "message error in an unlinked group", "radio message error",
		"radio sequence error", "safe radio connection error", "safety critical failure", "double linking error",
		"double repositioning error",
	}
)

// Miscellaneous variables and class numbers.
var (
	MAck         = flag("M_ACK", "Acknowledgement request", "not required", "required")
	MAdhesion    = flag("M_ADHESION", "Adhesion", "slippery rail", "non slippery rail")
	MAirtight    = Enum("M_AIRTIGHT", 2, "Airtight system", "not fitted", "fitted")
	MAxleloadcat = Enum("M_AXLELOADCAT", 7, "Axle load category",
		"A", "HS17", "B1", "B2", "C2", "C3", "C4", "D2", "D3", "D4", "D4XL", "E4", "E5")
	MDup              = Enum("M_DUP", 2, "Duplication", "no duplicate", "duplicate of the next balise", "duplicate of the previous balise")
	MError            = revised(Enum("M_ERROR", 8, "Error", errorKinds...), from(v22, named(9, odometerErrors...)))
	MLevel            = revised(Enum("M_LEVEL", 3, "Level", levels...), from(v30, named(4, "")))
	MLeveltextdisplay = revised(usually(5, Enum("M_LEVELTEXTDISPLAY", 3, "Level for the text", append(levels[:5:5], "any level")...)),
		from(v30, named(4, "any level", ""), func(v Def) { v.Default = 4 }))
	MLeveltr   = revised(Enum("M_LEVELTR", 3, "Level to change to", levels...), from(v30, named(4, "")))
	MLinegauge = usually(1, refusing(func(raw uint64) bool { return raw == 0 },
		Bitset("M_LINEGAUGE", 8, "Loading gauges that the line permits", "G1", "GA", "GB", "GC")))
	MLoadinggauge = Enum("M_LOADINGGAUGE", 8, "Loading gauge of the train", "no interoperable profile", "G1", "GA", "GB", "GC")
	MLoc          = Enum("M_LOC", 3, "When to report", "now", "at every LRBG", "not at balise groups")
	MMamode       = Enum("M_MAMODE", 2, "Mode of the area", "on sight", "shunting", "limited supervision")
	MMode         = revised(Enum("M_MODE", 4, "Mode", modes...),
		from(v22, named(16, automaticDriving), func(v Def) { v.Bits = 5 }), from(v23, named(17, supervisedManoeuvre)))
	MModetextdisplay = revised(usually(15, Enum("M_MODETEXTDISPLAY", 4, "Mode for the text",
		modes[0], modes[1], modes[2], "", modes[4], "", modes[6], modes[7], modes[8], "", "", modes[11], modes[12], "", modes[14], "any mode")),
		from(v21, named(11, "")), from(v22, named(3, automaticDriving), named(5, supervisedManoeuvre)))
	MNvcontact = Enum("M_NVCONTACT", 2, "Reaction when T_NVCONTACT expires", reactions...)
	MNvderun   = yesNo("M_NVDERUN", "Driver identity may be entered while running")
	MNvebcl    = Enum("M_NVEBCL", 4, "Confidence level of the emergency brake",
		"50 %", "90 %", "99 %", "99.9 %", "99.99 %", "99.999 %", "99.9999 %", "99.99999 %", "99.999999 %", "99.9999999 %")
	MPlatform = Enum("M_PLATFORM", 4, "Platform height", "200 mm", "300-380 mm", "550 mm", "580 mm", "680 mm", "685 mm",
		"730 mm", "760 mm", "840 mm", "900 mm", "915 mm", "920 mm", "960 mm", "1100 mm")
	MTrackcond = Enum("M_TRACKCOND", 4, "Track condition", conditions...)
	MVoltage   = Enum("M_VOLTAGE", 4, "Traction voltage",
		"not fitted", "AC 25 kV 50 Hz", "AC 15 kV 16.7 Hz", "DC 3 kV", "DC 1.5 kV", "DC 600/750 V")
	NCCddiff  = Enum("NC_CDDIFF", 4, "Cant deficiency for the speed", cants...)
	NCCdtrain = Enum("NC_CDTRAIN", 4, "Cant deficiency of the train", cants...)
	NCDiff    = Enum("NC_DIFF", 4, "Train category for the speed", categories...)
	NCTrain   = Bitset("NC_TRAIN", 15, "Categories of the train", categories...)
)

// Qualifiers.
var (
	QAspect          = flag("Q_ASPECT", "Shunting signal", "stop if in SH", "go if in SH")
	QConftextdisplay = flag("Q_CONFTEXTDISPLAY", "Effect of the acknowledgement", "ends the display", "is needed as well as the end condition")
	QDangerpoint     = yesNo("Q_DANGERPOINT", "A danger point follows")
	QDiff            = Enum("Q_DIFF", 2, "Kind of speed category",
		"cant deficiency", "other, replaces the cant deficiency speed", "other, does not replace the cant deficiency speed")
	QDir           = usually(2, Enum("Q_DIR", 2, "Direction of validity", "reverse", "nominal", "both"))
	QDirlrbg       = Enum("Q_DIRLRBG", 2, "Orientation of the train to the LRBG", directions...)
	QDirtrain      = Enum("Q_DIRTRAIN", 2, "Direction of movement to the LRBG", directions...)
	QDlrbg         = Enum("Q_DLRBG", 2, "Side of the LRBG on which the front end is", directions...)
	QEmergencystop = Enum("Q_EMERGENCYSTOP", 2, "Answer to the emergency stop",
		"conditional stop accepted, EOA changed", "conditional stop accepted, EOA unchanged", "unconditional stop accepted", "rejected")
	QEndtimer = yesNo("Q_ENDTIMER", "An end section timer follows")
	QFront    = flag("Q_FRONT", "End of the restriction", "train length delay", "no train length delay")
	QGdir     = flag("Q_GDIR", "Slope", "downhill", "uphill")
	QInfill   = flag("Q_INFILL", "Infill area", "enter", "exit")
	QLength   = Enum("Q_LENGTH", 2, "Train integrity",
		"no information", "confirmed by a device", "confirmed by the driver", "lost")
	QLgtloc          = flag("Q_LGTLOC", "End of the train that triggers the report", "min safe rear end", "max safe front end")
	QLink            = flag("Q_LINK", "Linking mark", "unlinked", "linked")
	QLinkorientation = usually(1, flag("Q_LINKORIENTATION", "Direction in which the group is passed", "reverse", "nominal"))
	QLinkreaction    = Enum("Q_LINKREACTION", 2, "Linking reaction", reactions...)
	QLoopdir         = flag("Q_LOOPDIR", "Direction of the loop", "opposite", "same")
	QLssma           = flag("Q_LSSMA", "Display of the lowest supervised speed", "off", "on")
	QLxstatus        = flag("Q_LXSTATUS", "Level crossing", "protected", "not protected")
	QMamode          = flag("Q_MAMODE", "Supervision of the start of the mode area", "as EOA", "as EOA and SvL")
	QMarqstreason    = revised(Bitset("Q_MARQSTREASON", 5, "Reasons for the MA request", "start selected", "near the pre-indication location",
		"a timer is about to expire", "track description deleted", "track ahead free to the level 2/3 border"),
		from(v21, named(1, "near the perturbation location")))
	QMedia         = flag("Q_MEDIA", "Medium", "balise", "loop")
	QMposition     = flag("Q_MPOSITION", "Counting of the track kilometre", "opposite", "same")
	QNewcountry    = yesNo("Q_NEWCOUNTRY", "Another country follows")
	QNvdriverAdhes = yesNo("Q_NVDRIVER_ADHES", "The driver may change the adhesion")
	QNvemrrls      = flag("Q_NVEMRRLS", "Release of the emergency brake", "at standstill", "below the permitted speed")
	QNvguiperm     = yesNo("Q_NVGUIPERM", "The guidance curve may be used")
	QNvinhsmicperm = yesNo("Q_NVINHSMICPERM", "Speed inaccuracy may be left uncompensated")
	QNvkint        = yesNo("Q_NVKINT", "Correction factors follow")
	QNvkvintset    = Enum("Q_NVKVINTSET", 2, "Trains for the Kv set", "freight", "conventional passenger")
	QNvsbfbperm    = yesNo("Q_NVSBFBPERM", "Service brake feedback may be used")
	QNvsbtsmperm   = yesNo("Q_NVSBTSMPERM", "The service brake may be used towards a target")
	QOrientation   = flag("Q_ORIENTATION", "Direction in which the single balise was passed", "reverse", "nominal")
	QOverlap       = yesNo("Q_OVERLAP", "An overlap follows")
	QPbdsr         = flag("Q_PBDSR", "Brake for the permitted braking distance", "emergency brake", "service brake")
	QPlatform      = Enum("Q_PLATFORM", 2, "Side of the platform", "left", "right", "both")
	QRbc           = flag("Q_RBC", "Session order", "terminate", "establish")
	QRiu           = flag("Q_RIU", "Session order", "terminate", "establish")
	QScale         = usually(1, Enum("Q_SCALE", 2, "Unit of distance", "10 cm", "1 m", "10 m"))
	QSectiontimer  = yesNo("Q_SECTIONTIMER", "A section timer follows")
	QSleepsession  = flag("Q_SLEEPSESSION", "Order for a sleeping engine", "ignore", "execute")
	QSrstop        = flag("Q_SRSTOP", "Order in staff responsible", "stop if in SR", "go if in SR")
	QSscode        = Top(Number("Q_SSCODE", 4, "Spread spectrum code of the loop"), "for tests")
	QStatus        = Enum("Q_STATUS", 2, "Status of the position", "invalid", "valid", "unknown")
	QStoplx        = yesNo("Q_STOPLX", "The train must stop before the level crossing")
	QSuitability   = Enum("Q_SUITABILITY", 2, "Kind of route suitability", "loading gauge", "axle load", "traction system")
	QText          = Enum("Q_TEXT", 8, "Fixed text", "Level crossing not protected", "Acknowledgement")
	QTextclass     = Enum("Q_TEXTCLASS", 2, "Class of the text", "auxiliary", "important")
	QTextconfirm   = Enum("Q_TEXTCONFIRM", 2, "Acknowledgement of the text",
		"not required", "required", "required, or service brake", "required, or emergency brake")
	QTextdisplay = flag("Q_TEXTDISPLAY", "Combination of the text's conditions", "any one", "all")
	QTextreport  = yesNo("Q_TEXTREPORT", "The acknowledgement is reported")
	QTrackinit   = flag("Q_TRACKINIT", "Return to the initial state", "a profile follows", "initial state resumes")
	QUpdown      = usually(1, flag("Q_UPDOWN", "Direction of transmission", "train to track", "track to train"))
	QVbco        = flag("Q_VBCO", "Virtual balise cover order", "remove", "set")
)
