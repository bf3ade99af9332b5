package adaptor

import (
	"cmp"
	"fmt"
	"math"
	"time"

	"evcgw/drivers/adaptor/internal/message"
	"evcgw/hal"
	"evcgw/hal/profile"
	"evcgw/hal/signals"
	"evcgw/kernel"
	"evcgw/kernel/etcs"
)

// Fake is the test facility at the far end of an adaptor's links.
type Fake struct {
	// Outputs is the state of the train outputs, as last received.
	Outputs kernel.TrainOutputs
	// Acknowledged counts the SIM-4 messages, and Rejected what could not be decoded.
	Acknowledged, Rejected int
	// OnRecord, if set, gets each juridical record.
	OnRecord func(now time.Duration, record []byte)
	// OnMessage, if set, is called after each sound message, and OnFault for anything else.
	OnMessage func()
	OnFault   func(link string, err error)
	// Stated holds the commands whose state the adaptor has given on its present connection.
	Stated signals.Set

	links []*fakeLink
}

type fakeLink struct {
	section profile.AdaptorLink
	wire    hal.Wire
	stream  message.Stream
}

// Link adds one link, and returns the receiver for what the adaptor sends on it.
func (f *Fake) Link(section profile.AdaptorLink, wire hal.Wire) hal.Receiver {
	l := &fakeLink{section: section, wire: wire, stream: message.Stream{Serial: section.IsSerial()}}
	f.links = append(f.links, l)
	return func(now time.Duration, t hal.Traffic) {
		if t.Kind == hal.Down {
			l.stream.Reset()
			f.forget(section)
		}
		l.stream.Feed(t.Data, func(m message.Message, err error) {
			if err = cmp.Or(err, l.admit(m.ID)); err != nil {
				f.reject(section, err)
				return
			}
			f.take(now, m)
			if f.OnMessage != nil {
				f.OnMessage()
			}
		})
	}
}

// admit refuses a message that an adaptor does not send on this link.
func (l *fakeLink) admit(id message.ID) error {
	switch layout := id.Layout(); {
	case layout.Inbound:
		return fmt.Errorf("%v is an input of the on-board", id)
	case !l.section.Carries(layout.Interface):
		return fmt.Errorf("%v belongs on %s", id, layout.Interface)
	}
	return nil
}

func (f *Fake) reject(link profile.AdaptorLink, err error) {
	f.Rejected++
	if f.OnFault != nil {
		f.OnFault(link.Name(), err)
	}
}

// forget takes the commands of a lost link out of Stated.
func (f *Fake) forget(link profile.AdaptorLink) {
	for s, carried := range (profile.Adaptor{Links: []profile.AdaptorLink{link}}).Signals() {
		f.Stated[s] = f.Stated[s] && !carried
	}
}

func (f *Fake) send(id message.ID, values ...int64) {
	for _, l := range f.links {
		if l.section.Carries(id.Layout().Interface) {
			l.wire.Send(hal.Traffic{Kind: hal.Bytes, Data: l.stream.Encode(message.New(id, values...))})
		}
	}
}

func testTime(now time.Duration) int64 { return int64(now / (10 * time.Millisecond)) }

// Test starts or stops a test.
func (f *Fake) Test(now time.Duration, start bool) {
	f.send(message.StartTest, testTime(now), flag(start))
}

// Power switches the on-board on or off.
func (f *Fake) Power(now time.Duration, on bool) { f.send(message.PowerUp, testTime(now), flag(on)) }

// Fail orders a system failure.
func (f *Fake) Fail(now time.Duration) { f.send(message.SystemFailure, testTime(now), yes) }

// EndFailure withdraws the order of Fail.
func (f *Fake) EndFailure(now time.Duration) { f.send(message.SystemFailure, testTime(now), no) }

// Isolate sets the isolation switch.
func (f *Fake) Isolate(now time.Duration, on bool) { f.send(message.Isolate, testTime(now), flag(on)) }

// SetInputs sends the whole state of the train inputs.
func (f *Fake) SetInputs(in kernel.TrainInputs) {
	cab := cabsClosed
	if in.CabA {
		cab += cabA - cabsClosed
	}
	if in.CabB {
		cab += cabB - cabsClosed
	}
	pressure := int64(pressureUnknown)
	if in.BrakePressureKnown {
		pressure = min(magnitude(in.BrakePressureBar, 10), pressureUnknown-1)
	}
	integrity := [...]int64{kernel.Yes: no, kernel.No: yes}[in.Integrity]
	f.send(message.ModeControl, flag(in.Sleeping), flag(in.PassiveShunting), flag(in.NonLeading),
		cab, int64(in.Direction)+1, integrity, flag(in.Traction))
	f.send(message.BrakeStatus, flag(in.RegenerativeBrake), flag(in.EddyCurrentBrake), flag(in.MagneticShoeBrake),
		flag(in.ElectroPneumaticBrake), flag(in.AdditionalBrake))
	f.send(message.BrakePressure, pressure)
	f.send(message.EntryType, int64(in.EntryType))
	f.send(message.EntryTypeTDA, int64(in.EntryType))
	f.send(message.ColdMovement, [...]int64{kernel.Yes: yes, kernel.No: no}[in.ColdMovement])
}

