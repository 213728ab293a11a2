package grammar

import (
	"regexp"
	"strings"

	"github.com/alecthomas/participle/v2/lexer"
)

var (
	// predicateSurePath matches the words that are paths wherever they stand.
	predicateSurePath = regexp.MustCompile(`^[/.]|^[A-Z][A-Z0-9]{2,4}([+/].*)?\.[0-9A-Z]\d\d`)
	// predicateVariablePath matches a path that starts at a variable. Only the spec can tell it from a literal.
	predicateVariablePath = regexp.MustCompile(`^(\p{Ll}[\pL\d_-]*)(/[A-Z].*|\.\d{4}(?:#\d+)?)$`)
	// predicateTermName matches the words that may name a term where a path is due.
	predicateTermName = regexp.MustCompile(`^\p{Ll}[\pL\d_-]*$`)
)

// A predicateBuilder turns productions into the syntax tree, and keeps the first error.
type predicateBuilder struct{ err error }

func predicateNode(at lexer.Position, kind PredicateKind, text string, operands ...*Predicate) *Predicate {
	return &Predicate{Position: predicatePosition(at), Kind: kind, Text: text, Operands: operands}
}

func predicateChain[T any](kind PredicateKind, parts []T, build func(T) *Predicate) *Predicate {
	operands := make([]*Predicate, len(parts))
	for i, part := range parts {
		operands[i] = build(part)
	}
	if len(operands) == 1 {
		return operands[0]
	}
	return &Predicate{Position: operands[0].Position, Kind: kind, Operands: operands}
}

func (b *predicateBuilder) or(s *predicateOr) *Predicate {
	return predicateChain(PredicateOr, s.Operands, b.and)
}

func (b *predicateBuilder) and(s *predicateAnd) *Predicate {
	return predicateChain(PredicateAnd, s.Operands, b.test)
}

func (b *predicateBuilder) test(s *predicateTest) *Predicate {
	switch {
	case s.Not != nil:
		return predicateNode(s.Pos, PredicateNot, "", b.test(s.Not))
	case s.Some != nil:
		return predicateNode(s.Pos, PredicateSome, "", b.over(s.Some), b.or(s.Where))
	case s.All != nil:
		return predicateNode(s.Pos, PredicateAll, "", b.selection(s.All), b.or(s.Have))
	case s.Exists != nil:
		return predicateNode(s.Pos, PredicateExists, "", b.asPath(b.name(s.Exists)))
	case s.Comparison.Relation != nil:
		return b.relation(b.sum(s.Comparison.Left), s.Comparison.Relation)
	}
	return b.sum(s.Comparison.Left)
}

func (b *predicateBuilder) relation(left *Predicate, s *predicateRelation) *Predicate {
	node := predicateNode(s.Pos, PredicateIn, "", left)
	switch {
	case s.Right != nil:
		node.Kind, node.Text = PredicateCompare, strings.TrimPrefix(s.Op, "!")
		node.Operands = append(node.Operands, b.sum(s.Right))
	case s.Field != nil:
		node.Kind = PredicateInField
		node.Operands = append(node.Operands, b.name(s.Field))
	}
	for _, code := range s.Codes {
		node.Operands = append(node.Operands, b.sum(code))
	}
	if s.Within != nil {
		node.Operands = append(node.Operands, b.unary(s.Within))
	}
	if s.Not || s.Op == "!=" {
		return predicateNode(s.Pos, PredicateNot, "", node)
	}
	return node
}

func (b *predicateBuilder) sum(s *predicateSum) *Predicate {
	node := b.product(s.First)
	for _, next := range s.Rest {
		node = predicateNode(next.Pos, PredicateArithmetic, next.Op, node, b.product(next.Operand))
	}
	return node
}

func (b *predicateBuilder) product(s *predicateProduct) *Predicate {
	node := b.unary(s.First)
	for _, next := range s.Rest {
		node = predicateNode(next.Pos, PredicateArithmetic, next.Op, node, b.unary(next.Operand))
	}
	return node
}

func (b *predicateBuilder) unary(s *predicateUnary) *Predicate {
	switch {
	case s.Negated != nil:
		return predicateNode(s.Pos, PredicateNegate, "", b.unary(s.Negated))
	case s.Group != nil:
		return b.or(s.Group)
	case s.Quoted != nil:
		return predicateNode(s.Pos, PredicateQuoted, strings.Trim(*s.Quoted, `"`))
	case s.Fact != nil:
		node := predicateNode(s.Pos, PredicateAsk, b.plainName(s.Fact))
		for _, argument := range s.Subject {
			node.Operands = append(node.Operands, b.or(argument))
		}
		return node
	case s.Call != nil:
		return b.call(s.Name, s.Call.List)
	}
	return b.name(s.Name)
}

func (b *predicateBuilder) call(name *predicateName, arguments []*predicateArgument) *Predicate {
	node := predicateNode(name.Pos, PredicateCall, b.plainName(name))
	for _, argument := range arguments {
		node.Operands = append(node.Operands, b.argument(node.Text, argument))
	}
	return node
}

func (b *predicateBuilder) argument(function string, s *predicateArgument) *Predicate {
	if s.Range != nil {
		return b.filtered(b.over(s.Range), s.Where)
	}
	value := b.or(s.Value)
	switch {
	case s.For != nil:
		return &Predicate{Position: value.Position, Kind: PredicateFor, Operands: []*Predicate{value, b.filtered(b.over(s.For), s.Where)}}
	case function == "sum" || function == "count" || function == "ordinal":
		value = b.asPath(value)
	}
	return b.filtered(value, s.Where)
}

func (b *predicateBuilder) selection(s *predicateSelection) *Predicate {
	return b.filtered(b.over(s.Range), s.Where)
}

func (b *predicateBuilder) filtered(node *Predicate, where *predicateOr) *Predicate {
	if where == nil {
		return node
	}
	return &Predicate{Position: node.Position, Kind: PredicateWhere, Operands: []*Predicate{node, b.or(where)}}
}

// over builds what a quantifier ranges over. A path alone stands for itself.
func (b *predicateBuilder) over(s *predicateRange) *Predicate {
	path := b.asPath(b.name(s.Path))
	if s.Among == "" && s.Variable == "" {
		return path
	}
	node := predicateNode(s.Pos, PredicateRange, s.Among, path)
	node.Variable = s.Variable
	return node
}

func (b *predicateBuilder) plainName(s *predicateName) string {
	if s.This && b.err == nil {
		b.err = predicateError(predicatePosition(s.Pos), `"this" can only stand before a path`)
	}
	return s.Word.Value
}

func (b *predicateBuilder) name(s *predicateName) *Predicate {
	node := predicateNode(s.Word.Pos, PredicateWord, s.Word.Value)
	if s.This || predicateSurePath.MatchString(node.Text) {
		b.readPath(node, s.This)
		node.Position = predicatePosition(s.Pos)
	}
	return node
}

// asPath reads a bare word as a path, unless it may be a term.
func (b *predicateBuilder) asPath(node *Predicate) *Predicate {
	if node.Kind == PredicateWord && !predicateTermName.MatchString(node.Text) && !predicateVariablePath.MatchString(node.Text) {
		b.readPath(node, false)
	}
	return node
}

func (b *predicateBuilder) readPath(node *Predicate, this bool) {
	path, err := parsePathAt(node.Text, node.Position, this)
	if b.err == nil {
		b.err = err
	}
	node.Kind, node.Path = PredicatePath, path
}
