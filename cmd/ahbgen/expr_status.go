package main

import "github.com/ahbgen/ahbgen/grammar"

// truth is the value of a condition.
type truth uint8

const (
	isUnknown truth = iota
	isTrue
	isFalse
	isDropped // says nothing about presence, and drops out with its operator
)

// presence is what a cell says about its item.
type presence string

const (
	presenceRequired  presence = "required"
	presenceOptional  presence = "optional"
	presenceForbidden presence = "forbidden"
	presenceUndecided presence = "undecided"
)

// givenTruths holds what is known, by the key's name.
type givenTruths map[string]truth

func (g givenTruths) presenceOf(cell *grammar.Cell) presence {
	var mayRequire, allows, mayAllow bool
	for _, clause := range cell.Clauses {
		value := isTrue
		if clause.Expr != nil {
			value = g.of(clause.Expr)
		}
		switch value {
		case isTrue, isDropped:
			if clause.Status.Requires() {
				return presenceRequired
			}
			allows = true
		case isUnknown:
			mayRequire = mayRequire || clause.Status.Requires()
			mayAllow = true
		}
	}
	switch {
	case allows && !mayRequire:
		return presenceOptional
	case mayAllow:
		return presenceUndecided
	}
	return presenceForbidden
}

func (g givenTruths) of(expr *grammar.Expr) truth {
	if expr.Op == grammar.Leaf {
		return g.ofKey(expr.Key)
	}
	var count [isDropped + 1]int
	for _, operand := range expr.Operands {
		count[g.of(operand)]++
	}
	conjunction := expr.Op == grammar.And || expr.Op == grammar.Then
	switch {
	case count[isDropped] == len(expr.Operands):
		return isDropped
	case conjunction && count[isFalse] > 0, expr.Op == grammar.Xor && count[isTrue] > 1:
		return isFalse
	case expr.Op == grammar.Or && count[isTrue] > 0:
		return isTrue
	case count[isUnknown] > 0:
		return isUnknown
	case count[isTrue] > 0:
		return isTrue
	}
	return isFalse
}

func (g givenTruths) ofKey(key grammar.Key) truth {
	const standardPackage = "1P" // has no prerequisite, in every AHB
	if key.Kind == grammar.Requirement || key.Kind == grammar.Package && key.Name != standardPackage {
		return g[key.Name]
	}
	return isDropped
}
