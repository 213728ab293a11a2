package importer

import (
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"strings"

	"github.com/ahbgen/ahbgen/spec/importer/internal/folder"
	"github.com/ahbgen/ahbgen/spec/importer/internal/input"
	"github.com/ahbgen/ahbgen/spec/importer/internal/render"
)

// Write puts the spec's files into a folder, which it creates if need be, and leaves other files there alone.
// It writes nothing if a file would be replaced by a different one and force is not set, or if the spec files that
// stay would not load together with the new ones. No file is ever half written.
// What the import adds to the levels goes to those of [Options.Out].
func (r *Result) Write(dir string, force bool) error {
	if err := folder.Check(dir, r.Files, force); err != nil {
		return err
	}
	if err := r.fitsInto(dir); err != nil {
		return err
	}
	if err := r.additions.write(r.out); err != nil {
		return err
	}
	return folder.Write(dir, r.Files)
}

func (r *Result) fitsInto(dir string) error {
	entries, _ := os.ReadDir(dir) // a folder that cannot be read fails when it is written
	all := maps.Clone(r.Files)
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
