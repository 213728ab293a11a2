package reference

import (
	"fmt"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/spec"
)

// ServiceAdvice names the separators that this package reads and writes.
const ServiceAdvice = "UNA:+.? '"

var releaser = strings.NewReplacer("?", "??", ":", "?:", "+", "?+", "'", "?'")

// Segment writes a segment with its terminator.
func Segment(tag string, values [][]string) string {
	elements := []string{tag}
	for _, components := range values {
		components = withoutEmptyEnd(slices.Clone(components))
		for i, component := range components {
			components[i] = releaser.Replace(component)
		}
		elements = append(elements, strings.Join(components, ":"))
	}
	return strings.Join(withoutEmptyEnd(elements), "+") + "'"
}

func withoutEmptyEnd(parts []string) []string {
	for len(parts) > 0 && parts[len(parts)-1] == "" {
		parts = parts[:len(parts)-1]
	}
	return parts
}

// String writes the segments of an instance.
func (in *Instance) String() string {
	var text strings.Builder
	for part := range in.All() {
		if !part.Node.IsGroup() {
			text.WriteString(Segment(part.Node.Tag, part.Values))
		}
	}
	return text.String()
}

// split returns the segments of a text. The first value of each is its tag.
func split(text string) [][][]string {
	var segments [][][]string
	var elements [][]string
	var components []string
	var value []byte
	for i := 0; i < len(text); i++ {
		c := text[i]
		if c != ':' && c != '+' && c != '\'' {
			if c == '?' && i+1 < len(text) {
				i++
			}
			value = append(value, text[i])
			continue
		}
		if components, value = append(components, string(value)), value[:0]; c != ':' {
			elements, components = append(elements, components), nil
		}
		if c == '\'' {
			segments, elements = append(segments, elements), nil
		}
	}
	return segments
}

// Read builds the tree of a file with one message. It fails at a segment that has no place, and does not recover.
// Of an envelope that the spec has no layout for, it keeps only the partners.
func Read(s *spec.Spec, file string) (*Message, error) {
	m := &Message{Spec: s, Root: &Instance{Node: s.Root}}
	group := m.Root
	for _, values := range split(strings.TrimPrefix(file, ServiceAdvice)) {
		tag, segment := values[0][0], &Instance{Values: values[1:]}
		if tag == "UNB" {
			m.Sender, m.Receiver = segment.valueAt(1, 0), segment.valueAt(2, 0)
		}
		if (tag == "UNB" || tag == "UNZ") && s.Node(tag) == nil {
			continue
		}
		fits := func(n *spec.Node) bool { return n.Opener().Tag == tag && segment.passes(n.Discriminator) }
		within, n := group.placeFor(fits, (*Instance).HasRoom)
		if n == nil { // one too many is left to the check
			within, n = group.placeFor(fits, func(in *Instance, n *spec.Node) bool { return len(in.Repeats(n)) >= n.Max })
		}
		if n == nil { // and so is a wrong qualifier, where it has no variants to pick among
			within, n = group.placeFor(func(n *spec.Node) bool { return n.Opener().Tag == tag && len(n.Variants()) == 1 }, (*Instance).HasRoom)
		}
		if n == nil {
			return nil, fmt.Errorf("the segment %s has no place", Segment(tag, segment.Values))
		}
		if group = within; n.IsGroup() {
			opened := &Instance{Node: n, Parent: group}
			group.Members = append(group.Members, opened)
			group, n = opened, n.Opener()
		}
		segment.Node, segment.Parent = n, group
		group.Members = append(group.Members, segment)
	}
	return m, nil
}

// placeFor returns the innermost open group that takes a segment next, and the member that the segment is or opens there. Both may be nil.
func (in *Instance) placeFor(fits func(*spec.Node) bool, takes func(*Instance, *spec.Node) bool) (*Instance, *spec.Node) {
	for ; in != nil; in = in.Parent {
		var found *spec.Node
		for _, n := range in.Node.Children {
			if !fits(n) || !in.isInOrder(n) {
				continue
			}
			if found == nil || goesBefore(n, found) || !areVariants(n, found) && !takes(in, found) {
				found = n
			}
		}
		if found != nil && takes(in, found) {
			return in, found
		}
	}
	return nil, nil
}

func goesBefore(n, other *spec.Node) bool {
	return areVariants(n, other) && other.Discriminator.Fallback && !n.Discriminator.Fallback
}

// isInOrder reports whether a member may follow those that a group has. Its first segment would open another instance.
func (in *Instance) isInOrder(n *spec.Node) bool {
	if len(in.Members) == 0 {
		return true
	}
	last := in.Members[len(in.Members)-1].Node
	return (n.ID > last.ID || areVariants(n, last)) && n != in.Node.Opener()
}

func (in *Instance) passes(d spec.Discriminator) bool {
	return !slices.ContainsFunc(d.Tests, func(t spec.PlaceTest) bool { return !t.Holds(in.valueAt(t.Index, t.Component)) })
}
