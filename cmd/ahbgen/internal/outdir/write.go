package outdir

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strconv"
)

// stagingName is a folder within the output, so that a rename never crosses file systems. The go command ignores it.
const stagingName = ".ahbgen-staging"

// Write makes dir hold files. It touches only what [Compare] lists, and nothing at all if a [Foreign] file is in the way.
// After a failure or a cancellation, dir is as it was. After a killed run, the next one completes the output.
func Write(ctx context.Context, dir string, files map[string][]byte) error {
	changes, err := Compare(dir, files)
	if err != nil {
		return err
	}
	if err := refuseForeign(dir, changes); err != nil {
		return err
	}
	t := transaction{dir: filepath.Clean(dir), staging: filepath.Join(dir, stagingName)}
	if err := os.RemoveAll(t.staging); err != nil || len(changes) == 0 {
		return err
	}
	if err := t.apply(ctx, changes, files); err != nil {
		return errors.Join(err, t.rollBack())
	}
	for _, change := range changes {
		if change.Kind == Surplus {
			removeEmptyParents(dir, change.Path)
		}
	}
	return os.RemoveAll(t.staging)
}

func refuseForeign(dir string, changes []Change) error {
	var errs []error
	for _, change := range changes {
		if change.Kind == Foreign {
			errs = append(errs, fmt.Errorf("will not overwrite %s, which ahbgen did not generate: move it, or choose another folder",
				filepath.Join(dir, change.Path)))
		}
	}
	return errors.Join(errs...)
}

// removeEmptyParents relies on os.Remove, which fails on a folder that holds anything.
func removeEmptyParents(dir, name string) {
	for parent := path.Dir(name); parent != "."; parent = path.Dir(parent) {
		if os.Remove(filepath.Join(dir, parent)) != nil {
			return
		}
	}
}

// transaction changes a folder in steps that can be undone.
type transaction struct {
	dir, staging string
	undo         []func() error
}

// apply writes all new content into the staging folder, and only then renames. Old files move into that folder.
func (t *transaction) apply(ctx context.Context, changes []Change, files map[string][]byte) error {
	if err := t.makeDir(t.staging); err != nil {
		return err
	}
	for i, change := range changes {
		if change.Kind == Surplus {
			continue
		}
		staged := t.staged("new", i)
		t.undo = append(t.undo, func() error { return os.RemoveAll(staged) })
		if err := os.WriteFile(staged, files[change.Path], 0o666); err != nil {
			return err
		}
	}
	for i, change := range changes {
		if err := ctx.Err(); err != nil {
			return err
		}
		if err := t.swap(i, change); err != nil {
			return err
		}
	}
	return nil
}

func (t *transaction) swap(i int, change Change) error {
	target := filepath.Join(t.dir, change.Path)
	if change.Kind != Missing {
		if err := t.rename(target, t.staged("old", i)); err != nil || change.Kind == Surplus {
			return err
		}
	}
	if err := t.makeDir(filepath.Dir(target)); err != nil {
		return err
	}
	return t.rename(t.staged("new", i), target)
}

func (t *transaction) staged(age string, i int) string {
	return filepath.Join(t.staging, age+strconv.Itoa(i))
}

func (t *transaction) rename(from, to string) error {
	if err := os.Rename(from, to); err != nil {
		return err
	}
	t.undo = append(t.undo, func() error { return os.Rename(to, from) })
	return nil
}

// makeDir is os.MkdirAll that remembers which folders it made.
func (t *transaction) makeDir(dir string) error {
	if _, err := os.Stat(dir); !errors.Is(err, fs.ErrNotExist) || dir == filepath.Dir(dir) {
		return err
	}
	if err := t.makeDir(filepath.Dir(dir)); err != nil {
		return err
	}
	if err := os.Mkdir(dir, 0o777); err != nil {
		return err
	}
	t.undo = append(t.undo, func() error { return os.Remove(dir) })
	return nil
}

func (t *transaction) rollBack() error {
	var errs []error
	for _, undo := range slices.Backward(t.undo) {
		if err := undo(); err != nil {
			errs = append(errs, fmt.Errorf("restoring the old output: %w", err))
		}
	}
	return errors.Join(errs...)
}
