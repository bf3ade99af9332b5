package replay

import (
	"cmp"
	"math"
	"slices"
	"time"

	"evcgw/bench/source"
	"evcgw/hal"
	"evcgw/kernel"
	"evcgw/kernel/etcs"
	"evcgw/kernel/jru"
)

const (
	// agreement is how far apart in time the train and the kernel may make one change. A
	// record has the speed only in whole km/h, and the next may be 5 s away.
	agreement = 2 * time.Second
	// Two permitted speeds agree within speedAgreement, or where a braking curve passes
	// through both within placeAgreement.
	speedAgreement               = 3 * etcs.KMH
	placeAgreement etcs.Distance = 5
	// tractionAgreement holds instead on a curve under traction. The curve then depends on
	// the acceleration of the moment (3.13.9.3.2), which no record has.
	tractionAgreement = 12 * etcs.KMH
	// wireLag is how much later than the train the kernel may get an input.
	wireLag = 300 * time.Millisecond
	// maxHistory bounds what is kept of a recording whose clock stands still.
	maxHistory = 4096
)

// snapshot is one side's outputs from a moment on.
type snapshot struct {
	Outputs
	time     time.Duration
	position etcs.Distance
	item     *source.Item // of the recorded side
	cause    *hal.Event   // of the computed side
}

// change is a snapshot that differs from the one before it, and awaits its counterpart.
type change struct {
	snapshot
	subject Subject
	// earliest is when it may have come: a table shows a change only in its next row.
	earliest time.Duration
	// step marks a leap of the permitted speed, rather than a point of a braking curve.
	step bool
}

// side is the train or the kernel.
type side struct {
	history []snapshot // of the last seconds, and the one in force before them
	pending []change
}

func (s *side) latest() snapshot { return s.history[len(s.history)-1] }

func (s *side) add(next snapshot) {
	for len(s.history) > 1 && (s.history[1].time < next.time-horizon || len(s.history) >= maxHistory) {
		s.history = s.history[1:]
	}
	s.history = append(s.history, next)
}

// at returns the snapshot in force at a time.
func (s *side) at(t time.Duration) snapshot {
	after, _ := slices.BinarySearchFunc(s.history, t, func(s snapshot, t time.Duration) int { return cmp.Or(cmp.Compare(s.time, t), -1) })
	return s.history[max(after-1, 0)]
}

// comparer sets what the records say against what the kernel does, as both go along.
type comparer struct {
	result             *Comparison
	recorded, computed side
	off                bool // the kernel has no power, of which a recorder knows nothing
	// founded is the time from which the kernel's permitted speed rests on the records.
	founded time.Duration
	// apart holds the subjects in which the two sides differ now.
	apart [subjects]bool
	// pairs wait for the permitted speeds that go with them.
	pairs []pair
}

// pair is a change that both sides have made.
type pair struct {
	subject            Subject
	recorded, computed snapshot
}

func newComparer(result *Comparison) *comparer {
	c := &comparer{result: cmp.Or(result, new(Comparison))}
	*c.result = Comparison{}
	blank := snapshot{Outputs: Outputs{Mode: etcs.NP, Permitted: jru.None}}
	c.recorded.history, c.computed.history = []snapshot{blank}, []snapshot{blank}
	return c
}

// begin gives both sides the outputs with which a replay starts.
func (c *comparer) begin(first *hal.Event, s kernel.State) {
	start := snapshot{time: first.Time, position: first.Position, Outputs: Outputs{Level: s.Level, Mode: s.Mode, Permitted: jru.None}}
	c.off = s.Mode == etcs.NP
	if !c.off {
		start.EmergencyBrake, start.ServiceBrake = s.EmergencyBrake, s.ServiceBrake
	}
	c.recorded.history[0], c.computed.history[0] = start, start
}

// powerUp forgets the brake commands, whose end with the power is not recorded.
func (c *comparer) powerUp() {
	c.finish()
	for _, s := range []*side{&c.recorded, &c.computed} {
		fresh := s.latest()
		fresh.Mode, fresh.EmergencyBrake, fresh.ServiceBrake, fresh.Permitted = etcs.NP, false, false, jru.None
		s.add(fresh)
	}
}

// record takes the next record.
func (c *comparer) record(it *source.Item) {
	before, stated := c.recorded.latest(), &it.Recorded.Outputs
	now := snapshot{Outputs: before.Outputs, time: *it.Time, position: before.position, item: it}
	has := &c.result.Has
	take(&now.position, it.Position, new(bool))
	take(&now.Level, stated.Level, &has[Level])
	take(&now.Mode, stated.Mode, &has[Mode])
	take(&now.EmergencyBrake, stated.EmergencyBrake, &has[EmergencyBrake])
	take(&now.ServiceBrake, stated.ServiceBrake, &has[ServiceBrake])
	take(&now.Permitted, stated.Permitted, &has[PermittedSpeed])
	if has[Mode] && !supervisesSpeed(now.Mode) {
		now.Permitted = jru.None
	}
	earliest := before.time
	if it.Recorded.Whole || it.Recorded.Kind != jru.General { // such a recording has each change
		has[EmergencyBrake], has[ServiceBrake] = true, true
	}
	if it.Recorded.Whole || before.item == nil {
		earliest = now.time
	}
	c.result.Records++
	c.note(&c.recorded, now, earliest)
	c.expire(&c.computed, now.time-agreement)
}

