package checks

import (
	"github.com/dave/jennifer/jen"

	"github.com/ahbgen/ahbgen/generator/internal/emit"
	"github.com/ahbgen/ahbgen/spec"
)

// counting returns what judges a cell's repetition keys, or nil if it has none.
func (w *writer) counting(cell *spec.Cell) *jen.Statement {
	if cell.Counting == nil {
		return nil
	}
	var clauses []jen.Code
	var surplus []spec.Expr
	for _, clause := range cell.Clauses {
		clauses = append(clauses, emit.Values(emit.Fields{}.Flag("Requires", clause.Status.Requires()).
			Set("Applies", identifier(w.function(clause.Counts, presence, ""))).
			Set("Holds", identifier(w.function(clause.Count, whole, ""))).Set("If", w.logicLiteral(clause.Count))...))
		for _, use := range clause.Count.Uses() {
			switch {
			case use.Times == nil || use.Times.Surplus == nil:
			case use.When == nil:
				surplus = append(surplus, use.Times.Surplus)
			default:
				surplus = append(surplus, spec.And{Operands: []spec.Expr{use.When, use.Times.Surplus}})
			}
		}
	}
	fields := emit.Fields{}.Set("Node", w.node(cell.Counting.Node)).Set("Per", w.node(cell.Counting.Per)).Set("Occurs", w.where(cell.Counting.Occurs))
	if surplus != nil {
		fields = fields.Set("Surplus", w.where(spec.Or{Operands: surplus}))
	}
	return jen.Op("&").Add(w.pkg.AHB("Count")).Add(emit.Lines(fields.Set("Clauses", emit.Slice(w.pkg.AHB("CountClause"), clauses))...))
}

// counted returns how a package counts its code, or nil for the usual way.
func (w *writer) counted(counted *spec.Counted) *jen.Statement {
	if counted == nil {
		return nil
	}
	number := func(e spec.Expr) *jen.Statement {
		return jen.Func().Add(w.scopeParams()).Add(w.pkg.Edifact("Decimal")).Block(jen.Return(w.expr(e)))
	}
	fields := emit.Fields{}.Set("Earlier", number(counted.Earlier)).Set("All", number(counted.All)).Set("First", w.where(counted.First))
	return jen.Op("&").Add(w.pkg.AHB("Counted")).Add(emit.Lines(fields...))
}
