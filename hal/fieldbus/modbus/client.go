package modbus

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"time"

	"evcgw/hal"
	"evcgw/hal/fieldbus"
	"evcgw/hal/signals"
)

const (
	// maxOutstanding bounds the requests that wait for a reply. Many modules serve only one
	// at a time, so only a new brake command is sent while another request waits.
	maxOutstanding = 8
	// setupPause is the time after which a setup that failed starts again.
	setupPause = time.Second
)

// purpose says what a job is for.
type purpose uint8

const (
	setting  purpose = iota // writes a register of the setup
	checking                // reads the watchdog's register back
	reading                 // reads a block
	writing                 // writes a block
)

// job is a request that the client makes again and again.
type job struct {
	purpose
	title    string
	function function
	data     []byte // of the request

	block   *Block
	message int    // the block's index
	wanted  uint16 // when checking
	brakes  bool   // the block has a brake command

	due       bool
	next      time.Duration // when a read is due again
	confirmed time.Duration // when the module last took a write
	doubt     string        // why a write is not known to have arrived
}

// request is a job on its way.
type request struct {
	*job
	transaction uint16
	sent        time.Duration
}

// client is the gateway's end.
type client struct {
	cfg    *Section
	end    fieldbus.End
	stream stream
	up     bool

	setup      []*job
	step       int // of setup; the module is ready after the last
	setupAt    time.Duration
	setupFault string

	cyclic, writes []*job // cyclic has the reads and the writes
	turn           int    // the index in cyclic that is looked at first
	outstanding    []request
	transaction    uint16
	scratch        []byte
}

func newClient(cfg *Section, end fieldbus.End) *client {
	c := &client{cfg: cfg, end: end, stream: stream{patience: cfg.ReplyTimeout}}
	settings := cfg.Setup
	watchdog, hasWatchdog := cfg.Watchdog.setting()
	if hasWatchdog {
		settings = append(slices.Clip(settings), watchdog)
	}
	for i := 0; i < len(settings) && !end.ReadOnly; i++ {
		s := settings[i]
		c.setup = append(c.setup, &job{purpose: setting, title: fmt.Sprintf("the writing of register %d", s.Register), function: writeRegister, data: appendWords(nil, s.Register, s.Value)})
	}
	if hasWatchdog {
		title := fmt.Sprintf("the reading of the watchdog's register %d", watchdog.Register)
		c.setup = append(c.setup, &job{purpose: checking, title: title, function: readHoldingRegisters, data: appendWords(nil, watchdog.Register, 1), wanted: watchdog.Value})
	}
	for i := 0; i < len(cfg.Send) && !end.ReadOnly; i++ {
		b := &cfg.Send[i]
		j := &job{purpose: writing, title: "the writing of " + b.title(), function: b.Table.writer(), block: b}
		j.data = append(append(appendWords(nil, b.Address, b.Count), byte(b.Length)), make([]byte, b.Length)...)
		j.brakes = b.Carried()[signals.EmergencyBrake] || b.Carried()[signals.ServiceBrake]
		c.writes = append(c.writes, j)
	}
	c.cyclic = slices.Clone(c.writes)
	for i := range cfg.Receive {
		b := &cfg.Receive[i]
		c.cyclic = append(c.cyclic, &job{purpose: reading, title: "the reading of " + b.title(), function: b.Table.reader(), data: appendWords(nil, b.Address, b.Count), block: b, message: i})
	}
	c.restart()
	return c
}

// restart forgets all that belongs to one connection.
func (c *client) restart() {
	c.stream.reset()
	c.outstanding, c.step, c.setupAt, c.setupFault = c.outstanding[:0], 0, 0, ""
	for _, j := range c.cyclic {
		j.due, j.next = false, 0
	}
	for _, j := range c.writes {
		j.doubt = "the module has not confirmed " + j.title + " yet"
	}
}

func (c *client) Receive(now time.Duration, t hal.Traffic) {
	switch t.Kind {
	case hal.Up, hal.Down:
		c.up = t.Kind == hal.Up
		c.restart()
	case hal.Bytes:
		c.report(c.stream.add(now, t.Data))
		for {
			reply, found, err := c.stream.next(now)
			if c.report(err); !found {
				break
			}
			c.match(now, &reply)
		}
	}
	c.proceed(now)
}

func (c *client) report(err error) {
	if err != nil {
		c.end.Reject(err.Error())
	}
}

// Send writes a block in its turn, or at once if it changes a brake command.
func (c *client) Send(now time.Duration, message int, data []byte) {
	j := c.writes[message]
	c.scratch = append(c.scratch[:0], data...)
	j.block.convert(c.scratch)
	values := j.data[len(j.data)-len(data):]
	urgent := j.brakes && !bytes.Equal(values, c.scratch)
	copy(values, c.scratch)
	j.due = true
	if urgent && c.up && len(c.outstanding) < maxOutstanding {
		c.ask(now, j)
	}
	c.proceed(now)
}

