// Package rig helps the engine's tests with messages for the invented specs in testdata/shapes, whose tables stand beside it.
package rig

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/engine"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/match"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

// Message puts UNH and UNT around segments that are separated by blanks.
func Message(messageType, body string) string {
	segments := append([]string{"UNH+1+" + messageType + "::::1"}, strings.Fields(body)...)
	return strings.Join(segments, "'") + fmt.Sprintf("'UNT+%d+1'", len(segments)+1)
}

// File puts UNB, with that application reference, and UNZ around messages, and numbers these.
func File(application string, messages ...string) string {
	messages = slices.Clone(messages)
	for i, message := range messages {
		if body, ok := strings.CutSuffix(message, "+1'"); ok && strings.HasPrefix(body, "UNH+1+") {
			messages[i] = fmt.Sprintf("UNH+%d%s+%[1]d'", i+1, body[len("UNH+1"):])
		}
	}
	return fmt.Sprintf("UNB+UNOC:3+A:500+B:500+260501:1200+F1++%s'%sUNZ+%d+F1'", application, strings.Join(messages, ""), len(messages))
}

// Validate checks a file against a schema.
func Validate(t testing.TB, schema *engine.Schema, file string, options ...edifact.Option) *edifact.Report {
	t.Helper()
	report, err := engine.Validate(t.Context(), strings.NewReader(file), []*engine.Schema{schema}, options)
	if err != nil {
		t.Fatal(err)
	}
	return report
}

// Check checks one message, given as for [Message].
func Check(t testing.TB, schema *engine.Schema, body string, options ...edifact.Option) *edifact.Report {
	t.Helper()
	return Validate(t, schema, File("TL", Message(schema.Type, body)), options...)
}

// Findings lists a report's findings by code, rule and segment. A severity other than error comes first.
func Findings(report *edifact.Report) string {
	var findings []string
	for _, f := range report.Findings {
		findings = append(findings, strings.TrimPrefix(fmt.Sprintf("%s %s %s @%d", f.Severity, f.Code, f.Rule, f.Segment), "error "))
	}
	return strings.Join(findings, ", ")
}

// Match passes a message to a matcher whose store has been emptied for it. With direct, the direct reader takes what it can.
func Match(s *store.Store, m *match.Matcher, message string, direct bool) {
	scanner := new(scan.Scanner)
	scanner.Reset(strings.NewReader(message), nil)
	for number := int32(1); scanner.Scan(); number++ {
		switch s.Syntax = scanner.Syntax; scanner.Segment.Tag {
		case scan.UNH:
			m.Begin(&scanner.Segment)
		case scan.UNT:
			m.Resolve(nil)
			m.End(&scanner.Segment, number)
			return
		default:
			m.Match(&scanner.Segment, number)
		}
		if direct {
			number = m.MatchDirectly(scanner, number)
		}
	}
}

// Segment scans one segment, given without its terminator.
func Segment(text string) *scan.Segment {
	return &scan.Segment{Tag: scan.TagOf(text[:scan.TagLength]), Text: []byte(text), Values: scan.Split(nil, []byte(text), Syntax)}
}

// Syntax has the usual service characters.
var Syntax = scan.Syntax{Component: ':', Element: '+', Decimal: '.', Release: '?', Terminator: '\''}

// A Listener passes each streamed instance that closes to a function, and ignores all else.
type Listener func(group *mig.Node, end mig.NodeID)

// Opened implements [match.Listener].
func (Listener) Opened(*mig.Node) {}

// LeftOut implements [match.Listener].
func (Listener) LeftOut(match.Misfit) {}

// Closed implements [match.Listener].
func (l Listener) Closed(group *mig.Node, end mig.NodeID) bool {
	l(group, end)
	return true
}
