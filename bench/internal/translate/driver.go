package translate

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"evcgw/bench/internal/lazy"
	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
)

// entry is a field of the display, with its window and the value for a document that gives none.
type entry struct {
	label  string
	window dmi.Title
	sound  string
}

var entries = []entry{
	{dmi.FieldCategory, dmi.TrainDataWindow, "PASS 2"}, {dmi.FieldLength, dmi.TrainDataWindow, "300"},
	{dmi.FieldBrakePercentage, dmi.TrainDataWindow, "135"}, {dmi.FieldMaxSpeed, dmi.TrainDataWindow, "140"},
	{dmi.FieldAxleLoad, dmi.TrainDataWindow, "C2"}, {dmi.FieldAirtight, dmi.TrainDataWindow, "Yes"},
	{dmi.FieldLoadingGauge, dmi.TrainDataWindow, "GA"}, {dmi.FieldTrainType, dmi.TrainDataWindow, ""},
	{dmi.FieldSRSpeed, dmi.SRWindow, "30"}, {dmi.FieldSRDistance, dmi.SRWindow, "1000"},
	{dmi.FieldRBCID, dmi.RBCDataWindow, "$A.id"}, {dmi.FieldRBCPhone, dmi.RBCDataWindow, "$A.phone"},
	{string(dmi.DriverIDWindow), dmi.DriverIDWindow, "$driver_id"}, {string(dmi.RunningNumberWindow), dmi.RunningNumberWindow, "$running_number"},
	{string(dmi.LevelWindow), dmi.LevelWindow, ""}, {string(dmi.AdhesionWindow), dmi.AdhesionWindow, ""},
	{string(dmi.LanguageWindow), dmi.LanguageWindow, ""}, {string(dmi.VolumeWindow), dmi.VolumeWindow, ""},
	{string(dmi.BrightnessWindow), dmi.BrightnessWindow, ""}, {string(dmi.NetworkWindow), dmi.NetworkWindow, ""},
}

func labels() (all []string) {
	for _, e := range entries {
		all = append(all, e.label)
	}
	return all
}

var (
	valueRange = lazy.MustCompile(`(?i)value (out of|outside|in|within) (?:the range )?\[(\d{1,6}) ?(?:-|\.\.) ?(\d{1,6})`)
	withUnit   = lazy.MustCompile(`^(\d+) ?(?:km/h|m|%)$`)
)

// enteredValue returns the value for a field, and whether the on-board must refuse it.
func (t *translator) enteredValue(e entry, given string) (value string, refused bool) {
	comment := strings.ToLower(t.remarks.text)
	if given != "" {
		return withUnit.ReplaceAllString(strings.Trim(given, `"`), "$1"), false
	}
	if m := valueRange.FindStringSubmatch(comment); m != nil {
		low, _ := strconv.Atoi(m[2]) // six digits at most
		high, _ := strconv.Atoi(m[3])
		usual, _ := strconv.Atoi(e.sound)
		if strings.HasPrefix(m[1], "out") {
			return strconv.Itoa(high + map[bool]int{true: 5, false: 1}[e.label == dmi.FieldMaxSpeed]), true
		}
		return strconv.Itoa(min(max(usual, low), high)), false
	}
	switch {
	case e.label == dmi.FieldLength && (strings.Contains(comment, "increas") || strings.Contains(comment, "longer")):
		return "$train_length + 100m", false
	case e.label == dmi.FieldLength && (strings.Contains(comment, "decreas") || strings.Contains(comment, "shorter")):
		return "$train_length - 10m", false
	}
	return e.sound, false
}

// enter reads that the driver enters a value, validates a window, or both. With says "validate" for the last two.
func (t *translator) enter(m *match) (meaning, error) {
	driver, window, validates := newMap(), m.values["window"], m.With == "validate"
	if i := slices.IndexFunc(entries, func(e entry) bool { return e.label == m.values["label"] }); i >= 0 {
		e := entries[i]
		value, refused := t.enteredValue(e, m.values["any"])
		if value == "" {
			return meaning{}, errors.New("the document does not say which value the driver enters")
		} else if m.values["any"] == "" {
			t.note("The driver enters %s.", value)
		}
		window, validates = string(e.window), validates && !refused && e.label != string(e.window)
		set(driver, "enter", one(e.label, plain(value)))
		if e.window == dmi.TrainDataWindow && e.label != dmi.FieldTrainType {
			set(t.vehicle, "entry", plain("flexible"))
		}
	} else if slices.Contains(labels(), window) { // a window of one field, whose value is taken as it is proposed
		set(driver, "press", plain(dmi.KeyEnter))
		validates = false
	}
	if strings.Contains(strings.ToLower(t.words), "flexible") {
		set(t.vehicle, "entry", plain("flexible"))
	}
	if validates {
		set(driver, "validate", plain("true"))
	}
	if t.window != window {
		driver = merge(one("select", plain(strings.Replace(window, string(dmi.RBCDataWindow), dmi.KeyRBCData, 1))), driver)
	}
	return meaning{items: []*node{one("driver", driver)}}, nil
}

