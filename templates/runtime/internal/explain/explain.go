// Package explain turns the checker's objections and the matcher's misfits into findings.
// It runs only for a finding that someone will see, and goes through the cell again to find the conditions to blame.
package explain

import (
	"bytes"
	"cmp"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calendar"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/check"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/eval"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/fault"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/lang"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

// An Explainer words findings about what a store holds.
type Explainer struct {
	*fault.List
	// Trace and Role are those of the caller's options.
	Trace bool
	Role  edifact.Role
	// Hint goes with each finding that has none of its own.
	Hint string

	store *store.Store
	scope *eval.Scope
	world *eval.World
	samples
	memory
}

// New returns an explainer that adds to a list.
func New(s *store.Store, scope *eval.Scope, world *eval.World, list *fault.List) *Explainer {
	return &Explainer{List: list, store: s, scope: scope, world: world}
}

// Object implements [check.Sink].
func (e *Explainer) Object(o *check.Objection) {
	severity := o.Severity
	// The receiver must ignore forbidden data.
	if e.Role == edifact.Receiver && severity == edifact.Error && (o.Kind == check.Forbidden || o.Kind == check.UnusedPlace) {
		severity = edifact.Warning
	}
	if e.Count(severity, o.RuleName()) {
		f := e.word(&subject{o, &e.store.Items[o.Node.ID]})
		f.Hint = cmp.Or(f.Hint, e.Hint)
		if o.Doubtful {
			e.remark(&f, fault.UncertainSource)
		}
		e.Add(severity, f)
	}
}

// remark adds words to the end of a finding's sentence.
func (e *Explainer) remark(f *edifact.Finding, words lang.Words) {
	f.Text = strings.TrimSuffix(f.Text, ".") + e.Word(words) + "."
}

// A subject is an objection with its item.
type subject struct {
	*check.Objection
	item *store.Item
}

func (e *Explainer) word(s *subject) edifact.Finding {
	if s.Severity == edifact.Undecided && s.Kind != check.UnknownFormat && (s.Rule == nil || s.Rule.Severity != edifact.Undecided) {
		return e.undecided(s)
	}
	switch s.Kind {
	case check.Missing:
		return e.missing(s)
	case check.Forbidden:
		return e.forbidden(s)
	case check.UnusedPlace:
		return e.unusedPlace(s.item)
	case check.WrongRepeat:
		return e.wrongRepeat(s)
	case check.WrongCount:
		return e.wrongTimes(s)
	case check.Malformed:
		return e.malformed(s)
	case check.UnknownFormat:
		return e.New(&fault.UnknownFormat, e.spot(s), e.name(s), e.shown(s), lang.Quote(s.item.Bytes(s.Field.DateFormat.Index)))
	case check.WrongValue, check.WrongCode:
		return e.wrongValue(s)
	case check.Unlisted:
		return e.New(&fault.Unlisted, e.spot(s), e.name(s), e.shown(s))
	case check.TooSeldom, check.TooOften:
		return e.wrongCount(s)
	}
	return e.brokenRule(s)
}

// shown returns a field's value for a sentence, in the form of its language. A time in UTC comes with the German time that it stands for.
func (e *Explainer) shown(s *subject) string {
	f, written := s.Field, s.item.Bytes(s.Field.Index)
	switch {
	case f.Reading == mig.AsNumber && s.item.IsUsable(f.Index):
		return e.Amount(scan.Decode(written))
	case f.DateFormat == nil || !s.item.Date(f.Index).Known():
		return lang.Quote(written)
	}
	date := e.Written(written, calendar.FormatOf(s.item.Bytes(f.DateFormat.Index)).Pattern)
	if bytes.ContainsAny(written, "+-") {
		return e.Say(fault.GermanTime, date, e.Time(calendar.Text(s.item.Date(f.Index).At())))
	}
	return date
}

func (e *Explainer) spot(s *subject) fault.Spot {
	switch {
	case s.Field != nil:
		return AtField(s.item, s.Field.Field)
	case s.Kind == check.Missing:
		return e.atGap(s.Node)
	case s.Within != nil:
		at := At(&e.store.Items[s.Within.ID])
		at.Tag, at.Rule = s.Node.Tag, s.Node.Path
		return at
	}
	return At(s.item)
}

// judged words a finding that comes from a cell, and cites that.
func (e *Explainer) judged(s *subject, kind *fault.Kind, v view, args ...string) edifact.Finding {
	f := e.New(kind, e.spot(s), args...)
	if e.cite(&f, s.Cell, v); s.Severity == edifact.Warning && !s.Doubtful {
		e.remark(&f, fault.InDoubt)
	}
	return f
}

// undecided words an objection that waits for an answer.
func (e *Explainer) undecided(s *subject) edifact.Finding {
	kind, v := &fault.MayBeAllowed, viewPresence
	switch s.Kind {
	case check.Missing:
		kind = &fault.MayBeRequired
	case check.WrongRepeat:
		v = viewWhole
	case check.WrongValue, check.WrongCode:
		kind, v = &fault.MayBeRight, viewWhole
	case check.TooSeldom, check.TooOften:
		kind = &fault.MayBeRight
	}
	question, _ := e.scope.Question()
	f := e.New(kind, e.spot(s))
	if e.cite(&f, s.Cell, v); s.Rule != nil {
		f.Rule, f.Conditions = s.Rule.Name, slices.Clone(s.Rule.Keys)
	}
	var cause string
	if fact := question.Fact; fact == nil {
		cause = e.Say(fault.OpenCondition, question.Open)
	} else {
		asked := f.Value
		if string(question.Subject) != asked {
			asked = question.Subject.Decode()
		}
		f.Needs = edifact.Need{Fact: fact.Name, Subject: asked, Name: e.Word(fact.Words)}
		cause, f.Hint = e.Say(fault.UnknownFact, e.question(fact, asked)), e.howToSupply(fact)
	}
	value := lang.QuoteText(f.Value)
	if s.Field != nil && (s.Field.Reading == mig.AsNumber || s.Field.Reading == mig.AsDate) {
		value = e.shown(s)
	}
	f.Text = e.Say(kind.Words, e.name(s), cause, value)
	return f
}

func (e *Explainer) question(fact *eval.Fact, subject string) string {
	var first, second string
	if before, after, found := strings.Cut(subject, "/"); found {
		first, second = lang.QuoteText(before), lang.QuoteText(after)
	}
	return e.Say(fact.Asks.Or(fault.Question), lang.QuoteText(subject), first, second, e.Word(fact.Words))
}
