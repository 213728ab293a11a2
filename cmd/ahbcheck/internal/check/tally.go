package check

import (
	"cmp"
	"slices"

	"github.com/ahbgen/ahbgen/generated/edifact"
)

// A Tally counts findings by rule and severity. The zero value is empty.
type Tally struct {
	rows map[RuleKey]*RuleCount
}

// A RuleKey names a row of a [Tally].
type RuleKey struct {
	Severity edifact.Severity `json:"severity"`
	Rule     string           `json:"rule"`
}

// A RuleCount says how often a rule was broken, and in how many files.
type RuleCount struct {
	RuleKey
	Count int `json:"count"`
	Files int `json:"-"`
	// Unchecked says that the findings tell what could not be checked.
	Unchecked bool    `json:"-"`
	Example   Example `json:"example"`
}

// An Example is the first finding of a rule.
type Example struct {
	File   string `json:"-"`
	Line   int    `json:"line"`
	Column int    `json:"column"`
	Text   string `json:"text"`
}

// count adds a finding to the tally of one file.
func (t *Tally) count(file string, f *edifact.Finding) {
	key := RuleKey{f.Severity, f.Rule}
	if row := t.rows[key]; row != nil {
		row.Count++
		return
	}
	t.put(RuleCount{key, 1, 1, IsUnchecked(f), Example{file, f.Line, f.Column, f.Text}})
}

func (t *Tally) merge(other Tally) {
	for key, more := range other.rows {
		if row := t.rows[key]; row != nil {
			row.Count += more.Count
			row.Files += more.Files
		} else {
			t.put(*more)
		}
	}
}

func (t *Tally) put(row RuleCount) {
	if t.rows == nil {
		t.rows = map[RuleKey]*RuleCount{}
	}
	t.rows[row.RuleKey] = &row
}

// Rows returns the counts: the errors first, and within a severity the most frequent.
func (t *Tally) Rows() []RuleCount {
	severities := []edifact.Severity{edifact.Error, edifact.Warning, edifact.Undecided}
	rows := make([]RuleCount, 0, len(t.rows))
	for _, row := range t.rows {
		rows = append(rows, *row)
	}
	slices.SortFunc(rows, func(a, b RuleCount) int {
		return cmp.Or(
			cmp.Compare(slices.Index(severities, a.Severity), slices.Index(severities, b.Severity)),
			cmp.Compare(b.Count, a.Count),
			cmp.Compare(a.Rule, b.Rule))
	})
	return rows
}
