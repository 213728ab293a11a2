package spec

import (
	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec/internal/yamlfile"
)

// messageKeys are those of mig.yaml that a level's message.yaml may have too.
var messageKeys = []string{
	"message", "go", "en", "de", "pid", "date", "number", "sender", "receiver", "entry", "stream", "transactions", "replies", "examples", "segments",
}

// inheritMessage returns the keys of mig.yaml over those of the levels.
func (l *loader) inheritMessage(own yamlfile.Fields) yamlfile.Fields {
	files := l.inherited(messageFile)
	for _, file := range files {
		if stated := file.Get("message"); stated.Given() && stated.Text() != l.spec.Message {
			stated.Errorf("this level is for %s, so no other type can lie beside it", stated.Text())
		}
	}
	l.sharedSegments = each(files, func(file yamlfile.Fields) yamlfile.Value { return file.Get("segments") })
	return overlaid(append(files, own))
}

// inheritNames gives the nodes the names of the levels. The version's own come after them.
func (l *loader) inheritNames() {
	for _, segments := range l.sharedSegments {
		for _, entry := range segments.Entries() {
			fields := entry.Value.Fields("go", "type", "en", "de", "elements")
			if l.passesOver(entry.Key) {
				continue
			}
			if node := l.locateNode(sourceOf(entry.Key)); node != nil {
				node.Names = node.Names.with(fields)
				l.readElementNames(node, fields.Get("elements"))
			}
		}
	}
}

// with returns the names with those replaced that a map has keys for.
func (n Names) with(fields yamlfile.Fields) Names {
	given := namesOf(fields)
	replace := func(name *string, key, text string) {
		if fields.Get(key).Given() {
			*name = text
		}
	}
	replace(&n.Go, "go", given.Go)
	replace(&n.Type, "type", given.Type)
	replace(&n.English, "en", given.English)
	replace(&n.German, "de", given.German)
	return n
}

// passesOver reports whether a path stands in a level and names what this version lacks.
// It must match to the letter, since a looser match could take another variant for the one that is missing.
func (l *loader) passesOver(path yamlfile.Value) bool {
	if !l.isShared(path) || !path.IsText() {
		return false
	}
	text := path.Text()
	if _, err := grammar.ParsePath(text); err != nil {
		return false // so that it is reported
	}
	element := l.spec.Element(text)
	return l.lacks(path, l.spec.Node(text) != nil || element != nil && element.used())
}

// lacks reports whether a value stands in a level and does not fit this version.
func (l *loader) lacks(v yamlfile.Value, fits bool) bool {
	if !l.isShared(v) {
		return false
	}
	l.offer(positionOf(v), v.Text(), fits)
	return !fits
}
