// Package edifact holds what all message types share: findings and reports, the options of a
// check, exact decimals, and the interfaces through which a caller supplies outside knowledge.
//
// Package bdew checks a file of any type and version. The package of a single version does
// the same for that version alone.
package edifact
