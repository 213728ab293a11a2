package checks

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/ahbgen/ahbgen/generator/internal/emit"
	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/wording"
)

// writeGuide writes the MIG as a table.
func (w *writer) writeGuide() {
	f := w.pkg.File("mig.go")
	f.Add(emit.Doc("The segments and groups of the MIG, in its order."))
	f.Const().DefsFunc(func(g *jen.Group) {
		g.Id(w.nodeNames[0]).Add(w.pkg.MIG("NodeID")).Op("=").Iota()
		for _, name := range w.nodeNames[1:] {
			g.Id(name)
		}
	})
	f.Line()

	rows := []jen.Code{jen.Id(w.nodeNames[0]).Op(":").Values()}
	for _, n := range w.spec.Nodes[1:] {
		rows = append(rows, w.node(n).Op(":").Add(w.nodeLiteral(n)))
	}
	f.Var().Id("nodes").Op("=").Index().Add(w.pkg.MIG("Node")).Add(emit.Lines(rows...))
}

func (w *writer) nodeLiteral(n *spec.Node) jen.Code {
	place := emit.Fields{}.Text("Path", n.Path).Text("Label", n.Label)
	if n.Parent != w.spec.Root {
		place = place.Set("Parent", w.node(n.Parent))
	}
	place = place.Text("Counter", n.Counter).Flag("Required", n.Required()).
		Int("Max", min(n.Max, math.MaxInt32)).Int("StandardMax", min(n.StandardMax, math.MaxInt32)).Flag("Streamed", n.Streamed).
		Flag("Waits", n.Waits()).Flag("Transaction", slices.ContainsFunc(w.spec.Transactions, func(t *spec.Transaction) bool { return t.Group == n })).
		Flag("Doubtful", w.spec.Doubts.Cover("", n, nil, ""))

	name := wording.Name(n.Names, n.Name)
	lines := emit.Fields{jen.List(place...)}.Set("Name", w.words(name)).Set("Called", w.called(wording.NodeName(n), name))
	if n.Parent == w.spec.Root || n != n.Parent.Opener() { // a group has the tests of its first segment
		lines = lines.Set("Tests", w.tests(n.Discriminator.Tests)).Flag("Fallback", n.Discriminator.Fallback)
	}
	if values := n.Values(); len(values) > 0 {
		fields := make([]jen.Code, len(values))
		for i, e := range values {
			fields[i] = w.fieldLiteral(e)
		}
		lines = lines.Set("Fields", jen.Index().Add(w.pkg.MIG("Field")).Add(emit.Lines(fields...)))
	}
	return emit.Lines(lines...)
}

func (w *writer) tests(tests []spec.PlaceTest) *jen.Statement {
	var literals []jen.Code
	for _, test := range tests {
		fields := emit.Fields{}.Int("Position", test.Index+1).Int("Component", test.Component+1)
		literals = append(literals, jen.Values(fields.Strings("Codes", test.Codes).Flag("Absent", test.Absent)...))
	}
	return emit.Slice(w.pkg.MIG("Test"), literals)
}

func (w *writer) fieldLiteral(e *spec.Element) jen.Code {
	name := wording.Name(e.First.Names, e.Name)
	fields := emit.Fields{}.Set("Slot", w.slot(e)).Text("ID", strings.TrimPrefix(e.Path, e.Segment.Path+".")).Int("Position", e.Index+1)
	if e.Composite != nil {
		fields = fields.Int("Component", e.Component+1)
	}
	fields = fields.Text("Format", formatOf(e).String()).Set("Kind", w.kindOf(e)).Set("Need", w.needOf(e)).
		Flag("Qualifier", slices.Contains(e.Segment.Qualifiers, e)).Flag("Repeat", e.First != e).Flag("Open", e.Open && len(e.Codes) > 0).Flag("Free", e.Free).
		Flag("Doubtful", w.spec.Doubts.Cover("", e.Segment, e, "")).Set("Name", w.words(name)).Set("Called", w.called(wording.ElementName(e), name))
	if len(e.Codes) > 0 {
		codes := make([]jen.Code, len(e.Codes))
		for i, code := range e.Codes {
			codes[i] = jen.Values(emit.Fields{}.Text("Value", code.Value).Text("Name", code.Name)...)
		}
		fields = fields.Set("Codes", jen.Index().Add(w.pkg.MIG("Code")).Add(emit.Lines(codes...)))
	}
	return jen.Values(fields...)
}

// called returns the literal of what sentences call a thing, in the languages in which that is not its name.
func (w *writer) called(called, name spec.Words) *jen.Statement {
	if called.English == name.English {
		called.English = ""
	}
	if called.German == name.German {
		called.German = ""
	}
	return w.words(called)
}

func formatOf(e *spec.Element) grammar.ValueFormat { return cmp.Or(e.Format, e.StandardFormat) }

func (w *writer) kindOf(e *spec.Element) *jen.Statement {
	switch {
	case e.Type == spec.Number:
		return w.pkg.MIG("KindNumber")
	case e.Type == spec.Date:
		return w.pkg.MIG("KindDate")
	case slices.ContainsFunc(e.Segment.Values(), func(date *spec.Element) bool { return date.DateFormat == e }):
		return w.pkg.MIG("KindDateFormat")
	}
	return nil
}

func (w *writer) needOf(e *spec.Element) *jen.Statement {
	switch {
	case !e.Required():
		return nil
	case e.Composite != nil && !e.Composite.Required():
		return w.pkg.MIG("WithComposite")
	}
	return w.pkg.MIG("Required")
}
