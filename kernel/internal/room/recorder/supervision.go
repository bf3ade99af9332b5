package recorder

import (
	"math"

	"evcgw/kernel/dmi"
	"evcgw/kernel/etcs"
	"evcgw/kernel/jru"
)

// supervision is what the juridical recorder was last told.
type supervision struct {
	limits jru.Limits
	lssma  dmi.KMH
}

// Supervision records each change of what the driver is shown of the
// monitoring, in whole km/h and metres (4.2.4.20, 4.2.4.44).
func (r *Room) Supervision(g *dmi.Gauge, status uint8) {
	last := &r.supervision
	if lssma := (dmi.KMH{Shown: g.LSSMA.Shown, Value: math.Round(g.LSSMA.Value)}); lssma != last.lssma {
		last.lssma = lssma
		r.log.Record(&jru.Record{Kind: jru.LowestSpeed, SpeedLimit: recordedSpeed(lssma)})
	}
	if g.Monitoring == "" {
		last.limits = jru.Limits{}
		return
	}
	limits := jru.Limits{
		Type: monitoringType(g.Monitoring), Status: status, TargetDistance: jru.None,
		Permitted: recordedSpeed(g.Permitted), Intervention: recordedSpeed(g.Intervention),
		Target: recordedSpeed(g.Target), Release: recordedSpeed(g.Release),
	}
	if g.Distance.Shown {
		limits.TargetDistance = etcs.Distance(math.Round(g.Distance.Value))
	}
	if limits != last.limits {
		last.limits = limits
		r.log.Record(&jru.Record{Kind: jru.Monitoring, Monitoring: limits})
	}
}

func recordedSpeed(v dmi.KMH) etcs.Speed {
	if !v.Shown {
		return jru.None
	}
	return etcs.Speed(math.Round(v.Value)) * etcs.KMH
}

// monitoringType returns M_SDMTYPE.
func monitoringType(m dmi.Monitoring) uint8 {
	switch m {
	case dmi.CSM:
		return 0
	case dmi.PIM:
		return 1
	case dmi.TSM:
		return 2
	}
	return 3
}
