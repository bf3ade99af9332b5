package rack

import (
	"context"
	"errors"
	"fmt"
	"log"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
	"go.uber.org/goleak"

	"evcgw/bench/world"
	"evcgw/drivers/rig"
	"evcgw/hal/profile"
	"evcgw/hal/signals"
	"evcgw/kernel/etcs"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

// inMemory returns the console of a powered gateway in virtual time.
func inMemory(name, amendment string) *Console {
	p, err := profile.Parse("test", []byte("version: 1\nextends: "+name+"\n"+amendment))
	if err != nil {
		log.Fatal(err)
	}
	r, err := rig.New(p, rig.Options{})
	if err != nil {
		log.Fatal(err)
	}
	r.Far.SetInputs(signals.Inputs{Power: true})
	return NewConsole(world.New(r, world.Nominal()))
}

func run(ctx context.Context, c *Console, lines string) error {
	script, err := ReadScript("s", strings.NewReader(lines))
	if err != nil {
		return err
	}
	return c.Run(ctx, script)
}

func TestDriverStartsAMissionInEachLevelAndAgainAfterTheDeskCloses(t *testing.T) {
	for level, mode := range map[etcs.Level]etcs.Mode{etcs.L0: etcs.UN, etcs.LNTC: etcs.SN, etcs.L1: etcs.SR, etcs.L2: etcs.SR, etcs.L3: etcs.SR} {
		for _, vehicle := range []string{"", "vehicle: {entry: fixed, stored: {level: L1}}"} {
			c := inMemory("loopback", vehicle)
			c.AddDriver(level, func(err error) { t.Error(level, vehicle, err) })
			for range 2 {
				require.NoError(t, run(t.Context(), c, "set cab_a on\nwait 30s"))
				require.Equal(t, fmt.Sprint(level, mode), fmt.Sprint(c.world.Level(), c.world.Mode()), vehicle)
				require.NoError(t, run(t.Context(), c, "set cab_a off\nwait 30s"))
			}
		}
	}
}

func TestTheDocumentedScriptTripsEveryBuiltInProfile(t *testing.T) {
	script, err := os.ReadFile("../../docs/examples/trip.txt")
	require.NoError(t, err)
	for _, name := range profile.Names() {
		c := inMemory(name, "")
		c.AddDriver(etcs.L1, func(err error) { t.Error(err) })
		require.NoError(t, run(t.Context(), c, string(script)), name)
		require.Equal(t, etcs.TR, c.world.Mode(), name)
	}
}

func TestWatchdogStopsWithTheGateway(t *testing.T) {
	c := inMemory("serial-gpio-rack", "")
	require.NoError(t, run(t.Context(), c, "await watchdog on 1s\nhold watchdog on 5s"))
	c.world.Rig.Gateway.Stop(c.world.Now())
	require.NoError(t, run(t.Context(), c, "await watchdog off 1s"))
}

func TestFaultsAreInjectedAndEnded(t *testing.T) {
	c := inMemory("loopback", "")
	require.NoError(t, run(t.Context(), c, "await emergency_brake off\nfault btm duplicate=1 delay=100ms\nhold emergency_brake off 2s\nrestore btm\n"+
		"fault odometry drop=1\nawait emergency_brake on 2s\nquit\nawait emergency_brake off"))
	require.Positive(t, c.world.Rig.Faults(rig.PortBTM).Duplicated)
}

func TestFaultsNameTheLine(t *testing.T) {
	for lines, want := range map[string]string{
		"\n\nsped 4":                            `s:3: unknown command "sped": did you mean "speed"?`,
		"speed":                                 "s:1: write: speed KMH",
		"restore":                               "s:1: write: restore PORT",
		"cut":                                   "s:1: write: cut PORT",
		"speed nan":                             `s:1: "nan" is not a number from -600 to 600`,
		"set isolated on":                       "s:1: isolated is an output, not an input",
		"set direction up":                      `s:1: direction cannot be "up": use one of neutral, forward, backward`,
		"fault btm drop=2":                      `s:1: "2" is not a number from 0 to 1`,
		"balise 9":                              `s:1: "9" is not whole bytes of hex`,
		"cut bmt":                               `s:1: unknown port "bmt": did you mean "btm"?`,
		"hold emergency_brake on 5s":            "s:1: not met: emergency_brake did not stay on for 5s",
		"await service_brake on 1s":             "s:1: not met: service_brake did not go on within 1s",
		"await watchdog off":                    "s:1: the rack has no stimulus device for the watchdog",
		strings.Repeat("x", MaxLine+1):          "s:1: the line is longer than the limit of 4096 bytes",
		strings.Repeat("quit\n", MaxCommands+1): "s has more commands than the limit of 100000",
	} {
		require.EqualError(t, run(t.Context(), inMemory("loopback", ""), lines), want)
	}
}

func TestInterruptedScriptDoesNotPass(t *testing.T) {
	c := inMemory("loopback", "")
	ctx, cancel := context.WithCancel(t.Context())
	c.EachCycle = append(c.EachCycle, func() {
		if c.world.Now() > time.Second {
			cancel()
		}
	})
	require.ErrorIs(t, run(ctx, c, "wait 1m\nawait emergency_brake off"), ErrUnmet)
}

func FuzzScript(f *testing.F) {
	f.Add("set cab_a on\nfault btm drop=0.5 delay=1s\nawait watchdog on 2s # comment\nmessage 1/2 18\nbalise 90ff")
	f.Fuzz(func(t *testing.T, lines string) {
		script, err := ReadScript("s", strings.NewReader(lines))
		for i := 0; err == nil && i < len(script); i++ {
			require.NotNil(t, script[i].run)
		}
	})
}

func ExampleConsole() {
	c := inMemory("loopback", "")
	c.Watch(func(e Event) {
		if e.Kind != "link" {
			fmt.Println(e.Time, e.Kind, *e.On)
		}
	})
	fmt.Println(run(context.Background(), c, "await emergency_brake off\nset failure on\nawait emergency_brake on"))
	// Output:
	// 0.1 emergency_brake false
	// 0.2 emergency_brake true
	// <nil>
}

func TestScenarioItemsMixWithShortCommands(t *testing.T) {
	c := inMemory("loopback", "")
	require.NoError(t, run(t.Context(), c, "set cab_a on\ntiu: {direction: forward}\n{driver: {mission: L1}} # as --driver does\n"+
		"authority 500 60\nspeed 20\n{expect: {mode: FS, dmi: {permitted: 60km/h}}, within: 20s}"))
	err := run(t.Context(), c, "\nexpect: {mode: TR}")
	require.ErrorIs(t, err, ErrUnmet)
	require.ErrorContains(t, err, "s:2: not met: expected mode TR")
	require.ErrorContains(t, run(t.Context(), c, "\n{expct: {mode: TR}}"), `s:2: unknown key "expct"`)
}

func TestACommandMayLastLongerThanOneItem(t *testing.T) {
	c := inMemory("loopback", "")
	require.NoError(t, run(t.Context(), c, "await emergency_brake off\nhold emergency_brake off 25m"))
	require.InDelta(t, 25*60, c.world.Now().Seconds(), 1)
	require.ErrorIs(t, run(t.Context(), c, "await emergency_brake on 15m"), ErrUnmet)
	require.InDelta(t, 40*60, c.world.Now().Seconds(), 1)
}

func TestAMishapOfTheSimulationNeedNotEndTheConsole(t *testing.T) {
	c := inMemory("loopback", "")
	ctx, cancel := context.WithCancel(t.Context())
	mishap := errors.New("an RBC cannot send")
	c.world.Stop(mishap)
	require.ErrorIs(t, c.Idle(ctx), mishap)
	c.world.Stop(mishap)
	c.OnMishap = func(err error) {
		require.ErrorIs(t, err, mishap)
		cancel()
	}
	require.ErrorIs(t, c.Idle(ctx), context.Canceled)
}
