package report

import (
	"bufio"
	"context"
	_ "embed"
	"html/template"
	"io"
	"slices"
	"strconv"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/check"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/input"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/say"
	"github.com/ahbgen/ahbgen/cmd/internal/term"
	"github.com/ahbgen/ahbgen/generated/edifact"
)

var (
	//go:embed page.html
	pageTemplates string
	//go:embed page.css
	pageStyle template.CSS
)

// A page must open quickly in a browser, whatever it reports on. As it fills, it shows less of each
// further file: first no segments but those near findings, then only the files that are not valid.
const (
	roomForAll      = 1 << 20
	roomForFindings = 3 << 20
	roomForErrors   = 6 << 20
)

var statusClasses = [...]string{check.Valid: "valid", check.Invalid: "error", check.Unsupported: "warning", check.Unreadable: "warning"}

// A Page prints one self-contained HTML page. The summary stands first, so the files wait in a spool.
type Page struct {
	words
	out       io.Writer
	version   string
	templates *template.Template
	useCases  map[string]string

	sections input.Spool
	files    int
	leftOut  int
	first    string
	// The summary by message lists those that are not valid first.
	validRows, otherRows rowList
	// firstOfRule is the anchor of the first finding of each rule that the page shows.
	firstOfRule map[check.RuleKey]string
	partial     bool
}

// NewPage starts a page. The formats name the PIDs, and the version is that which the messages were checked as, if any.
func NewPage(w io.Writer, language say.Language, formats []edifact.Format, version string) *Page {
	p := &Page{words: words{language}, out: w, version: version, useCases: map[string]string{}, firstOfRule: map[check.RuleKey]string{}}
	for _, format := range formats {
		for _, edition := range format.Editions {
			for _, useCase := range edition.PIDs {
				p.useCases[join(" ", format.Type, edition.Name, useCase.PID)] = useCase.Name
			}
		}
	}
	p.templates = template.Must(template.New("").Funcs(template.FuncMap{
		"say":      func(en, de string, args ...string) string { return p.Say(say.Phrase{EN: en, DE: de}, args...) },
		"number":   p.Number,
		"severity": p.Severity,
		"outcome":  func(result string) string { return p.Say(sayOutcome[result]) },
		"plain":    term.Safe, // makes invisible characters visible; the template escapes the rest
	}).Parse(pageTemplates))
	return p
}

// Needs implements [Printer].
func (p *Page) Needs() check.Needs { return check.Needs{Segments: true, AllFindings: p.version != ""} }

// File implements [Printer].
func (p *Page) File(ctx context.Context, r *check.Result) error {
	if p.files++; p.files == 1 {
		p.first = r.Name
	}
	p.partial = p.partial || r.Report.Omitted() > 0 && p.version == ""
	var s section
	switch {
	case r.Err != nil:
	case p.sections.Len() >= roomFor(r):
		p.leftOut++
	default:
		s = section{page: p, result: r, id: "f" + strconv.Itoa(p.files), whole: p.sections.Len() < roomForAll}
		if err := s.write(ctx); err != nil {
			return err
		}
	}
	p.addRows(r, &s)
	return nil
}

func roomFor(r *check.Result) int64 {
	switch {
	case !r.Report.Valid():
		return roomForErrors
	case len(r.Report.Findings) > 0:
		return roomForFindings
	}
	return roomForAll
}

// overview is the top of the page.
type overview struct {
	Language      say.Language
	Style         template.CSS
	Subject       string
	Class, Status string
	Version       string
	Tiles         []tile
	Messages      []messageRow
	Rules         []ruleRow
	// MoreRows and LeftOut count the messages without a row and the files without a section.
	MoreRows, LeftOut int
	// Partial says that the counts by rule lack the findings that the reports did not keep.
	Partial bool
}

type tile struct {
	Class, Label string
	Count        int
}

type ruleRow struct {
	check.RuleCount
	Anchor string
}

// Finish implements [Printer].
func (p *Page) Finish(s *check.Summary) error {
	defer p.sections.Close()
	out := bufio.NewWriter(p.out)
	if err := p.templates.ExecuteTemplate(out, "top", p.overview(s)); err != nil {
		return err
	}
	if _, err := io.Copy(out, p.sections.Reader()); err != nil {
		return err
	}
	if err := p.templates.ExecuteTemplate(out, "bottom", nil); err != nil {
		return err
	}
	return out.Flush()
}

func (p *Page) overview(s *check.Summary) overview {
	o := overview{
		Language: p.Language, Style: pageStyle, Subject: p.first, Version: p.version,
		Class: statusClasses[s.Worst()], Status: p.status(s.Worst()),
		Messages: slices.Concat(p.otherRows.shown, p.validRows.shown), MoreRows: p.otherRows.more + p.validRows.more,
		LeftOut: p.leftOut, Partial: p.partial,
		Tiles: []tile{
			{"", p.Noun(s.Files, say.Files), s.Files},
			{"", p.Noun(s.Messages, say.Messages), s.Messages},
			{"error", p.Noun(s.Errors, say.Errors), s.Errors},
			{"warning", p.Noun(s.Warnings, say.Warnings), s.Warnings},
			{"undecided", p.Noun(s.Undecided, say.Undecided), s.Undecided},
		},
	}
	if s.Files > 1 {
		o.Subject, o.Status = p.Count(s.Files, say.Files), p.statuses(s)
	}
	if s.ByStatus[check.Invalid] > 0 {
		o.Class = statusClasses[check.Invalid]
	}
	for _, row := range s.Rules.Rows() {
		o.Rules = append(o.Rules, ruleRow{row, p.firstOfRule[row.RuleKey]})
	}
	return o
}
