package translate

import (
	"slices"
	"strings"
	"sync"

	"evcgw/bench/internal/document"
	"evcgw/bench/internal/lazy"
	"evcgw/bench/scenario"
	"evcgw/hal/signals"
	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
)

// choice is what a placeholder's words name: nothing, one thing, any of several, or all of several.
type choice struct {
	values []string
	all    bool
}

func only(value string) choice {
	if value == "" {
		return choice{}
	}
	return choice{values: []string{value}}
}

// kinds holds the placeholders, each with the way to look its words up.
var kinds = map[string]func(*translator, string) choice{
	"any":    anyWords,
	"number": func(_ *translator, words string) choice { return only(words) },
	"text":   func(_ *translator, words string) choice { return several(words, freeText) },
	"known":  func(t *translator, words string) choice { return several(words, t.knownText) },
	"symbol": func(_ *translator, words string) choice { return several(words, symbolsNamed) },
	"mode":   func(_ *translator, words string) choice { return several(words, modeNamed) },
	"level":  func(_ *translator, words string) choice { return several(words, levelNamed) },
	"button": (*translator).button,
	"window": func(_ *translator, words string) choice {
		return only(lookUp(words, scenario.WindowTitles(), windowAliases))
	},
	"label":  func(_ *translator, words string) choice { return only(lookUp(words, labels(), labelAliases)) },
	"ack":    func(_ *translator, words string) choice { return only(ackNamed(words)) },
	"input":  func(_ *translator, words string) choice { return only(signalNamed(words, signals.Input)) },
	"output": func(_ *translator, words string) choice { return only(signalNamed(words, signals.Output)) },
}

var (
	denial   = lazy.MustCompile(`(?i)\b(?:not|no|never)\b`)
	enclosed = lazy.MustCompile(`"[^"]*"|\([^()]*\)`)
)

// anyWords takes all words but a denial, which would turn its clause round unnoticed.
func anyWords(_ *translator, words string) choice {
	if denial.MatchString(enclosed.ReplaceAllString(words, "")) {
		return choice{}
	}
	return only(words)
}

var conjunction = lazy.MustCompile(`(?i)" ?(?:,|/|or|and) ?"|,? (?:or|and) | ?/ ?`)

// several looks up words as one name, or else as a list of names.
func several(words string, find func(string) []string) choice {
	if values := find(words); values != nil {
		return choice{values: values}
	}
	var c choice
	for _, between := range []*lazy.Regexp{betweenQuotes, conjunction} {
		c = choice{all: strings.Contains(strings.ToLower(strings.Join(between.FindAllString(words, -1), "")), "and")}
		parts := between.Split(words, -1)
		for _, part := range parts {
			values := find(`"` + strings.Trim(part, `"`) + `"`)
			if values == nil || len(parts) == 1 || c.all && len(values) > 1 {
				c.values = nil
				break
			}
			c.values = append(c.values, values...)
		}
		if c.values != nil {
			break
		}
	}
	return c
}

var (
	betweenQuotes = lazy.MustCompile(`(?i)" ?(?:,|/|or|and) ?"`)
	inQuotes      = lazy.MustCompile(`^"([^"$][^"]*)"$`)
	notAWord      = lazy.MustCompile(`[^a-z0-9]+`)
)

func freeText(words string) []string {
	if m := inQuotes.FindStringSubmatch(words); m != nil {
		return m[1:]
	}
	return nil
}

// modeNames are those of Subset-026 4.3.2.
var modeNames = map[etcs.Mode]string{
	etcs.FS: "full supervision", etcs.OS: "on sight", etcs.SR: "staff responsible", etcs.SH: "shunting", etcs.UN: "unfitted",
	etcs.SL: "sleeping", etcs.SB: "stand by", etcs.TR: "trip", etcs.PT: "post trip", etcs.SF: "system failure", etcs.IS: "isolation",
	etcs.NL: "non leading", etcs.LS: "limited supervision", etcs.SN: "national system", etcs.RV: "reversing", etcs.PS: "passive shunting",
	etcs.NP: "no power",
}

