package report

import (
	"bufio"
	"cmp"
	"context"
	"io"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/check"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/jsontext"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/say"
	"github.com/ahbgen/ahbgen/generated/edifact"
)

// lineStart and lineEnd are the fields before and after the messages, which may be too many to hold.
type (
	lineStart struct {
		File  string `json:"file"`
		Valid bool   `json:"valid"`
		Error string `json:"error,omitempty"`
	}
	lineEnd struct {
		Findings        []edifact.Finding `json:"findings"`
		Errors          int               `json:"errors"`
		Warnings        int               `json:"warnings"`
		Undecided       int               `json:"undecided"`
		Omitted         int               `json:"omitted"`
		OmittedMessages int               `json:"omitted_messages,omitempty"`
		Rules           []check.RuleCount `json:"rules,omitzero"`
	}
)

type jsonPrinter struct {
	out      *bufio.Writer
	language say.Language
	byRule   bool
	start    jsontext.Encoder[lineStart]
	part     jsontext.Encoder[edifact.Transaction]
	end      jsontext.Encoder[lineEnd]
}

// JSON prints one line per file. With byRule, each line also counts all of the file's findings by rule.
func JSON(w io.Writer, language say.Language, byRule bool) Printer {
	return &jsonPrinter{out: bufio.NewWriter(w), language: language, byRule: byRule}
}

func (p *jsonPrinter) Needs() check.Needs {
	return check.Needs{AllVerdicts: true, AllFindings: p.byRule}
}

func (p *jsonPrinter) File(_ context.Context, r *check.Result) error {
	first := lineStart{File: r.Name, Valid: r.Status() < check.Unchecked}
	if r.Err != nil {
		first.Error = p.language.Cause(r.Err)
	}
	start, err := p.start.Encode(&first)
	if err != nil {
		return err
	}
	end, err := p.end.Encode(p.endOf(r))
	if err != nil {
		return err
	}
	p.out.Write(start[:len(start)-len("}")])
	p.out.WriteString(`,"messages":[`)
	if _, err := io.Copy(p.out, r.Verdicts.JSON()); err != nil {
		return err
	}
	p.out.WriteString("],")
	if err := p.writeTransactions(&r.Transactions); err != nil {
		return err
	}
	p.out.Write(end[len("{"):])
	p.out.WriteByte('\n')
	return p.out.Flush()
}

func (p *jsonPrinter) writeTransactions(all *check.Transactions) error {
	if all.Count == 0 {
		return nil
	}
	before := `"transactions":[`
	for verdict, err := range all.All() {
		p.out.WriteString(before)
		if err = cmp.Or(err, p.part.Write(p.out, &verdict)); err != nil {
			return err
		}
		before = ","
	}
	_, err := p.out.WriteString("],")
	return err
}

func (p *jsonPrinter) endOf(r *check.Result) *lineEnd {
	report := &r.Report
	end := &lineEnd{
		Findings: report.Findings,
		Errors:   report.Errors, Warnings: report.Warnings, Undecided: report.Undecided,
		Omitted: report.Omitted(), OmittedMessages: r.Verdicts.Omitted,
	}
	if end.Findings == nil {
		end.Findings = []edifact.Finding{}
	}
	if p.byRule {
		end.Rules = r.Rules.Rows()
	}
	return end
}

func (p *jsonPrinter) Finish(*check.Summary) error { return nil }

func (*jsonPrinter) Close() {}
