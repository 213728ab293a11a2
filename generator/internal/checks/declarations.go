package checks

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/dave/jennifer/jen"
)

// A declaration is a named piece of code.
type declaration struct {
	name string
	code jen.Code
}

// declarations is a set of declarations, each made once per signature.
type declarations struct {
	list  []declaration
	names map[string]string // by signature
}

// intern returns the name that belongs to a signature, and calls declare if it is new.
func (d *declarations) intern(signature string, declare func() declaration) string {
	if name, known := d.names[signature]; known {
		return name
	}
	made := declare()
	if d.names == nil {
		d.names = map[string]string{}
	}
	d.names[signature] = made.name
	d.list = append(d.list, made)
	return made.name
}

var digitRun = regexp.MustCompile(`\d+`)

// sorted orders the declarations by name, with numbers by value, so that a changed cell moves nothing else.
func (d *declarations) sorted() []declaration {
	const width = 12
	keys := map[string]string{}
	for _, entry := range d.list {
		keys[entry.name] = digitRun.ReplaceAllStringFunc(entry.name, func(digits string) string {
			return strings.Repeat("0", max(width-len(digits), 0)) + digits
		})
	}
	return slices.SortedStableFunc(slices.Values(d.list), func(a, b declaration) int { return cmp.Compare(keys[a.name], keys[b.name]) })
}