// Move sends one odometer reading.
func (f *Fake) Move(now time.Duration, o kernel.Odometry) {
	f.send(message.Odometry, testTime(now),
		flag(o.Position >= 0), magnitude(float64(o.Position), stepsPerMetre),
		flag(o.Speed >= 0), magnitude(float64(o.Speed), millimetres),
		flag(o.Acceleration < 0 == (o.Speed >= 0)), min(magnitude(float64(o.Acceleration), millimetres), unknownAcceleration))
}

func magnitude(v, steps float64) int64 { return int64(math.Round(math.Abs(v) * steps)) }

func (f *Fake) take(now time.Duration, m message.Message) {
	o, v := &f.Outputs, m.Values
	switch m.ID {
	case message.Acknowledge:
		f.Acknowledged++
	case message.Record:
		if f.OnRecord != nil {
			f.OnRecord(now, []byte(m.Body))
		}
	case message.Isolated:
		o.Isolated = f.command(signals.Isolated, v[0])
	case message.BrakeCommand:
		o.ServiceBrake, o.EmergencyBrake = f.command(signals.ServiceBrake, v[0]), f.command(signals.EmergencyBrake, v[1])
	case message.BrakeInhibit:
		o.InhibitRegenerativeBrake = f.command(signals.InhibitRegenerativeBrake, v[0])
		o.InhibitMagneticShoeBrake = f.command(signals.InhibitMagneticShoeBrake, v[2])
		f.takeEddyCurrent(v[1])
	case message.TrainCommand:
		o.LowerPantograph, o.CloseAirIntake = f.command(signals.LowerPantograph, v[0]), f.command(signals.CloseAirIntake, v[1])
		o.OpenMainSwitch, o.TractionCutOff = f.command(signals.OpenMainSwitch, v[2]), f.command(signals.TractionCutOff, v[3])
	case message.BrakeArea:
		setArea(v, &o.NoRegenerativeBrake, &o.NoMagneticShoeBrake, &o.NoEddyCurrentEmergencyBrake, &o.NoEddyCurrentServiceBrake)
	case message.TrainArea:
		setArea(v, &o.Pantograph, &o.MainSwitch, &o.AirTightness)
	case message.Traction:
		a := readArea(v[2], 0)
		o.TractionChange = kernel.TractionChange{Announced: a.Announced, ToStart: a.ToStart, Voltage: uint8(v[0]), System: uint16(v[1])}
	case message.Platform:
		o.Platform = kernel.Platform{Area: readArea(v[2], v[3]), Height: uint8(v[0]), Side: uint8(v[1])}
	case message.Current:
		a := readArea(v[1], 0)
		o.CurrentChange = kernel.CurrentChange{Announced: a.Announced, ToStart: a.ToStart, Current: uint16(v[0])}
	}
}

// command reads a two-bit command. "Not available" and the fail state say nothing of it.
func (f *Fake) command(s signals.Signal, value int64) bool {
	f.Stated[s] = value == yes || value == no
	return value == yes
}

// takeEddyCurrent reads M_EDDYCURRENTBRAKE_CM, of which two values speak of one brake only.
func (f *Fake) takeEddyCurrent(value int64) {
	const allowService, allowEmergency = 4, 5
	o, stated := &f.Outputs, value != notAvailable && value != failedWide
	inhibits := stated && value < allowService
	if value != allowEmergency {
		f.Stated[signals.InhibitEddyCurrentService] = stated
		o.InhibitEddyCurrentService = inhibits && value&inhibitService != 0
	}
	if value != allowService {
		f.Stated[signals.InhibitEddyCurrentEmergency] = stated
		o.InhibitEddyCurrentEmergencyBrake = inhibits && value&inhibitEmergency != 0
	}
}

// setArea sets the area that the message's first variable picks, counting from 1.
func setArea(v message.Values, areas ...*kernel.Area) {
	if kind := int(v[0]); kind >= 1 && kind <= len(areas) {
		*areas[kind-1] = readArea(v[1], v[2])
	}
}

func readArea(toStart, toEnd int64) kernel.Area {
	if toStart == notRelevant {
		return kernel.Area{}
	}
	return kernel.Area{Announced: true, ToStart: etcs.Distance(toStart) / stepsPerMetre, ToEnd: etcs.Distance(toEnd) / stepsPerMetre}
}
