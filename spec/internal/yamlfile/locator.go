package yamlfile

import (
	"cmp"
	"sort"
	"strings"
	"unicode"
	"unicode/utf8"

	"gopkg.in/yaml.v3"
)

// A Locator maps places within a text back to the file, through indentation, folding, quotes and escapes.
type Locator struct {
	value Value
	marks []mark // nil until a place is asked for
}

// A mark pairs a place in the text with its place in the file. Both run on in step until the next mark.
type mark struct{ line, column, fileLine, fileColumn int }

// Locator returns the locator of a text.
func (v Value) Locator() *Locator { return &Locator{value: v} }

// At returns the file's position for a line and column of the text.
func (l *Locator) At(line, column int) Position {
	if l.marks == nil && !l.value.IsNull() {
		l.align()
	}
	after := sort.Search(len(l.marks), func(i int) bool {
		return cmp.Or(l.marks[i].line-line, l.marks[i].column-column) > 0
	})
	if after == 0 {
		return l.value.Position()
	}
	m := l.marks[after-1]
	if m.line != line { // behind the last line end
		return Position{l.value.file.name, m.fileLine, utf8.RuneCountInString(l.value.file.lines[m.fileLine-1]) + 1}
	}
	return Position{l.value.file.name, m.fileLine, m.fileColumn + column - m.column}
}

// align relies on YAML changing only white space and escapes: all other characters pair up in order.
func (l *Locator) align() {
	source := newCursor(l.value)
	line, column := 1, 1
	var last mark
	for _, r := range l.value.node.Value {
		if !unicode.IsSpace(r) {
			fileLine, fileColumn, ok := source.next()
			if !ok {
				return
			}
			if line != last.line || fileLine != last.fileLine || column-last.column != fileColumn-last.fileColumn {
				last = mark{line, column, fileLine, fileColumn}
				l.marks = append(l.marks, last)
			}
		}
		if column++; r == '\n' {
			line, column = line+1, 1
		}
	}
}

// from returns a line from a column on. It keeps the line's offsets, since one line may hold many values.
func (f *file) from(line, column int) string {
	if line > len(f.lines) {
		return ""
	}
	text := f.lines[line-1]
	offsets, known := f.offsets[line]
	if !known {
		for offset := range text {
			offsets = append(offsets, int32(offset))
		}
		f.offsets[line] = offsets
	}
	if column > len(offsets) {
		return ""
	}
	return text[offsets[column-1]:]
}

// A cursor walks over a text as the file has it.
type cursor struct {
	lines        []string
	rest         string
	line, column int
	style        yaml.Style
}

func newCursor(v Value) *cursor {
	c := &cursor{lines: v.file.lines, line: v.node.Line, column: v.node.Column, style: v.node.Style}
	c.rest = v.file.from(c.line, c.column)
	for strings.HasPrefix(c.rest, "&") || strings.HasPrefix(c.rest, "!") { // an anchor or a tag
		word, _, _ := strings.Cut(c.rest, " ")
		c.skip(utf8.RuneCountInString(word))
		c.skipBlanks()
	}
	switch {
	case c.style&(yaml.LiteralStyle|yaml.FoldedStyle) != 0:
		c.rest = ""
	case c.style&(yaml.SingleQuotedStyle|yaml.DoubleQuotedStyle) != 0:
		c.skip(1)
	}
	return c
}

func (c *cursor) skip(characters int) {
	for ; characters > 0 && c.rest != ""; characters-- {
		_, size := utf8.DecodeRuneInString(c.rest)
		c.rest, c.column = c.rest[size:], c.column+1
	}
}

func (c *cursor) skipBlanks() {
	for {
		c.skip(len(c.rest) - len(strings.TrimLeft(c.rest, " \t")))
		if c.rest != "" || c.line >= len(c.lines) {
			return
		}
		c.rest, c.line, c.column = c.lines[c.line], c.line+1, 1
	}
}

// next steps over the next character that is no white space, and returns its place.
func (c *cursor) next() (line, column int, ok bool) {
	for c.skipBlanks(); c.rest != ""; c.skipBlanks() {
		line, column = c.line, c.column
		width, blank := 1, false
		switch {
		case c.style&yaml.SingleQuotedStyle != 0 && c.rest[0] == '\'':
			width = 2
		case c.style&yaml.DoubleQuotedStyle != 0 && c.rest[0] == '\\':
			width, blank = escapeWidth(c.rest)
		}
		if c.skip(width); !blank {
			return line, column, true
		}
	}
	return 0, 0, false
}

// escapeWidth measures the escape that starts a text, and tells whether it stands for white space.
func escapeWidth(text string) (width int, blank bool) {
	if len(text) == 1 {
		return 1, true
	}
	digits := map[byte]int{'x': 2, 'u': 4, 'U': 8}[text[1]]
	var decoded string
	err := yaml.Unmarshal([]byte(`"`+text[:min(2+digits, len(text))]+`"`), &decoded)
	return 2 + digits, err == nil && strings.TrimSpace(decoded) == ""
}
