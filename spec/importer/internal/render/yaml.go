// Package render writes a spec as the YAML files that a person would keep. The YAML library is of no use here: it
// cannot align tables, leave blank lines, or choose a form by the width of the line.
package render

import (
	"regexp"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/ahbgen/ahbgen/spec"
)

// width is the length that lines keep to where they can.
const width = 120

// An entry is a key with a text, a list, a table or further entries. Without any of them it is left out.
type entry struct {
	key      string
	text     string
	list     []string
	table    []string // the lines of a literal block
	entries  []entry
	comments []string

	keep      bool // write {} rather than nothing
	block     bool // never on one line
	spaced    bool // after a blank line
	quoted    bool
	quotedKey bool
	verbatim  bool // not a text, but a word of YAML's own
	prose     bool // the text, or each item of the list, is broken into lines
}

func text(key, value string) entry { return entry{key: key, text: value} }

func words(key string, w spec.Words) entry {
	return entry{key: key, entries: []entry{text("en", w.English), text("de", w.German)}}
}

func (e entry) empty() bool {
	return e.text == "" && len(e.list) == 0 && len(e.table) == 0 && len(present(e.entries)) == 0 && !e.keep
}

// present returns the entries that are written. One that is not hands its blank line on to the next.
func present(entries []entry) []entry {
	var kept []entry
	spaced := false
	for _, e := range entries {
		if spaced = spaced || e.spaced; !e.empty() {
			e.spaced, spaced = spaced, false
			kept = append(kept, e)
		}
	}
	return kept
}

// document returns the text of a file.
func document(entries ...entry) []byte {
	var b strings.Builder
	writeAll(&b, "", append([]entry{text("format", "2")}, entries...))
	return []byte(b.String())
}

func sources(sentences []string) entry { return entry{key: "sources", list: sentences, prose: true} }

func writeAll(b *strings.Builder, indent string, entries []entry) {
	for i, e := range present(entries) {
		if e.spaced && i > 0 {
			b.WriteByte('\n')
		}
		for _, comment := range e.comments {
			b.WriteString(indent + comment + "\n")
		}
		e.write(b, indent)
	}
}

func (e entry) write(b *strings.Builder, indent string) {
	head := indent + scalar(e.key, false) + ":"
	if e.quotedKey {
		head = indent + strconv.Quote(e.key) + ":"
	}
	switch {
	case e.text != "" && e.prose:
		b.WriteString(wrap(head, e.text, indent+"  "))
	case e.text != "":
		b.WriteString(head + " " + e.scalar(false) + "\n")
	case len(e.table) > 0:
		b.WriteString(head + " |\n")
		for _, line := range e.table {
			b.WriteString(indent + "  " + line + "\n")
		}
	case len(e.list) > 0 && e.prose:
		b.WriteString(head + "\n")
		for _, item := range e.list {
			b.WriteString(wrap(indent+"  -", item, indent+"    "))
		}
	case len(e.list) > 0 || len(present(e.entries)) == 0 || !e.block && length(head+" "+e.flow()) <= width:
		b.WriteString(head + " " + e.flow() + "\n")
	default:
		b.WriteString(head + "\n")
		writeAll(b, indent+"  ", e.entries)
	}
}

// flow returns the value on one line.
func (e entry) flow() string {
	var parts []string
	switch {
	case e.text != "":
		return e.scalar(true)
	case len(e.list) > 0:
		for _, item := range e.list {
			parts = append(parts, scalar(item, true))
		}
		return "[" + strings.Join(parts, ", ") + "]"
	}
	for _, inner := range present(e.entries) {
		parts = append(parts, scalar(inner.key, true)+": "+inner.flow())
	}
	return "{" + strings.Join(parts, ", ") + "}"
}

func (e entry) scalar(inFlow bool) string {
	switch {
	case e.quoted:
		return strconv.Quote(e.text)
	case e.verbatim:
		return e.text
	}
	return scalar(e.text, inFlow)
}

// notPlain matches what YAML would read as something other than the text itself.
var notPlain = regexp.MustCompile(`^[^\pL\pN/(.]|^\.\.\.|: | #|[: ]$|  |^(?i:null|true|false)?$`)

// scalar quotes a text unless it stands for itself. Go's escapes are YAML's too.
func scalar(text string, inFlow bool) string {
	if notPlain.MatchString(text) || inFlow && strings.ContainsAny(text, ",[]{}?") ||
		strings.ContainsFunc(text, func(r rune) bool { return !unicode.IsPrint(r) }) {
		return strconv.Quote(text)
	}
	return text
}

// wrap breaks a text at blanks, which YAML puts back, in quotes or not.
func wrap(head, text, indent string) string {
	if strings.Contains(text, "  ") {
		return head + " " + scalar(text, false) + "\n"
	}
	var b strings.Builder
	line := head
	for word := range strings.SplitSeq(scalar(text, false), " ") {
		if line != head && length(line)+1+length(word) > width {
			b.WriteString(line + "\n")
			line = indent + word
		} else {
			line += " " + word
		}
	}
	return b.String() + line + "\n"
}

func length(text string) int { return utf8.RuneCountInString(text) }

// align pads the columns of a table to one width each. The gaps are what stands after each column but the last.
func align(rows [][]string, gaps ...string) []string {
	widths := make([]int, len(gaps))
	for _, row := range rows {
		for i := range gaps {
			widths[i] = max(widths[i], length(row[i]))
		}
	}
	lines := make([]string, len(rows))
	for r, row := range rows {
		for i, gap := range gaps {
			lines[r] += row[i] + strings.Repeat(" ", widths[i]-length(row[i])) + gap
		}
		lines[r] = strings.TrimRight(lines[r]+row[len(gaps)], " ")
	}
	return lines
}
