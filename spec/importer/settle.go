package importer

import (
	"errors"
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/importer/internal/carry"
	"github.com/ahbgen/ahbgen/spec/importer/internal/guide"
	"github.com/ahbgen/ahbgen/spec/importer/internal/render"
)

// maxRounds bounds how often one withdrawn part may bring down the next.
const maxRounds = 12

// settle renders the spec and loads it. Whatever the loader refuses is withdrawn and reported, until it loads.
func (j *job) settle() error {
	comments := j.baseComments()
	if j.NoProse {
		guide.DropSentences(j.spec)
	}
	for round := 0; ; round++ {
		for edition, conditions := range j.conditions {
			edition.Conditions = nil
			for _, c := range conditions {
				written := *c.Condition
				if j.NoProse {
					written.OpenText = ""
				}
				edition.Conditions = append(edition.Conditions, &written)
			}
		}
		files := render.Files(j.spec, comments)
		loaded, err := parse(files)
		if err == nil {
			j.result.Files, j.loaded = files, loaded
			return nil
		}
		faults, _ := errors.AsType[spec.Errors](err)
		if round == maxRounds || !j.withdrawAll(faults, files) {
			return fmt.Errorf("the imported spec does not load:\n%w", err)
		}
	}
}

// withdrawAll reports whether it could withdraw anything.
func (j *job) withdrawAll(faults spec.Errors, files map[string][]byte) bool {
	outlines := map[string][]render.Part{}
	for name, data := range files {
		outlines[name] = render.Outline(data)
	}
	done, progress := map[render.Part]bool{}, false
	for _, fault := range faults {
		outline, line := outlines[path.Base(fault.Position.File)], fault.Position.Line
		if line < 1 || line > len(outline) || done[outline[line-1]] {
			continue
		}
		done[outline[line-1]] = true
		progress = j.withdraw(outline[line-1], fault.Message) || progress
	}
	return progress
}

func (j *job) withdraw(part render.Part, cause string) bool {
	s := j.spec
	switch part.Section {
	case "conditions":
		return j.reopen(part.Key, cause)
	case "rows":
		return j.AHB != "" && j.loosen(part.Key, cause)
	case "rules":
		s.Rules = slices.DeleteFunc(s.Rules, func(r *spec.Rule) bool { return r.Name == part.Key })
	case "terms":
		s.Terms = slices.DeleteFunc(s.Terms, func(t *spec.Term) bool { return t.Name == part.Key })
	case "lookups":
		s.Lookups = slices.DeleteFunc(s.Lookups, func(l *spec.Lookup) bool { return l.Name == part.Key })
	case "lists":
		s.Lists = slices.DeleteFunc(s.Lists, func(l *spec.List) bool { return l.Name == part.Key })
	case "record":
		s.Record = nil
	default:
		return false
	}
	j.log.Warnf("", 0, "%s under %s does not fit the new spec and is left out: %s", part.Key, part.Section, cause)
	return true
}

// reopen takes a key's meaning away. Where the handbook stays the base's, only a meaning that was found just now may go.
func (j *job) reopen(key, cause string) bool {
	reopened := false
	for _, edition := range j.spec.Editions {
		for _, c := range j.conditions[edition] {
			if c.Key == key && !c.Open && (j.AHB != "" || c.Origin == carry.Translated) {
				outcome := "is translated anew"
				if c.Withdraw(); c.Open {
					outcome = "stays open"
				}
				j.log.Warnf(c.Source.File, c.Source.Line, "[%s] %s, since its meaning does not fit the new spec: %s", key, outcome, cause)
				reopened = true
			}
		}
	}
	return reopened
}

// loosen makes the items of a row optional. If they are already, the row itself is at fault and is left out.
func (j *job) loosen(key, cause string) bool {
	edition := j.spec.Editions[0]
	place, codes, _ := strings.Cut(key, "=")
	found := false
	edition.Rows = slices.DeleteFunc(edition.Rows, func(row *spec.Row) bool {
		if !slices.ContainsFunc(strings.Split(codes, ", "), func(code string) bool { return row.Path() == strings.TrimSuffix(place+"="+code, "=") }) {
			return false
		}
		found = true
		loosened := false
		for _, pid := range edition.PIDs {
			cell := row.Cells[pid.ID]
			if cell != nil && strings.Contains(cell.Printed+cell.Reading, "[") {
				j.log.Errorf(cell.Position.File, cell.Position.Line, "the cell of %s cannot be checked, so the item is optional: %s", row.Path(), cause)
				row.Cells[pid.ID] = &spec.Cell{Position: cell.Position, Reading: "Kann", Reason: "The table's cell cannot be checked.", Review: true}
				loosened = true
			}
		}
		if !loosened {
			j.log.Errorf(j.AHB, 0, "the row of %s is left out: %s", row.Path(), cause)
		}
		return !loosened
	})
	return found
}
