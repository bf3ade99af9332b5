// Package sessions speaks with the RBCs, and with radio infill units (3.9.3):
// it opens and ends sessions (3.5), checks what
// comes (3.16.3), sends what each RBC is owed, and hands the train over from one to the
// next (3.15.1, 5.15). Package radio has the state machine of the sessions themselves.
package sessions

import (
	"cmp"
	"fmt"

	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/accept"
	"evcgw/kernel/internal/brake"
	"evcgw/kernel/internal/digits"
	"evcgw/kernel/internal/info"
	"evcgw/kernel/internal/journal"
	"evcgw/kernel/internal/memory"
	"evcgw/kernel/internal/modes"
	"evcgw/kernel/internal/radio"
	"evcgw/kernel/internal/result"
	"evcgw/kernel/internal/situation"
	"evcgw/kernel/internal/tables"
	"evcgw/kernel/jru"
	"evcgw/kernel/language"
)

// Vehicle is what is fixed in the vehicle.
type Vehicle struct {
	Engine       etcs.EngineID
	Mobiles      int
	PhoneNumbers []uint64 // NID_RADIO
	RadioInfill  bool
	AnswersCalls bool
}

// Room is the communication with RBCs.
type Room struct {
	now situation.View
	log *journal.Journal
	out result.Outbox

	vehicle     Vehicle
	sessions    *radio.Sessions
	rbc         *situation.Entry[radio.Contact]
	network     *uint32
	phoneDigits digits.Cache
	requests    []Request // of this step

	powered
}

// powered is what does not outlast a loss of power.
type powered struct {
	watch  radio.Watch
	inHole bool

	order   handoverOrder
	held    []*info.Message // the accepting RBC's information (4.8.5.2)
	leaving exit
	ended   *radio.Contact // the RBC whose session ended last

	pending pending
	infill  radioInfill
}

// New returns the room that writes own.
func New(now situation.View, log *journal.Journal, out result.Outbox, own *situation.Radio, vehicle Vehicle) *Room {
	r := &Room{now: now, log: log, out: out, vehicle: vehicle, rbc: &own.RBC, network: &own.Network}
	r.sessions = radio.NewSessions(port{r}, vehicle.Mobiles)
	own.Sessions = r.sessions
	return r
}

// Restore takes the network and the RBC that were kept without power.
func (r *Room) Restore(network uint32, rbc situation.Entry[radio.Contact]) {
	*r.network, *r.rbc = network, rbc
}

// Begin starts a step.
func (r *Room) Begin() {
	r.requests = r.requests[:0]
	r.sessions.SetTime(r.now.Time())
}

// Registered takes the radio's word that the mobiles are registered.
func (r *Room) Registered(network uint32) { r.sessions.RegisteredTo(network) }

// Connected takes the confirmation of a connection, with the RBC that answered.
func (r *Room) Connected(name, responder etcs.RBCID) {
	s := r.sessions.Named(name)
	if s == nil {
		return
	}
	if s.RBC == etcs.UnknownRBC {
		s.RBC = responder // 3.18.4.3.4
	}
	if r.sessions.Connected(s) && !s.RBC.IsRIU() {
		r.noteRadioError(s.RBC, s, language.ErrorRadioConnection)
		s.OwesTrainData = s.OwesTrainData || s.TrainDataPending // 3.18.3.4.2
	}
}

// Disconnected takes the loss of a connection, or a set-up that failed.
func (r *Room) Disconnected(name etcs.RBCID) {
	if s := r.sessions.Named(name); s != nil {
		r.sessions.Disconnected(s)
	}
}

// Received takes a message.
func (r *Room) Received(name etcs.RBCID, data []byte, highPriority bool) {
	if s := r.sessions.Named(name); s != nil {
		r.takeMessage(s, data, highPriority)
		return
	}
	r.log.Reject(fmt.Sprintf("message from %s: there is no connection with it", name.Describe()), "3.5.2.1", r.now.Origin())
}

