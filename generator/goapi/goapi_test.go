package goapi_test

import (
	"errors"
	"go/ast"
	"go/parser"
	"go/token"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/ahbgen/ahbgen/generator"
	"github.com/ahbgen/ahbgen/generator/goapi"
	"github.com/ahbgen/ahbgen/spec"
)

func load(t *testing.T, ref string) *spec.Spec {
	s, _, err := spec.Load(ref)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func declarations(t *testing.T, s *spec.Spec) []goapi.Declaration {
	all, err := goapi.Declarations(s)
	if err != nil {
		t.Fatal(err)
	}
	return all
}

func node(s *spec.Spec, path string) *spec.Node {
	return s.Nodes[slices.IndexFunc(s.Nodes, func(n *spec.Node) bool { return n.Path == path })]
}

func element(s *spec.Spec, path string) *spec.Element {
	segment, _, _ := strings.Cut(path, ".")
	values := node(s, segment).Values()
	return values[slices.IndexFunc(values, func(e *spec.Element) bool { return e.Path == path })]
}

func TestGivenNames(t *testing.T) {
	all := declarations(t, load(t, "remadv/2.9e"))
	for _, want := range []goapi.Declaration{
		{Name: "Advice", Kind: "type", Type: "struct"},
		{Name: "Advice.Invoices", Kind: "field", Type: "[]Invoice", Path: "SG5"},
		{Name: "Sender.Contact", Kind: "field", Type: "*Contact", Path: "SG1+MS/SG3"},
		{Name: "Invoice.Due", Kind: "field", Type: "edifact.Decimal", Path: "SG5/MOA+9.5004"},
		{Name: "Reason.Explanation", Kind: "field", Type: "[]string", Path: "SG5/SG7/FTX+ABO.4440"},
		{Name: "PIDPayment", Kind: "constant", Type: "PID", Path: "RFF+Z13.1154=33001"},
		{Name: "ListS0103", Kind: "constant", Type: "List", Path: "SG5/SG10/SG12/AJT.1082=S_0103"},
	} {
		if !slices.Contains(all, want) {
			t.Errorf("%+v is missing", want)
		}
	}
}

func TestDefaultNames(t *testing.T) {
	var got []string
	for _, d := range declarations(t, load(t, "../internal/typed/testdata/shapes/1.0")) {
		if d.Kind == "field" || d.Kind == "constant" && !strings.Contains(d.Name, "Format") {
			got = append(got, d.Name+" "+d.Type)
		}
	}
	want := []string{
		"ReaderMessage.Referenz string",
		"ReaderMessage.ValidateNADMS string",
		"ReaderMessage.ValidateNADMR string",
		"ReaderMessage.Segment1Zeitraum string",
		"ReaderMessage.Segment1ZeitraumFormat Segment1ZeitraumFormatCode",
		"ReaderMessage.GroesseX time.Time",
		"ReaderMessage.GroesseXFormat GroesseXFormatCode",
		"ReaderMessage.NurFestes bool",
		"ReaderMessage.VielleichtInhalt *VielleichtInhalt",
		"ReaderMessage.Zaehlwerk string",
		"ReaderMessage.Marke []Marke",
		"ReaderMessage.Davor []Davor",
		"ReaderMessage.Posten []Posten",
		"VielleichtInhalt.Wert *Wert",
		"Wert.Text string",
		"Wert.Zusatz ZusatzCode",
		"Davor.Davor edifact.Decimal",
		"Posten.Posten PostenCode",
		"ZusatzCodeZ98 ZusatzCode",
		"PostenCodeAB PostenCode",
		"PostenCodeABNo2 PostenCode",
		"PostenCodeAb PostenCode",
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestClashesAreErrorsWithTheirLine(t *testing.T) {
	for want, spoil := range map[string]func(*spec.Spec){
		"the field for SG5/MOA+12.5004 cannot be called Due in Go, because that is the field for SG5/MOA+9.5004": func(s *spec.Spec) {
			element(s, "SG5/MOA+12.5004").Names.Go = "Due"
		},
		"cannot be called DUE in Go":                 func(s *spec.Spec) { element(s, "SG5/MOA+12.5004").Names.Go = "DUE" },
		"that is a method of every message":          func(s *spec.Spec) { element(s, "BGM.1004").Names.Go = "Validate" },
		"that is a function or type of every":        func(s *spec.Spec) { node(s, "SG5").Names.Type = "Reader" },
		"that is the type of BGM.1001":               func(s *spec.Spec) { node(s, "SG5").Names.Type = "AdviceKind" },
		"that is code 239 of BGM.1001":               func(s *spec.Spec) { element(s, "BGM.1001").Codes[1].Go = "Refusal" },
		"because it is AgencyGS1 elsewhere":          func(s *spec.Spec) { element(s, "SG1/NAD+MR.3055").Codes[0].Go = "GLN" },
		"SG1+MR cannot share the Go type Sender":     func(s *spec.Spec) { node(s, "SG1+MR").Names.Type = "Sender" },
		"SG5 cannot share the Go type Advice with t": func(s *spec.Spec) { node(s, "SG5").Names.Type = "Advice" },
	} {
		s := load(t, "remadv/2.9e")
		spoil(s)
		_, err := goapi.Declarations(s)
		faults, _ := errors.AsType[spec.Errors](err)
		if len(faults) != 1 || !strings.Contains(faults[0].Message, want) || !strings.HasSuffix(faults[0].Position.File, "mig.yaml") || faults[0].Position.Line == 0 {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

// A name that the generator exports without listing it must be one that specs cannot take.
func TestEveryExportedNameIsListedOrReserved(t *testing.T) {
	s := load(t, "remadv/2.9e")
	files, err := generator.Generate([]*spec.Spec{s}, "example.org/lib")
	if err != nil {
		t.Fatal(err)
	}
	exported := map[string]bool{}
	for path, source := range files {
		if strings.HasPrefix(path, "remadv29e/") && strings.HasSuffix(path, ".go") {
			file, err := parser.ParseFile(token.NewFileSet(), path, source, parser.SkipObjectResolution)
			if err != nil {
				t.Fatal(err)
			}
			for _, name := range topLevelNames(file) {
				exported[name.Name] = name.IsExported()
			}
		}
	}
	for _, d := range declarations(t, s) {
		if d.Kind != "field" && !exported[d.Name] {
			t.Errorf("%s is listed, but not generated", d.Name)
		}
		delete(exported, d.Name)
	}
	for _, name := range slices.Sorted(maps.Keys(exported)) {
		if node(s, "SG5").Names.Type = name; exported[name] {
			if _, err := goapi.Declarations(s); err == nil {
				t.Errorf("a spec may take the name %s", name)
			}
		}
	}
}

func topLevelNames(file *ast.File) (names []*ast.Ident) {
	ast.Inspect(file, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.FuncDecl:
			if n.Recv == nil {
				names = append(names, n.Name)
			}
		case *ast.TypeSpec:
			names = append(names, n.Name)
		case *ast.ValueSpec:
			names = append(names, n.Names...)
		default:
			return true
		}
		return false
	})
	return names
}
