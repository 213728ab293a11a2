package grammar

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"
)

// maxPredicateLength bounds the bytes of one predicate.
const maxPredicateLength = 64 << 10

var (
	predicateKeywords = []string{"or", "and", "not", "some", "where", "exists", "this", "in", "within", "ask"}
	predicateSymbols  = predicateLexer.Symbols()
)

// predicateTokens splits a predicate into tokens, without blanks. The last one is the end.
func predicateTokens(text string) ([]lexer.Token, error) {
	if len(text) > maxPredicateLength {
		return nil, predicateError(Position{Line: 1, Column: 1}, "the predicate is longer than %d KiB", maxPredicateLength>>10)
	}
	source, err := predicateLexer.LexString("", text)
	if err != nil {
		return nil, err
	}
	all, err := lexer.ConsumeAll(source)
	if err != nil {
		return nil, err
	}
	tokens := all[:0]
	for _, token := range all {
		switch {
		case token.Type == predicateSymbols["Blank"]:
			continue
		case token.Type == predicateSymbols["Stray"] && token.Value == `"`:
			return nil, predicateError(predicatePosition(token.Pos), "the text lacks its closing quote")
		case token.Type == predicateSymbols["Stray"]:
			return nil, predicateError(predicatePosition(token.Pos), "%q has no meaning in a predicate", token.Value)
		case token.Type == predicateSymbols["Word"] && slices.Contains(predicateKeywords, token.Value):
			token.Type = predicateSymbols["Keyword"]
		}
		tokens = append(tokens, token)
	}
	markRangeWords(tokens)
	return tokens, checkPredicateNesting(tokens)
}

// markRangeWords finds the variables, and the words that are keywords only where no name could stand.
// Elsewhere these remain free to name a term.
func markRangeWords(tokens []lexer.Token) {
	isWord := func(i int) bool { return i < len(tokens) && tokens[i].Type == predicateSymbols["Word"] }
	startsPath := func(i int) bool { return isWord(i) || i < len(tokens) && tokens[i].Value == "this" }
	for i := range tokens {
		if !isWord(i) {
			continue
		}
		switch token := &tokens[i]; {
		case slices.Contains([]string{"all", "other", "earlier"}, token.Value) && startsPath(i+1),
			slices.Contains([]string{"have", "for"}, token.Value) && i > 0 && endsPredicateValue(tokens[i-1]):
			token.Type = predicateSymbols["Keyword"]
		case predicateTermName.MatchString(token.Value) && tokens[i+1].Value == "in" && startsPath(i+2) && opensRange(tokens[:i]):
			token.Type = predicateSymbols["Variable"]
		}
	}
}

// opensRange reports whether a range may follow the tokens.
func opensRange(before []lexer.Token) bool {
	n := len(before)
	if n == 0 {
		return false
	}
	last := before[n-1]
	return last.Type == predicateSymbols["Keyword"] && slices.Contains([]string{"some", "all", "other", "earlier", "for"}, last.Value) ||
		last.Value == "(" && n > 1 && before[n-2].Value == "count"
}

// checkPredicateNesting matches the brackets and bounds the depth before the parser recurses.
func checkPredicateNesting(tokens []lexer.Token) error {
	type bracket struct {
		at           lexer.Position
		depth, floor int
	}
	var open []bracket
	depth, floor := 0, 0 // "and" and "or" fall back to the floor
	for _, token := range tokens {
		switch token.Value {
		case "(":
			open = append(open, bracket{token.Pos, depth, floor})
			depth++
			floor = depth
		case ")":
			if len(open) == 0 {
				return predicateError(predicatePosition(token.Pos), "this bracket was never opened")
			}
			depth, floor = open[len(open)-1].depth, open[len(open)-1].floor
			open = open[:len(open)-1]
		case "some", "all":
			depth++
			floor = depth
		case "not", "+", "-", "*", "/":
			depth++
		case "and", "or", ",":
			depth = floor
		}
		if depth > maxDepth {
			return predicateError(predicatePosition(token.Pos), "the predicate is nested more than %d deep", maxDepth)
		}
	}
	if len(open) > 0 {
		return predicateError(predicatePosition(open[len(open)-1].at), "this bracket is never closed")
	}
	return nil
}

