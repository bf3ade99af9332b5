package replay

import (
	"cmp"
	"slices"
	"time"

	"evcgw/bench/source"
	"evcgw/bench/world"
	"evcgw/drivers/fault"
	"evcgw/drivers/rig"
	"evcgw/kernel/etcs"
	"evcgw/kernel/language"
)

const (
	// keepAlive is the longest silence of an RBC when the file has no times.
	keepAlive = 3 * time.Second
	// maxWait is how long a message waits for its connection, and maxQuestionWait
	// how long an answer waits for its question.
	maxWait         = 10 * time.Second
	maxQuestionWait = 2 * time.Second
)

// answers holds the messages with which an RBC answers a question of the on-board.
var answers = map[language.MessageID][]language.MessageID{
	language.MsgInitiation:  {language.MsgSystemVersion},
	language.MsgTrainData:   {language.MsgTrainDataAck},
	language.MsgSHRequest:   {language.MsgSHAuthorised, language.MsgSHRefused},
	language.MsgTermination: {language.MsgTerminationAck},
	language.MsgSoMReport:   {language.MsgTrainAccepted, language.MsgTrainRejected, language.MsgSoMConfirmed},
}

// radio plays a file's messages from the bench's RBCs. A file does not name the RBC:
// an answer comes from the one that was asked, an order to terminate from the
// oldest session, and all else from the RBC that supervises the train.
type radio struct {
	j       *journey
	waiting []waiting
	asked   map[language.MessageID]*world.RBC // by the answer that the file is to give
	called  []*world.RBC                      // oldest first
	// The latest time stamp in the file, and the one that was sent for it.
	recorded, sent language.Timestamp
	// first is the first RBC that the file names. The bench's RBC A stands in for it.
	first *etcs.RBCID
	// stated is the system version that the user or the latest message 32 gives, which may be newer than the kernel's.
	stated language.Version
}

type waiting struct {
	cue
	since time.Duration
}

func messageID(it *source.Item) language.MessageID {
	if it.Kind != source.Radio || it.Err != nil || len(it.Data) == 0 {
		return 0
	}
	return language.MessageID(it.Data[0])
}

// open gives the RBCs the file's system version, before any session.
func (r *radio) open(j *journey) {
	*r = radio{j: j, asked: map[language.MessageID]*world.RBC{}}
	r.first, r.stated = firstRBC(&j.cues), j.Version
	version := cmp.Or(j.Version, versionAhead(&j.cues))
	for _, rbc := range j.world.RBCs() {
		rbc.Version, rbc.OnMessage = version, r.hear
	}
}

// firstRBC returns the first RBC that the items ahead name, if any does. A capture's
// on-board needs no stand-in.
func firstRBC(q *cues) *etcs.RBCID {
	if c := q.find(func(c *cue) bool { return c.rbc != nil || c.input != nil }); c != nil {
		return c.rbc
	}
	return nil
}

// restart forgets the time stamps, since the on-board's clock may begin anew with its power.
func (r *radio) restart() { r.recorded = 0 }

// versionAhead finds the system version of the trackside: that which its RBC states,
// or else the one in which its messages can be read, with that of its balises first.
func versionAhead(q *cues) language.Version {
	if c := q.find(func(c *cue) bool { return messageID(c.Item) == language.MsgSystemVersion }); c != nil {
		if m, err := language.DecodeMessage(c.Data, 0); err == nil && m.Version.X() > 0 {
			return min(m.Version, language.V20)
		}
	}
	likely, other := language.V20, language.V10
	if c := q.find(func(c *cue) bool { return c.Kind == source.Balise && c.Data != nil }); c != nil {
		if t, _ := language.DecodeTelegram(c.Data); t.Version.X() == 1 {
			likely, other = min(t.Version, language.V11), language.V20
		}
	}
	votes := 0
	q.find(func(c *cue) bool {
		for i, version := range []language.Version{likely, other} {
			if messageID(c.Item) == 0 {
				break
			}
			if _, err := language.DecodeMessage(c.Data, version); err == nil {
				votes += 1 - 2*i
			}
		}
		return false
	})
	if votes < 0 {
		return other
	}
	return likely
}

// begin starts the keep-alive messages. A file with times keeps its silences, and its
// messages arrive at those times; a complete one needs no answer from the bench.
func (r *radio) begin(complete bool) {
	w := r.j.world
	for _, rbc := range w.RBCs() {
		if rbc.Silent = complete; r.j.cues.pacing != timed {
			rbc.KeepAlive = keepAlive
		}
	}
	if wire := w.Rig.Faults(rig.PortRTM); wire != nil && r.j.cues.pacing == timed {
		wire.Set(fault.Spec{})
	}
}

