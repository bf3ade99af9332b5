package jru

import (
	"bytes"
	"encoding/binary"
	"math"
	"strings"
	"time"
	"unicode/utf8"

	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/codec"
	"evcgw/kernel/internal/vars"
	"evcgw/kernel/language"
)

func (r *Record) layout(c *codec.Coder) {
	start := c.Pos()
	codec.Uint(c, nidMessage, &r.Kind)
	if !r.Kind.Known() {
		c.Fail(codec.Spare, nidMessage.Name, start, "%d is a spare value", r.Kind)
	}
	length := c.BeginLength(lMessage, start, 8)
	if have := c.Pos() + c.Left() - start; c.Reading() && length.Stated() != have {
		c.FailLength(length, "the record has", have/8)
	}
	r.Header.layout(c)
	c.Enter("record", int(r.Kind))
	r.body(c, length)
	c.Leave()
	c.Pad()
	c.EndLength(length)
}

func (h *Header) layout(c *codec.Coder) {
	h.clock(c)
	h.position(c)
	kmh := min(h.Speed.Abs().KMH(), 600)
	if h.Speed == 0 {
		kmh = None
	}
	codec.Factor(c, vTrain, &kmh, None)
	codec.Store(c, &h.Speed, etcs.Speed(max(kmh, 0))*etcs.KMH)
	high, low := packDriver(h.DriverID)
	if c.Wide(driverID, &high, &low); !c.Writing() {
		h.DriverID = unpackDriver(high, low)
	}
	codec.Uint(c, vars.NIDEngine, &h.Engine)
	codec.Uint(c, vars.MVersion, &h.Version)
	codec.Uint(c, vars.MLevel, &h.Level)
	codec.Uint(c, vars.MMode, &h.Mode)
}

// clock passes DATE and TIME (4.2.3.3, 4.2.3.4).
func (h *Header) clock(c *codec.Coder) {
	const step = 50 * time.Millisecond
	t := h.Time.UTC()
	y, m, d := t.Date()
	hh, mm, ss := t.Clock()
	values := [...]int{y % 100, int(m), d, hh, mm, ss, t.Nanosecond() / int(step)}
	known, unset := true, t.IsZero()
	for i, v := range [...]vars.Def{year, month, day, hour, minutes, seconds, tts} {
		raw, unknown := uint64(values[i]), v.Specials[0].Value
		if unset {
			raw = unknown
		}
		raw = c.Raw(v, raw)
		if values[i] = int(raw); raw == unknown {
			values[i], known = 0, known && v == tts
		}
	}
	if known && c.OK() && !c.Writing() {
		codec.Store(c, &h.Time, time.Date(2000+values[0], time.Month(values[1]), values[2],
			values[3], values[4], values[5], values[6]*int(step), time.UTC))
	}
}

// position passes TRAIN_POSITION (4.2.3.5). A writer takes the finest scale that holds it.
func (h *Header) position(c *codec.Coder) {
	distances := [...]etcs.Distance{h.Distance, h.DoubtOver, h.DoubtUnder}
	var scale uint64
	for i, d := range distances {
		switch d = d.Abs(); {
		case !(d <= 327_660):
			d = language.Unknown
		case d > 32_766:
			scale = 2
		case d > 3276.6:
			scale = max(scale, 1)
		}
		distances[i] = d
	}
	c.SetScale([...]int{1, 10, 100, 100}[c.Raw(vars.QScale, scale)])
	codec.Uint(c, vars.NIDLrbg, &h.LRBG)
	c.Distance(vars.DLrbg, &distances[0])
	codec.Uint(c, vars.QDirlrbg, &h.Orientation)
	codec.Uint(c, vars.QDlrbg, &h.Side)
	c.Distance(vars.LDoubtover, &distances[1])
	c.Distance(vars.LDoubtunder, &distances[2])
	if !c.Writing() {
		h.Distance, h.DoubtOver, h.DoubtUnder = distances[0], distances[1], distances[2]
	}
}

const unknownDriver = "????????????????" // 4.2.3.7.2

// packDriver returns 16 characters of ISO 8859-1, padded with zeros.
func packDriver(id string) (high, low uint64) {
	if id == "" {
		id = unknownDriver
	}
	var chars [16]byte
	n := 0
	for _, r := range id {
		if r > 0xFF {
			r = '?'
		}
		if n < len(chars) {
			chars[n] = byte(r)
			n++
		}
	}
	return binary.BigEndian.Uint64(chars[:]), binary.BigEndian.Uint64(chars[8:])
}

func unpackDriver(high, low uint64) string {
	var latin1 [16]byte
	binary.BigEndian.PutUint64(latin1[:], high)
	binary.BigEndian.PutUint64(latin1[8:], low)
	text := make([]byte, 0, 2*len(latin1))
	for _, b := range bytes.TrimRight(latin1[:], "\x00 ") {
		text = utf8.AppendRune(text, rune(b))
	}
	if id := string(text); strings.Trim(id, "?") != "" {
		return id
	}
	return ""
}

