package main

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/sample"
)

type sampleCommand struct {
	Spec string `placeholder:"DIR" help:"A tree of specs, one version's folder, or shipped specs, as TYPE or TYPE/VERSION. Default: all shipped specs."`
	Date string `placeholder:"DAY" help:"The day of the message, such as 2026-10-01. It picks the version in force. Default: today."`
	Full bool   `help:"Write as much as can stand together, not the least that the PID needs."`
	PID  string `arg:"" name:"pid" help:"A PID, or the name of a use case that has none."`
}

func (c *sampleCommand) Run(env *environment) error {
	text := c.Date
	if text == "" {
		text = time.Now().Format(time.DateOnly)
	}
	day, err := time.Parse(time.DateOnly, text)
	if err != nil {
		return fmt.Errorf("--date: a day such as 2026-10-01 is due, not %q", text)
	}
	specs, err := spec.LoadAll(c.Spec)
	if err != nil {
		return err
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

// A handbook is an edition with its version.
type handbook struct {
	spec    *spec.Spec
	edition *spec.Edition
}

func (h handbook) String() string {
	return fmt.Sprintf("%s %s, AHB %s", h.spec.Message, h.spec.Version, h.edition.Name)
}

// handbookOn returns the edition that has a use case and is in force on a day.
// A version without a last day gives way to its successor, and one without any dates counts only if there is no other.
func handbookOn(specs []*spec.Spec, pid string, day time.Time) (handbook, error) {
	var current, undated []handbook
	var others []string
	for _, s := range specs {
		for _, edition := range s.Editions {
			h, next := handbook{s, edition}, s.Successor(specs)
			switch {
			case !slices.ContainsFunc(edition.PIDs, func(listed spec.PID) bool { return listed.ID == pid }):
			case edition != s.EditionOn(day), !s.PeriodOf(edition).Has(day), next != nil && !next.Editions[0].From.After(day):
				others = append(others, h.String()+describePeriod(s.PeriodOf(edition)))
			case edition.From.IsZero():
				undated = append(undated, h)
			default:
				current = append(current, h)
			}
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
	case others != nil:
		return handbook{}, fmt.Errorf("no version with %s is in force on %s; it stands in:\n%s", pid, day.Format(time.DateOnly), strings.Join(others, "\n"))
	}
	return handbook{}, fmt.Errorf("no spec has the PID or use case %q", pid)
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
