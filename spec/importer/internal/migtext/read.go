// Package migtext reads the tables of a MIG from the text of its PDF.
//
// Such a text has lost its fonts and columns, and often some characters. Damage is repaired by its kind
// where only one reading is possible. Everything else is reported by line and left out.
package migtext

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"

	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
)

// Read returns the MIG that text holds, and notes in the order of their lines.
// Every segment of the result has a layout. It has no nodes if the text has no usable tables.
func Read(file, text string) (*draft.MIG, []draft.Note) {
	r := &reader{file: file, repairs: map[string][]int{}}
	lines := r.clean(text)
	pages := r.pages(lines)
	mig := &draft.MIG{File: file}

	rows := r.structure(lines)
	if len(rows) == 0 {
		r.note(0, draft.Error, "the text has no table of the message's structure (Nachrichtenstruktur)")
		return mig, r.finish()
	}
	r.boldCodesOnly = printsCodesBold(pages)
	r.mendFormats(pages)
	r.attach(pages, rows)
	r.mendNames(rows)
	mig.Nodes = r.usable(r.tree(rows))
	r.identify(mig, lines)
	return mig, r.finish()
}

type reader struct {
	file    string
	notes   []draft.Note
	repairs map[string][]int // the lines of each kind of repair
	// boldCodesOnly says that a code in plain type is suspect.
	boldCodesOnly bool
}

func (r *reader) note(line int, severity draft.Severity, format string, args ...any) {
	r.notes = append(r.notes, draft.Note{File: r.file, Line: line, Severity: severity, Message: fmt.Sprintf(format, args...)})
}

// repaired records a repair that cannot be wrong. Each kind gets one note, since a text may need it on every line.
func (r *reader) repaired(line int, kind string) {
	if lines := r.repairs[kind]; len(lines) == 0 || lines[len(lines)-1] != line {
		r.repairs[kind] = append(lines, line)
	}
}

func (r *reader) finish() []draft.Note {
	for kind, lines := range r.repairs {
		if len(lines) > 1 {
			kind += fmt.Sprintf(" (%d lines in all)", len(lines))
		}
		r.note(slices.Min(lines), draft.Info, "%s", kind)
	}
	slices.SortFunc(r.notes, func(a, b draft.Note) int {
		return cmp.Or(cmp.Compare(a.Line, b.Line), cmp.Compare(a.Message, b.Message))
	})
	return slices.Compact(r.notes)
}

var coverVersion = regexp.MustCompile(`^Version: ?(\d+\.\d+[a-z]?)\b`)

// identify takes the message's type and version from UNH, and holds the version against the cover's.
func (r *reader) identify(mig *draft.MIG, lines []line) {
	for _, node := range mig.Nodes {
		if node.Tag == "UNH" {
			mig.Message, mig.Version = onlyCode(node, "0065"), onlyCode(node, "0057")
		}
	}
	for _, l := range lines {
		cover := coverVersion.FindStringSubmatch(l.text)
		if cover == nil {
			continue
		}
		if mig.Version == "" {
			mig.Version = cover[1]
		} else if mig.Version != cover[1] {
			r.note(l.number, draft.Warning, "the cover says version %s, but UNH 0057 says %s, which was taken", cover[1], mig.Version)
		}
		break
	}
	if mig.Message == "" {
		r.note(0, draft.Error, "the message type cannot be read from UNH 0065")
	}
}

func onlyCode(segment *draft.Node, id string) string {
	for _, s := range slots(segment.Layout) {
		if s.ID == id && len(s.Codes) == 1 {
			return s.Codes[0].Value
		}
	}
	return ""
}

// A slot is an element that holds a value, with its place in the segment.
type slot struct {
	*draft.Element
	position
}

type position struct{ index, component int }

func slots(layout []*draft.Element) []slot {
	var all []slot
	for i, element := range layout {
		if len(element.Components) == 0 {
			all = append(all, slot{element, position{i, 0}})
		}
		for j, component := range element.Components {
			all = append(all, slot{component, position{i, j}})
		}
	}
	return all
}
