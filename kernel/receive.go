package kernel

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/accept"
	"evcgw/kernel/language"
)

// packet is one decoded packet.
type packet = language.Packet

// provenance says where information came from and what its distances refer to.
type provenance struct {
	fromRBC bool
	rbc     etcs.RBCID   // the sender, if fromRBC
	group   etcs.GroupID // the group read, the LRBG of a radio message, or the infill reference
	// at is the location from which distances count, on the track axis, with
	// D_REF or the infill reference applied.
	at       etcs.Distance
	shift    etcs.Distance // D_REF, on the track axis
	against  bool          // distances count against the axis, as in SL, PS and SH they may
	infill   bool
	unlinked bool  // from a group with Q_LINK = 0 (3.6.4.7)
	version  uint8 // M_VERSION of the sender
	// stamp starts timers: the passage of the group's first balise, or the
	// message's T_TRAIN, on the kernel's clock.
	stamp time.Duration
	// frontThen is the front end at reception (4.8.5.7).
	frontThen etcs.Span
}

// message is a consistent balise group or radio message, with only the packets
// valid for the train's direction. The kernel may keep it.
type message struct {
	provenance
	radio   *language.Message // nil for a balise group
	packets []packet
	// infillPart holds the packets after packet 136, with their own origin.
	infillPart *message

	// released marks what comes out of the buffer of a level transition, and
	// packetsOnly a radio message of which only packets went in.
	released, packetsOnly bool
}

// receive takes a message through the filters of 4.8, and hands what they accept
// to the function that keeps it.
func (k *Kernel) receive(m *message) {
	if m.fromRBC {
		k.evaluate(m)
		return
	}
	k.raiseVersion(m.version)
	k.checkGroupLists(m.group)
	k.evaluate(m)
	switch mismatch := k.checkCountry(m.group.Country()); {
	case language.Find[*language.VersionOrder](m.packets) != nil:
	case mismatch:
		k.operateVersion(m.version) // 3.17.2.6
	default:
		k.raiseVersion(m.version) // the group may have ended an RBC's precedence
	}
	if m.infillPart != nil { // 4.8.1.5: in the level and mode that the rest has led to
		k.updateLevel()
		k.updateMode()
		k.evaluate(m.infillPart)
	}
}

// evaluate uses, buffers or rejects each piece of information in a message.
func (k *Kernel) evaluate(m *message) {
	if m.infill && !k.admitInfill(m) || !k.relocate(m) {
		return
	}
	held := message{provenance: m.provenance, radio: m.radio, packetsOnly: true}
	whole := accept.Use
	if m.fromRBC && !m.packetsOnly {
		if info, filtered := messageInfo(m.radio.ID); filtered {
			whole = k.judge(m, info, nil)
		}
		held.packetsOnly = whole != accept.Buffer
		if whole == accept.Use {
			k.procedureMessage(m)
			k.radioMessage(m)
			k.supervisionMessage(m)
		}
	}
	for _, p := range slices.SortedStableFunc(slices.Values(m.packets), byTurn) {
		action := whole
		if info, filtered := packetInfo(m, p); filtered {
			action = k.judge(m, info, p)
		}
		switch action {
		case accept.Use:
			k.use(m, p)
		case accept.Buffer:
			held.packets = append(held.packets, p)
		}
	}
	if len(held.packets) > 0 || !held.packetsOnly {
		k.buffer(held)
	}
}

// admitInfill judges the reference of infill information, which all of it shares,
// and reports whether it is for now. The linking that locates it may be waiting
// in the buffer too.
func (k *Kernel) admitInfill(m *message) bool {
	action := k.judge(m, accept.InfillReference, nil)
	if action == accept.Buffer {
		k.buffer(*m)
	}
	return action == accept.Use
}

// byTurn orders packets so that each finds what it depends on: a level transition
// order first (4.8.1.3), linking before other locations (4.8.1.6), and the track
// description before the MA that it must cover (4.8.3 [4]).
func byTurn(a, b packet) int { return cmp.Compare(turn(a), turn(b)) }

func turn(p packet) int {
	switch p.(type) {
	case *language.LevelTransition, *language.ConditionalLevelTransition:
		return 0
	case *language.VersionOrder:
		return 1
	case *language.NationalValues, *language.Linking:
		return 2
	case *language.Level1MA, *language.Level23MA:
		return 4
	case *language.ModeProfile, *language.ShuntingBalises, *language.LSSMAToggle:
		return 5
	}
	return 3
}

// judge filters one piece of information, and reports a rejection.
func (k *Kernel) judge(m *message, info accept.Info, p packet) accept.Action {
	situation := k.situation(m, p)
	verdict := accept.Judge(info, &situation)
	if verdict.Action == accept.Reject && !goesWithMA(p) {
		k.rejectInfo(m, info, verdict.Reason, verdict.Clause)
	}
	return verdict.Action
}

func (k *Kernel) rejectInfo(m *message, info accept.Info, reason, clause string) {
	source := "balise group " + m.group.String()
	switch {
	case m.fromRBC:
		source = fmt.Sprintf("message %d from RBC %v", m.radio.ID, m.rbc)
	case m.infill:
		source = "infill for " + source
	}
	k.reject(fmt.Sprintf("%s: %v: %s", source, info, reason), clause)
}

// use hands an accepted packet to the function that keeps it.
func (k *Kernel) use(m *message, p packet) {
	switch p.(type) {
	case *language.Level1MA, *language.Level23MA:
		k.useAuthority(m, p)
		return
	}
	if goesWithMA(p) { // useAuthority and procedureMessage take these
		return
	}
	k.storeProcedures(m, p)
	k.storePosition(m, p)
	k.storeRadio(m, p)
	k.storeSupervision(m, p)
	k.storeDisplay(m, p)
}

// useAuthority takes an MA, and with it its mode profile and shunting area.
func (k *Kernel) useAuthority(m *message, p packet) {
	ma, level1 := p.(*language.Level1MA)
	if level1 && ma.MainSpeed == 0 && !m.infill {
		k.storeSupervision(m, p) // 3.11.6.4: a trip order, and no authority
		return
	}
	if !k.authorityCovered(m, p) {
		k.rejectInfo(m, accept.MovementAuthority, "SSP and gradient do not cover its length", "4.8.3 [4]")
		if level1 { // the signal's speed has a row of its own, without that exception
			k.storeSignalledSpeed(m, ma)
		}
		return
	}
	if !m.fromRBC || m.radio.ID != language.MsgShortenMA {
		k.storeSupervision(m, p)
	} else if !k.grantShortening(m, p) {
		return
	}
	k.proc.start.awaitsAuthority = false
	k.storeModeProfile(m)
}
