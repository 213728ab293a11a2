package importer

import (
	"cmp"
	"errors"
	"maps"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/importer/internal/guide"
	"github.com/ahbgen/ahbgen/spec/importer/internal/render"
)

// takeLevels gives the spec what its type has declared for all versions, and derives the landmarks that are still missing.
// A base goes first.
func (j *job) takeLevels() error {
	s, model := j.spec, j.base
	if shared := j.withoutLandmarks(); shared != nil {
		if j.base == nil {
			guide.Inherit(s, shared)
			model = shared
		}
		s.Facts = adding(s.Facts, shared.Facts, func(f *spec.Fact) string { return f.Name })
		s.Terms = adding(s.Terms, shared.Terms, func(t *spec.Term) string { return t.Name })
		s.Lookups = adding(s.Lookups, shared.Lookups, func(l *spec.Lookup) string { return l.Name })
	}
	guide.Declare(s, model)
	s.Terms = adding(s.Terms, guide.LandmarkTerms(s), func(t *spec.Term) string { return t.Name })
	return nil
}

// adding returns the values with those further ones whose names are new.
func adding[T any](values, further []T, name func(T) string) []T {
	for _, value := range further {
		if !slices.ContainsFunc(values, func(known T) bool { return name(known) == name(value) }) {
			values = append(values, value)
		}
	}
	return values
}

// withoutLandmarks loads the bare MIG under the levels, to see what they declare. It returns nil if that does not fit.
func (j *job) withoutLandmarks() *spec.Spec {
	s := j.spec
	bare := &spec.Spec{Message: s.Message, Version: s.Version, Root: s.Root, Nodes: s.Nodes, Lists: s.Lists}
	shared, _ := j.probe(bare, &render.Inherited{Levels: j.levels, Bare: true})
	return shared
}

// probe loads a part of the spec under the levels, without the shared rules that do not fit it.
func (j *job) probe(s *spec.Spec, inherited *render.Inherited) (*spec.Spec, error) {
	loaded, err := j.levels.Parse("", render.Over(s, inherited, nil))
	faults, _ := errors.AsType[spec.Errors](err)
	for _, fault := range faults {
		if name := j.levels.RuleAt(fault.Position); name != "" && !slices.Contains(inherited.Unfit, name) {
			inherited.Unfit = append(inherited.Unfit, name)
		}
	}
	if len(inherited.Unfit) == 0 {
		return loaded, err
	}
	return j.levels.Parse("", render.Over(s, inherited, nil))
}

// withoutRules loads the MIG under the levels, with no more of the handbooks than their PIDs and the fingerprints of their keys.
// It also returns the shared rules that do not fit.
func (j *job) withoutRules() (*spec.Spec, []string, error) {
	bare := *j.spec
	bare.Facts, bare.Terms, bare.Lookups, bare.Record, bare.Rules, bare.Editions = nil, nil, nil, nil, nil, nil
	for _, edition := range j.spec.Editions {
		outline := *edition
		outline.Rows = nil
		bare.Editions = append(bare.Editions, &outline)
	}
	inherited := &render.Inherited{Levels: j.levels, Unnamed: true}
	loaded, err := j.probe(&bare, inherited)
	return loaded, inherited.Unfit, err
}

// inherit writes the spec again, without what the levels hold. If these do not fit it, it stays as it is and stands alone.
func (j *job) inherit() error {
	j.extendLevels()
	if slices.Contains(j.levels.Releases(), j.Release) {
		j.edition.Releases = []string{j.Release}
	}
	for _, edition := range j.spec.Editions {
		edition.Releases = slices.DeleteFunc(edition.Releases, func(name string) bool { return !slices.Contains(j.levels.Releases(), name) })
	}
	files, loaded, err := j.underLevels()
	if err != nil {
		j.log.Warnf("", 0, "the shared levels do not fit this version, so it stands alone: %v", firstLine(err))
		j.result.additions = nil
		if j.base == nil {
			j.spec.Rules = guide.EnvelopeRules(j.spec)
			j.spec.RuleSources = []string{"What BDEW's Allgemeine Festlegungen say of all message types."}
		}
		err = j.settle()
		files, loaded = j.result.Files, j.loaded
	}
	if err == nil {
		j.result.Files, j.result.levels = files, j.levels
		j.reportLists(loaded)
	}
	return err
}

