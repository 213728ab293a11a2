// Package spec loads spec files into one resolved and checked model.
//
// A spec is a folder of YAML files for one version of one message type; docs/spec-format.md describes them.
// It may inherit from the [Levels] above it, which hold what several versions or types share.
// [Load], [LoadAll] and [Parse] return either a [Spec] in which every path, code and type has been checked
// against the MIG, or all of its faults as [Errors]. A loaded Spec is safe for concurrent reading.
//
// These are exported only for ahbgen's own packages, and are no part of the API: [LoadMentioning], [Join] with [Sum.Join],
// [Gloss] with the fields of that name, [Element.TellsFrom], [Cell.ReadingPosition], [Some.Often], [Sum.Often], [Node.Waits],
// [Reads], and the methods of [Levels] other than Parse.
package spec
