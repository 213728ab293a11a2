package report

import (
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/check"
	"github.com/ahbgen/ahbgen/generated/edifact"
)

// The most rows of the summary by message. Valid messages must not crowd out the others.
const (
	mostValidRows = 200
	mostOtherRows = 1000
)

// A messageRow is a line of the summary by message. One without a message is about the file.
type messageRow struct {
	File, Anchor    string
	Message         check.Message
	Format, UseCase string
	Class, Status   string
	Findings        string
}

// A rowList counts the rows for which it has no room.
type rowList struct {
	shown []messageRow
	more  int
}

func (p *Page) addRows(r *check.Result, s *section) {
	counts := countByMessage(r)
	fileRow := messageRow{File: r.Name, Anchor: s.id, Findings: counts[0].text(p.words)}
	if r.Err != nil {
		fileRow.Findings = p.Cause(r.Err)
	}
	if r.Messages.Count == 0 || fileRow.Findings != "" || !r.Report.Valid() && r.Messages.Invalid == 0 {
		p.addRow(fileRow, r.Status())
	}
	unlistedInvalid := r.Messages.Invalid
	for _, m := range r.Messages.Kept {
		status := statusOf(m)
		if !m.Valid {
			unlistedInvalid--
		}
		if counts[m.Ordinal].unsupported {
			status = check.Unsupported
		}
		row := messageRow{
			File: r.Name, Anchor: s.anchorOf(m.Ordinal), Message: m,
			Format: join(", ", p.format(m.Verdict), prefixed("AHB ", m.Edition)), UseCase: p.useCases[join(" ", m.Type, m.Edition, m.PID)],
		}
		if row.Findings = counts[m.Ordinal].text(p.words); row.Findings != "" && r.Report.Omitted() > 0 {
			row.Findings = p.Say(sayAtLeast, row.Findings)
		}
		p.addRow(row, status)
	}
	p.otherRows.more += unlistedInvalid
	p.validRows.more += r.Messages.Count - len(r.Messages.Kept) - unlistedInvalid
}

func (p *Page) addRow(row messageRow, status check.Status) {
	row.Class, row.Status = statusClasses[status], p.status(status)
	list, most := &p.otherRows, mostOtherRows
	if status == check.Valid {
		list, most = &p.validRows, mostValidRows
	}
	if len(list.shown) < most {
		list.shown = append(list.shown, row)
	} else {
		list.more++
	}
}

type findingCounts struct {
	errors, warnings, undecided int
	unsupported                 bool
}

func (c findingCounts) text(w words) string { return w.counts(c.errors, c.warnings, c.undecided) }

func countByMessage(r *check.Result) map[int]findingCounts {
	counts := map[int]findingCounts{}
	for _, f := range r.Report.Findings {
		c := counts[f.Message]
		switch f.Severity {
		case edifact.Error:
			c.errors++
		case edifact.Warning:
			c.warnings++
		default:
			c.undecided++
		}
		c.unsupported = c.unsupported || f.Code == edifact.CodeUnsupported
		counts[f.Message] = c
	}
	return counts
}
