package page

import (
	"cmp"
	"context"
	"html/template"
	"slices"
	"strconv"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/check"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/describe"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/say"
	"github.com/ahbgen/ahbgen/generated/edifact"
)

const (
	// mostPiecesRead bounds the time for naming a file's segments and values. It is enough for two million usual segments.
	mostPiecesRead = 8_000_000
	// leastFindings are shown of a file even when the room for findings is used up.
	leastFindings = 3
)

type fileView struct {
	// Index counts the files from 0, in the order in which they were given.
	Index    int
	ID, Name string
	Badge    badge
	Open     bool
	// Gravest counts the errors, or else the warnings.
	Counts, Gravest  string
	Content          string
	Cause, Omitted   string
	Types            []string
	Sender, Receiver *partner
	// Partners are all that the file names, since it may hold several interchanges.
	Partners []*partner

	Refusals     []refusalView
	RefusalLabel string
	// NoReply says why the page offers none.
	NoReply string

	// Undecided has the findings that are folded away, lest they drown the faults.
	Findings, Undecided, Parts, Segments template.HTML
	UndecidedCount                       int
	// FindingsLeftOut counts those for which there was no room, and SomeNumbers says that not all numbers are listed.
	FindingsLeftOut int
	SomeNumbers     bool
	// OpenParts says that there are few enough transactions to show their verdicts at once.
	OpenParts bool
	// Crowded says that a report on this file alone would show more of it.
	Crowded bool

	shown []*findingView
}

type findingView struct {
	*check.Note
	// ID is that of its entry in the file's list. InMessage says that it also stands among the segments.
	ID        string
	InMessage bool
	Badge     badge
	// Where names the invoice or Vorgang, and Place also the message and the segment.
	Where, Place           string
	Cell, Answer, Repeated string
}

// fileView reads the file a second time, for its segments and numbers.
func (p *Report) fileView(ctx context.Context, r *check.Result) (*fileView, error) {
	view := &fileView{
		Index: p.files, ID: "f" + strconv.Itoa(p.files+1), Name: r.Name, Badge: p.badge(r.Status()), Open: rankOf(r) < rankClean,
		Counts: p.FileCounts(r), Omitted: p.Omitted(r), UndecidedCount: r.Counts.Undecided,
	}
	view.Gravest = cmp.Or(p.Counts(check.Counts{Errors: r.Counts.Errors}), p.Counts(check.Counts{Warnings: r.Counts.Warnings}))
	if r.Err != nil {
		view.Cause = p.Cause(r.Err)
		return view, nil
	}
	notes := r.Notes()
	findings := p.findingViews(view.ID, notes, r)
	segments, parts, partners := p.newSegments(r, findings), p.newParts(r, notes), &partners{names: p.names}
	defer parts.stop()

	pieces := 0
	err := r.Entries(ctx, notes, func(e *check.Entry) bool {
		if pieces += 1 + len(e.Values); pieces > mostPiecesRead {
			segments.cutShort, parts.someNumbers = true, true
			return false
		}
		partners.take(e)
		parts.take(e)
		segments.take(e)
		return true
	})
	parts.finish()
	segments.finish()

	view.Content, view.Types = p.content(r), parts.types
	view.Sender, view.Receiver, view.Partners = partners.sender, partners.receiver, partners.all
	view.Refusals, view.RefusalLabel = p.refusalViews(r)
	view.NoReply = p.whyNoReply(r, partners, parts.types)
	view.Parts, view.SomeNumbers, view.OpenParts = parts.html(), parts.someNumbers, r.Transactions.Count > 1 && parts.rows <= fewParts
	view.Segments, view.Crowded = segments.html(), segments.crowded
	return view, cmp.Or(err, parts.err, segments.err, p.listFindings(view, findings))
}

// content says what a file holds, with the use case's name in place of its number.
func (p *Report) content(r *check.Result) string {
	if r.Messages.Count == 0 || r.Messages.Mixed {
		return p.Parts(r)
	}
	first := r.Messages.Kept[0].Verdict
	var useCase, number string
	if !r.Transactions.Mixed {
		useCase = p.useCase(first, first.PID)
	}
	if r.Messages.Count == 1 && first.Number != "" {
		number = p.Say(say.Numbered, first.Number)
	}
	return describe.Join(" · ", useCase, p.Format(first), describe.Prefixed("AHB ", first.Edition), number, p.Parts(r))
}

func (p *Report) useCase(v edifact.Verdict, pid string) string {
	name := p.useCases[useCaseKey{v.Type, v.Edition, pid}]
	if name == "" || name == pid {
		return pid
	}
	return name + " (" + pid + ")"
}

func (p *Report) findingViews(fileID string, notes []check.Note, r *check.Result) []*findingView {
	views := make([]*findingView, len(notes))
	for i := range notes {
		note := &notes[i]
		m, _ := r.Messages.Find(note.Message)
		view := &findingView{
			Note: note, ID: fileID + "-" + strconv.Itoa(i+1), Badge: badge{string(note.Severity), p.Label(&note.Finding)},
			Where: cmp.Or(note.Transaction, m.Number), Place: p.PlaceOf(r, note.Message, "", note.Segment),
			Cell: p.Rule(note), Answer: p.Answer(note), Repeated: p.Repeats(note, r),
		}
		if check.IsUnchecked(&note.Finding) {
			view.Badge.Class = statusClasses[check.Unchecked]
		} else if note.Code == edifact.CodeRefused { // the file's count of errors leaves it out
			view.Badge = badge{statusClasses[check.Invalid], p.Say(sayRefusal)}
		}
		views[i] = view
	}
	return views
}

// listFindings renders the findings, the gravest first.
func (p *Report) listFindings(view *fileView, findings []*findingView) error {
	severities := []edifact.Severity{edifact.Error, edifact.Warning, edifact.Undecided}
	findings = slices.SortedStableFunc(slices.Values(findings), func(a, b *findingView) int {
		return cmp.Compare(slices.Index(severities, a.Severity), slices.Index(severities, b.Severity))
	})
	faults := fragment{templates: p.templates, used: &p.used.findings}
	undecided := fragment{templates: p.templates, used: &p.used.findings}
	for i, finding := range findings {
		if i >= leastFindings && p.used.findings >= roomForFindings {
			view.FindingsLeftOut, view.Crowded = len(findings)-i, true
			break
		}
		list := &faults
		if finding.Severity == edifact.Undecided && findings[0].Severity != edifact.Undecided {
			list = &undecided
		}
		render(list, "finding", finding)
		view.shown = findings[:i+1]
	}
	view.Findings, view.Undecided = faults.html(), undecided.html()
	return cmp.Or(faults.err, undecided.err)
}
