package spec

import (
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/spec/internal/yamlfile"
)

// A Doubt marks an entry of a MIG, or a row of a handbook, whose source is uncertain. A fault against it is only a warning.
// That goes for a row that is absent too, since the source may have lost it.
type Doubt struct {
	Node    *Node
	Element *Element // nil for a node; without a Code, its codes are meant too
	Code    string
	// Inside says that all within the node is meant too.
	Inside bool
	PIDs   []string // nil for all
}

// Path returns the key of the row, with /* if all inside it is meant. It is * for the whole message.
func (d Doubt) Path() string {
	path := (&Row{Node: d.Node, Element: d.Element, Code: d.Code}).Path()
	if d.Inside {
		return strings.TrimPrefix(path+"/*", "/")
	}
	return path
}

// Doubts lists what is uncertain in a MIG or a handbook.
type Doubts []Doubt

// Cover reports whether an item is uncertain in a PID. The element is nil for a node, and the code is empty except for a code.
func (all Doubts) Cover(pid string, node *Node, element *Element, code string) bool {
	if element != nil {
		element = element.First
	}
	return slices.ContainsFunc(all, func(d Doubt) bool {
		named := d.Node == node && d.Element == element && (d.Code == "" || d.Code == code)
		return (named || d.Inside && node.Within(d.Node)) && (d.PIDs == nil || slices.Contains(d.PIDs, pid))
	})
}

// readGuideDoubts reads the list in mig.yaml.
func (l *loader) readGuideDoubts(list yamlfile.Value) {
	for _, item := range list.List() {
		if strings.Contains(item.Text(), "=") {
			item.Errorf(`a code that the MIG lists is no fault; where it may lack some, end its codes with "..."`)
		} else if item.IsText() {
			l.spec.Doubts = append(l.spec.Doubts, l.doubtsAt(item)...)
		}
	}
}

// readDoubts reads a handbook's map from rows to PIDs.
func (l *loader) readDoubts(book *handbook, rows yamlfile.Value) {
	for _, entry := range rows.Entries() {
		named := wordList(entry.Value)
		if len(named) == 0 {
			entry.Key.Errorf(`PIDs or "all" are due after this row`)
		}
		var pids []string
		if len(named) != 1 || named[0].text != "all" {
			pids, book.doubtedPIDs = each(named, func(w word) string { return w.text }), append(book.doubtedPIDs, named...)
		}
		for _, doubt := range l.doubtsAt(entry.Key) {
			doubt.PIDs = pids
			book.edition.Doubts = append(book.edition.Doubts, doubt)
		}
	}
}

// doubtsAt returns a doubt for each item that a key names.
func (l *loader) doubtsAt(v yamlfile.Value) []Doubt {
	key := sourceOf(v)
	if key.text == "*" {
		return []Doubt{{Node: l.spec.Root, Inside: true}}
	}
	path, _, coded := strings.Cut(key.text, "=")
	item, inside := strings.CutSuffix(strings.TrimRight(path, " "), "/*")
	at := l.locateItem(source{item, key.locator})
	switch {
	case at.node == nil:
		return nil
	case inside && at.element != nil:
		v.Errorf("/* may follow a group or segment, but %s is an element", at)
		return nil
	case !coded:
		return []Doubt{{Node: at.node, Element: at.element, Inside: inside}}
	}
	codes := wordsIn(key, len(path)+1)
	if len(codes) == 0 || at.element == nil {
		v.Errorf("the row of a code has the form SEGMENT.ELEMENT=CODE")
		return nil
	}
	return each(codes, func(code word) Doubt {
		if !at.element.lists(code.text) {
			l.faults.add(code.position, "the MIG lists no code %s for %s", code.text, at)
		}
		return Doubt{Node: at.node, Element: at.element, Code: code.text}
	})
}

// checkDoubts finds the PIDs that a handbook doubts and does not have.
func (l *loader) checkDoubts(book *handbook) {
	for _, pid := range book.doubtedPIDs {
		if !book.incomplete && !book.edition.hasPID(pid.text) {
			l.faults.add(pid.position, `%s is not listed under "pids"`, pid.text)
		}
	}
}

// inheritDoubts takes the base's doubts about the PIDs that the edition has.
func (e *Edition) inheritDoubts(base *Edition) {
	for _, doubt := range base.Doubts {
		kept := slices.DeleteFunc(slices.Clone(doubt.PIDs), func(pid string) bool { return !e.hasPID(pid) })
		if doubt.PIDs == nil || len(kept) > 0 {
			doubt.PIDs = kept
			e.Doubts = append(e.Doubts, doubt)
		}
	}
}

func (e *Edition) hasPID(id string) bool {
	return slices.ContainsFunc(e.PIDs, func(pid PID) bool { return pid.ID == id })
}
