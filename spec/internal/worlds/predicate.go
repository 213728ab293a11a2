package worlds

import (
	"fmt"
	"slices"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/internal/sets"
)

// truth returns the worlds in which a predicate holds. A nil predicate always does.
func (j *Judge) truth(sc *scope, e spec.Expr) *sets.Set {
	switch e := e.(type) {
	case nil:
		return j.All
	case spec.Not:
		return j.truth(sc, e.Operand).Not()
	case spec.And:
		return fold(j.All, (*sets.Set).And, e.Operands, func(e spec.Expr) *sets.Set { return j.truth(sc, e) })
	case spec.Or:
		return fold(j.None, (*sets.Set).Or, e.Operands, func(e spec.Expr) *sets.Set { return j.truth(sc, e) })
	case spec.Exists:
		return j.there(j.follow(sc, e.Ref), Item{Element: e.Ref.Element})
	case spec.Some:
		return j.some(sc, e)
	case spec.Outer:
		return j.truth(sc.around(e.Up), e.Operand)
	case spec.In:
		return j.is(sc, e.Operand, e.Codes...)
	case spec.Compare:
		return j.compare(sc, e)
	case spec.Call:
		switch e.Function {
		case "listed":
			return j.listed(sc, e.Args[0], e.Args[1])
		case "closed":
			return j.is(sc, e.Args[0], j.listNames(func(l *spec.List) bool { return l.Coverage == "closed" })...)
		case "shape":
			return j.shape(sc, e)
		}
	}
	return j.holds(j.opaque(sc, e))
}

// some returns the worlds in which a range has a repeat that passes its test. A test that joins the repeat by a key, or counts
// for it, is a single opaque truth: one for each instance would make the sets of a few such tests too large.
func (j *Judge) some(sc *scope, e spec.Some) *sets.Set {
	sum, joined := spec.Sum{Over: e.Over, Where: e.Where, Among: e.Among}, j.All
	if join, counts := sum.Join(), hasSum(e.Where); len(join.Keys) > 0 || counts {
		yes, no := j.clauses(sc, e)
		joined = j.holds(j.declare(variable{name: j.sumName(sc, sum) + " some", kind: opaque, words: yes, otherWords: no}))
		if e.Where = join.Filter; counts {
			e.Where = nil
		}
	}
	return joined.And(fold(j.None, (*sets.Set).Or, j.instances(j.find(sc, e.Over.From), e.Over.Steps), func(i *instance) *sets.Set {
		return j.present(i).And(j.among(sc, e.Among, i)).And(j.truth(&scope{at: i, outer: sc}, e.Where))
	}))
}

func hasSum(e spec.Expr) bool {
	found := false
	spec.Walk(e, func(part spec.Expr) bool {
		_, isSum := part.(spec.Sum)
		found = found || isSum
		return !found
	})
	return found
}

// among returns the worlds in which a range has an instance. The place is made of first instances, yet stands for any,
// so whether another comes earlier is left open.
func (j *Judge) among(sc *scope, among spec.Among, i *instance) *sets.Set {
	if among.Self == nil {
		return j.All
	}
	switch self := j.find(sc, among.Self); {
	case i.within(self):
		return j.None
	case among.Earlier:
		return j.holds(j.declare(variable{
			name: i.name + " before " + self.name, kind: opaque,
			words: j.language.Say(comesEarlier, Label(i.node)), otherWords: j.language.Say(comesLater, Label(i.node)),
		}))
	}
	return j.All
}

func fold[T any](start *sets.Set, join func(a, b *sets.Set) *sets.Set, parts []T, set func(T) *sets.Set) *sets.Set {
	for _, part := range parts {
		start = join(start, set(part))
	}
	return start
}

func (j *Judge) opaque(sc *scope, e spec.Expr) *variable {
	yes, no := j.clauses(sc, e)
	return j.declare(variable{name: j.name(sc, e), kind: opaque, words: yes, otherWords: no})
}

// read returns the segment and the element that an expression reads, if it does nothing else.
func (j *Judge) read(sc *scope, e spec.Expr) (*instance, *spec.Element) {
	switch e := e.(type) {
	case spec.AtHand:
		return sc.place().at, sc.place().element
	case spec.Value:
		return j.follow(sc, e.Ref), e.Ref.Element
	case spec.Outer:
		return j.read(sc.around(e.Up), e.Operand)
	}
	return nil, nil
}

// is returns the worlds in which a text is one of the codes.
func (j *Judge) is(sc *scope, text spec.Expr, codes ...string) *sets.Set {
	if at, element := j.read(sc, text); element != nil {
		return j.present(at).And(j.oneOf(j.text(at, element), codes...))
	}
	switch text := text.(type) {
	case spec.Literal:
		if slices.Contains(codes, text.Text) {
			return j.All
		}
		return j.None
	case spec.Ask:
		return j.oneOf(j.answer(sc, text), codes...)
	case spec.Call:
		if text.Function == "cluster" {
			return j.inCluster(sc, text, codes)
		}
	}
	return j.oneOf(j.declare(variable{name: j.name(sc, text), kind: code, words: j.noun(sc, text), kin: "text"}), codes...)
}

