package report

import (
	"context"
	"io"
	"strconv"
	"strings"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/check"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/describe"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/say"
	"github.com/ahbgen/ahbgen/cmd/internal/term"
	"github.com/ahbgen/ahbgen/generated/edifact"
)

// level is one step of indentation in the tree.
const level = "  "

type treePrinter struct {
	*textPrinter
	files int
}

// Tree prints each file as an indented tree, with the name of every segment, element and code, and the findings in place.
// It ends as [Text] does.
func Tree(w io.Writer, language say.Language, versions []string) Printer {
	return &treePrinter{textPrinter: &textPrinter{newScreen(w, language), versions}}
}

func (p *treePrinter) Needs() check.Needs {
	needs := p.textPrinter.Needs()
	needs.Segments = true
	return needs
}

func (p *treePrinter) File(ctx context.Context, r *check.Result) error {
	if r.Err != nil {
		return nil
	}
	if p.files++; p.files > 1 {
		p.line("")
	}
	p.line("", p.bold(r.Name))
	message := 0
	err := r.Entries(ctx, r.Notes(), func(e *check.Entry) bool {
		if e.Message != message && e.Message > 0 {
			p.heading(e.Message, r)
		}
		message = e.Message
		p.entry(e, r)
		_, err := p.out.Write(nil) // reports an earlier failure
		return err == nil
	})
	if err != nil {
		p.out.Flush() // so that the tree ends with a whole line
		return err
	}
	p.line("")
	p.fileVerdict(r)
	return p.out.Flush()
}

func (p *treePrinter) heading(ordinal int, r *check.Result) {
	m, found := r.Messages.Find(ordinal)
	if m.Ordinal = ordinal; !found {
		p.line("", p.bold(p.Message(m)))
		return
	}
	p.line("", p.bold(p.Message(m)+":"), " ", p.paintedStatus(r.StatusOf(m)), term.Safe(describe.Enclosed(" (", p.Kind(m.Verdict), ")")))
}

func (p *treePrinter) entry(e *check.Entry, r *check.Result) {
	margin := strings.Repeat(level, min(e.Message, 1))
	for _, group := range e.Groups {
		if group.Opens {
			p.line(margin, p.bold(describe.Join("  ", group.Tag, group.Name)))
		}
		margin += level
	}
	if e.Tag != "" {
		number := ""
		if e.Number > 0 {
			number = "  " + p.faint("#"+strconv.Itoa(e.Number))
		}
		p.line(margin, term.Safe(e.Text), describe.Prefixed("  ", p.segmentTitle(e)), number)
		margin += indent
		p.values(margin, e)
	}
	for i := range e.Notes {
		p.note(margin, &e.Notes[i], r)
	}
}

func (p *treePrinter) segmentTitle(e *check.Entry) string {
	if name := p.SegmentName(e); name != "" {
		return p.bold(name)
	}
	return ""
}

func (p *treePrinter) values(margin string, e *check.Entry) {
	for _, value := range e.Values {
		label := describe.Join(" ", value.Element, p.ValueName(e, value)) + ":"
		p.line(margin, p.faint(label), " ", p.painted(e.Marks(value), value.Text), term.Safe(describe.Enclosed(" (", value.Meaning, ")")))
	}
}

func (p *treePrinter) note(margin string, note *check.Note, r *check.Result) {
	p.line(margin, p.painted(note.Severity, ">>"), " ", p.sentence(note))
	margin += "   "
	p.excerpt(margin, note)
	p.labelled(margin, p.Details("", note, r))
	for _, outcome := range note.Trace {
		p.outcome(margin, outcome)
	}
}

func (p *treePrinter) outcome(margin string, outcome edifact.Outcome) {
	values := describe.Enclosed(" (", strings.Join(outcome.Values, "; "), ")")
	p.line(margin, p.faint("["+outcome.Key+"]"), " ", p.Outcome(outcome.Result), ": ", term.Safe(outcome.Text+values))
}
