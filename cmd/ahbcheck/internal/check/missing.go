package check

import "github.com/ahbgen/ahbgen/generated/edifact"

// mostMissingFacts bounds the questions that a run remembers.
const mostMissingFacts = 2000

// MissingFacts collects the questions that undecided findings wait for. The zero value is empty.
type MissingFacts struct {
	// All has each question once, in the order in which they came up.
	All []*MissingFact
	// Partial says that there may be more questions and findings: past those that reports keep, or past the bound.
	Partial bool

	byNeed map[edifact.Need]*MissingFact
}

// A MissingFact is one open question, with the findings that hang on it.
type MissingFact struct {
	edifact.Need
	Count int
	First Example
}

func (m *MissingFacts) add(r *Result) {
	undecided := 0
	for i := range r.Report.Findings {
		f := &r.Report.Findings[i]
		if f.Severity == edifact.Undecided {
			undecided++
		}
		if f.Needs.Fact != "" {
			m.count(r.Name, f)
		}
	}
	m.Partial = m.Partial || undecided < r.Report.Undecided
}

func (m *MissingFacts) count(file string, f *edifact.Finding) {
	switch fact := m.byNeed[f.Needs]; {
	case fact != nil:
		fact.Count++
	case len(m.All) == mostMissingFacts:
		m.Partial = true
	default:
		if m.byNeed == nil {
			m.byNeed = map[edifact.Need]*MissingFact{}
		}
		fact = &MissingFact{f.Needs, 1, Example{file, f.Line, f.Column, f.Text}}
		m.byNeed[f.Needs], m.All = fact, append(m.All, fact)
	}
}

// ByFact groups the questions that ask for the same fact.
func (m *MissingFacts) ByFact() [][]*MissingFact {
	var groups [][]*MissingFact
	index := map[string]int{}
	for _, fact := range m.All {
		i, seen := index[fact.Fact]
		if !seen {
			i, groups = len(groups), append(groups, nil)
			index[fact.Fact] = i
		}
		groups[i] = append(groups[i], fact)
	}
	return groups
}
