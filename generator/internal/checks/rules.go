package checks

import (
	"slices"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/ahbgen/ahbgen/generator/internal/emit"
	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/wording"
)

// writeRules writes the rules in prose, and reports whether there are any.
func (w *writer) writeRules() bool {
	var rules []jen.Code
	for _, rule := range w.spec.Rules {
		read := w.tallies.readBy(func() { rules = append(rules, emit.Lines(w.ruleFields(rule)...)) })
		w.tallies.addReaders(read, rule.PIDs...)
	}
	if rules == nil {
		return false
	}
	f := w.pkg.File("rules.go")
	f.Add(emit.Doc("rules are the demands that BDEW states in prose."))
	f.Var().Id("rules").Op("=").Index().Add(w.pkg.AHB("Rule")).Add(emit.Lines(rules...))
	return true
}

func (w *writer) ruleFields(rule *spec.Rule) emit.Fields {
	item := rule.Node.Path
	if rule.Element != nil {
		item = rule.Element.Path
	}
	looksUp := func(e spec.Expr) bool { return contains(e, is[spec.Other]) }
	fields := emit.Fields{}.Text("Name", rule.Name).Text("Item", item).Text("PIDs", strings.Join(rule.PIDs, " ")).
		Flag("NeedsLedger", slices.ContainsFunc([]spec.Expr{rule.When, rule.Check, rule.Doubt}, looksUp)).
		Set("Severity", w.pkg.Edifact(emit.Camel(rule.Severity))).Set("Code", w.pkg.Edifact("Code"+emit.Camel(rule.Code))).
		Strings("Keys", rule.Keys).Text("APERAK", rule.APERAK)

	if rule.APERAK != "" {
		fields = fields.Set("Reads", w.pathList(w.valuesRead(rule.Check)))
	}
	if rule.When != nil {
		when := jen.Func().Add(w.scopeParams()).Bool().Block(emit.Doc(rule.WhenText), jen.Return(w.certainly(rule.When, true, false)))
		fields = fields.Set("When", when)
	}
	fields = fields.Set("Check", w.predicate("", emit.Doc(rule.CheckText), jen.Return(w.remembered(rule.Name, w.expr(rule.Check), rule.Check))))
	if rule.Doubt != nil {
		fields = fields.Set("Doubt", w.predicate("", emit.Doc(rule.DoubtText), jen.Return(w.expr(rule.Doubt))))
	}
	if sentence := w.phrase(wording.Sentence(rule)); sentence != nil {
		return fields.Set("Says", sentence)
	}
	return fields.Set("Must", w.phrase(wording.Check(rule.Check)))
}
