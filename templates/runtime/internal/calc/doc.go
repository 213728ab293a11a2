// Package calc holds the values that conditions compute with, and the built-in functions on them.
// Each type has a value for "unknown", which every operation passes on.
package calc
