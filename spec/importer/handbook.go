package importer

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/importer/internal/align"
	"github.com/ahbgen/ahbgen/spec/importer/internal/carry"
	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
	"github.com/ahbgen/ahbgen/spec/importer/internal/guide"
	"github.com/ahbgen/ahbgen/spec/importer/internal/input"
	"github.com/ahbgen/ahbgen/spec/importer/internal/phrases"
	"github.com/ahbgen/ahbgen/spec/importer/internal/render"
)

func (j *job) takeAHB() error {
	if j.AHB == "" {
		return j.withoutAHB()
	}
	ahb, err := input.AHB(j.AHB, j.spec.Message, j.log)
	if err != nil {
		return err
	}
	j.settleEnvelope(ahb.Tables)
	mig := align.NewGuide(j.spec, j.log)
	mig.Outdated = ahb.Version != "" && ahb.Version != j.spec.Version
	j.takeVersion(ahb)
	edition := &spec.Edition{Name: j.editionName(ahb), From: j.From}
	columns := j.place(mig, ahb, edition)
	if len(columns) == 0 {
		return fmt.Errorf("%s: no row fits the MIG of %s %s", j.AHB, j.spec.Message, j.spec.Version)
	}
	keys := carry.NewKeys(ahb.Definitions, columns, j.base, j.baseEdition, j.log)
	keys.Levels = j.levels
	edition.Sources = []string{fmt.Sprintf("BDEW's AHB for %s %s, imported.", j.spec.Message, j.spec.Version)}
	if j.baseEdition != nil {
		j.carriedReadings = keys.Readings(j.baseEdition, j.heirs, columns)
		j.result.Readings = len(j.carriedReadings)
		edition.Sources = append(edition.Sources, fmt.Sprintf(
			"Predicates, hints and readings whose texts are unchanged come from the spec of %s %s.", j.base.Message, j.base.Version))
	}
	for _, column := range columns {
		mig.AllowTested(column, keys.TextsIn)
		mig.Complete(column)
	}
	if j.spec.PID == nil {
		if edition.Selectors, err = mig.Selectors(columns); err != nil {
			return err
		}
	}
	if j.baseEdition != nil {
		keys.Slips(j.baseEdition, j.heirs, columns)
		keys.Restore(j.baseEdition, j.heirs, columns, j.carriedReadings)
	}
	edition.Rows = draft.Rows(j.spec, columns)
	j.spec.Rules = keys.FitRules(j.spec.Rules, edition.PIDs)
	j.spec.Editions, j.edition = []*spec.Edition{edition}, edition
	return j.define(func(s *spec.Spec, e *spec.Edition) []*carry.Condition { return keys.Conditions(s, e.Rows) })
}

// withoutAHB keeps the base's editions where only the answer codes are new, which may give open conditions a
// meaning. A new MIG is without a handbook.
func (j *job) withoutAHB() error {
	j.settleEnvelope(nil)
	switch {
	case j.MIG == "":
		j.spec.Editions, j.edition = j.base.Editions, j.baseEdition
		return j.define(func(s *spec.Spec, e *spec.Edition) []*carry.Condition { return carry.Retry(s, e, j.log) })
	case j.base != nil:
		j.spec.Rules = carry.NewKeys(nil, nil, nil, nil, j.log).FitRules(j.spec.Rules, nil)
	}
	return nil
}

// settleEnvelope keeps UNB and UNZ of a document only where a handbook has rows for them. The envelope is checked anyway.
func (j *job) settleEnvelope(tables []*draft.Table) {
	has := func(s *spec.Spec) bool { return s != nil && slices.ContainsFunc(s.Nodes, (*spec.Node).InEnvelope) }
	i := slices.IndexFunc(tables, func(table *draft.Table) bool {
		return slices.ContainsFunc(table.Rows, func(row draft.Row) bool { return draft.IsEnvelope(row.Segment) && row.Cell != "" })
	})
	switch {
	case i >= 0 && !has(j.spec):
		j.log.Infof(tables[i].File, 0, "the MIG has no UNB and UNZ, so their rows are left out")
	case i < 0 && !has(j.base) && !isYAML(j.MIG):
		guide.DropEnvelope(j.spec)
	}
}