// hear leaves a question to the file if that has its answer.
func (r *radio) hear(rbc *world.RBC, m *language.Message) bool {
	if m.ID == language.MsgInitiation {
		r.noteCall(rbc)
	}
	if !r.j.underWay {
		return false
	}
	switch {
	case rbc.KeepAlive > 0:
		r.j.tell("the bench supplies the RBC's connection, time stamps and keep-alive messages, and the answers of a session that the file lacks")
	case !rbc.Silent:
		r.j.tell("the bench supplies the RBC's connection and time stamps, and the answers of a session that the file lacks")
	}
	if m.ID == language.MsgMARequest {
		waits, ahead := r.coming(language.MsgMA, language.MsgSRAuthorisation, language.MsgShiftedMA)
		return waits || ahead != nil
	}
	expected := answers[m.ID]
	waits, ahead := r.coming(expected...)
	if !waits && ahead == nil && !rbc.Silent {
		return false
	}
	for _, id := range expected {
		r.asked[id] = rbc
	}
	// How long the way to the answer's position takes is the simulated driver's
	// doing, and must not make the on-board give up.
	// Nor must the time that the recorded train's call took.
	slowCall := ahead != nil && ahead.Recorded != nil && m.ID == language.MsgInitiation && *ahead.Time-r.j.time() > maxWait
	if ahead != nil && r.j.cues.pacing != timed || slowCall {
		ahead.early = true
		r.waiting = slices.Insert(r.waiting, 0, waiting{*ahead, r.j.world.Now()})
	}
	return true
}

// noteCall makes an RBC's session the newest.
func (r *radio) noteCall(rbc *world.RBC) {
	r.called = append(slices.DeleteFunc(r.called, func(old *world.RBC) bool { return old == rbc }), rbc)
}

// callTrain sets up the connection that a message 38 shows, since only the RBC that has
// called the train sends one (3.5.3.10).
func (r *radio) callTrain(c *cue) {
	rbc := r.j.world.RBC("A")
	if c.rbc != nil {
		rbc = r.j.world.RBCWith(*c.rbc)
	}
	// A call that cannot be made now is tried again, until the message is rejected.
	if rbc != nil && r.j.world.Rig.Config.AnswersCalls && rbc.Dial() == nil {
		r.noteCall(rbc)
		c.rbc = &rbc.ID
	}
}

// coming looks for one of the messages among those that wait and the file's next few.
func (r *radio) coming(ids ...language.MessageID) (waits bool, ahead *cue) {
	if len(ids) == 0 {
		return false, nil
	}
	if slices.ContainsFunc(r.waiting, func(w waiting) bool { return slices.Contains(ids, messageID(w.Item)) }) {
		return true, nil
	}
	few := 3
	r.j.cues.find(func(c *cue) bool {
		if id := messageID(c.Item); id != 0 && !id.FromTrain() && !c.early {
			if few--; slices.Contains(ids, id) {
				ahead = c
			}
		}
		return ahead != nil || few == 0
	})
	return false, ahead
}

func (r *radio) busy() bool { return len(r.waiting) > 0 }

func (r *radio) queue(c cue) {
	switch {
	case messageID(c.Item).FromTrain() && c.Recorded != nil:
	case messageID(c.Item).FromTrain():
		r.j.tell("messages from the train are left out: the on-board sends its own")
	case len(r.waiting) == Window:
		r.j.reject(c.Item, "too many messages wait for a radio connection")
	default:
		r.waiting = append(r.waiting, waiting{c, r.j.world.Now()})
		r.noticeVersion(c.Item)
	}
}

func (r *radio) noticeVersion(it *source.Item) {
	if messageID(it) == language.MsgSystemVersion && r.j.Version == 0 {
		m, _ := language.DecodeMessage(it.Data, 0) // the kernel judges the content
		r.stated = m.Version
	}
	own, _ := language.ParseVersion(it.StatedVersion) // 0 if the file states none
	r.j.noticeVersion(it, language.KernelReadsMessage(it.Data, cmp.Or(r.stated, own)))
}

