package match

import (
	"encoding/binary"
	"slices"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

// Up to fewSteps from one segment have the longest prefix that they can, which saves reading its codes.
// Further ones have the shortest, which serves more segments.
const fewSteps, maxSteps = 8, 128

// A step leads to a node that may follow a segment without a gap, and that find would pick for any text with its prefix.
// The matcher learns it from the first such text, which the general reader has placed.
type step struct {
	// words and masks hold the prefix, as the first bytes of a text would be loaded.
	words, masks [2]uint64
	// node is the segment, or the group that it opens. The item and the state are the segment's.
	node         *mig.Node
	item         *store.Item
	state        *state
	seen, opener *store.Seen
	// after lists the required variants that must have come by then.
	after []*store.Seen
	// simple says that a first instance needs only to be counted, and blocked is 0 if that holds without a look at after.
	simple  bool
	blocked int32
	// likely is the step that has last followed this one.
	likely *step

	// read takes what follows the prefix.
	read         func(c *cursor, next *step, at int) int
	prefixLength int
	// code and moreCodes are the values in the prefix. present has their fields' bits, and those that read always fills.
	code      fixedValue
	moreCodes []fixedValue
	present   uint64
	// place is where the prefix ends, and value the slot there.
	place *place
	value *store.Value

	rest rest

	// format is the slot of a date's format, and utc its value as if the date began the text.
	format *store.Value
	utc    store.Value
	// day is the last that has been read, as it is written, and midnight its start.
	day      uint64
	midnight calc.Date
}

// A fixedValue is a value as if its text began the store's text, with its slot.
type fixedValue struct {
	slot  *store.Value
	value store.Value
}

// A place is a position in a segment, linked to those that the two separators lead to.
type place struct {
	field                      *mig.Field // nil if the MIG does not use it
	nextElement, nextComponent *place
}

// learn adds a step for a segment that find has led to a node without a gap, if a prefix is enough to tell that.
func (m *Matcher) learn(n *mig.Node, segment *scan.Segment) {
	from := &m.states[m.last.ID]
	candidates := prefixesOf(n.Opener(), segment)
	if len(from.steps) == maxSteps || len(candidates) == 0 || len(segment.Shifts) > 0 { // a wrapped segment may have a step already
		return
	}
	way, ok := wayTo(m.last, n)
	if !ok {
		return
	}
	if len(from.steps) < fewSteps {
		candidates = candidates[len(candidates)-1:]
	}
	if i := slices.IndexFunc(candidates, func(p prefix) bool { return p.tellsApart(way.alike, segment) }); i >= 0 {
		from.steps = append(from.steps, m.newStep(n, way, candidates[i], segment))
	}
}

// A way is what find passes between a segment and a node.
type way struct {
	// required are the variants that must have come, and alike the variants that have the node's tag.
	required, alike []*mig.Node
	leavesStream    bool
}

// wayTo goes the way that find goes. It fails at a required node that cannot have come.
func wayTo(from, to *mig.Node) (w way, ok bool) {
	for open := from; open.Group != nil; open = open.Group {
		w.leavesStream = w.leavesStream || open.Streamed
		isLast := open.Group == to.Group
		for _, n := range open.Ahead() {
			if isLast && n.Rank > to.Rank {
				break
			}
			if n.Tag == to.Tag && n.HasVariants() {
				w.alike = append(w.alike, n)
			}
			switch {
			case !n.Required || n == open || isLast && n.Rank == to.Rank:
			case n.Rank == open.Rank:
				w.required = append(w.required, n)
			default:
				return w, false
			}
		}
		if isLast {
			return w, true
		}
	}
	return w, false
}

func (m *Matcher) newStep(n *mig.Node, w way, p prefix, segment *scan.Segment) *step {
	opener := n.Opener()
	s := &step{
		node: n, item: &m.items[opener.ID], state: &m.states[opener.ID], seen: &m.seen[n.ID], opener: &m.seen[opener.ID],
		simple:       !w.leavesStream && !n.Streamed && n.Max > 0 && !n.SharesMax && !n.Group.Wide,
		prefixLength: len(p.text),
		likely:       &m.noStep, read: (*cursor).readNothing, code: fixedValue{slot: &m.unusedSlot},
	}
	if !s.simple || len(w.required) > 0 {
		s.blocked = 1
	}
	for _, required := range w.required {
		s.after = append(s.after, &m.seen[required.ID])
	}
	var text, mask [maxPrefix]byte
	for i := range copy(text[:], p.text) {
		mask[i] = 0xff
	}
	for i := range s.words {
		s.words[i], s.masks[i] = binary.LittleEndian.Uint64(text[8*i:]), binary.LittleEndian.Uint64(mask[8*i:])
	}
	for i, span := range segment.Values[:p.codes] {
		f, code := opener.FieldAt(span), segment.Text[span.Start:span.End]
		value := store.Value{Units: store.CodeUnits(calc.Pack(code), f.CodeIndex(code)), Info: store.WrittenAt(int(span.Start), len(code))}
		if s.present |= f.Bit; i == 0 {
			s.code = fixedValue{&s.item.Values[f.Index], value}
		} else {
			s.moreCodes = append(s.moreCodes, fixedValue{&s.item.Values[f.Index], value})
		}
	}
	if !p.isWhole() {
		s.pickReader(p, p.codes == len(segment.Values)-1)
	}
	return s
}

// pickReader picks a reader of its own where a number or a date follows the prefix, or a text that is the last value.
func (s *step) pickReader(p prefix, isLast bool) {
	if s.state.first == nil {
		s.state.first = linkPlaces(s.item.Node)
	}
	s.read, s.place = (*cursor).readValues, s.state.first
	for _, c := range p.text[scan.TagLength+1:] {
		s.place = s.place.after(c)
	}
	f := s.place.field
	if f == nil {
		return
	}
	s.value = &s.item.Values[f.Index]
	switch format, utc := f.DateFormat, []byte(utcCode); {
	case f.Reading == mig.AsNumber && f.FitsLength(1) && f.FitsLength(shortDigits):
		s.read, s.present = (*cursor).readAmount, s.present|f.Bit
	case f.Reading == mig.AsText && isLast && !f.LettersOnly:
		s.read = (*cursor).readID
	case format != nil && format == s.place.nextComponent.field && f.FitsLength(utcLength-1) && format.CodeIndex(utc) != mig.Unlisted:
		s.read, s.present, s.format = (*cursor).readDate, s.present|f.Bit|format.Bit, &s.item.Values[format.Index]
		s.utc = store.Value{Units: store.CodeUnits(calc.Pack(utc), format.CodeIndex(utc)), Info: store.WrittenAt(utcLength+1, len(utc))}
	}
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
