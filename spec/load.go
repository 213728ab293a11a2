package spec

import (
	"bytes"
	"cmp"
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/spec/internal/textfile"
)

//go:embed all-types/*.yaml */*/*.yaml
var shipped embed.FS

var shippedTree = specTree{files: shipped, root: "spec", shipped: true}

// LoadAll loads the specs that refs name, sorted by message and version. Each ref is a tree of specs or one version's folder.
// Where no such folder exists, it names shipped specs: TYPE/VERSION, TYPE or spec/TYPE, in either case. No ref, or an empty one, means all of them.
// The faults of broken specs are reported together, as [Errors].
func LoadAll(refs ...string) ([]*Spec, error) {
	if len(refs) == 0 {
		refs = []string{""}
	}
	return loadEach(refs, func(specTree, string) bool { return true })
}

// LoadMentioning is [LoadAll] for one ref, but leaves out the shipped versions whose files lack a text, such as a PID. That is much faster.
func LoadMentioning(ref, text string) ([]*Spec, error) {
	return loadEach([]string{ref}, func(tree specTree, folder string) bool { return !tree.shipped || tree.mentions(folder, text) })
}

func loadEach(refs []string, wanted func(tree specTree, folder string) bool) ([]*Spec, error) {
	var found faults
	var specs []*Spec
	levels := levelCache{}
	for _, ref := range refs {
		tree, folders, err := locate(ref)
		if err != nil {
			return nil, err
		}
		for _, folder := range folders {
			if !wanted(tree, folder) {
				continue
			}
			if s := tree.load(folder, levels, &found); s != nil {
				specs = append(specs, s)
			}
		}
	}
	slices.SortStableFunc(specs, func(a, b *Spec) int {
		return cmp.Or(strings.Compare(a.Message, b.Message), compareNames(a.Version, b.Version))
	})
	checkTogether(specs, &found)
	if err := found.err(); err != nil {
		return nil, err
	}
	return specs, nil
}

// Load loads exactly one version, named as for [LoadAll], and returns it with the edition that ref@EDITION asks for.
// The default is the latest edition that has a date or, if none has one, the last by name. It is nil if there is no edition.
func Load(ref string) (*Spec, *Edition, error) {
	ref, name, named := cutEdition(ref)
	tree, folders, err := locate(ref)
	if err != nil {
		return nil, nil, err
	}
	if len(folders) > 1 {
		return nil, nil, fmt.Errorf("%q holds several specs; name one of %s", ref, strings.Join(each(folders, tree.name), ", "))
	}
	var found faults
	s := tree.load(folders[0], levelCache{}, &found)
	if err := found.err(); err != nil {
		return nil, nil, err
	}
	if !named {
		return s, s.defaultEdition(), nil
	}
	if edition := first(s.Editions, func(e *Edition) bool { return e.Name == name }); edition != nil {
		return s, edition, nil
	}
	names := each(s.Editions, func(e *Edition) string { return e.Name })
	return nil, nil, fmt.Errorf("%s %s has no edition %q; it has %s", s.Message, s.Version, name, listedOrNone(names))
}