func take[T any](kept, stated *T, seen *bool) {
	if stated != nil {
		*kept, *seen = *stated, true
	}
}

// event takes an event of the kernel.
func (c *comparer) event(e *hal.Event) {
	if e.Kind == kernel.EventMode {
		c.off = e.Mode == etcs.NP
	}
	now := c.computed.latest()
	switch {
	case e.Kind == kernel.EventLevel:
		now.Level = e.Level
	case c.off:
		return
	case e.Kind == kernel.EventMode:
		now.Mode = e.Mode
	case e.Kind == kernel.EventEmergencyBrake:
		now.EmergencyBrake = e.On
	case e.Kind == kernel.EventServiceBrake:
		now.ServiceBrake = e.On
	default:
		return
	}
	now.time, now.position, now.cause = max(now.time, e.Time), e.Position, new(*e)
	c.note(&c.computed, now, now.time)
}

func supervisesSpeed(mode etcs.Mode) bool {
	return mode.In(etcs.FS, etcs.LS, etcs.OS, etcs.SR, etcs.SH, etcs.UN, etcs.RV)
}

// permit takes the kernel's permitted speed.
func (c *comparer) permit(t time.Duration, position etcs.Distance, s kernel.State) {
	permitted := s.Permitted
	if !supervisesSpeed(s.Mode) {
		permitted = jru.None
	}
	if now := c.computed.latest(); (now.Permitted - permitted).Abs() >= etcs.KMH/2 {
		now.Permitted, now.time, now.position, now.cause = permitted, max(now.time, t), position, nil
		c.note(&c.computed, now, now.time)
	}
}

// cycle judges what has waited long enough.
func (c *comparer) cycle(t time.Duration) {
	c.reportPairs(t - wireLag)
	c.expire(&c.recorded, t-agreement)
}

// reportPairs reports the changes that both sides made before a time.
func (c *comparer) reportPairs(before time.Duration) {
	for len(c.pairs) > 0 && (max(c.pairs[0].recorded.time, c.pairs[0].computed.time) < before || len(c.pairs) > maxHistory) {
		p := c.pairs[0]
		c.pairs = c.pairs[1:]
		c.report(p.subject, Same, p.recorded, p.recorded, p.computed)
	}
}

// note adds a snapshot, and pairs each of its changes with the other side's if that has come.
func (c *comparer) note(s *side, now snapshot, earliest time.Duration) {
	before, other := s.latest(), c.other(s)
	s.add(now)
	for subject := range subjects {
		if now.same(&before.Outputs, subject) {
			continue
		}
		own := change{snapshot: now, subject: subject, earliest: earliest}
		own.step = before.Permitted != jru.None && before.Mode == now.Mode && (now.Permitted-before.Permitted).Abs() > speedAgreement+etcs.KMH
		i := slices.IndexFunc(other.pending, func(p change) bool {
			return p.subject == subject && subject != PermittedSpeed && p.same(&now.Outputs, subject) &&
				own.earliest-agreement <= p.time && p.earliest-agreement <= own.time
		})
		if i < 0 {
			s.pending = append(s.pending, own)
			continue
		}
		recorded, computed := own.snapshot, other.pending[i].snapshot
		if s == &c.computed {
			recorded, computed = computed, recorded
		}
		other.pending = slices.Delete(other.pending, i, i+1)
		c.pairs = append(c.pairs, pair{subject, recorded, computed})
	}
	if len(s.pending) > maxHistory {
		c.expire(s, now.time+1)
	}
}

func (c *comparer) other(s *side) *side {
	if s == &c.recorded {
		return &c.computed
	}
	return &c.recorded
}

// expire judges a side's changes from before a time, for which no counterpart has come.
func (c *comparer) expire(s *side, before time.Duration) {
	for len(s.pending) > 0 && s.pending[0].time < before {
		lone := s.pending[0]
		s.pending = s.pending[1:]
		invented := lone.subject == PermittedSpeed && (c.result.unfounded || lone.time < c.founded)
		if c.result.Has[lone.subject] && !invented {
			c.judge(s, &lone)
		}
	}
}

