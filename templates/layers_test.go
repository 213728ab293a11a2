package templates_test

import (
	"go/parser"
	"go/token"
	"io/fs"
	"path"
	"slices"
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/templates"
)

// layers has the order of docs/architecture.md.
var layers = strings.Fields("scan calendar ident distinct choice edifact lang calc fault mig store pattern match eval ahb check explain engine wire spool jsonio codec journal")

func TestTheRuntimeImportsInOneDirection(t *testing.T) {
	files, _ := fs.Glob(templates.Runtime, "runtime/internal/*/*.go")
	public, _ := fs.Glob(templates.Runtime, "runtime/edifact/*.go")
	for _, name := range slices.DeleteFunc(append(files, public...), func(name string) bool { return strings.HasSuffix(name, "_test.go") }) {
		source, _ := templates.Runtime.ReadFile(name)
		file, err := parser.ParseFile(token.NewFileSet(), name, source, parser.ImportsOnly)
		if err != nil {
			t.Fatal(err)
		}
		layer := slices.Index(layers, file.Name.Name)
		if layer < 0 {
			t.Fatalf("package %s has no place among the layers", file.Name.Name)
		}
		for _, spec := range file.Imports {
			imported := strings.Trim(spec.Path.Value, `"`)
			isOwn := strings.HasPrefix(imported, templates.RuntimePath)
			if isOwn && !slices.Contains(layers[:layer], path.Base(imported)) || !isOwn && strings.Contains(imported, ".") {
				t.Errorf("%s imports %s", name, imported)
			}
		}
	}
}
