package emit

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/ahbgen/ahbgen/spec"
)

// PackageName returns the name of a version's package: its type and version in lower case, without points.
func PackageName(s *spec.Spec) string { return strings.ToLower(Camel(s.Message + s.Version)) }

// Camel keeps a text's ASCII letters and digits, and starts each word with a capital.
func Camel(text string) string {
	var name strings.Builder
	for _, word := range strings.FieldsFunc(text, func(c rune) bool { return c > unicode.MaxASCII || !unicode.IsLetter(c) && !unicode.IsDigit(c) }) {
		name.WriteString(strings.ToUpper(word[:1]) + word[1:])
	}
	return name.String()
}

// PathName spells a path, or part of one, for an identifier. Underscores keep its numbers apart: SG50+9/MOA+9 becomes SG50_9_MOA9.
func PathName(path string) string {
	var parts []string
	for step := range strings.SplitSeq(path, "/") {
		tag, qualifiers, found := strings.Cut(step, "+")
		if found && strings.ContainsAny(tag, "0123456789") {
			parts = append(parts, Camel(tag), Camel(qualifiers))
		} else {
			parts = append(parts, Camel(step))
		}
	}
	return strings.Join(parts, "_")
}

// NodeNames returns, by Node.ID, the names of the constants that stand for a spec's nodes.
func NodeNames(s *spec.Spec) []string {
	taken := Names{}
	names := []string{taken.Claim("NodeMessage")}
	for _, n := range s.Nodes[1:] {
		names = append(names, taken.Claim("Node"+PathName(n.Path)))
	}
	return names
}

// FieldIndex returns an element's place in its node's table of fields.
func FieldIndex(e *spec.Element) int { return slices.Index(e.Segment.Values(), e) }

// Names is a set of identifiers in use.
type Names map[string]bool

// Claim takes the first free one of: the base, the base with each of the suffixes added in turn, and that with a number.
func (n Names) Claim(base string, suffixes ...string) string {
	name := base
	for _, suffix := range suffixes {
		if n[name] {
			name += suffix
		}
	}
	for i, stem := 2, name; n[name]; i++ {
		name = stem + "No" + strconv.Itoa(i)
	}
	n[name] = true
	return name
}
