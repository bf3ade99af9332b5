package hal

import (
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"evcgw/kernel"
	"evcgw/kernel/dmi"
)

// brakeLine is a TIU that puts the emergency brake on its wire.
type brakeLine struct{ wire Wire }

func (brakeLine) Receive(time.Duration, Traffic) {}
func (brakeLine) Tick(time.Duration)             {}

func (b brakeLine) Command(_ time.Duration, out *kernel.TrainOutputs) {
	b.wire.Send(Traffic{Kind: Pin, High: out.EmergencyBrake})
}

type wireFunc func(Traffic)

func (f wireFunc) Send(t Traffic) { f(t) }

func TestTheBrakeLineDoesNotWaitForTheDisplayButIsTappedAfterItsStep(t *testing.T) {
	k := kernel.New(kernel.DefaultConfig())
	g := NewGateway(k, true)
	var order []string
	var symbolsAtCommand dmi.Symbols
	line := wireFunc(func(Traffic) {
		order = append(order, "wire")
		symbolsAtCommand = k.Display().Symbols
	})
	g.Attach("tiu", line, func(_ Port, w Wire) Driver { return brakeLine{w} })
	g.Enter(time.Second, kernel.TrainInputs{CabA: true})
	g.Tick(2 * time.Second)
	require.False(t, g.Status().Outputs.EmergencyBrake)
	before := k.Display().Symbols

	order = nil
	g.Observe(Observer{
		Kernel: func(time.Duration, kernel.Input, *kernel.Outputs) { order = append(order, "step") },
		Tap: func(s *Step) {
			if s.Kind == Sent && s.Traffic.High {
				order = append(order, "tap")
			}
		},
	})
	g.Enter(3*time.Second, kernel.Fault{Source: "test"})
	require.Equal(t, []string{"wire", "step", "tap"}, order)
	require.Equal(t, before, symbolsAtCommand)
	require.NotEqual(t, before, k.Display().Symbols)
}
