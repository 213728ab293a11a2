package match

import (
	"slices"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/pattern"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

// Patterns pay only where much repeats. So they begin with the third message of an interchange, or in a stream after some instances.
const manyMessages, manyInstances = 3, 16

// patterns is what a matcher has learned of the interchange at hand.
type patterns struct {
	tree pattern.Tree
	// steps grows with the tree, and has for each pattern the step that reads its last segment.
	steps []*step
	// start is the pattern of a message before its UNH.
	start    store.Pattern
	messages int
	// isOn says that the direct reader is at work. Without it, patterns would cost more than they save.
	isOn bool
}

// Forget drops the patterns. They hold for one interchange only, since in the next the same bytes may mean something else.
func (m *Matcher) Forget() {
	p := &m.patterns
	p.tree.Reset()
	p.steps, p.start, p.messages, p.isOn = p.steps[:0], store.NoPattern, 0, false
}

// addStep returns an empty step for the newest pattern. It takes over the memory of one from an earlier interchange.
func (m *Matcher) addStep() *step {
	all := slices.Grow(m.patterns.steps, 1)[:len(m.patterns.steps)+1]
	s := &all[len(all)-1]
	if m.patterns.steps = all; *s == nil {
		*s = new(step)
	}
	**s = step{parts: (*s).parts, followers: (*s).followers[:0], children: (*s).children[:0]}
	return *s
}

func (p *patterns) canGrow() bool { return p.isOn && !p.tree.IsFull() }

// losePattern is for a segment out of place, which may leave its mark anywhere in the store.
func (m *Matcher) losePattern() {
	m.store.Pattern = store.NoPattern
	for _, stream := range m.stream.Chain {
		m.states[stream.ID].anchor = store.NoPattern
	}
}

func (m *Matcher) newRoot() store.Pattern {
	if !m.patterns.canGrow() {
		return store.NoPattern
	}
	m.addStep()
	return m.patterns.tree.Root()
}

func (m *Matcher) patternOfMessage() store.Pattern {
	if m.patterns.messages++; m.patterns.messages == manyMessages {
		m.patterns.start = m.newRoot()
	}
	return m.patterns.start
}

// isDueForAnchor reports whether a stream without a pattern should get one with its next instance.
func (m *Matcher) isDueForAnchor(n *mig.Node) bool {
	return m.states[n.ID].anchor == store.NoPattern && m.seen[n.ID].Count%manyInstances == manyInstances-1 && m.patterns.canGrow()
}

func (m *Matcher) stepOf(p store.Pattern) *step { return m.patterns.steps[p-1] }

// extendPattern adds to the store's pattern a segment that the general reader has stored as an instance of a node.
func (m *Matcher) extendPattern(n *mig.Node, segment *scan.Segment) {
	parent, it := m.store.Pattern, &m.items[n.Opener().ID]
	if parent == store.NoPattern {
		return
	}
	var isNew bool
	if m.store.Pattern, isNew = m.patterns.tree.After(parent, it); !isNew {
		return
	}
	s, from := m.addStep(), m.stepOf(parent)
	m.aim(s, n)
	s.pattern, s.parent = m.store.Pattern, parent
	m.cutIntoPieces(s, segment)
	from.children = slices.DeleteFunc(from.children, func(child *step) bool {
		if !m.patterns.tree.IsOutdated(child.pattern) {
			return false
		}
		child.fitsNothing()
		return true
	})
	if s.read != nil {
		from.children = append(from.children, s)
	}
}

// learnTransition lets the direct reader go from one pattern to the next, as the general one has from the node before to another.
func (m *Matcher) learnTransition(before store.Pattern, last, n *mig.Node, segment *scan.Segment) {
	if before == store.NoPattern || m.store.Pattern == store.NoPattern {
		return
	}
	from, to := m.stepOf(before), m.stepOf(m.store.Pattern)
	if to.read == nil || slices.Contains(from.followers, to) {
		return
	}
	// The step may have been cut from a segment with other separators, so its own text must show the node too.
	way := &m.way
	showsNode := func(p prefix) bool { return p.starts(to.text) && p.tellsApart(way.alike, segment) }
	m.prefixes = appendPrefixes(m.prefixes[:0], n.Opener(), segment)
	if way.find(last, n) && slices.ContainsFunc(m.prefixes, showsNode) {
		// The pattern shows that the node has room, unless that is streamed or may share its maximum with a streamed variant.
		to.setSimple(!way.leavesStream && !n.Streamed && (!n.SharesMax || n.Group.Streams == nil))
		from.followers = append(from.followers, to)
	}
}
