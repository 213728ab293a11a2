package engine

import (
	"slices"
	"strconv"
	"strings"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
)

// The functions of this file word the findings about groups and segments. Their callers have counted them.

// addJudged delivers a finding whose severity came from object. An undecided one gets its own
// sentence, from words with the name as {0}, the open question as {1} and the value as {2}.
func (r *run) addJudged(severity edifact.Severity, f edifact.Finding, undecided Words, name string) {
	switch severity {
	case edifact.Undecided:
		var cause string
		if fact := r.question.fact; fact != nil {
			subject := f.Value
			if asked := r.bytes(&r.question.subject); string(asked) != subject {
				subject = scan.Decode(asked)
			}
			cause, f.Hint = r.say(sayUnknownFact, r.word(fact.Words), quoteText(subject)), r.say(saySupplyFact, fact.Name)
		} else {
			cause = r.say(sayOpenCondition, r.question.open)
		}
		f.Code, f.Text = edifact.CodeFact, r.say(undecided, name, cause, quoteText(f.Value))
	case edifact.Warning:
		f.Text = strings.TrimSuffix(f.Text, ".") + r.word(sayInDoubt) + "."
	default:
		if f.Code == edifact.CodeNotAllowed {
			severity = r.forSurplus(severity)
		}
	}
	r.add(severity, f)
}

func (r *run) reportMissing(severity edifact.Severity, n *node, cell *Cell) {
	var at spot
	if before := r.segmentBefore(n); before != nil {
		at = before.spot()
		at.from = at.to
	} else {
		at = r.items[n.parent.id].spot() // a group that lacks its opener
		at.to, at.number = 0, at.number-1
	}
	at.tag = n.tag
	f := r.findingAt(at, edifact.CodeMissing, n.Path)
	r.cite(&f, cell, viewPresence)
	f.Text, f.Reply = r.say(sayMissing, r.nodeName(n), r.whyRequired(cell)), r.missingReply(n.required)
	r.addJudged(severity, f, sayMayBeRequired, r.nodeName(n))
}

// missingReply blames the syntax check for what the MIG requires, and the handbook's check for the rest.
func (r *run) missingReply(byGuide bool) edifact.Reply {
	if byGuide {
		return r.reply("13")
	}
	return r.reply("Z29")
}

func (r *run) reportForbidden(severity edifact.Severity, it *Item, cell *Cell) {
	f := r.findingAt(it.spot(), edifact.CodeNotAllowed, it.node.Path)
	r.wordForbidden(&f, r.nodeName(it.node), cell)
	r.addJudged(severity, f, sayMayBeAllowed, r.nodeName(it.node))
}

func (r *run) wordForbidden(f *edifact.Finding, name string, cell *Cell) {
	f.Reply = r.reply(replyIgnored)
	if cell == nil {
		f.Text = r.say(sayNotInPID, name, r.pid)
		return
	}
	r.cite(f, cell, viewPresence)
	f.Text = r.say(sayLeaveOut, name)
	if cases := r.onlyIf(cell, viewPresence); cases != "" {
		f.Text = r.say(sayOnlyIf, name, cases)
	}
}

func (r *run) reportTooMany(n *node, segment *scan.Segment) {
	f := r.findingAt(r.spotOf(segment), edifact.CodeTooMany, n.Path)
	f.Reply = r.reply("35")
	if n.isGroup() {
		f.Reply = r.reply("36")
	}
	switch {
	case r.seen[n.id].count < n.max:
		kind, _, _ := strings.Cut(n.Label, "+")
		f.Text = r.say(sayTooManyInAll, kind, strconv.Itoa(n.StandardMax))
	case n.Max == 1:
		f.Text = r.say(sayOnlyOnce, r.nodeName(n))
	default:
		f.Text = r.say(sayTooOften, r.nodeName(n), strconv.Itoa(n.Max))
	}
	r.add(edifact.Error, f)
}

// reportRepeat reports an instance that fails a check in its node's cell, such as a repetition key.
func (r *run) reportRepeat(severity edifact.Severity, it *Item, cell *Cell) {
	f := r.findingAt(it.spot(), edifact.CodeTooMany, it.node.Path)
	r.cite(&f, cell, viewWhole)
	demand, _ := r.wordShortfall(cell)
	f.Text, f.Reply = r.say(sayNodeMust, r.nodeName(it.node), demand), r.reply("Z40")
	r.addJudged(severity, f, sayMayBeAllowed, r.nodeName(it.node))
}

// wordShortfall returns what follows "must" for an item that fails its cell. The reply is empty if no check is to blame.
func (r *run) wordShortfall(cell *Cell) (demand, reply string) {
	s := r.shortfallOf(cell.logic())
	if len(s.demands) == 0 {
		return r.say(sayMeet, cell.Text), ""
	}
	demand, ok := r.contract(s.demands, 2)
	if !ok {
		demand = strings.Join(s.demands, r.word(sayOrElse))
	}
	return demand + r.because(s.reasons), s.reply
}

func (r *run) reportRule(severity edifact.Severity, it *Item, about *field, rule *Rule) {
	f := r.findingAt(it.spot(), rule.Code, rule.Name)
	name, must, should := r.nodeName(it.node), sayNodeMust, sayNodeShould
	args := []string{name}
	if about != nil {
		f = r.fieldFinding(it, about, rule.Code)
		name, must, should = r.fieldName(about), sayMustBe, sayShouldBe
		args = []string{name, r.shown(it, about)}
	}
	f.Rule, f.Conditions, f.Reply = rule.Name, slices.Clone(rule.Keys), r.reply(rule.replyCode())
	switch {
	case r.asked && severity != rule.Severity && severity == edifact.Undecided:
		r.addJudged(severity, f, sayMayBeAllowed, name)
		return
	case rule.Says.Words != Words{}:
		f.Text = r.phrase(rule.Says)
	case severity == edifact.Error:
		f.Text = r.say(must, append(args, r.phrase(rule.Must))...)
	default:
		f.Text = r.say(should, append(args, r.phrase(rule.Must))...)
	}
	r.add(severity, f)
}