// cycle sends the messages whose turn has come, in their order.
func (r *radio) cycle() {
	for ; len(r.waiting) > 0; r.waiting = r.waiting[1:] {
		next := &r.waiting[0]
		id, waited := messageID(next.Item), r.j.world.Now()-next.since
		rbc, asked := r.sender(&next.cue)
		switch {
		case len(next.Data) == 0: // the connection ends
			if rbc != nil {
				r.j.Transcript.hangUp(rbc)
				r.j.fail(rbc.HangUp(false))
			}
		case rbc == nil && waited >= maxWait:
			r.j.reject(next.Item, "the on-board has no session with an RBC, so the message cannot reach it")
		case rbc == nil && id == language.MsgRBCInitiation:
			r.callTrain(&next.cue)
			return
		case rbc == nil || !asked && waited < maxQuestionWait && isAnswer(id):
			return
		default:
			delete(r.asked, id)
			r.j.keys.unsettle(r.j.world.Now())
			data := r.restamp(rbc, &next.cue)
			r.j.provenance.send(next.Item, data)
			r.j.Transcript.send(func() { r.j.fail(rbc.SendBytes(data)) })
		}
	}
}

// sender returns the RBC that can send a message now, if any, and whether it has
// been asked for it.
func (r *radio) sender(c *cue) (rbc *world.RBC, asked bool) {
	questioned := r.asked[messageID(c.Item)]
	switch {
	case c.rbc != nil:
		rbc = r.j.world.RBCWith(*c.rbc)
		if r.first != nil && *r.first == *c.rbc && !slices.Contains(r.called, rbc) {
			rbc = r.j.world.RBC("A")
		}
	case questioned != nil && questioned.Connected():
		rbc = questioned
	default:
		rbc = r.unasked(c)
	}
	if rbc == nil || !rbc.Connected() {
		return nil, false
	}
	return rbc, rbc == questioned
}

func isAnswer(id language.MessageID) bool {
	for _, ids := range answers {
		if slices.Contains(ids, id) {
			return true
		}
	}
	return false
}

// unasked returns the sender of a message that answers nothing. Beyond a border the
// handing over RBC only ends its session (3.15.1.2.7, 3.15.1.2.8).
func (r *radio) unasked(c *cue) *world.RBC {
	supervising := r.j.onBoard().RBC
	for _, rbc := range r.called {
		if rbc.ID == supervising && rbc.InSession() && !terminates(c.Data, rbc.Version) {
			return rbc
		}
	}
	if i := slices.IndexFunc(r.called, (*world.RBC).InSession); i >= 0 {
		return r.called[i]
	}
	return nil
}

func terminates(message []byte, v language.Version) bool {
	m, _ := language.DecodeMessage(message, v) // the kernel judges the content
	order := language.Find[*language.SessionManagement](m.Packets)
	return order != nil && !order.Establish
}

// The first bits of the time stamps of a message from the track (8.4.4.6.1, 8.7).
const stampBit, answeredBit = 18, 75

// stampUnit is the resolution of T_TRAIN.
const stampUnit = 10 * time.Millisecond

// restamp moves a message's time stamps onto this on-board's clock. A message that
// is older than the one before it in the file stays as much older.
func (r *radio) restamp(rbc *world.RBC, c *cue) []byte {
	data := slices.Clone(c.Data)
	m, _ := language.DecodeMessage(data, rbc.Version) // the kernel judges the content
	own := rbc.Reply(m.ID)
	if age := r.recorded - m.Time; m.Time != 0 && m.Time <= r.recorded && m.ID != language.MsgSystemVersion {
		own.Time = r.sent - min(age, r.sent)
	} else if m.Time != language.UnknownTime {
		// It was so late for the train too. A short delay must not put it before a message of the bench's.
		if late := language.TimestampOf(c.age); c.age > time.Second || c.age > 0 && rbc.Silent {
			own.Time = max(own.Time-min(late, own.Time), r.sent+1)
		}
		r.recorded, r.sent = m.Time, own.Time
	}
	putStamp(data, stampBit, own.Time)
	if own.Answers != 0 {
		putStamp(data, answeredBit, own.Answers)
	}
	if m.ID == language.MsgSystemVersion && m.Version.X() > 0 {
		rbc.Version = min(m.Version, language.V20)
	}
	return data
}

func putStamp(data []byte, bit int, stamp language.Timestamp) {
	const width = 32
	for i := 0; i < width && bit+width <= 8*len(data); i++ {
		at, shift := (bit+i)/8, 7-(bit+i)%8
		data[at] = data[at]&^(1<<shift) | byte(stamp>>(width-1-i)&1)<<shift
	}
}
