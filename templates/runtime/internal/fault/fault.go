// Package fault knows every kind of fault that the engine reports, with its code, its sentences and
// the partner's reply. A [List] counts, keeps and delivers the findings of one file.
package fault

import (
	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/lang"
)

// A Kind describes one kind of fault.
type Kind struct {
	Code edifact.Code
	// Reply is the partner's code in CONTRL or APERAK, and GroupReply the one for a group, if that differs.
	// Where a level of CONTRL lacks the code, the nearest that it has stands in.
	Reply, GroupReply string
	// Severity is empty for an error.
	Severity edifact.Severity
	// Fatal says that the fault leaves part of the file unchecked or unwritten. It is always kept, and cannot be ignored.
	Fatal bool
	// Rule is empty if the row of the MIG or AHB that is concerned names the finding.
	Rule  string
	Words lang.Words
}

// The rules that no spec names.
const (
	ruleSyntax       = "syntax"
	ruleEncoding     = "encoding"
	ruleCharacters   = "characters"
	ruleLayout       = "layout"
	ruleLimit        = "limit"
	ruleEnvelope     = "envelope"
	ruleInterchanges = "one-interchange"
	ruleTypes        = "one-type"
	ruleNumbers      = "own-number"
	ruleRelease      = "release"
	ruleGarbled      = "garbled"
	ruleUnsupported  = "unsupported"
	ruleOrder        = "order"
	ruleUseCase      = "use-case"
	ruleInForce      = "in-force"
)

// IsOwnRule reports whether a name is that of a rule which no spec names.
func IsOwnRule(name string) bool {
	switch name {
	case ruleSyntax, ruleEncoding, ruleCharacters, ruleLayout, ruleLimit, ruleEnvelope, ruleInterchanges, ruleTypes, ruleNumbers, ruleRelease, ruleGarbled,
		ruleUnsupported, ruleOrder, ruleUseCase, ruleInForce, edifact.RuleDropped, edifact.RuleUnwritable:
		return true
	}
	return false
}

func words(english, german string) lang.Words { return lang.Words{En: english, De: german} }

// Rank orders the severities. It is 0 for none, and highest for an error.
func Rank(severity edifact.Severity) int {
	switch severity {
	case edifact.Error:
		return 3
	case edifact.Warning:
		return 2
	case edifact.Undecided:
		return 1
	}
	return 0
}
