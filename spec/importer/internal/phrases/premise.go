package phrases

import (
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec"
)

// premise words the clauses after "Wenn", each with the "und" or "oder" before it.
func (t *translator) premise(clauses []*grammar.Phrase, joints []string) Result {
	if !t.need(joints[0] == "") {
		return Result{}
	}
	if len(clauses) == 1 {
		result, _ := t.clause(clauses[0])
		return result
	}
	// Without brackets, a mix of "und" and "oder" has no one reading.
	joint := strings.ToLower(joints[1])
	var parts []string
	var sites []site
	for i, c := range clauses {
		t.need(!hasComma(c))
		t.need(i == 0 || joint != "" && strings.EqualFold(joints[i], joint))
		result, at := t.clause(t.completed(c, clauses[i+1:], joint))
		if strings.Contains(result.When, " or ") {
			result.When = "(" + result.When + ")"
		}
		t.need(result.Doubt == "")
		parts = append(parts, result.When)
		if c.Kind == grammar.PhraseStatement {
			sites = append(sites, at)
		}
	}
	if !t.failed {
		t.need(independent(sites, joint == "und"))
	}
	return Result{When: strings.Join(parts, map[string]string{"und": " and ", "oder": " or "}[joint])}
}

// completed gives a clause without a verb that of the next: "A und B nicht vorhanden" means neither.
func (t *translator) completed(c *grammar.Phrase, rest []*grammar.Phrase, joint string) *grammar.Phrase {
	if c.Kind != grammar.PhraseStatement {
		// A "nicht" in front of one statement may or may not reach the next.
		t.need(c.Kind != grammar.PhraseNot || c.Parts[0].Kind != grammar.PhraseStatement)
		return c
	}
	s := *c
	t.need(slices.ContainsFunc(flatten(s.Mentions), func(m *grammar.PhraseMention) bool { return m.Segment != nil }))
	hasTest := slices.ContainsFunc(s.Parts, func(part *grammar.Phrase) bool { return !isCount(part) })
	for _, next := range rest {
		lends := next.Kind == grammar.PhraseStatement
		if s.Text != "" || !t.need(lends || hasTest) || !lends {
			break
		}
		s.Text, s.Not = next.Text, next.Not
		// "A oder B nicht vorhanden" may mean either or neither, and a comparison may not share the "nicht" at all.
		t.need(!slices.ContainsFunc(next.Parts, isCount) && (!s.Not || joint == "und" && !hasTest))
	}
	return &s
}

// hasComma reports whether a comma stands among a clause's mentions. Beside "und" or "oder", it may part a list.
func hasComma(c *grammar.Phrase) bool {
	return slices.ContainsFunc(c.Mentions, func(m *grammar.PhraseMention) bool { return m.AfterComma })
}

func isCount(p *grammar.Phrase) bool { return p.Kind == grammar.PhraseCount }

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

func (t *translator) clause(c *grammar.Phrase) (Result, site) {
	negated := c.Not
	if c.Kind == grammar.PhraseNot {
		c, negated = c.Parts[0], true
		t.need(!c.Not)
	}
	switch c.Kind {
	case grammar.PhraseSector, grammar.PhraseRole:
		return t.partyPremise(c, negated), site{}
	case grammar.PhraseSeason:
		return t.season(c.Words), site{}
	case grammar.PhraseStatement:
		at := t.locate(c.Mentions)
		return t.statement(at, c, negated), at
	}
	return t.unknown(), site{}
}

