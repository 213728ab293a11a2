package grammar

import (
	"sync"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"
)

// The productions of a predicate, from the loosest to the tightest. One token always decides
// which way to go, so the parser never backtracks and blames the first token that cannot be right.
type (
	predicateOr struct {
		Operands []*predicateAnd `parser:"@@ ( 'or':Keyword @@ )*"`
	}

	predicateAnd struct {
		Operands []*predicateTest `parser:"@@ ( 'and':Keyword @@ )*"`
	}

	predicateTest struct {
		Pos        lexer.Position
		Not        *predicateTest       `parser:"  'not':Keyword @@"`
		Some       *predicateRange      `parser:"| 'some':Keyword @@"`
		Where      *predicateOr         `parser:"  'where':Keyword @@"`
		All        *predicateSelection  `parser:"| 'all':Keyword @@"`
		Have       *predicateOr         `parser:"  'have':Keyword @@"`
		Exists     *predicateName       `parser:"| 'exists':Keyword @@"`
		Comparison *predicateComparison `parser:"| @@"`
	}

	predicateSelection struct {
		Range *predicateRange `parser:"@@"`
		Where *predicateOr    `parser:"( 'where':Keyword @@ )?"`
	}

	predicateRange struct {
		Pos      lexer.Position
		Among    string         `parser:"@( 'other':Keyword | 'earlier':Keyword )?"`
		Variable string         `parser:"( @Variable 'in':Keyword )?"`
		Path     *predicateName `parser:"@@"`
	}

	predicateComparison struct {
		Left     *predicateSum      `parser:"@@"`
		Relation *predicateRelation `parser:"@@?"`
	}

	predicateRelation struct {
		Pos    lexer.Position
		Op     string          `parser:"  @Relation"`
		Right  *predicateSum   `parser:"  @@"`
		Within *predicateUnary `parser:"  ( 'within':Keyword @@ )?"`
		Not    bool            `parser:"| @'not':Keyword? 'in':Keyword"`
		Codes  []*predicateSum `parser:"  ( '(':Mark @@ ( ',':Mark @@ )* ')':Mark"`
		Field  *predicateName  `parser:"  | @@ )"`
	}

	predicateSum struct {
		First *predicateProduct   `parser:"@@"`
		Rest  []*predicateSummand `parser:"@@*"`
	}

	predicateSummand struct {
		Pos     lexer.Position
		Op      string            `parser:"@( '+':Mark | '-':Mark )"`
		Operand *predicateProduct `parser:"@@"`
	}

	predicateProduct struct {
		First *predicateUnary    `parser:"@@"`
		Rest  []*predicateFactor `parser:"@@*"`
	}

	predicateFactor struct {
		Pos     lexer.Position
		Op      string          `parser:"@( '*':Mark | '/':Mark )"`
		Operand *predicateUnary `parser:"@@"`
	}

	predicateUnary struct {
		Pos     lexer.Position
		Negated *predicateUnary     `parser:"  '-':Mark @@"`
		Group   *predicateOr        `parser:"| '(':Mark @@ ')':Mark"`
		Quoted  *string             `parser:"| @Quoted"`
		Fact    *predicateName      `parser:"| 'ask':Keyword @@"`
		Subject []*predicateOr      `parser:"  '(':Mark @@ ( ',':Mark @@ )* ')':Mark"`
		Name    *predicateName      `parser:"| @@"`
		Call    *predicateArguments `parser:"  @@?"`
	}

	predicateArguments struct {
		Open bool                 `parser:"@'(':Mark"`
		List []*predicateArgument `parser:"( @@ ( ',':Mark @@ )* )? ')':Mark"`
	}

	predicateArgument struct {
		Range *predicateRange `parser:"( (?= 'other':Keyword | 'earlier':Keyword | Variable ) @@"`
		Value *predicateOr    `parser:"| @@"`
		For   *predicateRange `parser:"  ( 'for':Keyword @@ )? )"`
		Where *predicateOr    `parser:"( 'where':Keyword @@ )?"`
	}

	predicateName struct {
		Pos  lexer.Position
		This bool        `parser:"@'this':Keyword?"`
		Word lexer.Token `parser:"@Word"`
	}
)

var predicateLexer = lexer.MustSimple([]lexer.SimpleRule{
	{Name: "Word", Pattern: `/?[\pL\d_.][\pL\d_.:+/#|-]*`},
	{Name: "Blank", Pattern: `[\s\p{Zs}]+`},
	{Name: "Relation", Pattern: `<=|>=|!=|[=<>]`},
	{Name: "Mark", Pattern: `[-+*/(),]`},
	{Name: "Quoted", Pattern: `"[^"\n]*"`},
	{Name: "Stray", Pattern: `(?s).`},
	{Name: "Keyword", Pattern: `or`}, // never matches: predicateTokens picks keywords from the words
	{Name: "Variable", Pattern: `x`}, // likewise
})

var predicateParser = sync.OnceValue(func() *participle.Parser[predicateOr] {
	return participle.MustBuild[predicateOr](participle.Lexer(predicateLexer), participle.UseLookahead(0))
})

var rangeParser = sync.OnceValue(func() *participle.Parser[predicateSelection] {
	return participle.MustBuild[predicateSelection](participle.Lexer(predicateLexer), participle.UseLookahead(0))
})
