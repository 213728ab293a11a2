package report

import (
	"context"
	"io"
	"strings"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/check"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/describe"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/say"
	"github.com/ahbgen/ahbgen/cmd/internal/term"
	"github.com/ahbgen/ahbgen/generated/edifact"
)

// mostInvalidListed is how many invalid messages, and how many transactions, a file's verdict names.
const mostInvalidListed = 20

var (
	sayFurther    = say.Phrase{EN: "and {0} more", DE: "und {0} weitere"}
	sayWouldBreak = say.Phrase{EN: "What would break under version {0}:", DE: "Was unter Version {0} beanstandet würde:"}
	sayNoBreak    = say.Phrase{EN: "Nothing would break under version {0}.", DE: "Unter Version {0} würde nichts beanstandet."}
	sayIdle       = say.Phrase{EN: "No message was checked as version {0}.", DE: "Keine Nachricht wurde als Version {0} geprüft."}
	sayUnchecked  = say.Phrase{EN: "Not checked: {0}.", DE: "Nicht geprüft: {0}."}
)

type textPrinter struct {
	*screen
	versions []string
}

// Text prints findings as a compiler does, a verdict for each file, and a summary if there are several.
// If the messages were checked as other versions, it sums up by rule what would break under these.
func Text(w io.Writer, language say.Language, versions []string) Printer {
	return &textPrinter{newScreen(w, language), versions}
}

func (p *textPrinter) Needs() check.Needs { return check.Needs{AllFindings: len(p.versions) > 0} }

func (p *textPrinter) File(_ context.Context, r *check.Result) error {
	if r.Err != nil {
		return nil // the command has said so on standard error
	}
	for _, note := range r.Notes() {
		if note.Needs.Fact != "" {
			continue // the end of the report names each missing fact once
		}
		p.line("", p.bold(location(r.Name, note.Line, note.Column)+":"), " ", p.sentence(&note))
		p.excerpt(indent, &note)
		p.labelled(indent, p.Details(p.Place(&note, r), &note, r))
		p.line("")
	}
	p.fileVerdict(r)
	return p.out.Flush()
}

func (p *textPrinter) Finish(s *check.Summary) error {
	p.missingFacts(&s.Facts)
	if s.Files > 1 {
		p.line("")
		p.line("", p.bold(p.Summary(s)))
	}
	if len(p.versions) > 0 {
		p.line("")
		p.breakage(s, p.versions)
	}
	return p.out.Flush()
}

func (*textPrinter) Close() {}

// Breakage sums up by rule what would break under another version, for reports that have no room for it.
func Breakage(w io.Writer, language say.Language, s *check.Summary, versions []string) error {
	out := newScreen(w, language)
	out.breakage(s, versions)
	return out.out.Flush()
}

func (s *screen) fileVerdict(r *check.Result) {
	if omitted := s.Omitted(r); omitted != "" {
		s.line("", term.Safe(r.Name), ": ", omitted)
	}
	s.line("", s.bold(r.Name+":"), " ", s.paintedStatus(r.Status()), describe.Prefixed(", ", s.FileCounts(r)), term.Safe(describe.Enclosed(" (", s.Content(r), ")")))
	if r.Messages.Count > 1 {
		s.invalidMessages(r)
	}
	if r.Transactions.Count > 1 {
		s.faultyTransactions(r)
	}
}

func (s *screen) faultyTransactions(r *check.Result) {
	listed := r.Transactions.Faulty[:min(len(r.Transactions.Faulty), mostInvalidListed)]
	for _, t := range listed {
		name := s.PlaceOf(r, t.Message, t.Number, t.Segment) + describe.Enclosed(" (PID ", t.PID, ")")
		s.line(indent, term.Safe(name), ": ", s.paintedStatus(check.Invalid))
	}
	if rest := r.Transactions.WithErrors - len(listed); rest > 0 {
		s.line(indent, s.Say(sayFurther, s.Number(rest)))
	}
}

func (s *screen) invalidMessages(r *check.Result) {
	listed := 0
	for _, m := range r.Messages.Kept {
		if !m.Valid && listed < mostInvalidListed {
			s.line(indent, term.Safe(s.Message(m)), ": ", s.paintedStatus(r.StatusOf(m)))
			listed++
		}
	}
	if rest := r.Messages.Invalid + r.Messages.Unchecked - listed; rest > 0 {
		s.line(indent, s.Say(sayFurther, s.Number(rest)))
	}
}

func (s *screen) breakage(summary *check.Summary, versions []string) {
	applied, idle := summary.Applied(versions)
	if applied != "" {
		s.brokenRules(summary, applied)
	}
	if idle != "" {
		s.line("", s.bold(s.Say(sayIdle, idle)))
	}
	if n := summary.ByStatus[check.Unchecked]; n > 0 {
		s.line("", s.Say(sayUnchecked, s.Count(n, say.Files)))
	}
}

func (s *screen) brokenRules(summary *check.Summary, version string) {
	heading := sayWouldBreak
	if summary.Errors+summary.Warnings == 0 {
		heading = sayNoBreak
	}
	s.line("", s.bold(s.Say(heading, version)))
	for _, row := range summary.Rules.Rows() {
		noun := say.Errors
		switch {
		case row.Severity == edifact.Undecided, row.Unchecked:
			continue
		case row.Severity == edifact.Warning:
			noun = say.Warnings
		}
		count := s.Say(say.In, s.Count(row.Count, noun), s.Count(row.Files, say.Files))
		example := location(row.Example.File, row.Example.Line, row.Example.Column) + ": " + row.Example.Text
		s.line(indent, s.bold(row.Rule+":"), " ", s.painted(row.Severity, count))
		s.line(strings.Repeat(indent, 2), term.Safe(example))
	}
}
