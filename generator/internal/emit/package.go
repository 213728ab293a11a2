package emit

import (
	"path"

	"github.com/dave/jennifer/jen"
)

// A Package is one package of the output.
type Package struct {
	Name   string
	folder string
	out    *Output
}

// Package starts a package in a folder of the library.
func (o *Output) Package(folder string) *Package { return &Package{path.Base(folder), folder, o} }

// runtimeFolders hold the packages of the runtime that generated code refers to.
var runtimeFolders = []string{
	"edifact", "internal/ahb", "internal/calc", "internal/codec", "internal/engine", "internal/eval", "internal/lang", "internal/mig", "internal/store",
}

// File starts a Go file of the package.
func (p *Package) File(name string) *jen.File {
	f := jen.NewFilePathName(p.ImportPath(), p.Name)
	f.HeaderComment(Header)
	for _, folder := range runtimeFolders {
		f.ImportName(p.Sibling(folder), path.Base(folder))
	}
	f.ImportAlias(p.Sibling(TablesFolder(p.Name)), "tables")
	p.out.sources[p.folder+"/"+name] = f
	return f
}

// TablesFolder returns where the tables and checks of the version with that package name stand.
// They are apart from its structs, so that a program that only checks links none of these.
func TablesFolder(name string) string { return "internal/tables/" + name }

// Add adds a finished file to the package's folder.
func (p *Package) Add(name string, content []byte) { p.out.Add(p.folder+"/"+name, content) }

// ImportPath returns the package's own import path.
func (p *Package) ImportPath() string { return p.Sibling(p.folder) }

// Sibling returns the import path of another package of the library.
func (p *Package) Sibling(folder string) string { return p.out.ImportPath + "/" + folder }

// Tables refers to a name in the tables of the package's version.
func (p *Package) Tables(name string) *jen.Statement { return p.in(TablesFolder(p.Name), name) }

// Edifact refers to a name of the runtime's public package.
func (p *Package) Edifact(name string) *jen.Statement { return p.in("edifact", name) }

// AHB refers to a name of the runtime's package ahb.
func (p *Package) AHB(name string) *jen.Statement { return p.in("internal/ahb", name) }

// Calc refers to a name of the runtime's package calc.
func (p *Package) Calc(name string) *jen.Statement { return p.in("internal/calc", name) }

// Codec refers to a name of the runtime's package codec.
func (p *Package) Codec(name string) *jen.Statement { return p.in("internal/codec", name) }

// Engine refers to a name of the runtime's package engine.
func (p *Package) Engine(name string) *jen.Statement { return p.in("internal/engine", name) }

// Eval refers to a name of the runtime's package eval.
func (p *Package) Eval(name string) *jen.Statement { return p.in("internal/eval", name) }

// Lang refers to a name of the runtime's package lang.
func (p *Package) Lang(name string) *jen.Statement { return p.in("internal/lang", name) }

// MIG refers to a name of the runtime's package mig.
func (p *Package) MIG(name string) *jen.Statement { return p.in("internal/mig", name) }

// Store refers to a name of the runtime's package store.
func (p *Package) Store(name string) *jen.Statement { return p.in("internal/store", name) }

func (p *Package) in(folder, name string) *jen.Statement { return jen.Qual(p.Sibling(folder), name) }