// takeVersion lets the handbook say which version it is for, and makes all its tables agree.
func (j *job) takeVersion(ahb *draft.AHB) {
	s := j.spec
	switch {
	case ahb.Version == "":
		j.log.Infof(j.AHB, 0, "no row for %s %s gives the version, so it is the MIG's, %s", draft.HeaderTag, draft.VersionElement, s.Version)
	case ahb.Version != s.Version:
		note := j.log.Infof
		if j.MIG != "" {
			note = j.log.Warnf
		}
		note(j.AHB, 0, "the handbook is for version %s, so the MIG of %s stands in: what only the new MIG changes, such as a format, is not in the spec", ahb.Version, s.Version)
		s.Sources = append(j.standIn(), s.Sources...)
		guide.SetVersion(s, ahb.Version)
	}
	for _, table := range ahb.Tables {
		for i, row := range table.Rows {
			if row.Segment == draft.HeaderTag && row.Element == draft.VersionElement && (row.Code != "" || table.Version != "") {
				if table.Rows[i].Code = s.Version; row.Cell == table.Version {
					table.Rows[i].Cell = "X"
				}
			}
		}
	}
}

func (j *job) standIn() []string {
	return []string{fmt.Sprintf("Inferred from MIG %s, whose sources follow, with the codes of the imported handbook.", j.spec.Version)}
}

func (j *job) editionName(ahb *draft.AHB) string {
	for _, name := range []string{j.Edition, ahb.Edition, j.spec.Version} {
		if editionName.MatchString(name) {
			return name
		}
	}
	return "imported"
}

// place returns the columns of the tables that have any row in the MIG, and adds their PIDs to the edition.
func (j *job) place(mig *align.Guide, ahb *draft.AHB, edition *spec.Edition) []*draft.Column {
	known := map[string]string{}
	if j.baseEdition != nil {
		for _, pid := range j.baseEdition.PIDs {
			known[pid.ID] = pid.Name
		}
	}
	var columns []*draft.Column
	for _, table := range ahb.Tables {
		// Scraping breaks words, so a name that differs in no letter is the base's.
		if name := known[table.PID]; table.Name == "" || name != "" && draft.Fold(name) == draft.Fold(table.Name) {
			table.Name = cmp.Or(name, "PID "+table.PID)
		}
		column := mig.Place(table)
		if len(column.Cells) == 0 {
			j.log.Errorf(table.File, table.Line, "no row of PID %s fits the MIG, so it is left out", table.PID)
			continue
		}
		delete(known, table.PID)
		columns, edition.PIDs = append(columns, column), append(edition.PIDs, column.PID)
	}
	if len(known) > 0 && len(columns) > 0 {
		j.log.Infof(j.AHB, 0, "no table was given for the base's PIDs %s, so the new edition lacks them", draft.List(slices.Sorted(maps.Keys(known))))
	}
	return columns
}

// define finds the meaning of each edition's keys, against the MIG and the lists as the import has left them.
func (j *job) define(find func(*spec.Spec, *spec.Edition) []*carry.Condition) error {
	s := j.spec
	given := len(s.Facts)
	for _, fact := range phrases.Facts {
		if !slices.ContainsFunc(s.Facts, func(f *spec.Fact) bool { return f.Name == fact.Name }) {
			s.Facts = append(s.Facts, fact)
		}
	}
	bare := *s
	bare.Editions, bare.Rules, bare.Record = nil, nil, nil
	loaded, err := parse(render.Files(&bare, nil))
	if err != nil {
		return fmt.Errorf("%s: with these codes, the MIG does not make a spec:\n%w", cmp.Or(j.AHB, j.Codes), err)
	}
	j.conditions = map[*spec.Edition][]*carry.Condition{}
	var all []*carry.Condition
	for _, edition := range s.Editions {
		j.conditions[edition] = find(loaded, edition)
		all = append(all, j.conditions[edition]...)
	}
	asked := slices.DeleteFunc(slices.Clone(s.Facts[given:]), func(f *spec.Fact) bool {
		return !slices.ContainsFunc(all, func(c *carry.Condition) bool {
			return strings.Contains(c.When+" "+c.If+" "+c.Check+" "+c.Doubt, "ask "+f.Name+"(")
		})
	})
	s.Facts = append(s.Facts[:given], asked...)
	return nil
}
