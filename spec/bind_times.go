package spec

import (
	"slices"
	"strconv"

	"github.com/ahbgen/ahbgen/grammar"
)

// wholeMessage stands for the root where a group is named.
const wholeMessage = "message"

// countedNode returns the node whose repeats are those of a segment or group: the group, for the segment that opens it.
func countedNode(n *Node) *Node {
	if n == n.Parent.Opener() && n.Parent.Parent != nil {
		return n.Parent
	}
	return n
}

// memberOf returns the member of the named group that a node is or stands in. Without a name that is the node itself.
func (r *resolver) memberOf(per word, n *Node) *Node {
	for member := n; member.Parent != nil; member = member.Parent {
		if per.text == "" || per.text == member.Parent.Tag || per.text == wholeMessage && member.Parent.Parent == nil {
			return member
		}
	}
	r.failAt(per.position, "%s does not stand in %s", n.Path, per.text)
	return nil
}

// repeatsIn returns the fit of a node's repeats within a group around it.
func (r *resolver) repeatsIn(group, n *Node) fit {
	r.numbered++
	return fit{from: group, target: n, id: r.numbered}
}

func wholeNumber(n int) Expr { return Literal{Of: Number, Text: strconv.Itoa(n)} }

// times resolves a repetition key into a Use's When and Check. It reports whether that went well.
// All is seen from the end of the group that is counted in, so nothing inside that is at hand.
func (r *resolver) times(d *definition, use *Use) bool {
	t := d.times
	if r.place.element != nil {
		r.failAt(t.position, `"times" counts a segment or group; for an element, write a "check" with count(earlier …)`)
		return false
	}
	node := countedNode(r.place.node)
	member := r.memberOf(t.per, node)
	if member == nil {
		return false
	}
	r.place.node = member
	premise := d.when
	if use.Premise {
		premise = d.premise
	}
	use.When, use.Doubt = r.resolve(premise, true), r.resolve(d.doubt, true)
	if premise.Predicate != nil && use.When == nil || d.doubt.Predicate != nil && use.Doubt == nil {
		return false
	}
	r.begin(t.each, true)
	use.Times = &Times{Min: t.min, Max: t.max, Counting: Counting{node, member.Parent, Some{Over: r.repeatsIn(member.Parent, node).whole()}}}
	if t.each.Predicate != nil {
		if use.Times.Each = r.someOf(selectionOf(t.each)); use.Times.Each == nil {
			return false
		}
	}
	if use.Check = r.withinTimes(t, use.Times, t.min, t.max); use.Check != nil && t.max != grammar.Unbounded {
		use.Times.Surplus = negated(r.withinTimes(t, use.Times, 0, t.max))
	}
	return use.Check != nil
}

// withinTimes tests the count of the item against bounds: for each partner that it matches, times the partners, or as it is.
func (r *resolver) withinTimes(t *writtenTimes, times *Times, least, most int) Expr {
	between := func(bound func(int) Expr) Expr {
		picked := selection{path: t.each, where: t.match, matches: true}
		count := r.walk(picked, r.repeatsIn(times.Counting.Per, times.Counting.Node), func(w walk) Expr {
			times.Match = w.where
			return r.sumOf(picked, w, nil)
		})
		switch {
		case count == nil:
			return nil
		case least == most:
			return Compare{Op: "=", Left: count, Right: bound(least)}
		case most == grammar.Unbounded:
			return Compare{Op: ">=", Left: count, Right: bound(least)}
		case least == 0:
			return Compare{Op: "<=", Left: count, Right: bound(most)}
		}
		return allOf(Compare{Op: ">=", Left: count, Right: bound(least)}, Compare{Op: "<=", Left: count, Right: bound(most)})
	}
	switch {
	case t.each.Predicate == nil:
		return between(wholeNumber)
	case t.match.Predicate != nil:
		return r.allOf(selectionOf(t.each), func() Expr { return between(wholeNumber) })
	}
	partners := r.countOf(selectionOf(t.each))
	if partners == nil {
		return nil
	}
	return between(func(n int) Expr {
		if n == 1 {
			return partners
		}
		return Arithmetic{"*", wholeNumber(n), partners}
	})
}

// checkCounts reports each place that a package names and the MIG lacks.
func (b *binder) checkCounts(d *definition) {
	for _, count := range d.counted {
		for _, path := range count.at {
			if q := (search{path: path}); b.hasTree && len(q.below(b.spec.Root, 0, fit{})) == 0 {
				_, message := b.spec.explain(q, func(q search) []fit { return q.below(b.spec.Root, 0, fit{}) })
				b.faults.add(count.position, "%s", message)
			}
		}
	}
}

// covers reports whether the entry is meant for a segment: it has no places, or one of them is or encloses the segment.
func (w writtenCount) covers(root, segment *Node) bool {
	return w.at == nil || slices.ContainsFunc(w.at, func(path *grammar.Path) bool {
		return slices.ContainsFunc(search{path: path}.below(root, 0, fit{}), func(f fit) bool { return segment.Within(f.target) })
	})
}

// counted resolves how a package counts a code of the element at hand. It returns nil after an error.
func (r *resolver) counted(w writtenCount, code string) *Counted {
	segment, self := r.place.node, countedNode(r.place.node)
	member := r.memberOf(w.per, self)
	if member == nil {
		return nil
	}
	if stream := first(stepsTo(member.Parent, segment), (*Node).isDropped); stream != nil {
		r.failAt(w.position, "a package cannot be counted in this way over the streamed group %s", stream.Path)
		return nil
	}
	r.begin(w.by, false)
	var key Expr
	if w.by.Predicate != nil {
		if key = r.single(w.by); key == nil {
			return nil
		}
	}
	count := func(among Among, ofCode bool) Expr {
		return r.walk(selection{}, r.repeatsIn(member.Parent, segment), func(repeat walk) Expr {
			if repeat.among = among; ofCode {
				repeat.where = In{asText(Value{Ref{From: segment, Element: r.place.element, of: repeat.id}}), []string{code}}
			}
			if key != nil {
				own := r.single(w.by)
				if own == nil {
					return nil
				}
				repeat.where = allOf(repeat.where, Compare{Op: "=", Left: own, Right: key})
			}
			return r.sumOf(selection{path: w.by}, repeat, nil)
		})
	}
	earlier := Among{Self: self, Earlier: true}
	counted, before := Counted{Earlier: count(earlier, true), All: count(Among{}, true)}, count(earlier, false)
	if broken(counted.Earlier, counted.All, before) {
		return nil
	}
	counted.First = Compare{Op: "=", Left: before, Right: wholeNumber(0)}
	return &counted
}
