package importer

import (
	"bytes"
	"cmp"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
	"github.com/ahbgen/ahbgen/spec/importer/internal/folder"
	"github.com/ahbgen/ahbgen/spec/importer/internal/input"
	"github.com/ahbgen/ahbgen/spec/importer/internal/render"
)

// Write puts the spec's files into a folder, which it creates if need be, and leaves other files there alone.
// It writes nothing if a file would be replaced by a different one and force is not set, if the spec files that
// stay would not load together with the new ones, or if the folder is named after another version. No file is ever half written.
// What the import adds to the levels goes to those of [Options.Out].
func (r *Result) Write(dir string, force bool) error {
	if name := filepath.Base(dir); draft.Version.MatchString(name) && !strings.EqualFold(name, r.Version) {
		return fmt.Errorf("%s is named after version %s, but the import is %s %s, so nothing was written: name the folder %[4]s, or import the files of %[2]s",
			dir, name, r.Message, r.Version)
	}
	if twin := filepath.Join(dir, "..", r.Version); isFolder(filepath.Join(dir, generalLevel)) && isFolder(twin) && !isSameFolder(dir, twin) {
		return fmt.Errorf("%s already holds %s %s, and a tree has each version once, so nothing was written: import into that folder", twin, r.Message, r.Version)
	}
	files := r.Files
	if !force {
		files = r.newTo(dir)
	}
	if err := folder.Check(dir, files, force); err != nil {
		return err
	}
	if err := r.fitsInto(dir, files); err != nil {
		return err
	}
	if err := r.additions.write(r.out); err != nil {
		return err
	}
	return folder.Write(dir, files)
}

// newTo lets a further edition join a folder without force: it leaves out the files that say what the folder's spec
// says already, whatever their sources, comments and layout.
func (r *Result) newTo(dir string) map[string][]byte {
	if _, err := os.Stat(filepath.Join(dir, render.MIGFile)); err != nil {
		return r.Files
	}
	present, _, err := spec.Load(dir)
	if err != nil || r.Edition == "" || !slices.ContainsFunc(present.Editions, func(e *spec.Edition) bool { return e.Name != r.Edition }) {
		return r.Files
	}
	imported, err := r.levels.Parse(dir, r.Files)
	if err != nil {
		return r.Files
	}
	files, before, after := maps.Clone(r.Files), statements(present), statements(imported)
	for _, name := range []string{render.MIGFile, render.RulesFile, render.CodesFile} {
		if bytes.Equal(before[name], after[name]) {
			delete(files, name)
		}
	}
	return files
}

// statements returns the files that all editions of a spec share, in one spelling and without sources.
func statements(s *spec.Spec) map[string][]byte {
	bare := *s
	bare.Sources, bare.RuleSources, bare.ListSources, bare.Editions = nil, nil, nil, nil
	bare.Lists = slices.SortedFunc(slices.Values(s.Lists), func(a, b *spec.List) int { return cmp.Compare(a.Name, b.Name) })
	return render.Files(&bare, nil)
}

func isSameFolder(a, b string) bool {
	first, errFirst := os.Stat(a)
	second, errSecond := os.Stat(b)
	return errFirst == nil && errSecond == nil && os.SameFile(first, second)
}

func (r *Result) fitsInto(dir string, files map[string][]byte) error {
	entries, _ := os.ReadDir(dir) // a folder that cannot be read fails when it is written
	all := maps.Clone(files)
	var staying []string
	for _, entry := range entries {
		if name := entry.Name(); render.IsSpecFile(name) && all[name] == nil {
			source, err := input.Read(filepath.Join(dir, name))
			if err != nil {
				return err
			}
			all[name], staying = []byte(source.Text), append(staying, name)
		}
	}
	if len(staying) == 0 {
		return nil
	}
	if _, err := r.levels.Parse(dir, all); err != nil {
		return fmt.Errorf("%s also holds %s, which would not load with the imported files, so nothing was written: choose another folder, or move that away\n%w",
			dir, strings.Join(staying, ", "), err)
	}
	return nil
}
