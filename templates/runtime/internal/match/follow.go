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
	// steps has, by pattern, the step that reads its last segment.
	steps []*step
	// start is the pattern of a message before its UNH.
	start    store.Pattern
	messages int
	// isOn says that the direct reader is at work, in that dialect. Once the same bytes may mean something else, isOver is set.
	isOn, isOver bool
	dialect      scan.Dialect
	syntax       scan.Syntax
}

// Forget drops the patterns, which hold for one interchange only.
func (m *Matcher) Forget() {
	p := &m.patterns
	p.tree.Reset()
	p.steps, p.start, p.messages, p.isOn, p.isOver = p.steps[:0], store.NoPattern, 0, false, false
}

// addStep returns an empty step for the newest pattern. It takes over the memory of one from an earlier interchange.
func (m *Matcher) addStep() *step {
	all := slices.Grow(m.patterns.steps, 1)[:len(m.patterns.steps)+1]
	s := &all[len(all)-1]
	if m.patterns.steps = all; *s == nil {
		*s = new(step)
	}
	**s = step{parts: (*s).parts, next: (*s).next[:0], children: (*s).children[:0]}
	return *s
}

func (p *patterns) canGrow() bool { return p.isOn && !p.tree.IsFull() }

// noteDialect switches patterns on, or off for good.
func (m *Matcher) noteDialect(dialect scan.Dialect) {
	switch p := &m.patterns; {
	case p.isOver:
	case !p.isOn || dialect.Covers(p.dialect):
		p.isOn, p.dialect, p.syntax = true, dialect, m.store.Syntax
	default:
		m.endPatterns()
	}
}

func (m *Matcher) endPatterns() {
	m.patterns.isOn, m.patterns.isOver, m.patterns.start = false, true, store.NoPattern
	m.losePattern()
}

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

// follow adds to the store's pattern a segment that the general reader has stored as an instance of a node.
func (m *Matcher) follow(n *mig.Node, segment *scan.Segment) {
	parent, it := m.store.Pattern, &m.items[n.Opener().ID]
	if parent == store.NoPattern {
		return
	}
	if m.store.Syntax != m.patterns.syntax {
		m.endPatterns()
		return
	}
	m.store.Pattern = m.patterns.tree.After(parent, it)
	if int(m.store.Pattern) <= len(m.patterns.steps) {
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

// link lets the direct reader go from one pattern to the next, as the general one has from the node before to another.
func (m *Matcher) link(before store.Pattern, last, n *mig.Node, segment *scan.Segment) {
	if before == store.NoPattern || m.store.Pattern == store.NoPattern {
		return
	}
	from, to := m.stepOf(before), m.stepOf(m.store.Pattern)
	if to.read == nil || slices.Contains(from.next, to) {
		return
	}
	m.prefixes = appendPrefixes(m.prefixes[:0], n.Opener(), segment)
	if way := &m.way; way.find(last, n) && len(m.prefixes) > 0 && m.prefixes[len(m.prefixes)-1].tellsApart(way.alike, segment) {
		// The pattern shows how often each node has come, unless that is streamed.
		to.setSimple(!way.leavesStream && !n.Streamed && (!n.SharesMax || n.Group.Streams == nil))
		from.next = append(from.next, to)
	}
}

// resume returns the step of a pattern that renews a stream as a step without one does. That is the same step
// if there is no such pattern, or nil if the general reader should learn one.
func (m *Matcher) resume(next *step, at int) *step {
	anchor := m.states[next.node.ID].anchor
	if anchor == store.NoPattern {
		if m.isDueForAnchor(next.node) {
			return nil
		}
		return next
	}
	w := m.cursor.window
	if known := m.stepOf(anchor).children.stepFor(w.Word(at), w.Word(at+8)); known != nil && known.node == next.node {
		return known
	}
	if m.patterns.canGrow() {
		return nil
	}
	return next
}

// readAsChild fills an empty item by the step of one of a pattern's children, other than one that has failed. It returns nil if none fits.
func (m *Matcher) readAsChild(parent store.Pattern, it *store.Item, failed *step, at int) (child *step, after int) {
	if parent == store.NoPattern {
		return nil, 0
	}
	for _, s := range m.stepOf(parent).children {
		if s == failed || s.item != it {
			continue
		}
		if after := m.cursor.readPiece(&s.piece, at); after > 0 {
			it.Present = s.present
			return s, after
		}
		clear(it.Values)
	}
	return nil, 0
}

// fillByPattern is a faster Fill and follow for UNH and UNT, which the direct reader leaves to the scanner. It fails if no pattern fits.
func (m *Matcher) fillByPattern(it *store.Item, segment *scan.Segment, number int32) bool {
	c, s := &m.cursor, m.store
	if s.Pattern == store.NoPattern || s.Syntax != m.patterns.syntax {
		return false
	}
	at, isThere := c.window.Find(segment)
	if !isThere {
		return false
	}
	before := s.Mark()
	c.shift = before.Text() - at
	child, _ := m.readAsChild(s.Pattern, it, nil, at)
	if child == nil {
		return false
	}
	it.Number, it.Start, it.Faulty, it.Surplus = number, uint32(s.Continue(segment.Start)), 0, false
	s.Append(c.window.From(at)[:len(segment.Text)+1])
	s.Pattern = child.pattern
	return true
}