var spellings = map[string]string{
	"ack": "acknowledgement", "acknowledgment": "acknowledgement", "standby": "stand by", "unauthorised": "unauthorized", "gray": "grey",
	"l0": "level 0", "l1": "level 1", "l2": "level 2", "l3": "level 3", "lntc": "level ntc", "max": "maximum", "hourglass": "hour glass",
	"announced": "announcement", "brakes": "brake", "the": "", "in": "", "with": "", "a": "", "an": "", "of": "", "for": "", "to": "", "is": "", "mode": "", "status": "",
	"symbol": "", "icon": "", "indication": "", "information": "", "button": "", "window": "", "menu": "", "etcs": "", "ertms": "", "s": "",
}

// key reduces a name to its words, whatever their order, case and spelling.
func key(name string) string {
	var all []string
	for _, word := range notAWord.Split(strings.ToLower(name), -1) {
		if spelt, known := spellings[word]; known {
			word = spelt
		} else if len(word) == 2 && word != "or" {
			if mode, err := etcs.ParseMode(strings.ToUpper(word)); err == nil {
				word = modeNames[mode]
			}
		}
		all = append(all, strings.Fields(word)...)
	}
	slices.Sort(all)
	return strings.Join(slices.Compact(all), " ")
}

// lookUp returns the name that the words stand for, or "".
func lookUp(words string, known []string, aliases map[string]string) string {
	wanted := key(words)
	if i := slices.IndexFunc(known, func(name string) bool { return key(name) == wanted }); i >= 0 && wanted != "" {
		return known[i]
	}
	for alias, name := range aliases {
		if key(alias) == wanted {
			return name
		}
	}
	return ""
}

func modeNamed(words string) []string {
	if mode, err := etcs.ParseMode(strings.Trim(words, `"`)); err == nil {
		return []string{mode.String()}
	}
	for mode, name := range modeNames {
		if k := key(words); k == key(name) || k == key("train "+name) && mode == etcs.TR {
			return []string{mode.String()}
		}
	}
	return nil
}

func levelNamed(words string) (found []string) {
	levels, _ := document.ParseLevels(strings.Trim(words, `"`)) // no levels are no match
	for _, level := range levels {
		found = append(found, level.String())
	}
	return found
}

// fixedTexts are the values of Q_TEXT (7.5.1.136).
var fixedTexts = []string{"Level crossing not protected", "Acknowledgement"}

// knownText finds a system status message, a fixed text, or a text that the case has sent.
func (t *translator) knownText(words string) []string {
	known := append([]string{t.plainText}, fixedTexts...)
	for s := dmi.BaliseReadError; s.String() != ""; s++ {
		known = append(known, s.String())
	}
	return only(lookUp(words, known, nil)).values
}

var (
	buttons = []string{
		dmi.KeyMain, dmi.KeyOverride, dmi.KeyDataView, dmi.KeySpecial, dmi.KeySettings, dmi.KeyTrackAheadFree, dmi.KeyToggleSpeeds,
		dmi.KeyToggleTunnel, dmi.KeyToggleGeo, dmi.KeyTogglePlanning, dmi.KeyScaleUp, dmi.KeyScaleDown, dmi.KeyScrollUp, dmi.KeyScrollDown,
		dmi.KeyStart, dmi.KeyDriverID, dmi.KeyTrainData, dmi.KeyLevel, dmi.KeyRunningNumber, dmi.KeyShunting, dmi.KeyExitShunting,
		dmi.KeyNonLeading, dmi.KeyMaintainShunting, dmi.KeyEOA, dmi.KeyAdhesion, dmi.KeySR, dmi.KeyIntegrity, dmi.KeyLanguage, dmi.KeyVolume,
		dmi.KeyBrightness, dmi.KeySystemVersion, dmi.KeySetVBC, dmi.KeyRemoveVBC, dmi.KeyLastRBC, dmi.KeyShortNumber, dmi.KeyRBCData,
		dmi.KeyNetwork, dmi.KeyClose, dmi.KeyNext, dmi.KeyPrevious, dmi.KeyEnter, dmi.KeySwitch,
	}
	buttonAliases = map[string]string{
		"Override EOA": dmi.KeyEOA, "Continue Shunting on desk closure": dmi.KeyMaintainShunting, "Train data entry": dmi.KeyTrainData,
		"Shunting request": dmi.KeyShunting, "Geographical position": dmi.KeyToggleGeo, "Start of mission": dmi.KeyStart,
	}
	windowAliases = map[string]string{
		"Train data entry": string(dmi.TrainDataWindow), "Flexible train data": string(dmi.TrainDataWindow),
		"Fixed train data": string(dmi.TrainDataWindow), "Train data validation": string(dmi.ValidateTrainDataWindow),
	}
	labelAliases = map[string]string{
		"Length": dmi.FieldLength, "Train length": dmi.FieldLength, "Maximum speed": dmi.FieldMaxSpeed, "Maximum train speed": dmi.FieldMaxSpeed,
		"Axle load": dmi.FieldAxleLoad, "SR speed": dmi.FieldSRSpeed, "SR distance": dmi.FieldSRDistance,
	}
	namesOverrideMenu = lazy.MustCompile(`(?i)driver.*[ "“]EOA|override["”]? (window|menu)`)
)

