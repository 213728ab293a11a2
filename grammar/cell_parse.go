package grammar

import (
	"fmt"
	"strings"
	"sync"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"
)

// maxCellBytes is far above the longest cell that BDEW has published.
const maxCellBytes = 64 << 10

// cellLexer accepts any text, so that every fault is explained in one place. The letters U, X and O are operators, and
// a status only at the start of a cell.
var cellLexer = sync.OnceValue(func() *lexer.StatefulDefinition {
	return lexer.MustSimple([]lexer.SimpleRule{
		{Name: "space", Pattern: `[\s\v\pZ\x{85}\x{200B}\x{FEFF}]+`},
		{Name: "Key", Pattern: `\[[^\[\]()∧⊻∨]*\]`},
		{Name: "Status", Pattern: `(?:[Mm](?:uss|USS)?|[Ss](?:oll|OLL)?|[Kk](?:ann|ANN)?)\b`},
		{Name: "And", Pattern: `∧|[Uu]\b`},
		{Name: "Xor", Pattern: `⊻|[Xx]\b`},
		{Name: "Or", Pattern: `∨|[OoVv]\b`},
		{Name: "Other", Pattern: `[\pL\d]+|.`},
	})
})

type (
	cellSyntax struct {
		Status lexer.Token         `parser:"@(Status | 'X' | 'x' | 'O' | 'o' | 'U' | 'u')"`
		Expr   *cellOrSyntax       `parser:"( @@"`
		More   []*cellClauseSyntax `parser:"  @@* )?"`
	}
	cellClauseSyntax struct {
		Status lexer.Token   `parser:"@Status (?! Status)"` // only the last status may be bare
		Expr   *cellOrSyntax `parser:"@@?"`
	}
	cellOrSyntax struct {
		Operands []*cellXorSyntax `parser:"@@ (Or @@)*"`
	}
	cellXorSyntax struct {
		Operands []*cellAndSyntax `parser:"@@ (Xor @@)*"`
	}
	cellAndSyntax struct {
		Operands []*cellThenSyntax `parser:"@@ (And @@)*"`
	}
	cellThenSyntax struct {
		Operands []*cellOperandSyntax `parser:"@@+"`
	}
	cellOperandSyntax struct {
		Key       lexer.Token   `parser:"  @Key"`
		Bracketed *cellOrSyntax `parser:"| '(' @@ ')'"`
	}
)

var (
	cellParser     = sync.OnceValue(buildCellParser[cellSyntax])
	cellExprParser = sync.OnceValue(buildCellParser[cellOrSyntax])
)

func buildCellParser[G any]() *participle.Parser[G] {
	return participle.MustBuild[G](participle.Lexer(cellLexer()), participle.UseLookahead(0))
}

// ParseCell parses an AHB cell as BDEW writes it, such as "Muss [2] ∧ ([3] ∨ [4]) Kann". Its error is an [*Error].
func ParseCell(text string) (*Cell, error) { return parseCellText(text, false) }

// ParseSpecCell is like [ParseCell], but also accepts [Named] keys.
func ParseSpecCell(text string) (*Cell, error) { return parseCellText(text, true) }

// ParseExpr parses a condition without a status, such as what a package stands for. It accepts [Named] keys.
// Its error is an [*Error].
func ParseExpr(text string) (*Expr, error) {
	syntax, err := parseCellSyntax(cellExprParser(), text, false)
	if err != nil {
		return nil, err
	}
	builder := cellBuilder{allowNamed: true}
	expr := builder.or(syntax)
	if builder.err != nil {
		return nil, builder.err
	}
	return expr, nil
}

func parseCellText(text string, allowNamed bool) (*Cell, error) {
	syntax, err := parseCellSyntax(cellParser(), text, true)
	if err != nil {
		return nil, err
	}
	builder := cellBuilder{allowNamed: allowNamed}
	cell := &Cell{Clauses: []Clause{builder.clause(syntax.Status, syntax.Expr)}}
	for _, more := range syntax.More {
		cell.Clauses = append(cell.Clauses, builder.clause(more.Status, more.Expr))
	}
	if builder.err != nil {
		return nil, builder.err
	}
	return cell, nil
}

func parseCellSyntax[G any](parser *participle.Parser[G], text string, withStatus bool) (*G, error) {
	if err := checkCellLimits(text); err != nil {
		return nil, err
	}
	syntax, err := parser.ParseString("", text)
	if err == nil {
		return syntax, nil
	}
	if tokens, err := parser.Lex("", strings.NewReader(text)); err == nil {
		if fault := explainCellFault(tokens, withStatus); fault != nil {
			return nil, fault
		}
	}
	return nil, &Error{Position{1, 1}, fmt.Sprintf("%s is not an AHB expression", quoteExcerpt(text))}
}

func checkCellLimits(text string) error {
	at, depth := Position{1, 1}, 0
	if len(text) > maxCellBytes {
		return &Error{at, fmt.Sprintf("the expression is longer than the limit of %d KiB", maxCellBytes>>10)}
	}
	for _, r := range text {
		switch r {
		case '(':
			depth++
		case ')':
			depth--
		case '\n':
			at = Position{Line: at.Line + 1}
		}
		if depth > maxDepth {
			return &Error{at, fmt.Sprintf("brackets nest deeper than the limit of %d", maxDepth)}
		}
		at.Column++
	}
	return nil
}

// cellBuilder turns participle's nodes into the public tree, and keeps the first fault in a key.
type cellBuilder struct {
	allowNamed bool
	err        *Error
}

func (b *cellBuilder) clause(status lexer.Token, expr *cellOrSyntax) Clause {
	clause := Clause{Status: X}
	switch strings.ToLower(status.Value) {
	case "muss", "m":
		clause.Status = Muss
	case "soll", "s":
		clause.Status = Soll
	case "kann", "k":
		clause.Status = Kann
	}
	if expr != nil {
		clause.Expr = b.or(expr)
	}
	return clause
}

func (b *cellBuilder) or(s *cellOrSyntax) *Expr   { return chainOperands(Or, s.Operands, b.xor) }
func (b *cellBuilder) xor(s *cellXorSyntax) *Expr { return chainOperands(Xor, s.Operands, b.and) }
func (b *cellBuilder) and(s *cellAndSyntax) *Expr { return chainOperands(And, s.Operands, b.then) }
func (b *cellBuilder) then(s *cellThenSyntax) *Expr {
	return chainOperands(Then, s.Operands, b.operand)
}

func (b *cellBuilder) operand(s *cellOperandSyntax) *Expr {
	if s.Bracketed != nil {
		return b.or(s.Bracketed)
	}
	key, err := parseCellKey(s.Key.Value, b.allowNamed)
	if err != nil && b.err == nil {
		b.err = faultAtToken(s.Key, "%v", err)
	}
	return &Expr{Op: Leaf, Key: key, Position: startOfToken(s.Key)}
}

func chainOperands[S any](op Op, operands []S, build func(S) *Expr) *Expr {
	if len(operands) == 1 {
		return build(operands[0])
	}
	chain := &Expr{Op: op, Operands: make([]*Expr, len(operands))}
	for i, operand := range operands {
		chain.Operands[i] = build(operand)
	}
	chain.Position = chain.Operands[0].Position
	return chain
}
