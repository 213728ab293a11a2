package main

import (
	"errors"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/lint"
)

// An argument is one of lint's that has loaded.
type argument struct {
	ref   string // without an edition
	specs []*spec.Spec
}

// lintBetween finds the faults that only show between specs, each once.
func lintBetween(arguments []*argument) ([]lint.Finding, error) {
	var findings []lint.Finding
	for _, library := range libraries(arguments) {
		found, err := lintLibrary(library)
		if err != nil {
			return nil, err
		}
		earlier := findings
		findings = append(findings, slices.DeleteFunc(found, func(f lint.Finding) bool {
			return slices.ContainsFunc(earlier, func(g lint.Finding) bool { return f.File == g.File && f.Line == g.Line && f.Text == g.Text })
		})...)
	}
	return findings, nil
}

// libraries puts each argument together with all others that fit. A copy and its original cannot be in one library.
func libraries(arguments []*argument) [][]*argument {
	var all [][]*argument
	for _, start := range arguments {
		if slices.Contains(slices.Concat(all...), start) {
			continue
		}
		library := []*argument{start}
		for _, other := range arguments {
			if !slices.ContainsFunc(library, other.sharesVersion) {
				library = append(library, other)
			}
		}
		all = append(all, library)
	}
	return all
}

func (a *argument) sharesVersion(other *argument) bool {
	return slices.ContainsFunc(a.specs, func(s *spec.Spec) bool {
		return slices.ContainsFunc(other.specs, func(t *spec.Spec) bool { return s.Message == t.Message && strings.EqualFold(s.Version, t.Version) })
	})
}

// lintLibrary loads several arguments again as one, since the loader finds some of the faults.
func lintLibrary(library []*argument) ([]lint.Finding, error) {
	if len(library) == 1 {
		return lintTogether(library[0].specs), nil
	}
	var refs []string
	for _, a := range library {
		refs = append(refs, a.ref)
	}
	specs, err := spec.LoadAll(refs...)
	faults, broken := errors.AsType[spec.Errors](err)
	if !broken {
		return lintTogether(specs), err
	}
	findings := findingsOf(faults, lint.Error, "load")
	for _, a := range library {
		findings = append(findings, lintTogether(a.specs)...)
	}
	return findings, nil
}

func lintTogether(specs []*spec.Spec) []lint.Finding {
	return append(lint.Successions(specs), findingsOf(spec.Leftovers(specs), lint.Warning, "unused-shared")...)
}
