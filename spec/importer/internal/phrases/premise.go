package phrases

import (
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec"
)

// premise words the clauses after "Wenn".
func (t *translator) premise(clauses []*grammar.PhraseClause) Result {
	if !t.need(clauses[0].Joint == "") {
		return Result{}
	}
	if len(clauses) == 1 {
		result, _ := t.clause(clauses[0])
		return result
	}
	// Without brackets, a mix of "und" and "oder" has no one reading.
	joint := strings.ToLower(clauses[1].Joint)
	var parts []string
	var sites []site
	for i, c := range clauses {
		t.need(i == 0 || joint != "" && strings.EqualFold(c.Joint, joint))
		result, at := t.clause(t.completed(c, clauses[i+1:], joint))
		if strings.Contains(result.When, " or ") {
			result.When = "(" + result.When + ")"
		}
		t.need(result.Doubt == "")
		parts = append(parts, result.When)
		if c.Statement != nil {
			sites = append(sites, at)
		}
	}
	if !t.failed {
		t.need(independent(sites, joint == "und"))
	}
	return Result{When: strings.Join(parts, map[string]string{"und": " and ", "oder": " or "}[joint])}
}

// completed gives a clause without a verb that of the next: "A und B nicht vorhanden" means neither.
func (t *translator) completed(c *grammar.PhraseClause, rest []*grammar.PhraseClause, joint string) *grammar.PhraseClause {
	if c.Statement == nil {
		return c
	}
	s := *c.Statement
	t.need(!s.Not && slices.ContainsFunc(flatten(s.Mentions), func(m *grammar.PhraseMention) bool { return m.Segment != nil }))
	for _, next := range rest {
		if s.Verb != "" || !t.need(next.Statement != nil || s.Tests != nil) || next.Statement == nil {
			break
		}
		s.Verb, s.Absent = next.Statement.Verb, next.Statement.Absent
		// "A oder B nicht vorhanden" may mean either or neither, and a comparison may not share the "nicht" at all.
		t.need(next.Statement.Counts == nil && (!s.Absent || joint == "und" && s.Tests == nil))
	}
	return &grammar.PhraseClause{Statement: &s}
}

// independent reports whether joined statements mean the same as each would alone.
// Otherwise one may lend the other its group, or both may have to hold for one repeat.
func independent(sites []site, all bool) bool {
	for i, a := range sites {
		for _, b := range sites[:i] {
			if (a.explicit || b.explicit || b.grouped && !a.grouped) && a.anchor != b.anchor {
				return false
			}
			for shared := a.segment; shared != a.anchor; shared = shared.Parent {
				named := len(a.groups[shared])+len(b.groups[shared]) > 0
				sameRepeat := all && shared.Max > 1 && b.segment.Within(shared) && (shared.IsGroup() || a.element+b.element != "")
				if named || sameRepeat {
					return false
				}
			}
		}
	}
	return true
}

func (t *translator) clause(c *grammar.PhraseClause) (Result, site) {
	switch {
	case c.Party != nil:
		return t.partyPremise(c.Party), site{}
	case c.Season != nil:
		return t.season(c.Season), site{}
	}
	s := c.Statement
	at := t.locate(s.Mentions)
	negated := s.Not || s.Absent
	if t.failed || !t.need(len(s.Tests)+len(s.Counts) <= 1 && !(s.Not && s.Absent)) {
		return Result{}, at
	}
	// "In A ist B nicht vorhanden" does not say whether it speaks of one repeat of A or of all.
	t.need(!negated && s.Counts == nil || !slices.ContainsFunc(at.inside, func(group *spec.Node) bool {
		return !at.anchor.Within(group) && repeats(group, at.anchor)
	}))
	switch {
	case s.Tests != nil:
		t.need(at.explains(s.Tests[0].Remarks, s.Tests[0].Values...))
		return t.test(at, s, negated), at
	case s.Counts != nil:
		paths := t.paths(at, at.qualifiers)
		if t.need(s.Verb != "" && !negated && at.element == "" && len(paths) == 1 && s.Counts[0].Relation != "") {
			return Result{When: "count(" + paths[0] + ") " + string(s.Counts[0].Relation) + " " + s.Counts[0].Times}, at
		}
		return Result{}, at
	}
	t.need(s.Verb != "")
	return Result{When: t.presence(at, negated)}, at
}

