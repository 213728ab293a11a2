package migtext

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
)

// The pieces of a row. What stands before the counter is the chart's tree, read as letters.
const (
	rowStart   = `^(?:\D{1,3} )*(\d{4,5}) (?:(\d{1,5}) )?(SG ?\d+|[A-Z]{3}) `
	rowStatus  = `([MCRDON0]) `
	rowRepeats = `([1-9]\d{0,8}) `
	rowEnd     = `(\d{1,2})(?: (.*))?$`
)

var (
	// The structure table and the head of each layout give the same facts, in a different order.
	structureRow = regexp.MustCompile(rowStart + rowStatus + rowStatus + rowRepeats + rowRepeats + rowEnd)
	headRow      = regexp.MustCompile(rowStart + rowStatus + rowRepeats + rowStatus + rowRepeats + rowEnd)
	damagedRow   = regexp.MustCompile(`^(?:\D{1,3} )*(\d{4,5}) (\S+)`)
	envelope     = []string{"UNA", "UNB", "UNG", "UNE", "UNZ"}
)

// row reads a line of the structure table or of a layout's head. It returns nil for any other line.
func (r *reader) row(l line, form *regexp.Regexp) *draft.Node {
	m := form.FindStringSubmatch(l.text)
	if m == nil {
		return nil
	}
	if form == headRow {
		m[5], m[6] = m[6], m[5]
	}
	node := &draft.Node{
		Line: l.number, Counter: m[1], Number: strings.TrimLeft(m[2], "0"), Tag: strings.ReplaceAll(m[3], " ", ""),
		StandardStatus: r.status(l, m[4]), Status: r.status(l, m[5]), Name: name(m[9]),
	}
	// The pattern admits only short runs of digits.
	node.StandardMax, _ = strconv.Atoi(m[6])
	node.Max, _ = strconv.Atoi(m[7])
	node.Level, _ = strconv.Atoi(m[8])
	return node
}

func (r *reader) status(l line, status string) string {
	if status != "0" {
		return status
	}
	r.repaired(l.number, "the status 0 was read as the letter O")
	return "O"
}

func isGroup(row *draft.Node) bool {
	return strings.HasPrefix(row.Tag, "SG") && row.Tag[2] <= '9'
}

// structure returns the rows of the structure table. A damaged one is taken from the head of its layout.
func (r *reader) structure(lines []line) []*draft.Node {
	first := slices.IndexFunc(lines, func(l line) bool { return structureRow.MatchString(l.text) })
	if first < 0 {
		return nil
	}
	for first > 0 && damagedRow.MatchString(lines[first-1].text) {
		first--
	}
	end := first + 1
	for end < len(lines) && !headRow.MatchString(lines[end].text) && !opensTable(lines[end:]) {
		end++
	}
	var rows []*draft.Node
	for _, l := range lines[first:end] {
		if row := r.row(l, structureRow); row != nil {
			rows = append(rows, row)
		} else if damagedRow.MatchString(l.text) {
			rows = append(rows, r.restore(l, lines[end:])...)
		}
	}
	r.checkGroups(rows, lines[end:])
	return slices.DeleteFunc(rows, func(row *draft.Node) bool { return slices.Contains(envelope, row.Tag) })
}

// checkGroups holds the groups that head the layouts against the structure. Each difference is reported once.
func (r *reader) checkGroups(rows []*draft.Node, layouts []line) {
	known := slices.Clone(rows)
	for _, l := range layouts {
		head := r.row(l, headRow)
		if head != nil && isGroup(head) && !slices.ContainsFunc(known, func(row *draft.Node) bool { return sameFacts(head, row) }) {
			r.note(l.number, draft.Warning, "the structure has no %s with this status, repeats and level", head.Tag)
			known = append(known, head)
		}
	}
}

