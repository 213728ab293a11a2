package spec

import (
	"crypto/sha256"
	"encoding/hex"
	"maps"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec/internal/yamlfile"
)

// formatNumber is the newest format of spec files that the loader reads.
const formatNumber = 2

const (
	migFile   = "mig.yaml"
	rulesFile = "rules.yaml"
	codesFile = "codes.yaml"
)

// plainName matches what is safe as part of a file's or package's name.
var plainName = regexp.MustCompile(`^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$`)

// Fingerprint returns the hash by which a condition remembers BDEW's text. White space and case do not count.
func Fingerprint(text string) string {
	sum := sha256.Sum256([]byte(strings.ToLower(strings.Join(strings.Fields(text), ""))))
	return hex.EncodeToString(sum[:6])
}

// Parse loads a spec from memory. Files maps names such as mig.yaml to their content, and folder only prefixes positions.
// A spec of format 2 inherits from the shipped levels; see [Levels.Parse] for others. All faults are reported together, as [Errors].
func Parse(folder string, files map[string][]byte) (*Spec, error) {
	var found faults
	s := parse(folder, files, func(message string) *Levels { return levelCache{}.above("", message) }, &found)
	return s, found.err()
}

// A loader reads the files of one spec.
type loader struct {
	spec   *Spec
	files  map[string][]byte
	faults *faults
	// hasTree tells that the structure is sound. Without it no path can be judged.
	hasTree bool
	// format is the number that mig.yaml starts with.
	format int
	// withoutPID names, by its position, what has no place for the PID. Each is a fault once a use case has no selector.
	withoutPID map[Position]string
	// pids holds those of all editions, or is nil if some are unknown.
	pids map[string]bool
	// cells caches the cell grammar, since most cells occur many times.
	cells map[string]*grammar.Cell
	// work counts cells, keys and parts of predicates as they are spelled out.
	work int

	// levels is empty unless the spec inherits.
	inherits   bool
	levels     *Levels
	findLevels func(message string) *Levels
	// sharedSegments holds the names of each level, and landmarks the keys of mig.yaml that rules may name.
	sharedSegments []yamlfile.Value
	landmarks      map[string]landmark
	// The facts and terms for all types, and the lists after the spec's own, stay only if it uses them.
	generalFacts, generalTerms map[string]bool
	ownLists                   int
	// released holds the lists of each release that an edition names.
	released map[string][]*List
}

func newLoader(folder string, files map[string][]byte, found *faults) *loader {
	return &loader{
		spec: &Spec{Folder: folder}, files: files, faults: found, cells: map[string]*grammar.Cell{},
		levels: &Levels{}, generalFacts: map[string]bool{}, generalTerms: map[string]bool{}, withoutPID: map[Position]string{},
	}
}

// maxWork bounds a loader's work, since terms, "means", PIDs and places multiply.
const maxWork = 2_000_000

// charge counts work that a place in a file has caused.
func (l *loader) charge(at Position, work int) {
	if l.work <= maxWork && l.work+work > maxWork {
		l.faults.add(at, "the spec has more than %d parts once its cells and predicates are spelled out", maxWork)
	}
	l.work += work
}

// exhausted reports whether the loader has given up.
func (l *loader) exhausted() bool { return l.work > maxWork || l.faults.full() }

// parse returns nil if the spec has faults, and adds them to all.
func parse(folder string, files map[string][]byte, findLevels func(message string) *Levels, all *faults) *Spec {
	// The spec counts its own faults, since another one may have met those of a shared file before.
	found := &faults{}
	l := newLoader(folder, files, found)
	l.findLevels = findLevels
	var handbooks []string
	for _, name := range slices.Sorted(maps.Keys(files)) {
		switch {
		case name == migFile || name == rulesFile || name == codesFile || !isSpecFile(name):
		case strings.HasPrefix(name, "ahb-") && strings.HasSuffix(name, ".yaml"):
			handbooks = append(handbooks, name)
		case levelKeys[name] != nil:
			found.add(l.top(name), "%s belongs in the folder %s, beside the version's", name, allVersions)
		default:
			found.add(l.top(name), "a spec's files are named %s, ahb-EDITION.yaml, %s and %s", migFile, rulesFile, codesFile)
		}
	}
	if _, ok := files[migFile]; !ok {
		found.add(l.top(migFile), "the file is missing")
	}
	l.readMIG()
	l.readCodes()
	rules := l.readDeclarations()
	l.readEditions(handbooks)
	l.inheritKnown()
	l.readRules(rules)
	if l.inherits && len(found.list) == 0 {
		l.prune()
		l.divideLists()
		l.offerMeanings()
	}
	if all.merge(found, l.forVersion); len(found.list) > 0 {
		return nil
	}
	l.spec.markLookingAhead()
	return l.spec
}