// cutEdition splits ref@EDITION, unless the @ is part of a folder's name.
func cutEdition(ref string) (folder, edition string, found bool) {
	at := strings.LastIndexByte(ref, '@')
	if _, err := os.Stat(ref); at < 0 || err == nil || strings.ContainsAny(ref[at:], `/\`) {
		return ref, "", false
	}
	return ref[:at], ref[at+1:], true
}

func (s *Spec) defaultEdition() *Edition {
	var latest *Edition
	for _, edition := range s.Editions {
		if latest == nil || latest.From.IsZero() || !edition.From.IsZero() {
			latest = edition
		}
	}
	return latest
}

// A specTree is a folder on the disk, or the shipped specs.
type specTree struct {
	files   fs.FS
	root    string // as errors name it
	shipped bool
}

func (t specTree) name(folder string) string {
	return filepath.Join(t.root, filepath.FromSlash(folder))
}

// locate returns the folders of the specs that ref names: at least one.
func locate(ref string) (specTree, []string, error) {
	info, err := os.Stat(ref)
	switch {
	case err == nil && info.IsDir():
		tree := specTree{files: os.DirFS(ref), root: ref}
		folders, err := tree.folders(".")
		if err == nil && len(folders) == 0 {
			err = fmt.Errorf("%s holds no spec: there is no %s in it or below it", ref, migFile)
		}
		return tree, folders, err
	case errors.Is(err, fs.ErrPermission):
		return specTree{}, nil, err
	}
	tree := shippedTree
	all, _ := tree.folders(".") // embedded files cannot fail
	name := strings.TrimPrefix(path.Clean(strings.ToLower(filepath.ToSlash(ref)))+"/", "spec/")
	named := slices.DeleteFunc(slices.Clone(all), func(folder string) bool {
		return name != "./" && !strings.HasPrefix(strings.ToLower(folder)+"/", name)
	})
	if len(named) > 0 {
		return tree, named, nil
	}
	if err == nil {
		return tree, nil, fmt.Errorf("%s is a file, but a spec is a folder with a %s", ref, migFile)
	}
	return tree, nil, fmt.Errorf("%q is neither a folder nor a shipped spec; those are %s", ref, strings.Join(all, ", "))
}

func (t specTree) folders(top string) ([]string, error) {
	var folders []string
	err := fs.WalkDir(t.files, top, func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return fmt.Errorf("%s: %w", t.name(name), cause(err))
		case entry.IsDir() && name != top && (entry.Name() == "testdata" || strings.HasPrefix(entry.Name(), ".")):
			return fs.SkipDir
		case !entry.IsDir() && entry.Name() == migFile:
			folders = append(folders, path.Dir(name))
		}
		return nil
	})
	return folders, err
}

// cause strips an error of a path that is relative to the tree.
func cause(err error) error {
	if failed, ok := errors.AsType[*fs.PathError](err); ok {
		return failed.Err
	}
	return err
}

// load returns a folder's spec, or nil if it has faults.
func (t specTree) load(folder string, levels levelCache, found *faults) *Spec {
	files, readable := t.readFolder(folder, found)
	if !readable {
		return nil
	}
	onDisk := t.name(folder)
	if t.shipped {
		onDisk = ""
	}
	return parse(t.name(folder), files, func(message string) *Levels { return levels.above(onDisk, message) }, found)
}

func (t specTree) mentions(folder, text string) bool {
	files, _ := t.readFolder(folder, &faults{}) // loading reports what cannot be read
	for _, data := range files {
		if bytes.Contains(data, []byte(text)) {
			return true
		}
	}
	return false
}

// readFolder returns those of a folder's spec files that can be read, and whether these are all.
func (t specTree) readFolder(folder string, found *faults) (map[string][]byte, bool) {
	entries, err := fs.ReadDir(t.files, folder)
	if err != nil {
		found.add(Position{File: t.name(folder)}, "%v", cause(err))
		return nil, false
	}
	files, readable := map[string][]byte{}, true
	for _, entry := range entries {
		if !isSpecFile(entry.Name()) {
			continue
		}
		name := path.Join(folder, entry.Name())
		if data, err := t.read(name); err == nil {
			files[entry.Name()] = data
		} else {
			found.add(Position{t.name(name), 1, 1}, "%v", cause(err))
			readable = false
		}
	}
	return files, readable
}

func (t specTree) read(name string) ([]byte, error) {
	if info, err := fs.Stat(t.files, name); err == nil && !info.Mode().IsRegular() {
		return nil, errors.New("this is no regular file") // a pipe would block for ever
	}
	file, err := t.files.Open(name)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return textfile.Read(file, textfile.MaxSize)
}

// compareNames orders versions and keys, with runs of digits by their value: 2.9, 2.9a, 2.10.
func compareNames(a, b string) int {
	digits := func(s string) int { return len(s) - len(strings.TrimLeft(s, "0123456789")) }
	for a != "" && b != "" {
		m, n := digits(a), digits(b)
		if m == 0 || n == 0 {
			m, n = 1, 1
		}
		if order := cmp.Or(m-n, strings.Compare(a[:m], b[:n])); order != 0 {
			return order
		}
		a, b = a[m:], b[n:]
	}
	return len(a) - len(b)
}
