package generator

import (
	"github.com/dave/jennifer/jen"

	"github.com/ahbgen/ahbgen/generator/internal/checks"
	"github.com/ahbgen/ahbgen/generator/internal/emit"
	"github.com/ahbgen/ahbgen/generator/internal/typed"
	"github.com/ahbgen/ahbgen/spec"
)

// writeVersionFront writes the doc and the untyped entry points of a version's package.
func writeVersionFront(pkg *emit.Package, s *spec.Spec) {
	name := s.Message + " " + s.Version
	f := pkg.File("validate.go")
	emit.PackageDoc(f, "Package "+pkg.Name+" reads, writes and checks "+name+" messages.")

	own := jen.Index().Op("*").Add(pkg.Engine("Schema")).Values(jen.Op("&").Add(pkg.Tables("Schema")))
	f.Add(validateFunc(pkg, "Validate checks a file of "+name+" messages. A message of any other type or version is an error, "+
		"unless the option bdew.AnyVersion is given.", own))
	f.Line()
	f.Add(emit.Doc("Format describes this version: its editions, PIDs and conditions."))
	f.Func().Id("Format").Params().Add(pkg.Edifact("Format")).Block(jen.Return(pkg.Tables("Schema").Dot("Format").Call()))
	if checks.HasMeanings(s) {
		f.Line()
		f.Add(meaningFunc(pkg, "The result is empty if this version does not know the code or its meaning.", own))
	}
}

// writeFrontDoor writes package bdew, which picks among the versions.
func writeFrontDoor(pkg *emit.Package, specs []*spec.Spec) {
	f := pkg.File("bdew.go")
	emit.PackageDoc(f, "Package bdew checks, reads and writes files of any message type and version that has a spec. "+
		"Each message's UNH picks the version.")

	var versions []string
	for _, s := range specs {
		versions = append(versions, emit.PackageName(s))
	}
	typed.WriteFrontDoor(pkg, versions)

	declareSchemas(pkg, f, specs)
	f.Line()
	f.Add(validateFunc(pkg, "Validate checks a file: its syntax, its envelope, and each message against its MIG, AHB and rules.", jen.Id("schemas")))
	f.Line()
	f.Add(emit.Doc("Formats describes the versions that have a spec."))
	f.Func().Id("Formats").Params().Index().Add(pkg.Edifact("Format")).Block(
		jen.Id("formats").Op(":=").Make(jen.Index().Add(pkg.Edifact("Format")), jen.Len(jen.Id("schemas"))),
		jen.For(jen.List(jen.Id("i"), jen.Id("schema")).Op(":=").Range().Id("schemas")).Block(
			jen.Id("formats").Index(jen.Id("i")).Op("=").Id("schema").Dot("Format").Call(),
		),
		jen.Return(jen.Id("formats")),
	)
	f.Line()
	f.Add(emit.Doc("HasRule reports whether a finding can have that rule. Any other name means nothing to edifact.Ignore."))
	f.Func().Id("HasRule").Params(jen.Id("name").String()).Bool().Block(
		jen.Return(pkg.Engine("HasRule").Call(jen.Id("schemas"), jen.Id("name"))),
	)
	f.Line()
	f.Add(meaningFunc(pkg, "The latest version that knows the meaning counts, and the result is empty if none does.", jen.Id("schemas")))
}

// declareSchemas writes the list of all versions' tables.
func declareSchemas(pkg *emit.Package, f *jen.File, specs []*spec.Spec) {
	var schemas []jen.Code
	for _, s := range specs {
		name := emit.PackageName(s)
		tables := pkg.Sibling(emit.TablesFolder(name))
		f.ImportName(tables, name)
		schemas = append(schemas, jen.Op("&").Qual(tables, "Schema"))
	}
	f.Var().Id("schemas").Op("=").Index().Op("*").Add(pkg.Engine("Schema")).Add(emit.Lines(schemas...))
}

func meaningFunc(pkg *emit.Package, detail string, schemas jen.Code) jen.Code {
	doc := emit.Doc("AnswerMeaning says in a few words what an answer code of a decision tree or code list means. " + detail)
	return jen.Add(doc).Line().Func().Id("AnswerMeaning").Params(
		jen.List(jen.Id("list"), jen.Id("code")).String(), jen.Id("language").Add(pkg.Edifact("Language")),
	).String().Block(
		jen.Return(pkg.Engine("AnswerMeaning").Call(schemas, jen.Id("list"), jen.Id("code"), jen.Id("language"))),
	)
}

func validateFunc(pkg *emit.Package, summary string, schemas jen.Code) jen.Code {
	doc := emit.Doc(summary, "Bad data gives findings. The error is for a reader, resolver or ledger that fails and for a "+
		"cancelled context, and comes with the report so far. Validate is safe for concurrent use.")
	return jen.Add(doc).Line().Func().Id("Validate").Params(
		jen.Id("ctx").Qual("context", "Context"),
		jen.Id("r").Qual("io", "Reader"),
		jen.Id("opts").Op("...").Add(pkg.Edifact("Option")),
	).Params(jen.Op("*").Add(pkg.Edifact("Report")), jen.Error()).Block(
		jen.Return(pkg.Engine("Validate").Call(jen.Id("ctx"), jen.Id("r"), schemas, jen.Id("opts"))),
	)
}