// button takes "Override" for the function, unless the case goes through its menu step by step.
func (t *translator) button(words string) choice {
	name := lookUp(words, buttons, buttonAliases)
	opensMenu := slices.ContainsFunc(t.source.Steps, func(s *document.Step) bool { return namesOverrideMenu.MatchString(s.Event.String()) })
	if name == dmi.KeyOverride && !opensMenu {
		name = dmi.KeyEOA
	}
	return only(name)
}

var ackFiller = lazy.MustCompile(`(?i)\b(request|change|transition|entry|entering|in|into|message|intervention|release|command|service|emergency|announcement)\b`)

func ackNamed(words string) string {
	words = ackFiller.ReplaceAllString(words, "")
	if mode := modeNamed(words); mode != nil && slices.Contains(new(scenario.Ack).Choices(), mode[0]) {
		return mode[0]
	}
	if levelNamed(strings.ReplaceAll(key(words), "level", "")) != nil {
		return "level"
	}
	return lookUp(words, []string{"level", "brake", "train data", "fixed text", "plain text"}, nil)
}

func signalNamed(words string, class signals.Class) string {
	var known []string
	for _, name := range signals.Names() {
		var s signals.Signal
		if s.UnmarshalText([]byte(name)) == nil && s.Class() == class && s.IsFlag() {
			known = append(known, name)
		}
	}
	// key would take the A of cab A for an article.
	if exact := notAWord.ReplaceAllString(strings.ToLower(strings.Trim(words, `"`)), "_"); slices.Contains(known, exact) {
		return exact
	}
	return lookUp(words, slices.DeleteFunc(known, func(name string) bool { return strings.HasPrefix(name, "cab") }), nil)
}

// symbolNames holds the names of the DMI specification's chapter 13, and shorter ones. A symbol
// that asks the driver to act is yellow.
var symbolNames = map[string]string{
	"LE01": "Level 0", "LE02": "Level NTC", "LE03": "Level 1", "LE04": "Level 2", "LE05": "Level 3",
	"MO01": "SH", "MO03": "Override EOA active; Override active; Override; Override EOA", "MO04": "TR; Train trip", "MO06": "PT", "MO07": "OS",
	"MO09": "SR", "MO11": "FS", "MO12": "NL", "MO13": "SB", "MO14": "RV", "MO16": "UN", "MO18": "SF", "MO19": "SN", "MO21": "LS",
	"MO02": "yellow: Ack SH", "MO05": "yellow: Ack TR; Ack train trip", "MO08": "yellow: Ack OS", "MO10": "yellow: Ack SR", "MO15": "yellow: Ack RV",
	"MO17": "yellow: Ack UN", "MO20": "yellow: Ack SN", "MO22": "yellow: Ack LS",
	"ST01": "Service brake or emergency brake intervention; Brake intervention; Brake; Service brake intervention; Emergency brake intervention",
	"ST02": "Adhesion factor slippery rail; Slippery rail", "ST03": "Safe radio connection up; Connection up",
	"ST04": "Safe radio connection lost/set-up failed; Connection lost/set-up failed; Connection lost; Safe radio connection lost",
	"ST05": "Hour glass", "ST06": "Reversing permitted",
	"TC01": "Pantograph lowered", "TC02": "Lower pantograph; Lower pantograph announcement", "TC04": "Raise pantograph",
	"TC06": "Neutral section; Neutral section announcement", "TC07": "yellow: Neutral section announcement", "TC08": "End of neutral section",
	"TC10": "Non stopping area", "TC11": "yellow: Non stopping area announcement", "TC12": "Radio hole",
	"TC19": "Air conditioning intake closed; Close air conditioning intake announcement", "TC20": "Open air conditioning intake",
	"TC21": "yellow: Close air conditioning intake announcement", "TC22": "yellow: Open air conditioning intake",
	"TC35": "yellow: Sound horn", "TC36": "Tunnel stopping area", "TC37": "yellow: Tunnel stopping area announcement",
	"DR01": "Toggling function for speed/distance", "DR02": "Track ahead free; Track ahead free request", "DR03": "Geographical position",
	"DR04": "yellow: Ack", "DR05": "Toggling function for tunnel stopping area",
	"LX01": "LX not protected; Level crossing not protected", "LS01": "Lowest supervised speed within the MA; LSSMA",
}

