package grammar

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"
)

// maxPhraseBytes is far more than any stock phrase needs, and bounds the parser's backtracking.
const maxPhraseBytes = 2 << 10

const (
	phraseCode  = `(?:[A-Z\d][A-Z\d_]*|xxx)\b`
	phraseCodes = phraseCode + `(?: ?/ ?` + phraseCode + `)*`
	phraseOBIS  = `\d-(?:\d+|b) ?\??: ?\d+\. ?\d+\. ?(?:\d+|e)\b`
)

var phraseNumerals = []string{"ein", "zwei", "drei", "vier", "fünf", "sechs", "sieben", "acht", "neun", "zehn", "elf", "zwölf"}

// The tokens allow for the blanks that line breaks leave in BDEW's tables.
var phraseLexer = sync.OnceValue(func() *lexer.StatefulDefinition {
	return lexer.MustSimple([]lexer.SimpleRule{
		{Name: "blank", Pattern: ` +`},
		{Name: "Remark", Pattern: `\((?:[^()]|\([^()]*\))*\)|\(\pL+`}, // a single word may lack its closing bracket
		{Name: "Quoted", Pattern: `["„“”][^"„“”]*["“”]`},
		{Name: "Segment", Pattern: `(?:SG\d+|[A-Z]{3}) ?\+[+: ]*` + phraseCodes + `(?:[+:][+: ]*` + phraseCodes + `)*`},
		{Name: "OBIS", Pattern: phraseOBIS},
		{Name: "Items", Pattern: `\d- ?\d\d(?:- ?\d+)*(?: ?[/,] ?\d+(?:- ?\d+)*)*\b`},
		{Name: "Group", Pattern: `SG ?\d+\b`},
		{Name: "Element", Pattern: `DE ?\d{4}\b`},
		{Name: "Stamp", Pattern: `\d{12} ?\?\+00\b`},
		{Name: "Day", Pattern: `\d\d?\. ?\d\d?\. ?\d{4}\b`},
		{Name: "Clock", Pattern: `\d\d?: ?\d\d\b`},
		{Name: "Times", Pattern: `(?i:(?:\d{1,6}|` + strings.Join(phraseNumerals, "|") + `)[ -]?mal\b)`},
		{Name: "Mask", Pattern: `n[1-9]\d?(?:- ?n[1-9]\d?)*\b`},
		{Name: "Number", Pattern: `[+-]?\d+(?:[.,]\d+)?\b`},
		{Name: "Word", Pattern: `[\pL\d_]+(?:- ?[\pL\d]+)*`},
		{Name: "Relation", Pattern: `<>|[<>!] ?=|[=<>≤≥≠]`},
		{Name: "Sign", Pattern: `.`},
		// These two are words in capitals, which phraseTokens sorts out.
		{Name: "Upper", Pattern: `\x00`},
		{Name: "Tag", Pattern: `\x00`},
	})
})

var phraseParser = sync.OnceValue(func() *participle.Parser[phraseText] {
	return participle.MustBuild[phraseText](participle.Lexer(phraseLexer()),
		participle.CaseInsensitive("Word"), participle.UseLookahead(participle.MaxLookahead))
})

// ParsePhrase parses the German text of a condition. Its error is an *Error, and means that the text is no stock phrase.
//
// Tokens stand in the tree without inner blanks, an element without "DE", and a number of times in digits.
// Remarks keep their round brackets, and quoted texts get plain quotes.
func ParsePhrase(text string) (*Phrase, error) {
	if len(text) > maxPhraseBytes {
		return nil, &Error{Position: Position{Line: 1, Column: 1}, Message: "the text is too long for a stock phrase"}
	}
	tokens, err := phraseTokens(text)
	if err != nil {
		return nil, phraseError(err)
	}
	replay := predicateReplay(tokens)
	source, err := lexer.Upgrade(&replay)
	if err != nil {
		return nil, phraseError(err)
	}
	phrase, err := phraseParser().ParseFromLexer(source)
	if err != nil {
		return nil, phraseError(err)
	}
	return phrase.tree(), nil
}

func phraseError(err error) *Error {
	at := Position{Line: 1, Column: 1}
	if failure, ok := errors.AsType[participle.Error](err); ok {
		at.Column = max(failure.Position().Column, 1)
	}
	return &Error{Position: at, Message: "no stock phrase goes on like this"}
}

var (
	phrasePlace = regexp.MustCompile(`\(((?:SG ?\d+ )?[A-Z]{3}\+[\w+:]+)\)`)
	// phraseRespellings bring the rarer spellings of a segment or a reference into the usual one.
	phraseRespellings = []struct {
		pattern *regexp.Regexp
		usual   string
	}{
		{regexp.MustCompile(`(\+\w+)\+ ?(` + phraseOBIS + `)`), "$1 $2"},                        // an OBIS code is a test, not a qualifier
		{regexp.MustCompile(`(SG\d+)\+([A-Z]{3}\+)`), "$1 $2"},                                  // SG8+SEQ+Q1
		{regexp.MustCompile(`((?:SG\d+|\)|\+\w+) [A-Z]{3})[ =]([A-RT-Z][A-Z\d]\d)\b`), "$1+$2"}, // SG8 SEQ Q11
		{regexp.MustCompile(`\((Kapitel [\d.]+)\)`), "$1"},
		{regexp.MustCompile(`["„](?:EDI@Energy )?(Codeliste der [^"„“”]*)["“”]( in der Spalte| aus Kapitel)`), "$1$2"},
		{regexp.MustCompile(`EDI@Energy |› `), ""},
		{regexp.MustCompile(`(einer? )Gruppen(?:artikel-ID |-)/ ?Artikel-ID`), "${1}Artikel-ID"},
		{regexp.MustCompile(`(SG\d+) mit (\w+) in LIN DE1229`), "$1 LIN++$2"},
	}
	phraseUpper   = regexp.MustCompile(`^[\p{Lu}\d_]+$`)
	phraseTagWord = regexp.MustCompile(`^([A-Z]{3})(?:-Segments?)?$`)
	// phraseTypos are slips that BDEW has printed.
	phraseTypos = map[string]string{"Sgement": "Segment", "Datenlement": "Datenelement", "mindesten": "mindestens"}
	// phraseLongWords are too long for the column, which breaks them anywhere.
	phraseLongWords = []string{"Zählpunktbezeichnung", "Nachkommastellen", "Prüfidentifikator"}
)