// restore finds a damaged row among the heads of the layouts, by its counter and its number or group.
func (r *reader) restore(damaged line, layouts []line) []*draft.Node {
	m := damagedRow.FindStringSubmatch(damaged.text)
	var fits []*draft.Node
	for _, l := range layouts {
		head := r.row(l, headRow)
		if head == nil || head.Counter != m[1] || head.Number != strings.TrimLeft(m[2], "0") && head.Tag != m[2] {
			continue
		}
		if !slices.ContainsFunc(fits, func(other *draft.Node) bool { return sameFacts(head, other) && head.Name == other.Name }) {
			fits = append(fits, head)
		}
	}
	if len(fits) > 1 {
		fits = slices.DeleteFunc(fits, func(head *draft.Node) bool { return !strings.HasSuffix(name(damaged.text), head.Name) })
	}
	if len(fits) != 1 {
		r.note(damaged.number, draft.Error, "this row of the structure cannot be read")
		return nil
	}
	r.note(damaged.number, draft.Info, "this row of the structure is damaged, and was taken from line %d", fits[0].Line)
	return fits
}

func sameFacts(a, b *draft.Node) bool {
	return a.Tag == b.Tag && a.StandardStatus == b.StandardStatus && a.Status == b.Status &&
		a.StandardMax == b.StandardMax && a.Max == b.Max && a.Level == b.Level
}

// tree nests the rows by their levels: a group's first segment has the group's level, its other members the next.
func (r *reader) tree(rows []*draft.Node) []*draft.Node {
	root := &draft.Node{}
	open := []*draft.Node{root}
	for _, row := range rows {
		parent := open[len(open)-1]
		opens := parent != root && len(parent.Children) == 0 && !isGroup(row) && row.Level == parent.Level
		for !opens && parent != root && row.Level <= parent.Level {
			open = open[:len(open)-1]
			parent = open[len(open)-1]
		}
		if !opens && row.Level > parent.Level+1 {
			r.note(row.Line, draft.Error, "%s is left out: no group of level %d stands before it", row.Tag, row.Level-1)
		} else {
			parent.Children = append(parent.Children, row)
		}
		if isGroup(row) {
			open = append(open, row)
		}
	}
	return root.Children
}

// usable drops what a spec cannot hold: segments without a layout, the groups that they open, and variants without a qualifier.
func (r *reader) usable(nodes []*draft.Node) []*draft.Node {
	var kept []*draft.Node
	for _, node := range nodes {
		first := opener(node)
		switch {
		case first == nil:
			r.note(node.Line, draft.Error, "%s is left out: its first segment is missing", node.Tag)
		case len(first.Layout) == 0 && first == node:
			r.note(node.Line, draft.Error, "%s is left out: it has no layout that can be read", node.Tag)
		case len(first.Layout) == 0:
			r.note(node.Line, draft.Error, "%s is left out with all that it holds: %s has no layout that can be read", node.Tag, first.Tag)
		default:
			node.Children = r.usable(node.Children)
			kept = append(kept, node)
		}
	}
	var distinct []*draft.Node
	for _, node := range kept {
		twin := slices.IndexFunc(kept, func(other *draft.Node) bool {
			variant := other != node && other.Counter == node.Counter && other.Tag == node.Tag
			return variant && !toldApart(node, other) && (slices.Contains(distinct, other) || countCodes(other) > countCodes(node))
		})
		if twin >= 0 {
			r.note(node.Line, draft.Error, "%s is left out: no code tells it from the one in line %d", node.Tag, kept[twin].Line)
			continue
		}
		distinct = append(distinct, node)
	}
	return distinct
}

// opener returns a segment itself, or a group's first segment, or nil if the group has lost it.
func opener(node *draft.Node) *draft.Node {
	switch {
	case !isGroup(node):
		return node
	case len(node.Children) == 0 || isGroup(node.Children[0]) || node.Children[0].Level != node.Level:
		return nil
	}
	return node.Children[0]
}

// toldApart reports whether, at some position, one variant has codes that the other cannot hold.
func toldApart(a, b *draft.Node) bool {
	for _, x := range slots(opener(a).Layout) {
		for _, y := range slots(opener(b).Layout) {
			if x.position != y.position || len(x.Codes)+len(y.Codes) == 0 {
				continue
			}
			shared := slices.ContainsFunc(x.Codes, func(code draft.Code) bool { return lists(y.Codes, code.Value) })
			if x.Status == "N" || y.Status == "N" || len(x.Codes) > 0 && len(y.Codes) > 0 && !shared {
				return true
			}
		}
	}
	return false
}

// countCodes tells how many elements of a variant have codes.
func countCodes(node *draft.Node) int {
	return len(slices.DeleteFunc(slots(opener(node).Layout), func(s slot) bool { return len(s.Codes) == 0 }))
}
