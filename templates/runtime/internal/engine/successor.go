package engine

import (
	"encoding/binary"
	"slices"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
)

// A successor is a node that may follow a segment without a gap, and that find would pick for a text with its prefix.
type successor struct {
	// word and mask hold the prefix, as the first eight bytes of a text would be loaded.
	word, mask uint64
	// node is the segment, or the group that it opens.
	node, segment *node
	// after lists the required variants that must have come by then.
	after []NodeID
	read  func(c *cursor, it *Item, at int) int
	// simple says that a first instance needs only to be counted.
	simple bool
}

// A place is a position in a segment, linked to those that the two separators lead to.
type place struct {
	field                      *field // nil if the MIG does not use it
	nextElement, nextComponent *place
}

// linkPlaces returns the place of a segment's tag.
func (n *node) linkPlaces() *place {
	beyond := &place{}
	beyond.nextElement, beyond.nextComponent = beyond, beyond
	element := beyond
	for position := len(n.places)/max(n.stride, 1) - 1; position >= 0; position-- {
		next := &place{nextElement: element}
		next.nextComponent = next
		for component := n.stride - 1; component >= 0; component-- {
			next = &place{n.field(position, component), element, next}
		}
		element = next
	}
	return &place{nextElement: element, nextComponent: beyond}
}

// setPrefix finds how every plain instance of a segment starts: with its tag, its first
// qualifier if that has only one code, and the separator that follows.
func (n *node) setPrefix() {
	const maxQualifier = 3
	n.prefix, n.prefixPlace = n.tag.String()+"+", n.linkPlaces()
	if len(n.qualifiers) == 1 {
		f := n.qualifiers[0]
		if f.Position == 1 && f.componentIndex() == 0 && len(f.Codes) == 1 && len(f.Codes[0].Value) <= maxQualifier {
			code := f.Codes[0].Value
			n.prefixValue = value{units: codeUnits(f.packed[0], 0), info: writtenAt(len(n.prefix), len(code))}
			n.prefix, n.prefixPlace = n.prefix+code+n.separatorAfterFirst(), n.prefixPlace.nextElement
		}
	}
	n.prefixLength = len(n.prefix)
}

func (n *node) separatorAfterFirst() string {
	switch {
	case len(n.fields) == 1:
		return "'"
	case n.fields[1].Position == 1:
		return ":"
	}
	return "+"
}

// directReader picks the reader for a segment's layout.
func (n *node) directReader() func(*cursor, *Item, int) int {
	last := len(n.fields) - 1
	if n.prefixValue.info == 0 || n.fields[last].Position != 1 || n.fields[last].componentIndex() != last {
		return (*cursor).readValues
	}
	switch second := &n.fields[min(1, last)]; {
	case last == 1 && second.reader == readNumber:
		n.takesCents = second.fitsLength(3) && second.fitsLength(10)
		return (*cursor).readAmount
	case last == 2 && second.format == &n.fields[2] && second.fitsLength(len("CCYYMMDDHHMMZZZ")):
		utc := []byte("303")
		if index := second.format.codeIndex(utc); index != unlisted {
			n.utcFormat = codeUnits(pack(utc), index)
			return (*cursor).readDate
		}
	}
	return (*cursor).readValues
}

func newSuccessor(last, n, stream *node, after []NodeID) successor {
	segment := n.opener()
	var prefix [8]byte
	length := copy(prefix[:], segment.prefix)
	leavesStream := stream != nil && n.depth == 1 && (n == stream || last.isInside(stream))
	return successor{
		word: binary.LittleEndian.Uint64(prefix[:]), mask: 1<<(8*length) - 1,
		node: n, segment: segment, after: slices.Clone(after),
		read: segment.directReader(), simple: n.rivals == nil && n.max > 0 && !leavesStream,
	}
}

// setSuccessors goes the way that find goes, up to the first node that is due.
func (n *node) setSuccessors(stream *node) {
	var after []NodeID
	firstWithTag := map[scan.Tag]*node{}
	for open := n; open.parent != nil; open = open.parent {
		var left []NodeID
		var gap *node
		for _, next := range open.ahead() {
			if gap != nil && next.slot > gap.slot {
				return
			}
			if next.slot > open.slot {
				after, left = append(after, left...), nil
			}
			if firstWithTag[next.tag] == nil {
				firstWithTag[next.tag] = next
			}
			first := firstWithTag[next.tag]
			if first.parent == next.parent && first.slot == next.slot && next.isKnownByPrefix() && !isService(next.tag) {
				n.successors = append(n.successors, newSuccessor(n, next, stream, after))
			}
			switch {
			case !next.required || next == open:
			case next.slot == open.slot:
				left = append(left, next.id)
			default:
				gap = next
			}
		}
		if after = append(after, left...); gap != nil {
			return
		}
	}
}

// isKnownByPrefix reports whether a node's prefix alone tells it from its variants.
func (n *node) isKnownByPrefix() bool {
	if !n.hasVariants {
		return true
	}
	return !slices.ContainsFunc(n.parent.children, func(variant *node) bool {
		first := variant.opener().qualifiers
		return variant.slot == n.slot && (len(first) == 0 || first[0].Position != 1 || first[0].componentIndex() != 0)
	}) && n.opener().prefixValue.info != 0
}
