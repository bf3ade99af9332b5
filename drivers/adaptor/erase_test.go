package adaptor

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"evcgw/drivers/adaptor/internal/message"
	"evcgw/hal"
	"evcgw/hal/profile"
	"evcgw/kernel"
)

type kernelPort struct {
	hal.Port
	kernel *kernel.Kernel
}

func (p kernelPort) Input(in kernel.Input) { p.kernel.Step(0, in) }

type deafWire struct{ hal.Wire }

func (deafWire) Send(hal.Traffic) {}

func TestStartOfATestErasesOnlyIfTheProfileSaysSo(t *testing.T) {
	for name, c := range map[string]struct {
		eraseOnStart bool
		order        int64
		erased       bool
	}{
		"start":       {true, yes, true},
		"stop":        {true, no, false},
		"key not set": {false, yes, false},
	} {
		config := kernel.DefaultConfig()
		k := kernel.New(config)
		fresh := k.Retained()
		used := k.Retained()
		used.RBC = &kernel.RetainedRBC{RBC: 77, Number: 1234}
		k.Step(0, used)
		k.Step(0, kernel.Power{On: true})
		k.Step(0, kernel.Power{})
		require.NotEqual(t, fresh.RBC, k.Retained().RBC, name)

		a := New(profile.Adaptor{EraseOnStart: c.eraseOnStart}, false)
		a.Erased = config.Stored.Retained()
		l := &link{adaptor: a, port: kernelPort{kernel: k}, wire: deafWire{}}
		l.takeCommand(message.New(message.StartTest, 0, c.order))
		assert.Equal(t, c.erased, assert.ObjectsAreEqual(fresh.RBC, k.Retained().RBC), name)
	}
}