// phraseTokens splits a text, which counts as one line. The last token is the end.
func phraseTokens(text string) ([]lexer.Token, error) {
	text = strings.Map(func(c rune) rune {
		switch {
		case unicode.IsSpace(c):
			return ' '
		case c == '⟨' || c == '⟩':
			return unicode.ReplacementChar
		}
		return c
	}, text)
	text = strings.ReplaceAll(phrasePlace.ReplaceAllString(text, "⟨$1⟩"), "(-1)", " -1 ")
	for _, respelling := range phraseRespellings {
		text = respelling.pattern.ReplaceAllString(text, respelling.usual)
	}
	source, err := phraseLexer().LexString("", text)
	if err != nil {
		return nil, err
	}
	all, err := lexer.ConsumeAll(source)
	if err != nil {
		return nil, err
	}
	var tokens []lexer.Token
	for _, token := range all {
		if last := len(tokens) - 1; last >= 0 && !token.EOF() && slices.Contains(phraseLongWords, tokens[last].Value+token.Value) {
			tokens[last].Value += token.Value
			continue
		}
		tokens = append(tokens, tidyPhraseToken(token, tokens))
	}
	return tokens, nil
}

func tidyPhraseToken(token lexer.Token, before []lexer.Token) lexer.Token {
	kinds := phraseLexer().Symbols()
	switch token.Type {
	case kinds["Remark"]:
		token.Value = "(" + strings.Join(strings.Fields(strings.TrimSuffix(token.Value[1:], ")")), " ") + ")"
		return token
	case kinds["Quoted"]:
		token.Value = `"` + strings.Trim(token.Value, `"„“”`) + `"`
		return token
	}
	token.Value = strings.ReplaceAll(token.Value, " ", "")
	switch token.Type {
	case kinds["Element"]:
		token.Value = strings.TrimPrefix(token.Value, "DE")
	case kinds["Times"]:
		token.Value = strings.TrimSuffix(strings.TrimSuffix(strings.ToLower(token.Value), "mal"), "-")
		if n := slices.Index(phraseNumerals, token.Value); n >= 0 {
			token.Value = strconv.Itoa(n + 1)
		}
	case kinds["Word"]:
		if right, ok := phraseTypos[token.Value]; ok {
			token.Value = right
		}
		if tag := phraseTagWord.FindStringSubmatch(token.Value); tag != nil && !phraseValueIsDue(before) {
			token.Type, token.Value = kinds["Tag"], tag[1]
		} else if phraseUpper.MatchString(token.Value) {
			token.Type = kinds["Upper"]
		}
	}
	return token
}

// phraseValueIsDue tells a code of three letters from a segment's tag, by what stands before it.
func phraseValueIsDue(before []lexer.Token) bool {
	kinds := phraseLexer().Symbols()
	for i, token := range slices.Backward(before) {
		switch {
		case token.Type == kinds["Remark"]:
		case token.Value == "oder" || token.Value == ",":
			return i > 0 && before[i-1].Type == kinds["Upper"]
		default:
			return token.Type == kinds["Element"] || token.Type == kinds["Relation"] ||
				slices.Contains([]string{"/", ":", "mit", "Code", "Wert", "Rolle", "Spalte"}, token.Value)
		}
	}
	return false
}

var phraseRelations = map[string]phraseRelation{
	"=": "=", "genau": "=", "identisch": "=",
	"!=": "!=", "<>": "!=", "≠": "!=", "nichtidentisch": "!=",
	"<": "<", "kleiner": "<", "nichtgrößergleich": "<",
	">": ">", "größer": ">", "mehrals": ">", "nichtkleinergleich": ">",
	"<=": "<=", "≤": "<=", "nichtgrößer": "<=", "kleinergleich": "<=",
	"maximal": "<=", "max": "<=", "max.": "<=", "höchstens": "<=", "biszu": "<=", "nur": "<=",
	">=": ">=", "≥": ">=", "nichtkleiner": ">=", "größergleich": ">=", "mindestens": ">=",
}

// Capture reads a sign or the words for it. It is there for the parser.
func (r *phraseRelation) Capture(values []string) error {
	if len(values) == 0 {
		return nil
	}
	relation, ok := phraseRelations[strings.ToLower(strings.Join(values, ""))]
	if !ok {
		return fmt.Errorf("%q is no relation", strings.Join(values, " "))
	}
	*r = relation
	return nil
}
