package match

import "github.com/ahbgen/ahbgen/templates/runtime/internal/mig"

// A place is a position in a segment, linked to those that the two separators lead to.
type place struct {
	field                      *mig.Field // nil if the MIG does not use it
	nextElement, nextComponent *place
}

// after returns the place that a character leads to.
func (p *place) after(c byte) *place {
	switch c {
	case '+':
		return p.nextElement
	case ':':
		return p.nextComponent
	}
	return p
}

// linkPlaces returns the first place after a segment's tag.
func linkPlaces(segment *mig.Node) *place {
	beyond := &place{}
	beyond.nextElement, beyond.nextComponent = beyond, beyond
	element := beyond
	for position := segment.Positions() - 1; position >= 0; position-- {
		next := &place{nextElement: element}
		next.nextComponent = next
		for component := segment.Components() - 1; component >= 0; component-- {
			next = &place{segment.Field(position, component), element, next}
		}
		element = next
	}
	return element
}
