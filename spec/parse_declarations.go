package spec

import (
	"regexp"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec/internal/yamlfile"
)

// maxNames bounds the PIDs of an edition, the answers of a fact, and the names in each section of rules.yaml.
const maxNames = 1000

var elementNumber = regexp.MustCompile(`^\d{4}$`)

var (
	declarationKeys = []string{"facts", "terms", "lookups", "record", "rules"}
	rulesKeys       = append([]string{"alternatives"}, declarationKeys...)
)

// readDeclarations reads what predicates may name in each rules.yaml, and returns the rules, which need the editions.
func (l *loader) readDeclarations() [][]yamlfile.Entry {
	s := l.spec
	files := l.inherited(rulesFile)
	own, ok := l.open(rulesFile, rulesKeys...)
	if ok {
		files = append(files, own)
	}
	_, there := l.files[rulesFile]
	s.rulesBroken = there && !ok || own.Damaged() || l.levels.broken()
	s.RuleSources = slices.Concat(each(files, func(file yamlfile.Fields) []string { return file.Get("sources").Texts() })...)
	// A lower level replaces a declaration as a whole.
	section := func(key string) []yamlfile.Entry {
		return each(stacked(each(files, func(file yamlfile.Fields) []yamlfile.Entry { return l.declared(file.Get(key)) })...), last)
	}
	s.StrictAlternatives = choice(overlaid(files).Get("alternatives"), "way to read alternatives", "lenient", "strict") == "strict" || l.format < 2
	s.terms = map[string]syntax{}
	for _, entry := range section("facts") {
		s.Facts, l.generalFacts[entry.Name] = append(s.Facts, readFact(entry)), l.isGeneral(entry.Key)
	}
	for _, entry := range section("terms") {
		l.addTerm(entry.Name, l.predicate(entry.Value), l.isGeneral(entry.Key))
	}
	l.addLandmarkTerms()
	s.Lookups = each(section("lookups"), l.readLookup)
	l.breakTermCycles()
	if record := overlaid(files).Get("record"); record.Given() {
		s.Record = l.readRecord(record.Fields("key", "fields"))
	}
	return stacked(each(files, func(file yamlfile.Fields) []yamlfile.Entry { return file.Get("rules").Entries() })...)
}

func (l *loader) addTerm(name string, term syntax, general bool) {
	l.spec.terms[name], l.generalTerms[name] = term, general
	l.spec.Terms = append(l.spec.Terms, &Term{name, term.oneLine()})
}

// addLandmarkTerms lets a predicate name a landmark without knowing the groups around it.
func (l *loader) addLandmarkTerms() {
	for _, name := range landmarkNames {
		mark := l.landmarks[name]
		if _, declared := l.spec.terms[name]; declared || mark.element == nil {
			continue
		}
		in := source{"/" + mark.element.Path, mark.path.Locator()}
		if tree, err := grammar.ParsePredicate(in.text); err == nil {
			l.addTerm(name, syntax{tree, in}, true)
		}
	}
}

// oneLine returns a predicate's text on one line.
func (s syntax) oneLine() string {
	lines := each(strings.Split(strings.TrimSpace(s.in.text), "\n"), strings.TrimSpace)
	return strings.Join(lines, " ")
}

// declared returns the entries of a map whose keys are names in predicates.
func (l *loader) declared(v yamlfile.Value) []yamlfile.Entry {
	l.spec.rulesBroken = l.spec.rulesBroken || !v.IsNull() && !v.IsMap()
	entries := v.Entries()
	if len(entries) > maxNames {
		entries[maxNames].Key.Errorf("more than %d names are declared here", maxNames)
		l.spec.rulesBroken = true
		return nil
	}
	return slices.DeleteFunc(entries, func(entry yamlfile.Entry) bool {
		_, err := grammar.ParsePredicate(entry.Name)
		switch {
		case !lowerName.MatchString(entry.Name):
			entry.Key.Errorf("a name starts with a small letter and holds only letters, digits and dashes, unlike %q", entry.Name)
		case err != nil || entry.Name == "value":
			entry.Key.Errorf("%q is a word of the predicate language, and cannot be a name", entry.Name)
			return true
		}
		return false
	})
}

