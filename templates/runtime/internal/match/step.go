package match

import (
	"encoding/binary"
	"slices"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

// A step leads to a node that may follow a segment without a gap, and that find would pick for any text with its prefix.
type step struct {
	// word and mask hold the prefix, as the first eight bytes of a text would be loaded.
	word, mask uint64
	// node is the segment, or the group that it opens. The item and the state are the segment's.
	node         *mig.Node
	item         *store.Item
	state        *state
	seen, opener *store.Seen
	// after lists the required variants that must have come by then.
	after []mig.NodeID
	// simple says that a first instance needs only to be counted.
	simple bool

	read         func(c *cursor, next *step, at int) int
	prefixLength int
	// qualifier is the value that the prefix includes, if any, and place the last place that it includes.
	qualifier  store.Value
	place      *place
	takesCents bool  // an amount may have 3 to 10 digits
	utcFormat  int64 // the units of a date's format in UTC
}

// A place is a position in a segment, linked to those that the two separators lead to.
type place struct {
	field                      *mig.Field // nil if the MIG does not use it
	nextElement, nextComponent *place
}

// findSteps goes the way that find goes from a segment, up to the first node that is due.
func (m *Matcher) findSteps(from *state) {
	from.hasSteps = true
	var after []mig.NodeID
	leavesStream := false
	firstWithTag := map[scan.Tag]*mig.Node{}
	for open := from.item.Node; open.Group != nil; open = open.Group {
		leavesStream = leavesStream || open.Streamed
		var left []mig.NodeID
		var gap *mig.Node
		for _, next := range open.Ahead() {
			if gap != nil && next.Rank > gap.Rank {
				return
			}
			if next.Rank > open.Rank {
				after, left = append(after, left...), nil
			}
			if firstWithTag[next.Tag] == nil {
				firstWithTag[next.Tag] = next
			}
			if slices.Contains(next.Variants, firstWithTag[next.Tag]) && !next.Tag.IsService() {
				for _, code := range prefixCodes(next) {
					s := m.newStep(next, code)
					s.after, s.simple = slices.Clip(after), !leavesStream && !next.Streamed && !next.SharesMax && next.Max > 0
					from.steps = append(from.steps, s)
				}
			}
			switch {
			case !next.Required || next == open:
			case next.Rank == open.Rank:
				left = append(left, next.ID)
			default:
				gap = next
			}
		}
		if after = append(after, left...); gap != nil {
			return
		}
	}
}

// prefixCodes returns the first values by which a node is known from its variants: "" where its tag is enough, and none where a prefix is not.
func prefixCodes(n *mig.Node) []string {
	const maxQualifier = 3
	testsFirstValue := func(n *mig.Node) bool {
		return len(n.Tests) > 0 && n.Tests[0].Position == 1 && n.Tests[0].Component <= 1 && !n.Tests[0].Absent
	}
	var codes []string
	if len(n.Tests) == 1 && testsFirstValue(n) {
		first := n.Opener().Field(0, 0)
		codes = slices.DeleteFunc(slices.Clone(n.Tests[0].Codes), func(code string) bool {
			return len(code) > maxQualifier || first.CodeIndex([]byte(code)) == mig.Unlisted
		})
	}
	if !n.HasVariants() {
		if len(codes) == 1 {
			return codes
		}
		return []string{""}
	}
	return slices.DeleteFunc(codes, func(code string) bool {
		return slices.ContainsFunc(n.Variants, func(other *mig.Node) bool {
			return other != n && (!testsFirstValue(other) || slices.Contains(other.Tests[0].Codes, code))
		})
	})
}

// newStep makes the step for segments that start with the node's tag, the code if there is one, and the separator that follows.
func (m *Matcher) newStep(n *mig.Node, code string) *step {
	segment := n.Opener()
	s := &step{
		node: n, item: &m.items[segment.ID], state: &m.states[segment.ID], seen: &m.seen[n.ID], opener: &m.seen[segment.ID],
		read: (*cursor).readValues,
	}
	if s.state.tag == nil {
		s.state.tag = linkPlaces(segment)
	}
	prefix := n.Tag.String() + "+"
	if s.place = s.state.tag; code != "" {
		units := store.CodeUnits(calc.Pack([]byte(code)), segment.Fields[0].CodeIndex([]byte(code)))
		s.qualifier, s.place = store.Value{Units: units, Info: store.WrittenAt(len(prefix), len(code))}, s.place.nextElement
		prefix += code + separatorAfterFirst(segment)
		s.pickReader(segment.Fields)
	}
	var word [8]byte
	s.prefixLength = copy(word[:], prefix)
	s.word, s.mask = binary.LittleEndian.Uint64(word[:]), 1<<(8*s.prefixLength)-1
	return s
}

func separatorAfterFirst(segment *mig.Node) string {
	switch {
	case len(segment.Fields) == 1:
		return "'"
	case segment.Fields[1].Position == 1:
		return ":"
	}
	return "+"
}

// pickReader picks a reader of its own for a qualified amount or date.
func (s *step) pickReader(fields []mig.Field) {
	last := len(fields) - 1
	if fields[last].Position != 1 || fields[last].ComponentIndex() != last {
		return
	}
	switch second := &fields[min(1, last)]; {
	case last == 1 && second.Reading == mig.AsNumber:
		s.read, s.takesCents = (*cursor).readAmount, second.FitsLength(3) && second.FitsLength(10)
	case last == 2 && second.DateFormat == &fields[2] && second.FitsLength(len("CCYYMMDDHHMMZZZ")):
		utc := []byte("303")
		if index := second.DateFormat.CodeIndex(utc); index != mig.Unlisted {
			s.read, s.utcFormat = (*cursor).readDate, store.CodeUnits(calc.Pack(utc), index)
		}
	}
}

// linkPlaces returns the place of a segment's tag.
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
	return &place{nextElement: element, nextComponent: beyond}
}
