package spec

import (
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/spec/internal/yamlfile"
)

// The files of a level, beside rules.yaml and codes-RELEASE.yaml.
const (
	messageFile    = "message.yaml"
	conditionsFile = "conditions.yaml"
	readingsFile   = "readings.yaml"
	meaningsFile   = "meanings.yaml"
	knownFile      = "known.yaml"
	glossaryFile   = "glossary.yaml"
)

// levelKeys holds the top keys of each of those files.
var levelKeys = map[string][]string{
	messageFile: messageKeys, rulesFile: rulesKeys, conditionsFile: {"conditions"}, readingsFile: {"readings"},
	meaningsFile: {"meanings"}, knownFile: {"values", "parties"}, glossaryFile: glossaryKeys,
}

// A level is a folder of files that several versions share. What needs no MIG is checked here, and the rest by each version.
type level struct {
	tree   specTree
	folder string
	faults faults

	files    map[string]yamlfile.Fields // message.yaml, rules.yaml and known.yaml
	meanings map[string]*sharedMeaning  // by fingerprint and by key
	readings []*sharedReading
	releases map[string]*release
	answers  map[listedCode]Words
	glossary *glossary
}

func (v *level) isGeneral() bool { return path.Base(v.folder) == allTypes }

func readLevel(tree specTree, folder string) *level {
	v := &level{
		tree: tree, folder: folder,
		files: map[string]yamlfile.Fields{}, meanings: map[string]*sharedMeaning{}, releases: map[string]*release{},
	}
	files, _ := tree.readFolder(folder, &v.faults)
	l := newLoader(tree.name(folder), files, &v.faults)
	for _, name := range slices.Sorted(maps.Keys(files)) {
		keys, known := levelKeys[name]
		if !known {
			v.addRelease(l, name)
			continue
		}
		switch file, ok := l.open(name, keys...); {
		case !ok:
		case name == conditionsFile:
			v.readMeanings(l, file.Get("conditions"))
		case name == readingsFile:
			v.readings = each(file.Get("readings").List(), l.readSharedReading)
		case name == meaningsFile:
			v.answers = readAnswerMeanings(l, file.Get("meanings"))
		case name == glossaryFile:
			v.glossary = readGlossary(file)
		default:
			v.files[name] = file
		}
	}
	return v
}

func (v *level) addRelease(l *loader, file string) {
	name := strings.TrimSuffix(strings.TrimPrefix(file, "codes-"), ".yaml")
	if file != "codes-"+name+".yaml" {
		l.faults.add(l.top(file), "the files in %s are named %s, %s, %s, %s, %s, %s, %s and codes-RELEASE.yaml",
			path.Base(v.folder), messageFile, glossaryFile, rulesFile, conditionsFile, readingsFile, meaningsFile, knownFile)
		return
	}
	v.releases[name] = &release{folder: l.spec.Folder, file: file, data: l.files[file]}
}

// inherited returns the file of that name from each level that has it, the highest first.
func (l *loader) inherited(name string) []yamlfile.Fields {
	var files []yamlfile.Fields
	for _, level := range l.levels.list {
		if file, ok := level.files[name]; ok {
			files = append(files, file.ReportingTo(l.faults.report))
		}
	}
	return files
}

// isShared reports whether a value stands in a level above the version.
func (l *loader) isShared(v yamlfile.Value) bool { return l.levels.Holds(positionOf(v)) }

// isGeneral reports whether a value stands in the level for all types.
func (l *loader) isGeneral(v yamlfile.Value) bool {
	level := l.levels.holding(positionOf(v))
	return level != nil && level.isGeneral()
}

// overlaid returns what is left of maps when each overrides those before it, key by key.
func overlaid(layers []yamlfile.Fields) yamlfile.Fields {
	var all yamlfile.Fields
	for i, layer := range layers {
		if i > 0 {
			layer = layer.Over(all)
		}
		all = layer
	}
	return all
}

// stacked gathers the entries of each name, in the order in which the names first come. An empty entry removes the earlier ones.
func stacked(sections ...[]yamlfile.Entry) [][]yamlfile.Entry {
	var names []string
	stacks := map[string][]yamlfile.Entry{}
	for _, entry := range slices.Concat(sections...) {
		earlier, known := stacks[entry.Name]
		if !known {
			names = append(names, entry.Name)
		}
		if stacks[entry.Name] = append(earlier, entry); len(earlier) > 0 && entry.Value.IsNull() {
			stacks[entry.Name] = nil
		}
	}
	all := each(names, func(name string) []yamlfile.Entry { return stacks[name] })
	return slices.DeleteFunc(all, func(stack []yamlfile.Entry) bool { return stack == nil })
}

func last[T any](items []T) T { return items[len(items)-1] }
