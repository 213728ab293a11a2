package shape

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/spec"
)

// Field returns the field with that index in each place of a struct.
func (s *Struct) Field(index int) []*Field {
	fields := make([]*Field, len(s.Places))
	for i, p := range s.Places {
		fields[i] = p.Fields()[index]
	}
	return fields
}

// Describe says what a struct stands for: "invoice (Rückmeldung), SG5".
func (s *Struct) Describe() string {
	var d description
	for _, p := range s.Places {
		d.add(p.Node.Names, germanName(p.Node), p.Node.Path)
	}
	return d.String()
}

// DescribeField says the same of one of its fields.
func (s *Struct) DescribeField(index int) string {
	var d description
	for _, f := range s.Field(index) {
		name := germanName(f.Place.Node)
		if len(f.Elements) > 0 && !isNamedBySegment(f) {
			name = cmp.Or(f.Elements[0].Name, name)
		}
		names := f.Names()
		names.English = f.english()
		d.add(names, name, f.Path())
	}
	return d.String()
}

// Describe says the same of the elements that have a string type.
func (e *Enum) Describe() string {
	var d description
	for _, element := range e.Elements {
		d.add(element.Names, element.Name, element.Path)
	}
	return d.String()
}

// memberList matches what some MIGs have in place of a group's name: CNI-LOC-CNT-SG15.
var memberList = regexp.MustCompile(`^[A-Z]{3}(-[A-Z0-9]{3,4})+$`)

func germanName(n *spec.Node) string {
	if memberList.MatchString(n.Name) {
		return n.Opener().Name
	}
	return n.Name
}

// wholeWords are those of elements that are all there is to their segment: a balancing group's code is the balancing group.
var wholeWords = []string{"ID", "code", "value", "text", "quantity", "amount"}

// english returns the words for a field. They are those of findings, where these say what its name does.
func (f *Field) english() string {
	names := f.Names()
	switch {
	case len(f.Elements) == 0 || strings.Contains(names.English, f.words):
		return names.English
	case f.words == names.Gloss.Words && !slices.Contains(wholeWords, f.words):
		return f.words + " of the " + names.English // findings call a segment's main value like the segment
	case f.words != names.Gloss.Words && f.isMain():
		return f.words // of a group that holds nothing else
	}
	return names.English
}

type description struct{ english, german, paths []string }

func (d *description) add(names spec.Names, bdew, path string) {
	d.english = appendNew(d.english, names.English)
	d.german = appendNew(d.german, cmp.Or(names.German, bdew))
	d.paths = appendNew(d.paths, path)
}

func appendNew(list []string, item string) []string {
	if item == "" || slices.Contains(list, item) {
		return list
	}
	return append(list, item)
}

func (d *description) String() string {
	text := strings.Join(d.german, " / ")
	if english := strings.Join(d.english, " or "); english != "" && english != text {
		text = fmt.Sprintf("%s (%s)", english, text)
	}
	if len(d.paths) > 0 {
		text += ", " + strings.Join(d.paths, " and ")
	}
	return text
}
