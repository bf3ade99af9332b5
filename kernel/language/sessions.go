package language

import (
	"time"

	"evcgw/kernel/etcs"
	"evcgw/kernel/internal/vars"
)

// LastKnownRBC is the NID_RBC that means "contact the last known RBC".
const LastKnownRBC = 1<<14 - 1

// SessionManagement is packet 42 (7.4.2.10).
type SessionManagement struct {
	Header
	Establish bool       // Q_RBC
	RBC       etcs.RBCID // its number may be LastKnownRBC
	Phone     string     // the digits of NID_RADIO; empty for the short number
	Sleeping  bool       // Q_SLEEPSESSION: a sleeping engine obeys too
}

func (p *SessionManagement) layout(c *coder) {
	c.Bool(vars.QRbc, &p.Establish)
	identity(c, vars.NIDRbc, &p.RBC)
	c.Digits(vars.NIDRadio, &p.Phone)
	c.Bool(vars.QSleepsession, &p.Sleeping)
}

// NetworkRegistration is packet 45 (7.4.2.11.1).
type NetworkRegistration struct {
	Header
	Network string // the digits of NID_MN
}

func (p *NetworkRegistration) layout(c *coder) {
	if c.since(V30) { // 7.4.2.11.1 of SRS 4.0.0
		if network := c.Raw(vars.QNetworktype, vars.OnlyGSMR); network != vars.BothNetworks && network != vars.OnlyGSMR {
			return
		}
	}
	c.Digits(vars.NIDMn, &p.Network)
}

// ReportParameters is packet 58 (7.4.2.15).
type ReportParameters struct {
	Header
	Scale         Scale
	CycleTime     time.Duration // T_CYCLOC, or etcs.Forever
	CycleDistance etcs.Distance // D_CYCLOC, or etcs.Infinite
	When          ReportWhen
	Locations     []ReportLocation
}

// ReportWhen is M_LOC.
type ReportWhen uint8

// The values of M_LOC.
const (
	ReportNow ReportWhen = iota
	ReportAtEveryLRBG
	ReportNotAtGroups
)

// ReportLocation is a place at which the train reports.
type ReportLocation struct {
	Distance etcs.Distance // D_LOC, from the location before
	Front    bool          // Q_LGTLOC: the max safe front end, not the min safe rear end
}

func (p *ReportParameters) layout(c *coder) {
	p.Scale.layout(c)
	c.Seconds(vars.TCycloc, &p.CycleTime)
	c.Distance(vars.DCycloc, &p.CycleDistance)
	raw(c, vars.MLoc, &p.When)
	list(c, &p.Locations, func(l *ReportLocation, c *coder) {
		c.Distance(vars.DLoc, &l.Distance)
		c.Bool(vars.QLgtloc, &l.Front)
	})
}

// RBCTransition is packet 131 (7.4.2.27).
type RBCTransition struct {
	Header
	Scale    Scale
	Distance etcs.Distance // D_RBCTR
	RBC      etcs.RBCID    // the accepting RBC
	Phone    string        // the digits of NID_RADIO; empty for the short number
	Sleeping bool          // Q_SLEEPSESSION
}

func (p *RBCTransition) layout(c *coder) {
	p.Scale.layout(c)
	c.Distance(vars.DRbctr, &p.Distance)
	identity(c, vars.NIDRbc, &p.RBC)
	c.Digits(vars.NIDRadio, &p.Phone)
	c.Bool(vars.QSleepsession, &p.Sleeping)
}

// RIUOrder is a session order for a radio infill unit.
type RIUOrder struct {
	Establish bool   // Q_RIU
	RIU       uint32 // NID_C in the upper 10 of 24 bits, NID_RIU in the lower 14
	Phone     string // the digits of NID_RADIO
}

func (o *RIUOrder) layout(c *coder) {
	c.Bool(vars.QRiu, &o.Establish)
	identity(c, vars.NIDRiu, &o.RIU)
	c.Digits(vars.NIDRadio, &o.Phone)
}

// RadioInfillArea is packet 133 (7.4.2.29).
type RadioInfillArea struct {
	Header
	Scale Scale
	RIUOrder
	Distance   etcs.Distance // D_INFILL
	MainSignal etcs.GroupID
}

func (p *RadioInfillArea) layout(c *coder) {
	p.Scale.layout(c)
	p.RIUOrder.layout(c)
	c.Distance(vars.DInfill, &p.Distance)
	identity(c, vars.NIDBg, &p.MainSignal)
}

// RIUSessionManagement is packet 143 (7.4.2.37.1).
type RIUSessionManagement struct {
	Header
	RIUOrder
}

// RunningNumberFromRBC is packet 140 (7.4.2.36).
type RunningNumberFromRBC struct {
	Header
	Digits string // NID_OPERATIONAL; empty for version 1's "unknown"
}

// Reading only the digits is translation [10] of 6.6.3.2.3.
func (p *RunningNumberFromRBC) layout(c *coder) {
	c.Digits(c.either(vars.NIDOperational, vars.NIDOperationalV1), &p.Digits)
}
