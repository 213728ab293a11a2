package input

import (
	"cmp"
	"fmt"
	"maps"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
)

// unknownPID stands in where neither a table nor its file names one.
const unknownPID = "00000"

var (
	messageType = regexp.MustCompile(`^[A-Z]{6}$`)
	notInName   = regexp.MustCompile(`[^A-Za-z0-9]+`)
	umlauts     = strings.NewReplacer("ä", "ae", "ö", "oe", "ü", "ue", "Ä", "Ae", "Ö", "Oe", "Ü", "Ue", "ß", "ss")
	// groupedPID matches a PID after a spreadsheet took it for a number.
	groupedPID = regexp.MustCompile(`^([0-9]{2})[.,']?([0-9]{3})(?:[.,]0+)?$`)
)

// identify reads a table's message type, version and PID from its rows.
func identify(table *draft.Table, log *draft.Log) {
	atPID := false
	for i := range table.Rows {
		row := &table.Rows[i]
		header := row.Segment == draft.HeaderTag
		switch {
		case header && row.Element == draft.TypeElement:
			table.Message = cmp.Or(table.Message, codeLike(*row, messageType))
		case header && row.Element == draft.VersionElement && row.Code+row.Cell != "":
			row.Code = strings.Replace(row.Code, ",", ".", 1)
			if table.Version = cmp.Or(codeLike(*row, draft.Version), table.Version); table.Version == "" && row.Code != "" {
				log.Errorf(table.File, row.Line, "%s is not a version such as 1.2a; a spreadsheet may have made a date of it", draft.Quote(row.Code))
			}
		case row.Segment == draft.PIDTag && row.Element != draft.PIDElement:
			atPID = row.Code == draft.PIDQualifier || row.Cell == draft.PIDQualifier || row.Name == draft.PIDQualifier
		case atPID && row.Element == draft.PIDElement:
			row.Code = groupedPID.ReplaceAllString(row.Code, "$1$2")
			identifyPID(table, *row, log)
			atPID = false
		}
	}
	if table.PID == "" && isWithoutPID(table) {
		table.Title = cmp.Or(table.Title, strings.TrimSuffix(filepath.Base(table.File), filepath.Ext(table.File)))
		table.PID, table.Name = useCaseName(table.Title), cmp.Or(table.Name, table.Title)
	}
	if table.PID == "" {
		table.PID = unknownPID
		log.Warnf(table.File, 0, "neither the rows nor the file's name give a PID, so %s stands in", unknownPID)
	}
}

// isWithoutPID tells the whole table of a use case that has no PID from one that has lost it, or is an excerpt.
func isWithoutPID(table *draft.Table) bool {
	return slices.ContainsFunc(table.Rows, func(row draft.Row) bool { return row.Segment == draft.TrailerTag }) &&
		!slices.ContainsFunc(table.Rows, func(row draft.Row) bool { return row.Segment == draft.PIDTag && row.Code == draft.PIDQualifier })
}

// useCaseName spells a title so that it can stand in for a PID.
func useCaseName(title string) string {
	const longest = 35
	name := notInName.ReplaceAllString(umlauts.Replace(title), "-")
	return strings.Trim(name[:min(len(name), longest)], "-")
}

func identifyPID(table *draft.Table, row draft.Row, log *draft.Log) {
	pid := codeLike(row, draft.PID)
	if pid == "" {
		return
	}
	if table.PID != "" && table.PID != pid {
		log.Warnf(table.File, row.Line, "the table is filed under PID %s, but this row says %s, which was followed", table.PID, pid)
	}
	if table.PID = pid; table.Name == "" && row.Name != pid {
		table.Name = row.Name
	}
}

// codeLike finds a row's code by its shape, since scraping puts it into any of three columns.
func codeLike(row draft.Row, shape *regexp.Regexp) string {
	for _, text := range []string{row.Code, row.Name, row.Cell} {
		if text = strings.ReplaceAll(text, " ", ""); shape.MatchString(text) {
			return text
		}
	}
	return ""
}

