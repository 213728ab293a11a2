package align

import (
	"cmp"
	"slices"

	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
)

// A block holds the rows of one segment, and those of the groups that it opens.
type block struct {
	first                 draft.Row
	tag, group, section   string
	groups, own, elements []draft.Row
}

// blocks cuts a table at each segment. It drops those without any cell, and those of the interchange that the MIG lacks.
func (p *placer) blocks(rows []draft.Row) []*block {
	var blocks []*block
	var groups []draft.Row
	current := &block{}
	for i, row := range rows {
		inside := row.Element != "" || row.Code != ""
		switch {
		case row.Segment == "" && !inside && row.Group != "":
			groups = append(groups, row)
			continue
		case row.Segment == "" && (!inside || current.tag == "" || len(groups) > 0):
			p.errorf(row, "the row names no segment and is left out")
			continue
		case len(groups) > 0 || row.Segment != "" && !current.continuesWith(row, rows[i+1:]):
			current = &block{first: row, tag: row.Segment, group: row.Group, section: row.Section, groups: groups}
			if len(groups) > 0 {
				current.group = cmp.Or(row.Group, groups[len(groups)-1].Group)
			}
			blocks, groups = append(blocks, current), nil
		}
		if row.Element == "" && inside && len(current.elements) > 0 {
			row.Element = current.elements[len(current.elements)-1].Element
		}
		if row.Element == "" {
			current.own = append(current.own, row)
		} else {
			current.elements = append(current.elements, row)
		}
	}
	for _, row := range groups {
		p.errorf(row, "no segment follows the row of %s, which is left out", row.Group)
	}
	return slices.DeleteFunc(blocks, func(b *block) bool {
		return draft.IsService(b.tag) || draft.IsEnvelope(b.tag) && p.segments[b.tag] == nil || !slices.ContainsFunc(slices.Concat(b.groups, b.own, b.elements), hasCell)
	})
}

func hasCell(row draft.Row) bool { return row.Cell != "" || row.Damaged }

// continuesWith tells a further row of this segment from the start of the next one with the same tag.
func (b *block) continuesWith(row draft.Row, after []draft.Row) bool {
	if row.Segment != b.tag {
		return false
	}
	started := len(b.elements) > 0
	if row.Element != "" || row.Code != "" {
		// Where the next segment has lost its own row, its elements start again from the first.
		return !started || row.Element != b.elements[0].Element || row.Element == b.elements[len(b.elements)-1].Element
	}
	// A page break repeats the segment's row, and its elements go on.
	restarts := started && (len(after) == 0 || after[0].Element == b.elements[0].Element)
	return !restarts && draft.Fold(row.Section) == draft.Fold(b.section)
}
