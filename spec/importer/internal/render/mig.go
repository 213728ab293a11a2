package render

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
)

// The names of a spec's files. An edition's is given by EditionFile.
const (
	MIGFile   = "mig.yaml"
	RulesFile = "rules.yaml"
	CodesFile = "codes.yaml"
)

// Comments returns the comment lines that stand above a place in the spec that is carried over.
type Comments func(spec.Position) []string

// Files returns, by name, the files of a spec that stands alone. Comments may be nil.
func Files(s *spec.Spec, comments Comments) map[string][]byte { return Over(s, nil, comments) }

// Over returns the files of a spec without what it inherits. If that is nil, it inherits nothing.
func Over(s *spec.Spec, inherited *Inherited, comments Comments) map[string][]byte {
	if comments == nil {
		comments = func(spec.Position) []string { return nil }
	}
	files := map[string][]byte{MIGFile: mig(s, inherited)}
	if sections := present(inherited.ownDeclarations(declarations(s, comments))); len(sections) > 0 {
		files[RulesFile] = document(append([]entry{sources(s.RuleSources)}, sections...)...)
	}
	if len(s.Lists) > 0 {
		files[CodesFile] = Codes(s.Lists, s.ListSources)
	}
	for _, edition := range s.Editions {
		files[EditionFile(edition.Name)] = ahb(edition, inherited, comments)
	}
	return files
}

// MIG returns the text of a mig.yaml that stands alone.
func MIG(s *spec.Spec) []byte { return mig(s, nil) }

func mig(s *spec.Spec, inherited *Inherited) []byte {
	head := []entry{text("message", s.Message), text("version", s.Version), sources(s.Sources)}
	if inherited == nil {
		head = append(head, entry{key: "inherit", text: "false", verbatim: true})
	}
	doubts := entry{key: "doubts", block: true, spaced: true}
	for _, doubt := range s.Doubts {
		doubts.list = append(doubts.list, doubt.Path())
	}
	return document(slices.Concat(
		head,
		inherited.ownNames(s, func(s *spec.Spec) []entry { return names(s.Root.Names) }),
		inherited.ownLandmarks(landmarks(s)),
		[]entry{
			{key: "structure", table: structure(s), spaced: true},
			{key: "segments", entries: inherited.ownNames(s, segments), block: true, spaced: true},
			doubts,
		},
	)...)
}

func segments(s *spec.Spec) []entry {
	var all []entry
	for _, node := range s.Nodes[1:] {
		all = append(all, segment(node))
	}
	return all
}

func names(n spec.Names) []entry {
	if n.Gloss.Words != "" {
		n.English = "" // the glossary has it
	}
	return []entry{text("go", n.Go), text("type", n.Type), text("en", n.English), text("de", n.German)}
}

func structure(s *spec.Spec) []string {
	digits := 0
	for _, node := range s.Nodes {
		digits = max(digits, len(node.Number))
	}
	var rows [][]string
	for _, n := range s.Nodes[1:] {
		rows = append(rows, []string{
			n.Counter, fmt.Sprintf("%*s", digits, n.Number), n.Label, n.StandardStatus, n.Status,
			strconv.Itoa(n.StandardMax), strconv.Itoa(n.Max), strconv.Itoa(n.Level), n.Name,
		})
	}
	return align(rows, " ", "  ", "  ", " ", "  ", "  ", "  ", "  ")
}

func segment(node *spec.Node) entry {
	e := entry{key: node.Path, entries: names(node.Names), spaced: true}
	if node.IsGroup() {
		return e
	}
	e.block, e.spaced = true, node.Parent.Parent == nil || node.Parent.Opener() != node
	rows := draft.Layout(node)
	var named []entry
	for _, element := range rows {
		if element.First == element && !element.IsComposite() {
			named = append(named, elementNames(element))
		}
	}
	e.entries = append(e.entries, entry{key: "layout", table: layout(rows)}, entry{key: "elements", entries: named, block: true})
	return e
}

func elementNames(element *spec.Element) entry {
	codes := entry{key: "codes"}
	for _, code := range element.Codes {
		codes.entries = append(codes.entries, text(code.Value, code.Go))
	}
	key := strings.TrimPrefix(element.Path, element.Segment.Path+".")
	return entry{key: key, entries: append(names(element.Names), codes)}
}

// layoutIndent is what stands before each line of a layout in the file.
const layoutIndent = 6

// layout puts an element's codes in a column beside the names where they fit, and otherwise below its name.
func layout(elements []*spec.Element) []string {
	var rows [][]string
	longest := 0
	places := map[string]int{}
	for i, e := range elements {
		id := e.ID
		if e.First == e {
			// Without its count, it would be a repeat of the row above.
			if places[id]++; e.Component > 0 && elements[i-1].ID == id {
				id += "#" + strconv.Itoa(places[id])
			}
		}
		if e.Composite != nil {
			id = "  " + id
		}
		rows = append(rows, []string{id, e.StandardStatus, e.StandardFormat.String(), e.Status, e.Format.String(), "|"})
		if len(e.Codes) > 0 {
			longest = max(longest, length(quoteName(e.Name)))
		}
	}
	var lines []string
	for i, head := range align(rows, "  ", " ", "  ", " ", "  ") {
		head, e := strings.TrimSuffix(head, "|"), elements[i]
		room, name, codes := width-layoutIndent-len(head), quoteName(e.Name), strings.Join(codeList(e, false), "  ")
		for _, line := range []string{fmt.Sprintf("%-*s  %s", longest, name, codes), name + "  " + codes} {
			if codes != "" && length(line) <= room {
				name, codes = line, ""
			}
		}
		if lines = append(lines, strings.TrimRight(head+name, " ")); codes != "" {
			for _, line := range codeLines(e, room-len("| ")) {
				lines = append(lines, strings.Repeat(" ", len(head))+"| "+line)
			}
		}
	}
	return lines
}

// codeLines gives each code with a name a line of its own, and packs the others.
func codeLines(element *spec.Element, room int) []string {
	var lines []string
	for _, code := range codeList(element, true) {
		if last := len(lines) - 1; last >= 0 && !strings.Contains(lines[last]+code, `"`) && len(lines[last]+" "+code) <= room {
			lines[last] += " " + code
		} else {
			lines = append(lines, code)
		}
	}
	return lines
}

func codeList(element *spec.Element, aligned bool) []string {
	var rows [][]string
	var list []string
	for _, code := range element.Codes {
		rows = append(rows, []string{code.Value, quoteName(code.Name)})
		list = append(list, strings.TrimSpace(code.Value+" "+quoteName(code.Name)))
	}
	if aligned {
		list = align(rows, " ")
	}
	if element.Open {
		list = append(list, "...")
	}
	return list
}

func quoteName(name string) string {
	if name == "" {
		return ""
	}
	return strconv.Quote(name)
}