func (c *client) Tick(now time.Duration) {
	for len(c.outstanding) > 0 && now-c.outstanding[0].sent > c.cfg.ReplyTimeout {
		late := c.outstanding[0].job
		c.outstanding = slices.Delete(c.outstanding, 0, 1)
		c.fail(now, late, fmt.Sprintf("the module does not answer %s within %v", late.title, c.cfg.ReplyTimeout))
		late.due = true
	}
	for _, j := range c.cyclic {
		if j.purpose == reading && now >= j.next {
			j.due, j.next = true, now-now%j.block.Period+j.block.Period
		}
		if j.purpose == writing && j.doubt == "" && now-j.confirmed > j.block.Silence() {
			j.doubt = fmt.Sprintf("the module has not confirmed %s for %v", j.title, j.block.Silence())
		}
	}
	c.proceed(now)
}

// proceed makes the next request, unless one is waiting. The jobs take turns, so that a slow
// module delays them all alike.
func (c *client) proceed(now time.Duration) {
	if !c.up || len(c.outstanding) > 0 {
		return
	}
	if c.step < len(c.setup) && now >= c.setupAt {
		c.ask(now, c.setup[c.step])
		return
	}
	for range c.cyclic {
		j := c.cyclic[c.turn]
		if c.turn = (c.turn + 1) % len(c.cyclic); j.due {
			c.ask(now, j)
			return
		}
	}
}

func (c *client) ask(now time.Duration, j *job) {
	c.transaction++
	j.due = false
	c.outstanding = append(c.outstanding, request{j, c.transaction, now})
	f := frame{c.transaction, c.cfg.unit(), j.function, j.data}
	c.scratch = f.appendTo(c.scratch[:0])
	c.end.Wire.Send(hal.Traffic{Kind: hal.Bytes, Data: c.scratch})
}

// match finds the request that a reply answers.
func (c *client) match(now time.Duration, reply *frame) {
	i := slices.IndexFunc(c.outstanding, func(r request) bool { return r.transaction == reply.transaction })
	if i < 0 {
		c.end.Reject(fmt.Sprintf("the reply with transaction %d is late, or answers no request", reply.transaction))
		return
	}
	j := c.outstanding[i].job
	c.outstanding = slices.Delete(c.outstanding, i, i+1)
	switch {
	case reply.function == j.function|exceptionFlag && len(reply.data) == 1:
		c.fail(now, j, fmt.Sprintf("the module refuses %s with %v", j.title, exception(reply.data[0])))
		if exception(reply.data[0]) == deviceFailure && j.block != nil {
			c.step = 0 // some modules stay off after their watchdog has run out, until the setup is repeated
		}
	case reply.function != j.function || !j.fits(reply.data):
		c.fail(now, j, fmt.Sprintf("the reply %02X%.16X does not fit %s", uint8(reply.function), reply.data, j.title))
	default:
		c.succeed(now, j, reply.data)
	}
}

// fits reports whether a reply has the form that the request calls for: that of a write
// repeats its first two numbers, and that of a read counts its bytes.
func (j *job) fits(reply []byte) bool {
	if j.purpose == setting || j.purpose == writing {
		return bytes.Equal(reply, j.data[:4])
	}
	size := j.function.table().size(int(word(j.data, 1)))
	return len(reply) == 1+size && int(reply[0]) == size
}

func (c *client) succeed(now time.Duration, j *job, reply []byte) {
	switch {
	case j.purpose == reading:
		c.scratch = append(c.scratch[:0], reply[1:]...)
		j.block.convert(c.scratch)
		c.end.Deliver(now, j.message, c.scratch)
	case j.purpose == writing:
		j.confirmed, j.doubt = now, ""
	case j.purpose == checking && !c.end.ReadOnly && word(reply[1:], 0) != j.wanted:
		c.fail(now, j, fmt.Sprintf("%s gives %d, although %d was written", j.title, word(reply[1:], 0), j.wanted))
	case c.step < len(c.setup) && j == c.setup[c.step]:
		c.step++
	}
}

func (c *client) fail(now time.Duration, j *job, reason string) {
	c.end.Reject(reason)
	if j.block == nil {
		c.step, c.setupAt, c.setupFault = 0, now+setupPause, reason
	}
}

// Doubt keeps the on-board from releasing the brake before the watchdog runs.
func (c *client) Doubt() string {
	if c.step < len(c.setup) {
		return cmp.Or(c.setupFault, "the module is not set up yet")
	}
	for _, j := range c.writes {
		if j.doubt != "" {
			return j.doubt
		}
	}
	return ""
}
