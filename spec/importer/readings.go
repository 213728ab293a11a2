package importer

import (
	"slices"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/importer/internal/carry"
	"github.com/ahbgen/ahbgen/spec/importer/internal/mend"
	"github.com/ahbgen/ahbgen/spec/lint"
)

// mendCells derives the readings that follow from a cell's form and its keys.
func (j *job) mendCells() error {
	if j.AHB == "" {
		return nil
	}
	var conditions []*spec.Condition
	for _, c := range j.conditions[j.edition] {
		conditions = append(conditions, c.Condition)
	}
	for _, named := range mend.Cells(j.edition, conditions, j.log) {
		j.conditions[j.edition] = append(j.conditions[j.edition], &carry.Condition{Condition: named})
	}
	return nil
}

// mendOverlaps derives the readings that only lint can find, and so needs a spec that loads.
func (j *job) mendOverlaps() error {
	if j.AHB == "" {
		return nil
	}
	rows := map[string]*spec.Row{}
	for _, row := range j.edition.Rows {
		rows[row.Path()] = row
	}
	// A release has hundreds of lists, and lint would go through them all.
	named := codesOf(j.loaded)
	j.loaded.Lists = slices.DeleteFunc(j.loaded.Lists, func(list *spec.List) bool { return !named[list.Name] })
	overlaps := lint.Overlaps(j.loaded)
	for _, finding := range overlaps {
		mend.Overlap(rows[finding.Path], finding.PIDs, j.log)
	}
	if len(overlaps) == 0 {
		return nil
	}
	return j.settle()
}
