package doctor

import (
	"context"
	"fmt"
	"math"
	"slices"
	"time"

	"evcgw/drivers/btm"
	"evcgw/drivers/device"
	"evcgw/hal"
	"evcgw/kernel"
	"evcgw/kernel/etcs"
)

// commonRates are in the order of trying.
var commonRates = []int{115200, 9600, 19200, 38400, 57600, 230400, 460800, 921600, 4800}

func nearestRate(rate int) int {
	distance := func(r int) float64 { return math.Abs(math.Log(float64(r) / float64(max(rate, 1)))) }
	return slices.MinFunc(commonRates, func(a, b int) int { return int(1000 * (distance(a) - distance(b))) })
}

// tryRates listens at each other common baud rate, and returns the settings that fit.
func (l *line) tryRates(ctx context.Context) string {
	samples := map[int][]byte{}
	for _, rate := range commonRates {
		if rate == l.rate() || ctx.Err() != nil {
			continue
		}
		samples[rate] = l.listenAt(ctx, rate)
		if l.fits(samples[rate]) {
			return fmt.Sprintf("the frames are sound at baud: %d", rate)
		}
	}
	for _, rate := range commonRates {
		if advice := l.explain(samples[rate]); advice != "" {
			return fmt.Sprintf("other bytes come at baud: %d, and %s", rate, advice)
		}
	}
	return ""
}

// listenAt returns what comes in the time of two frames. A BTM that must be asked is asked.
func (l *line) listenAt(ctx context.Context, rate int) (sample []byte) {
	const tick, longest = 10 * time.Millisecond, 3 * time.Second
	var asker *btm.Driver
	loop := hal.NewLoop(hal.Real)
	settings := l.Serial
	settings.Baud = rate
	port := device.Serial(l.Device, settings, loop.Inlet(func(now time.Duration, t hal.Traffic) {
		sample = keep(sample, t.Data)
		if asker != nil {
			asker.Receive(now, t)
		}
	}))
	defer port.Close() //nolint:errcheck // what it has not sent is of no use now
	if l.isAsked() {
		asker = btm.New(*l.btm, deafPort{}, port)
	}
	limit := min(2*l.gap+250*time.Millisecond, longest)
	for port.Err() == nil && loop.Now() < limit && loop.Wait(ctx, loop.Now()+tick) == nil {
		if asker != nil {
			asker.Tick(loop.Now())
		}
	}
	return sample
}

// keep adds to a sample what it has room for.
func keep(sample, data []byte) []byte {
	return append(sample, data[:min(len(data), maxSample-len(sample))]...)
}

// deafPort takes no notice of a driver. Its train has no active cab, so the antenna stays off.
type deafPort struct{}

func (deafPort) Input(kernel.Input)                       {}
func (deafPort) Reject(string)                            {}
func (deafPort) OdometerAt(time.Duration) etcs.Distance   { return 0 }
func (deafPort) Train() (*kernel.TrainInputs, etcs.Speed) { return &kernel.TrainInputs{}, 0 }

// maxSlower is the ratio of baud rates from which a start bit fills a whole byte.
const maxSlower = 9

// slowerBy returns how many of the receiver's bits one bit of the sender seems to take, or
// 0 if the sender does not seem slower. That is the shortest run of equal bits that is common.
func slowerBy(sample []byte) int {
	const leastBytes = 16
	if len(sample) < leastBytes {
		return 0
	}
	var runs [maxSlower + 1]int
	for _, b := range sample {
		// The start bit begins the first run. The last is cut short, unless it is the only one.
		length, level := 1, byte(0)
		for bit := range 8 {
			if next := b >> bit & 1; next != level {
				runs[length]++
				length, level = 0, next
			}
			length++
		}
		if b == 0 {
			runs[maxSlower]++
		}
	}
	shortest := slices.IndexFunc(runs[:], func(count int) bool { return 10*count > len(sample) })
	if shortest < 2 {
		return 0
	}
	return shortest
}