// noteRadioError records an error, and reports it if there is a session (3.16.4.1).
func (r *Room) noteRadioError(rbc etcs.RBCID, s *radio.Session, code language.ErrorCode) {
	r.log.Record(&jru.Record{Kind: jru.RadioError, Peer: rbc, Code: uint8(code)})
	r.reportError(s, code)
}

// SuperviseContact applies T_NVCONTACT (3.16.3.4).
func (r *Room) SuperviseContact() {
	if r.now.Braking(brake.RadioTimeOut) && r.now.Standstill() { // 3.14.1.7
		r.out.Release(brake.RadioTimeOut)
		r.out.Post(result.EndAtTrain{Origin: r.now.NationalOrigin()}) // 3.16.3.4.5 b)
	}
	if r.inHole { // 3.16.3.4.6, 3.16.3.4.1.3
		r.watch.Restart(r.now.Time())
	}
	if !r.now.Level().UsesRadio() {
		return
	}
	s := r.sessions.Supervising()
	contactTime, reaction := r.now.NationalContact()
	react, reconnect := r.watch.Check(r.now.Time(), contactTime, tables.CheckRadioConnection.Has(r.now.Mode()))
	if reconnect && s.Established() {
		r.sessions.HangUp(s) // 3.16.3.4.3
	}
	if !react {
		return
	}
	r.noteRadioError(r.rbc.Value.RBC, s, language.ErrorRadioConnection)
	switch reaction { // 3.16.3.4.2
	case etcs.ContactTrip:
		r.out.Trip(modes.RadioTimeOut, r.now.NationalOrigin())
	case etcs.ContactServiceBrake:
		r.out.Brake(brake.RadioTimeOut, brake.Service, journal.Why{
			Reason: "no message from the RBC within T_NVCONTACT", Clause: "3.16.3.4.1", Origin: r.now.NationalOrigin(),
		})
	case etcs.ContactNoReaction:
		return
	}
	r.out.Notify(dmi.CommunicationError) // 3.16.3.4.4
}

// heard restarts T_NVCONTACT from the supervising RBC's latest message.
func (r *Room) heard(s *radio.Session) {
	r.watch.Restart(s.Heard())
	r.out.Release(brake.RadioTimeOut) // 3.14.1.7
}

// SetRadioHole says that the front end has entered or left an announced radio hole.
func (r *Room) SetRadioHole(inside bool) {
	r.inHole = inside
	r.sessions.SetRadioHole(inside)
	if !inside && r.now.Level().UsesRadio() && tables.TrackConditions.Has(r.now.Mode()) { // not for a hole that 4.10 has deleted
		r.callStored() // 3.5.3.4 e)
	}
}

// Call opens the session that the driver asked for.
func (r *Room) Call(c result.Call) {
	if c.Contact.RBC != etcs.UnknownRBC { // 3.18.4.3.4: the short number counts once it is answered
		r.rbc.Set(c.Contact)
	}
	r.open(c.Contact, c.StartOfMission)
}

// open establishes a session unless there is one with this RBC (3.5.3.4).
func (r *Room) open(c radio.Contact, startOfMission bool) {
	r.sessions.Open(c, startOfMission)
	if r.order.stored && r.sessions.Accepting() == nil {
		r.cancelHandover()
	}
}

// callStored opens a session with the stored RBC, if none exists or is being opened.
func (r *Room) callStored() {
	s := r.sessions.Supervising()
	if (s == nil || s.Phase() == radio.Terminating) && r.rbc.Known() && r.vehicle.Mobiles > 0 {
		r.open(r.rbc.Value, false)
	}
}

// TerminateAll ends every session.
func (r *Room) TerminateAll() {
	r.cancelHandover()
	r.sessions.TerminateAll()
}

// StartAbandoned follows the closing of the desk during a start of mission.
func (r *Room) StartAbandoned() { r.sessions.ForgetFailure() }

// Register orders the mobiles to a network, and keeps it (3.5.6.2).
func (r *Room) Register(network uint32) {
	*r.network = network
	r.sessions.Register(network)
}

// Update follows the radio infill areas, runs the sessions' timers and asks for the connections
// that are wanted.
func (r *Room) Update() {
	r.followInfill()
	r.sessions.Update()
}

