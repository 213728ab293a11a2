package page

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/check"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/describe"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/say"
	"github.com/ahbgen/ahbgen/generated/edifact"
)

// faults sorts the findings that a report shows by rule, and within a rule by what is wrong. The zero value is empty.
type faults struct {
	byRule  map[check.RuleKey][]*fault
	byShape map[faultShape]*fault
}

// A faultShape is what findings share that differ only in their values.
type faultShape struct {
	check.RuleKey
	sentence, outcomes string
}

// A fault is one way of breaking a rule, with all the places where it occurs.
type fault struct {
	Text   string
	Count  int
	Places []faultPlace
}

type faultPlace struct {
	ID, File, Where string
	// Text is set where it is not the fault's own.
	Text    string
	Repeats int
}

type ruleView struct {
	Rule, Count string
	Badge       badge
	Faults      []*fault
	// Example is for a rule of which no finding is shown.
	Example check.Example
}

// figure matches an amount, date or count that stands alone, unlike the digits of a code such as A05.
var figure = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`-?\b\d[\d.,:+-]*\b`) })

func shapeOf(f *findingView) faultShape {
	shape := faultShape{RuleKey: check.RuleKey{Severity: f.Severity, Rule: f.Rule}, sentence: f.Text}
	if f.Value != "" {
		// A value stands after a blank, with or without quotes; a short one may also be part of some word.
		shape.sentence = strings.NewReplacer(" "+f.Value, " 0", ` "`+f.Value+`"`, " 0").Replace(f.Text)
	}
	shape.sentence = figure().ReplaceAllString(shape.sentence, "0")
	for _, outcome := range f.Trace {
		shape.outcomes += outcome.Key + outcome.Result
	}
	return shape
}

func (fs *faults) add(file *fileView) {
	if fs.byRule == nil {
		fs.byRule, fs.byShape = map[check.RuleKey][]*fault{}, map[faultShape]*fault{}
	}
	for _, finding := range file.shown {
		if finding.Code == edifact.CodeRefused {
			continue // the rules count only our own findings
		}
		shape := shapeOf(finding)
		f := fs.byShape[shape]
		if f == nil {
			f = &fault{Text: finding.Text}
			fs.byShape[shape], fs.byRule[shape.RuleKey] = f, append(fs.byRule[shape.RuleKey], f)
		}
		place := faultPlace{ID: finding.ID, File: file.Name, Where: describe.Join(", ", finding.Where, finding.Place), Repeats: finding.Repeats}
		if finding.Text != f.Text {
			place.Text = finding.Text
		}
		f.Count, f.Places = f.Count+1+finding.Repeats, append(f.Places, place)
	}
}

func (p *Report) ruleViews(tally *check.Tally) []ruleView {
	var views []ruleView
	for _, row := range tally.Rows() {
		view := ruleView{
			Rule: row.Rule, Count: p.Say(say.In, p.Count(row.Count, say.Findings), p.Count(row.Files, say.Files)),
			Badge: badge{string(row.Severity), p.Severity(row.Severity)}, Faults: p.faults.byRule[row.RuleKey], Example: row.Example,
		}
		if row.Unchecked {
			view.Badge = p.badge(check.Unchecked)
		}
		slices.SortStableFunc(view.Faults, func(a, b *fault) int { return cmp.Compare(b.Count, a.Count) })
		views = append(views, view)
	}
	return views
}
