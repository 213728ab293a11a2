package checks

import (
	"cmp"
	"slices"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/ahbgen/ahbgen/generator/internal/emit"
	"github.com/ahbgen/ahbgen/generator/internal/wording"
	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec"
)

// writeGuide writes the MIG as a table.
func (w *writer) writeGuide() {
	f := w.pkg.File("mig.go")
	f.Add(emit.Doc("The segments and groups of the MIG, in its order."))
	f.Const().DefsFunc(func(g *jen.Group) {
		g.Id(w.nodeNames[0]).Add(w.pkg.Engine("NodeID")).Op("=").Iota()
		for _, name := range w.nodeNames[1:] {
			g.Id(name)
		}
	})
	f.Line()

	lookingAhead := w.nodesLookingAhead()
	rows := []jen.Code{jen.Id(w.nodeNames[0]).Op(":").Values()}
	for _, n := range w.spec.Nodes[1:] {
		rows = append(rows, w.node(n).Op(":").Add(w.nodeLiteral(n, lookingAhead[n])))
	}
	f.Var().Id("nodes").Op("=").Index().Add(w.pkg.Engine("Node")).Add(emit.Lines(rows...))
}

func (w *writer) nodeLiteral(n *spec.Node, looksAhead bool) jen.Code {
	place := emit.Fields{}.Text("Path", n.Path).Text("Label", n.Label)
	if n.Parent != w.spec.Root {
		place = place.Set("Parent", w.node(n.Parent))
	}
	place = place.Text("Counter", n.Counter).Flag("Required", n.Required()).
		Int("Max", n.Max).Int("StandardMax", n.StandardMax).Flag("LooksAhead", looksAhead)

	lines := emit.Fields{jen.List(place...)}.Set("Name", w.words(wording.Name(n.Names, n.Name)))
	if values := n.Values(); len(values) > 0 {
		fields := make([]jen.Code, len(values))
		for i, e := range values {
			fields[i] = w.fieldLiteral(e)
		}
		lines = lines.Set("Fields", jen.Index().Add(w.pkg.Engine("Field")).Add(emit.Lines(fields...)))
	}
	return emit.Lines(lines...)
}

func (w *writer) fieldLiteral(e *spec.Element) jen.Code {
	fields := emit.Fields{}.Text("ID", strings.TrimPrefix(e.Path, e.Segment.Path+".")).Int("Position", e.Index+1)
	if e.Composite != nil {
		fields = fields.Int("Component", e.Component+1)
	}
	fields = fields.Text("Format", formatOf(e).String()).Set("Kind", w.kindOf(e)).Set("Need", w.needOf(e)).
		Flag("Qualifier", slices.Contains(e.Segment.Qualifiers, e)).Flag("Repeat", e.First != e).Flag("Open", e.Open && len(e.Codes) > 0).
		Set("Name", w.words(wording.Name(e.First.Names, e.Name)))
	if len(e.Codes) > 0 {
		codes := make([]jen.Code, len(e.Codes))
		for i, code := range e.Codes {
			codes[i] = jen.Values(emit.Fields{}.Text("Value", code.Value).Text("Name", code.Name)...)
		}
		fields = fields.Set("Codes", jen.Index().Add(w.pkg.Engine("Code")).Add(emit.Lines(codes...)))
	}
	return jen.Values(fields...)
}

func formatOf(e *spec.Element) grammar.ValueFormat { return cmp.Or(e.Format, e.StandardFormat) }

func (w *writer) kindOf(e *spec.Element) *jen.Statement {
	switch {
	case e.Type == spec.Number:
		return w.pkg.Engine("KindNumber")
	case e.Type == spec.Date:
		return w.pkg.Engine("KindDate")
	case slices.ContainsFunc(e.Segment.Values(), func(date *spec.Element) bool { return date.DateFormat == e }):
		return w.pkg.Engine("KindDateFormat")
	}
	return nil
}

func (w *writer) needOf(e *spec.Element) *jen.Statement {
	switch {
	case !e.Required():
		return nil
	case e.Composite != nil && !e.Composite.Required():
		return w.pkg.Engine("WithComposite")
	}
	return w.pkg.Engine("Required")
}