// Supervising returns the RBC in charge, or [etcs.UnknownRBC] without a session.
func (r *Room) Supervising() etcs.RBCID {
	if s := r.sessions.Supervising(); s.Established() {
		return s.RBC
	}
	return etcs.UnknownRBC
}

// Version returns the system version of the RBC in whose area the front end is, if it
// supervises the train (3.17.2.8).
func (r *Room) Version() (uint8, bool) {
	s := r.sessions.Supervising()
	if r.order.passed {
		s = r.sessions.Accepting()
	}
	if !s.Established() || !r.now.Level().UsesRadio() {
		return 0, false
	}
	return s.Version, true
}

// Enter follows each mode transition.
func (r *Room) Enter(t result.Transition) {
	switch {
	case t.To == etcs.NP:
		r.sessions.PowerOff()
		r.powered = powered{}
	case t.From == etcs.NP:
		r.sessions.Register(*r.network) // 3.5.6.1 a)
	default:
		r.sessions.ForgetFailure()
		r.reportMode(t)
	}
}

// LevelSwitched starts T_NVCONTACT as level 2 or 3 is entered, in whichever way: from the
// RBC's latest message, or without a session from now (3.16.3.4.1.1).
func (r *Room) LevelSwitched(from etcs.Level) {
	if r.now.Level() != etcs.L1 {
		r.endAllInfill()
	}
	switch s := r.sessions.Supervising(); {
	case !r.now.Level().UsesRadio():
	case !s.Established():
		r.watch.Restart(r.now.Time())
	case !from.UsesRadio():
		r.watch.Restart(s.Heard())
	}
}

// LevelChanged follows a level transition, after the mode has settled.
func (r *Room) LevelChanged(c result.LevelChanged) {
	switch usesRadio := r.now.Level().UsesRadio(); {
	case usesRadio && !c.From.UsesRadio():
		r.leaving = exit{}
		r.sessions.Stay()
	case c.From.UsesRadio() && !usesRadio:
		r.cancelHandover()
		r.sessions.Abandon() // 3.5.3.7 a)
		r.sessions.Leave()
		if !c.ByDriver {
			r.leaving = exit{session: r.sessions.Supervising(), border: c.Border, modes: tables.ReportLevelBorder, origin: c.Origin}
		}
	}
}

// Turn forgets the borders that a change of orientation has left behind. No mode in which the
// train can turn keeps a radio infill area (4.10).
func (r *Room) Turn() {
	r.leaving = exit{}
	r.cancelHandover()
}

// Inform tells the filters of 4.8 whether the sender has yet to acknowledge the train data.
func (r *Room) Inform(s *accept.Situation, _ language.Packet, m *info.Message) {
	s.TrainDataPending = m.FromRBC && r.sessions.With(m.RBC).AwaitsTrainDataAck()
}

// Stores lists what the tables may delete.
func (r *Room) Stores() []memory.Store {
	return []memory.Store{
		{Item: tables.RBCContact, Apply: r.rbc.Apply},
		memory.Located(tables.RBCTransitionOrder, r.forgetHandover, r.shortenHandover),
		memory.Located(tables.RadioInfillArea, r.forgetInfill, r.shortenInfill),
	}
}

// Describe tells the display of the network, the RBC and the connection.
func (r *Room) Describe(f *dmi.Facts) {
	f.Registered, f.Session, f.Connection = r.sessions.Registered(), r.now.SessionEstablished(), dmi.Connection(r.sessions.Status())
	if units := r.sessions.Infill(); len(r.sessions.All()) == 0 && len(units) > 0 {
		f.Connection = dmi.Connection(cmp.Or(r.sessions.With(r.infill.area.unit), units[0]).Status()) // 3.5.7.7
	}
	f.Network, f.NetworkStatus, f.NoMobile = *r.network, dmi.Valid, r.vehicle.Mobiles == 0
	f.RBC, f.Phone, f.RBCStatus = r.rbc.Value.RBC, "", r.rbc.Status
	if r.rbc.Known() {
		f.Phone = r.phoneDigits.Unpack(r.rbc.Value.Number, digits.Phone)
	}
}
