package grammar

import (
	"fmt"
	"iter"
	"regexp"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"
)

// The limits of a MIG table, far above the largest that BDEW has published.
const (
	maxMIGTableBytes = 4 << 20
	maxMIGLineBytes  = 256 << 10
)

// migSpace holds the characters of unicode.IsSpace, for a character class.
const migSpace = `\s\v\pZ\x{85}`

// ValueFormat is the format of a data element, such as an..35 or n5. The zero value stands for none.
type ValueFormat struct {
	Class  string // "a", "n" or "an"
	Length int
	Exact  bool // Length is the only length, not the greatest
}

// String returns the format as a MIG writes it, or "" for the zero value.
func (f ValueFormat) String() string {
	switch {
	case f == ValueFormat{}:
		return ""
	case f.Exact:
		return f.Class + strconv.Itoa(f.Length)
	}
	return f.Class + ".." + strconv.Itoa(f.Length)
}

var valueFormatPattern = regexp.MustCompile(`^(an|a|n)(\.\.)?([1-9]\d{0,8})$`)

// ParseValueFormat parses a format such as an..35 or n5. Its error is an [*Error].
func ParseValueFormat(text string) (ValueFormat, error) {
	format, ok := matchValueFormat(text)
	if !ok {
		return format, &Error{Position{1, 1}, fmt.Sprintf("expected %s, found %s", wantValueFormat, quoteExcerpt(text))}
	}
	return format, nil
}

const wantValueFormat = "a format such as an..35 or n5"

func matchValueFormat(text string) (ValueFormat, bool) {
	m := valueFormatPattern.FindStringSubmatch(text)
	if m == nil {
		return ValueFormat{}, false
	}
	length, err := strconv.Atoi(m[3])
	return ValueFormat{Class: m[1], Length: length, Exact: m[2] == ""}, err == nil
}

// migLine is one line of a table. It keeps the first fault found in it, so that columns can be read without a check
// after each.
type migLine struct {
	number int
	text   string
	err    *Error
}

// migLines yields the lines of a table that are neither blank nor comments.
func migLines(table string) iter.Seq[*migLine] {
	return func(yield func(*migLine) bool) {
		number := 0
		for text := range strings.Lines(strings.TrimPrefix(table, "\uFEFF")) {
			number++
			content := strings.TrimSpace(text)
			if content == "" || content[0] == '#' {
				continue
			}
			if !yield(&migLine{number: number, text: strings.TrimRightFunc(text, unicode.IsSpace)}) {
				return
			}
		}
	}
}

func checkMIGTableSize(table string) []*Error {
	if len(table) > maxMIGTableBytes {
		return []*Error{{Position{1, 1}, fmt.Sprintf("the table is larger than the limit of %d MiB", maxMIGTableBytes>>20)}}
	}
	return nil
}

// buildMIGParser returns a parser for one line. The rules must have one named Word. A word that matches special as a
// whole becomes a token of that type, which the lexer's own patterns cannot say: they do not look ahead.
func buildMIGParser[G any](rules []lexer.SimpleRule, special lexer.SimpleRule) *participle.Parser[G] {
	definition := lexer.MustSimple(append(rules, special, lexer.SimpleRule{Name: "space", Pattern: `[` + migSpace + `]+`}))
	whole := regexp.MustCompile(`^(?:` + special.Pattern + `)$`)
	classify := func(token lexer.Token) (lexer.Token, error) {
		if whole.MatchString(token.Value) {
			token.Type = definition.Symbols()[special.Name]
		}
		return token, nil
	}
	return participle.MustBuild[G](participle.Lexer(definition), participle.Map(classify, "Word"))
}

// parseMIGLine splits a line into columns. The grammars let every column be absent, so that the line's reader can say
// which one is wrong. After a fault, all columns are absent.
func parseMIGLine[G any](parser *participle.Parser[G], line *migLine) *G {
	if len(line.text) > maxMIGLineBytes {
		line.fail(line.start(), "the line is longer than the limit of %d KiB", maxMIGLineBytes>>10)
		return new(G)
	}
	syntax, err := parser.ParseString("", line.text)
	if err != nil {
		line.fail(line.start(), "%s is not a row of this table", quoteExcerpt(line.text))
		return new(G)
	}
	return syntax
}

// start returns the position of the line's first visible character.
func (l *migLine) start() Position {
	indent := strings.IndexFunc(l.text, func(r rune) bool { return !unicode.IsSpace(r) })
	return Position{l.number, utf8.RuneCountInString(l.text[:indent]) + 1}
}

// at returns the position of a column, or the end of the line if the column is absent.
func (l *migLine) at(column lexer.Token) Position {
	if column.Value == "" {
		return Position{l.number, utf8.RuneCountInString(l.text) + 1}
	}
	return Position{l.number, column.Pos.Column}
}

func (l *migLine) fail(at Position, format string, args ...any) {
	if l.err == nil {
		l.err = &Error{at, fmt.Sprintf(format, args...)}
	}
}

// expect returns the text of a column, and notes a fault unless it is valid.
func (l *migLine) expect(column lexer.Token, valid bool, want string) string {
	switch {
	case valid:
	case column.Value == "":
		l.fail(l.at(column), "expected %s, but the line ends", want)
	default:
		l.fail(l.at(column), "expected %s, found %s", want, quoteExcerpt(column.Value))
	}
	return column.Value
}

func (l *migLine) status(column lexer.Token, whose string) string {
	valid := len(column.Value) == 1 && strings.Contains("MCRDON", column.Value)
	return l.expect(column, valid, whose+" status (M, C, R, D, O or N)")
}