// beforeDriver returns what must precede an action of the driver that the document takes for granted.
func (t *translator) beforeDriver(item *node) (items []*node) {
	selected := textAt(item, "driver", "select")
	if selected == "" {
		return nil
	}
	if menu := dmi.MenuOf(selected); t.unasked && t.speed != "" && (menu == dmi.MainWindow || menu == dmi.OverrideWindow || menu == dmi.SpecialWindow) {
		t.note("The train is stopped for this.")
		items = append(items, stop())
	}
	if t.validated { // the menu waits for the RBC's acknowledgement
		items = append(items, one("wait", plain("1s + 4 * $radio_delay")))
	}
	return items
}

// buttonState reads that a button is enabled or disabled, which shows in its menu.
func (t *translator) buttonState(m *match) (result meaning, err error) {
	name := m.values["button"]
	if menu := string(dmi.MenuOf(name)); menu != "" && menu != t.window {
		result.items = []*node{one("driver", one("select", plain(menu)))}
	}
	result.outputs = []output{{one("dmi", one(m.With, plain(name)))}}
	return result, nil
}

// sentText reads that the text of an earlier step is displayed.
func (t *translator) sentText(m *match) (meaning, error) {
	text := map[string]string{"fixed": t.fixedText, "plain": t.plainText}[m.With]
	if m.With == "either" && (t.fixedText == "" || t.plainText == "") {
		text = cmp.Or(t.fixedText, t.plainText)
	}
	if text == "" {
		return meaning{}, errors.New("no earlier step says which text it is")
	}
	return meaning{outputs: []output{{one("dmi", one("text", quoted(text)))}}}, nil
}

// echo reads the echo text of the field that the driver has last entered.
func (t *translator) echo(m *match) (meaning, error) {
	if t.label == "" {
		return meaning{}, errors.New("no earlier step says which field it is")
	}
	display := one("echo", one(t.label, quoted(m.values["text"])))
	if m.values["any"] != "" {
		set(display, "colour", plain(strings.ToLower(m.values["any"])))
	}
	if t.sense != ended {
		return meaning{outputs: []output{{one("dmi", display)}}}, nil
	}
	// It has given way to the value, or has gone with its window.
	value := one("dmi", one("echo", one(t.label, plain(t.entered[t.label]))))
	if t.window == "" {
		value = one("dmi", one("no_echo", plain(t.label)))
	}
	t.sense = affirmed
	return meaning{items: []*node{one("expect", value)}}, nil
}

// speeds reads that a permitted speed is displayed. Only FS shows one unasked in all its states.
func (t *translator) speeds(m *match) (meaning, error) {
	unsaid := &gap{why: "the step does not say which speed or distance this is about", keys: "do: [{expect: {dmi: {permitted: SPEED}}}]"}
	display := one("speeds", plain("true"))
	if kmh := m.values["number"]; kmh != "" {
		display = one("permitted", plain(kmh+"km/h"))
	} else if t.sense == denied && slices.ContainsFunc(t.modes, func(mode etcs.Mode) bool { return mode.In(etcs.FS, etcs.RV) }) {
		return meaning{}, unsaid
	} else if t.sense == affirmed && slices.ContainsFunc(t.modes, func(mode etcs.Mode) bool { return !mode.In(etcs.FS, etcs.RV) }) {
		if t.modeChanged {
			return meaning{}, unsaid
		}
		t.blockIn(without(t.all, t.runsIn(etcs.FS, etcs.RV)), unsaid)
	}
	return meaning{outputs: []output{{one("dmi", display)}}}, nil
}

// replace reads that one symbol takes the place of another.
func (t *translator) replace(m *match) (meaning, error) {
	coming, going := symbolsNamed(m.values["any"]), symbolsNamed(m.values["any2"])
	if coming == nil || going == nil || t.sense != affirmed {
		return meaning{}, errors.New("these are not the names of two symbols")
	}
	var each output
	for _, symbol := range coming {
		display := one("symbol", plain(symbol))
		for _, other := range going {
			if other != symbol {
				merge(display, one("no_symbol", listOf(plain(other))))
			}
		}
		each = append(each, one("dmi", display))
	}
	return meaning{outputs: []output{each}}, nil
}

// view reads an end condition that Data view shows. With is the label of the item, and its value unless the driver has entered another.
func (t *translator) view(m *match) (meaning, error) {
	label, value, valued := strings.Cut(m.With, " = ")
	display := one("no_echo", plain(label))
	if valued {
		if entered := t.entered[label]; entered != "" && !strings.Contains(entered, "$train_length") {
			value = entered
		} else if value == "$train_length" && entered == "" && len(t.runsIn(etcs.NL)) > 0 { // in NL the bench gives the engine's length
			t.midway, value = append(t.midway, one("let", one("validated_length", plain(value)))), "$validated_length"
		}
		display = one("echo", one(label, plain(value)))
	}
	var items []*node
	if t.window != string(dmi.DataViewWindow) {
		items = []*node{one("driver", one("select", plain(dmi.KeyDataView)))}
	}
	if t.validated && items != nil {
		items = slices.Insert(items, 0, one("wait", plain("1s + 4 * $radio_delay")))
	}
	return meaning{items: append(items, one("expect", one("dmi", set(display, "window", plain(string(dmi.DataViewWindow))))))}, nil
}
