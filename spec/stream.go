package spec

// Streams reports whether a path enters the streamed group from the root, and so ranges over all of its instances.
func (s *Spec) Streams(r Ref) bool {
	return s.Stream != nil && r.From == s.Root && len(r.Steps) > 0 && r.Steps[0] == s.Stream
}

// inHeader reports whether a node is complete before the streamed group starts. Its variants may come in any order.
func (s *Spec) inHeader(n *Node) bool {
	return s.Stream != nil && n != s.Root && n.ID < s.Stream.Variants()[0].ID
}

// overStream reports whether the resolver stands in a "where" that ranges over the streamed group.
func (r *resolver) overStream() bool { return !r.inStream && r.scope.atHand(r.spec.Stream) }

// reachable reports a path to what is dropped, or not yet read, when the predicate is decided.
func (r *resolver) reachable(s syntax, ref Ref) bool {
	stream := r.spec.Stream
	switch {
	case (r.inStream || r.overStream()) && r.spec.Streams(ref):
		r.fail(s, "inside the streamed group %s, a path cannot reach its other instances; ordinal(%[1]s) counts those so far", stream.Path)
	case r.inStream && ref.From == r.spec.Root && !r.spec.inHeader(ref.Target()):
		r.fail(s, "inside the streamed group %s, a path cannot reach %s, which follows it", stream.Path, ref.Target().Path)
	default:
		return true
	}
	return false
}

// A reach tells what a part of a "where" over the streamed group reads, beside the header.
type reach struct {
	inner bool // the instance that is passing
	outer bool // the place at hand, or anything else that is not known by then
}

func (s *Spec) reach(e Expr) reach {
	found := reach{outer: has[AtHand](e)}
	for _, ref := range freeRefs(e) {
		switch {
		case ref.From.Within(s.Stream):
			found.inner = true
		case ref.From != s.Root || !s.inHeader(ref.Target()):
			found.outer = true
		}
	}
	return found
}

// splitKeys moves the equalities that reach outside the streamed group from a sum's Where to its Keys.
func (r *resolver) splitKeys(s syntax, sum *Sum) bool {
	var rest []Expr
	for _, test := range conjuncts(sum.Where) {
		if !r.spec.reach(test).outer {
			rest = append(rest, test)
			continue
		}
		key, ok := r.spec.keyOf(test)
		if !ok {
			r.fail(s, `over the streamed group %s, "where" can compare a repeat with the place at hand only by =, joined by "and"`, r.spec.Stream.Path)
			return false
		}
		sum.Keys = append(sum.Keys, key)
	}
	sum.Where = allOf(rest...)
	return true
}

func (s *Spec) keyOf(test Expr) (SumKey, bool) {
	if equal, ok := test.(Compare); ok && equal.Op == "=" && equal.Within == nil {
		for _, key := range []SumKey{{equal.Left, equal.Right}, {equal.Right, equal.Left}} {
			if s.reach(key.Inner) == (reach{inner: true}) && !s.reach(key.Outer).inner {
				return key, true
			}
		}
	}
	return SumKey{}, false
}