// isSpecFile passes over other files, and over the hidden copies that editors and archives leave.
func isSpecFile(name string) bool {
	extension := strings.ToLower(path.Ext(name))
	return (extension == ".yaml" || extension == ".yml") && !strings.HasPrefix(name, ".")
}

func (l *loader) top(name string) Position {
	return Position{filepath.Join(l.spec.Folder, name), 1, 1}
}

// open returns the top keys of a file, unless it is absent or cannot be read.
func (l *loader) open(name string, keys ...string) (yamlfile.Fields, bool) {
	data, ok := l.files[name]
	if !ok {
		return yamlfile.Fields{}, false
	}
	top, ok := yamlfile.Parse(l.top(name).File, data, l.faults.report)
	if !ok {
		return yamlfile.Fields{}, false
	}
	format := top.Peek("format")
	switch number, err := strconv.Atoi(format.Text()); {
	case !top.IsMap():
		top.Errorf(`keys with values are due here, starting with "format: %d"`, formatNumber)
		return yamlfile.Fields{}, false
	case !format.Given():
		top.Errorf(`the file must start with "format: %d"`, formatNumber)
	case err == nil && number > formatNumber:
		format.Errorf("format %d needs a newer ahbgen; this one reads format %d", number, formatNumber)
		return yamlfile.Fields{}, false
	case number < 1 && format.IsText():
		format.Errorf("the format must be a number from 1 to %d", formatNumber)
	case name == migFile:
		l.format, l.spec.format = number, number
	}
	return top.Fields(append([]string{"format", "sources"}, keys...)...), true
}

// matching returns a text, and reports it if it is given but does not fit the pattern.
func matching(v yamlfile.Value, pattern *regexp.Regexp, due string) string {
	text := v.Text()
	if v.Given() && v.IsText() && !pattern.MatchString(text) {
		v.Errorf("%s is due here, not %q", due, text)
	}
	return text
}

// choice returns a text, or the first choice if it is not given. It reports one that is no choice.
func choice(v yamlfile.Value, what string, choices ...string) string {
	if !v.Given() {
		return choices[0]
	}
	text := v.Text()
	if v.IsText() && !slices.Contains(choices, text) {
		v.Errorf("%q is no %s; the choices are %s", text, what, strings.Join(choices, ", "))
	}
	return text
}

func wordsOf(fields yamlfile.Fields) Words {
	return Words{English: evened(fields.Get("en").Text()), German: evened(fields.Get("de").Text())}
}

// evened turns each run of white space into one blank.
func evened(text string) string { return strings.Join(strings.Fields(text), " ") }

// predicate parses a predicate that may be absent. The result has no tree if it is absent or broken.
func (l *loader) predicate(v yamlfile.Value) syntax {
	in := sourceOf(v)
	if !v.Given() || !v.IsText() {
		return syntax{in: in}
	}
	tree, err := grammar.ParsePredicate(in.text)
	if err != nil {
		l.faults.addSyntax(in, err)
	}
	return syntax{tree, in}
}

// A word is part of a text, with its place in the file.
type word struct {
	text     string
	position Position
}

var wordPattern = regexp.MustCompile(`[^\s,]+`)

// wordsIn splits a text, from a byte offset on, at blanks and commas.
func wordsIn(in source, offset int) []word {
	var words []word
	at, done := grammar.Position{Line: 1, Column: 1}, 0
	for _, span := range wordPattern.FindAllStringIndex(in.text[offset:], -1) {
		for _, r := range in.text[done : offset+span[0]] {
			if at.Column++; r == '\n' {
				at = grammar.Position{Line: at.Line + 1, Column: 1}
			}
		}
		done = offset + span[0]
		words = append(words, word{in.text[done : offset+span[1]], in.at(at)})
	}
	return words
}

// wordList reads words from a text or from a list of texts.
func wordList(v yamlfile.Value) []word {
	var words []word
	for _, item := range v.List() {
		words = append(words, wordsIn(sourceOf(item), 0)...)
	}
	return words
}
