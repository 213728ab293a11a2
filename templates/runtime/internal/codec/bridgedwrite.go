package codec

import (
	"slices"
	"strconv"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/calendar"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/engine"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/fault"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/lang"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
)

// A loss is a part of a message that the version being written cannot hold.
type loss struct {
	// after counts the encoder's segments up to the one that it belongs to or, for a whole segment, that it follows.
	after int
	at    engine.Place
	why   *fault.Kind
	title lang.Words
}

// writeOver makes the encoder write the version that a bridge leads to. Nil stands for the layout's own.
func (e *Encoder) writeOver(b *bridge) {
	if e.bridge = b; b != nil {
		e.links = append(e.links[:0], make([]*link, len(b.from.Names))...)
		e.links[0] = b.root
	}
}

// cross gives the values of the segment at hand their places in the other version. It returns the segment's node there, or nil.
func (e *Encoder) cross() *mig.Node {
	node := &e.layout.Schema.Nodes[e.node]
	for i := range node.Fields {
		if !e.has(i) {
			e.fillFixed(e.layout, &node.Fields[i])
		}
	}
	l := e.follow(node)
	if l == nil {
		return nil
	}
	for _, date := range node.Dates {
		if other := l.values[date.Index].to; other != nil && other.DateFormat != nil && e.has(date.Index) {
			e.reformat(date, other.DateFormat)
		}
	}
	var moved [maxFields]span
	var set uint64
	for i, v := range l.values {
		switch own := &node.Fields[i]; {
		case !e.has(i):
		case v.to == nil:
			if !e.layout.isFixed(e.node, i) {
				e.lose(&fault.NotInVersion, own)
			}
		case e.bridge.to.isFixed(l.to.ID, v.to.Index) && identifiesVersion(own):
		case e.bridge.to.isFixed(l.to.ID, v.to.Index) && e.layout.isFixed(e.node, i) && e.get(i) != v.to.Codes[0].Value:
			e.lose(&fault.NotInVersion, own)
		default:
			if identifiesVersion(own) && e.get(i) == e.layout.Schema.Version {
				e.put(i, e.bridge.to.Schema.Version)
			}
			moved[v.to.Index], set = e.values[i], set|v.to.Bit
		}
	}
	e.values, e.set = moved, set
	return l.to
}

// follow returns the link of the segment at hand, or nil. A segment that opens a group picks the link for all of that.
func (e *Encoder) follow(segment *mig.Node) *link {
	if group := segment.Group; group.ID != 0 && segment == group.Opener() {
		e.links[group.ID] = e.pick(group)
	}
	return e.pick(segment)
}

func (e *Encoder) pick(n *mig.Node) *link {
	outer := e.links[n.Parent]
	if outer == nil {
		return nil
	}
	l := outer.pick(n, func(field int) []byte {
		if !e.has(field) {
			return nil
		}
		return e.value(field)
	})
	if l == nil && !e.layout.isConstant(n) {
		e.losses = append(e.losses, loss{len(e.ends), e.placeOf(n.ID, -1), &fault.NotInVersion, n.Title()})
	}
	return l
}

// reformat puts a date into a format that the other version allows, and notes if that holds less of it.
func (e *Encoder) reformat(date, allowed *mig.Field) {
	if !e.has(date.DateFormat.Index) {
		return
	}
	code := e.get(date.DateFormat.Index)
	own, _ := strconv.Atoi(code)
	stamp, isTime := calendar.Parse([]byte(e.get(date.Index)), own)
	if !isTime || allowed.Open || slices.ContainsFunc(allowed.Codes, func(listed mig.Code) bool { return listed.Value == code }) {
		return
	}
	var text []byte
	var exact bool
	for _, listed := range allowed.Codes {
		format, _ := strconv.Atoi(listed.Value)
		written := calendar.Append(nil, stamp.At, format)
		if back, ok := calendar.Parse(written, format); ok && !exact && (text == nil || back.At == stamp.At) {
			code, text, exact = listed.Value, written, back.At == stamp.At
		}
	}
	if text == nil {
		return
	}
	e.put(date.Index, string(text))
	e.put(date.DateFormat.Index, code)
	if !exact {
		e.lose(&fault.CoarserInVersion, date)
	}
}

func (e *Encoder) lose(why *fault.Kind, f *mig.Field) {
	e.losses = append(e.losses, loss{len(e.ends) + 1, e.placeOf(e.node, f.Index), why, f.Title})
}
