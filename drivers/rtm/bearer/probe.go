package bearer

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"time"

	"evcgw/drivers/rtm"
	"evcgw/hal"
	"evcgw/hal/profile"
	"evcgw/kernel"
	"evcgw/kernel/etcs"
)

// Probe sets up a safe connection with an RBC and releases it again, which proves
// address and keys. It sends no ETCS message.
func Probe(ctx context.Context, section profile.RTM, keys rtm.Keys, engine etcs.EngineID, rbc etcs.RBCID) error {
	ctx, cancel := context.WithCancel(ctx)
	incoming := make(chan hal.Traffic)
	dialer := NewDialer(section, keys, func(t hal.Traffic) {
		t.Data = bytes.Clone(t.Data)
		select {
		case incoming <- t:
		case <-ctx.Done():
		}
	})
	defer dialer.hub.close()
	defer cancel()

	var port probePort
	driver := rtm.New(rtm.Config{Engine: engine, Keys: keys, ALEVersion: section.ALEVersion}, &port, dialer)
	driver.Request(0, kernel.RadioRequest{Kind: kernel.RadioConnect, RBC: rbc})
	for port.outcome.Kind == 0 {
		select {
		case t := <-incoming:
			driver.Receive(0, t)
		case <-ctx.Done():
			return fmt.Errorf("no safe connection in time; the RBC is absent or holds another pre-shared key: %w", ctx.Err())
		}
	}
	if port.outcome.Kind == kernel.RadioDisconnected {
		return errors.New(port.outcome.Reason)
	}
	cancel()
	driver.Request(0, kernel.RadioRequest{Kind: kernel.RadioDisconnect, RBC: rbc})
	dialer.hub.workers.Wait()
	return nil
}

// probePort keeps the first thing that the driver reports.
type probePort struct{ outcome kernel.RadioEvent }

func (p *probePort) Input(in kernel.Input) {
	if event, ok := in.(kernel.RadioEvent); ok && p.outcome.Kind == 0 {
		p.outcome = event
	}
}

func (*probePort) Reject(string) {}

func (*probePort) OdometerAt(time.Duration) etcs.Distance { return 0 }
