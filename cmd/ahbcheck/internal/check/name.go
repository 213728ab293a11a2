package check

import "strings"

// Means reports whether a name stands for a version or edition of a type. It may start with that type, as in remadv/2.9e.
func Means(name, messageType, own string) bool {
	_, rest, _ := strings.Cut(name, "/")
	return name == own || rest == own && NamesType(name, messageType)
}

// NamesType reports whether a name is a type, or starts with it. Case does not matter.
func NamesType(name, messageType string) bool {
	start, _, _ := strings.Cut(name, "/")
	return strings.EqualFold(start, messageType)
}