func (c *comparer) judge(s *side, lone *change) {
	theirs := c.recorded.at(lone.time)
	if s == &c.recorded {
		theirs = c.computed.at(lone.time + wireLag)
	}
	agrees := lone.same(&theirs.Outputs, lone.subject)
	if lone.subject == PermittedSpeed {
		var shown bool
		agrees, shown = c.other(s).permits(lone, c.recorded.accelerates(lone.time))
		holds := s.at(lone.time+time.Second).Permitted == lone.Permitted
		if shown && agrees && lone.step && holds && s == &c.recorded && !c.apart[PermittedSpeed] {
			theirs = c.computed.nearest(lone)
			c.report(PermittedSpeed, Same, lone.snapshot, lone.snapshot, theirs)
		}
		if !shown || agrees != c.apart[PermittedSpeed] {
			return
		}
	}
	verdict := Differs
	if agrees {
		verdict = SameAgain
	}
	if s == &c.recorded {
		c.report(lone.subject, verdict, lone.snapshot, lone.snapshot, theirs)
	} else {
		c.report(lone.subject, verdict, lone.snapshot, c.recorded.counterpart(lone, theirs), lone.snapshot)
	}
}

// counterpart returns the record in which a change of the kernel's would have stood: one of
// the same brake if there is one nearby, and else the one in force.
func (s *side) counterpart(lone *change, inForce snapshot) snapshot {
	for _, near := range s.history {
		if near.item == nil || (near.time-lone.time).Abs() > agreement || near.same(&lone.Outputs, lone.subject) {
			continue
		}
		if kind := near.item.Recorded.Kind; kind == jru.EmergencyBrake && lone.subject == EmergencyBrake || kind == jru.ServiceBrake && lone.subject == ServiceBrake {
			return near
		}
	}
	return inForce
}

// accelerates reports whether the recorded speed rises at about a time.
func (s *side) accelerates(t time.Duration) bool {
	before, after := s.at(t-agreement).item, s.at(t+agreement).item
	return before != nil && after != nil && after.Recorded.Speed > before.Recorded.Speed
}

// nearest returns the snapshot of about that time whose permitted speed is nearest to the other side's.
func (s *side) nearest(lone *change) snapshot {
	best := s.at(lone.time)
	best.time = lone.time
	for _, near := range s.history {
		if near.time >= lone.earliest-agreement && near.time <= lone.time+agreement &&
			(near.Permitted-lone.Permitted).Abs() < (best.Permitted-lone.Permitted).Abs() {
			best = near
		}
	}
	return best
}

// permits reports whether the other side's permitted speed is one that this side passes
// through at about that time. Where either shows none, they cannot be compared.
func (s *side) permits(lone *change, accelerating bool) (agrees, shown bool) {
	hidden := s.at(lone.time).Permitted == jru.None || s.at(lone.time+agreement).Permitted == jru.None
	if lone.item == nil && hidden {
		return false, false
	}
	low, high := etcs.Speed(topSpeed), etcs.Speed(jru.None)
	for i, near := range s.history {
		ended := i+1 < len(s.history) && s.history[i+1].time < lone.earliest-agreement
		// A table's next row says what came before it too.
		begins := near.time
		if i > 0 && near.item != nil && !near.item.Recorded.Whole {
			begins = s.history[i-1].time
		}
		if ended || begins > lone.time+agreement {
			continue
		}
		if near.Permitted != jru.None {
			low, high = min(low, near.Permitted), max(high, near.Permitted)
		}
	}
	v := lone.Permitted
	nearest := min(max(v, low), high)
	margin := speedAgreement
	if onACurve := high-low > etcs.KMH; onACurve && accelerating {
		margin = tractionAgreement
	}
	// At about 1 m/s², the squares of two speeds differ by twice the distance between them.
	agrees = (v-nearest).Abs() <= margin || etcs.Distance(v*v-nearest*nearest).Abs() <= 2*placeAgreement
	return agrees, v != jru.None && high != jru.None
}

func (c *comparer) report(subject Subject, verdict Verdict, at, recorded, computed snapshot) {
	c.apart[subject] = verdict == Differs
	if subject != PermittedSpeed { // it follows within the same moment
		recorded.Permitted, computed.Permitted = c.recorded.at(recorded.time).Permitted, c.computed.at(computed.time).Permitted
	}
	row := Row{
		Time: at.time, Position: at.position, Subject: subject, Verdict: verdict,
		Recorded: recorded.Outputs, Computed: computed.Outputs,
	}
	if verdict == Same {
		row.Lag = computed.time - recorded.time
	}
	if it := recorded.item; it != nil {
		row.Where, row.Line, row.Record = it.Where(), it.Line, it.Recorded.Number
	}
	if computed.cause != nil && (verdict == Same || at.item == nil) {
		row.Event = computed.cause
	}
	c.result.add(row)
}

// awaitsKernel reports whether the train has made a change that the kernel may still make.
func (c *comparer) awaitsKernel() bool {
	return slices.ContainsFunc(c.recorded.pending, func(p change) bool { return p.subject != PermittedSpeed })
}

// finish judges what is pending. Of what the kernel did after the last record, the
// records say nothing.
func (c *comparer) finish() {
	last := c.recorded.latest().time
	c.reportPairs(math.MaxInt64)
	c.expire(&c.recorded, last+1)
	c.expire(&c.computed, last+wireLag/2)
	c.computed.pending = nil
	slices.SortStableFunc(c.result.Rows, func(a, b Row) int { return cmp.Or(cmp.Compare(a.Time, b.Time), cmp.Compare(a.Record, b.Record)) })
}
