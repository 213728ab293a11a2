package grammar

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/alecthomas/participle/v2/lexer"
)

// cellPart is what a token is to its neighbours.
type cellPart uint8

const (
	cellStart cellPart = iota
	cellStatus
	cellKey
	cellOperator
	cellOpen
	cellClose
	cellEnd
	cellStray
)

func cellPartOf(token lexer.Token) cellPart {
	symbols := cellLexer().Symbols()
	switch token.Type {
	case lexer.EOF:
		return cellEnd
	case symbols["Status"]:
		return cellStatus
	case symbols["Key"]:
		return cellKey
	case symbols["And"], symbols["Xor"], symbols["Or"]:
		return cellOperator
	}
	switch token.Value {
	case "(":
		return cellOpen
	case ")":
		return cellClose
	}
	return cellStray
}

// explainCellFault finds the first token that cannot follow its predecessor. The parser's own errors name grammar
// rules, which tell the reader of an AHB nothing.
func explainCellFault(tokens []lexer.Token, withStatus bool) *Error {
	before, previous := cellStart, lexer.Token{}
	if withStatus {
		previous, tokens, before = tokens[0], tokens[1:], cellStatus
		if previous.EOF() {
			return &Error{Position{1, 1}, "the cell is empty"}
		}
		if cellPartOf(previous) != cellStatus && !slices.Contains([]string{"X", "O", "U"}, strings.ToUpper(previous.Value)) {
			return faultAtToken(previous, "a cell starts with Muss, Soll, Kann or X, not with %s", quoteExcerpt(previous.Value))
		}
	}
	var open []lexer.Token
	for _, token := range tokens {
		part := cellPartOf(token)
		if part == cellStatus && !withStatus {
			return faultAtToken(token, "the status %q has no place in a bare condition", token.Value)
		}
		if fault := explainCellPair(before, part, previous, token); fault != nil {
			return fault
		}
		switch {
		case part == cellOpen:
			open = append(open, token)
		case part == cellClose && len(open) == 0:
			return faultAtToken(token, `this ")" has no "("`)
		case part == cellClose:
			open = open[:len(open)-1]
		case (part == cellStatus || part == cellEnd) && len(open) > 0:
			return faultAtToken(open[len(open)-1], `this "(" is never closed`)
		}
		before, previous = part, token
	}
	return nil
}

func explainCellPair(before, part cellPart, previous, token lexer.Token) *Error {
	switch {
	case token.Value == "[":
		return faultAtToken(token, `this "[" is never closed`)
	case token.Value == "]":
		return faultAtToken(token, `this "]" has no "["`)
	case part == cellStray:
		return faultAtToken(token, "%s is no status, operator or key in square brackets", quoteExcerpt(token.Value))
	case part == cellKey || part == cellOpen || before == cellKey || before == cellClose:
		return nil
	case before == cellOperator || before == cellOpen:
		fault := faultAtToken(token, "a condition is missing after %q", previous.Value)
		if part == cellEnd {
			fault.Position = endOfToken(previous)
		}
		return fault
	case part == cellOperator:
		return faultAtToken(token, "a condition is missing before %q", token.Value)
	case part == cellStatus:
		return faultAtToken(token, "%q cannot follow %q, which has no condition and so always applies", token.Value, previous.Value)
	case part == cellEnd && before == cellStart:
		return &Error{Position{1, 1}, "the condition is empty"}
	}
	return nil
}

func startOfToken(token lexer.Token) Position { return Position{token.Pos.Line, token.Pos.Column} }

func endOfToken(token lexer.Token) Position {
	token.Pos.Advance(token.Value)
	return startOfToken(token)
}

func faultAtToken(token lexer.Token, format string, args ...any) *Error {
	return &Error{startOfToken(token), fmt.Sprintf(format, args...)}
}

// quoteExcerpt quotes a user's text for a message, cut short if it is long.
func quoteExcerpt(text string) string {
	const limit = 40
	count := 0
	for offset := range text {
		if count++; count > limit {
			return strconv.Quote(text[:offset] + "…")
		}
	}
	return strconv.Quote(text)
}
