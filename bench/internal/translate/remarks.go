package translate

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"

	"evcgw/bench/internal/document"
	"evcgw/bench/internal/lazy"
	"evcgw/kernel/etcs"
)

// remarks is what a comment adds to its step or condition. The rest of a comment explains, and asks for nothing.
type remarks struct {
	text string
	// runs are those that it applies to, and because the sentence that leaves the others out.
	runs    []combination
	because string
	rbc     string
	values  []field
	// at is where the train is, and lies where a balise group lies.
	at   *node
	lies string
	// timing holds the keys "after" and "within".
	timing *node
	// condition, location and misplaced are sentences that restrict the step in a way that is not known.
	condition, location, misplaced string
}

var (
	sentenceEnd = lazy.MustCompile(`([a-z)"]|[A-Z]{2})\. +([A-Z])`)
	rbcMention  = lazy.MustCompile(`(?i)\b(handing[ -]over|accepting)\b(?: ?RBC)?\.?(?: ?RBC)?(?: ?\(([12])\)| ?([12])\b)?|\bRBC ?\(?([123])\b\)?`)

	restricts = lazy.MustCompile(`(?i)^\(?(?:(?:this )?step (?:is )?)?(?:only|optional|if|unless|except|in case|provided|not (?:in|for|applicable))\b|` +
		`\b(?:does not apply|(?:step|is) not applicable|(?:applies|applicable) only|only applies|only applicable)\b|^[\w /,]{2,30} only$`)
	excludes    = lazy.MustCompile(`(?i)\b(?:does not apply|not applicable|except|unless)\b|^not (?:in|for)\b`)
	connectives = lazy.MustCompile(`(?i)\b(?:this|step|does not apply|not applicable|applies|applicable|except|unless|only|if|in|for|to|the|is|when|with|modes?|case|of|` +
		`train|on-?board|equipment|a)\b|^not\b|[()]`)
	sessionWords = lazy.MustCompile(`(?i)\b(no )?(?:radio )?(?:communication )?session (?:is |has been )?(not )?(?:already |yet )?established`)
	shownWords   = lazy.MustCompile(`(?i)^only if (.+) is displayed$`)

	trainEnd = lazy.MustCompile(`(?i)\b(max|min|estimated)?(?:imum|\.)? ?(?:safe )?(front|rear)(?: end)?\b`)
	locates  = lazy.MustCompile(`(?i)\b(?:when|as soon as|once|after|before)\b.*\b(?:(?:front|rear) end|train (?:has )?(?:covers|covered|reach|pass|enters|leaves))|` +
		`^train location\b|(?:front|rear) end.* (?:location ?=|passes|reaches)`)
	formula      = lazy.MustCompile(`= ?((?:LRBG|[DL]_)[^=]*?) ?(?:$|\)$| \))`)
	formulaTerm  = lazy.MustCompile(`^ ?([+-])? ?(?:(LRBG|BG)|([DL]_[A-Z]+) ?(?:\((\d)\))?|(\d+) ?m)`)
	groupLies    = lazy.MustCompile(`(?i)\b(?:placed|located|lies|laid) (?:at|on) (.+)`)
	groupOffSpot = lazy.MustCompile(`(?i)\b(?:outside|before|beyond|in rear of|in advance of|too early|too late|(?:wrong|reverse|opposite|unexpected) (?:direction|orientation))\b`)
	timeLimit    = lazy.MustCompile(`(?i)^(after|within) (\d+(?:\.\d+)?) ?(?:s|sec|seconds?)\b`)
)

// rbcNamed returns the first RBC that some words name, or "". A hands over, B accepts, and C is a second one that accepts.
func (t *translator) rbcNamed(words string) string {
	m := rbcMention.FindStringSubmatch(words)
	switch {
	case m == nil || m[4] == "" && !strings.Contains(strings.ToUpper(words), "RBC"):
		return ""
	case m[4] != "":
		return string(rune('A' + m[4][0] - '1'))
	case !strings.EqualFold(m[1], "accepting"):
		return "A"
	case m[2]+m[3] == "2", m[2]+m[3] == "" && t.called == "C":
		return "C"
	}
	return "B"
}

func sentences(c document.Cell) (all []string) {
	for _, paragraph := range c.Paragraphs {
		for sentence := range strings.SplitSeq(sentenceEnd.ReplaceAllString(paragraph, "$1\n$2"), "\n") {
			if sentence = normal(sentence); sentence != "" {
				all = append(all, sentence)
			}
		}
	}
	return all
}

func (t *translator) readRemarks(comment document.Cell, subject string) remarks {
	r := remarks{text: normal(comment.String()), runs: t.all, timing: newMap()}
	r.rbc = cmp.Or(t.rbcNamed(r.text), t.rbcNamed(subject))
	for _, sentence := range sentences(comment) {
		values, rest, err := assignments(sentence)
		switch {
		case err == nil && values != nil && (rest == "" || t.part != inStep):
			r.values = append(r.values, values...)
		case err != nil && t.part != inStep:
			r.condition = sentence
		case restricts.MatchString(sentence):
			if runs, known := t.restriction(sentence); known {
				r.runs, r.because = intersect(r.runs, runs), sentence
			} else if t.part == inStep || !remarksOnState.MatchString(sentence) {
				r.condition = sentence
			}
		case t.part == inStep:
			t.readWhereAndWhen(&r, sentence)
		}
	}
	if r.at != nil {
		r.location = ""
	}
	return r
}

