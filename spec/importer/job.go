package importer

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/importer/internal/align"
	"github.com/ahbgen/ahbgen/spec/importer/internal/bdewxml"
	"github.com/ahbgen/ahbgen/spec/importer/internal/carry"
	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
	"github.com/ahbgen/ahbgen/spec/importer/internal/guide"
	"github.com/ahbgen/ahbgen/spec/importer/internal/input"
	"github.com/ahbgen/ahbgen/spec/importer/internal/migtext"
	"github.com/ahbgen/ahbgen/spec/importer/internal/render"
)

// A job is one import. It builds its spec step by step: MIG, rules, codes, handbook. That spec stands alone,
// and only the last step takes out of it what the shared levels hold.
type job struct {
	Options
	log    *draft.Log
	result *Result

	base        *spec.Spec // nil without one, as are the next two
	baseEdition *spec.Edition
	heirs       guide.Heirs
	// carriedReadings holds the cells whose readings are the base's.
	carriedReadings map[*spec.Cell]bool

	levels       *spec.Levels
	currentLists []*spec.List // of Codes

	spec       *spec.Spec
	edition    *spec.Edition // the one that the result describes; nil without a handbook
	loaded     *spec.Spec    // what the result's files make
	conditions map[*spec.Edition][]*carry.Condition
}

func (j *job) run() error {
	if err := j.check(); err != nil {
		return err
	}
	if j.MIG == "" && j.Base == "" {
		return j.explainMissingMIG()
	}
	for _, step := range []func() error{
		j.loadBase, j.takeMIG, j.takeRules, j.takeCodes, j.takeLevels, j.takeAHB, j.mendCells, j.settle, j.mendOverlaps, j.inherit,
	} {
		if err := step(); err != nil {
			return err
		}
	}
	j.summarize()
	return nil
}

// explainMissingMIG reads the handbook all the same, to report its damage and the message type that it needs.
func (j *job) explainMissingMIG() error {
	const advice = "give the MIG with --mig, or an older spec of the same message type with --base"
	if j.AHB == "" {
		return errors.New("answer codes need a spec to go with: " + advice)
	}
	ahb, err := input.AHB(j.AHB, "", j.log)
	if err != nil {
		return err
	}
	for _, table := range ahb.Tables {
		align.Inspect(table, j.log)
	}
	return fmt.Errorf("%s: a handbook does not say where its elements stand, so it needs the MIG of %s: %s",
		j.AHB, cmp.Or(strings.TrimSpace(ahb.Message+" "+ahb.Version), "its message type"), advice)
}

func (j *job) loadBase() (err error) {
	if j.Base != "" {
		j.base, j.baseEdition, err = spec.Load(j.Base)
	}
	return err
}

// takeMIG loads the MIG afresh even if it is the base's, since the handbook may add to it.
func (j *job) takeMIG() error {
	file, err := j.migFile()
	if err != nil {
		return err
	}
	if j.spec, err = parse(map[string][]byte{render.MIGFile: file}); err != nil {
		return fmt.Errorf("%s: the MIG does not make a spec:\n%w", cmp.Or(j.MIG, j.Base), err)
	}
	if j.base != nil {
		if j.base.Message != j.spec.Message {
			return fmt.Errorf("%s is a MIG for %s, but the base is for %s", j.MIG, j.spec.Message, j.base.Message)
		}
		j.heirs = guide.Inherit(j.spec, j.base)
	}
	j.levels, err = spec.LevelsAbove(j.Out, j.spec.Message)
	return err
}

// migFile returns the text of a first mig.yaml.
func (j *job) migFile() ([]byte, error) {
	if j.MIG == "" {
		return render.MIG(j.base), nil
	}
	source, err := input.Read(j.MIG)
	if err != nil {
		return nil, err
	}
	var mig *draft.MIG
	form := "XML"
	switch {
	case isYAML(j.MIG):
		return []byte(source.Text), nil
	case input.IsXML(source.Text):
		if mig, err = bdewxml.ReadMIG(j.MIG, source.Text, j.log); err != nil {
			return nil, err
		}
	default:
		var notes []draft.Note
		mig, notes = migtext.Read(j.MIG, source.Text)
		mig, form = cmp.Or(mig, &draft.MIG{File: j.MIG}), "text"
		j.log.Notes = append(j.log.Notes, notes...)
	}
	s, err := guide.Build(mig, j.base, j.log)
	if err != nil {
		return nil, err
	}
	s.Sources = []string{fmt.Sprintf("BDEW's %s MIG %s, imported from its %s.", s.Message, s.Version, form)}
	return render.MIG(s), nil
}