// symbolIndex holds the symbols of each name's key. A name without a colour may stand for two.
var symbolIndex = sync.OnceValue(func() map[string][]string {
	index := map[string][]string{}
	add := func(symbol dmi.Symbol, colour string, names ...string) {
		for _, name := range names {
			for _, k := range []string{key(name), key(name + " " + colour)} {
				if !slices.Contains(index[k], symbol.String()) {
					index[k] = append(index[k], symbol.String())
				}
			}
		}
	}
	for symbol := dmi.LE01; symbol <= dmi.LS01; symbol++ {
		if list, yellow := strings.CutPrefix(symbolNames[symbol.String()], "yellow: "); yellow {
			add(symbol, "yellow", strings.Split(list, ";")...)
		} else if list != "" {
			add(symbol, "grey", strings.Split(list, ";")...)
		}
	}
	add(dmi.TC03, "yellow", "Lower pantograph", "Lower pantograph announcement")
	add(dmi.TC05, "yellow", "Raise pantograph")
	add(dmi.TC09, "yellow", "End of neutral section")
	for i, level := range []string{"Level 0", "Level NTC", "Level 1", "Level 2", "Level 3"} {
		symbol := dmi.LE06 + dmi.Symbol(2*i)
		add(symbol, "grey", level+" announcement", level+" transition announcement")
		add(symbol+1, "yellow", level+" announcement", level+" transition announcement", level+" ack", level+" announcement ack",
			level+" transition ack")
	}
	for i, brake := range []string{"magnetic shoe", "eddy current", "regenerative"} {
		symbol, name := dmi.TC13+dmi.Symbol(2*i), "Inhibition of "+brake+" brake"
		add(symbol, "grey", name, name+" announcement")
		add(symbol+1, "yellow", name+" announcement")
	}
	for i, system := range []string{"line not fitted with any traction system", "AC 25 kV 50 Hz", "AC 15 kV 16.7 Hz", "DC 3 kV", "DC 1.5 kV", "DC 600/750 V"} {
		symbol, announced := dmi.TC23+dmi.Symbol(2*i), "Change of traction system announcement "+system
		add(symbol, "grey", "New traction system "+system, announced)
		add(symbol+1, "yellow", announced)
	}
	return index
})

var (
	symbolID = lazy.MustCompile(`\b(?:LE|MO|ST|TC|DR|LX|LS)[_ ]?\d\d\b`)
	// symbolClass is what stands before the name, as in: Level symbol "Level 1".
	symbolClass = lazy.MustCompile(`(?i)^"?(?:(?:mode|level|status|track condition|driver request|level crossing|order|planning) )?symbols?\b|, (?:intermittent|continuous) transmission`)
)

// symbolsNamed returns the symbols that a name, an identifier or both stand for.
func symbolsNamed(words string) []string {
	ids := symbolID.FindAllString(words, -1)
	for i := range ids {
		ids[i] = ids[i][:2] + ids[i][len(ids[i])-2:]
		if _, err := dmi.ParseSymbol(ids[i]); err != nil {
			return nil
		}
	}
	name := key(symbolClass.ReplaceAllString(symbolID.ReplaceAllString(words, ""), ""))
	named := symbolIndex()[name]
	switch {
	case ids == nil:
		return named
	case name == "" || name == "or" && len(ids) > 1:
		return ids
	case slices.ContainsFunc(ids, func(id string) bool { return !slices.Contains(named, id) }):
		return nil // the name is unknown, or that of another symbol
	}
	return ids
}
