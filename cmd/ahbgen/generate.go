package main

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strings"

	"golang.org/x/mod/modfile"
	"golang.org/x/mod/module"

	"github.com/ahbgen/ahbgen/cmd/ahbgen/internal/outdir"
	"github.com/ahbgen/ahbgen/cmd/internal/term"
	"github.com/ahbgen/ahbgen/generator"
	"github.com/ahbgen/ahbgen/spec"
)

type generateCommand struct {
	Spec       []string `sep:"none" placeholder:"DIR" help:"A tree of specs, one version's folder, or shipped specs, as TYPE or TYPE/VERSION. May be repeated. Default: all shipped specs."`
	On         string   `placeholder:"DAY" help:"Write only the versions that are in force on this day, given as YYYY-MM-DD."`
	Out        string   `required:"" placeholder:"DIR" help:"The library's folder. Only ahbgen's own files in it are ever replaced or deleted."`
	ImportPath string   `placeholder:"PATH" help:"The import path of that folder. Default: derived from the nearest go.mod above it."`
	Check      bool     `help:"Write nothing; list stale, missing and surplus files, and exit with 1 if there are any."`
}

func (c *generateCommand) Run(env *environment) error {
	if c.Out == "" {
		return errors.New("--out is empty: name a folder")
	}
	specs, err := c.load()
	if err != nil {
		return err
	}
	importPath, err := c.importPath()
	if err != nil {
		return err
	}
	files, err := generator.Generate(specs, importPath)
	if err != nil {
		return err
	}
	if c.Check {
		return c.check(env, files)
	}
	return outdir.Write(env.ctx, c.Out, files)
}

func (c *generateCommand) load() ([]*spec.Spec, error) {
	if c.On == "" {
		return spec.LoadAll(c.Spec...)
	}
	day, err := parseDay(c.On)
	if err != nil {
		return nil, fmt.Errorf("--on: %w", err)
	}
	specs, err := spec.LoadAll(c.Spec...)
	if err != nil {
		return nil, err
	}
	if specs = spec.InForce(specs, day); len(specs) == 0 {
		return nil, fmt.Errorf("--on: none of the versions is in force on %s", c.On)
	}
	return specs, nil
}

func (c *generateCommand) check(env *environment, files map[string][]byte) error {
	changes, err := outdir.Compare(c.Out, files)
	if err != nil || len(changes) == 0 {
		return err
	}
	var list strings.Builder
	for _, change := range changes {
		fmt.Fprintf(&list, "%s: %s\n", term.Safe(filepath.Join(c.Out, change.Path)), change.Kind)
	}
	list.WriteString("The output is out of date: run the same command without --check.\n")
	if _, err := fmt.Fprint(env.stdout, list.String()); err != nil {
		return err
	}
	return errFound
}

func (c *generateCommand) importPath() (string, error) {
	if c.ImportPath != "" {
		if err := module.CheckImportPath(c.ImportPath); err != nil {
			return "", fmt.Errorf("--import-path: %w", err)
		}
		return c.ImportPath, nil
	}
	derived, err := importPathOf(c.Out)
	if err != nil {
		return "", fmt.Errorf("cannot derive the import path of %s: %w; give --import-path", c.Out, err)
	}
	return derived, nil
}

// importPathOf returns the import path of a folder, which need not exist yet.
func importPathOf(dir string) (string, error) {
	dir, err := filepath.Abs(dir)
	if err != nil {
		return "", err
	}
	for within := ""; ; dir, within = filepath.Dir(dir), path.Join(filepath.Base(dir), within) {
		name := filepath.Join(dir, "go.mod")
		content, err := os.ReadFile(name)
		switch {
		case err == nil:
			modulePath := modfile.ModulePath(bytes.TrimPrefix(content, []byte("\uFEFF")))
			if modulePath == "" {
				return "", fmt.Errorf("%s names no module", name)
			}
			importPath := path.Join(modulePath, within)
			return importPath, module.CheckImportPath(importPath)
		case !errors.Is(err, fs.ErrNotExist):
			return "", err
		case dir == filepath.Dir(dir):
			return "", errors.New("there is no go.mod in it or above it")
		}
	}
}
