package spec

import "slices"

// Streams reports whether a path ranges over the instances of a streamed group, which must then be added up as they pass.
func (s *Spec) Streams(r Ref) bool { return r.firstDropped() != nil }

// isDropped reports whether an instance of the node makes way for the next.
func (n *Node) isDropped() bool { return n.Streamed && n.repeats() }

func (r Ref) firstDropped() *Node { return first(r.Steps, (*Node).isDropped) }

func (n *Node) topLevel() *Node {
	for n.Parent.Parent != nil {
		n = n.Parent
	}
	return n
}

func (n *Node) firstStream() *Node {
	return first(n.Children, func(member *Node) bool { return member.Streamed })
}

// precedes reports whether a node is complete before a member of its group starts. Variants may come in any order.
func (n *Node) precedes(member *Node) bool { return n.ID < member.Variants()[0].ID }

// inHeadOf reports whether a node stands in a group, before all that is streamed there.
func (n *Node) inHeadOf(group *Node) bool {
	stream := group.firstStream()
	return n != group && n.Within(group) && (stream == nil || n.precedes(stream))
}

// isSettledBefore reports whether a path that starts around a streamed group leads to what is complete before that starts.
func isSettledBefore(ref Ref, stream *Node) bool {
	return stream.Within(ref.From) && !ref.Target().Within(stream) && ref.Target().precedes(refTo(ref.Target(), stream, nil).firstStep())
}

// firstStep returns the first node below the one that the path starts at, or that one if there is none.
func (r Ref) firstStep() *Node {
	if len(r.Steps) == 0 {
		return r.From
	}
	return r.Steps[0]
}

// passing returns the outermost streamed group that the "where" at hand ranges over, or nil.
func (r *resolver) passing() *Node {
	for _, over := range r.ranges {
		if stream := over.firstDropped(); stream != nil {
			return stream
		}
	}
	return nil
}

// isOpen reports whether an instance of a node is at hand, for the place or for a range.
func (r *resolver) isOpen(n *Node) bool {
	return r.scope.atHand(n) || slices.ContainsFunc(r.ranges, func(over Ref) bool { return slices.Contains(over.Steps, n) })
}

// reachable reports a path to what is dropped, or not yet read, when the predicate is decided.
func (r *resolver) reachable(s syntax, ref Ref, earlier bool) bool {
	if n := ref.Target(); n != r.place.node && n.Parent != nil && (n.Tag == "UNZ" || r.place.node.Tag == "UNZ") {
		r.fail(s, "UNZ is checked apart from the messages, so neither can read the other")
		return false
	}
	for _, step := range ref.Steps {
		open := first(step.Parent.Children, func(n *Node) bool { return n.Streamed && r.isOpen(n) })
		switch {
		case open == nil:
			return true
		case earlier && step.Streamed && slices.Contains(open.Variants(), step):
			return true
		case step == open && open.isDropped():
			r.fail(s, `inside the streamed group %s, a path cannot reach its other instances, except as "earlier" ones`, open.Path)
			return false
		case step == open:
		case step.precedes(open) || r.spec.heads(step, open):
			return true
		case !r.start.atHand(open) && !step.Within(r.passing()):
			return true // it is read at the place, as a key
		default:
			r.fail(s, "inside the streamed group %s, a path cannot reach %s, which follows it", open.Path, ref.Target().Path)
			return false
		}
	}
	return true
}

// A reach tells what a part of a "where" over a streamed group reads, beside what precedes that group.
type reach struct {
	inner bool // the instance that is passing
	outer bool // the place at hand, or anything else that is not known by then
}

func reachOf(e Expr, over Ref) reach {
	stream := over.firstDropped()
	found := reach{outer: has[AtHand](e)}
	for _, ref := range Reads(e) {
		switch {
		case ref.From.Within(stream) && ref.of == over.binds:
			found.inner = true
		case !isSettledBefore(ref, stream):
			found.outer = true
		}
	}
	return found
}

// splitKeys moves the equalities that reach outside a streamed group from a sum's Where to its Keys.
func (r *resolver) splitKeys(s syntax, sum *Sum) bool {
	stream := sum.Over.firstDropped()
	var rest []Expr
	for _, test := range conjuncts(sum.Where) {
		if !reachOf(test, sum.Over).outer {
			rest = append(rest, test)
			continue
		}
		key, ok := keyOf(test, sum.Over)
		if !ok {
			r.fail(s, `over the streamed group %s, "where" can compare a repeat with the place at hand only by =, joined by "and"`, stream.Path)
			return false
		}
		sum.Keys = append(sum.Keys, key)
	}
	sum.Where = allOf(rest...)
	return true
}

func keyOf(test Expr, over Ref) (SumKey, bool) {
	if equal, ok := test.(Compare); ok && equal.Op == "=" && equal.Within == nil {
		for _, key := range []SumKey{{equal.Left, equal.Right}, {equal.Right, equal.Left}} {
			if reachOf(key.Inner, over) == (reach{inner: true}) && !reachOf(key.Outer, over).inner {
				return key, true
			}
		}
	}
	return SumKey{}, false
}
