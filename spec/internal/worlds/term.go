package worlds

import (
	"slices"
	"strconv"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/internal/sets"
	"github.com/ahbgen/ahbgen/spec/wording"
)

// A Term is the premise or the check of a condition, taken as a whole. A case can speak of it in the condition's own
// words, where the values that it reads would mean nothing to a reader.
type Term struct {
	// Former marks one of the old version, whose key may mean something else now.
	Former bool

	key          string // in brackets; empty for a rule
	holds, doubt *sets.Set
	// A premise has a clause for each outcome, and a check has a demand.
	yes, no, demand string
	// worded says that the spec has words of its own for the premise.
	worded bool
	// obscure says that it is always taken as a whole.
	obscure bool
}

// Terms returns those of an item's cell.
func (j *Judge) Terms(item Item, pid string) []Term {
	cell := j.Cell(item, pid)
	if cell == nil {
		return nil
	}
	sc := &scope{at: j.first(item.Node), element: item.Element}
	var terms []Term
	for _, use := range usesOf(cell.Clauses, cell.Packages) {
		terms = append(terms, j.termsOf(sc, use, "["+use.Condition.Key+"]")...)
	}
	for _, limit := range cell.Packages {
		if demand := j.countWords(limit); demand != "" {
			terms = append(terms, Term{holds: j.miscounted(sc.at, item, limit).Not(), doubt: j.None, demand: demand})
		}
	}
	return terms
}

// RuleTerms returns those of a rule, which may be nil.
func (j *Judge) RuleTerms(rule *spec.Rule) []Term {
	if rule == nil {
		return nil
	}
	use := &spec.Use{Condition: &spec.Condition{}, When: rule.When, Check: rule.Check, Doubt: rule.Doubt}
	return j.termsOf(&scope{at: j.first(rule.Node), element: rule.Element}, use, "")
}

// Premises returns the terms that are no checks. Only they decide whether an item is due.
func Premises(terms []Term) []Term {
	return slices.DeleteFunc(slices.Clone(terms), func(term Term) bool { return term.demand != "" })
}

// usesOf returns the conditions that clauses and packages name, each once, without those behind shared keys.
func usesOf(clauses []spec.Clause, packages []spec.Package) []*spec.Use {
	var parts []*spec.Logic
	for _, clause := range clauses {
		parts = append(parts, clause.Count, clause.Whole, clause.Presence)
	}
	for _, limit := range packages {
		parts = append(parts, limit.Prerequisite)
	}
	var uses []*spec.Use
	for _, part := range parts {
		for _, leaf := range leavesOf(part) {
			if !leaf.Use.Lapsed && !slices.Contains(uses, leaf.Use) {
				uses = append(uses, leaf.Use)
			}
		}
	}
	return uses
}

func (j *Judge) termsOf(sc *scope, use *spec.Use, key string) []Term {
	if c := use.Condition; c.SenderOnly || c.IsHint || c.Open {
		return nil
	}
	doubt := j.None
	if use.Doubt != nil {
		doubt = j.truth(sc, use.Doubt)
	}
	var terms []Term
	if use.When != nil {
		premise := Term{key: key, holds: j.truth(sc, use.When), doubt: doubt}
		premise.yes, premise.no, premise.worded = j.premiseWords(sc, use)
		terms = append(terms, premise)
	}
	if use.Check != nil || use.Means != nil {
		fails := j.Surely(j.truth(sc, use.Check).And(j.logic(sc, use.Means, true)).Not())
		terms = append(terms, Term{key: key, holds: fails.Not(), doubt: doubt, demand: j.demandWords(sc, use)})
	}
	return terms
}

// premiseWords words a condition's When and its opposite. It reports whether it took the spec's own words, which have no opposite.
func (j *Judge) premiseWords(sc *scope, use *spec.Use) (yes, no string, own bool) {
	c := use.Condition
	if own = c.Because != (spec.Words{}) || c.Says != (spec.Words{}) && c.Check == "" && c.Times == ""; own {
		return j.language.Say(wording.Because(use)), "", true
	}
	yes, no = j.clauses(sc, use.When)
	return yes, no, false
}

// demandWords words a condition's check, to follow "must". A finding's words will not do where they show a message's values.
func (j *Judge) demandWords(sc *scope, use *spec.Use) string {
	switch must := wording.Must(use); {
	case must.Words != spec.Words{} && len(must.Values) == 0:
		return j.language.Say(must.Words)
	case use.Check == nil:
		return j.language.Say(beSuchThat, j.language.Say(keyHolds, Logic(use.Means)))
	}
	if equal, ok := use.Check.(spec.Compare); ok && equal.Op == "=" && equal.Within == nil && j.noun(sc, equal.Left) == j.noun(sc, spec.AtHand{}) {
		return j.language.Say(be, j.noun(sc, equal.Right))
	}
	yes, _ := j.clauses(sc, use.Check)
	return j.language.Say(beSuchThat, yes)
}

// countWords words the limits of a package, to follow "must". They are empty if it has none.
func (j *Judge) countWords(limit spec.Package) string {
	l := j.language
	switch {
	case limit.Min == 0 && limit.Max == grammar.Unbounded:
		return ""
	case limit.Min == limit.Max:
		return l.Say(occurExactly, Times(l, limit.Min))
	case limit.Max == grammar.Unbounded:
		return l.Say(occurAtLeast, Times(l, limit.Min))
	case limit.Min > 0:
		return l.Say(occurBetween, Times(l, limit.Min), Times(l, limit.Max))
	case limit.Max == 1:
		return l.Say(beLimitedTo1)
	}
	return l.Say(beLimitedTo, strconv.Itoa(limit.Max))
}
