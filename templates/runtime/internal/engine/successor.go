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
}

// setPrefix finds how every instance of a segment starts: with its tag, and if it has only one, its first qualifier.
func (n *node) setPrefix() {
	const tagLength, maxQualifier = 3, 4
	n.prefixLength = tagLength
	if len(n.qualifiers) != 1 {
		return
	}
	if f := n.qualifiers[0]; f.index == 0 && f.Position == 1 && f.componentIndex() == 0 && len(f.Codes) == 1 && len(f.Codes[0].Value) <= maxQualifier {
		length := len(f.Codes[0].Value)
		n.prefixLength += 1 + length
		n.prefixValue = value{units: codeUnits(f.packed[0], 0), start: tagLength + 1, length: uint16(length), flags: wellFormed}
	}
}

func newSuccessor(n *node, after []NodeID) successor {
	segment := n.opener()
	var prefix [8]byte
	length := copy(prefix[:], n.tag.String()+"+")
	if segment.prefixValue.flags != 0 {
		length += copy(prefix[length:], segment.fields[0].Codes[0].Value)
	}
	return successor{binary.LittleEndian.Uint64(prefix[:]), 1<<(8*length) - 1, n, segment, slices.Clone(after)}
}

// setSuccessors goes the way that find goes, up to the first node that is due.
func (n *node) setSuccessors() {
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
				n.successors = append(n.successors, newSuccessor(next, after))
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
	}) && n.opener().prefixValue.flags != 0
}