// remarksOnState matches a sentence that tells how a state comes about, and does not restrict it.
var remarksOnState = lazy.MustCompile(`(?i)^if packet \d+ has been received`)

func (t *translator) readWhereAndWhen(r *remarks, sentence string) {
	if m := timeLimit.FindStringSubmatch(sentence); m != nil && strings.EqualFold(m[1], "within") {
		set(r.timing, "within", plain(m[2]+"s"))
	} else if m != nil {
		seconds, _ := strconv.ParseFloat(m[2], 64) // the expression has checked it
		set(r.timing, "after", plain(strconv.FormatFloat(max(seconds-1, 0), 'f', -1, 64)+"s"))
	}
	if m := groupLies.FindStringSubmatch(sentence); m != nil && t.through == "BTM" {
		r.lies = cmp.Or(r.lies, t.location(m[1]))
	} else if groupOffSpot.MatchString(sentence) {
		r.misplaced = sentence
	}
	aboutGroup := strings.Contains(strings.ToLower(sentence), "balise") && !trainEnd.MatchString(sentence)
	if locates.MatchString(sentence) && !aboutGroup && r.at == nil {
		r.at, r.location = t.trainPlace(sentence), sentence
	}
}

// restriction returns the runs that a sentence such as "Only if in level 2/3" leaves.
func (t *translator) restriction(sentence string) (runs []combination, known bool) {
	if m := shownWords.FindStringSubmatch(sentence); m != nil { // an earlier step may have demanded it
		symbols := symbolsNamed(m[1])
		return t.all, len(symbols) == 1 && t.shown[flow(one("dmi", one("symbol", plain(symbols[0]))))]
	}
	runs, words := t.all, sentence
	if m := sessionWords.FindStringSubmatch(words); m != nil {
		if t.sessionUnknown {
			return nil, false
		}
		wanted := m[1]+m[2] == ""
		runs, words, known = t.where(func(c combination) bool { return t.hasSession(c) == wanted }), strings.Replace(words, m[0], "", 1), true
	}
	words = strings.TrimSpace(connectives.ReplaceAllString(words, ""))
	if levels, err := document.ParseLevels(words); err == nil && !t.levelChanged {
		runs, known = intersect(runs, t.where(func(c combination) bool { return c.Level.In(levels...) })), true
	} else if modes, err := document.ParseModes(words); err == nil && !t.modeChanged {
		runs, known = intersect(runs, t.runsIn(modes...)), true
	} else if words != "" {
		return nil, false
	}
	if excludes.MatchString(sentence) {
		runs = without(t.all, runs)
	}
	return runs, known
}

// place is a place on the line that a packet has named. It gets its name in the scenario only if a step refers to it.
type place struct {
	lets       *node
	name, term string
	// twin is the same place in the runs that get the packet by other means.
	twin *place
}

func (p *place) use() string {
	set(p.lets, p.name, plain(p.term))
	if p.twin != nil {
		p.twin.use()
	}
	return "$" + p.name
}

// nameMentionedPlaces gives their names to the places that an overlay or a pattern refers to.
func (t *translator) nameMentionedPlaces(tree *node) {
	all := flow(tree)
	for _, variable := range slices.Sorted(maps.Keys(t.places)) {
		for _, p := range t.places[variable] {
			if strings.Contains(all, "$"+p.name) {
				p.use()
			}
		}
	}
}

// trainPlace reads which end of the train is where, or returns nil.
func (t *translator) trainPlace(sentence string) *node {
	m := trainEnd.FindStringSubmatch(sentence)
	end := "front"
	if m != nil {
		end = map[string]string{"max front": "max_front", "min front": "min_front", "min rear": "min_rear", "estimated front": "front", " front": "front"}[strings.ToLower(m[1]+" "+m[2])]
	}
	location := t.location(sentence)
	if end == "" || location == "" {
		return nil
	}
	at := one(end, plain(location))
	if m == nil { // the words do not say which end it is, and the safe ends lie to both sides
		set(set(at, "early", plain("50m")), "late", plain("50m"))
	}
	return at
}

// namedPlaces holds words for places, each with the variable that gives it. An empty one is that of the latest area.
var namedPlaces = []struct {
	words    *lazy.Regexp
	variable string
}{
	{lazy.MustCompile(`(?i)RBC (?:transition|border)|hand ?over (?:border|location)`), "D_RBCTR"},
	{lazy.MustCompile(`(?i)level (?:transition|border)`), "D_LEVELTR"},
	{lazy.MustCompile(`(?i)\bEOA\b|end of (?:the )?(?:movement )?authority`), "L_ENDSECTION"},
	{lazy.MustCompile(`(?i)\bborder\b|(?:transition|stop) location|\b(?:start|beginning|end)(?: location)? of the\b`), ""},
}

