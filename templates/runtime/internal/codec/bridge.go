package codec

import (
	"reflect"
	"slices"
	"sync"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/engine"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
)

// A bridge says where the content of one version goes in another. It goes by what a file shows: a segment's group,
// tag and qualifiers, and a value's position. Go names would not do, since they change when a group starts to repeat,
// and an element with only one code has none.
type bridge struct {
	from, to *Layout
	root     *link
}

// A link ties a node to one of the other version that can take its instances.
type link struct {
	from, to *mig.Node
	// tests are what the first segment of an instance must pass to go there. There are none if every instance does.
	tests []mig.Test
	// parallel says that both nodes have the same instances, so that they count them alike.
	parallel bool
	// members holds the links of each member of a group, by how far its ID lies from the group's.
	members [][]*link
	// values has an entry for each field of a segment.
	values []valueLink
	// goField is the index of the Go field that stands for the other node, or noField.
	goField int
}

// A valueLink says where a value goes. Its field is nil if it has no place.
type valueLink struct {
	to *mig.Field
	// goField is the index of its Go field, or noField. If that is a list of texts, item is the value's place in it.
	goField, item int
}

const noField = -1

var bridges sync.Map // from [2]Type to *bridge

func bridgeOf(from, to Type) *bridge {
	if known, ok := bridges.Load([2]Type{from, to}); ok {
		return known.(*bridge)
	}
	b := &bridge{from: from.layout(), to: to.layout()}
	b.from.Schema.Link()
	b.to.Schema.Link()
	b.root = &link{from: b.from.Schema.Root(), to: b.to.Schema.Root(), parallel: true}
	b.fill(b.root, reflect.TypeOf(to.newMessage()).Elem())
	bridges.Store([2]Type{from, to}, b)
	return b
}

// fill works out all inside a link. The holder is the struct that has the Go fields of the other node.
func (b *bridge) fill(l *link, holder reflect.Type) {
	names := b.to.Names[l.to.ID]
	if l.goField = indexOf(holder, names.Field); l.goField != noField {
		switch own := holder.Field(l.goField).Type; own.Kind() {
		case reflect.Slice, reflect.Pointer:
			holder = own.Elem()
		case reflect.Struct:
			holder = own
		}
	}
	for i := range l.from.Fields {
		l.values = append(l.values, linkValue(&l.from.Fields[i], l.to, names, holder))
	}
	if !l.from.IsGroup() {
		return
	}
	l.members = make([][]*link, l.from.End-l.from.ID)
	var all []*link
	for _, member := range l.from.Members {
		links := b.linkMember(member, l.to)
		l.members[member.ID-l.from.ID], all = links, append(all, links...)
	}
	for _, inner := range all {
		inner.parallel = inner.tests == nil && !slices.ContainsFunc(all, func(other *link) bool { return other != inner && other.to == inner.to })
		b.fill(inner, holder)
	}
}

func indexOf(holder reflect.Type, name string) int {
	if field, ok := holder.FieldByName(name); ok {
		return field.Index[0]
	}
	return noField
}

func linkValue(f *mig.Field, segment *mig.Node, names Names, holder reflect.Type) valueLink {
	other := segment.Field(f.Position-1, f.ComponentIndex())
	switch {
	case other == nil || other.Number() != f.Number():
		return valueLink{goField: noField}
	case other.Index >= len(names.Elements):
		return valueLink{to: other, goField: noField}
	}
	name := names.Elements[other.Index]
	return valueLink{other, indexOf(holder, name), other.Index - slices.Index(names.Elements, name)}
}

// linkMember returns the links of a node to members of the other version's group, in the order in which to try them.
func (b *bridge) linkMember(n, group *mig.Node) []*link {
	if n == n.Group.Opener() {
		return []*link{{from: n, to: group.Opener()}} // its group has passed the tests
	}
	var links []*link
	candidates := counterparts(n, group)
	for _, fallback := range []bool{n.Fallback, !n.Fallback} {
		for _, other := range candidates {
			if other.Fallback != fallback {
				continue
			}
			switch tests, possible := testsFor(n, other); {
			case !possible:
			case tests != nil:
				links = append(links, &link{from: n, to: other, tests: tests})
			case fallback == n.Fallback:
				return []*link{{from: n, to: other}}
			default:
				return append(links, &link{from: n, to: other})
			}
		}
	}
	return links
}

// counterparts returns the members of a group that stand where a node of another version does.
// Where a tag has several places in a group, the standard's counter tells them apart.
func counterparts(n, group *mig.Node) []*mig.Node {
	isAlike := func(other *mig.Node) bool { return other.Tag == n.Tag && other.IsGroup() == n.IsGroup() }
	var same, moved []*mig.Node
	for _, other := range group.Members[1:] {
		switch {
		case !isAlike(other):
		case other.Counter == n.Counter:
			same = append(same, other)
		case !slices.ContainsFunc(n.Group.Members, func(own *mig.Node) bool { return isAlike(own) && own.Counter == other.Counter }):
			moved = append(moved, other)
		}
	}
	if same == nil {
		return moved
	}
	return same
}

