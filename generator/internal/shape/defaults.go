package shape

import (
	"slices"
	"strings"
	"unicode"

	"github.com/ahbgen/ahbgen/generator/internal/emit"
	"github.com/ahbgen/ahbgen/spec"
)

// maxNameLength is the length beyond which a default name takes no further word.
const maxNameLength = 40

var transliterate = strings.NewReplacer("ä", "ae", "ö", "oe", "ü", "ue", "Ä", "Ae", "Ö", "Oe", "Ü", "Ue", "ß", "ss")

// identifier makes an exported name of one of BDEW's, without what follows a comma or stands in brackets.
func identifier(german, fallback string) string {
	if end := strings.IndexAny(german, ",("); end > 0 {
		german = german[:end]
	}
	name := ""
	for _, word := range strings.Fields(transliterate.Replace(german)) {
		if word = emit.Camel(word); name != "" && len(name+word) > maxNameLength {
			break
		}
		name += word
	}
	if name == "" || unicode.IsDigit(rune(name[0])) {
		return fallback + name
	}
	return name
}

// defaultNames returns the names that a field may take, the plainest first. They hang on
// names and labels, not on positions, so that they outlast a new version.
func defaultNames(f *Field, owner *Place) []string {
	n := f.Place.Node
	node, label := identifier(n.Name, "Segment"), emit.Camel(n.Opener().Label)
	if len(f.Elements) == 0 {
		return []string{node, node + label}
	}
	e := f.Elements[0]
	element := identifier(e.Name, "Element")
	if isDateFormat(e) {
		element = "Format"
	}
	qualified := []string{node + element, node + label + element, node + label + element + e.ID}
	switch {
	case f.Place == owner:
		return []string{element, element + e.ID}
	case isNamedBySegment(f):
		return []string{node, node + label, node + label + e.ID}
	case n == owner.Node.Opener() || len(n.Qualifiers) == 0 && !isDateFormat(e):
		return append([]string{element}, qualified...)
	}
	return qualified
}

// isNamedBySegment reports whether a field is the only one of a segment that a qualifier gives its meaning, a date's format aside.
func isNamedBySegment(f *Field) bool {
	return len(f.Place.Node.Qualifiers) > 0 && !isDateFormat(f.Elements[0]) &&
		!slices.ContainsFunc(f.Place.Values, func(other *Field) bool { return other != f && !isDateFormat(other.Elements[0]) })
}

func isDateFormat(e *spec.Element) bool {
	return slices.ContainsFunc(e.Segment.Values(), func(date *spec.Element) bool { return date.DateFormat == e })
}

// Defaults returns the names that neither the spec nor a glossary gives. A field's starts with its struct's.
func (api *API) Defaults() []string {
	var names []string
	add := func(name string, isDefault bool) {
		if isDefault {
			names = append(names, name)
		}
	}
	for _, s := range api.Structs {
		add(s.Name, s.Default)
		for _, f := range s.Places[0].Fields() {
			add(s.Name+"."+f.Name, f.Default)
		}
	}
	for _, enum := range api.Enums {
		add(enum.Name, enum.Default)
		for _, c := range enum.Constants {
			add(c.Name, c.Default)
		}
	}
	return names
}

// JSON returns the field's key in JSON: its name in lower case, with underscores between the words.
func (f *Field) JSON() string {
	if f.words != "" {
		return strings.ToLower(strings.NewReplacer(" ", "_", "-", "_").Replace(f.words))
	}
	var key strings.Builder
	name := []rune(f.Name)
	for i, c := range name {
		if i > 0 && unicode.IsUpper(c) && name[i-1] != '_' &&
			(!unicode.IsUpper(name[i-1]) || i+1 < len(name) && unicode.IsLower(name[i+1])) {
			key.WriteByte('_')
		}
		key.WriteRune(unicode.ToLower(c))
	}
	return key.String()
}
