package translate

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/jru"
)

// journey is what the rows so far have done, as far as later rows depend on it.
type journey struct {
	// levels and modes are those that the on-board may be in.
	levels                    []etcs.Level
	modes                     []etcs.Mode
	levelChanged, modeChanged bool

	// speed is the train's as a scenario writes it, or "" at standstill. unasked is set if the document has not moved it.
	speed   string
	unasked bool
	// inputs holds the inputs of the train interface that have been changed, and steered that the document has set the direction.
	inputs  map[string]string
	steered bool

	// peer is the RBC that was last named, and called the one that the on-board has been ordered to call.
	peer, called string
	namedRBC     *node
	// session holds the runs of which the document says whether they have one.
	session                        map[combination]bool
	sessionTouched, sessionUnknown bool

	places               map[string][]*place
	spans                map[string]string
	lastPlace            string
	linked               []link
	passedLinks          int
	sent                 map[string]*node
	plainText, fixedText string
	stored               bool

	// window is the data entry window that is open, label the field last entered, and entered the values by label.
	window, label string
	entered       map[string]string
	validated     bool

	// carriers holds the steps with a message or telegram, by the kind of its record.
	carriers map[jru.Kind][]*carrier
	// stimulus is the first of the latest steps that give inputs one after the other, and inRow counts them.
	stimulus, inRow int
	answered        bool
	// delayed is set once a packet has named a place or a time. patience is how long an output may take now, or "" for the bench's default.
	delayed  bool
	patience string
	// shown holds the states that have been expected, and records the patterns of records since the last stimulus.
	shown   map[string]bool
	records []*node
}

// carrier is a step with a message or a telegram.
type carrier struct {
	step    int
	runs    []combination
	because string
	// filter holds the overlay's keys that select runs.
	filter   *node
	recorded bool
}

// carrierOf returns the step whose message or telegram a record is about: the latest that has not been recorded.
// Each balise of a group has a record of its own, so there it is the latest of all.
func (t *translator) carrierOf(kind jru.Kind) *carrier {
	for _, c := range slices.Backward(t.carriers[kind]) {
		if t.sense == affirmed && (!c.recorded || kind == jru.FromBalise) {
			return c
		}
	}
	return nil
}

// follow makes the step under way apply where the step that it records does.
func (t *translator) follow(c *carrier) {
	t.remarks.runs, t.remarks.because = intersect(t.remarks.runs, c.runs), cmp.Or(t.remarks.because, c.because)
	t.inherited = c.filter
}

func (t *translator) hasSession(c combination) bool {
	if has, said := t.session[c]; said {
		return has
	}
	return naturalSession(c)
}

// naturalSession reports whether the bench starts a run with a session unasked.
func naturalSession(c combination) bool {
	return c.Level.UsesRadio() && !c.Mode.In(etcs.SH, etcs.PS, etcs.NP)
}

// lacking returns the runs in which the train interface does not have the inputs of an item.
func (t *translator) lacking(item *node) []combination {
	return t.where(func(c combination) bool {
		initial := map[string]string{
			"sleeping": strconv.FormatBool(c.Mode == etcs.SL), "non_leading": strconv.FormatBool(c.Mode == etcs.NL),
			"passive_shunting": strconv.FormatBool(c.Mode == etcs.PS), "cab": "A", "direction": "forward",
		}
		if c.Mode.In(etcs.SL, etcs.PS) {
			initial["cab"] = "none"
		} else if c.Mode == etcs.RV {
			initial["direction"] = "backward"
		}
		for name, value := range inputsOf(item) {
			if !strings.EqualFold(cmp.Or(t.inputs[name], initial[name]), value) {
				return true
			}
		}
		return false
	})
}

func inputsOf(item *node) map[string]string {
	inputs := map[string]string{}
	if tiu := item.Get("tiu"); tiu != nil {
		walk(tiu, func(n *node) {
			for _, e := range n.Entries {
				if e.Key != "signals" {
					inputs[e.Key] = e.Value.Text
				}
			}
		})
	}
	return inputs
}

// observe learns from items, whoever has written them, and reports whether any is a stimulus.
func (t *translator) observe(items []*node, step *carrier) (acts bool) {
	for _, item := range items {
		acts = t.observe(elements(item.Get("do")), step) || acts
		for name, value := range inputsOf(item) {
			t.inputs[name] = strings.ToLower(value)
		}
		if speed := textAt(item, "move", "speed"); speed != "" {
			t.speed = strings.TrimPrefix(speed, "0km/h")
		}
		t.observeRadio(item, step)
		t.observeDriver(item)
		if textAt(item, "since") != "start" {
			t.observeOutput(item.Get("expect"))
		}
		acts = acts || item.Get("rbc").Get("message") != nil || item.Get("rbc").Get("connection") != nil ||
			slices.ContainsFunc([]string{"tiu", "move", "balise", "authority", "driver", "onboard", "use"}, func(key string) bool { return item.Get(key) != nil })
	}
	return acts
}

func (t *translator) observeRadio(item *node, step *carrier) {
	sent := textAt(item, "expect", "rtm", "message")
	for kind, carries := range map[jru.Kind]bool{
		jru.FromBalise: item.Get("balise") != nil || item.Get("authority") != nil,
		jru.FromRBC:    item.Get("rbc").Get("message") != nil || item.Get("authority") != nil,
		jru.ToRBC:      sent != "" && textAt(item, "expect", "rtm", "from") == "",
	} {
		if carries && step != nil && !slices.Contains(t.carriers[kind], step) {
			t.carriers[kind] = append(t.carriers[kind], step)
		}
	}
	const established, terminated = "159", "156"
	if sent == established || sent == terminated || item.Get("use") != nil || textAt(item, "expect", "rtm", "event") != "" {
		t.sessionTouched, t.sessionUnknown = true, true
	}
}

func (t *translator) observeDriver(item *node) {
	driver := item.Get("driver")
	if driver == nil {
		return
	}
	if selected := textAt(driver, "select"); selected != "" {
		t.window = strings.Replace(selected, dmi.KeyRBCData, string(dmi.RBCDataWindow), 1)
	}
	if form := driver.Get("enter"); form != nil {
		for _, e := range form.Entries {
			t.label, t.entered[e.Key] = e.Key, e.Value.Text
		}
	}
	if driver.Get("validate") != nil || driver.Get("home") != nil || driver.Get("enter").Get(t.window) != nil {
		t.window, t.validated = "", driver.Get("validate") != nil
	}
}

func (t *translator) observeOutput(pattern *node) {
	if pattern == nil {
		return
	}
	for _, alternative := range append(elements(pattern.Get("one_of")), pattern) {
		t.shown[flow(alternative)] = true
	}
	if title := textAt(pattern, "dmi", "window"); title != "" {
		t.window = title
	}
	if textAt(pattern, "jru", "NID_MESSAGE_JRU") != "1" {
		return
	}
	if n, err := strconv.Atoi(textAt(pattern, "jru", "M_MODE")); err == nil && !slices.Equal(t.modes, []etcs.Mode{etcs.Mode(n)}) {
		t.modes, t.modeChanged = []etcs.Mode{etcs.Mode(n)}, true
	}
	if n, err := strconv.Atoi(textAt(pattern, "jru", "M_LEVEL")); err == nil && !slices.Equal(t.levels, []etcs.Level{etcs.Level(n)}) {
		t.levels, t.levelChanged = []etcs.Level{etcs.Level(n)}, true
	}
}
