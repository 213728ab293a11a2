package spec

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec/internal/yamlfile"
)

// String returns file:line:column, without the parts that the position lacks.
func (p Position) String() string {
	if p.Line == 0 {
		return p.File
	}
	return strings.TrimPrefix(fmt.Sprintf("%s:%d:%d", p.File, p.Line, p.Column), ":")
}

// An Error is a fault in a spec.
type Error struct {
	Position Position
	Message  string
}

// Error returns "file:line:column: message" on one line, without control characters.
func (e *Error) Error() string {
	var line strings.Builder
	for _, r := range e.Position.String() + ": " + e.Message {
		if unicode.IsGraphic(r) {
			line.WriteRune(r)
		} else {
			line.WriteString(strings.Trim(strconv.QuoteRune(r), "'"))
		}
	}
	return line.String()
}

// Errors are all the faults that a load found, sorted by position, each once.
type Errors []*Error

// Error returns one line for each fault.
func (e Errors) Error() string {
	lines := make([]string, len(e))
	for i, fault := range e {
		lines[i] = fault.Error()
	}
	return strings.Join(lines, "\n")
}

// maxErrors bounds the faults that one load reports.
const maxErrors = 1000

// faults collects errors. A nil *faults discards them.
type faults struct {
	list Errors
	seen map[Error]bool
}

func (f *faults) add(at Position, format string, args ...any) {
	f.addNoted(at, fmt.Sprintf(format, args...), "")
}

// addNoted adds a fault once, however its note differs: a condition fails alike at many places.
func (f *faults) addNoted(at Position, message, note string) {
	if f == nil || f.full() || f.seen[Error{at, message}] {
		return
	}
	if f.seen == nil {
		f.seen = map[Error]bool{}
	}
	f.seen[Error{at, message}] = true
	f.list = append(f.list, &Error{at, message + note})
}

// report adds a fault of a YAML file.
func (f *faults) report(at yamlfile.Position, message string) { f.addNoted(Position(at), message, "") }

// merge adds the faults of another list, each with what note says of it. Note may be nil.
func (f *faults) merge(other *faults, note func(*Error) string) {
	for _, fault := range other.list {
		text := ""
		if note != nil {
			text = note(fault)
		}
		f.addNoted(fault.Position, fault.Message, text)
	}
}

func (f *faults) full() bool { return f != nil && len(f.list) >= maxErrors }

// addSyntax adds a grammar's error, whose position lies within the text.
func (f *faults) addSyntax(in source, err error) {
	if fault, ok := errors.AsType[*grammar.Error](err); ok {
		f.add(in.at(fault.Position), "%s", fault.Message)
	} else {
		f.add(in.start(), "%v", err)
	}
}

func (f *faults) sort() {
	slices.SortStableFunc(f.list, func(a, b *Error) int {
		p, q := a.Position, b.Position
		return cmp.Or(strings.Compare(p.File, q.File), p.Line-q.Line, p.Column-q.Column)
	})
}

func (f *faults) err() error {
	if len(f.list) == 0 {
		return nil
	}
	f.sort()
	if f.full() {
		return append(f.list, &Error{last(f.list).Position, fmt.Sprintf("stopped after %d errors", maxErrors)})
	}
	return f.list
}

// A source is a text that a grammar parses.
type source struct {
	text    string
	locator *yamlfile.Locator // nil if the text stands in no file
}

func sourceOf(v yamlfile.Value) source { return source{v.Text(), v.Locator()} }

func (s source) at(p grammar.Position) Position {
	if s.locator == nil {
		return Position{Line: p.Line, Column: p.Column}
	}
	return Position(s.locator.At(p.Line, p.Column))
}

func (s source) start() Position { return s.at(grammar.Position{Line: 1, Column: 1}) }

func positionOf(v yamlfile.Value) Position { return Position(v.Position()) }

// listed joins names for an error, and cuts a long list short.
func listed(names []string) string {
	const most = 12
	if len(names) > most {
		return fmt.Sprintf("%s and %d more", strings.Join(names[:most], ", "), len(names)-most)
	}
	return strings.Join(names, ", ")
}

// each maps a slice.
func each[T, U any](items []T, f func(T) U) []U {
	var mapped []U
	for _, item := range items {
		mapped = append(mapped, f(item))
	}
	return mapped
}