// body passes the complementary variables (4.2.4).
func (r *Record) body(c *codec.Coder, length codec.Mark) {
	switch r.Kind {
	case TrainData:
		codec.Store(c, &r.Train, new(Train))
		r.Train.layout(c)
	case ToRIU, FromRIU:
		codec.Identity(c, vars.NIDC, vars.NIDRiu, &r.Peer)
		c.Carry(&r.Data)
	case FromRBC, ToRBC:
		codec.Identity(c, vars.NIDC, vars.NIDRbc, &r.Peer)
		c.Carry(&r.Data)
	case FromBalise, FromLoop, Proprietary:
		c.Carry(&r.Data)
	case BaliseError:
		codec.Identity(c, vars.NIDC, nidErrorbg, &r.Group)
		codec.Uint(c, vars.MError, &r.Code)
	case RadioError:
		codec.Identity(c, vars.NIDC, vars.NIDRbc, &r.Peer)
		codec.Uint(c, vars.MError, &r.Code)
	case STMInformation:
		codec.Uint(c, nidStmx, &r.STM.STM)
		codec.Uint(c, nidStmevent, &r.STM.Event)
		c.Rest(vars.OtherData, length, &r.STM.Data)
	case StartPlainText, StopPlainText:
		c.Text(vars.LText, vars.XText, &r.Text)
	case Monitoring:
		r.Monitoring.layout(c)
	case Symbols:
		c.Wide(symbolStatus, &r.Symbols[1], &r.Symbols[0])
	case SystemStatus:
		codec.Uint(c, systemStatus, &r.Statuses)
	case AdditionalData:
		r.Additional.layout(c)
	case SRLimits:
		measured(c, dSr, &r.DistanceLimit)
		measuredSpeed(c, vSr, &r.SpeedLimit)
	case CoverSet:
		codec.Uint(c, vars.NIDVbcmk, &r.Cover.Marker)
		codec.Uint(c, vars.NIDC, &r.Cover.Country)
		codec.Uint(c, vars.TVbc, &r.Cover.Days)
	case CoverRemoved:
		codec.Uint(c, vars.NIDC, &r.Cover.Country)
		codec.Uint(c, vars.NIDVbcmk, &r.Cover.Marker)
	case MagneticShoeBrake:
		c.Bool(mMsbStatus, &r.On)
	case CabStatus:
		c.Bool(mCabA, &r.Cabs.A)
		if c.Bool(qCabB, &r.Cabs.HasB) {
			c.Bool(mCabB, &r.Cabs.B)
		}
	case NationalSystemIsolation:
		codec.Uint(c, vars.NIDNtc, &r.Code)
		c.Not(mIsolation, &r.On)
	case LowestSpeed:
		measuredSpeed(c, vLssma, &r.SpeedLimit)
	default:
		if v := states[r.Kind]; v != nil {
			c.Bool(v, &r.On)
		} else if v := codes[r.Kind]; v != nil {
			codec.Uint(c, v, &r.Code)
		}
	}
}

func (l *Limits) layout(c *codec.Coder) {
	codec.Uint(c, mSdmtype, &l.Type)
	codec.Uint(c, mSdmsupstat, &l.Status)
	measuredSpeed(c, vPerm, &l.Permitted)
	measuredSpeed(c, vSbi, &l.Intervention)
	measuredSpeed(c, vTarget, &l.Target)
	measured(c, dTarget, &l.TargetDistance)
	measuredSpeed(c, vRelease, &l.Release)
}

func (a *Additional) layout(c *codec.Coder) {
	c.Not(vars.MAdhesion, &a.Slippery)
	c.Digits(vars.NIDMn, &a.Network)
	if codec.Uint(c, qRbcentry, &a.Entry); a.Entry == EnterRBCData {
		codec.Identity(c, vars.NIDC, vars.NIDRbc, &a.RBC)
		c.Digits(vars.NIDRadio, &a.Phone)
	}
	c.Digits(vars.NIDOperationalV1, &a.RunningNumber)
}

// measured passes a quantity that is held to its variable's range. None stands
// for the special value, where there is one.
func measured[T ~float64](c *codec.Coder, v vars.Def, p *T) {
	highest := v.Max
	if highest == 0 {
		highest = v.Top()
	}
	x := min(*p, T(float64(highest)*float64(v.Step)/float64(v.Per)))
	if math.IsNaN(float64(x)) || x < 0 && (x != None || v.Specials == nil) {
		x = 0
	}
	codec.Factor(c, v, &x, None)
	codec.Store(c, p, x)
}

func measuredSpeed(c *codec.Coder, v vars.Def, p *etcs.Speed) {
	kmh := *p
	if kmh != None {
		kmh = etcs.Speed(max(p.KMH(), 0))
	}
	if measured(c, v, &kmh); kmh != None {
		kmh *= etcs.KMH
	}
	codec.Store(c, p, kmh)
}
