package checks

import (
	"cmp"
	"slices"

	"github.com/dave/jennifer/jen"

	"github.com/ahbgen/ahbgen/generator/internal/emit"
	"github.com/ahbgen/ahbgen/spec"
)

// listsOf returns the variable with the answer codes of an edition, which may be nil. They are sorted, so that the engine can search them.
// It is nil if no predicate reads them, so all predicates must have been compiled.
func (w *writer) listsOf(edition *spec.Edition) *jen.Statement {
	if !w.usesLists {
		return nil
	}
	var lists []jen.Code
	for _, list := range slices.SortedFunc(slices.Values(w.spec.ListsOf(edition)), func(a, b *spec.List) int { return cmp.Compare(a.Name, b.Name) }) {
		fields := emit.Fields{}.Text("Name", list.Name).Flag("Closed", list.Coverage == "closed").Flag("Blank", list.Coverage == "none")
		lists = append(lists, jen.Values(fields.Set("Clusters", w.clusters(list))...))
	}
	value := w.pkg.Calc("Lists").Add(emit.Lines(lists...))
	return jen.Id(w.answers.intern(emit.Text(value), func() declaration {
		name := "lists"
		if len(w.answers.list) > 0 {
			name += emit.Camel(edition.Name)
		}
		name = w.names.Claim(name)
		return declaration{name, emit.Doc(name + " holds the answer codes of each decision tree and code list.").Line().Var().Id(name).Op("=").Add(value)}
	}))
}

func (w *writer) clusters(list *spec.List) *jen.Statement {
	var names []string
	codes := map[string][]string{}
	for _, answer := range list.Codes {
		if codes[answer.Cluster] == nil {
			names = append(names, answer.Cluster)
		}
		codes[answer.Cluster] = append(codes[answer.Cluster], answer.Code)
	}
	var clusters []jen.Code
	for _, name := range names {
		clusters = append(clusters, jen.Values(emit.Fields{}.Text("Name", name).Strings("Codes", slices.Sorted(slices.Values(codes[name])))...))
	}
	if clusters == nil {
		return nil
	}
	return jen.Index().Add(w.pkg.Calc("Cluster")).Add(emit.Lines(clusters...))
}
