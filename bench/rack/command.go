// Package rack lets a person or a script work the simulated world at the far end of
// real wires, one command to a line. A command is a scenario item, or a short form of one.
package rack

import (
	"context"
	"encoding/hex"
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"evcgw/bench/internal/lazy"
	"evcgw/hal/signals"
	"evcgw/hal/yamlfile"
)

// Help describes the short commands.
const Help = `  set INPUT VALUE              such as "set sleeping on" or "set direction forward"
  speed KMH                    the driver's speed; negative towards cab B
  haul on|off                  keep that speed whatever the brakes do
  authority METRES [KMH]       lay a level 1 authority in a group just ahead
  balise HEX                   lay a balise with these user bits just ahead
  message NID_C/NID_RBC HEX    send a radio message from a connected RBC
  fault PORT KIND=VALUE...     corrupt, drop or duplicate with a chance of 0 to 1; delay by a time
  cut PORT                     lose all of a port's traffic
  restore PORT                 end a port's cut and faults
  wait [TIME]                  let time pass; without a time, until interrupted
  await OUTPUT on|off [TIME]   fail unless the output gets there in time (30s); "watchdog" too
  hold OUTPUT on|off TIME      fail unless the output stays there for that time
  quit`

// action is a command that is ready to run.
type action func(ctx context.Context, c *Console) error

// verb is one kind of command, which takes least to most arguments.
type verb struct {
	least, most int
	parse       func(args []string) (action, error)
}

var verbs = map[string]verb{
	"set":       {2, 2, parseSet},
	"speed":     {1, 1, parseSpeed},
	"haul":      {1, 1, parseHaul},
	"authority": {1, 2, parseAuthority},
	"balise":    {1, 1, parseBalise},
	"message":   {2, 2, parseMessage},
	"fault":     {2, 5, parseFault},
	"cut":       {1, 1, parseCut},
	"restore":   {1, 1, parseRestore},
	"wait":      {0, 1, parseWait},
	"await":     {2, 3, parseAwait},
	"hold":      {3, 3, parseHold},
	"quit":      {0, 0, func([]string) (action, error) { return func(context.Context, *Console) error { return errQuit }, nil }},
}

// isItem matches a line of YAML: a map, a list, or a key with its value.
var isItem = lazy.MustCompile(`^\s*([{[]|\w+:\s)`)

var errQuit = errors.New("quit")

// parse reads one line. A blank line or a comment gives no action.
func parse(line string) (action, error) {
	if isItem.MatchString(line) {
		return parseItems(line)
	}
	line, _, _ = strings.Cut(line, "#")
	words := strings.Fields(strings.ToLower(line))
	if len(words) == 0 {
		return nil, nil
	}
	v, ok := verbs[words[0]]
	if !ok {
		return nil, yamlfile.Unknown("command", words[0], slices.Sorted(maps.Keys(verbs)))
	}
	if n := len(words) - 1; n < v.least || n > v.most {
		_, usage, _ := strings.Cut("\n"+Help, "\n  "+words[0])
		usage, _, _ = strings.Cut(usage, "  ")
		return nil, fmt.Errorf("write: %s%s", words[0], usage)
	}
	return v.parse(words[1:])
}

func parseSignal(name string, class signals.Class) (s signals.Signal, err error) {
	if err = s.UnmarshalText([]byte(name)); err == nil && s.Class() != class {
		err = fmt.Errorf("%v is %v, not %v", s, s.Class(), class)
	}
	return s, err
}

// number reads a number from least to most, which may be followed by its unit.
func number(word, unit string, least, most float64) (float64, error) {
	v, err := strconv.ParseFloat(strings.TrimSuffix(word, unit), 64)
	if err != nil || math.IsNaN(v) || v < least || v > most {
		return 0, fmt.Errorf("%.40q is not a number from %g to %g", word, least, most)
	}
	return v, nil
}

func speed(word string, least float64) (float64, error) { return number(word, "km/h", least, 600) }

func duration(word string) (time.Duration, error) {
	d, err := time.ParseDuration(word)
	if err != nil || d < 0 || d > 1000*time.Hour {
		return 0, fmt.Errorf("%.40q is not a time such as 500ms or 2s", word)
	}
	return d, nil
}

func flag(word string) (bool, error) {
	v, err := signals.Power.Parse(word)
	if err != nil {
		return false, fmt.Errorf("%.40q is neither on nor off", word)
	}
	return v != 0, nil
}

func hexBytes(word string) ([]byte, error) {
	data, err := hex.DecodeString(strings.TrimPrefix(word, "0x"))
	if err != nil || len(data) == 0 {
		return nil, fmt.Errorf("%.40q is not whole bytes of hex", word)
	}
	return data, nil
}