// answer returns the variable of an outside question, which is tied to the code that may show it.
func (j *Judge) answer(sc *scope, ask spec.Ask) *variable {
	at, subject := j.read(sc, ask.Subject)
	v := j.declare(variable{
		name: j.name(sc, ask), kind: code, words: j.factWords(ask.Fact, subject), answers: ask.Fact.Answers,
		at: at, element: j.commonElement(subject), kin: j.name(sc, ask.Subject),
	})
	// Where two specs differ about the answers, those of both are possible.
	law := j.oneOf(v, ask.Fact.Answers...)
	for _, shown := range ask.Fact.Shown {
		if ask.ShownBy != nil {
			law = law.And(j.is(sc, ask.ShownBy, shown.Code).Implies(j.oneOf(v, shown.Answer)))
		}
	}
	if v.law != nil {
		law = law.Or(v.law)
	}
	v.law = law
	return v
}

func (j *Judge) listNames(wanted func(*spec.List) bool) []string {
	var names []string
	for _, list := range j.book.Lists {
		if wanted(list) {
			names = append(names, list.Name)
		}
	}
	return names
}

func answerCodes(list *spec.List, wanted func(spec.Answer) bool) []string {
	var codes []string
	for _, answer := range list.Codes {
		if wanted(answer) {
			codes = append(codes, answer.Code)
		}
	}
	return codes
}

// listed returns the worlds in which a list has a code. That is unknown for a list without data.
func (j *Judge) listed(sc *scope, name, code spec.Expr) *sets.Set {
	known := j.is(sc, name, j.listNames(func(l *spec.List) bool { return l.Coverage != "none" })...)
	unknown := j.unknown(j.name(sc, code) + " listed").Minus(known)
	return fold(unknown, (*sets.Set).Or, j.book.Lists, func(list *spec.List) *sets.Set {
		return j.is(sc, name, list.Name).And(j.is(sc, code, answerCodes(list, func(spec.Answer) bool { return true })...))
	})
}

// inCluster returns the worlds in which a code is in one of the clusters of its list.
func (j *Judge) inCluster(sc *scope, call spec.Call, clusters []string) *sets.Set {
	name, answer := call.Args[0], call.Args[1]
	inside, known := j.None, j.None
	for _, list := range j.book.Lists {
		having := func(wanted func(spec.Answer) bool) *sets.Set { return j.is(sc, answer, answerCodes(list, wanted)...) }
		decided := having(func(a spec.Answer) bool { return a.Cluster != "" })
		if list.Coverage == "closed" {
			decided = having(func(a spec.Answer) bool { return a.Cluster == "" }).Not()
		}
		named := j.is(sc, name, list.Name)
		known = known.Or(named.And(decided))
		inside = inside.Or(named.And(having(func(a spec.Answer) bool { return slices.Contains(clusters, a.Cluster) })))
	}
	guess := j.declare(variable{name: j.name(sc, call), kind: code, words: j.noun(sc, call), undecidable: true})
	return inside.Or(j.oneOf(guess, clusters...).Minus(known))
}

// shape returns the worlds in which a text fits a mask. The truth is opaque, but it fixes the length and the
// characters up to the first repeat, so that masks which no text can fit together exclude each other.
func (j *Judge) shape(sc *scope, call spec.Call) *sets.Set {
	v := j.opaque(sc, call)
	mask, ok := literalMask(call)
	if !ok || v.law != nil {
		return j.holds(v)
	}
	fixed := []rune(mask)
	length := j.quantity(sc, spec.Call{Function: "length", Args: call.Args[:1], Result: spec.Number})
	fits := j.Where(length.name, unit(len(fixed)))
	if repeat := slices.Index(fixed, '*'); repeat >= 0 {
		fixed = fixed[:max(repeat-1, 0)]
		fits = j.atLeast(length, len(fixed))
	}
	for i, class := range fixed {
		character := j.declare(variable{name: fmt.Sprintf("%s character %03d", j.name(sc, call.Args[0]), i), kind: opaque})
		fits = fits.And(j.Where(character.name, characters(class)...))
	}
	v.law = j.holds(v).Implies(fits)
	return j.holds(v)
}

// characters returns those that an item of a mask stands for.
func characters(class rune) []sets.Span {
	digits := sets.Span{From: unit('0').From, To: unit('9').To}
	capitals := sets.Span{From: unit('A').From, To: unit('Z').To}
	switch class {
	case '#':
		return []sets.Span{digits}
	case '@':
		return []sets.Span{capitals}
	case '%':
		return []sets.Span{digits, capitals}
	}
	return []sets.Span{unit(int(class))}
}
