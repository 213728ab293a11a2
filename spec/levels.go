package spec

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// The folders of the levels above a version.
const (
	allTypes    = "all-types"
	allVersions = "all-versions"
)

// Levels are the files that a version of format 2 inherits from: those for all types, then those for all versions of its type.
// They are not safe for concurrent use.
type Levels struct{ list []*level }

// LevelsAbove returns the levels of a version of a message type that lies, or is to lie, in a folder.
// A level that has no folder near it is the shipped one. With an empty folder, both are.
// The faults of broken levels are reported together, as [Errors].
func LevelsAbove(folder, message string) (*Levels, error) {
	above := levelCache{}.above(folder, message)
	var found faults
	for _, level := range above.list {
		found.merge(&level.faults, nil)
	}
	if err := found.err(); err != nil {
		return nil, err
	}
	return above, nil
}

// Parse is like the function [Parse], with these levels in place of the shipped ones.
func (ls *Levels) Parse(folder string, files map[string][]byte) (*Spec, error) {
	var found faults
	s := parse(folder, files, func(string) *Levels { return ls }, &found)
	return s, found.err()
}

// Defines reports whether a level gives a meaning to a fingerprint, or to a key such as UB1.
func (ls *Levels) Defines(name string) bool { return ls.meaning(name) != nil }

// Holds reports whether a position lies in a file of the levels, so that what stands there is inherited.
func (ls *Levels) Holds(at Position) bool { return ls.holding(at) != nil }

// Releases returns, in order, the names of the releases that have lists of answer codes.
func (ls *Levels) Releases() []string {
	var names []string
	for _, level := range ls.list {
		names = slices.AppendSeq(names, maps.Keys(level.releases))
	}
	slices.SortFunc(names, compareNames)
	return slices.Compact(names)
}

func (ls *Levels) holding(at Position) *level {
	return first(ls.list, func(level *level) bool { return filepath.Dir(at.File) == level.tree.name(level.folder) })
}

func (ls *Levels) broken() bool {
	return slices.ContainsFunc(ls.list, func(level *level) bool { return len(level.faults.list) > 0 })
}

// A levelCache reads each level once, however many versions inherit from it.
type levelCache map[levelKey]*level

type levelKey struct {
	name    string
	shipped bool
}

// above finds the levels of the version in a folder on the disk, or the shipped ones if the folder is empty.
func (c levelCache) above(folder, message string) *Levels {
	general := c.nearest(folder, allTypes, filepath.Join("..", allTypes), filepath.Join("..", "..", allTypes))
	own := c.nearest(folder, strings.ToLower(message)+"/"+allVersions, filepath.Join("..", allVersions))
	return &Levels{slices.DeleteFunc([]*level{general, own}, func(l *level) bool { return l == nil })}
}

// nearest returns the first level that exists at a place relative to the folder, else the shipped one, else nil.
func (c levelCache) nearest(folder, shippedFolder string, places ...string) *level {
	for _, place := range places {
		name := filepath.Join(folder, place)
		if info, err := os.Stat(name); folder != "" && (err == nil && info.IsDir() || errors.Is(err, fs.ErrPermission)) {
			return c.read(specTree{files: os.DirFS(filepath.Dir(name)), root: filepath.Dir(name)}, filepath.Base(name))
		}
	}
	if _, err := fs.Stat(shipped, shippedFolder); err != nil {
		return nil
	}
	return c.read(shippedTree, shippedFolder)
}

func (c levelCache) read(tree specTree, folder string) *level {
	key := levelKey{tree.name(folder), tree.shipped}
	if c[key] == nil {
		c[key] = readLevel(tree, folder)
	}
	return c[key]
}

// takeLevels lets the spec inherit, once its message type is known.
func (l *loader) takeLevels() {
	l.levels, l.inherits = l.findLevels(l.spec.Message), true
	l.spec.offers = map[offer]bool{}
	for _, level := range l.levels.list {
		l.faults.merge(&level.faults, nil)
		l.spec.answerMeanings = append(l.spec.answerMeanings, level.answers)
		if level.isGeneral() {
			l.spec.generalLevel = level
		} else {
			l.spec.typeLevel = level
		}
	}
}

// forVersion returns the note that tells which version a fault in a shared file showed in.
func (l *loader) forVersion(fault *Error) string {
	level := l.levels.holding(fault.Position)
	if level == nil || level.faults.seen[*fault] {
		return ""
	}
	return fmt.Sprintf(" (for %s %s)", l.spec.Message, l.spec.Version)
}
