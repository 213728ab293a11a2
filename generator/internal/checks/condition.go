package checks

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/ahbgen/ahbgen/generator/internal/emit"
	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/wording"
)

// A condition holds the names of what a Use has been compiled to. A function that it lacks has none.
type condition struct {
	when, check string
	descriptor  string
	tallies     []string // that it reads
}

// condition compiles a Use, unless an equal one has been compiled before, in this edition or another.
func (w *writer) condition(use *spec.Use) *condition {
	if c, known := w.compiled[use]; known {
		w.tallies.read = append(w.tallies.read, c.tallies...)
		return c
	}
	def := use.Condition
	signature := fmt.Sprintf("%q %v %v %v %v %v %t %t %q", def.Key, use.When, use.Check, use.Doubt, def.Says, def.Because, def.SenderOnly, def.Open, def.OpenText)
	if use.Means != nil {
		signature += emit.Text(w.logic(use.Means, whole))
	}
	c, known := w.bySignature[signature]
	if !known {
		c = &condition{}
		w.bySignature[signature] = c
		c.tallies = w.tallies.readBy(func() {
			w.conditions.intern(signature, func() declaration { return w.declareCondition(c, use) })
		})
	}
	w.tallies.read = append(w.tallies.read, c.tallies...)
	w.compiled[use] = c
	return c
}

func (w *writer) declareCondition(c *condition, use *spec.Use) declaration {
	def := use.Condition
	base := "key" + emit.Camel(def.Key)
	if len(def.Uses) > 1 {
		base += "In" + emit.PathName(groupOf(use.Place))
	}
	switch {
	case use.Lapsed:
		base += "Lapsed"
	case use.Check == nil && (def.Check != "" || def.Times != ""):
		base += "Applies"
	}
	c.descriptor = w.names.Claim(base, w.editionSuffix(), "At"+emit.Camel(use.Place.Label))
	suffix := strings.TrimPrefix(c.descriptor, "key")

	code := jen.Null()
	declare := func(name, source, doubt string, result *jen.Statement) string {
		if result == nil {
			return ""
		}
		signature := emit.Text(w.conditionFunc("f", def.Key, source, doubt, result))
		if w.functionNames[signature] == "" {
			w.functionNames[signature] = name + suffix
			code.Add(w.conditionFunc(name+suffix, def.Key, source, doubt, result))
		}
		return w.functionNames[signature]
	}
	var doubt string
	if use.Doubt != nil {
		doubt = declare("doubt", "is in doubt if "+def.Doubt, "", w.expr(use.Doubt))
	}
	when, check := w.bodies(use)
	c.when = declare("when", whenSource(use), doubt, when)
	c.check = declare("check", cmp.Or(def.Check, def.Means, timesSource(def), whenSource(use)), doubt, check)
	code.Var().Id(c.descriptor).Op("=").Add(w.pkg.AHB("Condition")).Add(emit.Lines(w.descriptor(c, use)...))
	return declaration{c.descriptor, code}
}

func (w *writer) editionSuffix() string {
	if w.edition == w.editionsByRank()[0] {
		return ""
	}
	return "Of" + emit.Camel(w.edition.Name)
}

func timesSource(def *spec.Condition) string {
	if def.Times == "" {
		return ""
	}
	text := "times " + def.Times
	for _, part := range [][2]string{{" per ", def.Per}, {" for each ", def.Each}, {", matching ", def.Match}} {
		if part[1] != "" {
			text += part[0] + part[1]
		}
	}
	return text
}

func whenSource(use *spec.Use) string {
	def := use.Condition
	switch {
	case use.Lapsed:
		return "drops out unless " + def.If
	case def.Each != "":
		return "is due for each " + def.Each
	case def.SenderOnly || def.IsHint:
		return "is known only to the sender."
	case def.Open && def.OpenText == "":
		return "is open."
	case def.Open:
		return "is open: " + def.OpenText
	}
	return cmp.Or(def.When, def.If)
}

// bodies compiles the two halves of a condition. Each may be nil.
func (w *writer) bodies(use *spec.Use) (when, check *jen.Statement) {
	def := use.Condition
	switch {
	case def.SenderOnly || def.IsHint:
		return w.pkg.Calc("Unknown"), nil
	case def.Open && !def.LeavesPresenceOpen():
		return nil, scope("Open").Call(jen.Lit(def.Key))
	case def.Open:
		return scope("Open").Call(jen.Lit(def.Key)), nil
	case use.Means != nil:
		if parts, ok := partsOf(use.Means); ok {
			return nil, w.remembered(def.Key, w.logic(use.Means, whole), parts...)
		}
		return nil, w.logic(use.Means, whole)
	}
	if use.When != nil {
		when = w.remembered(def.Key, w.expr(use.When), use.When)
	}
	if use.Check != nil {
		check = w.remembered(def.Key, w.expr(use.Check), use.Check)
	}
	return when, check
}

func (w *writer) conditionFunc(name, key, source, doubt string, result *jen.Statement) jen.Code {
	var body []jen.Code
	if doubt != "" {
		body = append(body, jen.If(scope("Doubts").Call(jen.Id(doubt))).Block(jen.Return(w.pkg.Calc("Unknown"))))
	}
	return emit.Doc("[" + key + "] " + source).Line().Add(w.predicate(name, append(body, jen.Return(result))...)).Line().Line()
}

func (w *writer) descriptor(c *condition, use *spec.Use) emit.Fields {
	fields := emit.Fields{}.Text("Key", use.Condition.Key)
	if c.when != "" {
		fields = fields.Set("When", jen.Id(c.when)).Set("Because", w.longWords(wording.Because(use))).
			Set("Since", w.phrase(wording.Since(use))).Flag("Lapsed", use.Lapsed).
			Flag("Decides", !contains(use.When, is[spec.AtHand]) && (!use.Premise || use.Condition.Each != ""))
	}
	if c.check != "" {
		fields = fields.Set("Check", jen.Id(c.check)).Set("Must", w.phrase(wording.Must(use))).Text("APERAK", aperakOf(use)).
			Set("Unmet", w.unmet(wording.Partner(w.spec, use))).
			Flag("Partners", use.Condition.Each != "" && use.Condition.When == "" && !use.Premise)
	}
	if c.check != "" && use.Check != nil {
		if list := wording.List(use.Check); list != nil {
			fields = fields.Set("List", jen.Func().Add(w.scopeParams()).Add(w.pkg.Calc("Text")).Block(jen.Return(w.expr(list))))
		}
	}
	if use.Means != nil {
		fields = fields.Set("Means", w.logicLiteral(use.Means))
	}
	reads := w.valuesRead(use.When, use.Check)
	for _, ref := range reads {
		if w.spec.Streams(ref) {
			w.traced = append(w.traced, ref)
		}
	}
	return fields.Set("Reads", w.pathList(reads))
}
