package spec

import (
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/spec/internal/yamlfile"
)

// inheritKnown reads each level's known.yaml. A lower level replaces what a higher one has under a fact.
func (l *loader) inheritKnown() {
	s := l.spec
	section := func(key string) []yamlfile.Entry {
		return each(stacked(each(l.inherited(knownFile), func(file yamlfile.Fields) []yamlfile.Entry { return file.Get(key).Entries() })...), last)
	}
	for _, fact := range section("values") {
		for _, answer := range l.knownAnswers(fact, fact.Value) {
			s.Known = append(s.Known, Known{Fact: fact.Name, Answer: answer.Name, Values: plainWords(answer.Value)})
		}
	}
	for _, fact := range section("parties") {
		parties := fact.Value.Fields("sender", "receiver")
		for _, name := range []string{"sender", "receiver"} {
			for _, answer := range l.knownAnswers(fact, parties.Get(name)) {
				if party := l.landmarks[name].element; party != nil {
					s.Known = append(s.Known, Known{Fact: fact.Name, Answer: answer.Name, Party: party, PIDs: plainWords(answer.Value)})
				}
				for _, pid := range wordList(answer.Value) {
					l.offer(pid.position, "the PID "+pid.text, l.pids[pid.text])
				}
			}
		}
	}
}

// knownAnswers returns the entries of a map whose keys must be answers to a fact.
func (l *loader) knownAnswers(of yamlfile.Entry, answers yamlfile.Value) []yamlfile.Entry {
	name, _, _ := strings.Cut(of.Name, "/")
	fact := first(l.spec.Facts, func(f *Fact) bool { return f.Name == name })
	if fact == nil {
		if !l.spec.rulesBroken {
			of.Key.Errorf("%s declares no fact %s", rulesFile, name)
		}
		return nil
	}
	entries := answers.Entries()
	for _, answer := range entries {
		if len(fact.Answers) > 0 && !slices.Contains(fact.Answers, answer.Name) {
			answer.Key.Errorf("%s is no answer to %s; its answers are %s", printCode(answer.Name), name, listed(fact.Answers))
		}
	}
	return entries
}

func plainWords(v yamlfile.Value) []string {
	return each(wordList(v), func(w word) string { return w.text })
}
