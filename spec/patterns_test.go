package spec_test

import (
	"reflect"
	"strings"

	"github.com/ahbgen/ahbgen/generated/bdew"
	"github.com/ahbgen/ahbgen/generated/edifact"
	"github.com/ahbgen/ahbgen/spec/internal/reference"
)

// checkPatterns puts a sample and its mutations into one interchange, from which the engine learns patterns and folds checks away.
// It must find the same as where it does neither, which is so for a caller who observes segments.
func (c comparison) checkPatterns(file string, m, donor *reference.Message) {
	mutator := newMutator(file, donor)
	var messages strings.Builder
	add := func(m *reference.Message) {
		whole := inEnvelopeOf(file, m)
		messages.WriteString(whole[strings.Index(whole, "'UNH+")+1 : strings.LastIndex(whole, "UNZ+")])
	}
	for range 3 {
		add(m)
	}
	for range *mutations / 4 {
		mutated := &reference.Message{Spec: c.spec, Root: m.Root.Copy(nil)}
		mutator.mutate(mutated)
		add(mutated)
		// A value that has been right when its checks were folded must still be found wrong later.
		body := bodyOf(mutated)
		if len(body) == 0 {
			continue
		}
		if in := pick(mutator, body); len(in.Node.Values()) > 0 {
			e := pick(mutator, in.Node.Values())
			value := in.Get(e)
			for range 3 {
				in.Set(e, mutator.otherValue(e, value, body))
				add(mutated)
			}
		}
		add(m)
	}
	all := file[:strings.Index(file, "'UNH+")+1] + messages.String() + file[strings.LastIndex(file, "UNZ+"):]
	var reports [2]*edifact.Report
	for i, more := range []edifact.Option{edifact.WithRole(edifact.Sender), edifact.OnSegment(func(edifact.Segment) {})} {
		var err error
		if reports[i], err = bdew.Validate(c.Context(), strings.NewReader(all), edifact.WithEdition(c.edition.Name), more); err != nil {
			c.Fatal(err)
		}
	}
	if !reflect.DeepEqual(reports[0], reports[1]) {
		c.Errorf("with patterns: %v\nwithout: %v\n%s", reports[0].Findings, reports[1].Findings, all)
	}
}
