package capture_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"evcgw/drivers/fault"
	"evcgw/drivers/rig"
	"evcgw/hal/capture"
)

func TestEveryBusReplaysToIdenticalOutputsAfterFaults(t *testing.T) {
	for _, name := range []string{"can-fd-rack", "modbus-rack", "trdp-rack"} {
		r := recordProfile(t, name, "", rig.Memory, capture.Options{}).trip(t)
		for _, bus := range r.Rig.Profile.AllBuses() {
			r.Rig.Faults(bus.Port).Set(fault.Spec{Corrupt: 0.1, Drop: 0.1, Duplicate: 0.1, Delay: 30 * time.Millisecond})
		}
		require.NoError(t, r.Rig.Advance(t.Context(), r.Rig.Now()+5*time.Second))
		for _, link := range r.Rig.Gateway.Status().Links[:2] {
			require.Positive(t, link.Rejected, "%s: %s", name, link.Name)
		}
		require.Greater(t, requireIdentical(t, open(t, r.close(t))).Outputs, 100, name)
	}
}
