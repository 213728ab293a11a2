package checks

import (
	"slices"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/ahbgen/ahbgen/generator/internal/emit"
	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/wording"
)

// writeSchema ties the tables together, and adds the small ones.
func (w *writer) writeSchema(editions []jen.Code, hasRules bool) {
	s := w.spec
	guide := emit.Fields{}.Set("Nodes", jen.Id("nodes"))
	if w.writeMeanings() {
		guide = guide.Set("Meanings", jen.Id("meanings"))
	}
	fields := withPeriod(emit.Fields{}.Text("Type", s.Message).Text("Version", s.Version), s.Period()).
		Set("Guide", w.pkg.MIG("Guide").Values(guide...)).
		Set("Date", w.slot(s.Date)).Set("Number", w.slot(s.Number)).
		Set("Sender", w.slot(s.Sender)).Set("Receiver", w.slot(s.Receiver)).Set("Entry", w.slot(s.Entry)).Set("Transactions", w.transactions()).
		Set("Replies", w.replies())
	if len(editions) > 0 {
		fields = fields.Set("Editions", jen.Index().Add(w.pkg.AHB("Edition")).Values(editions...))
	} else {
		fields = fields.Set("Lists", w.listsOf(nil))
	}
	if hasRules {
		fields = fields.Set("Rules", jen.Id("rules"))
	}
	if len(w.tallies.list) > 0 {
		fields = fields.Set("Tallies", jen.Id("tallies"))
	}
	w.facts = slices.DeleteFunc(slices.Clone(w.facts), w.isOnlyNarrowed)
	var facts []jen.Code
	for _, fact := range w.facts {
		facts = append(facts, address(w.factName(fact)))
	}
	if facts != nil {
		fields = fields.Set("Facts", jen.Index().Op("*").Add(w.pkg.Eval("Fact")).Values(facts...))
	}

	f := w.pkg.File("schema.go")
	name := s.Message + " " + s.Version
	emit.PackageDoc(f, "Package "+w.pkg.Name+" holds the tables and compiled checks of "+name+".")
	f.Add(emit.Doc("Schema is all that the engine needs to check " + name + "."))
	f.Var().Id("Schema").Op("=").Add(w.pkg.Engine("Schema")).Add(emit.Lines(fields.Set("Record", w.record()).Set("Traced", w.pathList(w.traced))...))
	for _, fact := range w.facts {
		f.Line()
		f.Var().Id(w.factName(fact)).Op("=").Add(w.fact(fact))
	}
	w.writeTallies(f)
}

func (w *writer) transactions() *jen.Statement {
	var literals []jen.Code
	for _, t := range w.spec.Transactions {
		var pids, includes []jen.Code
		for _, place := range t.PIDs {
			pids = append(pids, w.slot(place))
		}
		for _, group := range t.Includes {
			includes = append(includes, w.node(group))
		}
		fields := emit.Fields{}.Set("Group", w.node(t.Group)).Set("PIDs", emit.Slice(w.pkg.MIG("Slot"), pids)).
			Set("Number", w.slot(t.Number)).Set("Includes", emit.Slice(w.pkg.MIG("NodeID"), includes))
		literals = append(literals, emit.Values(fields...))
	}
	return emit.Slice(w.pkg.Engine("Transaction"), literals)
}

func (w *writer) factName(fact *spec.Fact) string {
	if w.factNames[fact.Name] == "" {
		w.factNames[fact.Name] = w.names.Claim("fact" + emit.Camel(fact.Name))
		if !slices.Contains(w.facts, fact) {
			w.facts = append(w.facts, fact)
		}
	}
	return w.factNames[fact.Name]
}

func (w *writer) fact(fact *spec.Fact) jen.Code {
	fields := emit.Fields{}.Text("Name", fact.Name).
		Set("Words", w.words(wording.Name(spec.Names{Words: fact.Words}, fact.Name))).Set("Asks", w.longWords(wording.Question(fact))).
		Strings("Answers", fact.Answers)
	var shown []jen.Code
	for _, s := range fact.Shown {
		shown = append(shown, jen.Values(emit.Fields{}.Text("Code", latin1(s.Code)).Text("Answer", s.Answer)...))
	}
	if shown != nil {
		fields = fields.Set("Shown", jen.Index().Add(w.pkg.Eval("Shown")).Add(emit.Values(shown...)))
	}
	return w.pkg.Eval("Fact").Add(emit.Lines(fields.Set("Known", w.known(fact))...))
}

func (w *writer) known(fact *spec.Fact) *jen.Statement {
	var literals []jen.Code
	for _, k := range w.spec.Known {
		if k.Fact != fact.Name {
			continue
		}
		var values []string
		for _, value := range k.Values {
			values = append(values, latin1(value))
		}
		fields := emit.Fields{}.Text("Answer", k.Answer).Strings("Values", values).Set("Party", w.slot(k.Party)).Strings("PIDs", k.PIDs)
		literals = append(literals, emit.Values(fields...))
	}
	if literals == nil {
		return nil
	}
	return jen.Index().Add(w.pkg.Eval("Known")).Add(emit.Lines(literals...))
}

// isOnlyNarrowed reports whether a fact is asked with parameters, but never without.
func (w *writer) isOnlyNarrowed(fact *spec.Fact) bool {
	return w.factNames[fact.Name] == "" && slices.ContainsFunc(w.facts, func(f *spec.Fact) bool { return strings.HasPrefix(f.Name, fact.Name+"/") })
}

func (w *writer) record() *jen.Statement {
	record := w.spec.Record
	if record == nil {
		return nil
	}
	var key, fields []jen.Code
	for _, part := range record.Key {
		key = append(key, w.slot(part.Element))
	}
	for _, field := range record.Fields {
		fields = append(fields, jen.Values(emit.Fields{}.Text("Name", field.Name).Set("Slot", w.slot(field.Ref.Element))...))
	}
	return jen.Op("&").Add(w.pkg.Engine("Record")).Add(emit.Lines(emit.Fields{}.Set("Key", jen.Index().Add(w.pkg.MIG("Slot")).Values(key...)).
		Set("Fields", jen.Index().Add(w.pkg.Engine("RecordField")).Add(emit.Lines(fields...)))...))
}
