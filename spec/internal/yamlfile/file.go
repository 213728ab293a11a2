// Package yamlfile reads YAML as plain strings, lists and maps that know their exact place in the file.
// A value of the wrong shape is reported and then reads as empty, so that a caller finds all faults in one pass.
package yamlfile

import (
	"errors"
	"fmt"
	"io"
	"regexp"
	"sort"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"gopkg.in/yaml.v3"

	"github.com/ahbgen/ahbgen/spec/internal/textfile"
)

const (
	// MaxAliasValues is how many values the aliases of one file may stand for, and MaxAliasBytes how much text.
	MaxAliasValues = 100_000
	MaxAliasBytes  = 4 << 20

	// maxSearched is the largest file in which a syntax error is narrowed down by parsing it again and again.
	maxSearched = 1 << 20
)

// A Position is a place in a file. Lines and columns count from 1, in characters.
type Position struct {
	File         string
	Line, Column int
}

type file struct {
	name   string
	lines  []string
	report func(Position, string)
	// offsets holds, for the lines that were asked for, where each character starts.
	offsets map[int][]int32
}

func (f *file) errorf(line, column int, format string, args ...any) {
	f.report(Position{f.name, line, column}, fmt.Sprintf(format, args...))
}

// Parse returns a file's top value, or reports why there is none.
// Later faults in the file's values go to report too.
func Parse(name string, data []byte, report func(Position, string)) (Value, bool) {
	f := &file{name: name, report: report, offsets: map[int][]int32{}}
	if !f.readLines(data) {
		return Value{}, false
	}
	text := strings.Join(f.lines, "\n") + "\n"
	documents, err := parseDocuments(text)
	switch {
	case err != nil:
		f.reportSyntax(text, err)
	case len(documents) == 0:
		f.errorf(1, 1, "the file is empty")
	case len(documents) > 1:
		f.errorf(documents[1].Line, documents[1].Column, "a second YAML document starts here, but a file holds only one")
	case (&expansion{file: f}).walk(documents[0], nil):
		return f.value(documents[0], nil), true
	}
	return Value{}, false
}

func (f *file) readLines(data []byte) bool {
	err := textfile.CheckSize(int64(len(data)), textfile.MaxSize)
	var text string
	if err == nil {
		text, err = textfile.Decode(data)
	}
	if err != nil {
		f.errorf(1, 1, "%v", err)
		return false
	}
	f.lines = strings.Split(strings.Map(plainBlank, text), "\n")
	for i, line := range f.lines {
		line = strings.TrimRight(line, " \t")
		f.lines[i] = line
		if rest := strings.TrimLeft(line, " "); strings.HasPrefix(rest, "\t") {
			f.errorf(i+1, len(line)-len(rest)+1, "the line is indented with a tab; use blanks")
			return false
		}
		if at := strings.IndexFunc(line, isControl); at >= 0 {
			r, _ := utf8.DecodeRuneInString(line[at:])
			f.errorf(i+1, utf8.RuneCountInString(line[:at])+1, "the control character %U cannot stand in a spec", r)
			return false
		}
	}
	return true
}

// plainBlank evens out the blanks that word processors insert, and those that YAML alone would take for line ends.
func plainBlank(r rune) rune {
	if r >= utf8.RuneSelf && unicode.IsSpace(r) {
		return ' '
	}
	return r
}

func isControl(r rune) bool { return r != '\t' && unicode.IsControl(r) }

// parseDocuments returns the first two documents that are not empty.
func parseDocuments(text string) ([]*yaml.Node, error) {
	var documents []*yaml.Node
	decoder := yaml.NewDecoder(strings.NewReader(text))
	for len(documents) < 2 {
		var document yaml.Node
		if err := decoder.Decode(&document); errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return nil, err
		}
		if len(document.Content) > 0 && document.Content[0].Tag != "!!null" {
			documents = append(documents, document.Content[0])
		}
	}
	return documents, nil
}

var (
	syntaxError = regexp.MustCompile(`(?s)^yaml: (?:line (\d+): )?(.*)`)
	plainWords  = map[string]string{
		"mapping values are not allowed in this context": `a colon cannot stand here; check the indentation, or put the text in quotes`,
		"did not find expected key":                      "a key is due here; check the indentation and the quotes",
		"could not find expected ':'":                    "a colon and a blank must follow the key",
		"did not find expected ',' or '}'":               "the { is not closed, or holds a text that needs quotes",
		"did not find expected ',' or ']'":               "the [ is not closed, or holds a text that needs quotes",
		"found unexpected end of stream":                 "the quote is not closed",
	}
)

// reportSyntax places the error at the end of the shortest start of the text that has it,
// since the library names no column, and often the line where the enclosing map starts.
func (f *file) reportSyntax(text string, err error) {
	line, column, message := 1, 1, err.Error()
	if parts := syntaxError.FindStringSubmatch(message); parts != nil {
		message = parts[2]
		if n, err := strconv.Atoi(parts[1]); err == nil {
			line = n
		}
	}
	fails := func(lines int, rest string) bool {
		_, again := parseDocuments(strings.Join(append(f.lines[:lines:lines], rest), "\n") + "\n")
		return again != nil && strings.HasSuffix(again.Error(), message)
	}
	if len(text) <= maxSearched {
		line = 1 + sort.Search(len(f.lines)-1, func(i int) bool { return fails(i, f.lines[i]) })
		characters := []rune(f.lines[line-1])
		column = 1 + sort.Search(len(characters), func(i int) bool { return fails(line-1, string(characters[:i+1])) })
	}
	if plain, ok := plainWords[message]; ok {
		message = plain
	}
	f.errorf(line, column, "invalid YAML: %s", message)
}

// An expansion counts what a file's aliases stand for. An alias within its own anchor passes the limit too.
type expansion struct {
	file          *file
	values, bytes int
}

func (e *expansion) walk(node, alias *yaml.Node) bool {
	if alias != nil {
		e.values++
		e.bytes += len(node.Value)
		if e.values > MaxAliasValues || e.bytes > MaxAliasBytes {
			e.file.errorf(alias.Line, alias.Column, "the aliases stand for more than %d values or %d MiB", MaxAliasValues, MaxAliasBytes>>20)
			return false
		}
	}
	if node.Kind == yaml.AliasNode {
		if alias == nil {
			alias = node
		}
		return e.walk(node.Alias, alias)
	}
	for _, child := range node.Content {
		if !e.walk(child, alias) {
			return false
		}
	}
	return true
}
