package reference

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/templates/runtime/pure"
)

// Latin1 encodes a text of a spec as messages hold it. One that ISO 8859-1 cannot hold is left as it is, and equals no value.
func Latin1(text string) string {
	if utf8.RuneCountInString(text) == len(text) {
		return text
	}
	var encoded []byte
	for _, c := range text {
		if c > 0xFF {
			return text
		}
		encoded = append(encoded, byte(c))
	}
	return string(encoded)
}

// IsListed reports whether the MIG lists a code for an element.
func IsListed(e *spec.Element, code string) bool {
	return slices.ContainsFunc(e.Codes, func(listed spec.Code) bool { return listed.Value == code })
}

// Fits reports whether the MIG lets an element of a segment hold a text.
func (in *Instance) Fits(e *spec.Element, text string) bool {
	format, length := cmp.Or(e.Format, e.StandardFormat), len(text)
	switch {
	case IsListed(e, text):
		return true
	case len(e.Codes) > 0:
		if !e.Open && !e.Free {
			return false
		}
	case e.Type == spec.Date:
		if _, fits := pure.ParseDate(text, in.dateFormat(e)); !fits {
			return false
		}
	case format.Class == "n":
		if pure.ParseNumber(text).Kind == pure.Unknown {
			return false
		}
		length -= strings.Count(text, "-") + strings.Count(text, ".")
	case format.Class == "a" && strings.ContainsAny(text, "0123456789"):
		return false
	}
	return length == format.Length || length < format.Length && !format.Exact
}

// dateFormat returns the code of a date's format, or "" if it has none that fits the MIG.
func (in *Instance) dateFormat(date *spec.Element) string {
	if date.DateFormat == nil || !in.Fits(date.DateFormat, in.Get(date.DateFormat)) {
		return ""
	}
	return in.Get(date.DateFormat)
}

// isAlwaysDue reports whether the MIG requires an element in each instance of its segment.
func isAlwaysDue(e *spec.Element) bool {
	return e.Required() && (e.Composite == nil || e.Composite.Required())
}

// Value reads an element as a type. What breaks the MIG is unknown, and so is what is absent, a text aside that may be.
func (in *Instance) Value(e *spec.Element, as spec.Type) pure.Value {
	text := in.Get(e)
	switch {
	case text == "" && (as != spec.Text || isAlwaysDue(e)), text != "" && !in.Fits(e, text):
		return pure.Value{}
	case as == spec.Number:
		return pure.ParseNumber(text)
	case as == spec.Date:
		date, _ := pure.ParseDate(text, in.dateFormat(e))
		return date
	}
	return pure.TextOf(text)
}

// has tests for a value in an element or its repeats.
func (in *Instance) has(e *spec.Element) Truth {
	places := []*spec.Element{e}
	if e.Composite != nil {
		places = e.Composite.Components
	}
	switch {
	case slices.ContainsFunc(places, func(place *spec.Element) bool { return (place == e || place.First == e) && in.Get(place) != "" }):
		return True
	case isAlwaysDue(e):
		return Unknown
	}
	return False
}