// presence words "vorhanden" and "nicht vorhanden".
func (t *translator) presence(at site, negated bool) string {
	if at.element == "" && !t.plain {
		if comparisons := t.comparisons(at, negated); comparisons != "" {
			return comparisons
		}
	}
	end := ""
	if at.element != "" {
		element := t.element(at)
		if t.failed {
			return ""
		}
		end = suffix(element)
		t.need(!negated || !repeats(at.segment, at.anchor))
	}
	tests := t.paths(at, at.qualifiers)
	for i, path := range tests {
		tests[i] = "exists " + path + end
	}
	return anyOf(tests, negated)
}

// comparisons words the qualifiers of a segment that occurs once as tests of its elements. It returns "" for any other.
func (t *translator) comparisons(at site, negated bool) string {
	label := slices.DeleteFunc(slices.Clone(at.qualifiers), func(q qualifier) bool { return !q.implied() })
	asked := slices.DeleteFunc(slices.Clone(at.qualifiers), qualifier.implied)
	if len(at.nodes) > 1 || len(asked) == 0 {
		return ""
	}
	var tests []string
	for _, q := range asked {
		paths := t.paths(at, label)
		if t.failed || !t.single(paths[0]+suffix(q.element), q.element) {
			return ""
		}
		tests = append(tests, oneOf(paths[0]+suffix(q.element), q.codes, negated))
	}
	if negated {
		return strings.Join(tests, " or ")
	}
	return strings.Join(tests, " and ")
}

// test words what a statement says about an element's value.
func (t *translator) test(at site, s *grammar.PhraseStatement, negated bool) Result {
	test, element := s.Tests[0], t.element(at)
	if t.failed {
		return Result{}
	}
	relation := string(test.Relation)
	// Among the repeats of the segment at hand, the phrase may mean this one or any.
	t.need(at.explicit || !slices.Contains(at.nodes, t.place.Node) || t.place.Node.Max == 1)
	t.need(s.Verb != "" || relation != "" || test.Values == nil)
	if test.Values != nil && element.Type == spec.Text && (relation == "" || relation == "=") {
		return Result{When: t.hasCode(at, element, t.codes(test.Values), negated)}
	}
	path := t.onePath(at)
	t.need(!negated && (relation != "" || at.element != ""))
	switch {
	case test.Time != nil:
		t.need(element.Type == spec.Date)
		when, doubt := t.compareTime(path, relation, test.Time)
		return Result{When: when, Doubt: doubt}
	case test.Length != "":
		return Result{When: "length(" + textOf(path, element) + ") = " + t.number(test.Length)}
	case test.Mask != "":
		return Result{When: shape(path, digitMask(test.Mask))}
	case test.ID != "":
		return Result{When: t.locationID(path, test.ID)}
	case element.Type == spec.Text:
		t.need(relation == "!=")
		return Result{When: oneOf(path, t.codes(test.Values), true)}
	}
	t.need(element.Type == spec.Number && len(test.Values) == 1)
	if relation == "" {
		relation = "="
	}
	return Result{When: path + " " + relation + " " + t.number(test.Values[0])}
}

func (t *translator) hasCode(at site, element *spec.Element, codes []string, negated bool) string {
	tests := t.paths(at, at.qualifiers)
	if len(tests) == 1 && t.single(tests[0]+suffix(element), element) {
		return oneOf(tests[0]+suffix(element), codes, negated)
	}
	for i, path := range tests {
		tests[i] = oneOf(path+suffix(element), codes, false)
	}
	return anyOf(tests, negated)
}
