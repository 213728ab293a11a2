package checks

import (
	"maps"
	"slices"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/ahbgen/ahbgen/generator/internal/emit"
	"github.com/ahbgen/ahbgen/spec"
)

// tallies holds the sums over streamed groups, and who reads them, so that a message pays only for those of its use case.
type tallies struct {
	declarations
	fields map[string]emit.Fields // by name
	// read names the tallies of what is being compiled, and ofCell those of each cell that has been.
	read   []string
	ofCell map[*spec.Cell][]string
	// readers holds the PIDs that read each tally, or allPIDs.
	readers map[string]map[string]bool
}

const allPIDs = ""

func newTallies() tallies {
	return tallies{fields: map[string]emit.Fields{}, ofCell: map[*spec.Cell][]string{}, readers: map[string]map[string]bool{}}
}

// readBy returns the tallies that compile comes upon.
func (t *tallies) readBy(compile func()) []string {
	outer := t.read
	t.read = nil
	compile()
	read := t.read
	t.read = outer
	return read
}

// addReaders notes that some PIDs read the tallies. No PID stands for all.
func (t *tallies) addReaders(names []string, pids ...string) {
	if len(pids) == 0 {
		pids = []string{allPIDs}
	}
	for _, name := range names {
		for _, pid := range pids {
			t.readers[name][pid] = true
		}
	}
}

// pidsOf lists the readers of a tally, or nothing if all may read it.
func (t *tallies) pidsOf(name string) string {
	if t.readers[name][allPIDs] {
		return ""
	}
	return strings.Join(slices.Sorted(maps.Keys(t.readers[name])), " ")
}

// tally returns the constant that stands for a sum over a streamed group.
func (w *writer) tally(e spec.Sum, value emit.Fields) *jen.Statement {
	fields := emit.Fields{}.Set("Within", w.node(e.Over.From)).Set("Over", w.node(e.Over.Target()))
	if value == nil {
		fields = fields.Set("Term", w.term(e.Term))
	}
	fields = append(fields.Set("Where", w.where(e.Where)), value...)
	if len(e.Keys) > 0 {
		fields = fields.Set("Key", jen.Func().Add(w.scopeParams()).Add(w.pkg.Calc("Key")).Block(jen.Return(w.innerKey(scope("Key").Call(), e.Keys))))
	} else if is[spec.Value](e.Term) && e.Term.Type() == spec.Date && onlyDemands(e.Where, e.Term) {
		fields = fields.Set("Date", w.slotOf(e.Term))
	}
	name := w.tallies.intern(emit.Text(emit.Values(fields...)), func() declaration {
		kind := "sum"
		if e.Term == nil {
			kind = "count"
		} else if value != nil {
			kind = "values"
		}
		name := kind + emit.PathName(e.Over.Target().Path)
		if len(e.Keys) > 0 {
			name += "ByKey"
		}
		name = w.names.Claim(name)
		w.tallies.fields[name], w.tallies.readers[name] = fields, map[string]bool{}
		return declaration{name: name}
	})
	w.tallies.read = append(w.tallies.read, name)
	return jen.Id(name)
}

// writeTallies adds the table of tallies to a file, if there are any.
func (w *writer) writeTallies(f *jen.File) {
	var names, rows []jen.Code
	w.tallies.addReaders(w.tallies.read) // what neither a cell nor a rule has read
	for i, d := range w.tallies.sorted() {
		name := jen.Id(d.name)
		if i == 0 {
			name.Op("=").Iota()
		}
		fields := w.tallies.fields[d.name].Text("PIDs", w.tallies.pidsOf(d.name))
		names, rows = append(names, name), append(rows, jen.Id(d.name).Op(":").Add(emit.Values(fields...)))
	}
	if rows == nil {
		return
	}
	f.Line()
	f.Add(emit.Doc("What is added up while groups stream."))
	f.Const().Defs(names...)
	f.Line()
	f.Var().Id("tallies").Op("=").Index().Add(w.pkg.Eval("Tally")).Add(emit.Lines(rows...))
}

// onlyDemands reports whether a test, which may be nil, asks no more than that a value is there.
func onlyDemands(test, value spec.Expr) bool {
	exists, ok := test.(spec.Exists)
	return test == nil || ok && exists.Ref.Element == value.(spec.Value).Ref.Element
}
