// Command mutate plants seeded faults in the kernel's logic and counts those that
// the runs of "evcgw bench --suite all" catch. Run it from the top of the checkout.
//
// All faults are compiled into one program, each behind a switch. The kernel is
// deterministic, so a fault is tried only on the runs that reach its code.
package main

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"time"

	"golang.org/x/sync/errgroup"

	"evcgw/bench/internal/mutate/trial"
)

func main() {
	log.SetFlags(0)
	seed := flag.Uint64("seed", 1, "chooses the faults")
	count := flag.Int("faults", 150, "how many faults to plant")
	pattern := flag.String("packages", "./kernel/...", "where to plant them")
	workers := flag.Int("jobs", runtime.GOMAXPROCS(0), "faults to try at once")
	flag.Parse()
	if err := run(*pattern, *count, *seed, *workers); err != nil {
		log.Fatal(err)
	}
}

func run(pattern string, count int, seed uint64, workers int) error {
	sources, err := loadSources(pattern)
	if err != nil {
		return err
	}
	faults := draw(sources, count, seed)
	if len(faults) == 0 {
		return errors.New("there is no fault to plant")
	}
	folder, err := os.MkdirTemp("", "evcgw-mutate-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(folder) //nolint:errcheck // a temporary folder
	binary, err := build(folder, faults)
	if err != nil {
		return err
	}
	survey, err := try(binary, 0, nil)
	if err != nil {
		return fmt.Errorf("the suite does not run without a fault: %w", err)
	}
	if last := survey[len(survey)-1]; last.Troubled {
		return fmt.Errorf("%s does not pass without a fault", last.Name)
	}
	caught := make([]bool, len(faults))
	var group errgroup.Group
	group.SetLimit(workers)
	for i, f := range faults {
		group.Go(func() error {
			var verdict string
			caught[i], verdict = judge(binary, i+1, f.jobsThatReach(i+1, survey))
			fmt.Printf("%s: %s\n", f, verdict)
			return nil
		})
	}
	err = group.Wait()
	summarise(faults, caught, seed)
	return err
}

func (f *fault) String() string {
	path := f.file.path
	if here, err := os.Getwd(); err == nil {
		path = strings.TrimPrefix(path, here+string(filepath.Separator))
	}
	change := f.file.at(f.host) + " => " + cmp.Or(f.faultyHost(), "nothing")
	return fmt.Sprintf("%s:%d: %s: %.240s", path, f.line, f.kind, strings.Join(strings.Fields(change), " "))
}

// jobsThatReach puts the likeliest to fail first: those that name a clause which the
// fault's function cites, and then the short ones. What the first job reaches may
// have run once for all jobs, as a table's set-up does, so all are then tried.
func (f *fault) jobsThatReach(number int, survey []trial.Outcome) (jobs []int) {
	reaching := slices.Clone(survey)
	if !slices.Contains(survey[0].Reached, number) {
		reaching = slices.DeleteFunc(reaching, func(o trial.Outcome) bool { return !slices.Contains(o.Reached, number) })
	}
	nearness := make(map[int]int, len(reaching))
	for _, o := range reaching {
		for _, named := range o.Clauses {
			for _, clause := range f.clauses {
				nearness[o.Job] = max(nearness[o.Job], commonPrefix(named, clause))
			}
		}
	}
	slices.SortStableFunc(reaching, func(a, b trial.Outcome) int {
		return cmp.Or(nearness[b.Job]-nearness[a.Job], cmp.Compare(a.Simulated, b.Simulated))
	})
	for _, o := range reaching {
		jobs = append(jobs, o.Job)
	}
	return jobs
}

func commonPrefix(a, b string) (n int) {
	for n < min(len(a), len(b)) && a[n] == b[n] {
		n++
	}
	return n
}

func judge(binary string, number int, jobs []int) (caught bool, verdict string) {
	if len(jobs) == 0 {
		return false, "SURVIVED, since no run reaches it"
	}
	outcomes, err := try(binary, number, jobs)
	switch {
	case err != nil:
		return true, "caught, since the on-board crashes or hangs"
	case outcomes[len(outcomes)-1].Troubled:
		return true, "caught by " + outcomes[len(outcomes)-1].Name
	}
	return false, fmt.Sprintf("SURVIVED %d runs", len(outcomes))
}

// patience is how long one run may take before its on-board counts as hung.
const patience = 90 * time.Second

// try runs jobs with one fault switched on, or with none for 0.
func try(binary string, number int, jobs []int) (outcomes []trial.Outcome, err error) {
	list, err := json.Marshal(jobs)
	if err != nil {
		return nil, err
	}
	ctx, stop := context.WithCancel(context.Background())
	defer stop()
	program := exec.CommandContext(ctx, binary)
	var complaints bytes.Buffer
	program.Stdin, program.Stderr = bytes.NewReader(list), &complaints
	program.Env = append(os.Environ(), fmt.Sprint(faultVariable, "=", number), "GOMAXPROCS=1", "GOGC=400")
	output, err := program.StdoutPipe()
	if err == nil {
		err = program.Start()
	}
	if err != nil {
		return nil, err
	}
	watchdog := time.AfterFunc(patience, stop)
	defer watchdog.Stop()
	for lines := json.NewDecoder(output); lines.More(); watchdog.Reset(patience) {
		var o trial.Outcome
		if lines.Decode(&o) != nil {
			break
		}
		outcomes = append(outcomes, o)
	}
	if err = program.Wait(); err != nil {
		return nil, fmt.Errorf("%w: %.500s", err, complaints.String())
	}
	return outcomes, nil
}

func summarise(faults []*fault, caught []bool, seed uint64) {
	total := 0
	for _, k := range kinds {
		planted, found := 0, 0
		for i, f := range faults {
			if f.kind == k {
				planted++
			}
			if f.kind == k && caught[i] {
				found++
			}
		}
		total += found
		fmt.Printf("%s: %d of %d\n", k, found, planted)
	}
	fmt.Printf("seed %d: caught %d of %d planted faults (%.0f %%)\n", seed, total, len(faults), 100*float64(total)/float64(len(faults)))
}