func isYAML(file string) bool {
	return slices.Contains([]string{".yaml", ".yml"}, strings.ToLower(filepath.Ext(file)))
}

func (j *job) takeRules() error {
	s := j.spec
	if j.base == nil {
		return nil
	}
	s.Facts, s.Terms, s.Lookups = slices.Clone(j.base.Facts), slices.Clone(j.base.Terms), slices.Clone(j.base.Lookups)
	s.RuleSources, s.StrictAlternatives = j.carried(j.base.RuleSources), j.base.StrictAlternatives
	s.Rules = nil // a mig.yaml comes with those of the levels, which the base has too
	carry.Rules(s, j.base, j.heirs, j.log)
	return nil
}

// carried returns the sources of a part that comes from the base.
func (j *job) carried(sources []string) []string {
	const opening = "Carried over from the spec of "
	earlier := slices.DeleteFunc(slices.Clone(sources), func(source string) bool { return strings.HasPrefix(source, opening) })
	return adding([]string{opening + j.base.Message + " " + j.base.Version + ", whose sources follow."}, earlier, func(source string) string { return source })
}

const codesSource = "An imported table of answer codes."

// takeCodes takes each list from the table, else from the release, else from the base.
func (j *job) takeCodes() (err error) {
	if j.Codes != "" {
		if j.currentLists, err = input.Codes(j.Codes, j.log); err != nil {
			return err
		}
		j.spec.ListSources = []string{codesSource}
		if j.NoProse {
			j.dropMeanings()
		}
	}
	released, err := j.levels.Lists(j.Release)
	if err != nil {
		return err
	}
	if j.Release != "" && j.Codes == "" && len(released) == 0 {
		return fmt.Errorf("no level has answer codes for the release %s: give them with --codes", j.Release)
	}
	var old []*spec.List
	if j.base != nil {
		old = j.base.Lists
	}
	current := adding(slices.Clone(j.currentLists), released, func(list *spec.List) string { return list.Name })
	if len(current) == 0 && j.AHB != "" && j.base != nil && isSameFolder(j.base.Folder, j.Out) {
		// A further edition must not weaken the lists of those that are there.
		j.spec.Lists, j.spec.ListSources = old, j.base.ListSources
		return nil
	}
	if j.spec.Lists = carry.Lists(old, current, j.Codes, j.log); len(j.spec.Lists) > len(current) {
		j.spec.ListSources = append(j.spec.ListSources, j.carried(j.base.ListSources)...)
	}
	return nil
}

// dropMeanings takes the table's meanings for BDEW's sentences, which they mostly are.
func (j *job) dropMeanings() {
	for _, list := range j.currentLists {
		if len(list.Meanings) > 0 {
			j.log.Infof(j.Codes, 0, "the meanings of the codes are left out, as --no-prose asks")
			list.Meanings = nil
		}
	}
}

func (j *job) summarize() {
	r := j.result
	r.Message, r.Version = j.spec.Message, j.spec.Version
	if j.edition == nil {
		return
	}
	r.Edition = j.edition.Name
	for _, pid := range j.edition.PIDs {
		r.PIDs = append(r.PIDs, pid.ID)
	}
	for _, c := range j.conditions[j.edition] {
		switch c.Origin {
		case carry.Carried:
			r.Carried++
		case carry.Translated:
			r.Translated++
		case carry.Open:
			r.Open = append(r.Open, OpenCondition{c.Key, c.OpenText})
		}
	}
}

func parse(files map[string][]byte) (*spec.Spec, error) { return spec.Parse("", files) }
