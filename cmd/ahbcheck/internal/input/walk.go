// Package input finds the files that a command line names, and works through them on all cores.
package input

import (
	"io/fs"
	"iter"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/say"
)

var sayEmptyFolder = say.Phrase{EN: "the folder holds no files", DE: "der Ordner enthält keine Dateien"}

// Walk yields the paths in their order, and in place of a folder the files below it, sorted by name.
// In folders it passes over hidden entries, what is no regular file, links that lead in a circle, and the files to skip.
func Walk(paths []string, skip ...fs.FileInfo) iter.Seq[File] {
	return func(yield func(File) bool) {
		for _, path := range paths {
			w := walker{yield: yield, skip: skip}
			if !w.start(path) {
				return
			}
		}
	}
}

// The methods of a walker report whether to go on.
type walker struct {
	yield func(File) bool
	// skip grows by the folders that the walk is in.
	skip  []fs.FileInfo
	found bool
}

func (w *walker) start(path string) bool {
	if path == Stdin {
		return w.emit(path, nil)
	}
	info, err := os.Stat(path)
	if err != nil || !info.IsDir() {
		return w.emit(path, err)
	}
	return w.folder(path, info) && (w.found || w.emit(path, sayEmptyFolder.Problem()))
}

func (w *walker) emit(name string, err error) bool {
	w.found = true
	return w.yield(File{Name: name, Err: err})
}

func (w *walker) folder(path string, info fs.FileInfo) bool {
	entries, err := os.ReadDir(path)
	if err != nil {
		return w.emit(path, err)
	}
	outer := w.skip
	w.skip = append(slices.Clip(outer), info)
	defer func() { w.skip = outer }()

	// filepath.Join would clean the path, and so change what was typed.
	if !os.IsPathSeparator(path[len(path)-1]) {
		path += string(filepath.Separator)
	}
	for _, entry := range entries {
		if !strings.HasPrefix(entry.Name(), ".") && !w.entry(path+entry.Name()) {
			return false
		}
	}
	return true
}

func (w *walker) entry(path string) bool {
	info, err := os.Stat(path)
	switch {
	case err != nil:
		return w.emit(path, err)
	case slices.ContainsFunc(w.skip, func(other fs.FileInfo) bool { return os.SameFile(info, other) }):
		return true
	case info.IsDir():
		return w.folder(path, info)
	}
	return !info.Mode().IsRegular() || w.emit(path, nil)
}

// Among returns a test for whether a file is one of the paths or lies below one, however either is spelled.
func Among(paths []string) func(name string) bool {
	given := map[string]bool{}
	for _, path := range paths {
		given[canonical(path)] = true
	}
	return func(name string) bool {
		path := canonical(name)
		for !given[path] && path != filepath.Dir(path) {
			path = filepath.Dir(path)
		}
		return given[path]
	}
}

func canonical(path string) string {
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	return path
}
