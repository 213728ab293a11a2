// Package checks writes what the engine needs of one version: the MIG and the rows as tables,
// and every condition, expression and rule as a Go function.
package checks

import (
	"slices"

	"github.com/dave/jennifer/jen"

	"github.com/ahbgen/ahbgen/generator/internal/emit"
	"github.com/ahbgen/ahbgen/spec"
)

// A writer holds the declarations of one package while they are collected.
// Each is made when it is first needed, and shared by all that mean the same.
type writer struct {
	pkg       *emit.Package
	spec      *spec.Spec
	nodeNames []string
	slotNames map[*spec.Element]string
	names     emit.Names

	// edition is the one whose rows are being written. It names what differs from the editions before it.
	edition *spec.Edition

	codes       declarations
	conditions  declarations
	cells       declarations
	expressions declarations
	indexes     declarations
	memos       declarations
	answers     declarations
	tallies     tallies
	// frames are the ranges around the expression being compiled, the innermost last.
	frames []*frame
	// facts are those that the spec declares, and those that a question narrows them to.
	facts       []*spec.Fact
	compiled    map[*spec.Use]*condition
	bySignature map[string]*condition
	cellNames   map[*spec.Cell]string
	factNames   map[string]string
	// functionNames holds the functions of conditions by their code, which conditions with different explanations may share.
	functionNames map[string]string
	usesLists     bool
	// traced are the paths of conditions that lead through a stream.
	traced []spec.Ref
}

// Write adds a version's tables and checks to a package. They define the variable Schema and a constant for each node.
func Write(pkg *emit.Package, s *spec.Spec) {
	w := &writer{
		pkg: pkg, spec: s, facts: slices.Clone(s.Facts), nodeNames: emit.NodeNames(s), names: emit.Names{}, slotNames: slotNames(s),
		compiled: map[*spec.Use]*condition{}, bySignature: map[string]*condition{}, cellNames: map[*spec.Cell]string{},
		factNames: map[string]string{}, functionNames: map[string]string{}, tallies: newTallies(),
	}
	w.writeGuide()
	handbooks := w.compileHandbooks()
	rules := w.writeRules()
	w.writeSchema(w.writeHandbooks(handbooks), rules)

	w.writeAll("cells.go", &w.cells)
	w.writeAll("expressions.go", &w.expressions)
	w.writeAll("conditions.go", &w.conditions)
	w.writeAll("indexes.go", &w.indexes)
	w.writeAll("memos.go", &w.memos)
	w.writeAll("lists.go", &w.answers)
	w.writeSlots()
}

func (w *writer) writeAll(file string, set *declarations) {
	if len(set.list) == 0 {
		return
	}
	f := w.pkg.File(file)
	for _, d := range set.sorted() {
		f.Add(d.code).Line()
	}
}

func (w *writer) node(n *spec.Node) *jen.Statement { return jen.Id(w.nodeNames[n.ID]) }

// words returns the literal of a text in both languages, or nil if there is none.
func (w *writer) words(words spec.Words) *jen.Statement {
	if words == (spec.Words{}) {
		return nil
	}
	if words.English == words.German {
		words.English = ""
	}
	return w.pkg.Lang("Words").Values(emit.Fields{}.Text("En", words.English).Text("De", words.German)...)
}

// longWords is words for sentences, which get a line each if they need it.
func (w *writer) longWords(words spec.Words) *jen.Statement {
	if words == (spec.Words{}) {
		return nil
	}
	return w.pkg.Lang("Words").Add(emit.Values(emit.Fields{}.Text("En", words.English).Text("De", words.German)...))
}

// scopeParams makes the parameter list of a function on the scope.
func (w *writer) scopeParams() *jen.Statement {
	return jen.Params(jen.Id("s").Op("*").Add(w.pkg.Eval("Scope")))
}

// predicate makes a function that yields a truth. Without a name it is a literal.
func (w *writer) predicate(name string, body ...jen.Code) *jen.Statement {
	return jen.Func().Id(name).Add(w.scopeParams()).Add(w.pkg.Calc("Truth")).Block(body...)
}

func scope(method string) *jen.Statement { return jen.Id("s").Dot(method) }

func address(name string) *jen.Statement { return jen.Op("&").Id(name) }

// identifier returns nil for no name, which leaves a field out.
func identifier(name string) *jen.Statement {
	if name == "" {
		return nil
	}
	return jen.Id(name)
}
