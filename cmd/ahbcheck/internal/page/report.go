package page

import (
	"bufio"
	"context"
	"html/template"
	"io"
	"strings"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/check"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/describe"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/input"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/say"
	"github.com/ahbgen/ahbgen/generated/edifact"
)

// A report must open quickly in a browser, whatever it is about. Each kind of content has its own room, in bytes, so that
// none crowds out another. Past that room the report says what it leaves out.
const (
	roomForCleanSegments   = 1 << 20 // of files without errors or warnings
	roomForLeadingSegments = 3 << 20 // of other files; past it, only those near findings
	roomForSegments        = 5 << 20
	roomForFindings        = 12 << 20
	roomForParts           = 4 << 20
	roomForNumbers         = 24 << 20
	// roomForRank bounds the files of one rank, with all of the above.
	roomForRank = 48 << 20
)

// used counts what has been taken of each room.
type used struct{ cleanSegments, segments, findings, parts, numbers int }

// A rank says how early the report has a file.
type rank int

const (
	rankInvalid rank = iota
	rankUnchecked
	rankWrongSums
	rankWarned
	rankClean
)

func rankOf(r *check.Result) rank {
	switch status := r.Status(); {
	case status == check.Invalid:
		return rankInvalid
	case status == check.Unchecked:
		return rankUnchecked
	case status == check.WrongSums:
		return rankWrongSums
	case r.Counts.Warnings > 0 || len(r.Refuses)+len(r.RefusedIn) > 0:
		return rankWarned
	}
	return rankClean
}

// A Report prints one self-contained HTML page. The summary stands first, so the files wait in spools.
type Report struct {
	describe.Words
	// Replies are shown in the files that they answer.
	Replies check.Replies

	out       io.Writer
	versions  []string
	templates *template.Template
	formats   []edifact.Format
	useCases  map[useCaseKey]string

	byRank    [rankClean + 1]struct{ links, files input.Spool }
	used      used
	files     int
	clean     int
	leftOut   int
	refusing  int
	firstName string
	partial   bool
	faults    faults
	// names has the partners' names by their IDs, as far as messages show them.
	names map[string]string
}

type useCaseKey struct{ messageType, edition, pid string }

// NewReport starts a report. The formats name the PIDs and facts, and the versions are those that the messages were checked as, if any.
func NewReport(w io.Writer, language say.Language, formats []edifact.Format, versions []string) *Report {
	p := &Report{
		Words: describe.Words{Language: language}, out: w, versions: versions, templates: templates[language](), formats: formats,
		useCases: map[useCaseKey]string{}, names: map[string]string{},
	}
	for _, format := range formats {
		for _, edition := range format.Editions {
			for _, useCase := range edition.PIDs {
				p.useCases[useCaseKey{format.Type, edition.Name, useCase.PID}] = useCase.Name
			}
		}
	}
	return p
}

// Needs says what the results must keep for the report.
func (p *Report) Needs() check.Needs {
	return check.Needs{Segments: true, AllVerdicts: true, AllFindings: len(p.versions) > 0}
}

// File adds a file. If that fails, the report is as it was before.
func (p *Report) File(ctx context.Context, r *check.Result) error {
	if err := p.addRefusals(ctx, r); err != nil {
		return err
	}
	spools := &p.byRank[rankOf(r)]
	if spools.files.Len() >= roomForRank {
		p.files, p.leftOut = p.files+1, p.leftOut+1
		return nil
	}
	before := p.used
	view, err := p.fileView(ctx, r)
	if err != nil {
		p.used = before
		return err
	}
	if p.files++; p.files == 1 {
		p.firstName = r.Name
	}
	p.partial = p.partial || r.Report.Omitted() > 0 && len(p.versions) == 0
	p.faults.add(view)
	p.refusing += min(len(r.Refuses), 1)
	if rankOf(r) == rankClean {
		p.clean++
	} else if err := p.templates.ExecuteTemplate(&spools.links, "file-link", view); err != nil {
		return err
	}
	return p.templates.ExecuteTemplate(&spools.files, "file", view)
}

// Finish writes the report.
func (p *Report) Finish(s *check.Summary) error {
	out, view := bufio.NewWriter(p.out), p.overview(s)
	var links, files []io.Reader
	for i := range p.byRank {
		links, files = append(links, p.byRank[i].links.Reader()), append(files, p.byRank[i].files.Reader())
	}
	for _, step := range []struct {
		template string
		then     []io.Reader
	}{{"report-start", links}, {"report-middle", files[:rankClean]}, {"report-clean", files[rankClean:]}, {"report-end", nil}} {
		if err := p.templates.ExecuteTemplate(out, step.template, view); err != nil {
			return err
		}
		if _, err := io.Copy(out, io.MultiReader(step.then...)); err != nil {
			return err
		}
	}
	return out.Flush()
}

// Close gives up the temporary files, also of a report that was not finished.
func (p *Report) Close() {
	for i := range p.byRank {
		p.byRank[i].links.Close()
		p.byRank[i].files.Close()
	}
}

// A fragment collects rendered templates, counts their size against a room, and keeps the first error.
type fragment struct {
	templates *template.Template
	used      *int
	text      strings.Builder
	err       error
}

func render[View any](f *fragment, name string, view View) {
	if f.err == nil {
		before := f.text.Len()
		f.err = f.templates.ExecuteTemplate(&f.text, name, view)
		*f.used += f.text.Len() - before
	}
}

func (f *fragment) html() template.HTML { return template.HTML(f.text.String()) }