func (j *job) underLevels() (map[string][]byte, *spec.Spec, error) {
	inherited := &render.Inherited{Levels: j.levels, Landmarks: j.withoutLandmarks(), Exact: j.MIG+j.AHB == ""}
	var err error
	if inherited.Rest, inherited.Unfit, err = j.withoutRules(); err != nil {
		return nil, nil, err
	}
	for _, name := range inherited.Unfit {
		if !inherited.Exact && !slices.ContainsFunc(j.spec.Rules, func(rule *spec.Rule) bool { return rule.Name == name }) {
			j.log.Warnf("", 0, "the shared rule %s does not fit this version, which therefore removes it", name)
		}
	}
	own := *j.spec
	own.Terms = slices.DeleteFunc(slices.Clone(own.Terms), func(term *spec.Term) bool {
		return slices.ContainsFunc(guide.LandmarkTerms(j.spec), func(builtIn *spec.Term) bool { return *builtIn == *term })
	})
	if own.Lists, err = j.ownLists(); err != nil {
		return nil, nil, err
	}
	own.Editions = j.withoutSharedReadings(own, inherited)
	files := render.Over(&own, inherited, j.baseComments())
	loaded, err := j.levels.Parse("", files)
	return files, loaded, err
}

// ownLists returns the lists that the edition's release lacks, or has otherwise and the version may name.
func (j *job) ownLists() ([]*spec.List, error) {
	if j.Release == "" {
		return j.spec.Lists, nil
	}
	shared, err := j.levels.Lists(j.Release)
	named := codesOf(j.spec)
	return slices.DeleteFunc(slices.Clone(j.spec.Lists), func(list *spec.List) bool {
		i := slices.IndexFunc(shared, func(other *spec.List) bool { return other.Name == list.Name })
		return i >= 0 && (!named[list.Name] || sameList(list, shared[i]))
	}), err
}

func sameList(a, b *spec.List) bool {
	sorted := func(list *spec.List) []spec.Answer {
		return slices.SortedFunc(slices.Values(list.Codes), func(x, y spec.Answer) int { return cmp.Compare(x.Code, y.Code) })
	}
	return a.Coverage == b.Coverage && slices.Equal(sorted(a), sorted(b)) && maps.Equal(a.Meanings, b.Meanings)
}

// withoutSharedReadings leaves a cell to the levels' reading if its own is the same, or was only derived.
func (j *job) withoutSharedReadings(s spec.Spec, inherited *render.Inherited) []*spec.Edition {
	editions := s.Editions
	s.Editions = dropReadings(editions, func(_ int, _ *spec.Row, _ string, cell *spec.Cell) bool {
		return cell.Printed == "" || isSound(cell.Printed)
	})
	printed, err := j.levels.Parse("", render.Over(&s, inherited, nil))
	if err != nil {
		return editions // some cell cannot do without its reading
	}
	type place struct{ edition, row, pid string }
	shared := map[place]*spec.Cell{}
	for _, edition := range printed.Editions {
		for _, row := range edition.Rows {
			for pid, cell := range row.Cells {
				if cell.ReadingPosition != (spec.Position{}) {
					shared[place{edition.Name, row.Path(), pid}] = cell
				}
			}
		}
	}
	return dropReadings(editions, func(i int, row *spec.Row, pid string, cell *spec.Cell) bool {
		other := shared[place{editions[i].Name, row.Path(), pid}]
		return other != nil && (j.AHB != "" && !j.carriedReadings[cell] || other.Reading == cell.Reading && other.Reason == cell.Reason)
	})
}

// dropReadings returns copies of the editions in which some cells are as printed.
func dropReadings(editions []*spec.Edition, drop func(edition int, row *spec.Row, pid string, cell *spec.Cell) bool) []*spec.Edition {
	var copies []*spec.Edition
	for i, edition := range editions {
		e := *edition
		e.Rows = nil
		for _, row := range edition.Rows {
			r := *row
			r.Cells = maps.Clone(row.Cells)
			for pid, cell := range row.Cells {
				switch {
				case cell.Reading == "" || !drop(i, row, pid, cell):
				case cell.Printed == "":
					delete(r.Cells, pid)
				default:
					r.Cells[pid] = &spec.Cell{Printed: cell.Printed}
				}
			}
			if len(r.Cells) > 0 {
				e.Rows = append(e.Rows, &r)
			}
		}
		copies = append(copies, &e)
	}
	return copies
}

func isSound(cell string) bool {
	_, err := grammar.ParseSpecCell(cell)
	return err == nil
}

func firstLine(err error) string {
	line, _, _ := strings.Cut(err.Error(), "\n")
	return line
}