var (
	vague   = lazy.MustCompile(`(?i)\b(?:in rear of|in advance of|before|ahead of|beyond|a location|fixed time|\d+ ?[ms])\b`)
	endOfIt = lazy.MustCompile(`(?i)\bthe end(?: location)? of the (?:[^t]|t[^r]|tra[^i])`)
)

// location returns the term for a place that a formula or a name gives, or "".
func (t *translator) location(words string) string {
	if m := formula.FindStringSubmatch(words + " "); m != nil {
		return t.formula(m[1])
	}
	if term := t.formula(words); term != "" || vague.MatchString(words) {
		return term
	}
	words = strings.NewReplacer("end of the train", "", "end of train", "").Replace(words)
	for _, named := range namedPlaces {
		variable := cmp.Or(named.variable, t.lastPlace)
		if !named.words.MatchString(words) {
			continue
		} else if named.variable == "" && endOfIt.MatchString(words) {
			return t.formula(variable + " + L" + strings.TrimPrefix(variable, "D"))
		}
		return t.formula(variable)
	}
	return ""
}

// formula reads a sum such as "LRBG + D_TSR + L_TSR", which must hold one place.
func (t *translator) formula(words string) (term string) {
	placed := false
	for words = strings.TrimSpace(words); words != ""; {
		m := formulaTerm.FindStringSubmatch(words)
		if m == nil {
			return ""
		}
		words = words[len(m[0]):]
		sign, places := " "+cmp.Or(m[1], "+")+" ", t.places[m[3]]
		index, _ := strconv.Atoi(m[4]) // without one it is the latest
		switch {
		case m[2] != "":
		case m[5] != "":
			term += sign + m[5] + "m"
		case places != nil && !placed && m[1] != "-" && index <= len(places):
			term, placed = places[cmp.Or(index, len(places))-1].use()+term, true
		case m[3] == "L_TRAIN":
			term += sign + "$train_length"
		case t.spans[m[3]] != "":
			term += sign + t.spans[m[3]]
		default:
			return ""
		}
	}
	if !placed {
		return ""
	}
	return term
}

func (t *translator) where(holds func(combination) bool) []combination {
	return slices.DeleteFunc(slices.Clone(t.all), func(c combination) bool { return !holds(c) })
}

func (t *translator) runsIn(modes ...etcs.Mode) []combination {
	return t.where(func(c combination) bool { return c.Mode.In(modes...) })
}

func intersect(a, b []combination) []combination { return without(a, without(a, b)) }

func without(a, b []combination) []combination {
	return slices.DeleteFunc(slices.Clone(a), func(c combination) bool { return slices.Contains(b, c) })
}

// filters returns filters that together select exactly some runs.
func (t *translator) filters(runs []combination) (all []*node) {
	levels, modes := levelsOf(runs), modesOf(runs)
	byLevel, byMode := t.where(func(c combination) bool { return c.Level.In(levels...) }), t.runsIn(modes...)
	switch len(runs) {
	case 0:
		return nil
	case len(byMode):
		return []*node{one("modes", names(modes))}
	case len(byLevel):
		return []*node{one("levels", names(levels))}
	case len(intersect(byLevel, byMode)):
		return []*node{set(one("levels", names(levels)), "modes", names(modes))}
	}
	for _, level := range levels {
		all = append(all, t.filters(slices.DeleteFunc(slices.Clone(runs), func(c combination) bool { return c.Level != level }))...)
	}
	return all
}

// restrict returns an item or a condition as it must stand to hold in some runs only.
func (t *translator) restrict(n *node, runs []combination) (all []*node) {
	others := t.filters(without(t.all, runs))
	switch own := t.filters(runs); {
	case len(others) == 0:
		return []*node{n}
	case len(others) == 1 && (len(own) != 1 || len(flow(others[0])) < len(flow(own[0]))):
		return []*node{prefixed("unless", others[0], n)}
	default:
		for _, filter := range own {
			all = append(all, prefixed("when", filter, n))
		}
	}
	return all
}

// prefixed returns an item under a filter. It shares the item's values, to which later steps may add the names of places.
func prefixed(key string, filter, item *node) *node {
	if item.Get("when") != nil || item.Get("unless") != nil {
		item = one("do", listOf(item))
	}
	n := one(key, filter)
	n.Entries = append(n.Entries, item.Entries...)
	return n
}

func levelsOf(runs []combination) (levels []etcs.Level) {
	for _, c := range runs {
		if !c.Level.In(levels...) {
			levels = append(levels, c.Level)
		}
	}
	return levels
}

func modesOf(runs []combination) (modes []etcs.Mode) {
	for _, c := range runs {
		if !c.Mode.In(modes...) {
			modes = append(modes, c.Mode)
		}
	}
	return modes
}
