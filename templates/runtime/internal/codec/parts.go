package codec

import (
	"iter"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
)

// Parts yields each message and each instance of its streamed groups, at any depth, in the order in which they begin.
// One that holds others is yielded with its head before the first of them, and is completed when it ends.
// The caller asserts the type, since Go caches an assertion only outside generic code.
func Parts[P any](r *Reader, asPart func(any) P) iter.Seq[P] {
	return func(yield func(P) bool) {
		r.passing = passParts
		open := map[mig.NodeID]any{}
		// again is the innermost group if the last step has ended one of its instances, so that all parts around the next are open.
		var again *mig.Node
		var bulk collection
		for s := range r.steps {
			if again != nil && s.instance != nil && s.instance.Node == again {
				if !yield(asPart(bulk.part(&r.decoder, s.instance))) {
					return
				}
				continue
			}
			if again = nil; s.instance != nil && s.instance.Node.Streams == nil {
				if bulk = r.decoder.collectionOf(s.instance.Node.ID); bulk != nil {
					again = s.instance.Node
				}
			}
			if s.Type == nil {
				if s.part != nil && !yield(asPart(s.part)) {
					return
				}
				continue
			}
			for n := range s.parts {
				part, known := open[n.ID]
				if !known {
					part = s.newPart(n.ID)
				}
				switch ends := n == s.node(); {
				case ends && n.ID == 0:
					clear(open) // also of what a message that breaks off has left open
				case ends:
					delete(open, n.ID)
				case known:
					continue
				default:
					open[n.ID] = part
				}
				if r.decodePart(s, n, part); !known && !yield(asPart(part)) {
					return
				}
			}
		}
	}
}

// node returns the group whose instance the step ends, or the root.
func (s *step) node() *mig.Node {
	if s.instance == nil {
		return s.layout().Schema.Root()
	}
	return s.instance.Node
}

// parts yields the root, and then each repeating group down to the step's own.
func (s *step) parts(yield func(*mig.Node) bool) {
	layout := s.layout()
	if !yield(layout.Schema.Root()) || s.instance == nil {
		return
	}
	for _, n := range s.instance.Node.Chain {
		if layout.Names[n.ID].Repeats && !yield(n) {
			return
		}
	}
}

// decodePart fills the struct of one of the step's parts as far as that has come. Losses are reported only once it has ended.
func (r *Reader) decodePart(s *step, n *mig.Node, part any) {
	d := &r.decoder
	d.quiet = n != s.node()
	s.decodePart(d, &d.store.Items[n.ID], n.ID, part)
	d.quiet = false
}
