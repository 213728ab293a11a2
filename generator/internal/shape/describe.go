package shape

import (
	"cmp"
	"fmt"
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
		d.add(p.Node.Names, p.Node.Name, p.Node.Path)
	}
	return d.String()
}

// DescribeField says the same of one of its fields.
func (s *Struct) DescribeField(index int) string {
	var d description
	for _, f := range s.Field(index) {
		name := f.Place.Node.Name
		if len(f.Elements) > 0 && !isNamedBySegment(f) {
			name = cmp.Or(f.Elements[0].Name, name)
		}
		d.add(f.Names(), name, f.Path())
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
