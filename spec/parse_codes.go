package spec

import (
	"slices"

	"github.com/ahbgen/ahbgen/spec/internal/yamlfile"
)

// coverages tell how much of a list is known, from all to nothing.
var coverages = []string{"closed", "probable", "partial", "proxy", "none"}

func (l *loader) readCodes() {
	file, ok := l.open(codesFile, "lists")
	if _, there := l.files[codesFile]; !ok {
		l.spec.listsBroken = there
		return
	}
	before := len(l.faults.list)
	l.spec.ListSources = file.Get("sources").Texts()
	for _, entry := range file.Get("lists").Entries() {
		l.spec.Lists = append(l.spec.Lists, l.readList(entry))
	}
	slices.Sort(l.spec.clusters)
	l.spec.clusters = slices.Compact(l.spec.clusters)
	l.spec.listsBroken = file.Damaged() || len(l.faults.list) > before
}

func (l *loader) readList(entry yamlfile.Entry) *List {
	fields := entry.Value.Fields("coverage", "clusters", "codes", "meanings")
	list := &List{Name: entry.Name}
	list.Coverage = choice(fields.Require("coverage"), "coverage", coverages...)
	seen := map[string]bool{}
	add := func(codes yamlfile.Value, cluster string) {
		for _, code := range wordList(codes) {
			if seen[code.text] {
				l.faults.add(code.position, "%s already has the code %s", list.Name, printCode(code.text))
			}
			seen[code.text] = true
			list.Codes = append(list.Codes, Answer{code.text, cluster})
		}
	}
	for _, cluster := range fields.Get("clusters").Entries() {
		l.spec.clusters = append(l.spec.clusters, cluster.Name)
		add(cluster.Value, cluster.Name)
	}
	add(fields.Get("codes"), "")
	for _, meaning := range fields.Get("meanings").Entries() {
		if !seen[meaning.Name] {
			meaning.Key.Errorf("%s has no code %s", list.Name, printCode(meaning.Name))
		}
		if list.Meanings == nil {
			list.Meanings = map[string]Words{}
		}
		list.Meanings[meaning.Name] = wordsOf(meaning.Value.Fields("en", "de"))
	}
	return list
}
