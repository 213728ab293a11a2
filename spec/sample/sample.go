// Package sample works out valid messages from a spec alone.
//
// It fills in what the cells require, with plausible values, and then mends whatever the reference interpreter objects to.
// The same spec and options give the same bytes.
package sample

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/internal/reference"
)

// Options say which sample is wanted.
type Options struct {
	// Day is the date of the message. Only its year, month and day count: the message is dated at the start of that German day.
	Day time.Time
	// Full asks for as much as can stand together, in place of the least that the PID needs.
	Full bool
}

// A Conflict says that no valid message was found. The search is not exhaustive, so one may exist all the same.
type Conflict struct {
	PID string
	// Faults are the errors of the best message that was tried, each with the cell or rule behind it and its position.
	Faults []string
}

// Error returns a line for the PID, and one for each fault.
func (c *Conflict) Error() string {
	return "found no valid message for " + c.PID + "; these demands conflict:\n" + strings.Join(c.Faults, "\n")
}

// File returns a valid interchange in ISO 8859-1, without line ends, that holds one message with one transaction.
// The PID may be the name of a use case that has none. If no valid message is found, the error is a [*Conflict].
func File(s *spec.Spec, edition *spec.Edition, pid string, options Options) ([]byte, error) {
	if !has(edition, pid) {
		return nil, fmt.Errorf("%s %s has no use case %q in edition %s", s.Message, s.Version, pid, edition.Name)
	}
	d := newDraft(s, edition, pid, options.Day)
	for _, n := range []*spec.Node{s.Node("UNH"), s.Node("UNT")} {
		if d.useCase.Item(n).Cell == nil {
			return nil, &Conflict{pid, []string{fmt.Sprintf("%s: every message has %s, but it has no cell in this use case", n.Position, n.Tag)}}
		}
	}
	left := d.least()
	if countErrors(left) > 0 {
		return nil, d.conflict(left)
	}
	if options.Full {
		d.full(len(left))
	}
	if len(left) > 0 {
		d.completeSeries()
	}
	// A segment may be read as another than it was meant to be, so the file itself has the last word.
	file := d.file()
	read, err := reference.Read(s, file)
	if err != nil {
		return nil, &Conflict{pid, []string{err.Error()}}
	}
	if left = d.handbook.Check(read); countErrors(left) > 0 {
		return nil, d.conflict(left)
	}
	return []byte(file), nil
}

func has(edition *spec.Edition, pid string) bool {
	return slices.ContainsFunc(edition.PIDs, func(listed spec.PID) bool { return listed.ID == pid })
}

func (d *draft) conflict(objections []reference.Objection) *Conflict {
	c := &Conflict{PID: d.useCase.PID}
	for _, o := range objections {
		if fault := d.describe(o); o.Severity == reference.Error && !slices.Contains(c.Faults, fault) {
			c.Faults = append(c.Faults, fault)
		}
	}
	for _, o := range d.rivals() {
		if fault := d.describe(o); !slices.Contains(c.Faults, fault) {
			c.Faults = append(c.Faults, fault)
		}
	}
	return c
}

func (d *draft) describe(o reference.Objection) string {
	position, text := o.Node.Position, cmp.Or(o.Path(), "the message")+" "+string(o.Kind)
	switch {
	case o.Rule != nil:
		position, text = o.Rule.Position, text+": "+o.Rule.Name
	case o.Cell != nil:
		position, text = o.Cell.Position, text+": "+cmp.Or(o.Cell.Reading, o.Cell.Printed)
	case o.Kind == reference.Forbidden || o.Kind == reference.Refused:
		text += ": it has none in this use case"
	}
	if position.File == "" {
		return text
	}
	return position.String() + ": " + text
}