func readFact(entry yamlfile.Entry) *Fact {
	fields := entry.Value.Fields("en", "de", "asks", "answers", "shown")
	fact := &Fact{Name: entry.Name, Words: wordsOf(fields)}
	if asks := fields.Get("asks"); asks.Given() {
		fact.Asks = wordsOf(asks.Fields("en", "de"))
	}
	list := fields.Require("answers")
	answers := list.List()
	if list.Given() && len(answers) == 0 || len(answers) > maxNames {
		list.Errorf("a fact has from 1 to %d answers", maxNames)
		return fact
	}
	for _, answer := range answers {
		if slices.Contains(fact.Answers, answer.Text()) {
			answer.Errorf("the answer %s is already listed", printCode(answer.Text()))
			continue
		}
		fact.Answers = append(fact.Answers, answer.Text())
	}
	if !fields.Get("shown").Given() {
		return fact
	}
	shown := fields.Get("shown").Fields("by", "codes")
	fact.ShownBy = matching(shown.Require("by"), elementNumber, "an element's number, such as 3055,")
	for _, code := range shown.Require("codes").Entries() {
		if len(fact.Answers) > 0 {
			fact.Shown = append(fact.Shown, Shown{code.Name, choice(code.Value, "answer to "+fact.Name, fact.Answers...)})
		}
	}
	return fact
}

func (l *loader) readLookup(entry yamlfile.Entry) *Lookup {
	fields := entry.Value.Fields("message", "key", "en", "de")
	lookup := &Lookup{Name: entry.Name, Words: wordsOf(fields), position: positionOf(entry.Key)}
	lookup.Message = matching(fields.Require("message"), messageName, "a message type in capital letters")
	lookup.key = each(keyParts(fields), l.predicate)
	lookup.Key = each(lookup.key, syntax.oneLine)
	return lookup
}

func keyParts(fields yamlfile.Fields) []yamlfile.Value {
	key := fields.Require("key")
	if key.Given() && len(key.List()) == 0 {
		key.Errorf("the key has no parts")
	}
	return key.List()
}

func (l *loader) readRecord(fields yamlfile.Fields) *Record {
	record, root := &Record{}, l.spec.Root
	for _, part := range keyParts(fields) {
		if element := l.locateValue(part); element != nil {
			ref := refTo(root, element.Segment, element)
			if repeating := first(ref.Steps, (*Node).repeats); repeating != nil {
				part.Errorf("a key needs a single value, but %s repeats", repeating.Path)
			}
			record.Key = append(record.Key, ref)
		}
	}
	for _, field := range l.declared(fields.Get("fields")) {
		if element := l.locateValue(field.Value); element != nil {
			record.Fields = append(record.Fields, RecordField{field.Name, refTo(root, element.Segment, element)})
		}
	}
	return record
}

// breakTermCycles empties each term or lookup that uses itself or nests too deep, so that expanding always ends.
func (l *loader) breakTermCycles() {
	s := l.spec
	graph := useGraph{faults: l.faults, uses: map[string][]word{}}
	var names []string
	for _, term := range s.Terms {
		names, graph.uses[term.Name] = append(names, term.Name), namesIn(s.terms[term.Name])
	}
	for _, lookup := range s.Lookups {
		name := lookupLabel + lookup.Name
		names, graph.uses[name] = append(names, name), slices.Concat(each(lookup.key, namesIn)...)
	}
	unsound := graph.unsound(names)
	for name := range s.terms {
		if unsound[name] {
			s.terms[name] = syntax{}
		}
	}
	for _, lookup := range s.Lookups {
		if unsound[lookupLabel+lookup.Name] {
			lookup.key = nil
		}
	}
}

// lookupLabel keeps a lookup apart from a term of the same name.
const lookupLabel = "lookup "

// namesIn returns the words of a predicate that may be terms or lookups.
func namesIn(x syntax) []word {
	switch {
	case x.Predicate == nil:
		return nil
	case x.Kind == grammar.PredicateCall && (x.Text == "found" || x.Text == "first") && len(x.Operands) == 1:
		return []word{{lookupLabel + x.Operands[0].Text, x.in.at(x.Position)}}
	case x.Kind != grammar.PredicateWord:
		return slices.Concat(each(x.operands(), namesIn)...)
	}
	if field := fieldName.FindStringSubmatch(x.Text); field != nil {
		return []word{{lookupLabel + field[1], x.in.at(x.Position)}}
	}
	return []word{{x.Text, x.in.at(x.Position)}}
}
