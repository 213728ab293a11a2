// Package generator turns specs into the source files of a Go library. It touches no disk.
package generator

import (
	"fmt"

	"github.com/ahbgen/ahbgen/generator/internal/checks"
	"github.com/ahbgen/ahbgen/generator/internal/emit"
	"github.com/ahbgen/ahbgen/generator/internal/jsonschema"
	"github.com/ahbgen/ahbgen/generator/internal/shape"
	"github.com/ahbgen/ahbgen/generator/internal/typed"
	"github.com/ahbgen/ahbgen/spec"
)

// Generate returns the files of the library that is to have the given import path, by their
// slash-separated paths within it. The same specs always give the same bytes.
func Generate(specs []*spec.Spec, importPath string) (map[string][]byte, error) {
	out := emit.NewOutput(importPath)
	if err := copyRuntime(out, canReply(specs)); err != nil {
		return nil, fmt.Errorf("copying the runtime: %w", err)
	}
	folders := map[string]string{}
	for _, s := range specs {
		name := emit.PackageName(s)
		if other, taken := folders[name]; taken {
			return nil, fmt.Errorf("%s and %s would both become package %s", other, s.Folder, name)
		}
		folders[name] = s.Folder

		api, err := shape.Of(s)
		if err != nil {
			return nil, err
		}
		pkg := out.Package(name)
		writeVersionFront(pkg, s)
		checks.Write(out.Package(emit.TablesFolder(name)), s)
		typed.Write(pkg, api)
		pkg.Add(name+".schema.json", jsonschema.Of(api))
	}
	writeFrontDoor(out.Package("bdew"), specs)
	if canReply(specs) {
		writeReplySchemas(out.Package("reply"), specs)
	}
	return out.Files()
}