// merge makes one handbook of the files' tables.
func merge(path string, parts []*part, message string, log *draft.Log) (*draft.AHB, error) {
	chosen, foreign := map[string]*draft.Table{}, map[string]bool{}
	for _, p := range parts {
		for _, table := range p.ahb.Tables {
			if message != "" && table.Message != "" && table.Message != message {
				foreign[table.Message] = true
				continue
			}
			best, err := choose(chosen[table.PID], table, log)
			if err != nil {
				return nil, err
			}
			chosen[table.PID] = best
		}
	}
	others := draft.List(slices.Sorted(maps.Keys(foreign)))
	switch {
	case len(chosen) == 0 && len(foreign) > 0:
		return nil, fmt.Errorf("%s: the tables are for %s, but the MIG is for %s", path, others, message)
	case len(chosen) > maxPIDs:
		return nil, fmt.Errorf("%s: the handbook has more than the limit of %d PIDs", path, maxPIDs)
	case len(foreign) > 0:
		log.Infof(path, 0, "the tables for %s are passed over, since the MIG is for %s", others, message)
	}
	ahb := &draft.AHB{Tables: slices.SortedFunc(maps.Values(chosen), func(a, b *draft.Table) int { return cmp.Compare(a.PID, b.PID) })}
	for _, p := range parts {
		if len(p.ahb.Tables) == 0 || slices.ContainsFunc(p.ahb.Tables, func(t *draft.Table) bool { return chosen[t.PID] == t }) {
			ahb.Edition = cmp.Or(ahb.Edition, p.ahb.Edition)
			ahb.Definitions = append(ahb.Definitions, p.ahb.Definitions...)
			log.Notes = append(log.Notes, p.log.Notes...)
		}
	}
	if len(ahb.Tables) == 0 {
		return nil, fmt.Errorf("%s: the handbook holds no use case that can be read", path)
	}
	agree(ahb, log)
	return ahb, nil
}

// choose picks one of two tables for a PID. Mostly they are the same table in two forms.
func choose(first, second *draft.Table, log *draft.Log) (*draft.Table, error) {
	switch {
	case first == nil:
		return second, nil
	case first.Version != second.Version && first.Version != "" && second.Version != "":
		return nil, fmt.Errorf("%s is PID %s of version %s, and %s of version %s: give the folder of one release",
			first.File, first.PID, first.Version, second.File, second.Version)
	case slices.EqualFunc(first.Rows, second.Rows, sameRow):
		return first, nil
	case readable(second) > readable(first):
		first, second = second, first
	}
	log.Warnf(second.File, second.Line, "this table of PID %s is left out in favour of a different one, in %s", first.PID, first.File)
	return first, nil
}

func sameRow(a, b draft.Row) bool {
	return a.Segment == b.Segment && a.Element == b.Element && a.Code == b.Code && a.Cell == b.Cell
}

// readable counts the cells of a table that can be read.
func readable(table *draft.Table) int {
	count := 0
	for _, row := range table.Rows {
		if _, err := grammar.ParseCell(row.Cell); err == nil {
			count++
		}
	}
	return count
}

// agree settles on the version that most tables give.
func agree(ahb *draft.AHB, log *draft.Log) {
	votes := map[string]int{}
	for _, table := range ahb.Tables {
		ahb.Message = cmp.Or(ahb.Message, table.Message)
		if table.Version == "" {
			continue
		}
		if votes[table.Version]++; votes[table.Version] > votes[ahb.Version] {
			ahb.Version = table.Version
		}
	}
	for _, table := range ahb.Tables {
		if table.Version != "" && table.Version != ahb.Version && table.Message == ahb.Message {
			log.Warnf(table.File, table.Line, "the table of PID %s gives the version %s, but is imported with the others as %s", table.PID, table.Version, ahb.Version)
		}
	}
}
