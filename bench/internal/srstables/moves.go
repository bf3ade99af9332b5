package srstables

import (
	"slices"
	"strings"
)

// place is a level and a mode.
type place struct{ level, mode string }

// medium is the one over which an authority comes.
func (p place) medium() string {
	if p.level == "L2" || p.level == "L3" {
		return radio
	}
	return balise
}

func (p place) outsideETCS() bool { return among("UN SN", p.mode) }

// The things that a move does besides changing the mode. A kind lists those that would spoil it.
const (
	givesTrack = "authority" // gives an authority with its speed and gradient profiles
	givesEnd   = "end"       // gives an authority for the profiles that are stored
	passes     = "group"     // runs forward over a balise group
	crosses    = "border"    // changes the level
	hangsUp    = "session"   // ends the session with the RBC
	calls      = "call"      // needs a session in level 1
	strands    = "data"      // trips a train that has no valid train data, so that it cannot go on
	reverses   = "reversing" // gives a reversing area
)

// move is a sub-scenario of bench/srs/setup/modes-moves.yaml, which leads from standstill to standstill.
type move struct {
	name     string
	levels   string // in which it starts
	modes    string // in which it starts
	enters   string // the modes that it goes through, if any
	newLevel string
	does     []string
}

var moves = []move{
	{"fs-by-balise", "L1", "LS OS SR SB", "FS", "", []string{givesTrack, passes}},
	{"fs-by-radio", "L2 L3", "LS OS SR", "FS", "", []string{givesTrack}},
	{"fs-after-start", "L2", "SB PT", "FS", "", []string{givesTrack}},
	{"os-by-balise", "L1", "FS", "OS", "", []string{givesTrack, passes}},
	{"os-by-radio", "L2 L3", "FS SR", "OS", "", []string{givesTrack}},
	{"ls-by-balise", "L1", "FS", "LS", "", []string{givesTrack, passes}},
	{"ls-by-radio", "L2", "FS OS", "LS", "", []string{givesTrack}},
	{"fs-alone", "L2", "OS", "FS", "", []string{givesEnd}},
	{"os-alone", "L2", "FS", "OS", "", []string{givesEnd}},
	{"ls-alone", "L2", "FS", "LS", "", []string{givesEnd}},
	{"override", "L1 L2", "FS LS OS PT", "SR", "", nil},
	{"start", "L1", "SB", "SR", "", nil},
	{"start-0", "L0", "SB", "UN", "", nil},
	{"start-ntc", "LNTC", "SB", "SN", "", nil},
	{"trip-by-balise", "L1", "FS", "TR", "", []string{passes}},
	{"trip-by-radio", "L2", "FS OS", "TR", "", nil},
	{"post-trip", "L1 L2", "TR", "PT", "", nil},
	{"stand-by-1", "L0 LNTC L1", "FS LS OS SR NL PT RV SH SL UN SN", "SB", "", []string{hangsUp}},
	{"stand-by-2", "L2", "FS LS OS SR NL PT RV SH", "SB", "", []string{hangsUp}},
	{"wake-2", "L2", "SL", "SB", "", []string{hangsUp}},
	{"shunting", "L1 L2", "FS OS", "SH", "", []string{hangsUp}},
	{"shunting", "L0 LNTC L1", "SB LS SR UN PT SN", "SH", "", []string{hangsUp}},
	{"passive", "L0 LNTC L1 L2", "SH", "PS", "", nil},
	{"active", "L1 L2", "PS", "SH", "", nil},
	{"stop-shunting", "L1", "PS", "SB", "", []string{passes}},
	{"sleeping", "L1 L2", "FS OS", "SB SL", "", []string{hangsUp}},
	{"non-leading", "L1 L2", "FS OS", "NL", "", nil},
	{"non-leading", "L1", "SH", "NL", "", nil},
	{"trip-in-shunting", "L1", "SH", "TR", "", []string{passes, strands}},
	{"reversing-by-balise", "L1", "FS", "RV", "", []string{reverses, passes}},
	{"reversing-by-radio", "L2", "FS OS", "RV", "", []string{reverses}},
	{"power-off", "L1 L2", "FS OS", "NP", "", []string{hangsUp}},
	{"power-on-1", "L1", "NP", "SB SR", "", nil},
	{"power-on-2", "L2", "NP", "SB SR", "", []string{passes}},
	{"level-0-by-balise", "L1", "FS", "UN", "L0", []string{crosses, passes}},
	{"level-0-by-radio", "L2", "FS OS", "UN", "L0", []string{crosses}},
	{"level-ntc-by-balise", "L1", "FS", "SN", "LNTC", []string{crosses, passes}},
	{"level-ntc-by-radio", "L2", "FS OS", "SN", "LNTC", []string{crosses}},
	{"level-1", "L0 LNTC L2 L3", "UN SN FS OS", "FS", "L1", []string{crosses, passes, givesTrack}},
	{"level-2", "L0 LNTC L1", "UN SN FS OS", "FS", "L2", []string{crosses, givesTrack}},
	{"level-2-in-trip", "L1", "TR", "TR", "L2", []string{crosses, passes, calls}},
	{"level-2-on-sight", "L0 LNTC", "UN SN", "OS", "L2", []string{crosses, givesTrack}},
	{"level-1-alone", "L0 LNTC L2 L3", "UN SN FS", "FS", "L1", []string{crosses, passes}},
	{"level-2-alone", "L0 LNTC L1", "UN SN FS", "FS", "L2", []string{crosses}},
}

