package diff

import (
	"slices"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/internal/worlds"
)

// compareRules compares the rules in prose about an item. They are paired by name, or else by what they check.
func (c *comparison) compareRules(items itemPair) {
	before, after := c.before.rulesAt(items.before), c.after.rulesAt(items.after)
	sameName := func(a, b *spec.Rule) bool { return a.Name == b.Name }
	sameCheck := func(a, b *spec.Rule) (same bool) {
		c.space.Answer(func() { same = c.before.borrowing.Broken(a) == c.after.judge.Broken(b) })
		return same
	}
	for _, match := range align(before, after, sameName, sameCheck) {
		for _, pid := range c.common {
			old, current := applying(at(before, match[0]), pid), applying(at(after, match[1]), pid)
			if (old != nil || current != nil) && c.before.judge.Uses(items.before, pid) && c.after.judge.Uses(items.after, pid) {
				c.compareRule(items, pid, old, current)
			}
		}
	}
}

func (v *version) rulesAt(item worlds.Item) []*spec.Rule {
	return filter(v.Spec.Rules, func(rule *spec.Rule) bool { return rule.Node == item.Node && rule.Element == item.Element })
}

// applying returns the rule if it holds for the PID, and else nil.
func applying(rule *spec.Rule, pid string) *spec.Rule {
	if rule == nil || pid != anyPID && len(rule.PIDs) > 0 && !slices.Contains(rule.PIDs, pid) {
		return nil
	}
	return rule
}

func (c *comparison) compareRule(items itemPair, pid string, before, after *spec.Rule) {
	change := Change{Kind: "rule", PIDs: []string{pid}, Old: c.ruleText(before), New: c.ruleText(after)}
	c.judged(items.after, change, func(change *Change) bool {
		moved := c.shiftOf(pid, c.ruleStance(items.before, before, true), c.ruleStance(items.after, after, true))
		if change.Effect = moved.effect(); change.Effect != None {
			var statements []Statement
			statements, change.Meanings = c.explain(moved, items.after, termPair{c.before.borrowing.RuleTerms(before), c.after.judge.RuleTerms(after)})
			change.tell(statements...)
			return true
		}
		old := c.ruleStance(items.before, before, false)(c.before.borrowing)
		current := c.ruleStance(items.after, after, false)(c.after.judge)
		change.Example = c.ruleRemark(before, after, c.differ(old, current, pid))
		return change.Example != ""
	})
}

// ruleStance treats a rule, which may be nil, like a cell that checks a value.
func (c *comparison) ruleStance(item worlds.Item, rule *spec.Rule, errorsOnly bool) func(*worlds.Judge) stance {
	return func(judge *worlds.Judge) stance {
		demand := worlds.Demand{Required: c.space.None, Forbidden: c.space.None, Wrong: c.space.None}
		if rule != nil && (rule.Severity == "error" || !errorsOnly) {
			demand.Wrong = judge.Broken(rule)
		}
		return stance{judge, item, demand}
	}
}

// ruleRemark says what changed in a rule without changing a verdict.
func (c *comparison) ruleRemark(before, after *spec.Rule, differs bool) string {
	switch {
	case before == nil && after.Severity != "error":
		return c.Sentence(ruleWarns, after.Name)
	case before == nil:
		return c.Sentence(ruleIdle, after.Name)
	case after == nil:
		return c.Sentence(ruleGone, before.Name)
	case differs || before.Severity != after.Severity:
		return c.Sentence(ruleChanged, after.Name)
	case before.Name != after.Name:
		return c.Sentence(ruleRenamed, before.Name, after.Name)
	}
	return ""
}

func (c *comparison) ruleText(rule *spec.Rule) string {
	if rule == nil {
		return ""
	}
	text := rule.Name + ": " + rule.CheckText
	if rule.WhenText != "" {
		text = c.Say(ruleWhen, text, rule.WhenText)
	}
	if rule.DoubtText != "" {
		text = c.Say(ruleDoubt, text, rule.DoubtText)
	}
	if rule.Severity != "error" {
		text += " (" + rule.Severity + ")"
	}
	return text
}
