// Package worlds gives the cells and rules of a spec a meaning that can be compared: the set of messages, or worlds,
// in which they hold.
//
// A world assigns a value to everything that a predicate reads. An element holds one of the codes that some predicate
// names, any other value, or nothing; a number or date lies between the constants that it is compared with; a fact has
// one of its answers; and a group that repeats has up to three instances. Any other test is an opaque truth, the same
// wherever it is applied to the same values.
package worlds

import (
	"slices"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/internal/phrasing"
	"github.com/ahbgen/ahbgen/spec/internal/sets"
)

// The bounds on the time for one question, and on the memory for all questions of a Space.
// The hardest question about the shipped specs takes a tenth of the steps.
const (
	questionSteps = 400_000
	spaceCapacity = 2_000_000
)

// A Space holds the worlds in which one or two specs are judged. It is not safe for concurrent use.
type Space struct {
	*sets.Universe

	language     phrasing.Language
	elementWords map[*spec.Element]string
	sure         map[*sets.Set]*sets.Set

	variables map[string]*variable
	codes     []string // by the number that stands for each
	numbers   map[string]int
	root      *instance
	// The nodes and elements of a second spec, by which the first spec's are known.
	firstNode    map[*spec.Node]*spec.Node
	firstElement map[*spec.Element]*spec.Element
}

// NewSpace returns an empty space, which words its cases in a language.
func NewSpace(language phrasing.Language) *Space {
	return &Space{
		language:     language,
		elementWords: map[*spec.Element]string{},
		sure:         map[*sets.Set]*sets.Set{},
		Universe:     sets.NewUniverse(spaceCapacity),
		variables:    map[string]*variable{},
		codes:        []string{absent},
		numbers:      map[string]int{absent: 0},
		root:         &instance{},
		firstNode:    map[*spec.Node]*spec.Node{},
		firstElement: map[*spec.Element]*spec.Element{},
	}
}

// SameNode declares that a node of a second spec is one of the first spec. It must precede NewJudge.
func (s *Space) SameNode(first, second *spec.Node) { s.firstNode[second] = first }

// SameElement does for elements what SameNode does for nodes.
func (s *Space) SameElement(first, second *spec.Element) { s.firstElement[second] = first }

func (s *Space) commonNode(node *spec.Node) *spec.Node {
	if first, ok := s.firstNode[node]; ok {
		return first
	}
	return node
}

func (s *Space) commonElement(element *spec.Element) *spec.Element {
	if first, ok := s.firstElement[element]; ok {
		return first
	}
	return element
}

// Answer runs a question within the bound on the work, and reports whether that sufficed.
func (s *Space) Answer(question func()) bool { return s.Try(questionSteps, question) }

// Surely returns the worlds that are in the set however its doubts and the sender's own knowledge turn out.
// Only there does a validator report an error.
func (s *Space) Surely(set *sets.Set) *sets.Set {
	if s.sure[set] == nil {
		s.sure[set] = set.ForAll(func(name string) bool { return s.variables[name].undecidable })
	}
	return s.sure[set]
}

// Certain reports whether some possible world is in the set beyond doubt: whatever the opaque truths are, and
// without relying on two values being unrelated, which the start and the end of a period, say, are not.
func (s *Space) Certain(set, possible *sets.Set) bool {
	names := set.Variables()
	kin := map[string]int{}
	for _, name := range names {
		kin[s.variables[name].kin]++
	}
	unsure := func(name string) bool {
		v := s.variables[name]
		return v.undecidable || v.kind == opaque || v.kin != "" && kin[v.kin] > 1
	}
	possible = narrowTo(possible, names)
	return !possible.Implies(set).ForAll(unsure).And(possible.ForSome(unsure)).Empty()
}

// narrowTo keeps what a set says about the named variables alone.
func narrowTo(set *sets.Set, names []string) *sets.Set {
	return set.ForSome(func(name string) bool { return !slices.Contains(names, name) })
}
