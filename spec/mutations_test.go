package spec_test

import (
	"fmt"
	"hash/fnv"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/internal/reference"
)

// A mutator changes messages at random, between UNH and UNT.
type mutator struct {
	*rand.Rand
	// donor is a message of the same version, whose parts are put into the others.
	donor *reference.Message
}

// newMutator returns one whose changes follow from a file.
func newMutator(file string, donor *reference.Message) mutator {
	seed := fnv.New64()
	seed.Write([]byte(file))
	return mutator{rand.New(rand.NewPCG(seed.Sum64(), 0)), donor}
}

func pick[T any](m mutator, all []T) T { return all[m.IntN(len(all))] }

func bodyOf(m *reference.Message) []*reference.Instance {
	return slices.DeleteFunc(slices.Collect(m.Root.All()), func(in *reference.Instance) bool {
		return in.Parent == nil || in.Node.InEnvelope() || in.Node.Tag == "UNH" || in.Node.Tag == "UNT"
	})
}

// mutate makes one change, and says which.
func (m mutator) mutate(message *reference.Message) string {
	body := bodyOf(message)
	in := pick(m, body)
	group, at := in.Parent, slices.Index(in.Parent.Members, in)
	switch values, kind := in.Node.Values(), m.IntN(6); {
	case kind == 0:
		return m.graft(message)
	case len(values) > 0 && (kind > 2 || in.Node == group.Node.Opener()):
		e := pick(m, values)
		in.Set(e, m.otherValue(e, in.Get(e), body))
		return fmt.Sprintf("%s set to %q", e.Path, in.Get(e))
	case kind%2 == 0:
		group.Members = slices.Delete(group.Members, at, at+1)
		return in.Node.Path + " dropped"
	}
	group.Members = slices.Insert(group.Members, at, in.Copy(group))
	return in.Node.Path + " doubled"
}

// graft adds a part of the donor, with the groups around it that the message lacks.
func (m mutator) graft(message *reference.Message) string {
	part := pick(m, bodyOf(m.donor))
	for part.Node == part.Parent.Node.Opener() || message.Root.Find(part.Parent.Node) == nil {
		part = part.Parent
	}
	group := message.Root.Find(part.Parent.Node)
	group.Members = group.With(part.Copy(group))
	return part.Node.Path + " added"
}

// otherValue returns another code, another digit, a value of the same element elsewhere, or an odd one.
func (m mutator) otherValue(e *spec.Element, value string, body []*reference.Instance) string {
	switch kind := m.IntN(4); {
	case kind == 0:
	case len(e.Codes) > 0:
		return pick(m, e.Codes).Value
	case kind == 1:
		elsewhere := []string{""}
		for _, in := range body {
			if in.Node.Tag == e.Segment.Tag {
				elsewhere = append(elsewhere, in.Get(e))
			}
		}
		return pick(m, elsewhere)
	case len(value) > 1:
		digits := []byte(value)
		digits[m.IntN(len(digits))] = byte('0' + m.IntN(10))
		return string(digits)
	}
	return pick(m, []string{"", "0", "2", "-1", "1.2345", "A02", value + "1"})
}

// shorten cuts a long series, which would only make its mutations slow.
func shorten(m *reference.Message) {
	const most = 12
	for group := range m.Root.All() {
		counts := map[*spec.Node]int{}
		group.Members = slices.DeleteFunc(group.Members, func(in *reference.Instance) bool {
			counts[in.Node]++
			return counts[in.Node] > most
		})
	}
}

// inEnvelopeOf writes a message in place of that of a file, with the right count in UNT.
func inEnvelopeOf(file string, m *reference.Message) string {
	m.Root.First(m.Spec.Node("UNT")).Values[0][0] = strconv.Itoa(m.Length())
	m.Root.Members = slices.DeleteFunc(m.Root.Members, func(in *reference.Instance) bool { return in.Node.InEnvelope() })
	return file[:strings.Index(file, "'UNH+")+1] + m.Root.String() + file[strings.LastIndex(file, "UNZ+"):]
}
