package spec_test

import (
	"fmt"

	"github.com/ahbgen/ahbgen/spec"
)

// statements lists what a spec says, one fact a line, without positions and answer codes.
func statements(s *spec.Spec) []string {
	var lines []string
	add := func(values ...any) { lines = append(lines, fmt.Sprintln(values...)) }
	add(s.Message, s.Version, s.Sources)
	for role, e := range []*spec.Element{s.PID, s.Date, s.Number, s.Sender, s.Receiver} {
		if e != nil {
			add(role, e.Path)
		}
	}
	if s.Stream != nil {
		add(s.Stream.Path)
	}
	for _, n := range s.Nodes {
		add(n.Path, n.Name, n.Names, n.Counter, n.Number, n.StandardStatus, n.Status, n.StandardMax, n.Max, n.Level)
		for _, e := range n.Values() {
			add(e.Path, e.Index, e.Component, e.Name, e.Names, e.StandardStatus, e.Status, e.StandardFormat, e.Format, e.Codes, e.Open)
		}
	}
	for _, r := range s.Rules {
		add(r.Name, r.Node.Path, r.PIDs, r.When, r.Check, r.Doubt, r.Severity, r.Code, r.Keys, r.APERAK, r.Says)
	}
	for _, f := range s.Facts {
		add(*f)
	}
	for _, l := range s.Lookups {
		add(l.Name, l.Words, l.Message, l.Key)
	}
	if s.Record != nil {
		for _, field := range s.Record.Fields {
			add(len(s.Record.Key), field.Name, field.Ref.Element.Path)
		}
	}
	for _, e := range s.Editions {
		add(e.Name, e.From, e.PIDs)
		for _, row := range e.Rows {
			for _, pid := range e.PIDs {
				if cell := row.Cells[pid.ID]; cell != nil {
					add(row.Path(), pid.ID, cell.Printed, cell.Reading, cell.Reason)
				}
			}
		}
		for _, c := range e.Conditions {
			add(c.Key, c.When, c.Check, c.Doubt, c.Means, c.SenderOnly, c.OpenText, c.Hint, c.Says, c.Fingerprint)
		}
	}
	return lines
}
