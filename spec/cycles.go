package spec

import (
	"slices"
	"strings"
)

// A useGraph tells which definitions use which others: terms, the keys in "means", or editions.
type useGraph struct {
	faults *faults
	uses   map[string][]word // a word that is no key of the map is passed over
	// depths holds how many definitions each one rests on in a row, or -1 for one that is unsound.
	depths map[string]int
}

// unsound reports cycles and chains that are too long, and returns all definitions that rest on one.
func (g *useGraph) unsound(names []string) map[string]bool {
	g.depths = map[string]int{}
	unsound := map[string]bool{}
	for _, name := range names {
		unsound[name] = g.depth(name, nil) < 0
	}
	return unsound
}

func (g *useGraph) depth(name string, trail []string) int {
	if depth, done := g.depths[name]; done {
		return depth
	}
	trail = append(slices.Clip(trail), name)
	depth := 0
	for _, used := range g.uses[name] {
		if _, defined := g.uses[used.text]; !defined {
			continue
		}
		below := g.follow(used, trail)
		if below < 0 {
			depth = -1
			break
		}
		depth = max(depth, below+1)
	}
	g.depths[name] = depth
	return depth
}

func (g *useGraph) follow(used word, trail []string) int {
	if start := slices.Index(trail, used.text); start >= 0 {
		g.faults.add(used.position, "%s rests on itself: %s → %[1]s", used.text, strings.Join(trail[start:], " → "))
		return -1
	}
	if len(trail) <= maxNesting {
		if depth := g.depth(used.text, trail); depth < maxNesting {
			return depth
		}
	}
	g.faults.add(used.position, "more than %d definitions rest on each other here", maxNesting)
	return -1
}