// predicateReplay hands tokens to the parser.
type predicateReplay []lexer.Token

func (r *predicateReplay) Next() (lexer.Token, error) {
	token := (*r)[0]
	if !token.EOF() {
		*r = (*r)[1:]
	}
	return token, nil
}

func parsePredicateTokens[T any](parser *participle.Parser[T], tokens []lexer.Token) (*T, error) {
	replay := predicateReplay(tokens)
	source, err := lexer.Upgrade(&replay)
	if err != nil {
		return nil, err
	}
	syntax, err := parser.ParseFromLexer(source)
	if failure, ok := errors.AsType[participle.Error](err); ok {
		at := slices.IndexFunc(tokens, func(t lexer.Token) bool { return t.Pos.Offset >= failure.Position().Offset })
		return nil, predicateError(predicatePosition(tokens[at].Pos), "%s", explainPredicateToken(tokens, at))
	}
	return syntax, err
}

// explainPredicateToken says why the parser cannot take a token, by what stands before it.
func explainPredicateToken(tokens []lexer.Token, at int) string {
	token := tokens[at]
	found := fmt.Sprintf(", not %q", strings.Trim(token.Value, `"`))
	if token.EOF() {
		found = ""
	}
	back := func(n int) string {
		if at < n {
			return ""
		}
		return tokens[at-n].Value
	}
	switch previous := back(1); {
	case at == 0 && token.EOF():
		return "the predicate is empty"
	case at == 0:
		return fmt.Sprintf("a predicate cannot start with %q", token.Value)
	case previous == "some" || previous == "exists" || previous == "this":
		return fmt.Sprintf("a path must follow %q%s", previous, found)
	case previous == "ask" || back(2) == "ask":
		return "a question has the form ask FACT(PATH)"
	case token.EOF() && lacksHave(tokens):
		return `"all" has the form all x in PATH have TEST`
	case back(2) == "some" || back(2) == "this" && back(3) == "some" || back(2) == "in" && back(4) == "some":
		return `"where" must follow the path of "some"` + found
	case previous == "in":
		return `codes in brackets, or a lookup's field, must follow "in"` + found
	case previous == "not" && at > 1 && endsPredicateValue(tokens[at-2]):
		return `"in" must follow "not" here` + found
	case previous == "and" || previous == "or" || previous == "not" || previous == "where":
		return fmt.Sprintf("a test must follow %q%s", previous, found)
	case !endsPredicateValue(tokens[at-1]):
		return fmt.Sprintf("a value must follow %q%s", previous, found)
	case tokens[at-1].Type == predicateSymbols["Word"] && strings.ContainsAny(previous[len(previous)-1:], operatorsInWords):
		return fmt.Sprintf("%q cannot follow %q", token.Value, previous) + blanksAroundOperators
	case token.Type == predicateSymbols["Word"] || token.Type == predicateSymbols["Quoted"] || token.Value == "this":
		return fmt.Sprintf("an operator is missing before %q", strings.Trim(token.Value, `"`))
	case token.Type == predicateSymbols["Relation"]:
		return fmt.Sprintf(`%q cannot stand here; join two tests with "and"`, token.Value)
	}
	return fmt.Sprintf("%q cannot stand here", token.Value)
}

func lacksHave(tokens []lexer.Token) bool {
	has := func(keyword string) bool {
		return slices.ContainsFunc(tokens, func(t lexer.Token) bool { return t.Type == predicateSymbols["Keyword"] && t.Value == keyword })
	}
	return has("all") && !has("have")
}

func endsPredicateValue(token lexer.Token) bool {
	return token.Type == predicateSymbols["Word"] || token.Type == predicateSymbols["Quoted"] || token.Value == ")"
}

func predicatePosition(p lexer.Position) Position {
	return Position{Line: p.Line, Column: p.Column}
}

func predicateError(at Position, format string, args ...any) *Error {
	return &Error{Position: at, Message: fmt.Sprintf(format, args...)}
}
