package checks

import (
	"cmp"
	"slices"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/ahbgen/ahbgen/generator/internal/emit"
	"github.com/ahbgen/ahbgen/spec"
)

// maxKeysInName is the size up to which a cell is named after its text. A larger one is named after its place.
const maxKeysInName = 3

// cell returns the name of the variable that holds a cell.
func (w *writer) cell(cell *spec.Cell, row *spec.Row, pid string) string {
	if _, known := w.cellNames[cell]; !known {
		w.tallies.ofCell[cell] = w.tallies.readBy(func() { w.cellNames[cell] = w.declareCell(cell, row, pid) })
	}
	w.tallies.addReaders(w.tallies.ofCell[cell], pid)
	return w.cellNames[cell]
}

func (w *writer) declareCell(cell *spec.Cell, row *spec.Row, pid string) string {
	clauses := w.clauseList(cell)
	signature := strings.Join([]string{cell.Printed, cell.Reading, cell.Reason, emit.Text(clauses), hintOf(cell).English, hintOf(cell).German}, "\n")
	for _, p := range cell.Packages {
		signature += "\n" + emit.Text(w.logicLiteral(p.Prerequisite)) + emit.Text(w.counted(p.Counted))
	}
	signature += emit.Text(w.counting(cell))
	return w.cells.intern(signature, func() declaration {
		name := w.cellName(cell, row, pid)
		code := jen.Null()
		if cell.Reading != "" {
			code = emit.Doc("Read as " + cell.Reading + ". " + cell.Reason).Line()
		}
		fields := w.cellFields(cell, name).Set("Clauses", clauses)
		return declaration{name, code.Var().Id(name).Op("=").Add(w.pkg.AHB("Cell")).Add(emit.Values(fields...))}
	})
}

var operatorNames = strings.NewReplacer("∧", " and ", "∨", " or ", "⊻", " xor ", "] [", " with ", "][", " with ", "] (", " with ", "..", " to ")

func (w *writer) cellName(cell *spec.Cell, row *spec.Row, pid string) string {
	text := cmp.Or(cell.Reading, cell.Printed)
	place := lastStep(row.Node)
	if !row.Node.IsGroup() && row.Node.Parent != w.spec.Root {
		place = row.Node.Parent.Tag + "/" + place
	}
	if row.Element != nil {
		place = strings.TrimSuffix(place+"/"+row.Element.ID+"/"+row.Code, "/")
	}
	place = "At" + emit.PathName(place)
	if strings.Count(text, "[") <= maxKeysInName {
		return w.names.Claim("cell"+emit.Camel(operatorNames.Replace(text)), w.editionSuffix(), place, "In"+emit.Camel(pid))
	}
	return w.names.Claim("cell"+place, w.editionSuffix(), "In"+emit.Camel(pid))
}

func (w *writer) cellFields(cell *spec.Cell, name string) emit.Fields {
	var requiring, allowing, judging []*spec.Logic
	for _, clause := range cell.Clauses {
		if clause.Status.Requires() {
			requiring = append(requiring, clause.Presence)
		}
		allowing, judging = append(allowing, clause.Presence), append(judging, clause.Whole)
	}
	stem := strings.TrimPrefix(name, "cell")
	required := w.function(anyOf(requiring), presence, "due"+stem)
	allowed := w.function(anyOf(allowing), presence, "allowed"+stem)
	valid := w.function(anyOf(judging), whole, "valid"+stem)
	if valid == allowed {
		valid = ""
	}
	return emit.Fields{}.Text("Text", cell.Printed).Strings("Keys", cell.Keys).Set("Hint", w.longWords(hintOf(cell))).
		Flag("Reading", cell.Reading != "").Flag("Required", len(requiring) > 0 && required == "").
		Set("RequiredIf", identifier(required)).Set("AllowedIf", identifier(allowed)).Set("ValidIf", identifier(valid)).
		Set("Packages", w.packageList(cell)).Set("Count", w.counting(cell))
}

// clauseList returns the clauses as data, or nil if none has a condition.
func (w *writer) clauseList(cell *spec.Cell) *jen.Statement {
	var clauses []jen.Code
	for _, clause := range cell.Clauses {
		if clause.Whole != nil {
			clauses = append(clauses, jen.Values(emit.Fields{}.Flag("Requires", clause.Status.Requires()).Set("If", w.logicLiteral(clause.Whole))...))
		}
	}
	switch len(clauses) {
	case 0:
		return nil
	case 1:
		return jen.Index().Add(w.pkg.AHB("Clause")).Values(clauses...)
	}
	return jen.Index().Add(w.pkg.AHB("Clause")).Add(emit.Lines(clauses...))
}

func (w *writer) packageList(cell *spec.Cell) *jen.Statement {
	var packages []jen.Code
	for _, p := range cell.Packages {
		prerequisite := w.function(p.Prerequisite, whole, "package"+emit.Camel(p.Key))
		packages = append(packages, jen.Values(emit.Fields{}.Text("Key", p.Key).Int("Min", p.Min).
			Set("Max", jen.Lit(p.Max)).Set("If", identifier(prerequisite)).Set("Counted", w.counted(p.Counted))...))
	}
	return emit.Slice(w.pkg.AHB("Package"), packages)
}

// hintOf returns a cell's hint. Where it has several, they belong to different branches, and none is given.
func hintOf(cell *spec.Cell) spec.Words {
	var hints []spec.Words
	for _, hint := range cell.Hints {
		if !slices.Contains(hints, hint.Hint) {
			hints = append(hints, hint.Hint)
		}
	}
	if len(hints) != 1 {
		return spec.Words{}
	}
	return hints[0]
}
