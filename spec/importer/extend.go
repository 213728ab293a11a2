package importer

import (
	"bytes"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/importer/internal/folder"
	"github.com/ahbgen/ahbgen/spec/importer/internal/render"
)

// The folders of the levels in a tree of specs, seen from a version's.
const (
	generalLevel = "../../all-types"
	typeLevel    = "../all-versions"
)

// additions holds the whole new text of the levels' files, by level and name.
type additions map[string]map[string][]byte

// extendLevels moves up what holds for more than the version, if that is to lie in a tree with levels of its own.
// It only adds to them, and adds nothing that would change another version.
func (j *job) extendLevels() {
	if j.Out == "" || j.AHB == "" || !isFolder(filepath.Join(j.Out, generalLevel)) {
		return
	}
	added := additions{generalLevel: j.generalAdditions()}
	// A new folder for the type would hide the shipped one.
	if !j.levels.HasType() || isFolder(filepath.Join(j.Out, typeLevel)) {
		added[typeLevel] = j.typeAdditions()
	}
	levels, err := j.levelsWith(added)
	if err != nil {
		j.log.Warnf("", 0, "the shared levels cannot be added to, so the version keeps what is new: %s", firstLine(err))
		return
	}
	j.levels, j.result.additions = levels, added
}

func (j *job) generalAdditions() map[string][]byte {
	known, _ := j.levels.Lists(j.Release) // they were read before
	lists := adding(slices.Clone(known), j.currentLists, func(list *spec.List) string { return list.Name })[len(known):]
	if j.Release == "" || len(lists) == 0 {
		return nil
	}
	name := render.ReleaseFile(j.Release)
	return map[string][]byte{name: render.AddLists(j.levelFile(generalLevel, name), lists, []string{codesSource})}
}

func (j *job) typeAdditions() map[string][]byte {
	files, others := map[string][]byte{}, j.otherHandbooks()
	if len(others) == 0 && j.levelFile(typeLevel, render.MessageFile) == nil {
		files[render.MessageFile] = render.Message(j.spec)
	}
	uses := map[string]int{}
	for _, c := range j.edition.Conditions {
		uses[c.Fingerprint]++
	}
	conditions := slices.DeleteFunc(slices.Clone(j.edition.Conditions), func(c *spec.Condition) bool {
		return c.Fingerprint == "" || uses[c.Fingerprint] > 1 || !render.HasMeaning(c) || j.levels.Defines(c.Fingerprint) ||
			bytes.Contains(others, []byte(c.Fingerprint))
	})
	if len(conditions) > 0 {
		origins := []string{"Translated from BDEW's texts by ahbgen import."}
		files[render.ConditionsFile] = render.AddConditions(j.levelFile(typeLevel, render.ConditionsFile), conditions, origins)
	}
	return files
}

// levelFile returns nil if there is no such file. The loader has read those that there are.
func (j *job) levelFile(level, name string) []byte {
	data, _ := os.ReadFile(filepath.Join(j.Out, level, name))
	return data
}

// otherHandbooks returns the text of all the type's handbooks beside the one that is imported.
func (j *job) otherHandbooks() []byte {
	out := filepath.Clean(j.Out)
	versions := os.DirFS(filepath.Join(out, ".."))
	names, _ := fs.Glob(versions, "*/"+render.EditionFile("*")) // the pattern is sound
	var all []byte
	for _, name := range names {
		if name != filepath.Base(out)+"/"+render.EditionFile(j.edition.Name) {
			data, _ := fs.ReadFile(versions, name) // one that cannot be read loads no better without additions
			all = append(all, data...)
		}
	}
	return all
}

// levelsWith reads the levels as they will be, from a copy.
func (j *job) levelsWith(added additions) (*spec.Levels, error) {
	tree, err := os.MkdirTemp("", "ahbgen-import-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(tree)
	version := filepath.Join(tree, "type", "version")
	for _, level := range []string{generalLevel, typeLevel} {
		if original := filepath.Join(j.Out, level); isFolder(original) {
			if err := os.CopyFS(filepath.Join(version, level), os.DirFS(original)); err != nil {
				return nil, err
			}
		}
	}
	if err := added.write(version); err != nil {
		return nil, err
	}
	return spec.LevelsAbove(version, j.spec.Message)
}

func (a additions) write(version string) error {
	for level, files := range a {
		if len(files) == 0 {
			continue
		}
		if err := folder.Write(filepath.Join(version, level), files); err != nil {
			return err
		}
	}
	return nil
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}