func among(words, word string) bool { return slices.Contains(strings.Fields(words), word) }

func (mv move) end(from place) place {
	entered := strings.Fields(mv.enters)
	to := place{from.level, entered[len(entered)-1]}
	if mv.newLevel != "" {
		to.level = mv.newLevel
	}
	return to
}

// possible tells whether a move can be made without disturbing the information itself.
func (mv move) possible(k *kind, from place) bool {
	if !among(mv.levels, from.level) || !among(mv.modes, from.mode) {
		return false
	}
	if slices.Contains(mv.does, calls) && !k.Session {
		return false
	}
	needsAuthority := from.outsideETCS() && mv.newLevel != "" && !slices.Contains(mv.does, givesTrack)
	if needsAuthority && !k.Opens {
		return false
	}
	return !slices.ContainsFunc(mv.does, func(what string) bool { return slices.Contains(k.SpoiltBy, what) })
}

// route is a list of moves, and where it ends.
type route struct {
	moves []string
	end   place
}

func (r route) then(mv move) route {
	return route{append(slices.Clone(r.moves), mv.name), mv.end(r.end)}
}

// keeps tells whether the information outlasts a move, leaving aside the entry into one mode.
func (m *model) keeps(k *kind, mv move, from place, aside string) bool {
	deletes := func(mode string) bool { return mode != aside && mode != from.mode && !m.survives(k, mode) }
	return !slices.ContainsFunc(strings.Fields(mv.enters), deletes) && k.livesIn(mv.end(from).level)
}

// search finds the shortest continuation of a route that arrives, over the moves that are allowed.
func search(start route, allowed func(move, place) bool, arrived func(route) bool) (route, bool) {
	visited := map[place]bool{}
	for queue := []route{start}; len(queue) > 0; queue = queue[1:] {
		r := queue[0]
		if arrived(r) {
			return r, true
		}
		for _, mv := range moves {
			if allowed(mv, r.end) && !visited[mv.end(r.end)] {
				visited[mv.end(r.end)] = true
				queue = append(queue, r.then(mv))
			}
		}
	}
	return route{}, false
}

// toSight continues a route to where the probe works, over moves that keep the information and avoid one more thing.
func (m *model) toSight(k *kind, start route, avoid string) (route, bool) {
	allowed := func(mv move, from place) bool {
		if slices.Contains(mv.does, strands) && !k.showsAt(mv.end(from)) {
			return false
		}
		return mv.possible(k, from) && m.keeps(k, mv, from, "") && !slices.Contains(mv.does, avoid)
	}
	return search(start, allowed, func(r route) bool { return k.showsAt(r.end) })
}

// toMode finds a route that ends by entering a mode, and keeps the information until then.
func (m *model) toMode(k *kind, from place, mode string) (route, bool) {
	allowed := func(mv move, from place) bool {
		aside := ""
		if mv.end(from).mode == mode {
			aside = mode
		}
		staysOrArrives := mv.newLevel == "" || among("UN SN", mode)
		return staysOrArrives && !slices.Contains(mv.does, strands) && mv.possible(k, from) && m.keeps(k, mv, from, aside)
	}
	return search(route{end: from}, allowed, func(r route) bool { return len(r.moves) > 0 && r.end.mode == mode })
}

// overBorder finds the move to a level.
func overBorder(k *kind, from place, level string) (route, bool) {
	i := slices.IndexFunc(moves, func(mv move) bool { return mv.newLevel == level && mv.possible(k, from) })
	if i < 0 {
		return route{}, false
	}
	return route{end: from}.then(moves[i]), true
}
