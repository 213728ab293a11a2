package reports

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/diff"
)

// A view is what all formats show: one comparison, or a release with a part for each type.
type view struct {
	language
	Old, New  string
	IsRelease bool
	Parts     []part
}

// A part is one comparison.
type part struct {
	*diff.Report
	Sections []section
	// Level holds the marks of its headings in Markdown.
	Level string
	// These are set in a release. The ID is the type's name, with the version where two are in force side by side.
	ID, Message, OldVersion, NewVersion, ComingAndGoing string
}

// A section holds the changes that have one effect.
type section struct {
	Effect                 diff.Effect
	Title, Column, Meaning string
	Changes                []entry
}

// An entry is a change, ready to be shown.
type entry struct {
	diff.Change
	// Title heads its card.
	Title string
	// Statements are the change's, or else its example.
	Statements []diff.Statement
	// Users names its PIDs, and General says that it concerns all without naming them.
	Users   string
	General bool
	// Legend holds its meanings, with the keys of equal ones joined.
	Legend []diff.Meaning
}

func viewOfReport(report *diff.Report) view {
	l := language(report.Language)
	return view{language: l, Old: report.Old, New: report.New, Parts: []part{{Report: report, Sections: l.sectionsOf(report), Level: "##"}}}
}

func viewOfRelease(release *diff.Release) view {
	l := language(release.Language)
	v := view{language: l, Old: l.day(release.Old), New: l.day(release.New), IsRelease: true}
	for i, t := range release.Types {
		p := part{Report: t.Report, Sections: v.sectionsOf(t.Report), Level: "###", ID: t.Message, Message: t.Message}
		p.ComingAndGoing = comingAndGoing(t.Summary)
		p.OldVersion, p.NewVersion = v.versions(t)
		twin := func(other diff.Type) bool { return other.Message == t.Message }
		if slices.ContainsFunc(release.Types[:i], twin) || slices.ContainsFunc(release.Types[i+1:], twin) {
			p.ID, _, _ = strings.Cut(cmp.Or(t.New, t.Old), ",")
		}
		v.Parts = append(v.Parts, p)
	}
	return v
}

// day writes one as the language does.
func (l language) day(text string) string {
	day, err := time.Parse(time.DateOnly, text)
	if err != nil {
		return text
	}
	return day.Format(l.say("day"))
}

// Columns returns the sections, without changes.
func (v view) Columns() []section { return v.sectionsOf(&diff.Report{}) }

// HasChanges reports whether any part has one.
func (v view) HasChanges() bool {
	return slices.ContainsFunc(v.Parts, func(p part) bool { return len(p.Changes) > 0 })
}

func (l language) sectionsOf(report *diff.Report) []section {
	var sections []section
	for _, effect := range []diff.Effect{diff.Both, diff.Narrows, diff.Widens, diff.None} {
		name := string(effect)
		s := section{Effect: effect, Title: l.say("title." + name), Column: l.say("column." + name), Meaning: l.say("meaning." + name)}
		for _, change := range report.With(effect) {
			s.Changes = append(s.Changes, l.entryOf(report, change))
		}
		sections = append(sections, s)
	}
	return sections
}

func (l language) entryOf(report *diff.Report, change diff.Change) entry {
	e := entry{Change: change, Title: l.titleOf(change), Statements: change.Statements, Users: l.users(report, change)}
	e.General = len(change.PIDs) == 0 && (change.Effect != diff.None || change.Path == "")
	if len(e.Statements) == 0 {
		e.Statements = []diff.Statement{{Text: change.Example}}
	}
	for _, meaning := range change.Meanings {
		if i := slices.IndexFunc(e.Legend, func(other diff.Meaning) bool { return other.Side == meaning.Side && other.Text == meaning.Text }); i >= 0 {
			e.Legend[i].Key += " " + meaning.Key
		} else {
			e.Legend = append(e.Legend, meaning)
		}
	}
	return e
}

// titleOf adds the codes to the name of a change's place, since one place can have many changes.
func (l language) titleOf(change diff.Change) string {
	const mostCodes = 3
	name, codes := cmp.Or(change.Name, l.say("message")), change.Lists
	switch {
	case change.Code != "" && change.Code != spec.AnyCode:
		codes = []string{change.Code}
	case change.Kind == "code-added", change.Kind == "code-removed":
		codes = strings.Split(cmp.Or(change.New, change.Old), ", ")
	}
	if len(codes) > mostCodes {
		codes = append(codes[:mostCodes:mostCodes], "…")
	}
	return strings.TrimSpace(name + " " + strings.Join(codes, ", "))
}

// versions names the two sides of a type in a summary, which names the type itself.
func (l language) versions(t diff.Type) (old, current string) {
	name := func(title string) string {
		if title == "" {
			return l.say("summary.missing")
		}
		return strings.TrimPrefix(title, t.Message+" ")
	}
	if t.Old == t.New {
		return name(t.Old), l.say("summary.same")
	}
	return name(t.Old), name(t.New)
}

// comingAndGoing lists the PIDs that are new, each with a plus, and those that end, each with a minus.
func comingAndGoing(s diff.Summary) string {
	var marked []string
	for _, pid := range s.AddedPIDs {
		marked = append(marked, "+"+pid)
	}
	for _, pid := range s.RemovedPIDs {
		marked = append(marked, "-"+pid)
	}
	return strings.Join(marked, " ")
}

// fewPIDs is how many PIDs can be taken in at a glance.
const fewPIDs = 8

// users lists the PIDs of a change. Where they are many and nearly all of the report's, it names the others instead.
func (l language) users(report *diff.Report, change diff.Change) string {
	var others []string
	for _, pid := range report.PIDs {
		if !slices.Contains(change.PIDs, pid.ID) {
			others = append(others, pid.ID)
		}
	}
	switch {
	case len(change.PIDs) <= fewPIDs || 2*len(others) > len(change.PIDs):
		return strings.Join(change.PIDs, ", ")
	case others == nil:
		return l.count("pids.all", len(change.PIDs))
	}
	return l.say("pids.but", strings.Join(others, ", "))
}
