// Package grammar parses the notations of a spec file into syntax trees with positions.
//
// It reads AHB cells ([ParseCell]), the two tables of a MIG ([ParseStructure] and [ParseLayout]), the predicates that
// give conditions their meaning, and BDEW's German condition phrases. It knows syntax only: package spec checks the
// trees against a MIG.
//
// Every function is safe for concurrent use. A fault in a text is an [*Error] that names the place and the cause.
package grammar
