package explain

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/ahb"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/check"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/fault"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/lang"
)

func (e *Explainer) missing(s *subject) edifact.Finding {
	kind, why := &fault.Missing, ""
	if s.ByGuide {
		kind = &fault.MissingByGuide
	}
	if !s.ByGuide || s.Field == nil {
		why = e.whyRequired(s.Cell)
	}
	return e.judged(s, kind, viewPresence, e.name(s), why)
}

func (e *Explainer) forbidden(s *subject) edifact.Finding {
	if s.Cell == nil {
		return e.judged(s, &fault.NotInPID, viewPresence, e.name(s), e.world.PID)
	}
	if cases := e.onlyIf(s.Cell, viewPresence); cases != "" {
		return e.judged(s, &fault.OnlyIf, viewPresence, e.name(s), cases)
	}
	return e.judged(s, &fault.LeaveOut, viewPresence, e.name(s))
}

// wrongValue words a value or code that fails its cell: by the check that it fails, or else by the cases that allow it.
func (e *Explainer) wrongValue(s *subject) edifact.Finding {
	if s.Cell == nil {
		return e.New(&fault.CodeInPID, e.spot(s), e.name(s), e.shown(s), e.world.PID, e.codesToOffer(s.Field))
	}
	kind := fault.MustBe
	demand, reply := e.wordShortfall(s.Cell, e.outlineOf(s.Cell).logic)
	if reply == "" {
		if cases := e.onlyIf(s.Cell, viewWhen); cases != "" {
			kind, demand = fault.ValueIf, cases
		}
	}
	if list := e.listWithout(s); list != nil {
		kind, demand = fault.NotInList, lang.Quote(list)
	}
	kind.Reply = fault.ValueReply(reply, s.Field.Number(), len(s.Field.Codes) > 0, s.Field.DateFormat != nil)
	if s.Kind == check.WrongCode {
		kind.Code = edifact.CodeCode
	}
	return e.judged(s, &kind, viewWhole, e.name(s), e.shown(s), demand)
}

// listWithout returns the name of a list that the cell looks the value up in, if the list lacks it.
func (e *Explainer) listWithout(s *subject) calc.Text {
	for _, c := range e.outlineOf(s.Cell).leaves {
		if c.List == nil || e.rulesOut(c) || c.Check(e.scope) != calc.False {
			continue
		}
		if list := c.List(e.scope); e.scope.Lists().Listed(list, s.item.Bytes(s.Field.Index)) == calc.False {
			return list
		}
	}
	return nil
}

// codesToOffer words the codes that would be right or, where the message allows none, the first of the PID.
func (e *Explainer) codesToOffer(f *check.FieldUse) string {
	codes := f.PossibleCodes(e.scope)
	if used := f.UsedCodes(); len(codes) == 0 && len(used) > 0 {
		codes = used[:1]
	}
	return e.Alternatives(codes)
}

// wordShortfall returns what follows "must" for an item that fails its cell. The reply is empty if no check is to blame.
func (e *Explainer) wordShortfall(cell *ahb.Cell, l ahb.Logic) (demand, reply string) {
	s := e.shortfallOf(l)
	if len(s.demands) == 0 {
		return e.Say(fault.Meet, cell.Text), ""
	}
	demand, ok := e.Contract(s.demands, 2)
	if !ok {
		demand = strings.Join(s.demands, e.Word(fault.OrElse))
	}
	return demand + e.because(s.reasons), cmp.Or(s.reply, fault.ReplyClearing)
}

// wrongRepeat words an instance that fails a check in its node's cell: one too many, or one with a wrong time.
func (e *Explainer) wrongRepeat(s *subject) edifact.Finding {
	kind := fault.NodeMust
	demand, reply := e.wordShortfall(s.Cell, e.outlineOf(s.Cell).logic)
	if reply == fault.NodeTime.Reply {
		kind = fault.NodeTime
	}
	kind.Reply = cmp.Or(reply, kind.Reply)
	return e.judged(s, &kind, viewWhole, e.name(s), demand)
}

// wrongTimes words a node that comes too seldom or too often.
func (e *Explainer) wrongTimes(s *subject) edifact.Finding {
	count, kind := s.Cell.Count, &fault.NodeTooSeldom
	if count.Surplus != nil && count.Surplus(e.scope) == calc.True {
		kind = &fault.NodeTooOften
	}
	var failed ahb.AnyOf
	for _, clause := range count.Clauses {
		if clause.If != nil && clause.Holds(e.scope) == calc.False {
			failed = append(failed, clause.If)
		}
	}
	demand, _ := e.wordShortfall(s.Cell, failed)
	return e.judged(s, kind, viewPresence, e.name(s), demand+e.unmet(failed))
}

// unmet names a partner for which a count is wrong, if there is one.
func (e *Explainer) unmet(l ahb.Logic) string {
	for _, c := range appendLeaves(nil, l) {
		if c.Unmet.Values == nil || e.rulesOut(c) || c.Check(e.scope) != calc.False {
			continue
		}
		for _, key := range c.Unmet.Values(e.scope, e.Speaker) {
			if key != calc.NotShown {
				return e.Say(fault.Unmet, e.Say(c.Unmet.Words, key))
			}
		}
	}
	return ""
}

// wrongCount words a code that occurs too seldom, or in the segment at hand once too often.
func (e *Explainer) wrongCount(s *subject) edifact.Finding {
	kind, limit := &fault.CodeAtMost, s.Package.Max
	switch {
	case s.Kind == check.TooSeldom && s.Package.Min == 1:
		kind = &fault.CodeNever
	case s.Kind == check.TooSeldom:
		kind, limit = &fault.CodeDue, s.Package.Min
	case limit == 1:
		kind = &fault.CodeOnce
	}
	return e.judged(s, kind, viewPresence, e.name(s), s.Field.Codes[s.Code].Value, strconv.Itoa(limit))
}

func (e *Explainer) brokenRule(s *subject) edifact.Finding {
	rule, args := s.Rule, append(make([]string, 0, 3), e.name(s))
	kind, should := fault.NodeMust, fault.NodeShould
	if s.Field != nil {
		kind, should, args = fault.MustBe, fault.ShouldBe, append(args, e.shown(s))
	}
	if s.Severity != edifact.Error {
		kind = should
	}
	kind.Code, kind.Rule, kind.Reply = rule.Code, rule.Name, fault.RuleReply(rule.APERAK, rule.Code)
	switch {
	case rule.Says.Values != nil:
		kind.Words, args = rule.Says.Words, rule.Says.Values(e.scope, e.Speaker)
	case rule.Says.Words != lang.Words{}:
		kind.Words, args = rule.Says.Words, args[1:]
	default:
		args = append(args, e.phrase(rule.Must))
	}
	f := e.New(&kind, e.spot(s), args...)
	f.Conditions = slices.Clone(rule.Keys)
	return f
}
