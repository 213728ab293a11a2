// Package folder writes a spec's files so that nothing is half written and no edit is lost.
package folder

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// Check returns an error if files may not be written into a folder: unless force is set, they must not replace different ones.
func Check(dir string, files map[string][]byte, force bool) error {
	if info, err := os.Stat(dir); err == nil && !info.IsDir() {
		return fmt.Errorf("%s is a file, not a folder", dir)
	}
	_, differing, err := compare(dir, files)
	if len(differing) > 0 && !force {
		return fmt.Errorf("%s already holds a different %s, so nothing was written: choose another folder, or replace with --force",
			dir, strings.Join(differing, ", "))
	}
	return err
}

// Write puts files into a folder, and leaves its other files alone. All are staged first: a new folder then appears
// at once, and in an old one each file is replaced at once.
func Write(dir string, files map[string][]byte) error {
	dir = filepath.Clean(dir)
	sweep(dir)
	sweep(filepath.Dir(dir))
	if _, err := os.Stat(dir); errors.Is(err, fs.ErrNotExist) {
		return create(dir, files)
	}
	changed, _, err := compare(dir, files)
	if err != nil {
		return err
	}
	return update(dir, changed)
}

// compare returns the files that need writing, and the names of those among them that would replace something.
func compare(dir string, files map[string][]byte) (changed map[string][]byte, differing []string, err error) {
	changed = map[string][]byte{}
	for _, name := range slices.Sorted(maps.Keys(files)) {
		old, err := os.ReadFile(filepath.Join(dir, name))
		switch {
		case errors.Is(err, fs.ErrNotExist):
			changed[name] = files[name]
		case err != nil:
			return nil, nil, err
		case !bytes.Equal(bytes.ReplaceAll(old, []byte("\r\n"), []byte("\n")), files[name]):
			changed[name], differing = files[name], append(differing, name)
		}
	}
	return changed, differing, nil
}

func create(dir string, files map[string][]byte) error {
	if err := os.MkdirAll(filepath.Dir(dir), 0o777); err != nil {
		return err
	}
	return staged(filepath.Dir(dir), files, func(stage string) error { return os.Rename(stage, dir) })
}

func update(dir string, files map[string][]byte) error {
	if len(files) == 0 {
		return nil
	}
	return staged(dir, files, func(stage string) error {
		for name := range files {
			if err := os.Rename(filepath.Join(stage, name), filepath.Join(dir, name)); err != nil {
				return err
			}
		}
		return nil
	})
}

// staged writes the files into a hidden folder within parent, and removes whatever commit leaves of it.
func staged(parent string, files map[string][]byte, commit func(stage string) error) error {
	hidden, err := os.MkdirTemp(parent, fmt.Sprintf(".import-%d-", os.Getpid()))
	if err != nil {
		return err
	}
	defer os.RemoveAll(hidden)
	// A folder of its own, since a temporary one is private to its owner.
	stage := filepath.Join(hidden, "spec")
	if err := os.Mkdir(stage, 0o777); err != nil {
		return err
	}
	for name, data := range files {
		if err := os.WriteFile(filepath.Join(stage, name), data, 0o666); err != nil {
			return err
		}
	}
	return commit(stage)
}
