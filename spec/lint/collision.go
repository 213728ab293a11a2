package lint

import (
	"fmt"
	"slices"

	"github.com/ahbgen/ahbgen/spec"
)

// checkCollisions finds the nodes whose segments an earlier node would take, since a segment gets the nearest place that fits.
func checkCollisions(s *spec.Spec, found *findings) {
	for _, last := range s.Nodes[1:] {
		if last.IsGroup() || last.InEnvelope() {
			continue
		}
		places := placesAfter(last)
		for i, meant := range places {
			if last.Within(meant) && meant.Max == 1 {
				continue // it has come already
			}
			if nearer := slices.IndexFunc(places[:i], func(n *spec.Node) bool { return takes(n, meant) }); nearer >= 0 {
				text := fmt.Sprintf("A segment for %s can be taken for %s, which is nearer and has the same tag. Put a required segment, such as UNS, between them.",
					meant.Opener().Path, places[nearer].Opener().Path)
				found.add(spot{meant.Position, meant.Path}, fault{Error, "collision", text}, "", "")
			}
		}
	}
}

// placesAfter returns the nodes that the engine tries after a segment, the nearest first, as far as no required one is passed.
func placesAfter(last *spec.Node) []*spec.Node {
	var places []*spec.Node
	for open := last; open.Parent != nil; open = open.Parent {
		var due *spec.Node
		for _, n := range open.Parent.Children[1:] {
			switch {
			case areVariants(n, open):
				places = append(places, n)
			case n.ID > open.ID && (due == nil || areVariants(n, due)):
				if places = append(places, n); n.Required() {
					due = n
				}
			}
		}
		if due != nil {
			break
		}
	}
	return places
}

func areVariants(a, b *spec.Node) bool { return slices.Contains(a.Variants(), b) }

// takes reports whether a node would take a segment that is meant for another. Only variants go by their qualifiers.
func takes(n, meant *spec.Node) bool {
	if n.Opener().Tag != meant.Opener().Tag || areVariants(n, meant) {
		return false
	}
	return len(n.Variants()) == 1 || !slices.ContainsFunc(n.Discriminator.Tests, func(test spec.PlaceTest) bool { return !mayPass(meant.Opener(), test) })
}

// mayPass reports whether one of the codes that a segment lists for a place passes the test of that place.
func mayPass(segment *spec.Node, test spec.PlaceTest) bool {
	for _, e := range segment.Values() {
		if e.Index == test.Index && e.Component == test.Component {
			return slices.ContainsFunc(e.Codes, func(code spec.Code) bool { return test.Holds(code.Value) }) || test.Absent && !e.Required()
		}
	}
	return test.Absent
}