// statement words a clause which says that something is there, how often, or with what value.
func (t *translator) statement(at site, s *grammar.Phrase, negated bool) Result {
	if t.failed || !t.need(len(s.Parts) <= 1) {
		return Result{}
	}
	aboutItem := len(s.Parts) == 1 && slices.Contains(itemTests, s.Parts[0].Kind)
	t.need(aboutItem || s.Words == nil)
	if aboutItem && at.element == "" {
		at.element = itemID
	}
	isCounted, hasVerb := slices.ContainsFunc(s.Parts, isCount), s.Text != ""
	// "In A ist B nicht vorhanden" does not say whether it speaks of one repeat of A or of all.
	t.need(!negated && !isCounted || !slices.ContainsFunc(at.inside, func(group *spec.Node) bool {
		return !at.anchor.Within(group) && repeats(group, at.anchor)
	}))
	switch {
	case isCounted:
		count, paths := s.Parts[0], t.paths(at, at.qualifiers)
		if !t.need(hasVerb && !negated && at.element == "" && len(paths) == 1 && count.Relation != "") {
			return Result{}
		}
		// Seen from inside a group, its first segment comes once. What is counted is the group.
		if opens(at.segment) && at.anchor == at.segment.Parent {
			t.need(!at.explicit && !slices.ContainsFunc(at.qualifiers, func(q qualifier) bool { return !q.implied() }))
			return Result{When: t.count(at.anchor) + " " + count.Relation + " " + count.Text}
		}
		return Result{When: "count(" + paths[0] + ") " + count.Relation + " " + count.Text}
	case len(s.Parts) == 1:
		t.need(at.explains(s.Parts[0].Remarks, s.Parts[0].Words...) || isLegend(s.Parts[0]))
		return t.test(at, s, negated)
	}
	// A choice of codes is a statement even without a verb.
	t.need(hasVerb || slices.ContainsFunc(at.qualifiers, func(q qualifier) bool { return len(q.codes) > 1 }))
	return Result{When: t.presence(at, negated)}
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
func (t *translator) test(at site, s *grammar.Phrase, negated bool) Result {
	test, element := s.Parts[0], t.element(at)
	if t.failed {
		return Result{}
	}
	relation := test.Relation
	// Among the repeats of the segment at hand, the phrase may mean this one or any.
	t.need(at.explicit || !slices.Contains(at.nodes, t.place.Node) || t.place.Node.Max == 1)
	t.need(s.Text != "" || relation != "" || test.Kind != grammar.PhraseValues)
	if test.Kind == grammar.PhraseValues && element.Type == spec.Text && (relation == "" || relation == "=") {
		return Result{When: t.hasCode(at, element, t.codes(test.Words), negated)}
	}
	if when, ok := t.textTest(at, test, negated); ok {
		return Result{When: when}
	}
	t.need(!negated && (relation != "" || at.element != ""))
	switch test.Kind {
	case grammar.PhraseLength:
		return Result{When: t.ofAny(at, func(path string) string { return "length(" + textOf(path, element) + ") = " + t.number(test.Text) })}
	case grammar.PhraseID:
		return Result{When: t.ofAny(at, func(path string) string { return t.locationID(path, test.Text) })}
	}
	path := t.onePath(at)
	switch {
	case isTime(test):
		t.need(element.Type == spec.Date)
		when, doubt := t.compareTime(path, relation, test)
		return Result{When: when, Doubt: doubt}
	case test.Kind != grammar.PhraseValues:
		return t.unknown()
	case element.Type == spec.Text:
		t.need(relation == "!=")
		return Result{When: oneOf(path, t.codes(test.Words), true)}
	}
	t.need(element.Type == spec.Number && len(test.Words) == 1)
	if relation == "" {
		relation = "="
	}
	return Result{When: path + " " + relation + " " + t.number(test.Words[0])}
}

func (t *translator) hasCode(at site, element *spec.Element, codes []string, negated bool) string {
	tests := t.paths(at, at.qualifiers)
	if len(tests) == 1 && t.single(tests[0]+suffix(element), element) {
		return oneOf(tests[0]+suffix(element), codes, negated)
	}
	// Of the group at hand, "NAD+A without the code" speaks only if it is opened by NAD+A.
	if negated && len(tests) == 1 && opens(at.segment) && at.anchor == at.segment.Parent {
		return "exists " + tests[0] + " and not " + oneOf(tests[0]+suffix(element), codes, false)
	}
	for i, path := range tests {
		tests[i] = oneOf(path+suffix(element), codes, false)
	}
	return anyOf(tests, negated)
}
