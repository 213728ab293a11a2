package match

import (
	"bytes"
	"slices"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

// Up to fewSteps from one segment have the longest prefix that they can, which saves reading its codes.
// Further ones have the shortest, which serves more segments.
const fewSteps, maxSteps = 8, 128

// A step leads to a node that may follow a segment without a gap, and that find would pick for any text with its prefix.
// The matcher learns it from the first such text, which the general reader has placed.
//
// A step either holds in any message, and knows only the prefix; or it leads from one pattern to the next, and knows all but the values that vary.
type step struct {
	piece
	// node is the segment, or the group that it opens. The state is the segment's, and ofNode the node's.
	node          *mig.Node
	state, ofNode *state
	seen, opener  *store.Seen
	// present has the bits of the fields that are filled before anything may come.
	present uint64
	// after lists the required variants that must have come by then.
	after []*store.Seen
	// simple says that a first instance closes nothing and has room.
	simple bool
	// needsCare is 0 if such an instance need only be counted. It is a number, so that the main loop tests it along with others.
	needsCare int32
	// likely is the step that has last followed this one.
	likely *step

	// pattern is the one that the step leads to, and parent that without its last segment.
	pattern, parent store.Pattern
	// followers may come next. Those that renew a stream are no children, since they drop a part of the pattern.
	followers, children steps
	parts               parts
}

type steps []*step

// stepFor returns a step whose prefix a text starts with, or nil. It moves the step forward, since files repeat themselves.
func (list steps) stepFor(first, second uint64) *step {
	for i, next := range list {
		if next.fits(first, second) {
			if i > 0 {
				list[i-1], list[i] = next, list[i-1]
			}
			return next
		}
	}
	return nil
}

// learn adds a step for a segment that find has led to a node without a gap, if a prefix is enough to tell that.
func (m *Matcher) learn(n *mig.Node, segment *scan.Segment) {
	from := &m.states[m.last.ID]
	m.prefixes = appendPrefixes(m.prefixes[:0], n.Opener(), segment)
	candidates, way := m.prefixes, &m.way
	if len(from.steps) == maxSteps || len(candidates) == 0 || len(segment.Shifts) > 0 { // a wrapped segment may have a step already
		return
	}
	if !way.find(m.last, n) {
		return
	}
	if len(from.steps) < fewSteps {
		candidates = candidates[len(candidates)-1:]
	}
	if i := slices.IndexFunc(candidates, func(p prefix) bool { return p.tellsApart(way.alike, segment) }); i >= 0 {
		from.steps = append(from.steps, m.stepForPrefix(n, way, candidates[i], segment))
	}
}

// aim makes an empty step lead to a node.
func (m *Matcher) aim(s *step, n *mig.Node) {
	id := n.Opener().ID
	s.node, s.ofNode, s.seen = n, &m.states[n.ID], &m.seen[n.ID]
	s.item, s.state, s.opener = &m.items[id], &m.states[id], &m.seen[id]
	s.needsCare, s.likely = 1, &m.noStep
}

func (s *step) setSimple(simple bool) {
	if s.simple, s.needsCare = simple, 1; simple && len(s.after) == 0 && !s.node.Group.Wide {
		s.needsCare = 0
	}
}

func (m *Matcher) stepForPrefix(n *mig.Node, w *way, p prefix, segment *scan.Segment) *step {
	s := new(step)
	m.aim(s, n)
	for _, required := range w.required {
		s.after = append(s.after, &m.seen[required.ID])
	}
	s.setSimple(!w.leavesStream && !n.Streamed && n.Max > 0 && !n.SharesMax)
	var codes []fixedValue
	for _, span := range segment.Values[:p.codes] {
		f, code := s.item.Node.FieldAt(span), segment.Text[span.Start:span.End]
		value := store.Value{Units: store.CodeUnits(calc.Pack(code), f.CodeIndex(code)), Info: store.WrittenAt(int(span.Start), len(code))}
		s.present, codes = s.present|f.Bit, append(codes, fixedValue{&s.item.Values[f.Index], value})
	}
	if p.isWhole {
		s.piece = m.newPiece(s.item, append(bytes.Clone(p.text), '\''), codes)
	} else {
		s.piece = m.newPiece(s.item, bytes.Clone(p.text), codes)
		s.expectAnything()
	}
	return s
}

// expectAnything lets whatever fits the MIG follow the prefix.
func (s *step) expectAnything() {
	if s.state.first == nil {
		s.state.first = linkPlaces(s.item.Node)
	}
	s.place = s.state.first
	for _, c := range s.text[scan.TagLength+1:] {
		s.place = s.place.after(c)
	}
	switch f := s.place.field; {
	case f == nil:
		s.setReader((*cursor).readAny)
	case s.expectDate(f):
		s.present |= f.Bit | f.DateFormat.Bit
	default:
		s.expect(f)
		s.present |= f.Bit
	}
}
