package main

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/sample"
)

type sampleCommand struct {
	Spec string `placeholder:"DIR" help:"A tree of specs, one version's folder, or shipped specs, as TYPE or TYPE/VERSION. Default: all shipped specs."`
	Date string `placeholder:"DAY" help:"The day of the message, such as 2026-10-01. It picks the version in force. Default: today, or the nearest day on which the PID is in force."`
	Full bool   `help:"Write as much as can stand together, not the least that the PID needs."`
	PID  string `arg:"" name:"pid" help:"A PID, or the name of a use case that has none, such as Empfangsbestaetigung."`
}

func (c *sampleCommand) Run(env *environment) error {
	day, err := time.Parse(time.DateOnly, cmp.Or(c.Date, sample.Day(time.Now()).Format(time.DateOnly)))
	if err != nil {
		return fmt.Errorf("--date: a day such as 2026-10-01 is due, not %q", c.Date)
	}
	specs, err := spec.LoadMentioning(c.Spec, c.PID)
	if err != nil {
		return err
	}
	all := handbooksWith(specs, c.PID)
	if all == nil {
		return c.unknownUseCase()
	}
	if nearest := nearestDay(all, day); c.Date == "" && !nearest.Equal(day) {
		day = nearest
		fmt.Fprintf(env.stderr, "ahbgen: no version with %s is in force today, so the file is dated %s\n", c.PID, day.Format(time.DateOnly))
	}
	h, err := handbookOn(specs, c.PID, day)
	if err != nil {
		return err
	}
	file, err := sample.File(h.spec, h.edition, c.PID, sample.Options{Day: day, Full: c.Full})
	if err != nil {
		return fmt.Errorf("%s: %w", h, err)
	}
	_, err = env.stdout.Write(append(file, '\n'))
	return err
}

// unknownUseCase returns an error that, unless a number was asked for, has the names of the use cases without a PID.
func (c *sampleCommand) unknownUseCase() error {
	unknown := fmt.Errorf("no spec has the PID or use case %q", c.PID)
	if _, err := strconv.Atoi(c.PID); err == nil {
		return unknown
	}
	specs, err := spec.LoadAll(c.Spec)
	if err != nil {
		return err
	}
	var names []string
	for _, s := range specs {
		for _, edition := range s.Editions {
			for _, selector := range edition.Selectors {
				if name := selector.PID + " (" + s.Message + ")"; !slices.Contains(names, name) {
					names = append(names, name)
				}
			}
		}
	}
	if names == nil {
		return unknown
	}
	return fmt.Errorf("%w; the use cases without a PID are %s", unknown, strings.Join(names, ", "))
}

// A handbook is an edition with its version.
type handbook struct {
	spec    *spec.Spec
	edition *spec.Edition
}

func (h handbook) String() string {
	return fmt.Sprintf("%s %s, AHB %s", h.spec.Message, h.spec.Version, h.edition.Name)
}

func (h handbook) period() spec.Period { return h.spec.PeriodOf(h.edition) }

func handbooksWith(specs []*spec.Spec, pid string) []handbook {
	var all []handbook
	for _, s := range specs {
		for _, edition := range s.Editions {
			if slices.ContainsFunc(edition.PIDs, func(listed spec.PID) bool { return listed.ID == pid }) {
				all = append(all, handbook{s, edition})
			}
		}
	}
	return all
}

// nearestDay returns the day on which one of the handbooks is in force that is nearest to another. Those without dates do not count.
func nearestDay(all []handbook, day time.Time) time.Time {
	var days []time.Time
	for _, h := range all {
		switch period := h.period(); {
		case period.From.IsZero():
		case period.Has(day):
			return day
		case day.Before(period.From):
			days = append(days, period.From)
		default:
			days = append(days, period.Until)
		}
	}
	if days == nil {
		return day
	}
	return slices.MinFunc(days, func(a, b time.Time) int { return cmp.Compare(a.Sub(day).Abs(), b.Sub(day).Abs()) })
}

// handbookOn returns the edition that has a use case and is in force on a day.
// A version without a last day gives way to its successor, and one without any dates counts only if there is no other.
func handbookOn(specs []*spec.Spec, pid string, day time.Time) (handbook, error) {
	var current, undated []handbook
	var others []string
	for _, h := range handbooksWith(specs, pid) {
		switch next := h.spec.Successor(specs); {
		case h.edition != h.spec.EditionOn(day), !h.period().Has(day), next != nil && !next.Editions[0].From.After(day):
			others = append(others, h.String()+describePeriod(h.period()))
		case h.edition.From.IsZero():
			undated = append(undated, h)
		default:
			current = append(current, h)
		}
	}
	if current == nil && others == nil {
		current = undated
	}
	switch {
	case len(current) == 1:
		return current[0], nil
	case len(current) > 1:
		return handbook{}, fmt.Errorf("both %s and %s have %s; name one with --spec", current[0], current[1], pid)
	}
	return handbook{}, fmt.Errorf("no version with %s is in force on %s; it stands in:\n%s", pid, day.Format(time.DateOnly), strings.Join(others, "\n"))
}

func describePeriod(p spec.Period) string {
	var text string
	if !p.From.IsZero() {
		text += ", from " + p.From.Format(time.DateOnly)
	}
	if !p.Until.IsZero() {
		text += ", until " + p.Until.Format(time.DateOnly)
	}
	return text
}
