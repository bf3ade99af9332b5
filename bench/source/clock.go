package source

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"evcgw/bench/internal/lazy"
)

// timeForm is one way of writing times.
type timeForm string

const (
	relative  timeForm = "seconds"
	unixTime  timeForm = "Unix time"
	timeOfDay timeForm = "a time of day"
	dated     timeForm = "a date and time"
)

const (
	firstUnixTime = 1e8 // seconds; no journey lasts these three years
	lastUnixTime  = 9e9 // what a time.Duration holds
	day           = 24 * time.Hour
)

// clock turns absolute times into the time since the first.
type clock struct {
	form    timeForm
	origins [2]*time.Time // the first time, read with the day first and with the month first
	latest  time.Duration
}

// time reads the time of a row.
func (s *Source) time(cell string) (time.Duration, error) {
	if strings.Contains(cell, ":") {
		return s.clock.calendar(cell)
	}
	seconds, err := s.number(strings.TrimSuffix(cell, "s"), lastUnixTime)
	if err != nil {
		return 0, err
	}
	t := time.Duration(math.Round(seconds*1e6)) * time.Microsecond
	if seconds < firstUnixTime {
		return t, s.clock.agree(relative)
	}
	return s.clock.since(unixTime, [2]*time.Time{new(time.Unix(0, 0).Add(t))})
}

func (c *clock) agree(form timeForm) error {
	if c.form != "" && c.form != form {
		return fmt.Errorf("this is %s, but earlier rows give %s", form, c.form)
	}
	c.form = form
	return nil
}

// since returns the time since the first row. Of two readings of a date, the one
// that keeps the journey within days is right.
func (c *clock) since(form timeForm, readings [2]*time.Time) (time.Duration, error) {
	if c.form == "" {
		c.origins = readings
	}
	if err := c.agree(form); err != nil {
		return 0, err
	}
	var elapsed []time.Duration
	for i, t := range readings {
		if t != nil && c.origins[i] != nil {
			elapsed = append(elapsed, t.Sub(*c.origins[i]))
		}
	}
	if elapsed = slices.Compact(elapsed); len(elapsed) > 1 {
		elapsed = slices.DeleteFunc(elapsed, func(d time.Duration) bool { return (d - c.latest).Abs() > 2*day })
	}
	if len(elapsed) != 1 {
		return 0, errors.New("whether day or month comes first cannot be told; write dates as 2024-01-31")
	}
	t := elapsed[0]
	if form == timeOfDay { // past midnight
		t += (c.latest - t + day/2) / day * day
	}
	c.latest = t
	return t, nil
}

var (
	dateAndTime = lazy.MustCompile(`^(?:(\d{1,4}[-./]\d{1,2}[-./]\d{1,4})(?:T|,? +))?(\d+:.*)$`)

	clockLayouts = []string{"15:04:05", "15:04:05Z07:00", "15:04:05Z0700", "15:04:05Z07", "15:04:05 Z07:00", "15:04:05 Z0700", "15:04:05 UTC", "3:04:05 PM"}
	// dateLayouts holds the layouts with the day before the month, then the others.
	dateLayouts = [2][]string{
		{"2006-1-2", "2006/1/2", "2006.1.2", "2.1.2006", "2.1.06", "2/1/2006", "2/1/06", "2-1-2006"},
		{"1/2/2006", "1/2/06", "1-2-2006"},
	}
)

// calendar reads a time of day, with or without a date.
func (c *clock) calendar(cell string) (time.Duration, error) {
	var readings [2]*time.Time
	m := dateAndTime.FindStringSubmatch(strings.ToUpper(cell))
	switch {
	case m == nil:
	case m[1] == "":
		if readings[0] = parseTime(m[2], []string{""}, append([]string{"4:05"}, clockLayouts...)); readings[0] != nil {
			return c.since(timeOfDay, readings)
		}
	default:
		for i, layouts := range dateLayouts {
			readings[i] = parseTime(m[1]+" "+m[2], layouts, clockLayouts)
		}
		if readings != [2]*time.Time{} {
			return c.since(dated, readings)
		}
	}
	return 0, fmt.Errorf("%s is not seconds, 12:30:05.2 or 2024-01-31T12:30:05.2Z", excerpt(cell))
}

func parseTime(text string, dates, clocks []string) *time.Time {
	for _, date := range dates {
		for _, clock := range clocks {
			if t, err := time.Parse(strings.TrimSpace(date+" "+clock), text); err == nil {
				return &t
			}
		}
	}
	return nil
}