// testsFor returns the tests that only some instances of a node pass on their way to another, and whether any can pass all.
// They look at each place that gives one of the two nodes its meaning.
func testsFor(from, to *mig.Node) (tests []mig.Test, possible bool) {
	for _, place := range slices.Concat(qualifiersOf(from), qualifiersOf(to)) {
		due, limited := valuesAt(to, place)
		if !limited {
			continue
		}
		own, known := valuesAt(from, place)
		passes := func(code string) bool { return slices.Contains(due.Codes, code) }
		switch {
		case known && !slices.ContainsFunc(own.Codes, passes) && !(own.Absent && due.Absent):
			return nil, false
		case !known || own.Absent && !due.Absent || slices.ContainsFunc(own.Codes, func(code string) bool { return !passes(code) }):
			tests = append(tests, due)
		}
	}
	return tests, true
}

// qualifiersOf returns the places of a node's first segment that say what it is.
func qualifiersOf(n *mig.Node) []mig.Test {
	places := slices.Clone(n.Tests)
	for _, f := range n.Opener().Fields {
		if f.Qualifier {
			places = append(places, mig.Test{Position: f.Position, Component: f.Component})
		}
	}
	return places
}

// valuesAt returns what a node's first segment may hold in a place, unless that is anything.
func valuesAt(n *mig.Node, place mig.Test) (values mig.Test, limited bool) {
	component := max(place.Component-1, 0)
	for _, test := range n.Tests {
		if test.Position == place.Position && max(test.Component-1, 0) == component {
			return test, true
		}
	}
	values = mig.Test{Position: place.Position, Component: place.Component, Absent: true}
	f := n.Opener().Field(place.Position-1, component)
	if f == nil {
		return values, true
	}
	values.Absent = f.Need != mig.Required && !f.Qualifier
	for _, code := range f.Codes {
		values.Codes = append(values.Codes, code.Value)
	}
	return values, values.Codes != nil && (f.Qualifier || !f.Open && !f.Free)
}

// of returns the links of a member.
func (l *link) of(member *mig.Node) []*link { return l.members[member.ID-l.from.ID] }

// pick returns the link for an instance of a member, or nil. It asks for the values of the instance's first segment.
func (l *link) pick(member *mig.Node, value func(field int) []byte) *link {
	fails := func(test mig.Test) bool {
		f := member.Opener().Field(test.Position-1, max(test.Component-1, 0))
		if f == nil || len(value(f.Index)) == 0 {
			return !test.Absent
		}
		return !slices.Contains(test.Codes, string(value(f.Index)))
	}
	for _, candidate := range l.of(member) {
		if !slices.ContainsFunc(candidate.tests, fails) {
			return candidate
		}
	}
	return nil
}

// identifiesVersion reports whether a field is one of those with which UNH names the type and version.
func identifiesVersion(f *mig.Field) bool { return f.Node.Tag == scan.UNH && f.Position == 2 }

// pathForward returns the Go path, in the version that the bridge leads to, of a place in the other.
func (b *bridge) pathForward(at engine.Place) string {
	l, ordinals := b.root, map[mig.NodeID]int{}
	for _, n := range b.from.Schema.Nodes[at.Node].Chain {
		links, ordinal := l.of(n), at.Ordinals[n.ID]
		if len(links) != 1 {
			return b.to.pathOfNode(l.to.ID, ordinals)
		}
		if l = links[0]; !l.parallel && (b.to.Names[l.to.ID].Repeats || l.tests != nil) || ordinal > 1 && !b.to.Names[l.to.ID].Repeats {
			return b.to.pathOfNode(l.to.ID, ordinals)
		}
		ordinals[l.to.ID] = ordinal
	}
	moved := engine.Place{Node: l.to.ID, Field: -1, Alone: at.Alone, Ordinals: ordinals}
	if at.Field >= 0 {
		if l.values[at.Field].to == nil {
			return b.to.pathOfNode(l.to.ID, ordinals)
		}
		moved.Field = l.values[at.Field].to.Index
	}
	return b.to.path(moved)
}

// pathBack returns the Go path, in the version that the bridge comes from, of a place in the other.
func (b *bridge) pathBack(at engine.Place) string {
	l, ordinals := b.root, map[mig.NodeID]int{}
	for _, n := range b.to.Schema.Nodes[at.Node].Chain {
		links := slices.DeleteFunc(slices.Concat(l.members...), func(inner *link) bool { return inner.to != n })
		if len(links) != 1 {
			return b.from.pathOfNode(l.from.ID, ordinals)
		}
		if l = links[0]; !l.parallel && b.from.Names[l.from.ID].Repeats {
			return b.from.pathOfNode(l.from.ID, ordinals)
		}
		ordinals[l.from.ID] = at.Ordinals[n.ID]
	}
	moved := engine.Place{Node: l.from.ID, Field: -1, Alone: at.Alone, Ordinals: ordinals}
	if at.Field >= 0 {
		if moved.Field = slices.IndexFunc(l.values, func(v valueLink) bool { return v.to != nil && v.to.Index == at.Field }); moved.Field < 0 {
			return b.from.pathOfNode(l.from.ID, ordinals)
		}
	}
	return b.from.path(moved)
}
