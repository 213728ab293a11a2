package main

import (
	"errors"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/lint"
)

// A specSet holds arguments of lint that could make one library, so that their specs must suit each other.
type specSet struct {
	refs  []string
	specs []*spec.Spec
}

// specSets keeps two specs of one version apart, such as a copy and its original.
type specSets []*specSet

func (sets *specSets) add(ref string, specs []*spec.Spec) {
	for _, set := range *sets {
		if !slices.ContainsFunc(specs, set.hasVersionOf) {
			set.refs, set.specs = append(set.refs, ref), slices.Concat(set.specs, specs)
			return
		}
	}
	*sets = append(*sets, &specSet{[]string{ref}, specs})
}

func (set *specSet) hasVersionOf(s *spec.Spec) bool {
	return slices.ContainsFunc(set.specs, func(own *spec.Spec) bool {
		return own.Message == s.Message && strings.EqualFold(own.Version, s.Version)
	})
}

// lint finds the faults that only show between specs. The loader finds some of them, so several arguments are loaded again as one.
func (set *specSet) lint() ([]lint.Finding, error) {
	specs, err := set.specs, error(nil)
	if len(set.refs) > 1 {
		specs, err = spec.LoadAll(set.refs...)
	}
	if faults, broken := errors.AsType[spec.Errors](err); broken {
		return findingsOf(faults, lint.Error, "load"), nil
	} else if err != nil {
		return nil, err
	}
	return append(lint.Successions(specs), findingsOf(spec.Leftovers(specs), lint.Warning, "unused-shared")...), nil
}
